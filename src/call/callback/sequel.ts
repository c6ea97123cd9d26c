// A C function that a callback asks to have called in its place.

import { wrongType } from "../../native/errors.ts";
import { type Source, sourceOf } from "../source.ts";

export class Sequel {
  constructor(
    readonly source: Source,
    readonly args: readonly unknown[],
  ) {}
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
  return new Sequel(source, args) as never;
}
