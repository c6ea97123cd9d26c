// The base of the arrays whose elements are not numbers: pointer buffers and struct buffers.

import { NativeView } from "./native-view.ts";
import type { Region } from "./region.ts";

export abstract class NativeBuffer<Item> extends NativeView implements Iterable<Item> {
  declare readonly $count: number;

  /** The bytes of one element. */
  abstract get $stride(): number;

  /** Returns a buffer of the same kind over other memory. */
  abstract $over(region: Region, offset: number, count: number): this;

  /** Returns the element at an index. Throws `RangeError` outside the buffer. */
  abstract get(index: number): Item;

  /** The number of elements. */
  get length(): number {
    return this.$count;
  }

  get $size(): number {
    return this.$count * this.$stride;
  }

  *[Symbol.iterator](): IterableIterator<Item> {
    for (let index = 0; index < this.$count; index++) yield this.get(index);
  }
}
