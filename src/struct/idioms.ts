// Habits of C that a plain declaration cannot express. `offheap bind` writes the types among them.

import type { Pointer } from "bun:ffi";
import { checkRange, checkU32 } from "../ctype/checks.ts";
import { arrayType, CHAR, PTR, type ScalarType, scalarType } from "../ctype/types.ts";
import { type PointerValue, spanOf } from "../memory/address.ts";
import { memUTF8 } from "../memory/text.ts";
import { wrongType } from "../native/errors.ts";
import { Struct } from "./base.ts";
import { MemberPointer } from "./member-pointer.ts";
import { withTraits } from "./traits.ts";
import type { MemberType, StoredAs } from "./types.ts";

/** A negative number below this is a pattern of bits, and no count that has gone wrong. */
const PATTERN_MAX = -(2 ** 24);

/**
 * A `"u32"` that also takes these negative `int` constants for their bits, as C does. One such as `1 << 31` may be
 * combined with other flags.
 */
export function unsignedWith(...constants: number[]): StoredAs<"u32", number, number> {
  for (const constant of constants) checkRange(constant, -(2 ** 31), -1, "A constant of unsignedWith");
  const isKnown = (value: number): boolean =>
    constants.some((constant) => value === constant || (value < PATTERN_MAX && (value & constant) === constant));
  const check = (value: unknown, label: string): number =>
    typeof value === "number" && value < 0 && value === (value | 0) && isKnown(value)
      ? value >>> 0
      : checkU32(value, label);
  const plain = scalarType("u32");
  const $type: ScalarType = { ...plain, scalar: { ...plain.scalar, check } };
  return { $type } as unknown as StoredAs<"u32", number, number>;
}

/**
 * For `char text[1]` at the end of a struct that is allocated with room for more. It reads up to its NUL, and in memory
 * whose size is known no further than that. Only its first byte can be set.
 */
export const trailingText: MemberType<string, string | Uint8Array> = {
  $type: withTraits(arrayType(CHAR, 1), {
    get(region, offset) {
      const address = region.base + offset;
      if (region.origin.lifetime === "unknown") return memUTF8(address);
      const room = region.address + region.size - address;
      const end = region.ownBytes(offset, room).indexOf(0);
      return memUTF8(address, end < 0 ? room : end);
    },
  }),
};

/** A `"ptr"` that also takes a string. It is for the entries of a list of strings whose length only the program knows. */
export const addressOrText = { $type: withTraits(PTR, { takesText: true }) } as StoredAs<
  "ptr",
  Pointer,
  PointerValue | string
>;

type MemberName<Of> = Exclude<keyof Of, keyof Struct<never>> & string;

/** C's `&struct->name`. It passes for a pointer to the member's type, and lives as long as the struct does. */
export function memberPointer<Of extends Pick<Struct<never>, "$access">, Name extends MemberName<Of>>(
  struct: Of,
  name: Name,
): MemberPointer<Of[Name]> {
  if (!(struct instanceof Struct)) throw wrongType("The first argument of memberPointer", "a struct", struct);
  const { shape, type } = struct.$access;
  const member = shape.members.find((one) => one.property === name || one.name === name);
  if (member === undefined) throw new TypeError(`${type.name} has no member ${String(name)}.`);
  if (member.bitWidth !== undefined) throw new TypeError(`${member.label} is a bit-field, which has no address.`);
  const { region, offset } = spanOf(struct, "The struct");
  return new MemberPointer(region, offset + member.offset, member.access);
}
