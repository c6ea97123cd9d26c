// Provides Weston, a Wayland compositor that can run with no screen.

import { join } from "node:path";
import { install } from "../cache.ts";
import { debianEntryName, findUnpacked, isLeftOut, libraryFolder, unpackPackages } from "./debian.ts";

const PACKAGES = ["weston"];

export interface Weston {
  /** Runs it from the cache. Arguments may be added. */
  command: string[];
  /** The program that draws its desktop, without which it quits. */
  shell: string;
}

/** Gives nothing on another system than Debian, since only Debian's lavapipe can draw on it. */
export async function provideWeston(cache: string, etc = "/etc"): Promise<Weston | undefined> {
  if (isLeftOut("Wayland", etc)) return undefined;
  const root = await install(cache, {
    name: debianEntryName("weston", PACKAGES, etc),
    title: "Weston",
    sources: [{ label: "Debian's archive", fill: (folder) => unpackPackages(cache, PACKAGES, folder, { etc }) }],
    remedy: "The tests on Wayland need it. Check that apt can reach the archive, and run this again.",
  });
  const libraries = libraryFolder(root, "weston/desktop-shell.so");
  // Each module's folder is compiled in, unless this variable names the file.
  const modules = ["headless-backend.so", "desktop-shell.so"].map(
    (name) => `${name}=${findUnpacked(root, `usr/lib/*/*/${name}`)}`,
  );
  const variables = [`LD_LIBRARY_PATH=${libraries}:${join(libraries, "..")}`, `WESTON_MODULE_MAP=${modules.join(";")}`];
  return {
    command: ["env", ...variables, join(root, "usr/bin/weston")],
    shell: findUnpacked(root, "usr/**/weston-desktop-shell"),
  };
}
