// An access reads, writes and checks the values of one C type in memory. Each kind of type has a subclass.

import type { CType } from "../ctype/types.ts";
import type { Allocator, Item } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";
import { about, grouped, outOfRange, wrongType } from "../native/errors.ts";
import { Changes } from "./changes.ts";
import { type Traits, traitsOf } from "./traits.ts";

export const NO_POINTERS: readonly number[] = [];

/** Every method takes a region that is live. */
export abstract class Access<Type extends CType = CType> implements Item {
  readonly size: number;
  readonly alignment: number;
  readonly traits: Traits;
  /** Where the pointers are, so that a copy can keep their targets alive. */
  abstract readonly pointerOffsets: readonly number[];
  /** Says what an array of these can be set to. */
  abstract readonly arrayForms: string;
  /** Whether `validate` has anything to check. */
  abstract readonly isChecked: boolean;
  /** Whether a new value has other bytes than zeros. */
  abstract readonly hasPresets: boolean;
  /** Whether setters read the memory before they write, so it may not start as garbage. */
  abstract readonly needsZero: boolean;

  constructor(readonly type: Type) {
    this.size = type.size;
    this.alignment = type.alignment;
    this.traits = traitsOf(type);
  }

  abstract get(region: Region, offset: number, label: string): unknown;

  /** Overwrites the whole value, and places what it points at with `placer`. It may have written some when it throws. */
  abstract put(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void;

  /** Overwrites a value in memory that is in use. An error changes nothing, and the new value may refer to the old. */
  set(region: Region, offset: number, value: unknown, label: string): void {
    const changes = new Changes(region, offset);
    try {
      changes.stage(this, offset, value, label);
    } catch (error) {
      changes.cancel();
      throw error;
    }
    changes.commit();
  }

  /** Returns a view of consecutive values. */
  abstract many(region: Region, offset: number, count: number, label: string): unknown;

  /** Returns the number of values in something that is already memory of this type, or -1. */
  abstract countOf(value: unknown): number;

  /** Throws if a required pointer is NULL or its target has been freed. */
  abstract validate(region: Region, offset: number, label: string): void;

  /** Gives consecutive values their zeros and presets. */
  abstract reset(region: Region, offset: number, count: number): void;

  /** Writes the items of a plain array one after another. */
  putEach(region: Region, offset: number, values: readonly unknown[], placer: Allocator, label: string): void {
    for (let index = 0; index < values.length; index++)
      this.put(region, offset + index * this.size, values[index], placer, label);
  }

  validateEach(region: Region, offset: number, count: number, label: string): void {
    if (!this.isChecked) return;
    const itemLabel = this.type.kind === "pointer" || this.type.kind === "scalar" ? `An entry of ${label}` : label;
    for (let index = 0; index < count; index++) this.validate(region, offset + index * this.size, itemLabel);
  }
}

export function notAnArray(item: Access, label: string, value: unknown): TypeError {
  return wrongType(label, item.arrayForms, value);
}

export function tooMany(label: string, given: number, room: number, unit: string): RangeError {
  return outOfRange(label, `has room for ${grouped(room)} ${unit}, but was given ${grouped(given)}.`);
}

export function nullError(label: string, reason = "it is required"): TypeError {
  return about(label, new TypeError(`${label} is NULL, but ${reason}.`));
}
