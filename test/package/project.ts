// A user's side of the package: a repository with this tree's files, and projects outside the checkout.

import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import { cacheDirectory, type Environment, ROOT } from "../../tools/setup/paths.ts";
import { JEMALLOC_VERSION } from "../../tools/setup/pins.ts";
import { type Outcome, outputOf, runCommand } from "../support/process.ts";

await need("toolchain");

const NOT_SOURCE = /^(\.git|\.zig-cache|build|node_modules.*|prebuilt|types|zig-out|.*\.tgz)$/;

/** What programs/game.ts prints. */
export const GAME_OUTPUT = {
  texts: ["from a Worker", "from a Worker"],
  sorted: [1, 2, 3],
  division: { quot: 3, rem: 1 },
  ints: [1, 2, 3],
  jemalloc: JEMALLOC_VERSION,
  hasMalloc: true,
  devices: 1,
};

/** Runs a program in `folder`. `env` is laid over this process's environment. */
export function runIn(folder: string, command: string[], env: Environment = {}): Promise<Outcome> {
  return runCommand(command, { env, cwd: folder });
}

/** Copies the checkout's files as they are now, without what is built or installed. */
export function copyTree(folder: string): void {
  const filter = (path: string): boolean => path !== join(ROOT, "start/cache");
  for (const name of fs.readdirSync(ROOT)) {
    if (!NOT_SOURCE.test(name)) fs.cpSync(join(ROOT, name), join(folder, name), { recursive: true, filter });
  }
}

/** Makes `folder` a repository whose one commit has those files. */
export async function commitTree(folder: string): Promise<void> {
  copyTree(folder);
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "--no-verify", "-m", "Test"]]) {
    outputOf(await runIn(folder, [...git, ...args]));
  }
}

/** Makes `folder` a cache with the real one's toolchain, so that nothing is downloaded, but with no shim. */
export function lendToolchain(folder: string): void {
  const toolchain = fs
    .readdirSync(cacheDirectory())
    .filter((name) => /^(zig-(linux|darwin)|jemalloc|libffi)-/.test(name));
  for (const name of [...toolchain, "zig-cache/global"]) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.symlinkSync(join(cacheDirectory(), name), join(folder, name));
  }
}

/** Makes a project in `folder` with the programs of programs/, and adds offheap to it from `source`. */
export async function createProject(folder: string, source: string): Promise<void> {
  fs.cpSync(join(import.meta.dir, "programs"), folder, { recursive: true });
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "game", type: "module" }));
  outputOf(await runIn(folder, [process.execPath, "add", source], { BUN_INSTALL_CACHE_DIR: `${folder}-downloads` }));
}
