// Where the set-up puts things: the project's build/ folder and the per-user cache behind it.

import { join, resolve } from "node:path";
import { cacheDirectory } from "../../src/native/installed.ts";
import { hostPlatform, shimName } from "../../src/native/platform.ts";
import { sha256 } from "./files.ts";

export const ROOT: string = resolve(import.meta.dir, "../..");
export const BUILD: string = join(ROOT, "build");
export const SHIM: string = join(BUILD, shimName(hostPlatform()));
/** The Zig executable. Run it with {@link zigEnvironment}. */
export const ZIG: string = join(BUILD, "zig");
/** A prefix with include/vulkan, share/vulkan/registry/{vk,video}.xml and bin/glslang. */
export const VULKAN_SDK: string = join(BUILD, "vulkan-sdk");
/** A prefix with include/vma/vk_mem_alloc.h. */
export const VMA: string = join(BUILD, "vma");

export type Environment = Record<string, string | undefined>;

export { cacheDirectory };

/** The whole environment for running {@link ZIG} on the sources under `root`, with its caches inside ours. */
export function zigEnvironment(environment: Environment = process.env, root: string = ROOT): Environment {
  const caches = join(cacheDirectory(environment), "zig-cache");
  // In a shared one, Zig reuses the build runner of any clone with the same build.zig, whatever files that imports.
  const local = join(caches, `local-${sha256(root).slice(0, 16)}`);
  // Zig 0.15 cannot link against the SDK of Xcode 26.4 and later. When `xcrun` fails, it uses its own stubs.
  const sdk = process.platform === "darwin" && { DEVELOPER_DIR: "/dev/null" };
  return { ...environment, ...sdk, ZIG_GLOBAL_CACHE_DIR: join(caches, "global"), ZIG_LOCAL_CACHE_DIR: local };
}
