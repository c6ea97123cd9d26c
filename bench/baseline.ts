// Compiles baseline.c and binds its functions.

import { dlopen, suffix } from "bun:ffi";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { BUILD, VULKAN_SDK, ZIG, zigEnvironment } from "../tools/setup/paths.ts";

const SOURCE = join(import.meta.dir, "baseline.c");

function build(): string {
  const library = join(BUILD, `baseline-${Bun.hash(readFileSync(SOURCE)).toString(16)}.${suffix}`);
  if (existsSync(library)) return library;
  const staged = `${library}.${process.pid}`;
  // The generic processor is the target that `cc -O2` and the shim have. Zig's default is this machine's.
  const flags = ["-O2", "-mcpu=baseline", "-shared", "-fPIC", "-idirafter", join(VULKAN_SDK, "include")];
  const run = Bun.spawnSync([ZIG, "cc", ...flags, SOURCE, "-o", staged], { env: zigEnvironment() });
  if (!run.success) throw new Error(`baseline.c does not compile:\n${run.stderr}`);
  renameSync(staged, library);
  return library;
}

export const c = dlopen(build(), {
  frame_int: { args: ["u32"] },
  frame_floats: { args: ["u32"] },
  pool_info: { args: ["u32"] },
  allocate_free: { args: ["u32", "ptr", "ptr"] },
  put_get: { args: ["u32", "ptr"], returns: "u32" },
  encode: { args: ["u32", "ptr", "u32"] },
  decode: { args: ["u32", "ptr"] },
  copy: { args: ["u32", "ptr", "ptr", "u32"] },
  requirements: { args: ["u32", "ptr", "ptr", "u64"], returns: "u32" },
  viewports: { args: ["u32", "ptr", "ptr"] },
  draws: { args: ["u32", "ptr", "ptr", "ptr", "ptr", "u64", "ptr"] },
}).symbols;
