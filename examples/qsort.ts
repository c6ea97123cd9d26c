// Parses measurements with libc's strtod, which has an out-parameter, and sorts them with qsort and a callback.
// Usage: bun examples/qsort.ts [2.5kg 1e3m ...]

import { dlopen, suffix } from "bun:ffi";
import { defineCallback, defineStruct, stackPush } from "offheap";

const libc = dlopen(suffix === "so" ? "libc.so.6" : "libSystem.B.dylib", {
  strtod: { args: ["ptr", "ptr"], returns: "f64" },
  qsort: { args: ["ptr", "usize", "usize", "ptr"], returns: "void" },
}).symbols;

const Measurement = defineStruct("Measurement", { value: "f64", unit: "cstring" });
const Comparator = defineCallback("Comparator", { args: ["ptr", "ptr"], returns: "i32" });

const texts = process.argv.length > 2 ? process.argv.slice(2) : ["2.5kg", "1e3m", "-40°C", "0x10KiB"];

using stack = stackPush();
const measurements = Measurement.calloc(texts.length, stack);
const end = stack.mallocPointer(1);
for (const [index, text] of texts.entries()) {
  const value = libc.strtod(stack.UTF8(text), end.address);
  // strtod has stored where the number ends. The text stays on the stack until the frame is popped.
  measurements.get(index).assign({ value, unit: end.get(0) });
}

using byValue = Comparator.create(
  (left, right) => Math.sign(Measurement.nvalue(left) - Measurement.nvalue(right)) || 0,
);
libc.qsort(measurements.address, measurements.length, Measurement.SIZEOF, byValue.address);

for (const { value, unit } of measurements) console.log(`${value} ${unit}`);
