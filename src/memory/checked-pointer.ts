// A pointer to something whose contents are C's own business, and whose end is known.

import type { Pointer } from "bun:ffi";
import type { Owner } from "../lifetime/owner.ts";
import { about, hex, MemoryMisuseError } from "../native/errors.ts";
import { Region } from "./region.ts";

/** The error for a use of something that was valid only within another. */
export function outlivedError(label: string): MemoryMisuseError {
  return new MemoryMisuseError(`${label} belonged to something that has ended, so it can no longer be used.`);
}

const kinds = new Map<string, number>();

/** Returns a number above 0 for the name of a type. */
export function kindOf(target: string): number {
  if (!kinds.has(target)) kinds.set(target, kinds.size + 1);
  return kinds.get(target) as number;
}

export class CheckedPointer {
  static readonly name: string = "BorrowedPointer";

  declare readonly $owner: Owner;
  declare readonly $epoch: number;
  declare readonly $address: Pointer;
  /** The name of the type that it points at. */
  declare readonly $target: string;
  /** For an owned pointer, that type's `kindOf` until it is freed, so that one comparison checks an argument. Otherwise 0. */
  declare $liveKind: number;

  constructor(owner: Owner, address: number, target: string, liveKind = 0) {
    this.$owner = owner;
    this.$epoch = owner.epoch;
    this.$address = address as Pointer;
    this.$target = target;
    this.$liveKind = liveKind;
  }

  get address(): Pointer {
    return this.$liveAddress("This pointer");
  }

  $liveAddress(label: string): Pointer {
    const { $owner: owner } = this;
    if (owner.epoch === this.$epoch) return this.$address;
    throw owner instanceof Region && "release" in this ? owner.freedError(label) : about(label, outlivedError(label));
  }

  toJSON(): Pointer {
    return this.address;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.$target} * ${this.$owner.epoch === this.$epoch ? hex(this.$address) : "(freed)"}`;
  }
}
