// The member types that the generated structs and signatures are written in.

import { addressOf, byteSizeOf, isMemory, type Memory } from "../memory/address.ts";
import { hex, wrongType } from "../memory/errors.ts";
import { lazyClass } from "../struct/class.ts";
import { elementOf, pointerTo, shapeOfMembers } from "../struct/define.ts";
import type { Element, MemberType, ScalarCode } from "../struct/element.ts";
import type { PointerSettings } from "../struct/pointers.ts";
import { type ScalarName, scalar } from "../struct/scalars.ts";
import { structsByType } from "./chain.ts";
import { nameOfFlags, nameOfValue } from "./enum-names.ts";
import { HANDLE_CLASSES, type HandleName } from "./handles.ts";

export { array, bits } from "../struct/define.ts";
export { chain } from "./chain.ts";

/** A member type that commands treat specially. */
export interface VulkanType extends MemberType {
  readonly handle?: string;
  readonly dispatchable?: HandleName;
}

const WORD_BYTES = 4;

export function bool32(): MemberType {
  return { $element: scalar("bool32") };
}

export function enumeration(name: string): MemberType {
  return { $element: { ...scalar("i32"), show: (value: number) => nameOfValue(name, value) } };
}

function flags(type: ScalarName, bits: string | undefined): MemberType {
  return { $element: bits ? { ...scalar(type), show: (value: number) => nameOfFlags(bits, value) } : scalar(type) };
}

export function flags32(bits?: string): MemberType {
  return flags("flags32", bits);
}

export function flags64(bits?: string): MemberType {
  return flags("u64", bits);
}

let handleElement: Element | undefined;

/** A 64-bit handle, for which null means `VK_NULL_HANDLE`. */
export function handle(name: string): VulkanType {
  const word = scalar("u64");
  const code = word.code as ScalarCode;
  handleElement ??= {
    ...word,
    code: { ...code, check: (value, label) => code.check(`(${value} === null ? 0 : ${value})`, label) },
    put: (region, offset, value, placer, label) => word.put(region, offset, value === null ? 0 : value, placer, label),
    store: (address, value, label) => word.store?.(address, value === null ? 0 : value, label),
    show: hex,
  };
  return { $element: handleElement, handle: name };
}

/** A pointer that takes a handle object of the right class, and reads as an address. */
export function dispatchable(name: HandleName): VulkanType {
  const address = elementOf("ptr", name);
  const put: Element["put"] = (region, offset, value, placer, label) => {
    if (value !== null && typeof value !== "number" && !(value instanceof HANDLE_CLASSES[name])) {
      throw wrongType(label, `a ${name}`, value);
    }
    // The driver owns the handle, so there is nothing to keep alive.
    address.put(region, offset, typeof value === "object" ? (value?.address ?? null) : value, placer, label);
  };
  return { $element: { ...address, put, countOf: scalar("u64").countOf, validate: undefined }, dispatchable: name };
}

/** SPIR-V words, which usually arrive as the bytes of a file. */
function words(): MemberType {
  const countOf = (value: unknown): number => {
    if (!isMemory(value)) return -1;
    const size = byteSizeOf(value as Memory, "The code");
    if (size % WORD_BYTES === 0 && addressOf(value, "The code") % WORD_BYTES === 0) return size / WORD_BYTES;
    throw new RangeError(`SPIR-V is 32-bit words, so its size (${size} bytes) and its address must be multiples of 4.`);
  };
  return { $element: { ...scalar("u32"), countOf, arrayForms: "a buffer of SPIR-V" } };
}

export function pointer(target: unknown, settings: PointerSettings = {}): MemberType {
  return pointerTo(settings.unit === WORD_BYTES ? words() : target, settings);
}

type Members = () => Record<string, unknown>;

export function struct<Class>(name: string, members: Members, sType?: number): Class {
  const type = lazyClass<Class>(name, () => {
    const declared = members();
    if (sType !== undefined) declared.sType = { $element: { ...elementOf(declared.sType, name), preset: sType } };
    return shapeOfMembers(name, declared, false);
  });
  if (sType !== undefined) structsByType.set(sType, type as MemberType);
  return type;
}

export function union<Class>(name: string, members: Members): Class {
  return lazyClass(name, () => shapeOfMembers(name, members(), true));
}
