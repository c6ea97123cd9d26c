// The text of the module that stands for an imported shader, and what makes `bun --hot` see the shader change.

import { cacheDirectory } from "../../native/installed.ts";
import { compile, prepare } from "./compile.ts";

const WATCHERS: unique symbol = Symbol.for("offheap.shaderWatchers");

/** `bun --hot` evaluates this module again, and keeps `globalThis`. */
const kept = globalThis as { [WATCHERS]?: Map<string, Disposable> };

/**
 * Bun does not watch a file that a plugin loads, and loses a text file that an editor saves by renaming. So this
 * watches the folders of `files`, and on a change rewrites a stamp. Returns the statement that imports the stamp.
 */
function watch(shader: string, files: readonly string[]): string {
  const { SETTLE_MS, watchFiles }: typeof import("./watch.ts") = require("./watch.ts");
  const fs = process.getBuiltinModule("node:fs");
  const folder = `${cacheDirectory()}/spir-v`;
  const stamp = `${folder}/changed-${Bun.hash(Bun.main).toString(16)}.txt`;
  fs.mkdirSync(folder, { recursive: true });
  if (!fs.existsSync(stamp)) fs.writeFileSync(stamp, "0");
  let quietUntil = 0;
  const watcher = watchFiles(files, () => {
    if (performance.now() < quietUntil) return;
    // Not a timer: after an uncaught error, `bun --hot` runs none until the next reload.
    Bun.sleepSync(SETTLE_MS);
    fs.writeFileSync(stamp, `${Date.now()}`, { flag: "r+" });
    quietUntil = performance.now() + SETTLE_MS;
  });
  kept[WATCHERS] ??= new Map();
  kept[WATCHERS].get(shader)?.[Symbol.dispose]();
  kept[WATCHERS].set(shader, watcher);
  return `import ${JSON.stringify(stamp)} with { type: "text" };\n`;
}

/** Throws if the shader does not compile. A module that `reloads` throws when it runs, so that it is still watched. */
export function shaderModule(path: string, { reloads, debug }: { reloads: boolean; debug: boolean }): string {
  const shader = prepare(Bun.pathToFileURL(path), { debug });
  const stamp = reloads ? watch(path, [path, ...shader.includes.keys()]) : "";
  try {
    return `${stamp}export default new Uint32Array([${compile(shader)}]);`;
  } catch (error) {
    if (!reloads) throw error;
    return `${stamp}throw new SyntaxError(${JSON.stringify((error as Error).message)});\nexport default null;`;
  }
}
