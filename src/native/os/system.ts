// What differs between Linux, macOS and Windows. It asks the system's own libraries, so that it needs no shim.

import { dlopen, type Library } from "bun:ffi";

export interface System {
  /** The size of C's `long`. */
  readonly longBytes: 4 | 8;
  /** The lowest pointer that is a plain negative number, and no address. */
  readonly firstMarker: number;
  readonly EAGAIN: number;
  /** Returns the sizes of a memory page and a cache line in bytes, the second 0 or less if it is not known. */
  measure(): [page: number, cacheLine: number];
  /** Sets a variable for C's `getenv`, which writes to `process.env` do not reach. */
  setEnv(name: string, value: string): void;
  /** Fills a buffer from the start of a file, and says whether it could. */
  readInto?(path: string, bytes: Uint8Array): boolean;
}

/** musl answers to this name too. */
export const LINUX_LIBC = "libc.so.6";
const MACOS_LIBC = "libSystem.B.dylib";

/** musl and some Arm systems do not answer it. */
const SC_LEVEL1_DCACHE_LINESIZE = 190;

function posixSetEnv(libc: string, name: string, value: string): void {
  const { setenv } = dlopen(libc, { setenv: { args: ["ptr", "ptr", "i32"], returns: "i32" } }).symbols;
  setenv(Buffer.from(`${name}\0`), Buffer.from(`${value}\0`), 1);
}

function posixReader(libc: string): NonNullable<System["readInto"]> {
  const declarations = {
    fopen: { args: ["ptr", "ptr"], returns: "ptr" },
    fread: { args: ["ptr", "usize", "usize", "ptr"], returns: "u32" },
    fclose: { args: ["ptr"] },
  } as const;
  let stdio: Library<typeof declarations>["symbols"] | undefined;
  return (path, bytes) => {
    stdio ??= dlopen(libc, declarations).symbols;
    const file = stdio.fopen(Buffer.from(`${path}\0`), Buffer.from("rb\0"));
    if (!file) return false;
    const count = stdio.fread(bytes, bytes.length, 1, file);
    stdio.fclose(file);
    return count === 1;
  };
}

const linux: System = {
  longBytes: 8,
  firstMarker: -4096,
  EAGAIN: 11,
  measure() {
    const libc = dlopen(LINUX_LIBC, { getpagesize: { returns: "i32" }, sysconf: { args: ["i32"], returns: "i64" } });
    return [libc.symbols.getpagesize(), Number(libc.symbols.sysconf(SC_LEVEL1_DCACHE_LINESIZE))];
  },
  setEnv: (name, value) => posixSetEnv(LINUX_LIBC, name, value),
  readInto: posixReader(LINUX_LIBC),
};

const darwin: System = {
  longBytes: 8,
  firstMarker: -4096,
  EAGAIN: 35,
  measure() {
    const libc = dlopen(MACOS_LIBC, {
      getpagesize: { returns: "i32" },
      sysctlbyname: { args: ["ptr", "ptr", "ptr", "ptr", "usize"], returns: "i32" },
    });
    const value = new BigUint64Array(1);
    libc.symbols.sysctlbyname(Buffer.from("hw.cachelinesize\0"), value, BigUint64Array.of(8n), null, 0);
    return [libc.symbols.getpagesize(), Number(value[0])];
  },
  setEnv: (name, value) => posixSetEnv(MACOS_LIBC, name, value),
  readInto: posixReader(MACOS_LIBC),
};

const win32: System = {
  longBytes: 4,
  // A handle has 32 bits, and their sign is extended. Those of GDI and of shared textures often have it set.
  firstMarker: -(2 ** 31),
  EAGAIN: 11,
  // Only x64 is supported, where both are fixed.
  measure: () => [4096, 64],
  setEnv(name, value) {
    const runtime = dlopen("ucrtbase.dll", { _wputenv_s: { args: ["ptr", "ptr"], returns: "i32" } });
    runtime.symbols._wputenv_s(Buffer.from(`${name}\0`, "utf16le"), Buffer.from(`${value}\0`, "utf16le"));
  },
};

export const SYSTEM: System = process.platform === "win32" ? win32 : process.platform === "darwin" ? darwin : linux;

/** Names a value of C's errno. `getSystemErrorName` takes libuv's numbers, which on Windows are others. */
export function errnoName(errno: number): string {
  const names = Object.entries(process.getBuiltinModule("node:os").constants.errno);
  return names.find(([, value]) => value === errno)?.[0] ?? `errno ${errno}`;
}
