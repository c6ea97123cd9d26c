// What the rules of a declaration cost, beside the same calls with raw addresses.

import { join } from "node:path";
import {
  defineCallback,
  defineFunction,
  defineLibrary,
  defineStruct,
  opaque,
  out,
  owned,
  pointer,
  thenCall,
} from "offheap";
import type { Workload } from "../measure.ts";
import { compile } from "../support/compile.ts";

const LIBRARY = compile(join(import.meta.dir, "../support/calls.c"));
const COUNT = 10_000;

const Handle = pointer(opaque("Counter"));
const View = pointer(defineStruct("Counter", { value: "i32" }));
const Binary = defineCallback("Binary", { args: ["i32", "i32"], returns: "i32" });
const MIX = { args: ["i32", "i32", "f64"], returns: "i32" } as const;

const raw = defineLibrary(LIBRARY, {
  counter_new: { args: ["i32"], returns: Handle },
  counter_open: { args: ["i32", out(Handle)], returns: "i32" },
  counter_add: { args: [Handle, "i32"], returns: "i32" },
  addView: { args: [View, "i32"], returns: "i32", symbol: "counter_add" },
  // Another symbol than the rules', so that nothing looks for an owned pointer in its calls.
  counter_free: { args: [Handle], symbol: "counter_free_raw" },
  mix: MIX,
  call_back: { args: ["u32", Binary], returns: "u32" },
});

const free = defineFunction(LIBRARY, "counter_free", { args: [Handle] });
const ruled = defineLibrary(LIBRARY, {
  newHandle: { args: ["i32"], returns: owned(Handle, free), failsIf: "null", symbol: "counter_new" },
  newView: { args: ["i32"], returns: owned(View, free), failsIf: "null", symbol: "counter_new" },
  counter_open: { args: ["i32", out(owned(Handle, free))], returns: "i32", failsIf: "negative" },
  addHandle: { args: [Handle, "i32"], returns: "i32", symbol: "counter_add" },
  addView: { args: [View, "i32"], returns: "i32", symbol: "counter_add" },
  mix: { ...MIX, unwinds: true },
});

const addresses = [1, 2, 3, 4].map((value) => raw.counter_new(value));
const handles = [1, 2, 3, 4].map((value) => ruled.newHandle(value));
const views = [1, 2, 3, 4].map((value) => ruled.newView(value));

function rawPair(count: number): number {
  for (let index = 0; index < count; index++) raw.counter_free(raw.counter_new(index));
  return count;
}

const [answering, following] = [
  Binary.create((left, right) => raw.mix(left, right, 1)),
  Binary.create((left, right) => thenCall(raw.mix, left, right, 1)),
];

const row = (name: string, against: string, loops: Workload["loops"]): Workload => ({
  name: `rules: ${name}`,
  against,
  count: COUNT,
  loops,
});

export const WORKLOADS: Workload[] = [
  row("a call with an owned pointer", "an address", {
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++)
        sum += raw.counter_add(addresses[index & 3] as (typeof addresses)[0], index);
      return sum;
    },
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++)
        sum += ruled.addHandle(handles[index & 3] as (typeof handles)[0], index);
      return sum;
    },
  }),
  row("a call with an owned struct", "an address", {
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += raw.addView(addresses[index & 3] as number, index);
      return sum;
    },
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += ruled.addView(views[index & 3] as (typeof views)[0], index);
      return sum;
    },
  }),
  row("make and free an owned pointer", "the raw calls", {
    reference: rawPair,
    offheap(count) {
      for (let index = 0; index < count; index++) {
        using _ = ruled.newHandle(index);
      }
      return count;
    },
  }),
  row("make and free an owned struct", "the raw calls", {
    reference: rawPair,
    offheap(count) {
      for (let index = 0; index < count; index++) {
        using _ = ruled.newView(index);
      }
      return count;
    },
  }),
  row("an owned output and failsIf, freed by a direct call", "the raw calls", {
    reference(count) {
      for (let index = 0; index < count; index++) {
        const [status, counter] = raw.counter_open(index);
        if (status >= 0) raw.counter_free(counter);
      }
      return count;
    },
    offheap(count) {
      for (let index = 0; index < count; index++) free(ruled.counter_open(index));
      return count;
    },
  }),
  row("a call with unwinds", "one without", {
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += raw.mix(index, 5, 0.5);
      return sum;
    },
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += ruled.mix(index, 5, 0.5);
      return sum;
    },
  }),
  row("a callback that returns thenCall", "one that calls", {
    reference: (count) => raw.call_back(count, answering),
    offheap: (count) => raw.call_back(count, following),
  }),
];
