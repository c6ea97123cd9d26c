// Decides which shim this copy of offheap needs and where it is, and has it built if it is nowhere.

import { BUNDLED, exists, PACKAGE_ROOT } from "./files.ts";
import { hasIdentity, sourceIdentity } from "./identity.ts";
import { hostPlatform, type Platform, shimName } from "./platform.ts";
import { embeddedShim, prebuiltIdentity } from "./prebuilt.ts";

export const BUILD_REMEDY: string = `Run \`bunx offheap build\`${BUNDLED ? ", then `bun build` again" : ""}.`;

export const NO_BUILD_ON_WINDOWS: string =
  "offheap's native libraries for Windows are missing, and cannot be built on Windows. " +
  "Install the tarball that `npm pack` makes in a clone on Linux, macOS or WSL.";

/** The sources of a tarball do not change, so they need no hashing. Only a repository has tools/pack. */
function packedIdentity(): string | undefined {
  return BUNDLED || !exists(`${PACKAGE_ROOT}/tools/pack/main.ts`) ? prebuiltIdentity() : undefined;
}

function notEmbedded(): never {
  const platform = hostPlatform();
  throw new Error(
    `This program was built without offheap's native library for ${platform}. Run \`bunx offheap build --target ${platform}\`, then \`bun build\` again.`,
  );
}

/** start/build.ts defines it in a bundle, which it replaces when one of the shim's sources changes. */
declare const SOURCE_IDENTITY: string | undefined;

/** Returns the identity that a shim must have to be used. */
export function expectedIdentity(): string {
  if (BUNDLED) return packedIdentity() ?? notEmbedded();
  return packedIdentity() ?? (typeof SOURCE_IDENTITY === "string" ? SOURCE_IDENTITY : sourceIdentity(PACKAGE_ROOT));
}

/** Returns where the package under `root` keeps the shim for `platform`. */
export function prebuiltPath(root: string, platform: Platform): string {
  return `${root}/prebuilt/${platform}/${shimName(platform)}`;
}

/** Returns the path of the shim. Without one, this blocks while it is built, and throws if that fails. */
export function locateShim(identity: string): string {
  const platform = hostPlatform();
  if (BUNDLED) {
    const path = embeddedShim(platform) ?? notEmbedded();
    return /^(\w:)?[/\\]/.test(path) ? path : `${import.meta.dir}/${path}`;
  }
  const prebuilt = prebuiltPath(PACKAGE_ROOT, platform);
  if (packedIdentity() && exists(prebuilt)) return prebuilt;
  const candidates = [`${PACKAGE_ROOT}/build/${shimName(platform)}`, prebuilt];
  return candidates.find((path) => hasIdentity(path, identity)) ?? buildOnFirstUse("shim");
}

/** The set-up is asynchronous and the caller is not, so it gets a process, free of the program's own preloads. */
export function buildOnFirstUse(library: "shim" | "vma" | "glslang"): string {
  if (process.platform === "win32") throw new Error(NO_BUILD_ON_WINDOWS);
  const command = [process.execPath, "--config=/dev/null", `${PACKAGE_ROOT}/tools/setup/first-use.ts`, library];
  const env = { ...process.env, BUN_OPTIONS: undefined };
  const { success, stdout } = Bun.spawnSync(command, { env, stdio: ["ignore", "pipe", "inherit"] });
  if (success) return stdout.toString();
  const lacked = library === "glslang" ? "shader compiler" : "native library";
  throw new Error(`offheap has no ${lacked}: ${stdout.toString() || `its build was stopped. ${BUILD_REMEDY}`}`);
}
