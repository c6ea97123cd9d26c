// Vulkan commands. Every contender calls the same driver entry points, with handles and values that change.

import { stackPush } from "offheap";
import * as vk from "offheap/vulkan";
import type { Loop, Workload } from "../measure.ts";
import { c } from "../support/baseline.ts";
import * as byHand from "../support/by-hand.ts";
import * as reused from "../support/reused.ts";
import { buffers, cmd, cScene, device, inRenderPass, layout, recording, sets } from "../support/scene.ts";

const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const VERTEX = vk.VK_SHADER_STAGE_VERTEX_BIT;

function shapedRequirements(count: number): bigint {
  let size = 0n;
  for (let index = 0; index < count; index++) {
    using stack = stackPush();
    const result = vk.VkMemoryRequirements.malloc(stack);
    vk.vkGetBufferMemoryRequirements(device, buffers[index & 3] as vk.VkBuffer, result);
    size = result.size;
  }
  return size;
}

function requirements(count: number): bigint {
  let size = 0n;
  for (let index = 0; index < count; index++)
    size = device.getBufferMemoryRequirements(buffers[index & 3] as vk.VkBuffer).size;
  return size;
}

function fences(count: number): void {
  for (let index = 0; index < count; index++) device.destroyFence(device.createFence({ flags: index & 1 }));
}

function viewports(count: number): void {
  for (let index = 0; index < count; index++) {
    using stack = stackPush();
    const area = vk.VkViewport.calloc(stack);
    area.width = index + 1;
    area.height = 64;
    area.maxDepth = 1;
    vk.vkCmdSetViewport(cmd, 0, area);
  }
}

function descriptorWrites(count: number): void {
  for (let index = 0; index < count; index++) {
    device.updateDescriptorSets([
      {
        dstSet: sets[index & 3] as vk.VkDescriptorSet,
        descriptorType: vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
        pBufferInfo: [{ buffer: buffers[(index >> 1) & 3] as vk.VkBuffer, offset: (index & 3) * 256, range: 256 }],
      },
    ]);
  }
}

function barriers(count: number): void {
  for (let index = 0; index < count; index++) {
    cmd.pipelineBarrier2({
      pBufferMemoryBarriers: [
        {
          srcStageMask: vk.VK_PIPELINE_STAGE_2_TRANSFER_BIT,
          srcAccessMask: vk.VK_ACCESS_2_TRANSFER_WRITE_BIT,
          dstStageMask: vk.VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,
          dstAccessMask: vk.VK_ACCESS_2_UNIFORM_READ_BIT,
          buffer: buffers[index & 3] as vk.VkBuffer,
          offset: (index & 3) * 256,
          size: 256,
        },
      ],
    });
  }
}

function bindBuffers(index: number): void {
  cmd.bindVertexBuffers(0, [buffers[index & 3] as vk.VkBuffer], [(index & 7) * 16]);
  cmd.bindIndexBuffer(buffers[(index + 1) & 3] as vk.VkBuffer, (index & 7) * 16, vk.VK_INDEX_TYPE_UINT16);
}

function bufferBinds(count: number): void {
  for (let index = 0; index < count; index++) bindBuffers(index);
}

function shapedDraws(count: number): void {
  for (let index = 0; index < count; index++) {
    using stack = stackPush();
    vk.vkCmdBindDescriptorSets(cmd, GRAPHICS, layout, 0, stack.longs(sets[index & 3] as bigint), null);
    const values = stack.mallocFloat(16);
    for (let item = 0; item < 16; item++) values[item] = index + item;
    vk.vkCmdPushConstants(cmd, layout, VERTEX, 0, values);
    vk.vkCmdDraw(cmd, 3, 1, 0, index);
  }
}

function bindObject(index: number): void {
  using stack = stackPush();
  cmd.bindDescriptorSets(GRAPHICS, layout, 0, [sets[index & 3] as vk.VkDescriptorSet]);
  const values = stack.mallocFloat(16);
  for (let item = 0; item < 16; item++) values[item] = index + item;
  cmd.pushConstants(layout, VERTEX, 0, values);
}

function draws(count: number): void {
  for (let index = 0; index < count; index++) {
    bindObject(index);
    cmd.draw(3, 1, 0, index);
  }
}

function meshes(count: number): void {
  for (let index = 0; index < count; index++) {
    bindBuffers(index);
    bindObject(index);
    cmd.drawIndexed(3, 1, 0, 0, index);
  }
}

function inC(loop: typeof c.draws): Loop {
  return (count) => loop(count, cScene);
}

function drawing(loop: Loop): Loop {
  return recording(inRenderPass(loop));
}

/** C is the limit, but unchecked bun:ffi is the floor on this runtime, so it is the reference. */
function row(name: string, loops: [Loop, Loop, Loop], wrap = (loop: Loop) => loop): Workload {
  const [c, offheap, reference] = loops.map(wrap) as typeof loops;
  return { name, against: "bun:ffi", count: 2000, loops: { reference, offheap, c } };
}

function heavyFrame(write: Loop, barrier: Loop, draw: Loop): Loop {
  const pass = inRenderPass(draw);
  return recording((count) => {
    for (let frame = 0; frame < count; frame++) {
      write(500);
      barrier(500);
      pass(500);
    }
  });
}

function frameRow(name: string, ours: Loop): Workload {
  const frameInC = heavyFrame(inC(c.descriptor_writes), inC(c.barriers), inC(c.meshes));
  return {
    ...row(name, [frameInC, ours, heavyFrame(byHand.descriptorWrites, byHand.barriers, byHand.meshes)]),
    count: 1,
  };
}

export const HEAVY_FRAME = frameRow(
  "a heavy frame: 500 descriptor writes, barriers and meshes",
  heavyFrame(descriptorWrites, barriers, meshes),
);
export const REUSED_FRAME = frameRow(
  "the heavy frame, with its structs filled once and reused",
  heavyFrame(reused.descriptorWrites, reused.barriers, reused.meshes),
);

export const SHAPED_DRAWS = row("one of 2,000 draws, C-shaped", [inC(c.draws), shapedDraws, byHand.draws], drawing);
export const SHORT_DRAWS = row("one of 2,000 draws, short form", [inC(c.draws), draws, byHand.draws], drawing);

export const WORKLOADS: Workload[] = [
  row("frame, vkGetBufferMemoryRequirements", [inC(c.requirements), shapedRequirements, byHand.requirements]),
  row("device.getBufferMemoryRequirements", [inC(c.requirements), requirements, byHand.requirements]),
  row("device.createFence, destroyFence", [inC(c.fences), fences, byHand.fences]),
  row("frame, vkCmdSetViewport", [inC(c.viewports), viewports, byHand.viewports], drawing),
  row("updateDescriptorSets, from literals", [inC(c.descriptor_writes), descriptorWrites, byHand.descriptorWrites]),
  row("pipelineBarrier2, from literals", [inC(c.barriers), barriers, byHand.barriers], recording),
  row("bindVertexBuffers, bindIndexBuffer", [inC(c.buffer_binds), bufferBinds, byHand.bufferBinds], drawing),
  SHAPED_DRAWS,
  SHORT_DRAWS,
  ...[SHAPED_DRAWS, SHORT_DRAWS].map((draw) => ({
    ...draw,
    name: `${draw.name}, idle driver`,
    onIdleDriver: true,
  })),
  HEAVY_FRAME,
  REUSED_FRAME,
];
