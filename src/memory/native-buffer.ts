// The base of the arrays whose elements are not numbers: pointer buffers and struct buffers.

import { NativeView } from "./native-view.ts";
import type { Region } from "./region.ts";

/** An iterator object, because a generator takes three times as long for each element. */
export class Items<Item> extends Iterator<Item> {
  declare readonly buffer: NativeBuffer<Item>;
  declare index: number;

  constructor(buffer: NativeBuffer<Item>) {
    super();
    this.buffer = buffer;
    this.index = 0;
  }

  next(): IteratorResult<Item, undefined> {
    const done = this.index >= this.buffer.$count;
    return { value: done ? undefined : this.buffer.get(this.index++), done } as IteratorResult<Item, undefined>;
  }
}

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

  [Symbol.iterator](): IterableIterator<Item> {
    return new Items(this);
  }
}
