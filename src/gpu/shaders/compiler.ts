// Finds glslang or shaderc's glslc.

import { BUNDLED, PACKAGE_ROOT } from "../../native/files.ts";
import { installed } from "../../native/installed.ts";

export interface Shader {
  /** The file's path, or a stand-in for messages. */
  readonly name: string;
  readonly text: string;
  readonly extension: string;
  readonly target: string;
  /** The `-D` and `-g` options, which both compilers take. */
  readonly flags: readonly string[];
  /** Those that `#include` searches. */
  readonly folders: readonly string[];
  /** The text of each file that it may include, or null where there is no such file. */
  readonly includes: ReadonlyMap<string, string | null>;
}

const PROGRAMS = ["glslang", "glslangValidator", "glslc"];

/** Returns the path of the compiler to use. Throws if there is none. */
export function findCompiler(): string {
  const { OFFHEAP_SHADER_COMPILER: named, VULKAN_SDK, PATH = "" } = process.env;
  if (named) {
    const path = Bun.which(named, { PATH });
    if (path) return path;
    throw new Error(`OFFHEAP_SHADER_COMPILER names ${named}, which is not a program.`);
  }
  const folders = [!BUNDLED && `${PACKAGE_ROOT}/build/vulkan-sdk/bin`, VULKAN_SDK && `${VULKAN_SDK}/bin`, PATH];
  const search = { PATH: folders.filter(Boolean).join(process.platform === "win32" ? ";" : ":") };
  const path =
    installed("shaders")?.compiler ??
    PROGRAMS.values()
      .map((name) => Bun.which(name, search))
      .find(Boolean);
  if (path) return path;
  throw new Error("There is no shader compiler. Run `bunx offheap setup shaders`, or put glslang or glslc on PATH.");
}
