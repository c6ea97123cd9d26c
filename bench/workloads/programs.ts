// Whole programs, from `bun run` to their result, beside the same on a peer. They are in programs/.

import { suffix } from "bun:ffi";
import * as fs from "node:fs";
import { join } from "node:path";
import { compileShader } from "offheap/gpu";
import { ROOT, VULKAN_SDK } from "../../tools/setup/paths.ts";
import { type Row, type Suite, scaled } from "../measure.ts";
import { source } from "../programs/kernel-source.ts";
import { compileProgram } from "../support/compile.ts";
import { bind, FOLDER, PACKAGE, type Program, race, run, script, vulkanEnvironment } from "../support/programs.ts";

/** They take koffi about a second. */
const MANY_ROWS = "400000";
const LOADER = process.platform === "darwin" ? "libvulkan.1.dylib" : "libvulkan.so.1";

const pathOf = (name: string): string => join(import.meta.dir, "../programs", name);

function executable(path: string, ...args: string[]): Program {
  const outfile = join(FOLDER, "executable");
  run(script("build", "--compile", "--bytecode", "--format=esm", path, "--outfile", outfile));
  return { command: [outfile, ...args] };
}

async function written(name: string, text: string | Uint32Array): Promise<string> {
  await Bun.write(join(FOLDER, name), text);
  return join(FOLDER, name);
}

function zlib(): Row[] {
  const [path, peer] = [pathOf("zlib.ts"), { koffi: script(pathOf("zlib-koffi.ts")) }];
  return [
    ...race("the README's zlib call", script(path), peer),
    ...race("the README's zlib call, as one executable", executable(path), peer),
  ];
}

async function sqlite(): Promise<Row[]> {
  const [library] = await bind("sqlite", "sqlite3.ts");
  const path = await written("sqlite.js", fs.readFileSync(pathOf("sqlite.js"), "utf8"));
  const peer = (rows: string): Record<string, Program> => ({ koffi: script(pathOf("sqlite-koffi.js"), rows, library) });
  return [
    ...race("an SQLite tool on a bound module, 10 rows", script(path, "10"), peer("10")),
    ...race("the SQLite tool, as one executable", executable(path, "10"), peer("10")),
    ...race("the SQLite tool, 400,000 rows", script(path, MANY_ROWS), peer(MANY_ROWS), { runs: 5 }),
  ];
}

/** Makes a repository in which each commit changes every tenth line of a file. */
function repositoryOf(commits: number): string {
  const folder = join(FOLDER, "repository");
  const data = (text: string): string => `data ${text.length}\n${text}\n`;
  const stream = Array.from({ length: commits }, (_, commit) => {
    const lines = Array.from(
      { length: 1000 },
      (_, line) => `Line ${line} of version ${Math.floor((commit + line) / 10)}\n`,
    );
    const header = `commit refs/heads/main\ncommitter Ada <ada@example.com> ${commit} +0000\n${data(`Change ${commit}`)}`;
    return `${header}M 644 inline text.txt\n${data(lines.join(""))}`;
  });
  fs.rmSync(folder, { recursive: true, force: true });
  run({ command: ["git", "init", "--bare", "--initial-branch=main", folder] });
  Bun.spawnSync(["git", "-C", folder, "fast-import"], { stdin: Buffer.from(stream.join("")) });
  return folder;
}

async function git(): Promise<Row[]> {
  const { INPUTS, PKG_CONFIG } = await import("../../test/bind/inputs.ts");
  fs.cpSync(join(ROOT, "examples/git"), join(FOLDER, "git"), { recursive: true });
  run({ ...script(join(PACKAGE, "bin/offheap.mjs"), "bind", "--config", "git/git2.bind.ts"), env: PKG_CONFIG });
  const [repository, library] = [repositoryOf(300), join(INPUTS.prefix, `lib/libgit2.${suffix}`)];
  return ["1", "300"].flatMap((count) =>
    race(
      `the libgit2 example, ${count} commit${count === "1" ? "" : "s"}`,
      script("git/log.ts", repository, count),
      { koffi: script(pathOf("git-koffi.js"), repository, count, library) },
      { runs: 11 },
    ),
  );
}

async function kernel(): Promise<Row[]> {
  // An executable does not know where a checkout keeps its shader compiler.
  const [path, env] = [pathOf("kernel.ts"), { ...vulkanEnvironment(), VULKAN_SDK }];
  const code = await written("kernel.spv", compileShader(source, { stage: "compute" }));
  const peers = {
    Dawn: { ...script(pathOf("kernel-dawn.ts")), env },
    C: { command: [compileProgram(pathOf("kernel.c")), LOADER, code], env },
  };
  return [
    ...race("the README's kernel", { ...script(path), env }, peers, { runs: 21 }),
    ...race("the README's kernel, as one executable", { ...executable(path), env }, peers, { runs: 21 }),
  ];
}

async function emptyRun(): Promise<Record<string, Program>> {
  return { "an empty run": script(await written("empty.ts", "")) };
}

async function cube(): Promise<Row[]> {
  const { startDisplay, TOOLS } = await import("../../test/support/test-tools.ts");
  // Another checkout has an example for its own API, and a tarball has none.
  const examples = join(fs.existsSync(join(PACKAGE, "examples/cube")) ? PACKAGE : ROOT, "examples");
  fs.cpSync(join(examples, "cube"), join(FOLDER, "cube"), { recursive: true });
  const [before, after] = fs.readFileSync(join(examples, "cube.ts"), "utf8").split("while (window.poll())");
  if (after === undefined) throw new Error("The cube's loop has changed.");
  const path = await written("cube.ts", `${before}if (window.poll())${after}`);
  await using display = await startDisplay();
  const env = { ...display.env, GLFW_LIBRARY: TOOLS.glfw };
  return race("the cube example, one frame", { ...script(path), env }, await emptyRun(), { runs: 11 });
}

async function sdl(): Promise<Row[]> {
  const [, milliseconds] = await bind("sdl3");
  const path = await written("use-sdl3.ts", 'import { SDL_GetVersion } from "./sdl3.ts"; SDL_GetVersion();');
  return [
    ...race("importing a binding of all SDL3, and one call", script(path), await emptyRun()),
    { name: "binding all of SDL3", value: milliseconds / 1000, unit: "s" },
  ];
}

function firstCalls(): Row[] {
  return [100, 1000, 100_000].map((count) => {
    const rounds = Array.from({ length: scaled(15) }, () =>
      ["offheap", "ffi"].map((name) => JSON.parse(run(script(pathOf("first-calls.ts"), name, `${count}`)).output)),
    );
    if (new Set(rounds.flat().map(({ sum }) => sum)).size > 1) throw new Error("The first calls' sums differ.");
    const [value = 0, ffi = 0] = [0, 1].map((index) => Math.min(...rounds.map((round) => round[index].milliseconds)));
    const name = `a function's first ${count.toLocaleString("en-US")} calls`;
    return { name, unit: "ms", value, reference: { name: "bun:ffi", value: ffi } };
  });
}

export const COSTS: Suite["COSTS"] = {
  "program: zlib": zlib,
  "program: SQLite": sqlite,
  "program: libgit2": git,
  "program: kernel": kernel,
  "program: cube": cube,
  "program: SDL3": sdl,
  "first calls": firstCalls,
};
