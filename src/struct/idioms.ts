// Types for two habits of C that a plain declaration would get wrong. `offheap bind` writes them.

import { checkRange, checkU32 } from "../ctype/checks.ts";
import { arrayType, CHAR, type ScalarType, scalarType } from "../ctype/types.ts";
import { memUTF8 } from "../memory/text.ts";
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
