// Headers of our own, bound and then used against what the C compiler makes of them.

import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { runC } from "../support/c.ts";
import { outputOf } from "../support/process.ts";
import { omissionsIn, Project } from "./support.ts";

const project = new Project();
const BY_VALUE = "passes by value a struct that is bound as bytes, in whole or in part";

for (const name of ["hard.h", "hard.c", "hard.job.ts"]) project.addJob(name);
outputOf(await project.bind("hard.h", "--library", "./libhard.so", "-o", "hard.ts"));

test("all that a header can hold is used from TypeScript", async () => {
  await project.addLibrary("libhard.so", project.read("hard.c"));
  expect(await project.typeCheck("hard.job.ts")).toBe("");
  expect(await project.bun(["hard.job.ts"])).toEqual({ exitCode: 0, stdout: "done\n", stderr: "" });
});

test("what cannot be bound is listed with the reason", () => {
  expect(omissionsIn(project.read("hard.ts"))).toEqual({
    "an inline function, which the library does not export": ["inlined"],
    "a function-like macro": ["SQUARE"],
    "uses long double": ["precise"],
    "uses va_list": ["print_list"],
    "a thread-local variable": ["per_thread"],
    "a wide string": ["WIDE_TEXT"],
    "not a constant number or string": ["A_CALL"],
    [BY_VALUE]: ["pass_partly"],
    "passes an empty struct": ["pass_empty"],
    "passes a struct that is aligned to more than 16": ["pass_line"],
    "bound as an address: a variadic callback": ["logger"],
    "bound as bytes: uses long double": ["partly.x"],
    "bound as bytes: a layout that offheap cannot describe": ["odd"],
    "bound as bytes: a layout that offheap cannot describe, on win32": ["tight"],
    "less aligned than a typedef of it asks": ["loose"],
  });
});

test("--import takes structs, opaque types and callback types from another binding", async () => {
  project.write(
    "user.h",
    '#include "hard.h"\nstruct pair { struct node first; step go; };\nhandle open_pair(struct pair *);\nvoid by_value(struct partly);',
  );
  outputOf(await project.bind("user.h", "-l", "./libhard.so", "--import", "./hard.ts", "-o", "user/user.ts"));
  project.write(
    "user/job.ts",
    `import { node, read_secret } from "../hard.ts";
     import * as user from "./user.ts";
     const pair = user.pair.create({ first: node.create({ low: 3 }) });
     export const unused = () => read_secret(user.open_pair(pair));
     console.log(pair.first instanceof node, pair.first.low, Object.keys(user).join());`,
  );
  expect(await project.typeCheck("user/job.ts")).toBe("");
  expect(outputOf(await project.bun(["user/job.ts"]))).toBe("true 3 open_pair,pair\n");
  expect(omissionsIn(project.read("user/user.ts"))).toEqual({ [BY_VALUE]: ["by_value"] });
});

test("--import refuses a type of another size", async () => {
  project.write("other.h", "struct node { char c; };\nvoid f(struct node *);");
  const { stderr } = await project.bind("other.h", "-l", "c", "--import", "./hard.ts");
  expect(stderr).toBe("node has the size 1 in these headers, but 32 in the imported module.\n");
});

const INTEGERS = { "unsigned char": 8, "unsigned short": 16, unsigned: 32, "unsigned long long": 64 };
const integer = fc.constantFrom(...Object.entries(INTEGERS));
const attribute = fc.constantFrom("", "", "", " __attribute__((packed))", " __attribute__((aligned(16)))");

/** A member's declaration, in which `@` stands for its name. */
const member = fc.oneof(
  fc.tuple(integer, attribute).map(([[type], after]) => `${type} @${after};`),
  fc.tuple(integer, fc.nat()).map(([[type, bits], width]) => `${type} @ : ${(width % bits) + 1};`),
  fc.tuple(integer, fc.nat(8)).map(([[type], width]) => `${type} : ${width};`),
  fc.tuple(integer, fc.constantFrom("struct", "union")).map(([[type], kind]) => `${kind} { char @_; ${type} @; };`),
);
const record = fc.record({
  kind: fc.constantFrom("struct", "struct", "struct", "union"),
  members: fc.array(member, { maxLength: 6 }),
  attribute,
  pack: fc.constantFrom("", "", "", "1", "2", "4"),
});

test("in random structs, setting each member writes the bytes that C writes", async () => {
  const samples = await fc.sample(record, { seed: 15, numRuns: 150 });
  const records = samples.map(({ kind, members, attribute, pack }, index) => {
    const named = ["char @;", ...members].map((text, at) => text.replaceAll("@", `m${at}`));
    const text = `#pragma pack(${pack})\ntypedef ${kind} { ${named.join(" ")} }${attribute} r${index};\n#pragma pack()\n`;
    return { name: `r${index}`, text, names: named.flatMap((one) => one.match(/\bm\d\b/g) ?? []) };
  });
  const header = records.map(({ text }) => text).join("");
  project.write("random.ts", await project.moduleOf(header));
  expect(Object.keys(omissionsIn(project.read("random.ts"))).filter((reason) => !reason.endsWith("win32"))).toEqual([]);

  const cases = records.flatMap(({ name, names }) => names.map((member) => [name, member]));
  const inC = await runC(`#include <stdio.h>\n#include <string.h>\n${header}
    #define SHOW(T, m) { T v; memset(&v, 0, sizeof v); v.m = 1; printf(#T "." #m " %d ", (int)_Alignof(T)); \\
      for (size_t i = 0; i < sizeof v; i++) printf("%02x", ((unsigned char *)&v)[i]); puts(""); }
    int main(void) { ${cases.map((names) => `SHOW(${names})`).join("\n")} }`);
  project.write(
    "random.job.js",
    `import * as types from "./random.ts";
     for (const [name, member] of ${JSON.stringify(cases)}) {
       const bytes = new Uint8Array(types[name].SIZEOF);
       new types[name](bytes)[member] = 1;
       console.log(name + "." + member, types[name].ALIGNOF, bytes.toHex());
     }`,
  );
  expect(outputOf(await project.bun(["random.job.js"]))).toBe(inC);
});
