// Builds the Vulkan Memory Allocator for a platform, once for each state of its sources, into the cache.

import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { Platform } from "../../src/native/platform.ts";
import { vmaHash, vmaName, vmaPlaces } from "../../src/vma/files.ts";
import { downloadAndUnpack, type Release } from "./archive.ts";
import { install, withScratch } from "./cache.ts";
import { condaSource, entryName as prefixName } from "./conda.ts";
import { replaceFile } from "./files.ts";
import { PREFIXES, VMA_RELEASES } from "./parts/pins.ts";
import { ROOT } from "./paths.ts";
import { ZIG_TARGETS } from "./pins.ts";
import { runZigBuild } from "./shim.ts";
import { provideZig } from "./zig.ts";

/** Returns a prefix with include/vma and include/vulkan. */
export function provideVmaHeaders(cache: string, releases: typeof VMA_RELEASES = VMA_RELEASES): Promise<string> {
  const moveHeaders = (release: Release, target: string): Promise<void> =>
    withScratch(cache, async (scratch) => {
      await downloadAndUnpack(release, scratch);
      renameSync(join(scratch, "include"), target);
    });
  async function fill(folder: string): Promise<void> {
    await moveHeaders(releases.vulkan, join(folder, "include"));
    await moveHeaders(releases.allocator, join(folder, "include/vma"));
  }
  return install(cache, {
    name: prefixName(PREFIXES.vma),
    title: "the Vulkan Memory Allocator's source",
    sources: [condaSource(cache, PREFIXES.vma), { label: "its own release, and that of Vulkan's headers", fill }],
    remedy: "Check the network, and run this again. offheap's tarball has the library built.",
  });
}

function entryName(platform: Platform): string {
  return `vma-library-${platform}-${vmaHash()}`;
}

/** Returns the library's path if the cache has it. */
export function cachedVma(cache: string, platform: Platform): string | undefined {
  const path = join(cache, entryName(platform), vmaName(platform));
  return existsSync(path) ? path : undefined;
}

/** Returns the library's path. If the cache lacks it, this gets the toolchain and builds it. */
export async function provideVma(cache: string, platform: Platform): Promise<string> {
  const cached = cachedVma(cache, platform);
  if (cached) return cached;
  const [zig, headers] = [await provideZig(cache), join(await provideVmaHeaders(cache), "include")];
  const [name, title] = [vmaName(platform), `the Vulkan Memory Allocator for ${platform}`];

  async function fill(folder: string): Promise<void> {
    const command = [zig, "build", "--prefix", folder, `-Dvma=${headers}`, `-Dtarget=${ZIG_TARGETS[platform]}`];
    await runZigBuild(command, ROOT);
    renameSync(join(folder, name.endsWith(".dll") ? "bin" : "lib", name), join(folder, name));
  }

  const sources = [{ label: "its source", notice: `building ${title} (once, about a minute)`, fill }];
  const remedy = "Put that right, and run this again.";
  return join(await install(cache, { name: entryName(platform), title, sources, remedy }), name);
}

/** Copies the library at `path` into prebuilt/, where `offheap/vma`, the bundler and the tarball take it from. */
export function keepVma(platform: Platform, path: string): void {
  const { library, hash } = vmaPlaces(platform);
  replaceFile(library, readFileSync(path), 0o755);
  replaceFile(hash, vmaHash());
}
