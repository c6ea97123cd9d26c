// Works out the types of a macro's parameters from how its expansion uses them.

import { isMadeOfParameter, parameterName } from "./macros.ts";
import { attempt, Unbindable } from "./model.ts";
import { parseType } from "./parser.ts";
import { isCloser, isIdentifier, isOpener } from "./tokens.ts";
import { spellC, type Tag, type Tree, type Written } from "./tree.ts";
import type { TypeReader } from "./types.ts";

/** How sure each kind of use is. The surest decides. */
const [GUESS, OPERAND, IN_ARGUMENT, CAST, ARGUMENT] = [1, 2, 3, 4, 5];

/** Where a parameter stands, with the parentheses that are around it alone. */
interface Place {
  readonly start: number;
  readonly end: number;
}

type Evidence = readonly [weight: number, type: Written];

const ASSIGNMENT = /^([-+*/%&|^]?=|<<=|>>=|\+\+|--)$/;
const ARITHMETIC = /^([-+*/%&|^~<>]|<<|>>|[<>=!]=)$/;
const FLOAT = /^(?!0x)[\d']*(\.|e[-+\d])|^0x.*p/i;
const UNKNOWN = "a macro whose types cannot be worked out (give them with --macro)";

const builtin = (name: string): Written => ({ kind: "builtin", name });
const VOID_POINTER: Written = { kind: "pointer", target: builtin("void") };

export class Inference {
  /** The structs and unions that have each member. */
  private readonly holders = new Map<string, Tag[]>();
  private readonly byPlainName = new Map<string, Written>();
  /** The first typedef of each. */
  private readonly names = new Map<Tag, Written>();
  private readonly tree: Tree;

  /** `isOurs` says whether a type is one of the library's own. */
  constructor(
    private readonly types: TypeReader,
    isOurs: (tag: Tag) => boolean,
  ) {
    this.tree = types.headers.tree;
    const addFields = (holder: Tag, { fields }: Tag): void => {
      for (const { name, type } of fields) {
        if (name === undefined && type.kind === "tag") addFields(holder, type.tag);
        else if (name !== undefined && !this.holders.get(name)?.push(holder)) this.holders.set(name, [holder]);
      }
    };
    const { names } = this;
    for (const typedef of this.tree.typedefs.values()) {
      if (typedef.type.kind !== "tag" || typedef.type.tag.keyword === "enum") continue;
      names.set(typedef.type.tag, names.get(typedef.type.tag) ?? { kind: "typedef", typedef });
      this.byPlainName.set(plainName(typedef.name), { kind: "typedef", typedef });
    }
    for (const tag of this.tree.tags.values()) {
      if (tag.keyword === "enum" || !isOurs(tag) || !(tag.hasName || names.has(tag))) continue;
      addFields(tag, tag);
      if (!this.byPlainName.has(plainName(tag.key))) this.byPlainName.set(plainName(tag.key), { kind: "tag", tag });
    }
  }

  /** Returns the struct that a list in braces is for, as `GIT_DIFF_OPTIONS_INIT` is for `git_diff_options`. */
  initialized(macro: string): Written {
    const type = this.byPlainName.get(plainName(macro.replace(/_(INIT|INITIALI[SZ]ER|DEFAULTS?)$/i, "")));
    if (type === undefined) throw new Unbindable(UNKNOWN);
    return type;
  }

  /** Returns the type of each parameter. Throws `Unbindable`. */
  parameters(tokens: readonly string[], count: number): Written[] {
    const places = Array.from({ length: count }, (_, index) => placesOf(tokens, parameterName(index)));
    const evidence = places.map(
      (all) => this.byMembers(tokens, all) ?? all.map((place) => this.evidenceAt(tokens, place)),
    );
    // What a parameter is combined with may have a type once the others have theirs.
    const sure = evidence.map((all) => this.surest(all.filter((one) => one && one[0] > OPERAND)));
    const declared = sure.flatMap((type, index) => (type ? `${spellC(type)} ${parameterName(index)}` : []));
    return places.map((all, index) => {
      const operands = sure[index]
        ? []
        : all.map((place) => this.byOperand(tokens, place, declared.join(", ") || "void"));
      const type = this.surest([...(evidence[index] ?? []), ...operands]);
      if (type === undefined) throw new Unbindable(UNKNOWN);
      return type;
    });
  }

  private surest(evidence: readonly (Evidence | undefined)[]): Written | undefined {
    const found = evidence.filter((one) => one !== undefined);
    const weight = Math.max(...found.map(([own]) => own));
    const best = found.filter(([own]) => own === weight).map(([, type]) => type);
    // Of two pointers, the one with a type says more. Any other disagreement is for the user to settle.
    const typed = best.filter((type) => this.classOf(type) !== "void *");
    const [first = best[0]] = typed;
    if (first === undefined || typed.every((type) => this.classOf(type) === this.classOf(first))) return first;
    return typed.every((type) => this.coreOf(type)?.kind === "pointer") ? VOID_POINTER : undefined;
  }

  private coreOf(type: Written): Written | undefined {
    const peeled = attempt(() => this.types.peel(type));
    return peeled instanceof Unbindable ? undefined : peeled.core;
  }

  /** Two types of one class can stand for each other. */
  private classOf(type: Written): string {
    const core = this.coreOf(type) ?? type;
    if (core.kind === "pointer") return `${this.classOf(core.target)} *`;
    return this.isNumber(core) && !/float|double/.test(spellC(core)) ? "integer" : spellC(core);
  }

  private isNumber(type: Written): boolean {
    const core = this.coreOf(type);
    return core?.kind === "tag" ? core.tag.keyword === "enum" : core?.kind === "builtin" && core.name !== "void";
  }

  private evidenceAt(tokens: readonly string[], { start, end }: Place): Evidence | undefined {
    const [before = "", after = ""] = [tokens[start - 1], tokens[end]];
    if (/^(->|[.[(])$/.test(after)) return undefined;
    if (before === "[" && after === "]") return [OPERAND, builtin("int")];
    const cast = this.castBefore(tokens, start);
    if (cast !== undefined) {
      const core = this.coreOf(cast);
      // A macro casts a pointer so as to take several kinds.
      if (core?.kind === "pointer" && this.coreOf(core.target)?.kind === "tag") return [CAST, VOID_POINTER];
      return core?.kind === "pointer" || this.isNumber(cast) ? [CAST, cast] : undefined;
    }
    if ((before === "(" || before === ",") && (after === ")" || after === ",")) {
      const type = this.argumentAround(tokens, start);
      return type && [ARGUMENT, type];
    }
    const isDereferenced = before === "*" && !isOperandEnd(tokens[start - 2]);
    if (isDereferenced || !(ARITHMETIC.test(before) || ARITHMETIC.test(after))) return undefined;
    const literal = this.literalType(tokens);
    const wanted = this.argumentAround(tokens, start);
    const isFloat = literal !== undefined && spellC(literal) === "double";
    if (wanted && this.isNumber(wanted) && !isFloat) return [IN_ARGUMENT, wanted];
    return literal && [GUESS, literal];
  }

  /** Returns the one struct that has all the members which the macro reads of a parameter. */
  private byMembers(tokens: readonly string[], places: readonly Place[]): Evidence[] | undefined {
    const uses = places.filter(({ end }) => tokens[end] === "->" || tokens[end] === ".");
    const [first = [], ...rest] = uses.map(({ end }) => this.holders.get(tokens[end + 1] ?? "") ?? []);
    const [tag, other] = first.filter((one) => rest.every((holders) => holders.includes(one)));
    if (tag === undefined || other !== undefined) return undefined;
    const target = this.names.get(tag) ?? { kind: "tag", tag };
    return [[ARGUMENT, tokens[uses[0]?.end ?? 0] === "->" ? { kind: "pointer", target } : target]];
  }

  /** A parameter that is stored somewhere, or is combined with a member or a result, has the type of that. */
  private byOperand(tokens: readonly string[], { start, end }: Place, declared: string): Evidence | undefined {
    const operator = tokens[start - 1] ?? "";
    if (!(ASSIGNMENT.test(operator) || ARITHMETIC.test(operator)) || /^(->|[.[(])$/.test(tokens[end] ?? ""))
      return undefined;
    let from = start - 1;
    while (isCloser(tokens[from - 1]) || isIdentifier(tokens[from - 1]) || /^(->|\.)$/.test(tokens[from - 1] ?? ""))
      from = isCloser(tokens[from - 1]) ? openerOf(tokens, from - 1) : from - 1;
    if (tokens[from - 1] === "*" && !isOperandEnd(tokens[from - 2])) from--;
    const operand = tokens.slice(from, start - 1);
    const type = operand.some(isIdentifier) ? this.types.prober.typeOf(operand.join(" "), declared) : "";
    if (typeof type === "string") return undefined;
    return this.isNumber(type) || /^[=!]?=$/.test(operator) ? [OPERAND, type] : undefined;
  }

  /** Returns the type that a cast just before `start` has. */
  private castBefore(tokens: readonly string[], start: number): Written | undefined {
    if (tokens[start - 1] !== ")") return undefined;
    const open = openerOf(tokens, start - 1);
    const isOperator = isIdentifier(tokens[open - 1]) && tokens[open - 1] !== "return";
    return isOperator ? undefined : parseType(tokens.slice(open + 1, start - 1).join(" "), this.tree);
  }

  /** Whether the parenthesis at `open` belongs to what stands before it. */
  private isCall(tokens: readonly string[], open: number): boolean {
    const before = tokens[open - 1];
    return isIdentifier(before) || before === "]" || (before === ")" && this.castBefore(tokens, open) === undefined);
  }

  /** Returns the type of the parameter whose argument has the token at `start`, in the innermost call. */
  private argumentAround(tokens: readonly string[], start: number): Written | undefined {
    let [open, index] = [start - 1, 0];
    for (; open >= 0 && !(tokens[open] === "(" && this.isCall(tokens, open)); open--) {
      if (tokens[open] === "[" || tokens[open] === "{") return undefined;
      if (isCloser(tokens[open])) open = openerOf(tokens, open);
      else if (tokens[open] === "(") index = 0;
      else if (tokens[open] === ",") index++;
    }
    const callee = tokens.slice(0, Math.max(open, 0)).findLastIndex((token) => token !== ")");
    const name = tokens[callee] ?? "";
    const declared = /^(->|\.)$/.test(tokens[callee - 1] ?? "")
      ? this.memberType(name)
      : this.tree.symbols.get(name)?.at(-1)?.type;
    let core = declared && this.coreOf(declared);
    if (core?.kind === "pointer") core = this.coreOf(core.target);
    return core?.kind === "function" ? core.parameters[index]?.type : undefined;
  }

  /** The type of a function pointer that is called as a member, as in `object->methods->run(object)`. */
  private memberType(name: string): Written | undefined {
    const [tag, other] = this.holders.get(name) ?? [];
    return other ? undefined : tag?.fields.find((field) => field.name === name)?.type;
  }

  /** Arithmetic on a parameter takes the type of the widest number that is written beside it. */
  private literalType(tokens: readonly string[]): Written | undefined {
    const numbers = tokens.filter((token) => /^(\.?\d|')/.test(token));
    if (numbers.length === 0 && !tokens.some((token) => /^(<<|>>|[|^~%])$/.test(token))) return undefined;
    if (numbers.some((token) => FLOAT.test(token))) return builtin("double");
    const largest = Math.max(0, ...numbers.map((token) => Number(token.replace(/'|[ul]+$/gi, "")) || 0));
    const isUnsigned = numbers.some((token) => /ul*$/i.test(token)) || largest >= 2 ** 31;
    const isWide = numbers.some((token) => /llu?$/i.test(token)) || largest >= 2 ** 32;
    return builtin(`${isUnsigned ? "unsigned " : ""}${isWide ? "long long" : "int"}`);
  }
}

function plainName(name: string): string {
  return name.replace(/_t$|_/g, "").toLowerCase();
}

function isOperandEnd(token: string | undefined): boolean {
  return token !== undefined && /[\w$)\]"']$/.test(token);
}

function openerOf(tokens: readonly string[], close: number): number {
  let [at, depth] = [close, 0];
  do {
    if (isCloser(tokens[at])) depth++;
    else if (isOpener(tokens[at])) depth--;
  } while (depth > 0 && --at > 0);
  return at;
}

function widened(tokens: readonly string[], { start, end }: Place): Place {
  const isWrapped = tokens[start - 1] === "(" && tokens[end] === ")";
  const isCall = tokens[start - 2] !== "sizeof" && (isIdentifier(tokens[start - 2]) || isCalledName(tokens, start - 2));
  return isWrapped && !isCall ? widened(tokens, { start: start - 1, end: end + 1 }) : { start, end };
}

/** Whether a `)` ends the name of a function that is called, as in `(*hook)(x)`. A cast never starts with `*`. */
function isCalledName(tokens: readonly string[], close: number): boolean {
  return tokens[close] === ")" && tokens[openerOf(tokens, close) + 1] === "*";
}

function placesOf(tokens: readonly string[], name: string): Place[] {
  return tokens.flatMap((token, at) => (token === name ? widened(tokens, { start: at, end: at + 1 }) : []));
}

/** Whether the macro assigns to a parameter or to a member of it, or takes its address. */
function isChangedAt(tokens: readonly string[], place: Place): boolean {
  const { start, end } = place;
  const [before = "", after = ""] = [tokens[start - 1], tokens[end]];
  if (after === ".") return isChangedAt(tokens, widened(tokens, { start, end: end + 2 }));
  if (after === "->" || after === "[") return false;
  const isAfterCast = tokens[start - 2] === ")" && tokens[start - 3] === "*";
  if (before === "&" && (isAfterCast || !isOperandEnd(tokens[start - 2]))) return true;
  // `*(int *)p = 1` stores through it.
  return (
    /^(\+\+|--)$/.test(before) ||
    /^(\+\+|--)$/.test(after) ||
    (ASSIGNMENT.test(after) && before !== "*" && tokens[start - 2] !== "*")
  );
}

/** Returns why a function could not do what a macro does. `isGiven` is true if the user gave its types. */
export function obstacleIn(tokens: readonly string[], count: number, isGiven: boolean): string | undefined {
  if (tokens.some(isMadeOfParameter)) return "a macro that makes a name or a string of its argument";
  if (tokens.some((token) => token === "return" || token === "goto")) return "a macro that leaves its caller";
  if (tokens.some((token) => /^(__builtin_)?(_*(sig)?setjmp|alloca)/.test(token)))
    return "a macro that uses its caller's frame";
  const places = Array.from({ length: count }, (_, index) => placesOf(tokens, parameterName(index))).flat();
  if (places.some((place) => isChangedAt(tokens, place))) return "a macro that changes its argument";
  // The size of an array would be that of a pointer.
  const isMeasured = places.some(
    ({ start, end }) => tokens[start - 1] === "sizeof" && !/^(->|[.[])$/.test(tokens[end] ?? ""),
  );
  return isMeasured && !isGiven ? UNKNOWN : undefined;
}
