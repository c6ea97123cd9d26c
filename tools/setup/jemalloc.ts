// Gets jemalloc's release source, which build.zig compiles.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { downloadSourcePackage } from "./apt.ts";
import { downloadAndUnpack, type Release, unpack } from "./archive.ts";
import { install, type Source, withScratch } from "./cache.ts";
import { JEMALLOC_RELEASE, JEMALLOC_VERSION } from "./pins.ts";
import { SetupError } from "./report.ts";

/** Returns the folder of the unpacked source. `etc` is where the system's apt configuration is read from. */
export function provideJemalloc(cache: string, release: Release = JEMALLOC_RELEASE, etc = "/etc"): Promise<string> {
  const given = process.env.OFFHEAP_JEMALLOC_TARBALL;
  // A tarball that the user named is the only source, so that a mistake in it is reported and not worked around.
  const sources: Source[] = given
    ? [{ label: "OFFHEAP_JEMALLOC_TARBALL", fill: (folder) => unpack(resolve(given), release.sha256, folder) }]
    : [
        { label: "Debian's source package", fill: (folder) => unpackFromApt(cache, release, etc, folder) },
        { label: "jemalloc's own release", fill: (folder) => downloadAndUnpack(release, folder) },
      ];
  return install(cache, {
    name: `jemalloc-${JEMALLOC_VERSION}`,
    title: `jemalloc ${JEMALLOC_VERSION}`,
    sources,
    remedy: `Download ${release.url} and set OFFHEAP_JEMALLOC_TARBALL to its path. Unpacking needs tar and bzip2.`,
  });
}

function unpackFromApt(cache: string, release: Release, etc: string, folder: string): Promise<void> {
  return withScratch(cache, async (scratch) => {
    await downloadSourcePackage("jemalloc", scratch, etc);
    const tarball = join(scratch, `jemalloc_${JEMALLOC_VERSION}.orig.tar.bz2`);
    if (!existsSync(tarball)) throw new SetupError("this distribution has another version");
    await unpack(tarball, release.sha256, folder);
  });
}
