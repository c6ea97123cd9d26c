// What a pointer leads to, by name, and which parameters of a function that frees take what.

import { type CType, isRecord, VOID } from "./types.ts";

export interface Pointee {
  /** That of the type at the end: "void", "char", a struct's or an opaque type's. */
  readonly name: string;
  /** 0 for a struct by value, 1 for a `T *` and 2 for a `T **`. */
  readonly depth: number;
}

/** Returns nothing for a number. */
export function pointeeOf(type: CType): Pointee | undefined {
  let [target, depth] = [type, 0];
  for (; target.kind === "pointer"; depth++) target = target.target;
  return depth > 0 || isRecord(target) ? { name: target.name, depth } : undefined;
}

/** Whether C would take a pointer to one for a pointer to the other. */
export function isAlike(one: string, other: string): boolean {
  return one === other || one === VOID.name || other === VOID.name;
}

/** The indices of the parameters that take the object and what it lies within. The others get NULL. */
export interface Freeing {
  readonly object: number;
  readonly parent: number;
}

/** Returns the index of the parameter that takes a `name`, or -1. */
export function takerOf(parameters: readonly CType[], name: string): number {
  const all = parameters.map(pointeeOf);
  const exact = all.findIndex((one) => one?.name === name);
  const loose = all.findLastIndex((one) => one?.name === VOID.name && one.depth > 0);
  // C casts, as from a `GtkWindow *` to a `GtkWidget *`.
  return exact >= 0 ? exact : loose >= 0 ? loose : all.length === 1 && all[0]?.depth ? 0 : -1;
}

/** Returns how a function with these parameters frees a `name`, or why it cannot. */
export function freeingOf(parameters: readonly CType[], name: string, parentName?: string): Freeing | string {
  const [all, object] = [parameters.map(pointeeOf), takerOf(parameters, name)];
  if (object < 0 || (all[object] as Pointee).depth > 2) return `has no parameter for ${name}`;
  const parent = all.findIndex((one, index) => index !== object && one?.depth === 1 && one.name === parentName);
  // NULL is a fair value for what follows the object, but a context comes before it.
  const isNeeded = (one: Pointee | undefined, index: number): boolean =>
    index !== object && index !== parent && (!one?.depth || (index < object && one.depth === 1));
  const lacking = all.findIndex(isNeeded);
  if (lacking < 0) return { object, parent };
  return `needs parameter ${lacking} too${all[lacking]?.depth ? ", which `within` could give it" : ""}`;
}
