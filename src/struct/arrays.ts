// Inline arrays, including `char` arrays, which hold text.

import type { ArrayType } from "../ctype/types.ts";
import { type Memory, spanOf } from "../memory/address.ts";
import { checkWrite, copyPlacements, copyWithPointers, repeatedPointerOffsets } from "../memory/copies.ts";
import { foreignRegion } from "../memory/heap.ts";
import type { Allocator } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";
import { grouped } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { Access, notAnArray, tooMany } from "./access.ts";
import { ScalarAccess } from "./scalars.ts";
import { isText, putText, textSize } from "./text.ts";

/** Returns the number of items in a value for an array, with a text's terminator. Throws unless they fit. */
function measure(item: Access, length: number, value: unknown, label: string): number {
  const isString = isText(item, value);
  const count = isString ? textSize(value, label) : Array.isArray(value) ? value.length : item.countOf(value);
  if (count < 0) throw notAnArray(item, label, value);
  if (count > length) throw tooMany(label, count, length, isString ? "bytes with the terminator" : "elements");
  return count;
}

/** Writes an array of `length` items. As in a C initializer, those that the value leaves out become zero. */
export function putItems(
  item: Access,
  length: number,
  region: Region,
  offset: number,
  value: unknown,
  placer: Allocator,
  label: string,
): void {
  const count = measure(item, length, value, label);
  if (typeof value === "string") {
    putText(region, offset, value, count);
  } else if (Array.isArray(value)) {
    item.putEach(region, offset, value, placer, label);
  } else if (count > 0 && ArrayBuffer.isView(value)) {
    checkWrite(region, offset + count * item.size);
    shim.copy_view(value, region.base + offset, count * item.size);
  } else {
    const source = spanOf(value as Memory, label);
    copyWithPointers(source.region, source.offset, region, offset, source.size, repeatedPointerOffsets(item, count));
    copyPlacements(region, offset, source.size, placer);
  }
  if (count < length) item.reset(region, offset + count * item.size, length - count);
}

export class ArrayAccess extends Access<ArrayType> {
  readonly pointerOffsets: readonly number[];
  readonly arrayForms = "an array of arrays";
  readonly isChecked: boolean;
  readonly hasPresets: boolean;
  readonly needsZero: boolean;

  constructor(
    type: ArrayType,
    readonly item: Access,
  ) {
    super(type);
    this.pointerOffsets = repeatedPointerOffsets(item, type.length);
    this.isChecked = item.isChecked;
    this.hasPresets = item.hasPresets;
    this.needsZero = item.needsZero;
  }

  get(region: Region, offset: number, label: string): unknown {
    if (this.traits.get) return this.traits.get(region, offset);
    if (this.type.length === 0 && isText(this.item, "")) {
      throw new TypeError(
        `${label} is a flexible array, so its length is unknown. Declare it as array("char", 0, { count: "member" }), or ` +
          "read it with memUTF8 at its offset.",
      );
    }
    return this.item.many(region, offset, this.type.length, label);
  }

  /** Reads the `count` items that another member says are in use. */
  read(region: Region, offset: number, count: number, label: string): unknown {
    const { item, type } = this;
    if (type.length > 0) return item.many(region, offset, Math.min(count, type.length), label);
    const tail = this.flexible(region, offset, count, label);
    return item.many(tail, region.base + offset - tail.base, count, label);
  }

  /** Writes a flexible array, whose room is what its count says. */
  setFlexible(region: Region, offset: number, count: number, value: unknown, label: string): void {
    const tail = this.flexible(region, offset, count, label);
    const sized = new ArrayAccess({ ...this.type, length: count, size: count * this.item.size }, this.item);
    sized.set(tail, region.base + offset - tail.base, value, label);
  }

  /** Returns the number of items that a value gives the count. */
  lengthOf(value: unknown, label: string): number {
    return measure(this.item, this.type.length, value, label) - (typeof value === "string" ? 1 : 0);
  }

  put(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void {
    putItems(this.item, this.type.length, region, offset, value, placer, label);
  }

  override set(region: Region, offset: number, value: unknown, label: string): void {
    const { item } = this;
    if (!(item instanceof ScalarAccess)) {
      super.set(region, offset, value, label);
      return;
    }
    // Once they have been checked, nothing can fail. They place nothing, so they need no allocator.
    if (Array.isArray(value)) item.checkEach(value, label);
    this.put(region, offset, value, undefined as never, label);
  }

  many(region: Region, offset: number, count: number, label: string): unknown[] {
    return Array.from({ length: count }, (_, row) => this.get(region, offset + row * this.size, label));
  }

  countOf(): number {
    return -1;
  }

  validate(region: Region, offset: number, label: string): void {
    this.item.validateEach(region, offset, this.type.length, label);
  }

  reset(region: Region, offset: number, count: number): void {
    this.item.reset(region, offset, count * this.type.length);
  }

  /** Returns a region that holds a flexible array's items. */
  private flexible(region: Region, offset: number, count: number, label: string): Region {
    const [address, size] = [region.base + offset, count * this.item.size];
    if (region.contains(address, size)) return region;
    if (region.origin.lifetime === "unknown") return foreignRegion(address, size);
    const room = Math.floor((region.address + region.size - address) / this.item.size);
    throw new RangeError(`${label} has room for ${grouped(room)} elements, but its count says ${grouped(count)}.`);
  }
}
