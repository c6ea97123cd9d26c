// Random types, values and mistakes, for comparing the tiers. The same seed gives the same ones, over new classes.

import * as o from "offheap";
import { Random } from "../debug/fuzz/random.ts";

/** A type, and what makes a value for it. */
export interface Kind {
  readonly type: never;
  readonly value: () => unknown;
  readonly hasPointers?: boolean;
}

const INTEGERS = {
  i8: [Int8Array, -128, 127],
  u8: [Uint8Array, 0, 255],
  i16: [Int16Array, -32768, 32767],
  u16: [Uint16Array, 0, 65535],
  i32: [Int32Array, -(2 ** 31), 2 ** 31 - 1],
  u32: [Uint32Array, 0, 2 ** 32 - 1],
  i64: [BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n],
  u64: [BigUint64Array, 0n, 2n ** 64n - 1n],
  usize: [BigUint64Array, 0, 2 ** 53 - 1],
  f32: [Float32Array, -0, 1.5],
  f64: [Float64Array, -0, 1e300],
  bool: [Uint8Array, false, true],
} as const;

/** Its address shows in results, so all tiers share it. */
const BLOCK = o.memCalloc(64);
const FREED = o.memAlloc(8);
o.memFree(FREED);

const MISTAKES = [
  undefined,
  null,
  -1,
  1.5,
  2 ** 40 + 0.5,
  -(2n ** 64n),
  2n ** 64n,
  "a\0b",
  [],
  [null],
  { wrong: 1 },
  FREED,
  Symbol.iterator,
];

export class Cases extends Random {
  /** One value in this many is a mistake. */
  rarity = Infinity;
  private names = 0;
  private readonly arena = o.Arena.ofAuto();

  private kind(type: unknown, good: () => unknown, hasPointers = false): Kind {
    const isWrong = (): boolean => this.rarity < Infinity && this.oneIn(this.rarity);
    // A number could pass for an address, which would be followed.
    const mistakes = hasPointers ? MISTAKES.filter((value) => value !== -1) : MISTAKES;
    return { type: type as never, value: () => (isWrong() ? this.pick(mistakes) : good()), hasPointers };
  }

  scalar(): Kind {
    const name = this.pick(Object.keys(INTEGERS));
    return this.kind(name, () => this.pick([...INTEGERS[name].slice(1), 0, 1]));
  }

  list(item: Kind, length: number): unknown {
    const View = INTEGERS[item.type as string]?.[0];
    if (View && this.oneIn(3)) return new View(length).fill(View.name.startsWith("Big") ? 1n : 1);
    return Array.from({ length }, item.value);
  }

  /** With `length`, it always has that many elements. */
  pointer(depth: number, options: o.PointerOptions = {}, length?: () => number): Kind {
    const item = depth > 0 && this.oneIn(2) ? this.record(depth - 1) : this.scalar();
    const optional = this.oneIn(2);
    const value = (): unknown => {
      if (optional && this.oneIn(5)) return null;
      if (length === undefined && typeof item.type === "function" && this.oneIn(2)) return item.value();
      return this.list(item, length?.() ?? 1);
    };
    return this.kind(o.pointer(item.type, { ...options, optional }), value, true);
  }

  cString(): Kind {
    return this.kind(
      "cstring",
      () => this.pick([null, "", "ab", "plain ASCII text", this.text(), Uint8Array.of(65, 0)]),
      true,
    );
  }

  address(): Kind {
    return this.kind("ptr", () => this.pick([null, BLOCK, o.memAddress(BLOCK, 8), -1, 5000n]), true);
  }

  private member(depth: number, isUnion: boolean): Kind {
    const [length, width] = [1 + this.below(4), 1 + this.below(31)];
    const plain = [
      () => this.scalar(),
      () => this.scalar(),
      () => this.kind(o.bits("u32", width), () => this.below(2 ** width)),
      () => this.kind(o.bits("i64", width + 20), () => this.below(1000) - 500),
      () => this.kind("vec3", () => this.pick([[1, 2, this.scalar().value()], { y: 2 }, Float32Array.of(4, 5, 6)])),
      () => {
        const item = this.scalar();
        return this.kind(o.array(item.type, length), () => this.list(item, this.pick([length, length - 1])));
      },
    ];
    const others = [
      () => this.cString(),
      () => this.address(),
      () => this.pointer(depth),
      () => this.pointer(depth, { count: length }, () => length),
      () => (depth > 0 ? this.record(depth - 1) : this.kind(o.array("char", 8), () => this.pick(["", "seven!!"]))),
    ];
    return this.pick(isUnion ? plain : [...plain, ...others])();
  }

  record(depth: number): Kind & { literal(): object; members: Record<string, Kind> } {
    const isUnion = this.oneIn(8);
    const members: Record<string, Kind> = {};
    for (let index = this.below(5); index >= 0; index--) members[`m${index}`] = this.member(depth, isUnion);
    let shared = 1;
    for (let index = isUnion ? 0 : this.pick([0, 0, 1, 1, 2]); index > 0; index--)
      members[`list${index}`] = this.pointer(depth, { count: "count" }, () => shared + Number(this.oneIn(20)));
    const types = Object.fromEntries(Object.entries(members).map(([name, { type }]) => [name, type]));
    const count = members.list1 ? { count: this.pick(["u8", "u32", "u64"]) } : {};
    const Class = (isUnion ? o.defineUnion : o.defineStruct)(`T${this.names++}`, { ...types, ...count } as never);
    const literal = (): object => {
      shared = this.below(4);
      const all = Object.entries(members);
      const given = isUnion && !this.oneIn(10) ? [this.pick(all)] : all.filter(() => !this.oneIn(8));
      return Object.fromEntries(given.map(([name, { value }]) => [name, value()]));
    };
    const value = (): unknown => {
      if (!this.oneIn(4)) return literal();
      return this.oneIn(2) ? Class.create(literal()) : Class.calloc(this.arena, literal());
    };
    const hasPointers = Object.values(members).some((member) => member.hasPointers);
    return { ...this.kind(Class, value, hasPointers), literal, members };
  }
}
