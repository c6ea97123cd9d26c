// Reads the declarations of preprocessed C. It passes over expressions and bodies, and leaves errors to clang.
// Clang's own syntax tree writes every typedef out at every use, so its size has no useful bound.

import {
  ASM,
  ATTRIBUTE,
  builtinName,
  C23_WORDS,
  CONVENTIONS,
  MODES,
  MODIFIERS,
  TYPE_WORDS,
  TYPEOF,
  VECTOR_ATTRIBUTES,
} from "./keywords.ts";
import { Cursor, isIdentifier, splitAtCommas } from "./tokens.ts";
import {
  type Dialect,
  GIVEN_TAG,
  partsIn,
  type Span,
  type Tag,
  type Tree,
  type Written,
  type WrittenFunction,
} from "./tree.ts";

/** The arguments of each attribute, by its name. */
type Attributes = Map<string, string>;

interface Specifiers {
  readonly type: Written;
  readonly keywords: Set<string>;
  readonly attributes: Attributes;
}

interface Declarator {
  readonly name: string | undefined;
  readonly type: Written;
  readonly attributes: Attributes;
  readonly label: string | undefined;
}

/** One step from a type to a pointer to it, an array of it, or a function that returns it. */
type Derivation = (type: Written) => Written;

/** Those of a declaration that are about its struct or union. */
const TAG_ATTRIBUTES = ["transparent_union", "scalar_storage_order"];

/** GCC's `mode` attribute keeps a number's sign, and gives it another size. */
function withMode(type: Written, mode: string): Written {
  if (type.kind === "typedef") return withMode(type.typedef.type, mode);
  const name = MODES.get(mode.replace(/^__(.*)__$/, "$1"));
  if (name === undefined || type.kind !== "builtin") return { kind: "foreign", name: `the mode ${mode}` };
  const sign = /float|double/.test(name) ? [] : [type.name.startsWith("unsigned") ? "unsigned" : "signed"];
  return { kind: "builtin", name: builtinName([...sign, name]) };
}

class Parser {
  /** How many lists of parameters are open. */
  private depth = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly tree: Tree,
  ) {}

  all(): void {
    const { cursor } = this;
    while (cursor.peek() !== "") {
      const [at, start] = [cursor.at, cursor.offset];
      try {
        this.declaration();
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        [cursor.at, this.depth] = [at, 0];
        cursor.until(";", "{");
        this.tree.unread.push({ start, end: cursor.offset });
        if (cursor.peek() === "{") cursor.group();
        cursor.accept(";");
      }
    }
  }

  typeName(): Written {
    if (!this.startsType()) throw new SyntaxError(`"${this.cursor.peek()}" is no type`);
    return this.declarator(this.specifiers(), true).type;
  }

  private word(ahead = 0): string {
    const token = this.cursor.peek(ahead);
    return (this.tree.dialect.isC23 && C23_WORDS.get(token)) || token;
  }

  private startsType(ahead = 0): boolean {
    const word = this.word(ahead);
    const isKeyword = MODIFIERS.has(word) || TYPE_WORDS.has(word) || TYPEOF.test(word) || ATTRIBUTE.test(word);
    return isKeyword || this.tree.typedefs.has(word) || /^(struct|union|enum|_BitInt|__builtin_\w*va_list)$/.test(word);
  }

  /** Passes over what declares nothing, and returns whether there was such a thing. */
  private skipEmpty(): boolean {
    const { cursor } = this;
    while (cursor.accept("__extension__"));
    if (this.word() === "_Static_assert" || ASM.test(this.word())) cursor.until(";");
    return cursor.accept(";");
  }

  private declaration(): void {
    const { cursor, tree } = this;
    if (this.skipEmpty()) return;
    const span: Span = { start: cursor.offset, end: 0 };
    const specifiers = this.specifiers();
    const { keywords } = specifiers;
    while (cursor.peek() !== ";") {
      const { name, type, attributes, label } = this.declarator(specifiers, false);
      if (name === undefined) throw new SyntaxError("a declaration has no name");
      const isDefinition = type.kind === "function" && !/^[;,=]$/.test(cursor.peek());
      // Before C23, the parameters' types may stand between their names and the body.
      const isOldStyle = isDefinition && cursor.until("{").length > 0;
      span.end = cursor.offset;
      const body = isDefinition || cursor.accept("=") ? this.body(isDefinition) : undefined;
      if (!keywords.has("typedef")) {
        const own = isOldStyle ? { ...type, parameters: [], hasPrototype: false } : type;
        const declarations = tree.symbols.get(name) ?? [];
        declarations.push({ name, type: own, span, keywords, attributes, label, body });
        tree.symbols.set(name, declarations);
      } else if (!tree.typedefs.has(name)) {
        tree.typedefs.set(name, { name, type, span, parts: partsIn(type) });
      }
      if (isDefinition) return;
      if (!cursor.accept(",")) break;
    }
    span.end = cursor.offset;
    if (specifiers.type.kind === "tag" && specifiers.type.tag.span.start >= span.start)
      specifiers.type.tag.span.end = span.end;
    cursor.expect(";");
  }

  private body(isFunction: boolean): Span {
    const { cursor } = this;
    const start = cursor.offset;
    if (isFunction) cursor.group();
    else cursor.until(",", ";");
    return { start, end: isFunction ? (cursor.offsets[cursor.at - 1] as number) + 1 : cursor.offset };
  }

  /** Reads any attributes that stand here, and returns whether there were some. */
  private attributes(into: Attributes): boolean {
    const { cursor } = this;
    const start = cursor.at;
    while (ATTRIBUTE.test(this.word()) || (cursor.peek() === "[" && cursor.peek(1) === "[")) {
      const keyword = cursor.peek() === "[" ? "" : cursor.take();
      const inner = cursor.group();
      if (keyword !== "" && !keyword.startsWith("__attribute")) continue;
      for (const item of splitAtCommas(inner.slice(1, -1))) {
        const [name = "", , ...rest] = item[1] === "::" ? item.slice(2) : item;
        into.set(name.replace(/^__(.*)__$/, "$1"), rest.slice(0, -1).join(" "));
      }
    }
    return cursor.at > start;
  }

  private specifiers(): Specifiers {
    const { cursor, tree } = this;
    const [keywords, words, attributes] = [new Set<string>(), [] as string[], new Map<string, string>()];
    let type: Written | undefined;
    for (;;) {
      if (this.attributes(attributes)) continue;
      const word = this.word();
      const isCall = cursor.peek(1) === "(";
      if (word === "struct" || word === "union" || word === "enum") {
        type = { kind: "tag", tag: this.tag(word) };
        continue;
      }
      if (isCall && (word === "_Atomic" || word === "_BitInt" || TYPEOF.test(word))) {
        type = this.operated(cursor.take());
        continue;
      }
      if (MODIFIERS.has(word)) keywords.add(MODIFIERS.get(word) as string);
      else if (word === "__constexpr") keywords.add("static").add("const");
      else if (word === "__vectorcall" || word === "__regcall") attributes.set(word.slice(2), "");
      else if (TYPE_WORDS.has(word)) words.push(TYPE_WORDS.get(word) as string);
      else if (type !== undefined || words.length > 0 || !isIdentifier(word)) break;
      else if (tree.typedefs.has(word)) type = { kind: "typedef", typedef: tree.typedefs.get(word) as never };
      else if (keywords.has("auto")) return { type: { kind: "typeof", expression: word }, keywords, attributes };
      // The compiler has types of its own, such as `__builtin_va_list` and `__int128_t`.
      else if (word.startsWith("__") && !isCall) type = { kind: "builtin", name: word };
      else break;
      cursor.take();
    }
    type ??= words.includes("_Complex")
      ? { kind: "foreign", name: "a complex number" }
      : { kind: "builtin", name: builtinName(words) };
    return { type, keywords, attributes };
  }

  /** Reads what follows `typeof`, `_Atomic` or `_BitInt`. */
  private operated(keyword: string): Written {
    const { cursor } = this;
    if (keyword === "_BitInt") return { kind: "foreign", name: `_BitInt(${cursor.group().join(" ")})` };
    if (!this.startsType(1)) {
      const expression = cursor.group().join(" ");
      const type = this.tree.symbols.get(expression)?.at(-1)?.type;
      return type?.kind === "function" ? type : { kind: "typeof", expression };
    }
    cursor.expect("(");
    const type = this.typeName();
    cursor.expect(")");
    return keyword.includes("unqual") && type.kind === "const" ? type.type : type;
  }

  private tag(keyword: Tag["keyword"]): Tag {
    const { cursor, tree } = this;
    const span = { start: cursor.offset, end: cursor.offset };
    const attributes: Attributes = new Map();
    cursor.take();
    this.attributes(attributes);
    const nameOffset = cursor.offset;
    const name = isIdentifier(cursor.peek()) ? cursor.take() : undefined;
    const hasBase = keyword === "enum" && cursor.peek() === ":" && this.startsType(1);
    if (hasBase && cursor.accept(":")) this.specifiers();
    const hasBody = cursor.peek() === "{";
    const [key, isLocal] = [name ?? GIVEN_TAG + span.start, hasBody && this.depth > 0];
    const tag: Tag = (!isLocal && tree.tags.get(key)) || {
      ...{ keyword, key, hasName: name !== undefined, isLocal, nameOffset, span },
      ...{ isUnnamedMember: false, isComplete: hasBase, fields: [], enumerators: [], attributes: new Set<string>() },
    };
    if (!isLocal) tree.tags.set(key, tag);
    if (!hasBody) return tag;
    // C23 lets a definition be repeated.
    const isRepeated = tag.fields.length + tag.enumerators.length > 0;
    if (isRepeated) cursor.group();
    else if (keyword === "enum") this.enumerators(tag);
    else this.fields(tag);
    span.end = cursor.offset;
    Object.assign(tag, { span, isComplete: true });
    if (cursor.peek() !== "[") this.attributes(attributes);
    for (const [name, text] of attributes) if (!text.includes("little-endian")) tag.attributes.add(name);
    return tag;
  }

  private enumerators(tag: Tag): void {
    const { cursor } = this;
    cursor.expect("{");
    while (!cursor.accept("}")) {
      const [start, name] = [cursor.offset, cursor.take()];
      cursor.until(",", "}");
      tag.enumerators.push({ name, span: { start, end: cursor.offsets[cursor.at - 1] as number } });
      cursor.accept(",");
    }
  }

  private fields(tag: Tag): void {
    const { cursor } = this;
    cursor.expect("{");
    while (!cursor.accept("}")) {
      if (this.skipEmpty()) continue;
      const span: Span = { start: cursor.offset, end: 0 };
      const specifiers = this.specifiers();
      const { type } = specifiers;
      if (cursor.peek() === ";") {
        const isNew = type.kind === "tag" && !type.tag.hasName;
        const isEnum = type.kind === "tag" && type.tag.keyword === "enum";
        if (isNew && !isEnum) type.tag.isUnnamedMember = true;
        if ((isNew || this.tree.dialect.isMicrosoft) && !isEnum)
          tag.fields.push({ name: undefined, type, bitWidth: undefined, isPacked: false, span });
      } else {
        do {
          const { name, type, attributes } = this.declarator(specifiers, false);
          const bitWidth = cursor.accept(":") ? cursor.until(",", ";", "}", "__attribute__").join(" ") : undefined;
          this.attributes(attributes);
          const countedBy = attributes.get("counted_by") ?? attributes.get("sized_by");
          tag.fields.push({ name, type, bitWidth, isPacked: attributes.has("packed"), countedBy, span });
        } while (cursor.accept(","));
      }
      span.end = cursor.offset;
      if (cursor.peek() !== "}") cursor.expect(";");
    }
  }

  /** `mayLackName` is true for a parameter and a type's name, where `(T)` is a list of parameters. */
  private declarator(specifiers: Specifiers, mayLackName: boolean): Declarator {
    const { cursor } = this;
    const attributes = new Map(specifiers.attributes);
    const [name, derivations] = this.derivations(attributes, mayLackName);
    const label = ASM.test(cursor.peek()) && cursor.take() ? cursor.group().join("").replaceAll('"', "") : undefined;
    this.attributes(attributes);

    let { type } = specifiers;
    if (type.kind === "tag")
      for (const key of TAG_ATTRIBUTES)
        if (attributes.get(key)?.includes("little-endian") === false) type.tag.attributes.add(key);
    if (VECTOR_ATTRIBUTES.some((key) => attributes.has(key))) type = { kind: "foreign", name: "a vector type" };
    else if (attributes.has("mode")) type = withMode(type, attributes.get("mode") as string);
    if (specifiers.keywords.has("const")) type = { kind: "const", type };
    let outermost: WrittenFunction | undefined;
    for (const derive of derivations) {
      type = derive(type);
      if (type.kind === "function") outermost = type;
    }
    if (outermost) outermost.convention = CONVENTIONS.find((key) => attributes.has(key));
    return { name, type, attributes, label };
  }

  /** Returns the name, and the steps that lead from the specifiers' type to its own. */
  private derivations(attributes: Attributes, mayLackName: boolean): [string | undefined, Derivation[]] {
    const { cursor } = this;
    const before: Derivation[] = [];
    for (;;) {
      if (this.attributes(attributes)) continue;
      const word = this.word();
      if (word === "*") before.push((target) => ({ kind: "pointer", target }));
      else if (word === "^") before.push(() => ({ kind: "foreign", name: "a block" }));
      else if (MODIFIERS.get(word) === "const") before.push((type) => ({ kind: "const", type }));
      else if (word === "__vectorcall" || word === "__regcall") attributes.set(word.slice(2), "");
      else if (MODIFIERS.get(word) !== "") break;
      cursor.take();
    }
    let [name, inner]: [string | undefined, Derivation[]] = [undefined, []];
    if (cursor.peek() === "(" && (!mayLackName || this.opensDeclarator())) {
      cursor.take();
      [name, inner] = this.derivations(attributes, mayLackName);
      cursor.expect(")");
    } else if (isIdentifier(cursor.peek())) {
      name = cursor.take();
    }
    const after: Derivation[] = [];
    for (;;) {
      if (this.attributes(attributes)) continue;
      if (cursor.peek() === "(") after.unshift(this.parameters());
      else if (cursor.peek() === "[") after.unshift(this.length());
      else return [name, [...before, ...after, ...inner]];
    }
  }

  private opensDeclarator(): boolean {
    const { cursor } = this;
    const start = cursor.at++;
    while (
      this.attributes(new Map()) ||
      (/call$|cdecl$/.test(this.word()) && MODIFIERS.has(this.word()) && cursor.take())
    );
    const opens = !this.startsType() && cursor.peek() !== ")" && cursor.peek() !== "...";
    cursor.at = start;
    return opens;
  }

  private length(): Derivation {
    const tokens = this.cursor.group();
    const first = tokens.findIndex((token) => !MODIFIERS.has(token));
    const length = first < 0 ? undefined : tokens.slice(first).join(" ");
    return (item) => ({ kind: "array", item, length });
  }

  private parameters(): Derivation {
    const { cursor } = this;
    const parameters: WrittenFunction["parameters"][number][] = [];
    let variadic = false;
    cursor.expect("(");
    const hasPrototype = cursor.peek() !== ")" || this.tree.dialect.isC23;
    this.depth++;
    while (!cursor.accept(")")) {
      if (parameters.length > 0) cursor.expect(",");
      variadic = cursor.accept("...");
      const parameter = variadic ? undefined : this.declarator(this.specifiers(), true);
      if (parameter) parameters.push({ name: parameter.name, type: parameter.type });
      if (cursor.peek() !== ")" && cursor.peek() !== ",") cursor.expect(")");
    }
    this.depth--;
    let only = parameters.length === 1 ? parameters[0]?.type : undefined;
    while (only?.kind === "typedef") only = only.typedef.type;
    const isVoid = only?.kind === "builtin" && only.name === "void";
    return (result) => ({ kind: "function", result, parameters: isVoid ? [] : parameters, variadic, hasPrototype });
  }
}

/** Applies the pragmas of GCC that change a layout or a symbol. */
function applyPragmas({ pragmas }: Cursor, tree: Tree): void {
  const orders = pragmas.filter(({ text }) => text.includes("scalar_storage_order"));
  for (const tag of tree.tags.values()) {
    if (orders.findLast(({ offset }) => offset < tag.span.start)?.text.includes("big"))
      tag.attributes.add("scalar_storage_order");
  }
  for (const { text } of pragmas) {
    const [, name = "", label] = /redefine_extname\s+(\S+)\s+(\S+)/.exec(text) ?? [];
    for (const declaration of tree.symbols.get(name) ?? []) Object.assign(declaration, { label });
  }
}

export function parse(code: string, dialect: Dialect): Tree {
  const tree: Tree = { tags: new Map(), typedefs: new Map(), symbols: new Map(), unread: [], dialect };
  const cursor = new Cursor(code);
  new Parser(cursor, tree).all();
  applyPragmas(cursor, tree);
  return tree;
}

/** Reads a type's name, such as `int (const char *)`, with the typedefs and tags of a tree. Returns nothing if it is none. */
export function parseType(text: string, tree: Tree): Written | undefined {
  const cursor = new Cursor(text);
  try {
    const type = new Parser(cursor, tree).typeName();
    return cursor.peek() === "" ? type : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
