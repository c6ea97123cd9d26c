// Finds the parts that the system has of its own, which the set-up need not get.

import { findGlfw } from "../../../src/glfw/library.ts";
import { prebuiltCompiler } from "../../../src/gpu/shaders/built-in-file.ts";
import { findProgram } from "../../../src/gpu/shaders/compiler.ts";
import { installed } from "../../../src/native/installed.ts";
import { probe } from "./driver.ts";
import { VALIDATION_LAYER } from "./sdk.ts";

function orNothing(find: () => string | undefined): string | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** A layer that is listed may still not load, so this makes an instance with it, on the loader that a program gets. */
function layerLoads(): boolean {
  const own = installed("driver");
  const loader = process.env.OFFHEAP_VULKAN_LIBRARY_NAME || own?.loader || "";
  return probe([loader, VALIDATION_LAYER], { VK_ADD_DRIVER_FILES: own?.driver, ...process.env });
}

/**
 * Says what the system has for a part. One that was set up before does not count, so that a new pin replaces it. The
 * package's own shader compiler counts unless the user named that part.
 */
export function systemPart(name: string, isNamed: boolean): string | undefined {
  if (name === "shaders" && !installed(name))
    return orNothing(findProgram) ?? (isNamed ? undefined : prebuiltCompiler());
  if (name === "glfw" && !installed(name)) return orNothing(findGlfw);
  if (name === "validation" && !installed(name) && layerLoads()) return VALIDATION_LAYER;
  return undefined;
}
