// Checks of sizes, addresses and values. Bun's FFI turns NaN and 2^64 into 0 and a DataView wraps, both in silence.
// Each check returns its value, and is small enough to be inlined; the error is built elsewhere.
// Hot functions are constants, because the JIT loads and tests a module's declared function before every call.

import type { Pointer } from "bun:ffi";
import { grouped, outOfRange, wrongNumber, wrongType } from "../native/errors.ts";
import { SYSTEM } from "../native/os/system.ts";

/** No system maps the first page, so a number below this is a count or an offset given by mistake. */
export const FIRST_ADDRESS = 4096;

/** C libraries use the pointers from here to `(void *)-1` as markers. They read and write as these negative numbers. */
export const FIRST_MARKER: number = SYSTEM.firstMarker;

const ALIGNMENT_MAX = 2 ** 30;
const SAFE_MAX = Number.MAX_SAFE_INTEGER;
const I64_MIN = -(2n ** 63n);
const I64_MAX = 2n ** 63n - 1n;
const U64_MAX = 2n ** 64n - 1n;

/** A size or a count. C often gives one as a bigint, which must be a safe integer. */
export type Size = number | bigint;

/** An address in any form that `bun:ffi` returns a pointer in. Null is `NULL`. */
export type Address = number | bigint | null;

/** Tells an address from a buffer, where a function takes either. */
export const isAddress = (value: unknown): value is Address => {
  return typeof value === "number" || typeof value === "bigint" || value === null;
};

/** The null pointer. */
export const NULL = 0 as Pointer;

/**
 * Returns a size or offset in the engine's integer form, if it fits. A division, or the difference of two addresses,
 * gives the same value as a double. A DataView call that has once been given one is never inlined again, and is 30 times
 * slower. The call in the other branch keeps the JIT from merging both into a double.
 */
export const asInteger = (value: number): number => {
  return value <= 0x7fffffff ? value | 0 : Math.trunc(value);
};

/** Returns enough of an address's low bits for any alignment. `%` and `&` are both slow on a double this large. */
export const lowBitsOf = (address: number): number => (address - Math.floor(address * 2 ** -30) * 2 ** 30) | 0;

function notWithin(label: string, min: number | bigint, max: number | bigint, value: unknown): Error {
  const isNumber = typeof value === "number" || (max === SAFE_MAX && typeof value === "bigint");
  const error = wrongNumber(label, `a whole number from ${grouped(min)} to ${grouped(max)}`, value, isNumber);
  if (max === 2 ** 32 - 1 && typeof value === "number" && (value | 0) === value)
    error.message += " JavaScript's bit operators give signed results: add >>> 0.";
  return error;
}

export const checkRange = (value: unknown, min: number, max: number, label: string): number => {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw notWithin(label, min, max, value);
};

function fromBigInt(value: unknown, min: number, label: string): number {
  if (typeof value === "bigint" && value >= min && value <= SAFE_MAX) return Number(value);
  throw notWithin(label, min, SAFE_MAX, value);
}

/** Checks a size or a count, which C often gives as a bigint. */
export const checkSize = (value: unknown, label: string): number => {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= SAFE_MAX) return value as number;
  return fromBigInt(value, 0, label);
};

const TAGGED_REMEDY =
  'A tagged pointer, such as an Objective-C object on Apple silicon, needs all 64 bits: declare it as "u64".';

function notPointer(label: string, given: unknown, signed: unknown): Error {
  const error = notWithin(label, FIRST_MARKER, SAFE_MAX, signed);
  if (typeof given === "bigint" && given > SAFE_MAX && given <= U64_MAX) error.message += ` ${TAGGED_REMEDY}`;
  return error;
}

/** Checks the value of a pointer: an address, NULL or a marker. */
export const checkPointer = (value: unknown, label: string): Pointer => {
  if (Number.isSafeInteger(value) && (value as number) >= FIRST_MARKER) return value as Pointer;
  const signed = typeof value === "bigint" && value <= U64_MAX && value > I64_MAX ? value - U64_MAX - 1n : value;
  if (typeof signed === "bigint" && signed >= FIRST_MARKER && signed <= SAFE_MAX) return Number(signed) as Pointer;
  throw notPointer(label, value, signed);
};

/** Returns the bytes in `count` elements of a valid `size`. */
export const checkProduct = (count: unknown, size: number): number => {
  const bytes = checkSize(count, "The count") * size;
  if (bytes <= SAFE_MAX) return bytes;
  throw new RangeError(`${grouped(count as number)} elements of ${grouped(size)} bytes overflow a size.`);
};

/** A size beside a buffer would be ignored, and more bytes used than the caller meant. */
export const refuseSize = (size: Size | undefined): void => {
  if (size !== undefined) throw wrongType("The size", "left out for a buffer (narrow it with memSlice)", size);
};

/** Takes what is left of an options object once its known keys are taken out. `known` names those for the message. */
export function refuseOptions(rest: object, owner: string, known: string): void {
  for (const key in rest) throw new TypeError(`${owner} has no option ${key}. Use ${known}.`);
}

export const checkIndex = (index: number, length: number): number => {
  if (index >>> 0 === index && index < length) return index >>> 0;
  throw wrongNumber("The index", `a whole number below the length, ${grouped(length)}`, index);
};

export const checkAlignment = (value: number): number => {
  if (typeof value === "number" && (value | 0) === value && value > 0 && (value & (value - 1)) === 0) return value | 0;
  throw wrongNumber("The alignment", `a power of two up to ${grouped(ALIGNMENT_MAX)}`, value);
};

function otherAddress(value: unknown): number {
  if (value === 0 || value === null || value === 0n)
    throw new RangeError("The address is NULL, which cannot be read, written or wrapped.");
  if (Number.isInteger(value) && (value as number) < 0 && (value as number) >= FIRST_MARKER)
    throw new RangeError(`The address is the marker ${value}, which cannot be read, written or wrapped.`);
  return fromBigInt(value, FIRST_ADDRESS, "The address");
}

/** Checks an address that is about to be read, written or wrapped. */
export const checkAddress = (value: unknown): Pointer => {
  if (typeof value === "number" && value >= FIRST_ADDRESS && value <= SAFE_MAX && Math.trunc(value) === value) {
    return value as Pointer;
  }
  // The JIT leaves out a call that has never run, unless it is a tail call.
  return +otherAddress(value) as Pointer;
};

function notExact(): Error {
  return new RangeError(
    `The address or size is above 2^53, where a number is not exact. Read it as a u64. ${TAGGED_REMEDY}`,
  );
}

/** Checks a pointer that was read as a signed word, or with another `min` an `ssize_t`. */
export const checkLoaded = (value: number | bigint, min: number = FIRST_MARKER): Pointer => {
  if (typeof value === "number" && value <= SAFE_MAX && value >= min) return value as Pointer;
  throw notExact();
};

/** C reports failure with `(size_t)-1` and its neighbours, which read as those negative numbers, as a pointer's do. */
export const checkLoadedSize = (value: number | bigint): number => checkLoaded(value, FIRST_MARKER);

export const checkI32 = (value: unknown, label: string): number => {
  if (typeof value === "number" && (value | 0) === value) return value;
  throw notWithin(label, -(2 ** 31), 2 ** 31 - 1, value);
};

export const checkU32 = (value: unknown, label: string): number => {
  if (typeof value === "number" && value >>> 0 === value) return value;
  throw notWithin(label, 0, 2 ** 32 - 1, value);
};

/** Takes 32 bits as a signed or an unsigned number, because JavaScript's `|` and `~` give signed results. */
export const checkBits32 = (value: unknown, label: string): number => {
  if (typeof value === "number" && ((value | 0) === value || value >>> 0 === value)) return value | 0;
  throw notWithin(label, -(2 ** 31), 2 ** 32 - 1, value);
};

export const checkFloat = (value: unknown, label: string): number => {
  if (typeof value === "number") return value;
  throw wrongType(label, "a number", value);
};

/** Returns 1 or 0. */
export const checkBoolean = (value: unknown, label: string): number => {
  if (value === true || value === 1) return 1;
  if (value === false || value === 0) return 0;
  throw wrongNumber(label, "a boolean, 1 or 0", value);
};

export const checkString = (value: unknown, label: string): string => {
  if (typeof value === "string") return value;
  throw wrongType(label, "a string", value);
};

export function checkCString(text: string, label: string): string {
  if (!text.includes("\0")) return text;
  throw outOfRange(label, "cannot hold a NUL character: C would end the string there.");
}

function notWide(label: string, min: bigint, max: bigint, value: unknown): Error {
  const expected = `a bigint or a safe integer from ${grouped(min)} to ${grouped(max)}`;
  return wrongNumber(label, expected, value, typeof value === "number" || typeof value === "bigint");
}

/** Checks an integer of up to 64 bits, given as a bigint or a safe integer. */
export const checkWide = (value: unknown, min: bigint, max: bigint, label: string): number | bigint => {
  const wide = value as number | bigint;
  if ((typeof wide === "bigint" || Number.isSafeInteger(wide)) && wide >= min && wide <= max) return wide;
  throw notWide(label, min, max, value);
};

export const checkI64 = (value: unknown, label: string): number | bigint => {
  return Number.isSafeInteger(value) ? (value as number) : checkWide(value, I64_MIN, I64_MAX, label);
};

/** It is apart from `checkU64`, because a comparison that has seen numbers too is a slow generic one. */
export const checkBigU64 = (value: bigint, label: string): bigint => {
  if (value >= 0n && value <= U64_MAX) return value;
  throw notWide(label, 0n, U64_MAX, value);
};

const checkSafeU64 = (value: unknown, label: string): number => {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw notWide(label, 0n, U64_MAX, value);
};

export const checkU64 = (value: unknown, label: string): number | bigint =>
  typeof value === "bigint" ? checkBigU64(value, label) : checkSafeU64(value, label);

export const checkBigBits64 = (value: bigint, label: string): bigint => {
  if (value >= I64_MIN && value <= U64_MAX) return value;
  throw notWide(label, I64_MIN, U64_MAX, value);
};

/** Takes 64 bits as a signed or an unsigned integer. */
export const checkBits64 = (value: unknown, label: string): number | bigint => {
  if (typeof value === "bigint") return checkBigBits64(value, label);
  return Number.isSafeInteger(value) ? (value as number) : checkWide(value, I64_MIN, U64_MAX, label);
};
