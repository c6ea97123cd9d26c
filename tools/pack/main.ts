// Makes what the tarball has and the repository lacks: prebuilt/, with the native libraries, the shader compiler and their
// notices, and types/.
// `npm pack` and `bun pm pack` run this. OFFHEAP_PACK_PLATFORMS, a list with commas, narrows it to some platforms.

import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Platform } from "../../src/native/platform.ts";
import { runOnStderr } from "../setup/command.ts";
import { keepGlslang, provideGlslang } from "../setup/glslang.ts";
import { cacheDirectory, ROOT } from "../setup/paths.ts";
import { ZIG_TARGETS } from "../setup/pins.ts";
import { exitOnFailure, SetupError } from "../setup/report.ts";
import { keepShim, provideShim } from "../setup/shim.ts";
import { keepVma, provideVma } from "../setup/vma.ts";
import { writeNotices } from "./notices.ts";

function chosenPlatforms(): Platform[] {
  const all = Object.keys(ZIG_TARGETS);
  const chosen = process.env.OFFHEAP_PACK_PLATFORMS ? process.env.OFFHEAP_PACK_PLATFORMS.split(",") : all;
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown === undefined) return chosen as Platform[];
  throw new SetupError(`OFFHEAP_PACK_PLATFORMS has "${unknown}". The platforms are ${all.join(", ")}.`);
}

/** With declarations, a user's compiler options never apply to offheap's source. */
async function writeDeclarations(): Promise<void> {
  const tsc = [process.execPath, join(ROOT, "node_modules/.bin/tsc"), "--project", import.meta.dir];
  if ((await runOnStderr(tsc)) !== 0) throw new SetupError("the type declarations did not compile.");
}

await exitOnFailure(async () => {
  const cache = cacheDirectory();
  const platforms = chosenPlatforms();
  for (const folder of ["prebuilt", "types"]) rmSync(join(ROOT, folder), { recursive: true, force: true });
  for (const platform of platforms) {
    keepShim(ROOT, await provideShim(cache, ROOT, platform));
    keepVma(platform, await provideVma(cache, platform));
  }
  keepGlslang(await provideGlslang(cache));
  await writeNotices(cache, join(ROOT, "prebuilt"));
  await writeDeclarations();
});
