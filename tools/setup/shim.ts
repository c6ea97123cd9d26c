// Builds the shim library, and knows when the built one no longer matches its sources.

import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { withScratch } from "./cache.ts";
import { runOnStderr } from "./command.ts";
import { replaceFile, sha256 } from "./files.ts";
import { zigEnvironment } from "./paths.ts";
import { JEMALLOC_RELEASE, ZIG_VERSION } from "./pins.ts";
import { progress, SetupError } from "./report.ts";

export interface Toolchain {
  zig: string;
  /** The folder of jemalloc's source. */
  jemalloc: string;
}

/** Whether `shim` is what the sources under `root` build. */
export function shimIsCurrent(root: string, shim: string): boolean {
  if (!existsSync(shim) || !existsSync(stampPath(shim))) return false;
  return readFileSync(stampPath(shim), "utf8") === stamp(hashSources(root), readFileSync(shim));
}

/** Builds the sources under `root` and replaces `shim` atomically. A failed build leaves it as it was. */
export async function buildShim(cache: string, root: string, shim: string, toolchain: Toolchain): Promise<void> {
  progress("building the shim (about a minute the first time)");
  // Hashed first, so that an edit made during the build leaves the result stale.
  const sources = hashSources(root);
  await withScratch(cache, async (prefix) => {
    const command = [toolchain.zig, "build", `-Djemalloc=${toolchain.jemalloc}`, "--prefix", prefix];
    if ((await runOnStderr(command, { cwd: root, env: zigEnvironment() })) !== 0) {
      throw new SetupError("the shim did not build. Fix what Zig reports above, and run this again.");
    }
    const library = readFileSync(join(prefix, "lib", basename(shim)));
    replaceFile(shim, library, 0o755);
    replaceFile(stampPath(shim), stamp(sources, library));
  });
}

function hashSources(root: string): string {
  const files = ["build.zig", ...new Bun.Glob("zig/**").scanSync(root)].sort();
  const hashes = files.map((file) => [file, sha256(readFileSync(join(root, file)))]);
  return sha256(JSON.stringify([ZIG_VERSION, JEMALLOC_RELEASE.sha256, process.arch, hashes]));
}

/** The library and its stamp cannot be replaced in one step, so the stamp says which library it is about. */
function stamp(sources: string, library: Uint8Array): string {
  return `sources ${sources}\nlibrary ${sha256(library)}\n`;
}

function stampPath(shim: string): string {
  return `${shim}.stamp`;
}
