// Builds glslang as one WebAssembly file, for every platform, once for each state of its sources, into the cache.
// This file is one of those sources, so it also holds the pin.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN_PLACES, builtInHash } from "../../src/gpu/shaders/built-in-file.ts";
import { install, withScratch } from "./cache.ts";
import { runOnStderr } from "./command.ts";
import { replaceFile } from "./files.ts";
import { ROOT, zigEnvironment } from "./paths.ts";
import { SetupError } from "./report.ts";
import { provideSource, type SourceRelease } from "./sources.ts";
import { provideZig } from "./zig.ts";

const VERSION = { major: 15, minor: 1, patch: 0, flavor: "" };
const SDK_VERSION = "1.4.309.0";

export const GLSLANG_RELEASE: SourceRelease = {
  name: "glslang",
  version: `${VERSION.major}.${VERSION.minor}.${VERSION.patch}+${SDK_VERSION}`,
  url: `https://github.com/KhronosGroup/glslang/archive/refs/tags/vulkan-sdk-${SDK_VERSION}.tar.gz`,
  sha256: "0637ee88ce58a998e4bd9cb76f73f3a8aeadb56f0826faf0dd369710edc263eb",
  debianSuite: "trixie",
  debianSha256: "180f17ea51e6b71bf57b9e0fea78ba3ecd76e3ec8e4c91f0771b922eb22bf4b2",
};

const FILE = "glslang.wasm";
const OWN = join(ROOT, "zig/glslang");
/** glslang parses and walks a shader by recursion. */
const STACK_BYTES = 8 * 1024 * 1024;
const TARGET = ["-target", "wasm32-wasi", "-mexec-model=reactor", `-Wl,-z,stack-size=${STACK_BYTES}`];
const FLAGS = ["-std=c++17", "-Os", "-s", "-w", "-fno-exceptions", "-fno-rtti"];
const DEFINES = ["-DNDEBUG", "-DENABLE_SPIRV", "-DSPV_ENABLE_UTILITY_CODE"];

const GRAMMAR = "glslang/MachineIndependent/glslang_tab.cpp";
const FRONT_END = "glslang/{MachineIndependent,GenericCodeGen}/**/*.cpp";
const BACK_END = ["GlslangToSpv", "InReadableOrder", "Logger", "SpvBuilder", "SpvPostProcess"];

/**
 * Writes what glslang's own build would generate, and two files that include all the others. Most of the time would
 * otherwise go to reading the same headers forty times. Returns those two.
 */
function writeUnits(source: string, folder: string): string[] {
  const template = readFileSync(join(source, "build_info.h.tmpl"), "utf8");
  const header = template.replace(/@(\w+)@/g, (_, key: keyof typeof VERSION) => `${VERSION[key]}`);
  mkdirSync(join(folder, "glslang"));
  writeFileSync(join(folder, "glslang/build_info.h"), header);
  // The grammar's macros would break the rest of the front end, so it comes last in the other unit.
  const front = [...new Bun.Glob(FRONT_END).scanSync(source)].filter((file) => file !== GRAMMAR).sort();
  const back = [...BACK_END.map((name) => `SPIRV/${name}.cpp`), "compile.cpp", GRAMMAR];
  return [[...front, "glslang/ResourceLimits/ResourceLimits.cpp"], back].map((files, index) => {
    const unit = join(folder, `unit-${index}.cpp`);
    writeFileSync(unit, ["prelude.hpp", ...files].map((file) => `#include "${file}"\n`).join(""));
    return unit;
  });
}

const entryName = (): string => `shader-compiler-${builtInHash()}`;

/** Returns the file's path if the cache has it. */
export function cachedGlslang(cache: string): string | undefined {
  const path = join(cache, entryName(), FILE);
  return existsSync(path) ? path : undefined;
}

/** Returns the file's path. If the cache lacks it, this gets the toolchain and builds it. */
export async function provideGlslang(cache: string): Promise<string> {
  const cached = cachedGlslang(cache);
  if (cached) return cached;
  const [zig, source] = [await provideZig(cache), await provideSource(cache, GLSLANG_RELEASE)];
  const title = "the shader compiler";

  const fill = (folder: string): Promise<void> =>
    withScratch(cache, async (scratch) => {
      const inputs = [...[source, scratch, OWN].map((it) => `-I${it}`), ...writeUnits(source, scratch)];
      const command = [zig, "c++", ...TARGET, ...FLAGS, ...DEFINES, ...inputs, "-o", join(folder, FILE)];
      const exitCode = await runOnStderr(command, { cwd: scratch, env: zigEnvironment() });
      if (exitCode !== 0) throw new SetupError("Zig failed, as it reports above");
    });

  const sources = [{ label: "glslang's source", notice: `building ${title} (once, about a minute)`, fill }];
  const remedy = "Put that right and run this again, or put glslang or glslc on PATH.";
  return join(await install(cache, { name: entryName(), title, sources, remedy }), FILE);
}

/** Copies the file at `path` into prebuilt/, where `offheap/gpu`, the bundler and the tarball take it from. */
export function keepGlslang(path: string): void {
  replaceFile(BUILT_IN_PLACES.module, readFileSync(path));
  replaceFile(BUILT_IN_PLACES.hash, builtInHash());
}
