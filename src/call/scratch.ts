// Memory for the literals, outputs and frames of calls. It is apart from the user's stack, and has no size limit.
//
// It never moves, so compiled code treats its view and its address as constants. A call notes `top` and `spilled` when
// it starts and restores them when it ends, so calls from callbacks nest, and each releases only its own.

import { collectedRegion, separateRegion } from "../memory/collected.ts";
import type { Allocator } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";
import { keep, keepingOffsets } from "../memory/targets.ts";
import { OutOfMemoryError } from "../native/errors.ts";
import { journal, undoWrite } from "../struct/changes.ts";

/** What every reservation is aligned to. */
export const SCRATCH_ALIGNMENT = 16;

/** Literals may fill this much, and the rest is for frames and outputs, which have nowhere else to go. */
const LITERAL_BYTES = 2 ** 18;
const SCRATCH_BYTES = 2 ** 20;

export const SCRATCH_REGION: Region = separateRegion(SCRATCH_BYTES, SCRATCH_ALIGNMENT);

class Scratch implements Allocator {
  declare top: number;
  /** The length of `spills`. */
  declare spilled: number;
  declare $region: Region;
  readonly $isBorrowing = true;
  /** What was too large, or too strictly aligned, to fit. */
  private readonly spills: Region[] = [];

  constructor() {
    this.top = 0;
    this.spilled = 0;
    this.$region = SCRATCH_REGION;
  }

  /** Returns the offset of `size` bytes, or -1 if there is no room. */
  take(size: number): number {
    const offset = this.top;
    if (size > LITERAL_BYTES - offset) return -1;
    this.top = (offset + size + SCRATCH_ALIGNMENT - 1) & -SCRATCH_ALIGNMENT;
    return offset;
  }

  /** Like `take`, for a size that is a multiple of the alignment. */
  takeFixed(size: number): number {
    const offset = this.top;
    if (offset + size > SCRATCH_BYTES) throw new OutOfMemoryError("Calls into C and back are nested too deeply.");
    this.top = offset + size;
    return offset;
  }

  $reserve(size: number, alignment: number): number {
    const offset = alignment <= SCRATCH_ALIGNMENT ? this.take(size) : -1;
    this.$region = offset >= 0 ? SCRATCH_REGION : collectedRegion(size, alignment);
    if (offset >= 0) return offset;
    this.spilled = this.spills.push(this.$region);
    // A tie makes the call's end release it.
    SCRATCH_REGION.startKeeping();
    return this.$region.start;
  }

  // The call's end gives everything back, after an error too.
  $mark(): number {
    return 0;
  }

  $rewind(): void {}

  /** Lets go of what a call's arguments keep or have spilled. It is due if the region is tied when the call ends. */
  release(top: number, spilled: number): void {
    if (journal.length > 0) undoWrite(this, 0);
    for (const slot of keepingOffsets(SCRATCH_REGION, top, this.top - top)) keep(SCRATCH_REGION, slot, undefined);
    this.spills.length = this.spilled = spilled;
    this.$region = SCRATCH_REGION;
    if (spilled === 0 && SCRATCH_REGION.kept?.size === 0) SCRATCH_REGION.untie();
  }
}

export const scratch: Scratch = new Scratch();
