// Where structs live, who frees them, and what a freed one does.

import { expect, test } from "bun:test";
import {
  array,
  defineStruct,
  MemoryMisuseError,
  MemoryStack,
  memAddress,
  memAlloc,
  memByteBuffer,
  memCalloc,
  memCopy,
  memFree,
  memRealloc,
  memSet,
  memSlice,
  NULL,
  nmemCallocChecked,
  OutOfMemoryError,
  pointer,
  stackGet,
  stackPush,
} from "offheap";
import { failOnLeaks, STACK_GUARD } from "../debug/support.ts";
import { ALIGNMENTS, BAD_NUMBERS } from "../memory/support.ts";

failOnLeaks();

const Point = defineStruct("Point", { x: "i32", y: "i32" });
const Shape = defineStruct("Shape", {
  weights: array("f32", 2),
  origin: Point,
  corners: array(Point, 2),
  name: "cstring",
  anchor: pointer(Point),
  links: array("ptr", 1),
});

test("every form is aligned, and calloc and create are zeroed, at every size", () => {
  for (const align of ALIGNMENTS) {
    for (const length of [1, 3, 4, 13, 64, 128, 129]) {
      const Blob = defineStruct("Blob", { bytes: array("u8", length) }, { align });
      using stack = stackPush();
      memSet(stack.getPointerAddress() - 100_000, 0xff, 100_000);
      stack.nmalloc(1);
      memFree(memAlloc(Blob.SIZEOF).fill(0xff));
      using one = Blob.calloc();
      using many = Blob.calloc(5);
      using rawOne = Blob.malloc();
      using rawMany = Blob.malloc(2);
      const zeroed = [
        one,
        many,
        Blob.calloc(stack),
        Blob.calloc(2, stack),
        Blob.callocStack(),
        Blob.callocStack(5),
        Blob.create(),
        Blob.createBuffer(2),
      ];
      const all = [
        ...zeroed,
        rawOne,
        rawMany,
        Blob.malloc(stack),
        Blob.malloc(2, stack),
        Blob.mallocStack(),
        Blob.mallocStack(2, stack),
      ];
      expect(all.map(({ address }) => address % align)).toEqual(Array(14).fill(0));
      expect(all.map((memory) => memByteBuffer(memory).length / one.sizeof())).toEqual([
        1, 5, 1, 2, 1, 5, 1, 2, 1, 2, 1, 2, 1, 2,
      ]);
      expect(zeroed.some((memory) => memByteBuffer(memory).some(Boolean))).toBe(false);
    }
  }
});

test("the stack forms use the stack that they are given", () => {
  using stack = MemoryStack.create(32 + 5 * STACK_GUARD);
  const made = [Point.mallocStack(stack), Point.callocStack(stack), Point.callocStack(2, stack)];
  expect(made.map(({ address }) => address - stack.getAddress())).toEqual([
    24 + 4 * STACK_GUARD,
    16 + 2 * STACK_GUARD,
    0,
  ]);
  expect(() => Point.calloc(stack)).toThrow(OutOfMemoryError);
});

test("an argument in the wrong place throws, and is not ignored", () => {
  using stack = stackPush();
  const loose = Point as unknown as Record<
    "malloc" | "calloc" | "mallocStack" | "callocStack" | "create",
    (...args: unknown[]) => unknown
  >;
  const calls = [
    () => loose.callocStack({ x: 1 }),
    () => loose.callocStack(stack, { x: 1 }),
    () => loose.mallocStack(stack, 3),
    () => loose.malloc(stack, 3),
    () => loose.malloc({ x: 1 }),
    () => loose.calloc(stack, 3),
    () => loose.calloc(3, { x: 1 }),
    () => loose.create(undefined, 3),
    () => loose.create(stack),
  ];
  for (const call of calls) expect(call).toThrow(TypeError);
  for (const count of BAD_NUMBERS) {
    const counted = [
      () => Point.malloc(count),
      () => Point.calloc(count, stack),
      () => Point.createBuffer(count),
      () => Point.create(4096, count),
    ];
    for (const call of [...counted, () => Point.create(count), () => Point.nx(count)]) expect(call).toThrow(RangeError);
  }
  expect(() => Point.calloc(2 ** 52)).toThrow(/overflow/);
  expect(() => Point.create(3)).toThrow("createBuffer(3)");
  expect(() => Point.create(NULL)).toThrow(/NULL/);
  expect(stack.getPointer()).toBe(stackGet().getSize());
});

test("views share the memory that they are made over", () => {
  using bytes = memCalloc(21);
  const address = memAddress(bytes, 1);
  new Point(bytes.subarray(1)).x = 1;
  new Point.Buffer(bytes.subarray(1)).get(1).y = 2;
  expect(Point.create(address, 2).toJSON()).toEqual([
    { x: 1, y: 0 },
    { x: 0, y: 2 },
  ]);
  expect([Point.create(address).x, Point.createSafe(address)?.x, Point.createSafe(address, 2)?.length]).toEqual([
    1, 1, 2,
  ]);
  expect([Point.createSafe(NULL), Point.createSafe(null, 2), new Point.Buffer(bytes).length]).toEqual([null, null, 2]);
  expect(() => new Point(bytes.subarray(14))).toThrow("Point needs 8 bytes, but the container has 7.");
});

test("a buffer is indexed, iterated, sliced and copied", () => {
  const points = Point.createBuffer(3);
  for (const [index, point] of [...points].entries()) point.x = index;
  memCopy(memSlice(points, 2), points.get(0));
  expect(Array.from(points, ({ x }) => x)).toEqual([2, 1, 2]);
  expect(memAddress(points, 2)).toBe(points.get(2).address);
  expect([points instanceof Point.Buffer, points.get(0) instanceof Point, points.get(0) instanceof Shape]).toEqual([
    true,
    true,
    false,
  ]);
  for (const index of [...BAD_NUMBERS, 3]) expect(() => points.get(index)).toThrow(RangeError);
  expect(Bun.inspect(memSlice(points, 1, 1))).toMatch(/^Point\.Buffer\(1\) \[\s+Point \{\s+x: 1,\s+y: 0/);
  expect(() => memSlice(points.get(0) as never)).toThrow(TypeError);
  expect([...Point.createBuffer(0)]).toEqual([]);
});

test("a struct class can be extended before its first use", () => {
  class Vector extends defineStruct("Pair", { x: "f64", y: "f64" }) {
    get length(): number {
      return Math.hypot(this.x, this.y);
    }
  }
  expect(new Vector(Float64Array.of(3, 4)).length).toBe(5);
  expect(Vector.SIZEOF).toBe(16);
});

test("only the object that was allocated on the heap frees it", () => {
  using stack = stackPush();
  using shape = Shape.calloc({ anchor: { x: 1 }, weights: [2] });
  using points = Point.calloc(2);
  using bytes = memCalloc(8);
  const others = [
    Point.calloc(stack),
    Point.create(),
    shape.origin,
    shape.anchor,
    points.get(0),
    memSlice(points, 0, 1),
    new Point(bytes),
  ];
  for (const other of others) {
    expect(() => other?.free()).toThrow(MemoryMisuseError);
    expect(() => memFree(other)).toThrow(MemoryMisuseError);
    using _ = other;
  }
  expect(() => memFree(shape.weights)).toThrow(MemoryMisuseError);
  expect(() => memRealloc(shape.weights, 9)).toThrow(MemoryMisuseError);
  expect([shape.anchor?.x, shape.weights[0], points.get(0).x, bytes.length]).toEqual([1, 2, 0, 8]);
});

test("every use of a freed struct, or of what its literal nested, throws", () => {
  const shape = Shape.calloc({ name: "a", anchor: { x: 1 } });
  const points = Point.calloc(2);
  const wrapped = Point.create(nmemCallocChecked(1, Point.SIZEOF));
  const [{ origin, anchor, weights }, point] = [shape, points.get(1)];
  shape.free();
  memFree(points);
  wrapped.free();
  const members = ["weights", "origin", "corners", "name", "anchor", "links", "address"] as const;
  const uses = [
    ...members.map((member) => () => shape[member]),
    () => shape.assign({}),
    () => shape.toJSON(),
    () => shape.free(),
    () => Reflect.set(shape, "name", "b"),
    () => origin.x,
    () => anchor?.x,
    () => Reflect.set(point, "x", 1),
    () => points.get(0),
    () => [...points],
    () => points.free(),
    () => wrapped.x,
    () => memCopy(point, Point.create()),
    () => Point.create(point),
    () => Shape.create({ anchor: point }),
    () => Shape.create({ corners: points }),
    () => Shape.create({ weights }),
    () => Shape.create({ links: [weights] }),
  ];
  for (const use of uses) expect(use).toThrow(MemoryMisuseError);
  expect([Bun.inspect(shape), Bun.inspect(points)]).toEqual(["Shape (freed)", "Point.Buffer(2) (freed)"]);
});
