// Copies of memory that holds pointers, and what those pointers are known to point at.

import { grouped, outOfRange } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { checkNotConstant } from "./constant.ts";
import type { Allocator, Item } from "./origin.ts";
import { type Region, transferredError } from "./region.ts";
import { keep, keptAt, placedTarget, Target, walkTargets } from "./targets.ts";
import { peekWord, storeAddress } from "./words.ts";

/**
 * Returns the region that holds `size` bytes at the address in the pointer at `offset`, or null if they are memory that
 * we have not seen. Throws if the target has been freed, or is too small.
 */
export function knownTarget(
  owner: Region,
  offset: number,
  address: number,
  size: number,
  label: string,
): Region | null {
  const kept = keptAt(owner, offset);
  const isKept = kept instanceof Target && kept.covers(address);
  if (isKept && !kept.isLive) throw kept.region.freedError(`The target of ${label}`);
  if (!isKept && !owner.contains(address, Math.min(size, 1))) return null;
  const region = isKept ? kept.region : regionIn(owner, address);
  const bounds = isKept && kept.placed !== undefined ? kept : region;
  const room = bounds.address + bounds.size - address;
  if (size <= room) return region.open();
  if (region.origin.lifetime === "unknown") return null;
  throw outOfRange(label, `points at ${grouped(room)} bytes, but its count says ${grouped(size)}.`);
}

/** A frame spans its whole stack, so an address in it may be another frame's. */
function regionIn(owner: Region, address: number): Region {
  const { stack, whole } = owner.origin;
  return stack !== undefined && whole !== undefined ? stack.$regionAt(address) : owner;
}

/** Returns what must stay alive for the pointer at `offset` to be valid. The word may be another member of a union. */
export function targetOf(owner: Region, offset: number): object | undefined {
  const address = peekWord(owner.view, offset);
  if (address === 0) return undefined;
  const kept = keptAt(owner, offset);
  if (kept instanceof Target && kept.covers(address)) return kept;
  // The address just past a region is often the start of the next allocation.
  if (!owner.contains(address, kept === undefined ? 0 : 1)) return kept;
  const region = regionIn(owner, address);
  const placement = owner.origin.whole && owner.origin.stack?.$placementAt(address);
  return placement ? placedTarget(region, placement) : new Target(region, address, 0, undefined);
}

/** Comes before native code touches a range. Unlike a DataView, that would not notice a transfer of the program's own array. */
export const checkReach = (region: Region, end: number): void => {
  if (region.window.mayShrink && !(region.origin.whole ?? region).reaches(end)) throw transferredError("This memory");
};

/** The same, before native code writes to it. */
export const checkWrite = (region: Region, end: number): void => {
  checkNotConstant(region);
  checkReach(region, end);
};

/** Copies bytes, and makes the copy keep alive what the pointers at `pointerOffsets` point at. Both regions are live. */
export function copyWithPointers(
  source: Region,
  sourceOffset: number,
  target: Region,
  targetOffset: number,
  size: number,
  pointerOffsets: readonly number[],
): void {
  checkReach(source, sourceOffset + size);
  checkWrite(target, targetOffset + size);
  const kept =
    pointerOffsets.length === 0 ? undefined : pointerOffsets.map((at) => targetOf(source, sourceOffset + at));
  shim.copy(source.base + sourceOffset, target.base + targetOffset, size);
  kept?.forEach((object, index) => {
    keep(target, targetOffset + (pointerOffsets[index] as number), object);
  });
}

/**
 * It is apart from `pointAtPlaced`, because the JIT would check the class of `item` on entry there. With a constant of
 * another class than it has seen, that check fails, and the caller is compiled again without end.
 */
function keepPlaced(owner: Region, slot: number, region: Region, address: number, item: Item, count: number): void {
  keep(owner, slot, placedTarget(region, { address, item, count }));
}

/** Points the pointer at `slot` at the memory that a literal's value has been copied to. */
export const pointAtPlaced = (
  owner: Region,
  slot: number,
  region: Region,
  offset: number,
  item: Item,
  count: number,
): void => {
  const address = region.base + offset;
  storeAddress(owner.view, slot, address);
  const { stack, whole } = owner.origin;
  // A note in the frame costs a tenth of an entry in the table, which would also slow the pop.
  if (region === owner && whole !== undefined && !owner.isTied) stack?.$notePlacement(offset, item, count);
  else keepPlaced(owner, slot, region, address, item, count);
};

/** Repeats an item's pointer offsets for an array of it. */
export function repeatedPointerOffsets({ size, pointerOffsets }: Item, count: number): readonly number[] {
  if (pointerOffsets.length === 0 || count === 1) return pointerOffsets;
  return Array.from({ length: count }, (_, index) => pointerOffsets.map((at) => index * size + at)).flat();
}

/** Gives the pointers in a new copy their own copies of what a literal placed, from `placer`. */
export function copyPlacements(copy: Region, start: number, size: number, placer: Allocator): void {
  if (copy.kept === undefined) return;
  const copies = new Map<number, Target>();
  walkTargets(copy, start, size, (old, owner, slot) => {
    const address = peekWord(owner.view, slot);
    if (!(old instanceof Target) || old.placed === undefined || !old.isLive) return undefined;
    if (address < old.address || address >= old.address + old.size) return undefined;
    const known = copies.get(old.address);
    const fresh = known ?? copyOf(old, old.placed, placer);
    copies.set(old.address, fresh);
    storeAddress(owner.view, slot, fresh.address + address - old.address);
    keep(owner, slot, fresh);
    return known === undefined ? fresh : undefined;
  });
}

function copyOf({ region: source, address, size }: Target, item: Item, placer: Allocator): Target {
  const offset = placer.$reserve(size, item.alignment);
  const region = placer.$region;
  copyWithPointers(source, address - source.base, region, offset, size, repeatedPointerOffsets(item, size / item.size));
  return new Target(region, region.base + offset, size, item);
}
