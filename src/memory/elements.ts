// The scalars of LWJGL's families of functions, under its names, and the check of one value for each.

import {
  checkBigBits64,
  checkBits32,
  checkBits64,
  checkFloat,
  checkRange,
  checkU32,
  checkU64,
  checkWide,
} from "../ctype/checks.ts";
import { SCALARS, type Scalar } from "../ctype/scalars.ts";

export const { u8: BYTE, i16: SHORT, u16: CHAR, i32: INT, u32: UINT, i64: LONG, u64: ULONG } = SCALARS;
export const { f32: FLOAT, f64: DOUBLE } = SCALARS;

/** C's `long`. On Windows its arrays are `Int32Array`s, which a type that serves every platform cannot say. */
export const CLONG = SCALARS.long as Scalar<BigInt64Array>;

const VALUE = "The value";

/**
 * Checks of one value for each family. Java has no unsigned types, so code written for LWJGL passes both `-1` and
 * `0xff` as a byte: the families that LWJGL has take either reading of their bits.
 */
export const checkValue = {
  byte: (value: unknown): number => checkRange(value, -0x80, 0xff, VALUE),
  ubyte: (value: unknown): number => checkRange(value, 0, 0xff, VALUE),
  short: (value: unknown): number => checkRange(value, -0x8000, 0xffff, VALUE),
  char: (value: unknown): number => checkRange(value, 0, 0xffff, VALUE),
  int: (value: unknown): number => checkBits32(value, VALUE),
  uint: (value: unknown): number => checkU32(value, VALUE),
  long: (value: unknown): number | bigint => checkBits64(value, VALUE),
  bigLong: (value: bigint): bigint => checkBigBits64(value, VALUE),
  narrowLong: (value: unknown): number => Number(checkWide(value, -(2n ** 31n), 2n ** 32n - 1n, VALUE)) | 0,
  ulong: (value: unknown): number | bigint => checkU64(value, VALUE),
  float: (value: unknown): number => checkFloat(value, VALUE),
} as const;
