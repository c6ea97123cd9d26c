// What the pointers in a piece of memory keep alive, by each pointer's place.

import { POINTER_SIZE } from "../ctype/scalars.ts";

export class Slots<Value> extends Map<number, Value> {
  /** Until a pointer lies in a packed struct, only every eighth place needs a look. */
  #step = POINTER_SIZE;
  /** The pointers in memory that may outlast this thread which hold this memory. */
  anchors = 0;

  override set(place: number, value: Value): this {
    if (place % POINTER_SIZE !== 0) this.#step = 1;
    return super.set(place, value);
  }

  /**
   * Visits the places of the pointers that lie wholly in a range, until one gives true. Its time is bounded by the range,
   * whatever the table holds.
   */
  some(start: number, size: number, visit: (place: number) => unknown): boolean {
    const last = start + size - POINTER_SIZE;
    if (this.size <= size / this.#step) {
      for (const place of this.keys()) if (place >= start && place <= last && visit(place) === true) return true;
      return false;
    }
    for (let place = Math.ceil(start / this.#step) * this.#step; place <= last; place += this.#step)
      if (this.has(place) && visit(place) === true) return true;
    return false;
  }

  within(start: number, size: number): number[] {
    const places: number[] = [];
    this.some(start, size, (place) => places.push(place));
    return places;
  }
}
