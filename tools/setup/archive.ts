// Downloads, verifies and unpacks release tarballs.

import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { capture } from "./command.ts";
import { sha256 } from "./files.ts";
import { SetupError } from "./report.ts";

export interface Release {
  url: string;
  sha256: string;
}

/** Unpacks the one top-level folder of `tarball` as `folder`, unless its checksum differs from `expected`. */
export async function unpack(tarball: string, expected: string, folder: string): Promise<void> {
  const actual = sha256(readFileSync(tarball));
  if (actual !== expected) throw new SetupError(`${basename(tarball)} has sha256 ${actual}, not ${expected}`);
  await capture(["tar", "-xf", tarball, "-C", folder, "--strip-components=1", "--no-same-owner"]);
}

/** Downloads `release` and unpacks it as {@link unpack} does. */
export async function downloadAndUnpack(release: Release, folder: string): Promise<void> {
  const response = await fetch(release.url);
  if (!response.ok) throw new SetupError(`HTTP ${response.status} from ${release.url}`);
  const tarball = join(folder, basename(release.url));
  await Bun.write(tarball, await response.bytes());
  await unpack(tarball, release.sha256, folder);
  rmSync(tarball);
}
