// Frames, and the lives of stacks.

import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import {
  MemoryMisuseError,
  MemoryStack,
  memAddress,
  memAlloc,
  memFree,
  memRealloc,
  OutOfMemoryError,
  stackGet,
  stackPop,
  stackPush,
} from "offheap";
import { failOnLeaks, STACK_GUARD } from "../debug/support.ts";
import { ALIGNMENTS, BAD_NUMBERS, SEED, survivors } from "../memory/support.ts";

failOnLeaks();

const stateOf = (stack: MemoryStack): number[] => [stack.getFrameIndex(), stack.getPointer()];

describe("frames", () => {
  test("are popped by pop, close, a return and a throw", () => {
    const before = stateOf(stackGet());
    function leave(how: () => number): number {
      using stack = stackPush();
      stack.malloc(100);
      return how();
    }
    expect(leave(() => leave(() => stackGet().getFrameIndex()))).toBe(2);
    expect(() => leave(() => stackGet().nmalloc(2 ** 30))).toThrow(/OFFHEAP_STACK_SIZE/);
    expect(stackPush()).toBe(stackGet());
    expect(stackPop()).toBe(stackGet());
    stackPush().close();
    expect(stateOf(stackGet())).toEqual(before);
  });

  test("an unbalanced pop throws", () => {
    expect(stackPop).toThrow(MemoryMisuseError);
    expect(() => {
      using _ = stackGet();
    }).toThrow(/stackPush/);
    using outer = stackPush();
    expect(() => {
      using inner = stackPush();
      inner.pop();
    }).toThrow(/already been popped/);
    expect(outer.getFrameIndex()).toBe(1);
  });

  test("nest 65,536 deep and no deeper", () => {
    const step = 1 + 2 * STACK_GUARD;
    using stack = MemoryStack.create(65_536 * step);
    for (let depth = 0; depth < 65_535; depth++) stack.push().nmalloc(1);
    {
      using top = stack.push();
      expect(() => top.push()).toThrow(/pop missing/);
      expect(stateOf(stack)).toEqual([65_536, step + STACK_GUARD]);
    }
    for (let depth = 0; depth < 65_535; depth++) stack.pop();
    expect(stateOf(stack)).toEqual([0, 65_536 * step]);
  });

  test("setPointer moves within the stack only", () => {
    using stack = MemoryStack.create(64);
    stack.setPointer(16);
    for (const pointer of [...BAD_NUMBERS, 65]) expect(() => stack.setPointer(pointer)).toThrow(RangeError);
    expect(stack.nmalloc(16)).toBe(stack.getAddress());
  });

  test.each([[[0, 1, 2]], [[1, 0, 2]], [[0, 2, 1]], [[1, 2, 0]], [[2, 0, 1]], [[2, 1, 0]]])(
    "held across an await and closed in the order %j keep their memory and end balanced",
    async (order) => {
      const before = stateOf(stackGet());
      const seen: number[] = [];
      const gates = order.map(() => Promise.withResolvers<void>());
      const tasks = gates.map(async (gate, index) => {
        using stack = stackPush();
        const value = stack.ints(index);
        await gate.promise;
        seen.push(value[0] as number);
      });
      for (const [step, index] of order.entries()) {
        gates[index]?.resolve();
        const outcome = await tasks[index]?.then(() => "closed", String);
        const isCovered = order.slice(step).some((later) => later > index);
        expect(outcome).toMatch(isCovered ? /^MemoryMisuseError.*await.*Arena/ : /^closed$/);
        using scribble = stackPush();
        scribble.malloc(64).fill(0xff);
      }
      expect(seen).toEqual([...order]);
      expect(stateOf(stackGet())).toEqual(before);
    },
  );

  test("release what their pointers kept alive", async () => {
    using stack = stackPush();
    const references = Array.from({ length: 100 }, () => {
      const target = new ArrayBuffer(8);
      stack.push().pointers(target);
      return new WeakRef(target);
    });
    for (let count = 0; count < 50; count++) stack.pop();
    expect(await survivors(references.slice(0, 50))).toBe(50);
    for (let count = 0; count < 50; count++) stack.pop();
    expect(await survivors(references)).toBeLessThan(10);
  });
});

describe("a created stack", () => {
  test("is freed once, with no frame open, and is unusable afterwards", () => {
    const stack = MemoryStack.create();
    expect(stack.getSize()).toBe(stackGet().getSize());
    const ints = stack.push().ints(1);
    expect(() => stack.free()).toThrow(/open frames/);
    stack.pop().free();
    expect(ints.length).toBe(0);
    const uses = [
      () => stack.free(),
      () => stack.ints(1),
      () => stack.nmalloc(0),
      () => stack.getAddress(),
      () => stack.setPointer(8),
    ];
    for (const use of uses) expect(use).toThrow(MemoryMisuseError);
  });

  test("is freed by `using`, unless its memory is not its own", () => {
    const bytes = new Uint8Array(8);
    const [owned, borrowed] = [MemoryStack.create(8), MemoryStack.create(bytes)];
    for (const stack of [owned, borrowed]) {
      using _ = stack;
    }
    expect(() => owned.malloc(1)).toThrow(MemoryMisuseError);
    for (const stack of [borrowed, stackGet()]) expect(() => stack.free()).toThrow(/does not own/);
    borrowed.longs(-1);
    expect([...bytes]).toEqual(Array(8).fill(0xff));
  });

  test("ends with the buffer that it borrows", () => {
    for (const release of [memFree, (block: Uint8Array) => memFree(memRealloc(block, 4096))]) {
      const block = memAlloc(64);
      const stack = MemoryStack.create(MemoryStack.create(block).malloc(32));
      const bytes = stack.push().malloc(8);
      Bun.gc(true);
      release(block);
      expect(bytes.length).toBe(0);
      expect(() => stack.pop().malloc(8)).toThrow(MemoryMisuseError);
    }
  });

  test("is not kept alive by the buffer that it borrows", async () => {
    using stack = stackPush();
    const references = Array.from({ length: 100 }, () => new WeakRef(MemoryStack.create(stack.malloc(64))));
    expect(await survivors(references)).toBeLessThan(10);
  });

  test("needs a valid size or buffer", () => {
    for (const source of [...BAD_NUMBERS, new Uint8Array(0)])
      expect(() => MemoryStack.create(source)).toThrow(RangeError);
    expect(() => MemoryStack.create("64" as never)).toThrow(TypeError);
  });
});

test("random programs agree with a model, and no live buffer is overwritten", async () => {
  const step = fc.record({
    kind: fc.constantFrom("push", "push", "pop", "pop", "malloc", "calloc", "ints", "pointers"),
    size: fc.oneof(fc.nat(12), fc.nat(300)),
    alignment: fc.constantFrom(...ALIGNMENTS.slice(0, -1)),
  });
  const memory = new Uint8Array(1100);
  const property = fc.property(fc.nat(64), fc.array(step, { maxLength: 120, size: "max" }), (skew, steps) => {
    const stack = MemoryStack.create(memory.subarray(skew, skew + 1024));
    const base = memAddress(memory, skew);
    const saved: number[] = [];
    let pointer = 1024;
    let live: { depth: number; view: Uint8Array | Int32Array; mark: number }[] = [];
    for (const [mark, { kind, size, alignment }] of steps.entries()) {
      if (kind === "push") {
        saved.push(pointer);
        stack.push();
      } else if (kind === "pop" && saved.length === 0) {
        expect(() => stack.pop()).toThrow(MemoryMisuseError);
      } else if (kind === "pop") {
        stack.pop();
        pointer = saved.pop() as number;
        live = live.filter(({ depth }) => depth <= saved.length);
      } else {
        const [bytes, aligned, allocate] = (
          {
            malloc: [size, alignment, () => stack.malloc(alignment, size)],
            calloc: [size, alignment, () => stack.calloc(alignment, size)],
            ints: [size * 4, 4, () => stack.mallocInt(size)],
            pointers: [8, 8, () => stack.pointers(memory)],
          } as const
        )[kind];
        const below = (taken: number): number => Math.floor((base + pointer - taken) / aligned) * aligned - base;
        const guarded = below(bytes + Math.min(STACK_GUARD, 1024 - pointer) + STACK_GUARD);
        const next = guarded < 0 ? below(bytes) : guarded;
        if (next < 0) {
          expect(allocate).toThrow(OutOfMemoryError);
        } else {
          const view = allocate();
          pointer = next;
          expect([memAddress(view) - base, view.length]).toEqual([next, kind === "pointers" ? 1 : size]);
          if (kind === "calloc") expect(view).toEqual(new Uint8Array(size));
          if ("fill" in view) live.push({ depth: saved.length, view: view.fill(mark), mark });
        }
      }
      expect(stateOf(stack)).toEqual([saved.length, pointer]);
      expect(live.every(({ view, mark }) => view.every((value: number) => value === mark))).toBe(true);
    }
    for (const _ of saved) stack.pop();
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});
