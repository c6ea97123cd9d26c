// What a header declares, in the C types of src/ctype. It stands between clang and the emitter.

import type { Member as LayoutMember, LayoutOptions } from "../../../src/ctype/layout.ts";
import { CHAR, type CType, type FunctionType, PTR, scalarType, variantOf } from "../../../src/ctype/types.ts";
import type { Dialect, Tag, Written, WrittenFunction } from "./tree.ts";
import type { Source } from "./unit.ts";

/** A `char` by itself is a number, with the platform's sign. An array of them is text. */
export const LONE_CHAR: Readonly<Record<"signed" | "unsigned", CType>> = {
  signed: variantOf(scalarType("i8")),
  unsigned: variantOf(CHAR),
};

/** An entry of a list of strings that C may give too. */
export const ADDRESS_OR_TEXT: CType = variantOf(PTR);

export function isLoneChar(type: CType): boolean {
  return type === LONE_CHAR.signed || type === LONE_CHAR.unsigned;
}

/** Thrown for a type or declaration that offheap cannot express. Its message is the reason that is listed. */
export class Unbindable {
  /** It is no `Error`, since thousands are thrown, and none needs its stack. */
  constructor(readonly message: string) {}
}

/** Returns what `read` returns, or the `Unbindable` that it throws. */
export function attempt<Result>(read: () => Result): Result | Unbindable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unbindable) return error;
    throw error;
  }
}

/** The member or parameter in which a type with no name of its own is written. */
export interface Use {
  readonly owner: TypeDefinition | string;
  readonly name: string;
}

interface Named {
  readonly type: CType;
  readonly source: Source;
  /** The typedefs that stand for it. */
  readonly typedefs: Set<string>;
  readonly use: Use;
}

export interface Member extends LayoutMember {
  readonly name: string | undefined;
  readonly type: CType;
  readonly source: Source;
  /** Why it is bound as plain bytes. */
  readonly problem?: string;
}

export interface RecordDefinition extends Named {
  readonly kind: "record";
  readonly written: Tag;
  readonly tag: string | undefined;
  members: readonly Member[];
  options: LayoutOptions;
  /** Why the whole is bound as plain bytes. */
  problem?: string;
  /** What C promises of it and the module does not. */
  caveat?: string;
}

export interface OpaqueDefinition extends Named {
  readonly kind: "opaque";
  readonly tag: string;
}

/** A typedef of a pointer to an opaque type. */
export interface HandleDefinition extends Named {
  readonly kind: "handle";
}

export interface Signature {
  readonly type: FunctionType;
  /** The parameters' names. One that has none is "". */
  readonly names: readonly string[];
  readonly variadic: boolean;
  readonly written: WrittenFunction;
}

/** Its type is the pointer to the function. */
export interface CallbackDefinition extends Named {
  readonly kind: "callback";
  /** If it cannot be bound, it is a plain address wherever it is used. */
  signature: Signature | Unbindable;
}

export type TypeDefinition = RecordDefinition | OpaqueDefinition | HandleDefinition | CallbackDefinition;

/** A type that another module defines. */
export interface ImportedType {
  readonly type: CType;
  readonly module: string;
  /** The export, and the property of it if the type is in a table. */
  readonly path: readonly [string] | readonly [string, string];
}

interface Declared {
  readonly name: string;
  readonly source: Source;
}

/** C that gives an address to what has no symbol in a library. */
export interface Glue {
  /** What must be defined for it, on one line. */
  readonly definition: string;
  /** The name of the function or variable in C. */
  readonly target: string;
}

interface Linked extends Declared {
  readonly symbol: string;
  readonly glue?: Glue | undefined;
}

export interface FunctionDefinition extends Linked {
  readonly kind: "function";
  readonly signature: Signature;
  /** The arguments of each of its attributes, by name. */
  readonly attributes?: ReadonlyMap<string, string>;
  /** What the user should know of how it is bound. */
  readonly caveat?: string | undefined;
}

export interface VariableDefinition extends Linked {
  readonly kind: "variable";
  readonly type: CType;
  readonly written: Written;
  readonly isConst: boolean;
}

export interface ConstantDefinition extends Declared {
  readonly kind: "constant";
  readonly value: number | bigint | boolean | string | Uint8Array;
  /** Whether it is a negative `int` that stands for its bits, as -1, `1 << 31` and `~4` do. */
  readonly isSignBits?: boolean;
}

/** A macro that stands for a function or variable. */
export interface AliasDefinition extends Declared {
  readonly kind: "alias";
  readonly target: string;
}

export type ValueDefinition = FunctionDefinition | VariableDefinition | ConstantDefinition | AliasDefinition;

export interface Omission {
  readonly name: string;
  readonly reason: string;
}

export interface Model {
  readonly values: readonly ValueDefinition[];
  /** The library's own types, and those of the system that anything here uses. */
  readonly types: ReadonlyMap<CType, TypeDefinition>;
  readonly imports: ReadonlyMap<CType, ImportedType>;
  /** Whether the headers are libc's, of which each platform has its own. */
  readonly isLibc: boolean;
  readonly dialect: Dialect;
  readonly omissions: readonly Omission[];
}

/** Returns the types that a type is written in. */
export function partsOf(type: CType, definition: TypeDefinition | undefined): readonly CType[] {
  if (definition?.kind === "record") return definition.members.map((member) => member.type);
  if (definition?.kind === "callback")
    return definition.signature instanceof Unbindable ? [] : [definition.signature.type];
  if (type.kind === "function") return [...type.args, type.returns];
  if (type.kind === "pointer") return [type.target];
  return type.kind === "array" ? [type.item] : [];
}
