// Tests the code in a manual. In a block, a comment after a `console.log` is the line that it prints.

import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { ROOT } from "../../tools/setup/paths.ts";
import { runIn } from "../package/project.ts";
import { LIBRARIES } from "./libraries.ts";
import { outputOf, runCommand } from "./process.ts";
import { DRIVERS } from "./vulkan.ts";

export interface Page {
  readonly path: string;
  readonly text: string;
}

/** The README, then the pages of docs/. */
export function pagesIn(root: string): Page[] {
  const paths = ["README.md", ...new Bun.Glob("docs/*.md").scanSync(root)];
  return paths.map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));
}

/** Runs the pages' `offheap bind` commands, since their code may import what those write. */
export async function bindModules(pages: readonly Page[], folder: string): Promise<void> {
  const commands = pages.flatMap(
    ({ text }) => text.match(/(?<=^bunx offheap )bind (?:\S+\.h|--config [a-z]).*/gm) ?? [],
  );
  // A config is a block that starts with its file's name.
  for (const { text } of pages)
    for (const [, source = "", name = ""] of text.matchAll(/^```ts\n(\/\/ (\S+\.bind\.ts)\n.*?)^```/gms))
      writeFileSync(join(folder, name), source);
  const CPATH = [...new Set(Object.values(LIBRARIES).map(({ include }) => include))].join(delimiter);
  for (const command of new Set(commands))
    outputOf(await runIn(folder, [process.execPath, join(ROOT, "bin/offheap.mjs"), ...command.split(/ +/)], { CPATH }));
}

/** A `console.log` with no comment may print anything, or nothing. */
function expectedOutput(source: string): RegExp {
  const lines = Array.from(source.matchAll(/console\.log\((?:.*; \/\/ (.*))?/g), ([, line]) =>
    line === undefined ? ".*" : `${RegExp.escape(line)}\n`,
  );
  return new RegExp(`^${lines.join("")}$`, "s");
}

/**
 * Adds a test that runs each block of the pages, and one that type-checks them with the files that match `alsoChecked`.
 * The blocks are written to `folder`, which must be inside the project for "offheap" to resolve.
 */
export function testBlocks(pages: readonly Page[], folder: string, alsoChecked: readonly string[]): void {
  const blocks = pages.flatMap(({ path, text }) =>
    Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), ([, source = ""], index) => {
      const name = `${basename(path, ".md")}-${index + 1}.ts`;
      writeFileSync(join(folder, name), source);
      return { name, source };
    }),
  );

  test("the manual's code and the files beside it type-check", async () => {
    const include = ["*.ts", ...alsoChecked];
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: join(ROOT, "tsconfig.json"), include }));
    const tsc = join(ROOT, "node_modules/.bin/tsc");
    const { stdout, exitCode } = await runCommand([process.execPath, tsc, "-p", folder]);
    expect([stdout, exitCode, blocks.length > 0]).toEqual(["", 0, true]);
  });

  for (const { name, source } of blocks) {
    const settings = /offheap\/(vulkan|gpu|vma)/.test(source) ? DRIVERS : [{ name: "Bun", env: {} }];
    test.each(settings)(`${name} prints what its comments say, on $name`, async ({ env }) => {
      const outcome = await runIn(folder, [process.execPath, name], env);
      expect(outcome).toEqual({ exitCode: 0, stdout: expect.stringMatching(expectedOutput(source)), stderr: "" });
    });
  }
}
