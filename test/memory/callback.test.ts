// Callbacks and global references.

import { CFunction, dlopen } from "bun:ffi";
import { expect, test } from "bun:test";
import {
  defineCallback,
  MemoryMisuseError,
  memAddress,
  memDeleteGlobalRef,
  memGlobalRefToObject,
  memNewGlobalRef,
  memUTF8,
  NULL,
} from "offheap";
import { LIBC } from "../support/libc.ts";
import { snippetJson } from "../support/process.ts";

const libc = dlopen(LIBC, { qsort: { args: ["ptr", "usize", "usize", "ptr"] } }).symbols;
const Compare = defineCallback("Compare", { args: ["ptr", "ptr"], returns: "i32" });

const VALUES = [
  ["i8", -128, 128],
  ["u8", 255, -1],
  ["i16", -32_768, 32_768],
  ["u16", 65_535, 65_536],
  ["i32", -(2 ** 31), 2 ** 31],
  ["u32", 2 ** 32 - 1, -1],
  ["i64", -(2n ** 63n), 2n ** 63n],
  ["u64", 2n ** 64n - 1n, -1],
  ["f32", 1.5, "1"],
  ["f64", Math.PI, undefined],
  ["bool", true, 2],
  ["ptr", 2 ** 46 + 1, 0.5],
  ["usize", 2 ** 40, -1],
] as const;

test.each([...VALUES])("a %s goes in and out, and a result that does not fit throws", (type, value, misfit) => {
  const seen: unknown[] = [];
  const results = [value, misfit];
  using callback = defineCallback("Echo", { args: [type], returns: type }).create((argument) => {
    seen.push(argument);
    return results.shift() as never;
  });
  const call = CFunction({ ptr: callback.address, args: [type], returns: type });
  expect(String(call(value))).toBe(String(value));
  expect(() => call(value)).toThrow(/The result of Echo/);
  expect(seen).toEqual([value, value]);
});

test("NULL arrives as 0, a C string as text, and a size is never rounded", () => {
  const seen: unknown[] = [];
  using callback = defineCallback("Log", { args: ["ptr", "cstring", "usize"] }).create((...args) => seen.push(args));
  using text = memUTF8("grüß");
  const call = CFunction({ ptr: callback.address, args: ["u64", "ptr", "u64"], returns: "void" });
  call(0, memAddress(text), 1);
  call(8, null, 0);
  expect(() => call(0, null, 2n ** 53n + 1n)).toThrow(/2\^53/);
  expect(() => call(2n ** 63n, null, 0)).toThrow(/2\^53/);
  expect(seen).toEqual([
    [0, "grüß", 1],
    [8, null, 0],
  ]);
});

test("after a throw the later callbacks are skipped, and the caller gets the error", () => {
  let calls = 0;
  using compare = Compare.create(() => {
    calls++;
    throw new Error("no order");
  });
  expect(() => libc.qsort(Int32Array.of(4, 3, 2, 1), 4, 4, compare.address)).toThrow("no order");
  expect(calls).toBe(1);
});

test("a freed callback has no address, and cannot be freed again", () => {
  using callback = Compare.create(() => 0);
  callback.free();
  expect(() => callback.address).toThrow(MemoryMisuseError);
  expect(() => callback.free()).toThrow(MemoryMisuseError);
});

test("a callback lives while only C knows it, may free itself, and does not hold the process open", async () => {
  const results = await snippetJson(`
    import { CFunction } from "bun:ffi";
    import { defineCallback } from "offheap";
    const signature = { args: ["i32"], returns: "i32" }, Type = defineCallback("Type", signature);
    const addresses = Array.from({ length: 20 }, (_, index) => Type.create((value) => value + index).address);
    const once = Type.create((value) => { once.free(); Bun.gc(true); return -value; });
    Bun.gc(true);
    console.log(JSON.stringify([addresses[7], once.address].map((ptr) => CFunction({ ptr, ...signature })(5))));`);
  expect(results).toEqual([12, -5]);
});

test("a bad signature or function is refused", () => {
  const signatures = [
    undefined,
    { args: "i32" },
    { args: ["void"] },
    { args: ["int"] },
    { args: [], returns: "text" },
    { args: [], return: "i32" },
  ];
  for (const signature of signatures) expect(() => defineCallback("Bad", signature as never)).toThrow(TypeError);
  expect(() => Compare.create(5 as never)).toThrow(TypeError);
});

test("a global reference holds its value until it is deleted, and is never reused", () => {
  const reference = memNewGlobalRef({ answer: 42 });
  Bun.gc(true);
  expect(memGlobalRefToObject<object>(reference)).toEqual({ answer: 42 });
  memDeleteGlobalRef(reference);
  const next = memNewGlobalRef(undefined);
  expect(memGlobalRefToObject<unknown>(next)).toBeUndefined();
  expect(() => memGlobalRefToObject(reference)).toThrow(MemoryMisuseError);
  expect(() => memDeleteGlobalRef(reference)).toThrow(MemoryMisuseError);
  memDeleteGlobalRef(next);
  memDeleteGlobalRef(NULL);
});
