// Reads an image back from the device, as a PNG.

import { encode } from "fast-png";
import * as vk from "offheap/vulkan";
import type { Gpu } from "./gpu.ts";
import { changeLayout, createBuffer, FULL_BARRIER, type Image, wholeCopy } from "./resources.ts";

/**
 * Records a copy of an RGBA or BGRA image that is in `layout`, and leaves it so. Call the result for the PNG's bytes
 * once the commands have run.
 */
export function recordScreenshot(gpu: Gpu, image: Image, layout: vk.VkImageLayout): () => Uint8Array {
  const { cmd } = gpu;
  const { width, height, format } = image;
  const { buffer, bytes } = createBuffer(gpu, width * height * 4, vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT);
  changeLayout(cmd, image, layout, vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
  cmd.copyImageToBuffer(image.image, vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, wholeCopy(image));
  changeLayout(cmd, image, vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, layout);
  cmd.pipelineBarrier2({ pMemoryBarriers: [{ ...FULL_BARRIER, dstStageMask: vk.VK_PIPELINE_STAGE_2_HOST_BIT }] });

  return () => {
    const data = new Uint8Array(width * height * 3);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const color = bytes.subarray(pixel * 4, pixel * 4 + 3);
      data.set(format === vk.VK_FORMAT_B8G8R8A8_UNORM ? color.toReversed() : color, pixel * 3);
    }
    return encode({ width, height, channels: 3, data });
  };
}
