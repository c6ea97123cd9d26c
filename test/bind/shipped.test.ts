// `offheap/glfw` and `offheap/vma`, on offheap/vulkan's own structs and handles.

import { expect, test } from "bun:test";
import { join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import { GLFW_HEADERS, OLD_GLFW } from "../../tools/setup/clone/paths.ts";
import { LIBRARIES } from "../support/libraries.ts";
import { outputOf } from "../support/process.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { DONE, Project } from "./support.ts";

await need("glfw-headers", "old-glfw", "vma");

const project = new Project();
for (const name of ["glfw", "vma"]) project.addJob(`${name}.job.ts`);

test("their jobs pass the compiler", async () => {
  expect(await project.typeCheck("*.job.ts")).toBe("");
});

test.each([
  ["3", join(OLD_GLFW, "lib/libglfw.so.3")],
  ["4", join(GLFW_HEADERS, "lib/libglfw.so.3")],
  ["5", TOOLS.glfw],
])("GLFW 3.%s makes a surface", async (minor, GLFW_LIBRARY) => {
  await using display = await startDisplay();
  const env = { ...DRIVERS[0]?.env, ...display.env, GLFW_LIBRARY, OFFHEAP_DEBUG: "1" };
  expect(await project.bun(["glfw.job.ts", minor], env)).toEqual(DONE);
});

test("GLFW is found where the system looks, and without it only a call fails", async () => {
  const program = ["--print", 'require("offheap/glfw").glfwGetVersionString()'];
  const found = await project.bun(program, { GLFW_LIBRARY: undefined, LD_LIBRARY_PATH: join(OLD_GLFW, "lib") });
  expect(found.stdout).toStartWith("3.3.");
  const absent = { GLFW_LIBRARY: "/absent.so" };
  expect((await project.bun(["--print", 'require("offheap/glfw").GLFW_KEY_A'], absent)).stdout).toBe("65\n");
  expect((await project.bun(program, absent)).stderr).toMatch(/Cannot load \/absent.so.*offheap setup glfw/);
});

test("a header that only declares Vulkan's types gets them from --import offheap/vulkan", async () => {
  const args = [join(LIBRARIES.sdl3.include, "SDL3/SDL_vulkan.h"), "-l", "SDL3", "--only", "Vulkan_CreateSurface"];
  const module = outputOf(await project.bind(...args, "--import", "offheap/vulkan"));
  expect(module.match(/\$vulkan\.[\w.]+/g)).toEqual([
    "$vulkan.cTypes.VkInstance",
    "$vulkan.VkAllocationCallbacks",
    "$vulkan.cTypes.VkSurfaceKHR",
  ]);
});

test.each(DRIVERS)("VMA's buffers are used by Vulkan's commands, on $name", async ({ env }) => {
  expect(await project.bun(["vma.job.ts"], { ...env, OFFHEAP_DEBUG: "1" })).toEqual(DONE);
});
