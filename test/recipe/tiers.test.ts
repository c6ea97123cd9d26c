// The interpreter and the compiler: that they agree, and when each runs.
// OFFHEAP_TEST_PROGRAMS sets how many random programs there are.

import { expect, test } from "bun:test";
import { FROM_SOURCE, outputOf, runFile, runSnippet } from "../support/process.ts";

const PROGRAMS = Number(process.env.OFFHEAP_TEST_PROGRAMS ?? 300);

test("random signatures, literals and mistakes give the same in each tier, and across a change of tier", async () => {
  const counts = JSON.parse(
    outputOf(await runFile("test/recipe/compare.ts", { args: [`${PROGRAMS}`], env: FROM_SOURCE })),
  );
  for (const count of [counts.values, counts.errors, counts.nested]) expect(count).toBeGreaterThan(5 * PROGRAMS);
}, 600_000);

/** Returns the names of the recipes that a program compiles, in order. */
async function compiledBy(body: string, OFFHEAP_RECIPES?: string): Promise<string[]> {
  const source = `import * as o from "offheap";
    import { LIBC } from "./test/support/libc.ts";
    const Point = o.defineStruct("Point", { x: "i32", y: "i32" });
    const { strlen } = o.defineLibrary(LIBC, { strlen: { args: ["cstring"], returns: "usize" } });
    const point = Point.create();
    ${body}`;
  const outcome = await runSnippet(source, { env: { OFFHEAP_PRINT_CODE: "1", OFFHEAP_RECIPES } });
  outputOf(outcome);
  return Array.from(outcome.stderr.matchAll(/sourceURL=offheap:(\w+)/g), ([, name]) => name as string);
}

const LOOP = "for (let round = 0; round < 1000; round++)";

test("nothing is compiled for what runs a few times, or for a member that is never touched", async () => {
  expect(await compiledBy('point.y = strlen("abc"); Point.create({ x: 1 }).toJSON();')).toEqual([]);
  expect(await compiledBy(`${LOOP} point.x = round;`)).toEqual(["set_Point_x", "get_Point_x"]);
});

test("a function is compiled again when it meets a new form of value, and only then", async () => {
  const strlens = async (body: string) => (await compiledBy(body)).filter((name) => name === "strlen").length;
  expect(await strlens(`${LOOP} strlen("abc"); const text = o.memUTF8("a"); ${LOOP} strlen(text);`)).toBe(1);
  expect(await strlens(`const text = o.memUTF8("a"); ${LOOP} strlen(text); ${LOOP} strlen("abc");`)).toBe(2);
});

test("what is declared twice is never compiled from the same text, whose code the engine would share", async () => {
  const source = `import * as o from "offheap";
    import { LIBC } from "./test/support/libc.ts";
    const texts = [];
    const construct = (Real, parts) => (texts.push(parts.join()), new Real(...parts));
    globalThis.Function = new Proxy(Function, { construct, apply: (Real, _, parts) => construct(Real, parts) });
    for (const _ of [1, 2]) {
      const point = o.defineStruct("Point", { x: "i32" }).create();
      const { abs } = o.defineLibrary(LIBC, { abs: { args: ["i32"], returns: "i32" } });
      ${LOOP} point.x = abs(round);
    }
    console.log(JSON.stringify(texts));`;
  const texts: string[] = JSON.parse(outputOf(await runSnippet(source, { env: { OFFHEAP_RECIPES: undefined } })));
  expect(texts.filter((text) => /offheap:(abs|set_Point_x)$/.test(text))).toHaveLength(4);
  expect(new Set(texts).size).toBe(texts.length);
});

test("OFFHEAP_RECIPES forces either tier", async () => {
  expect(await compiledBy(`${LOOP} point.x = strlen("abc");`, "interpret")).toEqual([]);
  expect(await compiledBy('strlen("abc");', "compile")).toContain("strlen");
  await expect(compiledBy("", "fast")).rejects.toThrow('OFFHEAP_RECIPES must be "interpret" or "compile"');
});
