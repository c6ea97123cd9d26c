// The TypeScript types that a struct definition gives its class, instances and literals.

import type { Pointer } from "bun:ffi";
import type { Address, Size } from "../ctype/checks.ts";
import type { RecordMember } from "../ctype/record.ts";
import type { TypedArray } from "../ctype/scalars.ts";
import type { CType, RecordType } from "../ctype/types.ts";
import type { Memory, PointerValue } from "../memory/address.ts";
import type { Allocator } from "../memory/origin.ts";
import type { PointerBuffer } from "../memory/pointer-buffer.ts";
import type { NullableAddress } from "../memory/views.ts";
import type { Struct, StructBuffer } from "./base.ts";
import type { RecordAccess } from "./records.ts";

declare const valueTypes: unique symbol;
declare const isUnnamed: unique symbol;
declare const storage: unique symbol;
declare const opaqueName: unique symbol;

/** The type of a member, from `array`, `pointer`, `bits` or `aligned`. It reads as `Read` and takes `Write`. */
export interface MemberType<Read = unknown, Write = unknown> {
  readonly $type: CType;
  /** What only a member can have. */
  readonly $placing?: Omit<RecordMember, "name" | "type">;
  readonly [valueTypes]?: { read: Read; write: Write };
}

/** A member whose own members are its parent's. */
export interface UnnamedType<Read, Write> extends MemberType<Read, Write> {
  readonly [isUnnamed]: true;
}

/** A result of `opaque`. */
export interface Opaque<Name extends string> {
  readonly $type: CType;
  readonly [opaqueName]: Name;
}

/** The address of an opaque object. A `Pointer` passes for any kind, but one kind does not pass for another. */
export type OpaquePointer<Name extends string> = Pointer & { readonly [opaqueName]?: Name };

/** What a pointer to an opaque object takes. A plain number passes, as a header's constant for "no handle" must. */
export type OpaqueAddress<Name extends string> = number & { readonly [opaqueName]?: Name };

/** A pointer to an opaque object whose end is known. After that end, any use throws `MemoryMisuseError`. */
export interface BorrowedPointer<Name extends string = string> {
  readonly address: Pointer;
  readonly $target: Name;
}

/** The name in an `OpaquePointer`, or `never`. */
export type OpaqueNameOf<Value> =
  Value extends OpaquePointer<infer Name> ? (typeof opaqueName extends keyof Value ? Name : never) : never;

type OrPlain<Value> = Value extends Pointer
  ? [OpaqueNameOf<Value>] extends [never]
    ? Value
    : OpaqueAddress<OpaqueNameOf<Value>> | BorrowedPointer<OpaqueNameOf<Value> | "void">
  : Value;

type Wide = bigint | number;
type Words = BigInt64Array | BigUint64Array | PointerBuffer;

type VectorInit<Axis extends string> =
  { readonly [Name in Axis]?: number | undefined } | readonly number[] | Float32Array | Int32Array | Uint32Array;
type Vector<Axis extends string> = Struct<VectorInit<Axis>> & { [Name in Axis]: number };
type VectorRow<Axis extends string> = [Vector<Axis>, VectorInit<Axis>, StructBuffer<Vector<Axis>>, never];
type Vectors<Size extends number, Axis extends string> = Record<`${"" | "i" | "u"}vec${Size}`, VectorRow<Axis>>;
type Matrices = Record<`mat${2 | 3 | 4}`, [Float32Array, readonly number[] | Float32Array, Float32Array[], never]>;

/** For each named type: what it reads as, what it takes, what an array of it reads as, and the memory that an array takes. */
interface Named
  extends Vectors<2, "x" | "y">,
    Vectors<3, "x" | "y" | "z">,
    Vectors<4, "x" | "y" | "z" | "w">,
    Matrices {
  i8: [number, number, Int8Array, Int8Array | Uint8Array];
  u8: [number, number, Uint8Array, Int8Array | Uint8Array];
  i16: [number, number, Int16Array, Int16Array | Uint16Array];
  u16: [number, number, Uint16Array, Int16Array | Uint16Array];
  i32: [number, number, Int32Array, Int32Array | Uint32Array];
  u32: [number, number, Uint32Array, Int32Array | Uint32Array];
  i64: [bigint, Wide, BigInt64Array, Words];
  u64: [bigint, Wide, BigUint64Array, Words];
  f16: [number, number, Float16Array, Float16Array];
  f32: [number, number, Float32Array, Float32Array];
  f64: [number, number, Float64Array, Float64Array];
  bool: [boolean, boolean | 0 | 1, Uint8Array, Uint8Array];
  usize: [number, Wide, BigUint64Array, Words];
  isize: [number, Wide, BigInt64Array, Words];
  long: [bigint, Wide, BigInt64Array, Words | Int32Array];
  ulong: [bigint, Wide, BigUint64Array, Words | Uint32Array];
  ptr: [Pointer, PointerValue, PointerBuffer, PointerBuffer];
  char: [number, number, string, string | Uint8Array];
  cstring: [string | null, string | Uint8Array | Wide | null, (string | null)[], PointerBuffer];
}

/** The name of a scalar, vector or matrix type, or `"cstring"` for a `const char *` that may be NULL. */
export type TypeName = keyof Named;

/** A type with a meaning of its own, whose arrays are those of the scalar type `Name`. */
export interface StoredAs<Name extends TypeName, Read, Write> extends MemberType<Read, Write> {
  readonly [storage]: Name;
}

/** Any class from `defineStruct` or `defineUnion`, or a Vulkan struct. */
export interface AnyStructClass {
  new (container: Memory): Struct<never>;
  readonly $type: RecordType;
  readonly $access: RecordAccess;
}

/** What can be the type of a member. */
export type Type = TypeName | MemberType | AnyStructClass;

/** The literal that initializes a struct: `InitOf<typeof Vertex>`. */
export type InitOf<Class> = Class extends new (
  container: Memory,
) => { assign(init: infer Init): unknown }
  ? Init
  : never;

type ItemOf<Class> = Class extends (new (container: Memory) => infer Item extends Struct<never>) ? Item : never;

type Ending = "free" | typeof Symbol.dispose;

/** A view of C's struct. It is not the program's to free, so `using` does not take it. */
export type Borrowed<View> = {
  // `Omit` would look into the struct at once, which one that leads back to itself does not allow.
  [Key in keyof View as Exclude<Key, Ending>]: View[Key];
};

/** A view of C's `const` struct. A write throws. */
export type Constant<View> = {
  readonly [Key in keyof View as Exclude<Key, Ending | "assign">]: View[Key] extends Struct<never>
    ? Constant<View[Key]>
    : View[Key] extends ArrayBufferView
      ? Readonly<View[Key]>
      : View[Key];
};

/** The views of C's memory that pass where a struct or a buffer does. */
export type Lent<Value> =
  Value extends Struct<never> ? Constant<Value> : Value extends StructBuffer ? Borrowed<Value> : never;

export type Read<T> = T extends TypeName
  ? Named[T][0]
  : T extends AnyStructClass
    ? ItemOf<T>
    : T extends MemberType<infer Value>
      ? Value
      : never;

export type Write<T> = T extends TypeName
  ? Named[T][1]
  : T extends AnyStructClass
    ? ItemOf<T> | InitOf<T>
    : T extends MemberType<unknown, infer Value>
      ? OrPlain<Value>
      : never;

declare const isPointer: unique symbol;

export interface PointerType<Read, Write, Target = unknown, IsConstant = boolean> extends MemberType<Read, Write> {
  readonly [isPointer]: [Target, IsConstant];
}

/**
 * The type of `pointer(() => T)`, for stating that of a struct which leads back to itself. It reads as a `View`, and also
 * takes an `Also`.
 */
export type StructPointer<Item extends Struct<never>, Init, View = Item, Also = never> = PointerType<
  View | null,
  Item | Init | readonly (Item | Init)[] | StructBuffer<Item> | Wide | null | Also
>;

/** A callback type, whose arrays hold addresses. */
interface FunctionPointer {
  at(address: never): unknown;
}

export type ReadMany<T> = T extends TypeName
  ? Named[T][2]
  : T extends AnyStructClass
    ? StructBuffer<ItemOf<T>>
    : T extends PointerType<infer Value, unknown>
      ? Value extends string
        ? (string | null)[]
        : Value extends null
          ? never
          : PointerBuffer
      : T extends StoredAs<infer Name, unknown, unknown>
        ? Named[Name][2]
        : T extends FunctionPointer
          ? PointerBuffer
          : Read<T>[];

export type WriteMany<T> =
  | readonly Write<T>[]
  | (T extends TypeName
      ? Named[T][3]
      : T extends AnyStructClass
        ? StructBuffer<ItemOf<T>>
        : T extends PointerType<unknown, unknown> | FunctionPointer
          ? PointerBuffer
          : T extends StoredAs<infer Name, unknown, unknown>
            ? Named[Name][3]
            : never);

/** A definition: the members in C's order. */
export type Members = { readonly [member: string]: Type };

/** The members as they are in a std140 block, where no typed array can view an array of scalars. */
export type Std140<M extends Members> = {
  readonly [Name in keyof M]: M[Name] extends MemberType<infer Items extends TypedArray, infer Value>
    ? MemberType<Items[number][], Value>
    : M[Name];
};

type Reserved = "address" | "assign" | "free" | "sizeof" | "toJSON" | keyof typeof Object.prototype;
type PropertyOf<Name> = Name extends Reserved ? `${Name}$` : Name;
type NameOf<Property> = Property extends `${infer Name extends Reserved}$` ? Name : Property;

type AnyUnnamed = UnnamedType<unknown, unknown>;
type OwnName<M, Name extends keyof M> = M[Name] extends AnyUnnamed ? never : PropertyOf<Name>;

/** The intersection of what each unnamed member adds, or `unknown` if there is none. */
type Lifted<Parts> = [Parts] extends [never]
  ? unknown
  : (Parts extends unknown ? (part: Parts) => void : never) extends (part: infer All) => void
    ? All
    : never;
type UnnamedIn<M> = Extract<M[keyof M], AnyUnnamed>;
type PropertiesOf<T> = T extends AnyUnnamed ? Omit<Read<T>, keyof Struct<never>> : never;
type LiteralOf<T> = T extends AnyUnnamed
  ? Read<T> extends { assign(init: infer Init): unknown }
    ? Init
    : object
  : never;

export type StructInit<M extends Members> = {
  readonly [Name in keyof M as OwnName<M, Name>]?: Write<M[Name]> | undefined;
} & Lifted<LiteralOf<UnnamedIn<M>>>;

export type StructOf<M extends Members> = Struct<StructInit<M>> & {
  -readonly [Name in keyof M as OwnName<M, Name>]: Read<M[Name]>;
} & Lifted<PropertiesOf<UnnamedIn<M>>>;

/** Reads a member of the struct at an address, or writes it. The address is the caller's word. */
interface RawAccessor<Value, Input> {
  (address: Address): Value;
  (address: Address, value: Input): void;
}

type ConstantOf<Name extends string> =
  Uppercase<Name> extends "SIZEOF" | "ALIGNOF" ? `${Uppercase<Name>}$` : Uppercase<Name>;

/** The offset of each member, as `T.MAXSETS`, and its raw accessor, as `T.nmaxSets`. */
type MemberStatics<Item, Init> = {
  readonly [Property in keyof Init & string as ConstantOf<NameOf<Property>>]-?: number;
} & {
  readonly [Property in keyof Init & keyof Item & string as Exclude<`n${NameOf<Property>}`, "name">]-?: RawAccessor<
    Item[Property],
    Exclude<Init[Property], undefined>
  >;
};

interface StructStatics<Item extends Struct<never>, Init> {
  /** Views the start of a buffer, and keeps the buffer alive. Throws `RangeError` if it is too small. */
  new (container: Memory): Item;
  readonly prototype: Item;
  readonly name: string;
  readonly $type: RecordType;
  readonly $access: RecordAccess;
  /** The class of this struct's arrays. `new T.Buffer(bytes)` views the whole structs in a buffer. */
  readonly Buffer: new (
    container: Memory,
  ) => StructBuffer<Item>;
  readonly SIZEOF: number;
  readonly ALIGNOF: number;

  /** Allocates a struct that is not initialized, from a stack or arena, or on the heap: then free it with `free()` or `using`. */
  malloc(allocator?: Allocator): Item;
  /** Allocates an array in the same way. */
  malloc(count: Size, allocator?: Allocator): StructBuffer<Item>;
  /** Allocates a zeroed struct from a stack or arena. What `init` nests is placed there too. */
  calloc(allocator: Allocator, init?: Init | Item): Item;
  /** Allocates a zeroed array from a stack or arena, or on the heap. */
  calloc(count: Size, allocator?: Allocator): StructBuffer<Item>;
  /** Allocates a zeroed struct on the heap. `free()` or `using` frees it and what `init` nests. */
  calloc(init?: Init | Item): Item;
  /** `malloc` on a stack, by default the thread's. */
  mallocStack(stack?: Allocator): Item;
  mallocStack(count: Size, stack?: Allocator): StructBuffer<Item>;
  /** `calloc` on a stack, by default the thread's. */
  callocStack(stack?: Allocator): Item;
  callocStack(count: Size, stack?: Allocator): StructBuffer<Item>;
  /** Views the struct at an address. It is valid while that memory is. */
  create(address: Address): Item;
  /** Views `count` structs at an address. */
  create(address: Address, count: Size): StructBuffer<Item>;
  /** Makes a zeroed struct that the garbage collector owns. Keep it reachable while C uses it. */
  create(init?: Init | Item): Item;
  /** Like `create(address)`, but returns null for `NULL`. */
  createSafe(address: NullableAddress): Item | null;
  createSafe(address: NullableAddress, count: Size): StructBuffer<Item> | null;
  /** Makes a zeroed array that the garbage collector owns. */
  createBuffer(count: Size): StructBuffer<Item>;
  /** Returns a member's offset in bytes. For a bit-field, that is the byte with its first bit. */
  offsetOf(member: NameOf<keyof Init> | keyof Init): number;
  /** Throws `TypeError` if a required pointer is NULL, in the structs at an address or in those that they point at. */
  validate(address: Address, count?: Size): void;
}

/** The class of a struct or union. */
export type StructClass<Item extends Struct<never>, Init> = StructStatics<Item, Init> & MemberStatics<Item, Init>;
