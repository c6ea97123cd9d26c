// One frame of a swapchain, as its recorder sees it.

import type * as vk from "../vulkan/index.ts";
import type { GpuImage } from "./image.ts";
import type { Size } from "./surface.ts";

/** What a frame is drawn to. The images are in `VK_IMAGE_LAYOUT_GENERAL`, must be left so, and hold nothing yet. */
export interface Frame {
  readonly image: vk.VkImage;
  readonly view: vk.VkImageView;
  /** `VK_NULL_HANDLE` without `depthFormat`. */
  readonly depthView: vk.VkImageView;
  readonly extent: Size;
  /** Below `framesInFlight`. The last frame with this index is done, so memory that only it used may be written. */
  readonly index: number;
}

export interface FrameDetails {
  readonly format: vk.VkFormat;
  readonly depth: GpuImage | undefined;
}

/** What a pass needs of each frame that is being recorded. */
export const openFrames = new Map<object, FrameDetails>();
