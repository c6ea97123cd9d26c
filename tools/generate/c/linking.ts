// Finds the libraries that a module is made for: the version of each, and the files that the project has of it.

import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { LinkedLibrary } from "../../../src/call/linking.ts";
import { sonameOf } from "../../../src/native/os/elf.ts";
import type { Platform } from "../../../src/native/platform.ts";
import type { CompilerFlags } from "./flags.ts";
import { PLATFORMS } from "./options.ts";
import { isInside } from "./toolchain.ts";

export type Library = LinkedLibrary;
export type Files = NonNullable<LinkedLibrary["files"]>;

/** The parts of libc, which is another library on each system. */
const LIBC = /^(lib)?(c|m|dl|rt|pthread|util|resolv)$/;

const SYSTEM_FOLDERS = [
  "/usr/local/lib",
  "/usr/lib/x86_64-linux-gnu",
  "/usr/lib/aarch64-linux-gnu",
  "/usr/lib64",
  "/usr/lib",
  "/lib",
];

/** Returns a path as a module in `folder` writes it. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path)
    .replaceAll(sep, "/")
    .replace(/^(?!\.\.\/)/, "./");
}

/** Whether a path is in the project. */
export function isNear(path: string, folder: string): boolean {
  return !isAbsolute(path) || [folder, process.cwd()].some((root) => root !== sep && isInside(root, path));
}

function systemOf(platform: Platform): string {
  return platform.split("-")[0] as string;
}

/** Returns the file in a folder that a linker for a system would take for `name`, or else the one that a loader would. */
function fileIn(folder: string, name: string, system: string): string | undefined {
  const stem = `(lib)?${RegExp.escape(name.replace(/^lib(?=.)/, ""))}`;
  const forms = {
    linux: `${stem}\\.so(\\.\\d+)*`,
    darwin: `${stem}(\\.\\d+)*\\.dylib`,
    win32: `${stem}(-\\d+)?\\.dll`,
  };
  const form = new RegExp(`^(${forms[system as keyof typeof forms]}|${RegExp.escape(name)})$`);
  const files = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const names = files.filter((file) => !file.isDirectory() && form.test(file.name)).map((file) => file.name);
  const [file] = names.sort((a, b) => a.length - b.length || b.localeCompare(a));
  return file && join(folder, file);
}

/** A folder of the project has a library in a subfolder for each platform, or in itself for each system. */
function filesIn(folders: readonly string[], name: string, module: string): Files {
  const files: Record<string, string> = {};
  for (const folder of folders.toReversed()) {
    for (const platform of PLATFORMS) {
      const own = fileIn(join(folder, platform), name, systemOf(platform));
      const shared =
        /\.(so|dylib|dll)\b/.test(name) && systemOfFile(name) !== systemOf(platform)
          ? undefined
          : fileIn(folder, name, systemOf(platform));
      if (own) files[platform] = pathFrom(module, own);
      if (shared) files[systemOf(platform)] = pathFrom(module, shared);
    }
  }
  return files;
}

function systemOfFile(file: string): string {
  return /\.dll$/i.test(file) ? "win32" : /\.dylib$|\.framework\//.test(file) ? "darwin" : "linux";
}

/** Only a soname with a version tells one library from another. */
function versionedSoname(path: string | undefined): string | undefined {
  const soname = path === undefined ? undefined : sonameOf(path);
  return soname !== undefined && /\.so\.\d/.test(soname) ? soname : undefined;
}

/** `module` is the folder of the module. */
export function describeLibraries(
  { libraries, libraryFolders }: CompilerFlags,
  module: string,
  target: Platform,
): Library[] {
  const near = libraryFolders.filter((folder) => isNear(folder, module));
  const far = libraryFolders.filter((folder) => !isNear(folder, module) && !SYSTEM_FOLDERS.includes(resolve(folder)));
  const inEnvironment = ["LIBRARY_PATH", "LD_LIBRARY_PATH"].flatMap((name) => process.env[name]?.split(":") ?? []);
  return libraries.map((name): Library => {
    if (basename(name) !== name) {
      const soname = versionedSoname(name);
      if (!isNear(name, module)) return { name, soname };
      // macOS has libraries that end in .so too.
      const system = systemOfFile(name) === "linux" && target.startsWith("darwin") ? "darwin" : systemOfFile(name);
      return { name: basename(name), soname, files: { [system]: pathFrom(module, name) } };
    }
    if (LIBC.test(name)) return { name };
    const files = filesIn(near, name, module);
    const own = files[target] ?? files.linux ?? files["linux-x64"];
    const outside = far.map((folder) => fileIn(folder, name, systemOf(target))).find(Boolean);
    const installed = [...inEnvironment, ...SYSTEM_FOLDERS]
      .map((folder) => fileIn(folder, name, "linux"))
      .find(Boolean);
    return {
      name,
      soname: versionedSoname(own ? join(module, own) : (outside ?? installed)),
      folder: own === undefined && outside ? dirname(outside) : undefined,
      files: Object.keys(files).length > 0 ? files : undefined,
    };
  });
}
