// Windows on a real Wayland compositor, with a driver that can draw there and one that cannot.

import { expect, test } from "bun:test";
import { need } from "../../tools/setup/clone/need.ts";
import type { Environment } from "../../tools/setup/paths.ts";
import { type Outcome, outputOf, runCommand } from "../support/process.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { startCompositor } from "../support/wayland.ts";
import { describeFixture } from "../vulkan/cases.ts";

await need("vma");

const [withoutWayland, withWayland] = DRIVERS;
const DRAW = `import { openGpu, openWindow } from "offheap/gpu";
  import { GLFW_PLATFORM_X11, glfwGetPlatform } from "offheap/glfw";
  using window = openWindow();
  using gpu = openGpu({ window });
  using swapchain = gpu.createSwapchain(window);
  while (!(await swapchain.present(() => {})));
  console.log(glfwGetPlatform() === GLFW_PLATFORM_X11 ? "X11" : "Wayland");`;

function draw(env: Environment): Promise<Outcome> {
  return runCommand([process.execPath, "--eval", DRAW], { env: { ...env, GLFW_LIBRARY: TOOLS.glfw } });
}

{
  await using compositor = await startCompositor(2);
  if (compositor) {
    const env = { ...withWayland.env, ...compositor.env, GLFW_LIBRARY: TOOLS.glfw };
    await describeFixture(withWayland.name, "../gpu/wayland.fixture.ts", { env });

    test("beside X11, Wayland is used only if the driver can draw there", async () => {
      await using wayland = await startCompositor(1);
      await using display = await startDisplay();
      const both = { ...wayland?.env, DISPLAY: display.env.DISPLAY };
      expect(outputOf(await draw({ ...withWayland.env, ...both }))).toBe("Wayland\n");
      expect(outputOf(await draw({ ...withoutWayland.env, ...both }))).toBe("X11\n");
    });

    test("with no X11 to fall back on, the missing extension is named", async () => {
      await using wayland = await startCompositor(1);
      const { exitCode, stderr } = await draw({ ...withoutWayland.env, ...wayland?.env });
      expect([exitCode, stderr]).toEqual([1, expect.stringContaining("no Vulkan driver has VK_KHR_wayland_surface")]);
    });
  }
}
