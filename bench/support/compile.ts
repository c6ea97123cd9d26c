// Compiles the benchmark's C.

import { suffix } from "bun:ffi";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { BUILD, VULKAN_SDK, ZIG, zigEnvironment } from "../../tools/setup/paths.ts";

// The generic processor is the target that `cc -O2` and the shim have. Zig's default is this machine's.
const FLAGS = ["-O2", "-mcpu=baseline", "-idirafter", join(VULKAN_SDK, "include")];

/** Returns the path of what one C file makes, which is kept until the file changes. */
function build(source: string, extension: string, flags: readonly string[]): string {
  const version = Bun.hash(`${readFileSync(source)}${flags}`).toString(16);
  const made = join(BUILD, `${basename(source, ".c")}-${version}${extension}`);
  if (existsSync(made)) return made;
  const staged = `${made}.${process.pid}`;
  const run = Bun.spawnSync([ZIG, "cc", ...FLAGS, source, "-o", staged, ...flags], { env: zigEnvironment() });
  if (!run.success) throw new Error(`${source} does not compile:\n${run.stderr}`);
  renameSync(staged, made);
  return made;
}

export function compile(source: string, flags: readonly string[] = []): string {
  return build(source, `.${suffix}`, ["-shared", "-fPIC", ...flags]);
}

export function compileProgram(source: string): string {
  return build(source, "", []);
}
