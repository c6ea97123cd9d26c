// Copies the licences of the code that is linked into prebuilt/'s files, each from the source that was compiled.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { capture } from "../setup/command.ts";
import { GLSLANG_RELEASE } from "../setup/glslang.ts";
import { zigEnvironment } from "../setup/paths.ts";
import { JEMALLOC_RELEASE, LIBFFI_RELEASE } from "../setup/pins.ts";
import { SetupError } from "../setup/report.ts";
import { provideSource } from "../setup/sources.ts";
import { provideVmaHeaders } from "../setup/vma.ts";
import { provideZig } from "../setup/zig.ts";

export async function writeNotices(cache: string, folder: string): Promise<void> {
  copyFileSync(join(await provideSource(cache, JEMALLOC_RELEASE), "COPYING"), join(folder, "LICENSE.jemalloc"));
  copyFileSync(join(await provideSource(cache, LIBFFI_RELEASE), "LICENSE"), join(folder, "LICENSE.libffi"));
  copyFileSync(join(await provideSource(cache, GLSLANG_RELEASE), "LICENSE.txt"), join(folder, "LICENSE.glslang"));
  const settings = await capture([await provideZig(cache), "env"], { cwd: "/", env: zigEnvironment() });
  const zigLibrary = /\.lib_dir = "(.*)"/.exec(settings)?.[1];
  if (!zigLibrary) throw new SetupError("`zig env` does not name Zig's library folder.");
  copyFileSync(join("/", zigLibrary, "libunwind/LICENSE.TXT"), join(folder, "LICENSE.libunwind"));
  copyFileSync(join("/", zigLibrary, "libcxx/LICENSE.TXT"), join(folder, "LICENSE.libcxx"));
  copyFileSync(join("/", zigLibrary, "libc/mingw/COPYING"), join(folder, "LICENSE.mingw"));
  const wasi = ["wasi/LICENSE", "wasi/LICENSE-MIT", "wasi/libc-bottom-half/cloudlibc/LICENSE", "musl/COPYRIGHT"];
  const texts = wasi.map((file) => readFileSync(join("/", zigLibrary, "libc", file), "utf8"));
  writeFileSync(join(folder, "LICENSE.wasi-libc"), texts.join("\n"));
  // VMA's licence is the comment that opens its header.
  const header = readFileSync(join(await provideVmaHeaders(cache), "include/vma/vk_mem_alloc.h"), "utf8");
  writeFileSync(join(folder, "LICENSE.vma"), header.slice(0, header.indexOf("#ifndef")).replace(/^\/\/ ?/gm, ""));
}
