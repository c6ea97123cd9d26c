// The values of macros, enum members and `static const` variables, as clang evaluates them.

import { isUtf8 } from "node:buffer";
import { type CType, PTR } from "../../../src/ctype/types.ts";
import { NOT_CONSTANT } from "./macros.ts";
import { type ConstantDefinition, Unbindable } from "./model.ts";
import type { Written } from "./tree.ts";
import type { TypeReader } from "./types.ts";

export type Value = Pick<ConstantDefinition, "value" | "isSignBits">;

/**
 * A constant has the JavaScript type that its C type reads as, so that it compares with results. A `long` is the
 * exception: headers write `1L << 4` for flags that are passed as `int`, so it is a number where it can be.
 */
export function integerOf(bits: bigint | undefined, type: CType, text = ""): Value {
  if (bits === undefined) throw new Unbindable(NOT_CONSTANT);
  if (type.name === "bool") return { value: bits !== 0n };
  const isUnsigned = type.kind === "scalar" && type.scalar.form === "unsigned" && type.name !== "char";
  const value = isUnsigned ? bits : BigInt.asIntN(64, bits);
  const isWide = type.kind === "scalar" && type.scalar.reads === "bigint" && !/^u?long$/.test(type.name);
  const isSignBits = value < 0 && type.name === "i32" && (value === -1n || /<<|~|0x[89a-f][\da-f]{7}\b/i.test(text));
  return { value: isWide || !Number.isSafeInteger(Number(value)) ? value : Number(value), isSignBits };
}

/** `length` is that of the array which the string initializes. Bytes that are not UTF-8 stay bytes. */
function stringOf(terminated: Buffer, length = terminated.length): Value {
  const text = terminated.subarray(0, Math.min(length, terminated.length - 1));
  return { value: isUtf8(text) ? text.toString() : new Uint8Array(Buffer.concat([terminated], length)) };
}

/** Returns the value of an expression that has this type. For an array, the expression is its initializer. */
export function constantOf(types: TypeReader, expression: string, written: Written): Value {
  const { prober } = types;
  const { core } = types.peel(written);
  if (core.kind === "pointer" || core.kind === "array") {
    const length = core.kind === "array" ? types.lengthOf(core) || undefined : undefined;
    const value = prober.pointerOf(expression);
    if (value === "wide string") throw new Unbindable("a wide string");
    return value instanceof Buffer ? stringOf(value, length) : integerOf(value as bigint | undefined, PTR);
  }
  const isNumber = core.kind === "tag" ? core.tag.keyword === "enum" : core.kind === "builtin" && core.name !== "void";
  if (!isNumber) throw new Unbindable(NOT_CONSTANT);
  const type = types.read(written, { owner: "", name: "" });
  if (type.kind !== "scalar" || type.scalar.form !== "float")
    return integerOf(prober.bitsOf(expression), type, expression);
  const bits = prober.bitsOf(`__builtin_bit_cast(unsigned long long, (double)(${expression}))`);
  if (bits === undefined) throw new Unbindable(NOT_CONSTANT);
  return { value: new Float64Array(BigUint64Array.of(bits).buffer)[0] as number };
}
