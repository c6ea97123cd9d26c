// Turns written types into C types, and keeps a definition of each type that needs a name.

import type { ScalarName } from "../../../src/ctype/scalars.ts";
import {
  arrayType,
  CHAR,
  CSTRING,
  type CType,
  functionType,
  isComplete,
  opaqueType,
  PTR,
  pointerType,
  scalarType,
  VOID,
} from "../../../src/ctype/types.ts";
import { grouped } from "../../../src/native/errors.ts";
import type { Clang } from "./clang.ts";
import type { Imports } from "./imports.ts";
import {
  ADDRESS_OR_TEXT,
  attempt,
  type CallbackDefinition,
  LONE_CHAR,
  type Signature,
  type TypeDefinition,
  Unbindable,
  type Use,
} from "./model.ts";
import { BindError } from "./options.ts";
import type { Prober } from "./probes.ts";
import { PARTS_MAX, type Tag, type Tree, type Typedef, type Written, type WrittenFunction } from "./tree.ts";
import type { Source, Unit } from "./unit.ts";

const BUILTINS: ReadonlyMap<string, ScalarName> = new Map([
  ["_Bool", "bool"],
  ["char", "char"],
  ["signed char", "i8"],
  ["unsigned char", "u8"],
  ["short", "i16"],
  ["unsigned short", "u16"],
  ["int", "i32"],
  ["unsigned int", "u32"],
  ["long", "long"],
  ["unsigned long", "ulong"],
  ["long long", "i64"],
  ["unsigned long long", "u64"],
  ["_Float16", "f16"],
  ["float", "f32"],
  ["double", "f64"],
]);

/** Typedefs that are `long` on one platform and `long long` on another, with the type that is right on both. */
const WIDE_TYPEDEFS: readonly [RegExp, ScalarName][] = [
  [/^size_t$/, "usize"],
  [/^(ssize_t|ptrdiff_t)$/, "isize"],
  [/^(int(64|max|ptr|_least64|_fast64)_t|time_t)$/, "i64"],
  [/^uint(64|max|ptr|_least64|_fast64)_t$/, "u64"],
];

/** No program looks inside it, and it differs in every libc. */
const STREAM = "FILE";

/** Under macOS's libc, a compiler other than GCC's kind would see `void *`. */
const VA_LIST = /^(__builtin_(ms_)?va_list|__va_list_tag|__va_list|__darwin_va_list)$/;

type Core = Exclude<Written, { kind: "typedef" | "const" | "typeof" }>;

interface Peeled {
  readonly core: Core;
  /** From the outermost inwards. */
  readonly typedefs: readonly string[];
  readonly isConst: boolean;
}

/** All that is known of one platform's headers. */
export interface Headers {
  readonly clang: Clang;
  readonly unit: Unit;
  readonly tree: Tree;
  readonly prober: Prober;
  readonly imports: Imports;
}

export function integerType(size: number, isSigned: boolean): CType {
  if (size > 8) throw new Unbindable("uses a 128-bit integer");
  return scalarType(`${isSigned ? "i" : "u"}${size * 8}` as ScalarName);
}

export function checkParts({ parts }: Typedef): void {
  if (parts > PARTS_MAX) throw new Unbindable(`uses a type of more than ${grouped(PARTS_MAX)} parts, the limit`);
}

function refuseVaList({ core, typedefs }: Peeled): void {
  const name = core.kind === "builtin" ? core.name : core.kind === "tag" ? core.tag.key : "";
  if ([...typedefs, name].some((one) => VA_LIST.test(one))) throw new Unbindable("uses va_list");
}

export class TypeReader {
  readonly definitions: Map<CType, TypeDefinition> = new Map();
  /** The tag that each struct of another module has in these headers. */
  readonly importedTags: Map<CType, Tag> = new Map();
  readonly prober: Prober;
  private readonly byKey = new Map<string, TypeDefinition>();

  constructor(readonly headers: Headers) {
    this.prober = headers.prober;
  }

  /** Looks through typedefs, `const` and `typeof`. Throws `Unbindable`. */
  peel(written: Written): Peeled {
    const typedefs: string[] = [];
    let isConst = false;
    for (let type = written; ; ) {
      if (type.kind === "const") [type, isConst] = [type.type, true];
      else if (type.kind === "typeof") type = this.typeOf(type.expression);
      else if (type.kind !== "typedef") return { core: type, typedefs, isConst };
      else {
        checkParts(type.typedef);
        typedefs.push(type.typedef.name);
        type = type.typedef.type;
      }
    }
  }

  /** It is 0 if the length is not given, or is no constant. */
  lengthOf({ length }: { readonly length: string | undefined }): number {
    return length === undefined ? 0 : Number(this.prober.bitsOf(length) ?? 0);
  }

  /** Throws `Unbindable`. `isArgument` is true for what JavaScript only ever passes to C. */
  read(written: Written, use: Use, isArgument = false): CType {
    const peeled = this.peel(written);
    const { core, typedefs } = peeled;
    refuseVaList(peeled);
    const imported = this.imported(typedefs);
    if (imported && core.kind === "tag" && core.tag.keyword !== "enum") this.importedTags.set(imported, core.tag);
    if (imported) return imported;
    if (typedefs.includes(STREAM)) return this.opaque(STREAM, [], use, this.sourceOfTypedef(STREAM));
    switch (core.kind) {
      case "builtin":
        return this.scalar(core.name, typedefs);
      case "tag":
        return core.tag.keyword === "enum" ? this.enumType(core.tag) : this.tagged(core.tag, typedefs, use);
      case "pointer":
        return this.pointer(core.target, typedefs, use, isArgument);
      case "array":
        return arrayType(this.read(core.item, use), this.lengthOf(core));
      case "function":
        return this.callback(core, typedefs, use);
      default:
        throw new Unbindable(`uses ${core.name}`);
    }
  }

  /** Like `read`, for a whole member, variable, parameter or result. A `char` there is a number. */
  readValue(written: Written, use: Use, isArgument = false): CType {
    const type = this.read(written, use, isArgument);
    if (type !== CHAR) return type;
    return this.headers.unit.macros.has("__CHAR_UNSIGNED__") ? LONE_CHAR.unsigned : LONE_CHAR.signed;
  }

  /** Reads a function's type. `owner` names the callback types that are written in its parameters. */
  signature(
    written: WrittenFunction,
    owner: Use["owner"],
    names = written.parameters.map(({ name }) => name),
  ): Signature {
    const usual = this.headers.clang.platform === "win32-x64" ? "ms_abi" : "sysv_abi";
    if ((written.convention ?? usual) !== usual)
      throw new Unbindable(`has the calling convention ${written.convention}`);
    const args = written.parameters.map(({ type }, index) =>
      this.parameter(type, { owner, name: names[index] || `arg${index}` }, typeof owner === "string"),
    );
    const returns = this.readValue(written.result, { owner, name: "result" });
    const incomplete = [...args, returns].find((type) => !isComplete(type) && type !== VOID);
    if (incomplete) throw new Unbindable(`passes the incomplete type ${incomplete.name} by value`);
    const type = functionType("function", args, returns);
    return { type, names: args.map((_, index) => names[index] ?? ""), variadic: written.variadic, written };
  }

  /** Returns a struct or union. Its members are read later, since they may lead back to it. */
  tagged(tag: Tag, typedefs: readonly string[], use: Use): CType {
    const imported = this.headers.imports.typeNamed(tag.key);
    if (imported) {
      this.importedTags.set(imported, tag);
      return this.checked(tag.key, imported, tag.isComplete ? this.prober.layoutOf(tag)?.size : undefined);
    }
    if (tag.isComplete) return this.record(tag, typedefs, use);
    return this.opaque(tag.key, typedefs, use, this.headers.unit.sourceOf(tag.span));
  }

  /** Returns a struct of another module as these headers have it, and any other type as it is. */
  asDeclared(type: CType): CType {
    const tag = this.importedTags.get(type);
    return tag?.isComplete ? this.record(tag, [], { owner: tag.key, name: "" }) : type;
  }

  enumType({ key, isComplete, isLocal }: Tag): CType {
    if (!isComplete || isLocal) throw new Unbindable(`uses the incomplete enum ${key}`);
    const facts = Number(this.prober.bitsOf(`sizeof(enum ${key}) * 2 + ((enum ${key})-1 < 0)`) ?? 8);
    return integerType(facts >> 1, facts % 2 === 1);
  }

  private typeOf(expression: string): Written {
    // Through a pointer, so that an array or a function stays one.
    const pointer = this.prober.typeOf(`(__typeof__(${expression}) *)0`);
    if (typeof pointer === "string" || pointer.kind !== "pointer") throw new Unbindable(`uses typeof(${expression})`);
    return pointer.target;
  }

  private parameter(written: Written, use: Use, isArgument: boolean): CType {
    const peeled = this.peel(written);
    const { core, isConst } = peeled;
    refuseVaList(peeled);
    if (core.kind === "function") return this.pointer(written, [], use, isArgument);
    if (core.kind === "array") {
      const item: Written = isConst ? { kind: "const", type: core.item } : core.item;
      return this.pointer(item, [], use, isArgument, this.lengthOf(core));
    }
    const type = this.readValue(written, use, isArgument);
    // C passes it as its first member, whose sign the callee expects to find extended.
    if (core.kind === "tag" && core.tag.attributes.has("transparent_union") && type.size < 4)
      throw new Unbindable("passes a transparent union that is smaller than an int");
    return type;
  }

  private record(tag: Tag, typedefs: readonly string[], use: Use): CType {
    if (tag.isLocal) throw new Unbindable("uses a type that is defined among its parameters");
    return this.define(`tag ${tag.key}`, typedefs, () => {
      const { size, alignment } = this.prober.layoutOf(tag) ?? { size: 8, alignment: 8 };
      // The definition has the members as they are declared, from which the module works out the fields.
      const kind = tag.keyword === "union" ? "union" : "struct";
      const type: CType = { kind, name: tag.key, size, alignment, memberAlignment: alignment, fields: [], hidden: [] };
      const named = { type, source: this.headers.unit.sourceOf(tag.span), use, typedefs: new Set<string>() };
      return {
        kind: "record",
        ...named,
        written: tag,
        tag: tag.hasName ? tag.key : undefined,
        members: [],
        options: {},
      };
    });
  }

  private scalar(spelling: string, typedefs: readonly string[]): CType {
    if (spelling === "void") return VOID;
    const wide = spelling.endsWith("long") && WIDE_TYPEDEFS.find(([name]) => typedefs.some((one) => name.test(one)));
    const name = wide ? wide[1] : BUILTINS.get(spelling);
    if (name === undefined)
      throw new Unbindable(`uses ${spelling.replace(/^__(u?)int128_t$/, (_, u) => `${u && "unsigned "}__int128`)}`);
    return scalarType(name);
  }

  /** `typedefs` are those of the pointer, and `declared` is the length of an array parameter. */
  private pointer(to: Written, typedefs: readonly string[], use: Use, isArgument: boolean, declared = 0): CType {
    const peeled = attempt(() => this.peel(to));
    if (peeled instanceof Unbindable) return PTR;
    const { core, isConst } = peeled;
    if (core.kind === "function")
      return this.imported(peeled.typedefs) ?? this.callback(core, [...typedefs, ...peeled.typedefs], use);
    const target = attempt(() => this.read(to, use));
    if (target instanceof Unbindable || target === VOID) return PTR;
    // A pointer to an array has at least that array's elements, whoever gives it.
    let [item, length] = [target, target.kind === "array" ? declared || 1 : declared];
    while (item.kind === "array") [item, length] = [item.item, length * item.length];
    if (target.name === "char" && isConst) return CSTRING;
    // Bytes of unknown length are any memory. What C gives back stays an address, so that it can be freed.
    if (item.kind === "scalar" && /^(char|[iu]8)$/.test(item.name)) {
      if (!isArgument || declared === 0 || length === 0) return PTR;
      item = scalarType("u8");
    }
    // A list of strings would be read as its first one, with no way to the others.
    if (item === CSTRING && !isArgument) item = ADDRESS_OR_TEXT;
    // An array of one struct, such as `mpz_t`, is how C makes a struct pass by reference.
    const isSingle = isArgument
      ? length === 1 && declared === 0
      : length === 1 || (item === target && item.kind !== "scalar");
    const count = length > 0 && !isSingle ? length : undefined;
    const type = pointerType(() => item, { optional: true, count, constant: isConst && isComplete(item) });
    const name = typedefs.at(-1);
    if (name === undefined || item.kind !== "opaque") return type;
    const named = { type, source: this.sourceOfTypedef(name), use, typedefs: new Set<string>() };
    return this.define(`handle ${name}`, typedefs, () => ({ kind: "handle", ...named }));
  }

  private callback(written: WrittenFunction, typedefs: readonly string[], use: Use): CType {
    const name = typedefs.at(-1);
    return this.define(name && `callback ${name}`, typedefs, () => {
      const type = pointerType(() => VOID, { optional: true });
      const source = this.sourceOfTypedef(name ?? "");
      const signature = new Unbindable("a variadic callback");
      const callback: CallbackDefinition = { kind: "callback", type, source, use, typedefs: new Set(), signature };
      // The parameters of a type with no name have none either: the types that are written in them are called by number.
      if (!written.variadic)
        callback.signature = attempt(() => this.signature(written, callback, name ? undefined : []));
      return callback;
    });
  }

  private opaque(tag: string, typedefs: readonly string[], use: Use, source: Source): CType {
    const named = { type: opaqueType(tag), source, use, typedefs: new Set<string>() };
    return this.define(`tag ${tag}`, typedefs, () => ({ kind: "opaque", ...named, tag }));
  }

  /** Returns the type of the definition with this key, which is made at its first use. With no key, it is always new. */
  private define(key: string | undefined, typedefs: readonly string[], make: () => TypeDefinition): CType {
    const definition = (key && this.byKey.get(key)) || make();
    if (key) this.byKey.set(key, definition);
    this.definitions.set(definition.type, definition);
    for (const name of typedefs.toReversed()) definition.typedefs.add(name);
    return definition.type;
  }

  private imported(typedefs: readonly string[]): CType | undefined {
    for (const name of typedefs) {
      const type = this.headers.imports.typeNamed(name);
      if (type) return this.checked(name, type, this.prober.bitsOf(`sizeof(${name})`));
    }
    return undefined;
  }

  /** A struct that is only declared here has no size. A function's is 1, and the module knows it by a pointer to it. */
  private checked(name: string, type: CType, size: number | bigint = type.size): CType {
    const { platform, input } = this.headers.clang;
    const isSame = Number(size) === type.size || (Number(size) === 1 && type.kind === "pointer");
    // The imported module has its own sizes for the other platforms.
    if (isSame || !isComplete(type) || platform !== input.target) return type;
    throw new BindError(`${name} has the size ${size} in these headers, but ${type.size} in the imported module.`);
  }

  private sourceOfTypedef(name: string): Source {
    return this.headers.unit.sourceOf(this.headers.tree.typedefs.get(name)?.span ?? { start: 0, end: 0 });
  }
}
