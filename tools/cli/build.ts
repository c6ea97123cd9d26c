// `offheap build`: puts the shim of this machine, or the native libraries of another platform, into the package.

import { hasIdentity, sourceIdentity } from "../../src/native/identity.ts";
import { prebuiltPath } from "../../src/native/locate.ts";
import { hostPlatform, type Platform } from "../../src/native/platform.ts";
import load from "../../start/load.cjs";
import { PARTS, provideBuiltInCompiler } from "../setup/parts/index.ts";
import { cacheDirectory, ROOT } from "../setup/paths.ts";
import { ZIG_TARGETS } from "../setup/pins.ts";
import { exitOnFailure } from "../setup/report.ts";
import { keepShim, provideShim } from "../setup/shim.ts";

const PLATFORMS = Object.keys(ZIG_TARGETS);
const USAGE = "Usage: offheap build [--target PLATFORM]";
const HELP = `${USAGE}
Builds the native library for this machine, unless the package has it, and prints its path. It gets Zig and jemalloc's
source into the cache (OFFHEAP_CACHE_DIR), and leaves the library in the package, where \`bun build --compile\` finds it.
It also makes the bundles that programs start from, which the first run would otherwise do.

  --target PLATFORM  Build it, the Vulkan Memory Allocator and the shader compiler, for an executable that runs on
                     ${PLATFORMS.join(", ")}.`;

function targetOf(args: string[]): Platform | undefined {
  const [option, target, ...others] = args.flatMap((arg) => arg.split(/(?<=^--target)=/));
  if (option === undefined) return undefined;
  const unknown = option === "--target" ? others[0] : option;
  if (unknown !== undefined) throw new Error(`Unknown argument "${unknown}". ${USAGE}`);
  if (target !== undefined && PLATFORMS.includes(target)) return target as Platform;
  throw new Error(`Unknown target "${target ?? ""}". The targets are ${PLATFORMS.join(", ")}.`);
}

export async function build(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);
  const target = targetOf(args);
  await exitOnFailure(async () => {
    const [cache, platform] = [cacheDirectory(), target ?? hostPlatform()];
    const path = prebuiltPath(ROOT, platform);
    if (!hasIdentity(path, sourceIdentity(ROOT))) keepShim(ROOT, await provideShim(cache, ROOT, platform));
    if (target) {
      await PARTS.vma(cache, target);
      await provideBuiltInCompiler(cache);
    }
    for (const part of ["core", "tools", "graphics"]) load.open(part);
    console.log(path);
  });
}
