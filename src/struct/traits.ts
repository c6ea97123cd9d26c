// What a binding adds to a C type: meanings that C's own declaration does not state.

import type { ShaderLayout } from "../ctype/layout.ts";
import { type CType, variantOf } from "../ctype/types.ts";
import type { Region } from "../memory/region.ts";

/** A test of a struct's members. The first form is compiled inline. */
export type Condition = { readonly member: string; readonly values: readonly number[] } | ((struct: never) => boolean);

type ByMember<Value> = Readonly<Record<string, Value | undefined>>;

export interface StructRules {
  /** A pointer that is read only when its condition holds. */
  readonly follows?: ByMember<Condition>;
  /** A pointer or handle that must not be NULL when its condition holds. */
  readonly requires?: ByMember<Condition>;
  /** Runs after the other checks, and may throw. */
  readonly check?: (struct: never, label: string) => void;
  /** The bytes of one counted value of a `void *`. */
  readonly measures?: ByMember<(struct: never) => number>;
}

export interface Traits {
  /** Names a value for `console.log`. */
  readonly show?: (value: never) => string;
  /** An integer that is a handle, and must not be 0. */
  readonly required?: boolean;
  /** Replaces how memory of this type is recognised, and says what that can be. */
  readonly countOf?: (value: unknown) => number;
  readonly arrayForms?: string;

  /** For a pointer: an empty array is NULL, and like NULL leaves the count alone. */
  readonly emptyIsNull?: boolean;
  /** For a `void *`: a string is copied, as for a `"cstring"`. */
  readonly takesText?: boolean;
  /** For a pointer: checks a value, and returns one that any pointer takes. */
  readonly narrow?: (value: unknown, label: string) => unknown;
  /** For a pointer: what an address other than NULL or a marker reads as. */
  readonly read?: (address: number) => unknown;
  /** For a pointer: replace its load, its store and its check. An array may replace its load. */
  readonly get?: (region: Region, offset: number) => unknown;
  readonly put?: (region: Region, offset: number, value: unknown, label: string) => void;
  readonly validate?: (region: Region, offset: number, label: string) => void;

  /** For a struct. */
  readonly rules?: StructRules | undefined;
  readonly shaderLayout?: ShaderLayout;

  /** A vector is a struct. A matrix is an array of floats, and a scalar with its padding is an array too. */
  readonly shaderForm?: "vector" | "matrix" | "padded";
  readonly columns?: number;
}

const NONE: Traits = {};
const traits = new WeakMap<CType, Traits>();

export function traitsOf(type: CType): Traits {
  return traits.get(type) ?? NONE;
}

/** Returns a type that is the same to C, with more traits. */
export function withTraits<Type extends CType>(type: Type, added: Traits): Type {
  const variant = variantOf(type);
  traits.set(variant, { ...traitsOf(type), ...added });
  return variant;
}
