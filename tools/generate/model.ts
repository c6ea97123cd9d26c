// The typed model that stands between the registry and the emitters. Each of its types is a C type of src/ctype, with
// what it means to Vulkan.

import type { ScalarName } from "../../src/ctype/scalars.ts";
import * as c from "../../src/ctype/types.ts";

type Meaning<Base, Name> = Base & { readonly meaning: Name };

/** An enum, flags, handle or function pointer has the `name` that Vulkan gives it. */
export type Type =
  /** An opaque type has contents that another header defines. */
  | Meaning<c.OpaqueType, "void" | "opaque">
  | Meaning<c.ScalarType, "scalar" | "char" | "bool32" | "enum" | "handle">
  /** `bits` names the enum of its bits, if it has any. */
  | (Meaning<c.ScalarType, "flags"> & { readonly bits: string | undefined })
  | Meaning<c.PointerType, "dispatchable" | "function">
  | Meaning<c.RecordType, "struct">
  | (Meaning<Omit<c.ArrayType, "item">, "array"> & { readonly item: Type })
  | PointerType;

export interface PointerSettings extends c.PointerSettings {
  /** The length is `count->member`. */
  readonly member?: string | undefined;
  /** Whether a handle that it points at may be NULL. */
  readonly optionalItems?: boolean;
}

export interface PointerType extends Meaning<c.PointerType, "pointer"> {
  readonly target: Type;
  readonly member: string | undefined;
  readonly optionalItems: boolean;
}

export function scalar<const Name>(of: ScalarName, meaning: Name, name: string = of): Meaning<c.ScalarType, Name> {
  return { ...c.scalarType(of), meaning, name };
}

/** A pointer that is used as a value, and never followed. */
export function address(meaning: "dispatchable" | "function", name: string): Type {
  return { ...c.pointerType(() => c.opaqueType(name)), meaning, name };
}

export function pointer(target: Type, settings: PointerSettings): PointerType {
  const { member, optionalItems = true } = settings;
  return { ...c.pointerType(() => target, settings), meaning: "pointer", target, member, optionalItems };
}

export function array(item: Type, length: number, count?: string): Type {
  return { ...c.arrayType(item, length, count), meaning: "array", item };
}

/** Whether it is flags of 64 bits, whose constants are bigints. */
export function isWideFlags({ meaning, size }: Type): boolean {
  return meaning === "flags" && size === 8;
}

/** Returns the member or parameter that a pointer's array gives its length to, if there is one. */
export function countSetBy(type: Type): string | undefined {
  if (type.meaning !== "pointer" || type.member !== undefined || !type.setsCount) return undefined;
  return typeof type.count === "string" ? type.count : undefined;
}

/** A member or a parameter. */
export interface Declaration {
  readonly name: string;
  readonly type: Type;
  /** Whether a value or handle may be 0. */
  readonly optional: boolean;
  readonly bitWidth: number | undefined;
  /** The constant that an `sType` must hold. */
  readonly preset: string | undefined;
  /** The parameter that gives the bytes between an array's elements. */
  readonly stride: string | undefined;
  /** Whether only prose says when it is used, so that it may hold garbage at other times. */
  readonly isInProse: boolean;
  /** For a union, the member beside it that says which of its members is in use. */
  readonly selector: string | undefined;
  /** For a member of a union, the constants of the selector that choose it. */
  readonly selection: readonly string[] | undefined;
}

export interface Struct {
  readonly name: string;
  readonly isUnion: boolean;
  readonly members: readonly Declaration[];
  readonly extends: readonly string[];
  /** Whether only the driver fills it in. */
  readonly isOutput: boolean;
}

export interface FunctionType {
  readonly name: string;
  readonly returns: Type;
  readonly parameters: readonly Declaration[];
}

export interface Command extends FunctionType {
  readonly successCodes: readonly string[];
  /** The versions and extensions that provide it. */
  readonly providers: readonly string[];
  /** The command that this one is another name for. */
  readonly aliasOf: string | undefined;
}

export interface Constant {
  readonly name: string;
  readonly value: number | bigint | string;
  /** The enum that it is a value of, unless it stands alone. */
  readonly group: string | undefined;
  readonly isAlias?: boolean;
}

export interface Model {
  readonly constants: readonly Constant[];
  /** The enums, flags, handles and other types that have a name but no members. */
  readonly namedTypes: ReadonlyMap<string, Type>;
  /** Each struct comes after those that it contains. */
  readonly structs: readonly Struct[];
  readonly typeAliases: ReadonlyMap<string, string>;
  readonly functionTypes: readonly FunctionType[];
  readonly commands: readonly Command[];
  readonly extensions: ReadonlyMap<string, "instance" | "device">;
}
