// The parameters, results, members and variables that a rule can be about, and the selectors that name them.

import type { CType } from "../../../../src/ctype/types.ts";
import { type FunctionDefinition, type Model, type Signature, type TypeDefinition, Unbindable } from "../model.ts";
import { Names } from "../names.ts";
import { type Level, levelsOf, type Written } from "../tree.ts";

export const RESULT = -1;

export interface Owner {
  readonly kind: "function" | "callback" | "record" | "variable";
  /** Its own name comes first. */
  readonly names: readonly string[];
  /** Its parameters or members, in order. */
  readonly places: Place[];
  readonly result?: Place;
  readonly definition: Model["values"][number] | TypeDefinition;
}

export interface Place {
  readonly owner: Owner;
  /** Among the parameters or members, or `RESULT`. */
  readonly index: number;
  /** It is "" if there is none. */
  readonly name: string;
  readonly type: CType;
  readonly levels: readonly Level[];
}

/** Names a place on every platform. */
export function keyOfPlace(kind: Owner["kind"], name: string, index: number): string {
  return `${kind} ${name} ${index}`;
}

/** Returns a place's own selector. */
export function selectorOf({ owner, index, name }: Place): string {
  if (owner.kind === "variable") return owner.names[0] as string;
  return owner.kind === "record"
    ? `${owner.names[0]}.${name}`
    : `${owner.names[0]}(${index === RESULT ? "" : name || index})`;
}

export function allOf({ places, result }: Owner): Place[] {
  return result ? [...places, result] : places;
}

type Slot = readonly [name: string | undefined, type: CType, written: Written];

function ownerOf(
  kind: Owner["kind"],
  names: readonly string[],
  definition: Owner["definition"],
  slots: Slot[],
  result?: Slot,
): Owner {
  const owner: Owner = { kind, names, definition, places: [] };
  const placeOf = ([name = "", type, written]: Slot, index: number): Place => ({
    owner,
    index,
    name,
    type,
    levels: levelsOf(written),
  });
  owner.places.push(...slots.map(placeOf));
  return Object.assign(owner, result && { result: placeOf(result, RESULT) });
}

function callableOf(
  kind: Owner["kind"],
  names: readonly string[],
  definition: Owner["definition"],
  signature: Signature,
): Owner {
  const { type, written } = signature;
  const slots = written.parameters.map(
    (parameter, index): Slot => [signature.names[index] || parameter.name, type.args[index] as CType, parameter.type],
  );
  return ownerOf(kind, names, definition, slots, ["", type.returns, written.result]);
}

export function ownersOf(model: Model): Owner[] {
  const names = new Names(model, [], () => false);
  const aliases = Map.groupBy(model.values, (value) => (value.kind === "alias" ? value.target : undefined));
  const values = model.values.flatMap((value) => {
    const all = [value.name, ...(aliases.get(value.name) ?? []).map(({ name }) => name)];
    if (value.kind === "variable") return ownerOf("variable", all, value, [["", value.type, value.written]]);
    return value.kind === "function" ? callableOf("function", all, value, value.signature) : [];
  });
  /** The members of an unnamed struct go by the name of the one around it too. */
  const namesOf = (type: TypeDefinition): string[] => {
    const outer = type.kind === "record" && type.written.isUnnamedMember ? type.use.owner : "";
    return [...names.of(type), ...(typeof outer === "string" ? [] : namesOf(outer))];
  };
  const types = [...model.types.values()].flatMap((type) => {
    if (type.kind === "callback" && !(type.signature instanceof Unbindable))
      return callableOf("callback", namesOf(type), type, type.signature);
    if (type.kind !== "record" || type.problem) return [];
    const slots = type.members.map(
      (member, index): Slot => [member.name, member.type, type.written.fields[index]?.type as Written],
    );
    return ownerOf("record", namesOf(type), type, slots);
  });
  return [...values, ...types];
}

export function functionOf(owner: Owner | undefined): FunctionDefinition | undefined {
  return owner?.definition.kind === "function" ? owner.definition : undefined;
}

/** libc's headers put underscores before their parameters' names. */
const bare = (name: string): string => name.replace(/^_+/, "");

/** Returns the parameter or member with a name or an index. */
export function siblingOf({ owner }: Place, name: string | number): Place | undefined {
  const { places, kind } = owner;
  if (/^\d+$/.test(String(name))) return kind === "record" ? undefined : places[Number(name)];
  return places.find((one) => one.name === name) ?? places.find((one) => one.name !== "" && bare(one.name) === name);
}

/** The names of a type and of what it leads to, from the outside in. */
export function typeNamesOf(levels: readonly Level[]): string[] {
  return levels.flatMap(({ typedefs, name }) => [...typedefs, ...(isIndirect(name) ? [] : [name])]);
}

export const isIndirect = (name: string | undefined): boolean => name === "pointer" || name === "array";

/** Returns what a pointer or an array has, if that is `char`, another byte or `void`. */
export function bytesIn([own, target]: readonly Level[]): "char" | "byte" | "void" | undefined {
  if (!isIndirect(own?.name) || target === undefined) return undefined;
  return target.name === "char" || target.name === "void"
    ? target.name
    : /^(un)?signed char$/.test(target.name)
      ? "byte"
      : undefined;
}

export interface Selector {
  /** Whether it passes over what its rule cannot apply to. */
  readonly isWide: boolean;
  /** Whether it names a type, so that each part of its rule applies where it can. */
  readonly isType: boolean;
  /** Whether it names an owner, even if none of that one's places. */
  names(owner: Owner): boolean;
  placesIn(owner: Owner): Place[];
}

function globOf(text: string): (name: string) => boolean {
  if (!text.includes("*")) return (name) => name === text;
  const pattern = new RegExp(`^${text.split("*").map(RegExp.escape).join(".*")}$`);
  return (name) => pattern.test(name);
}

/** Returns nothing if the text is no selector. */
export function parseSelector(text: string): Selector | undefined {
  const [, first, parameter, member] = /^([^\s().]+)(?:\(\s*([^\s(),]*)\s*\)|\.([^\s().]+))?$/.exec(text) ?? [];
  if (first === undefined) return undefined;
  const [matches, inner] = [globOf(first), parameter ?? member];
  if (inner === undefined) {
    const placesIn = (owner: Owner): Place[] => allOf(owner).filter(({ levels }) => typeNamesOf(levels).some(matches));
    return { isWide: true, isType: true, names: () => false, placesIn };
  }
  const isPart = globOf(inner);
  const names = ({ kind, names, result }: Owner): boolean =>
    (member ? kind === "record" : result !== undefined) && names.some(matches);
  const placesIn = (owner: Owner): Place[] => {
    const [some] = allOf(owner);
    if (some === undefined || !names(owner)) return [];
    if (inner === "") return [owner.result as Place];
    if (inner.includes("*")) return owner.places.filter(({ name }) => isPart(name) || isPart(bare(name)));
    return [siblingOf(some, inner) ?? []].flat();
  };
  return { isWide: text.includes("*"), isType: false, names, placesIn };
}
