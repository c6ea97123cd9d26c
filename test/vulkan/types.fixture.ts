// What the compiler must accept and refuse. It is never run.

import type { InitOf, MemoryStack } from "offheap";
import * as vk from "offheap/vulkan";

declare const stack: MemoryStack;
declare const instance: vk.VkInstance;
declare const gpu: vk.VkPhysicalDevice;
declare const device: vk.VkDevice;
declare const queue: vk.VkQueue;
declare const cmd: vk.VkCommandBuffer;
declare const buffer: vk.VkBuffer;
declare const image: vk.VkImage;
declare const fence: vk.VkFence;
declare const swapchain: vk.VkSwapchainKHR;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

// Literals.
const init: InitOf<typeof vk.VkBufferCreateInfo> = { size: 4, pQueueFamilyIndices: [0] };
device.createBuffer(init);
vk.VkDescriptorPoolCreateInfo.calloc(stack, { maxSets: 1, pPoolSizes: vk.VkDescriptorPoolSize.calloc(2, stack) });
vk.VkClearValue.create({ color: { float32: [0, 0, 0, 1] } });
vk.VkTransformMatrixKHR.create({ matrix: [[1, 0, 0, 0]] });
vk.VkPhysicalDeviceFeatures.create({ logicOp: vk.VK_TRUE, wideLines: false });
// @ts-expect-error: a misspelt member.
device.createBuffer({ siez: 4 });
// @ts-expect-error: a misspelt member, nested.
device.createDescriptorPool({ pPoolSizes: [{ count: 1 }] });
// @ts-expect-error: a string for a number.
device.createBuffer({ size: "4" });
// @ts-expect-error: 64-bit flags for 32-bit ones.
vk.VkMemoryBarrier.create({ srcAccessMask: vk.VK_ACCESS_2_SHADER_READ_BIT });
// @ts-expect-error: another struct, though it has the same members.
device.createSemaphore(vk.VkFenceCreateInfo.create());
// @ts-expect-error: an array of another struct.
cmd.setViewport(0, vk.VkRect2D.createBuffer(1));
// @ts-expect-error: a null name.
vk.createInstance({ ppEnabledExtensionNames: [null] });

// pNext.
const features12 = vk.VkPhysicalDeviceVulkan12Features.create({ pNext: vk.VkPhysicalDeviceVulkan13Features.create() });
gpu.createDevice({ pNext: [features12, vk.VkPhysicalDeviceFeatures2.create()] });
gpu.getPhysicalDeviceFeatures2({ pNext: features12 });
// @ts-expect-error: it does not extend VkInstanceCreateInfo.
vk.createInstance({ pNext: features12 });
// @ts-expect-error: nor in an array.
gpu.createDevice({ pNext: [features12, vk.VkSemaphoreTypeCreateInfo.create()] });
// @ts-expect-error: it extends nothing.
features12.pNext = vk.VkBufferCreateInfo.create();
// @ts-expect-error: a literal has no type.
gpu.createDevice({ pNext: {} });

// Handles.
device.destroyBuffer(vk.VK_NULL_HANDLE);
device.destroyBuffer(stack.mallocULong(1)[0] as bigint);
queue.queueSubmit([{ pCommandBuffers: [cmd] }], fence);
// @ts-expect-error: an image is not a buffer.
device.destroyBuffer(image);
// @ts-expect-error: nor in a literal.
vk.VkDescriptorBufferInfo.create({ buffer: image });
// @ts-expect-error: nor in an array.
cmd.bindVertexBuffers(0, [buffer, image], [0, 0]);
// @ts-expect-error: a queue is not a command buffer.
vk.vkCmdDraw(queue, 3, 1, 0, 0);
// @ts-expect-error: nor in a literal.
queue.queueSubmit([{ pCommandBuffers: [queue] }]);
// @ts-expect-error: the buffer is required.
cmd.dispatchIndirect(null, 0);

// The C shape.
is<number>()(vk.vkCreateBuffer(device, init, null, stack.mallocULong(1)));
// @ts-expect-error: the array gives the count.
vk.vkCmdSetViewport(cmd, 0, 1, [{}]);
// @ts-expect-error: a driver cannot write to a plain array.
vk.vkCreateBuffer(device, init, null, [0n]);

// The short form's results.
is<vk.VkInstance>()(vk.createInstance({}, vk.createHostAllocator()));
is<vk.VkPhysicalDevice[]>()(instance.enumeratePhysicalDevices());
is<vk.VkQueueFamilyProperties[]>()(gpu.getPhysicalDeviceQueueFamilyProperties());
is<vk.VkBuffer>()(device.createBuffer({}));
is<vk.VkImage[]>()(device.getSwapchainImagesKHR(swapchain));
is<Uint8Array>()(device.mapMemory(1n, 0, vk.VK_WHOLE_SIZE));
is<{ result: number; imageIndex: number }>()(device.acquireNextImageKHR(swapchain, 0));
is<number>()(device.createComputePipelines(null, []).result);
is<boolean>()(gpu.getPhysicalDeviceSurfaceSupportKHR(0, 1n));
is<bigint>()(device.getBufferMemoryRequirements(buffer).size);
is<string>()(gpu.getPhysicalDeviceProperties().deviceName);
is<boolean>()(device.capabilities.VK_KHR_swapchain);
// @ts-expect-error: a command of another handle.
device.draw(3, 1, 0, 0);

// Callbacks.
const allocate: vk.VkAllocationFunctionI = (_user, size, alignment) => size + alignment;
vk.VkAllocationCallbacks.create({ pfnAllocation: vk.VkAllocationFunction.create(allocate) });
vk.VkDebugUtilsMessengerCallbackEXT.create((severity) => console.log(severity));
// @ts-expect-error: an allocation needs a result.
vk.VkAllocationFunction.create(() => {});
// @ts-expect-error: a function has no address.
vk.VkAllocationCallbacks.create({ pfnAllocation: allocate });
