// Loads the shim on first use, and refuses one that was built from other sources.

import { dlopen, type FFIFunction } from "bun:ffi";
import { checkConfApplied, JEMALLOC_CONF, publishConf } from "./jemalloc-conf.ts";
import { lazyObject } from "./lazy.ts";
import { BUILD_REMEDY, expectedIdentity, locateShim } from "./locate.ts";
import { textOption } from "./option.ts";
import { declareSymbols, type Shim } from "./symbols.ts";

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
    actual = String(dlopen(path, { offheap_identity: { returns: "cstring" } }).symbols.offheap_identity());
  } catch (cause) {
    throw loadError(path, "cannot be loaded", cause);
  }
  if (actual !== expected) throw loadError(path, `is build ${actual}, but this offheap needs ${expected}`);
  return path;
}

function open(symbols: Record<string, FFIFunction>): Record<string, unknown> {
  verifiedPath ??= verify();
  return dlopen(verifiedPath, symbols).symbols;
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
  if (!functions.pin()) throw new Error(`Cannot keep offheap's native library at ${verifiedPath} loaded.`);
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

const self = shimPart<{ path(): string }>(() => ({ path: { returns: "cstring" } }));

/** Loads the shim, and returns a path to it that C's `dlopen` takes. */
export function libraryPath(): string {
  return String(self.path());
}

/** Encodes an argument for a shim function that takes a C string. */
export function cString(text: string): Uint8Array {
  return Buffer.from(`${text}\0`);
}
