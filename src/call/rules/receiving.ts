// Makes the value for a pointer that C gives, where a rule says who owns it or how long it lasts.

import { type Pointee, pointeeOf } from "../../ctype/pointees.ts";
import { type CType, isRecord } from "../../ctype/types.ts";
import { Owner } from "../../lifetime/owner.ts";
import { resources } from "../../lifetime/watch.ts";
import { type Addressable, addressOf, isMemory, regionOf } from "../../memory/address.ts";
import { CheckedPointer, kindOf, outlivedError } from "../../memory/checked-pointer.ts";
import { debugSlot, type Tracked } from "../../memory/debug-slot.ts";
import { Origin } from "../../memory/origin.ts";
import { Region } from "../../memory/region.ts";
import { forgetBlock, isThorough } from "../../memory/targets.ts";
import { NO_WINDOW } from "../../memory/windows.ts";
import { MemoryMisuseError, withArticle, wrongType } from "../../native/errors.ts";
import type { Struct } from "../../struct/base.ts";
import { accessOf } from "../../struct/engine.ts";
import { checkLength, type PointerAccess } from "../../struct/pointers.ts";
import type { RecordAccess } from "../../struct/records.ts";
import { Callback } from "../callback/callback.ts";
import type { Ownership } from "../signature.ts";
import { type Freer, freerOf } from "./freeing.ts";
import { asOwning, givenUp, inCollected, isOwned, OwnedOrigin, OwnedPointer, owningClass } from "./objects.ts";

/** Takes an address, or a struct by value. `parent` is the owner of the argument that it is within, if that has one. */
export type Receiver = (given: never, length: number, parent?: Owner, parentAddress?: number) => unknown;

/** Returns the owner of an argument that has passed its checks. An address has none. */
export function ownerOf(value: unknown): Owner | undefined {
  if (value instanceof CheckedPointer || value instanceof Callback) return value.$owner;
  return isMemory(value) ? regionOf(value, addressOf(value as Addressable, "")) : undefined;
}

/** The same, for an argument that something will be within. */
export function parentOf(value: unknown, label: string): Owner | undefined {
  const owner = ownerOf(value);
  if (owner !== undefined || value === null || typeof value === "number" || typeof value === "bigint") return owner;
  if (Object(value) === value && "address" in (value as object)) return undefined;
  throw wrongType(label, "memory that lasts, since C goes on using it after the call", value);
}

/** Nothing ends such a parent, so it needs keeping and no link. */
const isCollected = (parent: Owner | undefined): boolean =>
  parent instanceof Region && parent.origin.lifetime === "collected" && parent.origin.stack === undefined;

/** A callback may have freed the parent during the call. */
function link(parent: Owner | undefined, child: Region): void {
  if (parent !== undefined && !parent.ended && !isCollected(parent)) parent.adopt(child);
}

/** Puts an owned pointer within a further parent. */
export function alsoWithin(value: unknown, parent: Owner | undefined): unknown {
  if (isOwned(value) && isCollected(parent)) value.$owner.onEnd(() => parent);
  else if (isOwned(value)) link(parent, value.$owner);
  return value;
}

function originOf(name: string, freer: Freer, parentAddress = 0, kept?: unknown, tracked?: Tracked): OwnedOrigin {
  return new OwnedOrigin(name, freer.address, {
    kept,
    release(address, region): void {
      if (region.holder === null) return;
      if (region.holder instanceof OwnedPointer) region.holder.$liveKind = 0;
      tracked?.end();
      resources.watcher?.ended(region);
      if (givenUp.size > 0 && givenUp.has(region)) return;
      freer.free(address, parentAddress);
      forgetBlock(address);
    },
    freedError: (label) =>
      new MemoryMisuseError(
        `${label}, ${withArticle(name)} *, has been freed or given up, so it can no longer be used.${tracked?.history() ?? ""}`,
      ),
  });
}

function ownedReceiver(
  type: CType,
  free: NonNullable<Ownership["free"]>,
  parentName: string | undefined,
  label: string,
): Receiver {
  const { name } = pointeeOf(type) as Pointee;
  const freer = freerOf(free, name, parentName, label);
  const usual = originOf(name, freer);
  const [noun, isTracked] = [`owned ${name} pointer` as const, isThorough()];
  const isEachApart = freer.needsParent || isTracked;
  const originFor = (parent?: Owner, parentAddress?: number, source?: Region): Origin =>
    isEachApart || isCollected(parent) || source?.isTied
      ? originOf(name, freer, parentAddress, [parent, source], isTracked ? debugSlot.trackOwned(noun) : undefined)
      : usual;
  const holding = (region: Region, holder: object, parent: Owner | undefined): object => {
    region.holder = holder;
    link(parent, region);
    resources.watcher?.began(region, noun);
    return holder;
  };
  if (isRecord(type)) {
    const Owning = owningClass((accessOf(type) as RecordAccess).Instance);
    return ({ $region: source, $offset: offset }: Struct, _, parent, parentAddress) => {
      const { window, base } = source;
      // An `inout`'s first value may point at what its own region keeps.
      const region = new Region(window, base, base + offset, type.size, originFor(parent, parentAddress, source));
      inCollected.add(region);
      return holding(region, new Owning(region, offset), parent);
    };
  }
  const access = accessOf(type) as PointerAccess;
  // A string, or a list of them.
  const isCopied = !access.givesView || (access.target as PointerAccess).form === "text";
  const isCounted = access.type.count !== undefined;
  const Owning = !isCounted && isRecord(access.type.target) && owningClass((access.target as RecordAccess).Instance);
  const kind = kindOf(name);
  if (access.form === "address" || access.form === "handle")
    return (address: number, _, parent, parentAddress) => {
      if (address <= 0) return address || null;
      const region = new Region(NO_WINDOW, address, address, 0, originFor(parent, parentAddress));
      return holding(region, new OwnedPointer(region, address, name, kind), parent);
    };
  return (address: number, given, parent, parentAddress) => {
    if (address <= 0) return address || null;
    // A call that has failed may give a negative length, and the pointer must still be freed.
    const length = Math.max(given, 0);
    if (isCopied) {
      const text = isCounted ? access.counted(address, length, label) : access.result(address, label);
      freer.free(address, parentAddress ?? 0);
      return text;
    }
    const region = access.regionFor(address, checkLength(length, label), originFor(parent, parentAddress));
    const view = Owning
      ? new Owning(region, region.start)
      : asOwning(access.viewIn(region, address, length, label) as object);
    return holding(region, view, parent);
  };
}

const BORROWED_ORIGIN = new Origin("belongs to a C library", "unknown", { freedError: outlivedError });

/** A parent holds its children until it ends, so those that C gives again and again share a region. */
const lent = new WeakMap<Owner, Map<number, Region>>();

function lentRegion(access: PointerAccess, address: number, length: number, parent: Owner): Region {
  if (isCollected(parent))
    return access.regionFor(address, length, new Origin(BORROWED_ORIGIN.description, "unknown", { kept: parent }));
  const regions = lent.get(parent) ?? new Map<number, Region>();
  const key = access.type.constant ? -address : address;
  const known = regions.get(key);
  if (known !== undefined && !known.ended && known.size >= length * access.type.target.size) return known;
  const region = access.regionFor(address, length, BORROWED_ORIGIN);
  lent.set(parent, regions.set(key, region));
  link(parent, region);
  return region;
}

function borrowedReceiver(access: PointerAccess, label: string): Receiver {
  const { name } = access.type.target;
  return (address: number, length, parent) => {
    if (address <= 0) return address || null;
    if (parent?.ended) throw outlivedError(label);
    if (!access.givesView) return new CheckedPointer(parent ?? new Owner(), address, name);
    const region = parent ? lentRegion(access, address, checkLength(length, label), parent) : null;
    return access.viewIn(region, address, checkLength(length, label), label);
  };
}

/** `parent` is the type of the parameter that it is within. */
export function receiverOf(type: CType, { free }: Ownership, parent: CType | undefined, label: string): Receiver {
  return free === undefined
    ? borrowedReceiver(accessOf(type) as PointerAccess, label)
    : ownedReceiver(type, free, parent && pointeeOf(parent)?.name, label);
}
