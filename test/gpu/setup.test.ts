// An installed package on a machine with no GPU tools: its errors name `offheap setup`, which makes them work.

import { afterAll, beforeAll, expect, setDefaultTimeout, test } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { files } from "../../package.json";
import { need } from "../../tools/setup/clone/need.ts";
import { VULKAN_DEFAULT } from "../../tools/setup/clone/paths.ts";
import { entryName, provideConda } from "../../tools/setup/conda.ts";
import { provideGlslang } from "../../tools/setup/glslang.ts";
import { PREFIXES } from "../../tools/setup/parts/pins.ts";
import { cacheDirectory, ROOT } from "../../tools/setup/paths.ts";
import { runIn } from "../package/project.ts";
import { type Outcome, outputOf } from "../support/process.ts";

await need("driver", "vma", "shader-compiler");
setDefaultTimeout(600_000);

const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offheap-bare-")));
const cache = join(project, "cache");
const HAS_OWN_DRIVER = !fs.existsSync(VULKAN_DEFAULT);
const USERS_SETTINGS = Object.keys(process.env).filter((name) => /^(VK_|VULKAN_|OFFHEAP_|GLFW_|LD_PRELOAD)/.test(name));
const env = { ...Object.fromEntries(USERS_SETTINGS.map((name) => [name, undefined])), OFFHEAP_CACHE_DIR: cache };

beforeAll(async () => {
  for (const path of ["package.json", ...files].filter((path) => fs.existsSync(join(ROOT, path))))
    fs.cpSync(join(ROOT, path), join(project, "node_modules/offheap", path), { recursive: true });
  fs.cpSync(join(ROOT, "test/package/programs/compute.ts"), join(project, "compute.ts"));
  // The downloads are lent from the real cache. What `setup` records about them is not.
  fs.mkdirSync(cache);
  for (const prefix of [PREFIXES.lavapipe, PREFIXES.sdk, PREFIXES.shaders, PREFIXES.glfw])
    fs.symlinkSync(await provideConda(cacheDirectory(), prefix, prefix.name), join(cache, entryName(prefix)));
});
afterAll(() => fs.rmSync(project, { recursive: true }));

function bun(...args: string[]): Promise<Outcome> {
  return runIn(project, ["env", "PATH=/absent", process.execPath, ...args], env);
}

function offheap(...args: string[]): Promise<Outcome> {
  return bun("node_modules/offheap/bin/offheap.mjs", ...args);
}

function forgetParts(): void {
  fs.rmSync(join(cache, "setup"), { recursive: true, force: true });
}

const COMPILE = `console.log(require("offheap/gpu").compileShader("#version 450\\nvoid main() {}", { stage: "compute" })[0])`;
const MAGIC = `${0x07230203}\n`;

test("a git install gets its own shader compiler at first need, or with OFFHEAP_NO_BUILD names the command", async () => {
  const built = await provideGlslang(cacheDirectory());
  const inPackage = join(project, "node_modules/offheap/prebuilt/glslang.wasm");
  fs.rmSync(inPackage);
  const refused = await runIn(
    project,
    ["env", "PATH=/absent", "OFFHEAP_NO_BUILD=1", process.execPath, "-e", COMPILE],
    env,
  );
  expect(refused.stderr).toContain("no shader compiler: it is not built. Run `bunx offheap setup shaders`");
  fs.symlinkSync(dirname(built), join(cache, basename(dirname(built))));
  expect([outputOf(await bun("-e", COMPILE)), fs.existsSync(inPackage)]).toEqual([MAGIC, true]);
});

test("with no driver, a program and the doctor name the command, and get nothing", async () => {
  const [opening, doctor] = [await bun("-e", 'require("offheap/gpu").openGpu().free()'), await offheap("doctor")];
  expect(doctor.stdout).toMatch(/^shaders +\S+glslang\.wasm$/m);
  for (const { exitCode, stdout, stderr } of [opening, doctor]) {
    const namesIt = `${stdout}${stderr}`.includes("`bunx offheap setup driver`");
    expect([exitCode, namesIt]).toEqual(HAS_OWN_DRIVER ? [0, false] : [1, true]);
  }
  expect(fs.existsSync(join(cache, "setup"))).toBe(false);
});

test("the histogram command needs no set-up", async () => {
  fs.writeFileSync(join(project, "input"), Uint8Array.of(0, 2, 2));
  expect(JSON.parse(outputOf(await offheap("histogram", "input", "--json"))).histogram.slice(0, 3)).toEqual([1, 0, 2]);
  forgetParts();
});

test("a named part comes alone", async () => {
  expect(outputOf(await offheap("setup", "shaders"))).toMatch(/^shaders +\S+glslc\n$/);
  expect([...new Bun.Glob("*/*.json").scanSync(join(cache, "setup"))]).toEqual([expect.stringMatching(/shaders/)]);
});

test("after the whole set-up the doctor finds every part, and a validated compute job runs", async () => {
  const parts = outputOf(await offheap("setup")).match(/^\w+/gm);
  expect(parts).toEqual(["driver", "shaders", "validation", "glfw", "vma"]);
  const report = outputOf(await offheap("doctor"));
  expect(report).not.toContain("MISSING");
  expect(report).toMatch(/VK_LAYER_KHRONOS_validation.*^shaders .*^glfw .*^vma /ms);
  expect(await bun("compute.ts")).toEqual({ exitCode: 0, stdout: "0 2 4 6 510\n", stderr: "" });
});
