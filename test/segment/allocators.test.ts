// Arenas and SegmentStack: what they allocate, and when it ends.

import { describe, expect, test } from "bun:test";
import { open } from "node:fs/promises";
import * as fc from "fast-check";
import {
  Arena,
  defineStruct,
  MemoryMisuseError,
  MemorySegment,
  memAlloc,
  memFree,
  memRealloc,
  nmemAllocChecked,
  nmemFree,
  OutOfMemoryError,
  pointer,
  type SegmentAllocator,
  SegmentStack,
  stackGet,
  ValueLayout,
} from "offheap";
import { failOnLeaks, isDebug, STACK_GUARD } from "../debug/support.ts";
import { snippetJson } from "../support/process.ts";

failOnLeaks();

const { U8, I32, I64, F32, ADDRESS } = ValueLayout;
const Node = defineStruct("Node", { name: "cstring", count: "u32", values: pointer("f32", { count: "count" }) });

type Use = (allocator: SegmentAllocator) => void;

const ALLOCATORS: Record<string, (use: Use) => void> = {
  confined(use) {
    using arena = Arena.ofConfined();
    use(arena);
  },
  automatic: (use) => use(Arena.ofAuto()),
  global: (use) => use(Arena.global()),
  stack(use) {
    using stack = SegmentStack.stackPush();
    use(stack);
  },
};

describe.each(Object.entries(ALLOCATORS))("%s", (_, within) => {
  test("allocations are aligned and do not overlap", () =>
    within((allocator) => {
      const segments: MemorySegment[] = [];
      for (const alignment of [undefined, 1, 2, 16, 4096]) {
        for (const size of [0, 1, 7, 100, 5000, 70_000]) {
          const segment = allocator.allocate(size, alignment);
          expect([segment.address % (alignment ?? 8), segment.byteSize]).toEqual([0, size]);
          segments.push(segment.fill(segments.length));
        }
      }
      for (const [index, segment] of segments.entries()) {
        expect(segment.mismatch(new Uint8Array(segment.byteSize).fill(index))).toBe(-1);
      }
      expect([allocator.allocate(I64).byteSize, allocator.allocate(Node, 3).byteSize]).toEqual([8, 72]);
    }));

  test("allocateFrom takes text, values, arrays and memory", () =>
    within((allocator) => {
      const text = allocator.allocateFrom("é");
      expect([text.byteSize, text.getString(0), allocator.allocateFrom("é", "latin1").byteSize]).toEqual([3, "é", 2]);
      for (const ints of [
        allocator.allocateFrom(I32, 1, -2),
        allocator.allocateFrom(I32, [1, -2]),
        allocator.allocateFrom(I32, Int32Array.of(1, -2)),
      ]) {
        expect(ints.toArray(I32)).toEqual(Int32Array.of(1, -2));
      }
      expect([allocator.allocateFrom(F32, 0.5).get(F32, 0), allocator.allocateFrom(F32).byteSize]).toEqual([0.5, 0]);
      expect(allocator.allocateFrom(ADDRESS, text).get(ADDRESS, 0)).toBe(text.address);
      const nodes = allocator.allocateFrom(Node, { name: "a" }, Node.create({ values: [1, 2] }));
      Bun.gc(true);
      expect(new Node.Buffer(nodes).toJSON()).toEqual([
        { name: "a", count: 0, values: null },
        { name: null, count: 2, values: [1, 2] },
      ]);
    }));

  test("structs are allocated with what they nest", () =>
    within((allocator) => {
      const node = Node.calloc(allocator, { name: "first", values: [3] });
      node.name = "second";
      Bun.gc(true);
      expect(node.toJSON()).toEqual({ name: "second", count: 1, values: [3] });
      expect(Node.calloc(4, allocator).get(3).count).toBe(0);
      expect(() => node.free()).toThrow(MemoryMisuseError);
    }));

  test("bad input throws and gives the memory back", () =>
    within((allocator) => {
      const mark = allocator.$mark();
      for (const size of [-1, 0.5, Number.NaN]) expect(() => allocator.allocate(size)).toThrow(RangeError);
      expect(() => allocator.allocate(8, 3)).toThrow(RangeError);
      expect(() => allocator.allocate(I64, 2 ** 52)).toThrow(RangeError);
      expect(() => allocator.allocate(2 ** 50)).toThrow(OutOfMemoryError);
      expect(() => allocator.allocate("8" as never)).toThrow(TypeError);
      expect(() => allocator.allocateFrom(U8, 1, 256)).toThrow(RangeError);
      expect(() => allocator.allocateFrom(F32, Float64Array.of(1))).toThrow(TypeError);
      expect(() => Node.calloc(allocator, { name: "x".repeat(100_000), values: ["1" as never] })).toThrow(TypeError);
      expect(allocator.$mark()).toBe(mark);
    }));
});

describe("Arena", () => {
  test("memory is zero, even after failed allocations", async () => {
    const steps = fc.array(fc.tuple(fc.nat(9000), fc.boolean()), { maxLength: 30 });
    const property = fc.property(steps, (program) => {
      using arena = Arena.ofConfined();
      const kept = program.map(([size, fails]) => {
        const literal = { name: "x".repeat(size), values: [1, "2" as never] };
        if (fails) expect(() => Node.calloc(arena, literal)).toThrow(TypeError);
        const segment = arena.allocate(size);
        expect(segment.mismatch(new Uint8Array(size))).toBe(-1);
        return segment.fill(7);
      });
      for (const segment of kept) expect(segment.mismatch(new Uint8Array(segment.byteSize).fill(7))).toBe(-1);
    });
    await fc.assert(property, { seed: 11, numRuns: 50 });
  });

  test("closing ends segments, structs, arrays and stacks", () => {
    const arena = Arena.ofConfined();
    const segment = arena.allocate(64);
    const [node, bytes, stack] = [Node.calloc(arena), segment.asByteBuffer(), SegmentStack.create(segment).push()];
    expect(() => memFree(bytes)).toThrow("belongs to an arena");
    expect(() => memRealloc(bytes, 8)).toThrow(MemoryMisuseError);
    expect([arena.scope().isAlive(), bytes.length]).toEqual([true, 64]);
    arena.close();
    const uses = [
      () => segment.get(I32, 0),
      () => segment.get(Node, 0),
      () => segment.set(ADDRESS, 0, null),
      () => segment.set(Node, 0, {}),
      () => segment.address,
      () => segment.getString(0),
      () => segment.mismatch(segment),
      () => segment.toArray(U8),
      () => segment.reinterpret(8),
      () => node.count,
      () => stack.allocate(1),
      () => arena.allocate(1),
      () => Node.calloc(arena, { count: 0 }),
      () => MemorySegment.NULL.reinterpret(arena),
      () => arena.close(),
      () => memFree(bytes),
    ];
    for (const use of uses) expect(use).toThrow(MemoryMisuseError);
    stack.pop();
    arena[Symbol.dispose]();
    expect([arena.scope().isAlive(), bytes.length]).toEqual([false, 0]);
  });

  test("memory that a pending read uses is not freed", async () => {
    await using file = await open(import.meta.path);
    const arena = Arena.ofConfined();
    const bytes = arena.allocate(2).asByteBuffer();
    const pending = file.read(bytes, 0, 2, 0);
    expect(() => arena.close()).toThrow("asynchronous");
    await pending;
    expect(Buffer.from(bytes).toString()).toBe("//");
    arena.close();
    expect(bytes.length).toBe(0);
  });

  test("only a confined arena closes", () => {
    expect(Arena.global()).toBe(Arena.global());
    for (const arena of [Arena.global(), Arena.ofAuto()]) {
      expect(() => arena.close()).toThrow("cannot be closed");
      expect(arena.allocate(1).scope().isAlive()).toBe(true);
    }
  });

  test("cleanups run latest first, even when one throws", () => {
    const arena = Arena.ofConfined();
    const order: number[] = [];
    const adopted = [1, 2, 3].map((size) =>
      MemorySegment.ofAddress(nmemAllocChecked(size)).reinterpret(size, arena, ({ address, byteSize }) => {
        nmemFree(address);
        order.push(byteSize);
        if (byteSize === 2) throw new Error("cleanup");
      }),
    );
    expect(() => arena.close()).toThrow("cleanup");
    expect([order, adopted.map((segment) => segment.scope().isAlive())]).toEqual([
      [3, 2, 1],
      [false, false, false],
    ]);
    expect(() => MemorySegment.NULL.reinterpret(0, {} as never)).toThrow(TypeError);
  });

  test("memory lives while something points at it, and is released after", async () => {
    const result = await snippetJson(`
      import { Arena, MemorySegment, SegmentStack, ValueLayout } from "offheap";
      const { ADDRESS } = ValueLayout;
      const cleaned = new Set();
      const tracked = (name) => {
        const arena = Arena.ofAuto();
        MemorySegment.NULL.reinterpret(arena, cleanupOf(name));
        return arena.allocate(8);
      };
      const cleanupOf = (name) => () => cleaned.add(name);
      const collect = async () => {
        for (let round = 0; round < 10; round++) { await Bun.sleep(1); Bun.gc(true); }
        return [...cleaned].sort();
      };
      const [arena, source, stack] = [Arena.ofConfined(), Arena.ofConfined(), SegmentStack.stackPush()];
      (() => {
        tracked("dropped");
        arena.allocateFrom(ADDRESS, tracked("arena"));
        arena.allocate(8).copyFrom(source.allocateFrom(ADDRESS, tracked("copied")));
        stack.allocateFrom(ADDRESS, tracked("stack"));
      })();
      source.close();
      const held = await collect();
      arena.close();
      stack.pop();
      console.log(JSON.stringify([held, await collect()]));`);
    expect(result).toEqual([["dropped"], ["arena", "copied", "dropped", "stack"]]);
  });
});

describe("SegmentStack", () => {
  test("allocation needs a frame", () => {
    const stack = SegmentStack.stackGet();
    for (const use of [() => stack.allocate(1), () => stack.calloc(I32), () => Node.calloc(stack), () => stack.pop()]) {
      expect(use).toThrow(MemoryMisuseError);
    }
    expect(stack).not.toBe(stackGet());
  });

  test("frames restore the pointer, and calloc zeroes", () => {
    using stack = SegmentStack.create(256);
    expect([stack.getSize(), stack.getPointer(), stack.getFrameIndex()]).toEqual([256, 256, 0]);
    stack.push().allocate(256).fill(9);
    stack.close();
    using frame = stack.push();
    const segments = [frame.calloc(3), frame.calloc(70, 16), frame.calloc(I64), frame.calloc(I32, 5)];
    for (const segment of segments) expect(segment.toArray(U8)).toEqual(new Uint8Array(segment.byteSize));
    const pointer = isDebug ? 84 : 148;
    expect<unknown>([stack.getPointerAddress(), stack.getPointer()]).toEqual([segments[3]?.address, pointer]);
    expect<number>(stack.getPointerAddress()).toBe(stack.getAddress() + pointer);
    stack.setPointer(4);
    expect(() => stack.allocate(5)).toThrow("5 bytes requested, 4 free");
  });

  test("a stack owns or borrows its memory", () => {
    const owner = SegmentStack.create();
    const segment = owner.push().allocate(8);
    owner.pop().free();
    expect(() => segment.get(U8, 0)).toThrow(MemoryMisuseError);

    using buffer = memAlloc(16);
    const borrower = SegmentStack.create(MemorySegment.ofBuffer(buffer));
    borrower.push().allocateFrom(I64, 5);
    expect(buffer[8 - STACK_GUARD]).toBe(5);
    borrower.pop();
    expect(() => SegmentStack.create(MemorySegment.ofBuffer(buffer).asReadOnly())).toThrow("read-only");
  });
});

test("importing offheap and describing layouts does not load the shim", async () => {
  const source = `
    import { Arena, MemoryLayout, ValueLayout } from "offheap";
    Arena.ofConfined().close();
    console.log(MemoryLayout.structLayout(ValueLayout.I8, ValueLayout.F64).byteSize);`;
  expect(await snippetJson<number>(source, { env: { OFFHEAP_LIBRARY_PATH: "/missing/liboffheap.so" } })).toBe(16);
});
