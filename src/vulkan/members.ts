// The member types that the generated structs and signatures are written in.

import type { ScalarName } from "../ctype/scalars.ts";
import { type PointerSettings, PTR, pointerType, type RecordType, scalarType, VOID } from "../ctype/types.ts";
import { addressOf, byteSizeOf, isMemory, type Memory, pointerValueAddress } from "../memory/address.ts";
import { PointerBuffer } from "../memory/pointer-buffer.ts";
import { keep, keptAt } from "../memory/targets.ts";
import { peekWord, storeWord } from "../memory/words.ts";
import { hex, MemoryMisuseError, wrongType } from "../native/errors.ts";
import { nullError } from "../struct/access.ts";
import type { Struct, StructBuffer } from "../struct/base.ts";
import { lazyClass } from "../struct/class.ts";
import { bits, pointerTo, recordOf } from "../struct/define.ts";
import { type Traits, withTraits } from "../struct/traits.ts";
import type { MemberType, StructClass } from "../struct/types.ts";
import { structsByType } from "./chain.ts";
import { nameOfFlags, nameOfValue } from "./enum-names.ts";
import { HANDLE_CLASSES, type HandleName, VkCommandBuffer } from "./handles.ts";

export { array, bits } from "../struct/define.ts";
export { chain } from "./chain.ts";

/** A member type that commands treat specially. */
export interface VulkanType extends MemberType {
  readonly handle?: string;
  readonly dispatchable?: HandleName;
}

const WORD_BYTES = 4;

function scalar(name: ScalarName, traits: Traits): MemberType {
  return { $type: withTraits(scalarType(name), traits) };
}

export function bool32(): MemberType {
  return { $type: scalarType("bool32") };
}

export function enumeration(name: string): MemberType {
  return scalar("i32", { show: (value: number) => nameOfValue(name, value) });
}

function flags(type: ScalarName, names: string | undefined): MemberType {
  return names ? scalar(type, { show: (value: number) => nameOfFlags(names, value) }) : { $type: scalarType(type) };
}

export function flags32(names?: string): MemberType {
  return flags("flags32", names);
}

export function flags64(names?: string): MemberType {
  return flags("u64", names);
}

export function flagBits(width: number, names: string): MemberType {
  return { ...bits("u32", width), ...flags("u32", names) };
}

/** A 64-bit handle, for which null means `VK_NULL_HANDLE`. */
export function handle(name: string, isRequired = false): VulkanType {
  return { ...scalar("handle64", { show: hex, required: isRequired }), handle: name };
}

export function timeout(): MemberType {
  return { $type: scalarType("timeout") };
}

function countOfWords(value: unknown): number {
  const isWords = value instanceof BigInt64Array || value instanceof BigUint64Array || value instanceof PointerBuffer;
  return isWords ? value.length : -1;
}

/** A pointer that takes a handle object of the right class, and reads as an address. */
export function dispatchable(name: HandleName, isRequired = false): VulkanType {
  const handleClass = HANDLE_CLASSES[name];
  const addressFrom = (value: unknown, label: string): number => {
    if (value === null || typeof value === "number") return pointerValueAddress(value, label);
    if (!(value instanceof handleClass)) throw wrongType(label, `a ${name}`, value);
    if (value.$ending) throw new MemoryMisuseError(`${label} was given after ${value.$ending}.`);
    return value.address;
  };
  // A command buffer can be freed before the struct is used, unless that is on a stack and so short-lived.
  const put: Traits["put"] = (region, offset, value, label) => {
    storeWord(region.view, offset, addressFrom(value, label));
    keep(region, offset, value instanceof VkCommandBuffer && region.origin.stack === undefined ? value : undefined);
  };
  const validate: Traits["validate"] = (region, offset, label) => {
    const [address, kept] = [peekWord(region.view, offset), keptAt(region, offset)];
    if (address === 0 && isRequired) throw nullError(label);
    if (kept instanceof VkCommandBuffer && kept.$address === address) addressFrom(kept, label);
  };
  const type = Object.assign(
    pointerType(() => VOID, { optional: !isRequired }),
    { name },
  );
  return {
    $type: withTraits(type, { narrow: addressFrom, put, validate, countOf: countOfWords }),
    dispatchable: name,
  };
}

/** A function pointer, which reads as an address. */
export function callback(isRequired: boolean): MemberType {
  return { $type: isRequired ? pointerType(() => VOID) : PTR };
}

/** SPIR-V words, which usually arrive as the bytes of a file. */
function words(): MemberType {
  const countOf = (value: unknown): number => {
    if (!isMemory(value)) return -1;
    const size = byteSizeOf(value as Memory, "The code");
    if (size % WORD_BYTES === 0 && addressOf(value, "The code") % WORD_BYTES === 0) return size / WORD_BYTES;
    throw new RangeError(`SPIR-V is 32-bit words, so its size (${size} bytes) and its address must be multiples of 4.`);
  };
  return scalar("u32", { countOf, arrayForms: "a buffer of SPIR-V" });
}

export function pointer(target: unknown, settings: PointerSettings = {}): MemberType {
  const { $type } = pointerTo(settings.unit === WORD_BYTES ? words() : target, settings);
  return {
    $type: settings.optional && typeof settings.count === "string" ? withTraits($type, { emptyIsNull: true }) : $type,
  };
}

/** An array whose count is in another struct. It reads as the buffer that it was set to, or as an empty one. */
export function uncounted<Init>(Item: StructClass<Struct<Init>, Init>): MemberType {
  const bufferOf = (value: unknown): StructBuffer<Struct<Init>> => {
    if (value instanceof Item.Buffer) return value;
    if (value instanceof Item) return new Item.Buffer(value);
    const items = Array.isArray(value) ? value : [value];
    const buffer = Item.createBuffer(items.length);
    for (const [index, item] of items.entries()) buffer.get(index).assign(item);
    return buffer;
  };
  const put: Traits["put"] = (region, offset, value, label) => {
    const buffer = typeof value === "object" && value !== null ? bufferOf(value) : undefined;
    storeWord(region.view, offset, buffer?.length === 0 ? 0 : pointerValueAddress(buffer ?? (value as number), label));
    keep(region, offset, buffer);
  };
  const get: Traits["get"] = (region, offset) => {
    const [address, kept] = [peekWord(region.view, offset), keptAt(region, offset)];
    if (address === 0) return null;
    return kept instanceof Item.Buffer && kept.address === address ? kept : Item.create(address, 0);
  };
  return { $type: withTraits(pointerTo(Item, { count: 0, optional: true }).$type, { put, get }) };
}

type Members = () => Record<string, unknown>;

function withRules(type: RecordType): RecordType {
  const { RULES } = require("./rules/index.ts") as typeof import("./rules/index.ts");
  return withTraits(type, { rules: RULES[type.name] });
}

export function struct<Class>(name: string, members: Members, sType?: number): Class {
  const type = lazyClass<Class>(name, () => {
    const declared = members();
    if (sType !== undefined) declared.sType = { ...(declared.sType as MemberType), $placing: { preset: sType } };
    return withRules(recordOf(name, declared, false));
  });
  if (sType !== undefined) structsByType.set(sType, type as never);
  return type;
}

export function union<Class>(name: string, members: Members): Class {
  return lazyClass(name, () => recordOf(name, members(), true));
}
