// Makes `toEqual` in `bun test` compare structs by their members. Left alone, it compares where they lie.

import { Struct, StructBuffer } from "./base.ts";

const TEST_FILE = /[._](test|spec)\.[cm]?[jt]sx?$/;

function isComparable(value: unknown): value is Struct | StructBuffer {
  return (value instanceof Struct || value instanceof StructBuffer) && value.$isLive;
}

function haveEqualMembers(left: unknown, right: unknown): boolean | undefined {
  if (!isComparable(left) || !isComparable(right)) return undefined;
  if (left.$access !== right.$access || left instanceof Struct !== right instanceof Struct) return false;
  // The same bytes need no reading, and may hold pointers that cannot be followed.
  return (
    (left.address === right.address && left.$size === right.$size) || Bun.deepEquals(left.toJSON(), right.toJSON())
  );
}

function addTester(): undefined {
  const { expect } = process.getBuiltinModule("bun:test") as { expect: { addEqualityTesters?(all: unknown[]): void } };
  expect.addEqualityTesters?.([haveEqualMembers]);
}

let isTaught = false;

/** Does nothing unless the program is a test file. */
export function teachToEqual(): void {
  if (isTaught) return;
  isTaught = true;
  if (!TEST_FILE.test(Bun.main)) return;
  addTester();
  // Bun drops the testers before each test file, which it then resolves, but evaluates this module only once.
  Bun.plugin({ name: "offheap toEqual", setup: (build) => void build.onResolve({ filter: TEST_FILE }, addTester) });
}
