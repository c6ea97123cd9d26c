// The one stack implementation: a pointer that moves down through a region, and frames that restore it.

import type { Pointer } from "bun:ffi";
import { asInteger, checkRange, checkSize, lowBitsOf } from "../ctype/checks.ts";
import type { Cleanup } from "../lifetime/owner.ts";
import { resources } from "../lifetime/watch.ts";
import type { Frames, Item, Placement } from "../memory/origin.ts";
import { Region, transferredError } from "../memory/region.ts";
import { freedError, grouped, MemoryMisuseError, OutOfMemoryError } from "../native/errors.ts";
import { Frame } from "./frame.ts";
import type { StackMemory } from "./memory.ts";
import { isOverflowing } from "./room.ts";

const DEPTH_MAX = 65_536;
/** A thread's frames exist up to this depth from the start, so that the JIT can leave out the code that adds one. */
const READY_DEPTH = 16;

const AWAIT_REMEDY =
  "Memory that must outlive an await belongs in an Arena, on the heap, or on a stack of its own: using stack = MemoryStack.create().";

const AWAIT_WARNING =
  "[offheap] Two frames of this thread's stack are open across an await. If two async functions hold them, one can " +
  `pop the other's: its structs then throw, but its typed arrays show other data. ${AWAIT_REMEDY}`;

let hasWarned = false;

/** The first frame of each of this thread's own stacks. Only these stacks push quickly. */
const threadFrames: Frame[] = [];

/** Makes each frame's next push take the slow path, which tells `resources.watcher` and stays slow while there is one. */
export function reportPushes(): void {
  for (let frame of threadFrames as (Frame | null)[])
    for (; frame !== null; frame = frame.child) frame.quickChild = null;
}

export class StackCore implements Frames, Disposable {
  /**
   * Closes the frame that is on top at the `using` declaration. With no frame open, it frees a created stack.
   * It is a property that follows the top frame, because `using` takes 50 ns to call a getter once a program has many
   * kinds of disposable.
   */
  declare [Symbol.dispose]: () => void;
  /** The frame that a push opens. Holding it, and not the top frame, spares each push a load that others wait for. */
  declare private next: Frame;
  declare private pointer: number;
  /** The lowest offset to allocate at. */
  declare private readonly floor: number;
  /** The low bits of the base address: alignment is of the address, not the offset. */
  declare private readonly skew: number;
  declare readonly $memory: StackMemory;
  /** The memory's region and the epoch in which it is the stack's. */
  declare protected readonly whole: Region;
  declare private readonly epoch: number;
  /** While a borrowed stack has a frame open, this ends its frames with the memory. */
  declare private link: Cleanup | undefined;
  declare private isCheckDue: boolean;

  constructor(memory: StackMemory) {
    const { region, start, size, origin } = memory;
    origin.stack = this;
    origin.whole = region;
    this.$memory = memory;
    this.whole = region;
    this.epoch = region.epoch;
    this.floor = start;
    this.pointer = asInteger(start + size);
    this.skew = lowBitsOf(region.base);
    this.link = undefined;
    this.isCheckDue = false;
    this.next = this.newFrame(new Frame(null, region));
    this[Symbol.dispose] = this.next.outerCloser;
    if (memory.kind === "thread") this.makeReady();
  }

  /** Opens a frame. Close it with `pop()`, or declare the result with `using`. */
  push(): this {
    const frame = this.next;
    const next = frame.quickChild ?? this.pushSlowly();
    const closer = frame.closer;
    frame.saved = this.pointer;
    this.next = next;
    this[Symbol.dispose] = closer;
    return this;
  }

  /** Closes the top frame, which releases all that was allocated in it. Throws `MemoryMisuseError` if none is open. */
  pop(): this {
    const top = this.$top;
    if (top.quickCloser !== null && !top.region.isTied) this.$leave(top);
    else this.popSlowly();
    return this;
  }

  /** The same as `pop()`. */
  close(): void {
    this.pop();
  }

  /** Frees a stack from `create()` or `create(size)`, and empties its buffers. No frame may be open. */
  free(): void {
    if (this.$memory.kind !== "owned")
      throw new MemoryMisuseError("This stack does not own its memory, so it cannot be freed.");
    const { depth } = this.$top;
    if (depth > 0) throw new MemoryMisuseError(`This stack still has ${depth} open frames. Pop them first.`);
    if (this.whole.ended) throw new MemoryMisuseError("This stack has already been freed.");
    this.whole.end();
  }

  /** Returns the lowest address of the stack's memory. The stack grows down towards it. */
  getAddress(): Pointer {
    return (this.liveBase() + this.floor) as Pointer;
  }

  /** Returns the stack's capacity in bytes. */
  getSize(): number {
    return this.$memory.size;
  }

  /** Returns the number of open frames. */
  getFrameIndex(): number {
    return this.$top.depth;
  }

  /** Returns the stack pointer: the offset of the latest allocation, and so the number of free bytes. */
  getPointer(): number {
    return this.pointer - this.floor;
  }

  /** Returns the address at the stack pointer. */
  getPointerAddress(): Pointer {
    return (this.liveBase() + this.pointer) as Pointer;
  }

  /** Moves the stack pointer. Raising it releases memory that may still be in use. */
  setPointer(pointer: number): void {
    this.liveBase();
    this.$rewind(asInteger(this.floor + checkRange(pointer, 0, this.getSize(), "The stack pointer")));
  }

  get $region(): Region {
    return this.next.outerRegion;
  }

  get $top(): Frame {
    return this.next.parent;
  }

  get $isLive(): boolean {
    return this.whole.epoch === this.epoch;
  }

  $reserve(size: number, alignment: number): number {
    const start = this.pointer - size;
    const offset = start - ((start + this.skew) & (alignment - 1));
    if (offset < this.floor || this.whole.epoch !== this.epoch) throw this.overflow(size);
    this.pointer = offset;
    return offset;
  }

  $mark(): number {
    return this.pointer;
  }

  $rewind(mark: number): void {
    this.pointer = mark;
    this.$top.forgetPlacements(mark);
  }

  $leave(top: Frame): void {
    const { saved, outerCloser, region } = top;
    this.pointer = saved;
    this.next = top;
    this[Symbol.dispose] = outerCloser;
    region.renewUntied();
  }

  $close(frame: Frame): void {
    if (frame === this.$top) this.popSlowly();
    // The pops of the frames above have overflowed JavaScript's stack. Refusing would make every outer pop fail too.
    else if (frame.depth < this.$top.depth && isOverflowing()) while (frame.depth <= this.$top.depth) this.popSlowly();
    else throw this.closedOutOfOrder(frame);
  }

  $closeWithoutFrame(): void {
    const { kind } = this.$memory;
    if (kind === "thread")
      throw new MemoryMisuseError("`using` needs a frame to close. Use stackPush(), not stackGet().");
    if (kind === "owned" && !this.whole.ended) this.free();
  }

  $regionAt(address: number): Region {
    return this.frameAt(address - this.whole.base).region;
  }

  $isInTopFrame(address: number): boolean {
    const offset = address - this.whole.base;
    return offset >= this.pointer && offset < this.$top.saved;
  }

  $notePlacement(offset: number, item: Item, count: number): void {
    this.next.parent.notePlacement(offset, item, count);
  }

  $placementAt(address: number): Placement | undefined {
    const offset = address - this.whole.base;
    return this.frameAt(offset).placementAt(offset);
  }

  /** Memory below the pointer belongs to no frame. */
  private frameAt(offset: number): Frame {
    let frame = this.$top;
    while (frame.depth > 0 && (offset >= frame.saved || offset < this.pointer)) frame = frame.parent;
    return frame;
  }

  private liveBase(): number {
    if (this.$isLive) return this.whole.base;
    throw freedError("This stack");
  }

  private newFrame(parent: Frame): Frame {
    const { region, start, size, origin } = this.$memory;
    if (parent.depth > 0) parent.makeCloser();
    parent.child = new Frame(parent, new Region(region.window, region.base, region.base + start, size, origin));
    return parent.child;
  }

  private makeReady(): void {
    threadFrames.push(this.next);
    for (let frame = this.next; frame.depth < READY_DEPTH; frame = frame.child as Frame) {
      const child = this.newFrame(frame);
      if (frame.depth !== 2 && resources.watcher === undefined) frame.quickChild = child;
    }
  }

  /** Returns the frame that follows the one being opened. */
  private pushSlowly(): Frame {
    const frame = this.next;
    const { kind } = this.$memory;
    if (frame.depth > DEPTH_MAX) {
      throw new OutOfMemoryError(
        `The stack has ${grouped(DEPTH_MAX)} open frames, which is its limit. Is a pop missing?`,
      );
    }
    if (kind === "borrowed" && this.$isLive && !this.whole.reaches(this.pointer)) throw transferredError("This stack");
    const child = frame.child ?? this.newFrame(frame);
    resources.watcher?.pushing(this);
    if (kind === "borrowed" && frame.depth === 1) {
      frame.quickCloser = null;
      if (this.$isLive) this.link = this.whole.onEnd(() => this.endFrames());
    } else if (kind === "thread") {
      if (resources.watcher === undefined) frame.quickChild = child;
      if (frame.depth === 2 && !this.isCheckDue) queueMicrotask(() => this.checkAcrossAwait(frame));
      this.isCheckDue ||= frame.depth === 2;
    }
    return child;
  }

  /** Runs when no code of the program is running, so each frame that is open is held across an await. */
  private checkAcrossAwait(second: Frame): void {
    if (hasWarned) return;
    if (this.$top.depth < 2) {
      this.isCheckDue = false;
      second.quickChild = null;
      return;
    }
    hasWarned = true;
    // A program that is ending has missed its pops instead.
    setImmediate(() => console.warn(AWAIT_WARNING)).unref();
  }

  private endFrames(): void {
    for (let frame = this.$top; frame.depth > 0; frame = frame.parent) frame.region.renew();
  }

  private popSlowly(): void {
    if (this.$top.depth === 0) {
      throw new MemoryMisuseError("The stack was popped with no frame open. Match each pop with a push.");
    }
    do {
      const frame = this.$top;
      frame.region.renew();
      frame.abandoned = false;
      frame.quickCloser = frame.closer;
      if (frame.depth === 1) this.link?.cancel();
      this.$leave(frame);
    } while (this.$top.abandoned);
  }

  private closedOutOfOrder(frame: Frame): MemoryMisuseError {
    if (frame.depth > this.$top.depth) {
      return new MemoryMisuseError("This stack frame has already been popped. Do not pop a frame that `using` closes.");
    }
    frame.abandoned = true;
    (frame.child as Frame).quickCloser = null;
    return new MemoryMisuseError(
      `Stack frame ${frame.depth} was closed while frame ${this.$top.depth} is still open. Either a pop is missing, or two async ` +
        `functions each hold a frame across an await. ${AWAIT_REMEDY}`,
    );
  }

  private overflow(size: number): Error {
    if (!this.$isLive) return freedError("This stack");
    const remedy = this.$memory.kind === "thread" ? "raise OFFHEAP_STACK_SIZE" : "create a larger stack";
    return new OutOfMemoryError(
      `Out of stack space: ${grouped(size)} bytes requested, ${grouped(this.getPointer())} free of ` +
        `${grouped(this.getSize())}. Use memAlloc for large blocks, or ${remedy}.`,
    );
  }
}

/** Checks a size or count. The first test is the cheap one that almost every call passes. */
export const checkStackSize = (size: unknown): number => {
  return typeof size === "number" && (size & 0x7fffffff) === size ? size | 0 : checkSize(size, "The size");
};
