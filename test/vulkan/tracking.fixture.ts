// The debug mode's tracking of handles, for what lavapipe does not do.

import { expect } from "bun:test";
import { leakCheck, memPutAddress, memPutUInt, memPutULong } from "offheap";
import { VmaAllocatorCreateInfo } from "offheap/vma";
import * as vk from "offheap/vulkan";
import { GARBAGE, it } from "./cases.ts";
import { ADDRESSES, ALL_EXTENSIONS, provide } from "./fake-driver.ts";
import { QUEUES } from "./real-device.ts";

provide("vkCreateDevice", "i32 ptr ptr ptr ptr", (_, __, ___, out: number) => memPutAddress(out, ADDRESSES.device));

/** Unlike the fake driver's wrapped handles, these are known to be ours alone. */
function created() {
  const info = { ppEnabledExtensionNames: ALL_EXTENSIONS };
  const instance = vk.createInstance({ ...info, pApplicationInfo: { apiVersion: vk.VK_API_VERSION_1_4 } });
  const physicalDevice = new vk.VkPhysicalDevice(ADDRESSES.physicalDevice, instance);
  return { instance, device: physicalDevice.createDevice({ ...info, pQueueCreateInfos: QUEUES }) };
}

function provideKind(kind: string, handle: bigint, destroyer = kind): unknown[][] {
  provide(`vkCreate${kind}`, "i32 ptr ptr ptr ptr", (_, __, ___, out: number) => memPutULong(out, handle));
  return provide(`vkDestroy${destroyer}`, "void ptr u64 ptr");
}

await it("objects that share a handle are counted, within a kind and across kinds", () => {
  const destroyed = provideKind("Sampler", 1n);
  provideKind("Fence", 1n);
  const { device } = created();
  using _ = leakCheck();
  for (const make of [() => device.createSampler({}), () => device.createSampler({}), () => device.createFence({})])
    expect(make()).toBe(1n);
  device.destroySampler(1n);
  device.destroySampler(1n);
  expect(() => device.destroySampler(1n)).toThrow(/already destroyed.*The handle now belongs to a VkFence/s);
  device.destroyFence(1n);
  device.destroySampler(device.createSampler({}));
  expect(destroyed.length).toBe(3);
});

await it("a swapchain's images end with it, and its surface is the instance's", () => {
  provideKind("HeadlessSurfaceEXT", 5n, "SurfaceKHR");
  provideKind("SwapchainKHR", 6n);
  provideKind("ImageView", 8n);
  provide("vkGetSwapchainImagesKHR", "i32 ptr u64 ptr ptr", (_, __, count: number, list: number) => {
    memPutUInt(count, 1);
    if (list) memPutULong(list, 7n);
  });
  const { instance, device } = created();
  using _ = leakCheck();
  const surface = instance.createHeadlessSurfaceEXT({});
  const swapchain = device.createSwapchainKHR({ surface });
  const [image] = device.getSwapchainImagesKHR(swapchain);
  device.getSwapchainImagesKHR(swapchain);
  device.destroyImageView(device.createImageView({ image }));
  expect(() => device.createImageView({ image: surface as bigint })).toThrow("but is VkSurfaceKHR 0x5");
  device.destroySwapchainKHR(swapchain);
  expect(() => device.createImageView({ image })).toThrow("already destroyed with its VkSwapchainKHR");
  instance.destroySurfaceKHR(surface);
  expect(() => device.createSwapchainKHR({ surface })).toThrow("surface is VkSurfaceKHR 0x5, which was already");
  // As a window library does, which may then get the same handle.
  expect(instance.address).toBe(ADDRESSES.instance as never);
  device.destroySwapchainKHR(device.createSwapchainKHR({ surface }));
});

await it("an address that a C-shaped command wrote is followed to offheap/vma, and to a second wrapper", () => {
  provideKind("Buffer", 1n);
  provideKind("HeadlessSurfaceEXT", 5n, "SurfaceKHR");
  const { instance, device } = created();
  using _ = leakCheck();
  device.destroyBuffer(device.createBuffer({}));
  expect(() => device.destroyBuffer(1n)).toThrow("already destroyed");
  VmaAllocatorCreateInfo.create({ device: ADDRESSES.device });
  device.destroyBuffer(1n);
  const surface = instance.createHeadlessSurfaceEXT({});
  new vk.VkInstance(ADDRESSES.instance, { ppEnabledExtensionNames: ALL_EXTENSIONS }).destroySurfaceKHR(surface);
});

await it("a failed batch's pipelines may be destroyed, and a deferred operation's arrive unseen", () => {
  const results = [vk.VK_SUCCESS, vk.VK_ERROR_OUT_OF_DEVICE_MEMORY, vk.VK_OPERATION_DEFERRED_KHR];
  provide("vkCreateRayTracingPipelinesKHR", "i32 ptr u64 u64 u32 ptr ptr ptr", (...args: number[]) => {
    if (!args[1]) memPutULong(args[6] as number, 9n);
    return results.shift();
  });
  const destroyed = provide("vkDestroyPipeline", "void ptr u64 ptr");
  const { device } = created();
  using _ = leakCheck();
  const info = vk.VkRayTracingPipelineCreateInfoKHR.create({ layout: 2n });
  device.destroyPipeline(device.createRayTracingPipelinesKHR(null, null, info)[0]);
  expect(() => device.createRayTracingPipelinesKHR(null, null, info)).toThrow(vk.VulkanError);
  vk.vkCreateRayTracingPipelinesKHR(device, 3n, null, info, null, new BigUint64Array(1));
  device.destroyPipeline(9n);
  expect(destroyed.length).toBe(3);
});

await it("a stale handle in a member that is ignored raises no report", () => {
  provideKind("Fence", 4n);
  const pushes = provide("vkCmdPushDescriptorSet", "void ptr u32 u64 u32 u32 ptr");
  const keys = provide("vkGetPipelineKeyKHR", "i32 ptr ptr ptr");
  const { device } = created();
  using scope = device.scope();
  const stale: bigint = scope.createFence({});
  const write = { dstSet: stale, descriptorType: vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, pImageInfo: { sampler: stale } };
  new vk.VkCommandBuffer(ADDRESSES.cmd, device).pushDescriptorSet(0, 2n, 0, { ...write, pTexelBufferView: [stale] });
  const library = { flags: vk.VK_PIPELINE_CREATE_LIBRARY_BIT_KHR, renderPass: stale, basePipelineHandle: stale };
  device.getPipelineKeyKHR({ pNext: vk.VkGraphicsPipelineCreateInfo.create(library) as never });
  expect([pushes.length, keys.length]).toEqual([1, 1]);
});

await it("of a union, only the member that its selector chooses is followed", () => {
  provideKind("Sampler", 1n);
  const calls = provide("vkGetDescriptorEXT", "void ptr ptr u64 ptr");
  const { device } = created();
  const get = (info: vk.VkDescriptorGetInfoEXTInit) => device.getDescriptorEXT(info, new Uint8Array(8));
  get({ type: vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR, data: { accelerationStructure: GARBAGE } });
  const sampler = device.createSampler({});
  const ofSampler = { type: vk.VK_DESCRIPTOR_TYPE_SAMPLER, data: { pSampler: [sampler] } };
  get(ofSampler);
  device.destroySampler(sampler);
  expect(() => get(ofSampler)).toThrow("pSampler is VkSampler 0x1, which was already destroyed");
  expect(calls.length).toBe(2);
});
