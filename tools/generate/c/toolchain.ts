// Zig, and the places where each platform's headers are looked for.

import { dlopen } from "bun:ffi";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { LINUX_LIBC } from "../../../src/native/os/system.ts";
import { hostPlatform, type Platform } from "../../../src/native/platform.ts";
import { capture } from "../../setup/command.ts";
import { ZIG_TARGETS } from "../../setup/pins.ts";

/** The newest glibc whose headers the pinned Zig has. */
const GLIBC_MINOR_MAX = 42;

const BLANK = "blank";

/** Debian keeps here the headers that a library's build has configured, and all of some libraries'. */
const MULTIARCH_FOLDERS = ["/usr/include/x86_64-linux-gnu", "/usr/include/aarch64-linux-gnu"];

/** Where the packages of a system put their headers, whichever library those belong to. */
const SYSTEM_FOLDERS = ["/usr/local/include", "/opt/homebrew/include", "/usr/include"];

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && resolve(steps) !== steps;
}

/** Returns how `#include <...>` names a file in the innermost of `folders` that holds it. */
export function includeName(path: string, folders: readonly string[]): string | undefined {
  const names = folders.filter((folder) => isInside(folder, path)).map((folder) => relative(folder, path));
  return names.sort((a, b) => a.length - b.length)[0]?.replaceAll(sep, "/");
}

/** Returns the version of this system's glibc, if it has one. */
function glibcVersion(): string | undefined {
  if (!/^linux-\w+$/.test(hostPlatform())) return undefined;
  const { symbols } = dlopen(LINUX_LIBC, { gnu_get_libc_version: { returns: "cstring" } });
  return `2.${Math.min(Number(String(symbols.gnu_get_libc_version()).split(".")[1]), GLIBC_MINOR_MAX)}`;
}

/** Zig has the headers of macOS's libc, and the SDK has those of its other libraries and its frameworks. */
async function findSdk(): Promise<string | undefined> {
  if (process.env.SDKROOT || process.platform !== "darwin") return process.env.SDKROOT || undefined;
  return (await capture(["xcrun", "--show-sdk-path"]).catch(() => "")).trim() || undefined;
}

export class Toolchain {
  private readonly glibc = glibcVersion();

  /** `scratch` is a folder for temporary files, which the caller removes. `library` is Zig's own folder of files. */
  private constructor(
    readonly zig: string,
    readonly scratch: string,
    private readonly library: string,
    private readonly sdk: string | undefined,
  ) {}

  static async open(zig: string, scratch: string): Promise<Toolchain> {
    const [settings, sdk] = await Promise.all([capture([zig, "env"]), findSdk()]);
    return new Toolchain(zig, scratch, resolve(JSON.parse(/lib_dir"?\s*[=:] (".*")/.exec(settings)?.[1] ?? '""')), sdk);
  }

  /** Headers are read for the system's glibc, so that they declare what it has. Code is compiled for the oldest. */
  target(platform: Platform, isForCode: boolean): string {
    const target = ZIG_TARGETS[platform];
    return isForCode ? target : target.replace(/(?<=gnu)\.[\d.]+$/, this.glibc ? `.${this.glibc}` : "");
  }

  /** Whether a file is one of Zig's copies of the headers of libc and of the compiler. */
  owns(file: string): boolean {
    return file.startsWith(this.library + sep) || this.isBlank(file);
  }

  isBlank(file: string): boolean {
    return file.startsWith(join(this.scratch, BLANK) + sep);
  }

  /** Whether `<name>` is a header of libc, the kernel or the compiler, which each platform has its own copy of. */
  isLibc(name: string): boolean {
    const folders = ["generic-glibc", "x86-linux-gnu", "any-linux-any", "x86-linux-any", "../../include"];
    return folders.some((folder) => existsSync(join(this.library, "libc/include", folder, name)));
  }

  systemFolders(platform: Platform): string[] {
    const ours = MULTIARCH_FOLDERS.toSorted((a) => (a.includes("aarch64") === platform.includes("arm64") ? -1 : 1));
    const sdk = this.sdk && (platform.startsWith("darwin") || process.platform === "darwin") ? [this.sdk] : [];
    return [...SYSTEM_FOLDERS, ...ours, ...sdk.map((root) => join(root, "usr/include"))];
  }

  /**
   * Returns the flags that come before the system's folders. A header that was configured here includes what this system
   * has, such as <malloc.h> or <immintrin.h>. Where a platform has no such header, an empty one stands in.
   */
  searchFlags(platform: Platform): string[] {
    const flags: string[] = [];
    if (this.sdk && platform.startsWith("darwin"))
      flags.push("-iframework", join(this.sdk, "System/Library/Frameworks"));
    if (platform === hostPlatform()) return flags;
    if (platform.includes("arm64"))
      flags.push(...this.blankCopy("-I", "include", /^(\w*mm|x86|x86gpr)intrin\.h$|^mm3dnow/));
    if (!/^linux-\w+$/.test(platform))
      flags.push(...this.blankCopy("-idirafter", "libc/include/generic-glibc", /^(?!bits).*\.h$/));
    return flags;
  }

  /** Returns the flags that add a folder, which only clang sees, with an empty file for some headers of one of Zig's. */
  private blankCopy(option: string, folder: string, form: RegExp): string[] {
    const copy = join(this.scratch, BLANK, folder.replaceAll("/", "-"));
    const [overlay, empty] = [`${copy}.json`, join(this.scratch, BLANK, "empty")];
    if (!existsSync(overlay)) {
      const names = readdirSync(join(this.library, folder), { recursive: true, encoding: "utf8" });
      const roots = names
        .filter((name) => form.test(name))
        .map((name) => ({ type: "file", name: join(copy, name), "external-contents": empty }));
      mkdirSync(copy, { recursive: true });
      writeFileSync(empty, "");
      writeFileSync(overlay, JSON.stringify({ version: 0, "use-external-names": false, roots }));
    }
    return ["-ivfsoverlay", overlay, option, copy];
  }
}
