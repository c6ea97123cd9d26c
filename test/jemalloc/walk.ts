// Asks the running library about every name in the table, and prints what disagrees. It runs with profiling on.

import { constants } from "node:os";
import { memAddress, stackPush } from "offheap";
import { mallctl, nje_mallctl, nje_malloc } from "offheap/jemalloc";
import { CONTROLS, type Control } from "../../src/jemalloc/names.ts";

const { EINVAL, EPERM } = constants.errno;
const SIZES = { bool: 1, u32: 4, u64: 8, i64: 8, string: 8, pointer: 8, prof_stats: 16 };

/** jemalloc refuses a wrong size only after the access check, so this probes a write without making it. */
const WRONG_SIZE = 3;

function probe(name: string, oldSize: number, valueSize: number, value = 0): { code: number; size: number } {
  using stack = stackPush();
  const size = stack.pointers(oldSize);
  const [old, length] = oldSize ? [memAddress(stack.calloc(32)), size.address] : [0, 0];
  const code = nje_mallctl(
    memAddress(stack.UTF8(name)),
    old,
    length,
    valueSize && stack.pointers(value).address,
    valueSize,
  );
  return { code, size: size.get(0) };
}

function disagreements(name: string, { read, write }: Control): string[] {
  const found: string[] = [];
  const compare = (fact: string, actual: number, expected: number): void => {
    if (actual !== expected) found.push(`${name}: ${fact} is ${actual}, not ${expected}`);
  };
  if (read !== null) {
    const result = name === "arenas.lookup" ? probe(name, SIZES[read], 8, nje_malloc(1)) : probe(name, SIZES[read], 0);
    compare("a read's errno", result.code, 0);
    compare("the size", result.size, SIZES[read]);
  } else {
    compare("a read's errno", probe(name, 8, 0).code, EPERM);
  }
  compare("a write's errno", probe(name, name === "arenas.create" ? 4 : 0, WRONG_SIZE).code, write ? EINVAL : EPERM);
  return found;
}

const problems: string[] = [];
for (const [template, control] of Object.entries(CONTROLS)) {
  const name = template.replace(/<[ij]>/g, "0");
  problems.push(...disagreements(name, control));
  // The typed path must agree, and a setting must take the value that it gave.
  if (control.read === null || name === "arenas.lookup" || name.endsWith(".create")) continue;
  try {
    const value = mallctl(name as "version");
    if (control.write !== null) mallctl(name as "arena.0.dss", value);
  } catch (error) {
    problems.push(`${name}: ${(error as { code: string }).code}`);
  }
}
console.log(JSON.stringify({ count: Object.keys(CONTROLS).length, problems }));
