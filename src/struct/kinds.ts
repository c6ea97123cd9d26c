// Tells struct classes and literals from other values.

import type { RecordType } from "../ctype/types.ts";
import { isArrayBuffer, type Memory } from "../memory/address.ts";
import { NativeView } from "../memory/native-view.ts";
import type { Struct } from "./base.ts";
import type { RecordAccess } from "./records.ts";

export interface Shell {
  (container: Memory): Struct;
  prototype: object;
  /** Null while it runs, and undefined after. */
  $layOut: (() => RecordType) | null | undefined;
  readonly $type: RecordType;
  readonly $access: RecordAccess;
  readonly $new: (container: Memory, target: unknown) => Struct;
}

export const classes: WeakMap<RecordType, Shell> = new WeakMap();

export function isStructClass(value: unknown): boolean {
  return typeof value === "function" && "$layOut" in value;
}

/** Whether this is a plain description of members, and not memory, an allocator or a list. */
export function isLiteral(value: unknown): value is object {
  return (
    typeof value === "object" &&
    value !== null &&
    !(value instanceof NativeView) &&
    !("$reserve" in value) &&
    !(Symbol.iterator in value) &&
    !ArrayBuffer.isView(value) &&
    !isArrayBuffer(value)
  );
}
