// Checks and stores the arguments of `ints`, `floats` and the like.

import { asInteger } from "../ctype/checks.ts";
import type { Scalar } from "../ctype/scalars.ts";
import { BYTE, CHAR, CLONG, checkValue, FLOAT, INT, LONG, SHORT, UINT, ULONG } from "../memory/elements.ts";
import { storeWord } from "../memory/words.ts";

/** A word, such as a handle, is the usual value in a hot loop. This is short enough to inline, and `storeOther` is not. */
export function storeValues(view: DataView, start: number, type: Scalar, values: readonly unknown[]): void {
  for (let index = 0; index < values.length; index++) {
    const offset = asInteger(start + index * type.size);
    const value = values[index];
    if (type === LONG && typeof value === "bigint") view.setBigUint64(offset, checkValue.bigLong(value), true);
    else storeOther(view, offset, type, value);
  }
}

/** It writes through the DataView, because one store to typed arrays of ten classes would be a slow generic one. */
function storeOther(view: DataView, offset: number, type: Scalar, value: unknown): void {
  if (type === FLOAT) view.setFloat32(offset, checkValue.float(value), true);
  else if (type === INT) view.setInt32(offset, checkValue.int(value), true);
  else if (type === LONG) storeWord(view, offset, checkValue.long(value));
  else if (type === UINT) view.setInt32(offset, checkValue.uint(value) | 0, true);
  else if (type === ULONG) storeWord(view, offset, checkValue.ulong(value));
  else if (type === BYTE) view.setInt8(offset, checkValue.byte(value) | 0);
  else if (type === SHORT) view.setInt16(offset, checkValue.short(value) | 0, true);
  else if (type === CHAR) view.setInt16(offset, checkValue.char(value) | 0, true);
  else if (type === CLONG && type.size === 8) storeWord(view, offset, checkValue.long(value));
  else if (type === CLONG) view.setInt32(offset, checkValue.narrowLong(value), true);
  else view.setFloat64(offset, checkValue.float(value), true);
}
