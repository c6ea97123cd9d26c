// What a C function is made from, and which functions free what the program owns.

import type { Signature } from "./signature.ts";

/** What a bound function needs to know, each part only when it is first needed. */
export interface Source {
  readonly name: string;
  address(): number;
  /** `further` are the types that follow the fixed parameters of a variadic function. */
  signature(further?: readonly unknown[]): Signature;
  /** It keeps its own from the collector. */
  rewriters?: (() => void)[];
}

/** Returns nothing for a value that is no C function. */
export function sourceOf(value: unknown): Source | undefined {
  return typeof value === "function" ? (value as { $source?: Source }).$source : undefined;
}

/**
 * The functions that a rule frees with, by address, each with the index of the parameter that it frees. Only their calls
 * look for an owned pointer to end.
 */
export const freeingFunctions: Map<number, number> = new Map();

/** What makes each declaration that has been called write its recipe again, by its function's address. */
const rewriters = new Map<number, WeakRef<() => void>[]>();

/** Calls `rewrite` if a rule later shows that a function frees. */
export function onFreeing(source: Source, address: number, rewrite: () => void): void {
  const known = rewriters.get(address) ?? [];
  const count = known.push(new WeakRef(rewrite));
  source.rewriters = [...(source.rewriters ?? []), rewrite];
  // Sweeping at each power of two keeps the cost linear.
  rewriters.set(address, count > 8 && (count & (count - 1)) === 0 ? known.filter((one) => one.deref()) : known);
}

export function noteFreeing(address: number, index: number): void {
  freeingFunctions.set(address, index);
  for (const rewrite of rewriters.get(address) ?? []) rewrite.deref()?.();
  rewriters.delete(address);
}
