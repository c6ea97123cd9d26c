// Finds a symbol for a module from `offheap bind`: through its loader, in its libraries, or in what it has compiled.

import type { Pointer } from "bun:ffi";
import { refuseOptions } from "../../ctype/checks.ts";
import { isHost } from "../../native/by-platform.ts";
import { wrongType } from "../../native/errors.ts";
import { EMBEDDED, exists } from "../../native/files.ts";
import { extracted, IS_EXECUTABLE } from "../../native/os/executable.ts";
import type { Hints } from "../../native/os/library-names.ts";
import { hostPlatform } from "../../native/platform.ts";
import { CompiledLibrary } from "./compiled.ts";
import { NativeLibrary } from "./library.ts";

/** Paths from `root`, by platform or by system. */
type Files = { readonly [platform: string]: string };

export interface LinkedLibrary extends Hints {
  /** A plain name, a file name or a path. */
  readonly name: string;
  /** The project's own copies, which come first. */
  readonly files?: Files | undefined;
}

export interface LinkOptions {
  readonly libraries?: readonly (string | LinkedLibrary)[];
  /** Whether functions are asked of `useLoader`'s function, before the libraries. */
  readonly loader?: boolean;
  /** The libraries that `offheap bind` compiled. */
  readonly compiled?: Files;
  /** The module's folder. */
  readonly root?: string;
  /** Returns where `bun build` put one of those files. */
  readonly embedded?: (file: string) => string | undefined;
}

/** Gives a function's address, or something that has it as `address`. With null or 0, there is no such function. */
export type ProcAddressGetter = (name: string) => number | bigint | { readonly address: number } | null | undefined;

/** wglGetProcAddress gives small numbers and -1 for "none". */
const ADDRESS_MIN = 4096;

export class Linker {
  getProcAddress: ProcAddressGetter | undefined;
  readonly #options: LinkOptions;
  readonly #libraries: readonly NativeLibrary[];
  /** Those that could not be opened, which are not looked for again as long as the others will do. */
  readonly #missing = new Set<NativeLibrary>();
  #compiled: CompiledLibrary | undefined;

  constructor(options: LinkOptions) {
    const { libraries = [], loader, compiled, root, embedded, ...unknown } = options;
    refuseOptions(unknown, "linkLibraries", "libraries, loader, compiled, root or embedded");
    if (!Array.isArray(libraries)) throw wrongType("The libraries of linkLibraries", "an array", libraries);
    this.#options = options;
    this.#libraries = libraries.map((library: string | LinkedLibrary) => {
      if (typeof library !== "object" || library === null) return new NativeLibrary(library);
      // The project's copy may fail only because another is not open yet, so the system's does not stand in for it.
      const names = (path = this.#pathOf(library.files)): string | string[] =>
        path === undefined ? library.name : exists(path) ? path : [path, library.name];
      return new NativeLibrary(names, library);
    });
  }

  symbol(name: string): Pointer {
    const loaded = this.#options.loader ? this.#load(name) : 0;
    if (loaded !== 0) return loaded as Pointer;
    const failures: string[] = [];
    const address = this.#find(name, []);
    if (address !== 0) return address as Pointer;
    // One library may need another of them, which the system knows of only once that is open.
    this.#missing.clear();
    const retried = this.#find(name, failures);
    if (retried !== 0) return retried as Pointer;
    if (this.#options.loader) {
      const remedy = "Check that the context is current, and that its version or an extension has it.";
      failures.unshift(
        this.getProcAddress
          ? `The loader has no ${name}. ${remedy}`
          : `${name} comes from a loader. Call useLoader first.`,
      );
    }
    throw new Error(failures.join("\n") || `The module has no library in which to find ${name}.`);
  }

  compiledSymbol(name: string): Pointer {
    this.#compiled ??= new CompiledLibrary(this.#compiledPath(name), (other) => this.symbol(other));
    return (this.#compiled.find(name) || this.symbol(name)) as Pointer;
  }

  share(): void {
    for (const library of this.#libraries) library.share();
  }

  #load(name: string): number {
    const given = this.getProcAddress?.(name) ?? 0;
    const address = typeof given === "object" || typeof given === "function" ? given.address : given;
    if (typeof address !== "number" && typeof address !== "bigint")
      throw wrongType(`What the loader gives for ${name}`, "an address, a C function or null", given);
    return Number.isSafeInteger(Number(address)) && address >= ADDRESS_MIN ? Number(address) : 0;
  }

  #find(name: string, failures: string[]): number {
    const searched: string[] = [];
    for (const library of this.#libraries) {
      if (this.#missing.has(library)) continue;
      try {
        const address = library.find(name);
        if (address !== 0) return address;
        searched.push(library.file);
      } catch (error) {
        this.#missing.add(library);
        failures.push((error as Error).message);
      }
    }
    if (searched.length > 0) failures.push(NativeLibrary.noSymbol(searched, name));
    return 0;
  }

  /** A platform's own file comes before that of its system. */
  #fileOf(files: Files = {}): string | undefined {
    const platform = Object.keys(files).filter(isHost).sort().at(-1);
    return platform && files[platform];
  }

  #pathOf(files: Files | undefined): string | undefined {
    const { root = ".", embedded } = this.#options;
    const file = this.#fileOf(files);
    if (file === undefined) return undefined;
    const path = `${root}/${file.replace(/^\.\//, "")}`;
    // With `--bytecode`, an executable's `root` is still the folder where it was built.
    const bundled = !IS_EXECUTABLE && exists(path) ? undefined : embedded?.(file);
    if (typeof bundled !== "string") return path;
    if (EMBEDDED.test(bundled)) return extracted(bundled, file.replace(/.*\//, ""));
    return /^(\w:)?[/\\]/.test(bundled) ? bundled : `${root}/${bundled}`;
  }

  #compiledPath(name: string): string {
    const path = this.#pathOf(this.#options.compiled);
    if (path !== undefined && exists(path)) return path;
    const platform = hostPlatform();
    const problem = path === undefined || IS_EXECUTABLE ? `was not compiled for ${platform}` : `is missing: ${path}`;
    const remedy = IS_EXECUTABLE
      ? ""
      : ` Run the command at the module's top again, with ${platform} among its --targets.`;
    throw new Error(`The C code of ${name} ${problem}.${remedy}`);
  }
}
