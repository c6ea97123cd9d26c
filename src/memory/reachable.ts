// Checks that what C could reach from some memory is alive.

import { about, MemoryMisuseError } from "../native/errors.ts";
import { NativeView } from "./native-view.ts";
import type { Region } from "./region.ts";
import { Addressed, isThorough, mayKeep, Target, walkTargets } from "./targets.ts";
import { peekWord } from "./words.ts";

/** How many pointers beyond an argument's own are looked at. A list of any length must not slow each call. */
const FURTHER_POINTERS_MAX = 64;

function hasEnded({ object }: Addressed): boolean {
  try {
    return typeof object.address !== "number";
  } catch (error) {
    if (error instanceof MemoryMisuseError) return true;
    throw error;
  }
}

/**
 * Throws if a pointer that we stored in a range, or in what that leads to, still points at something that has ended.
 * C may be about to fill a struct, so nothing else that it holds is followed or required.
 */
export function checkTargets(region: Region, offset: number, size: number, label: string): void {
  const refuse = (what: string, remedy: string): never => {
    const message = `${label} holds a pointer to ${what}. Set that member to null, or to ${remedy}.`;
    throw about(label, new MemoryMisuseError(message));
  };
  walkTargets(
    region,
    offset,
    size,
    (kept, owner, slot) => {
      const address = peekWord(owner.open().view, slot);
      if (kept instanceof Addressed && kept.address === address && hasEnded(kept))
        refuse("a callback or another object that has been freed", "a live one");
      if (!(kept instanceof Target) || !kept.covers(address)) return undefined;
      return kept.isLive ? kept : refuse("memory that has been freed, or whose frame has been popped", "live memory");
    },
    isThorough() ? Infinity : FURTHER_POINTERS_MAX,
  );
}

/** Throws if memory that is given to C holds a pointer to something that has ended. */
export function checkMemory(value: unknown, label: string): void {
  if (!(value instanceof NativeView)) return;
  const region = value.$region;
  if (mayKeep(region)) checkTargets(region, value.$offset, value.$size, label);
}
