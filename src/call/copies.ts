// What C writes to the copy of a plain array or a literal.

import { isRecord } from "../ctype/types.ts";
import { checkNotConstant } from "../memory/constant.ts";
import { debugSlot } from "../memory/debug-slot.ts";
import { foreignRegion } from "../memory/heap.ts";
import type { Allocator } from "../memory/origin.ts";
import { isThorough } from "../memory/targets.ts";
import { loadPointer } from "../memory/words.ts";
import { shim } from "../native/library.ts";
import { Struct } from "../struct/base.ts";
import { accessOf } from "../struct/engine.ts";
import { PointerAccess } from "../struct/pointers.ts";
import type { Parameter } from "./signature.ts";

/** Returns the address of a second copy, by which C's writes are told from the program's own changes to its array. */
export function snapshot(placer: Allocator, address: number, size: number): number {
  const offset = placer.$reserve(size, 1);
  shim.copy(address, placer.$region.base + offset, size);
  return placer.$region.base + offset;
}

const differs = (address: number, before: number, size: number): boolean => shim.mismatch(address, before, size) < size;

/** Gives an array the elements that C has changed. A literal has no place for them. */
export function giveBack(
  { type, label }: Parameter,
  given: unknown,
  address: number,
  before: number,
  size: number,
): void {
  if (!differs(address, before, size)) return;
  const [item, region] = [accessOf(type), foreignRegion(address, size)];
  const values: unknown[] = Array.isArray(given) ? given : [given];
  for (let [index, at] = [0, 0]; at < size; index++, at += type.size) {
    if (!differs(address + at, before + at, type.size)) continue;
    const [old, offset] = [values[index], region.start + at];
    if (item instanceof PointerAccess) {
      Reflect.set(values, index, item.result(loadPointer(region.view, offset), label));
    } else if (!isRecord(type)) {
      Reflect.set(values, index, item.get(region, offset, label));
    } else if (old instanceof Struct && old.$access === item) {
      checkNotConstant(old.$live(label));
      shim.copy(address + at, old.address, type.size);
    } else if (isThorough()) {
      debugSlot.warnHere(
        `C wrote to a copy of ${label}, which is a literal, so that is lost. Pass a ${type.name} itself.`,
      );
    }
  }
}
