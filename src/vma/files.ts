// Where VMA's library is kept in the package, and the hash that tells whether it was built from these sources.

import { exists, hashOfFiles, PACKAGE_ROOT, readFile } from "../native/files.ts";
import { type Platform, shimName } from "../native/platform.ts";

const SOURCES = ["zig/vma/build.zig", "zig/vma/vma.cpp", "tools/setup/parts/locks/vma.json", "tools/setup/pins.ts"];

export function vmaHash(): string {
  return hashOfFiles(SOURCES);
}

export function vmaName(platform: Platform): string {
  return shimName(platform).replace("offheap", "offheap-vma");
}

/** The library's place in the package, and that of the file with its hash. */
export function vmaPlaces(platform: Platform): { library: string; hash: string } {
  const folder = `${PACKAGE_ROOT}/prebuilt/${platform}`;
  return { library: `${folder}/${vmaName(platform)}`, hash: `${folder}/vma.hash` };
}

/** Returns the path of the package's library, unless that is missing or stale. */
export function prebuiltVma(platform: Platform): string | undefined {
  const { library, hash } = vmaPlaces(platform);
  return exists(library) && exists(hash) && readFile(hash).toString() === vmaHash() ? library : undefined;
}
