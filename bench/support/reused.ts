// The heavy frame as docs/performance.md advises: each struct and list is filled once, and only what changes is stored.

import { memAllocFloat, memAllocLong } from "offheap";
import * as vk from "offheap/vulkan";
import { buffers, cmd, device, layout, sets } from "./scene.ts";

const range = vk.VkDescriptorBufferInfo.calloc({ range: 256 });
const write = vk.VkWriteDescriptorSet.calloc({
  descriptorType: vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
  pBufferInfo: range,
});
const barrier = vk.VkBufferMemoryBarrier2.calloc({
  srcStageMask: vk.VK_PIPELINE_STAGE_2_TRANSFER_BIT,
  srcAccessMask: vk.VK_ACCESS_2_TRANSFER_WRITE_BIT,
  dstStageMask: vk.VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,
  dstAccessMask: vk.VK_ACCESS_2_UNIFORM_READ_BIT,
  size: 256,
});
const dependency = vk.VkDependencyInfo.calloc({ pBufferMemoryBarriers: barrier });
const [handle, offset, values] = [memAllocLong(1), memAllocLong(1), memAllocFloat(16)];
const offsets = Array.from({ length: 8 }, (_, index) => BigInt(index * 16));

export function descriptorWrites(count: number): void {
  for (let index = 0; index < count; index++) {
    write.dstSet = sets[index & 3] as vk.VkDescriptorSet;
    range.buffer = buffers[(index >> 1) & 3] as vk.VkBuffer;
    range.offset = (index & 3) * 256;
    device.updateDescriptorSets(write);
  }
}

export function barriers(count: number): void {
  for (let index = 0; index < count; index++) {
    barrier.buffer = buffers[index & 3] as vk.VkBuffer;
    barrier.offset = (index & 3) * 256;
    cmd.pipelineBarrier2(dependency);
  }
}

export function meshes(count: number): void {
  for (let index = 0; index < count; index++) {
    handle[0] = buffers[index & 3] as vk.VkBuffer;
    offset[0] = offsets[index & 7] as bigint;
    cmd.bindVertexBuffers(0, handle, offset);
    cmd.bindIndexBuffer(buffers[(index + 1) & 3] as vk.VkBuffer, (index & 7) * 16, vk.VK_INDEX_TYPE_UINT16);
    handle[0] = sets[index & 3] as vk.VkDescriptorSet;
    cmd.bindDescriptorSets(vk.VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, handle);
    for (let item = 0; item < 16; item++) values[item] = index + item;
    cmd.pushConstants(layout, vk.VK_SHADER_STAGE_VERTEX_BIT, 0, values);
    cmd.drawIndexed(3, 1, 0, 0, index);
  }
}
