// Runs random programs with the interpreter, with the compiler, and with a change of tier in the middle, and fails unless
// all three give the same values and errors. It prints its counts as JSON.
// Usage: bun compare.ts RUNS

import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as o from "offheap";
import { bind } from "../../src/call/bound.ts";
import { signatureOf } from "../../src/call/declarations.ts";
import { tiers } from "../../src/recipe/recipe.ts";
import { SEED } from "../memory/support.ts";
import { Cases, type Kind } from "./cases.ts";

const ROUNDS = 24;
const counts = { values: 0, errors: 0, nested: 0 };

function shown(value: unknown): string {
  const plain = (_: string, part: unknown): unknown => {
    if (typeof part === "bigint" || Object.is(part, -0)) return Bun.inspect(part);
    return ArrayBuffer.isView(part) ? [...(part as Uint8Array)] : part;
  };
  return JSON.stringify(value, plain);
}

function attempt(log: string[], action: () => unknown): void {
  try {
    log.push(shown(action()));
    counts.values++;
  } catch (error) {
    // Anything else is a fault, even if every tier has it.
    if (/is not a function|is not an object|is not defined|Invalid mix/.test(`${error}`)) throw error;
    log.push(`${error}`);
    counts.errors++;
  }
}

function structs(cases: Cases, log: string[]): void {
  const { type, literal, members } = cases.record(2);
  const Class = type as o.StructClass<o.Struct<object>, object>;
  const kept = Class.create();
  for (let round = 0; round < ROUNDS; round++) {
    using stack = o.stackPush();
    cases.rarity = cases.pick([Infinity, 40, 8]);
    const [name, member] = cases.pick(Object.entries(members));
    attempt(log, () => Class.calloc(stack, literal()));
    attempt(log, () => kept.assign(literal()));
    attempt(log, () => Reflect.set(kept, name, member.value()));
    attempt(log, () => [Reflect.get(kept, name), kept]);
    attempt(log, () => Class.validate(kept.address));
  }
}

function calls(cases: Cases, log: string[]): void {
  const args: unknown[] = [];
  const received: unknown[] = [];
  const given: Kind[] = [];
  /** The places of the lists that have a length after them. An empty one has no first element to show. */
  const lists = new Set<number>();
  const add = (kind: Kind, declared: unknown = kind.type, seen: unknown = declared): void => {
    given.push(kind);
    args.push(declared);
    received.push(seen);
  };
  const adders = [
    () => add(cases.scalar()),
    () => add(cases.cString()),
    () => add(cases.address()),
    () => add(cases.record(1)),
    () => add(cases.pointer(2)),
    () => add(cases.pointer(2)),
    () => {
      add(cases.pointer(1, {}, () => 1 + cases.below(4)));
      lists.add(args.length - 1);
      args.push(o.lengthOf(args.length - 1, "u8"));
      received.push("u8");
    },
    () => {
      const kind = cases.oneIn(2) ? cases.scalar() : cases.record(1);
      add(kind, o.inout(kind.type), o.pointer(kind.type));
    },
  ];
  for (let count = cases.below(5); count >= 0; count--) cases.pick(adders)();
  const result = cases.pick([cases.scalar(), cases.cString(), cases.record(0)]);

  let depth = 0;
  const callOnce = (): unknown => call(...given.map(({ value }) => value()).slice(Number(cases.oneIn(40))));
  // It stands in for C, and calls the function again while the outer call's copies are in use.
  using callee = o.defineCallback("Callee", { args: received as never, returns: result.type }).create(((...values) => {
    if (depth < 3 && cases.oneIn(3)) {
      depth++;
      counts.nested++;
      attempt(log, callOnce);
      depth--;
    }
    log.push(shown(values.filter((_, index) => !lists.has(index) || values[index + 1] !== 0)));
    return result.value();
  }) as never);
  const signature = () => signatureOf("f", { args: args as never, returns: result.type });
  const call = bind({ name: "f", address: () => callee.address, signature });
  for (let round = 0; round < ROUNDS; round++) {
    cases.rarity = cases.pick([Infinity, 40, 8]);
    attempt(log, callOnce);
  }
}

function logOf(program: typeof calls, seed: number, hotRuns: number): string[] {
  tiers.hotRuns = hotRuns;
  const log: string[] = [];
  program(new Cases(seed), log);
  return log;
}

const programs = fc.constantFrom(structs, calls, calls);
await fc.assert(
  fc.property(programs, fc.noBias(fc.integer()), fc.integer({ min: 1, max: 12 }), (program, seed, change) => {
    const interpreted = logOf(program, seed, Infinity);
    for (const log of [logOf(program, seed, 0), logOf(program, seed, change)]) {
      for (const [index, entry] of interpreted.entries()) assert.equal(log[index], entry);
      assert.equal(log.length, interpreted.length);
    }
  }),
  { seed: SEED, numRuns: Number(process.argv[2]), endOnFailure: true, includeErrorInReport: true },
);
console.log(JSON.stringify(counts));
