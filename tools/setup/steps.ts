// The steps that fill build/. Each does nothing, silently, when its part is in place.

import { readFileSync } from "node:fs";
import { hostPlatform } from "../../src/native/platform.ts";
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
import { keepShim, provideShim } from "./shim.ts";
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

async function toolchain(cache: string): Promise<void> {
  replaceLink(ZIG, await provideZig(cache));
  replaceLink(JEMALLOC, await provideJemalloc(cache));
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
