// Ending an owner is all or nothing, and memory that something else takes away is never written.

import { describe, expect, test } from "bun:test";
import * as o from "offheap";
import { JemallocArena, je_malloc, je_realloc } from "offheap/jemalloc";
import { snippetJson } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { describeFixture } from "../vulkan/cases.ts";
import { Mesh, Point, PRELUDE, startWriting } from "./support.ts";

const { U8 } = o.ValueLayout;

/** Each is too large to share a block with another. */
const BLOCK_BYTES = 2 ** 20;

describe.each([
  ["closing an arena", o.Arena.ofConfined, (arena: o.Arena) => arena.close()],
  ["closing a jemalloc arena", JemallocArena.create, (arena: o.Arena) => arena.close()],
  ["resetting a jemalloc arena", JemallocArena.create, (arena: o.Arena) => (arena as JemallocArena).reset()],
])("%s", (_, create, end) => {
  test.each([0, 1, 2, 3])("during I/O on its block %d changes nothing", async (busy) => {
    using arena = create();
    const mesh = Mesh.calloc(arena, { name: "kept" });
    const segments = [0, 1, 2].map(() => arena.allocate(BLOCK_BYTES).fill(7));
    let cleanups = 0;
    const adopted = o.MemorySegment.ofAddress(o.nmemAllocChecked(8)).reinterpret(8, arena, ({ address }) => {
      cleanups++;
      o.nmemFree(address);
    });
    segments.push(adopted.fill(7));
    const views = segments.map((segment) => segment.asByteBuffer());
    const stack = o.SegmentStack.create(arena.allocate(256));
    const writing = startWriting(views[busy] as Uint8Array);

    expect(() => end(arena)).toThrow(o.MemoryMisuseError);
    expect([cleanups, mesh.name, arena.scope().isAlive()]).toEqual([0, "kept", true]);
    expect([views.map((view) => view[7]), segments.map((segment) => segment.get(U8, 7))]).toEqual([
      [7, 7, 7, 7],
      [7, 7, 7, 7],
    ]);
    expect([Point.calloc(arena).x, Point.calloc(stack.push()).x]).toEqual([0, 0]);
    stack.pop();

    await writing;
    end(arena);
    expect([cleanups, ...views.map(({ length }) => length)]).toEqual([1, 0, 0, 0, 0]);
    expect(() => mesh.name).toThrow(o.MemoryMisuseError);
  });
});

test.each([
  ["memRealloc", o.memAlloc, o.memRealloc],
  ["je_realloc", je_malloc, je_realloc],
])("%s during I/O changes nothing", async (_, allocate, resize) => {
  const bytes = (allocate(64) as Uint8Array).fill(7);
  const writing = startWriting(bytes.subarray(8));
  expect(() => resize(bytes, BLOCK_BYTES)).toThrow(o.MemoryMisuseError);
  await writing;
  using larger = resize(bytes, BLOCK_BYTES);
  expect([bytes.length, larger?.[63]]).toEqual([0, 7]);
});

test("the pop of a frame that keeps something leaves a created stack its memory", () => {
  using first = o.MemoryStack.create(4096);
  Mesh.calloc(first.push(), { data: new Uint8Array(8) });
  using second = o.MemoryStack.create(first.pop().getSize());
  expect(second.getAddress()).not.toBe(first.getAddress());
});

test("freeing a block during I/O on a stack that borrows it changes nothing", async () => {
  const block = o.memCalloc(4096);
  const stack = o.MemoryStack.create(block);
  const point = Point.calloc(stack, { x: 1 });
  const writing = startWriting(stack.calloc(64));
  expect(() => o.memFree(block)).toThrow(o.MemoryMisuseError);
  expect([block.length, point.x, stack.ints(5)[0]]).toEqual([4096, 1, 5]);
  await writing;
  o.memFree(block);
  expect(() => point.x).toThrow(o.MemoryMisuseError);
});

test.each([
  ["an inline array", (struct: { bytes: Uint8Array }) => struct.bytes],
  ["a placed array", (struct: { more: Uint8Array | null }) => struct.more as Uint8Array],
])("freeing a struct during I/O on %s changes nothing", async (_, busyPart) => {
  const Packet = o.defineStruct("Packet", { bytes: o.array("u8", 4), more: o.pointer("u8", { count: 2 }) });
  const packet = Packet.calloc({ bytes: [1], more: [2, 3] });
  const [bytes, more] = [packet.bytes, packet.more];
  const writing = startWriting(busyPart(packet));
  expect(() => packet.free()).toThrow(o.MemoryMisuseError);
  expect([bytes[0], more?.[1], packet.toJSON()]).toEqual([1, 3, { bytes: [1, 0, 0, 0], more: [2, 3] }]);
  await writing;
  packet.free();
  expect(bytes.length).toBe(0);
});

describe.each([
  ["a byte stream", "new ReadableStream({ type: 'bytes', start: (stream) => stream.enqueue(bytes) })"],
  ["structuredClone", "structuredClone(bytes, { transfer: [bytes.buffer] })"],
  ["transfer()", "bytes.buffer.transfer()"],
])("after %s is given the buffer of", (_, take) => {
  test.each([
    ["the thread's stack", "o.stackGet()"],
    ["a created stack", "o.MemoryStack.create(65536)"],
    ["a borrowed stack", "o.MemoryStack.create(new Uint8Array(65536))"],
  ])("%s, each call works or gives a clear error, and writes nowhere else", async (_, getStack) => {
    const source = `${PRELUDE}
      const stack = ${getStack};
      for (let round = 0; round < 3; round++) { using frame = stack.push(); frame.ints(1, 2); }
      {
        using frame = stack.push();
        const bytes = frame.UTF8("hello");
        try { ${take}; } catch {}
      }
      const size = stack.getSize();
      Bun.gc(true);
      const others = Array.from({ length: 16 }, () => new Uint8Array(size).fill(1));
      const calls = [
        (frame) => frame.ints(1, 2).join() === "1,2",
        (frame) => frame.calloc(100).length === 100,
        (frame) => o.memUTF8(frame.UTF8("text", false)) === "text",
        (frame) => o.memGetInt(frame.ncalloc(8, 1, size - 64)) === 0,
        (frame) => Mesh.calloc(frame, { name: "x" }).name === "x",
      ];
      const unclear = calls.flatMap((call) => {
        try { using frame = stack.push(); return call(frame) ? [] : String(call); } catch (error) {
          return error instanceof o.MemoryMisuseError && /transfer/.test(error.message) ? [] : String(error);
        }
      });
      console.log(JSON.stringify({ unclear, damaged: others.filter((other) => other.includes(0)).length }));`;
    expect(await snippetJson<object>(source)).toEqual({ unclear: [], damaged: 0 });
  });
});

const Wide = o.defineStruct("Wide", { origin: Point, floats: o.array("f32", 32) });

test.each([
  ["over", (bytes: Uint8Array) => new Wide(bytes)],
  ["on a stack in", (bytes: Uint8Array) => Wide.calloc(o.MemoryStack.create(bytes).push())],
])("a struct %s an ordinary array that has been transferred does not write to the new owner's bytes", (_, place) => {
  const bytes = new Uint8Array(2 * Wide.SIZEOF);
  const wide = place(bytes);
  const moved = new Uint8Array(bytes.buffer.transfer()).fill(7);
  for (const write of [
    () => wide.assign({ origin: { x: 1 } }),
    () => wide.assign(Wide.create()),
    () => wide.assign({ floats: new Float32Array(32) }),
    () => Object.assign(wide, { floats: [] }),
    () => Object.assign(wide, { floats: new Float32Array(32) }),
    () => o.memSet(wide, 0),
    () => o.memCopy(new Uint8Array(8), wide),
    () => Wide.create(wide),
  ]) {
    expect(write).toThrow("transferred");
  }
  expect(moved).toEqual(new Uint8Array(2 * Wide.SIZEOF).fill(7));
});

test("a literal whose getter frees the struct is not written", () => {
  for (const write of [(mesh: Mesh, init: object) => mesh.assign(init), Object.assign]) {
    const mesh = Mesh.calloc();
    const tag = {
      get text() {
        mesh.free();
        return "late";
      },
    };
    expect(() => write(mesh, { tag })).toThrow(o.MemoryMisuseError);
  }
});

await describeFixture("Vulkan", "../lifetime/vulkan.fixture.ts", { env: DRIVERS[0]?.env ?? {} });
