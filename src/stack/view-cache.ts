// Remembers a stack's typed arrays. Code that runs again gets the same offsets again, and making a view costs 40 ns.

import { ELEMENT_TYPE_COUNT, type ElementType, type TypedArray } from "../memory/elements.ts";
import type { Region } from "../memory/region.ts";

const SLOT_BITS = 7;
const SLOT_COUNT = ELEMENT_TYPE_COUNT << SLOT_BITS;
const HASH_MULTIPLIER = 0x9e3779b1 | 0;

export class ViewCache {
  declare private readonly region: Region;
  /** Each slot's offset and length. Asking the view itself would be slow, since the views are of many classes. */
  declare private readonly keys: Int32Array;
  declare private readonly views: (TypedArray | null)[];

  constructor(region: Region) {
    this.region = region;
    this.keys = new Int32Array(SLOT_COUNT * 2).fill(-1);
    this.views = new Array<TypedArray | null>(SLOT_COUNT).fill(null);
  }

  get<View extends TypedArray>(type: ElementType<View>, offset: number, length: number): View {
    const slot = (type.index << SLOT_BITS) | (Math.imul(offset + length, HASH_MULTIPLIER) >>> (32 - SLOT_BITS));
    if (this.keys[slot * 2] === offset && this.keys[slot * 2 + 1] === length) return this.views[slot] as View;
    return this.fill(slot, type, offset, length);
  }

  private fill<View extends TypedArray>(slot: number, type: ElementType<View>, offset: number, length: number): View {
    const view = this.region.typed(type, offset, length);
    this.keys[slot * 2] = offset < 2 ** 31 ? offset : -1;
    this.keys[slot * 2 + 1] = length < 2 ** 31 ? length : -1;
    this.views[slot] = view;
    return view;
  }
}
