// What a callback may have beyond its C type. These need whole calls, which in turn make callbacks, so a codec only
// knows their form.

import type { FunctionType } from "../../ctype/types.ts";

/** A call that a callback asks for in place of a result. */
export abstract class Sequel {
  /** Checks its arguments, and hands it to native code. */
  abstract prepare(type: FunctionType): void;
}

export interface CallbackRules {
  /** Its parameters' names, by which one gives the length of another. */
  readonly names: readonly string[];
  /** For each parameter that the function comes to own, what makes its value from an address or a struct. */
  readonly receivers: readonly (((given: never, length: number) => unknown) | undefined)[];
  /** Ends a result that C takes over. */
  readonly consume: ((result: unknown) => void) | undefined;
}

/** What gives the rules of each callback type that has some. */
export const callbackRules: WeakMap<FunctionType, () => CallbackRules> = new WeakMap();
