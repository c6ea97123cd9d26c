// What every struct and struct buffer has, whatever its members.

import { NativeBuffer } from "../memory/native-buffer.ts";
import { NativeView } from "../memory/native-view.ts";
import type { Region } from "../memory/region.ts";
import { inspectStruct, type JsonObject, structToJson } from "./display.ts";
import { type Element, repeatedPointerOffsets } from "./element.ts";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

type Inspect = (value: unknown, options: object) => string;

/** The base class of structs and unions. `Init` is the literal that sets its members. */
export abstract class Struct<Init = object> extends NativeView {
  declare readonly $element: Element;
  declare readonly $size: number;

  /** Sets the members in a literal and leaves the others. After an error, nothing has changed. */
  assign(init: Init): this {
    return (this as unknown as { $assign(init: Init): never }).$assign(init);
  }

  /** Returns the size in bytes. */
  sizeof(): number {
    return this.$size;
  }

  /** Copies the members, and what they point at, to plain values. A 64-bit integer above 2^53 becomes a string. */
  toJSON(): JsonObject {
    return structToJson(this);
  }

  $pointerOffsets(): readonly number[] {
    return this.$element.pointerOffsets;
  }

  [INSPECT](depth: number, options: object, inspect: Inspect): string {
    const name = this.$element.name;
    if (this.$region.closed) return `${name} (freed)`;
    return depth < 0 ? `[${name}]` : `${name} ${inspect(inspectStruct(this), { ...options, depth })}`;
  }
}

/** An array of structs: `T.Buffer`. */
export abstract class StructBuffer<Item extends NativeView = Struct> extends NativeBuffer<Item> {
  declare readonly $element: Element;

  $over(region: Region, offset: number, count: number): this {
    return this.$element.many(region, offset, count, "") as this;
  }

  $pointerOffsets(): readonly number[] {
    return repeatedPointerOffsets(this.$element, this.$count);
  }

  /** Copies the structs to plain values. */
  toJSON(): JsonObject[] {
    return Array.from(this, (item) => (item as unknown as Struct).toJSON());
  }

  [INSPECT](depth: number, options: object, inspect: Inspect): string {
    const name = `${this.$element.name}.Buffer(${this.$count})`;
    if (this.$region.closed) return `${name} (freed)`;
    const shown: unknown[] = Array.from({ length: Math.min(this.$count, 100) }, (_, index) => this.get(index));
    return depth < 0 ? `[${name}]` : `${name} ${inspect(shown, { ...options, depth: depth + 1 })}`;
  }
}
