// The platforms that have a shim. Importing this file throws on any other, and on a Bun that is too old.

import { dlopen } from "bun:ffi";
import { IS_EXECUTABLE } from "./os/executable.ts";
import { LINUX_LIBC } from "./os/system.ts";

const OLDEST_BUN = "1.4.0";

export type Platform = `linux-${"x64" | "arm64"}${"" | "-musl"}` | `darwin-${"x64" | "arm64"}` | "win32-x64";

const HOST = `${process.platform}-${process.arch}`;

if (Bun.semver.order(process.versions.bun, OLDEST_BUN) < 0) {
  throw new Error(
    `offheap needs Bun ${OLDEST_BUN} or later, and this is ${process.versions.bun}. Run \`bun upgrade\`.`,
  );
}
if (!["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64"].includes(HOST)) {
  throw new Error(`offheap runs on Linux and macOS, on x64 and arm64, and on Windows on x64, and this is ${HOST}.`);
}

function hasGlibc(): boolean {
  try {
    dlopen(LINUX_LIBC, { gnu_get_libc_version: {} });
    return true;
  } catch {
    return false;
  }
}

/** Whether C's plain `char` is signed on a platform, by default this one. */
export function isCharSigned(platform: string = HOST): boolean {
  return !platform.startsWith("linux-arm64");
}

/** Returns the platform of this process. */
export function hostPlatform(): Platform {
  return (process.platform === "linux" && !hasGlibc() ? `${HOST}-musl` : HOST) as Platform;
}

/** Returns the name of the shim's file. */
export function shimName(platform: Platform): string {
  if (platform === "win32-x64") return "offheap.dll";
  return platform.startsWith("darwin") ? "liboffheap.dylib" : "liboffheap.so";
}

/** Throws unless this process runs on one of `platforms`, which are those that `offheap bind` could make `module` for. */
export function checkPlatform(module: string, platforms: readonly Platform[]): void {
  const host = hostPlatform();
  if (platforms.includes(host)) return;
  const remedy = IS_EXECUTABLE
    ? ""
    : ` Its top says why. Run the command there again with that platform's headers, or with --assume ${host}.`;
  throw new Error(`${module} is for ${platforms.join(", ")}, and this is ${host}.${remedy}`);
}
