// The one stack implementation: a pointer that moves down through a region, and frames that restore it.

import type { Pointer } from "bun:ffi";
import { type Memory, spanOf } from "../memory/address.ts";
import { checkRange, checkSize } from "../memory/checks.ts";
import { freedError, grouped, MemoryMisuseError, OutOfMemoryError, wrongNumber } from "../memory/errors.ts";
import { allocateAlignedRegion, freeRegion } from "../memory/heap.ts";
import { type Frames, type Origin, Region, VIEW_BYTES_MAX } from "../memory/region.ts";
import { shim } from "../native/library.ts";
import { Option } from "../native/option.ts";
import { borrow } from "./borrowers.ts";

const DEPTH_MAX = 65_536;
const INITIAL_DEPTH = 32;
const KIB = 1024;
const STACK_ALIGNMENT = 64;

const STACK_ORIGIN: Origin = { description: "belongs to a stack", lifetime: "collected" };

export const STACK_SIZE: Option<number> = new Option("STACK_SIZE", 1024, (value, label) => {
  const size = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
  if (Number.isInteger(size) && (size as number) > 0 && (size as number) * KIB <= VIEW_BYTES_MAX) return size as number;
  throw wrongNumber(label, `a whole number of KiB from 1 to ${grouped(VIEW_BYTES_MAX / KIB)}`, size);
});

/** A stack's region, the region that it lies in if that is another, and whether the stack frees that one. */
export interface StackMemory {
  readonly region: Region;
  readonly backing?: Region;
  readonly owned?: boolean;
}

export function defaultStackSize(): number {
  return STACK_SIZE.$use() * KIB;
}

/** Memory that the collector releases, so a thread's stack ends with its Worker however that ends. */
export function collectedStackMemory(size: number): StackMemory {
  const buffer = new ArrayBuffer(size);
  return { region: new Region(buffer, shim.address_of(new Uint8Array(buffer)), size, STACK_ORIGIN) };
}

/** Allocates `source` bytes on the heap, or borrows a buffer. */
export function stackMemory(source: number | Memory): StackMemory {
  if (typeof source === "number") {
    const backing = allocateAlignedRegion(STACK_ALIGNMENT, source);
    return { region: Region.at(backing.base, source, STACK_ORIGIN), backing, owned: true };
  }
  const { region: backing, offset, size } = spanOf(source, "The stack's size or buffer");
  if (size === 0) throw new RangeError("A stack cannot be made on an empty buffer.");
  return { region: Region.at(backing.base + offset, size, STACK_ORIGIN), backing };
}

type Closer = (this: StackCore) => void;

/** `using` fetches `Symbol.dispose` at the declaration, so each depth has a closer that knows which frame it is for. */
const closers: Closer[] = [];

function makeCloser(depth: number): Closer {
  const closer: Closer = function () {
    this.$close(depth);
  };
  while (closers.length < depth) makeCloser(closers.length);
  closers[depth] = closer;
  return closer;
}

export class StackCore implements Frames, Disposable {
  // The fields are declared and then assigned, because a field initializer would first store `undefined`,
  // after which the JIT no longer trusts a field's type.
  declare readonly $region: Region;
  declare private readonly memory: StackMemory;
  /** The low bits of the base address: alignment is of the address, not the offset. */
  declare private readonly skew: number;
  declare private pointer: number;
  declare private depth: number;
  /** The pointer to restore, for each open frame. */
  declare private saved: number[];
  /** A pop at or below this depth has more to do than restore the pointer. */
  declare private watchedDepth: number;
  declare private readonly retained: (Map<number, object> | undefined)[];
  /** Frames that were closed out of order. Each is popped as soon as the frames above it are. */
  declare private readonly abandoned: Set<number>;

  constructor(memory: StackMemory) {
    const { region, backing } = memory;
    this.$region = region.open();
    this.memory = memory;
    this.skew = region.base & (2 ** 30 - 1);
    this.pointer = region.size;
    this.depth = 0;
    this.saved = new Array<number>(INITIAL_DEPTH).fill(0);
    this.watchedDepth = 0;
    this.retained = [];
    this.abandoned = new Set();
    region.frames = this;
    if (backing) borrow(backing, this);
  }

  /** Opens a frame. Close it with `pop()`, or declare the result with `using`. */
  push(): this {
    const depth = this.depth;
    if (depth === this.saved.length) this.deepen();
    this.saved[depth] = this.pointer;
    this.depth = depth + 1;
    return this;
  }

  /** Closes the top frame, which releases all that was allocated in it. Throws `MemoryMisuseError` if none is open. */
  pop(): this {
    const depth = this.depth - 1;
    if (depth < this.watchedDepth) return this.popWatched();
    this.pointer = this.saved[depth] as number;
    this.depth = depth;
    return this;
  }

  /** The same as `pop()`. */
  close(): void {
    this.pop();
  }

  /** Closes the frame that is on top at the `using` declaration. With no frame open, it frees a created stack. */
  get [Symbol.dispose](): () => void {
    return closers[this.depth] ?? makeCloser(this.depth);
  }

  /** Frees a stack from `create()` or `create(size)`, and empties its buffers. No frame may be open. */
  free(): void {
    const { backing, owned } = this.memory;
    if (!backing || !owned) throw new MemoryMisuseError("This stack does not own its memory, so it cannot be freed.");
    if (this.depth > 0) throw new MemoryMisuseError(`This stack still has ${this.depth} open frames. Pop them first.`);
    this.$region.close();
    freeRegion(backing);
  }

  /** Returns the lowest address of the stack's memory. The stack grows down towards it. */
  getAddress(): Pointer {
    return this.$region.addressAt(0);
  }

  /** Returns the stack's capacity in bytes. */
  getSize(): number {
    return this.$region.size;
  }

  /** Returns the number of open frames. */
  getFrameIndex(): number {
    return this.depth;
  }

  /** Returns the stack pointer: the offset of the latest allocation, and so the number of free bytes. */
  getPointer(): number {
    return this.pointer;
  }

  /** Returns the address at the stack pointer. */
  getPointerAddress(): Pointer {
    return this.$region.addressAt(this.pointer);
  }

  /** Moves the stack pointer. Raising it releases memory that may still be in use. */
  setPointer(pointer: number): void {
    if (this.$region.closed) throw freedError("This stack");
    this.pointer = checkRange(pointer, 0, this.$region.size, "The stack pointer");
  }

  $reserve(size: number, alignment: number): number {
    const start = this.pointer - size;
    const offset = start - ((start + this.skew) & (alignment - 1));
    if (offset < 0) throw this.overflow(size);
    this.pointer = offset;
    return offset;
  }

  $mark(): number {
    return this.pointer;
  }

  $rewind(mark: number): void {
    if (!this.$region.closed) this.pointer = mark;
  }

  $close(depth: number): void {
    if (depth === this.depth && depth !== 0) this.pop();
    else this.closeIrregularly(depth);
  }

  $isInTopFrame(offset: number): boolean {
    return this.depth > 0 && offset >= this.pointer && offset < (this.saved[this.depth - 1] as number);
  }

  $retainedBy(offset: number, create: boolean): Map<number, object> | undefined {
    if (!create && this.retained.length === 0) return undefined;
    let depth = this.depth;
    while (depth > 0 && offset >= (this.saved[depth - 1] as number)) depth--;
    if (create) {
      this.retained[depth] ??= new Map();
      this.watchedDepth = Math.max(this.watchedDepth, depth);
    }
    return this.retained[depth];
  }

  private deepen(): void {
    if (this.depth >= DEPTH_MAX) {
      throw new OutOfMemoryError(
        `The stack has ${grouped(DEPTH_MAX)} open frames, which is its limit. Is a pop missing?`,
      );
    }
    this.saved = this.saved.concat(this.saved);
  }

  private popWatched(): this {
    if (this.depth === 0)
      throw new MemoryMisuseError("The stack was popped with no frame open. Match each pop with a push.");
    do {
      this.depth--;
      this.pointer = this.saved[this.depth] as number;
    } while (this.abandoned.size > 0 && this.abandoned.delete(this.depth));
    while (this.retained.length > this.depth + 1 || (this.retained.length > 0 && !this.retained.at(-1)))
      this.retained.pop();
    this.watchedDepth = this.depth;
    return this;
  }

  private closeIrregularly(depth: number): void {
    if (depth === 0) {
      if (!this.memory.backing)
        throw new MemoryMisuseError("`using` needs a frame to close. Use stackPush(), not stackGet().");
      if (this.memory.owned && !this.$region.closed) this.free();
      return;
    }
    if (depth > this.depth) {
      throw new MemoryMisuseError("This stack frame has already been popped. Do not pop a frame that `using` closes.");
    }
    this.abandoned.add(depth);
    this.watchedDepth = Math.max(this.watchedDepth, depth + 1);
    throw new MemoryMisuseError(
      `Stack frame ${depth} was closed while frame ${this.depth} is still open. Either a pop is missing, or two async ` +
        "functions each hold a frame across an await. Memory that must outlive an await belongs in an Arena or on the heap.",
    );
  }

  /** The memory is gone. A negative pointer makes every allocation fail, with no test on the fast path. */
  $lose(): void {
    this.$region.abandon();
    this.pointer = -1;
    this.saved.fill(-1);
    this.retained.length = 0;
  }

  private overflow(size: number): Error {
    if (this.$region.closed) return freedError("This stack");
    const remedy = this.memory.backing ? "create a larger stack" : "raise OFFHEAP_STACK_SIZE";
    return new OutOfMemoryError(
      `Out of stack space: ${grouped(size)} bytes requested, ${grouped(this.pointer)} free of ` +
        `${grouped(this.$region.size)}. Use memAlloc for large blocks, or ${remedy}.`,
    );
  }
}

/** Checks a size or count. The first test is the cheap one that almost every call passes. */
export function checkStackSize(size: number): number {
  return typeof size === "number" && (size & 0x7fffffff) === size ? size : checkSize(size, "The size");
}
