// Vulkan commands. Every contender calls the same driver entry points.

import { CFunction } from "bun:ffi";
import { stackPush } from "offheap";
import {
  VK_PIPELINE_BIND_POINT_GRAPHICS as GRAPHICS,
  VK_SHADER_STAGE_VERTEX_BIT as VERTEX,
  VkMemoryRequirements,
  VkViewport,
  vkCmdBindDescriptorSets,
  vkCmdDraw,
  vkCmdPushConstants,
  vkCmdSetViewport,
  vkGetBufferMemoryRequirements,
} from "offheap/vulkan";
import { c } from "../baseline.ts";
import type { Loop, Workload } from "../measure.ts";
import { buffer, cmd, device, layout, recording, sets } from "./scene.ts";

const entry = device.capabilities;
const setArray = BigUint64Array.from(sets);
const raw = {
  requirements: CFunction({ ptr: entry.vkGetBufferMemoryRequirements, args: ["ptr", "u64", "ptr"] }),
  viewport: CFunction({ ptr: entry.vkCmdSetViewport, args: ["ptr", "u32", "u32", "ptr"] }),
  bind: CFunction({
    ptr: entry.vkCmdBindDescriptorSets,
    args: ["ptr", "i32", "u64", "u32", "u32", "ptr", "u32", "ptr"],
  }),
  push: CFunction({ ptr: entry.vkCmdPushConstants, args: ["ptr", "u64", "u32", "u32", "u32", "ptr"] }),
  draw: CFunction({ ptr: entry.vkCmdDraw, args: ["ptr", "u32", "u32", "u32", "u32"] }),
} as unknown as Record<"requirements" | "viewport" | "bind" | "push" | "draw", (...args: unknown[]) => void>;

const requirements: Workload = {
  name: "frame, vkGetBufferMemoryRequirements",
  target: 10,
  count: 10_000,
  loops: {
    c: (count) => c.requirements(count, entry.vkGetBufferMemoryRequirements, device.address, buffer),
    offheap(count) {
      let size = 0n;
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        const result = VkMemoryRequirements.malloc(stack);
        vkGetBufferMemoryRequirements(device, buffer, result);
        size = result.size;
      }
      return size;
    },
    ffi(count) {
      let size = 0n;
      for (let index = 0; index < count; index++) {
        const result = new BigUint64Array(3);
        raw.requirements(device.address, buffer, result);
        size = result[0] as bigint;
      }
      return size;
    },
  },
};

const viewport: Workload = {
  name: "frame, vkCmdSetViewport",
  target: 1.4,
  count: 2000,
  loops: {
    c: recording((count) => c.viewports(count, entry.vkCmdSetViewport, cmd.address)),
    offheap: recording((count) => {
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        const area = VkViewport.calloc(stack);
        area.width = index + 1;
        area.height = 64;
        area.maxDepth = 1;
        vkCmdSetViewport(cmd, 0, area);
      }
    }),
    ffi: recording((count) => {
      for (let index = 0; index < count; index++)
        raw.viewport(cmd.address, 0, 1, Float32Array.of(0, 0, index + 1, 64, 0, 1));
    }),
  },
};

export const DRAWS: Workload = {
  name: "one of 2,000 draws, with a bind and push constants",
  target: 1.5,
  count: 2000,
  loops: {
    c: recording((count) =>
      c.draws(
        count,
        entry.vkCmdBindDescriptorSets,
        entry.vkCmdPushConstants,
        entry.vkCmdDraw,
        cmd.address,
        layout,
        setArray,
      ),
    ),
    offheap: recording((count) => {
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        vkCmdBindDescriptorSets(cmd, GRAPHICS, layout, 0, stack.longs(sets[index & 3] as bigint), null);
        const values = stack.mallocFloat(16);
        for (let item = 0; item < 16; item++) values[item] = index + item;
        vkCmdPushConstants(cmd, layout, VERTEX, 0, values);
        vkCmdDraw(cmd, 3, 1, 0, index);
      }
    }),
    ffi: recording((count) => {
      for (let index = 0; index < count; index++) {
        const set = new BigUint64Array(1);
        set[0] = sets[index & 3] as bigint;
        raw.bind(cmd.address, GRAPHICS, layout, 0, 1, set, 0, null);
        const values = new Float32Array(16);
        for (let item = 0; item < 16; item++) values[item] = index + item;
        raw.push(cmd.address, layout, VERTEX, 0, 64, values);
        raw.draw(cmd.address, 3, 1, 0, index);
      }
    }),
  },
};

export const shortFormDraws: Loop = recording((count) => {
  for (let index = 0; index < count; index++) {
    using stack = stackPush();
    cmd.bindDescriptorSets(GRAPHICS, layout, 0, [sets[index & 3] as bigint]);
    const values = stack.mallocFloat(16);
    for (let item = 0; item < 16; item++) values[item] = index + item;
    cmd.pushConstants(layout, VERTEX, 0, values);
    cmd.draw(3, 1, 0, index);
  }
});

export const VULKAN_WORKLOADS = [requirements, viewport, DRAWS];
