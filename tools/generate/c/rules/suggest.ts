// Guesses rules from the headers, and writes them as a config to start from.

import type { Rule } from "../../../../src/bind/index.ts";
import { pointeeOf } from "../../../../src/ctype/pointees.ts";
import { isRecord } from "../../../../src/ctype/types.ts";
import type { Model } from "../model.ts";
import { textTypedefOf } from "../tree.ts";
import { isData, isWhole, Judge, Misfit } from "./judge.ts";
import {
  allOf,
  bytesIn,
  functionOf,
  type Owner,
  ownersOf,
  type Place,
  RESULT,
  selectorOf,
  typeNamesOf,
} from "./places.ts";

/** The likeliest first. */
const FREEING = "free destroy delete close finalize unref release cleanup dispose unload clear".split(" ");
const MAKING = /^(new|create|alloc|malloc|calloc|open|dup|copy|clone|load|parse|init|prepare|lookup|make|build|read)/;
const AMOUNT = /^(n|nb|num|len|length|size|sz|count|cnt|nbytes?|nmemb|bytes|l)$/;

type Guess = [rule: Rule, reason: string];

/** Splits `git_commit_free` and `SDL_DestroyWindow` alike. */
function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/(.)(len|size|count)$/, "$1_$2")
    .toLowerCase()
    .split(/[_\d]+/)
    .filter(Boolean);
}

const isAmount = ({ name }: Place): boolean => wordsOf(name).some((word) => AMOUNT.test(word));

/** Returns the function that seems to free each type. */
function guessOwners(all: readonly Owner[]): Map<string, string> {
  const candidates = all.flatMap((owner) => {
    const [[place], name] = [owner.places, owner.names[0] as string];
    const verb = Math.min(
      ...wordsOf(name)
        .map((word) => FREEING.findIndex((verb) => [verb, `f${verb}`].includes(word)))
        .filter((at) => at >= 0),
    );
    if (owner.kind !== "function" || owner.places.length !== 1 || !place || verb === Infinity || !pointeeOf(place.type))
      return [];
    // A function that frees numbers does not free every array of that type.
    const [type] = /^(un)?signed |^(short|int|long|float|double)/.test(place.levels.at(-1)?.name ?? "")
      ? []
      : typeNamesOf(place.levels);
    return type ? [{ type, name, rank: wordsOf(name).length * FREEING.length + verb }] : [];
  });
  const ranked = candidates.sort((left, right) => left.rank - right.rank);
  return new Map([...Map.groupBy(ranked, ({ type }) => type)].map(([type, [best]]) => [type, best?.name as string]));
}

function guessMember(place: Place): Guess | undefined {
  const { owner, index, name } = place;
  const countedBy = owner.definition.kind === "record" ? owner.definition.written.fields[index]?.countedBy : undefined;
  if (countedBy) return [{ length: countedBy }, "its counted_by attribute"];
  if (place.type.kind === "array" && place.type.length > 0) return undefined;
  const stem = wordsOf(name).join();
  const amounts = owner.places.filter((one) => isWhole(one.type) && isAmount(one));
  const rest = (one: Place): string =>
    wordsOf(one.name)
      .filter((word) => !AMOUNT.test(word))
      .join();
  const isAlone = owner.places.filter(({ levels }) => isData(levels)).length === 1;
  const count =
    amounts.find((one) => rest(one) !== "" && [rest(one), `${rest(one)}s`].includes(stem)) ??
    amounts.find((one) => isAlone && rest(one) === "" && Math.abs(one.index - index) === 1);
  return count && [{ length: count.name }, `it is beside ${count.name}`];
}

function guessResult({ owner, levels }: Place, isOwnable: boolean): Guess | undefined {
  const attributes = functionOf(owner)?.attributes;
  const sized =
    /^\d+$/.test(attributes?.get("alloc_size") ?? "") &&
    bytesIn(levels) &&
    owner.places[Number(attributes?.get("alloc_size")) - 1];
  const length = sized ? { length: sized.name || sized.index } : {};
  // An opaque object, such as a FILE, needs its own function.
  if (attributes?.has("malloc") && (isOwnable || bytesIn(levels)))
    return [{ owned: isOwnable || "free", ...length }, "its malloc attribute"];
  if (isOwnable && makes(owner) && !levels[1]?.isConst) return [{ owned: true, ...length }, "its name"];
  return sized ? [length, "its alloc_size attribute"] : undefined;
}

const makes = ({ names }: Owner): boolean => wordsOf(names[0] as string).some((word) => MAKING.test(word));

function guessParameter(place: Place, isOwnable: boolean): Guess | undefined {
  const { owner, index, levels, type } = place;
  const next = owner.places[index + 1];
  // `name_len` is the length of `name`, but `block_size` is not.
  const isOwn = (word: string): boolean =>
    AMOUNT.test(word) ||
    /^(buf|byte|data|elem|item)/.test(word) ||
    place.name.toLowerCase().includes(word.replace(/s$/, ""));
  const length = next && isAmount(next) && wordsOf(next.name).every(isOwn) ? { length: next.name } : undefined;
  const amounts = owner.places.filter((one) => isWhole(one.type) && (isAmount(one) || /lines|rows/.test(one.name)));
  // Two amounts in a row are multiplied, as in `fread`.
  const isProduct = amounts.includes(owner.places[index + 2] as Place);
  if (length && isWhole((next as Place).type)) return isProduct ? undefined : [length, `it is before ${length.length}`];
  if (owner.kind !== "function" || levels[1]?.isConst || type.kind !== "pointer") return undefined;
  if (levels[1]?.name !== "pointer") {
    // With a name of its own, or an amount beside it, it is more likely an array.
    const isNumber =
      type.target.kind === "scalar" &&
      levels[0]?.name === "pointer" &&
      levels[0].typedefs.length + amounts.length === 0;
    if (
      isOwnable &&
      isRecord(type.target) &&
      index === 0 &&
      /^init(iali[sz]e)?$/.test(wordsOf(owner.names[0] as string).at(-1) ?? "")
    )
      return [{ out: true, owned: true }, "it fills a struct that has an owner"];
    const isNamed = isRecord(type.target) && wordsOf(place.name).includes("out");
    return isNumber || isNamed ? [{ out: true }, isNumber ? "a pointer to one number" : "its name"] : undefined;
  }
  if (amounts.includes(next as Place)) return undefined;
  const isMade = isOwnable && !levels[2]?.isConst && (makes(owner) || wordsOf(place.name).includes("out"));
  return [{ out: true, ...(isMade && { owned: true }), ...length }, isMade ? "a T **, and T has an owner" : "a T **"];
}

function written(value: unknown): string {
  if (value instanceof RegExp || Object(value) !== value)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
  return `{ ${Object.entries(value as object)
    .map(([key, one]) => `${key}: ${written(one)}`)
    .join(", ")} }`;
}

/** Returns the text of a config. `settings` are its other keys. */
export function suggestConfig(model: Model, settings: Readonly<Record<string, unknown>>): string {
  const all = ownersOf(model);
  const owners = guessOwners(all);
  const judge = new Judge(all, Object.fromEntries(owners));
  const freeing = new Set(owners.values());
  const lineOf = (place: Place): string[] => {
    const isOwnable = typeNamesOf(place.levels).some((name) => owners.has(name));
    const guess =
      place.owner.kind === "record"
        ? guessMember(place)
        : place.index === RESULT
          ? guessResult(place, isOwnable)
          : guessParameter(place, isOwnable);
    if (guess === undefined || freeing.has(place.owner.names[0] as string)) return [];
    try {
      judge.judge(place, guess[0], () => true);
    } catch (error) {
      if (error instanceof Misfit) return [];
      throw error;
    }
    return [`    ${JSON.stringify(selectorOf(place))}: ${written(guess[0])}, // guess: ${guess[1]}`];
  };
  const places = all.flatMap(allOf);
  const handles = new Set(places.flatMap(({ levels }) => textTypedefOf(levels) ?? []));
  return [
    "// Every owner and rule here is a guess from the headers. Check each against the library's manual, and then remove its",
    "// comment, or the line. A wrong one can free what is still in use.",
    "",
    'import { defineBinding } from "offheap/bind";',
    "",
    "export default defineBinding({",
    ...Object.entries(settings).map(([key, value]) => `  ${key}: ${written(value)},`),
    "  owners: {",
    ...[...owners].map(
      ([type, name]) => `    ${/^\w+$/.test(type) ? type : JSON.stringify(type)}: "${name}", // guess: its name`,
    ),
    "  },",
    "  rules: {",
    ...[...handles].map(
      (name) =>
        `    ${JSON.stringify(name)}: { as: "address" }, // guess: a typedef of const char *. Text needs "string"`,
    ),
    ...places.flatMap(lineOf),
    "  },",
    "});",
    "",
  ].join("\n");
}
