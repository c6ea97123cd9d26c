// A shim's identity: offheap's version and a hash of what the shim was built from, as in "0.1.0+5f0c1e9a7b3d2c48".

import { exists, readFile } from "./files.ts";

const HASH_DIGITS = 16;

/** On Linux, a library's constants lie in this much of its start. */
const CONSTANTS_BYTES = 160 * 1024;

/** Returns the files under `root` that the shim is built from. */
export function shimSources(root: string): string[] {
  const sources = [...new Bun.Glob("**/*.{zig,c,h}").scanSync(`${root}/zig`)];
  return ["build.zig", "tools/setup/pins.ts", ...sources.map((file) => `zig/${file.replaceAll("\\", "/")}`).sort()];
}

/** Returns the identity of the shim that the sources under `root` build. */
export function sourceIdentity(root: string): string {
  const { version }: { version: string } = JSON.parse(readFile(`${root}/package.json`).toString());
  const hash = new Bun.CryptoHasher("sha256");
  for (const file of shimSources(root)) {
    hash.update(`\0${file}\0`).update(readFile(`${root}/${file}`));
  }
  return `${version}+${hash.digest("hex").slice(0, HASH_DIGITS)}`;
}

/** Whether the file at `path` is a shim with this identity. It is only read, so a stale one can still be replaced. */
export function hasIdentity(path: string, identity: string): boolean {
  return exists(path) && [CONSTANTS_BYTES, Infinity].some((size) => readFile(path, size).includes(identity));
}
