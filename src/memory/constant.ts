// C's `const` memory, which may lie in pages that cannot be written. Its regions get a view whose setters throw, so
// a write to any other memory pays for no check.

import { MemoryMisuseError } from "../native/errors.ts";
import type { Region } from "./region.ts";
import { type Window, windowOver } from "./windows.ts";

function refuse(): never {
  throw new MemoryMisuseError("This memory is const in C, so it cannot be written. T.create(struct) makes a copy.");
}

class ConstantView extends DataView<ArrayBufferLike> {}

for (const name of Object.getOwnPropertyNames(DataView.prototype))
  if (name.startsWith("set")) Object.defineProperty(ConstantView.prototype, name, { value: refuse });

const constantWindows = new WeakMap<Window, Window>();

/** Makes a new region of C's memory refuse writes. Typed arrays over it cannot. */
export function asConstant(region: Region): Region {
  const { window } = region.open();
  let constant = constantWindows.get(window);
  if (constant === undefined) {
    constant = Object.assign(windowOver(new ConstantView(window.view.buffer), window.base), { isConstant: true });
    constantWindows.set(window, constant);
  }
  region.window = constant;
  return region;
}

/** Comes before a write that does not go through the region's view. */
export const checkNotConstant = (region: Region): void => {
  if (region.window.isConstant === true) refuse();
};
