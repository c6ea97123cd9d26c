// The shim's functions for jemalloc, from zig/jemalloc. Nothing here checks its arguments.

import type { FFIFunction, FFITypeOrString, Pointer } from "bun:ffi";
import { shimPart } from "./library.ts";

interface Jemalloc {
  je_malloc(size: number): Pointer;
  je_calloc(count: number, size: number): Pointer;
  je_posix_memalign(result: number, alignment: number, size: number): number;
  je_aligned_alloc(alignment: number, size: number): Pointer;
  je_realloc(block: number, size: number): Pointer;
  je_free(block: number): void;
  je_mallocx(size: number, flags: number): Pointer;
  je_rallocx(block: number, size: number, flags: number): Pointer;
  je_xallocx(block: number, size: number, extra: number, flags: number): number;
  je_sallocx(block: number, flags: number): number;
  je_dallocx(block: number, flags: number): void;
  je_sdallocx(block: number, size: number, flags: number): void;
  je_nallocx(size: number, flags: number): number;
  je_malloc_usable_size(block: number): number;
  je_mallctl(name: number, old: number, oldSize: number, value: number, valueSize: number): number;
  je_mallctlnametomib(name: number, mib: number, length: number): number;
  je_mallctlbymib(mib: number, length: number, old: number, oldSize: number, value: number, valueSize: number): number;
  je_malloc_stats_print(write: number, context: number, options: number): void;
  je_symbol(path: Uint8Array, name: Uint8Array): Pointer;
  je_arena_exists(index: number): boolean;
  je_arena_is_manual(index: number): boolean;
  je_tcache_exists(id: number): boolean;
  /** Returns the arena of the block that starts at an address, or -1. */
  je_arena_of(address: number): number;
  je_default_hooks(): Pointer;
  je_guard_fallback(kind: number): Pointer;
  je_guard_create(target: number, fallback: number): Pointer;
  je_guard_release(trampoline: number): void;
  je_hook_call(hook: number, isBoolean: boolean, args: Float64Array): number;
}

/** Each function's result type, then its argument types. */
const SIGNATURES: Record<keyof Jemalloc, string> = {
  je_malloc: "f64 f64",
  je_calloc: "f64 f64 f64",
  je_posix_memalign: "i32 f64 f64 f64",
  je_aligned_alloc: "f64 f64 f64",
  je_realloc: "f64 f64 f64",
  je_free: "void f64",
  je_mallocx: "f64 f64 i32",
  je_rallocx: "f64 f64 f64 i32",
  je_xallocx: "f64 f64 f64 f64 i32",
  je_sallocx: "f64 f64 i32",
  je_dallocx: "void f64 i32",
  je_sdallocx: "void f64 f64 i32",
  je_nallocx: "f64 f64 i32",
  je_malloc_usable_size: "f64 f64",
  je_mallctl: "i32 f64 f64 f64 f64 f64",
  je_mallctlnametomib: "i32 f64 f64 f64",
  je_mallctlbymib: "i32 f64 f64 f64 f64 f64 f64",
  je_malloc_stats_print: "void f64 f64 f64",
  je_symbol: "f64 ptr ptr",
  je_arena_exists: "bool u32",
  je_arena_is_manual: "bool u32",
  je_tcache_exists: "bool u32",
  je_arena_of: "i32 f64",
  je_default_hooks: "f64",
  je_guard_fallback: "f64 u32",
  je_guard_create: "f64 f64 f64",
  je_guard_release: "void f64",
  je_hook_call: "f64 f64 bool ptr",
};

function parse(signature: string): FFIFunction {
  const [returns = "void", ...args] = signature.split(" ") as FFITypeOrString[];
  return { returns, args };
}

export const native: Jemalloc = shimPart(() =>
  Object.fromEntries(Object.entries(SIGNATURES).map(([name, signature]) => [name, parse(signature)])),
);
