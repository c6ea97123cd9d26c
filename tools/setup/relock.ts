// Rewrites conda-lock.json from the top-level pins: `bun tools/setup/relock.ts`, on x86-64 Linux.

import { join } from "node:path";
import { withScratch } from "./cache.ts";
import { type Closure, createPrefix, LOCKED_PLATFORM, PLATFORM, readClosure } from "./conda.ts";
import { replaceFile } from "./files.ts";
import { cacheDirectory } from "./paths.ts";
import { CONDA_PACKAGES } from "./pins.ts";
import { exitOnFailure, progress, SetupError } from "./report.ts";

await exitOnFailure(async () => {
  if (PLATFORM !== LOCKED_PLATFORM) throw new SetupError(`the lock is for ${LOCKED_PLATFORM}: run this there.`);
  const cache = cacheDirectory();
  const lock: Record<string, Closure> = {};
  for (const [name, specs] of Object.entries(CONDA_PACKAGES)) {
    progress(`resolving ${specs.join(" ")}`);
    lock[name] = await withScratch(cache, async (prefix) => {
      await createPrefix(cache, prefix, specs);
      return readClosure(prefix);
    });
  }
  replaceFile(join(import.meta.dir, "conda-lock.json"), `${JSON.stringify(lock, null, 2)}\n`);
});
