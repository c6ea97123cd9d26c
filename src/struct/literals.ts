// A literal's errors. Recipes call these only when something is wrong or unusual.

import type { Field, RecordType } from "../ctype/types.ts";
import type { Allocator } from "../memory/origin.ts";
import { about, grouped, outOfRange, withArticle, wrongType } from "../native/errors.ts";
import { isLiteral } from "./kinds.ts";

export function checkAllocator(value: unknown): Allocator {
  if (typeof (value as Allocator | null)?.$reserve === "function") return value as Allocator;
  throw wrongType("The allocator", "a stack or an arena", value);
}

/** Returns the number of single-character edits between two names. */
function distance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (const [line, letter] of [...left].entries()) {
    const next = [line + 1];
    for (let index = 0; index < right.length; index++) {
      const replaced = (row[index] as number) + (letter === right[index] ? 0 : 1);
      next.push(Math.min(replaced, (row[index + 1] as number) + 1, (next[index] as number) + 1));
    }
    row = next;
  }
  return row[right.length] as number;
}

function suggestion(key: string, properties: string[]): string {
  if (key === "$region") return "Spreading a struct does not copy its members: use { ...struct.toJSON() }.";
  if (properties.length === 0) return "It has none.";
  const away = (property: string): number => distance(key.toLowerCase(), property.toLowerCase());
  const nearest = properties.reduce((best, property) => (away(property) < away(best) ? property : best));
  return away(nearest) <= Math.max(1, key.length / 3)
    ? `Did you mean ${nearest}?`
    : `Its members are ${properties.join(", ")}.`;
}

/** True for an object such as a promise or a callback, which has no keys and would pass for an empty literal. */
function isUnrelated(init: object, properties: string[]): boolean {
  const prototype = Object.getPrototypeOf(init);
  return prototype !== null && prototype !== Object.prototype && !properties.some((property) => property in init);
}

const knownProperties = new WeakMap<RecordType, string[]>();

function propertiesOf(type: RecordType): string[] {
  const properties = knownProperties.get(type) ?? type.fields.map((field) => field.property);
  knownProperties.set(type, properties);
  return properties;
}

/** Throws unless a value is a literal whose keys are all members. */
export function checkLiteral(type: RecordType, init: unknown, label: string): void {
  const properties = propertiesOf(type);
  if (!isLiteral(init) || isUnrelated(init, properties)) {
    throw wrongType(label, `${withArticle(type.name)} or a literal of its members`, init);
  }
  for (const key in init) {
    if (properties.includes(key)) continue;
    const problem = `${type.name} has no member ${key}. ${suggestion(key, properties)}`;
    throw about(label, new TypeError(`${label} is wrong: ${problem}`));
  }
}

export function extraArgument(form: string): TypeError {
  return new TypeError(
    `${form} takes a stack, or a count and then a stack. To set members, use calloc(stack, literal).`,
  );
}

/** Throws if a literal sets two members that share bytes. Those of an unnamed struct within a union do not. */
export function checkOverlap(type: RecordType, init: object): void {
  const start = ({ offset, shift }: Field): number => offset * 8 + shift;
  const end = (field: Field): number => start(field) + (field.bitWidth ?? field.type.size * 8);
  const given = type.fields.filter(({ property }) => Reflect.get(init, property) !== undefined);
  const clashing = given.filter((one) =>
    given.some((other) => one !== other && start(one) < end(other) && start(other) < end(one)),
  );
  if (clashing.length === 0) return;
  const names = clashing.map(({ property }) => property).join(" and ");
  throw new TypeError(
    `${type.name} ${type.kind === "union" ? "is" : "has"} a union, so a literal sets one member, but this one sets ${names}.`,
  );
}

/** Returns a struct as it will read once a literal has been written. */
export function overlay(struct: object, init: object | null): object {
  return new Proxy(struct, { get: (_, key) => Reflect.get(init ?? {}, key) ?? Reflect.get(struct, key) });
}

/** Returns how many values of `size` bytes there are in `bytes`, which is negative when there is no count. */
export function wholeValues(bytes: number, size: number, label: string, unit = "bytes"): number {
  if (bytes < 0 || bytes % size === 0) return bytes / size;
  throw outOfRange(label, `has ${grouped(bytes)} ${unit}, which is not a whole number of values of ${size}.`);
}

export function sharedCountMismatch(
  type: RecordType,
  count: string,
  first: string,
  firstLength: number,
  second: string,
  secondLength: number,
): RangeError {
  return outOfRange(
    `${type.name}.${first}`,
    `has ${grouped(firstLength)} elements and ${second} has ${grouped(secondLength)}, but they ` +
      `share ${count}. To change both, use assign() or set one to null first.`,
  );
}

export function countMismatch(
  type: RecordType,
  count: string,
  given: unknown,
  array: string,
  implied: number,
): RangeError {
  return outOfRange(
    `${type.name}.${count}`,
    `is ${given}, but ${array} makes it ${grouped(implied)}. Leave the count out, or narrow the array.`,
  );
}
