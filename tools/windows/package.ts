// Packs the tarball for Windows, and unpacks it with the tests beside it, so that they test what a user gets.

import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { copyTree } from "../../test/package/project.ts";
import { JEMALLOC } from "../setup/clone/paths.ts";
import { capture } from "../setup/command.ts";
import { ROOT, VULKAN_SDK } from "../setup/paths.ts";
import { provideShim } from "../setup/shim.ts";

/** What the tests import and the tarball lacks. With tools/pack, the loader would take the folder for a repository. */
const FOR_TESTS = ["test", "examples", "tools/generate", "tools/setup/clone", "bunfig.toml", "tsconfig.json"];
const LINKED = [join(ROOT, "node_modules"), JEMALLOC, join(VULKAN_SDK, "include"), join(VULKAN_SDK, "share")];

/** Returns the path of a new tarball in `folder`. Packing replaces prebuilt/, so it is done in a copy of the checkout. */
export async function pack(cache: string, folder: string): Promise<string> {
  // From here, where Zig's cache has the objects of the last build.
  await provideShim(cache, ROOT, "win32-x64");
  const [copy, tarball] = [join(folder, "checkout"), join(folder, "offheap.tgz")];
  copyTree(copy);
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  const env = { ...process.env, OFFHEAP_CACHE_DIR: cache, OFFHEAP_PACK_PLATFORMS: "win32-x64" };
  await capture([process.execPath, "pm", "pack", "--filename", tarball], { cwd: copy, env });
  return tarball;
}

/** Makes `folder` the tarball's contents, and adds what the tests need without replacing any of them. */
export async function unpackWithTests(tarball: string, folder: string): Promise<void> {
  mkdirSync(join(folder, relative(ROOT, VULKAN_SDK)), { recursive: true });
  await capture(["tar", "-xf", tarball, "-C", folder, "--strip-components=1"]);
  for (const name of FOR_TESTS) cpSync(join(ROOT, name), join(folder, name), { recursive: true, force: false });
  for (const path of LINKED) symlinkSync(path, join(folder, relative(ROOT, path)));
}
