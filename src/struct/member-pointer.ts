// C's `&struct->member`.

import { isAlike, pointeeOf } from "../ctype/pointees.ts";
import type { CType } from "../ctype/types.ts";
import { NativeView } from "../memory/native-view.ts";
import type { Region } from "../memory/region.ts";
import { about } from "../native/errors.ts";
import type { Access } from "./access.ts";

/** Whether a pointer to one type may be given for a pointer to the other. As for typed arrays, signs do not matter. */
function fits(given: CType, wanted: CType): boolean {
  if (given.kind === "scalar" && wanted.kind === "scalar")
    return given.size === wanted.size && (given.scalar.form === "float") === (wanted.scalar.form === "float");
  const [ours, theirs] = [pointeeOf(given), pointeeOf(wanted)];
  if (!ours || !theirs || given.kind !== wanted.kind) return false;
  return ours.depth === theirs.depth ? isAlike(ours.name, theirs.name) : [ours.name, theirs.name].includes("void");
}

function spelled(type: CType): string {
  const { name, depth } = pointeeOf(type) ?? { name: type.name, depth: 0 };
  return `${name} ${"*".repeat(depth + 1)}`;
}

/** Points at a member of a struct, and lives as long as that does. `Value` is what the member reads as. */
export class MemberPointer<Value = unknown> extends NativeView {
  static override readonly name: string = "MemberPointer";

  override readonly $epoch: number;
  /** Only TypeScript has this. */
  declare readonly $value: Value;

  constructor(
    override readonly $region: Region,
    override readonly $offset: number,
    readonly $member: Access,
  ) {
    super();
    this.$epoch = $region.epoch;
  }

  get $size(): number {
    return this.$member.size;
  }

  $pointerOffsets(): readonly number[] {
    return this.$member.pointerOffsets;
  }

  /** Returns how many values of a type it points at. Throws if they are of another. */
  $countOf(wanted: CType, label: string): number {
    let own = this.$member.type;
    while (own.kind === "array") own = own.item;
    if (fits(own, wanted)) return this.$size / wanted.size;
    throw about(label, new TypeError(`${label} must be of the type ${spelled(wanted)}, but is ${spelled(own)}.`));
  }
}
