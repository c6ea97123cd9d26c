// Memory for the literals and outputs of one command. It is apart from the user's stack, and has no size limit.

import type { Allocator, Region } from "../memory/region.ts";
import { lazyObject } from "../native/lazy.ts";
import { collectedStackMemory, StackCore } from "../stack/core.ts";
import { collectedPlacer } from "../struct/placement.ts";

const SCRATCH_BYTES = 256 * 1024;

class Scratch implements Allocator {
  declare $region: Region;
  declare private readonly stack: StackCore;
  /** What did not fit. It is held until the outermost frame ends. */
  declare private readonly overflow: Region[];

  constructor() {
    this.stack = new StackCore(collectedStackMemory(SCRATCH_BYTES));
    this.overflow = [];
    this.$region = this.stack.$region;
  }

  push(): void {
    this.stack.push();
  }

  pop(): void {
    this.stack.pop();
    if (this.overflow.length > 0 && this.stack.getFrameIndex() === 0) {
      this.overflow.length = 0;
      this.$region = this.stack.$region;
    }
  }

  $reserve(size: number, alignment: number): number {
    const source = size + alignment <= this.stack.getPointer() ? this.stack : collectedPlacer();
    const offset = source.$reserve(size, alignment);
    this.$region = source.$region;
    if (source !== this.stack) this.overflow.push(source.$region);
    return offset;
  }

  // The frame's end gives everything back, after an error too.
  $mark(): number {
    return 0;
  }

  $rewind(): void {}
}

export const thread: { readonly scratch: Scratch } = lazyObject(() => ({ scratch: new Scratch() }));
