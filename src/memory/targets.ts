// What a stored pointer points at: keeping it alive for as long as the pointer is, and finding it again.

import { Slots } from "../lifetime/slots.ts";
import { shim } from "../native/library.ts";
import { DEBUG } from "./debug-slot.ts";
import type { Item, Placement } from "./origin.ts";
import { type Region, regionAt } from "./region.ts";

/** The memory that a pointer was set to. */
export class Target {
  readonly epoch: number;

  constructor(
    readonly region: Region,
    readonly address: number,
    readonly size: number,
    /** The type of its elements, if a literal placed it. A copy of the pointer's struct then gets a copy of it. */
    readonly placed: Item | undefined,
  ) {
    this.epoch = region.epoch;
  }

  get isLive(): boolean {
    return this.epoch === this.region.epoch;
  }

  /** Whether a pointer, which C may have moved since, still leads here. */
  covers(address: number): boolean {
    if (address >= this.address && address < this.address + (this.size || 1)) return true;
    return this.placed === undefined && this.region.origin.whole === undefined && this.region.contains(address, 1);
  }
}

/** An object other than memory that a pointer was set to, such as a callback. Its `address` throws once it has ended. */
export class Addressed {
  constructor(
    readonly object: { readonly address: number },
    readonly address: number,
  ) {}
}

export function placedTarget(region: Region, { address, item, count }: Placement): Target {
  return new Target(region, address, count * item.size, item);
}

/** What the pointers in memory of unknown lifetime keep, by their addresses, since many regions can wrap the same memory. */
const unknown = new Slots<object>();

/**
 * The memory that keeps something, and that C may use after JavaScript has dropped it. A block's key is its address, so
 * that a free of the address lets go. It has its region, or the size of its part of `unknown`, or both.
 */
const roots = new Map<number | Region, { region: Region | undefined; unknownBytes: number }>();

function setRoot(
  key: number | Region,
  region: Region | null = roots.get(key)?.region ?? null,
  bytes = unknownBytesAt(key),
): void {
  if (region === null && bytes === 0) roots.delete(key);
  else roots.set(key, { region: region ?? undefined, unknownBytes: bytes });
}

function unknownBytesAt(key: number | Region): number {
  return roots.get(key)?.unknownBytes ?? 0;
}

export const keptAt = (region: Region, offset: number): object | undefined => {
  const kept = region.kept?.get(offset);
  return (
    kept ?? (region.origin.lifetime === "unknown" && unknown.size > 0 ? unknown.get(region.base + offset) : undefined)
  );
};

/** False if no pointer in a region keeps anything. */
export const mayKeep = (region: Region): boolean =>
  region.isTied || (unknown.size > 0 && region.origin.lifetime === "unknown");

/** Visits the offsets of the pointers in a range that keep something, until one gives true. */
function someKeeping(region: Region, offset: number, size: number, visit: (slot: number) => unknown): boolean {
  if (region.kept?.some(offset, size, visit)) return true;
  const { base, origin } = region;
  return origin.lifetime === "unknown" && unknown.some(base + offset, size, (address) => visit(address - base));
}

export function keepingOffsets(region: Region, offset: number, size: number): number[] {
  const slots: number[] = [];
  someKeeping(region, offset, size, (slot) => slots.push(slot));
  return slots;
}

/** Is shown what the pointer at `slot` keeps. It returns a target to look into that too. */
export type Visit = (kept: object, owner: Region, slot: number) => Target | undefined;

/**
 * Walks over what the pointers in a range keep, nearest first, and looks into no target twice. Beyond the range's own
 * pointers, it stops after `furtherMax`.
 */
export function walkTargets(region: Region, offset: number, size: number, visit: Visit, furtherMax = Infinity): void {
  let pending: Target[] | undefined;
  let seen: Map<number, Target> | undefined;
  let [owner, left] = [region, Infinity];
  const look = (slot: number): boolean => {
    const next = visit(keptAt(owner, slot) as object, owner, slot);
    if (next !== undefined && (next.region.kept !== undefined || next.region.origin.lifetime === "unknown")) {
      const earlier = seen?.get(next.address);
      if (earlier?.region !== next.region || earlier.size < next.size) {
        seen = (seen ?? new Map()).set(next.address, next);
        pending ??= [];
        pending.push(next);
      }
    }
    return --left <= 0;
  };
  someKeeping(region, offset, size, look);
  left = furtherMax;
  // The list grows as it is read.
  for (const target of pending ?? []) {
    owner = target.region;
    if (someKeeping(owner, target.address - owner.base, target.size, look)) return;
  }
}

/**
 * A Worker's end frees all that its collector owns, though another thread may go on using a heap struct. So there, what
 * a literal placed for such a struct is also held natively, for as long as a lasting pointer leads to it.
 */
function changeAnchors(first: object | undefined, change: 1 | -1): void {
  if (Bun.isMainThread) return;
  const visit = (kept: object | undefined): Target | undefined => {
    if (!(kept instanceof Target && kept.placed !== undefined && kept.region.origin.isCounted)) return undefined;
    const slots = kept.region.startKeeping();
    slots.anchors += change;
    if (slots.anchors !== (change > 0 ? 1 : 0)) return undefined;
    (change > 0 ? shim.counted_hold : shim.counted_release)(kept.region.base);
    return kept;
  };
  const target = visit(first);
  if (target !== undefined) walkTargets(target.region, target.region.start, target.region.size, visit);
}

function replace(slots: Slots<object>, place: number, kept: object | undefined, isLasting: boolean): void {
  if (isLasting) {
    changeAnchors(kept, 1);
    changeAnchors(slots.get(place), -1);
  }
  if (kept === undefined) slots.delete(place);
  else slots.set(place, kept);
}

function slotsOf(region: Region): Slots<object> {
  if (region.kept !== undefined) return region.kept;
  const slots = region.startKeeping();
  if (region.origin.lifetime === "explicit") {
    const key = region.origin.free ? region.address : region;
    // Its block was freed where we could not see it.
    roots.get(key)?.region?.abandon();
    setRoot(key, region);
    region.onEnd(() => {
      setRoot(key, null);
      for (const kept of slots.values()) changeAnchors(kept, -1);
    });
  }
  return slots;
}

/** Returns what is left for the region to keep. Any object but a target may own collected memory that we cannot see. */
function pin(region: Region, offset: number, kept: object | undefined): object | undefined {
  const { address, size } = region;
  if (kept instanceof Target ? kept.region.origin.lifetime === "collected" : kept !== undefined) {
    replace(unknown, region.base + offset, kept, true);
    setRoot(address, undefined, Math.max(size, unknownBytesAt(address)));
    return undefined;
  }
  if (unknown.has(region.base + offset)) {
    replace(unknown, region.base + offset, undefined, true);
    if (!unknown.some(address, unknownBytesAt(address), () => true)) setRoot(address, undefined, 0);
  }
  return kept;
}

let isDebugging: boolean | undefined;

/** Whether every pointer is noted and followed, whatever that costs. */
export function isThorough(): boolean {
  isDebugging ??= DEBUG.get();
  return isDebugging;
}

/** A target above this size is taken to hold pointers, if its region does. */
const SEARCHED_BYTES_MAX = 4096;

/** True if a pointer needs no note: its target cannot end first, and leads to nothing that could. */
function needsNoNote({ region, address, size, placed }: Target, owner: Region, offset: number): boolean {
  const isSameStack = region.origin === owner.origin && owner.origin.whole !== undefined;
  const outlasts = region === owner || (isSameStack && address > owner.base + offset);
  if (placed !== undefined || !outlasts || isThorough()) return false;
  const { kept } = region;
  return kept === undefined || (size <= SEARCHED_BYTES_MAX && !kept.some(address - region.base, size, () => true));
}

/** Keeps a `Target`, or any other object, for as long as the pointer at `offset` is, in place of the last. */
export function keep(region: Region, offset: number, object: object | undefined): void {
  let kept = object instanceof Target && object.isLive && needsNoNote(object, region, offset) ? undefined : object;
  const { lifetime } = region.origin;
  if (lifetime === "unknown") kept = pin(region, offset, kept);
  if (kept === undefined && region.kept === undefined) return;
  const slots = slotsOf(region);
  replace(slots, offset, kept, lifetime === "explicit" || slots.anchors > 0);
}

/** Gives a block that `realloc` has made all that the old one kept and owned, and ends the old one. */
export function succeed(old: Region, resized: Region): Region {
  const slots = keepingOffsets(old, old.start, Math.min(old.size, resized.size));
  const kept = slots.map((slot) => keptAt(old, slot));
  old.bequeath(resized, (child) => (child as Region).origin?.release !== undefined);
  old.abandon();
  unpin(old.address);
  for (const [index, slot] of slots.entries()) keep(resized, resized.start + slot - old.start, kept[index]);
  return resized;
}

function unpin(address: number): void {
  for (const place of unknown.within(address, unknownBytesAt(address))) replace(unknown, place, undefined, true);
  setRoot(address, undefined, 0);
}

function forgetRoot(address: number): void {
  roots.get(address)?.region?.end();
  unpin(address);
}

/** Lets go of all that a block kept, when it is freed by its address. */
export const forgetBlock = (address: number): void => {
  if (roots.size !== 0 && roots.has(address)) forgetRoot(address);
};

/** Follows a block that was resized by its address. */
export function followBlock(address: number, moved: number, size: number): void {
  const root = roots.get(address)?.region;
  if (root !== undefined && (moved !== address || size < root.size))
    succeed(root, regionAt(moved, Math.min(size, root.size), root.origin));
  const range = Math.min(size, unknownBytesAt(address));
  if (range === 0 || moved === address) return;
  for (const place of unknown.within(address, range))
    replace(unknown, moved + place - address, unknown.get(place), true);
  unpin(address);
  setRoot(moved, undefined, range);
}
