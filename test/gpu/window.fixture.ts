// Windows and swapchains, on the X display that DISPLAY names.

import { expect } from "bun:test";
import { decode } from "fast-png";
import { defineLibrary } from "offheap";
import * as glfw from "offheap/glfw";
import { type Frame, type GpuSwapchain, type GpuWindow, openGpu, openWindow } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { TOOLS } from "../support/test-tools.ts";
import { it } from "../vulkan/cases.ts";
import { cover, patch, refused, shader, withGpu } from "./support.ts";

const SIZE = { width: 200, height: 100 };

/** Presents a cleared frame, and returns it if it was drawn. */
async function show(window: GpuWindow, swapchain: GpuSwapchain): Promise<Frame | undefined> {
  let shown: Frame | undefined;
  window.poll();
  const isDrawn = await swapchain.present((cmd, frame) => {
    shown = frame;
    const cleared = { imageLayout: vk.VK_IMAGE_LAYOUT_GENERAL, loadOp: vk.VK_ATTACHMENT_LOAD_OP_CLEAR };
    cmd.beginRendering({
      renderArea: { extent: frame.extent },
      layerCount: 1,
      pColorAttachments: [{ ...cleared, imageView: frame.view }],
      pDepthAttachment: { ...cleared, imageView: frame.depthView },
    });
    cmd.endRendering();
  });
  expect(isDrawn).toBe(shown !== undefined);
  return shown;
}

async function showUntil(window: GpuWindow, swapchain: GpuSwapchain, accept = (frame?: Frame) => !!frame) {
  for (;;) {
    const frame = await show(window, swapchain);
    if (accept(frame)) return frame as Frame;
  }
}

async function withWindow(use: (window: GpuWindow, gpu: ReturnType<typeof openGpu>) => unknown): Promise<void> {
  using window = openWindow(SIZE);
  await withGpu((gpu) => use(window, gpu), { window });
}

await it("frames take their indices in turn, and follow the window's size with their depth image", () =>
  withWindow(async (window, gpu) => {
    const swapchain = gpu.createSwapchain(window, { framesInFlight: 3, depthFormat: vk.VK_FORMAT_D32_SFLOAT });
    const indices: number[] = [];
    for (let count = 0; count < 7; count++) indices.push((await showUntil(window, swapchain)).index);
    expect(indices).toEqual([0, 1, 2, 0, 1, 2, 0]);
    for (const size of [{ width: 333, height: 222 }, SIZE]) {
      glfw.glfwSetWindowSize(window.handle, size.width, size.height);
      await showUntil(window, swapchain, (frame) => Bun.deepEquals(frame?.extent, size));
    }
    await showUntil(window, swapchain);
    expect(gpu.memoryStats().allocations).toBe(1);
  }));

await it("a frame waits for the last with its index, and the event loop does not", () =>
  withWindow(async (window, gpu) => {
    const swapchain = gpu.createSwapchain(window, { framesInFlight: 1 });
    await showUntil(window, swapchain);
    // Lavapipe's own present waits for the drawing, so the frame is made to look unfinished.
    let isDone = false;
    using _ = patch(
      gpu.device,
      "getFenceStatus",
      (original) => (fence: never) => (isDone ? original(fence) : vk.VK_NOT_READY),
    );
    using _wait = patch(gpu.device, "waitForFencesAsync", () => () => Bun.sleep(1));
    const next = showUntil(window, swapchain).then(() => showUntil(window, swapchain));
    expect(await Promise.race([next, Bun.sleep(200).then(() => "waiting")])).toBe("waiting");
    await refused(
      swapchain.present(() => {}),
      "Await each present",
    );
    isDone = true;
    await next;
  }));

await it("a minimised window takes no frames until it is restored", () =>
  withWindow(async (window, gpu) => {
    // The display has no window manager, so this sets the property that one would.
    const x = defineLibrary("libX11.so.6", {
      XInternAtom: { args: ["ptr", "cstring", "i32"], returns: "ulong" },
      XChangeProperty: { args: ["ptr", "ulong", "ulong", "ulong", "i32", "i32", "ptr", "i32"] },
    });
    const native = defineLibrary(process.env.GLFW_LIBRARY as string, {
      glfwGetX11Display: { returns: "ptr" },
      glfwGetX11Window: { args: ["ptr"], returns: "ulong" },
    });
    const display = native.glfwGetX11Display();
    const atom = x.XInternAtom(display, "WM_STATE", 0);
    const setState = (state: bigint) =>
      x.XChangeProperty(
        display,
        native.glfwGetX11Window(window.handle),
        atom,
        atom,
        32,
        0,
        BigUint64Array.of(state, 0n),
        2,
      );
    const swapchain = gpu.createSwapchain(window);
    await showUntil(window, swapchain);
    setState(3n);
    expect([window.size, await show(window, swapchain)]).toEqual([{ width: 0, height: 0 }, undefined]);
    setState(1n);
    expect((await showUntil(window, swapchain)).extent).toEqual(SIZE);
  }));

await it("a swapchain that is out of date or suboptimal is replaced", () =>
  withWindow(async (window, gpu) => {
    const swapchain = gpu.createSwapchain(window);
    let created = 0;
    using _ = patch(gpu.device, "createSwapchainKHR", (original) => (info: never) => ++created && original(info));
    await showUntil(window, swapchain);
    const outOfDate = () => vk.check(vk.VK_ERROR_OUT_OF_DATE_KHR);
    const faults: [object, string, (call: () => object) => unknown][] = [
      [gpu.device, "acquireNextImageKHR", outOfDate],
      [gpu.device, "acquireNextImageKHR", (call) => ({ ...call(), result: vk.VK_SUBOPTIMAL_KHR })],
      [gpu.queue, "queuePresentKHR", (call) => [call(), outOfDate()]],
      [gpu.queue, "queuePresentKHR", (call) => [call(), vk.VK_SUBOPTIMAL_KHR][1]],
    ];
    for (const [index, [target, name, fault]] of faults.entries()) {
      // With the queue idle, an image is there to be had.
      gpu.queue.queueWaitIdle();
      let calls = 0;
      using _ = patch(
        target,
        name,
        (original) =>
          (...args: never[]) =>
            calls++ === 0 ? fault(() => original(...args)) : original(...args),
      );
      for (let count = 0; count < 3; count++) await showUntil(window, swapchain);
      expect(created).toBe(index + 2);
    }
  }));

await it("frames go on after a recorder throws, and a swapchain may be freed while one waits", () =>
  withWindow(async (window, gpu) => {
    const swapchain = gpu.createSwapchain(window, { depthFormat: vk.VK_FORMAT_D16_UNORM });
    for (let round = 0; round < 6; round++) {
      const failing = async () => {
        for (;;) await swapchain.present(() => JSON.parse("{"));
      };
      await refused(failing(), "SyntaxError");
    }
    await showUntil(window, swapchain);
    const last = show(window, swapchain);
    swapchain.free();
    expect(await last).toBeUndefined();
    await refused(show(window, swapchain), "has been freed");
  }));

await it("one GPU draws to two windows", () =>
  withWindow(async (window, gpu) => {
    using second = openWindow({ width: 64, height: 48 });
    using a = gpu.createSwapchain(window, { presentMode: vk.VK_PRESENT_MODE_SHARED_DEMAND_REFRESH_KHR });
    using b = gpu.createSwapchain(second, { formats: [vk.VK_FORMAT_R8_UNORM, vk.VK_FORMAT_B8G8R8A8_SRGB] });
    const frames = await Promise.all([showUntil(window, a), showUntil(second, b)]);
    expect([b.format, ...frames.map(({ extent }) => extent.width)]).toEqual([vk.VK_FORMAT_B8G8R8A8_SRGB, 200, 64]);
  }));

await it("wrong options and a closed window are refused", () =>
  withWindow(async (window, gpu) => {
    expect(() => openWindow({ width: 0 })).toThrow("The width must be");
    expect(() => openWindow({ name: "x" } as never)).toThrow("no option name");
    expect(() => gpu.createSwapchain(window, { formats: [vk.VK_FORMAT_R8_UNORM] })).toThrow(/offers only .*B8G8R8A8/);
    expect(() => gpu.createSwapchain(window, { framesInFlight: 0 })).toThrow("framesInFlight must be");
    const usage = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    expect(() => gpu.createSwapchain(window, { usage })).toThrow("cannot have VK_IMAGE_USAGE_DEPTH_STENCIL");
    using plain = openGpu();
    expect(() => plain.createSwapchain(window)).toThrow("openGpu({ window })");
    const swapchain = gpu.createSwapchain(window);
    await showUntil(window, swapchain);
    glfw.glfwSetWindowShouldClose(window.handle, 1);
    expect(window.poll()).toBe(false);
    window.free();
    await refused(
      swapchain.present(() => {}),
      "This window has been freed",
    );
  }));

function firstPixel(png: Uint8Array): number[] {
  const { width, height, data } = decode(png);
  return [width, height, ...data.subarray(0, 4)];
}

await it("a target follows the window, and prepared bindings follow the target, with no more memory or pools", () =>
  withWindow(async (window, gpu) => {
    const swapchain = gpu.createSwapchain(window, { depthFormat: vk.VK_FORMAT_D32_SFLOAT });
    const target = swapchain.createTarget({}, { name: "scene" });
    const fragment = shader(
      "fragment",
      `layout(binding = 0) uniform sampler2D scene; layout(location = 0) out vec4 pixel;
      void main() { pixel = vec4(texelFetch(scene, ivec2(0), 0).r, vec2(textureSize(scene, 0)) / 255, 0); }`,
    );
    const post = gpu.createPipeline({ vertex: cover(), fragment, colors: [swapchain.format] });
    const bindings = post.bindings({ scene: [target, gpu.createSampler()] });
    let [pools, kept] = [0, undefined as Frame | undefined];
    using _ = patch(gpu.device, "createDescriptorPool", (original) => (info: never) => ++pools && original(info));
    for (let round = 0; round < 12; round++) {
      const size = { width: 60 + round, height: 90 - round };
      glfw.glfwSetWindowSize(window.handle, size.width, size.height);
      while (!Bun.deepEquals(kept?.extent, size)) {
        window.poll();
        await swapchain.present((cmd, frame) => {
          kept = frame;
          gpu.beginPass(cmd, { colors: [target], depth: frame, clear: [round / 255, 0, 0, 1] }).end();
          using _pass = gpu.beginPass(cmd, { colors: [frame], depth: null });
          post.bind(cmd, bindings);
          cmd.draw(3, 1, 0, 0);
        });
      }
      const { width, height } = size;
      expect(firstPixel(await swapchain.screenshot())).toEqual([width, height, round, width, height, 255]);
    }
    expect([pools, gpu.memoryStats().allocations]).toEqual([1, 2]);
    await refused(
      gpu.submit((cmd) => gpu.beginPass(cmd, kept)),
      "the very frame that present is recording",
    );
    expect(() => swapchain.createTarget({ extent: SIZE } as never)).toThrow("takes no extent");
  }));

await it("a screenshot is of the frame under way, or else of the last, even from a window that holds on to it", () =>
  withWindow(async (window, gpu) => {
    const swapchain = gpu.createSwapchain(window);
    await refused(swapchain.screenshot(), "Present one first");
    const paint = (level: number) =>
      swapchain.present((cmd, frame) => gpu.beginPass(cmd, { colors: [frame], clear: [level / 255, 0, 1, 0] }).end());
    const levelOf = async (png: Promise<Uint8Array>) => firstPixel(await png)[2];
    for (let level = 1; level < 6; level++) await paint(level);
    expect(await Promise.all([levelOf(swapchain.screenshot()), levelOf(swapchain.screenshot()), paint(6)])).toEqual([
      5,
      5,
      true,
    ]);
    expect(await Promise.all([paint(7), levelOf(swapchain.screenshot())])).toEqual([true, 7]);

    // A display keeps its image until it is shown another. Lavapipe lets go at once, so here its images are withheld.
    let [acquired, shown] = [0, 0];
    await paint(8);
    gpu.queue.queueWaitIdle();
    using _show = patch(gpu.queue, "queuePresentKHR", (original) => (info: never) => ++shown && original(info));
    const last = Reflect.get(gpu.device, "acquireNextImageKHR");
    using _take = patch(gpu.device, "acquireNextImageKHR", () => (...args: never[]) => {
      if (acquired++ > 0 && shown === 0) return { result: vk.VK_NOT_READY };
      return last.apply(gpu.device, args);
    });
    expect(await levelOf(swapchain.screenshot())).toBe(8);
  }));

await it("a window has a title, hints, keys and a mouse", async () => {
  async function xdotool(...args: string[]): Promise<void> {
    expect(await Bun.spawn([...TOOLS.x.xdotool, ...args]).exited).toBe(0);
    await Bun.sleep(50);
    // Xlib may need a second look. The other window's polls bring this one's events too, and must not lose them.
    other.poll();
    other.poll();
  }
  expect(() => openWindow({ hints: { GLFW_ROUND: true } })).toThrow("no window hint GLFW_ROUND");
  expect(() => openWindow({ hints: { 7: true } })).toThrow("no window hint 7");
  using window = openWindow({ ...SIZE, hints: { [glfw.GLFW_RESIZABLE]: false, GLFW_DECORATED: false } });
  using other = openWindow({ width: 8, height: 8 });
  const isResizable = ({ handle }: GpuWindow) => glfw.glfwGetWindowAttrib(handle, glfw.GLFW_RESIZABLE);
  expect([window, other].map(isResizable)).toEqual([0, 1]);
  window.title = "Typed into";
  window.poll();
  await xdotool("search", "--sync", "--name", "^Typed into$", "windowfocus", "--sync", "mousemove", "50", "60");
  window.poll();

  await xdotool("keydown", "w", "keydown", "Shift_L", "keyup", "Shift_L", "key", "7", "F5", "Left", "KP_Add", "space");
  await xdotool("mousemove", "80", "40", "mousedown", "3", "click", "1", "click", "4", "click", "4");
  window.poll();
  const { keys, pressed, mouse } = window;
  expect([[...keys], [...pressed]]).toEqual([
    ["KeyW"],
    ["KeyW", "ShiftLeft", "Digit7", "F5", "ArrowLeft", "NumpadAdd", "Space"],
  ]);
  expect({ ...mouse }).toEqual({
    ...{ position: { x: 80, y: 40 }, movement: { x: 30, y: -20 }, wheel: { x: 0, y: 2 } },
    ...{ buttons: new Set(["right"]), pressed: new Set(["right", "left"]) },
  });
  await xdotool("keyup", "w", "mouseup", "3");
  window.poll();
  expect([keys.size, pressed.size, mouse.buttons.size, mouse.movement.x, mouse.wheel.y]).toEqual([0, 0, 0, 0, 0]);

  window.captureMouse(true);
  let travelled = 0;
  for (let step = 0; step < 6; step++) {
    await xdotool("mousemove_relative", "60", "0");
    window.poll();
    travelled += mouse.movement.x;
  }
  expect(travelled).toBeGreaterThan(SIZE.width);
  window.captureMouse(false);
  expect(glfw.glfwGetInputMode(window.handle, glfw.GLFW_CURSOR)).toBe(glfw.GLFW_CURSOR_NORMAL);
});
