// The code in the README and in every page of docs/, and the type fixtures, as the compiler and Bun take them.
// In a block, a comment after a `console.log` is the line that it prints.

import { afterAll, expect, setDefaultTimeout, test } from "bun:test";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import { runCommand } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { runIn } from "./project.ts";

setDefaultTimeout(300_000);

// "offheap" resolves only inside the project.
const folder = mkdtempSync(join(BUILD, "manual-"));
afterAll(() => rmSync(folder, { recursive: true }));

const pages = ["README.md", ...new Bun.Glob("docs/*.md").scanSync(ROOT)].map((path) => ({
  path,
  text: readFileSync(join(ROOT, path), "utf8"),
}));

const blocks = pages.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), ([, source = ""], index) => {
    const name = `${basename(path, ".md")}-${index + 1}.ts`;
    writeFileSync(join(folder, name), source);
    return { name, source };
  }),
);

test("the manual's code and the type fixtures type-check", async () => {
  const include = ["*.ts", join(ROOT, "test/*/types.fixture.ts")];
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: join(ROOT, "tsconfig.json"), include }));
  const { stdout, exitCode } = await runCommand([process.execPath, join(ROOT, "node_modules/.bin/tsc"), "-p", folder]);
  expect([stdout, exitCode, blocks.length > 0]).toEqual(["", 0, true]);
});

/** A `console.log` with no comment may print anything, or nothing. */
function expectedOutput(source: string): RegExp {
  const lines = Array.from(source.matchAll(/console\.log\((?:.*; \/\/ (.*))?/g), ([, line]) =>
    line === undefined ? ".*" : `${RegExp.escape(line)}\n`,
  );
  return new RegExp(`^${lines.join("")}$`, "s");
}

for (const { name, source } of blocks) {
  const settings = source.includes("offheap/vulkan") ? DRIVERS : [{ name: "Bun", env: {} }];
  test.each(settings)(`${name} prints what its comments say, on $name`, async ({ env }) => {
    const outcome = await runIn(folder, [process.execPath, name], env);
    expect(outcome).toEqual({ exitCode: 0, stdout: expect.stringMatching(expectedOutput(source)), stderr: "" });
  });
}

test("every link leads to a file, and the README links to every page", () => {
  const targets = pages.map(({ path, text }) =>
    Array.from(text.matchAll(/\]\((?!https?:)([\w./-]+)(?:#[\w-]*)?\)/g), ([, to = ""]) => join(dirname(path), to)),
  );
  expect(targets.flat().filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  expect(targets[0]).toEqual(expect.arrayContaining(pages.slice(1).map(({ path }) => path)));
});
