// `compileShader` on each compiler: its options, its errors and its cache.

import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compileShader, ShaderError } from "offheap/gpu";
import { findCompiler } from "../../src/gpu/shaders/compiler.ts";
import type { ShaderStage } from "../../src/gpu/shaders/stages.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { provideConda } from "../../tools/setup/conda.ts";
import { PREFIXES } from "../../tools/setup/parts/pins.ts";
import { cacheDirectory, VULKAN_SDK } from "../../tools/setup/paths.ts";
import { runCommand } from "../support/process.ts";

await need("sdk", "shader-compiler");
const COMPILERS = {
  glslang: join(VULKAN_SDK, "bin/glslang"),
  glslc: join(await provideConda(cacheDirectory(), PREFIXES.shaders, "the shader compiler"), "bin/glslc"),
  "offheap's own": "built-in",
};
const COMPUTE = { stage: "compute" } as const;

const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offheap shaders-")));
afterAll(() => fs.rmSync(home, { recursive: true }));

function write(name: string, text: string): URL {
  fs.mkdirSync(dirname(join(home, name)), { recursive: true });
  fs.writeFileSync(join(home, name), text, { mode: 0o755 });
  return Bun.pathToFileURL(join(home, name));
}

/** A shader that stores `value`, which is then a word of its SPIR-V. */
function storing(value: string, head = ""): string {
  return `// A comment.\n#version 450\n${head}\nlayout(binding = 0) buffer Data { uint x; };\nvoid main() { x = ${value}; }\n`;
}

function errorOf(action: () => unknown): ShaderError {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(ShaderError);
    return error as ShaderError;
  }
  throw new Error("It compiled.");
}

function setVariables(variables: Record<string, string | undefined>): Disposable {
  const before = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
  const apply = (values: typeof variables): void => {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
  apply(variables);
  return { [Symbol.dispose]: () => apply(before) };
}

describe.each(Object.entries(COMPILERS))("with %s", (name, compiler) => {
  let variables: Disposable;
  beforeAll(() => {
    variables = setVariables({ OFFHEAP_SHADER_COMPILER: compiler, OFFHEAP_CACHE_DIR: join(home, name) });
  });
  afterAll(() => variables[Symbol.dispose]());

  test.each([
    ["vulkan1.0", 0x10000],
    [undefined, 0x10500],
    ["vulkan1.3", 0x10600],
  ])("the target %s gives valid SPIR-V of its version", async (target, version) => {
    const code = compileShader(storing("1"), { ...COMPUTE, target });
    expect([code[0], code[1]]).toEqual([0x07230203, version]);
    fs.writeFileSync(join(home, "out.spv"), code);
    const check = [join(VULKAN_SDK, "bin/spirv-val"), "--target-env", target ?? "vulkan1.2", join(home, "out.spv")];
    expect(await runCommand(check)).toEqual({ exitCode: 0, stdout: "", stderr: "" });
  });

  test("defines take numbers, text and booleans", () => {
    const source = storing("A + B + ON", "#ifdef OFF\n#error\n#endif");
    expect(
      compileShader(source, { ...COMPUTE, defines: { A: 70_000, B: "(3 * 100)", ON: true, OFF: false } }),
    ).toContain(70_301);
  });

  test("a file's stage comes from its name, and its includes from beside it, then from the folders given", () => {
    const file = write(
      `${name}/a/main.comp`,
      storing("NEAR + DEEP + FAR", '#include "sub/near.glsl"\n#include <far.glsl>'),
    );
    write(`${name}/a/sub/near.glsl`, '#define NEAR 80000\n#include "deep.glsl"\n');
    write(`${name}/a/sub/deep.glsl`, "#define DEEP 10\n");
    write(`${name}/b/far.glsl`, "#define FAR 1\n");
    const options = { includes: [join(home, name, "c"), join(home, name, "b")] };
    expect(compileShader(file, options)).toContain(80_011);
    write(`${name}/a/sub/deep.glsl`, "#define DEEP 20\n");
    expect(compileShader(file, options)).toContain(80_021);
    write(`${name}/c/far.glsl`, "#define FAR 2\n");
    expect(compileShader(file, options)).toContain(80_022);
  });

  test("an error has its file, line and text, in an include and after one", () => {
    const file = write(`${name}/bad.comp`, storing("absent", '#include "bad.glsl"').replaceAll("\n", "\r\n"));
    write(`${name}/bad.glsl`, "\n");
    const path = Bun.fileURLToPath(file);
    const inMain = errorOf(() => compileShader(file));
    expect(inMain.diagnostics[0]).toEqual({ file: path, line: 5, message: "'absent' : undeclared identifier" });
    expect(inMain.message).toStartWith(`${path}:5: 'absent' : undeclared identifier\n    void main() { x = absent; }`);

    write(`${name}/bad.glsl`, "\nfloat f() { return lost; }\n");
    expect(errorOf(() => compileShader(file)).message).toStartWith(
      `${join(home, name, "bad.glsl")}:2: 'lost' : undeclared identifier\n    float f() { return lost; }`,
    );
  });

  test("an include may have a byte order mark, and a file's extension may be in capitals", () => {
    const file = write(`${name}/marks/BLUR.COMP`, `\uFEFF${storing("A + B", '#include "sub/a.glsl"')}`);
    write(`${name}/marks/sub/a.glsl`, '\uFEFF#include "../b.glsl"\n#define A 60000\n');
    write(`${name}/marks/b.glsl`, "\uFEFF#define B 1\n");
    expect(compileShader(file)).toContain(60_001);
    write(`${name}/marks/b.glsl`, "\uFEFF\nfloat f() { return lost; }\n");
    expect(errorOf(() => compileShader(file)).diagnostics[0]).toMatchObject({
      file: join(home, name, "marks/b.glsl"),
      line: 2,
    });
  });

  test("the result has the file's own path and its text, unless debug is false", () => {
    const file = write(`${name}/lines.comp`, storing("1", '#include "lines.glsl"'));
    write(`${name}/lines.glsl`, "\n");
    const [whole, bare] = [true, false].map((debug) => Buffer.from(compileShader(file, { debug }).buffer));
    const parts = [Bun.fileURLToPath(file), '#version 450\n#include "lines.glsl"', "offheap-shader-", "Data"];
    expect(parts.map((part) => [whole.includes(part), bare.includes(part)])).toEqual([
      [true, false],
      [true, false],
      [false, false],
      [true, true],
    ]);
  });

  test("so have a missing include and an error in text, and a missing main is said", () => {
    const missing = errorOf(() => compileShader(storing("1", '#include "none.glsl"'), COMPUTE));
    expect(missing.diagnostics[0]).toMatchObject({
      file: "shader",
      line: 3,
      message: expect.stringMatching(/include/),
    });
    expect(errorOf(() => compileShader("#version 450\n", COMPUTE)).message).toMatch(/^shader: .*entry point/);
  });
});

describe("offheap's own compiler", () => {
  let variables: Disposable;
  beforeAll(() => {
    variables = setVariables({ OFFHEAP_SHADER_COMPILER: "built-in", OFFHEAP_CACHE_DIR: join(home, "own") });
  });
  afterAll(() => variables[Symbol.dispose]());

  const EXECUTION_MODELS = {
    vertex: 0,
    tessellationControl: 1,
    tessellationEvaluation: 2,
    geometry: 3,
    fragment: 4,
    compute: 5,
    rayGeneration: 5313,
    intersection: 5314,
    anyHit: 5315,
    closestHit: 5316,
    miss: 5317,
    callable: 5318,
    task: 5364,
    mesh: 5365,
  } satisfies Record<ShaderStage, number>;
  const LAYOUTS: Partial<Record<ShaderStage, string>> = {
    tessellationControl: "layout(vertices = 3) out;",
    tessellationEvaluation: "layout(triangles) in;",
    geometry: "layout(points) in; layout(points, max_vertices = 1) out;",
    mesh: "layout(points, max_vertices = 1, max_primitives = 1) out;",
  };

  test.each(Object.entries(EXECUTION_MODELS))("compiles the stage %s", (stage, model) => {
    const extension = model > 5360 ? "GL_EXT_mesh_shader" : "GL_EXT_ray_tracing";
    const text = `#version 460\n#extension ${extension} : enable\n${LAYOUTS[stage] ?? ""}\nvoid main() {}`;
    const code = compileShader(text, { stage, target: "vulkan1.4", debug: false });
    const entryPoint = code.indexOf(Buffer.from("main").readUInt32LE());
    expect([code[entryPoint - 3] & 0xffff, code[entryPoint - 2]]).toEqual([15, model]);
  });

  test("reads numbers, paths and comments in any script", () => {
    const file = write("своя/数.comp", storing("floatBitsToUint(THIRD)", '#include "é.glsl" // ü'));
    write("своя/é.glsl", "#define THIRD 3.33333333e-1\n");
    expect(compileShader(file)).toContain(0x3eaa_aaab);
  });

  test("says that a shader is nested too deeply for it, and compiles the next", () => {
    const deep = storing(`x${" + x".repeat(200_000)}`);
    expect(() => compileShader(deep, COMPUTE)).toThrow(/crashed on shader\. It may be nested too deeply/);
    expect(compileShader(storing("90003"), COMPUTE)).toContain(90_003);
  });

  test("is passed over for one on the system", () => {
    using _ = setVariables({ OFFHEAP_SHADER_COMPILER: undefined });
    expect(findCompiler()).toMatch(/bin\/(glslang|glslc)$/);
  });
});

test("the compiler runs once for a shader, and again if the cached file is damaged or the compiler changes", () => {
  const [log, cache] = [join(home, "runs"), join(home, "counted")];
  const script = `#!/bin/sh\necho >> "${log}"\nexec "${COMPILERS.glslang}" "$@"\n`;
  const compiler = Bun.fileURLToPath(write("counting", script));
  using _ = setVariables({ OFFHEAP_SHADER_COMPILER: compiler, OFFHEAP_CACHE_DIR: cache });
  function runsAfter(defines = {}): number {
    expect(compileShader(storing("90000"), { ...COMPUTE, defines })).toContain(90_000);
    return fs.statSync(log).size;
  }
  expect([runsAfter(), runsAfter()]).toEqual([1, 1]);
  for (const file of fs.readdirSync(join(cache, "spir-v"))) fs.truncateSync(join(cache, "spir-v", file), 100);
  expect([runsAfter(), runsAfter(), runsAfter({ A: 1 })]).toEqual([2, 2, 3]);
  write("counting", `${script}\n`);
  expect(runsAfter()).toBe(4);
});

test("a cached file that cannot be read is compiled again", () => {
  const cache = join(home, "unreadable");
  using _ = setVariables({ OFFHEAP_CACHE_DIR: cache });
  compileShader(storing("90002"), COMPUTE);
  const [entry] = fs.readdirSync(join(cache, "spir-v")).map((name) => join(cache, "spir-v", name));
  fs.chmodSync(entry, 0);
  expect(compileShader(storing("90002"), COMPUTE)).toContain(90_002);
  // Root reads a file whatever its mode, but not a folder.
  fs.rmSync(entry);
  fs.mkdirSync(entry);
  expect(compileShader(storing("90002"), COMPUTE)).toContain(90_002);
});

test("a cache that cannot be written is no error", () => {
  using _ = setVariables({ OFFHEAP_CACHE_DIR: Bun.fileURLToPath(write("a file", "")) });
  expect(compileShader(storing("90001"), COMPUTE)).toContain(90_001);
});

test.each([
  [storing("1"), {}, /stage must be one of vertex, fragment, compute/],
  [storing("1"), { stage: "comp" }, /stage must be .* but is "comp"/],
  ["./blur.comp", COMPUTE, /must be GLSL text, or a file's URL/],
  [new Uint8Array(1), COMPUTE, /must be GLSL text/],
  [Bun.pathToFileURL("/absent.comp"), {}, /ENOENT.*absent\.comp/],
  [storing("1"), { ...COMPUTE, define: {} }, /has no option define/],
  [storing("1"), { ...COMPUTE, target: "1.3" }, /target must be/],
  [storing("1"), { ...COMPUTE, includes: "lib" }, /an array of folders/],
  [storing("1"), { ...COMPUTE, defines: { "A B": 1 } }, /must be an identifier/],
  [storing("1"), { ...COMPUTE, defines: { A: Number.NaN } }, /macro A must be/],
])("bad input %# is refused", (source, options, message) => {
  expect(() => compileShader(source, options)).toThrow(message);
});
