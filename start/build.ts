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
import load from "./load.cjs";

const [folder = "", part = ""] = process.argv.slice(2);
const SOURCE = join(load.ROOT, "src");
const MINUTE = 60_000;

const nameOf = (file: string): string => relative(SOURCE, file).replaceAll("\\", "/");
const transpiler = new Bun.Transpiler({ loader: "ts" });

/** Each file that the bundle rests on, with its stamp from before it was read. */
const inputs = new Map<string, string>();

function note(file: string): void {
  if (!inputs.has(file)) inputs.set(file, load.stampOf([file]));
}

function read(file: string): string {
  note(file);
  return readFileSync(file, "utf8");
}

function exportsOf(file: string): string[] {
  const text = read(file);
  const passedOn = Array.from(text.matchAll(/^export \* from "(.*)"/gm), ([, path = ""]) => join(dirname(file), path));
  return [...new Set([...transpiler.scan(text).exports, ...passedOn.flatMap(exportsOf)])];
}

/**
 * The modules that stand in for a file. Each takes its exports as plain values, which no module of src/ ever changes:
 * the bundler's own way is a getter for each one, and Vulkan has thousands.
 */
const STAND_INS: Record<string, (file: string) => string> = {
  values: (file) => {
    const names = exportsOf(file).map((name, index) => [name, `value${index}`]);
    const list = (joiner: string): string => names.map((pair) => pair.join(joiner)).join();
    return `import { ${list(" as ")} } from ${JSON.stringify(file)}; export default { ${list(": ")} };`;
  },
  required: (file) => `module.exports = require(${JSON.stringify(`values:${file}`)}).default;`,
  foreign: (file) =>
    `import { links } from "links:"; export const { ${exportsOf(file)} } = links.load(${JSON.stringify(nameOf(file))});`,
  links: () => "export const links = {};",
  entry: () => {
    const all = [...new Bun.Glob("**/*.ts").scanSync(SOURCE)].sort().map((path) => join(SOURCE, path));
    // No other part imports from the graphics, so only its entry points are loaded from outside.
    const isOffered = (name: string): boolean => part !== "graphics" || /^\w+\/index\.ts$/.test(name);
    const loaders = all
      .filter((file) => !file.endsWith(".d.ts") && load.partOf(nameOf(file)) === part && isOffered(nameOf(file)))
      .map((file) => `${JSON.stringify(nameOf(file))}: () => require(${JSON.stringify(`values:${file}`)}).default`);
    return `import { links } from "links:"; export function link(load) { links.load = load; return { ${loaders} }; }`;
  },
};

/** Bun 1.4.0 takes two modules with one path for the same, whatever their namespaces. */
const standIn = (namespace: string, file: string): Bun.OnResolveResult => ({ namespace, path: `${file}?${namespace}` });

const plugin: Bun.BunPlugin = {
  name: "offheap parts",
  setup(builder): void {
    builder.onResolve({ filter: /^(\.\.?[\\/]|\/|\w:|values:|links:|entry:)/ }, ({ path, importer, kind }) => {
      const [, namespace, rest = ""] = /^(values|links|entry):(.*)/.exec(path) ?? [];
      if (namespace) return standIn(namespace, rest);
      const file = path.startsWith(".") ? join(dirname(importer), path) : path;
      // The libraries and their records come and go apart from the source.
      if (!file.endsWith(".ts")) return { path: file, external: true };
      if (kind === "require-call") return standIn("required", file);
      return load.partOf(nameOf(file)) === part ? { path: file, namespace: "file" } : standIn("foreign", file);
    });
    builder.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => ({ contents: read(path), loader: "ts" }));
    for (const [namespace, textOf] of Object.entries(STAND_INS))
      builder.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: textOf(path.slice(0, path.lastIndexOf("?"))),
        loader: "js",
      }));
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
  const minify = { whitespace: true, identifiers: part === "graphics", keepNames: true };
  const { success } = await Bun.build({
    ...options,
    minify,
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
for (const own of ["build.ts", "load.cjs"]) note(join(import.meta.dir, own));
const written = await bundleInto(outdir).catch(() => []);
const bundle = written[0] ?? null;
const stamp = [...inputs.values()].join("") + load.stampOf(written);
writeFileSync(join(outdir, "manifest.json"), JSON.stringify({ bundle, files: [...inputs.keys(), ...written], stamp }));
renameSync(join(outdir, "manifest.json"), join(folder, `${key}.json`));
console.log(JSON.stringify(bundle));
sweep(key, outdir);
