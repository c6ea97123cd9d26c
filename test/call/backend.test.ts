// Finding libraries, and the signatures that are refused. test/call/signatures.test.ts covers those that are called.

import { expect, test } from "bun:test";
import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NativeLibrary } from "../../src/call/backend/library.ts";
import { planCall } from "../../src/call/backend/plan.ts";
import { assignSystemV, COMPILERS } from "../../src/call/backend/system-v.ts";
import type { Value } from "../../src/call/backend/values.ts";
import { type RecordMember, recordType } from "../../src/ctype/record.ts";
import { arrayType, type CType, scalarType } from "../../src/ctype/types.ts";
import { compileC } from "../support/c.ts";
import { snippetJson } from "../support/process.ts";

test("a plain name finds the C library, and a list finds its first that opens", () => {
  const address = new NativeLibrary("c").symbol("strlen");
  expect(address).toBeGreaterThan(0);
  expect(new NativeLibrary(["no-such-library", "libc"]).symbol("strlen")).toBe(address);
  expect(new NativeLibrary(() => "c").symbol("strlen")).toBe(address);
});

test.if(process.platform === "linux")("a plain name finds the newest version on LD_LIBRARY_PATH", async () => {
  using older = await compileC("int version = 9;", ["-shared"]);
  using newer = await compileC("int version = 10;", ["-shared"]);
  const folder = dirname(older.path);
  copyFileSync(older.path, join(folder, "libversioned.so.9"));
  copyFileSync(newer.path, join(folder, "libversioned.so.10"));
  const version = await snippetJson(
    `import { read } from "bun:ffi";
     import { NativeLibrary } from "./src/call/backend/library.ts";
     console.log(read.i32(new NativeLibrary("versioned").symbol("version")));`,
    { env: { LD_LIBRARY_PATH: folder } },
  );
  expect(version).toBe(10);
});

test("a failure names the library, the symbol and what was tried", () => {
  const missing = new NativeLibrary(["nowhere", "./absent/file"]);
  expect(() => missing.symbol("wanted")).toThrow(
    /nowhere or .\/absent\/file, which wanted needs.*libnowhere\..*absent/s,
  );
  expect(() => new NativeLibrary("c").symbol("no_such_symbol")).toThrow(
    /(libc|ucrtbase).* has no symbol no_such_symbol/,
  );
  for (const name of ["", "a\0b", [], [1], null]) expect(() => new NativeLibrary(name as never)).toThrow(TypeError);
});

test("a signature that cannot be called is refused by name", () => {
  const int = scalarType("i32");
  const record = (length: number, align = 1) =>
    recordType("S", [{ name: "a", type: arrayType(int, length) }], false, { align });
  const refusals = [
    [{ args: Array(256).fill(int) }, /256 arguments/],
    [{ args: [record(0)] }, /S has no members/],
    [{ args: [record(1, 32)] }, /S is aligned to 32/],
    [{ args: [record(20_000)] }, /80000 bytes by value/],
    [{ args: [int, scalarType("f32")], fixedCount: 1 }, /Use f64/],
  ] as const;
  for (const [signature, reason] of refusals) {
    const plan = () => planCall("f", { returns: undefined, ...signature });
    expect(plan).toThrow(/^f cannot be called/);
    expect(plan).toThrow(reason);
  }
});

// test/call/signatures.test.ts checks the rules of the compiler that it uses, which is only one of the two.
test("where GCC and Clang pass a record differently on x86-64, each has its own rule", () => {
  const [u8, i32, f32] = [scalarType("u8"), scalarType("i32"), scalarType("f32")];
  const record = (members: Omit<RecordMember, "name">[], options = {}, isUnion = false) =>
    recordType(
      "S",
      members.map((member, index) => ({ name: `m${index}`, ...member })),
      isUnion,
      options,
      "gnu",
    );
  const afterByte = (type: CType) => record([{ type: u8 }, { type }], { pack: 1 });
  const cases = [
    [record([{ type: f32 }, { type: i32, bitWidth: 8, unnamed: true }]), "i64", "f64"],
    [record([{ type: f32 }, { type: i32, bitWidth: 0, unnamed: true }], {}, true), "i64", "f64"],
    [afterByte(record([{ type: u8 }], { align: 4 })), "i64", "memory"],
    [afterByte(record([{ type: i32, bitWidth: 16 }], { pack: 1 })), "memory", "i64"],
    [afterByte(record([{ type: i32, bitWidth: 9 }], { pack: 1 }, true)), "memory", "i64"],
    [record([{ type: arrayType(record([{ type: i32 }, { type: u8 }], { pack: 1 }), 2) }]), "i64,i64", "memory"],
  ] as const;
  for (const [type, ...expected] of cases) {
    const passed = [COMPILERS.gcc, COMPILERS.clang].map((compiler) => {
      const value: Value = { type, offset: 0, kind: "record", size: type.size, alignment: type.alignment, parts: [] };
      assignSystemV(value, [], compiler);
      return value.parts.join() || "memory";
    });
    expect(passed).toEqual(expected);
  }
});
