// A C function as its recipe is made from it, whether a user declared it or Vulkan's registry did.

import type { CType } from "../ctype/types.ts";
import type { Region } from "../memory/region.ts";

/**
 * - `value`: passed as it is. A scalar, a struct by value, or a pointer that is only an address.
 * - `count`: the length of other arguments, so not an argument itself.
 * - `input`: a pointer to memory, or to a copy of a literal, plain array or string.
 * - `memory`: a pointer to the caller's memory, which C writes to, so a copy would not do.
 * - `out`: a pointer to memory that the call supplies, and turns into an output.
 * - `inout`: the same, with an argument as its first value.
 */
export type Role = "value" | "count" | "input" | "memory" | "out" | "inout";

export type Validator = (region: Region, offset: number, label: string) => void;

export interface Parameter {
  readonly role: Role;
  readonly name: string;
  /** Its place among C's parameters. */
  readonly index: number;
  /** Names it and its function in errors. */
  readonly label: string;
  /** What errors call the function and its author. */
  readonly nouns?: { readonly call: string; readonly callee: string };
  /** For the roles that are pointers, the type of the target. */
  readonly type: CType;
  /** It may be null. An `out` that is optional is NULL unless its argument is given, or when its count is 0. */
  readonly optional?: boolean | undefined;
  /** Not optional, but null is allowed and means no elements. */
  readonly nullable?: boolean | undefined;
  /** A fixed length, or the parameter that has the length (in its `member`, if that is set). */
  readonly count?: number | string | undefined;
  readonly member?: string | undefined;
  /** The length is `ceil(count / unit)`. */
  readonly unit?: number | undefined;
  /** The parameter that gives the bytes between elements. */
  readonly stride?: string | undefined;
  /** For a count, the indices of the parameters whose length it is. */
  readonly measures?: readonly number[] | undefined;
  /** For text: bytes must hold a terminator. */
  readonly terminated?: boolean | undefined;
  /** For an array: an empty one is NULL. */
  readonly emptyIsNull?: boolean | undefined;
  /** For a pointer: leaving it out means null. */
  readonly omissible?: boolean | undefined;
  /** C keeps no pointer to it, so a typed array may go to Bun as it is, free to move after the call.
   * Its address is not looked up, so one whose frame has been popped is not noticed. */
  readonly transient?: boolean | undefined;
  /** For structs: a member that must not be NULL here. */
  readonly requires?: string | undefined;
  /** For an `out` of structs: an argument may give the struct, a literal, or for a list a function from index to literal. */
  readonly seeded?: boolean | undefined;
  /**
   * Checks each element that is given in native memory: with its type's own validation, or with a function. Without it,
   * only what its pointers are known to lead to is checked.
   */
  readonly validate?: "all" | Validator | undefined;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** `VOID` if it returns nothing. */
  readonly returns: CType;
  /** Makes it variadic. */
  readonly fixedCount?: number | undefined;
  readonly errno?: boolean | "system" | undefined;
}

/** A function that checks its arguments and calls C. Whoever asked for it knows its real type. */
export type Call = (...args: unknown[]) => never;

export function isOutput({ role }: Parameter): boolean {
  return role === "out" || role === "inout";
}

export function isArgument({ role, seeded }: Parameter): boolean {
  return role === "out" ? seeded === true : role !== "count";
}

export function parameterNamed<Named extends { readonly name: string }>(
  { parameters }: { readonly parameters: readonly Named[] },
  name: unknown,
): Named {
  return parameters.find((parameter) => parameter.name === name) as Named;
}
