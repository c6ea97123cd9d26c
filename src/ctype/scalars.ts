// The scalar types. Buffers, members, segments, parameters, callbacks and the generators all read this one table.

import { SYSTEM } from "../native/os/system.ts";
import {
  checkBits32,
  checkBoolean,
  checkFloat,
  checkI32,
  checkI64,
  checkRange,
  checkU32,
  checkU64,
  checkWide,
} from "./checks.ts";

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Float16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

export interface TypedArrayClass<View extends TypedArray = TypedArray> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
  readonly name: string;
  readonly prototype: object;
  readonly BYTES_PER_ELEMENT: number;
}

/** The typed array of each way in which the machine stores a number. */
interface Views {
  i8: Int8Array;
  u8: Uint8Array;
  i16: Int16Array;
  u16: Uint16Array;
  i32: Int32Array;
  u32: Uint32Array;
  i64: BigInt64Array;
  u64: BigUint64Array;
  f16: Float16Array;
  f32: Float32Array;
  f64: Float64Array;
}

export type RawName = keyof Views;

const VIEWS: { [Raw in RawName]: TypedArrayClass<Views[Raw]> } = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  i64: BigInt64Array,
  u64: BigUint64Array,
  f16: Float16Array,
  f32: Float32Array,
  f64: Float64Array,
};

export const RAW_NAMES = Object.keys(VIEWS) as RawName[];

export const POINTER_SIZE = 8;

/** The size of C's `long`. */
export const LONG_BYTES: 4 | 8 = SYSTEM.longBytes;

/** Throws unless the value fits, and returns what is to be stored. */
type Check = (value: unknown, label: string) => number | bigint;

export interface Scalar<View extends TypedArray = TypedArray> {
  readonly name: string;
  /** How it is stored and passed. Apart from `f16`, this is also its name in `bun:ffi`. */
  readonly raw: RawName;
  /** The place of `raw` in `RAW_NAMES`, for caches. */
  readonly index: number;
  /** Its size and its alignment. */
  readonly size: number;
  readonly form: "signed" | "unsigned" | "float" | "bool";
  readonly reads: "number" | "bigint" | "boolean";
  readonly View: TypedArrayClass<View>;
  readonly check: Check;
}

const FORMS = { i: "signed", u: "unsigned", f: "float" } as const;

function row<Raw extends RawName>(raw: Raw, reads: Scalar["reads"], check: Check): Scalar<Views[Raw]> {
  const View = VIEWS[raw];
  const form = reads === "boolean" ? "bool" : FORMS[raw[0] as keyof typeof FORMS];
  return { name: raw, raw, index: RAW_NAMES.indexOf(raw), size: View.BYTES_PER_ELEMENT, form, reads, View, check };
}

// Each is a function of its own, so that the JIT sees its bounds as constants.
const checkI8: Check = (value, label) => checkRange(value, -0x80, 0x7f, label);
const checkU8: Check = (value, label) => checkRange(value, 0, 0xff, label);
const checkI16: Check = (value, label) => checkRange(value, -0x8000, 0x7fff, label);
const checkU16: Check = (value, label) => checkRange(value, 0, 0xffff, label);
/** For a `long` of 32 bits, which takes a bigint as it does where it has 64. */
const checkNarrowLong: Check = (value, label) => Number(checkWide(value, -(2n ** 31n), 2n ** 31n - 1n, label));
const checkNarrowULong: Check = (value, label) => Number(checkWide(value, 0n, 2n ** 32n - 1n, label));

export const SCALARS = {
  i8: row("i8", "number", checkI8),
  u8: row("u8", "number", checkU8),
  i16: row("i16", "number", checkI16),
  u16: row("u16", "number", checkU16),
  i32: row("i32", "number", checkI32),
  u32: row("u32", "number", checkU32),
  i64: row("i64", "bigint", checkI64),
  u64: row("u64", "bigint", checkU64),
  f16: row("f16", "number", checkFloat),
  f32: row("f32", "number", checkFloat),
  f64: row("f64", "number", checkFloat),
  bool: row("u8", "boolean", checkBoolean),
  char: row("u8", "number", checkU8),
  usize: row("u64", "number", checkU64),
  isize: row("i64", "number", checkI64),
  long: LONG_BYTES === 8 ? row("i64", "bigint", checkI64) : row("i32", "bigint", checkNarrowLong),
  ulong: LONG_BYTES === 8 ? row("u64", "bigint", checkU64) : row("u32", "bigint", checkNarrowULong),

  // Only offheap's own bindings use these.
  /** A `char` on its way to C where that is signed. It is given as 0 to 255, and code from Clang relies on finding its sign extended. */
  signedChar: row("i8", "number", (value, label) => (checkRange(value, 0, 0xff, label) << 24) >> 24),
  bool32: row("u32", "boolean", checkBoolean),
  /** JavaScript's `|` and `~` give signed results, so flags take either reading of their bits. */
  flags32: row("u32", "number", (value, label) => checkBits32(value, label) >>> 0),
  /** A handle that is not a pointer. Null is 0. */
  handle64: row("u64", "bigint", (value, label) => checkU64(value === null ? 0 : value, label)),
  /** Nanoseconds, for which `Infinity` means for ever. */
  timeout: row("u64", "bigint", (value, label) => (value === Infinity ? 2n ** 64n - 1n : checkU64(value, label))),
} as const;

for (const [name, scalar] of Object.entries(SCALARS)) Object.assign(scalar, { name });

export type ScalarName = keyof typeof SCALARS;

const INTERNAL_NAMES = ["signedChar", "bool32", "flags32", "handle64", "timeout"] as const;

export type PublicScalarName = Exclude<ScalarName, (typeof INTERNAL_NAMES)[number]>;

export function isPublicScalarName(name: string): name is PublicScalarName {
  return Object.hasOwn(SCALARS, name) && !(INTERNAL_NAMES as readonly string[]).includes(name);
}

export function isInteger({ form }: Scalar): boolean {
  return form === "signed" || form === "unsigned";
}

/** Returns the other typed array whose elements have the same bits, or for a float its own. */
export function twinOf({ raw }: Scalar): TypedArrayClass {
  return VIEWS[raw.replace(/^[iu]/, (sign) => (sign === "i" ? "u" : "i")) as RawName];
}

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}
