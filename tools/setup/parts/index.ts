// The parts that `offheap setup` gets. Each goes into the cache, with a record by which every project finds it.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN_PLACES, prebuiltCompiler } from "../../../src/gpu/shaders/built-in-file.ts";
import { type InstalledParts, installed, type PartName, partRecord } from "../../../src/native/installed.ts";
import { hostPlatform, type Platform } from "../../../src/native/platform.ts";
import { prebuiltVma, vmaPlaces } from "../../../src/vma/files.ts";
import { condaClient, entryName, provideConda } from "../conda.ts";
import { replaceFile } from "../files.ts";
import { keepGlslang, provideGlslang } from "../glslang.ts";
import { keepVma, provideVma } from "../vma.ts";
import { neededRuntime } from "./cxx-runtime.ts";
import { chooseDriver } from "./driver.ts";
import { GLFW_LIBRARY, PREFIXES } from "./pins.ts";
import { homebrewLayerPrefix, LAYER_LIBRARY, LAYER_MANIFEST, provideSdk, writeLayerManifest } from "./sdk.ts";

function record<Name extends PartName>(name: Name, part: InstalledParts[Name]): void {
  replaceFile(partRecord(name), `${JSON.stringify(part, null, 2)}\n`);
}

/** Puts offheap's own shader compiler into the package, unless it is there, and returns its path. */
export async function provideBuiltInCompiler(cache: string): Promise<string> {
  if (!prebuiltCompiler()) keepGlslang(await provideGlslang(cache));
  return BUILT_IN_PLACES.module;
}

/** Each returns what the user is told of the result. */
export const PARTS = {
  async driver(cache: string): Promise<string> {
    await chooseDriver(cache, partRecord("driver"));
    const named = process.env.OFFHEAP_VULKAN_LIBRARY_NAME;
    if (named) return `not needed: OFFHEAP_VULKAN_LIBRARY_NAME names ${named}`;
    const variable = ["VK_DRIVER_FILES", "VK_ICD_FILENAMES"].find((name) => process.env[name]);
    return installed("driver")?.driver ?? `not needed: ${variable ? `${variable} names` : "the system has"} one`;
  },
  async shaders(cache: string): Promise<string> {
    if (!condaClient() && !existsSync(join(cache, entryName(PREFIXES.shaders)))) return provideBuiltInCompiler(cache);
    const compiler = join(await provideConda(cache, PREFIXES.shaders, "the shader compiler"), "bin/glslc");
    record("shaders", { compiler });
    return compiler;
  },
  async validation(cache: string): Promise<string> {
    const sdk = homebrewLayerPrefix() ?? (await provideSdk(cache));
    const folder = join(partRecord("validation"), "../layers");
    writeLayerManifest(sdk, folder);
    const [manifest, runtime] = [join(folder, LAYER_MANIFEST), neededRuntime(sdk)];
    record("validation", { manifest, library: join(sdk, LAYER_LIBRARY), ...(runtime && { runtime }) });
    return manifest;
  },
  async glfw(cache: string): Promise<string> {
    const library = join(await provideConda(cache, PREFIXES.glfw, "GLFW"), GLFW_LIBRARY);
    record("glfw", { library });
    return library;
  },
  async vma(cache: string, platform: Platform = hostPlatform()): Promise<string> {
    if (!prebuiltVma(platform)) keepVma(platform, await provideVma(cache, platform));
    return vmaPlaces(platform).library;
  },
};
