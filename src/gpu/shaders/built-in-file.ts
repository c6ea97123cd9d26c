// Where offheap's own glslang is: one WebAssembly file, which serves every platform.

import { BUNDLED, exists, hashOfFiles, PACKAGE_ROOT, readFile } from "../../native/files.ts";
import { buildOnFirstUse } from "../../native/locate.ts";
import { IS_EXECUTABLE } from "../../native/os/executable.ts";

const SOURCES = ["zig/glslang/compile.cpp", "zig/glslang/prelude.hpp", "tools/setup/glslang.ts", "tools/setup/pins.ts"];

/** Its place in the package, and that of the file with the hash of what it was built from. */
export const BUILT_IN_PLACES: { readonly module: string; readonly hash: string } = {
  module: `${PACKAGE_ROOT}/prebuilt/glslang.wasm`,
  hash: `${PACKAGE_ROOT}/prebuilt/glslang.hash`,
};

export function builtInHash(): string {
  return hashOfFiles(SOURCES);
}

/** Returns the path of the package's file, unless that is missing or stale. */
export function prebuiltCompiler(): string | undefined {
  const { module, hash } = BUILT_IN_PLACES;
  return exists(module) && exists(hash) && readFile(hash).toString() === builtInHash() ? module : undefined;
}

/** As in native/prebuilt.ts, the path is a literal so that the bundler embeds the file, and may be missing. */
function embedded(): string | undefined {
  try {
    return require("../../../prebuilt/glslang.wasm");
  } catch {
    return undefined;
  }
}

/** Returns its path. Outside a tarball, the first call blocks while it is built. */
export function builtInCompiler(): string {
  if (!BUNDLED) return prebuiltCompiler() ?? buildOnFirstUse("glslang");
  const path = embedded();
  if (path) return process.getBuiltinModule("node:path").resolve(import.meta.dir, path);
  const rebuild = IS_EXECUTABLE ? "" : ", or run `bunx offheap build --target PLATFORM` and then `bun build` again";
  throw new Error(`This program was built without a shader compiler. Put glslang or glslc on PATH${rebuild}.`);
}
