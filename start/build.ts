// Builds one of the bundles that load.cjs looks for, and prints its path as JSON, or null if Bun cannot build it.
// Usage: bun build.ts FOLDER PART
//
// Each build has a folder of its own, and a manifest names it only when it is whole. So a kill leaves nothing that is
// used, and of two builds at once the later one wins.

import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { shimSources, sourceIdentity } from "../src/native/identity.ts";
import { asCommonJs } from "./commonjs.ts";
import load from "./load.cjs";

const [folder = "", part = ""] = process.argv.slice(2);
const SOURCE = join(load.ROOT, "src");
const MINUTE = 60_000;

const nameOf = (file: string): string => relative(SOURCE, file).replaceAll("\\", "/");

/** Each file that the bundle rests on, with its stamp from before it was read. */
const inputs = new Map<string, string>();

function note(file: string): void {
  if (!inputs.has(file)) inputs.set(file, load.stampOf([file]));
}

function read(file: string): string {
  note(file);
  return readFileSync(file, "utf8");
}

/** The bundle's entry. It gives a loader for each module that is used from outside, and is given one for other parts'. */
function entry(): string {
  const all = [...new Bun.Glob("**/*.ts").scanSync(SOURCE)].sort().map((path) => join(SOURCE, path));
  // No other part imports from the graphics.
  const isOffered = (name: string): boolean => part !== "graphics" || /^\w+\/index\.ts$/.test(name);
  const loaders = all
    .filter((file) => !file.endsWith(".d.ts") && load.partOf(nameOf(file)) === part && isOffered(nameOf(file)))
    .map((file) => `${JSON.stringify(nameOf(file))}: () => require(${JSON.stringify(file)})`);
  return `export function link(load) { require("links:").load = load; return { ${loaders} }; }`;
}

/** The texts of the modules that are not files. */
const MADE: Record<string, (name: string) => string> = {
  entry,
  links: () => "module.exports = {};",
  foreign: (name) => `module.exports = require("links:").load(${JSON.stringify(name)});`,
};

const plugin: Bun.BunPlugin = {
  name: "offheap parts",
  setup(builder): void {
    builder.onResolve({ filter: /^(links|entry):$/ }, ({ path }) => ({ path, namespace: path.slice(0, -1) }));
    builder.onResolve({ filter: /^(\.\.?[\\/]|\/|\w:)/ }, ({ path, importer }) => {
      const file = path.startsWith(".") ? join(dirname(importer), path) : path;
      // The libraries and their records come and go apart from the source.
      if (!file.endsWith(".ts")) return { path: file, external: true };
      return load.partOf(nameOf(file)) === part ? { path: file } : { path: nameOf(file), namespace: "foreign" };
    });
    builder.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => ({
      contents: asCommonJs(read(path)),
      loader: "ts",
    }));
    for (const [namespace, textOf] of Object.entries(MADE))
      builder.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: textOf(path), loader: "js" }));
  },
};

/** Outside a tarball, each start would otherwise hash the shim's sources. Their folders' stamps show a new one. */
function constants(): Record<string, string> {
  if (part !== "core" || !existsSync(join(load.ROOT, "tools/pack"))) return {};
  const sources = shimSources(load.ROOT).map((file) => join(load.ROOT, file));
  for (const file of [...sources, ...sources.slice(2).map(dirname)]) note(file);
  return { SOURCE_IDENTITY: JSON.stringify(sourceIdentity(load.ROOT)) };
}

/** Returns the files that it wrote, the bundle first, or none. */
async function bundleInto(outdir: string): Promise<string[]> {
  const options = { target: "bun", format: "cjs", bytecode: true, sourcemap: "linked", env: "disable" } as const;
  const minify = { whitespace: true, syntax: true, identifiers: part === "graphics", keepNames: true };
  const { success } = await Bun.build({
    ...options,
    minify,
    banner: '"use strict";',
    define: constants(),
    entrypoints: ["entry:"],
    naming: `${part}.js`,
    outdir,
    plugins: [plugin],
    throw: false,
  });
  return success ? ["js", "js.jsc"].map((extension) => join(outdir, `${part}.${extension}`)) : [];
}

/** Removes this key's earlier builds once no process can still be about to open one, and any other after a month. */
function sweep(key: string, kept: string): void {
  for (const name of readdirSync(folder)) {
    const age = Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    const isOld = age > (name.startsWith(`${key}-`) ? MINUTE : 30 * 24 * 60 * MINUTE);
    if (isOld && name !== basename(kept)) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

const key = load.keyOf(part);
const outdir = mkdtempSync(join(folder, `${key}-`));
for (const own of ["build.ts", "commonjs.ts", "load.cjs"]) note(join(import.meta.dir, own));
const written = await bundleInto(outdir).catch(() => []);
const bundle = written[0] ?? null;
const stamp = [...inputs.values()].join("") + load.stampOf(written);
writeFileSync(join(outdir, "manifest.json"), JSON.stringify({ bundle, files: [...inputs.keys(), ...written], stamp }));
renameSync(join(outdir, "manifest.json"), join(folder, `${key}.json`));
console.log(JSON.stringify(bundle));
sweep(key, outdir);
