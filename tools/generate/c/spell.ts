// Writes a C type in the vocabulary of `offheap`, and notes what the module must import for it.

import {
  CHAR,
  CSTRING,
  type CType,
  isRecord,
  type PointerType,
  PTR,
  scalarType,
  VOID,
} from "../../../src/ctype/types.ts";
import { arrayOf, type Code } from "./format.ts";
import {
  ADDRESS_OR_TEXT,
  isLoneChar,
  type Member,
  type Model,
  partsOf,
  type Signature,
  type TypeDefinition,
  Unbindable,
} from "./model.ts";
import { Names } from "./names.ts";

/** All that a module may import from `offheap`. */
export const VOCABULARY: readonly string[] = `addressOrText aligned array bits Borrowed borrowed byPlatform CallbackType
  Constant checkPlatform consumed defineCallback defineFunction defineStruct defineUnion defineVariable InitOf inout lengthOf
  linkLibraries MemberType OpaquePointer opaque out owned packed pointer StructBuffer StructPointer trailingText unnamed
  unnamedBits unsignedWith`.split(/\s+/);

export const LIBRARY = "LIBRARY";
export const OPTIONAL = "optional";
export const CONSTANT = "constant";

/** A pointer to a struct that leads back to itself. Its annotation is what lets TypeScript infer that struct's type. */
export interface Annotated {
  readonly record: string;
  readonly options: string;
  /** The further arguments of its `StructPointer`, unless it reads as the struct itself. */
  readonly view: string | undefined;
}

/** How a pointer differs from what its C type says. */
export interface Pointing {
  /** The name of the member or parameter with its length. */
  readonly count?: string | undefined;
  /** Whether it points at arrays, and has a length that counts those. */
  readonly hasRows?: boolean | undefined;
  /** Its target, as text. */
  readonly item?: string | undefined;
  /** Whether TypeScript is to know that what it reads as stays C's. */
  readonly isBorrowed?: boolean | undefined;
  readonly isRequired?: boolean | undefined;
}

/** The properties of a function's or a callback type's declaration. */
export type Declaration = { args: string[]; returns: string } & Record<string, Code | undefined>;

export function pointerOptions(
  count: string | number | undefined,
  isConstant: boolean,
  more = "",
  isRequired = false,
): string {
  if (count === undefined && more === "") return isConstant ? CONSTANT : OPTIONAL;
  const options = [
    count !== undefined && `count: ${JSON.stringify(count)}`,
    !isRequired && "optional: true",
    isConstant && "constant: true",
    more,
  ];
  return `{ ${options.filter(Boolean).join(", ")} }`;
}

/** A negative value of one of these is a mistake, whatever flags the library has. */
const AMOUNT = /size|len|count|num|index|family|offset|width|height|^(n|ms|timeout)$/i;

export interface SpellOptions {
  /** The alias of each imported module. */
  readonly modules: ReadonlyMap<string, string>;
  /** The library's negative `int` constants that an `unsigned` must take, such as `1 << 31`. */
  readonly signBits: readonly number[];
  /** Whether a name is the one that the target's type goes by, so that every platform defines that one. */
  isPreferred(local: string): boolean;
}

/** Returns the alias of each module. */
export function aliasesOf(modules: readonly string[]): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const module of new Set(modules)) {
    const alias = `$${
      module
        .replace(/(\/index)?\.\w+$/, "")
        .match(/\w+/g)
        ?.at(-1) ?? ""
    }`;
    aliases.set(module, [...aliases.values()].includes(alias) ? alias + aliases.size : alias);
  }
  return aliases;
}

/** Returns a number for each node, which it shares with those that it leads to and that lead back to it. */
function componentsOf<Node>(roots: Iterable<Node>, next: (node: Node) => readonly Node[]): Map<Node, number> {
  const [finished, sources] = [[] as Node[], new Map<Node, Node[]>()];
  // Kosaraju's way, with no recursion: thousands of structs may point at each other in a row.
  for (const root of roots) {
    if (sources.has(root)) continue;
    sources.set(root, []);
    const path = [{ node: root, rest: [...next(root)] }];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const node = top.rest.pop();
      if (node === undefined) finished.push(path.pop()?.node as Node);
      else if (!sources.get(node)?.push(top.node)) {
        sources.set(node, [top.node]);
        path.push({ node, rest: [...next(node)] });
      }
    }
  }
  const components = new Map<Node, number>();
  for (const [index, root] of finished.reverse().entries()) {
    const reached = [root];
    for (const node of reached) {
      if (components.has(node)) continue;
      components.set(node, index);
      for (const source of sources.get(node) ?? []) reached.push(source);
    }
  }
  return components;
}

export class Speller {
  readonly names: Names;
  /** Those that have been written, by their names in the module. */
  readonly annotated: Map<string, Annotated> = new Map();
  private readonly cyclic: ReadonlySet<CType>;

  constructor(
    private readonly model: Model,
    private readonly options: SpellOptions,
  ) {
    this.names = new Names(
      model,
      [...VOCABULARY, LIBRARY, OPTIONAL, CONSTANT, "then", "useLoader"],
      options.isPreferred,
    );
    const components = componentsOf(model.types.keys(), (type) => this.partsOf(type));
    const groups = Map.groupBy(components.keys(), (type) => components.get(type));
    this.cyclic = new Set([...groups.values()].filter((group) => group.length > 1).flat());
  }

  nameOf(definition: TypeDefinition): string {
    return this.names.local(this.names.of(definition)[0]);
  }

  /** `inType` is true within the definition of a type, where a struct may come later or lead back. */
  type(type: CType, inType: boolean): string {
    const [definition, imported] = [this.model.types.get(type), this.model.imports.get(type)];
    if (imported) return [this.options.modules.get(imported.module), ...imported.path].join(".");
    if (type === PTR || (definition?.kind === "callback" && definition.signature instanceof Unbindable)) return '"ptr"';
    if (isLoneChar(type)) return "char";
    if (type === ADDRESS_OR_TEXT) return "addressOrText";
    if (type === CSTRING) return '"cstring"';
    if (definition) return this.nameOf(definition);
    if (type.kind === "array") return `array(${this.held(type.item, inType)}, ${type.length})`;
    return type.kind === "pointer" ? this.pointer(type, inType) : `"${type.name}"`;
  }

  pointer(
    type: PointerType,
    inType: boolean,
    { count: named, hasRows, item, isBorrowed, isRequired }: Pointing = {},
  ): string {
    const [{ target, constant }, count] = [type, named ?? (hasRows ? undefined : type.count)];
    const times = hasRows && type.count !== undefined ? `times: ${type.count}` : "";
    const [name, options] = [item ?? this.held(target, inType), pointerOptions(count, constant, times, isRequired)];
    if (inType && this.isRecursive(target) && typeof count !== "number" && !times) {
      const plain = named ? `StructBuffer<${name}>` : undefined;
      const [read, taken] = [constant ? "Constant" : "Borrowed", "Constant"].map((kind) =>
        plain ? `Borrowed<${plain}>` : `${kind}<${name}>`,
      );
      const view = isBorrowed ? `${read}, ${taken}` : plain;
      const words = [
        name,
        constant ? "constant" : "pointer",
        named?.replace(" ", ""),
        isRequired && "member",
        isBorrowed && "lent",
      ];
      const local = words.filter(Boolean).join("$");
      this.annotated.set(local, { record: name, options, view });
      return local;
    }
    // `validate` does not follow a pointer that is given as a function. A header does not say that it could be followed.
    const text = `pointer(${inType && isRecord(target) ? "() => " : ""}${name}, ${options})`;
    return isBorrowed && (isRecord(target) || (constant && target.kind === "scalar")) ? `borrowed(${text})` : text;
  }

  /** For a type inside another. TypeScript would look through a callback type there, and so might come back to it. */
  held(type: CType, inType: boolean): string {
    const text = this.type(type, inType);
    return inType && this.isRecursiveCallback(type) ? `${text}$held` : text;
  }

  /** For what JavaScript gives to C under a name. */
  given(type: CType, name: string | undefined, inType: boolean): string {
    const isFlags = this.options.signBits.length > 0 && type === scalarType("u32") && !AMOUNT.test(name ?? "");
    return isFlags ? "unsigned" : this.type(type, inType);
  }

  /** `ruled` is its type, if a rule has changed that. */
  member({ name, type, unnamed, bitWidth, packed, alignment }: Member, isLast: boolean, ruled?: string): string {
    const isText = type.kind === "array" && type.item === CHAR && type.length === 1;
    if (isText && isLast && !ruled && !packed && alignment === undefined) return "trailingText";
    const callback = this.model.types.get(type);
    const parts = callback?.kind === "callback" ? this.partsOf(type).flatMap((part) => this.partsOf(part)) : [];
    const isByValue = parts.some((part) => this.isRecursive(part));
    let text = isByValue
      ? this.held(type, true)
      : bitWidth === undefined
        ? this.given(type, name, true)
        : this.type(type, true);
    text = ruled ?? text;
    if (bitWidth !== undefined) text = `${unnamed ? "unnamedBits" : "bits"}(${text}, ${bitWidth})`;
    else if (unnamed) text = `unnamed(${text})`;
    if (packed) text = `packed(${text})`;
    return alignment === undefined ? text : `aligned(${text}, ${alignment})`;
  }

  /** Returns the parts of a declaration, for `objectOf`. */
  signature({ type, names, variadic }: Signature, inType: boolean): Declaration {
    return {
      args: type.args.map((arg, index) => (inType ? this.type(arg, true) : this.given(arg, names[index], false))),
      names: names.some(Boolean) ? arrayOf(names.map((name) => JSON.stringify(name))) : undefined,
      returns:
        type.returns === VOID ? '"void"' : inType ? this.given(type.returns, "", true) : this.type(type.returns, false),
      variadic: variadic ? "true" : undefined,
    };
  }

  /** Whether a struct or union leads back to itself, so that TypeScript cannot infer the type of a pointer to it. */
  isRecursive(record: CType): boolean {
    return this.model.types.get(record)?.kind === "record" && this.cyclic.has(record);
  }

  isRecursiveCallback(type: CType): boolean {
    return this.model.types.get(type)?.kind === "callback" && this.cyclic.has(type);
  }

  private partsOf(type: CType): readonly CType[] {
    return this.model.imports.has(type) ? [] : partsOf(type, this.model.types.get(type));
  }
}
