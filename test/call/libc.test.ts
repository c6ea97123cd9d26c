// The system's C library.

import { expect, test } from "bun:test";
import { constants } from "node:os";
import { defineCallback, defineLibrary, defineStruct, lengthOf, memGetInt, memUTF8, out, pointer } from "offheap";
import { IS_WINDOWS } from "../support/libc.ts";

const libc = defineLibrary("c", {
  fopen: { args: ["cstring", "cstring"], returns: "ptr", errno: true },
  strtod: { args: ["cstring", out("cstring")], returns: "f64", errno: true },
  div: { args: ["i32", "i32"], returns: defineStruct("div_t", { quot: "i32", rem: "i32" }) },
  ldiv: { args: ["long", "long"], returns: defineStruct("ldiv_t", { quot: "long", rem: "long" }) },
  qsort: {
    args: [
      pointer("i32"),
      lengthOf(0, "usize"),
      "usize",
      defineCallback("Compare", { args: ["ptr", "ptr"], returns: "i32" }),
    ],
  },
});

// Windows' C library has snprintf only in its headers. The older one exports it.
const { snprintf } = defineLibrary(IS_WINDOWS ? "msvcrt.dll" : "c", {
  snprintf: {
    symbol: IS_WINDOWS ? "_snprintf" : "snprintf",
    args: ["ptr", lengthOf(0, "usize"), "cstring"],
    returns: "i32",
    variadic: true,
  },
});

test("snprintf takes more integers and floats than there are registers", () => {
  const text = new Uint8Array(200);
  const pairs = Array.from({ length: 10 }, (_, index) => [-index, index + 0.5]);
  const print = snprintf.variadic("cstring", "long", ...pairs.flatMap(() => ["i32", "f64"] as const));
  const length = print(text, `%s %ld${" %d %.1f".repeat(10)}`, "grüß", -5n, ...pairs.flat());
  expect(memUTF8(text, length)).toBe(`grüß -5 ${pairs.flat().join(" ")}`);
});

test("errno says why a call failed, on this thread and on the pool", async () => {
  const missing = ["no-such-folder/file", "r"] as const;
  expect([libc.fopen(...missing), await libc.fopen.async(...missing)]).toEqual(
    Array(2).fill([0, constants.errno.ENOENT]),
  );
  expect(libc.strtod("1e999 km")).toEqual([Infinity, " km", constants.errno.ERANGE]);
  expect(await libc.strtod.async("2.5 kg")).toEqual([2.5, " kg", 0]);
});

test("div and ldiv return structs", () => {
  expect([libc.div(-7, 2).toJSON(), libc.ldiv(-7, 2).quot]).toEqual([{ quot: -3, rem: -1 }, -3n]);
});

test("qsort sorts with a plain function, on this thread and on the pool", async () => {
  for (const sort of [libc.qsort, libc.qsort.async]) {
    const values = Int32Array.from({ length: 200 }, (_, index) => (index * 37) % 200);
    await sort(values, 4, (left, right) => memGetInt(left) - memGetInt(right));
    expect(values).toEqual(values.map((_, index) => index));
  }
});

test("a tagged pointer's errors name the remedy, which works", () => {
  const tagged = 0x8000_0000_1234_5678n;
  // With no bytes to copy, it only returns its first argument.
  const identity = <Argument extends "ptr" | "u64", Result extends "ptr" | "u64">(first: Argument, returns: Result) =>
    defineLibrary("c", { memmove: { args: [first, "u64", "usize"], returns } }).memmove;
  const remedy = /tagged pointer.*declare it as "u64"/;
  expect(() => identity("ptr", "u64")(tagged, tagged, 0)).toThrow(remedy);
  expect(() => identity("u64", "ptr")(tagged, tagged, 0)).toThrow(remedy);
  expect(identity("u64", "u64")(tagged, tagged, 0)).toBe(tagged);
});
