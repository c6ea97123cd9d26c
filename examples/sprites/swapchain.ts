// Gets frames onto the screen: the swapchain, its replacement when the window changes, and the waits between frames.

import * as vk from "offheap/vulkan";
import type { Gpu } from "../shared/gpu.ts";
import { createView, type Image, type Size } from "../shared/resources.ts";
import type { Window } from "./window.ts";

const FOREVER = 2n ** 64n - 1n;
const FORMATS: vk.VkFormat[] = [vk.VK_FORMAT_B8G8R8A8_UNORM, vk.VK_FORMAT_R8G8B8A8_UNORM];

interface Target extends Image {
  /** Signalled when the image is ready to be shown. */
  readonly drawn: vk.VkSemaphore;
}

interface Swapchain extends Disposable {
  readonly handle: vk.VkSwapchainKHR;
  readonly windowSize: Size;
  readonly targets: Target[];
}

export interface Screen {
  readonly format: vk.VkFormat;
  /** Submits what `record` puts in the GPU's command buffer. It must leave `target` in the layout for presenting. */
  show(record: (target: Image) => void): void;
}

function createSemaphore({ device, cleanup }: Gpu): vk.VkSemaphore {
  const semaphore = device.createSemaphore({});
  cleanup.defer(() => device.destroySemaphore(semaphore));
  return semaphore;
}

function createSwapchain(parent: Gpu, surface: vk.VkSurfaceKHR, format: vk.VkSurfaceFormatKHR, size: Size): Swapchain {
  const gpu = { ...parent, cleanup: new DisposableStack() };
  const { device, cleanup } = gpu;
  const limits = device.physicalDevice.getPhysicalDeviceSurfaceCapabilitiesKHR(surface);
  const { minImageExtent: min, maxImageExtent: max } = limits;
  const width = Math.min(Math.max(size.width, min.width), max.width);
  const height = Math.min(Math.max(size.height, min.height), max.height);
  const handle = device.createSwapchainKHR({
    surface,
    minImageCount: limits.minImageCount,
    imageFormat: format.format,
    imageColorSpace: format.colorSpace,
    imageExtent: { width, height },
    imageArrayLayers: 1,
    imageUsage: vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
    preTransform: limits.currentTransform,
    compositeAlpha: vk.VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
    presentMode: vk.VK_PRESENT_MODE_FIFO_KHR,
  });
  cleanup.defer(() => device.destroySwapchainKHR(handle));
  const targets = device.getSwapchainImagesKHR(handle).map((image) => {
    const view = createView(gpu, image, format.format);
    return { image, view, format: format.format, width, height, drawn: createSemaphore(gpu) };
  });
  cleanup.defer(() => device.deviceWaitIdle());
  return { handle, windowSize: size, targets, [Symbol.dispose]: () => cleanup.dispose() };
}

/** Returns what `action` does, or undefined if the swapchain no longer fits its window. */
function unlessOutOfDate<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof vk.VulkanError && error.result === vk.VK_ERROR_OUT_OF_DATE_KHR) return undefined;
    throw error;
  }
}

export function openScreen(gpu: Gpu, window: Window, surface: vk.VkSurfaceKHR): Screen {
  const { device, queue, cmd, cleanup } = gpu;
  const offered = device.physicalDevice.getPhysicalDeviceSurfaceFormatsKHR(surface);
  const format = offered.find(({ format }) => FORMATS.includes(format));
  if (!format) throw new Error("The window offers neither 8-bit BGRA nor RGBA.");
  const acquired = createSemaphore(gpu);
  const finished = device.createFence({ flags: vk.VK_FENCE_CREATE_SIGNALED_BIT });
  cleanup.defer(() => device.destroyFence(finished));

  let swapchain: Swapchain | undefined;
  function discard(): void {
    swapchain?.[Symbol.dispose]();
    swapchain = undefined;
  }
  cleanup.defer(discard);

  const show = (record: (target: Image) => void): void => {
    device.waitForFences([finished], true, FOREVER);
    const size = window.size();
    if (!Bun.deepEquals(size, swapchain?.windowSize)) discard();
    swapchain ??= createSwapchain(gpu, surface, format, size);
    const { handle, targets } = swapchain;
    const next = unlessOutOfDate(() => device.acquireNextImageKHR(handle, FOREVER, acquired));
    if (!next) {
      discard();
      show(record);
      return;
    }

    const target = targets[next.imageIndex] as Target;
    cmd.beginCommandBuffer({ flags: vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT });
    record(target);
    cmd.endCommandBuffer();
    device.resetFences([finished]);
    const wait = { pWaitSemaphores: [acquired], pWaitDstStageMask: [vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT] };
    queue.queueSubmit({ ...wait, pCommandBuffers: [cmd], pSignalSemaphores: [target.drawn] }, finished);
    const present = { pWaitSemaphores: [target.drawn], pSwapchains: [handle], pImageIndices: [next.imageIndex] };
    // VK_SUBOPTIMAL_KHR is a success, so it is returned and not thrown.
    if (unlessOutOfDate(() => queue.queuePresentKHR(present)) !== vk.VK_SUCCESS) discard();
  };
  return { format: format.format, show };
}
