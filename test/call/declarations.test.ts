// Declaring a library's functions and variables: when they are found, and which declarations are refused.

import { describe, expect, test } from "bun:test";
import {
  defineLibrary,
  defineStruct,
  defineVariable,
  lengthOf,
  memGetInt,
  memUTF8,
  opaque,
  out,
  pointer,
  symbolAddress,
} from "offheap";
import { compileLibrary } from "./support.ts";

const LIBRARY = await compileLibrary("arguments.c");

describe("libraries", () => {
  test("nothing is opened until the first call, whose failure says what was tried", () => {
    const missing = defineLibrary("no-such-library", { wanted: {} });
    expect(() => missing.wanted()).toThrow(/no-such-library, which wanted needs.*Tried:/s);
    const partial = defineLibrary(["no-such-library", LIBRARY], {
      absent: {},
      twice: { args: ["i32"], returns: "i32" },
    });
    expect(() => partial.absent()).toThrow(/has no symbol absent/);
    expect(partial.twice(4)).toBe(8);
  });

  test("a function has its address, and may have another name than its symbol", () => {
    const { double } = defineLibrary(LIBRARY, { double: { symbol: "twice", args: ["i32"], returns: "i32" } });
    expect([double.address, double(4)]).toEqual([symbolAddress(LIBRARY, "twice"), 8]);
  });

  test("a variable is read and written in place", () => {
    const version = defineVariable(LIBRARY, "version", "i32");
    version.value++;
    expect([memGetInt(symbolAddress(LIBRARY, "version")), version.value]).toEqual([8, 8]);
    expect(() => Object.assign(version, { value: 0.5 })).toThrow(/version/);
    expect(() => Object.assign(defineVariable(LIBRARY, "version", "i32", { readonly: true }), { value: 1 })).toThrow(
      TypeError,
    );
    expect(memUTF8(symbolAddress(LIBRARY, "greeting"))).toBe("hello");
    expect(() => symbolAddress(LIBRARY, "absent")).toThrow(/has no symbol absent/);
  });

  test.each([
    ["an unknown type", { args: ["int"] }],
    ["a void argument", { args: ["void"] }],
    ["an unknown key", { args: [], return: "i32" }],
    ["an opaque value", { args: [opaque("Db")] }],
    ["an output as the result", { returns: out("i32") }],
    ["the length of nothing", { args: ["ptr", lengthOf(2, "i32")] }],
    ["the length of a number", { args: ["i32", lengthOf(0, "i32")] }],
  ])("a declaration with %s is refused by name", (_, declaration) => {
    const use = () => defineLibrary(LIBRARY, { ignore: declaration }).ignore(null);
    expect(use).toThrow(TypeError);
    expect(use).toThrow(/ignore/);
  });

  test("an unknown type's error lists the names, and a wrong argument's names the type in good English", () => {
    expect(() => defineLibrary(LIBRARY, { ignore: { args: ["int"] } })).toThrow(/i32, .*usize, .*ptr, cstring/);
    for (const [target, expected] of [
      ["i32", "an array or an Int32Array"],
      [defineStruct("Extent", { width: "i32" }), "an Extent, an Extent.Buffer"],
    ]) {
      expect(() => defineLibrary(LIBRARY, { ignore: { args: [pointer(target)] } }).ignore(true)).toThrow(expected);
    }
  });
});
