// A C type as plain data. What reads, writes or passes a value of one is built from this by the layers above.

import { checkProduct } from "./checks.ts";
import { POINTER_SIZE, SCALARS, type Scalar, type ScalarName } from "./scalars.ts";

interface Common {
  /** For messages. */
  readonly name: string;
  readonly size: number;
  readonly alignment: number;
}

export interface ScalarType extends Common {
  readonly kind: "scalar";
  readonly scalar: Scalar;
}

export interface PointerSettings {
  /** The member that holds the length, or a fixed length. */
  readonly count?: string | number | undefined;
  readonly optional?: boolean | undefined;
  /** Whether the target is `const`, so that nothing is written through the pointer. */
  readonly constant?: boolean | undefined;
  /** True for bytes that end at a NUL. False for text that has exactly its count of bytes, which may include NULs. */
  readonly terminated?: boolean | undefined;
  /** How many elements each one of a named count stands for: 2 for a `double (*)[2]`. */
  readonly times?: number | undefined;
  /** What one element adds to the count: 4 when the count is in bytes and the elements are words. */
  readonly unit?: number | undefined;
  /** False when the count has a meaning of its own that the array only follows. */
  readonly setsCount?: boolean | undefined;
  /** False for a target that may lead back here, which validation would follow for ever. */
  readonly followed?: boolean | undefined;
}

export interface PointerType extends Common {
  readonly kind: "pointer";
  /** Resolved when it is first read, so that types can point at each other and unused ones are never laid out. */
  readonly target: CType;
  readonly count: string | number | undefined;
  readonly optional: boolean;
  readonly constant: boolean;
  readonly terminated: boolean | undefined;
  readonly times: number;
  readonly unit: number;
  readonly setsCount: boolean;
  readonly followed: boolean;
}

export interface ArrayType extends Common {
  readonly kind: "array";
  readonly item: CType;
  /** 0 for a flexible array member. */
  readonly length: number;
  /** The member that says how many elements are in use. */
  readonly count: string | undefined;
}

export interface Field {
  /** The member's name in C. */
  readonly name: string;
  /** Its property: the name, with a `$` if every struct has a property of that name. */
  readonly property: string;
  readonly type: CType;
  /** For a bit-field, of the byte with its first bit. */
  readonly offset: number;
  /** A bit-field's first bit within that byte. */
  readonly shift: number;
  readonly bitWidth: number | undefined;
  /** Its type's, or more if the member asks for it. */
  readonly alignment: number;
  /** True in a union, named or not, where the bytes may hold another member. */
  readonly overlaps: boolean;
  /** The value that `calloc` and `create` give it. */
  readonly preset: number | undefined;
}

export interface RecordType extends Common {
  readonly kind: "struct" | "union";
  /** The members of an unnamed struct or union are among them, as C has it. */
  readonly fields: readonly Field[];
  /** The unnamed bit-fields, which matter only to how the type is passed by value. */
  readonly hidden: readonly Field[];
  /** What the members alone align it to, by which arm64 passes it. */
  readonly memberAlignment: number;
}

export interface FunctionType extends Common {
  readonly kind: "function";
  readonly args: readonly CType[];
  /** `VOID` if it returns nothing. */
  readonly returns: CType;
}

/** A type whose contents are unknown, so it is only pointed at. */
export interface OpaqueType extends Common {
  readonly kind: "opaque";
}

export type CType = ScalarType | PointerType | ArrayType | RecordType | FunctionType | OpaqueType;

export function isRecord(type: CType): type is RecordType {
  return type.kind === "struct" || type.kind === "union";
}

/** Whether there can be a value of the type, and not only a pointer to it. */
export function isComplete({ kind }: CType): boolean {
  return kind !== "opaque" && kind !== "function";
}

const scalarTypes = new Map<ScalarName, ScalarType>();

/** Returns the same object for the same name. */
export function scalarType(name: ScalarName): ScalarType {
  const scalar = SCALARS[name];
  const type = scalarTypes.get(name) ?? { kind: "scalar", name, size: scalar.size, alignment: scalar.size, scalar };
  scalarTypes.set(name, type);
  return type;
}

export function pointerType(resolve: () => CType, settings: PointerSettings = {}): PointerType {
  const { count, optional = false, constant = false, unit = 1, setsCount = true, followed = true } = settings;
  let target: CType | undefined;
  return {
    kind: "pointer",
    name: "pointer",
    size: POINTER_SIZE,
    alignment: POINTER_SIZE,
    get target(): CType {
      target ??= resolve();
      return target;
    },
    count,
    optional,
    constant,
    terminated: settings.terminated,
    times: settings.times ?? 1,
    unit,
    setsCount,
    followed,
  };
}

export function arrayType(item: CType, length: number, count?: string): ArrayType {
  const size = checkProduct(length, item.size);
  return { kind: "array", name: `${item.name}[${length}]`, size, alignment: item.alignment, item, length, count };
}

/** As in GCC, it has a size of 1, so a count of them is in bytes. */
export function opaqueType(name: string): OpaqueType {
  return { kind: "opaque", name, size: 1, alignment: 1 };
}

export function functionType(name: string, args: readonly CType[], returns: CType): FunctionType {
  return { kind: "function", name, size: 1, alignment: 1, args, returns };
}

/** Returns a type that is the same to C, but is told apart here. A pointer's target stays unresolved. */
export function variantOf<Type extends CType>(type: Type): Type {
  return Object.defineProperties({}, Object.getOwnPropertyDescriptors(type)) as Type;
}

export const VOID: OpaqueType = opaqueType("void");
export const CHAR: ScalarType = scalarType("char");

/** `void *` and `const char *`, which may be NULL. */
export const PTR: PointerType = pointerType(() => VOID, { optional: true });
export const CSTRING: PointerType = pointerType(() => CHAR, { optional: true, constant: true });
