// Source text that reads and writes a bit-field.

import type { Field, ScalarCode } from "./element.ts";

/** Reads the bytes that hold a bit-field as one little-endian integer. */
function loadBytes(view: DataView, offset: number, count: number): bigint {
  let value = 0n;
  for (let index = count - 1; index >= 0; index--) value = (value << 8n) | BigInt(view.getUint8(offset + index));
  return value;
}

function loadBits(view: DataView, offset: number, shift: number, width: number): bigint {
  return BigInt.asUintN(width, loadBytes(view, offset, Math.ceil((shift + width) / 8)) >> BigInt(shift));
}

function storeBits(view: DataView, offset: number, shift: number, width: number, value: number | bigint): void {
  const count = Math.ceil((shift + width) / 8);
  const mask = BigInt.asUintN(width, -1n) << BigInt(shift);
  const bytes = (loadBytes(view, offset, count) & ~mask) | ((BigInt(value) << BigInt(shift)) & mask);
  for (let index = 0; index < count; index++)
    view.setUint8(offset + index, Number((bytes >> BigInt(index * 8)) & 0xffn));
}

export const BIT_FIELD_SCOPE = { loadBits, storeBits };

/** The offset that the code is given is that of the byte with the field's first bit. */
export function bitFieldCode({ element, offset, shift }: Field, structSize: number): ScalarCode {
  const width = element.bitWidth as number;
  const signed = element.integer?.signed === true;
  const isWide = element.size === 8;
  const limit = 2n ** BigInt(signed ? width - 1 : width);
  const [min, max] = [signed ? -limit : 0n, limit - 1n];
  const asValue = (loaded: string): string => (element.integer ? loaded : `${loaded} !== 0`);
  const check: ScalarCode["check"] = (value, label) => {
    if (!element.integer) return `checkBoolean(${value}, ${label})`;
    return isWide
      ? `checkWide(${value}, ${min}n, ${max}n, ${label})`
      : `checkRange(${value}, ${min}, ${max}, ${label})`;
  };

  // Most fields lie within one 32-bit word of the struct, which needs no bigint.
  const back = Math.max(0, offset + 4 - structSize);
  const low = shift + back * 8;
  if (!isWide && structSize >= 4 && low + width <= 32) {
    const word = (at: string): string => `view.getInt32(${at} - ${back}, true)`;
    const mask = ((2 ** width - 1) << low) | 0;
    return {
      check,
      get: (at) => asValue(`(${word(at)} << ${32 - low - width} ${signed ? ">>" : ">>>"} ${32 - width})`),
      store: (at, value) =>
        `view.setInt32(${at} - ${back}, ((${value}) << ${low} & ${mask}) | (${word(at)} & ${~mask}), true)`,
    };
  }
  return {
    check,
    get(at) {
      const loaded = `BigInt.as${signed ? "Int" : "Uint"}N(${width}, loadBits(view, ${at}, ${shift}, ${width}))`;
      return isWide ? loaded : asValue(`Number(${loaded})`);
    },
    store: (at, value) => `storeBits(view, ${at}, ${shift}, ${width}, ${value})`,
  };
}
