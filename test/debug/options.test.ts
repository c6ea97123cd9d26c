// Turning the debug mode on, and what is loaded when it is off.

import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraryPath } from "../../src/native/library.ts";
import { FROM_SOURCE, outputOf, runCommand, runSnippet, snippetJson } from "../support/process.ts";
import { runProgram, scratchFolder } from "./program.ts";
import { WITH_DEBUG, WITHOUT_DEBUG } from "./support.ts";

const PROBE = `
  const ints = o.stackPush().ints(1);
  o.stackPop();
  print(ints.length === 0);
  o.memAlloc(1);`;

test.each([
  ["DEBUG", true, true],
  ["DEBUG_STACK", true, false],
  ["DEBUG_MEMORY_ALLOCATOR", false, true],
  ["DEBUG_MEMORY_ALLOCATOR_FAST", false, false],
])("%s works as a variable and below the imports, and a late set throws", async (name, stack, heap) => {
  const set = `o.Configuration.${name}.set(true);`;
  const outcomes = await Promise.all([
    runProgram(`${PROBE} attempt(() => { ${set} });`, { env: { ...WITHOUT_DEBUG, [`OFFHEAP_${name}`]: "1" } }),
    runProgram(`${set} ${PROBE} attempt(() => { ${set} });`, { env: WITHOUT_DEBUG }),
  ]);
  for (const { stdout, stderr } of outcomes) {
    expect(stdout).toStartWith(`${stack}\nError: Configuration.${name} is already in use.`);
    expect(stderr.includes("Leaked 1 byte")).toBe(heap);
  }
});

test("0 is off, and any other text is named in an error", async () => {
  const run = (value: string) => runProgram(`attempt(() => { ${PROBE} });`, { env: { OFFHEAP_DEBUG: value } });
  expect(await run("0")).toEqual({ exitCode: 0, stdout: "false\nno error\n", stderr: "" });
  expect((await run("maybe")).stdout).toStartWith("TypeError: OFFHEAP_DEBUG must be");
});

test.each([
  ["offheap/vulkan", "VkExtent2D"],
  ["offheap/jemalloc", "ExtentHooks"],
])("it works when only %s is imported", async (entry, struct) => {
  const { stderr } = await runSnippet(`import { ${struct} } from "${entry}"; ${struct}.calloc();`, { env: WITH_DEBUG });
  expect(stderr).toMatch(/^\[offheap\] Leaked \d+ bytes in 1 block:\n.*\n {4}at .*\[eval\]:1:\d+\n$/);
});

test("only the slot's filler is loaded when it is off", async () => {
  const loaded = await snippetJson(
    `import { memAlloc, stackPush } from "offheap";
    { using _ = memAlloc(1), stack = stackPush(); }
    console.log(JSON.stringify(Object.keys(require.cache).flatMap((path) => path.split(/src.debug./).slice(1))));`,
    { env: { ...WITHOUT_DEBUG, ...FROM_SOURCE } },
  );
  expect(loaded).toEqual(["index.ts"]);
});

test("it works in a compiled program, whose source map gives the line", async () => {
  using folder = scratchFolder();
  const [source, program] = [join(folder.path, "app.ts"), join(folder.path, "app")];
  writeFileSync(source, `import { memAlloc } from "offheap";\n\nconsole.log(memAlloc(5).length);\n`);
  outputOf(await runCommand([process.execPath, "build", "--compile", "--sourcemap", source, "--outfile", program]));
  const { stdout, stderr } = await runCommand([program], {
    env: { ...WITH_DEBUG, OFFHEAP_LIBRARY_PATH: libraryPath() },
  });
  expect(stdout).toBe("5\n");
  expect(stderr).toMatch(/Leaked 5 bytes in 1 block:\n.*\n {4}at .*app\.ts:3:\d+\n$/);
}, 120_000);
