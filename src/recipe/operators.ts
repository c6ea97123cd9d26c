// JavaScript's own operations as steps. Each states its meaning twice, side by side: as a function, and as text.

import { disown } from "../native/errors.ts";
import { constant, nodeOf, type Operand, type Operands, operate, Step, when } from "./steps.ts";

type Bag = Record<PropertyKey, (...args: unknown[]) => unknown>;

function member(key: string | number, dot = "."): string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key)
    ? dot + key
    : `${dot.length > 1 ? dot : ""}[${JSON.stringify(key)}]`;
}

export function get<Of, Key extends keyof Of & string>(object: Operand<Of>, key: Key): Step<Of[Key]> {
  return operate(
    (of: Bag) => of[key],
    (of) => of + member(key),
    [object],
  );
}

/** Reads a property of any value. Null and undefined have none. */
export function peek(value: Step, key: string | number): Step {
  return operate(
    (of: Bag | undefined) => of?.[key],
    (of) => `(${of}${member(key, "?.")})`,
    [value],
  );
}

export function assign<Of, Key extends keyof Of & string>(
  object: Operand<Of>,
  key: Key,
  value: Operand<Of[Key]>,
): Step {
  return operate(
    (of: object, given: unknown) => Reflect.set(of, key, given),
    (of, given) => `(${of}${member(key)} = ${given})`,
    [object, value],
  );
}

export function item<Item>(items: Operand<ArrayLike<Item>>, index: Operand<number>): Step<Item> {
  return operate(
    (of: Bag, at: number) => of[at],
    (of, at) => `${of}[${at}]`,
    [items, index],
  );
}

export function assignItem<Item>(items: Operand<ArrayLike<Item>>, index: Operand<number>, value: Operand<Item>): Step {
  return operate(Reflect.set, (of, at, given) => `(${of}[${at}] = ${given})`, [items, index, value]);
}

type Method<Of, Key extends keyof Of> = Extract<Of[Key], (...args: never[]) => unknown>;

export function method<Of, Key extends keyof Of & string>(
  object: Operand<Of>,
  key: Key,
  ...args: Operands<Parameters<Method<Of, Key>>>
): Step<ReturnType<Method<Of, Key>>> {
  return operate(
    (of: Bag, ...given: unknown[]) => (of[key] as Bag[string])(...given),
    (of, ...given) => `${of}${member(key)}(${given.join(", ")})`,
    [object, ...args],
  );
}

/** Calls a function that is known only at run time, with no `this`. */
export function callValue<Result>(fn: Step<(...args: never[]) => Result>, ...args: unknown[]): Step<Result> {
  return operate(
    (callee: Bag[string], ...given: unknown[]) => {
      try {
        return callee(...given);
      } catch (error) {
        disown(error);
        throw error;
      }
    },
    (callee, ...given) => `(0, ${callee})(${given.join(", ")})`,
    [fn, ...args],
  );
}

export function construct<Args extends unknown[], Made>(
  Class: new (...args: Args) => Made,
  ...args: Operands<NoInfer<Args>>
): Step<Made> {
  return operate(
    (_: unknown, ...given: Args) => new Class(...given),
    (name, ...given) => `new ${name}(${given.join(", ")})`,
    [Class, ...args],
  );
}

export function list(items: readonly unknown[]): Step<unknown[]> {
  return operate(
    (...given: unknown[]) => given,
    (...given) => `[${given.join(", ")}]`,
    items,
  );
}

export function record(properties: Record<string, unknown>): Step<object> {
  const keys = Object.keys(properties);
  return operate(
    (...given: unknown[]) => Object.fromEntries(keys.map((key, index) => [key, given[index]])),
    (...given) => `({ ${keys.map((key, index) => `${JSON.stringify(key)}: ${given[index]}`).join(", ")} })`,
    Object.values(properties),
  );
}

const BINARY = {
  "+": (left: number, right: number) => left + right,
  "-": (left: number, right: number) => left - right,
  "*": (left: number, right: number) => left * right,
  "|": (left: number, right: number) => left | right,
  "&": (left: number, right: number) => left & right,
  "<<": (left: number, right: number) => left << right,
  ">>": (left: number, right: number) => left >> right,
  ">>>": (left: number, right: number) => left >>> right,
  "<": (left: number, right: number) => left < right,
  "<=": (left: number, right: number) => left <= right,
  ">": (left: number, right: number) => left > right,
  ">=": (left: number, right: number) => left >= right,
  "===": (left: unknown, right: unknown) => left === right,
  "!==": (left: unknown, right: unknown) => left !== right,
  instanceof: (left: unknown, right: abstract new (...args: never[]) => unknown) => left instanceof right,
};

type Binary = typeof BINARY;

export function op<Sign extends keyof Binary>(
  left: Operand<Parameters<Binary[Sign]>[0]>,
  sign: Sign,
  right: Operand<Parameters<Binary[Sign]>[1]>,
): Step<ReturnType<Binary[Sign]>> {
  return operate(BINARY[sign], (one, other) => `(${one} ${sign} ${other})`, [left, right]);
}

/** An offset, some constant bytes further on. */
export function plus(offset: Step<number>, bytes: number): Step<number> {
  return bytes === 0 ? offset : op(offset, "+", bytes);
}

export function not(test: Step<boolean>): Step<boolean> {
  return operate(
    (holds: boolean) => !holds,
    (holds) => `(!${holds})`,
    [test],
  );
}

/** JavaScript's `??`. The fallback is worked out only if it is needed. */
export function orElse(value: Step, fallback: Operand<unknown>): Step {
  return new Step({ kind: "or else", value: value.node, fallback: nodeOf(fallback) });
}

export function isA(value: Step, type: "bigint" | "number" | "object" | "string"): Step<boolean> {
  return operate(
    (given: unknown) => typeof given === type,
    (given) => `(typeof ${given} === "${type}")`,
    [value],
  );
}

export const TRUE: Step<boolean> = constant(true);
export const FALSE: Step<boolean> = constant(false);

/** A test, or `false` or `undefined` for one that is left out. */
type Test = Step<boolean> | false | undefined;

/** Joins steps in a balanced tree, since a struct may have more members than there is stack for. */
export function joined<Value>(
  steps: Step<Value>[],
  none: Step<Value>,
  join: (left: Step<Value>, right: Step<Value>) => Step<Value>,
): Step<Value> {
  const half = steps.length >> 1;
  if (half === 0) return steps[0] ?? none;
  return join(joined(steps.slice(0, half), none, join), joined(steps.slice(half), none, join));
}

const present = (tests: Test[]): Step<boolean>[] => tests.filter((test): test is Step<boolean> => Boolean(test));

export const and = (...tests: Test[]): Step<boolean> =>
  joined(present(tests), TRUE, (one, other) => when(one, other, FALSE));
export const or = (...tests: Test[]): Step<boolean> =>
  joined(present(tests), FALSE, (one, other) => when(one, TRUE, other));

export const isGiven = (value: Step): Step<boolean> => op(value, "!==", undefined);
export const isOmitted = (value: Step): Step<boolean> => op(value, "===", undefined);
