// Finds GLFW, at the first call of one of its functions.

import { dlopen } from "bun:ffi";
import { installed } from "../native/installed.ts";
import { shim } from "../native/library.ts";
import { EXECUTABLE_FOLDER } from "../native/os/executable.ts";

const SYSTEM_NAMES: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: ["libglfw.so.3"],
  darwin: ["", "/opt/homebrew/lib/", "/usr/local/lib/"].map((folder) => `${folder}libglfw.3.dylib`),
  win32: ["glfw3.dll"],
};

/** What GLFW's own builds are called. */
const FILES: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: ["libglfw.so.3", "libglfw.so"],
  darwin: ["libglfw.3.dylib", "libglfw.dylib"],
  win32: ["glfw3.dll", "glfw.dll"],
};

/** Only once for each, so that a loader which the program gives it later stays. */
const isShared = new Set<string>();

function loads(name: string, symbol = "glfwInit"): boolean {
  try {
    dlopen(name, { [symbol]: {} });
    return true;
  } catch {
    return false;
  }
}

/**
 * Returns `GLFW_LIBRARY`, else the GLFW beside a single executable, else the system's, else the one that `offheap setup`
 * got. Throws if none loads.
 */
export function findGlfw(): string {
  const named = process.env.GLFW_LIBRARY;
  const [files = [], system = []] = [FILES[process.platform], SYSTEM_NAMES[process.platform]];
  const beside = EXECUTABLE_FOLDER === undefined ? [] : files.map((file) => `${EXECUTABLE_FOLDER}/${file}`);
  const found = (named ? [named] : [...beside, ...system, installed("glfw")?.library]).find(
    (name) => name && loads(name),
  );
  if (found) return found;
  const remedy =
    EXECUTABLE_FOLDER === undefined ? "run `bunx offheap setup glfw`" : `put ${files[0]} beside this program`;
  throw new Error(
    `Cannot load ${named || system[0]}. Install GLFW 3.3 or later (Debian: libglfw3), ${remedy}, or set GLFW_LIBRARY to its path.`,
  );
}

/**
 * Finds GLFW, and gives it offheap's Vulkan loader. That must come before `glfwInit`, which a program may call itself.
 * GLFW 3.3 cannot be given one: it looks by name, and so finds the one that is open.
 */
export function library(): string {
  const found = findGlfw();
  if (isShared.has(found)) return found;
  isShared.add(found);
  if (loads(found, "glfwInitVulkanLoader"))
    dlopen(found, { glfwInitVulkanLoader: { args: ["ptr"] } }).symbols.glfwInitVulkanLoader(shim.vulkan_forward(0));
  return found;
}
