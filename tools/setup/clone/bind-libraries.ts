// Provides the C that only the tests of `offheap bind` use: macros, a single header, pkg-config's packages and OpenGL.

import { join } from "node:path";
import { install } from "../cache.ts";
import { provideConda } from "../conda.ts";
import { debianEntryName, libraryFolder, unpackPackages } from "./debian.ts";
import { PREFIXES } from "./pins.ts";

export interface BindLibraries {
  /** A prefix with Lua, libgit2, libpng, Pango, Cairo and bin/pkg-config. */
  prefix: string;
  /** The folder with stb/ and GL/. */
  include: string;
  /** The folder with OSMesa, which is OpenGL on the CPU, and with those of its libraries that the system lacks. */
  mesa: string;
}

/** conda-forge has no stb, and its Mesa has no OSMesa. */
const DEBIAN_PACKAGES = ["libstb-dev", "libgl-dev", "libosmesa6"];

export async function provideBindLibraries(cache: string, etc = "/etc"): Promise<BindLibraries> {
  const prefix = await provideConda(cache, PREFIXES.bindLibraries, "Lua, libgit2, Pango and Cairo");
  const root = await install(cache, {
    name: debianEntryName("debian-bind-libraries", DEBIAN_PACKAGES, etc),
    title: "stb and OSMesa",
    sources: [
      {
        label: "the distribution's packages",
        fill: (folder) => unpackPackages(cache, DEBIAN_PACKAGES, folder, { etc }),
      },
    ],
    remedy: `The tests need them. Check that apt can get ${DEBIAN_PACKAGES.join(", ")}, and run this again.`,
  });
  return { prefix, include: join(root, "usr/include"), mesa: libraryFolder(root, "libOSMesa.so.8*") };
}
