// A pointer that C returns into one of the call's own arguments, as `gmtime_r`, `bsearch` and `strchr` do.

import { describe, expect, test } from "bun:test";
import {
  defineFunction,
  defineStruct,
  inout,
  lengthOf,
  MemoryMisuseError,
  memAddress,
  memAlloc,
  memFree,
  memUTF8,
  out,
  pointer,
  stackPush,
} from "offheap";
import { collectAndScribble } from "../memory/support.ts";
import { compileLibrary } from "./support.ts";

const LIBRARY = await compileLibrary("arguments.c");
const Point = defineStruct("Point", { x: "f64", y: "f64" });

const advance = (from: unknown, to: unknown) =>
  defineFunction(LIBRARY, "advance", { args: [from, "i32"], returns: to });
const toPoint = advance(pointer(Point), pointer(Point));
const textLength = defineFunction(LIBRARY, "text_length", { args: ["cstring"], returns: "i32" });

/** Overwrites the copies of earlier calls, and whatever the collector can free. */
function disturb(): void {
  textLength("z".repeat(4096));
  for (let round = 0; round < 3; round++) {
    collectAndScribble();
    for (let index = 0; index < 2000; index++) Point.create({ x: -1, y: -1 });
  }
}

describe.each([
  ["a call", (fn, ...args) => fn(...args)],
  ["an async call", (fn, ...args) => fn.async(...args)],
])("after %s", (_, call) => {
  test("a view into a literal, a plain array or a string has its own copy", async () => {
    const point = await call(toPoint, { x: 1, y: 2 }, 0);
    const second = await call(toPoint, [{ x: 3 }, { x: 4 }], Point.SIZEOF);
    const pair = await call(advance(pointer("i32"), pointer("i32", { count: 2 })), [5, 6, 7], 4);
    const [rest, end] = await Promise.all([2, 5].map((at) => call(advance("cstring", pointer("char")), "hello", at)));
    disturb();
    expect([point.y, second.x, [...pair], memUTF8(memAddress(rest)), end[0]]).toEqual([2, 4, [6, 7], "llo", 0]);
  });

  test("a view into an output outlives the call", async () => {
    const [point] = await call(advance(inout(Point), pointer(Point)), { y: 8 }, 0);
    const [zeroed] = await call(advance(out(Point), pointer(Point)), 0);
    const [number] = await call(advance(inout("i32"), pointer("i32")), 9, 0);
    const into = defineFunction(LIBRARY, "advance_into", { args: [pointer(Point), "i32", out(pointer(Point))] });
    const [written] = await call(into, { x: 10 }, 0);
    disturb();
    expect([point.y, zeroed.x, number[0], written.x]).toEqual([8, 0, 9, 10]);
  });

  test("a view into the collector's memory keeps that alive", async () => {
    const views = [];
    for (let index = 0; index < 50; index++) {
      const buffer = Point.createBuffer(100);
      buffer.get(99).x = index;
      views.push(await call(toPoint, buffer, 99 * Point.SIZEOF));
      views.push(await call(advance("ptr", pointer(Point)), new Float64Array(500).fill(index), 16));
    }
    disturb();
    expect(views.map(({ x }) => x)).toEqual(views.map((_, index) => index >> 1));
  });
});

test("a view into an argument shares its bytes, and ends with it", () => {
  const [onHeap, bytes] = [Point.calloc(), memAlloc(32)];
  const views = [toPoint(onHeap, 0), advance("ptr", pointer(Point))(bytes, 16)];
  views[0].x = 1;
  expect(onHeap.x).toBe(1);
  {
    using stack = stackPush();
    views.push(toPoint(Point.calloc(2, stack), Point.SIZEOF));
    expect(views[2].x).toBe(0);
  }
  onHeap.free();
  memFree(bytes);
  for (const view of views) expect(() => view.x).toThrow(MemoryMisuseError);
});

test("a pointer that leaves its argument, or has a raw address for one, is taken on trust", () => {
  using points = Point.calloc(2);
  points.get(1).x = 7;
  const views = [toPoint(points.get(0), Point.SIZEOF), toPoint(points.address, Point.SIZEOF)];
  expect([...views.map(({ x }) => x), toPoint(points.get(0), 8).y]).toEqual([7, 7, 7]);
});

test("a string that starts where a measured array ends is read whole", () => {
  const bytes = Buffer.from("12345678next\0");
  const after = (type: unknown) =>
    defineFunction(LIBRARY, "advance", { args: [type, lengthOf(0, "i32")], returns: "cstring" });
  for (const type of ["ptr", "cstring", pointer("u8")]) expect(after(type)(bytes.subarray(0, 8))).toBe("next");
});
