// The allocation methods that stacks and arenas share, on the `Allocator` protocol.

import { checkAlignment, checkSize, type Size } from "../ctype/checks.ts";
import { POINTER_SIZE } from "../ctype/scalars.ts";
import type { Memory } from "../memory/address.ts";
import { encodedSize } from "../memory/codecs.ts";
import type { Allocator } from "../memory/origin.ts";
import { putItems } from "../struct/arrays.ts";
import {
  type AccessLayout,
  accessFor,
  type InputOf,
  type Layout,
  sequenceSize,
  toLayout,
  ValueLayout,
} from "./layout.ts";
import { MemorySegment } from "./segment.ts";
import { type Charset, codecOf } from "./text.ts";

/** What allocates segments: an `Arena` or a `SegmentStack`. Structs can be allocated from it too. */
export interface SegmentAllocator extends Allocator {
  /** Allocates bytes, aligned to 8 or to `byteAlignment`. */
  allocate(byteSize: Size, byteAlignment?: number): MemorySegment;
  /** Allocates one value of a layout, or `count` of them. */
  allocate(layout: Layout, count?: Size): MemorySegment;
  /** Allocates a C string, by default in UTF-8. */
  allocateFrom(text: string, charset?: Charset): MemorySegment;
  /** Allocates a copy of the values in an array, or in memory of the layout's type. */
  allocateFrom<L extends AccessLayout>(layout: L, values: readonly InputOf<L>[] | Memory): MemorySegment;
  /** Allocates the values. What a struct's literal nests is placed in this allocator too. */
  allocateFrom<L extends AccessLayout>(layout: L, ...values: InputOf<L>[]): MemorySegment;
}

function reserve(allocator: Allocator, size: number, alignment: number): MemorySegment {
  const offset = allocator.$reserve(size, alignment);
  return new MemorySegment(allocator.$region, offset, size, false);
}

/** Implements `allocate`. The bytes are as the allocator gives them. */
export function allocate(allocator: Allocator, first: Size | Layout, second?: Size): MemorySegment {
  if (typeof first === "number" || typeof first === "bigint") {
    return reserve(
      allocator,
      checkSize(first, "The size"),
      second === undefined ? POINTER_SIZE : checkAlignment(second as number),
    );
  }
  const layout = toLayout(first);
  return reserve(
    allocator,
    second === undefined ? layout.byteSize : sequenceSize(layout, second),
    layout.byteAlignment,
  );
}

function allocateText(allocator: Allocator, text: string, charset: Charset | undefined): MemorySegment {
  const codec = codecOf(charset);
  const segment = reserve(allocator, encodedSize(codec, text, true), codec.unit);
  segment.setString(0, text, charset);
  return segment;
}

/** Implements `allocateFrom`. A value that does not fit gives the memory back. */
export function allocateFrom(allocator: Allocator, first: string | AccessLayout, rest: unknown[]): MemorySegment {
  if (typeof first === "string") return allocateText(allocator, first, rest[0] as Charset);
  const access = accessFor(first);
  const only = rest.length === 1 ? rest[0] : undefined;
  // Memory given for an address is what it points at, not a source of addresses.
  const copied = access.type === ValueLayout.ADDRESS.$type ? -1 : access.countOf(only);
  const values = copied >= 0 || Array.isArray(only) ? only : rest;
  const count = copied >= 0 ? copied : (values as unknown[]).length;
  const mark = allocator.$mark();
  const segment = allocate(allocator, first, count === 1 ? undefined : count);
  try {
    putItems(access, count, segment.$region, segment.$offset, values, allocator, "The value");
  } catch (error) {
    allocator.$rewind(mark);
    throw error;
  }
  return segment;
}
