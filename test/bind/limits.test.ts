// Headers whose size, written out, is far more than their text. bench/ has the times.

import { expect, test } from "bun:test";
import { COMMAND, omissionsIn, Project } from "./support.ts";
import { measured, mixedHeader, SYNTHETIC } from "./synthetic.ts";

const project = new Project();

const headers = Object.values(SYNTHETIC).join("");
project.write("limits.ts", await project.moduleOf(headers));

test("long chains and large structs are bound", async () => {
  const facts = "[m.M200, m.last.SIZEOF, m.many.SIZEOF, m.s24.SIZEOF, m.D10, m.SMALL]";
  expect(await project.evaluate("limits.ts", facts)).toEqual([200, 2, 12_000, 2 ** 24, 1024, 4]);
});

test("what doubles at each level is refused at the limit, and only that", () => {
  const omissions = omissionsIn(project.read("limits.ts"));
  const names = (prefix: string, first: number): string[] =>
    Array.from({ length: 41 - first }, (_, n) => prefix + (first + n));
  expect(omissions["expands to more than 10,000 tokens, the limit"]).toEqual([...names("D", 12), "LARGE"]);
  expect(omissions["uses a type of more than 10,000 parts, the limit"]).toEqual([...names("f", 11), "g", "NONE"]);
});

test("a header that uses such a macro itself is refused", async () => {
  project.write("uses.h", `${SYNTHETIC.doubledMacros}int a[D40];`);
  expect(await project.bind("uses.h", "-l", "c")).toMatchObject({
    exitCode: 1,
    stderr: "A line of the headers expands to more than 2,097,152 bytes, which is the limit.\n",
  });
});

test("20,000 declarations take less than 1 GB", async () => {
  project.write("mixed.h", mixedHeader(20_000));
  const command = [process.execPath, COMMAND, "bind", "mixed.h", "-l", "c", "-o", "mixed.ts"];
  const { stderr, bytes } = await measured(command, project.folder);
  expect(stderr).toStartWith("Bound 4000 functions, 8000 types, 12000 constants");
  expect(bytes).toBeWithin(2 ** 26, 1e9);
});
