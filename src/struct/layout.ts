// Places members as GCC and Clang do on the System V and Arm 64-bit ABIs.

import type { Element } from "./element.ts";

export interface LayoutOptions {
  /** The most that any member is aligned to, as `#pragma pack(n)` sets it. 1 leaves no padding. */
  readonly pack?: number;
  /** The least that the whole is aligned to, as `__attribute__((aligned(n)))` on the type sets it. */
  readonly align?: number;
}

export interface Layout {
  readonly size: number;
  readonly alignment: number;
  /** Each member's position, in bits. */
  readonly bitOffsets: readonly number[];
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

function bitFieldStart(next: number, width: number, unitBits: number, packed: boolean): number {
  const crossesUnit = (next % unitBits) + width > unitBits;
  // Under any `#pragma pack`, a bit-field may cross the boundary of its type.
  return crossesUnit && !packed ? roundUp(next, unitBits) : next;
}

export function layOut(members: readonly Element[], isUnion: boolean, { pack, align = 1 }: LayoutOptions): Layout {
  let alignment = align;
  let end = 0;
  const bitOffsets = members.map((member) => {
    const memberAlignment = Math.min(Math.max(member.alignment, member.explicitAlignment ?? 1), pack ?? Infinity);
    const next = isUnion ? 0 : end;
    const start =
      member.bitWidth === undefined
        ? roundUp(next, memberAlignment * 8)
        : bitFieldStart(next, member.bitWidth, member.size * 8, pack !== undefined);
    alignment = Math.max(alignment, memberAlignment);
    end = Math.max(end, start + (member.bitWidth ?? member.size * 8));
    return start;
  });
  return { size: roundUp(Math.ceil(end / 8), alignment), alignment, bitOffsets };
}
