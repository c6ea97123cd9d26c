// Provides what development needs: Vulkan's headers and registry, glslang and the validation layer.

import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { homebrewFiles } from "../../../src/native/os/homebrew.ts";
import { provideConda } from "../conda.ts";
import { replaceFile } from "../files.ts";
import { PREFIXES, VULKAN_VERSION } from "./pins.ts";

const HEADER = "include/vulkan/vulkan_core.h";
export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";
export const LAYER_MANIFEST = "VkLayer_khronos_validation.json";
const LAYER_MANIFESTS = "share/vulkan/explicit_layer.d";
export const LAYER_LIBRARY: string = `lib/libVkLayer_khronos_validation.${process.platform === "darwin" ? "dylib" : "so"}`;
const REQUIRED = [
  HEADER,
  "share/vulkan/registry/vk.xml",
  "share/vulkan/registry/video.xml",
  "bin/glslang",
  join(LAYER_MANIFESTS, LAYER_MANIFEST),
  LAYER_LIBRARY,
];

/** Returns the prefix: the one in `VULKAN_SDK` if it is complete and has the pinned version, else conda-forge's. */
export async function provideSdk(cache: string): Promise<string> {
  const own = process.env.VULKAN_SDK;
  if (own && isPinnedSdk(own)) return resolve(own);
  const remedy = `Install micromamba, or set VULKAN_SDK to a Vulkan SDK ${VULKAN_VERSION}.`;
  return provideConda(cache, PREFIXES.sdk, "the Vulkan headers, validation layer and glslang", remedy);
}

/** Returns Homebrew's prefix, if it has the layer. dyld does not find that by the bare name in its manifest. */
export function homebrewLayerPrefix(): string | undefined {
  return homebrewFiles(LAYER_LIBRARY)
    .map((library) => library.slice(0, -`/${LAYER_LIBRARY}`.length))
    .find((prefix) => existsSync(join(prefix, LAYER_MANIFESTS, LAYER_MANIFEST)));
}

/** Copies the validation layer's manifest into `folder`. The original names its library without a folder. */
export function writeLayerManifest(sdk: string, folder: string): void {
  const manifest: { layer: { library_path: string } } = JSON.parse(
    readFileSync(join(sdk, LAYER_MANIFESTS, LAYER_MANIFEST), "utf8"),
  );
  manifest.layer.library_path = join(sdk, LAYER_LIBRARY);
  replaceFile(join(folder, LAYER_MANIFEST), JSON.stringify(manifest));
}

function isPinnedSdk(prefix: string): boolean {
  if (!REQUIRED.every((file) => existsSync(join(prefix, file)))) return false;
  const patch = /^#define VK_HEADER_VERSION (\d+)/m.exec(readFileSync(join(prefix, HEADER), "utf8"))?.[1];
  return VULKAN_VERSION.endsWith(`.${patch}`);
}
