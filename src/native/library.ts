// Finds and loads the shim, on first use.

import { dlopen, type FFIFunction, suffix } from "bun:ffi";
import { checkConfApplied, JEMALLOC_CONF, publishConf } from "./jemalloc-conf.ts";
import { lazyObject } from "./lazy.ts";
import { textOption } from "./option.ts";
import { declareSymbols, type Shim } from "./symbols.ts";

const PREFIX = "offheap_";

export const LIBRARY_PATH = textOption("LIBRARY_PATH");
export const VULKAN_LIBRARY_NAME = textOption("VULKAN_LIBRARY_NAME");

/** The folder in which the set-up leaves what it built. */
export const BUILD_FOLDER: string = `${import.meta.dir}/../../build`;

/** Returns the path of the shim. After this call the option can no longer be set. */
export function libraryPath(): string {
  return LIBRARY_PATH.$use() ?? `${BUILD_FOLDER}/liboffheap.${suffix}`;
}

function open(symbols: Record<string, FFIFunction>): Record<string, unknown> {
  const path = libraryPath();
  try {
    return dlopen(path, symbols).symbols;
  } catch (cause) {
    const remedy = LIBRARY_PATH.get() ? "Correct or unset OFFHEAP_LIBRARY_PATH." : "Run `npm run setup` to build it.";
    throw new Error(`Cannot load offheap's native library at ${path}. ${remedy}`, { cause });
  }
}

function bind<Functions>(signatures: Record<string, FFIFunction>): Functions {
  const declared = Object.entries(signatures);
  const symbols = open(Object.fromEntries(declared.map(([name, signature]) => [PREFIX + name, signature])));
  return Object.fromEntries(declared.map(([name]) => [name, symbols[PREFIX + name]])) as Functions;
}

function appliedConf(): string {
  return String(bind<{ je_options(): string }>({ je_options: { returns: "cstring" } }).je_options());
}

function load(): Shim {
  const conf = JEMALLOC_CONF.$use();
  if (conf !== undefined) publishConf(conf);
  const functions = bind<Shim>(declareSymbols());
  if (!functions.pin()) throw new Error(`Cannot keep offheap's native library at ${libraryPath()} loaded.`);
  if (conf !== undefined) checkConfApplied(conf, appliedConf());
  return functions;
}

export const shim: Shim = lazyObject(load);

/** Declares more of the shim's functions. They are bound on first use, so a program pays only for the parts it calls. */
export function shimPart<Functions extends object>(declare: () => Record<string, FFIFunction>): Functions {
  return lazyObject(() => {
    // Reading a function of the main part configures, loads and pins the library.
    shim.pin();
    return bind<Functions>(declare());
  });
}

/** Encodes an argument for a shim function that takes a C string. */
export function cString(text: string): Uint8Array {
  return Buffer.from(`${text}\0`);
}
