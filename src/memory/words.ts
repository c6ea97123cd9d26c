// 64-bit loads and stores on a DataView that avoid making a bigint.

import type { Pointer } from "bun:ffi";
import { asInteger, checkLoaded } from "./checks.ts";

export const POINTER_SIZE = 8;

/** Stores a checked 64-bit integer or address. */
export function storeWord(view: DataView, at: number, value: number | bigint): void {
  const offset = asInteger(at);
  if (typeof value === "number" && value >= 0 && value < 2 ** 48) {
    // Adding 2^52 puts the integer in the low bits of the double, and the second store wipes the exponent.
    // Splitting a double into two halves costs several times as much.
    view.setFloat64(offset, value + 2 ** 52, true);
    view.setUint16(offset + 6, 0, true);
  } else {
    view.setBigUint64(offset, BigInt(value), true);
  }
}

/** Loads an address or a `size_t`. */
export function loadWord(view: DataView, at: number): Pointer {
  const offset = asInteger(at);
  return checkLoaded(view.getUint32(offset, true) + view.getUint32(offset + 4, true) * 2 ** 32);
}

export function isZeroWord(view: DataView, at: number): boolean {
  const offset = asInteger(at);
  return (view.getInt32(offset, true) | view.getInt32(offset + 4, true)) === 0;
}
