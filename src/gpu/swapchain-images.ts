// A `VkSwapchainKHR` of one size with its images: making it, showing an image, and getting a shown one back.

import type { VkSwapchainCreateInfoKHRInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { changeLayout, wholeImage } from "./image.ts";
import type { Queue } from "./queue.ts";
import type { Context } from "./resource.ts";
import type { Size } from "./surface.ts";

export interface Target {
  readonly image: vk.VkImage;
  readonly view: vk.VkImageView;
  /** It belongs to the image and not to the frame: only getting the image again shows that its wait is over. */
  readonly drawn: vk.VkSemaphore;
  hasBeenShown: boolean;
}

export interface Images extends Disposable {
  readonly handle: vk.VkSwapchainKHR;
  readonly windowSize: Size;
  /** For `acquireNextImageKHR`, in nanoseconds. */
  readonly timeout: number;
  readonly extent: Size;
  readonly targets: readonly Target[];
  /** Those that a screenshot took on its way to another. */
  readonly held: number[];
}

const COLOR = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const PRESENT = vk.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
/** The `currentExtent` of a surface that takes its size from the swapchain. */
const UNDECIDED = 0xffff_ffff;
const RETRIEVAL_MS_MAX = 5000;
/** A window may take this long to give an image back without being shown another. */
const RELEASE_MS = 50;

/** Returns what `action` does, or undefined if the swapchain no longer fits its window. */
export function unlessOutOfDate<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof vk.VulkanError && error.result === vk.VK_ERROR_OUT_OF_DATE_KHR) return undefined;
    throw error;
  }
}

/** Returns undefined while the surface has no area. */
export function createImages(
  device: vk.VkDevice,
  settings: VkSwapchainCreateInfoKHRInit,
  windowSize: Size,
  timeout: number,
): Images | undefined {
  const limits = device.physicalDevice.getPhysicalDeviceSurfaceCapabilitiesKHR(settings.surface as vk.VkSurfaceKHR);
  // MoltenVK allows any size, but calls all except its own suboptimal, and a window's may differ from that.
  const wanted = limits.currentExtent.width === UNDECIDED ? windowSize : limits.currentExtent;
  const fitted = (side: keyof Size): number =>
    Math.min(Math.max(wanted[side], limits.minImageExtent[side]), limits.maxImageExtent[side]);
  const extent = Object.freeze({ width: fitted("width"), height: fitted("height") });
  if (extent.width * extent.height === 0) return undefined;
  using cleanup = new DisposableStack();
  const handle = device.createSwapchainKHR({
    ...settings,
    minImageCount: Math.min(limits.minImageCount + 1, limits.maxImageCount || Infinity),
    imageExtent: extent,
    preTransform: limits.currentTransform,
  });
  cleanup.defer(() => device.destroySwapchainKHR(handle));
  const view = {
    viewType: vk.VK_IMAGE_VIEW_TYPE_2D,
    format: settings.imageFormat,
    subresourceRange: wholeImage(COLOR),
  };
  const targets = device.getSwapchainImagesKHR(handle).map((image) => ({
    image,
    view: cleanup.adopt(device.createImageView({ ...view, image }), (made) => device.destroyImageView(made)),
    drawn: cleanup.adopt(device.createSemaphore({}), (made) => device.destroySemaphore(made)),
    hasBeenShown: false,
  }));
  const kept = cleanup.move();
  return { handle, windowSize, timeout, extent, targets, held: [], [Symbol.dispose]: () => kept.dispose() };
}

/** Presents an image once its `drawn` is signalled. Returns whether the swapchain still suits its window. */
export function show(queue: Queue, { handle, targets }: Images, index: number): boolean {
  const target = targets[index] as Target;
  target.hasBeenShown = true;
  const info = { pWaitSemaphores: [target.drawn], pSwapchains: [handle], pImageIndices: [index] };
  return unlessOutOfDate(() => queue.handle.queuePresentKHR(info)) === vk.VK_SUCCESS;
}

/** Returns the index of an image that may be used at once, or undefined if the window has none to give. */
function acquireNow({ device }: Context, { handle, timeout }: Images): number | undefined {
  const fence = device.createFence({});
  try {
    const next = unlessOutOfDate(() => device.acquireNextImageKHR(handle, timeout, null, fence));
    if (next === undefined) throw new Error("The window has changed since its last frame. Present another first.");
    if (next.result === vk.VK_NOT_READY || next.result === vk.VK_TIMEOUT) return undefined;
    device.waitForFences([fence], true, Infinity);
    return next.imageIndex;
  } finally {
    device.destroyFence(fence);
  }
}

function showAgain(queue: Queue, images: Images, index: number, use?: (image: vk.VkImage) => void): void {
  const { image, drawn, hasBeenShown } = images.targets[index] as Target;
  function record(cmd: vk.VkCommandBuffer): void {
    changeLayout(cmd, image, COLOR, hasBeenShown ? PRESENT : vk.VK_IMAGE_LAYOUT_UNDEFINED, vk.VK_IMAGE_LAYOUT_GENERAL);
    use?.(image);
    changeLayout(cmd, image, COLOR, vk.VK_IMAGE_LAYOUT_GENERAL, PRESENT);
  }
  queue.submit(record, { pSignalSemaphores: [drawn] }).catch(() => {});
  show(queue, images, index);
}

/**
 * Gets back an image that was presented, calls `use` in a recorder, and presents it again. So no frame pays for a copy
 * that is seldom wanted. The images that come first are kept, and one is shown only if the window needs that to let go.
 */
export async function withShownImage<Result>(
  live: () => Context,
  images: Images,
  wanted: number,
  use: (image: vk.VkImage) => Promise<Result>,
): Promise<Result> {
  const start = performance.now();
  for (let shownAt = start; performance.now() < start + RETRIEVAL_MS_MAX; await Bun.sleep(1)) {
    const context = live();
    for (let index = acquireNow(context, images); index !== undefined; index = acquireNow(context, images)) {
      if (index !== wanted) {
        images.held.push(index);
        continue;
      }
      let result: Promise<Result> | undefined;
      showAgain(context.queue, images, index, (image) => {
        result = use(image);
      });
      return result as Promise<Result>;
    }
    const other = performance.now() < shownAt + RELEASE_MS ? undefined : images.held.shift();
    if (other === undefined) continue;
    showAgain(context.queue, images, other);
    shownAt = performance.now();
  }
  throw new Error("The window did not give its last frame back.");
}
