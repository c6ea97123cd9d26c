// The cache stays usable after a failure, an interruption and a race.

import { expect, test } from "bun:test";
import { existsSync, mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Subprocess } from "bun";
import { type Entry, install, type Source } from "../../tools/setup/cache.ts";
import { cacheDirectory, ROOT } from "../../tools/setup/paths.ts";
import { failureOf, useSandbox } from "./sandbox.ts";

const sandbox = useSandbox();

function entry(name: string, ...sources: Source[]): Entry {
  return { name, title: "the thing", sources, remedy: "Supply it." };
}

function writing(file: string, failure?: string): Source {
  return {
    label: file,
    async fill(folder: string): Promise<void> {
      writeFileSync(join(folder, file), "");
      if (failure) throw new Error(failure);
    },
  };
}

/** Starts a process that installs "thing", and returns once it is halfway. It goes on when its stdin closes. */
async function startInstall(): Promise<Subprocess<"pipe", "pipe", "ignore">> {
  const script = sandbox.write(
    "install.ts",
    `import { install } from ${JSON.stringify(join(ROOT, "tools/setup/cache.ts"))};
    const fill = async (folder) => { await Bun.write(folder + "/theirs", ""); console.log(); await Bun.stdin.text(); };
    const folder = await install(process.argv[2], { name: "thing", sources: [{ fill }] });
    await Bun.write(process.argv[2] + "/result", folder);`,
  );
  const child = Bun.spawn([process.execPath, script, sandbox.cache], { stdio: ["pipe", "pipe", "ignore"] });
  await child.stdout.getReader().read();
  return child;
}

test("the cache folder follows OFFHEAP_CACHE_DIR, then XDG_CACHE_HOME, then the home folder", () => {
  expect(cacheDirectory({ OFFHEAP_CACHE_DIR: "/a", XDG_CACHE_HOME: "/b" })).toBe("/a");
  expect(cacheDirectory({ OFFHEAP_CACHE_DIR: "", XDG_CACHE_HOME: "/b" })).toBe("/b/offheap");
  expect(cacheDirectory({})).toEndWith("/.cache/offheap");
});

test("an installed entry is reused in silence", async () => {
  const folder = await install(sandbox.cache, entry("thing", writing("first")));
  expect(await install(sandbox.cache, entry("thing", writing("second")))).toBe(folder);
  expect(sandbox.progress).toEqual(["offheap: getting the thing from first\n"]);
});

test("the first source that works wins, with nothing left of the failed one", async () => {
  const folder = await install(sandbox.cache, entry("thing", writing("a", "down"), writing("b"), writing("c")));
  expect(readdirSync(folder)).toEqual(["b"]);
  expect(sandbox.stored()).toEqual([basename(folder)]);
});

test("when all sources fail, the message has every reason and the remedy", async () => {
  const message = await failureOf(install(sandbox.cache, entry("thing", writing("a", "down"), writing("b", "gone"))));
  expect(message).toBe("cannot get the thing (a: down; b: gone).\nSupply it.");
  expect(sandbox.stored()).toEqual([]);
});

test("a killed install publishes nothing, and the next one sweeps up", async () => {
  const child = await startInstall();
  child.kill("SIGKILL");
  await child.exited;
  expect(existsSync(join(sandbox.cache, "thing"))).toBe(false);
  expect(sandbox.stored()).toHaveLength(1);
  const folder = await install(sandbox.cache, entry("thing", writing("ours")));
  expect(readdirSync(folder)).toEqual(["ours"]);
  expect(sandbox.stored()).toEqual([basename(folder)]);
});

test("of two installs at once, both end with the first to finish", async () => {
  const child = await startInstall();
  const folder = await install(sandbox.cache, entry("thing", writing("ours")));
  expect(sandbox.stored()).toHaveLength(2);
  child.stdin.end();
  expect(await child.exited).toBe(0);
  expect(await Bun.file(join(sandbox.cache, "result")).text()).toBe(folder);
  expect(sandbox.stored()).toEqual([basename(folder)]);
});

test("the sweep keeps what a dead process published, and another host's recent work", async () => {
  const child = await startInstall();
  child.stdin.end();
  await child.exited;
  const recent = join(sandbox.cache, `store/recent.00000000.${child.pid}.abcdef`);
  const old = join(sandbox.cache, `store/old.00000000.${child.pid}.abcdef`);
  for (const folder of [recent, old]) mkdirSync(folder);
  utimesSync(old, 0, 0);
  await install(sandbox.cache, entry("other", writing("ours")));
  expect([join(sandbox.cache, "thing/theirs"), recent, old].map(existsSync)).toEqual([true, true, false]);
});

test("an entry whose folder was deleted is installed again", async () => {
  rmSync(await install(sandbox.cache, entry("thing", writing("first"))), { recursive: true });
  expect(readdirSync(await install(sandbox.cache, entry("thing", writing("second"))))).toEqual(["second"]);
});
