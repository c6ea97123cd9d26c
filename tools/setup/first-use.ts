// Run when a program finds no `shim`, `vma` or `glslang`. Prints the path of one, or with exit code 1 why there is none.

import { hostPlatform } from "../../src/native/platform.ts";
import { cachedGlslang, keepGlslang, provideGlslang } from "./glslang.ts";
import { cacheDirectory, ROOT } from "./paths.ts";
import { messageOf, SetupError } from "./report.ts";
import { cachedShim, keepShim, provideShim } from "./shim.ts";
import { cachedVma, keepVma, provideVma } from "./vma.ts";

const mayBuild = ["", "0"].includes(process.env.OFFHEAP_NO_BUILD ?? "");
const [cache, platform] = [cacheDirectory(), hostPlatform()];

function tryToKeep(keep: () => void): void {
  try {
    keep();
  } catch {
    // The package's folder may be read-only. Each start then comes here, and finds the library in the cache.
  }
}

async function findShim(): Promise<string> {
  const shim = mayBuild ? await provideShim(cache, ROOT, platform) : cachedShim(cache, ROOT, platform);
  if (!shim) throw new SetupError("it is not built. Run `bunx offheap build`.");
  tryToKeep(() => keepShim(ROOT, shim));
  return shim.path;
}

async function findVma(): Promise<string> {
  const path = mayBuild ? await provideVma(cache, platform) : cachedVma(cache, platform);
  if (!path) throw new SetupError("the Vulkan Memory Allocator is not built. Run `bunx offheap setup vma`.");
  tryToKeep(() => keepVma(platform, path));
  return path;
}

async function findGlslang(): Promise<string> {
  const path = mayBuild ? await provideGlslang(cache) : cachedGlslang(cache);
  if (!path)
    throw new SetupError("it is not built. Run `bunx offheap setup shaders`, or put glslang or glslc on PATH.");
  tryToKeep(() => keepGlslang(path));
  return path;
}

const FINDERS = { shim: findShim, vma: findVma, glslang: findGlslang };

try {
  process.stdout.write(await FINDERS[(process.argv[2] ?? "shim") as keyof typeof FINDERS]());
} catch (error) {
  process.stdout.write(messageOf(error).replaceAll("\n", " "));
  process.exitCode = 1;
}
