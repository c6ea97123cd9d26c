// Finds the system's glslang or glslc, or else offheap's own glslang.

import { BUNDLED, PACKAGE_ROOT } from "../../native/files.ts";
import { installed } from "../../native/installed.ts";
import { builtInCompiler } from "./built-in-file.ts";

export interface Shader {
  /** The file's path, or a stand-in for messages. */
  readonly name: string;
  readonly text: string;
  readonly extension: string;
  readonly target: string;
  /** The `-D` and `-g` options, which glslang and glslc both take. */
  readonly flags: readonly string[];
  /** Those that `#include` searches. */
  readonly folders: readonly string[];
  /** The text of each file that it may include, or null where there is no such file. */
  readonly includes: ReadonlyMap<string, string | null>;
}

export const INCLUDE_EXTENSION = "#extension GL_GOOGLE_include_directive : enable";

const PROGRAMS = ["glslang", "glslangValidator", "glslc"];
/** The value of `OFFHEAP_SHADER_COMPILER` that chooses offheap's own. */
const BUILT_IN = "built-in";

/** Returns the path of the program that is named, was set up or is on the system. Throws if a named one is missing. */
export function findProgram(): string | undefined {
  const { OFFHEAP_SHADER_COMPILER: named, VULKAN_SDK, PATH = "" } = process.env;
  if (named === BUILT_IN) return undefined;
  if (named) {
    const path = Bun.which(named, { PATH });
    if (path) return path;
    throw new Error(`OFFHEAP_SHADER_COMPILER names ${named}, which is not a program.`);
  }
  const folders = [!BUNDLED && `${PACKAGE_ROOT}/build/vulkan-sdk/bin`, VULKAN_SDK && `${VULKAN_SDK}/bin`, PATH];
  const search = { PATH: folders.filter(Boolean).join(process.platform === "win32" ? ";" : ":") };
  return (
    installed("shaders")?.compiler ??
    PROGRAMS.values()
      .map((name) => Bun.which(name, search) ?? undefined)
      .find(Boolean)
  );
}

/** Returns the path of the compiler to use: a program, or a `.wasm` file. Throws if there is none. */
export function findCompiler(): string {
  return findProgram() ?? builtInCompiler();
}
