// Runs before `bun test`, so that tests never see a missing or stale shim. bunfig.toml names it.

import { existsSync } from "node:fs";
import { preferSdkRuntime } from "../parts/cxx-runtime.ts";
import { VULKAN_SDK } from "../paths.ts";
import { need } from "./need.ts";
import { VULKAN_DEFAULT } from "./paths.ts";

// Tests import files of src/ beside the entry points, and must get one copy of each. Their subprocesses use the bundles.
process.env.OFFHEAP_SOURCE ??= "1";

await need("shim");
// The embedded lavapipe brings the same C++ runtime as the layer.
if (process.platform === "linux" && !existsSync(VULKAN_DEFAULT)) preferSdkRuntime(VULKAN_SDK);
