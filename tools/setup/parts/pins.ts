// The versions of what `offheap setup` gets, which a clone uses too. docs/setup.md says how to move them.

import type { Release } from "../archive.ts";
import { condaPrefix, type Prefix } from "../conda.ts";

export const VULKAN_VERSION = "1.4.341";
const VMA_VERSION = "3.3.0";

const HEADERS = `libvulkan-headers=${VULKAN_VERSION}.0`;
const GLSLANG = "glslang=16.6.0";
export const GLFW = "glfw=3.5.1";
/** Where a prefix has it. */
export const GLFW_LIBRARY: string = process.platform === "darwin" ? "lib/libglfw.3.dylib" : "lib/libglfw.so.3";

const prefix = (name: string, ...packages: string[]): Prefix => condaPrefix(import.meta.dir, name, packages);

export const PREFIXES = {
  lavapipe: prefix("lavapipe", `libvulkan-loader=${VULKAN_VERSION}.0`, "mesa-lavapipe=26.2.3"),
  sdk: prefix("vulkan-sdk", HEADERS, `vulkan-validation-layers=${VULKAN_VERSION}.0`, GLSLANG),
  shaders: prefix("shaders", "shaderc=2026.3", GLSLANG),
  glfw: prefix("glfw", GLFW),
  vma: prefix("vma", `vulkan-memory-allocator=${VMA_VERSION}`, HEADERS),
} satisfies Record<string, Prefix>;

/** The releases that conda-forge makes the `vma` prefix from, with the checksums that its recipes have. */
export const VMA_RELEASES: Record<"allocator" | "vulkan", Release> = {
  allocator: {
    url: `https://github.com/GPUOpen-LibrariesAndSDKs/VulkanMemoryAllocator/archive/refs/tags/v${VMA_VERSION}.tar.gz`,
    sha256: "c4f6bbe6b5a45c2eb610ca9d231158e313086d5b1a40c9922cb42b597419b14e",
  },
  vulkan: {
    url: `https://github.com/KhronosGroup/Vulkan-Headers/archive/refs/tags/vulkan-sdk-${VULKAN_VERSION}.0.tar.gz`,
    sha256: "d73bc5036b6556b741f6985ff600ca720308c5f2850e4a43ceb498bd3de069e7",
  },
};
