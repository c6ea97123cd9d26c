// Where a region's memory came from, and what a region asks of its source.

import type { MemoryMisuseError } from "../native/errors.ts";
import type { Region } from "./region.ts";

/** Anything that structs and buffers can be allocated from: a stack or an arena. */
export interface Allocator {
  /** Reserves memory, and returns its offset in `$region`. The size and alignment are valid. */
  $reserve(size: number, alignment: number): number;
  /** The region of the latest reservation. */
  readonly $region: Region;
  /** Returns a mark that `$rewind` takes to undo the reservations since, after an error. */
  $mark(): number;
  $rewind(mark: number): void;
  /** True if its memory lasts only for a call, so that a copy in it may share the original's placements. */
  readonly $isBorrowing?: boolean;
}

/** What a copy must know of a type. */
export interface Item {
  readonly size: number;
  readonly alignment: number;
  readonly pointerOffsets: readonly number[];
}

/** The memory that a literal's string, array or struct was copied to. */
export interface Placement {
  readonly address: number;
  readonly item: Item;
  readonly count: number;
}

/** A stack, as its regions see it. */
export interface Frames extends Allocator {
  /** Returns the region of the frame in which an address was allocated. */
  $regionAt(address: number): Region;
  $isInTopFrame(address: number): boolean;
  /** Notes that a reservation in the top frame is a placement. */
  $notePlacement(offset: number, item: Item, count: number): void;
  $placementAt(address: number): Placement | undefined;
}

export interface Settings {
  /** Frees a block. Only memory that `memFree` may free has it. */
  readonly free?: ((address: number) => void) | undefined;
  /** Frees a block when its region ends, for memory that goes with a parent. */
  readonly release?: ((address: number, region: Region) => void) | undefined;
  /** Makes the error for a use after the end, where more can be said than that the memory was freed. */
  readonly freedError?: ((label: string) => MemoryMisuseError) | undefined;
  /** True if the region's base is a block of zig/memory/counted.zig. */
  readonly isCounted?: boolean | undefined;
  /** What must stay alive for the memory to. */
  readonly kept?: unknown;
}

export class Origin {
  declare readonly free: Settings["free"];
  declare readonly release: Settings["release"];
  declare readonly freedError: Settings["freedError"];
  declare readonly isCounted: boolean;
  declare readonly kept: unknown;
  /** The stack that the memory lies in. */
  declare stack: Frames | undefined;
  /** For frames, which all span their stack: the region whose ArrayBuffer their typed arrays share. */
  declare whole: Region | undefined;

  constructor(
    /** Completes "This memory …" in the error for a wrong free. */
    readonly description: string,
    /** Who ends the memory's life: the collector, a call that ends the region, or code that we cannot see. */
    readonly lifetime: "collected" | "explicit" | "unknown",
    { free, release, freedError, isCounted = false, kept }: Settings = {},
  ) {
    this.free = free;
    this.release = release;
    this.freedError = freedError;
    this.isCounted = isCounted;
    this.kept = kept;
    this.stack = undefined;
    this.whole = undefined;
  }
}
