// A struct's members as plain values, for `toJSON` and `console.log`.

import { FIRST_MARKER } from "../ctype/checks.ts";
import { isCounted } from "../ctype/record.ts";
import { isRecord } from "../ctype/types.ts";
import type { NativeView } from "../memory/native-view.ts";
import { keptAt } from "../memory/targets.ts";
import { peekWord } from "../memory/words.ts";
import { grouped, hex } from "../native/errors.ts";
import type { RecordAccess } from "./records.ts";
import type { Member } from "./shape.ts";

export type JsonValue = number | string | boolean | null | JsonValue[] | JsonObject;

export interface JsonObject {
  [member: string]: JsonValue;
}

type AnyStruct = NativeView & { readonly $access: RecordAccess };

/** A struct that several paths lead to is copied for each. A grid or a graph has more paths than any memory could hold. */
const SPARE_COPIES = 10_000;
const COPIES_PER_STRUCT = 100;

function read(struct: AnyStruct, member: Member): unknown {
  const { type, access, offset, property } = member;
  // Through its property, a member of a union could be given its presets.
  if (isRecord(type)) return access.get(struct.$region, struct.$offset + offset, property);
  if (type.kind === "array" && type.length === 0 && !isCounted(member)) return [];
  // An owned struct has a method of that name.
  const value = Reflect.get(struct, property === "release" && "release$" in struct ? "release$" : property);
  return typeof value === "function" ? Reflect.get(value, "address") : value;
}

/** The words of a member's pointers, exactly, whatever they hold. */
function words(struct: AnyStruct, { access, offset }: Member): bigint[] {
  return access.pointerOffsets.map((at) => struct.$region.view.getBigUint64(struct.$offset + offset + at, true));
}

function oneOrAll<Value>(values: Value[]): Value | Value[] {
  return values.length === 1 ? (values[0] as Value) : values;
}

/** A `size_t` or a pointer above 2^53, such as `SIZE_MAX`, cannot be read as a number. */
function readExactly(struct: AnyStruct, member: Member): unknown {
  const { type, offset, bitWidth } = member;
  const scalar = type.kind === "scalar" && bitWidth === undefined ? type.scalar : undefined;
  const isSize = scalar?.size === 8 && scalar.reads === "number" && scalar.form !== "float";
  if (!isSize && type.kind !== "pointer") return read(struct, member);
  const [{ view }, at] = [struct.$region, struct.$offset + offset];
  const word = peekWord(view, at);
  if (scalar?.form === "signed") return Number.isSafeInteger(word) ? word : view.getBigInt64(at, true);
  if (!Number.isSafeInteger(word) || word < (isSize ? 0 : FIRST_MARKER)) return view.getBigUint64(at, true);
  return word < 0 ? word : read(struct, member);
}

/** Returns a member's value for a copy. A union's pointer may hold another member's bits, so it is not followed. */
function copied(struct: AnyStruct, member: Member): unknown {
  const isRaw = member.overlaps && member.access.pointerOffsets.length > 0;
  return isRaw ? oneOrAll(words(struct, member)) : readExactly(struct, member);
}

/** Copies without recursion, since a list can be longer than the stack is deep. */
export function structToJson(root: AnyStruct): JsonObject {
  /** A pointer back to a struct that is being copied stays an address. */
  const path = new Set<string>();
  const seen = new Set<string>();
  const tasks: (() => void)[] = [];
  let copies = 0;

  function enter(struct: AnyStruct, json: JsonObject, key: string): void {
    seen.add(key);
    if (++copies > SPARE_COPIES + COPIES_PER_STRUCT * seen.size) throw tooManyPaths(root, seen.size);
    path.add(key);
    tasks.push(() => path.delete(key));
    for (const member of struct.$access.shape.members) json[member.property] = toJson(copied(struct, member));
  }

  function toJson(value: unknown): JsonValue {
    if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (typeof value !== "object" || value === null) return value as JsonValue;
    if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toJson);
    const struct = value as AnyStruct;
    const key = `${struct.$access.type.name} ${struct.address}`;
    if (path.has(key)) return struct.address;
    const json: JsonObject = {};
    tasks.push(() => enter(struct, json, key));
    return json;
  }

  const json = toJson(root) as JsonObject;
  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) task();
  return json;
}

function tooManyPaths({ $access }: AnyStruct, count: number): RangeError {
  return new RangeError(
    `toJSON cannot copy this ${$access.type.name}: its pointers lead to the same ${grouped(count)} structs by too many paths. ` +
      `The limit is ${grouped(SPARE_COPIES)} copies, and ${COPIES_PER_STRUCT} more for each struct.`,
  );
}

/** Text that `console.log` prints without quotes. */
function bare(text: string): object {
  return { [Symbol.for("nodejs.util.inspect.custom")]: () => text };
}

/** Logging must not crash, and a struct from `malloc` holds garbage, so only pointers that we stored are followed. */
function isSafeToFollow(struct: AnyStruct, member: Member): boolean {
  const region = struct.$region;
  return (
    !member.overlaps &&
    words(struct, member).every((word, index) => {
      const offset = struct.$offset + member.offset + (member.access.pointerOffsets[index] as number);
      return word === 0n || region.contains(Number(word), 1) || keptAt(region, offset) !== undefined;
    })
  );
}

function shown(struct: AnyStruct, member: Member): unknown {
  const { pointerOffsets, traits } = member.access;
  // Nothing says that a flexible array's count is not garbage.
  if (member.type.kind === "array" && member.type.length === 0) return bare("(flexible)");
  const isPlain = pointerOffsets.length === 0 || isRecord(member.type);
  const addresses = oneOrAll(words(struct, member).map((word) => (word === 0n ? null : bare(hex(word)))));
  try {
    if (isPlain)
      return traits.show ? bare(traits.show(readExactly(struct, member) as never)) : readExactly(struct, member);
    const value = isSafeToFollow(struct, member) ? read(struct, member) : 0;
    return typeof value === "number" ? addresses : value;
  } catch {
    // The target has been freed, or the count is garbage.
    return addresses;
  }
}

export function inspectStruct(struct: AnyStruct): object {
  return Object.fromEntries(struct.$access.shape.members.map((member) => [member.property, shown(struct, member)]));
}
