// Heap blocks as regions: allocating, resizing and freeing them with their ownership checked.

import { asInteger, checkAddress, checkSize, type Size } from "../ctype/checks.ts";
import { MemoryMisuseError, outOfMemory } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { heap } from "./allocator.ts";
import { checkWrite } from "./copies.ts";
import { nmemAlignedAllocChecked, nmemAlignedFree, nmemAllocChecked, nmemCallocChecked, nmemFree } from "./heap-raw.ts";
import { Origin } from "./origin.ts";
import { checkViewSize, Region, regionAt, VIEW_BYTES_MAX } from "./region.ts";
import { succeed } from "./targets.ts";
import { mayOpenWindow, rawWindow, SPARSE_BYTES, VIEWED_BYTES_MAX, WINDOWED_BYTES_MAX } from "./windows.ts";

/** What `malloc` gives every block that is large enough to need it. */
export const MALLOC_ALIGNMENT = 8;

export const HEAP_ORIGIN = new Origin("is on the heap", "explicit", { free: nmemFree });
const ALIGNED_ORIGIN = new Origin("is an aligned block", "explicit", { free: nmemAlignedFree });
export const FOREIGN_ORIGIN = new Origin("was wrapped by address", "unknown", { free: nmemFree });

const NESTED = "belongs to the struct that points at it";
const NESTED_ORIGIN = new Origin(NESTED, "explicit", { release: nmemFree });
const NESTED_ALIGNED_ORIGIN = new Origin(NESTED, "explicit", { release: nmemAlignedFree });

/** Checks that a block can be wrapped before it is allocated, so that the error leaks nothing. */
function checkWrappable(size: number): number {
  // A size that no heap can supply is reported as that.
  if (size > VIEW_BYTES_MAX) nmemFree(nmemAllocChecked(size));
  return checkViewSize(size);
}

/** Allocates a block for a typed array. */
export function allocateRegion(given: Size, zeroed: boolean): Region {
  const size = checkWrappable(checkSize(given, "The size"));
  return Region.unopened(zeroed ? nmemCallocChecked(1, size) : nmemAllocChecked(size), size, HEAP_ORIGIN);
}

export function allocateAlignedRegion(alignment: number, given: Size): Region {
  const size = checkWrappable(checkSize(given, "The size"));
  return Region.unopened(nmemAlignedAllocChecked(alignment, size), size, ALIGNED_ORIGIN);
}

const allocateFor = (alignment: number, size: number, plain: Origin, aligned: Origin, wrap = regionAt): Region => {
  if (size > VIEW_BYTES_MAX) checkWrappable(size);
  const isPlain = alignment <= MALLOC_ALIGNMENT;
  const address = isPlain ? heap.malloc(size) : heap.alignedAlloc(alignment, size);
  if (address === 0) throw outOfMemory("the heap", size);
  return wrap(address, size, isPlain ? plain : aligned);
};

/** Allocates a block for structs of a valid size and alignment, with the plain allocator where that is enough. */
export const allocateRegionFor = (alignment: number, size: number): Region =>
  allocateFor(alignment, size, HEAP_ORIGIN, ALIGNED_ORIGIN);

/** Allocates a block that is freed with `parent`. */
export function allocateNestedRegion(parent: Region, alignment: number, size: number): Region {
  return parent.adopt(allocateFor(alignment, size, NESTED_ORIGIN, NESTED_ALIGNED_ORIGIN));
}

/** The bytes of the live structs that are too large for a window, and have a view of their own. */
let ownViewBytes = 0;

/** Allocates a block for one struct. Once large ones have used up the views' budget, the next has none. */
export function allocateStructRegion(alignment: number, size: number): Region {
  if (size <= SPARSE_BYTES) return allocateRegionFor(alignment, size);
  return allocateFor(alignment, size, HEAP_ORIGIN, ALIGNED_ORIGIN, (address, _, origin) => {
    const isWindowed = size <= WINDOWED_BYTES_MAX;
    if (isWindowed ? !mayOpenWindow(address) : ownViewBytes >= VIEWED_BYTES_MAX)
      return new Region(rawWindow(address), address, address, size, origin);
    const region = regionAt(address, size, origin);
    if (isWindowed) return region;
    ownViewBytes += size;
    region.onEnd(() => {
      ownViewBytes -= size;
    });
    return region;
  });
}

/** Wraps memory that the caller vouches for. */
export const foreignRegion = (address: unknown, size: number): Region =>
  regionAt(checkAddress(address), size, FOREIGN_ORIGIN);

/** The same, for a typed array. */
export function unopenedForeignRegion(address: unknown, size: number): Region {
  return Region.unopened(checkAddress(address), size, FOREIGN_ORIGIN);
}

export function isForeign(region: Region): boolean {
  return region.origin === FOREIGN_ORIGIN;
}

function freeFunction(region: Region): (address: number) => void {
  if (region.ended) throw new MemoryMisuseError("This memory has already been freed.");
  const { free, description } = region.origin;
  if (free === undefined) throw new MemoryMisuseError(`This memory ${description}, so it cannot be freed or resized.`);
  return free;
}

export function freeRegion(region: Region, free: (address: number) => void = freeFunction(region)): void {
  if (free === nmemFree || free === nmemAlignedFree) heap.checkFree(region.address);
  region.end();
  free(region.address);
}

/** Throws if a pending call or Bun's I/O is using a block. A move cannot be taken back, so this cannot wait for the end. */
export function checkMovable(region: Region): void {
  region.checkUnused();
  if (!region.mayBePinned()) return;
  throw new MemoryMisuseError("An asynchronous operation is still using this memory. Await it before the resize.");
}

/** Returns the resized block and ends the old region. On failure the old region is untouched. */
export function resizeRegion(region: Region, size: number): Region {
  if (freeFunction(region) !== nmemFree) {
    throw new MemoryMisuseError(`This memory ${region.origin.description}, so memRealloc cannot resize it.`);
  }
  checkWrappable(size);
  checkMovable(region);
  const address = heap.realloc(region.address, size);
  if (address === 0) throw outOfMemory("the heap", size);
  return succeed(region, Region.unopened(address, size, HEAP_ORIGIN));
}

/** Zeroes a range. Stores beat a call for the few bytes of a typical out-parameter. */
export function zeroRange(region: Region, offset: number, size: number): void {
  if (size > 64 || (size & 3) !== 0) {
    checkWrite(region, offset + size);
    shim.fill(region.base + offset, 0, size);
    return;
  }
  for (let at = 0; at < size; at += 4) region.view.setInt32(asInteger(offset + at), 0, true);
}
