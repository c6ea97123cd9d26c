// Vulkan's handles as other libraries take them. generated/c-types.ts has the table of them.

import type { Pointer } from "bun:ffi";
import { type Traits, traitsOf, withTraits } from "../struct/traits.ts";
import type { PointerType, StoredAs } from "../struct/types.ts";
import { HANDLE_CLASSES, type HandleName, lend, lendAddress, type VkDevice, type VkInstance } from "./handles.ts";
import type { HandleValue } from "./types.ts";

export type HandleType<Kind> = StoredAs<"u64", Kind, HandleValue<Kind>>;

/** It takes the handle's object or an address, and reads as an address. */
export type DispatchableType<Handle> = PointerType<Pointer, Handle | number | null>;

/** Returns the type for a library that makes only these kinds of object, so that the debug mode checks the others. */
export function making<Handle extends VkInstance | VkDevice>(
  type: DispatchableType<Handle>,
  kinds: readonly string[],
): DispatchableType<Handle> {
  const { narrow, put } = traitsOf(type.$type) as Required<Traits>;
  const lent = (value: unknown): unknown => {
    if (typeof value === "number") lendAddress(value, kinds);
    const Class = HANDLE_CLASSES[type.$type.name as HandleName];
    return value instanceof Class && !(value as Handle).$ending ? lend(value as Handle, kinds) : value;
  };
  const $type = withTraits(type.$type, {
    narrow: (value, label) => narrow(lent(value), label),
    put: (region, offset, value, label) => put(region, offset, lent(value), label),
  });
  return { ...type, $type };
}
