// The types that users see, and the code in docs/vulkan.md, as the compiler and a driver take them.

import { afterAll, expect, setDefaultTimeout, test } from "bun:test";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import { runCommand, runFile } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";

setDefaultTimeout(300_000);

// "offheap" resolves only inside the project.
const folder = mkdtempSync(join(BUILD, "vulkan-manual-"));
afterAll(() => rmSync(folder, { recursive: true }));

const manual = readFileSync(join(ROOT, "docs/vulkan.md"), "utf8");
const blocks = Array.from(manual.matchAll(/^```ts\n(.*?)^```/gms), ([, source = ""], index) => {
  const name = `block-${index + 1}.ts`;
  writeFileSync(join(folder, name), source);
  const printed = Array.from(source.matchAll(/console\.log\(.*; \/\/ (.*)/g), ([, line]) => `${line}\n`);
  return { name, stdout: printed.join("") };
});

test("the type fixture and the manual's code type-check", async () => {
  const include = ["*.ts", join(import.meta.dir, "types.fixture.ts")];
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: join(ROOT, "tsconfig.json"), include }));
  const { stdout, exitCode } = await runCommand([process.execPath, join(ROOT, "node_modules/.bin/tsc"), "-p", folder]);
  expect([stdout, exitCode, blocks.length > 0]).toEqual(["", 0, true]);
});

for (const { name: driver, env } of DRIVERS) {
  test.each(blocks)(`${driver}: $name prints what its comments say`, async ({ name, stdout }) => {
    expect(await runFile(join(folder, name), { env })).toEqual({ exitCode: 0, stdout, stderr: "" });
  });
}
