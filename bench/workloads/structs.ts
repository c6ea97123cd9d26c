// A program's own structs: on the heap, from the collector, in arenas, at C's addresses and in buffers.

import { type Pointer, read } from "bun:ffi";
import {
  Arena,
  array,
  defineStruct,
  getAllocator,
  MemoryStack,
  memPutAddress,
  memSet,
  pointer,
  stackPush,
} from "offheap";
import { type Loop, type Row, scaled, type Workload } from "../measure.ts";
import { c } from "../support/baseline.ts";

const ITEMS = 1000;
const LARGE = 1_000_000;
const TARGETS = 256;

const Particle = defineStruct("Particle", { x: "f32", y: "f32", z: "f32", id: "u32", mass: "f64", next: "ptr" });
const Holder = defineStruct("Holder", { particle: pointer(Particle) });
const Item = defineStruct("Item", { model: array("f32", 16), color: "u32", id: "u32" });

/** Separate blocks, as a C library's objects are. The pointers to them are stored as C would, with no view kept. */
const addresses = Array.from({ length: TARGETS }, (_, id) => Particle.calloc({ id }).address);
const holders = addresses.map((address) => {
  const holder = Holder.calloc();
  memPutAddress(holder.address, address);
  return holder;
});

const items = Item.calloc(ITEMS);
const floats = new Float32Array((ITEMS * Item.SIZEOF) / 4);
const matrices = [0, 1, 2, 3].map((first) => Float32Array.from({ length: 16 }, (_, index) => first + index));

const [calloc, free] = [getAllocator().getCalloc(), getAllocator().getFree()];
const callocAndFree: Loop = (count) => c.calloc_store_free(count, calloc, free);

/** Each struct goes here, so that the JIT has to make it. */
const latest: unknown[] = [null, null, null, null];

const heap: Workload = {
  name: "T.calloc(), a store, free()",
  count: 10_000,
  loops: {
    reference: callocAndFree,
    offheap(count) {
      for (let index = 0; index < count; index++) {
        const particle = Particle.calloc();
        particle.id = index;
        particle.free();
      }
    },
  },
};

const collected: Workload = {
  name: "T.create(), a store",
  against: "C's calloc, free",
  count: 10_000,
  loops: {
    reference: callocAndFree,
    offheap(count) {
      for (let index = 0; index < count; index++) {
        const particle = Particle.create();
        particle.id = index;
        latest[index & 3] = particle;
      }
    },
  },
};

const inArena: Workload = {
  name: "an arena: open, four structs, close",
  count: 2500,
  loops: {
    reference: (count) => c.four_structs(count, calloc, free),
    offheap(count) {
      for (let index = 0; index < count; index++) {
        using arena = Arena.ofConfined();
        for (let item = 0; item < 4; item++) Particle.calloc(arena).id = index;
      }
    },
  },
};

const atAddress: Workload = {
  name: "T.create(address), a read",
  against: "bun:ffi",
  count: 10_000,
  loops: {
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += Particle.create(addresses[index % TARGETS] as number).id;
      return sum;
    },
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += read.u32(addresses[index % TARGETS] as Pointer, 12);
      return sum;
    },
  },
};

const throughPointer: Workload = {
  name: "following a C pointer, a read",
  against: "bun:ffi",
  count: 10_000,
  loops: {
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += holders[index % TARGETS]?.particle?.id as number;
      return sum;
    },
    reference(count) {
      let sum = 0;
      for (let index = 0; index < count; index++)
        sum += read.u32(read.ptr(holders[index % TARGETS]?.address as Pointer) as Pointer, 12);
      return sum;
    },
  },
};

const iteration: Workload = {
  name: "for…of over a T.Buffer",
  against: "get(i)",
  count: 10 * ITEMS,
  loops: {
    reference(count) {
      let sum = 0;
      for (let done = 0; done < count; done += ITEMS)
        for (let index = 0; index < items.length; index++) sum += items.get(index).id;
      return sum;
    },
    offheap(count) {
      let sum = 0;
      for (let done = 0; done < count; done += ITEMS) for (const item of items) sum += item.id;
      return sum;
    },
  },
};

const matrixMember: Workload = {
  name: "items.get(i).model = matrix",
  against: "Float32Array.set",
  count: 10 * ITEMS,
  loops: {
    reference(count) {
      for (let index = 0; index < count; index++) floats.set(matrices[index & 3] as Float32Array, (index % ITEMS) * 18);
    },
    offheap(count) {
      for (let index = 0; index < count; index++)
        items.get(index % ITEMS).model = matrices[index & 3] as Float32Array<ArrayBuffer>;
    },
  },
};

const privateStack: Workload = {
  name: "MemoryStack.create(), one struct, free",
  against: "a frame",
  count: 1000,
  loops: {
    reference(count) {
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        Particle.calloc(stack).id = index;
      }
    },
    offheap(count) {
      for (let index = 0; index < count; index++) {
        using stack = MemoryStack.create();
        Particle.calloc(stack).id = index;
      }
    },
  },
};

/** A loop that runs once has no warm code, and each element is new to it. So every pass is a new function. */
function firstPass(): Row[] {
  const bodies = [
    "for (const item of items) sum += item.id;",
    "for (let index = 0; index < items.length; index++) sum += items.get(index).id;",
  ];
  const rounds = Array.from({ length: scaled(9) }, (_, round) =>
    bodies.map((body) => {
      using large = Item.malloc(LARGE);
      memSet(large.address, 0, LARGE * Item.SIZEOF);
      const pass = new Function("items", `let sum = ${round}; ${body} return sum;`);
      const start = performance.now();
      pass(large);
      return ((performance.now() - start) * 1e6) / LARGE;
    }),
  );
  const [value = 0, byIndex = 0] = [0, 1].map((index) => Math.min(...rounds.map((round) => round[index] as number)));
  const name = "for…of, a first pass over a million structs";
  return [{ name, unit: "ns", value, reference: { name: "get(i)", value: byIndex } }];
}

export const COSTS = { "for…of, a first pass": firstPass };
export const WORKLOADS = [heap, collected, inArena, atAddress, throughPointer, iteration, matrixMember, privateStack];
