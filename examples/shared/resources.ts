// Buffers and colour images, each with memory of its own, and the barriers between their uses.

import * as vk from "offheap/vulkan";
import type { Gpu } from "./gpu.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Image extends Size {
  readonly image: vk.VkImage;
  readonly view: vk.VkImageView;
  readonly format: vk.VkFormat;
}

const WHOLE_IMAGE = { aspectMask: vk.VK_IMAGE_ASPECT_COLOR_BIT, levelCount: 1, layerCount: 1 };

/** All earlier commands finish before any later one starts. That is always right, and an engine would narrow it. */
export const FULL_BARRIER = {
  srcStageMask: vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
  srcAccessMask: vk.VK_ACCESS_2_MEMORY_WRITE_BIT,
  dstStageMask: vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
  dstAccessMask: vk.VK_ACCESS_2_MEMORY_READ_BIT | vk.VK_ACCESS_2_MEMORY_WRITE_BIT,
};

function allocate({ device, cleanup }: Gpu, needs: vk.VkMemoryRequirements, wanted: number): vk.VkDeviceMemory {
  const memoryTypeIndex = [...device.physicalDevice.getPhysicalDeviceMemoryProperties().memoryTypes].findIndex(
    ({ propertyFlags }, index) => (needs.memoryTypeBits >> index) & 1 && (propertyFlags & wanted) === wanted,
  );
  const memory = device.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  cleanup.defer(() => device.freeMemory(memory));
  return memory;
}

/** Makes a buffer that the CPU reads and writes as `bytes`. */
export function createBuffer(gpu: Gpu, size: number, usage: number): { buffer: vk.VkBuffer; bytes: Uint8Array } {
  const { device, cleanup } = gpu;
  const buffer = device.createBuffer({ size, usage });
  cleanup.defer(() => device.destroyBuffer(buffer));
  const shared = vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  const memory = allocate(gpu, device.getBufferMemoryRequirements(buffer), shared);
  device.bindBufferMemory(buffer, memory, 0);
  return { buffer, bytes: device.mapMemory(memory, 0, size) };
}

/** Makes an image of 8-bit red, green, blue and alpha. */
export function createImage(gpu: Gpu, { width, height }: Size, usage: number): Image {
  const { device, cleanup } = gpu;
  const format = vk.VK_FORMAT_R8G8B8A8_UNORM;
  const image = device.createImage({
    imageType: vk.VK_IMAGE_TYPE_2D,
    format,
    extent: { width, height, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: vk.VK_SAMPLE_COUNT_1_BIT,
    usage,
  });
  cleanup.defer(() => device.destroyImage(image));
  const memory = allocate(gpu, device.getImageMemoryRequirements(image), vk.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
  device.bindImageMemory(image, memory, 0);
  return { image, view: createView(gpu, image, format), format, width, height };
}

export function createView({ device, cleanup }: Gpu, image: vk.VkImage, format: vk.VkFormat): vk.VkImageView {
  const viewType = vk.VK_IMAGE_VIEW_TYPE_2D;
  const view = device.createImageView({ image, viewType, format, subresourceRange: WHOLE_IMAGE });
  cleanup.defer(() => device.destroyImageView(view));
  return view;
}

export function changeLayout(
  cmd: vk.VkCommandBuffer,
  { image }: Image,
  oldLayout: vk.VkImageLayout,
  newLayout: vk.VkImageLayout,
): void {
  cmd.pipelineBarrier2({
    pImageMemoryBarriers: [{ ...FULL_BARRIER, image, oldLayout, newLayout, subresourceRange: WHOLE_IMAGE }],
  });
}

/** Describes a copy between a whole image and the start of a buffer. */
export function wholeCopy({ width, height }: Size): vk.VkBufferImageCopy {
  return vk.VkBufferImageCopy.create({
    imageSubresource: { aspectMask: vk.VK_IMAGE_ASPECT_COLOR_BIT, layerCount: 1 },
    imageExtent: { width, height, depth: 1 },
  });
}
