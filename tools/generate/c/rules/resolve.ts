// Works out which rule each place has, from the target's headers. Every platform then gets the same.

import type { Rule } from "../../../../src/bind/index.ts";
import type { Model } from "../model.ts";
import { BindError, type Rules } from "../options.ts";
import { textTypedefOf } from "../tree.ts";
import { helpersOf } from "./helpers.ts";
import { Judge, type Judged, Misfit } from "./judge.ts";
import {
  allOf,
  keyOfPlace,
  type Owner,
  ownersOf,
  type Place,
  parseSelector,
  type Selector,
  selectorOf,
  typeNamesOf,
} from "./places.ts";

export interface Ruling extends Pick<Rules, "owners"> {
  /** By `keyOfPlace`. */
  readonly rules: ReadonlyMap<string, Judged>;
  /** How many parameters or members each owner has, by the `keyOfPlace` of an index of 0. Rules hold only for as many. */
  readonly sizes: ReadonlyMap<string, number>;
  readonly freeing: Judge["freeing"];
  /** For the summary: what rules with a `*` passed over, and which typedefs became handles. */
  readonly notes: readonly string[];
}

/** One entry of the config, and how it has fared. */
interface Entry {
  readonly text: string;
  readonly selector: Selector;
  readonly applied: Set<Place>;
  readonly skipped: [Place, Misfit][];
}

/** An entry's rule, or for a type one part of it. */
interface Part {
  readonly entry: Entry;
  readonly rule: Rule | false;
}

/** What rests on a part that is taken back goes with it. */
function merged(parts: readonly Part[]): Rule {
  const rules = parts.map(({ rule }) => rule);
  const whole: Rule = Object.assign({}, ...rules.slice(rules.lastIndexOf(false) + 1));
  const lapsed = [
    whole.failsIf === false && ["message"],
    whole.out === false && !whole.inout && ["owned", "within", "nullable"],
  ].flat();
  return Object.fromEntries(Object.entries(whole).filter(([key, value]) => value !== false && !lapsed.includes(key)));
}

function mismatchOf({ text, selector }: Entry, all: readonly Owner[], model: Model): string {
  const owner = selector.isWide ? undefined : all.find(selector.names);
  const listed = owner?.places.map(({ name, index }) => name || index).join(", ") || "none";
  const omitted = model.omissions.find(({ name }) => name === text.replace(/[.(].*/, ""));
  const hint = owner
    ? ` The ${owner.kind === "record" ? "members" : "parameters"} of ${owner.names[0]} are: ${listed}.`
    : omitted
      ? ` ${omitted.name} is not bound: ${omitted.reason}.`
      : selector.isType && all.some(({ kind, names }) => kind === "function" && names.includes(text))
        ? ` A function's result is "${text}()".`
        : "";
  return `"${text}" matches nothing.${hint}`;
}

const misfitOf = ([place, { key, reason }]: [Place, Misfit]): string =>
  `\`${key}\` cannot apply to ${selectorOf(place)}: ${reason}`;

class Resolver {
  readonly problems: string[] = [];
  readonly rules = new Map<Place, Judged>();
  readonly judge: Judge;

  constructor(
    readonly all: readonly Owner[],
    private readonly config: Rules,
  ) {
    this.judge = new Judge(all, config.owners);
  }

  checkNames(): void {
    const types = new Set(this.all.flatMap(allOf).flatMap(({ levels }) => typeNamesOf(levels)));
    for (const name of Object.keys(this.config.owners))
      if (!types.has(name)) this.problems.push(`owners has ${name}, which is no type that a bound name uses.`);
    for (const helper of new Set(helpersOf(this.config))) {
      const absence = this.judge.absenceOf(helper);
      if (absence) this.problems.push(`${absence}.`);
    }
  }

  /** Drops the wide parts that do not fit, one at a time. */
  resolve(place: Place, given: readonly Part[]): void {
    for (let parts = given; ; ) {
      const sourceOf = (key: keyof Rule): Part | undefined => parts.findLast(({ rule }) => rule && key in rule);
      try {
        this.rules.set(
          place,
          this.judge.judge(place, merged(parts), (key) => sourceOf(key)?.entry.selector.isWide ?? false),
        );
        for (const { entry } of parts) entry.applied.add(place);
        return;
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        const blamed = sourceOf(error.key) as Part;
        blamed.entry.skipped.push([place, error]);
        parts = parts.filter((part) => part !== blamed);
      }
    }
  }

  /** Checks what the rules of one function say of each other. */
  checkTogether(): void {
    for (const [place, { within, length, out, inout }] of this.rules) {
      const ruleOf = (index: number | undefined): Judged =>
        this.rules.get(place.owner.places[index ?? -1] as Place) ?? {};
      const count = ruleOf(length);
      if (within?.map(ruleOf).some((parent) => parent.out || parent.inout || parent.consumed))
        this.problems.push(`${selectorOf(place)} cannot be within an output, or within what is consumed.`);
      if (count.length !== undefined || (count.out && out && !inout && place.levels[1]?.name !== "pointer"))
        this.problems.push(
          `The length of ${selectorOf(place)} must be known before the call, and have no length itself.`,
        );
    }
  }
}

/** Throws `BindError` with every rule that matches nothing or cannot apply. */
export function resolveRules(model: Model, config: Rules): Ruling {
  const resolver = new Resolver(ownersOf(model), config);
  const { all, problems } = resolver;
  const parts = new Map<Place, Part[]>();
  resolver.checkNames();
  const entries = Object.entries(config.rules).map(([text, rule]): Entry => {
    const entry = { text, selector: parseSelector(text) as Selector, applied: new Set<Place>(), skipped: [] };
    const rules =
      rule && entry.selector.isType ? Object.entries(rule).map((pair) => Object.fromEntries([pair])) : [rule];
    for (const place of all.flatMap(entry.selector.placesIn))
      parts.set(place, [...(parts.get(place) ?? []), ...rules.map((rule) => ({ entry, rule }))]);
    return entry;
  });
  if (problems.length === 0) for (const [place, own] of parts) resolver.resolve(place, own);
  resolver.checkTogether();
  const notes: string[] = [];
  for (const entry of parts.size > 0 && resolver.rules.size === 0 ? [] : entries) {
    const { text, selector, applied, skipped } = entry;
    const [first] = skipped;
    const more = skipped.length > 1 ? `, and ${skipped.length - 1} more` : "";
    if (first === undefined && applied.size === 0) problems.push(mismatchOf(entry, all, model));
    else if (first && (!selector.isWide || applied.size === 0))
      problems.push(`In "${text}", ${misfitOf(first)}${more}.`);
    else if (first && !selector.isType)
      notes.push(
        `"${text}" applies to ${applied.size} places, and passes over ${skipped.length}. The first: ${misfitOf(first)}.`,
      );
  }
  const unruled = all.flatMap(allOf).filter((place) => !resolver.rules.get(place)?.as);
  for (const name of new Set(unruled.flatMap(({ levels }) => textTypedefOf(levels) ?? [])))
    notes.push(
      `${name}, a typedef of const char *, is a handle. If it is text, add the rule ${name}: { as: "string" }.`,
    );
  if (problems.length > 0)
    throw new BindError(`The config has mistakes:\n${problems.map((line) => `  ${line}`).join("\n")}`);

  // The further names of an unnamed struct are those of another.
  const keys = ({ kind, names, definition }: Owner, index: number): string[] =>
    names
      .slice(0, definition.kind === "record" && definition.written.isUnnamedMember ? 1 : undefined)
      .map((name) => keyOfPlace(kind, name, index));
  return {
    owners: config.owners,
    rules: new Map(
      [...resolver.rules].flatMap(([{ owner, index }, rule]) => keys(owner, index).map((key) => [key, rule])),
    ),
    sizes: new Map(
      [...resolver.rules.keys()].flatMap(({ owner }) => keys(owner, 0).map((key) => [key, owner.places.length])),
    ),
    freeing: resolver.judge.freeing,
    notes,
  };
}
