// The steps that fill build/. Each does nothing, silently, when its part is in place.

import { existsSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { hostPlatform } from "../../../src/native/platform.ts";
import { sweep } from "../cache.ts";
import { provideConda } from "../conda.ts";
import { replace, replaceFile } from "../files.ts";
import { chooseDriver } from "../parts/driver.ts";
import { provideBuiltInCompiler } from "../parts/index.ts";
import { provideSdk, writeLayerManifest } from "../parts/sdk.ts";
import { cacheDirectory, ROOT, SHIM, VMA, VULKAN_SDK, ZIG } from "../paths.ts";
import { JEMALLOC_RELEASE, LIBFFI_RELEASE } from "../pins.ts";
import { SetupError } from "../report.ts";
import { keepShim, provideShim } from "../shim.ts";
import { provideSource } from "../sources.ts";
import { keepVma, provideVma, provideVmaHeaders } from "../vma.ts";
import { provideZig } from "../zig.ts";
import { provideBindLibraries } from "./bind-libraries.ts";
import {
  BIND_LIBRARIES,
  GLFW_HEADERS,
  JEMALLOC,
  LAYERS,
  LIBFFI,
  OLD_GLFW,
  SWIFTSHADER,
  TEST_DRIVERS,
  TEST_LIBRARIES,
  TEST_TOOLS,
  VULKAN_DEFAULT,
  WESTON,
} from "./paths.ts";
import { PREFIXES } from "./pins.ts";
import { provideWeston } from "./test-compositor.ts";
import { provideSwiftShader, provideTestDrivers } from "./test-drivers.ts";
import { provideTestLibraries } from "./test-libraries.ts";
import { provideTestTools } from "./test-tools.ts";

const STEPS = {
  toolchain,
  shim,
  driver: (cache) => chooseDriver(cache, VULKAN_DEFAULT),
  sdk,
  "glfw-headers": async (cache) =>
    replaceLink(GLFW_HEADERS, await provideConda(cache, PREFIXES.glfwHeaders, "GLFW's header")),
  "old-glfw": async (cache) => replaceLink(OLD_GLFW, await provideConda(cache, PREFIXES.oldGlfw, "GLFW 3.3")),
  "vma-headers": async (cache) => replaceLink(VMA, await provideVmaHeaders(cache)),
  vma: async (cache) => keepVma(hostPlatform(), await provideVma(cache, hostPlatform())),
  "shader-compiler": provideBuiltInCompiler,
  "test-drivers": async (cache) => replaceFile(TEST_DRIVERS, JSON.stringify(await provideTestDrivers(cache))),
  swiftshader: async (cache) => replaceFile(SWIFTSHADER, JSON.stringify((await provideSwiftShader(cache)) ?? null)),
  weston: async (cache) => replaceFile(WESTON, JSON.stringify((await provideWeston(cache)) ?? null)),
  "test-tools": async (cache) => replaceFile(TEST_TOOLS, JSON.stringify(await provideTestTools(cache))),
  "test-libraries": async (cache) => replaceFile(TEST_LIBRARIES, JSON.stringify(await provideTestLibraries(cache))),
  "bind-libraries": async (cache) => replaceFile(BIND_LIBRARIES, JSON.stringify(await provideBindLibraries(cache))),
} satisfies Record<string, (cache: string) => Promise<unknown>>;

export type StepName = keyof typeof STEPS;
export const STEP_NAMES = Object.keys(STEPS) as StepName[];

/** Runs the named steps in order, or all of them when none is named. */
export async function setUp(names: string[] = []): Promise<void> {
  const cache = cacheDirectory();
  sweep(cache);
  for (const name of names.length > 0 ? names : STEP_NAMES) {
    const step = STEP_NAMES.find((known) => known === name);
    if (!step) throw new SetupError(`there is no set-up step "${name}". The steps are ${STEP_NAMES.join(", ")}.`);
    await STEPS[step](cache);
  }
}

async function toolchain(cache: string): Promise<void> {
  replaceLink(ZIG, await provideZig(cache));
  replaceLink(JEMALLOC, await provideSource(cache, JEMALLOC_RELEASE));
  replaceLink(LIBFFI, await provideSource(cache, LIBFFI_RELEASE));
}

async function shim(cache: string): Promise<void> {
  const built = await provideShim(cache, ROOT, hostPlatform());
  replaceFile(SHIM, readFileSync(built.path), 0o755);
  keepShim(ROOT, built);
}

async function sdk(cache: string): Promise<void> {
  const prefix = await provideSdk(cache);
  replaceLink(VULKAN_SDK, prefix);
  writeLayerManifest(prefix, LAYERS);
}

/** Makes `path` a symbolic link to `target`, which must exist. */
function replaceLink(path: string, target: string): void {
  if (existsSync(path) && realpathSync(path) === realpathSync(target)) return;
  replace(path, (temporary) => symlinkSync(target, temporary));
}
