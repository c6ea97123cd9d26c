// Finds a C library by its path, its file name or a plain name such as "z", and finds its symbols.

import { dlopen, type Pointer } from "bun:ffi";
import { wrongType } from "../../native/errors.ts";
import { EMBEDDED } from "../../native/files.ts";
import { cString, libraries } from "../../native/library.ts";
import { scriptTargets, sonameOf } from "../../native/os/elf.ts";
import { EXECUTABLE_FOLDER, extracted, IS_EXECUTABLE } from "../../native/os/executable.ts";
import { type Hints, isSameVersion, libraryFiles, SEARCHED, splitSoname } from "../../native/os/library-names.ts";

export type LibraryNames = string | readonly string[];

/** The system cannot open an embedded file. Bun's own `dlopen` loads one copy of it, for all threads. */
function embeddedSymbol(file: string, name: string): number {
  try {
    return Reflect.get(dlopen(file, { [name]: {} }).symbols[name] as object, "ptr");
  } catch (error) {
    if (/^Symbol ".*" not found/.test((error as Error).message)) return 0;
    throw error;
  }
}

function checkNames(names: unknown): readonly string[] {
  const list: readonly unknown[] = Array.isArray(names) ? [...names] : [names];
  const isName = (name: unknown): name is string => typeof name === "string" && name !== "" && !name.includes("\0");
  if (list.length > 0 && list.every(isName)) return list;
  throw wrongType("A library's name", "a path, a file name or a plain name, or a list of these", names);
}

interface Opened {
  /** An embedded file has none. */
  readonly handle?: Pointer;
  readonly file: string;
}

/** Returns the soname of a file for Linux, if that is of another version than `wanted`. */
function otherVersion(file: string, wanted: string | undefined): string | undefined {
  const [, version] = splitSoname(wanted);
  if (version === undefined || process.platform !== "linux" || file.endsWith(`/${wanted}`)) return undefined;
  const soname = file.includes("/") ? sonameOf(file) : file;
  const [, own] = splitSoname(soname);
  return own === undefined || isSameVersion(own, version) ? undefined : soname;
}

/** Returns a library, or the reason that it cannot be opened. `tried` has the files that led to this one. */
function openFile(file: string, tried: readonly string[] = []): Opened | string {
  const handle = libraries.library_open(cString(file));
  if (handle !== 0) return { handle, file };
  const error = String(libraries.library_error());
  const reason = error.startsWith(`${file}: `) ? error.slice(file.length + ": ".length) : error;
  if (process.platform !== "linux" || tried.includes(file)) return reason;

  const [, unreadable] =
    /^(?:Error loading shared library )?(.*): (invalid ELF header|file too short|Exec format error)$/.exec(error) ?? [];
  const [target] = (unreadable && scriptTargets(unreadable)) || [];
  if (target !== undefined) {
    const opened = openFile(target, [...tried, file]);
    return typeof opened === "string" ? `a linker script that names ${target}: ${opened}` : opened;
  }
  // The system does not look beside a library for what that needs. Once that is open, it is known by its name.
  const needed = /^(?:([^/]+): cannot open shared|Error loading shared library ([^/]+): No such)/
    .exec(reason)
    ?.slice(1)
    .find(Boolean);
  const folders = needed === undefined || needed === file ? [] : [/^(.*)\//.exec(file)?.[1], EXECUTABLE_FOLDER];
  const isOpen = folders.some(
    (folder) => folder && typeof openFile(`${folder}/${needed}`, [...tried, file]) !== "string",
  );
  return isOpen && !tried.includes(needed as string) ? openFile(file, [...tried, needed as string]) : reason;
}

/** A library that is opened when its first symbol is needed, and never closed. */
export class NativeLibrary {
  #names: readonly string[] | (() => LibraryNames);
  readonly #hints: Hints;
  #opened: Opened | undefined;

  /** A function is called when the names are first needed, and again after it has thrown. */
  constructor(names: LibraryNames | (() => LibraryNames), hints: Hints = {}) {
    this.#names = typeof names === "function" ? names : checkNames(names);
    this.#hints = hints;
  }

  static noSymbol(files: readonly string[], name: string): string {
    const subject = files.length === 1 ? `library ${files[0]} has` : `libraries ${files.join(", ")} have`;
    return `The ${subject} no symbol ${name}. Check the spelling, and the library's version.`;
  }

  /** It is "" until the library is open. */
  get file(): string {
    return this.#opened?.file ?? "";
  }

  /** Returns the address of a function or variable. Throws if the library or the symbol cannot be found. */
  symbol(name: string): Pointer {
    const address = this.find(name);
    if (address === 0) throw new Error(NativeLibrary.noSymbol([this.file], name));
    return address as Pointer;
  }

  /** Like `symbol`, but returns 0 if the library has none of that name. */
  find(name: string): number {
    this.#opened ??= this.#open(name);
    const { handle, file } = this.#opened;
    return handle ? libraries.library_symbol(handle, cString(name)) : embeddedSymbol(file, name);
  }

  /** Opens it now, and makes its symbols visible to the libraries that are opened later. */
  share(): void {
    this.#opened ??= this.#open("defineLibrary");
    const { handle, file } = this.#opened;
    const path = handle ? file : extracted(file, file.replace(/.*[\\/]/, ""));
    const opened = handle ? this.#opened : openFile(path);
    if (typeof opened === "string" || !libraries.library_share(cString(path)))
      throw new Error(`Cannot make the library ${file} global: ${libraries.library_error()}`);
    this.#opened = opened;
  }

  #open(symbol: string): Opened {
    if (typeof this.#names === "function") this.#names = checkNames(this.#names());
    const { soname } = this.#hints;
    const failures = new Map<string, string>();
    for (const name of this.#names) {
      for (const file of libraryFiles(name, this.#hints)) {
        if (EMBEDDED.test(file)) return { file };
        if (failures.has(file)) continue;
        const other = otherVersion(file, soname);
        const opened = other === undefined ? openFile(file) : `another version, ${other}`;
        if (typeof opened !== "string") return opened;
        failures.set(file, opened);
      }
    }
    const tried = [...failures].map(([file, reason]) => `\n  ${file}: ${reason}`).join("");
    const names = this.#names.filter((name) => !EMBEDDED.test(name)).join(" or ") || this.#names.join(" or ");
    const version = soname === undefined ? "" : ` It must be the version that the binding was made for, ${soname}.`;
    const remedy = IS_EXECUTABLE ? "Install it, or put it beside this program." : "Install it, or give its path.";
    throw new Error(
      `Cannot open the library ${names}, which ${symbol} needs.${version} ${remedy} ` +
        `A name with no folder is looked for in ${SEARCHED}. Tried:${tried}`,
    );
  }
}
