// The code in the README and in every page of docs/, and the type fixtures, as the compiler and Bun take them.

import { afterAll, expect, setDefaultTimeout, test } from "bun:test";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import { bindModules, pagesIn, testBlocks } from "../support/manual.ts";

setDefaultTimeout(300_000);

// "offheap" resolves only inside the project.
const folder = mkdtempSync(join(BUILD, "manual-"));
afterAll(() => rmSync(folder, { recursive: true }));

const pages = pagesIn(ROOT);

await bindModules(pages, folder);
testBlocks(pages, folder, [join(ROOT, "test/*/types.fixture.ts")]);

test("every link leads to a file, and the README links to every page", () => {
  const targets = pages.map(({ path, text }) =>
    Array.from(text.matchAll(/\]\((?!https?:)([\w./-]+)(?:#[\w-]*)?\)/g), ([, to = ""]) => join(dirname(path), to)),
  );
  expect(targets.flat().filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  expect(targets[0]).toEqual(expect.arrayContaining(pages.slice(1).map(({ path }) => path)));
});
