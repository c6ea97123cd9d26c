// Reads the headers' functions, variables, enum members and macros.

import { arrayType, isComplete, scalarType } from "../../../src/ctype/types.ts";
import { constantOf, integerOf } from "./constants.ts";
import { Inference, obstacleIn } from "./inference.ts";
import { type Expansion, isParameter, NOT_CONSTANT, parameterName } from "./macros.ts";
import { attempt, type FunctionDefinition, type Glue, Unbindable, type ValueDefinition } from "./model.ts";
import { BindError } from "./options.ts";
import { parseType } from "./parser.ts";
import { Cursor, splitAtCommas } from "./tokens.ts";
import { type Declaration, type Span, spellC, type Written, type WrittenFunction } from "./tree.ts";
import { checkParts, type TypeReader } from "./types.ts";
import type { Source } from "./unit.ts";

/** What of the headers is to be bound, and how. */
export interface Selection {
  readonly macros: ReadonlyMap<string, Expansion>;
  /** The type that the user gave for a macro's function, by the macro's name. */
  readonly given: ReadonlyMap<string, string>;
  readonly inline: boolean;
  readonly compile: boolean;
  wants(name: string, span: Span): boolean;
  /** Whether something is written in one of the library's own headers. */
  isOurs(span: Span): boolean;
}

const INLINE_FUNCTION = "an inline function, which the library does not export";
const FUNCTION_LIKE = "a function-like macro";

/** The reasons that `--inline` does away with. */
export const WITHOUT_INLINE: readonly string[] = [INLINE_FUNCTION, FUNCTION_LIKE];

function isExpression(tokens: readonly string[]): boolean {
  return !tokens.some((token) => /^[;#]$/.test(token)) && tokens[0] !== "{" && splitAtCommas(tokens).length === 1;
}

export class ValueReader {
  private readonly values = new Map<string, ValueDefinition | Unbindable>();
  private inference: Inference | undefined;

  constructor(
    private readonly types: TypeReader,
    private readonly selection: Selection,
  ) {}

  readAll(): Map<string, ValueDefinition | Unbindable> {
    const { types, selection } = this;
    const { tree, unit } = types.headers;
    for (const tag of tree.tags.values()) {
      for (const { name, span } of tag.enumerators.filter(({ name, span }) => selection.wants(name, span))) {
        const source = unit.sourceOf(span);
        const text = unit.code.slice(span.start, span.end + 16);
        this.set(name, () => ({
          kind: "constant",
          name,
          source,
          ...integerOf(types.prober.bitsOf(name), types.enumType(tag), text),
        }));
      }
    }
    for (const [name, declarations] of tree.symbols)
      if (declarations.some(({ span }) => selection.wants(name, span)))
        this.set(name, () => this.symbol(name, declarations));
    for (const expansion of selection.macros.values()) this.addMacro(expansion);
    const { platform, input } = types.headers.clang;
    const unknown = [...selection.given.keys()].find((name) => !selection.macros.has(name));
    if (unknown !== undefined && platform === input.target)
      throw new BindError(`The headers define no macro ${unknown}.`);
    return this.values;
  }

  private set(name: string, read: () => ValueDefinition): void {
    this.values.set(name, attempt(read));
  }

  /** Binds a function or variable under `name`, which is its own or that of a macro that stands for it. */
  private symbol(name: string, declarations: readonly Declaration[]): ValueDefinition {
    const { types, selection } = this;
    const { unit, clang } = types.headers;
    const [first, last] = [declarations[0], declarations.at(-1)] as [Declaration, Declaration];
    const has = (keyword: string): boolean => declarations.some(({ keywords }) => keywords.has(keyword));
    const label = declarations.findLast((one) => one.label !== undefined)?.label;
    // Mach-O puts an underscore before every name, and `dlsym` adds it again.
    const symbol = label?.replace(clang.platform.startsWith("darwin") ? /^_/ : /^$/, "") ?? first.name;
    const { core } = types.peel(last.type);
    const source = { ...unit.sourceOf(first.span), isFunction: core.kind === "function" };
    const own: Glue = { definition: "", target: first.name };
    if (core.kind !== "function") {
      if (has("thread_local")) throw new Unbindable("a thread-local variable");
      const { type, body } = declarations.findLast((one) => one.body) ?? last;
      const constant = has("static") && attempt(() => this.staticConstant(first.name, type, body));
      if (constant && !(constant instanceof Unbindable)) return { kind: "constant", name, source, ...constant };
      if (constant && !selection.inline) throw constant;
      const read = types.readValue(type, { owner: name, name: "type" });
      const isCounted = body !== undefined && read.kind === "array" && read.length === 0;
      const length = isCounted && types.lengthOf({ length: `sizeof ${first.name} / sizeof *${first.name}` });
      // Of a variable whose type is incomplete, there is only an address.
      const whole = isCounted
        ? arrayType(read.item, length || 0)
        : isComplete(read)
          ? read
          : arrayType(scalarType("u8"), 0);
      return {
        kind: "variable",
        name,
        source,
        symbol,
        type: whole,
        written: type,
        isConst: this.isConst(type),
        glue: constant ? own : undefined,
      };
    }
    if (declarations.some(({ attributes }) => attributes.has("overloadable")))
      throw new Unbindable("an overloaded function");
    const isInline = declarations.every(({ keywords }) => keywords.has("inline"));
    const isLocal = has("static") || isInline;
    if (isLocal && !selection.inline && !(selection.compile && !has("inline"))) throw new Unbindable(INLINE_FUNCTION);
    const written = declarations.map(({ type }) => types.peel(type).core as WrittenFunction);
    const typed = written.findLast(({ hasPrototype }) => hasPrototype) ?? core;
    const named = written.find(({ parameters }) => parameters.some((one) => one.name))?.parameters ?? [];
    const signature = types.signature(
      typed,
      name,
      named.map((one) => one.name),
    );
    // A declaration that is not inline makes C compile the function itself.
    const definition = has("static") ? "" : `extern __typeof__(${first.name}) ${first.name};`;
    const bound = {
      kind: "function",
      name,
      source,
      symbol,
      attributes:
        declarations.length > 1 ? new Map(declarations.flatMap((one) => [...one.attributes])) : first.attributes,
      glue: isLocal ? { ...own, definition } : undefined,
    } as const;
    // The module calls one with no fixed parameter as if it had no prototype, which on Apple's arm64 is another way.
    if (typed.variadic && typed.parameters.length === 0 && clang.platform === "darwin-arm64")
      throw new Unbindable("variadic, with no fixed parameter");
    if (typed.hasPrototype) return { ...bound, signature };
    const caveat = "declared without its parameters, so pass them through .variadic(...)";
    return { ...bound, signature: { ...signature, variadic: true }, caveat };
  }

  private isConst(type: Written): boolean {
    const { core, isConst } = this.types.peel(type);
    return isConst || (core.kind === "array" && this.isConst(core.item));
  }

  private staticConstant(name: string, type: Written, body: Span | undefined): ReturnType<typeof constantOf> {
    const { core } = this.types.peel(type);
    if (!this.isConst(core.kind === "pointer" ? core.target : type)) throw new Unbindable("a static variable");
    if (core.kind !== "pointer" && core.kind !== "array") return constantOf(this.types, name, type);
    const initializer = new Cursor(this.types.headers.unit.code.slice(body?.start ?? 0, body?.end ?? 0)).tokens;
    if (!isExpression(initializer)) throw new Unbindable(NOT_CONSTANT);
    return constantOf(this.types, initializer.join(" "), type);
  }

  private addMacro({ macro, tokens }: Expansion): void {
    const { types, selection, values } = this;
    const { tree } = types.headers;
    const { name, parameters, place } = macro;
    const source = { ...place, lastLine: place.line };
    const text = tokens instanceof Unbindable ? "" : tokens.join(" ");
    const symbol = parameters ? undefined : tree.symbols.get(text);
    const isOurs = symbol?.some(({ span }) => selection.isOurs(span));
    const isGiven = selection.given.has(name);
    // A macro may repeat an enum member for `#ifdef`, or stand in for a function for speed, as `memcpy` for `SDL_memcpy`.
    if (!isGiven && values.has(name) && (parameters || text === name || isOurs === false)) return;
    if (
      !isGiven &&
      !parameters &&
      !(tokens instanceof Unbindable) &&
      (text === "" || (text === name && tree.typedefs.has(name)))
    )
      return;
    const target = selection.macros.get(text)?.macro;
    const isAlias = !isGiven && !parameters && (symbol ? values.has(text) : selection.inline && target?.parameters);
    if (isAlias) return void values.set(name, { kind: "alias", name, source, target: text });
    this.set(name, () => {
      if (parameters && !selection.inline && !isGiven) throw new Unbindable(FUNCTION_LIKE);
      if (tokens instanceof Unbindable) throw tokens;
      // Clang would write such a type out in its answer.
      for (const typedef of tokens.flatMap((token) => tree.typedefs.get(token) ?? [])) checkParts(typedef);
      if (parameters || isGiven) return this.macroFunction(name, source, tokens, parameters);
      if (symbol && isOurs) return this.symbol(name, symbol);
      if (symbol) throw new Unbindable("a name for something of another library");
      if (selection.inline && tokens[0] === "{") return this.macroFunction(name, source, tokens, undefined);
      const type = isExpression(tokens) ? types.prober.typeOf(text) : "";
      if (typeof type === "string") throw new Unbindable(NOT_CONSTANT);
      const before = types.prober.unanswered;
      const constant = attempt(() => constantOf(types, text, type));
      if (!(constant instanceof Unbindable)) return { kind: "constant", name, source, ...constant };
      if (!selection.inline || constant.message !== NOT_CONSTANT || types.prober.unanswered > before) throw constant;
      return this.macroFunction(name, source, tokens, undefined);
    });
  }

  /** Makes a function of a macro. One with no `parameters` gives a function with none. */
  private macroFunction(
    name: string,
    source: Source,
    written: readonly string[],
    parameters: readonly string[] | undefined,
  ): FunctionDefinition {
    const { types, selection } = this;
    const given = this.givenType(name, parameters);
    const obstacle = obstacleIn(written, parameters?.length ?? 0, given !== undefined);
    if (obstacle) throw new Unbindable(obstacle);
    if (!given && parameters?.at(-1)?.endsWith("..."))
      throw new Unbindable("a variadic macro (give its types with --macro)");
    // `"" s` only makes sure that the argument is a literal.
    const expansion = written.filter(
      (token, at) => token !== '""' || ![written[at - 1], written[at + 1]].some(isParameter),
    );
    this.inference ??= new Inference(types, ({ span }) => selection.isOurs(span));
    const { inference } = this;
    const typed = given?.parameters.map(({ type }) => type) ?? inference.parameters(expansion, parameters?.length ?? 0);
    const list = typed.map((type, index) => ({
      type,
      name: given?.parameters[index]?.name ?? parameters?.[index]?.replace(/.*\.\.\./, ""),
    }));
    const isList = expansion[0] === "{" && !expansion.includes(";");
    const declared = list.map(({ type }, index) => `${spellC(type)} ${parameterName(index)}`).join(", ") || "void";
    let result = given?.result ?? (isList ? inference.initialized(name) : undefined);
    const cast = isList ? `(${spellC(result as Written)})` : "";
    if (!given) {
      const found = types.prober.typeOf(`{ ${cast}${expansion.join(" ")}; }`, declared);
      if (typeof found === "string") throw new Unbindable("a macro that is no expression or statement of its own");
      result ??= found;
    }
    const type = {
      kind: "function",
      result: result as Written,
      parameters: list,
      variadic: false,
      hasPrototype: true,
    } as const;
    const signature = types.signature(type, name);
    const invocation = parameters ? `${name}(${list.map((_, index) => parameterName(index)).join(", ")})` : name;
    const call = expansion.length === written.length ? invocation : expansion.join(" ");
    const target = `__offheap_macro_${name}`;
    const body =
      signature.type.returns.name === "void" ? `${call};` : `return ${isList ? cast + call : `({ ${call}; })`};`;
    const definition = `static ${spellC(type.result)} ${target}(${declared}) { ${body} }`;
    return { kind: "function", name, source, symbol: name, signature, glue: { definition, target } };
  }

  private givenType(name: string, parameters: readonly string[] = []): WrittenFunction | undefined {
    const text = this.selection.given.get(name);
    if (text === undefined) return undefined;
    const { tree, clang } = this.types.headers;
    const Failure = clang.platform === clang.input.target ? BindError : Unbindable;
    const type = parseType(text, tree);
    if (type?.kind !== "function" || type.variadic || type.parameters.some(isUntyped(text)))
      throw new Failure(
        `The type of the macro ${name} must be that of a function, such as "int (int)", in the headers' own types, but is "${text}".`,
      );
    const fixed = parameters.filter((one) => !one.endsWith("...")).length;
    if (type.parameters.length === fixed || (type.parameters.length > fixed && fixed < parameters.length)) return type;
    throw new Failure(
      `The macro ${name} has ${fixed} parameter${fixed === 1 ? "" : "s"}, but "${text}" has ${type.parameters.length}.`,
    );
  }
}

/** Old C takes an unknown word for the name of an `int`. */
function isUntyped(text: string): (parameter: WrittenFunction["parameters"][number]) => boolean {
  return ({ name }) =>
    name !== undefined && new RegExp(`[(,]\\s*(const\\s+)?${RegExp.escape(name)}\\s*[,)]`).test(text);
}
