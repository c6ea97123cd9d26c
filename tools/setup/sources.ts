// Gets the source of the libraries that offheap compiles.

import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { downloadSourcePackage } from "./apt.ts";
import { downloadAndUnpack, type Release, unpack } from "./archive.ts";
import { install, type Source, withScratch } from "./cache.ts";
import { SetupError } from "./report.ts";

/** A tarball that its project publishes, and that Debian carries in the source package of the same name. */
export interface SourceRelease extends Release {
  name: string;
  version: string;
  /** The Debian release that has this version, for a system whose own has another. */
  debianSuite?: string;
  /** That of Debian's tarball, if Debian packed the same files anew. */
  debianSha256?: string;
}

/** Returns the folder of the unpacked source. `etc` is where the system's apt configuration is read from. */
export function provideSource(cache: string, release: SourceRelease, etc = "/etc"): Promise<string> {
  const { name, version, url, sha256 } = release;
  const variable = `OFFHEAP_${name.toUpperCase()}_TARBALL`;
  const given = process.env[variable];
  // A tarball that the user named is the only source, so that a mistake in it is reported and not worked around.
  const sources: Source[] = given
    ? [{ label: variable, fill: (folder) => unpack(resolve(given), sha256, folder) }]
    : [
        { label: "Debian's source package", fill: (folder) => unpackFromApt(cache, release, etc, folder) },
        { label: `${name}'s own release`, fill: (folder) => downloadAndUnpack(release, folder) },
      ];
  return install(cache, {
    name: `${name}-${version}`,
    title: `${name} ${version}`,
    sources,
    remedy: `Download ${url} and set ${variable} to its path. Unpacking needs tar, gzip and bzip2.`,
  });
}

function unpackFromApt(cache: string, release: SourceRelease, etc: string, folder: string): Promise<void> {
  return withScratch(cache, async (scratch) => {
    await downloadSourcePackage(release.name, scratch, { etc, suite: release.debianSuite });
    const tarball = readdirSync(scratch).find((file) => /\.orig\.tar\.\w+$/.test(file));
    if (!tarball?.startsWith(`${release.name}_${release.version}.orig`))
      throw new SetupError("this distribution has another version");
    await unpack(join(scratch, tarball), release.debianSha256 ?? release.sha256, folder);
  });
}
