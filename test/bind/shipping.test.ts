// How a module finds its libraries: in order, by version, inside an executable or beside it, and in a package.

import { describe, expect, test } from "bun:test";
import { copyFileSync, cpSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { defineFunction, linkLibraries } from "offheap";
import { hostPlatform } from "../../src/native/platform.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { OLD_GLFW } from "../../tools/setup/clone/paths.ts";
import { ROOT } from "../../tools/setup/paths.ts";
import { ZIG_TARGETS } from "../../tools/setup/pins.ts";
import { runIn } from "../package/project.ts";
import { compileFor } from "../support/c.ts";
import { type Outcome, outputOf } from "../support/process.ts";
import { Project } from "./support.ts";

await need("old-glfw");

const [project, user] = [new Project(), new Project()];

project.write("game.h", "int width(void);\nint area(void);\nint absent(void);");
const base = (name: string, width: number): Promise<void> =>
  project.addLibrary(name, `int width(void) { return ${width}; }`, `-Wl,-soname,libbase.so.${width === 640 ? 1 : 2}`);
await base("lib/libbase.so.1", 640);
await project.addLibrary(
  "lib/libtop.so",
  "int width(void);\nint area(void) { return 2 * width(); }",
  project.path("lib/libbase.so.1"),
);

/** Runs an executable from another folder than its own, with no Bun on PATH and a temporary folder of its own. */
function play(program: string): Promise<Outcome> {
  const TMPDIR = join(dirname(program), "temporary");
  mkdirSync(TMPDIR, { recursive: true });
  return runIn(tmpdir(), [program], { PATH: "", TMPDIR, GLFW_LIBRARY: undefined, OFFHEAP_CACHE_DIR: TMPDIR });
}

describe("several libraries", async () => {
  outputOf(await project.bind("game.h", "-L", "lib", "-l", "nowhere", "-l", "top", "-l", "base", "-o", "src/game.ts"));
  project.write("main.ts", 'import { area, width } from "./src/game.ts";\nconsole.log(area(), width());');

  test("are searched in order, and one that is missing is passed over", async () => {
    expect(await project.evaluate("src/game.ts", "[m.area(), m.width(), attempt(() => m.absent())]")).toEqual([
      1280,
      640,
      expect.stringMatching(
        /^Cannot open the library nowhere.*\nThe libraries .*libtop.so, .*libbase.so.1 have no symbol absent/s,
      ),
    ]);
  });

  test("are embedded in a single executable if they are in the project, and go beside a bundle", async () => {
    const program = await project.executableOf("main.ts");
    outputOf(await project.bun(["build", "--target=bun", "main.ts", "--outdir", "bundle"]));
    renameSync(project.path("lib"), project.path("away"));
    const outcomes = [await play(program), await play(program)];
    renameSync(project.path("away"), project.path("lib"));
    expect(outcomes.map(outputOf)).toEqual(["1280 640\n", "1280 640\n"]);
    expect(readdirSync(project.path("bundle")).filter((name) => /^lib(top|base)/.test(name))).toHaveLength(2);
  });
});

describe("a library that is not in the project", async () => {
  const installed = { LD_LIBRARY_PATH: project.path("lib") };
  outputOf(await project.bindWith(installed, "game.h", "-l", "top", "-l", "base", "-o", "system.ts"));
  outputOf(await project.bindWith(installed, "game.h", "-l", "base", "-o", "base.ts"));
  await base("newer/libbase.so.2", 7);
  copyFileSync(project.path("newer/libbase.so.2"), project.path("newer/libbase.so"));

  test("is taken only in the version that the module was made for", async () => {
    const [newer, both] = [project.path("newer"), `${project.path("newer")}:${project.path("lib")}`];
    expect(await project.evaluate("base.ts", "m.width()", { LD_LIBRARY_PATH: both })).toBe(640);
    expect(await project.evaluate("base.ts", "m.width()", { LD_LIBRARY_PATH: newer })).toMatch(
      /made for, libbase.so.1\..*libbase.so.2: another version.*libbase.so: another version, libbase.so.2/s,
    );
  });

  test("is found beside the executable with what it needs, GLFW too, and an error there names no command", async () => {
    project.write(
      "player.ts",
      `import { glfwGetVersionString } from "offheap/glfw";
       import { area } from "./system.ts";
       for (const f of [area, glfwGetVersionString]) try { console.log(f()); } catch (error) { console.log(error.message); }`,
    );
    const program = await project.executableOf("player.ts");
    const lacking = outputOf(await play(program));
    expect(lacking).toMatch(/^Cannot open the library top.* put it beside this program/);
    expect(lacking).not.toMatch(/\bbunx?\b/);
    cpSync(project.path("lib"), dirname(program), { recursive: true });
    copyFileSync(join(OLD_GLFW, "lib/libglfw.so.3"), join(dirname(program), "libglfw.so.3"));
    expect(outputOf(await play(program))).toStartWith("1280\n3.3.10 ");
  });
});

test("on macOS and Windows, the soname's version picks the file", async () => {
  project.write("mac/libavcodec.60.3.dylib", "");
  symlinkSync("libavcodec.60.3.dylib", project.path("mac/libavcodec.dylib"));
  project.write("names.ts", `export * from "${ROOT}/src/native/os/library-names.ts";`);
  const filesOn = (system: string, version: number): Promise<unknown> =>
    project.evaluate(
      "names.ts",
      `{ Object.defineProperty(process, "platform", { value: "${system}" });
         return [...m.libraryFiles("avcodec", { soname: "libavcodec.so.${version}", folder: "mac" })].filter((file) => /^(mac.)?[\\w.-]+$/.test(file)); }`,
    );
  expect(await filesOn("darwin", 59)).toEqual(["mac/libavcodec.59.dylib", "libavcodec.59.dylib"]);
  expect(await filesOn("darwin", 60)).toContain("mac/libavcodec.dylib");
  expect(await filesOn("win32", 59)).toEqual(
    expect.arrayContaining(["avcodec-59.dll", "libavcodec-59.dll", "avcodec.dll"]),
  );
});

test("a linker script stands for its library", async () => {
  expect(defineFunction("libm.so", "sqrt", { args: ["f64"], returns: "f64" })(9)).toBe(3);
  project.write("libscript.so", "/* GROUP ( wrong.so ) */\nGROUP ( libgone.so.1 AS_NEEDED ( libm.so.6 ) )");
  expect(defineFunction(project.path("libscript.so"), "f", {})).toThrow(
    /a linker script that names libgone.so.1: cannot open/,
  );
});

test("linkLibraries refuses what it cannot use", () => {
  expect(() => linkLibraries(null)).toThrow(TypeError);
  expect(defineFunction(linkLibraries({ library: "c" }), "rand", {})).toThrow(/linkLibraries.*library/);
  const loaded = linkLibraries({ loader: true, libraries: ["c"] });
  expect(() => loaded.useLoader(1)).toThrow(TypeError);
  const abs = defineFunction(loaded, "abs", { args: ["i32"], returns: "i32" });
  loaded.useLoader((name) => (name === "magnitude" ? abs : name === "wrong" ? "0x1000" : -1));
  expect([abs(-1), defineFunction(loaded, "magnitude", { args: ["i32"], returns: "i32" })(-2)]).toEqual([1, 2]);
  expect(defineFunction(loaded, "wrong", {})).toThrow(/What the loader gives for wrong must be an address/);
});

test("a binding is published as a package, with its libraries for several platforms", async () => {
  const source = "int width(void) { return 640; }";
  const files = { "linux-arm64": "libscreen.so", "darwin-arm64": "libscreen.dylib", [hostPlatform()]: "libscreen.so" };
  for (const [platform, name] of Object.entries(files)) {
    project.write(`screen/lib/${platform}/${name}`, "");
    writeFileSync(
      project.path(`screen/lib/${platform}/${name}`),
      await compileFor(ZIG_TARGETS[platform], `${source}\nchar mark[] = "for ${platform}!";`, ["-shared", "-nostdlib"]),
    );
  }
  project.write("screen/screen.h", "int width(void);\n#define HALF_WIDTH() (width() / 2)");
  const manifest = {
    name: "screen",
    version: "1.0.0",
    type: "module",
    exports: "./screen.ts",
    files: ["screen.ts", "screen.native", "lib"],
  };
  project.write("screen/package.json", JSON.stringify(manifest));
  const inPackage = (...args: string[]) => runIn(project.path("screen"), [process.execPath, ...args]);
  outputOf(
    await inPackage(
      join(ROOT, "bin/offheap.mjs"),
      "bind",
      "screen.h",
      "-L",
      "lib",
      "-l",
      "screen",
      "--inline",
      "-o",
      "screen.ts",
    ),
  );
  outputOf(await inPackage("pm", "pack", "--filename", project.path("screen.tgz")));
  rmSync(project.path("screen"), { recursive: true });

  user.write("package.json", "{}");
  user.write("main.ts", 'import { HALF_WIDTH } from "screen";\nconsole.log(HALF_WIDTH());');
  outputOf(await user.bun(["add", project.path("screen.tgz")], { BUN_INSTALL_CACHE_DIR: project.path("downloads") }));
  user.write("node_modules/offheap/index.ts", `export * from "${ROOT}/src/index.ts";`);
  expect(outputOf(await user.bun(["main.ts"]))).toBe("320\n");
  const program = await user.executableOf("main.ts");
  rmSync(user.path("node_modules"), { recursive: true });
  expect(outputOf(await play(program))).toBe("320\n");
  const bytes = Buffer.from(await Bun.file(program).arrayBuffer());
  expect(Object.keys(files).filter((platform) => bytes.includes(`for ${platform}!`))).toEqual([hostPlatform()]);
});
