// The outputs that are too large, or too rare, for steps of their own: their memory, and how it becomes a value.

import { checkProduct } from "../ctype/checks.ts";
import { isRecord, VOID } from "../ctype/types.ts";
import { byteSizeOf, isMemory, spanOf } from "../memory/address.ts";
import { UTF8 } from "../memory/codecs.ts";
import { CollectedPlacer, collectedRegion } from "../memory/collected.ts";
import { BYTE } from "../memory/elements.ts";
import type { Region } from "../memory/region.ts";
import { loadPointer } from "../memory/words.ts";
import { withArticle, wrongType } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import type { Access } from "../struct/access.ts";
import { Struct } from "../struct/base.ts";
import { isLiteral } from "../struct/kinds.ts";
import { checkLength, PointerAccess } from "../struct/pointers.ts";
import type { RecordAccess } from "../struct/records.ts";
import { create } from "../struct/statics.ts";
import { putFirstValue, validateOne } from "./arguments.ts";
import type { Parameter } from "./signature.ts";

/** Returns the bytes of an argument that is memory, and otherwise 0. */
export function extentOf(argument: unknown): number {
  return isMemory(argument) ? byteSizeOf(argument, "") : 0;
}

/**
 * `access.result` for an address within what C was given for one of its arguments, which ends at `end`. The view shares the
 * life of an argument that is memory. Any other was a copy for the call, so the view gets its own copy of the rest.
 */
export function resultWithin(
  access: PointerAccess,
  address: number,
  length: number,
  argument: unknown,
  end: number,
  label: string,
): unknown {
  if (address + checkLength(length, label) * access.type.target.size > end)
    return access.viewIn(null, address, length, label);
  if (isMemory(argument)) return access.viewIn(spanOf(argument, label).region, address, length, label);
  const copy = collectedRegion(end - address, access.target.alignment);
  shim.copy(address, copy.address, copy.size);
  return access.viewIn(copy, copy.address, length, label);
}

export function textWithin(address: number, end: number): string {
  return UTF8.decode(address, shim.length_nt1(address, end - address));
}

/** Returns the struct for C to write: the caller's own, one made from a literal, or for an optional one null. */
export function seededStruct(parameter: Parameter, access: RecordAccess, given: unknown): Struct | null {
  const { label, optional } = parameter;
  if (given === undefined || (given === null && optional)) return optional ? null : access.collected();
  const isOwn = given instanceof Struct && given.$access === access;
  if (!isOwn && !isLiteral(given)) throw wrongType(label, `${withArticle(access.type.name)} or a literal`, given);
  const struct = isOwn ? given : (create(access, given, undefined) as Struct);
  validateOne(parameter, access, struct.$live(label), struct.$offset, label);
  return struct;
}

/** Memory that the collector owns, for `capacity` values that C writes. */
export class Output {
  readonly region: Region;
  /** NULL for an optional list with no room, which is how C is asked for the count alone. */
  readonly address: number;

  constructor(
    private readonly parameter: Parameter,
    private readonly item: Access,
    private readonly capacity: number,
    given: unknown,
  ) {
    const { role, label, optional, count } = parameter;
    const region = collectedRegion(checkProduct(capacity, item.size), item.alignment);
    this.region = region;
    this.address = capacity === 0 && optional ? 0 : region.address;
    if (item.hasPresets) item.reset(region, region.start, capacity);
    if (role === "inout") putFirstValue(parameter, item, region, region.start, given, new CollectedPlacer());
    if (count === undefined || given === undefined) return;
    if (typeof given !== "function") throw wrongType(label, "a function that gives each struct's literal", given);
    for (let index = 0; index < capacity; index++) {
      (this.at(index) as Struct).assign(given(index));
      validateOne(parameter, item, region, region.start + index * item.size, label);
    }
  }

  at(index: number): unknown {
    const { item, region } = this;
    const { label } = this.parameter;
    const offset = region.start + index * item.size;
    if (item instanceof PointerAccess) return item.result(loadPointer(region.view, offset), label);
    return item.get(region, offset, label);
  }

  /** Returns the first `written` values as an inline array reads. */
  array(written: number): unknown {
    const { item, region, parameter } = this;
    return item.many(
      region,
      region.start,
      Math.min(checkLength(written, parameter.label), this.capacity),
      parameter.label,
    );
  }

  /** Returns the first `written` values, or their bytes if they have no type. */
  list(written: number): unknown[] | Uint8Array {
    const length = Math.min(written, this.capacity);
    if (this.parameter.type === VOID) return this.region.typed(BYTE, this.region.start, length).slice();
    return Array.from({ length }, (_, index) => this.at(index));
  }
}

export function isStructOutput({ role, type, count }: Parameter): boolean {
  return role === "out" && isRecord(type) && count === undefined;
}
