// Loads the shim on first use, and refuses one that was built from other sources.

import { dlopen, type FFIFunction } from "bun:ffi";
import { type Declaration, type Declarations, type Functions, ffiFunction } from "./abi.ts";
import { checkConfApplied, JEMALLOC_CONF, publishConf } from "./jemalloc-conf.ts";
import { lazyObject } from "./lazy.ts";
import { BUILD_REMEDY, expectedIdentity, locateShim } from "./locate.ts";
import { textOption } from "./option.ts";
import { IDENTITY, LIBRARIES, MAIN, SELF } from "./symbols.ts";

const PREFIX = "offheap_";

export const LIBRARY_PATH = textOption("LIBRARY_PATH");
export const VULKAN_LIBRARY_NAME = textOption("VULKAN_LIBRARY_NAME");

let verifiedPath: string | undefined;

function loadError(path: string, problem: string, cause?: unknown): Error {
  const remedy = LIBRARY_PATH.get() ? "Correct or unset OFFHEAP_LIBRARY_PATH." : BUILD_REMEDY;
  return new Error(`offheap's native library at ${path} ${problem}. ${remedy}`, cause ? { cause } : undefined);
}

/** Returns the path of a shim that was built from the sources which this code belongs to. */
function verify(): string {
  const expected = expectedIdentity();
  const path = LIBRARY_PATH.$use() ?? locateShim(expected);
  let actual: string;
  try {
    actual = String(bindAt(path, IDENTITY).identity());
  } catch (cause) {
    throw loadError(path, "cannot be loaded", cause);
  }
  if (actual !== expected) throw loadError(path, `is build ${actual}, but this offheap needs ${expected}`);
  return path;
}

function bindAt<Table extends Declarations>(path: string, table: Table): Functions<Table> {
  const declared: Record<string, FFIFunction> = {};
  for (const name in table) declared[PREFIX + name] = ffiFunction(table[name] as Declaration);
  const { symbols } = dlopen(path, declared);
  const functions: Record<string, unknown> = {};
  for (const name in table) functions[name] = symbols[PREFIX + name];
  return functions as Functions<Table>;
}

function bind<Table extends Declarations>(table: Table): Functions<Table> {
  verifiedPath ??= verify();
  return bindAt(verifiedPath, table);
}

function load(): Functions<typeof MAIN> {
  const conf = JEMALLOC_CONF.$use();
  if (conf !== undefined) publishConf(conf);
  const functions = bind(MAIN);
  if (!functions.pin()) throw new Error(`Cannot keep offheap's native library at ${verifiedPath} loaded.`);
  if (conf !== undefined) checkConfApplied(conf, String(bind(SELF).je_options()));
  return functions;
}

export const shim: Functions<typeof MAIN> = lazyObject(load);

/** Returns the functions of a table in symbols.ts. They are bound on first use, so a program pays only for the parts it calls. */
export function shimPart<Table extends Declarations>(table: Table): Functions<Table> {
  return lazyObject(() => {
    // Reading a function of the main part configures, loads and pins the library.
    shim.pin();
    return bind(table);
  });
}

export const libraries: Functions<typeof LIBRARIES> = shimPart(LIBRARIES);

const self = shimPart(SELF);

/** Loads the shim, and returns a path to it that C's `dlopen` takes. */
export function libraryPath(): string {
  return String(self.path());
}

/** Encodes an argument for a shim function that takes a C string. */
export function cString(text: string): Uint8Array {
  return Buffer.from(`${text}\0`);
}
