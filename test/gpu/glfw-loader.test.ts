// GLFW and the Vulkan loader: it gets offheap's in any order, and an error names a surface that the drivers lack.

import { afterAll, expect, test } from "bun:test";
import { compileC } from "../support/c.ts";
import { outputOf, runSnippet } from "../support/process.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";

// A loader that GLFW cannot find by its name, as on macOS. Its drivers have only the surfaces that SURFACE names.
const loader = await compileC(
  `#include <stdlib.h>
  #include <string.h>
  static int extensions(const char *layer, unsigned *count, char (*list)[260]) {
    *count = 2;
    if (list) strcpy(list[0], "VK_KHR_surface"), strcpy(list[1], getenv("SURFACE"));
    return 0;
  }
  void *vkGetInstanceProcAddr(void *instance, const char *name) {
    return strcmp(name, "vkEnumerateInstanceExtensionProperties") ? 0 : (void *)extensions;
  }`,
  ["-shared"],
);
const display = await startDisplay();
afterAll(async () => {
  loader[Symbol.dispose]();
  await display[Symbol.asyncDispose]();
});

const env = { ...DRIVERS[0]?.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw, OFFHEAP_VULKAN_LIBRARY_NAME: loader.path };
const LIST = 'console.log(require("offheap/gpu").openWindow().extensions.join())';

test.each(["", 'require("offheap/glfw").glfwInit();'])("GLFW uses offheap's loader after %j", async (first) => {
  const outcome = await runSnippet(first + LIST, { env: { ...env, SURFACE: "VK_KHR_xlib_surface" } });
  expect(outputOf(outcome)).toBe("VK_KHR_surface,VK_KHR_xlib_surface\n");
});

test("until offheap has opened a loader, GLFW gets the system's", async () => {
  const LD_LIBRARY_PATH = DRIVERS[0]?.env.OFFHEAP_VULKAN_LIBRARY_NAME?.replace(/[^/]*$/, "");
  const source = 'const glfw = require("offheap/glfw"); console.log(glfw.glfwInit(), glfw.glfwVulkanSupported())';
  expect(outputOf(await runSnippet(source, { env: { ...env, LD_LIBRARY_PATH } }))).toBe("1 1\n");
});

test("a driver with no surface for the display is named as the reason", async () => {
  const own = { SURFACE: "VK_KHR_android_surface", WAYLAND_DISPLAY: "simulated" };
  const { stderr } = await runSnippet(LIST, { env: { ...env, ...own } });
  expect(stderr).toContain("no Vulkan driver has VK_KHR_wayland_surface; they have VK_KHR_surface, VK_KHR_android");
});
