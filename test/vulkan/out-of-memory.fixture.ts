// A real driver's failed allocations, as the caller sees them.

import { expect } from "bun:test";
import * as vk from "offheap/vulkan";
import { it } from "./cases.ts";
import { ScriptAllocator } from "./script-allocator.ts";

const OUT_OF_MEMORY = expect.objectContaining({ name: "VulkanError", result: vk.VK_ERROR_OUT_OF_HOST_MEMORY });

using instance = vk.createInstance({});
using device = (instance.enumeratePhysicalDevices()[0] as vk.VkPhysicalDevice).createDevice({
  pQueueCreateInfos: [{ pQueuePriorities: [1] }],
});

const createBuffer = (allocator: vk.VkAllocationCallbacks): vk.VkBuffer =>
  device.createBuffer({ size: 16, usage: 1 }, allocator);

await it("failAfter lets that many allocations through", () => {
  using allocator = vk.createHostAllocator({ failAfter: 2 });
  const buffers = [createBuffer(allocator), createBuffer(allocator)];
  expect(() => createBuffer(allocator)).toThrow(OUT_OF_MEMORY);
  for (const buffer of buffers) device.destroyBuffer(buffer, allocator);
  expect(allocator.stats()).toMatchObject({ allocations: 2, liveAllocations: 0 });
});

await it("limit refuses until memory has been freed", () => {
  using allocator = vk.createHostAllocator({ limit: 4096 });
  const buffers: vk.VkBuffer[] = [];
  expect(() => {
    while (buffers.length < 4096) buffers.push(createBuffer(allocator));
  }).toThrow(OUT_OF_MEMORY);
  for (const buffer of buffers) device.destroyBuffer(buffer, allocator);
  device.destroyBuffer(createBuffer(allocator), allocator);
  expect(allocator.stats().peakBytes).toBeWithin(2048, 4097);
});

await it("an instance that cannot be made leaves nothing allocated", () => {
  for (const failAfter of [0, 1, 5]) {
    using allocator = vk.createHostAllocator({ failAfter });
    expect(() => vk.createInstance({}, allocator)).toThrow(OUT_OF_MEMORY);
    expect(allocator.stats().liveAllocations).toBe(0);
  }
});

await it("a callback's error reaches the caller, and what was allocated before it is freed", () => {
  using user = new ScriptAllocator();
  user.onAllocation = () => {
    if (user.allocations === 5) throw new Error("No more.");
  };
  expect(() => vk.createInstance({}, user.callbacks)).toThrow("No more.");
  expect([user.allocations, user.blocks.size, user.strangers]).toEqual([5, 0, []]);
});
