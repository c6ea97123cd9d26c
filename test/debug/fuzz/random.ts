// A seeded source of choices, so that a failing round can be run again.

export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** Returns a whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[this.below(values.length)] as Value;
  }

  /** Mostly small, often 0, and now and then large. */
  count(): number {
    return this.below(this.pick([1, 4, 4, 20, 20, 20, 100, this.oneIn(20) ? 20_000 : 600]));
  }

  alignment(): number {
    return 2 ** this.below(this.oneIn(10) ? 13 : 7);
  }

  bytes(size: number): Uint8Array {
    const bytes = new Uint8Array(size);
    const [first, step] = [this.below(256), this.below(128) * 2 + 1];
    for (let index = 0; index < size; index++) bytes[index] = first + index * step;
    return bytes;
  }

  text(): string {
    return Array.from({ length: this.below(12) }, () => this.pick(["a", "Z", "ß", "€", "😀"])).join("");
  }
}
