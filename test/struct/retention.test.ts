// Whatever a struct points at lives as long as the struct's memory, and no longer.

import { expect, test } from "bun:test";
import {
  array,
  defineStruct,
  type InitOf,
  memAddress,
  memCalloc,
  memCopy,
  nmemCallocChecked,
  nmemFree,
  pointer,
  stackPush,
} from "offheap";
import { failOnLeaks } from "../debug/support.ts";
import { collectAndScribble, survivors } from "../memory/support.ts";

failOnLeaks();

const Leaf = defineStruct("Leaf", { name: "cstring" });
const Holder = defineStruct("Holder", {
  count: "u32",
  values: pointer("i32", { count: "count" }),
  leaf: pointer(Leaf),
  inner: Leaf,
  names: array("cstring", 1),
});
type Holder = InstanceType<typeof Holder>;

const COUNT = 40;

const literal = (index: number): InitOf<typeof Holder> => ({
  values: Int32Array.of(index, 1),
  leaf: Leaf.create({ name: `leaf ${index}` }),
  inner: { name: `inner ${index}` },
  names: [`name ${index}`],
});

/** Reads through a fresh view, as C would, so that no object of the test keeps a target alive. */
function expectIntact(addresses: number[]): void {
  collectAndScribble();
  for (const [index, address] of addresses.entries()) {
    expect(Holder.create(address).toJSON()).toEqual({
      count: 2,
      values: [index, 1],
      leaf: { name: `leaf ${index}` },
      inner: { name: `inner ${index}` },
      names: [`name ${index}`],
    });
  }
}

const WRITERS: Record<string, (holder: Holder, init: InitOf<typeof Holder>) => unknown> = {
  assign: (holder, init) => holder.assign(init),
  setters: (holder, init) => Object.assign(holder, init),
  "a copy by assign": (holder, init) => holder.assign(Holder.create(init)),
  memCopy: (holder, init) => memCopy(Holder.create(init), holder),
  "raw accessors": ({ address }, { values, leaf, inner, names }) => {
    Holder.nvalues(address, values ?? null);
    Holder.nleaf(address, leaf ?? null);
    Holder.ninner(address, inner ?? {});
    Holder.nnames(address, names ?? []);
  },
  "an inner frame": (holder, init) => {
    using _ = stackPush();
    holder.assign(init);
  },
};

test.each(Object.entries(WRITERS))("targets set by %s survive in every kind of memory", (_, write) => {
  using stack = stackPush();
  using bytes = memCalloc(COUNT, Holder.SIZEOF);
  using heap = Holder.calloc(COUNT);
  const collected = Holder.createBuffer(COUNT);
  const raw = nmemCallocChecked(COUNT, Holder.SIZEOF);
  const homes: ((index: number) => Holder)[] = [
    () => Holder.calloc(stack),
    (index) => heap.get(index),
    (index) => collected.get(index),
    (index) => new Holder(bytes.subarray(index * Holder.SIZEOF)),
    (index) => Holder.create(raw + index * Holder.SIZEOF),
  ];
  for (const home of homes) {
    const addresses = Array.from({ length: COUNT }, (_, index) => {
      const holder = home(index);
      write(holder, literal(index));
      return holder.address;
    });
    {
      using scribble = stackPush();
      scribble.malloc(4096).fill(0xee);
    }
    expectIntact(addresses);
  }
  nmemFree(raw);
});

test("targets in a literal survive when only a frame, or only C, holds the struct", async () => {
  using stack = stackPush();
  expectIntact(Array.from({ length: COUNT }, (_, index) => Holder.calloc(stack, literal(index)).address));
  const references = Array.from({ length: COUNT }, (_, index) => new WeakRef(Holder.calloc(literal(index))));
  const addresses = references.map((reference) => (reference.deref() as Holder).address);
  expect(await survivors(references)).toBe(COUNT);
  expectIntact(addresses);
  for (const reference of references) reference.deref()?.free();
});

test("a target that lies right after its struct survives an assign", async () => {
  const Box = defineStruct("Box", { data: "ptr", tag: "u64" });
  const references: WeakRef<ArrayBuffer>[] = [];
  const boxes = ((): InstanceType<typeof Box>[] => {
    const buffers = new Map<number, ArrayBuffer>();
    const found: InstanceType<typeof Box>[] = [];
    // The first buffers fill the holes that earlier tests have left, and so have no neighbours.
    while (found.length < 100 && buffers.size < 1_000_000) {
      const newest = new ArrayBuffer(Box.SIZEOF);
      const address: number = memAddress(newest);
      buffers.set(address, newest);
      const start = address - (address % (2 * Box.SIZEOF));
      const [buffer, data] = [buffers.get(start), buffers.get(start + Box.SIZEOF)];
      if (buffer === undefined || data === undefined) continue;
      references.push(new WeakRef(data));
      found.push(new Box(buffer).assign({ data }).assign({ tag: 1 }));
    }
    return found;
  })();
  expect(boxes.length).toBe(100);
  expect(await survivors(references)).toBe(boxes.length);
});

test("an object with an address survives in a struct that was wrapped by address", async () => {
  const Box = defineStruct("Box", { data: "ptr" });
  using boxes = Box.calloc(COUNT);
  const references = Array.from(boxes, ({ address }) => {
    const data = { address: 4096 };
    Box.create(address).assign({ data });
    return new WeakRef(data);
  });
  expect(await survivors(references)).toBe(COUNT);
});

test("a target is released when its pointer is overwritten or its struct is freed", async () => {
  using kept = Holder.calloc(2);
  const releases: ((values: Int32Array) => unknown)[] = [
    (values) => kept.get(0).assign({ values }).assign({ values: null }),
    (values) => Holder.create(memAddress(kept, 1)).assign({ values }),
    (values) => Holder.calloc({ values }).free(),
    (values) => Holder.create({ values }),
  ];
  for (const release of releases) {
    const references = Array.from({ length: 100 }, () => {
      const values = new Int32Array(2);
      release(values);
      return new WeakRef(values.buffer);
    });
    expect(await survivors(references)).toBeLessThan(10);
  }
});
