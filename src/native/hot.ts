// `bun --hot` keeps `globalThis` and evaluates every module again, packages too. A second offheap would not know the
// first one's memory, classes or handles, so each module of src/ is evaluated once, and handed back after a reload.
// What is handed back is a snapshot of its exports, which is why no module has an `export let`.

import { BUNDLED } from "./files.ts";

const SOURCE_FOLDER = import.meta.dir.slice(0, -"native".length);

/** Whether this thread can be reloaded. A bundle is one module with the program, and nothing of it can be kept. */
export const IS_HOT: boolean = !BUNDLED && Bun.isMainThread && process.execArgv.includes("--hot");

const kept = new Set<string>();
let isScanDue = false;
/** An entry of `require.cache`, which a reload empties. */
const FIRST_RUN = "offheap:first-run";

/** Whether the program is being run again over this offheap. */
export function hasReloaded(): boolean {
  return IS_HOT && !(FIRST_RUN in require.cache);
}

function keep(build: Bun.PluginBuilder, path: string): void {
  const exports = require.cache[path]?.exports;
  kept.add(path);
  build.module(path, () => ({ loader: "object", exports }));
}

/** `require.cache` lists the modules that have been evaluated, whether they were imported or required. */
function scan(): void {
  isScanDue = false;
  const isNew = (path: string): boolean => path.startsWith(SOURCE_FOLDER) && !kept.has(path);
  Bun.plugin({
    name: "offheap kept modules",
    setup(build): void {
      for (const path of Object.keys(require.cache).filter(isNew)) keep(build, path);
    },
  });
}

/** Every entry point calls this, so that it and all that it imports are kept. Without `--hot` it does nothing. */
export function keepAcrossReloads(): void {
  if (!IS_HOT || isScanDue) return;
  isScanDue = true;
  // Not a timer: after an uncaught error, Bun runs none until the next reload.
  queueMicrotask(scan);
}

if (IS_HOT) {
  require.cache[FIRST_RUN] = {} as NodeJS.Module;
  Bun.plugin({
    name: "offheap lazy modules",
    setup(build): void {
      // This only listens. A `require` has finished by the time of the scan.
      build.onResolve({ filter: /\.ts$/ }, ({ importer }) => {
        if (importer.startsWith(SOURCE_FOLDER)) keepAcrossReloads();
        return undefined;
      });
    },
  });
}
