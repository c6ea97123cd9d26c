// The bundles that programs start from: that they are used, are never stale, and give way to the source.

import { afterAll, expect, test } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { provideBun } from "../../tools/setup/clone/bun.ts";
import { OLDEST_BUN } from "../../tools/setup/clone/pins.ts";
import { cacheDirectory, ROOT, SHIM } from "../../tools/setup/paths.ts";
import { outputOf, runCommand } from "../support/process.ts";
import { ENTRY_POINTS } from "./names.ts";
import { copyTree } from "./project.ts";

const base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offheap-start-")));
afterAll(() => fs.rmSync(base, { recursive: true, force: true }));

/** Prints the bundles that have been loaded, and what `report` holds. */
const EPILOGUE = `const bundles = Object.keys(require.cache).map((path) => /(core|tools|graphics)\\.js$/.exec(path)?.[1]);
  console.log(JSON.stringify({ bundles: bundles.filter(Boolean).sort(), report }));`;

const CALL = `import { defineLibrary } from "offheap";
  const report = defineLibrary("c", { abs: { args: ["i32"], returns: "i32" } }).abs(-3);`;

const SHARING = `import { leakCheck, MemoryMisuseError, stackPush } from "offheap";
  import { stats } from "offheap/jemalloc";
  import { VkExtent2D } from "offheap/vulkan";
  using _ = leakCheck();
  const stack = stackPush(), extent = VkExtent2D.calloc(stack);
  stack.pop();
  let report;
  try { extent.width; } catch (error) { report = error instanceof MemoryMisuseError && stats().allocated >= 0; }`;

/** A project with a copy of offheap of its own, and an empty cache. */
class Project {
  readonly folder = fs.mkdtempSync(join(base, "project-"));
  readonly root = join(this.folder, "node_modules/offheap");
  readonly cache = join(this.root, "start/cache");
  readonly userCache = join(this.folder, "user-cache");

  constructor() {
    copyTree(this.root);
  }

  command(source: string, bun = process.execPath): string[] {
    const file = join(this.folder, `program-${Bun.hash(source)}.ts`);
    fs.writeFileSync(file, `${source}\n${EPILOGUE}`);
    return [bun, file];
  }

  get env(): Record<string, string> {
    return { OFFHEAP_CACHE_DIR: this.userCache, OFFHEAP_LIBRARY_PATH: SHIM };
  }

  async run(source: string, bun?: string, env = {}): Promise<{ bundles: string[]; report: unknown }> {
    return JSON.parse(
      outputOf(await runCommand(this.command(source, bun), { cwd: this.folder, env: { ...this.env, ...env } })),
    );
  }

  /** The folders of the builds so far. */
  builds(): string[] {
    return fs.readdirSync(this.cache).filter((name) => !name.endsWith(".json"));
  }

  edit(path: string, from: string, to: string): void {
    const file = join(this.root, path);
    const text = fs.readFileSync(file, "utf8");
    expect(text).toContain(from);
    fs.writeFileSync(file, text.replace(from, to));
  }
}

const FROM_CORE = { bundles: ["core"], report: 3 };

test("the first run builds a bundle, later ones use it, and OFFHEAP_SOURCE passes it over", async () => {
  const project = new Project();
  expect([await project.run(CALL), await project.run(CALL)]).toEqual([FROM_CORE, FROM_CORE]);
  expect(project.builds().length).toBe(1);
  expect(await project.run(CALL, undefined, { OFFHEAP_SOURCE: "1" })).toEqual({ bundles: [], report: 3 });
});

test("the bundles export what the source does, and share its classes", async () => {
  const project = new Project();
  const names = `const report = []; for (const entry of ${JSON.stringify(ENTRY_POINTS)}) report.push(Object.keys(await import(entry)).sort());`;
  const [bundled, source] = [await project.run(names), await project.run(names, undefined, { OFFHEAP_SOURCE: "1" })];
  expect(bundled).toEqual({ bundles: ["core", "graphics", "tools"], report: source.report });
  expect(await project.run(SHARING)).toEqual({ bundles: ["core", "graphics", "tools"], report: true });
});

test("a stack trace names the source's file and line", async () => {
  const { report } = await new Project().run(`import { memAlloc } from "offheap";
    let report; try { memAlloc(-1); } catch (error) { report = error.stack; }`);
  const [, line] =
    /at checkSize \(.*src\/ctype\/checks\.ts:(\d+)|at fromBigInt \(.*src\/ctype\/checks\.ts:(\d+)/
      .exec(report as string)
      ?.filter(Boolean) ?? [];
  expect(fs.readFileSync(join(ROOT, "src/ctype/checks.ts"), "utf8").split("\n")[Number(line) - 1]).toMatch(
    /fromBigInt|notWithin/,
  );
});

test("an edit of the source is noticed, even one that keeps its size", async () => {
  const project = new Project();
  const source = 'import { OutOfMemoryError } from "offheap"; const report = new OutOfMemoryError().name;';
  await project.run(source);
  project.edit("src/native/errors.ts", 'override name = "OutOfMemoryError"', 'override name = "OutOfMemoryERROR"');
  expect(await project.run(source)).toEqual({ bundles: ["core"], report: "OutOfMemoryERROR" });
});

test("so is a change to the shim's sources", async () => {
  const project = new Project();
  await project.run(CALL);
  fs.writeFileSync(join(project.root, "zig/call/new.zig"), "");
  await expect(project.run(CALL)).rejects.toThrow("but this offheap needs");
});

test.if(process.platform === "linux" && process.arch === "x64")("another Bun gets a bundle of its own", async () => {
  const [project, oldest] = [new Project(), await provideBun(cacheDirectory(), OLDEST_BUN)];
  for (const bun of [process.execPath, oldest, process.execPath, oldest])
    expect(await project.run(CALL, bun)).toEqual(FROM_CORE);
  expect(project.builds().length).toBe(2);
});

test.each(["core.js", "core.js.jsc", "manifest"])("a damaged %s is built again", async (name) => {
  const project = new Project();
  await project.run(CALL);
  const [manifest = ""] = fs.readdirSync(project.cache).filter((file) => file.endsWith(".json"));
  fs.truncateSync(
    name === "manifest" ? join(project.cache, manifest) : join(project.cache, project.builds()[0] as string, name),
    100,
  );
  expect(await project.run(CALL)).toEqual(FROM_CORE);
  expect(project.builds().length).toBe(2);
});

test("a build that is killed half way leaves nothing that is used", async () => {
  const project = new Project();
  fs.mkdirSync(project.cache);
  const builder = Bun.spawn([process.execPath, "build.ts", project.cache, "graphics"], {
    cwd: join(project.root, "start"),
  });
  while (project.builds().length === 0) await Bun.sleep(1);
  builder.kill("SIGKILL");
  await builder.exited;
  expect(fs.readdirSync(project.cache)).toEqual(project.builds());
  expect((await project.run(SHARING)).report).toBe(true);
});

test("several first runs at once all succeed", async () => {
  const project = new Project();
  const sources = [1, 2, 3, 4].map((index) => `${CALL} // ${index}`);
  expect(await Promise.all(sources.map((source) => project.run(source)))).toEqual(sources.map(() => FROM_CORE));
});

// A file in the folder's place keeps even root from writing there.
test("a package that cannot be written uses the user's cache, and with neither, the source", async () => {
  const project = new Project();
  fs.writeFileSync(project.cache, "");
  expect([await project.run(CALL), await project.run(CALL)]).toEqual([FROM_CORE, FROM_CORE]);
  fs.rmSync(project.userCache, { recursive: true });
  fs.writeFileSync(project.userCache, "");
  expect(await project.run(SHARING)).toEqual({ bundles: [], report: true });
});

test("a part that cannot be built is tried once, and runs from its source with the core's classes", async () => {
  const project = new Project();
  project.edit(
    "src/vulkan/versions.ts",
    "function part(",
    'export const unused = () => require("./missing.file.ts");\nfunction part(',
  );
  for (const _ of [1, 2]) expect(await project.run(SHARING)).toEqual({ bundles: ["core", "tools"], report: true });
  expect(project.builds().length).toBe(3);
});
