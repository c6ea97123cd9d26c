// A library that `offheap bind` compiled. tools/generate/c/table.ts writes the three functions that it exports.

import { dlopen, type Pointer } from "bun:ffi";
import { cString } from "../../native/library.ts";

const EXPORTS = {
  offheap_find: { args: ["ptr"], returns: "ptr" },
  offheap_needs: { args: ["ptr"], returns: "cstring" },
  offheap_provide: { args: ["ptr", "ptr"] },
} as const;

export class CompiledLibrary {
  /** It is never closed. */
  readonly #library: ReturnType<typeof dlopen<typeof EXPORTS>>;
  readonly #resolve: (name: string) => Pointer;

  /** `resolve` gives the address of what the code uses of other libraries, or throws. */
  constructor(path: string, resolve: (name: string) => Pointer) {
    this.#library = dlopen(path, EXPORTS);
    this.#resolve = resolve;
    this.#provide("");
  }

  /** Returns the address of a function or variable, once all that it uses has been found, or 0 if it is not here. */
  find(name: string): number {
    const address = this.#library.symbols.offheap_find(cString(name));
    if (address) this.#provide(name);
    return Number(address);
  }

  #provide(name: string): void {
    const { offheap_needs, offheap_provide } = this.#library.symbols;
    for (const needed of String(offheap_needs(cString(name))).match(/\S+/g) ?? [])
      offheap_provide(cString(needed), this.#resolve(needed));
  }
}
