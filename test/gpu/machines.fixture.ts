// What other machines do, simulated on lavapipe and X11: MoltenVK, a Retina display, Wayland and a discrete GPU.

import { expect } from "bun:test";
import * as glfw from "offheap/glfw";
import { type GpuSwapchain, openGpu, openWindow } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { createCounter } from "../../examples/histogram/gpu.ts";
import { it } from "../vulkan/cases.ts";
import { patch, withGpu } from "./support.ts";

const SIZE = { width: 200, height: 100 };
const physicalDevices = vk.VkPhysicalDevice.prototype;

async function showFrames(swapchain: GpuSwapchain, count: number): Promise<unknown> {
  const extents: unknown[] = [];
  while (extents.length < count) await swapchain.present((_, frame) => extents.push(frame.extent));
  return extents.at(-1);
}

await it("on Wayland, a driver that cannot draw there gets X11", () => {
  const hasWayland = vk.enumerateInstanceExtensionProperties().some((it) => it.extensionName.includes("wayland"));
  const display = process.env.DISPLAY as string;
  // The null platform stands in for Wayland, as what GLFW would choose.
  function platformWith(variables: object): number {
    glfw.glfwTerminate();
    glfw.glfwInitHint(glfw.GLFW_PLATFORM, glfw.GLFW_PLATFORM_NULL);
    Object.assign(process.env, variables);
    using _window = openWindow(SIZE);
    return glfw.glfwGetPlatform();
  }
  const chosen = [{ WAYLAND_DISPLAY: "simulated", DISPLAY: "" }, { DISPLAY: display }].map(platformWith);
  delete process.env.WAYLAND_DISPLAY;
  glfw.glfwTerminate();
  glfw.glfwInitHint(glfw.GLFW_PLATFORM, glfw.GLFW_ANY_PLATFORM);
  expect(chosen).toEqual([glfw.GLFW_PLATFORM_NULL, hasWayland ? glfw.GLFW_PLATFORM_NULL : glfw.GLFW_PLATFORM_X11]);
});

await it("the swapchain has the surface's own size, where that differs from the window's", async () => {
  using window = openWindow(SIZE);
  using gpu = openGpu({ window });
  using _ = patch(gpu.physicalDevice, "getPhysicalDeviceSurfaceCapabilitiesKHR", (original) => (surface: never) => {
    const limits: vk.VkSurfaceCapabilitiesKHR = original(surface);
    return limits.assign({ minImageExtent: { width: 1, height: 1 }, maxImageExtent: { width: 9999, height: 9999 } });
  });
  const doubled = {
    extensions: [],
    size: { width: 400, height: 200 },
    createSurface: window.createSurface.bind(window),
  };
  using swapchain = gpu.createSwapchain(doubled);
  expect(await showFrames(swapchain, 3)).toEqual(SIZE);
});

await it("on Wayland, frames are paced by a timer, in a mode that does not block, and an acquire has a timeout", async () => {
  using window = openWindow(SIZE);
  const extensions = [vk.VK_KHR_WAYLAND_SURFACE_EXTENSION_NAME];
  const wayland = { extensions, size: SIZE, createSurface: window.createSurface.bind(window) };
  await withGpu(
    async (gpu) => {
      const [modes, timeouts] = [[] as unknown[], new Set<number>()];
      using _create = patch(gpu.device, "createSwapchainKHR", (original) => (info: { presentMode: number }) => {
        modes.push(info.presentMode);
        return original(info as never);
      });
      using _acquire = patch(gpu.device, "acquireNextImageKHR", (original) => (...args: never[]) => {
        timeouts.add(args[1] as never);
        return original(...args);
      });
      for (const presentMode of [undefined, vk.VK_PRESENT_MODE_FIFO_KHR]) {
        using swapchain = gpu.createSwapchain(wayland, { presentMode });
        await showFrames(swapchain, 2);
        const start = performance.now();
        await showFrames(swapchain, 13);
        if (presentMode === undefined) expect(performance.now() - start).toBeGreaterThan(190);
      }
      expect(modes).toEqual([vk.VK_PRESENT_MODE_MAILBOX_KHR, vk.VK_PRESENT_MODE_FIFO_KHR]);
      expect([...timeouts]).toEqual([1_000_000]);
    },
    { window },
  );
  expect(window.$refreshRate).toBeGreaterThanOrEqual(0);
});

await it("on macOS, a Worker cannot open a window", async () => {
  const source = `import { openWindow } from ${JSON.stringify(Bun.resolveSync("offheap/gpu", import.meta.dir))};
    Object.defineProperty(process, "platform", { value: "darwin" });
    try { openWindow(); postMessage("opened"); } catch (error) { postMessage(error.message); }`;
  const worker = new Worker(URL.createObjectURL(new Blob([source])));
  const { data } = await new Promise<MessageEvent>((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
  });
  expect(data).toContain("only on the main thread");
});

await it("a conformant device has every feature of the portability subset, and another only what it says", async () => {
  await withGpu((gpu) => expect(gpu.device.capabilities.VK_KHR_portability_subset).toBe(false), {
    features: { triangleFans: true, events: true },
  });
  // Lavapipe leaves a struct that it does not know as it is, so the device seems to have none of these features.
  using _ = patch(physicalDevices, "enumerateDeviceExtensionProperties", () => () => [
    { extensionName: vk.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME },
  ]);
  expect(() => openGpu({ features: { triangleFans: true } })).toThrow("lacks triangleFans.");
});

await it("the main job takes a GPU before a CPU, and cached memory before uncached", () => {
  const cpu = { getPhysicalDeviceProperties: () => ({ deviceType: vk.VK_PHYSICAL_DEVICE_TYPE_CPU }) };
  using _list = patch(vk.VkInstance.prototype, "enumeratePhysicalDevices", (original) => () => [
    cpu,
    ...(original() as []),
  ]);
  using _kind = patch(
    physicalDevices,
    "getPhysicalDeviceProperties",
    (original) => () =>
      (original() as vk.VkPhysicalDeviceProperties).assign({ deviceType: vk.VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU }),
  );
  const shared = vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  const memoryTypes = [0, shared, shared | vk.VK_MEMORY_PROPERTY_HOST_CACHED_BIT].map((propertyFlags) => ({
    propertyFlags,
  }));
  using _types = patch(physicalDevices, "getPhysicalDeviceMemoryProperties", () => () => ({ memoryTypes }));
  const devices = vk.VkDevice.prototype;
  using _needs = patch(devices, "getBufferMemoryRequirements", () => () => ({ size: 1, memoryTypeBits: 7 }));
  using _allocate = patch(devices, "allocateMemory", () => (info: { memoryTypeIndex: number }) => {
    throw new Error(`type ${info.memoryTypeIndex}`);
  });
  using allocator = vk.createHostAllocator();
  using cleanup = new DisposableStack();
  expect(() => createCounter(allocator, cleanup)).toThrow("type 2");
});
