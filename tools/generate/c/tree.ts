// What preprocessed headers declare, as they write it. A number that needs the compiler is kept as C text.

/** A type as it is written. */
export type Written =
  /** With its words in one order, such as `unsigned long`. */
  | { readonly kind: "builtin"; readonly name: string }
  | { readonly kind: "typedef"; readonly typedef: Typedef }
  | { readonly kind: "tag"; readonly tag: Tag }
  | { readonly kind: "const"; readonly type: Written }
  | { readonly kind: "pointer"; readonly target: Written }
  | { readonly kind: "array"; readonly item: Written; readonly length: string | undefined }
  | WrittenFunction
  | { readonly kind: "typeof"; readonly expression: string }
  /** A type that offheap has no words for, such as `a vector type`. */
  | { readonly kind: "foreign"; readonly name: string };

export interface WrittenFunction {
  readonly kind: "function";
  readonly result: Written;
  readonly parameters: readonly { readonly name: string | undefined; readonly type: Written }[];
  readonly variadic: boolean;
  /** False for `f()` before C23, which says nothing about the parameters. */
  readonly hasPrototype: boolean;
  /** The attribute that gives it a calling convention. */
  convention?: string | undefined;
}

/** Offsets in the code. `end` is that of the last token. */
export interface Span {
  readonly start: number;
  end: number;
}

export interface Typedef {
  readonly name: string;
  readonly type: Written;
  readonly span: Span;
  /** How many parts it has when every typedef in it is written out. */
  readonly parts: number;
}

export interface Field {
  readonly name: string | undefined;
  readonly type: Written;
  readonly bitWidth: string | undefined;
  readonly isPacked: boolean;
  /** The member that an attribute names as its length. */
  readonly countedBy?: string | undefined;
  readonly span: Span;
}

/** A struct, union or enum. */
export interface Tag {
  readonly keyword: "struct" | "union" | "enum";
  /** Its tag. One that has none is given one, so that questions to clang can name it. */
  readonly key: string;
  readonly hasName: boolean;
  /** Whether its members read as those of the struct around it. */
  isUnnamedMember: boolean;
  isComplete: boolean;
  /** Whether it is defined in a list of parameters, where nothing outside can name it. */
  readonly isLocal: boolean;
  /** Where its name is, or would be. */
  readonly nameOffset: number;
  span: Span;
  readonly fields: Field[];
  readonly enumerators: { readonly name: string; readonly span: Span }[];
  readonly attributes: Set<string>;
}

/** One declaration of a function or variable. */
export interface Declaration {
  readonly name: string;
  readonly type: Written;
  readonly span: Span;
  /** Such as `static` and `inline`, each in its standard spelling. */
  readonly keywords: ReadonlySet<string>;
  readonly attributes: ReadonlyMap<string, string>;
  /** The symbol, if an `asm` label gives one. */
  readonly label: string | undefined;
  /** A function's body with its braces, or a variable's initializer. */
  readonly body: Span | undefined;
}

export interface Tree {
  readonly tags: Map<string, Tag>;
  readonly typedefs: Map<string, Typedef>;
  /** Every declaration of each function and variable. */
  readonly symbols: Map<string, Declaration[]>;
  /** The declarations that could not be read. */
  readonly unread: Span[];
  readonly dialect: Dialect;
}

export interface Dialect {
  readonly isC23: boolean;
  /** Whether `struct tag;` among members is an unnamed member, as under `-fms-extensions`. */
  readonly isMicrosoft: boolean;
}

export const GIVEN_TAG = "__offheap_tag";

/** The most parts that a type may have, and the most tokens that a macro may expand to. Real ones have hundreds. */
export const PARTS_MAX = 10_000;

export function partsIn(type: Written): number {
  switch (type.kind) {
    case "typedef":
      return 1 + type.typedef.parts;
    case "const":
      return partsIn(type.type);
    case "pointer":
      return 1 + partsIn(type.target);
    case "array":
      return 1 + partsIn(type.item);
    case "function":
      return type.parameters.reduce((sum, parameter) => sum + partsIn(parameter.type), 1 + partsIn(type.result));
    default:
      return 1;
  }
}

/** Returns C text that names a type, and that can stand before a name. */
export function spellC(type: Written): string {
  switch (type.kind) {
    case "typedef":
      return type.typedef.name;
    case "tag":
      return `${type.tag.keyword} ${type.tag.key}`;
    case "const":
      return `${spellC(type.type)} const`;
    case "pointer":
      return `${spellC(type.target)} *`;
    case "array":
      return `__typeof__(${spellC(type.item)} [${type.length ?? ""}])`;
    case "function": {
      const parameters = [...type.parameters.map((one) => spellC(one.type)), ...(type.variadic ? ["..."] : [])];
      return `__typeof__(${spellC(type.result)} (${parameters.join(", ") || "void"}))`;
    }
    case "typeof":
      return `__typeof__(${type.expression})`;
    default:
      return type.name;
  }
}

/** Whether a declaration is of a function, without asking what a `typeof` stands for. */
export function isFunction(type: Written): boolean {
  let core = type;
  while (core.kind === "typedef" || core.kind === "const") core = core.kind === "const" ? core.type : core.typedef.type;
  return core.kind === "function";
}

/** One step from a type to what it points at or holds. */
export interface Level {
  /** "pointer", "array" or "function", a tag, or a name such as `unsigned char`. */
  readonly name: string;
  /** From the outermost inwards. */
  readonly typedefs: readonly string[];
  readonly isConst: boolean;
  /** Whether it is an array whose length is given. */
  readonly isSized: boolean;
}

/** Returns a type as it is written, from the outside in. */
export function levelsOf(written: Written, isConst = false, typedefs: readonly string[] = []): Level[] {
  if (written.kind === "const") return levelsOf(written.type, true, typedefs);
  if (written.kind === "typedef") return levelsOf(written.typedef.type, isConst, [...typedefs, written.typedef.name]);
  const name = written.kind === "tag" ? written.tag.key : written.kind === "builtin" ? written.name : written.kind;
  const inner =
    written.kind === "pointer"
      ? levelsOf(written.target)
      : written.kind === "array"
        ? levelsOf(written.item, isConst)
        : [];
  return [{ name, typedefs, isConst, isSized: written.kind === "array" && written.length !== undefined }, ...inner];
}

/** Returns the name of a typedef of `const char *`, which may be a string or a handle. */
export function textTypedefOf([own, target]: readonly Level[]): string | undefined {
  return own?.name === "pointer" && target?.name === "char" && target.isConst ? own.typedefs.at(-1) : undefined;
}
