// The package's own files, reached without importing node:fs, which would add milliseconds to every start.

import { SYSTEM } from "./os/system.ts";

/** Where the files inside a compiled executable are. */
export const EMBEDDED = /^(\/\$bunfs|B:[\\/]~BUN)[\\/]/;

/** With `--bytecode`, the bundler writes out the path that this file had when the program was built. */
const isPathFrozen = (): boolean => !String(() => import.meta.path).includes("import.meta");

/** Whether `bun build` has merged this file into a program. The package's folder is then out of reach. */
export const BUNDLED: boolean =
  !/[/\\]src[/\\]native[/\\]files\.ts$/.test(import.meta.path) || (EMBEDDED.test(Bun.main) && isPathFrozen());

/** The folder with offheap's package.json. It means nothing in a bundle. */
export const PACKAGE_ROOT: string = import.meta.dir.slice(0, -"/src/native".length);

/** Whether there is a file at `path` that is not empty. */
export function exists(path: string): boolean {
  return Bun.file(path).size > 0;
}

/** Returns a file's bytes. It may stop after `sizeMax`. */
export function readFile(path: string, sizeMax = Infinity): Buffer {
  const size = Math.min(Bun.file(path).size, sizeMax);
  const bytes = size > 0 && size < Infinity ? Buffer.allocUnsafe(size) : undefined;
  // Whatever C cannot read, Bun reads or explains.
  return bytes && SYSTEM.readInto?.(path, bytes) ? bytes : process.getBuiltinModule("node:fs").readFileSync(path);
}

/** Returns a short hash of some of the package's files. It tells whether what was built from them is stale. */
export function hashOfFiles(files: readonly string[]): string {
  const hash = new Bun.CryptoHasher("sha256");
  for (const file of files) hash.update(readFile(`${PACKAGE_ROOT}/${file}`));
  return hash.digest("hex").slice(0, 16);
}
