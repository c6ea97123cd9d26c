// What each system calls a library, and where it keeps one. The set-up uses this too, before there is a shim.

import { readFile } from "../files.ts";

const LINKER_CACHE = "/etc/ld.so.cache";
/** Where a system with no cache of its linker's, such as one on musl, has its libraries. */
const LINUX_FOLDERS = ["/usr/local/lib", "/usr/lib", "/lib"];
/** Package managers put libraries here, and dyld does not look. */
const MACOS_FOLDERS = ["/usr/local/lib", "/opt/homebrew/lib", "/opt/local/lib"];
/** Libraries whose Windows file cannot be guessed. */
const WINDOWS_FILES = new Map([
  ["libc", "ucrtbase.dll"],
  ["libm", "ucrtbase.dll"],
  ["libz", "zlib1.dll"],
]);

/** Where a name with no folder is looked for, in words. */
export const SEARCHED: string =
  process.platform === "linux"
    ? `LD_LIBRARY_PATH, ${LINKER_CACHE} and ${LINUX_FOLDERS.join(", ")}`
    : process.platform === "win32"
      ? "the executable's folder, the system's folders, the current folder and PATH"
      : "the system's search path";

function orNothing(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** `libz.so` comes only with a development package, so this looks for `libz.so.1`: by place, and then newest first. */
function* linuxCandidates(stem: string): Generator<string> {
  const prefix = `${stem}.so.`;
  const versionsAmong = (files: string[]): string[] =>
    files
      .filter((file) => file.startsWith(prefix) && /^\d+(\.\d+)*$/.test(file.slice(prefix.length)))
      .sort(
        (left, right) =>
          Number.parseInt(right.slice(prefix.length), 10) - Number.parseInt(left.slice(prefix.length), 10),
      );
  const inFolder = (folder: string): string[] =>
    versionsAmong(orNothing(() => process.getBuiltinModule("node:fs").readdirSync(folder))).map(
      (file) => `${folder}/${file}`,
    );
  for (const folder of process.env.LD_LIBRARY_PATH?.split(":") ?? []) yield* inFolder(folder);
  yield `${stem}.so`;
  yield* versionsAmong(orNothing(() => readFile(LINKER_CACHE).toString("latin1").split(/[\0/]/)));
  for (const folder of LINUX_FOLDERS) yield* inFolder(folder);
}

/** Microsoft's tools make `z.dll`, and MinGW's make `libz.dll` or, with the interface's version, `libz-1.dll`. */
function* windowsCandidates(stem: string): Generator<string> {
  const known = WINDOWS_FILES.get(stem);
  yield* [`${stem.slice("lib".length)}.dll`, `${stem}.dll`, ...(known ? [known] : [])];
  const fs = process.getBuiltinModule("node:fs");
  const versionOf = (file: string): number =>
    file.toLowerCase().startsWith(stem.toLowerCase())
      ? Number(/^-(\d+)\.dll$/i.exec(file.slice(stem.length))?.[1])
      : NaN;
  for (const folder of [`${process.execPath}\\..`, ".", ...(process.env.PATH?.split(";") ?? [])]) {
    const files = orNothing(() => fs.readdirSync(folder)).filter((file) => versionOf(file) >= 0);
    yield* files.sort((left, right) => versionOf(right) - versionOf(left)).map((file) => `${folder}\\${file}`);
  }
}

/** Yields what to hand to the system's loader for a path, a file name, or a plain name such as "z". */
export function* libraryFiles(name: string): Generator<string> {
  if (/[\\/]|\.(so(\.\d+)*|dylib|dll)$/i.test(name)) return yield name;
  // "libz" is taken for "z", and then for a library that is called so.
  for (const stem of name.startsWith("lib") ? [name, `lib${name}`] : [`lib${name}`]) {
    if (process.platform === "linux") yield* linuxCandidates(stem);
    else if (process.platform === "win32") yield* windowsCandidates(stem);
    else
      yield* [
        `${stem}.dylib`,
        ...MACOS_FOLDERS.map((folder) => `${folder}/${stem}.dylib`),
        `${name}.framework/${name}`,
      ];
  }
}

/** Returns the names and paths to try for the Vulkan loader, in order. */
export function systemLoaders(platform: string = process.platform, sdk = process.env.VULKAN_SDK): string[] {
  if (platform === "win32") return ["vulkan-1.dll"];
  const inSdk = sdk ? [`${sdk}/lib`] : [];
  const places = (name: string, folders: string[]): string[] => [name, ...folders.map((folder) => `${folder}/${name}`)];
  if (platform !== "darwin") return places("libvulkan.so.1", inSdk);
  // MoltenVK can stand in for a loader, though it has no layers.
  return ["libvulkan.1.dylib", "libMoltenVK.dylib"].flatMap((name) => places(name, [...inSdk, ...MACOS_FOLDERS]));
}
