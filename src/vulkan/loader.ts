// Opens the Vulkan loader, on the first command.

import { BUNDLED, exists, PACKAGE_ROOT, readFile } from "../native/files.ts";
import { installed } from "../native/installed.ts";
import { cString, libraries, shim, VULKAN_LIBRARY_NAME } from "../native/library.ts";
import { IS_EXECUTABLE } from "../native/os/executable.ts";
import { homebrewDrivers } from "../native/os/homebrew.ts";
import { systemLoaders } from "../native/os/library-names.ts";

/** In a checkout on a machine with no Vulkan device, the set-up leaves a loader and a driver to use by default. */
function embeddedLoader(): string | undefined {
  const path = `${PACKAGE_ROOT}/build/vulkan.json`;
  if (BUNDLED || !exists(path)) return undefined;
  const { loader, driver } = JSON.parse(readFile(path).toString()) as Record<"loader" | "driver", string>;
  const drivers = [...homebrewDrivers(), driver].join(":");
  if (!process.env.VK_ICD_FILENAMES) shim.default_env(cString("VK_DRIVER_FILES"), cString(drivers));
  return loader;
}

/** The loader that `offheap setup` got. Its lavapipe is added to the system's drivers, so a later GPU is found too. */
function installedLoader(): string | undefined {
  const part = installed("driver");
  if (part) shim.default_env(cString("VK_ADD_DRIVER_FILES"), cString([...homebrewDrivers(), part.driver].join(":")));
  return part?.loader;
}

/** Lets any loader find the validation layer that `offheap setup` got. */
function offerInstalledLayer(): void {
  const part = installed("validation");
  if (!part) return;
  shim.default_env(cString("VK_ADD_LAYER_PATH"), cString(part.manifest.replace(/[\\/][^\\/]*$/, "")));
  // Before a driver brings in the system's older copy.
  if (part.runtime) libraries.library_open(cString(part.runtime));
}

let entryPoint = 0;

/** Returns the address of the loader's `vkGetInstanceProcAddr`. */
export function loaderEntryPoint(): number {
  if (entryPoint !== 0) return entryPoint;
  const chosen = VULKAN_LIBRARY_NAME.get() ?? embeddedLoader() ?? installedLoader();
  offerInstalledLayer();
  const failures: string[] = [];
  for (const name of chosen === undefined ? systemLoaders() : [chosen]) {
    const loader = libraries.library_open(cString(name));
    entryPoint = loader && libraries.library_symbol(loader, cString("vkGetInstanceProcAddr"));
    if (entryPoint !== 0) {
      VULKAN_LIBRARY_NAME.$use();
      shim.vulkan_forward(entryPoint);
      return entryPoint;
    }
    failures.push(String(libraries.library_error()));
  }
  const remedy = IS_EXECUTABLE
    ? "Install your GPU's driver, with its Vulkan support"
    : "Install Vulkan, run `bunx offheap setup driver`, or set OFFHEAP_VULKAN_LIBRARY_NAME to a loader's path";
  throw new Error(`Cannot open the Vulkan loader (${failures.join("; ")}). ${remedy}.`);
}
