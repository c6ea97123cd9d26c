// The functions with which users describe C types.

import type { Pointer } from "bun:ffi";
import { type Address, checkAlignment, checkRange, checkSize, checkString, refuseOptions } from "../ctype/checks.ts";
import type { LayoutOptions } from "../ctype/layout.ts";
import { checkIdentifier, checkLayoutOptions, countNameOf, type RecordMember, recordType } from "../ctype/record.ts";
import { isPublicScalarName, SCALARS } from "../ctype/scalars.ts";
import {
  arrayType,
  CSTRING,
  type CType,
  isComplete,
  isRecord,
  opaqueType,
  type PointerSettings,
  PTR,
  pointerType,
  type RecordType,
  scalarType,
  VOID,
} from "../ctype/types.ts";
import type { Memory, PointerValue } from "../memory/address.ts";
import { checkViewSize } from "../memory/region.ts";
import { wrongType } from "../native/errors.ts";
import { lazyClass } from "./class.ts";
import { isLiteral, isStructClass } from "./kinds.ts";
import { shaderRecord, shaderTypeOf } from "./shader-layouts.ts";
import type {
  AnyStructClass,
  Members,
  MemberType,
  Opaque,
  OpaquePointer,
  PointerType,
  Read,
  ReadMany,
  Std140,
  StructClass,
  StructInit,
  StructOf,
  Type,
  TypeName,
  UnnamedType,
  Write,
  WriteMany,
} from "./types.ts";

const TYPE_FORMS =
  'a type such as "u32", a struct class, a callback type, or a result of array, pointer, bits or aligned';

/** Those who come from C or from another FFI try names such as "int" and "pointer". */
function typeNames(): string {
  const names = [...Object.keys(SCALARS).filter(isPublicScalarName), "ptr", "cstring"];
  return `a type such as "u32" (the names are ${names.join(", ")}, and those of GLSL's vectors and matrices)`;
}

/** Returns the C type of anything that names one. */
export function typeOf(type: unknown, label: string): CType {
  if (type === "ptr") return PTR;
  if (type === "cstring") return CSTRING;
  if (typeof type === "string" && isPublicScalarName(type)) return scalarType(type);
  const shaderType = typeof type === "string" ? shaderTypeOf(type) : undefined;
  if (shaderType !== undefined) return shaderType;
  if (isLiteral(type) && "$ownership" in type)
    throw new TypeError(`${label} cannot be owned, consumed or within another. That is for parameters and results.`);
  if (isStructClass(type) || (isLiteral(type) && Object.hasOwn(type, "$type"))) return (type as MemberType).$type;
  throw wrongType(label, typeof type === "string" ? typeNames() : TYPE_FORMS, type);
}

function placingOf(type: unknown): MemberType["$placing"] {
  return typeof type === "object" ? (type as MemberType).$placing : undefined;
}

/** Returns a type of which there can be a value. */
function completeTypeOf(given: unknown, label: string): CType {
  const type = typeOf(given, label);
  if (isComplete(type)) return type;
  throw new TypeError(`${label} cannot be ${type.name}, which is opaque. Use pointer(${type.name}).`);
}

/** Returns a type that is to be repeated, pointed at or passed, which rules out what only a member can be. */
export function itemTypeOf(given: unknown, label: string, allowsOpaque = false): CType {
  const type = allowsOpaque ? typeOf(given, label) : completeTypeOf(given, label);
  if (placingOf(given) === undefined && countNameOf(type) === undefined) return type;
  throw new TypeError(`${label} cannot be a bit-field, an aligned member or a pointer with a count member.`);
}

export interface ArrayOptions {
  /** The member that holds the number of elements in use. Reading stops there. */
  readonly count?: string;
}

/**
 * An inline array. `array("char", n)` holds a string; arrays of numbers read as typed arrays over the struct.
 * A length of 0 makes a flexible array member, whose length is its `count`.
 */
export function array<const T extends Type>(
  type: T,
  length: number,
  options: ArrayOptions = {},
): MemberType<ReadMany<T>, WriteMany<T>> {
  const { count, ...unknown } = options;
  refuseOptions(unknown, "array", "count");
  if (count !== undefined) checkString(count, "An array's count");
  return { $type: arrayType(itemTypeOf(type, "An array's type"), checkSize(length, "An array's length"), count) };
}

/** A type whose contents are C's own business, such as `FILE`. A `pointer` to it is an address of that kind. */
export function opaque<const Name extends string>(name: Name): Opaque<Name> {
  return { $type: opaqueType(checkIdentifier(name, "An opaque type's name")) } as Opaque<Name>;
}

export interface PointerOptions {
  /** The member that holds the number of elements (bytes for `"void"`), which setting the pointer sets. Or a fixed number. */
  readonly count?: string | number;
  /** Whether it may be NULL. Setting an optional array to null leaves its count alone. */
  readonly optional?: boolean;
  /** Whether it points at `const`. A write to a struct that C gives through it then throws. */
  readonly constant?: boolean;
  /** True for `"u8"`s that end at a NUL. False for `"char"`s that are exactly `count` bytes, with any NULs. */
  readonly terminated?: boolean;
  /** How many elements each one of its count or length stands for: 2 for complex numbers that are pairs of `"f64"`. */
  readonly times?: number;
}

type Counted<IsConstant> = PointerOptions & { readonly count: string | number; readonly constant?: IsConstant };
type Uncounted<IsConstant = boolean> = PointerOptions & { readonly count?: undefined; readonly constant?: IsConstant };
type OneOf<T> = T extends AnyStructClass ? Write<T> : never;

/** Makes a pointer with settings that have been checked. */
export function pointerTo(target: unknown, settings: PointerSettings): MemberType {
  if (target === "void") return { $type: pointerType(() => VOID, settings) };
  const resolve = (given: unknown): CType => itemTypeOf(given, "A pointer's target", settings.count === undefined);
  if (typeof target === "function" && !isStructClass(target))
    return { $type: pointerType(() => resolve(target()), { ...settings, followed: false }) };
  if (!isStructClass(target)) resolve(target);
  return { $type: pointerType(() => resolve(target), settings) };
}

/**
 * A typed pointer. It takes memory of its type, a literal or plain array (which is copied), an address, or null, and
 * keeps its target alive. To point at a struct that is defined later, pass a function that returns the class;
 * `validate` does not follow such a pointer.
 */
export function pointer<IsConstant extends boolean = false>(
  target: "void",
  options: Counted<IsConstant>,
): PointerType<Uint8Array | null, Memory | Address, unknown, IsConstant>;
export function pointer(target: "void", options?: Uncounted): PointerType<Pointer, PointerValue>;
export function pointer<Name extends string>(
  target: Opaque<Name>,
  options?: Uncounted,
): PointerType<OpaquePointer<Name> | null, OpaquePointer<Name> | null>;
export function pointer<const T extends Type, IsConstant extends boolean = false>(
  target: T | (() => T),
  options: Counted<IsConstant>,
): PointerType<ReadMany<T> | null, WriteMany<T> | OneOf<T> | Address, T[], IsConstant>;
export function pointer<const T extends Type, IsConstant extends boolean = false>(
  target: T | (() => T),
  options?: Uncounted<IsConstant>,
): PointerType<
  (T extends AnyStructClass ? Read<T> : ReadMany<T>) | null,
  WriteMany<T> | OneOf<T> | Address,
  T,
  IsConstant
>;
export function pointer(target: unknown, options: PointerOptions = {}): MemberType {
  const { count, optional, constant, terminated, times, ...unknown } = options;
  refuseOptions(unknown, "pointer", "count, optional, constant, terminated or times");
  if (terminated !== undefined && (terminated !== (count === undefined) || target !== (terminated ? "u8" : "char")))
    throw new TypeError(`A pointer's terminated may be true for "u8" with no count, or false for "char" with one.`);
  const isName = count === undefined || (typeof count === "string" && count !== "");
  return pointerTo(target, {
    count: isName ? count : checkSize(count, "A pointer's count, unless it names a member,"),
    optional,
    constant,
    terminated,
    times: times === undefined ? times : checkRange(times, 1, 2 ** 31, "A pointer's times"),
  });
}

type BitFieldName = `${"i" | "u"}${8 | 16 | 32 | 64}` | "bool" | "char" | "long" | "ulong" | "usize" | "isize";

function bitField(name: BitFieldName, width: number, widthMin: number): { $type: CType; bitWidth: number } {
  const type = typeof name === "string" && isPublicScalarName(name) ? scalarType(name) : undefined;
  if (type === undefined || type.scalar.form === "float")
    throw wrongType("A bit-field's type", 'an integer type or "bool"', name);
  return {
    $type: type,
    bitWidth: checkRange(width, widthMin, name === "bool" ? 1 : type.size * 8, "A bit-field's width"),
  };
}

/** A bit-field. A value that does not fit its width throws. */
export function bits<const T extends BitFieldName>(type: T, width: number): MemberType<Read<T>, Write<T>> {
  const { $type, bitWidth } = bitField(type, width, 1);
  return { $type, $placing: { bitWidth } };
}

/** A bit-field with no name, which is only padding. A width of 0 ends its unit. Its key is not a property. */
export function unnamedBits(type: BitFieldName, width: number): UnnamedType<unknown, unknown> {
  const { $type, bitWidth } = bitField(type, width, 0);
  return { $type, $placing: { bitWidth, unnamed: true } } as UnnamedType<unknown, unknown>;
}

/** A struct or union with no name, whose members read as the outer one's own. Its key is not a property. */
export function unnamed<const T extends AnyStructClass>(type: T): UnnamedType<Read<T>, Write<T>> {
  const $type = typeOf(type, "An unnamed member's type");
  if (!isRecord($type)) throw wrongType("An unnamed member's type", "a struct or union", type);
  return { $type, $placing: { unnamed: true } } as UnnamedType<Read<T>, Write<T>>;
}

/** Any other type stays as it is, so that TypeScript need not look into a struct that it leads back to. */
type Placed<T> = T extends TypeName | AnyStructClass ? MemberType<Read<T>, Write<T>> : T;

/** A member that is aligned to at least `alignment`, as with C's `alignas`. */
export function aligned<const T extends Type>(type: T, alignment: number): Placed<T> {
  const [$type, placing] = [completeTypeOf(type, "An aligned member's type"), placingOf(type)];
  if (placing?.bitWidth !== undefined) throw new TypeError("A bit-field cannot be aligned.");
  return {
    $type,
    $placing: { ...placing, alignment: Math.max(checkAlignment(alignment), placing?.alignment ?? 1) },
  } as Placed<T>;
}

/** A member with no padding before it, as with `__attribute__((packed))` on the member. */
export function packed<const T extends Type>(type: T): Placed<T> {
  return {
    $type: completeTypeOf(type, "A packed member's type"),
    $placing: { ...placingOf(type), packed: true },
  } as Placed<T>;
}

export function recordOf(name: string, members: unknown, isUnion: boolean, options: LayoutOptions = {}): RecordType {
  if (!isLiteral(members)) throw wrongType(`The members of ${name}`, "an object", members);
  const declared = Object.entries(members).map(
    ([member, type]): RecordMember => ({
      name: member,
      type: completeTypeOf(type, `${name}.${member}`),
      ...placingOf(type),
    }),
  );
  checkLayoutOptions(name, options);
  const record = (options.layout === undefined ? recordType : shaderRecord)(name, declared, isUnion, options);
  checkViewSize(record.size);
  return record;
}

function define<Class>(
  name: string,
  members: Members | (() => Members),
  isUnion: boolean,
  options: LayoutOptions = {},
): Class {
  if (typeof members === "function" && !isStructClass(members)) {
    checkLayoutOptions(checkIdentifier(name, "A struct's name"), options);
    return lazyClass(name, () => recordOf(name, members(), isUnion, options));
  }
  // The layout is worked out now, so that a mistake is reported where it was made.
  const record = recordOf(name, members, isUnion, options);
  return lazyClass(name, () => record);
}

/** Defines a uniform block. Its arrays of scalars have gaps, so they read as plain arrays over the struct. */
export function defineStruct<const M extends Members>(
  name: string,
  members: M | (() => M),
  options: LayoutOptions & { readonly layout: "std140" },
): StructClass<StructOf<Std140<M>>, StructInit<Std140<M>>>;
/**
 * Defines a C struct, with the members in C's order and the layout that a C compiler gives them. If `members` is a
 * function, it is called when the struct is first used.
 */
export function defineStruct<const M extends Members>(
  name: string,
  members: M | (() => M),
  options?: LayoutOptions,
): StructClass<StructOf<M>, StructInit<M>>;
export function defineStruct(name: string, members: Members | (() => Members), options?: LayoutOptions): unknown {
  return define(name, members, false, options);
}

/** Defines a C union. A literal sets one of its members. */
export function defineUnion<const M extends Members>(
  name: string,
  members: M | (() => M),
  options?: LayoutOptions,
): StructClass<StructOf<M>, StructInit<M>> {
  return define(name, members, true, options);
}
