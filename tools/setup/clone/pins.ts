// The versions of what only a clone gets. None of it goes into the shim. docs/setup.md says how to move them.

import { condaPrefix, type Prefix } from "../conda.ts";
import { GLFW, PREFIXES as PART_PREFIXES, VULKAN_VERSION } from "../parts/pins.ts";
import { ZIG_PREFIX } from "../zig.ts";
import type { BunBuild } from "./bun.ts";

/** The version is that of package.json. */
export const WINDOWS_BUN: BunBuild = {
  system: "windows-x64",
  version: "1.5.0",
  sha256: "1c929d1a7adc30a92e5480a35b1f5efc73e2a123fa0d6c163e0c530a80032e21",
};

/** The version is the oldest that `engines` in package.json allows. */
export const OLDEST_BUN: BunBuild = {
  system: "linux-x64",
  version: "1.4.0",
  sha256: "1e812bd440362ae0a7f99f340a4d1202a1ed6c8e97553c820ffbb6445e576a65",
};

const prefix = (name: string, ...packages: string[]): Prefix => condaPrefix(import.meta.dir, name, packages);

export const PREFIXES = {
  testTools: prefix("test-tools", `vulkan-tools=${VULKAN_VERSION}.0`, GLFW),
  /** The header that `offheap/glfw` is generated from. */
  glfwHeaders: prefix("glfw-headers", "glfw=3.4"),
  /** The oldest GLFW that `offheap/glfw` is tested with. */
  oldGlfw: prefix("old-glfw", "glfw=3.3.10"),
  testLibraries: prefix("test-libraries", "libsqlite=3.54.1", "sdl3=3.4.18", "zlib=1.3.2", "zstd=1.5.7"),
  /** pkg-config needs the .pc files of all that Pango uses, which GLib, Expat and zlib keep in these packages. */
  bindLibraries: prefix(
    "bind-libraries",
    "lua=5.4.8",
    "libgit2=1.9.7",
    "libpng=1.6.59",
    "pango=1.58.2",
    "cairo=1.18.6",
    "pkg-config=0.29.2",
    "glib=2.90.0",
    "harfbuzz=14.6.0",
    "expat=2.8.5",
    "zlib=1.3.2",
    "xorg-xorgproto=2025.1",
  ),
} satisfies Record<string, Prefix>;

/** Every prefix that has a lock. */
export const ALL_PREFIXES: Prefix[] = [ZIG_PREFIX, ...Object.values(PART_PREFIXES), ...Object.values(PREFIXES)];
