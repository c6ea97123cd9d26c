// What each system calls a library, and where it keeps one. The set-up uses this too, before there is a shim.

import { EMBEDDED, exists, readFile } from "../files.ts";
import { EXECUTABLE_FOLDER } from "./executable.ts";
import { homebrewFiles } from "./homebrew.ts";

const LINKER_CACHE = "/etc/ld.so.cache";
/** Where a system with no cache of its linker's, such as one on musl, has its libraries. */
const LINUX_FOLDERS = ["/usr/local/lib", "/usr/lib", "/lib"];
/** Package managers put libraries here, and dyld does not look. */
const MACOS_FOLDERS = ["/usr/local/lib", "/opt/homebrew/lib", "/opt/local/lib"];
/** Apple's files of these names end the process when loaded, and dyld falls back to them from a path with no file. */
const MACOS_TRAPS = ["libcrypto.dylib", "libssl.dylib"];
/** Libraries whose Windows file cannot be guessed. */
const WINDOWS_FILES = new Map([
  ["libc", "ucrtbase.dll"],
  ["libm", "ucrtbase.dll"],
  ["libz", "zlib1.dll"],
]);

/** Where a name with no folder is looked for, in words. */
export const SEARCHED: string =
  process.platform === "win32"
    ? "the executable's folder, the system's folders, the current folder and PATH"
    : (EXECUTABLE_FOLDER ? "the executable's folder, " : "") +
      (process.platform === "linux"
        ? `LD_LIBRARY_PATH, ${LINKER_CACHE} and ${LINUX_FOLDERS.join(", ")}`
        : "the system's search path");

/** What is known of a library beyond its name. */
export interface Hints {
  /** What it is called on Linux in the version that is wanted, such as `libz.so.1`. */
  readonly soname?: string | undefined;
  /** A folder to look in before the system's. */
  readonly folder?: string | undefined;
}

/** Returns the parts of a name such as `libz.so.1`, if it has a version. */
export function splitSoname(soname = ""): [stem: string, version: string] | [] {
  const [, stem, version] = /([^/]*)\.so\.(\d[\d.]*)$/.exec(soname) ?? [];
  return stem !== undefined && version !== undefined ? [stem, version] : [];
}

/** Versions such as 1 and 1.2.13 are the same, since one only says more. */
export function isSameVersion(one: string, other: string): boolean {
  return `${one}.`.startsWith(`${other}.`) || `${other}.`.startsWith(`${one}.`);
}

function orNothing(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/**
 * `libz.so` comes only with a development package, so this looks for `libz.so.1`: by place, and then newest first.
 * Where the version matters, a file whose name has none is given by its path, so that the caller can read which it is.
 */
function* linuxCandidates(stem: string, own: readonly string[], soname: string | undefined): Generator<string> {
  const prefix = `${stem}.so.`;
  const versionsAmong = (files: string[]): string[] =>
    files
      .filter((file) => file.startsWith(prefix) && /^\d+(\.\d+)*$/.test(file.slice(prefix.length)))
      .sort(
        (left, right) =>
          Number.parseInt(right.slice(prefix.length), 10) - Number.parseInt(left.slice(prefix.length), 10),
      );
  function* inFolder(folder: string, withPlain = soname !== undefined): Generator<string> {
    if (soname !== undefined && exists(`${folder}/${soname}`)) yield `${folder}/${soname}`;
    const files = orNothing(() => process.getBuiltinModule("node:fs").readdirSync(folder));
    const plain = files.filter((file) => withPlain && file === `${stem}.so`);
    yield* [...versionsAmong(files), ...plain].map((file) => `${folder}/${file}`);
  }
  for (const folder of own) yield* inFolder(folder, true);
  for (const folder of process.env.LD_LIBRARY_PATH?.split(":") ?? []) yield* inFolder(folder);
  yield soname ?? `${stem}.so`;
  yield* versionsAmong(orNothing(() => readFile(LINKER_CACHE).toString("latin1").split(/[\0/]/)));
  for (const folder of LINUX_FOLDERS) yield* inFolder(folder);
}

/** Microsoft's tools make `z.dll`, and MinGW's make `libz.dll`. Either may add the interface's version: `libz-1.dll`. */
function* windowsCandidates(stem: string, own: readonly string[], soname: string | undefined): Generator<string> {
  const [known, short, [, wanted]] = [WINDOWS_FILES.get(stem), stem.slice("lib".length), splitSoname(soname)];
  const versioned =
    wanted === undefined ? [] : [short, stem].map((name) => `${name}-${Number.parseInt(wanted, 10)}.dll`);
  const names = [...versioned, `${short}.dll`, `${stem}.dll`, ...(known ? [known] : [])];
  // The system looks in the executable's folder by itself.
  for (const folder of own) if (folder !== EXECUTABLE_FOLDER) yield* names.map((name) => `${folder}\\${name}`);
  yield* names;
  if (wanted !== undefined) return;
  const fs = process.getBuiltinModule("node:fs");
  const form = new RegExp(`^(?:lib)?${RegExp.escape(short)}-(\\d+)\\.dll$`, "i");
  const versionOf = (file: string): number => Number(form.exec(file)?.[1]);
  for (const folder of [`${process.execPath}\\..`, ".", ...(process.env.PATH?.split(";") ?? [])]) {
    const files = orNothing(() => fs.readdirSync(folder)).filter((file) => versionOf(file) >= 0);
    yield* files.sort((left, right) => versionOf(right) - versionOf(left)).map((file) => `${folder}\\${file}`);
  }
}

function openSslFiles(file: string, own: readonly string[]): string[] {
  const inFolders = (folders: readonly string[]): string[] => folders.map((one) => `${one}/${file}`).filter(exists);
  return [...inFolders(own), ...homebrewFiles(`opt/openssl/lib/${file}`), ...inFolders(MACOS_FOLDERS)];
}

/** `libz.dylib` is a link to a file such as `libz.1.3.dylib`, which tells its version. */
function* macosCandidates(stem: string, own: readonly string[], soname: string | undefined): Generator<string> {
  const [exact, wanted] = splitSoname(soname);
  const places = (name: string): string[] => [
    ...own.map((folder) => `${folder}/${name}`),
    name,
    ...MACOS_FOLDERS.map((folder) => `${folder}/${name}`),
  ];
  function isOther(path: string): boolean {
    const [real = ""] = orNothing(() => [process.getBuiltinModule("node:fs").realpathSync(path)]);
    const version = new RegExp(`/${RegExp.escape(stem)}\\.(\\d[\\d.]*)\\.dylib$`).exec(real)?.[1];
    return version !== undefined && !isSameVersion(version, wanted as string);
  }
  if (wanted !== undefined) yield* places(`${exact}.${wanted}.dylib`);
  const file = `${stem}.dylib`;
  const plain = MACOS_TRAPS.includes(file) ? openSslFiles(file, own) : places(file);
  const others = wanted === undefined ? [] : plain.filter(isOther);
  // The system would find one of those by the name alone.
  yield* plain.filter((path) => !others.includes(path) && (others.length === 0 || path.includes("/")));
  const framework = stem.slice("lib".length);
  yield* [...own.map((folder) => `${folder}/`), "", "/System/Library/Frameworks/"].map(
    (folder) => `${folder}${framework}.framework/${framework}`,
  );
}

/**
 * Yields what to hand to the system's loader for a path, a file name, or a plain name such as "z". A single executable
 * looks beside itself too: first for a name, and for a path in the program if that has no file.
 */
export function* libraryFiles(name: string, { soname, folder }: Hints = {}): Generator<string> {
  const own = [EXECUTABLE_FOLDER, folder].filter((one) => one !== undefined);
  if (/[\\/]/.test(name)) {
    const isAbsolute = /^(\w:)?[\\/]/.test(name);
    if (!EMBEDDED.test(name) || exists(name)) yield name;
    if (EXECUTABLE_FOLDER && !isAbsolute) yield `${EXECUTABLE_FOLDER}/${name}`;
    if (EXECUTABLE_FOLDER) yield `${EXECUTABLE_FOLDER}/${name.replace(/.*[\\/]/, "")}`;
    return;
  }
  if (process.platform === "darwin" && MACOS_TRAPS.includes(name)) return yield* openSslFiles(name, own);
  if (/\.(so(\.\d+)*|dylib|dll)$/i.test(name)) return yield* [...own.map((one) => `${one}/${name}`), name];
  const candidates =
    { linux: linuxCandidates, win32: windowsCandidates }[process.platform as string] ?? macosCandidates;
  // "libz" is taken for "z", and then for a library that is called so.
  for (const stem of name.startsWith("lib") ? [name, `lib${name}`] : [`lib${name}`])
    yield* candidates(stem, own, soname);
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
