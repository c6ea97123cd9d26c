// The versions and checksums of everything the set-up gets from outside npm. docs/setup.md says how to move them.

import type { Platform } from "../../src/native/platform.ts";
import type { Release } from "./archive.ts";

export const ZIG_VERSION = "0.15.2";
export const JEMALLOC_VERSION = "5.3.0";
export const VULKAN_VERSION = "1.4.341";

export const JEMALLOC_RELEASE: Release = {
  url: `https://github.com/jemalloc/jemalloc/releases/download/${JEMALLOC_VERSION}/jemalloc-${JEMALLOC_VERSION}.tar.bz2`,
  sha256: "2db82d1e7119df3e71b7640219b6dfe84789bc0537983c3b7ac4f7189aecfeaa",
};

/** Keyed by `${process.platform}-${process.arch}`. */
export const ZIG_RELEASES: Record<string, Release> = {
  "linux-x64": zigRelease("x86_64-linux", "02aa270f183da276e5b5920b1dac44a63f1a49e55050ebde3aecc9eb82f93239"),
  "linux-arm64": zigRelease("aarch64-linux", "958ed7d1e00d0ea76590d27666efbf7a932281b3d7ba0c6b01b0ff26498f667f"),
  "darwin-x64": zigRelease("x86_64-macos", "375b6909fc1495d16fc2c7db9538f707456bfc3373b14ee83fdd3e22b3d43f7f"),
  "darwin-arm64": zigRelease("aarch64-macos", "3cc2bab367e185cdfb27501c4b30b1b0653c28d9f73df8dc91488e66ece5fa6b"),
};

/** What each platform's shim is compiled for, with the oldest glibc or macOS that it runs on. */
export const ZIG_TARGETS: Record<Platform, string> = {
  "linux-x64": "x86_64-linux-gnu.2.17",
  "linux-arm64": "aarch64-linux-gnu.2.17",
  "linux-x64-musl": "x86_64-linux-musl",
  "linux-arm64-musl": "aarch64-linux-musl",
  "darwin-x64": "x86_64-macos.13.0",
  "darwin-arm64": "aarch64-macos.13.0",
};

/** The top-level packages of each conda-forge prefix. conda-lock.json holds their closures for linux-64. */
export const CONDA_PACKAGES = {
  zig: [`zig=${ZIG_VERSION}`],
  lavapipe: [`libvulkan-loader=${VULKAN_VERSION}.0`, "mesa-lavapipe=26.2.3"],
  "vulkan-sdk": [
    `libvulkan-headers=${VULKAN_VERSION}.0`,
    `vulkan-validation-layers=${VULKAN_VERSION}.0`,
    "glslang=16.6.0",
  ],
  "test-tools": [`vulkan-tools=${VULKAN_VERSION}.0`, "glfw=3.5.1"],
} satisfies Record<string, string[]>;

function zigRelease(target: string, sha256: string): Release {
  return { url: `https://ziglang.org/download/${ZIG_VERSION}/zig-${target}-${ZIG_VERSION}.tar.xz`, sha256 };
}
