// The steps that fill build/. Each does nothing, silently, when its part is in place.

import { sweep } from "./cache.ts";
import { chooseDriver } from "./driver.ts";
import { replaceFile, replaceLink } from "./files.ts";
import { provideJemalloc } from "./jemalloc.ts";
import {
  cacheDirectory,
  JEMALLOC,
  LAYERS,
  ROOT,
  SHIM,
  TEST_DRIVERS,
  TEST_TOOLS,
  VULKAN_DEFAULT,
  VULKAN_SDK,
  ZIG,
} from "./paths.ts";
import { SetupError } from "./report.ts";
import { provideSdk, writeLayerManifest } from "./sdk.ts";
import { buildShim, shimIsCurrent, type Toolchain } from "./shim.ts";
import { provideTestDrivers } from "./test-drivers.ts";
import { provideTestTools } from "./test-tools.ts";
import { provideZig } from "./zig.ts";

const STEPS: Record<string, (cache: string) => Promise<unknown>> = {
  toolchain,
  shim,
  driver: (cache) => chooseDriver(cache, VULKAN_DEFAULT),
  sdk,
  "test-drivers": async (cache) => replaceFile(TEST_DRIVERS, JSON.stringify(await provideTestDrivers(cache))),
  "test-tools": async (cache) => replaceFile(TEST_TOOLS, JSON.stringify(await provideTestTools(cache))),
};

/** Runs the named steps in order, or all of them when none is named. */
export async function setUp(names: string[] = []): Promise<void> {
  const cache = cacheDirectory();
  sweep(cache);
  const all = Object.keys(STEPS);
  for (const name of names.length > 0 ? names : all) {
    const step = all.includes(name) && STEPS[name];
    if (!step) throw new SetupError(`there is no set-up step "${name}". The steps are ${all.join(", ")}.`);
    await step(cache);
  }
}

async function toolchain(cache: string): Promise<Toolchain> {
  const zig = await provideZig(cache);
  replaceLink(ZIG, zig);
  const jemalloc = await provideJemalloc(cache);
  replaceLink(JEMALLOC, jemalloc);
  return { zig, jemalloc };
}

async function shim(cache: string): Promise<void> {
  if (!shimIsCurrent(ROOT, SHIM)) await buildShim(cache, ROOT, SHIM, await toolchain(cache));
}

async function sdk(cache: string): Promise<void> {
  const prefix = await provideSdk(cache);
  replaceLink(VULKAN_SDK, prefix);
  writeLayerManifest(prefix, LAYERS);
}
