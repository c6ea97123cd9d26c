// The tarball as a user of Windows installs and ships it. This file runs on Linux, and starts each program under Wine.
// tools/windows/main.ts packs the tarball and names it.

import { afterAll, beforeAll, expect, setDefaultTimeout, test } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NO_BUILD_ON_WINDOWS } from "../../src/native/locate.ts";
import { cacheDirectory, VULKAN_SDK } from "../../tools/setup/paths.ts";
import { ZIG_TARGETS } from "../../tools/setup/pins.ts";
import { provideWine } from "../../tools/windows/wine.ts";
import { GLUE_MACROS, PICTURE, STB } from "../bind/inputs.ts";
import { commitTree, createProject, GAME_OUTPUT, runIn } from "../package/project.ts";
import { compileFor } from "../support/c.ts";
import { LIBRARIES } from "../support/libraries.ts";
import { type Outcome, outputOf } from "../support/process.ts";

setDefaultTimeout(600_000);

const wine = await provideWine(cacheDirectory());
const tarball = process.env.OFFHEAP_TEST_TARBALL as string;
const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offheap-package-")));
/** A user's folder often has a space, and letters that no one code page holds. */
const project = join(home, "my gäme 游戏");
const BUN = [...wine.command, wine.bun];
const COMMAND = "node_modules/offheap/bin/offheap.mjs";
const JOBS = join(import.meta.dir, "../bind/jobs");
const GAME = ["game.ts", "worker.ts"];

const bun = (args: string[], folder = project): Promise<Outcome> => runIn(folder, [...BUN, ...args], wine.env);

/** Runs an executable from a folder that has nothing else. */
async function runAlone(path: string, ...args: string[]): Promise<string> {
  const folder = fs.mkdtempSync(join(home, "spieler é-"));
  fs.renameSync(path, join(folder, "game.exe"));
  const [modules, away] = [join(project, "node_modules"), join(project, "away")];
  fs.renameSync(modules, away);
  try {
    return outputOf(await runIn(folder, [...wine.command, "game.exe", ...args], wine.env));
  } finally {
    fs.renameSync(away, modules);
  }
}

// Linux's Bun installs it, because under Wine `bun add` cannot open its temporary folder.
beforeAll(() => createProject(project, tarball));
afterAll(() => fs.rmSync(home, { recursive: true }));

test("a program uses the entry points, and Workers", async () => {
  expect(JSON.parse(outputOf(await bun(["game.ts"])))).toEqual(GAME_OUTPUT);
});

test("the main job counts a file, with no message from the validation layer", async () => {
  const bytes = Uint8Array.from({ length: 20_000_003 }, (_, index) => Math.imul(index, index + 0x9e37_79b1) >>> 24);
  const histogram = new Uint32Array(256);
  for (const byte of bytes) (histogram[byte] as number)++;
  fs.writeFileSync(join(project, "входной файл"), bytes);
  expect(JSON.parse(outputOf(await bun([COMMAND, "histogram", ".\\входной файл", "--json"])))).toMatchObject({
    device: expect.stringContaining("llvmpipe"),
    bytes: bytes.length,
    histogram: [...histogram],
  });
});

test("the doctor finds the tarball's libraries and vulkan-1.dll, and the build command has nothing to do", async () => {
  const report = outputOf(await bun([COMMAND, "doctor"]));
  expect(report).toMatch(
    /win32-x64\nshim +.*游戏.*offheap\.dll\njemalloc +5\.\d.*\nloader +Vulkan 1\..*\ndevices +llvmpipe/,
  );
  expect(report).toMatch(/^vma +.*offheap-vma\.dll$/m);
  expect(outputOf(await bun([COMMAND, "build"]))).toEndWith("offheap.dll\n");
});

test("the self-test passes", async () => {
  expect(outputOf(await bun([COMMAND, "selftest"]))).toMatch(/^device 0 .*\n +3 passed\nresult +passed\n$/m);
});

test.each([
  [["setup"], /^offheap setup gets nothing on Windows\. .*Vulkan SDK.*\n$/],
  [["build", "--target", "linux-x64"], /^offheap: .*cannot be built on Windows.*\n$/],
])("%j says in one line what to do", async (args, line) => {
  // The machine's cache may have that library already.
  const env = { ...wine.env, OFFHEAP_CACHE_DIR: `Z:${join(home, "empty-cache")}` };
  expect(await runIn(project, [...BUN, COMMAND, ...args], env)).toEqual({
    exitCode: 1,
    stdout: "",
    stderr: expect.stringMatching(line),
  });
});

test("an executable that was compiled on Linux runs by itself", async () => {
  const target = ["--target=bun-windows-x64", `--compile-executable-path=${wine.bun}`];
  outputOf(await runIn(project, [process.execPath, "build", "--compile", ...target, ...GAME, "--outfile=cross.exe"]));
  expect(JSON.parse(await runAlone(join(project, "cross.exe")))).toEqual(GAME_OUTPUT);
});

test("an executable that was compiled on Windows runs by itself", async () => {
  // Under Wine, Bun cannot open the default root.
  outputOf(await bun(["build", "--compile", `--root=Z:${project}`, ...GAME, "--outfile=native.exe"]));
  expect(JSON.parse(await runAlone(join(project, "native.exe")))).toEqual(GAME_OUTPUT);
});

test("an executable has the Vulkan Memory Allocator and its shader inside, and runs a kernel", async () => {
  const env = { OFFHEAP_SHADER_COMPILER: join(VULKAN_SDK, "bin/glslang") };
  outputOf(await runIn(project, [process.execPath, "ship.ts", "squares.exe", wine.bun], env));
  expect(await runAlone(join(project, "squares.exe"))).toBe("0 1 4 9\n");
});

test("offheap's own compiler finds includes and names lines by Windows's paths, and an executable has it", async () => {
  const main =
    '#version 450\n#include "lib/a.glsl"\nlayout(binding = 0) buffer B { uint x; };\nvoid main() { x = f(); }';
  const program = `import { compileShader } from "offheap/gpu";
    try { console.log(compileShader(Bun.pathToFileURL(process.argv[2])).includes(70001)); }
    catch (error) { console.log(error.message); }`;
  fs.mkdirSync(join(project, "shaders/lib"), { recursive: true });
  const write = (name: string, text: string): void => fs.writeFileSync(join(project, name), text);
  write("compile.ts", program);
  write("shaders/main.comp", main);
  write("shaders/lib/a.glsl", '#include "../b.glsl"\r\n');
  write("shaders/b.glsl", "\r\nuint f() { return lost; }\r\n");
  expect(outputOf(await bun(["compile.ts", "shaders\\main.comp"]))).toMatch(
    /^Z:\\.*游戏\\shaders\\b\.glsl:2: 'lost' : undeclared identifier\n {4}uint f/,
  );
  write("shaders/b.glsl", "uint f() { return 70001; }\r\n");
  expect(await runAlone(await crossCompile("compile.ts"), `Z:${project}/shaders/main.comp`)).toBe("true\n");
});

test("an install from a git URL points to the tarball", async () => {
  const [repository, fromGit] = [join(home, "repository"), join(home, "from-git")];
  await commitTree(repository);
  await createProject(fromGit, `git+file://${repository}`);
  const { exitCode, stderr } = await bun(["--eval", 'require("offheap").memAlloc(1)'], fromGit);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining(NO_BUILD_ON_WINDOWS)]);
});

/** Runs `offheap bind` on Linux, as a developer who ships for Windows does. */
async function bind(...args: string[]): Promise<void> {
  outputOf(await runIn(project, [process.execPath, COMMAND, "bind", ...args]));
}

async function crossCompile(program: string): Promise<string> {
  const target = ["--target=bun-windows-x64", `--compile-executable-path=${wine.bun}`];
  outputOf(await runIn(project, [process.execPath, "build", "--compile", ...target, program, "--outfile=bound.exe"]));
  return join(project, "bound.exe");
}

test("stb_image, compiled by offheap bind, decodes a PNG in an executable", async () => {
  await bind(...STB, "--targets", "win32-x64");
  fs.copyFileSync(join(JOBS, "stb.job.ts"), join(project, "stb.job.ts"));
  fs.writeFileSync(join(home, "picture.png"), PICTURE.png);
  const program = await crossCompile("stb.job.ts");
  fs.rmSync(join(project, "stb.native"), { recursive: true });
  expect(await runAlone(program, `Z:${join(home, "picture.png")}`)).toBe(PICTURE.printed);
});

test("inline functions and macros reach a DLL that needs another, and an executable has them all inside", async () => {
  const folder = join(project, "lib/win32-x64");
  const library = async (name: string, source: string, ...flags: string[]): Promise<void> =>
    fs.writeFileSync(join(folder, name), await compileFor(ZIG_TARGETS["win32-x64"], source, ["-shared", ...flags]));
  fs.mkdirSync(folder, { recursive: true });
  // A DLL is asked for by the name that it was linked under, and `compileFor` links each as "output".
  await library(
    "output.dll",
    "int times(int value, double factor) { return value * factor; }",
    `-Wl,--out-implib=${home}/output.lib`,
  );
  const source = fs.readFileSync(join(JOBS, "glue.c"), "utf8").replace("value * factor", "times(value, factor)");
  await library("glue.dll", `int times(int, double);\n${source}`, `${home}/output.lib`);
  for (const name of ["glue.h", "glue.job.ts"]) fs.copyFileSync(join(JOBS, name), join(project, name));
  await bind(
    "glue.h",
    "-L",
    "lib",
    "-l",
    "glue",
    "-l",
    "output",
    "--inline",
    ...GLUE_MACROS,
    "--targets",
    "win32-x64",
    "-o",
    "glue.ts",
  );
  expect(outputOf(await bun(["glue.job.ts"]))).toBe("done\n");
  const program = await crossCompile("glue.job.ts");
  for (const name of ["lib", "glue.native"]) fs.rmSync(join(project, name), { recursive: true });
  expect(await runAlone(program)).toBe("done\n");
});

test("the modules of zlib, SQLite and SDL3 that were made on Linux load with Windows's declarations", async () => {
  await bind(LIBRARIES.zlib.header, "-l", "z", "-o", "zlib.ts");
  await bind(LIBRARIES.sqlite.header, "-l", "sqlite3", "-o", "sqlite.ts");
  await bind(LIBRARIES.sdl3.header, "-l", "SDL3", "-o", "sdl3.ts");
  const program = `const [z, sqlite, sdl] = [require("./zlib.ts"), require("./sqlite.ts"), require("./sdl3.ts")];
    console.log(z.crc32(0, Buffer.from("hello"), 5), z.z_stream.SIZEOF, sqlite.sqlite3_vfs.SIZEOF, sdl.SDL_Event.SIZEOF, sdl.SDL_PLATFORM_WINDOWS);`;
  fs.writeFileSync(join(project, "three.ts"), program);
  expect(outputOf(await bun(["three.ts"]))).toBe("907060870n 88 168 128 1\n");
});
