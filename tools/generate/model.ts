// The typed model that stands between the registry and the emitters.

export type ScalarName = "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "i64" | "u64" | "f32" | "f64" | "usize";

export type Type =
  | { readonly kind: "void" | "char" | "bool32" }
  | { readonly kind: "scalar"; readonly scalar: ScalarName }
  /** A type whose contents another header defines. It is only ever pointed at. */
  | { readonly kind: "opaque" }
  | { readonly kind: "enum" | "struct" | "handle" | "dispatchable" | "function"; readonly name: string }
  /** `bits` names the enum of its bits, if it has any. */
  | { readonly kind: "flags"; readonly name: string; readonly bits: string | undefined; readonly wide: boolean }
  | { readonly kind: "array"; readonly item: Type; readonly length: number }
  | PointerType;

export interface PointerType {
  readonly kind: "pointer";
  readonly target: Type;
  readonly constant: boolean;
  readonly optional: boolean;
  readonly length: Length | undefined;
}

export type Length =
  | { readonly kind: "fixed"; readonly count: number }
  /** The length is `ceil(name / unit)`. Unless the array `determines` it, `name` has a meaning of its own. */
  | { readonly kind: "sibling"; readonly name: string; readonly unit: number; readonly determines: boolean }
  /** `parameter->member` */
  | { readonly kind: "member"; readonly parameter: string; readonly member: string };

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
}

export interface Struct {
  readonly name: string;
  readonly isUnion: boolean;
  readonly members: readonly Declaration[];
  readonly extends: readonly string[];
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
  /** The enum that it is a value of, unless it is an alias or stands alone. */
  readonly group: string | undefined;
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
