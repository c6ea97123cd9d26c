// The steps that check a struct before C is given it.

import { isCounted } from "../ctype/record.ts";
import { type CType, isRecord } from "../ctype/types.ts";
import type { Region } from "../memory/region.ts";
import { Target } from "../memory/targets.ts";
import { peekWord } from "../memory/words.ts";
import { and, get, isGiven, method, not, op, or, TRUE } from "../recipe/operators.ts";
import { call, choice, each, fail, invoke, type Step, type Steps, set, variable, when } from "../recipe/steps.ts";
import { nullError } from "./access.ts";
import type { ArrayAccess } from "./arrays.ts";
import type { PointerAccess } from "./pointers.ts";
import type { RecordAccess } from "./records.ts";
import type { Member, Place, Shape } from "./shape.ts";
import { type Condition, traitsOf } from "./traits.ts";

/** True if a frame that keeps nothing points into its own stack, where it can only be at live memory. */
const liesInStack = (region: Region, address: number, size: number): boolean =>
  !region.isTied &&
  region.origin.whole !== undefined &&
  address >= region.address &&
  address + size <= region.address + region.size;

/** Returns the region of what a pointer was set to, if that is alive and holds all that the pointer stands for. */
const liveTarget = (region: Region, slot: number, address: number, size: number): Region | undefined => {
  const kept = region.kept?.get(slot);
  const isWhole = kept instanceof Target && address === kept.address && size <= kept.size && kept.isLive;
  return isWhole ? kept.region.open() : undefined;
};

/** Whether a value of the type can be invalid. It finishes no class, since that may never be used. */
export function hasChecks(type: CType): boolean {
  const { required, rules } = traitsOf(type);
  if (required || rules || type.kind === "pointer") return true;
  if (type.kind === "array") return hasChecks(type.item);
  return isRecord(type) && type.fields.some((field) => !field.overlaps && hasChecks(field.type));
}

/** The check of a member that is not NULL. */
function contentCheck(shape: Shape, member: Member, place: Place): Steps {
  const { label, type } = member;
  if (member.isScalar || !hasChecks(type)) return undefined;
  const [{ access }, { region }, at] = [member, place, member.at(place)];
  if (!isCounted(member)) return method(access, "validate", region, at, label);
  const length = shape.length(member, place);
  if (type.kind === "array")
    return method((access as ArrayAccess).item, "validateEach", region, at, call(Math.min, length, type.length), label);
  const general = method(access as PointerAccess, "validateElements", region, at, length, label);
  if (type.kind !== "pointer" || !type.followed) return general;
  const [{ target }, address] = [type, call(peekWord, place.view, at)];
  const checking = hasChecks(target)
    ? general
    : when(not(call(liesInStack, region, address, op(length, "*", target.size))), general);
  if (!isRecord(target)) return checking;
  // A struct that is filled once and passed many times.
  const [holder, first] = [variable<Region | undefined>("holder"), variable<number>("first")];
  const items = (): Steps => {
    const [inner, { recipes }] = [holder.as<Region>(), (access as PointerAccess).target as RecordAccess];
    const atIndex = (index: Step<number>): Step<number> => op(first, "+", op(index, "*", target.size));
    return [
      set(first, op(address, "-", get(inner, "base"))),
      each(length, (index) => invoke(recipes.validate, inner, atIndex(index), label)),
    ];
  };
  return choice(region as Step<Region>, checking, () => [
    {
      test: get(region, "isTied"),
      provided: isGiven(set(holder, call(liveTarget, region, at, address, op(length, "*", target.size)))),
      steps: () => hasChecks(target) && items(),
    },
  ]);
}

type Holds = (condition: Condition) => Step<boolean>;

/** Returns each case in which a pointer or a handle must not be NULL, and the reason that its error gives. */
function nullCases(shape: Shape, member: Member, place: Place, holds: Holds): [test: Step<boolean>, reason?: string][] {
  const { type, name } = member;
  if (type.kind !== "pointer" && type.kind !== "scalar") return [];
  const isRequired = type.kind === "pointer" ? !type.optional : hasChecks(type);
  if (isRequired && !isCounted(member)) return [[TRUE]];
  const cases: ReturnType<typeof nullCases> = [];
  const rule = shape.rules.requires?.[name];
  if (rule)
    cases.push([holds(rule), typeof rule === "object" ? `this ${rule.member} requires it` : "it is required here"]);
  if (isRequired) cases.push([op(shape.count(member, place), "!==", 0), `${shape.countOf(member).name} is not 0`]);
  return cases;
}

export function validationSteps(shape: Shape, place: Place, label: Step<string>): Steps {
  const { follows, check } = shape.rules;
  const holds: Holds = (condition) => shape.holds(condition, place);
  const checks = shape.members.map((member) => {
    if (member.overlaps) return undefined;
    const [cases, content] = [nullCases(shape, member, place, holds), contentCheck(shape, member, place)];
    if (cases.length === 0 && !content) return undefined;
    const ifNull = cases.map(([test, reason]) => when(test, fail(call(nullError, member.label, reason))));
    const steps =
      member.isScalar || member.type.kind === "pointer" ? when(member.isNull(place), ifNull, content) : content;
    const condition = follows?.[member.name];
    return condition ? when(holds(condition), steps) : steps;
  });
  return [checks, check && call(check, shape.struct(place), label)];
}

/** Returns a test that is true if validation might refuse a NULL in the struct itself, or has a rule to run. */
export function mayLackSomething(shape: Shape, place: Place): Step<boolean> {
  const { follows, check } = shape.rules;
  if (check) return TRUE;
  // A rule's function may follow pointers that have not been checked yet.
  const mayHold: Holds = (condition) => (typeof condition === "function" ? TRUE : shape.holds(condition, place));
  const doubts = shape.members.map((member) => {
    const tests = member.overlaps ? [] : nullCases(shape, member, place, mayHold).map(([test]) => test);
    const condition = follows?.[member.name];
    return tests.length > 0 && and(member.isNull(place), condition && mayHold(condition), or(...tests));
  });
  return or(...doubts);
}
