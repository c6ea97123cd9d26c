// A region is a range of memory with an owner's lifetime: a heap block, a stack frame, or an ordinary array's bytes.
//
// offheap reads and writes it through `view`, which never reaches the program and does not know when the region ends.
// The program's typed arrays are over another ArrayBuffer, which is made on demand and emptied at the end.

import { type Pointer, toArrayBuffer } from "bun:ffi";
import { asInteger } from "../ctype/checks.ts";
import { SCALARS, type Scalar, type TypedArray } from "../ctype/scalars.ts";
import { Owner } from "../lifetime/owner.ts";
import { about, freedError, grouped, MemoryMisuseError } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { Origin } from "./origin.ts";
import { NO_WINDOW, WINDOWED_BYTES_MAX, type Window, windowAt, windowOver } from "./windows.ts";

/** The longest ArrayBuffer that Bun makes. */
export const VIEW_BYTES_MAX = 2 ** 32;

const SCRIPT_ORIGIN = new Origin("belongs to the garbage collector", "collected");

/** Lets a subclass add a private field to an object that it did not make. */
class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how the field reaches the object.
    return object;
  }
}

/** Links an ArrayBuffer to its region. A private field is invisible to users, and a WeakMap entry costs 150 ns. */
class Stamp extends Adopter {
  readonly #region: Region;

  constructor(buffer: ArrayBufferLike, region: Region) {
    super(buffer);
    this.#region = region;
  }

  static read(buffer: object): Region | undefined {
    return #region in buffer ? buffer.#region : undefined;
  }
}

type Deallocating = (address: number, offset: 0, size: number, block: number, deallocator: number) => ArrayBuffer;

/** Wraps a part of a counted block, and holds the block for as long as the buffer, or one that it is transferred to, lives. */
export function countedBuffer(block: number, address: number, size: number): ArrayBuffer {
  shim.counted_hold(block);
  return (toArrayBuffer as unknown as Deallocating)(address, 0, size, block, shim.counted_deallocator());
}

/**
 * It is an `Owner` by its prototype. The engine sizes an object for the fields that its base class's constructor sets,
 * so with `extends` every region would take two more allocations.
 */
export interface Region extends Owner {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor sets the owner's fields too.
export class Region {
  declare window: Window;
  /** The address of the view's offset 0. Every offset in a region counts from here. */
  declare readonly base: number;
  declare readonly address: number;
  declare size: number;
  declare readonly origin: Origin;
  /** The struct or buffer object whose `free()` frees this region. */
  declare holder: object | null;

  constructor(window: Window, base: number, address: number, size: number, origin: Origin) {
    this.epoch = 0;
    this.ties = undefined;
    this.window = window;
    this.base = base;
    this.address = address;
    this.size = size;
    this.origin = origin;
    this.holder = null;
  }

  /** Wraps native memory for typed arrays, which need no view. Anything else must `open()` it. */
  static unopened(address: number, size: number, origin: Origin): Region {
    return new Region(NO_WINDOW, address, address, checkViewSize(size), origin);
  }

  /** Wraps an ArrayBuffer that the program may see. */
  static over(buffer: ArrayBufferLike, size: number, origin: Origin): Region {
    const region = Region.unopened(shim.address_of(new Uint8Array(buffer)), size, origin);
    region.tie().buffers = [buffer as ArrayBuffer];
    new Stamp(buffer, region);
    return region;
  }

  /** Returns the region of an ArrayBuffer, if it has been given one. */
  static find(buffer: ArrayBufferLike): Region | undefined {
    return Stamp.read(buffer);
  }

  /** Returns the region of an ArrayBuffer that is not detached. */
  static of(buffer: ArrayBufferLike): Region {
    const found = Stamp.read(buffer);
    // A resizable ArrayBuffer keeps its address, but not its length.
    if (found?.origin === SCRIPT_ORIGIN && found.buffer === buffer) found.size = buffer.byteLength;
    return found ?? Region.over(buffer, buffer.byteLength, SCRIPT_ORIGIN);
  }

  get view(): DataView {
    return this.window.view;
  }

  /** The offset of the first byte. */
  get start(): number {
    return asInteger(this.address - this.base);
  }

  /** The ArrayBuffer of the whole region, if the program has been given one. */
  get buffer(): ArrayBuffer | undefined {
    return this.ties?.buffers?.[0];
  }

  open(): this {
    if (this.window !== NO_WINDOW) return this;
    const isOwn = this.origin.lifetime === "collected" && this.buffer !== undefined;
    this.window = windowOver(new DataView(isOwn ? (this.buffer as ArrayBuffer) : wrap(this, 0)), this.base, isOwn);
    return this;
  }

  /** Returns the error for a use of this region's memory after its end. */
  freedError(label: string): MemoryMisuseError {
    return about(label, (this.origin.freedError ?? freedError)(label));
  }

  /** Returns the region, unless it has ended. */
  live(): this {
    if (this.ended) throw this.freedError("This memory");
    return this;
  }

  /** False once the program has transferred or shrunk its own ArrayBuffer, so that the bytes before `end` are not all there. */
  reaches(end: number): boolean {
    return this.origin !== SCRIPT_ORIGIN || (this.buffer as ArrayBuffer).byteLength >= end;
  }

  contains(address: number, size: number): boolean {
    return address >= this.address && address + size <= this.address + this.size;
  }

  /** Returns a typed array at any offset. */
  typed<View extends TypedArray>(scalar: Scalar<View>, offset: number, length: number): View {
    const whole = this.origin.whole ?? this;
    if (whole !== this) return whole.typed(scalar, this.base + offset - whole.base, length);
    const start = offset - this.start;
    const skew = start % scalar.size;
    return new scalar.View(this.exposed(skew), start - skew, length);
  }

  /** Returns bytes for offheap's own use, which must not reach the program. */
  ownBytes(offset: number, size: number): Uint8Array {
    const { view } = this;
    return view instanceof DataView ? new Uint8Array(view.buffer, offset, size) : this.typed(SCALARS.u8, offset, size);
  }

  /** Returns the buffer for the program. A typed array must be aligned within its buffer, so a packed one needs a `skew`. */
  exposed(skew: number): ArrayBuffer {
    const ties = this.live().tie();
    let buffer = ties.buffers?.[skew];
    if (buffer === undefined) {
      buffer = wrap(this, skew);
      new Stamp(buffer, this);
      if (skew === 0 && ties.buffers === undefined) ties.buffers = [buffer];
      else ties.buffers = Object.assign(ties.buffers ?? [], { [skew]: buffer });
    } else if (buffer.detached) {
      if (this.origin !== SCRIPT_ORIGIN) delete ties.buffers?.[skew];
      throw transferredError("This memory");
    }
    return buffer;
  }

  release(): void {
    const { release, whole = this } = this.origin;
    // A stack's frames share its origin, and not its block.
    if (whole === this) release?.(this.address, this);
  }
}

Object.setPrototypeOf(Region.prototype, Owner.prototype);

function wrap({ origin, base, address: first, size: whole }: Region, skew: number): ArrayBuffer {
  // toArrayBuffer refuses a length of 0, so an empty region claims one byte that no view covers.
  const size = Math.max(whole - skew, 1);
  return origin.isCounted ? countedBuffer(base, first + skew, size) : toArrayBuffer((first + skew) as Pointer, 0, size);
}

const largeRegion = (address: number, size: number, origin: Origin): Region =>
  Region.unopened(address, size, origin).open();

/** Wraps native memory. */
export const regionAt = (address: number, size: number, origin: Origin): Region => {
  if (size > WINDOWED_BYTES_MAX) return largeRegion(address, size, origin);
  const window = windowAt(address);
  return new Region(window, window.base, address, size, origin);
};

export function transferredError(label: string): MemoryMisuseError {
  return new MemoryMisuseError(
    `${label} had its ArrayBuffer transferred, as postMessage and a byte stream's enqueue do, so its typed arrays are ` +
      "empty. Transfer a copy: array.slice().",
  );
}

export function checkViewSize(size: number): number {
  if (size <= VIEW_BYTES_MAX) return size;
  throw new RangeError(
    `A buffer of ${grouped(size)} bytes is longer than Bun's limit of ${grouped(VIEW_BYTES_MAX)}. Use raw addresses for larger blocks.`,
  );
}
