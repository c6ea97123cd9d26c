// Unpacks the distribution's binary packages into a folder, to run them from there without installing them.

import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Archive, osRelease, withPrivateApt } from "../apt.ts";
import { withScratch } from "../cache.ts";
import { capture } from "../command.ts";
import { PLATFORM } from "../conda.ts";
import { sha256 } from "../files.ts";
import { progress, SetupError } from "../report.ts";

/** Whether the system is Debian itself. `etc` holds os-release and apt/. */
export function isDebian(etc: string): boolean {
  return /^ID=["']?debian\b/m.test(osRelease(etc));
}

/** Whether the tests must do without `what`, which only Debian has. That is a notice, and in CI an error. */
export function isLeftOut(what: string, etc: string): boolean {
  if (isDebian(etc)) return false;
  if (process.env.CI === "true") throw new SetupError(`CI must run on Debian, to test with ${what}.`);
  progress(`this system is not Debian, so the tests leave out ${what}`);
  return true;
}

/** A cache entry name that changes with the packages and with the system's release. */
export function debianEntryName(name: string, packages: string[], etc: string): string {
  return `${name}-${PLATFORM}-${sha256(JSON.stringify([packages, osRelease(etc)])).slice(0, 8)}`;
}

/** Puts the .deb files of `names` into `folder`, with those of the dependencies that are not installed. */
function downloadPackages(names: string[], folder: string, archive: Archive): Promise<void> {
  return withPrivateApt("deb", folder, archive, async (apt) => {
    const plan = await apt("install", "--simulate", "--no-install-recommends", ...names);
    const lacking = plan.match(/(?<=^Inst )\S+/gm) ?? [];
    // apt checks each file against the checksum in the archive's signed index.
    await apt("download", ...new Set([...names, ...lacking]));
  });
}

/** Unpacks `packages`, and those of their dependencies that the system lacks, into `root`. */
export function unpackPackages(cache: string, packages: string[], root: string, archive: Archive): Promise<void> {
  return withScratch(cache, async (scratch) => {
    await downloadPackages(packages, scratch, archive);
    for (const file of readdirSync(scratch)) {
      if (file.endsWith(".deb")) await capture(["dpkg", "-x", join(scratch, file), root]);
    }
  });
}

/** The path of a file under `root` that matches the glob `pattern`. */
export function findUnpacked(root: string, pattern: string): string {
  const [path] = new Bun.Glob(pattern).scanSync({ cwd: root, absolute: true });
  if (!path) throw new SetupError(`${root} has no ${pattern}`);
  return path;
}

/** The folder that holds `library`, which is named after the architecture, as in usr/lib/x86_64-linux-gnu. */
export function libraryFolder(root: string, library: string): string {
  return dirname(findUnpacked(root, `usr/lib/*/${library}`));
}
