// C that has no symbol, no library, or no library until the program runs.

import { describe, expect, test } from "bun:test";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { hostPlatform, shimName } from "../../src/native/platform.ts";
import { runIn } from "../package/project.ts";
import { outputOf } from "../support/process.ts";
import { GLUE_MACROS, INPUTS, PICTURE, PKG_CONFIG, STB } from "./inputs.ts";
import { DONE, EVASION, omissionsIn, Project } from "./support.ts";

const project = new Project();

async function expectToPassCompiler(job: string): Promise<void> {
  expect(project.read(job)).not.toMatch(EVASION);
  expect(await project.typeCheck(job)).toBe("");
}

describe("--inline", async () => {
  for (const name of ["glue.h", "glue.c", "glue.job.ts"]) project.addJob(name);
  await project.addLibrary("libglue.so", project.read("glue.c"));
  const args = ["glue.h", "-l", "./libglue.so", "--inline", ...GLUE_MACROS];
  outputOf(await project.bind(...args, "-o", "glue.ts"));
  const library = `glue.native/${hostPlatform()}/${shimName(hostPlatform()).replace("offheap", "glue-bound")}`;

  test("binds inline functions and macros", async () => {
    await expectToPassCompiler("glue.job.ts");
    expect(await project.bun(["glue.job.ts"])).toEqual(DONE);
  });

  test("lists the rest with the reason", () => {
    expect(omissionsIn(project.read("glue.ts"))).toEqual({
      "a macro whose types cannot be worked out (give them with --macro)": ["LARGER", "COUNT_OF"],
      "a macro that makes a name or a string of its argument": ["NAME_OF"],
      "a macro that changes its argument": ["BUMP"],
      "a macro that leaves its caller": ["CHECK"],
      "a variadic macro (give its types with --macro)": ["REPORT"],
      "a macro that is no expression or statement of its own": ["BROKEN"],
      "does not compile (function definition is not allowed here)": ["for_gcc", "through_it"],
      "does not compile (member reference base type 'int' is not a structure or union)": ["WRONG"],
    });
  });

  test("gives the same files again", async () => {
    const read = (): Buffer[] => ["glue.ts", library].map((name) => readFileSync(project.path(name)));
    const before = read();
    outputOf(await project.bind(...args, "-o", "glue.ts"));
    expect(read()).toEqual(before);
  });

  test("without the compiled file, only what is in it fails", async () => {
    renameSync(project.path(library), project.path("away"));
    const outcome = await project.evaluate("glue.ts", "[m.scaled(2, 2), attempt(() => m.doubled(2))]");
    renameSync(project.path("away"), project.path(library));
    expect(outcome).toEqual([4, expect.stringMatching(/^The C code of doubled is missing: .*glue.native.* --targets/)]);
  });

  test("--targets compiles for other platforms, with none of their libraries at hand", async () => {
    const targets = { "linux-arm64": "7f454c46", "darwin-arm64": "cffaedfe", "darwin-x64": "cffaedfe" } as const;
    outputOf(await project.bind(...args, "--targets", Object.keys(targets).join(), "-o", "cross.ts"));
    for (const [platform, magic] of Object.entries(targets)) {
      const file = readFileSync(
        project.path(`cross.native/${platform}/${shimName(platform).replace("offheap", "cross-bound")}`),
      );
      expect([file.toString("hex", 0, 4), file.includes("not_in_this_version")]).toEqual([magic, true]);
    }
    expect(await project.evaluate("cross.ts", "m.doubled(2)")).toStartWith(
      `The C code of doubled was not compiled for ${hostPlatform()}.`,
    );
  });
});

test("--source builds a library from files, which may call another library", async () => {
  project.write("own/own.h", "extern int total;\nint add_up(int);\nint from_glue(void);\nint forgotten(void);");
  project.write(
    "own/a.c",
    '#include "own.h"\n#include <math.h>\nint total = START;\nint add_up(int n) { return total += sqrt(n); }',
  );
  project.write("own/b.c", "int scaled(int, double);\nint from_glue(void) { return scaled(3, 3); }");
  outputOf(await project.bind("own/own.h", "--source", "own/a.c", "-DSTART=5", "-o", "own/alone.ts"));
  expect(await project.evaluate("own/alone.ts", "[m.add_up(16), m.total.value]")).toEqual([9, 9]);
  expect(omissionsIn(project.read("own/alone.ts"))).toEqual({
    "declared, and defined nowhere": ["from_glue", "forgotten"],
  });
  outputOf(await project.bind("own/own.h", "--source", "own/b.c", "-L.", "-lglue", "-o", "own/linked.ts"));
  expect(await project.evaluate("own/linked.ts", "m.from_glue()")).toBe(9);
});

test("Lua runs through its own macros", async () => {
  project.addJob("lua.job.ts");
  outputOf(
    await project.bindWith(
      PKG_CONFIG,
      "--pkg-config",
      "lua",
      "lua.h",
      "lauxlib.h",
      "lualib.h",
      "--inline",
      "-o",
      "lua.ts",
    ),
  );
  await expectToPassCompiler("lua.job.ts");
  expect(await project.bun(["lua.job.ts"], { OFFHEAP_DEBUG: "1" })).toEqual(DONE);
});

test("stb_image decodes a PNG in a single executable that runs from another folder", async () => {
  project.addJob("stb.job.ts");
  outputOf(await project.bind(...STB));
  expect(project.read("stb.ts")).not.toContain("stbi__");
  await expectToPassCompiler("stb.job.ts");
  const program = await project.executableOf("stb.job.ts");
  renameSync(project.path("stb.native"), project.path("stb.away"));
  const picture = join(dirname(program), "picture.png");
  writeFileSync(picture, PICTURE.png);
  expect(outputOf(await runIn(tmpdir(), [program, picture], { PATH: "" }))).toBe(PICTURE.printed);
});

test("Pango draws with Cairo, from one --pkg-config", async () => {
  project.addJob("pango.job.ts");
  const headers = ["pango/pangocairo.h", "cairo.h", "glib-object.h"];
  const args = [
    "--pkg-config",
    "pangocairo",
    ...headers,
    "--only",
    "^(pango|cairo|g_object_unref|Pango|CAIRO)",
    "-o",
    "pango.ts",
  ];
  outputOf(await project.bindWith(PKG_CONFIG, ...args));
  await expectToPassCompiler("pango.job.ts");
  expect(await project.bun(["pango.job.ts"], { XDG_CACHE_HOME: project.path("cache") })).toEqual(DONE);
});

test("OpenGL draws a triangle through --loader", async () => {
  project.addJob("gl.job.ts");
  outputOf(
    await project.bind(`${INPUTS.include}/GL/glcorearb.h`, "-D", "GL_GLEXT_PROTOTYPES", "--loader", "-o", "gl.ts"),
  );
  await expectToPassCompiler("gl.job.ts");
  const env = { LD_LIBRARY_PATH: INPUTS.mesa, LD_PRELOAD: undefined, MESA_SHADER_CACHE_DISABLE: "true" };
  expect(await project.bun(["gl.job.ts"], env)).toEqual(DONE);
});
