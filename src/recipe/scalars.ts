// The steps that check, store and load scalars and bit-fields, and that zero and copy small ranges.

import { checkBigU64, checkBoolean, checkLoaded, checkLoadedSize, checkRange, checkWide } from "../ctype/checks.ts";
import type { Scalar } from "../ctype/scalars.ts";
import type { Field, RecordType, ScalarType } from "../ctype/types.ts";
import { loadBits, peekWord, storeBits, storeWord } from "../memory/words.ts";
import { isA, method, op, plus } from "./operators.ts";
import { call, type Operand, type Step, type Steps, when } from "./steps.ts";

type View = Operand<DataView>;
type Checked = number | bigint;

/** The steps for one kind of value. */
export interface Storage {
  load(view: View, offset: Step<number>): Step;
  /** Throws unless the value fits, and gives what `store` takes. */
  check(value: Operand<unknown>, label: Operand<string>): Step<Checked>;
  store(view: View, offset: Step<number>, checked: Operand<Checked>): Step;
  /** Does both, for a value that is a variable. */
  put(view: View, offset: Step<number>, value: Step, label: Operand<string>): Step;
}

/** `name` is that of DataView's accessors, without `get` or `set`. */
export function read(view: View, name: string, offset: Step<number>): Step<number> {
  return method(view, `get${name}` as "getInt32", offset, true);
}

export function write(view: View, name: string, offset: Step<number>, value: Operand<Checked>): Step {
  return method(view, `set${name}` as "setInt32", offset, value as Operand<number>, true);
}

/** Turns the machine's value, which for 64 bits that read as a number is a signed number, into the scalar's. */
export function converted({ reads, size, form }: Scalar, loaded: Step<number>): Step {
  if (reads === "boolean") return op(loaded, "!==", 0);
  if (reads === "bigint") return size === 8 ? loaded : call(BigInt, loaded);
  if (size < 8 || form === "float") return loaded;
  return form === "signed" ? call(checkLoaded, loaded, Number.MIN_SAFE_INTEGER) : call(checkLoadedSize, loaded);
}

export function scalarStorage(scalar: Scalar): Storage {
  const { View, size, form, reads, raw } = scalar;
  const name = View.name.slice(0, -"Array".length);
  const isWord = size === 8 && form !== "float";
  const check: Storage["check"] = (value, label) => call(scalar.check, value, label);
  const store: Storage["store"] = (view, offset, checked) => {
    if (isWord) return call(storeWord, view, offset, checked);
    // `| 0` keeps the call inlined, as `asInteger` does for the offset.
    if (form !== "float") return write(view, `Int${size * 8}`, offset, op(checked as Operand<number>, "|", 0));
    return write(view, name, offset, checked);
  };
  return {
    check,
    store,
    load: (view, offset) =>
      converted(scalar, isWord && reads === "number" ? call(peekWord, view, offset) : read(view, name, offset)),
    put(view, offset, value, label) {
      const general = store(view, offset, check(value, label));
      if (raw !== "u64") return general;
      // The helpers see both kinds of value, but one place in a program seldom does.
      return when(
        isA(value, "bigint"),
        write(view, name, offset, call(checkBigU64, value.as<bigint>(), label)),
        general,
      );
    },
  };
}

const load24 = (view: DataView, offset: number): number =>
  view.getUint16(offset, true) | (view.getUint8(offset + 2) << 16);

const store24 = (view: DataView, offset: number, value: number): void => {
  view.setInt16(offset, value, true);
  view.setInt8(offset + 2, value >> 16);
};

/**
 * Its offset is that of the byte with the field's first bit. It touches only the bytes that hold the field, since
 * another thread may be writing the members beside it.
 */
export function bitFieldStorage({ type, shift, bitWidth: width = 0 }: Field): Storage {
  const { form, reads } = (type as ScalarType).scalar;
  const signed = form === "signed";
  const isWide = reads === "bigint" || type.size === 8;
  const limit = 2n ** BigInt(signed ? width - 1 : width);
  const [min, max] = [signed ? -limit : 0n, limit - 1n];
  const check: Storage["check"] = (value, label) => {
    if (form === "bool") return call(checkBoolean, value, label);
    return isWide ? call(checkWide, value, min, max, label) : call(checkRange, value, Number(min), Number(max), label);
  };
  // Most fields lie within four bytes, which need no bigint.
  const bits = Math.ceil((shift + width) / 8) * 8;
  const isNarrow = !isWide && bits <= 32;
  const word = (view: View, offset: Step<number>): Step<number> =>
    bits === 24 ? call(load24, view, offset) : read(view, `Int${bits}`, offset);
  const store: Storage["store"] = (view, offset, checked) => {
    if (!isNarrow) return call(storeBits, view, offset, shift, width, checked);
    const mask = ((2 ** width - 1) << shift) | 0;
    const own = op(op(checked as Operand<number>, "<<", shift), "&", mask);
    const merged = op(own, "|", op(word(view, offset), "&", ~mask));
    return bits === 24 ? call(store24, view, offset, merged) : write(view, `Int${bits}`, offset, merged);
  };
  return {
    check,
    store,
    load(view, offset) {
      const loaded = isNarrow
        ? op(op(word(view, offset), "<<", 32 - shift - width), signed ? ">>" : ">>>", 32 - width)
        : call(signed ? BigInt.asIntN : BigInt.asUintN, width, call(loadBits, view, offset, shift, width));
      const value = isNarrow || reads === "bigint" ? loaded : call(Number, loaded);
      return form === "bool" ? op(value, "!==", 0) : value;
    },
    put: (view, offset, value, label) => store(view, offset, check(value, label)),
  };
}

/** Zeroes a few bytes with stores. */
export function zeroed(view: View, offset: Step<number>, size: number): Steps {
  const stores: Step[] = [];
  for (let at = 0; at < size; ) {
    const [name, width] = size - at >= 8 ? ["Float64", 8] : size - at >= 4 ? ["Int32", 4] : ["Int8", 1];
    stores.push(write(view, name, plus(offset, at), 0));
    at += width;
  }
  return stores;
}

/** A struct of up to this size is copied faster by stores than by a call. */
export const INLINE_COPY_BYTES_MAX = 64;

/** Copies a small struct between views. Only a double moves as one, since that may change a NaN's bits. */
export function copied(type: RecordType, source: View, from: Step<number>, target: View, to: Step<number>): Steps {
  const isDouble = (field: Field, offset: number): boolean =>
    field.offset === offset && !field.overlaps && field.type.kind === "scalar" && field.type.scalar.raw === "f64";
  const moves: Step[] = [];
  for (let at = 0; at < type.size; ) {
    const small: [string, number] = at % 4 === 0 && at + 4 <= type.size ? ["Int32", 4] : ["Int8", 1];
    const [name, size] = type.fields.some((field) => isDouble(field, at)) ? ["Float64", 8] : small;
    moves.push(write(target, name, plus(to, at), read(source, name, plus(from, at))));
    at += size;
  }
  return moves;
}
