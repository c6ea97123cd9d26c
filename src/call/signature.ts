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

/** What a declaration says of the life of a pointer. */
export interface Ownership {
  /** The program gets it, and this ends it: a C function, or another that takes the address. */
  readonly free?: ((...args: never[]) => unknown) | undefined;
  /** The names of the parameters that it is valid within. */
  readonly within?: readonly string[] | undefined;
  /** C takes it over. */
  readonly isConsumed?: boolean | undefined;
}

/** The results that mean failure. */
export type Failing = "negative" | "nonzero" | "zero" | "null" | { readonly unless: readonly number[] };

/** The count of an output whose length is the function's result. No parameter can have this name in C. */
export const RESULT_COUNT = "return";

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
  /** For a count, or an `inout` that starts as one, the indices of the parameters whose length it is. */
  readonly measures?: readonly number[] | undefined;
  /** The type as it was declared, for a pointer that is an argument. */
  readonly declared?: CType | undefined;
  readonly ownership?: Ownership | undefined;
  /** For an output: it is not returned, since it only gives the length of another. */
  readonly hidden?: boolean | undefined;
  /** For an output with a count: it is read as an inline array is, and not as a list. */
  readonly isArray?: boolean | undefined;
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
  readonly unwinds?: boolean | undefined;
  /** That of the result. */
  readonly ownership?: Ownership | undefined;
  readonly failsIf?: Failing | undefined;
  readonly message?: ((code: number, ...args: never[]) => unknown) | undefined;
  /** One value is returned without an array around it. */
  readonly bare?: boolean | undefined;
}

/** A function that checks its arguments and calls C. Whoever asked for it knows its real type. */
export type Call = (...args: unknown[]) => never;

export function isOutput({ role }: Parameter): boolean {
  return role === "out" || role === "inout";
}

export function isArgument({ role, seeded, measures }: Parameter): boolean {
  return role === "out" ? seeded === true : role !== "count" && !(role === "inout" && measures?.length);
}

export function parameterNamed<Named extends { readonly name: string }>(
  { parameters }: { readonly parameters: readonly Named[] },
  name: unknown,
): Named {
  return parameters.find((parameter) => parameter.name === name) as Named;
}

/** Whether a call does more than pass its arguments and give its results. */
export function hasRules({ parameters, ownership, failsIf, bare }: Signature): boolean {
  return Boolean(ownership || failsIf || bare) || parameters.some((one) => one.ownership || one.hidden);
}
