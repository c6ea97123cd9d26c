// What a C function is made from, and which functions free what the program owns.

import type { Signature } from "./signature.ts";

/** What a bound function needs to know, each part only when it is first needed. */
export interface Source {
  readonly name: string;
  address(): number;
  /** `further` are the types that follow the fixed parameters of a variadic function. */
  signature(further?: readonly unknown[]): Signature;
  /** Each makes a way of calling it write its recipe again. */
  rewriters?: (() => void)[];
}

/** Returns nothing for a value that is no C function. */
export function sourceOf(value: unknown): Source | undefined {
  return typeof value === "function" ? (value as { $source?: Source }).$source : undefined;
}

/** The addresses of the functions that a rule frees with. Only their calls look for an owned pointer to end. */
export const freeingFunctions: Set<number> = new Set();

export function noteFreeing(source: Source): void {
  freeingFunctions.add(source.address());
  for (const rewrite of source.rewriters?.splice(0) ?? []) rewrite();
}
