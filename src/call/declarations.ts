// Turns a user's declaration of a C function into a signature.

import { checkString, refuseOptions } from "../ctype/checks.ts";
import { countNameOf } from "../ctype/record.ts";
import { isInteger } from "../ctype/scalars.ts";
import { CHAR, CSTRING, type CType, isComplete, pointerType, scalarType, VOID } from "../ctype/types.ts";
import { wrongType } from "../native/errors.ts";
import { isCharSigned } from "../native/platform.ts";
import { itemTypeOf, typeOf } from "../struct/define.ts";
import { isLiteral, isStructClass } from "../struct/kinds.ts";
import type { MemberType } from "../struct/types.ts";
import { hasRules, type Ownership, type Parameter, type Signature } from "./signature.ts";
import type { FunctionDeclaration, Marked } from "./types.ts";

/** A type with a rule about its ownership. */
export interface Ruled {
  readonly $plain: unknown;
  readonly $ownership: Ownership;
}

export function unmarked(given: unknown): [plain: unknown, ownership: Ownership | undefined] {
  const isRuled = isLiteral(given) && "$ownership" in given;
  return isRuled ? [(given as Ruled).$plain, (given as Ruled).$ownership] : [given, undefined];
}

/** In a declaration, a count names a parameter. */
function passedType(given: unknown, label: string): CType {
  const [plain] = unmarked(given);
  const type = typeOf(plain, label);
  return countNameOf(type) === undefined || (plain as MemberType).$placing ? itemTypeOf(plain, label) : type;
}

/** Throws if a type is wrong in a way that can be seen without laying out a struct. */
export function checkPassable(given: unknown, label: string): void {
  if (!isStructClass(unmarked(given)[0])) passedType(given, label);
}

/** As in C, a parameter that is declared as an array is a pointer. */
export function argumentType(given: unknown, label: string): CType {
  const type = passedType(given, label);
  return type.kind === "array"
    ? pointerType(() => type.item, { count: type.count ?? (type.length || undefined) })
    : type;
}

/** Returns the type as which a value goes to C in a register. */
export function outgoing(type: CType): CType {
  return type === CHAR && isCharSigned() ? scalarType("signedChar") : type;
}

export function resultType(given: unknown, name: string): CType {
  const type = given === undefined || given === "void" ? VOID : passedType(given, `The result of ${name}`);
  if (type.kind !== "array") return type;
  throw new TypeError(`The result of ${name} cannot be an array. C returns a pointer, or a struct that holds one.`);
}

function isMarked(given: unknown): given is Marked {
  return typeof given === "object" && given !== null && "$role" in given;
}

/** Checks the parts that every kind of declaration has. */
export function checkDeclaration(name: string, declaration: unknown, known: string): void {
  if (!isLiteral(declaration)) throw wrongType(`The signature of ${name}`, "{ args, returns }", declaration);
  const { args = [], names = [], returns } = declaration as FunctionDeclaration;
  for (const key in declaration)
    if (!known.split(/, | or /).includes(key)) refuseOptions({ [key]: true }, `The signature of ${name}`, known);
  if (!Array.isArray(args)) throw wrongType(`The args of ${name}`, "an array of types", args);
  if (!Array.isArray(names) || names.length > args.length)
    throw wrongType(`The names of ${name}`, "an array with a string for each parameter", names);
  for (const each of names) checkString(each, `A name of a parameter of ${name}`);
  if (returns !== undefined && returns !== "void") checkPassable(returns, `The result of ${name}`);
}

export function checkFunctionDeclaration(name: string, declaration: FunctionDeclaration): FunctionDeclaration {
  checkDeclaration(
    name,
    declaration,
    "args, returns, names, variadic, errno, symbol, failsIf, message, bare or unwinds",
  );
  const { errno = false, symbol = name } = declaration;
  if (![true, false, "system"].includes(errno)) throw wrongType(`The errno of ${name}`, 'a boolean or "system"', errno);
  for (const key of ["variadic", "bare", "unwinds"] as const)
    if (typeof (declaration[key] ?? false) !== "boolean")
      throw wrongType(`The ${key} of ${name}`, "a boolean", declaration[key]);
  if (typeof symbol !== "string" || !/^[^\0]+$/.test(symbol))
    throw wrongType("A function's name", "a symbol of C", symbol);
  return declaration;
}

type Passing = Omit<Parameter, "name" | "index" | "label">;

function passingOf(given: unknown, label: string, isMeasured: boolean): Passing {
  if (isMarked(given)) {
    const { $role: role, $target, $measures, $hidden: hidden } = given;
    const [type, [, ownership]] = [passedType($target, label), unmarked($target)];
    if (type.kind === "array" && type.count !== undefined && role === "out")
      return { role, type: type.item, count: type.count, isArray: true, ownership, hidden };
    // C may give the same pointer back, which must not have two owners.
    const isConsumed =
      ownership?.isConsumed || (role === "inout" && ownership?.free !== undefined && type.kind === "pointer");
    const measures = $measures === undefined ? undefined : [$measures].flat();
    return { role, type, measures, hidden, ownership: ownership && { ...ownership, isConsumed } };
  }
  const [, ownership] = unmarked(given);
  const type = argumentType(given, label);
  if (type.kind !== "pointer") return { role: "value", type: outgoing(type), optional: true, ownership };
  const { target, optional, count } = type;
  if (!isComplete(target) && !(target === VOID && (isMeasured || count !== undefined)))
    return { role: "value", type, optional, ownership };
  // With its length beside it, text needs no terminator.
  const terminated = (type.terminated ?? type === CSTRING) && !isMeasured;
  // A list whose length the caller passes may be empty. Anything else has at least one element.
  const emptyIsNull = optional && count === undefined && !isMeasured && target !== CHAR;
  return { role: "input", type: target, optional, count, terminated, emptyIsNull, declared: type, ownership };
}

function checkCount({ label, type, measures = [] }: Parameter, parameters: readonly Parameter[]): void {
  if (type.kind !== "scalar" || !isInteger(type.scalar))
    throw new TypeError(`${label} is a length, so it must be an integer.`);
  const wrong = measures.find((index) => parameters[index]?.role !== "input");
  if (wrong !== undefined)
    throw new TypeError(
      `${label} is the length of parameter ${wrong}, counted from 0, which must be a pointer, "ptr" or "cstring".`,
    );
}

/** `further` are the types that follow the fixed parameters of a variadic function. */
export function signatureOf(
  name: string,
  declaration: FunctionDeclaration,
  further: readonly unknown[] = [],
  isCallback = false,
): Signature {
  const { args: fixed = [], names = [], returns, variadic, ...rest } = checkFunctionDeclaration(name, declaration);
  const args = [...fixed, ...further];
  const measured = new Set(args.filter(isMarked).flatMap(({ $measures }) => $measures));
  const parameters = args.map((given, index): Parameter => {
    const parameter = names[index] || `argument ${index + 1}`;
    const label = `${name}'s ${parameter}`;
    return { ...passingOf(given, label, measured.has(index)), name: parameter, index, label };
  });
  for (const parameter of parameters) if (parameter.measures) checkCount(parameter, parameters);
  const [fixedCount, [, ownership]] = [variadic ? fixed.length : undefined, unmarked(returns)];
  const signature = { ...rest, name, parameters, returns: resultType(returns, name), fixedCount, ownership };
  const isCounted = ({ type, count }: Pick<Parameter, "type" | "count">): boolean =>
    typeof (count ?? countNameOf(type)) === "string";
  if (hasRules(signature) || rest.message || [...parameters, { type: signature.returns }].some(isCounted))
    (require("./rules/checks.ts") as typeof import("./rules/checks.ts")).checkRules(signature, isCallback);
  return signature;
}
