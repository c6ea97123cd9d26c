// Importing shaders: with a preload, under `bun --hot`, and in an executable.

import { afterAll, expect, setDefaultTimeout, test } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { STAGE_EXTENSIONS } from "../../src/gpu/shaders/stages.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { ROOT } from "../../tools/setup/paths.ts";
import { runIn } from "../package/project.ts";
import { linesOf } from "../support/lines.ts";
import { outputOf } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";

await need("sdk", "vma");
setDefaultTimeout(120_000);

const home = fs.mkdtempSync(join(tmpdir(), "offheap-plugin-"));
afterAll(() => fs.rmSync(home, { recursive: true }));
const env = { OFFHEAP_CACHE_DIR: join(home, "cache") };

const shader = (value: string): string =>
  `#version 450\n#include "lib/base.glsl"\nlayout(binding = 0) buffer Data { uint x; };\nvoid main() { x = ${value}; }\n`;

function createProject(): string {
  const folder = fs.mkdtempSync(join(home, "project-"));
  for (const name of ["node_modules", "lib"]) fs.mkdirSync(join(folder, name));
  fs.symlinkSync(ROOT, join(folder, "node_modules/offheap"));
  const files = {
    "bunfig.toml": /```toml\n(.*?)```/s.exec(fs.readFileSync(join(ROOT, "docs/gpu.md"), "utf8"))?.[1] ?? "",
    "lib/base.glsl": "#define BASE 7000000\n",
    "store.comp": shader("BASE + 1"),
    "main.ts": 'import code from "./store.comp"; console.log(code.find((word) => word >= 7e6 && word < 7.1e6));',
    "build.ts": `import shaders from "offheap/gpu/plugin";
      await Bun.build({ entrypoints: ["main.ts"], plugins: [shaders], compile: { outfile: "out/program" } });`,
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(folder, name), text);
  return folder;
}

test("an import gives SPIR-V, and a mistake its file and line", async () => {
  const project = createProject();
  expect(outputOf(await runIn(project, [process.execPath, "main.ts"], env))).toBe("7000001\n");
  fs.writeFileSync(join(project, "store.comp"), shader("absent"));
  const failed = { exitCode: 1, stderr: expect.stringContaining("store.comp:4: 'absent' : undeclared identifier") };
  expect(await runIn(project, [process.execPath, "main.ts"], env)).toMatchObject(failed);
  expect(await runIn(project, [process.execPath, "build.ts"], env)).toMatchObject(failed);
});

test("an executable from Bun.build needs neither the shader nor a compiler", async () => {
  const project = createProject();
  outputOf(await runIn(project, [process.execPath, "build.ts"], env));
  fs.rmSync(join(project, "store.comp"));
  const outcome = await runIn(join(project, "out"), ["./program"], { OFFHEAP_SHADER_COMPILER: "/absent" });
  expect(outputOf(outcome)).toBe("7000001\n");
  expect(outputOf(await runIn(project, ["out/program"], env))).toBe("7000001\n");
  expect(fs.readFileSync(join(project, "out/program")).includes("lib/base.glsl")).toBe(false);
});

test("the manual's preload serves bun test, and an extension in capitals", async () => {
  const project = createProject();
  fs.copyFileSync(join(project, "store.comp"), join(project, "STORE.COMP"));
  const source = `import { expect, test } from "bun:test"; import code from "./STORE.COMP";
    test("it is SPIR-V", () => expect(code).toContain(7000001));`;
  fs.writeFileSync(join(project, "shader.test.ts"), source);
  expect(await runIn(project, [process.execPath, "test"], env)).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining("1 pass"),
  });
});

test("bun --hot follows a shader and its includes through mistakes, and through saves that rename", async () => {
  const project = createProject();
  const path = join(project, "store.comp");
  fs.writeFileSync(path, shader("absent"));
  await using child = Bun.spawn([process.execPath, "--hot", "--no-clear-screen", "main.ts"], {
    cwd: project,
    env: { ...process.env, ...env },
    stderr: "pipe",
  });
  const [output, errors] = [linesOf(child.stdout), linesOf(child.stderr)];
  await errors.until(/store\.comp:4: 'absent'/);
  for (const value of [2, 3]) {
    fs.writeFileSync(`${path}.new`, shader(`BASE + ${value}`));
    fs.renameSync(`${path}.new`, path);
    await output.until(new RegExp(`^700000${value}$`));
  }
  fs.writeFileSync(path, shader("lost"));
  await errors.until(/store\.comp:4: 'lost'/);
  fs.writeFileSync(path, shader("BASE + 4"));
  await output.until(/^7000004$/);
  fs.writeFileSync(join(project, "lib/base.glsl"), "#define BASE 7000100\n");
  expect(await output.until(/^70001/)).toBe("7000104");
});

test("under bun --hot, watch follows an imported shader while a top-level loop runs", async () => {
  const project = createProject();
  const loop = `import { openGpu } from "offheap/gpu"; import code from "./store.comp";
    using gpu = openGpu();
    const [kernel, Data] = [gpu.createKernel({ code, watch: true }), gpu.createBuffer({ size: 4, usage: 32 })];
    for (;; await Bun.sleep(20)) await kernel.run({ Data }, [1]), console.log(new Uint32Array((await Data.read()).buffer).join());`;
  fs.writeFileSync(join(project, "loop.ts"), loop);
  await using child = Bun.spawn([process.execPath, "--hot", "--no-clear-screen", "loop.ts"], {
    cwd: project,
    env: { ...DRIVERS[0].env, ...env },
  });
  const output = linesOf(child.stdout);
  await output.until(/^7000001$/);
  fs.writeFileSync(join(project, "lib/base.glsl"), "#define BASE 7000100\n");
  expect(await output.until(/^70001/)).toBe("7000101");
});

test("every extension that the plugin loads has a type", () => {
  const declared = fs.readFileSync(join(ROOT, "src/gpu/shaders/modules.d.ts"), "utf8").match(/(?<="\*\.)\w+/g);
  expect(declared).toEqual(Object.values(STAGE_EXTENSIONS));
});
