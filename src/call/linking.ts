// How a module from `offheap bind` names its libraries. Nothing is opened, and little is loaded, before the first call.

import type { Pointer } from "bun:ffi";
import { wrongType } from "../native/errors.ts";
import { lazyObject } from "../native/lazy.ts";
import type { Linker, LinkOptions, ProcAddressGetter } from "./backend/linker.ts";

export type { LinkedLibrary } from "./backend/linker.ts";

/** Where functions and variables are found. */
export interface Symbols {
  /** Throws if there is none of that name. */
  symbol(name: string): Pointer;
  /** Loads it now, and makes its symbols visible to the libraries that are loaded later. */
  share(): void;
}

/** Something that a declaration takes in place of a library's name. */
export class SymbolSource {
  constructor(readonly $symbols: Symbols) {}
}

export interface Libraries extends SymbolSource {
  /** For what may be in the compiled library. It is looked for there first. */
  readonly compiled: SymbolSource;
  /** Sets the function that gives functions' addresses. One that has been called keeps the address that it got. */
  readonly useLoader: (getProcAddress: ProcAddressGetter) => void;
}

/** Returns several libraries as one, in which a symbol is looked for in each in turn. One that is missing is passed over. */
export function linkLibraries(options: LinkOptions): Libraries {
  if (typeof options !== "object" || options === null)
    throw wrongType("The options of linkLibraries", "an object", options);
  const state: { linker: Linker } = lazyObject(() => {
    const backend = require("./backend/linker.ts") as typeof import("./backend/linker.ts");
    return { linker: new backend.Linker(options) };
  });
  const share = (): void => state.linker.share();
  return Object.assign(new SymbolSource({ symbol: (name) => state.linker.symbol(name), share }), {
    compiled: new SymbolSource({ symbol: (name) => state.linker.compiledSymbol(name), share }),
    useLoader(getProcAddress: ProcAddressGetter): void {
      if (typeof getProcAddress !== "function") throw wrongType("useLoader's argument", "a function", getProcAddress);
      state.linker.getProcAddress = getProcAddress;
    },
  });
}
