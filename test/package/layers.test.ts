// Imports between the folders of src/ run one way. Type imports, `require` and `import()` count too.
// No files need each other at run time, even within a folder.

import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../../tools/setup/paths.ts";

/** A folder may import from those before it. "" is the files directly in src/, which make up `offheap`. */
const LAYERS =
  "native ctype lifetime memory stack recipe struct segment call bind debug jemalloc  vulkan vma glfw gpu".split(" ");

const SOURCE = join(ROOT, "src");
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["'`]((?:\.|offheap)[^"'`\s]*)["'`]/g;
const COMMENT = /^\s*(\/\/|\/?\*).*/gm;

function layerOf(path: string): number {
  return LAYERS.indexOf(path.includes("/") ? (path.split("/")[0] as string) : "");
}

/** Returns what a file, given by its path from src/, imports from a later layer or from outside src/. */
function wrongImports(path: string, text: string): string[] {
  return Array.from(text.replace(COMMENT, "").matchAll(SPECIFIER), ([, to = ""]) =>
    to.startsWith(".") ? posix.join(posix.dirname(path), to) : posix.join(to.slice("offheap/".length), "index.ts"),
  )
    .filter((to) => /\.m?[jt]s$/.test(to) && (layerOf(to) < 0 || layerOf(to) > layerOf(path)))
    .map((to) => `${path} imports ${to}`);
}

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.m?[jt]s$/.test(path));

test("every folder of src/ has a place in the order", () => {
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((path) => layerOf(path) < 0)).toEqual([]);
});

test("no file imports from a later folder", () => {
  expect(files.flatMap((path) => wrongImports(path, readFileSync(join(SOURCE, path), "utf8")))).toEqual([]);
});

test.each([
  'import { a } from "../stack/a.ts";',
  'import type {\n  A,\n} from "../stack/a.ts";',
  'export * from "../stack/a.ts";',
  'import "../stack/a.ts";',
  'const a = require("../stack/a.ts");',
  'let a: typeof import("../stack/a.ts");',
  'import { a } from "../index.ts";',
  'import { a } from "offheap/vulkan";',
  'import { a } from "../../tools/a.ts";',
])("the check sees %j", (line) => {
  expect(wrongImports("memory/b.ts", line).length).toBe(1);
});

const transpiler = new Bun.Transpiler({ loader: "ts" });

/** Returns the files that one imports or requires, now or later. Imports of types are gone by then. */
function needsOf(path: string, text: string): string[] {
  const code = transpiler.transformSync(text);
  const relative = transpiler.scanImports(code).filter((found) => found.path.startsWith("."));
  return relative.map((found) => posix.join(posix.dirname(path), found.path));
}

/** Returns a circle for each import that closes one. */
function circlesIn(texts: Record<string, string>): string[] {
  const [circles, done] = [[] as string[], new Set<string>()];
  function visit(path: string, trail: string[]): void {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    if (trail.includes(path) || done.has(path)) return;
    for (const next of new Set(needsOf(path, texts[path] ?? ""))) visit(next, [...trail, path]);
    done.add(path);
  }
  for (const path of Object.keys(texts)) visit(path, []);
  return circles;
}

test("no files need each other", () => {
  expect(circlesIn(Object.fromEntries(files.map((path) => [path, readFileSync(join(SOURCE, path), "utf8")])))).toEqual(
    [],
  );
});

test.each([
  ['import { a } from "./a.ts"; a();', ["x/a.ts > x/b.ts > x/a.ts"]],
  ['export const late = () => require("./a.ts");', ["x/a.ts > x/b.ts > x/a.ts"]],
  ['import type { A } from "./a.ts"; export let a: A | typeof import("./a.ts");', []],
])("the search for circles judges %j", (line, circles) => {
  expect(circlesIn({ "x/a.ts": 'export * from "./b.ts";', "x/b.ts": line })).toEqual(circles);
});
