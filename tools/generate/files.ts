// Every generated file of the project, apart from those of libraries.ts.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { VULKAN_SDK } from "../setup/paths.ts";
import { generateBindings } from "./bindings.ts";
import { generateGpuTables } from "./gpu.ts";
import { readRegistry } from "./registry.ts";
import { generateShaders } from "./shaders.ts";
import { generateStart } from "./start.ts";

export function registryText(): string {
  return readFileSync(join(VULKAN_SDK, "share/vulkan/registry/vk.xml"), "utf8");
}

/** Returns the text of each file, by its path from the project's root. */
export function generateFiles(): Map<string, string> {
  const xml = registryText();
  const model = readRegistry(xml);
  return new Map([
    ...generateBindings(model),
    ...generateGpuTables(xml, model),
    ...generateShaders(),
    ...generateStart(),
  ]);
}
