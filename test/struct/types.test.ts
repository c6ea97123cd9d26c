// The types that users see, and the code in the manual, as the compiler and Bun take them.

import { afterAll, expect, test } from "bun:test";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import { runCommand, runFile } from "../support/process.ts";

// "offheap" resolves only inside the project.
const folder = mkdtempSync(join(BUILD, "manual-"));
afterAll(() => rmSync(folder, { recursive: true }));

const blocks = ["memory", "structs", "lwjgl"].flatMap((page) =>
  Array.from(
    readFileSync(join(ROOT, `docs/${page}.md`), "utf8").matchAll(/^```ts\n(.*?)^```/gms),
    ([, source = ""], index) => {
      const name = `${page}-${index + 1}.ts`;
      writeFileSync(join(folder, name), source);
      return {
        name,
        printed: Array.from(source.matchAll(/console\.log\(.*; \/\/ (.*)/g), ([, line]) => `${line}\n`).join(""),
      };
    },
  ),
);

test("the fixture and the manual's code type-check", async () => {
  const include = ["*.ts", join(import.meta.dir, "types.fixture.ts")];
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: join(ROOT, "tsconfig.json"), include }));
  const { stdout, exitCode } = await runCommand([process.execPath, join(ROOT, "node_modules/.bin/tsc"), "-p", folder]);
  expect([stdout, exitCode]).toEqual(["", 0]);
}, 120_000);

test.each(blocks)("$name prints what its comments say", async ({ name, printed }) => {
  expect(await runFile(join(folder, name))).toEqual({ exitCode: 0, stdout: printed, stderr: "" });
});
