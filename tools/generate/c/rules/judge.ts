// Decides whether a rule can apply to a place, and works out what it refers to.

import type { Rule } from "../../../../src/bind/index.ts";
import { failingProblem } from "../../../../src/call/rules/checks.ts";
import { freeingOf, type Pointee, pointeeOf, takerOf } from "../../../../src/ctype/pointees.ts";
import { isInteger } from "../../../../src/ctype/scalars.ts";
import { type CType, isComplete, isRecord, PTR, VOID } from "../../../../src/ctype/types.ts";
import { type Level, textTypedefOf } from "../tree.ts";
import { exportOf, LIBC_FREE } from "./helpers.ts";
import {
  allOf,
  bytesIn,
  functionOf,
  isIndirect,
  type Owner,
  type Place,
  RESULT,
  siblingOf,
  typeNamesOf,
} from "./places.ts";

/** A rule with nothing taken back, and with indices in place of names, since those differ between platforms. */
export type Judged = {
  readonly [Key in Exclude<keyof Rule, "length" | "within" | "owned">]?: Exclude<Rule[Key], false>;
} & {
  readonly length?: number | undefined;
  readonly within?: readonly number[] | undefined;
  /** The function that frees it. */
  readonly owned?: string | undefined;
};

/** Thrown for the part of a rule that cannot apply. */
export class Misfit {
  constructor(
    readonly key: keyof Rule,
    readonly reason: string,
  ) {}
}

const KEYS: Record<string, readonly (keyof Rule)[]> = {
  "a parameter": ["out", "inout", "nullable", "length", "owned", "within", "consumed", "as"],
  "a result": ["length", "owned", "within", "as", "failsIf", "message", "errno", "unwinds"],
  "a callback's parameter": ["length", "owned", "as"],
  "a callback's result": ["consumed", "as"],
  "a member": ["length", "as"],
  "a variable": ["as"],
};

function kindOf({ owner: { kind }, index }: Place): string {
  if (kind === "record" || kind === "variable") return kind === "record" ? "a member" : "a variable";
  return `a ${kind === "callback" ? "callback's " : ""}${index === RESULT ? "result" : "parameter"}`;
}

export const isWhole = (type: CType): boolean => type.kind === "scalar" && isInteger(type.scalar);

/** Whether it points at data, and not at a function. */
export const isData = ([own, target]: readonly Level[]): boolean =>
  isIndirect(own?.name) && target?.name !== "function";

/** What a rule is about: the value that an output points at, and otherwise the place's own. */
function subjectOf(place: Place, rule: Pick<Rule, "out" | "inout">): Pick<Place, "type" | "levels"> {
  const { type, levels } = place;
  return (rule.out || rule.inout) && type.kind === "pointer" ? { type: type.target, levels: levels.slice(1) } : place;
}

/** Whether an output is room for several values, and no pointer that C gives. */
function isRoom(place: Place, rule: Pick<Rule, "out" | "length">): boolean {
  const isSized =
    rule.length !== undefined ||
    place.levels[0]?.name === "array" ||
    (place.type.kind === "pointer" && place.type.count !== undefined);
  return rule.out === true && isSized && place.levels[1]?.name !== "pointer";
}

export class Judge {
  /** The C functions that free, each with the index of what it frees. One that frees only what a struct holds has -1. */
  readonly freeing: Map<string, number> = new Map();
  private readonly functions: ReadonlyMap<string, Owner>;
  /** `owners` by the tag that each key leads to, so that any typedef of a struct will do. */
  private readonly byTag = new Map<string, string>();

  constructor(
    all: readonly Owner[],
    private readonly owners: Readonly<Record<string, string>>,
  ) {
    this.functions = new Map(
      all.flatMap((owner) => (owner.kind === "function" ? owner.names.map((name) => [name, owner]) : [])),
    );
    for (const { type, levels } of all.flatMap(allOf)) {
      const key = typeNamesOf(levels).find((name) => Object.hasOwn(owners, name));
      const pointee = pointeeOf(type);
      if (key === undefined || pointee === undefined) continue;
      if (pointee.name === levels.at(-1)?.name && pointee.name !== VOID.name)
        this.byTag.set(pointee.name, owners[key] as string);
      this.noteFreeing(owners[key] as string, pointee.name);
    }
  }

  private noteFreeing(helper: string, name: string, isByValue = false): void {
    const { name: own, signature } = functionOf(this.functions.get(helper)) ?? {};
    if (own && signature && (isByValue || !this.freeing.has(own)))
      this.freeing.set(own, isByValue ? -1 : takerOf(signature.type.args, name));
  }

  /** Returns why a name cannot stand for a function. */
  absenceOf(helper: string): string | undefined {
    const isKnown = exportOf(helper) || helper === LIBC_FREE || this.functions.has(helper);
    return isKnown ? undefined : `${helper} is no function that is bound`;
  }

  /** Throws `Misfit`. `isWide` tells the parts of the rule for which the user did not name this very place. */
  judge(place: Place, rule: Rule, isWide: (key: keyof Rule) => boolean): Judged {
    const kind = kindOf(place);
    const stray = (Object.keys(rule) as (keyof Rule)[]).find((key) => !KEYS[kind]?.includes(key));
    if (stray) throw new Misfit(stray, `it is ${kind}`);
    if (rule.out || rule.inout) this.output(place, rule, isWide("out"));
    if (rule.nullable && !rule.out) throw new Misfit("nullable", "it has no `out`");
    const { levels } = subjectOf(place, rule);
    const text = isIndirect(levels[1]?.name) ? levels.slice(1) : levels;
    if (
      rule.as &&
      !isRoom(place, rule) &&
      (!bytesIn(text) || (rule.as === "address" && place.type.kind === "array" && text === levels))
    )
      throw new Misfit("as", "it is no pointer to characters or bytes");
    const isWritable = kind === "a parameter" && !rule.out && !rule.inout && text === levels && !levels[1]?.isConst;
    if (rule.as === "string" && isWritable && isWide("as"))
      throw new Misfit("as", "C may write to it, and would get a copy");
    if (rule.consumed && (rule.out || !(isData(levels) || isRecord(place.type))))
      throw new Misfit("consumed", "it is no pointer that C gets");
    this.failure(place, rule);
    const [length, within] = [this.length(place, rule), this.within(place, rule)];
    return { ...rule, length, within, owned: this.free(place, rule, within?.[0]) } as Judged;
  }

  private output(place: Place, rule: Rule, isWide: boolean): void {
    const [{ type, levels }, key] = [place, rule.out ? "out" : "inout"] as const;
    if (rule.out && rule.inout) throw new Misfit("inout", "it has `out` too");
    if (!isData(levels) || type.kind !== "pointer") throw new Misfit(key, "it is no pointer to data");
    if (levels.find(({ name }, index) => index > 0 && name !== "array")?.isConst)
      throw new Misfit(key, "it points at const");
    const bytes = bytesIn(levels);
    if (bytes === undefined && !isComplete(type.target)) throw new Misfit(key, "it points at a type of unknown size");
    const isSized = rule.length !== undefined || type.count !== undefined;
    if (
      !isSized &&
      (levels[0]?.name === "array"
        ? type === PTR || (!isRecord(type.target) && isWide)
        : bytes && (bytes !== "byte" || isWide))
    )
      throw new Misfit(key, "it is a buffer, which needs a `length`");
    if (rule.inout && rule.length !== undefined && levels[1]?.name !== "pointer")
      throw new Misfit(key, "C's writes show in an array without it");
  }

  private failure({ type }: Place, { failsIf, message }: Rule): void {
    const problem = failsIf && failingProblem(failsIf, type);
    if (problem) throw new Misfit("failsIf", problem);
    if (!message) return;
    if (!failsIf) throw new Misfit("message", "it has no `failsIf`");
    if (exportOf(message)) return;
    const { args = [], returns = VOID } = functionOf(this.functions.get(message))?.signature.type ?? {};
    if (
      args.length > 1 ||
      !args.every(isWhole) ||
      returns.kind !== "pointer" ||
      !bytesIn(this.functions.get(message)?.result?.levels ?? [])
    )
      throw new Misfit(
        "message",
        `${message} must take the code or nothing, and return text. Any other needs "./file.ts#name"`,
      );
  }

  private length(place: Place, rule: Rule): number | undefined {
    if (rule.length === undefined || rule.length === false) return undefined;
    const { owner } = place;
    const { type, levels } = isRoom(place, rule) ? place : subjectOf(place, rule);
    const isHandle = type.kind === "pointer" && !bytesIn(levels) && !isComplete(type.target);
    if (!isData(levels) || isHandle || rule.as === "address")
      throw new Misfit("length", "it is no pointer to elements");
    if (type.kind === "pointer" && levels[1]?.name === "array" && (levels[0]?.isSized || isRoom(place, rule)))
      throw new Misfit("length", "it is an array of arrays");
    if (type.kind === "array" && type.length === 1) throw new Misfit("length", "it is declared with one element");
    if (rule.length === "()") {
      if (rule.out && !isRoom(place, rule) && owner.result && isWhole(owner.result.type)) return RESULT;
      throw new Misfit("length", "only a pointer that C gives as an output can have an integer result as its length");
    }
    const other = siblingOf(place, rule.length);
    if (other === undefined || other === place)
      throw new Misfit(
        "length",
        `there is no other ${owner.kind === "record" ? "member" : "parameter"} ${rule.length}`,
      );
    const isPointer = owner.kind !== "record" && other.type.kind === "pointer" && other.type.count === undefined;
    if (!isWhole(isPointer ? (other.type as { target: CType }).target : other.type))
      throw new Misfit("length", `${rule.length} is no integer`);
    const isLent = rule.out && !isRoom(place, rule) && !isPointer && !rule.owned && rule.within === undefined;
    if (isLent && (bytesIn(levels) || (type.kind === "pointer" && type.target.kind !== "scalar")))
      throw new Misfit(
        "length",
        "it may be room for that many pointers. If so, leave `out` away and pass an array. If C gives one pointer, add `owned` or `within`",
      );
    const { definition } = owner;
    if (
      definition.kind === "record" &&
      (definition.type.kind === "union" || definition.members[other.index]?.bitWidth !== undefined)
    )
      throw new Misfit("length", `${rule.length} is a bit-field, or lies in a union`);
    return other.index;
  }

  private fromC(place: Place, rule: Rule, key: "owned" | "within"): Pick<Place, "type" | "levels"> {
    const value = subjectOf(place, rule);
    if (place.owner.kind === "function" && place.index !== RESULT && !rule.out && !rule.inout)
      throw new Misfit(key, "it has no `out`");
    const isPointer = value.levels[0]?.name === "pointer" && isData(value.levels);
    if (isRoom(place, rule) || !(isPointer || (rule.owned && isRecord(value.type))))
      throw new Misfit(key, "C gives no pointer there");
    return value;
  }

  private within(place: Place, rule: Rule): number[] | undefined {
    if (rule.within === undefined || rule.within === false) return undefined;
    const [{ levels }, names] = [this.fromC(place, rule, "within"), [rule.within].flat()];
    if (!rule.owned && formOf(levels, rule, true) === "string")
      throw new Misfit("within", "it is a string, which is copied");
    if (!rule.owned && names.length > 1) throw new Misfit("within", "only what is owned can be within several");
    return names.map((name) => {
      const parent = siblingOf(place, name);
      if (parent === undefined || parent === place) throw new Misfit("within", `there is no other parameter ${name}`);
      if (!isData(parent.levels)) throw new Misfit("within", `${name} is no pointer to data`);
      return parent.index;
    });
  }

  private free(place: Place, rule: Rule, within: number | undefined): string | undefined {
    if (!rule.owned) return undefined;
    const { type, levels } = this.fromC(place, rule, "owned");
    const [names, { name }] = [typeNamesOf(levels.slice(0, 2)), pointeeOf(type) as Pointee];
    const key = names.find((one) => Object.hasOwn(this.owners, one));
    const helper = typeof rule.owned === "string" ? rule.owned : key ? this.owners[key] : this.byTag.get(name);
    if (!helper) throw new Misfit("owned", `\`owners\` has no function for ${names[0] ?? "its type"}`);
    const args = functionOf(this.functions.get(helper))?.signature.type.args;
    if (args === undefined) return helper;
    const parent = within === undefined ? undefined : pointeeOf((place.owner.places[within] as Place).type)?.name;
    const freeing = freeingOf(args, name, parent);
    if (typeof freeing === "string") throw new Misfit("owned", `${helper} ${freeing}`);
    const isNumbers = (one: CType, own: readonly Level[]): boolean =>
      one.kind === "pointer" && (one.target.kind === "scalar" || (bytesIn(own) ?? "void") !== "void");
    const taker = this.functions.get(helper)?.places[freeing.object] as Place;
    if (
      isNumbers(type, levels) &&
      taker.type.kind === "pointer" &&
      !bytesIn(taker.levels) &&
      /struct|union|opaque/.test(taker.type.target.kind)
    )
      throw new Misfit("owned", `${helper} frees another type`);
    this.noteFreeing(helper, name, isRecord(type));
    return helper;
  }
}

/** Returns what a pointer to characters or bytes is to the program, or nothing for any other type. */
export function formOf(
  levels: readonly Level[],
  rule: Rule | Judged,
  isFromC: boolean,
): "string" | "bytes" | "address" | undefined {
  const [bytes, hasLength] = [bytesIn(levels), rule.length !== undefined];
  if (bytes === undefined || rule.as) return bytes && (rule.as as "string");
  if (textTypedefOf(levels) && !hasLength) return "address";
  const isText = bytes === "char" && (levels[1]?.isConst || (isFromC && (hasLength || rule.owned)));
  return isText ? "string" : hasLength ? "bytes" : "address";
}
