// 64-bit loads and stores on a DataView that avoid making a bigint, and those of wide bit-fields.

import type { Pointer } from "bun:ffi";
import { asInteger, checkLoaded } from "../ctype/checks.ts";

/** Stores an address. It is apart from `storeWord`, so that its compiled code never has the calls that a bigint needs. */
export const storeAddress = (view: DataView, offset: number, address: number): void => {
  if (address < 2 ** 48) {
    // Adding 2^52 puts the integer in the low bits of the double, and the second store wipes the exponent.
    // Splitting a double into two halves costs several times as much.
    view.setFloat64(offset, address + 2 ** 52, true);
    view.setUint16(offset + 6, 0, true);
  } else {
    view.setBigUint64(offset, BigInt(address), true);
  }
};

/** Stores a checked 64-bit integer, or a pointer that may be a marker. */
export const storeWord = (view: DataView, at: number, value: number | bigint): void => {
  const offset = asInteger(at);
  if (typeof value === "bigint") view.setBigUint64(offset, value, true);
  else if (value >= 0 && value < 2 ** 48) storeAddress(view, offset, value);
  else view.setBigUint64(offset, BigInt(value), true);
};

/** Loads a signed word, which is rounded beyond 2^53. It never throws, so it suits memory that may hold anything. */
export const peekWord = (view: DataView, offset: number): number => {
  return view.getUint32(offset, true) + view.getInt32(offset + 4, true) * 2 ** 32;
};

/** Loads a pointer: an address, NULL or a marker. */
export const loadPointer = (view: DataView, offset: number): Pointer => checkLoaded(peekWord(view, asInteger(offset)));

export const isZeroWord = (view: DataView, at: number): boolean => {
  const offset = asInteger(at);
  return (view.getInt32(offset, true) | view.getInt32(offset + 4, true)) === 0;
};

/** Reads the bytes that hold a bit-field as one little-endian integer. */
function loadBytes(view: DataView, offset: number, count: number): bigint {
  let value = 0n;
  for (let index = count - 1; index >= 0; index--) value = (value << 8n) | BigInt(view.getUint8(offset + index));
  return value;
}

export function loadBits(view: DataView, offset: number, shift: number, width: number): bigint {
  return BigInt.asUintN(width, loadBytes(view, offset, Math.ceil((shift + width) / 8)) >> BigInt(shift));
}

export function storeBits(view: DataView, offset: number, shift: number, width: number, value: number | bigint): void {
  const count = Math.ceil((shift + width) / 8);
  const mask = BigInt.asUintN(width, -1n) << BigInt(shift);
  const bytes = (loadBytes(view, offset, count) & ~mask) | ((BigInt(value) << BigInt(shift)) & mask);
  for (let index = 0; index < count; index++)
    view.setUint8(offset + index, Number((bytes >> BigInt(index * 8)) & 0xffn));
}
