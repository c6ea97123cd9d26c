// The drivers that tests run on, each as the environment of a subprocess that sees it alone.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import { LAYERS, SWIFTSHADER, TEST_DRIVERS } from "../../tools/setup/clone/paths.ts";
import type { TestDriver } from "../../tools/setup/clone/test-drivers.ts";
import { type Environment, VULKAN_SDK } from "../../tools/setup/paths.ts";

await need("driver", "sdk", "test-drivers");

export interface Driver {
  readonly name: string;
  /** A whole environment, in which the validation layer can be turned on. */
  readonly env: Environment;
}

/** The validation layer needs a newer C++ runtime than Debian's driver would load. */
const CXX_RUNTIME = join(VULKAN_SDK, "lib/libstdc++.so.6");

function environmentOf({ loader, driver, libraries }: TestDriver): Environment {
  // Named as undefined rather than left out, so that they stay unset when this is laid over `process.env`.
  const usersSettings = Object.keys(process.env).filter((name) => name.startsWith("VK_"));
  return {
    ...process.env,
    ...Object.fromEntries(usersSettings.map((name) => [name, undefined])),
    OFFHEAP_VULKAN_LIBRARY_NAME: loader,
    VK_DRIVER_FILES: driver,
    VK_LAYER_PATH: LAYERS,
    VK_LOADER_LAYERS_DISABLE: "~implicit~",
    ...(libraries && { LD_LIBRARY_PATH: libraries }),
    ...(libraries && existsSync(CXX_RUNTIME) && { LD_PRELOAD: CXX_RUNTIME }),
  };
}

function installedDrivers(): Driver[] {
  if (process.platform === "win32") return [{ name: "the driver behind vulkan-1.dll", env: process.env }];
  const installed: TestDriver[] = JSON.parse(readFileSync(TEST_DRIVERS, "utf8"));
  return installed.map((driver) => ({ name: driver.name, env: environmentOf(driver) }));
}

/** conda-forge's lavapipe (Vulkan 1.4), then on Debian that system's (Vulkan 1.3 in Debian 12). */
export const DRIVERS: Driver[] = installedDrivers();

/** SwiftShader, which only a few tests run on. The list is empty on a system that is not Debian, which CI refuses. */
export async function swiftShader(): Promise<Driver[]> {
  await need("swiftshader");
  const driver: TestDriver | null = JSON.parse(readFileSync(SWIFTSHADER, "utf8"));
  return driver ? [{ name: driver.name, env: environmentOf(driver) }] : [];
}
