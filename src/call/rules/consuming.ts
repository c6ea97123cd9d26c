// Ends the owned pointers that a call takes over.

import { isMemory } from "../../memory/address.ts";
import { CheckedPointer } from "../../memory/checked-pointer.ts";
import { isForeign } from "../../memory/heap.ts";
import { NativeView } from "../../memory/native-view.ts";
import { Region } from "../../memory/region.ts";
import { about, MemoryMisuseError, wrongType } from "../../native/errors.ts";
import type { PendingCall } from "../pending.ts";
import { giveUp, isOwned, OwnedOrigin } from "./objects.ts";
import { ownerOf } from "./receiving.ts";

/** How a call treats the owned pointers in one of its arguments. */
export interface Taking {
  readonly label: string;
  /** Whether it takes over any. Otherwise it takes only those that its function is the one to free. */
  readonly takesAll: boolean;
  /** Whether it is a `T **`, so that they are in a list. */
  readonly isList: boolean;
  /** Whether the function frees it, so that it must not be a part of something else. */
  readonly isFreed?: boolean;
}

/** For a `T **`, a single owned pointer stands for a list of one. */
export function listed(value: unknown): unknown {
  return isOwned(value) && !Array.isArray(value) && !("$stride" in value) ? [value] : value;
}

function notOwned(label: string): MemoryMisuseError {
  return about(
    label,
    new MemoryMisuseError(`${label} is taken over by C, but is no owned pointer. If C may free it, pass its address.`),
  );
}

const isPart = (value: unknown): boolean =>
  value instanceof CheckedPointer ||
  (ArrayBuffer.isView(value) && Region.find(value.buffer)?.origin instanceof OwnedOrigin);

/** Throws unless C can take a value over. It would free it with its own allocator. */
export function checkTakeable(value: unknown, isList: boolean, label: string): void {
  if (isList && !Array.isArray(value)) return;
  for (const one of isList ? (value as unknown[]) : [value]) {
    if (Object(one) !== one && typeof one !== "string") continue;
    if (isOwned(one) || (one instanceof NativeView && isForeign(one.$region))) continue;
    if (!(one instanceof CheckedPointer || isMemory(one)))
      throw wrongType(label, "an owned pointer or an address, since C takes it over", one);
    throw notOwned(label);
  }
}

/**
 * Ends what the function at `address` takes over, and has an async call hold the rest. If that cannot be done, it throws
 * and nothing has ended.
 */
export function takeOver(
  address: number,
  takings: readonly Taking[],
  values: readonly unknown[],
  pending?: PendingCall,
): void {
  const taken: Region[] = [];
  const others: [value: unknown, label: string][] = [];
  for (let index = 0; index < takings.length; index++) {
    const [{ takesAll, isList, isFreed, label }, value] = [takings[index] as Taking, values[index]];
    for (const one of isList && Array.isArray(value) ? value : [value]) {
      if (typeof one !== "object") continue;
      if (isOwned(one) && (takesAll || one.$owner.origin.freeAddress === address)) taken.push(one.$owner);
      else if (isFreed && isPart(one)) throw notOwned(label);
      else others.push([one, label]);
    }
  }
  for (const [value, label] of others) {
    pending?.hold(value, label);
    const owner = taken.length > 0 ? ownerOf(value) : undefined;
    if (owner !== undefined && isOwned(value) && taken.some((region) => region.includes(owner)))
      throw new MemoryMisuseError(
        `${label} lies within what this call takes over, so it would be freed before C gets it.`,
      );
  }
  if (taken.length > 1) {
    if (new Set(taken).size < taken.length)
      throw new MemoryMisuseError("This call would take the same owned pointer over twice.");
    for (const region of taken) region.checkUnused();
  }
  if (taken.length > 0) giveUp(taken);
}
