// Every public name is a promise. Adding one passes, and `bun test/package/names.ts` pins it.

import { expect, test } from "bun:test";
import { currentNames, ENTRY_POINTS, pinnedNames } from "./names.ts";

test.each(ENTRY_POINTS)("%s still has every pinned name", async (entryPoint) => {
  const [pinned, current] = [pinnedNames(entryPoint), await currentNames(entryPoint)];
  expect(pinned.length).toBeGreaterThan(0);
  expect(pinned.filter((name) => !current.has(name))).toEqual([]);
});
