// Lets jemalloc's own functions take the debug allocator's blocks, whose addresses lie past a guard.

import type { Pointer } from "bun:ffi";
import type { RawHeap } from "../memory/allocator.ts";
import { native } from "../native/jemalloc.ts";
import { shim } from "../native/library.ts";
import { latestDetails, registry } from "./registry.ts";

type BlockFunction = (block: number, ...rest: number[]) => unknown;

export function seeThroughGuards(heap: RawHeap): void {
  const { je_arena_of, je_mallocx } = native;

  function sizeOf(block: number): number {
    heap.checkFree(block);
    return latestDetails().block.size;
  }

  /** The new block is jemalloc's own, as the caller asked, and so is not tracked. */
  function move(block: number, size: number, flags = 0): Pointer {
    const kept = Math.min(size, sizeOf(block));
    const moved = je_mallocx(size || 1, flags);
    if (moved === 0) return moved;
    shim.copy(block, moved, kept);
    heap.free(block);
    return moved;
  }

  const guarded: Partial<Record<keyof typeof native, BlockFunction>> = {
    je_free: heap.free,
    je_dallocx: heap.free,
    je_sdallocx: heap.free,
    je_realloc: move,
    je_rallocx: move,
    je_xallocx: sizeOf,
    je_sallocx: sizeOf,
    je_malloc_usable_size: sizeOf,
    je_arena_of: (block) => je_arena_of(registry.debug_base(block)),
  };
  const functions = native as unknown as Record<string, BlockFunction>;
  for (const [name, replacement] of Object.entries(guarded)) {
    const plain = functions[name] as BlockFunction;
    functions[name] = (block, ...rest) => (registry.debug_base(block) === block ? plain : replacement)(block, ...rest);
  }
}
