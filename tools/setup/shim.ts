// Builds the shim for a platform, once for each state of its sources, into the cache.

import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { sourceIdentity } from "../../src/native/identity.ts";
import { prebuiltPath } from "../../src/native/locate.ts";
import { type Platform, shimName } from "../../src/native/platform.ts";
import { install } from "./cache.ts";
import { runOnStderr } from "./command.ts";
import { replaceFile } from "./files.ts";
import { zigEnvironment } from "./paths.ts";
import { JEMALLOC_RELEASE, LIBFFI_RELEASE, ZIG_TARGETS } from "./pins.ts";
import { SetupError } from "./report.ts";
import { provideSource } from "./sources.ts";
import { provideZig } from "./zig.ts";

export interface BuiltShim {
  path: string;
  platform: Platform;
  identity: string;
}

/** Returns the options of `zig build` that decide how the C libraries are compiled, and gets their sources. */
export async function zigOptions(cache: string, platform: Platform): Promise<string[]> {
  const [jemalloc, libffi] = [await provideSource(cache, JEMALLOC_RELEASE), await provideSource(cache, LIBFFI_RELEASE)];
  return [`-Djemalloc=${jemalloc}`, `-Dlibffi=${libffi}`, `-Dtarget=${ZIG_TARGETS[platform]}`];
}

function entryName(identity: string, platform: Platform): string {
  return `shim-${platform}-${identity}`;
}

/** Returns the shim of the sources under `root` if the cache has it. */
export function cachedShim(cache: string, root: string, platform: Platform): BuiltShim | undefined {
  const identity = sourceIdentity(root);
  const path = join(cache, entryName(identity, platform), shimName(platform));
  return existsSync(path) ? { path, platform, identity } : undefined;
}

/** Of several builds at once, one may find Zig's build runner still open for writing in another, so it tries twice. */
export async function runZigBuild(command: string[], root: string): Promise<void> {
  const fails = async (): Promise<boolean> =>
    (await runOnStderr(command, { cwd: root, env: zigEnvironment(process.env, root) })) !== 0;
  if ((await fails()) && (await fails())) throw new SetupError("Zig failed, as it reports above");
}

/** Returns the shim of the sources under `root`. If the cache lacks it, this gets the toolchain and builds it. */
export async function provideShim(cache: string, root: string, platform: Platform): Promise<BuiltShim> {
  const cached = cachedShim(cache, root, platform);
  if (cached) return cached;
  const [zig, options] = [await provideZig(cache), await zigOptions(cache, platform)];
  const identity = sourceIdentity(root);
  const name = shimName(platform);

  async function fill(folder: string): Promise<void> {
    const command = [zig, "build", "--prefix", folder, `-Didentity=${identity}`, ...options];
    await runZigBuild(command, root);
    // The result would stay in the cache under the name of sources that it was not built from.
    if (sourceIdentity(root) !== identity) throw new SetupError("they changed during the build");
    renameSync(join(folder, name.endsWith(".dll") ? "bin" : "lib", name), join(folder, name));
  }

  const folder = await install(cache, {
    name: entryName(identity, platform),
    title: `the native library for ${platform}`,
    sources: [
      { label: "its sources", notice: `building the native library for ${platform} (once, about a minute)`, fill },
    ],
    remedy: "Put that right, and run this again.",
  });
  return { path: join(folder, name), platform, identity };
}

/** Copies a shim into prebuilt/ under `root`, where the loader, the bundler and the tarball take it from. */
export function keepShim(root: string, { path, platform, identity }: BuiltShim): void {
  replaceFile(prebuiltPath(root, platform), readFileSync(path), 0o755);
  const hash = identity.slice(identity.lastIndexOf("+") + 1);
  replaceFile(join(root, "prebuilt/sources.json"), `${JSON.stringify({ hash })}\n`);
}
