// Typed arrays and pointer buffers on the heap.

import { checkProduct, checkSize, type Size } from "../ctype/checks.ts";
import { isTypedArray, POINTER_SIZE, type Scalar, type TypedArray, type TypedArrayClass } from "../ctype/scalars.ts";
import { MemoryMisuseError, wrongType } from "../native/errors.ts";
import { addressOf, type Memory, regionOf } from "./address.ts";
import { BYTE, CHAR, CLONG, DOUBLE, FLOAT, INT, LONG, SHORT, UINT, ULONG } from "./elements.ts";
import { allocateAlignedRegion, allocateRegion, freeRegion, isForeign, resizeRegion } from "./heap.ts";
import { nmemAlignedFree } from "./heap-raw.ts";
import { asHolder, NativeView } from "./native-view.ts";
import { PointerBuffer } from "./pointer-buffer.ts";
import { Region } from "./region.ts";
import { Subclasses } from "./subclasses.ts";

/** A typed array on the heap. Free it with `memFree`, or declare it with `using`. */
export type HeapBuffer<View extends TypedArray> = View & Disposable;

const heapClasses = new Subclasses({
  [Symbol.dispose](this: TypedArray): void {
    if (!Region.find(this.buffer)?.ended) memFree(this);
  },
});

/** Returns the disposable typed array that covers a whole block. */
export function heapBuffer<View extends TypedArray>(View: TypedArrayClass<View>, region: Region): HeapBuffer<View> {
  const Heap = heapClasses.of(View);
  return new Heap(region.exposed(0), 0, region.size / View.BYTES_PER_ELEMENT) as HeapBuffer<View>;
}

function family<View extends TypedArray>(type: Scalar<View>, zeroed: boolean): (count: Size) => HeapBuffer<View> {
  return (count) => heapBuffer(type.View, allocateRegion(checkProduct(count, type.size), zeroed));
}

function pointerBlock(region: Region): PointerBuffer {
  return asHolder(new PointerBuffer(region.open(), 0, region.size / POINTER_SIZE));
}

/** Allocates bytes that are not initialized. Free them with `memFree` or `using`. Throws `OutOfMemoryError`. */
export function memAlloc(size: Size): HeapBuffer<Uint8Array> {
  return heapBuffer(BYTE.View, allocateRegion(size, false));
}

/** Allocates `count * size` zeroed bytes. Free them with `memFree` or `using`. Throws `OutOfMemoryError`. */
export function memCalloc(count: Size, size: Size = 1): HeapBuffer<Uint8Array> {
  return heapBuffer(BYTE.View, allocateRegion(checkProduct(count, checkSize(size, "The size")), true));
}

/** Like `memAlloc`, at an address that is a multiple of `alignment`, a power of two. */
export function memAlignedAlloc(alignment: number, size: Size): HeapBuffer<Uint8Array> {
  return heapBuffer(BYTE.View, allocateAlignedRegion(alignment, size));
}

/** `memAlloc` for `count` 16-bit integers. */
export const memAllocShort = family(SHORT, false);
/** `memAlloc` for `count` unsigned 16-bit integers. */
export const memAllocChar = family(CHAR, false);
/** `memAlloc` for `count` 32-bit integers. */
export const memAllocInt = family(INT, false);
/** `memAlloc` for `count` unsigned 32-bit integers. */
export const memAllocUInt = family(UINT, false);
/** `memAlloc` for `count` 64-bit integers. */
export const memAllocLong = family(LONG, false);
/** `memAlloc` for `count` unsigned 64-bit integers. */
export const memAllocULong = family(ULONG, false);
/** `memAlloc` for `count` C `long`s. */
export const memAllocCLong = family(CLONG, false);
/** `memAlloc` for `count` floats. */
export const memAllocFloat = family(FLOAT, false);
/** `memAlloc` for `count` doubles. */
export const memAllocDouble = family(DOUBLE, false);

/** `memAlloc` for `count` pointers. */
export function memAllocPointer(count: Size): PointerBuffer {
  return pointerBlock(allocateRegion(checkProduct(count, POINTER_SIZE), false));
}

/** `memCalloc` for `count` 16-bit integers. */
export const memCallocShort = family(SHORT, true);
/** `memCalloc` for `count` unsigned 16-bit integers. */
export const memCallocChar = family(CHAR, true);
/** `memCalloc` for `count` 32-bit integers. */
export const memCallocInt = family(INT, true);
/** `memCalloc` for `count` unsigned 32-bit integers. */
export const memCallocUInt = family(UINT, true);
/** `memCalloc` for `count` 64-bit integers. */
export const memCallocLong = family(LONG, true);
/** `memCalloc` for `count` unsigned 64-bit integers. */
export const memCallocULong = family(ULONG, true);
/** `memCalloc` for `count` C `long`s. */
export const memCallocCLong = family(CLONG, true);
/** `memCalloc` for `count` floats. */
export const memCallocFloat = family(FLOAT, true);
/** `memCalloc` for `count` doubles. */
export const memCallocDouble = family(DOUBLE, true);

/** `memCalloc` for `count` pointers. */
export function memCallocPointer(count: Size): PointerBuffer {
  return pointerBlock(allocateRegion(checkProduct(count, POINTER_SIZE), true));
}

/** An empty view may be a detached one, whose offset reads as 0. */
function isFromStart(view: ArrayBufferView): boolean {
  return view.byteOffset === 0 && view.byteLength > 0;
}

/** Returns the region of a buffer that starts at its block, as a buffer to free or resize must. */
export function blockOf(memory: Memory): Region {
  if (!ArrayBuffer.isView(memory) && !(memory instanceof NativeView)) {
    throw wrongType("The buffer", "a typed array, a PointerBuffer or a struct", memory);
  }
  const buffer = memory instanceof NativeView ? undefined : memory.buffer;
  const known = buffer ? Region.find(buffer) : (memory as NativeView).$region;
  if (known?.ended) return known;
  // The buffer that was allocated, which is the usual case, needs no call for its address.
  if (buffer && known?.buffer === buffer && known.holder === null && isFromStart(memory as ArrayBufferView))
    return known;
  const address = addressOf(memory, "The buffer");
  const region = known ?? regionOf(memory, address);
  // A struct's first member starts at the block too, but freeing it is a mistake.
  const isPart =
    memory instanceof NativeView
      ? region.holder !== memory
      : address !== region.address || (region.holder !== null && memory.byteLength !== region.size);
  if (region.origin.free && isPart) {
    throw new MemoryMisuseError("This buffer is a part of a block. Pass the buffer that was allocated.");
  }
  return region;
}

/**
 * Frees a heap buffer or struct and empties every view of it. Null is ignored. A view of a raw address is freed on the
 * caller's word. Any other memory, and a second free, throws `MemoryMisuseError`.
 */
export function memFree(memory: ArrayBufferView | NativeView | null | undefined): void {
  if (memory !== null && memory !== undefined) freeRegion(blockOf(memory));
}

/** Frees a buffer from `memAlignedAlloc`, as `memFree` does. A view of a raw address must be of an aligned block. */
export function memAlignedFree(memory: ArrayBufferView | null | undefined): void {
  if (memory === null || memory === undefined) return;
  const region = blockOf(memory);
  freeRegion(region, isForeign(region) && !region.ended ? nmemAlignedFree : undefined);
}

/** Returns the built-in class of a typed array, such as `Uint8Array` for a `Buffer`. */
function builtInClass(view: TypedArray): TypedArrayClass {
  return globalThis[view[Symbol.toStringTag]] as TypedArrayClass;
}

/**
 * Resizes a heap buffer to `count` elements, keeping its contents, and empties the old buffer. Null allocates bytes.
 * After an `OutOfMemoryError` the old buffer is still valid.
 */
export function memRealloc(buffer: null | undefined, count: Size): HeapBuffer<Uint8Array>;
export function memRealloc(buffer: PointerBuffer, count: Size): PointerBuffer;
export function memRealloc<View extends TypedArray>(buffer: View, count: Size): HeapBuffer<View>;
export function memRealloc(buffer: Uint8Array | null | undefined, count: Size): HeapBuffer<Uint8Array>;
export function memRealloc(buffer: TypedArray | PointerBuffer | null | undefined, count: Size): Memory {
  if (buffer === null || buffer === undefined) return memAlloc(count);
  if (buffer instanceof PointerBuffer) {
    return pointerBlock(resizeRegion(blockOf(buffer), checkProduct(count, POINTER_SIZE)));
  }
  if (!isTypedArray(buffer)) throw wrongType("The buffer", "a typed array or a PointerBuffer", buffer);
  return heapBuffer(builtInClass(buffer), resizeRegion(blockOf(buffer), checkProduct(count, buffer.BYTES_PER_ELEMENT)));
}
