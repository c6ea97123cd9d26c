// A C function that a callback asks to have called in its place.

import type { FunctionType } from "../../ctype/types.ts";
import { wrongType } from "../../native/errors.ts";
import { lazyObject } from "../../native/lazy.ts";
import { type Source, sourceOf } from "../source.ts";
import { Sequel } from "./extras.ts";

const following = lazyObject(() => ({ ...(require("./follow.ts") as typeof import("./follow.ts")) }));

class ThenCall extends Sequel {
  constructor(
    private readonly source: Source,
    private readonly args: readonly unknown[],
  ) {
    super();
  }

  prepare(type: FunctionType): void {
    following.follow(this.source, this.args, type);
  }
}

/**
 * Return this from a callback. C calls `f` once the JavaScript has returned, and its result is the callback's. That makes
 * it safe to call a function that does not return, such as `lua_error` or `longjmp`.
 */
export function thenCall<Args extends unknown[]>(
  f: { (...args: Args): unknown; readonly address: number },
  ...args: NoInfer<Args>
): never {
  const source = sourceOf(f);
  if (source === undefined) throw wrongType("The first argument of thenCall", "a declared C function", f);
  return new ThenCall(source, args) as never;
}
