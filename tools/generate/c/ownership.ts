// Decides which of the included headers belong to the library that is being bound.

import { basename, dirname } from "node:path";
import { type Clang, MAIN_FILE } from "./clang.ts";
import { isInside } from "./toolchain.ts";
import type { Include } from "./unit.ts";

/** Where libc keeps what its public headers declare. */
const LIBC_PARTS = /^(bits|asm|asm-generic|linux|sys\/_types|_types)\/|^_/;

function belongsTo({ toolchain, platform }: Clang, named: string, { from, file, name, quoted }: Include): boolean {
  if (toolchain.owns(file)) {
    return toolchain.owns(from) && (quoted || LIBC_PARTS.test(name) || basename(file) === basename(from));
  }
  const folder = dirname(named);
  if (quoted && isInside(dirname(from), file)) return true;
  if (!toolchain.systemFolders(platform).includes(folder)) return isInside(folder, file);
  // Every library's headers lie here, so only names tell them apart: lzma.h has lzma/, and z3.h has z3_api.h.
  return name.startsWith(basename(named, ".h"));
}

/** Returns the named headers, and those that they include from the same library. */
export function libraryHeaders(clang: Clang, includes: readonly Include[]): Set<string> {
  const named = includes.filter(({ from }) => from === MAIN_FILE).map(({ file }) => file);
  const byIncluder = Map.groupBy(includes, ({ from }) => from);
  const files = new Set(named);
  for (const file of files) {
    for (const include of byIncluder.get(file) ?? []) {
      if (named.some((header) => belongsTo(clang, header, include))) files.add(include.file);
    }
  }
  return files;
}
