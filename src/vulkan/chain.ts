// `pNext`: attaching structs to a chain, and validating the chain.

import { asInteger } from "../ctype/checks.ts";
import { type CType, isRecord, PTR } from "../ctype/types.ts";
import { memGetAddress, memGetInt } from "../memory/access.ts";
import { storePointer } from "../memory/address.ts";
import { knownTarget } from "../memory/copies.ts";
import { foreignRegion } from "../memory/heap.ts";
import type { Region } from "../memory/region.ts";
import { keep, keptAt } from "../memory/targets.ts";
import { isZeroWord, loadPointer } from "../memory/words.ts";
import { wrongType } from "../native/errors.ts";
import { Struct } from "../struct/base.ts";
import { journal } from "../struct/changes.ts";
import { type Traits, withTraits } from "../struct/traits.ts";
import type { AnyStructClass, MemberType } from "../struct/types.ts";

export const NEXT_OFFSET = 8;
const HEADER_BYTES = 16;

/** Far more than Vulkan has structs for one parent, so a longer chain is a loop. */
const CHAIN_LENGTH_MAX = 1000;

/** The class of each `sType`. */
export const structsByType = new Map<number, AnyStructClass>();

interface Place {
  readonly region: Region;
  readonly offset: number;
}

/** Returns the struct that the pointer at `offset` points at, or null. */
function follow(region: Region, offset: number, size: number, label: string): Place | null {
  const address = loadPointer(region.view, offset);
  if (address === 0) return null;
  const target = knownTarget(region, offset, address, size, label) ?? foreignRegion(address, size);
  return { region: target, offset: asInteger(address - target.base) };
}

function hasChain(type: CType): boolean {
  return isRecord(type) && type.fields[1]?.name === "pNext";
}

/** Returns what checks the chain of a struct of this type and nothing else in it, if it has one. */
export function chainCheckOf(type: CType): Traits["validate"] {
  return hasChain(type) ? (region, offset, label) => validate(region, offset + NEXT_OFFSET, label) : undefined;
}

function checkChainable(value: unknown, label: string): Struct {
  if (value instanceof Struct && hasChain(value.$type) && value.address !== 0) return value;
  throw wrongType(
    label,
    "a struct that has a pNext (such as T.create({ ... })), an array of them, an address or null",
    value,
  );
}

/**
 * Links structs in order. Each keeps the chain that it has, up to any struct that is in the result already, so the
 * same structs can be attached again in any order.
 */
function linkAll(structs: readonly Struct[], label: string): void {
  const seen = new Set<number>();
  const links: [from: Place, to: Struct | null][] = [];
  let tail: Place | null = null;
  for (const struct of structs) {
    if (seen.has(struct.address)) continue;
    if (tail !== null) links.push([tail, struct]);
    let next: Place | null = { region: struct.$region, offset: struct.$offset };
    while (next !== null && !seen.has(next.region.base + next.offset)) {
      tail = next;
      seen.add(tail.region.base + tail.offset);
      next = follow(tail.region, tail.offset + NEXT_OFFSET, HEADER_BYTES, label);
    }
  }
  if (tail !== null) links.push([tail, null]);
  for (const [{ region, offset }, to] of links) {
    const slot = offset + NEXT_OFFSET;
    const [word, kept] = [region.view.getBigUint64(slot, true), keptAt(region, slot)];
    journal.push(() => {
      region.view.setBigUint64(slot, word, true);
      keep(region, slot, kept);
    });
    storePointer(region, slot, to, label);
  }
}

function put(region: Region, offset: number, value: unknown, label: string): void {
  if (value === null || typeof value === "number") {
    storePointer(region, offset, value, label);
    return;
  }
  const structs = (Array.isArray(value) ? value : [value]).map((item) => checkChainable(item, label));
  if (structs.length > 1) linkAll(structs, label);
  storePointer(region, offset, structs[0] ?? null, label);
}

let depth = 0;

function validateNext(region: Region, offset: number, header: Place, label: string): void {
  if (depth === CHAIN_LENGTH_MAX) throw new TypeError(`${label} leads into a chain that loops back on itself.`);
  const access = structsByType.get(header.region.view.getInt32(header.offset, true))?.$access;
  depth++;
  try {
    // A struct from a newer registry is passed over.
    if (access === undefined) validate(header.region, header.offset + NEXT_OFFSET, label);
    const whole = access && follow(region, offset, access.size, label);
    if (whole) access.validate(whole.region, whole.offset, label);
  } finally {
    depth--;
  }
}

function validate(region: Region, offset: number, label: string): void {
  if (isZeroWord(region.view, offset)) return;
  validateNext(region, offset, follow(region, offset, HEADER_BYTES, label) as Place, label);
}

/** Returns the structs of a chain that has passed its check, less those that a newer registry or the loader defines. */
export function linksOf({ pNext }: { readonly pNext: number }): Struct[] {
  const links: Struct[] = [];
  for (let next = pNext; next !== 0; next = memGetAddress(next + NEXT_OFFSET)) {
    const type = structsByType.get(memGetInt(next)) as { create(address: number): Struct } | undefined;
    if (type) links.push(type.create(next));
  }
  return links;
}

/** Puts a struct at the head of a chain. The others are not written to, and stay alive as long as before. */
export function prependLink(parent: Struct, link: Struct): void {
  const [from, to] = [parent.$offset + NEXT_OFFSET, link.$offset + NEXT_OFFSET];
  link.$region.view.setBigUint64(to, parent.$region.view.getBigUint64(from, true), true);
  keep(link.$region, to, keptAt(parent.$region, from));
  storePointer(parent.$region, from, link, "pNext");
}

const CHAIN: MemberType = { $type: withTraits(PTR, { put, validate }) };

export function chain(): MemberType {
  return CHAIN;
}
