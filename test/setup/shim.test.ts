// The shim is rebuilt exactly when it no longer matches its sources.

import { beforeEach, expect, test } from "bun:test";
import { readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { buildShim, shimIsCurrent } from "../../tools/setup/shim.ts";
import { failureOf, useSandbox } from "./sandbox.ts";

const sandbox = useSandbox();
const path = (name: string): string => join(sandbox.root, name);
const isCurrent = (): boolean => shimIsCurrent(sandbox.root, path("build/shim"));

/** Builds with a stand-in for Zig that runs `before`, then copies build.zig as the library. */
function build(before = ":"): Promise<void> {
  const zig = sandbox.program("zig", `${before}; mkdir "$4/lib"; cp build.zig "$4/lib/shim"`);
  return buildShim(sandbox.cache, sandbox.root, path("build/shim"), { zig, jemalloc: "jemalloc" });
}

beforeEach(async () => {
  sandbox.write("build.zig", "one");
  sandbox.write("zig/deep/a.zig", "a");
  await build();
});

test("rewriting a source with the same text, or editing other files, keeps it current", () => {
  sandbox.write("zig/deep/a.zig", "a");
  sandbox.write("src/index.ts", "");
  expect(isCurrent()).toBe(true);
});

test.each<[string, () => unknown]>([
  ["editing build.zig", () => sandbox.write("build.zig", "two")],
  ["editing a nested source", () => sandbox.write("zig/deep/a.zig", "b")],
  ["adding a source", () => sandbox.write("zig/b.zig", "")],
  ["renaming a source", () => renameSync(path("zig/deep/a.zig"), path("zig/deep/b.zig"))],
  ["replacing the library", () => sandbox.write("build/shim", "other")],
  ["deleting the library", () => rmSync(path("build/shim"))],
  ["an edit during the build", () => build("echo b > zig/deep/a.zig")],
])("%s makes it stale", async (_, change) => {
  await change();
  expect(isCurrent()).toBe(false);
  await build();
  expect(isCurrent()).toBe(true);
});

test("a rebuild makes a new file, so a process that has the old one mapped is safe", async () => {
  const before = statSync(path("build/shim")).ino;
  sandbox.write("build.zig", "two");
  await build();
  expect(statSync(path("build/shim")).ino).not.toBe(before);
});

test("a failed build leaves the old library, still stale", async () => {
  sandbox.write("build.zig", "two");
  expect(await failureOf(build("exit 1"))).toStartWith("the shim did not build.");
  expect(readFileSync(path("build/shim"), "utf8")).toBe("one");
  expect(isCurrent()).toBe(false);
});
