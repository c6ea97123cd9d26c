// Windows on the Wayland compositor that WAYLAND_DISPLAY names, whose screen has two pixels to a point.

import { expect } from "bun:test";
import { decode } from "fast-png";
import * as glfw from "offheap/glfw";
import { type Gpu, type GpuSwapchain, type GpuWindow, openWindow } from "offheap/gpu";
import { it } from "../vulkan/cases.ts";
import { patch, withGpu } from "./support.ts";

type Paint = (red?: number) => Promise<boolean>;

/** Gives `use` a window that has been shown, and so has been told of its screen's scale. */
async function withWindow(
  use: (paint: Paint, window: GpuWindow, swapchain: GpuSwapchain, gpu: Gpu) => unknown,
): Promise<void> {
  using window = openWindow({ width: 100, height: 50 });
  expect(glfw.glfwGetPlatform()).toBe(glfw.GLFW_PLATFORM_WAYLAND);
  await withGpu(
    async (gpu) => {
      using swapchain = gpu.createSwapchain(window);
      const paint: Paint = (red = 0) => {
        window.poll();
        return swapchain.present((cmd, frame) => {
          gpu.beginPass(cmd, { colors: [frame], clear: [red / 255, 0, 1, 1] }).end();
        });
      };
      while (window.size.width !== 200) await paint();
      while (!(await paint()));
      await use(paint, window, swapchain, gpu);
    },
    { window },
  );
}

await it("a frame has the screen's pixels, follows a new size, and can be read back", () =>
  withWindow(async (paint, window, swapchain) => {
    for (const [width, height] of [
      [100, 50],
      [64, 80],
    ] as const) {
      glfw.glfwSetWindowSize(window.handle, width, height);
      while (!(await paint(width)));
      const png = decode(await swapchain.screenshot());
      expect([png.width, png.height, ...png.data.subarray(0, 4)]).toEqual([width * 2, height * 2, width, 0, 255, 255]);
    }
  }));

await it("frames keep to the screen's rate, in one swapchain", () =>
  withWindow(async (paint, window, _, gpu) => {
    let created = 0;
    using _create = patch(gpu.device, "createSwapchainKHR", (original) => (info: never) => ++created && original(info));
    const start = performance.now();
    for (let count = 0; count < 40; count++) await paint();
    expect(performance.now() - start).toBeGreaterThan(38 * (1000 / 60));
    expect([window.$refreshRate, created]).toEqual([60, 0]);
  }));

await it("timers go on firing while the window is minimised", () =>
  withWindow(async (paint, window) => {
    glfw.glfwIconifyWindow(window.handle);
    let ticks = 0;
    const timer = setInterval(() => ticks++, 10);
    // A present that waited for the compositor would never return.
    for (let count = 0; count < 30; count++) await paint();
    clearInterval(timer);
    expect(ticks).toBeGreaterThan(10);
  }));
