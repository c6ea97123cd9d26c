// Facts about this machine. They come from libc, so that importing offheap does not load the shim.

import { dlopen } from "bun:ffi";
import "./platform.ts";

/** Linux's `_SC_LEVEL1_DCACHE_LINESIZE`. musl and some Arm systems do not answer it. */
const SYSCONF_CACHE_LINE = 190;
const USUAL_CACHE_LINE_BYTES = 64;

function askLinux(): [page: number, cacheLine: number] {
  // musl answers to this name too.
  const libc = dlopen("libc.so.6", { getpagesize: { returns: "i32" }, sysconf: { args: ["i32"], returns: "i64" } });
  return [libc.symbols.getpagesize(), Number(libc.symbols.sysconf(SYSCONF_CACHE_LINE))];
}

function askMacOS(): [page: number, cacheLine: number] {
  const libc = dlopen("libSystem.B.dylib", {
    getpagesize: { returns: "i32" },
    sysctlbyname: { args: ["ptr", "ptr", "ptr", "ptr", "usize"], returns: "i32" },
  });
  const value = new BigUint64Array(1);
  libc.symbols.sysctlbyname(Buffer.from("hw.cachelinesize\0"), value, BigUint64Array.of(8n), null, 0);
  return [libc.symbols.getpagesize(), Number(value[0])];
}

const [page, cacheLine] = process.platform === "darwin" ? askMacOS() : askLinux();

/** The size of a memory page in bytes, a power of two. */
export const PAGE_SIZE: number = page;

/** The size of a cache line in bytes, a power of two. It is 64 where the system does not say. */
export const CACHE_LINE_SIZE: number = cacheLine > 0 ? cacheLine : USUAL_CACHE_LINE_BYTES;
