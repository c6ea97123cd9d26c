// The public names of each entry point. `bun test/package/names.ts` adds the new ones to the lists in names/.
// It removes none: a name that is to go must be deleted from its list by hand.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const ENTRY_POINTS: string[] = [
  "offheap",
  "offheap/jemalloc",
  "offheap/vulkan",
  "offheap/glfw",
  "offheap/vma",
  "offheap/gpu",
  "offheap/bind",
];

/** Returns an entry point's file in src/. */
export function sourceOf(entryPoint: string): string {
  return join(import.meta.dir, "../../src", entryPoint.slice("offheap".length), "index.ts");
}

function listPath(entryPoint: string): string {
  return join(import.meta.dir, "names", `${basename(entryPoint)}.txt`);
}

/** Types leave no trace at run time, so they are read from the source. */
function exportedTypes(path: string): string[] {
  const source = readFileSync(path, "utf8");
  const declared = Array.from(source.matchAll(/^export (?:type|interface) (\w+)/gm), ([, name = ""]) => name);
  const listed = [...source.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, onlyTypes, items = ""]) =>
    items.split(",").flatMap((item) => (onlyTypes || /^\s*type /.test(item) ? (item.match(/\w+(?=\s*$)/) ?? []) : [])),
  );
  const passedOn = [...source.matchAll(/^export (?:type )?\* from "(.*)"/gm)].flatMap(([, file = ""]) =>
    exportedTypes(join(dirname(path), file)),
  );
  return [...declared, ...listed, ...passedOn];
}

/** A value is listed by its name, and a type that is not also a value as "type Name". */
export async function currentNames(entryPoint: string): Promise<Set<string>> {
  const values = new Set(Object.keys(await import(entryPoint)));
  const types = exportedTypes(sourceOf(entryPoint)).filter((name) => !values.has(name));
  return new Set([...values, ...types.map((name) => `type ${name}`)]);
}

export function pinnedNames(entryPoint: string): string[] {
  const path = listPath(entryPoint);
  return existsSync(path) ? readFileSync(path, "utf8").trimEnd().split("\n") : [];
}

if (import.meta.main) {
  for (const entryPoint of ENTRY_POINTS) {
    const names = new Set([...pinnedNames(entryPoint), ...(await currentNames(entryPoint))]);
    writeFileSync(listPath(entryPoint), `${[...names].sort().join("\n")}\n`);
  }
}
