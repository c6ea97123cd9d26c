// What every struct and struct buffer has, whatever its members.

import type { RecordType } from "../ctype/types.ts";
import { repeatedPointerOffsets } from "../memory/copies.ts";
import { NativeBuffer } from "../memory/native-buffer.ts";
import { NativeView } from "../memory/native-view.ts";
import type { Region } from "../memory/region.ts";
import { wrongType } from "../native/errors.ts";
import { inspectStruct, type JsonObject, structToJson } from "./display.ts";
import type { RecordAccess } from "./records.ts";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

type Inspect = (value: unknown, options: object) => string;

/** The base class of structs and unions. `Init` is the literal that sets its members. */
export abstract class Struct<Init = object> extends NativeView {
  declare readonly $type: RecordType;
  declare readonly $access: RecordAccess;
  declare readonly $size: number;

  /** Sets the members in a literal and leaves the others. After an error, nothing has changed. */
  abstract assign(init: Init): this;

  /** Returns the size in bytes. */
  sizeof(): number {
    return this.$size;
  }

  /**
   * Copies the members, and what they point at, to plain values. A 64-bit integer above 2^53 becomes a string.
   * Throws `RangeError` if pointers lead to the same structs by so many paths that the copy would explode.
   */
  toJSON(): JsonObject {
    return structToJson(this);
  }

  $pointerOffsets(): readonly number[] {
    return this.$access.pointerOffsets;
  }

  [INSPECT](depth: number, options: object, inspect: Inspect): string {
    const { name } = this.$type;
    if (!this.$isLive) return `${name} (freed)`;
    return depth < 0 ? `[${name}]` : `${name} ${inspect(inspectStruct(this), { ...options, depth })}`;
  }
}

type Visit<Item, Result> = (item: Item, index: number) => Result;

function checkVisit<Visitor>(visit: Visitor): Visitor {
  if (typeof visit === "function") return visit;
  throw wrongType("The argument", "a function", visit);
}

/** The engine allocates each struct that `for…of` gives, at ten times the cost of `get`, so a buffer keeps its first ones. */
const REMEMBERED_ITEMS_MAX = 2 ** 16;

function itemsOf<Item extends NativeView>(buffer: StructBuffer<Item>): (Item | undefined)[] {
  buffer.$live();
  buffer.$items ??= new Array(Math.min(buffer.$count, REMEMBERED_ITEMS_MAX)).fill(undefined);
  return buffer.$items;
}

/** It is an `Iterator` by its prototype, because a constructor that calls another is too long for the JIT to remove. */
class Structs<Item extends NativeView> {
  declare private readonly buffer: StructBuffer<Item>;
  declare private readonly items: (Item | undefined)[];
  declare private readonly count: number;
  declare private index: number;

  constructor(buffer: StructBuffer<Item>) {
    this.buffer = buffer;
    this.items = itemsOf(buffer);
    this.count = buffer.$count;
    this.index = 0;
  }

  next(): { value: Item | undefined; done: boolean } {
    const index = this.index++;
    const done = index >= this.count;
    return { value: done ? undefined : (this.items[index] ?? this.remember(index)), done };
  }

  private remember(index: number): Item {
    const item = this.buffer.get(index);
    if (index < REMEMBERED_ITEMS_MAX) this.items[index] = item;
    return item;
  }
}

Object.setPrototypeOf(Structs.prototype, Iterator.prototype);

/** An array of structs: `T.Buffer`. */
export abstract class StructBuffer<Item extends NativeView = Struct> extends NativeBuffer<Item> {
  declare readonly $type: RecordType;
  declare readonly $access: RecordAccess;

  declare $items: (Item | undefined)[] | undefined;

  override [Symbol.iterator](): IterableIterator<Item> {
    return new Structs(this) as unknown as IterableIterator<Item>;
  }

  /** Returns the struct at an index, counting from the end if that is negative, or undefined outside the buffer. */
  at(index: number): Item | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.$count : whole;
    return position >= 0 && position < this.$count ? this.get(position) : undefined;
  }

  map<Result>(visit: Visit<Item, Result>): Result[] {
    return Array.from(this, checkVisit(visit));
  }

  find(test: Visit<Item, unknown>): Item | undefined {
    const index = this.findIndex(test);
    return index < 0 ? undefined : this.get(index);
  }

  /** Returns the index of the first struct that passes the test, or -1. */
  findIndex(test: Visit<Item, unknown>): number {
    checkVisit(test);
    for (let index = 0; index < this.$count; index++) if (test(this.get(index), index)) return index;
    return -1;
  }

  $over(region: Region, offset: number, count: number): this {
    return this.$access.many(region, offset, count) as unknown as this;
  }

  $pointerOffsets(): readonly number[] {
    return repeatedPointerOffsets(this.$access, this.$count);
  }

  /** Copies the structs to plain values. */
  toJSON(): JsonObject[] {
    return this.map((item) => (item as unknown as Struct).toJSON());
  }

  [INSPECT](depth: number, options: object, inspect: Inspect): string {
    const name = `${this.$type.name}.Buffer(${this.$count})`;
    if (!this.$isLive) return `${name} (freed)`;
    const shown: unknown[] = Array.from({ length: Math.min(this.$count, 100) }, (_, index) => this.get(index));
    return depth < 0 ? `[${name}]` : `${name} ${inspect(shown, { ...options, depth: depth + 1 })}`;
  }
}
