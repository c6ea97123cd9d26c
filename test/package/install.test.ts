// The tarball and the git URL, installed into empty folders outside the checkout and used as the manual says.

import { afterAll, beforeAll, describe, expect, setDefaultTimeout, test } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { engines, version } from "../../package.json";
import { prebuiltPath } from "../../src/native/locate.ts";
import { hostPlatform, shimName } from "../../src/native/platform.ts";
import { type Environment, ROOT, VULKAN_SDK } from "../../tools/setup/paths.ts";
import { type Outcome, outputOf } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { commitTree, createProject, GAME_OUTPUT, lendToolchain, runIn } from "./project.ts";

setDefaultTimeout(900_000);

const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offheap-package-")));
const [repository, emptyCache] = [join(home, "repository"), join(home, "no-cache")];
const BUN = process.execPath;
const PLATFORM = hostPlatform();
const USER: Environment = { ...DRIVERS[0]?.env, OFFHEAP_CACHE_DIR: emptyCache, OFFHEAP_NO_BUILD: "1" };
const ALLOCATE = 'import { memAlloc } from "offheap"; console.log(memAlloc(3).length);';

beforeAll(() => commitTree(repository));
afterAll(() => fs.rmSync(home, { recursive: true }));

function bun(project: string, args: string[], env: Environment = {}): Promise<Outcome> {
  return runIn(project, [BUN, ...args], { ...USER, ...env });
}

function offheap(project: string, args: string[], env?: Environment): Promise<Outcome> {
  return bun(project, ["x", "--no-install", "offheap", ...args], env);
}

/** Compiles game.ts, and runs it from another folder while the project has no node_modules. */
async function runCompiled(project: string): Promise<Outcome> {
  const elsewhere = fs.mkdtempSync(join(home, "elsewhere-"));
  outputOf(await bun(project, ["build", "--compile", "game.ts", "worker.ts", "--outfile", join(elsewhere, "game")]));
  const [modules, away] = [join(project, "node_modules"), join(project, "away")];
  fs.renameSync(modules, away);
  try {
    return await runIn(elsewhere, ["./game"], { ...USER, BUN_TMPDIR: elsewhere });
  } finally {
    fs.renameSync(away, modules);
  }
}

/** What works the same in every project that has its shim, with no cache and no build. */
function testUse(project: string): void {
  test("a program uses the entry points, Workers and a C library", async () => {
    expect(JSON.parse(outputOf(await bun(project, ["game.ts"])))).toEqual(GAME_OUTPUT);
  });

  test("the histogram command counts a file", async () => {
    fs.writeFileSync(join(project, "input"), Uint8Array.of(0, 2, 2));
    const result = JSON.parse(outputOf(await offheap(project, ["histogram", "input", "--json"])));
    expect([result.bytes, result.histogram.slice(0, 4), result.hostAllocations.liveAllocations]).toEqual([
      3,
      [1, 0, 2, 0],
      0,
    ]);
  });

  test("a single executable runs by itself", async () => {
    expect(JSON.parse(outputOf(await runCompiled(project)))).toEqual(GAME_OUTPUT);
    expect(fs.existsSync(emptyCache)).toBe(false);
  });

  test("a plain bundle finds the shim beside it", async () => {
    fs.writeFileSync(join(project, "allocate.ts"), ALLOCATE);
    outputOf(await bun(project, ["build", "--target=bun", "allocate.ts", "--outdir", `${project}-bundle`]));
    expect(outputOf(await bun(home, [`${project}-bundle/allocate.js`]))).toBe("3\n");
  });

  test("Node.js is told to use Bun", async () => {
    const { exitCode, stderr } = await runIn(project, ["node", "--input-type=module", "--eval", ALLOCATE]);
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringContaining(`offheap needs Bun ${engines.bun.slice(2)} or later`),
    ]);
  });
}

/** Type-checks the project's programs and the type fixtures with the options of `bun init`, and `stricter` ones. */
async function typeCheck(project: string, stricter: Record<string, boolean>): Promise<Outcome> {
  const { compilerOptions } = await Bun.file(join(ROOT, "tsconfig.json")).json();
  const options = { ...compilerOptions, customConditions: [], typeRoots: [join(ROOT, "node_modules")], ...stricter };
  for (const part of ["struct", "vulkan"]) {
    fs.cpSync(join(ROOT, "test", part, "types.fixture.ts"), join(project, `${part}.fixture.ts`));
  }
  const configuration = { compilerOptions: options, include: ["*.ts"] };
  fs.writeFileSync(join(project, "tsconfig.json"), JSON.stringify(configuration));
  return bun(project, [join(ROOT, "node_modules/.bin/tsc")]);
}

describe("from the tarball", () => {
  const project = join(home, "from-tarball");
  const installed = join(project, "node_modules/offheap");
  const tarball = (packer: string): string => join(home, packer, `offheap-${version}.tgz`);

  async function filesOf(packer: string): Promise<string[]> {
    const listing = outputOf(await runIn(home, ["tar", "-tzf", tarball(packer)]));
    return listing
      .replaceAll(/^package\//gm, "")
      .trim()
      .split("\n")
      .sort();
  }

  beforeAll(async () => {
    fs.symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"));
    const packers = { npm: ["npm", "pack", "--pack-destination"], bun: [BUN, "pm", "pack", "--destination"] };
    for (const [name, command] of Object.entries(packers)) {
      fs.mkdirSync(join(home, name));
      outputOf(await runIn(repository, [...command, join(home, name)], { OFFHEAP_PACK_PLATFORMS: PLATFORM }));
    }
    await createProject(project, tarball("npm"));
  });

  test("npm and Bun pack the shim, the notices and the types, and no tests or caches", async () => {
    const files = await filesOf("npm");
    expect(await filesOf("bun")).toEqual(files);
    const shim = `prebuilt/${PLATFORM}/${shimName(PLATFORM)}`;
    expect(files).toEqual(
      expect.arrayContaining([
        shim,
        "LICENSE",
        "prebuilt/LICENSE.jemalloc",
        "prebuilt/LICENSE.libffi",
        "prebuilt/glslang.wasm",
        "prebuilt/LICENSE.glslang",
        "types/index.d.ts",
      ]),
    );
    expect(files.filter((file) => /^(test|bench|build|node_modules|tools\/setup\/clone)\/|cache\//.test(file))).toEqual(
      [],
    );
  });

  test("it has no dependency and no install script", async () => {
    const { dependencies, scripts } = await Bun.file(join(installed, "package.json")).json();
    expect([dependencies, Object.keys(scripts).filter((name) => /install|prepare/.test(name))]).toEqual([
      undefined,
      [],
    ]);
  });

  testUse(project);

  test("its declarations have the doc comments, and pass stricter options than the source does", async () => {
    const stricter = {
      exactOptionalPropertyTypes: true,
      noPropertyAccessFromIndexSignature: true,
    };
    expect(await typeCheck(project, stricter)).toMatchObject({ exitCode: 0, stdout: "" });
    expect(fs.readFileSync(join(installed, "types/configuration.d.ts"), "utf8")).toContain("/** The size of each");
  });

  test("a compute job runs on the prebuilt VMA, and so does an executable that has no compiler", async () => {
    const tools = { OFFHEAP_CACHE_DIR: join(home, "shader-cache"), VULKAN_SDK };
    expect(outputOf(await bun(project, ["compute.ts"], tools))).toBe("0 2 4 6 510\n");
    outputOf(await bun(project, ["ship.ts", join(home, "shipped")], tools));
    const outcome = await runIn(home, ["./shipped"], { ...USER, OFFHEAP_SHADER_COMPILER: "/absent" });
    expect(outputOf(outcome)).toBe("0 1 4 9\n");
  });

  test("with no compiler on the system, a kernel in GLSL runs, in an executable too", async () => {
    const bare = (...command: string[]): Promise<Outcome> =>
      runIn(project, ["env", "PATH=/absent", ...command], {
        ...USER,
        VULKAN_SDK: undefined,
        OFFHEAP_CACHE_DIR: fs.mkdtempSync(join(home, "cache-")),
      });
    expect(outputOf(await bare(BUN, "compute.ts"))).toBe("0 2 4 6 510\n");
    for (const flags of [[], ["--bytecode", "--format=esm"]]) {
      outputOf(await bare(BUN, "build", "--compile", ...flags, "compute.ts", "--outfile", join(home, "compute")));
      expect(outputOf(await bare(join(home, "compute")))).toBe("0 2 4 6 510\n");
    }
  });

  test("an executable's errors name no command, since its user may have no Bun", async () => {
    for (const env of [
      { OFFHEAP_VULKAN_LIBRARY_NAME: "absent.so" },
      { VK_DRIVER_FILES: "/absent.json" },
      { VK_LAYER_PATH: home },
    ]) {
      const { stderr } = await runIn(home, ["./compute"], { ...USER, ...env });
      const [message] = /^\w*[eE]rror: .*/m.exec(stderr) ?? [];
      expect(message).toMatch(/Install/);
      expect(message).not.toContain("bunx");
    }
  });

  test("the build command has nothing to do", async () => {
    const stdout = `${prebuiltPath(installed, PLATFORM)}\n`;
    expect(await offheap(project, ["build"])).toEqual({ exitCode: 0, stdout, stderr: "" });
  });

  test("another version refuses this shim", async () => {
    const upgraded = join(home, "upgraded");
    const manifest = join(upgraded, "node_modules/offheap/package.json");
    fs.cpSync(project, upgraded, { recursive: true });
    fs.writeFileSync(manifest, JSON.stringify({ ...(await Bun.file(manifest).json()), version: "99.0.0" }));
    const { exitCode, stderr } = await bun(upgraded, ["--eval", ALLOCATE]);
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringMatching(/is build .* needs 99\.0\.0\+\w+\. Run `bunx offheap build`/),
    ]);
  });
});

describe("from the git URL", () => {
  const [project, second, cache] = [join(home, "from-git"), join(home, "from-git-again"), join(home, "cache")];
  const mayBuild = { OFFHEAP_CACHE_DIR: cache, OFFHEAP_NO_BUILD: undefined };

  beforeAll(async () => {
    lendToolchain(cache);
    for (const folder of [project, second]) await createProject(folder, `git+file://${repository}`);
  });

  test("with OFFHEAP_NO_BUILD, in the doctor's report and in an executable, the build command is named", async () => {
    const remedy = expect.stringMatching(/(is not built|was built without).* Run `bunx offheap build\b/);
    expect(await bun(project, ["--eval", ALLOCATE])).toMatchObject({ exitCode: 1, stderr: remedy });
    expect(await offheap(project, ["doctor"], mayBuild)).toMatchObject({ exitCode: 1, stdout: remedy });
    expect(await runCompiled(project)).toMatchObject({ exitCode: 1, stderr: remedy });
  });

  test("three first uses at once leave one shim in the cache, and say so on standard error", async () => {
    const runs = await Promise.all([1, 2, 3].map(() => bun(project, ["--eval", ALLOCATE], mayBuild)));
    expect(runs.map(outputOf)).toEqual(["3\n", "3\n", "3\n"]);
    expect(runs.map(({ stderr }) => stderr).join("")).toContain("offheap: building the native library");
    expect(fs.readdirSync(join(cache, "store"))).toEqual([expect.stringMatching(/^shim-/)]);
  });

  testUse(project);

  test("its source type-checks", async () => {
    expect(await typeCheck(project, {})).toMatchObject({ exitCode: 0, stdout: "" });
  });

  test("the build command gives another project the cached shim", async () => {
    expect(await offheap(second, ["build"], mayBuild)).toMatchObject({ exitCode: 0, stderr: "" });
    expect(outputOf(await bun(second, ["--eval", ALLOCATE]))).toBe("3\n");
  });

  test("other Zig sources take neither the shim that is there nor one that is named", async () => {
    const installed = join(second, "node_modules/offheap");
    fs.writeFileSync(join(installed, "zig/added.zig"), "");
    const found = await bun(second, ["--eval", ALLOCATE], { OFFHEAP_CACHE_DIR: cache });
    expect(found).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("it is not built") });
    const named = await bun(second, ["--eval", ALLOCATE], { OFFHEAP_LIBRARY_PATH: prebuiltPath(installed, PLATFORM) });
    expect(named).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/is build .* unset OFFHEAP_LIBRARY_PATH/),
    });
  });
});
