// The start of the thread's own stack, as raw loads and stores know it. Most raw addresses come from `nmalloc`, and a
// store through a DataView costs less than a call to the shim.
//
// The gain needs a view that the JIT can treat as a constant. One that moves to wherever the program is working is no
// faster than the shim.

import type { Region } from "./region.ts";
import { POINTER_SIZE } from "./words.ts";

/** A power of two, so that one comparison tests the range and that the address is a whole number. */
const HOME_BYTES = 1 << 16;

/** No address is at home until there is a stack. That state is the prototype's, so the real one is written once. */
export const home: { readonly view: DataView; readonly base: number } = Object.create({ view: null, base: Number.NaN });

/** The region must never close. The stack grows down, so its busy part is its end. */
export function setHome({ buffer, base, size }: Region): void {
  const start = size - POINTER_SIZE - HOME_BYTES + 1;
  if (start >= 0) Object.assign(home, { view: new DataView(buffer, start), base: base + start });
}

export const homeOffset = (address: number): number => (address - home.base) & (HOME_BYTES - 1);

/** Tests that a value of any size at an address lies in the view. */
export const isHome = (address: number): boolean =>
  typeof address === "number" && homeOffset(address) === address - home.base;
