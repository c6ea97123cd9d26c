// Calls of a C library that was declared with `defineLibrary`.

import { dlopen, JSCallback, type Pointer } from "bun:ffi";
import { join } from "node:path";
import koffi from "koffi";
import { defineCallback, defineLibrary, defineStruct, out, pointer } from "offheap";
import { type Row, scaled, type Workload } from "../measure.ts";
import { compile } from "../support/compile.ts";

const LIBRARY = compile(join(import.meta.dir, "../support/calls.c"));
const COUNT = 10_000;
const ASYNC_NAME = "call: an empty async call, round trip";
const ASYNC_COUNT = 200;
const ASYNC_ROUNDS = 90;

const Vector = defineStruct("Vector", { x: "f64", y: "f64" });
const Extent = defineStruct("Extent", { width: "i32", height: "i32" });
const BINARY = { args: ["i32", "i32"], returns: "i32" } as const;
const Binary = defineCallback("Binary", BINARY);

const ours = defineLibrary(LIBRARY, {
  mix: { args: ["i32", "i32", "f64"], returns: "i32" },
  ninth: { args: ["cstring"], returns: "i32" },
  area: { args: [pointer(Extent), out("i32")], returns: "i32" },
  add: { args: [Vector, Vector], returns: Vector },
  call_back: { args: ["u32", Binary], returns: "u32" },
  nothing: {},
});

const plain = dlopen(LIBRARY, {
  mix: { args: ["i32", "i32", "f64"], returns: "i32" },
  ninth: { args: ["cstring"], returns: "i32" },
  area: { args: ["ptr", "ptr"], returns: "i32" },
  call_back: { args: ["u32", "ptr"], returns: "u32" },
  mix_loop: { args: ["u32"], returns: "u32" },
  ninth_loop: { args: ["u32"], returns: "u32" },
  area_loop: { args: ["u32"], returns: "u32" },
  add_loop: { args: ["u32"], returns: "f64" },
  call_back_loop: { args: ["u32"], returns: "u32" },
}).symbols;

koffi.struct("Vector", { x: "double", y: "double" });
koffi.struct("Extent", { width: "int", height: "int" });
koffi.proto("int Binary(int, int)");
const library = koffi.load(LIBRARY);
const peer = {
  mix: library.func("int mix(int, int, double)"),
  ninth: library.func("int ninth(const char *)"),
  area: library.func("int area(const Extent *, _Out_ int *)"),
  add: library.func("Vector add(Vector, Vector)"),
  call_back: library.func("uint32_t call_back(uint32_t, Binary *)"),
  nothing: library.func("void nothing()"),
};

const scalars: Workload = {
  name: "call: scalars only",
  against: "bun:ffi",
  count: COUNT,
  loops: {
    c: (count) => plain.mix_loop(count),
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += plain.mix(index, 5, 0.5);
      return sum;
    },
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += ours.mix(index, 5, 0.5);
      return sum;
    },
    koffi(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += peer.mix(index, 5, 0.5);
      return sum;
    },
  },
};

const TEXTS = ["a", "b", "c", "d"].map((letter) => Buffer.alloc(27, letter).toString());

const text: Workload = {
  name: "call: a string of 27 characters",
  against: "bun:ffi",
  count: COUNT,
  loops: {
    c: (count) => plain.ninth_loop(count),
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += plain.ninth(TEXTS[index & 3] as string);
      return sum;
    },
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += ours.ninth(TEXTS[index & 3] as string);
      return sum;
    },
    koffi(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += peer.ninth(TEXTS[index & 3]);
      return sum;
    },
  },
};

const extent = Extent.create({ height: 3 });
const [extentWords, areaWords] = [Int32Array.of(0, 3), new Int32Array(1)];

const output: Workload = {
  name: "call: a struct pointer and an out value",
  count: COUNT,
  loops: {
    reference: (count) => plain.area_loop(count),
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        extent.width = index;
        const [status, area] = ours.area(extent);
        sum += status + area;
      }
      return sum;
    },
    ffi(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        extentWords[0] = index;
        sum += plain.area(extentWords, areaWords) + (areaWords[0] as number);
      }
      return sum;
    },
    koffi(count) {
      let sum = 0;
      const area: [number] = [0];
      for (let index = 0; index < count; index++) sum += peer.area({ width: index, height: 3 }, area) + area[0];
      return sum;
    },
  },
};

const byValue: Workload = {
  name: "call: two small structs by value, one back",
  count: COUNT,
  loops: {
    reference: (count) => plain.add_loop(count),
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        const result = ours.add({ x: index, y: 1 }, { x: 2, y: index });
        sum += result.x + result.y;
      }
      return sum;
    },
    koffi(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        const result = peer.add({ x: index, y: 1 }, { x: 2, y: index });
        sum += result.x + result.y;
      }
      return sum;
    },
  },
};

const ourCallback = Binary.create((left, right) => left ^ right);
const plainCallback = new JSCallback((left, right) => left ^ right, BINARY);
const peerCallback = koffi.register((left: number, right: number) => left ^ right, "Binary *");

/** A program has callbacks of many types, which all come through the same entry. */
for (const type of ["i8", "u8", "i16", "u16", "u32"] as const) {
  using other = defineCallback("Other", { args: [type, type], returns: "i32" }).create((_, right) => right);
  plain.call_back(COUNT, other.address);
}

const callback: Workload = {
  name: "call: a callback on the owning thread",
  against: "JSCallback",
  count: COUNT,
  loops: {
    c: (count) => plain.call_back_loop(count),
    reference: (count) => plain.call_back(count, plainCallback.ptr as Pointer),
    offheap: (count) => ours.call_back(count, ourCallback),
    koffi: (count) => peer.call_back(count, peerCallback),
  },
};

/** Takes each one's median round, since the best says more about the scheduler than about the call. */
async function asyncCost(): Promise<Row[]> {
  const calls = [() => ours.nothing.async(), () => new Promise((resolve) => peer.nothing.async(resolve))];
  const rounds: number[][] = calls.map(() => []);
  for (let round = 0; round < scaled(ASYNC_ROUNDS); round++) {
    for (const [which, call] of calls.entries()) {
      const start = Bun.nanoseconds();
      for (let index = 0; index < ASYNC_COUNT; index++) await call();
      rounds[which]?.push((Bun.nanoseconds() - start) / ASYNC_COUNT);
    }
  }
  const [value = 0, theirs = 0] = rounds.map((times) => times.sort((left, right) => left - right)[times.length >> 1]);
  return [{ name: ASYNC_NAME, unit: "ns", value, reference: { name: "koffi", value: theirs } }];
}

export const WORKLOADS = [scalars, text, output, byValue, callback];
export const COSTS = { [ASYNC_NAME]: asyncCost };
