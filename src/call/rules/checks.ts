// Checks that the rules of a declaration can apply where they stand.

import { countNameOf } from "../../ctype/record.ts";
import { isInteger } from "../../ctype/scalars.ts";
import { CHAR, CSTRING, type CType, isRecord } from "../../ctype/types.ts";
import { wrongType } from "../../native/errors.ts";
import {
  type Failing,
  isArgument,
  isOutput,
  type Ownership,
  type Parameter,
  RESULT_COUNT,
  type Signature,
} from "../signature.ts";

const isWhole = (type: CType): boolean => type.kind === "scalar" && isInteger(type.scalar);
const isObject = (type: CType): boolean => type.kind === "pointer" && type.target.kind !== "function";

/** Returns why a result of a type can never fail in that way. */
export function failingProblem(failsIf: Failing, type: CType): string | undefined {
  const isNumber = isWhole(type) || type.name === "bool";
  if (failsIf === "null") return type.kind === "pointer" ? undefined : "the result is no pointer";
  if (failsIf !== "negative") return isNumber ? undefined : "the result is no integer";
  // A `size_t` or a pointer of -1 reads as that.
  const isSigned = type.kind === "scalar" && (type.scalar.form === "signed" || type.name === "usize");
  return isSigned || isObject(type) ? undefined : "the result is no signed integer";
}

export function isFailing(value: unknown): value is Failing {
  const codes = (value as { unless?: unknown } | null)?.unless;
  if (Array.isArray(codes)) return codes.length > 0 && codes.every(Number.isSafeInteger);
  return ["negative", "nonzero", "zero", "null"].includes(value as string);
}

export const FAILING_FORMS = '"negative", "nonzero", "zero", "null" or { unless: [codes] }';

function checkFailing({ name, failsIf, message, returns }: Signature): void {
  if (message !== undefined && typeof message !== "function")
    throw wrongType(`The message of ${name}`, "a function", message);
  if (failsIf === undefined && message !== undefined) throw new TypeError(`${name} has a message, but no failsIf.`);
  if (failsIf === undefined) return;
  if (!isFailing(failsIf)) throw wrongType(`The failsIf of ${name}`, FAILING_FORMS, failsIf);
  const problem = failingProblem(failsIf, returns);
  if (problem) throw new TypeError(`${name} cannot have failsIf: ${JSON.stringify(failsIf)}, since ${problem}.`);
}

function named({ parameters }: Signature, name: string, role: string): Parameter {
  const found = parameters.find((one) => one.name === name);
  if (found) return found;
  throw new TypeError(
    `${role} is ${name}, but the parameters are ${parameters.map((one) => one.name).join(", ") || "none"}. Give them names.`,
  );
}

/** `isRoom` is true for a length that must be known before the call. */
function checkLength(signature: Signature, count: unknown, label: string, isRoom: boolean): void {
  if (typeof count !== "string" || (count === RESULT_COUNT && !isRoom && isWhole(signature.returns))) return;
  const { type, role, name, isArray } = named(signature, count, `The count of ${label}`);
  if (!isWhole(type) || isArray) throw new TypeError(`The count of ${label}, ${name}, must be an integer.`);
  if (isRoom && role === "out") throw new TypeError(`The count of ${label}, ${name}, must be known before the call.`);
}

/** `isGiven` is true for what the program gets, and `isTaken` for what C gets. */
function checkOwnership(
  signature: Signature,
  type: CType,
  ownership: Ownership | undefined,
  label: string,
  isGiven: boolean,
  isTaken: boolean,
): void {
  if (ownership === undefined) return;
  const { free, within, isConsumed } = ownership;
  const refuse = (reason: string): never => {
    throw new TypeError(`${label} ${reason}.`);
  };
  if (!isObject(type) && !isRecord(type)) refuse("is no pointer or struct, so it has no owner");
  if ((free || within) && !isGiven)
    refuse("goes to C, so it cannot be owned or within another. Did you mean out(...)?");
  if (isConsumed && !isTaken) refuse("comes from C, so it cannot be consumed");
  if (within === undefined) return;
  const isText = type === CSTRING || (type.kind === "pointer" && type.target === CHAR && type.count !== undefined);
  if (!free && (isText || isRecord(type))) refuse("is a copy, so it is not within anything");
  if (!free && within.length > 1) refuse("is not owned, so it can be within only one other");
  for (const name of within) {
    const parent = named(signature, name, `What ${label} is within`);
    const isMemory = parent.role === "input" || (parent.role === "value" && isObject(parent.type));
    if (!isMemory || parent.ownership?.isConsumed) refuse(`is within ${name}, which must be a pointer that lasts`);
  }
}

/** A callback's parameters come from C, and its result goes to C. */
export function checkRules(signature: Signature, isCallback: boolean): void {
  const { name, parameters, returns, ownership } = signature;
  checkFailing(signature);
  for (const parameter of parameters) {
    const { label, type, count, declared = type, isArray } = parameter;
    checkLength(signature, count, label, !isCallback);
    if (isOutput(parameter)) checkLength(signature, countNameOf(type), label, false);
    if (isArray && parameter.ownership)
      throw new TypeError(`${label} is memory of the call's own, so it has no other owner.`);
    if (isCallback && parameter.ownership?.within)
      throw new TypeError(`${label} is a callback's, so it cannot be within another.`);
    checkOwnership(
      signature,
      declared,
      parameter.ownership,
      label,
      isCallback || isOutput(parameter),
      !isCallback && isArgument(parameter),
    );
  }
  if (countNameOf(returns) === RESULT_COUNT) throw new TypeError(`The result of ${name} cannot be its own count.`);
  checkLength(signature, countNameOf(returns), `the result of ${name}`, false);
  checkOwnership(signature, returns, ownership, `The result of ${name}`, !isCallback, isCallback);
}
