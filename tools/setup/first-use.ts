// Run by the loader when it finds no shim. Prints the path of one, or with exit code 1 why there is none.

import { hostPlatform } from "../../src/native/platform.ts";
import { cacheDirectory, ROOT } from "./paths.ts";
import { messageOf, SetupError } from "./report.ts";
import { type BuiltShim, cachedShim, keepShim, provideShim } from "./shim.ts";

async function find(): Promise<BuiltShim> {
  const [cache, platform] = [cacheDirectory(), hostPlatform()];
  if (["", "0"].includes(process.env.OFFHEAP_NO_BUILD ?? "")) return provideShim(cache, ROOT, platform);
  const cached = cachedShim(cache, ROOT, platform);
  if (!cached) throw new SetupError("it is not built. Run `bunx offheap build`.");
  return cached;
}

function tryToKeep(shim: BuiltShim): void {
  try {
    keepShim(ROOT, shim);
  } catch {
    // The package's folder may be read-only. Each start then comes here, and finds the shim in the cache.
  }
}

try {
  const shim = await find();
  tryToKeep(shim);
  process.stdout.write(shim.path);
} catch (error) {
  process.stdout.write(messageOf(error).replaceAll("\n", " "));
  process.exitCode = 1;
}
