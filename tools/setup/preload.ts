// Runs the whole set-up before `bun test`, so that tests never see a missing or stale shim. bunfig.toml names it.

import { existsSync } from "node:fs";
import { preferSdkRuntime } from "./cxx-runtime.ts";
import { VULKAN_DEFAULT, VULKAN_SDK } from "./paths.ts";
import { exitOnFailure } from "./report.ts";
import { setUp } from "./steps.ts";

await exitOnFailure(setUp);
// The embedded lavapipe brings the same C++ runtime as the layer.
if (!existsSync(VULKAN_DEFAULT)) preferSdkRuntime(VULKAN_SDK);
