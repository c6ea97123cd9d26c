// @generated from vk.xml (header version 341) by `npm run generate`. Do not edit.

import { link } from "../link.ts";
import type * as R from "../types.ts";
import type * as N from "./named-types.ts";
import type * as S from "./struct-types.ts";

/** [vkCreateInstance](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateInstance.html), from Vulkan 1.0. */
export function vkCreateInstance(pCreateInfo: S.VkInstanceCreateInfo | S.VkInstanceCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pInstance: R.MemoryOf<"u64">): N.VkResult {
  return link(null, 0).run(pCreateInfo, pAllocator, pInstance);
}
/** [vkDestroyInstance](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyInstance.html), from Vulkan 1.0. */
export function vkDestroyInstance(instance: R.VkInstance | null, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (instance?.$calls?.[1] ?? link(instance, 1)).run(instance, pAllocator);
}
/** [vkEnumeratePhysicalDevices](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDevices.html), from Vulkan 1.0. */
export function vkEnumeratePhysicalDevices(instance: R.VkInstance, pPhysicalDeviceCount: R.MemoryOf<"u32">, pPhysicalDevices: R.MemoryOf<"u64"> | null): N.VkResult {
  return (instance?.$calls?.[2] ?? link(instance, 2)).run(instance, pPhysicalDeviceCount, pPhysicalDevices);
}
/** [vkGetPhysicalDeviceFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceFeatures(physicalDevice: R.VkPhysicalDevice, pFeatures: S.VkPhysicalDeviceFeatures): void {
  (physicalDevice?.$calls?.[3] ?? link(physicalDevice, 3)).run(physicalDevice, pFeatures);
}
/** [vkGetPhysicalDeviceFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceFormatProperties(physicalDevice: R.VkPhysicalDevice, format: N.VkFormat, pFormatProperties: S.VkFormatProperties): void {
  (physicalDevice?.$calls?.[4] ?? link(physicalDevice, 4)).run(physicalDevice, format, pFormatProperties);
}
/** [vkGetPhysicalDeviceImageFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceImageFormatProperties.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceImageFormatProperties(physicalDevice: R.VkPhysicalDevice, format: N.VkFormat, type: N.VkImageType, tiling: N.VkImageTiling, usage: N.VkImageUsageFlags, flags: N.VkImageCreateFlags, pImageFormatProperties: S.VkImageFormatProperties): N.VkResult {
  return (physicalDevice?.$calls?.[5] ?? link(physicalDevice, 5)).run(physicalDevice, format, type, tiling, usage, flags, pImageFormatProperties);
}
/** [vkGetPhysicalDeviceProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceProperties(physicalDevice: R.VkPhysicalDevice, pProperties: S.VkPhysicalDeviceProperties): void {
  (physicalDevice?.$calls?.[6] ?? link(physicalDevice, 6)).run(physicalDevice, pProperties);
}
/** [vkGetPhysicalDeviceQueueFamilyProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceQueueFamilyProperties(physicalDevice: R.VkPhysicalDevice, pQueueFamilyPropertyCount: R.MemoryOf<"u32">, pQueueFamilyProperties: R.StructBuffer<S.VkQueueFamilyProperties> | S.VkQueueFamilyProperties | null): void {
  (physicalDevice?.$calls?.[7] ?? link(physicalDevice, 7)).run(physicalDevice, pQueueFamilyPropertyCount, pQueueFamilyProperties);
}
/** [vkGetPhysicalDeviceMemoryProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceMemoryProperties(physicalDevice: R.VkPhysicalDevice, pMemoryProperties: S.VkPhysicalDeviceMemoryProperties): void {
  (physicalDevice?.$calls?.[8] ?? link(physicalDevice, 8)).run(physicalDevice, pMemoryProperties);
}
/** [vkGetInstanceProcAddr](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetInstanceProcAddr.html), from Vulkan 1.0. */
export function vkGetInstanceProcAddr(instance: R.VkInstance | null, pName: string | Uint8Array): R.Pointer {
  return (instance?.$calls?.[9] ?? link(instance, 9)).run(instance, pName);
}
/** [vkGetDeviceProcAddr](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceProcAddr.html), from Vulkan 1.0. */
export function vkGetDeviceProcAddr(device: R.VkDevice, pName: string | Uint8Array): R.Pointer {
  return (device?.$calls?.[10] ?? link(device, 10)).run(device, pName);
}
/** [vkCreateDevice](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDevice.html), from Vulkan 1.0. */
export function vkCreateDevice(physicalDevice: R.VkPhysicalDevice, pCreateInfo: S.VkDeviceCreateInfo | S.VkDeviceCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pDevice: R.MemoryOf<"u64">): N.VkResult {
  return (physicalDevice?.$calls?.[11] ?? link(physicalDevice, 11)).run(physicalDevice, pCreateInfo, pAllocator, pDevice);
}
/** [vkDestroyDevice](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDevice.html), from Vulkan 1.0. */
export function vkDestroyDevice(device: R.VkDevice | null, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[12] ?? link(device, 12)).run(device, pAllocator);
}
/** [vkEnumerateInstanceExtensionProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceExtensionProperties.html), from Vulkan 1.0. */
export function vkEnumerateInstanceExtensionProperties(pLayerName: string | Uint8Array | null, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkExtensionProperties> | S.VkExtensionProperties | null): N.VkResult {
  return link(null, 13).run(pLayerName, pPropertyCount, pProperties);
}
/** [vkEnumerateDeviceExtensionProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateDeviceExtensionProperties.html), from Vulkan 1.0. */
export function vkEnumerateDeviceExtensionProperties(physicalDevice: R.VkPhysicalDevice, pLayerName: string | Uint8Array | null, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkExtensionProperties> | S.VkExtensionProperties | null): N.VkResult {
  return (physicalDevice?.$calls?.[14] ?? link(physicalDevice, 14)).run(physicalDevice, pLayerName, pPropertyCount, pProperties);
}
/** [vkEnumerateInstanceLayerProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceLayerProperties.html), from Vulkan 1.0. */
export function vkEnumerateInstanceLayerProperties(pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkLayerProperties> | S.VkLayerProperties | null): N.VkResult {
  return link(null, 15).run(pPropertyCount, pProperties);
}
/** [vkEnumerateDeviceLayerProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateDeviceLayerProperties.html), from Vulkan 1.0. */
export function vkEnumerateDeviceLayerProperties(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkLayerProperties> | S.VkLayerProperties | null): N.VkResult {
  return (physicalDevice?.$calls?.[16] ?? link(physicalDevice, 16)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetDeviceQueue](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceQueue.html), from Vulkan 1.0. */
export function vkGetDeviceQueue(device: R.VkDevice, queueFamilyIndex: number, queueIndex: number, pQueue: R.MemoryOf<"u64">): void {
  (device?.$calls?.[17] ?? link(device, 17)).run(device, queueFamilyIndex, queueIndex, pQueue);
}
/** [vkQueueSubmit](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit.html), from Vulkan 1.0. */
export function vkQueueSubmit(queue: R.VkQueue, pSubmits: readonly (S.VkSubmitInfo | S.VkSubmitInfoInit)[] | R.StructBuffer<S.VkSubmitInfo> | S.VkSubmitInfo | S.VkSubmitInfoInit | null, fence: R.HandleValue<N.VkFence>): N.VkResult {
  return (queue?.$calls?.[18] ?? link(queue, 18)).run(queue, pSubmits, fence);
}
/** [vkQueueWaitIdle](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueWaitIdle.html), from Vulkan 1.0. */
export function vkQueueWaitIdle(queue: R.VkQueue): N.VkResult {
  return (queue?.$calls?.[19] ?? link(queue, 19)).run(queue);
}
/** [vkDeviceWaitIdle](https://docs.vulkan.org/refpages/latest/refpages/source/vkDeviceWaitIdle.html), from Vulkan 1.0. */
export function vkDeviceWaitIdle(device: R.VkDevice): N.VkResult {
  return (device?.$calls?.[20] ?? link(device, 20)).run(device);
}
/** [vkAllocateMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateMemory.html), from Vulkan 1.0. */
export function vkAllocateMemory(device: R.VkDevice, pAllocateInfo: S.VkMemoryAllocateInfo | S.VkMemoryAllocateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pMemory: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[21] ?? link(device, 21)).run(device, pAllocateInfo, pAllocator, pMemory);
}
/** [vkFreeMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeMemory.html), from Vulkan 1.0. */
export function vkFreeMemory(device: R.VkDevice, memory: R.HandleValue<N.VkDeviceMemory>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[22] ?? link(device, 22)).run(device, memory, pAllocator);
}
/** [vkMapMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory.html), from Vulkan 1.0. */
export function vkMapMemory(device: R.VkDevice, memory: N.VkDeviceMemory | number, offset: bigint | number, size: bigint | number, flags: N.VkMemoryMapFlags, ppData: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[23] ?? link(device, 23)).run(device, memory, offset, size, flags, ppData);
}
/** [vkUnmapMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory.html), from Vulkan 1.0. */
export function vkUnmapMemory(device: R.VkDevice, memory: N.VkDeviceMemory | number): void {
  (device?.$calls?.[24] ?? link(device, 24)).run(device, memory);
}
/** [vkFlushMappedMemoryRanges](https://docs.vulkan.org/refpages/latest/refpages/source/vkFlushMappedMemoryRanges.html), from Vulkan 1.0. */
export function vkFlushMappedMemoryRanges(device: R.VkDevice, pMemoryRanges: readonly (S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit)[] | R.StructBuffer<S.VkMappedMemoryRange> | S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit): N.VkResult {
  return (device?.$calls?.[25] ?? link(device, 25)).run(device, pMemoryRanges);
}
/** [vkInvalidateMappedMemoryRanges](https://docs.vulkan.org/refpages/latest/refpages/source/vkInvalidateMappedMemoryRanges.html), from Vulkan 1.0. */
export function vkInvalidateMappedMemoryRanges(device: R.VkDevice, pMemoryRanges: readonly (S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit)[] | R.StructBuffer<S.VkMappedMemoryRange> | S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit): N.VkResult {
  return (device?.$calls?.[26] ?? link(device, 26)).run(device, pMemoryRanges);
}
/** [vkGetDeviceMemoryCommitment](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryCommitment.html), from Vulkan 1.0. */
export function vkGetDeviceMemoryCommitment(device: R.VkDevice, memory: N.VkDeviceMemory | number, pCommittedMemoryInBytes: R.MemoryOf<"u64">): void {
  (device?.$calls?.[27] ?? link(device, 27)).run(device, memory, pCommittedMemoryInBytes);
}
/** [vkBindBufferMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory.html), from Vulkan 1.0. */
export function vkBindBufferMemory(device: R.VkDevice, buffer: N.VkBuffer | number, memory: N.VkDeviceMemory | number, memoryOffset: bigint | number): N.VkResult {
  return (device?.$calls?.[28] ?? link(device, 28)).run(device, buffer, memory, memoryOffset);
}
/** [vkBindImageMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory.html), from Vulkan 1.0. */
export function vkBindImageMemory(device: R.VkDevice, image: N.VkImage | number, memory: N.VkDeviceMemory | number, memoryOffset: bigint | number): N.VkResult {
  return (device?.$calls?.[29] ?? link(device, 29)).run(device, image, memory, memoryOffset);
}
/** [vkGetBufferMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements.html), from Vulkan 1.0. */
export function vkGetBufferMemoryRequirements(device: R.VkDevice, buffer: N.VkBuffer | number, pMemoryRequirements: S.VkMemoryRequirements): void {
  (device?.$calls?.[30] ?? link(device, 30)).run(device, buffer, pMemoryRequirements);
}
/** [vkGetImageMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements.html), from Vulkan 1.0. */
export function vkGetImageMemoryRequirements(device: R.VkDevice, image: N.VkImage | number, pMemoryRequirements: S.VkMemoryRequirements): void {
  (device?.$calls?.[31] ?? link(device, 31)).run(device, image, pMemoryRequirements);
}
/** [vkGetImageSparseMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements.html), from Vulkan 1.0. */
export function vkGetImageSparseMemoryRequirements(device: R.VkDevice, image: N.VkImage | number, pSparseMemoryRequirementCount: R.MemoryOf<"u32">, pSparseMemoryRequirements: R.StructBuffer<S.VkSparseImageMemoryRequirements> | S.VkSparseImageMemoryRequirements | null): void {
  (device?.$calls?.[32] ?? link(device, 32)).run(device, image, pSparseMemoryRequirementCount, pSparseMemoryRequirements);
}
/** [vkGetPhysicalDeviceSparseImageFormatProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties.html), from Vulkan 1.0. */
export function vkGetPhysicalDeviceSparseImageFormatProperties(physicalDevice: R.VkPhysicalDevice, format: N.VkFormat, type: N.VkImageType, samples: N.VkSampleCountFlagBits, usage: N.VkImageUsageFlags, tiling: N.VkImageTiling, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkSparseImageFormatProperties> | S.VkSparseImageFormatProperties | null): void {
  (physicalDevice?.$calls?.[33] ?? link(physicalDevice, 33)).run(physicalDevice, format, type, samples, usage, tiling, pPropertyCount, pProperties);
}
/** [vkQueueBindSparse](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueBindSparse.html), from Vulkan 1.0. */
export function vkQueueBindSparse(queue: R.VkQueue, pBindInfo: readonly (S.VkBindSparseInfo | S.VkBindSparseInfoInit)[] | R.StructBuffer<S.VkBindSparseInfo> | S.VkBindSparseInfo | S.VkBindSparseInfoInit | null, fence: R.HandleValue<N.VkFence>): N.VkResult {
  return (queue?.$calls?.[34] ?? link(queue, 34)).run(queue, pBindInfo, fence);
}
/** [vkCreateFence](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateFence.html), from Vulkan 1.0. */
export function vkCreateFence(device: R.VkDevice, pCreateInfo: S.VkFenceCreateInfo | S.VkFenceCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pFence: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[35] ?? link(device, 35)).run(device, pCreateInfo, pAllocator, pFence);
}
/** [vkDestroyFence](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyFence.html), from Vulkan 1.0. */
export function vkDestroyFence(device: R.VkDevice, fence: R.HandleValue<N.VkFence>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[36] ?? link(device, 36)).run(device, fence, pAllocator);
}
/** [vkResetFences](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetFences.html), from Vulkan 1.0. */
export function vkResetFences(device: R.VkDevice, pFences: readonly (R.HandleValue<N.VkFence>)[] | R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[37] ?? link(device, 37)).run(device, pFences);
}
/** [vkGetFenceStatus](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceStatus.html), from Vulkan 1.0. */
export function vkGetFenceStatus(device: R.VkDevice, fence: N.VkFence | number): N.VkResult {
  return (device?.$calls?.[38] ?? link(device, 38)).run(device, fence);
}
/** [vkWaitForFences](https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForFences.html), from Vulkan 1.0. */
export function vkWaitForFences(device: R.VkDevice, pFences: readonly (R.HandleValue<N.VkFence>)[] | R.MemoryOf<"u64">, waitAll: R.Bool32, timeout: bigint | number): N.VkResult {
  return (device?.$calls?.[39] ?? link(device, 39)).run(device, pFences, waitAll, timeout);
}
/** [vkCreateSemaphore](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSemaphore.html), from Vulkan 1.0. */
export function vkCreateSemaphore(device: R.VkDevice, pCreateInfo: S.VkSemaphoreCreateInfo | S.VkSemaphoreCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSemaphore: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[40] ?? link(device, 40)).run(device, pCreateInfo, pAllocator, pSemaphore);
}
/** [vkDestroySemaphore](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySemaphore.html), from Vulkan 1.0. */
export function vkDestroySemaphore(device: R.VkDevice, semaphore: R.HandleValue<N.VkSemaphore>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[41] ?? link(device, 41)).run(device, semaphore, pAllocator);
}
/** [vkCreateQueryPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateQueryPool.html), from Vulkan 1.0. */
export function vkCreateQueryPool(device: R.VkDevice, pCreateInfo: S.VkQueryPoolCreateInfo | S.VkQueryPoolCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pQueryPool: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[42] ?? link(device, 42)).run(device, pCreateInfo, pAllocator, pQueryPool);
}
/** [vkDestroyQueryPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyQueryPool.html), from Vulkan 1.0. */
export function vkDestroyQueryPool(device: R.VkDevice, queryPool: R.HandleValue<N.VkQueryPool>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[43] ?? link(device, 43)).run(device, queryPool, pAllocator);
}
/** [vkGetQueryPoolResults](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueryPoolResults.html), from Vulkan 1.0. */
export function vkGetQueryPoolResults(device: R.VkDevice, queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number, pData: R.Memory, stride: bigint | number, flags: N.VkQueryResultFlags): N.VkResult {
  return (device?.$calls?.[44] ?? link(device, 44)).run(device, queryPool, firstQuery, queryCount, pData, stride, flags);
}
/** [vkCreateBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBuffer.html), from Vulkan 1.0. */
export function vkCreateBuffer(device: R.VkDevice, pCreateInfo: S.VkBufferCreateInfo | S.VkBufferCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pBuffer: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[45] ?? link(device, 45)).run(device, pCreateInfo, pAllocator, pBuffer);
}
/** [vkDestroyBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBuffer.html), from Vulkan 1.0. */
export function vkDestroyBuffer(device: R.VkDevice, buffer: R.HandleValue<N.VkBuffer>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[46] ?? link(device, 46)).run(device, buffer, pAllocator);
}
/** [vkCreateImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImage.html), from Vulkan 1.0. */
export function vkCreateImage(device: R.VkDevice, pCreateInfo: S.VkImageCreateInfo | S.VkImageCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pImage: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[47] ?? link(device, 47)).run(device, pCreateInfo, pAllocator, pImage);
}
/** [vkDestroyImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyImage.html), from Vulkan 1.0. */
export function vkDestroyImage(device: R.VkDevice, image: R.HandleValue<N.VkImage>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[48] ?? link(device, 48)).run(device, image, pAllocator);
}
/** [vkGetImageSubresourceLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout.html), from Vulkan 1.0. */
export function vkGetImageSubresourceLayout(device: R.VkDevice, image: N.VkImage | number, pSubresource: S.VkImageSubresource | S.VkImageSubresourceInit, pLayout: S.VkSubresourceLayout): void {
  (device?.$calls?.[49] ?? link(device, 49)).run(device, image, pSubresource, pLayout);
}
/** [vkCreateImageView](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImageView.html), from Vulkan 1.0. */
export function vkCreateImageView(device: R.VkDevice, pCreateInfo: S.VkImageViewCreateInfo | S.VkImageViewCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pView: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[50] ?? link(device, 50)).run(device, pCreateInfo, pAllocator, pView);
}
/** [vkDestroyImageView](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyImageView.html), from Vulkan 1.0. */
export function vkDestroyImageView(device: R.VkDevice, imageView: R.HandleValue<N.VkImageView>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[51] ?? link(device, 51)).run(device, imageView, pAllocator);
}
/** [vkCreateCommandPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCommandPool.html), from Vulkan 1.0. */
export function vkCreateCommandPool(device: R.VkDevice, pCreateInfo: S.VkCommandPoolCreateInfo | S.VkCommandPoolCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pCommandPool: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[52] ?? link(device, 52)).run(device, pCreateInfo, pAllocator, pCommandPool);
}
/** [vkDestroyCommandPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCommandPool.html), from Vulkan 1.0. */
export function vkDestroyCommandPool(device: R.VkDevice, commandPool: R.HandleValue<N.VkCommandPool>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[53] ?? link(device, 53)).run(device, commandPool, pAllocator);
}
/** [vkResetCommandPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetCommandPool.html), from Vulkan 1.0. */
export function vkResetCommandPool(device: R.VkDevice, commandPool: N.VkCommandPool | number, flags: N.VkCommandPoolResetFlags): N.VkResult {
  return (device?.$calls?.[54] ?? link(device, 54)).run(device, commandPool, flags);
}
/** [vkAllocateCommandBuffers](https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateCommandBuffers.html), from Vulkan 1.0. */
export function vkAllocateCommandBuffers(device: R.VkDevice, pAllocateInfo: S.VkCommandBufferAllocateInfo | S.VkCommandBufferAllocateInfoInit, pCommandBuffers: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[55] ?? link(device, 55)).run(device, pAllocateInfo, pCommandBuffers);
}
/** [vkFreeCommandBuffers](https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeCommandBuffers.html), from Vulkan 1.0. */
export function vkFreeCommandBuffers(device: R.VkDevice, commandPool: N.VkCommandPool | number, pCommandBuffers: readonly (R.VkCommandBuffer | number)[] | R.MemoryOf<"u64">): void {
  (device?.$calls?.[56] ?? link(device, 56)).run(device, commandPool, pCommandBuffers);
}
/** [vkBeginCommandBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkBeginCommandBuffer.html), from Vulkan 1.0. */
export function vkBeginCommandBuffer(commandBuffer: R.VkCommandBuffer, pBeginInfo: S.VkCommandBufferBeginInfo | S.VkCommandBufferBeginInfoInit): N.VkResult {
  return (commandBuffer?.$calls?.[57] ?? link(commandBuffer, 57)).run(commandBuffer, pBeginInfo);
}
/** [vkEndCommandBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkEndCommandBuffer.html), from Vulkan 1.0. */
export function vkEndCommandBuffer(commandBuffer: R.VkCommandBuffer): N.VkResult {
  return (commandBuffer?.$calls?.[58] ?? link(commandBuffer, 58)).run(commandBuffer);
}
/** [vkResetCommandBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetCommandBuffer.html), from Vulkan 1.0. */
export function vkResetCommandBuffer(commandBuffer: R.VkCommandBuffer, flags: N.VkCommandBufferResetFlags): N.VkResult {
  return (commandBuffer?.$calls?.[59] ?? link(commandBuffer, 59)).run(commandBuffer, flags);
}
/** [vkCmdCopyBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer.html), from Vulkan 1.0. */
export function vkCmdCopyBuffer(commandBuffer: R.VkCommandBuffer, srcBuffer: N.VkBuffer | number, dstBuffer: N.VkBuffer | number, pRegions: readonly (S.VkBufferCopy | S.VkBufferCopyInit)[] | R.StructBuffer<S.VkBufferCopy> | S.VkBufferCopy | S.VkBufferCopyInit): void {
  (commandBuffer?.$calls?.[60] ?? link(commandBuffer, 60)).run(commandBuffer, srcBuffer, dstBuffer, pRegions);
}
/** [vkCmdCopyImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage.html), from Vulkan 1.0. */
export function vkCmdCopyImage(commandBuffer: R.VkCommandBuffer, srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkImageCopy | S.VkImageCopyInit)[] | R.StructBuffer<S.VkImageCopy> | S.VkImageCopy | S.VkImageCopyInit): void {
  (commandBuffer?.$calls?.[61] ?? link(commandBuffer, 61)).run(commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, pRegions);
}
/** [vkCmdCopyBufferToImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage.html), from Vulkan 1.0. */
export function vkCmdCopyBufferToImage(commandBuffer: R.VkCommandBuffer, srcBuffer: N.VkBuffer | number, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkBufferImageCopy | S.VkBufferImageCopyInit)[] | R.StructBuffer<S.VkBufferImageCopy> | S.VkBufferImageCopy | S.VkBufferImageCopyInit): void {
  (commandBuffer?.$calls?.[62] ?? link(commandBuffer, 62)).run(commandBuffer, srcBuffer, dstImage, dstImageLayout, pRegions);
}
/** [vkCmdCopyImageToBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer.html), from Vulkan 1.0. */
export function vkCmdCopyImageToBuffer(commandBuffer: R.VkCommandBuffer, srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstBuffer: N.VkBuffer | number, pRegions: readonly (S.VkBufferImageCopy | S.VkBufferImageCopyInit)[] | R.StructBuffer<S.VkBufferImageCopy> | S.VkBufferImageCopy | S.VkBufferImageCopyInit): void {
  (commandBuffer?.$calls?.[63] ?? link(commandBuffer, 63)).run(commandBuffer, srcImage, srcImageLayout, dstBuffer, pRegions);
}
/** [vkCmdUpdateBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdateBuffer.html), from Vulkan 1.0. */
export function vkCmdUpdateBuffer(commandBuffer: R.VkCommandBuffer, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, pData: R.Memory): void {
  (commandBuffer?.$calls?.[64] ?? link(commandBuffer, 64)).run(commandBuffer, dstBuffer, dstOffset, pData);
}
/** [vkCmdFillBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdFillBuffer.html), from Vulkan 1.0. */
export function vkCmdFillBuffer(commandBuffer: R.VkCommandBuffer, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, size: bigint | number, data: number): void {
  (commandBuffer?.$calls?.[65] ?? link(commandBuffer, 65)).run(commandBuffer, dstBuffer, dstOffset, size, data);
}
/** [vkCmdPipelineBarrier](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier.html), from Vulkan 1.0. */
export function vkCmdPipelineBarrier(commandBuffer: R.VkCommandBuffer, srcStageMask: N.VkPipelineStageFlags, dstStageMask: N.VkPipelineStageFlags, dependencyFlags: N.VkDependencyFlags, pMemoryBarriers: readonly (S.VkMemoryBarrier | S.VkMemoryBarrierInit)[] | R.StructBuffer<S.VkMemoryBarrier> | S.VkMemoryBarrier | S.VkMemoryBarrierInit | null, pBufferMemoryBarriers: readonly (S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit)[] | R.StructBuffer<S.VkBufferMemoryBarrier> | S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit | null, pImageMemoryBarriers: readonly (S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit)[] | R.StructBuffer<S.VkImageMemoryBarrier> | S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit | null): void {
  (commandBuffer?.$calls?.[66] ?? link(commandBuffer, 66)).run(commandBuffer, srcStageMask, dstStageMask, dependencyFlags, pMemoryBarriers, pBufferMemoryBarriers, pImageMemoryBarriers);
}
/** [vkCmdBeginQuery](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginQuery.html), from Vulkan 1.0. */
export function vkCmdBeginQuery(commandBuffer: R.VkCommandBuffer, queryPool: N.VkQueryPool | number, query: number, flags: N.VkQueryControlFlags): void {
  (commandBuffer?.$calls?.[67] ?? link(commandBuffer, 67)).run(commandBuffer, queryPool, query, flags);
}
/** [vkCmdEndQuery](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndQuery.html), from Vulkan 1.0. */
export function vkCmdEndQuery(commandBuffer: R.VkCommandBuffer, queryPool: N.VkQueryPool | number, query: number): void {
  (commandBuffer?.$calls?.[68] ?? link(commandBuffer, 68)).run(commandBuffer, queryPool, query);
}
/** [vkCmdResetQueryPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetQueryPool.html), from Vulkan 1.0. */
export function vkCmdResetQueryPool(commandBuffer: R.VkCommandBuffer, queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number): void {
  (commandBuffer?.$calls?.[69] ?? link(commandBuffer, 69)).run(commandBuffer, queryPool, firstQuery, queryCount);
}
/** [vkCmdWriteTimestamp](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp.html), from Vulkan 1.0. */
export function vkCmdWriteTimestamp(commandBuffer: R.VkCommandBuffer, pipelineStage: N.VkPipelineStageFlagBits, queryPool: N.VkQueryPool | number, query: number): void {
  (commandBuffer?.$calls?.[70] ?? link(commandBuffer, 70)).run(commandBuffer, pipelineStage, queryPool, query);
}
/** [vkCmdCopyQueryPoolResults](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyQueryPoolResults.html), from Vulkan 1.0. */
export function vkCmdCopyQueryPoolResults(commandBuffer: R.VkCommandBuffer, queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, stride: bigint | number, flags: N.VkQueryResultFlags): void {
  (commandBuffer?.$calls?.[71] ?? link(commandBuffer, 71)).run(commandBuffer, queryPool, firstQuery, queryCount, dstBuffer, dstOffset, stride, flags);
}
/** [vkCmdExecuteCommands](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteCommands.html), from Vulkan 1.0. */
export function vkCmdExecuteCommands(commandBuffer: R.VkCommandBuffer, pCommandBuffers: readonly (R.VkCommandBuffer | number)[] | R.MemoryOf<"u64">): void {
  (commandBuffer?.$calls?.[72] ?? link(commandBuffer, 72)).run(commandBuffer, pCommandBuffers);
}
/** [vkCreateEvent](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateEvent.html), from Vulkan 1.0. */
export function vkCreateEvent(device: R.VkDevice, pCreateInfo: S.VkEventCreateInfo | S.VkEventCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pEvent: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[73] ?? link(device, 73)).run(device, pCreateInfo, pAllocator, pEvent);
}
/** [vkDestroyEvent](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyEvent.html), from Vulkan 1.0. */
export function vkDestroyEvent(device: R.VkDevice, event: R.HandleValue<N.VkEvent>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[74] ?? link(device, 74)).run(device, event, pAllocator);
}
/** [vkGetEventStatus](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetEventStatus.html), from Vulkan 1.0. */
export function vkGetEventStatus(device: R.VkDevice, event: N.VkEvent | number): N.VkResult {
  return (device?.$calls?.[75] ?? link(device, 75)).run(device, event);
}
/** [vkSetEvent](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetEvent.html), from Vulkan 1.0. */
export function vkSetEvent(device: R.VkDevice, event: N.VkEvent | number): N.VkResult {
  return (device?.$calls?.[76] ?? link(device, 76)).run(device, event);
}
/** [vkResetEvent](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetEvent.html), from Vulkan 1.0. */
export function vkResetEvent(device: R.VkDevice, event: N.VkEvent | number): N.VkResult {
  return (device?.$calls?.[77] ?? link(device, 77)).run(device, event);
}
/** [vkCreateBufferView](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBufferView.html), from Vulkan 1.0. */
export function vkCreateBufferView(device: R.VkDevice, pCreateInfo: S.VkBufferViewCreateInfo | S.VkBufferViewCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pView: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[78] ?? link(device, 78)).run(device, pCreateInfo, pAllocator, pView);
}
/** [vkDestroyBufferView](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBufferView.html), from Vulkan 1.0. */
export function vkDestroyBufferView(device: R.VkDevice, bufferView: R.HandleValue<N.VkBufferView>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[79] ?? link(device, 79)).run(device, bufferView, pAllocator);
}
/** [vkCreateShaderModule](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShaderModule.html), from Vulkan 1.0. */
export function vkCreateShaderModule(device: R.VkDevice, pCreateInfo: S.VkShaderModuleCreateInfo | S.VkShaderModuleCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pShaderModule: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[80] ?? link(device, 80)).run(device, pCreateInfo, pAllocator, pShaderModule);
}
/** [vkDestroyShaderModule](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderModule.html), from Vulkan 1.0. */
export function vkDestroyShaderModule(device: R.VkDevice, shaderModule: R.HandleValue<N.VkShaderModule>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[81] ?? link(device, 81)).run(device, shaderModule, pAllocator);
}
/** [vkCreatePipelineCache](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePipelineCache.html), from Vulkan 1.0. */
export function vkCreatePipelineCache(device: R.VkDevice, pCreateInfo: S.VkPipelineCacheCreateInfo | S.VkPipelineCacheCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelineCache: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[82] ?? link(device, 82)).run(device, pCreateInfo, pAllocator, pPipelineCache);
}
/** [vkDestroyPipelineCache](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineCache.html), from Vulkan 1.0. */
export function vkDestroyPipelineCache(device: R.VkDevice, pipelineCache: R.HandleValue<N.VkPipelineCache>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[83] ?? link(device, 83)).run(device, pipelineCache, pAllocator);
}
/** [vkGetPipelineCacheData](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineCacheData.html), from Vulkan 1.0. */
export function vkGetPipelineCacheData(device: R.VkDevice, pipelineCache: N.VkPipelineCache | number, pDataSize: R.MemoryOf<"usize">, pData: R.Memory | null): N.VkResult {
  return (device?.$calls?.[84] ?? link(device, 84)).run(device, pipelineCache, pDataSize, pData);
}
/** [vkMergePipelineCaches](https://docs.vulkan.org/refpages/latest/refpages/source/vkMergePipelineCaches.html), from Vulkan 1.0. */
export function vkMergePipelineCaches(device: R.VkDevice, dstCache: N.VkPipelineCache | number, pSrcCaches: readonly (R.HandleValue<N.VkPipelineCache>)[] | R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[85] ?? link(device, 85)).run(device, dstCache, pSrcCaches);
}
/** [vkCreateComputePipelines](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html), from Vulkan 1.0. */
export function vkCreateComputePipelines(device: R.VkDevice, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkComputePipelineCreateInfo | S.VkComputePipelineCreateInfoInit)[] | R.StructBuffer<S.VkComputePipelineCreateInfo> | S.VkComputePipelineCreateInfo | S.VkComputePipelineCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelines: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[86] ?? link(device, 86)).run(device, pipelineCache, pCreateInfos, pAllocator, pPipelines);
}
/** [vkDestroyPipeline](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipeline.html), from Vulkan 1.0. */
export function vkDestroyPipeline(device: R.VkDevice, pipeline: R.HandleValue<N.VkPipeline>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[87] ?? link(device, 87)).run(device, pipeline, pAllocator);
}
/** [vkCreatePipelineLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePipelineLayout.html), from Vulkan 1.0. */
export function vkCreatePipelineLayout(device: R.VkDevice, pCreateInfo: S.VkPipelineLayoutCreateInfo | S.VkPipelineLayoutCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelineLayout: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[88] ?? link(device, 88)).run(device, pCreateInfo, pAllocator, pPipelineLayout);
}
/** [vkDestroyPipelineLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineLayout.html), from Vulkan 1.0. */
export function vkDestroyPipelineLayout(device: R.VkDevice, pipelineLayout: R.HandleValue<N.VkPipelineLayout>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[89] ?? link(device, 89)).run(device, pipelineLayout, pAllocator);
}
/** [vkCreateSampler](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSampler.html), from Vulkan 1.0. */
export function vkCreateSampler(device: R.VkDevice, pCreateInfo: S.VkSamplerCreateInfo | S.VkSamplerCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSampler: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[90] ?? link(device, 90)).run(device, pCreateInfo, pAllocator, pSampler);
}
/** [vkDestroySampler](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySampler.html), from Vulkan 1.0. */
export function vkDestroySampler(device: R.VkDevice, sampler: R.HandleValue<N.VkSampler>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[91] ?? link(device, 91)).run(device, sampler, pAllocator);
}
/** [vkCreateDescriptorSetLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorSetLayout.html), from Vulkan 1.0. */
export function vkCreateDescriptorSetLayout(device: R.VkDevice, pCreateInfo: S.VkDescriptorSetLayoutCreateInfo | S.VkDescriptorSetLayoutCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSetLayout: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[92] ?? link(device, 92)).run(device, pCreateInfo, pAllocator, pSetLayout);
}
/** [vkDestroyDescriptorSetLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorSetLayout.html), from Vulkan 1.0. */
export function vkDestroyDescriptorSetLayout(device: R.VkDevice, descriptorSetLayout: R.HandleValue<N.VkDescriptorSetLayout>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[93] ?? link(device, 93)).run(device, descriptorSetLayout, pAllocator);
}
/** [vkCreateDescriptorPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorPool.html), from Vulkan 1.0. */
export function vkCreateDescriptorPool(device: R.VkDevice, pCreateInfo: S.VkDescriptorPoolCreateInfo | S.VkDescriptorPoolCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pDescriptorPool: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[94] ?? link(device, 94)).run(device, pCreateInfo, pAllocator, pDescriptorPool);
}
/** [vkDestroyDescriptorPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorPool.html), from Vulkan 1.0. */
export function vkDestroyDescriptorPool(device: R.VkDevice, descriptorPool: R.HandleValue<N.VkDescriptorPool>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[95] ?? link(device, 95)).run(device, descriptorPool, pAllocator);
}
/** [vkResetDescriptorPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetDescriptorPool.html), from Vulkan 1.0. */
export function vkResetDescriptorPool(device: R.VkDevice, descriptorPool: N.VkDescriptorPool | number, flags: N.VkDescriptorPoolResetFlags): N.VkResult {
  return (device?.$calls?.[96] ?? link(device, 96)).run(device, descriptorPool, flags);
}
/** [vkAllocateDescriptorSets](https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateDescriptorSets.html), from Vulkan 1.0. */
export function vkAllocateDescriptorSets(device: R.VkDevice, pAllocateInfo: S.VkDescriptorSetAllocateInfo | S.VkDescriptorSetAllocateInfoInit, pDescriptorSets: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[97] ?? link(device, 97)).run(device, pAllocateInfo, pDescriptorSets);
}
/** [vkFreeDescriptorSets](https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeDescriptorSets.html), from Vulkan 1.0. */
export function vkFreeDescriptorSets(device: R.VkDevice, descriptorPool: N.VkDescriptorPool | number, pDescriptorSets: readonly (R.HandleValue<N.VkDescriptorSet>)[] | R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[98] ?? link(device, 98)).run(device, descriptorPool, pDescriptorSets);
}
/** [vkUpdateDescriptorSets](https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSets.html), from Vulkan 1.0. */
export function vkUpdateDescriptorSets(device: R.VkDevice, pDescriptorWrites: readonly (S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit)[] | R.StructBuffer<S.VkWriteDescriptorSet> | S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit | null, pDescriptorCopies: readonly (S.VkCopyDescriptorSet | S.VkCopyDescriptorSetInit)[] | R.StructBuffer<S.VkCopyDescriptorSet> | S.VkCopyDescriptorSet | S.VkCopyDescriptorSetInit | null): void {
  (device?.$calls?.[99] ?? link(device, 99)).run(device, pDescriptorWrites, pDescriptorCopies);
}
/** [vkCmdBindPipeline](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindPipeline.html), from Vulkan 1.0. */
export function vkCmdBindPipeline(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, pipeline: N.VkPipeline | number): void {
  (commandBuffer?.$calls?.[100] ?? link(commandBuffer, 100)).run(commandBuffer, pipelineBindPoint, pipeline);
}
/** [vkCmdBindDescriptorSets](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets.html), from Vulkan 1.0. */
export function vkCmdBindDescriptorSets(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, firstSet: number, pDescriptorSets: readonly (R.HandleValue<N.VkDescriptorSet>)[] | R.MemoryOf<"u64">, pDynamicOffsets: readonly (number)[] | R.MemoryOf<"u32"> | null): void {
  (commandBuffer?.$calls?.[101] ?? link(commandBuffer, 101)).run(commandBuffer, pipelineBindPoint, layout, firstSet, pDescriptorSets, pDynamicOffsets);
}
/** [vkCmdClearColorImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearColorImage.html), from Vulkan 1.0. */
export function vkCmdClearColorImage(commandBuffer: R.VkCommandBuffer, image: N.VkImage | number, imageLayout: N.VkImageLayout, pColor: S.VkClearColorValue | S.VkClearColorValueInit, pRanges: readonly (S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit)[] | R.StructBuffer<S.VkImageSubresourceRange> | S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit): void {
  (commandBuffer?.$calls?.[102] ?? link(commandBuffer, 102)).run(commandBuffer, image, imageLayout, pColor, pRanges);
}
/** [vkCmdDispatch](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatch.html), from Vulkan 1.0. */
export function vkCmdDispatch(commandBuffer: R.VkCommandBuffer, groupCountX: number, groupCountY: number, groupCountZ: number): void {
  (commandBuffer?.$calls?.[103] ?? link(commandBuffer, 103)).run(commandBuffer, groupCountX, groupCountY, groupCountZ);
}
/** [vkCmdDispatchIndirect](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchIndirect.html), from Vulkan 1.0. */
export function vkCmdDispatchIndirect(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number): void {
  (commandBuffer?.$calls?.[104] ?? link(commandBuffer, 104)).run(commandBuffer, buffer, offset);
}
/** [vkCmdSetEvent](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent.html), from Vulkan 1.0. */
export function vkCmdSetEvent(commandBuffer: R.VkCommandBuffer, event: N.VkEvent | number, stageMask: N.VkPipelineStageFlags): void {
  (commandBuffer?.$calls?.[105] ?? link(commandBuffer, 105)).run(commandBuffer, event, stageMask);
}
/** [vkCmdResetEvent](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent.html), from Vulkan 1.0. */
export function vkCmdResetEvent(commandBuffer: R.VkCommandBuffer, event: N.VkEvent | number, stageMask: N.VkPipelineStageFlags): void {
  (commandBuffer?.$calls?.[106] ?? link(commandBuffer, 106)).run(commandBuffer, event, stageMask);
}
/** [vkCmdWaitEvents](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents.html), from Vulkan 1.0. */
export function vkCmdWaitEvents(commandBuffer: R.VkCommandBuffer, pEvents: readonly (R.HandleValue<N.VkEvent>)[] | R.MemoryOf<"u64">, srcStageMask: N.VkPipelineStageFlags, dstStageMask: N.VkPipelineStageFlags, pMemoryBarriers: readonly (S.VkMemoryBarrier | S.VkMemoryBarrierInit)[] | R.StructBuffer<S.VkMemoryBarrier> | S.VkMemoryBarrier | S.VkMemoryBarrierInit | null, pBufferMemoryBarriers: readonly (S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit)[] | R.StructBuffer<S.VkBufferMemoryBarrier> | S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit | null, pImageMemoryBarriers: readonly (S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit)[] | R.StructBuffer<S.VkImageMemoryBarrier> | S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit | null): void {
  (commandBuffer?.$calls?.[107] ?? link(commandBuffer, 107)).run(commandBuffer, pEvents, srcStageMask, dstStageMask, pMemoryBarriers, pBufferMemoryBarriers, pImageMemoryBarriers);
}
/** [vkCmdPushConstants](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants.html), from Vulkan 1.0. */
export function vkCmdPushConstants(commandBuffer: R.VkCommandBuffer, layout: N.VkPipelineLayout | number, stageFlags: N.VkShaderStageFlags, offset: number, pValues: R.Memory): void {
  (commandBuffer?.$calls?.[108] ?? link(commandBuffer, 108)).run(commandBuffer, layout, stageFlags, offset, pValues);
}
/** [vkCreateGraphicsPipelines](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html), from Vulkan 1.0. */
export function vkCreateGraphicsPipelines(device: R.VkDevice, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkGraphicsPipelineCreateInfo | S.VkGraphicsPipelineCreateInfoInit)[] | R.StructBuffer<S.VkGraphicsPipelineCreateInfo> | S.VkGraphicsPipelineCreateInfo | S.VkGraphicsPipelineCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelines: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[109] ?? link(device, 109)).run(device, pipelineCache, pCreateInfos, pAllocator, pPipelines);
}
/** [vkCreateFramebuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateFramebuffer.html), from Vulkan 1.0. */
export function vkCreateFramebuffer(device: R.VkDevice, pCreateInfo: S.VkFramebufferCreateInfo | S.VkFramebufferCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pFramebuffer: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[110] ?? link(device, 110)).run(device, pCreateInfo, pAllocator, pFramebuffer);
}
/** [vkDestroyFramebuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyFramebuffer.html), from Vulkan 1.0. */
export function vkDestroyFramebuffer(device: R.VkDevice, framebuffer: R.HandleValue<N.VkFramebuffer>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[111] ?? link(device, 111)).run(device, framebuffer, pAllocator);
}
/** [vkCreateRenderPass](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass.html), from Vulkan 1.0. */
export function vkCreateRenderPass(device: R.VkDevice, pCreateInfo: S.VkRenderPassCreateInfo | S.VkRenderPassCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pRenderPass: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[112] ?? link(device, 112)).run(device, pCreateInfo, pAllocator, pRenderPass);
}
/** [vkDestroyRenderPass](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyRenderPass.html), from Vulkan 1.0. */
export function vkDestroyRenderPass(device: R.VkDevice, renderPass: R.HandleValue<N.VkRenderPass>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[113] ?? link(device, 113)).run(device, renderPass, pAllocator);
}
/** [vkGetRenderAreaGranularity](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderAreaGranularity.html), from Vulkan 1.0. */
export function vkGetRenderAreaGranularity(device: R.VkDevice, renderPass: N.VkRenderPass | number, pGranularity: S.VkExtent2D): void {
  (device?.$calls?.[114] ?? link(device, 114)).run(device, renderPass, pGranularity);
}
/** [vkCmdSetViewport](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewport.html), from Vulkan 1.0. */
export function vkCmdSetViewport(commandBuffer: R.VkCommandBuffer, firstViewport: number, pViewports: readonly (S.VkViewport | S.VkViewportInit)[] | R.StructBuffer<S.VkViewport> | S.VkViewport | S.VkViewportInit): void {
  (commandBuffer?.$calls?.[115] ?? link(commandBuffer, 115)).run(commandBuffer, firstViewport, pViewports);
}
/** [vkCmdSetScissor](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissor.html), from Vulkan 1.0. */
export function vkCmdSetScissor(commandBuffer: R.VkCommandBuffer, firstScissor: number, pScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void {
  (commandBuffer?.$calls?.[116] ?? link(commandBuffer, 116)).run(commandBuffer, firstScissor, pScissors);
}
/** [vkCmdSetLineWidth](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineWidth.html), from Vulkan 1.0. */
export function vkCmdSetLineWidth(commandBuffer: R.VkCommandBuffer, lineWidth: number): void {
  (commandBuffer?.$calls?.[117] ?? link(commandBuffer, 117)).run(commandBuffer, lineWidth);
}
/** [vkCmdSetDepthBias](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBias.html), from Vulkan 1.0. */
export function vkCmdSetDepthBias(commandBuffer: R.VkCommandBuffer, depthBiasConstantFactor: number, depthBiasClamp: number, depthBiasSlopeFactor: number): void {
  (commandBuffer?.$calls?.[118] ?? link(commandBuffer, 118)).run(commandBuffer, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor);
}
/** [vkCmdSetBlendConstants](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetBlendConstants.html), from Vulkan 1.0. */
export function vkCmdSetBlendConstants(commandBuffer: R.VkCommandBuffer, blendConstants: readonly (number)[] | R.MemoryOf<"f32">): void {
  (commandBuffer?.$calls?.[119] ?? link(commandBuffer, 119)).run(commandBuffer, blendConstants);
}
/** [vkCmdSetDepthBounds](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBounds.html), from Vulkan 1.0. */
export function vkCmdSetDepthBounds(commandBuffer: R.VkCommandBuffer, minDepthBounds: number, maxDepthBounds: number): void {
  (commandBuffer?.$calls?.[120] ?? link(commandBuffer, 120)).run(commandBuffer, minDepthBounds, maxDepthBounds);
}
/** [vkCmdSetStencilCompareMask](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilCompareMask.html), from Vulkan 1.0. */
export function vkCmdSetStencilCompareMask(commandBuffer: R.VkCommandBuffer, faceMask: N.VkStencilFaceFlags, compareMask: number): void {
  (commandBuffer?.$calls?.[121] ?? link(commandBuffer, 121)).run(commandBuffer, faceMask, compareMask);
}
/** [vkCmdSetStencilWriteMask](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilWriteMask.html), from Vulkan 1.0. */
export function vkCmdSetStencilWriteMask(commandBuffer: R.VkCommandBuffer, faceMask: N.VkStencilFaceFlags, writeMask: number): void {
  (commandBuffer?.$calls?.[122] ?? link(commandBuffer, 122)).run(commandBuffer, faceMask, writeMask);
}
/** [vkCmdSetStencilReference](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilReference.html), from Vulkan 1.0. */
export function vkCmdSetStencilReference(commandBuffer: R.VkCommandBuffer, faceMask: N.VkStencilFaceFlags, reference: number): void {
  (commandBuffer?.$calls?.[123] ?? link(commandBuffer, 123)).run(commandBuffer, faceMask, reference);
}
/** [vkCmdBindIndexBuffer](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer.html), from Vulkan 1.0. */
export function vkCmdBindIndexBuffer(commandBuffer: R.VkCommandBuffer, buffer: R.HandleValue<N.VkBuffer>, offset: bigint | number, indexType: N.VkIndexType): void {
  (commandBuffer?.$calls?.[124] ?? link(commandBuffer, 124)).run(commandBuffer, buffer, offset, indexType);
}
/** [vkCmdBindVertexBuffers](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers.html), from Vulkan 1.0. */
export function vkCmdBindVertexBuffers(commandBuffer: R.VkCommandBuffer, firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">): void {
  (commandBuffer?.$calls?.[125] ?? link(commandBuffer, 125)).run(commandBuffer, firstBinding, pBuffers, pOffsets);
}
/** [vkCmdDraw](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDraw.html), from Vulkan 1.0. */
export function vkCmdDraw(commandBuffer: R.VkCommandBuffer, vertexCount: number, instanceCount: number, firstVertex: number, firstInstance: number): void {
  (commandBuffer?.$calls?.[126] ?? link(commandBuffer, 126)).run(commandBuffer, vertexCount, instanceCount, firstVertex, firstInstance);
}
/** [vkCmdDrawIndexed](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexed.html), from Vulkan 1.0. */
export function vkCmdDrawIndexed(commandBuffer: R.VkCommandBuffer, indexCount: number, instanceCount: number, firstIndex: number, vertexOffset: number, firstInstance: number): void {
  (commandBuffer?.$calls?.[127] ?? link(commandBuffer, 127)).run(commandBuffer, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
}
/** [vkCmdDrawIndirect](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirect.html), from Vulkan 1.0. */
export function vkCmdDrawIndirect(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[128] ?? link(commandBuffer, 128)).run(commandBuffer, buffer, offset, drawCount, stride);
}
/** [vkCmdDrawIndexedIndirect](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirect.html), from Vulkan 1.0. */
export function vkCmdDrawIndexedIndirect(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[129] ?? link(commandBuffer, 129)).run(commandBuffer, buffer, offset, drawCount, stride);
}
/** [vkCmdBlitImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage.html), from Vulkan 1.0. */
export function vkCmdBlitImage(commandBuffer: R.VkCommandBuffer, srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkImageBlit | S.VkImageBlitInit)[] | R.StructBuffer<S.VkImageBlit> | S.VkImageBlit | S.VkImageBlitInit, filter: N.VkFilter): void {
  (commandBuffer?.$calls?.[130] ?? link(commandBuffer, 130)).run(commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, pRegions, filter);
}
/** [vkCmdClearDepthStencilImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearDepthStencilImage.html), from Vulkan 1.0. */
export function vkCmdClearDepthStencilImage(commandBuffer: R.VkCommandBuffer, image: N.VkImage | number, imageLayout: N.VkImageLayout, pDepthStencil: S.VkClearDepthStencilValue | S.VkClearDepthStencilValueInit, pRanges: readonly (S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit)[] | R.StructBuffer<S.VkImageSubresourceRange> | S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit): void {
  (commandBuffer?.$calls?.[131] ?? link(commandBuffer, 131)).run(commandBuffer, image, imageLayout, pDepthStencil, pRanges);
}
/** [vkCmdClearAttachments](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearAttachments.html), from Vulkan 1.0. */
export function vkCmdClearAttachments(commandBuffer: R.VkCommandBuffer, pAttachments: readonly (S.VkClearAttachment | S.VkClearAttachmentInit)[] | R.StructBuffer<S.VkClearAttachment> | S.VkClearAttachment | S.VkClearAttachmentInit, pRects: readonly (S.VkClearRect | S.VkClearRectInit)[] | R.StructBuffer<S.VkClearRect> | S.VkClearRect | S.VkClearRectInit): void {
  (commandBuffer?.$calls?.[132] ?? link(commandBuffer, 132)).run(commandBuffer, pAttachments, pRects);
}
/** [vkCmdResolveImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage.html), from Vulkan 1.0. */
export function vkCmdResolveImage(commandBuffer: R.VkCommandBuffer, srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkImageResolve | S.VkImageResolveInit)[] | R.StructBuffer<S.VkImageResolve> | S.VkImageResolve | S.VkImageResolveInit): void {
  (commandBuffer?.$calls?.[133] ?? link(commandBuffer, 133)).run(commandBuffer, srcImage, srcImageLayout, dstImage, dstImageLayout, pRegions);
}
/** [vkCmdBeginRenderPass](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass.html), from Vulkan 1.0. */
export function vkCmdBeginRenderPass(commandBuffer: R.VkCommandBuffer, pRenderPassBegin: S.VkRenderPassBeginInfo | S.VkRenderPassBeginInfoInit, contents: N.VkSubpassContents): void {
  (commandBuffer?.$calls?.[134] ?? link(commandBuffer, 134)).run(commandBuffer, pRenderPassBegin, contents);
}
/** [vkCmdNextSubpass](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass.html), from Vulkan 1.0. */
export function vkCmdNextSubpass(commandBuffer: R.VkCommandBuffer, contents: N.VkSubpassContents): void {
  (commandBuffer?.$calls?.[135] ?? link(commandBuffer, 135)).run(commandBuffer, contents);
}
/** [vkCmdEndRenderPass](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass.html), from Vulkan 1.0. */
export function vkCmdEndRenderPass(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[136] ?? link(commandBuffer, 136)).run(commandBuffer);
}
/** [vkEnumerateInstanceVersion](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceVersion.html), from Vulkan 1.1. */
export function vkEnumerateInstanceVersion(pApiVersion: R.MemoryOf<"u32">): N.VkResult {
  return link(null, 137).run(pApiVersion);
}
/** [vkBindBufferMemory2](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory2.html), from Vulkan 1.1. */
export function vkBindBufferMemory2(device: R.VkDevice, pBindInfos: readonly (S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit)[] | R.StructBuffer<S.VkBindBufferMemoryInfo> | S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit): N.VkResult {
  return (device?.$calls?.[138] ?? link(device, 138)).run(device, pBindInfos);
}
/** [vkBindImageMemory2](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory2.html), from Vulkan 1.1. */
export function vkBindImageMemory2(device: R.VkDevice, pBindInfos: readonly (S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit)[] | R.StructBuffer<S.VkBindImageMemoryInfo> | S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit): N.VkResult {
  return (device?.$calls?.[139] ?? link(device, 139)).run(device, pBindInfos);
}
/** [vkGetDeviceGroupPeerMemoryFeatures](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPeerMemoryFeatures.html), from Vulkan 1.1. */
export function vkGetDeviceGroupPeerMemoryFeatures(device: R.VkDevice, heapIndex: number, localDeviceIndex: number, remoteDeviceIndex: number, pPeerMemoryFeatures: R.MemoryOf<"u32">): void {
  (device?.$calls?.[140] ?? link(device, 140)).run(device, heapIndex, localDeviceIndex, remoteDeviceIndex, pPeerMemoryFeatures);
}
/** [vkCmdSetDeviceMask](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDeviceMask.html), from Vulkan 1.1. */
export function vkCmdSetDeviceMask(commandBuffer: R.VkCommandBuffer, deviceMask: number): void {
  (commandBuffer?.$calls?.[141] ?? link(commandBuffer, 141)).run(commandBuffer, deviceMask);
}
/** [vkEnumeratePhysicalDeviceGroups](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceGroups.html), from Vulkan 1.1. */
export function vkEnumeratePhysicalDeviceGroups(instance: R.VkInstance, pPhysicalDeviceGroupCount: R.MemoryOf<"u32">, pPhysicalDeviceGroupProperties: R.StructBuffer<S.VkPhysicalDeviceGroupProperties> | S.VkPhysicalDeviceGroupProperties | null): N.VkResult {
  return (instance?.$calls?.[142] ?? link(instance, 142)).run(instance, pPhysicalDeviceGroupCount, pPhysicalDeviceGroupProperties);
}
/** [vkGetImageMemoryRequirements2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements2.html), from Vulkan 1.1. */
export function vkGetImageMemoryRequirements2(device: R.VkDevice, pInfo: S.VkImageMemoryRequirementsInfo2 | S.VkImageMemoryRequirementsInfo2Init, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[143] ?? link(device, 143)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetBufferMemoryRequirements2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements2.html), from Vulkan 1.1. */
export function vkGetBufferMemoryRequirements2(device: R.VkDevice, pInfo: S.VkBufferMemoryRequirementsInfo2 | S.VkBufferMemoryRequirementsInfo2Init, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[144] ?? link(device, 144)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetImageSparseMemoryRequirements2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements2.html), from Vulkan 1.1. */
export function vkGetImageSparseMemoryRequirements2(device: R.VkDevice, pInfo: S.VkImageSparseMemoryRequirementsInfo2 | S.VkImageSparseMemoryRequirementsInfo2Init, pSparseMemoryRequirementCount: R.MemoryOf<"u32">, pSparseMemoryRequirements: R.StructBuffer<S.VkSparseImageMemoryRequirements2> | S.VkSparseImageMemoryRequirements2 | null): void {
  (device?.$calls?.[145] ?? link(device, 145)).run(device, pInfo, pSparseMemoryRequirementCount, pSparseMemoryRequirements);
}
/** [vkGetPhysicalDeviceFeatures2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceFeatures2(physicalDevice: R.VkPhysicalDevice, pFeatures: S.VkPhysicalDeviceFeatures2): void {
  (physicalDevice?.$calls?.[146] ?? link(physicalDevice, 146)).run(physicalDevice, pFeatures);
}
/** [vkGetPhysicalDeviceProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceProperties2(physicalDevice: R.VkPhysicalDevice, pProperties: S.VkPhysicalDeviceProperties2): void {
  (physicalDevice?.$calls?.[147] ?? link(physicalDevice, 147)).run(physicalDevice, pProperties);
}
/** [vkGetPhysicalDeviceFormatProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceFormatProperties2(physicalDevice: R.VkPhysicalDevice, format: N.VkFormat, pFormatProperties: S.VkFormatProperties2): void {
  (physicalDevice?.$calls?.[148] ?? link(physicalDevice, 148)).run(physicalDevice, format, pFormatProperties);
}
/** [vkGetPhysicalDeviceImageFormatProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceImageFormatProperties2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceImageFormatProperties2(physicalDevice: R.VkPhysicalDevice, pImageFormatInfo: S.VkPhysicalDeviceImageFormatInfo2 | S.VkPhysicalDeviceImageFormatInfo2Init, pImageFormatProperties: S.VkImageFormatProperties2): N.VkResult {
  return (physicalDevice?.$calls?.[149] ?? link(physicalDevice, 149)).run(physicalDevice, pImageFormatInfo, pImageFormatProperties);
}
/** [vkGetPhysicalDeviceQueueFamilyProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceQueueFamilyProperties2(physicalDevice: R.VkPhysicalDevice, pQueueFamilyPropertyCount: R.MemoryOf<"u32">, pQueueFamilyProperties: R.StructBuffer<S.VkQueueFamilyProperties2> | S.VkQueueFamilyProperties2 | null): void {
  (physicalDevice?.$calls?.[150] ?? link(physicalDevice, 150)).run(physicalDevice, pQueueFamilyPropertyCount, pQueueFamilyProperties);
}
/** [vkGetPhysicalDeviceMemoryProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceMemoryProperties2(physicalDevice: R.VkPhysicalDevice, pMemoryProperties: S.VkPhysicalDeviceMemoryProperties2): void {
  (physicalDevice?.$calls?.[151] ?? link(physicalDevice, 151)).run(physicalDevice, pMemoryProperties);
}
/** [vkGetPhysicalDeviceSparseImageFormatProperties2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties2.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceSparseImageFormatProperties2(physicalDevice: R.VkPhysicalDevice, pFormatInfo: S.VkPhysicalDeviceSparseImageFormatInfo2 | S.VkPhysicalDeviceSparseImageFormatInfo2Init, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkSparseImageFormatProperties2> | S.VkSparseImageFormatProperties2 | null): void {
  (physicalDevice?.$calls?.[152] ?? link(physicalDevice, 152)).run(physicalDevice, pFormatInfo, pPropertyCount, pProperties);
}
/** [vkTrimCommandPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkTrimCommandPool.html), from Vulkan 1.1. */
export function vkTrimCommandPool(device: R.VkDevice, commandPool: N.VkCommandPool | number, flags: N.VkCommandPoolTrimFlags): void {
  (device?.$calls?.[153] ?? link(device, 153)).run(device, commandPool, flags);
}
/** [vkGetDeviceQueue2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceQueue2.html), from Vulkan 1.1. */
export function vkGetDeviceQueue2(device: R.VkDevice, pQueueInfo: S.VkDeviceQueueInfo2 | S.VkDeviceQueueInfo2Init, pQueue: R.MemoryOf<"u64">): void {
  (device?.$calls?.[154] ?? link(device, 154)).run(device, pQueueInfo, pQueue);
}
/** [vkGetPhysicalDeviceExternalBufferProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalBufferProperties.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceExternalBufferProperties(physicalDevice: R.VkPhysicalDevice, pExternalBufferInfo: S.VkPhysicalDeviceExternalBufferInfo | S.VkPhysicalDeviceExternalBufferInfoInit, pExternalBufferProperties: S.VkExternalBufferProperties): void {
  (physicalDevice?.$calls?.[155] ?? link(physicalDevice, 155)).run(physicalDevice, pExternalBufferInfo, pExternalBufferProperties);
}
/** [vkGetPhysicalDeviceExternalFenceProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalFenceProperties.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceExternalFenceProperties(physicalDevice: R.VkPhysicalDevice, pExternalFenceInfo: S.VkPhysicalDeviceExternalFenceInfo | S.VkPhysicalDeviceExternalFenceInfoInit, pExternalFenceProperties: S.VkExternalFenceProperties): void {
  (physicalDevice?.$calls?.[156] ?? link(physicalDevice, 156)).run(physicalDevice, pExternalFenceInfo, pExternalFenceProperties);
}
/** [vkGetPhysicalDeviceExternalSemaphoreProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalSemaphoreProperties.html), from Vulkan 1.1. */
export function vkGetPhysicalDeviceExternalSemaphoreProperties(physicalDevice: R.VkPhysicalDevice, pExternalSemaphoreInfo: S.VkPhysicalDeviceExternalSemaphoreInfo | S.VkPhysicalDeviceExternalSemaphoreInfoInit, pExternalSemaphoreProperties: S.VkExternalSemaphoreProperties): void {
  (physicalDevice?.$calls?.[157] ?? link(physicalDevice, 157)).run(physicalDevice, pExternalSemaphoreInfo, pExternalSemaphoreProperties);
}
/** [vkCmdDispatchBase](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchBase.html), from Vulkan 1.1. */
export function vkCmdDispatchBase(commandBuffer: R.VkCommandBuffer, baseGroupX: number, baseGroupY: number, baseGroupZ: number, groupCountX: number, groupCountY: number, groupCountZ: number): void {
  (commandBuffer?.$calls?.[158] ?? link(commandBuffer, 158)).run(commandBuffer, baseGroupX, baseGroupY, baseGroupZ, groupCountX, groupCountY, groupCountZ);
}
/** [vkCreateDescriptorUpdateTemplate](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorUpdateTemplate.html), from Vulkan 1.1. */
export function vkCreateDescriptorUpdateTemplate(device: R.VkDevice, pCreateInfo: S.VkDescriptorUpdateTemplateCreateInfo | S.VkDescriptorUpdateTemplateCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pDescriptorUpdateTemplate: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[159] ?? link(device, 159)).run(device, pCreateInfo, pAllocator, pDescriptorUpdateTemplate);
}
/** [vkDestroyDescriptorUpdateTemplate](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorUpdateTemplate.html), from Vulkan 1.1. */
export function vkDestroyDescriptorUpdateTemplate(device: R.VkDevice, descriptorUpdateTemplate: R.HandleValue<N.VkDescriptorUpdateTemplate>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[160] ?? link(device, 160)).run(device, descriptorUpdateTemplate, pAllocator);
}
/** [vkUpdateDescriptorSetWithTemplate](https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSetWithTemplate.html), from Vulkan 1.1. */
export function vkUpdateDescriptorSetWithTemplate(device: R.VkDevice, descriptorSet: N.VkDescriptorSet | number, descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, pData: R.PointerValue): void {
  (device?.$calls?.[161] ?? link(device, 161)).run(device, descriptorSet, descriptorUpdateTemplate, pData);
}
/** [vkGetDescriptorSetLayoutSupport](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSupport.html), from Vulkan 1.1. */
export function vkGetDescriptorSetLayoutSupport(device: R.VkDevice, pCreateInfo: S.VkDescriptorSetLayoutCreateInfo | S.VkDescriptorSetLayoutCreateInfoInit, pSupport: S.VkDescriptorSetLayoutSupport): void {
  (device?.$calls?.[162] ?? link(device, 162)).run(device, pCreateInfo, pSupport);
}
/** [vkCreateSamplerYcbcrConversion](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSamplerYcbcrConversion.html), from Vulkan 1.1. */
export function vkCreateSamplerYcbcrConversion(device: R.VkDevice, pCreateInfo: S.VkSamplerYcbcrConversionCreateInfo | S.VkSamplerYcbcrConversionCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pYcbcrConversion: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[163] ?? link(device, 163)).run(device, pCreateInfo, pAllocator, pYcbcrConversion);
}
/** [vkDestroySamplerYcbcrConversion](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySamplerYcbcrConversion.html), from Vulkan 1.1. */
export function vkDestroySamplerYcbcrConversion(device: R.VkDevice, ycbcrConversion: R.HandleValue<N.VkSamplerYcbcrConversion>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[164] ?? link(device, 164)).run(device, ycbcrConversion, pAllocator);
}
/** [vkResetQueryPool](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetQueryPool.html), from Vulkan 1.2. */
export function vkResetQueryPool(device: R.VkDevice, queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number): void {
  (device?.$calls?.[165] ?? link(device, 165)).run(device, queryPool, firstQuery, queryCount);
}
/** [vkGetSemaphoreCounterValue](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreCounterValue.html), from Vulkan 1.2. */
export function vkGetSemaphoreCounterValue(device: R.VkDevice, semaphore: N.VkSemaphore | number, pValue: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[166] ?? link(device, 166)).run(device, semaphore, pValue);
}
/** [vkWaitSemaphores](https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html), from Vulkan 1.2. */
export function vkWaitSemaphores(device: R.VkDevice, pWaitInfo: S.VkSemaphoreWaitInfo | S.VkSemaphoreWaitInfoInit, timeout: bigint | number): N.VkResult {
  return (device?.$calls?.[167] ?? link(device, 167)).run(device, pWaitInfo, timeout);
}
/** [vkSignalSemaphore](https://docs.vulkan.org/refpages/latest/refpages/source/vkSignalSemaphore.html), from Vulkan 1.2. */
export function vkSignalSemaphore(device: R.VkDevice, pSignalInfo: S.VkSemaphoreSignalInfo | S.VkSemaphoreSignalInfoInit): N.VkResult {
  return (device?.$calls?.[168] ?? link(device, 168)).run(device, pSignalInfo);
}
/** [vkGetBufferDeviceAddress](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html), from Vulkan 1.2. */
export function vkGetBufferDeviceAddress(device: R.VkDevice, pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint {
  return (device?.$calls?.[169] ?? link(device, 169)).run(device, pInfo);
}
/** [vkGetBufferOpaqueCaptureAddress](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureAddress.html), from Vulkan 1.2. */
export function vkGetBufferOpaqueCaptureAddress(device: R.VkDevice, pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint {
  return (device?.$calls?.[170] ?? link(device, 170)).run(device, pInfo);
}
/** [vkGetDeviceMemoryOpaqueCaptureAddress](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryOpaqueCaptureAddress.html), from Vulkan 1.2. */
export function vkGetDeviceMemoryOpaqueCaptureAddress(device: R.VkDevice, pInfo: S.VkDeviceMemoryOpaqueCaptureAddressInfo | S.VkDeviceMemoryOpaqueCaptureAddressInfoInit): bigint {
  return (device?.$calls?.[171] ?? link(device, 171)).run(device, pInfo);
}
/** [vkCmdDrawIndirectCount](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount.html), from Vulkan 1.2. */
export function vkCmdDrawIndirectCount(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[172] ?? link(commandBuffer, 172)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkCmdDrawIndexedIndirectCount](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount.html), from Vulkan 1.2. */
export function vkCmdDrawIndexedIndirectCount(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[173] ?? link(commandBuffer, 173)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkCreateRenderPass2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass2.html), from Vulkan 1.2. */
export function vkCreateRenderPass2(device: R.VkDevice, pCreateInfo: S.VkRenderPassCreateInfo2 | S.VkRenderPassCreateInfo2Init, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pRenderPass: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[174] ?? link(device, 174)).run(device, pCreateInfo, pAllocator, pRenderPass);
}
/** [vkCmdBeginRenderPass2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass2.html), from Vulkan 1.2. */
export function vkCmdBeginRenderPass2(commandBuffer: R.VkCommandBuffer, pRenderPassBegin: S.VkRenderPassBeginInfo | S.VkRenderPassBeginInfoInit, pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit): void {
  (commandBuffer?.$calls?.[175] ?? link(commandBuffer, 175)).run(commandBuffer, pRenderPassBegin, pSubpassBeginInfo);
}
/** [vkCmdNextSubpass2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass2.html), from Vulkan 1.2. */
export function vkCmdNextSubpass2(commandBuffer: R.VkCommandBuffer, pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit, pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void {
  (commandBuffer?.$calls?.[176] ?? link(commandBuffer, 176)).run(commandBuffer, pSubpassBeginInfo, pSubpassEndInfo);
}
/** [vkCmdEndRenderPass2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass2.html), from Vulkan 1.2. */
export function vkCmdEndRenderPass2(commandBuffer: R.VkCommandBuffer, pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void {
  (commandBuffer?.$calls?.[177] ?? link(commandBuffer, 177)).run(commandBuffer, pSubpassEndInfo);
}
/** [vkGetPhysicalDeviceToolProperties](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceToolProperties.html), from Vulkan 1.3. */
export function vkGetPhysicalDeviceToolProperties(physicalDevice: R.VkPhysicalDevice, pToolCount: R.MemoryOf<"u32">, pToolProperties: R.StructBuffer<S.VkPhysicalDeviceToolProperties> | S.VkPhysicalDeviceToolProperties | null): N.VkResult {
  return (physicalDevice?.$calls?.[178] ?? link(physicalDevice, 178)).run(physicalDevice, pToolCount, pToolProperties);
}
/** [vkCreatePrivateDataSlot](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePrivateDataSlot.html), from Vulkan 1.3. */
export function vkCreatePrivateDataSlot(device: R.VkDevice, pCreateInfo: S.VkPrivateDataSlotCreateInfo | S.VkPrivateDataSlotCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPrivateDataSlot: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[179] ?? link(device, 179)).run(device, pCreateInfo, pAllocator, pPrivateDataSlot);
}
/** [vkDestroyPrivateDataSlot](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPrivateDataSlot.html), from Vulkan 1.3. */
export function vkDestroyPrivateDataSlot(device: R.VkDevice, privateDataSlot: R.HandleValue<N.VkPrivateDataSlot>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[180] ?? link(device, 180)).run(device, privateDataSlot, pAllocator);
}
/** [vkSetPrivateData](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetPrivateData.html), from Vulkan 1.3. */
export function vkSetPrivateData(device: R.VkDevice, objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number, data: bigint | number): N.VkResult {
  return (device?.$calls?.[181] ?? link(device, 181)).run(device, objectType, objectHandle, privateDataSlot, data);
}
/** [vkGetPrivateData](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPrivateData.html), from Vulkan 1.3. */
export function vkGetPrivateData(device: R.VkDevice, objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number, pData: R.MemoryOf<"u64">): void {
  (device?.$calls?.[182] ?? link(device, 182)).run(device, objectType, objectHandle, privateDataSlot, pData);
}
/** [vkCmdPipelineBarrier2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier2.html), from Vulkan 1.3. */
export function vkCmdPipelineBarrier2(commandBuffer: R.VkCommandBuffer, pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void {
  (commandBuffer?.$calls?.[183] ?? link(commandBuffer, 183)).run(commandBuffer, pDependencyInfo);
}
/** [vkCmdWriteTimestamp2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp2.html), from Vulkan 1.3. */
export function vkCmdWriteTimestamp2(commandBuffer: R.VkCommandBuffer, stage: N.VkPipelineStageFlags2 | R.Enum<"VkPipelineStage">, queryPool: N.VkQueryPool | number, query: number): void {
  (commandBuffer?.$calls?.[184] ?? link(commandBuffer, 184)).run(commandBuffer, stage, queryPool, query);
}
/** [vkQueueSubmit2](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit2.html), from Vulkan 1.3. */
export function vkQueueSubmit2(queue: R.VkQueue, pSubmits: readonly (S.VkSubmitInfo2 | S.VkSubmitInfo2Init)[] | R.StructBuffer<S.VkSubmitInfo2> | S.VkSubmitInfo2 | S.VkSubmitInfo2Init | null, fence: R.HandleValue<N.VkFence>): N.VkResult {
  return (queue?.$calls?.[185] ?? link(queue, 185)).run(queue, pSubmits, fence);
}
/** [vkCmdCopyBuffer2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer2.html), from Vulkan 1.3. */
export function vkCmdCopyBuffer2(commandBuffer: R.VkCommandBuffer, pCopyBufferInfo: S.VkCopyBufferInfo2 | S.VkCopyBufferInfo2Init): void {
  (commandBuffer?.$calls?.[186] ?? link(commandBuffer, 186)).run(commandBuffer, pCopyBufferInfo);
}
/** [vkCmdCopyImage2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage2.html), from Vulkan 1.3. */
export function vkCmdCopyImage2(commandBuffer: R.VkCommandBuffer, pCopyImageInfo: S.VkCopyImageInfo2 | S.VkCopyImageInfo2Init): void {
  (commandBuffer?.$calls?.[187] ?? link(commandBuffer, 187)).run(commandBuffer, pCopyImageInfo);
}
/** [vkCmdCopyBufferToImage2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage2.html), from Vulkan 1.3. */
export function vkCmdCopyBufferToImage2(commandBuffer: R.VkCommandBuffer, pCopyBufferToImageInfo: S.VkCopyBufferToImageInfo2 | S.VkCopyBufferToImageInfo2Init): void {
  (commandBuffer?.$calls?.[188] ?? link(commandBuffer, 188)).run(commandBuffer, pCopyBufferToImageInfo);
}
/** [vkCmdCopyImageToBuffer2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer2.html), from Vulkan 1.3. */
export function vkCmdCopyImageToBuffer2(commandBuffer: R.VkCommandBuffer, pCopyImageToBufferInfo: S.VkCopyImageToBufferInfo2 | S.VkCopyImageToBufferInfo2Init): void {
  (commandBuffer?.$calls?.[189] ?? link(commandBuffer, 189)).run(commandBuffer, pCopyImageToBufferInfo);
}
/** [vkGetDeviceBufferMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceBufferMemoryRequirements.html), from Vulkan 1.3. */
export function vkGetDeviceBufferMemoryRequirements(device: R.VkDevice, pInfo: S.VkDeviceBufferMemoryRequirements | S.VkDeviceBufferMemoryRequirementsInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[190] ?? link(device, 190)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetDeviceImageMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageMemoryRequirements.html), from Vulkan 1.3. */
export function vkGetDeviceImageMemoryRequirements(device: R.VkDevice, pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[191] ?? link(device, 191)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetDeviceImageSparseMemoryRequirements](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSparseMemoryRequirements.html), from Vulkan 1.3. */
export function vkGetDeviceImageSparseMemoryRequirements(device: R.VkDevice, pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pSparseMemoryRequirementCount: R.MemoryOf<"u32">, pSparseMemoryRequirements: R.StructBuffer<S.VkSparseImageMemoryRequirements2> | S.VkSparseImageMemoryRequirements2 | null): void {
  (device?.$calls?.[192] ?? link(device, 192)).run(device, pInfo, pSparseMemoryRequirementCount, pSparseMemoryRequirements);
}
/** [vkCmdSetEvent2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent2.html), from Vulkan 1.3. */
export function vkCmdSetEvent2(commandBuffer: R.VkCommandBuffer, event: N.VkEvent | number, pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void {
  (commandBuffer?.$calls?.[193] ?? link(commandBuffer, 193)).run(commandBuffer, event, pDependencyInfo);
}
/** [vkCmdResetEvent2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent2.html), from Vulkan 1.3. */
export function vkCmdResetEvent2(commandBuffer: R.VkCommandBuffer, event: N.VkEvent | number, stageMask: N.VkPipelineStageFlags2 | R.Enum<"VkPipelineStage">): void {
  (commandBuffer?.$calls?.[194] ?? link(commandBuffer, 194)).run(commandBuffer, event, stageMask);
}
/** [vkCmdWaitEvents2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents2.html), from Vulkan 1.3. */
export function vkCmdWaitEvents2(commandBuffer: R.VkCommandBuffer, pEvents: readonly (R.HandleValue<N.VkEvent>)[] | R.MemoryOf<"u64">, pDependencyInfos: readonly (S.VkDependencyInfo | S.VkDependencyInfoInit)[] | R.StructBuffer<S.VkDependencyInfo> | S.VkDependencyInfo | S.VkDependencyInfoInit): void {
  (commandBuffer?.$calls?.[195] ?? link(commandBuffer, 195)).run(commandBuffer, pEvents, pDependencyInfos);
}
/** [vkCmdBlitImage2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage2.html), from Vulkan 1.3. */
export function vkCmdBlitImage2(commandBuffer: R.VkCommandBuffer, pBlitImageInfo: S.VkBlitImageInfo2 | S.VkBlitImageInfo2Init): void {
  (commandBuffer?.$calls?.[196] ?? link(commandBuffer, 196)).run(commandBuffer, pBlitImageInfo);
}
/** [vkCmdResolveImage2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage2.html), from Vulkan 1.3. */
export function vkCmdResolveImage2(commandBuffer: R.VkCommandBuffer, pResolveImageInfo: S.VkResolveImageInfo2 | S.VkResolveImageInfo2Init): void {
  (commandBuffer?.$calls?.[197] ?? link(commandBuffer, 197)).run(commandBuffer, pResolveImageInfo);
}
/** [vkCmdBeginRendering](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRendering.html), from Vulkan 1.3. */
export function vkCmdBeginRendering(commandBuffer: R.VkCommandBuffer, pRenderingInfo: S.VkRenderingInfo | S.VkRenderingInfoInit): void {
  (commandBuffer?.$calls?.[198] ?? link(commandBuffer, 198)).run(commandBuffer, pRenderingInfo);
}
/** [vkCmdEndRendering](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering.html), from Vulkan 1.3. */
export function vkCmdEndRendering(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[199] ?? link(commandBuffer, 199)).run(commandBuffer);
}
/** [vkCmdSetCullMode](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullMode.html), from Vulkan 1.3. */
export function vkCmdSetCullMode(commandBuffer: R.VkCommandBuffer, cullMode: N.VkCullModeFlags): void {
  (commandBuffer?.$calls?.[200] ?? link(commandBuffer, 200)).run(commandBuffer, cullMode);
}
/** [vkCmdSetFrontFace](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFrontFace.html), from Vulkan 1.3. */
export function vkCmdSetFrontFace(commandBuffer: R.VkCommandBuffer, frontFace: N.VkFrontFace): void {
  (commandBuffer?.$calls?.[201] ?? link(commandBuffer, 201)).run(commandBuffer, frontFace);
}
/** [vkCmdSetPrimitiveTopology](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveTopology.html), from Vulkan 1.3. */
export function vkCmdSetPrimitiveTopology(commandBuffer: R.VkCommandBuffer, primitiveTopology: N.VkPrimitiveTopology): void {
  (commandBuffer?.$calls?.[202] ?? link(commandBuffer, 202)).run(commandBuffer, primitiveTopology);
}
/** [vkCmdSetViewportWithCount](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWithCount.html), from Vulkan 1.3. */
export function vkCmdSetViewportWithCount(commandBuffer: R.VkCommandBuffer, pViewports: readonly (S.VkViewport | S.VkViewportInit)[] | R.StructBuffer<S.VkViewport> | S.VkViewport | S.VkViewportInit): void {
  (commandBuffer?.$calls?.[203] ?? link(commandBuffer, 203)).run(commandBuffer, pViewports);
}
/** [vkCmdSetScissorWithCount](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissorWithCount.html), from Vulkan 1.3. */
export function vkCmdSetScissorWithCount(commandBuffer: R.VkCommandBuffer, pScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void {
  (commandBuffer?.$calls?.[204] ?? link(commandBuffer, 204)).run(commandBuffer, pScissors);
}
/** [vkCmdBindVertexBuffers2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers2.html), from Vulkan 1.3. */
export function vkCmdBindVertexBuffers2(commandBuffer: R.VkCommandBuffer, firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">, pSizes: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null, pStrides: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void {
  (commandBuffer?.$calls?.[205] ?? link(commandBuffer, 205)).run(commandBuffer, firstBinding, pBuffers, pOffsets, pSizes, pStrides);
}
/** [vkCmdSetDepthTestEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthTestEnable.html), from Vulkan 1.3. */
export function vkCmdSetDepthTestEnable(commandBuffer: R.VkCommandBuffer, depthTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[206] ?? link(commandBuffer, 206)).run(commandBuffer, depthTestEnable);
}
/** [vkCmdSetDepthWriteEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthWriteEnable.html), from Vulkan 1.3. */
export function vkCmdSetDepthWriteEnable(commandBuffer: R.VkCommandBuffer, depthWriteEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[207] ?? link(commandBuffer, 207)).run(commandBuffer, depthWriteEnable);
}
/** [vkCmdSetDepthCompareOp](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthCompareOp.html), from Vulkan 1.3. */
export function vkCmdSetDepthCompareOp(commandBuffer: R.VkCommandBuffer, depthCompareOp: N.VkCompareOp): void {
  (commandBuffer?.$calls?.[208] ?? link(commandBuffer, 208)).run(commandBuffer, depthCompareOp);
}
/** [vkCmdSetDepthBoundsTestEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBoundsTestEnable.html), from Vulkan 1.3. */
export function vkCmdSetDepthBoundsTestEnable(commandBuffer: R.VkCommandBuffer, depthBoundsTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[209] ?? link(commandBuffer, 209)).run(commandBuffer, depthBoundsTestEnable);
}
/** [vkCmdSetStencilTestEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilTestEnable.html), from Vulkan 1.3. */
export function vkCmdSetStencilTestEnable(commandBuffer: R.VkCommandBuffer, stencilTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[210] ?? link(commandBuffer, 210)).run(commandBuffer, stencilTestEnable);
}
/** [vkCmdSetStencilOp](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilOp.html), from Vulkan 1.3. */
export function vkCmdSetStencilOp(commandBuffer: R.VkCommandBuffer, faceMask: N.VkStencilFaceFlags, failOp: N.VkStencilOp, passOp: N.VkStencilOp, depthFailOp: N.VkStencilOp, compareOp: N.VkCompareOp): void {
  (commandBuffer?.$calls?.[211] ?? link(commandBuffer, 211)).run(commandBuffer, faceMask, failOp, passOp, depthFailOp, compareOp);
}
/** [vkCmdSetRasterizerDiscardEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizerDiscardEnable.html), from Vulkan 1.3. */
export function vkCmdSetRasterizerDiscardEnable(commandBuffer: R.VkCommandBuffer, rasterizerDiscardEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[212] ?? link(commandBuffer, 212)).run(commandBuffer, rasterizerDiscardEnable);
}
/** [vkCmdSetDepthBiasEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBiasEnable.html), from Vulkan 1.3. */
export function vkCmdSetDepthBiasEnable(commandBuffer: R.VkCommandBuffer, depthBiasEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[213] ?? link(commandBuffer, 213)).run(commandBuffer, depthBiasEnable);
}
/** [vkCmdSetPrimitiveRestartEnable](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartEnable.html), from Vulkan 1.3. */
export function vkCmdSetPrimitiveRestartEnable(commandBuffer: R.VkCommandBuffer, primitiveRestartEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[214] ?? link(commandBuffer, 214)).run(commandBuffer, primitiveRestartEnable);
}
/** [vkMapMemory2](https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory2.html), from Vulkan 1.4. */
export function vkMapMemory2(device: R.VkDevice, pMemoryMapInfo: S.VkMemoryMapInfo | S.VkMemoryMapInfoInit, ppData: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[215] ?? link(device, 215)).run(device, pMemoryMapInfo, ppData);
}
/** [vkUnmapMemory2](https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory2.html), from Vulkan 1.4. */
export function vkUnmapMemory2(device: R.VkDevice, pMemoryUnmapInfo: S.VkMemoryUnmapInfo | S.VkMemoryUnmapInfoInit): N.VkResult {
  return (device?.$calls?.[216] ?? link(device, 216)).run(device, pMemoryUnmapInfo);
}
/** [vkGetDeviceImageSubresourceLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSubresourceLayout.html), from Vulkan 1.4. */
export function vkGetDeviceImageSubresourceLayout(device: R.VkDevice, pInfo: S.VkDeviceImageSubresourceInfo | S.VkDeviceImageSubresourceInfoInit, pLayout: S.VkSubresourceLayout2): void {
  (device?.$calls?.[217] ?? link(device, 217)).run(device, pInfo, pLayout);
}
/** [vkGetImageSubresourceLayout2](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html), from Vulkan 1.4. */
export function vkGetImageSubresourceLayout2(device: R.VkDevice, image: N.VkImage | number, pSubresource: S.VkImageSubresource2 | S.VkImageSubresource2Init, pLayout: S.VkSubresourceLayout2): void {
  (device?.$calls?.[218] ?? link(device, 218)).run(device, image, pSubresource, pLayout);
}
/** [vkCopyMemoryToImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToImage.html), from Vulkan 1.4. */
export function vkCopyMemoryToImage(device: R.VkDevice, pCopyMemoryToImageInfo: S.VkCopyMemoryToImageInfo | S.VkCopyMemoryToImageInfoInit): N.VkResult {
  return (device?.$calls?.[219] ?? link(device, 219)).run(device, pCopyMemoryToImageInfo);
}
/** [vkCopyImageToMemory](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToMemory.html), from Vulkan 1.4. */
export function vkCopyImageToMemory(device: R.VkDevice, pCopyImageToMemoryInfo: S.VkCopyImageToMemoryInfo | S.VkCopyImageToMemoryInfoInit): N.VkResult {
  return (device?.$calls?.[220] ?? link(device, 220)).run(device, pCopyImageToMemoryInfo);
}
/** [vkCopyImageToImage](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToImage.html), from Vulkan 1.4. */
export function vkCopyImageToImage(device: R.VkDevice, pCopyImageToImageInfo: S.VkCopyImageToImageInfo | S.VkCopyImageToImageInfoInit): N.VkResult {
  return (device?.$calls?.[221] ?? link(device, 221)).run(device, pCopyImageToImageInfo);
}
/** [vkTransitionImageLayout](https://docs.vulkan.org/refpages/latest/refpages/source/vkTransitionImageLayout.html), from Vulkan 1.4. */
export function vkTransitionImageLayout(device: R.VkDevice, pTransitions: readonly (S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit)[] | R.StructBuffer<S.VkHostImageLayoutTransitionInfo> | S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit): N.VkResult {
  return (device?.$calls?.[222] ?? link(device, 222)).run(device, pTransitions);
}
/** [vkCmdPushDescriptorSet](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet.html), from Vulkan 1.4. */
export function vkCmdPushDescriptorSet(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, set: number, pDescriptorWrites: readonly (S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit)[] | R.StructBuffer<S.VkWriteDescriptorSet> | S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit): void {
  (commandBuffer?.$calls?.[223] ?? link(commandBuffer, 223)).run(commandBuffer, pipelineBindPoint, layout, set, pDescriptorWrites);
}
/** [vkCmdPushDescriptorSetWithTemplate](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate.html), from Vulkan 1.4. */
export function vkCmdPushDescriptorSetWithTemplate(commandBuffer: R.VkCommandBuffer, descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, layout: N.VkPipelineLayout | number, set: number, pData: R.PointerValue): void {
  (commandBuffer?.$calls?.[224] ?? link(commandBuffer, 224)).run(commandBuffer, descriptorUpdateTemplate, layout, set, pData);
}
/** [vkCmdBindDescriptorSets2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets2.html), from Vulkan 1.4. */
export function vkCmdBindDescriptorSets2(commandBuffer: R.VkCommandBuffer, pBindDescriptorSetsInfo: S.VkBindDescriptorSetsInfo | S.VkBindDescriptorSetsInfoInit): void {
  (commandBuffer?.$calls?.[225] ?? link(commandBuffer, 225)).run(commandBuffer, pBindDescriptorSetsInfo);
}
/** [vkCmdPushConstants2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants2.html), from Vulkan 1.4. */
export function vkCmdPushConstants2(commandBuffer: R.VkCommandBuffer, pPushConstantsInfo: S.VkPushConstantsInfo | S.VkPushConstantsInfoInit): void {
  (commandBuffer?.$calls?.[226] ?? link(commandBuffer, 226)).run(commandBuffer, pPushConstantsInfo);
}
/** [vkCmdPushDescriptorSet2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet2.html), from Vulkan 1.4. */
export function vkCmdPushDescriptorSet2(commandBuffer: R.VkCommandBuffer, pPushDescriptorSetInfo: S.VkPushDescriptorSetInfo | S.VkPushDescriptorSetInfoInit): void {
  (commandBuffer?.$calls?.[227] ?? link(commandBuffer, 227)).run(commandBuffer, pPushDescriptorSetInfo);
}
/** [vkCmdPushDescriptorSetWithTemplate2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate2.html), from Vulkan 1.4. */
export function vkCmdPushDescriptorSetWithTemplate2(commandBuffer: R.VkCommandBuffer, pPushDescriptorSetWithTemplateInfo: S.VkPushDescriptorSetWithTemplateInfo | S.VkPushDescriptorSetWithTemplateInfoInit): void {
  (commandBuffer?.$calls?.[228] ?? link(commandBuffer, 228)).run(commandBuffer, pPushDescriptorSetWithTemplateInfo);
}
/** [vkCmdSetLineStipple](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html), from Vulkan 1.4. */
export function vkCmdSetLineStipple(commandBuffer: R.VkCommandBuffer, lineStippleFactor: number, lineStipplePattern: number): void {
  (commandBuffer?.$calls?.[229] ?? link(commandBuffer, 229)).run(commandBuffer, lineStippleFactor, lineStipplePattern);
}
/** [vkCmdBindIndexBuffer2](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer2.html), from Vulkan 1.4. */
export function vkCmdBindIndexBuffer2(commandBuffer: R.VkCommandBuffer, buffer: R.HandleValue<N.VkBuffer>, offset: bigint | number, size: bigint | number, indexType: N.VkIndexType): void {
  (commandBuffer?.$calls?.[230] ?? link(commandBuffer, 230)).run(commandBuffer, buffer, offset, size, indexType);
}
/** [vkGetRenderingAreaGranularity](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderingAreaGranularity.html), from Vulkan 1.4. */
export function vkGetRenderingAreaGranularity(device: R.VkDevice, pRenderingAreaInfo: S.VkRenderingAreaInfo | S.VkRenderingAreaInfoInit, pGranularity: S.VkExtent2D): void {
  (device?.$calls?.[231] ?? link(device, 231)).run(device, pRenderingAreaInfo, pGranularity);
}
/** [vkCmdSetRenderingAttachmentLocations](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingAttachmentLocations.html), from Vulkan 1.4. */
export function vkCmdSetRenderingAttachmentLocations(commandBuffer: R.VkCommandBuffer, pLocationInfo: S.VkRenderingAttachmentLocationInfo | S.VkRenderingAttachmentLocationInfoInit): void {
  (commandBuffer?.$calls?.[232] ?? link(commandBuffer, 232)).run(commandBuffer, pLocationInfo);
}
/** [vkCmdSetRenderingInputAttachmentIndices](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingInputAttachmentIndices.html), from Vulkan 1.4. */
export function vkCmdSetRenderingInputAttachmentIndices(commandBuffer: R.VkCommandBuffer, pInputAttachmentIndexInfo: S.VkRenderingInputAttachmentIndexInfo | S.VkRenderingInputAttachmentIndexInfoInit): void {
  (commandBuffer?.$calls?.[233] ?? link(commandBuffer, 233)).run(commandBuffer, pInputAttachmentIndexInfo);
}
/** [vkDestroySurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySurfaceKHR.html), from VK_KHR_surface. */
export function vkDestroySurfaceKHR(instance: R.VkInstance, surface: R.HandleValue<N.VkSurfaceKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (instance?.$calls?.[234] ?? link(instance, 234)).run(instance, surface, pAllocator);
}
/** [vkGetPhysicalDeviceSurfaceSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceSupportKHR.html), from VK_KHR_surface. */
export function vkGetPhysicalDeviceSurfaceSupportKHR(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, surface: N.VkSurfaceKHR | number, pSupported: R.MemoryOf<"u32">): N.VkResult {
  return (physicalDevice?.$calls?.[235] ?? link(physicalDevice, 235)).run(physicalDevice, queueFamilyIndex, surface, pSupported);
}
/** [vkGetPhysicalDeviceSurfaceCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilitiesKHR.html), from VK_KHR_surface. */
export function vkGetPhysicalDeviceSurfaceCapabilitiesKHR(physicalDevice: R.VkPhysicalDevice, surface: N.VkSurfaceKHR | number, pSurfaceCapabilities: S.VkSurfaceCapabilitiesKHR): N.VkResult {
  return (physicalDevice?.$calls?.[236] ?? link(physicalDevice, 236)).run(physicalDevice, surface, pSurfaceCapabilities);
}
/** [vkGetPhysicalDeviceSurfaceFormatsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceFormatsKHR.html), from VK_KHR_surface. */
export function vkGetPhysicalDeviceSurfaceFormatsKHR(physicalDevice: R.VkPhysicalDevice, surface: R.HandleValue<N.VkSurfaceKHR>, pSurfaceFormatCount: R.MemoryOf<"u32">, pSurfaceFormats: R.StructBuffer<S.VkSurfaceFormatKHR> | S.VkSurfaceFormatKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[237] ?? link(physicalDevice, 237)).run(physicalDevice, surface, pSurfaceFormatCount, pSurfaceFormats);
}
/** [vkGetPhysicalDeviceSurfacePresentModesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfacePresentModesKHR.html), from VK_KHR_surface. */
export function vkGetPhysicalDeviceSurfacePresentModesKHR(physicalDevice: R.VkPhysicalDevice, surface: R.HandleValue<N.VkSurfaceKHR>, pPresentModeCount: R.MemoryOf<"u32">, pPresentModes: R.MemoryOf<"i32"> | null): N.VkResult {
  return (physicalDevice?.$calls?.[238] ?? link(physicalDevice, 238)).run(physicalDevice, surface, pPresentModeCount, pPresentModes);
}
/** [vkCreateSwapchainKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSwapchainKHR.html), from VK_KHR_swapchain. */
export function vkCreateSwapchainKHR(device: R.VkDevice, pCreateInfo: S.VkSwapchainCreateInfoKHR | S.VkSwapchainCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSwapchain: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[239] ?? link(device, 239)).run(device, pCreateInfo, pAllocator, pSwapchain);
}
/** [vkDestroySwapchainKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySwapchainKHR.html), from VK_KHR_swapchain. */
export function vkDestroySwapchainKHR(device: R.VkDevice, swapchain: R.HandleValue<N.VkSwapchainKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[240] ?? link(device, 240)).run(device, swapchain, pAllocator);
}
/** [vkGetSwapchainImagesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainImagesKHR.html), from VK_KHR_swapchain. */
export function vkGetSwapchainImagesKHR(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pSwapchainImageCount: R.MemoryOf<"u32">, pSwapchainImages: R.MemoryOf<"u64"> | null): N.VkResult {
  return (device?.$calls?.[241] ?? link(device, 241)).run(device, swapchain, pSwapchainImageCount, pSwapchainImages);
}
/** [vkAcquireNextImageKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireNextImageKHR.html), from VK_KHR_swapchain. */
export function vkAcquireNextImageKHR(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, timeout: bigint | number, semaphore: R.HandleValue<N.VkSemaphore>, fence: R.HandleValue<N.VkFence>, pImageIndex: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[242] ?? link(device, 242)).run(device, swapchain, timeout, semaphore, fence, pImageIndex);
}
/** [vkQueuePresentKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueuePresentKHR.html), from VK_KHR_swapchain. */
export function vkQueuePresentKHR(queue: R.VkQueue, pPresentInfo: S.VkPresentInfoKHR | S.VkPresentInfoKHRInit): N.VkResult {
  return (queue?.$calls?.[243] ?? link(queue, 243)).run(queue, pPresentInfo);
}
/** [vkGetDeviceGroupPresentCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPresentCapabilitiesKHR.html), from VK_KHR_swapchain or VK_KHR_device_group. */
export function vkGetDeviceGroupPresentCapabilitiesKHR(device: R.VkDevice, pDeviceGroupPresentCapabilities: S.VkDeviceGroupPresentCapabilitiesKHR): N.VkResult {
  return (device?.$calls?.[244] ?? link(device, 244)).run(device, pDeviceGroupPresentCapabilities);
}
/** [vkGetDeviceGroupSurfacePresentModesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupSurfacePresentModesKHR.html), from VK_KHR_swapchain or VK_KHR_device_group. */
export function vkGetDeviceGroupSurfacePresentModesKHR(device: R.VkDevice, surface: N.VkSurfaceKHR | number, pModes: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[245] ?? link(device, 245)).run(device, surface, pModes);
}
/** [vkGetPhysicalDevicePresentRectanglesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDevicePresentRectanglesKHR.html), from VK_KHR_swapchain or VK_KHR_device_group. */
export function vkGetPhysicalDevicePresentRectanglesKHR(physicalDevice: R.VkPhysicalDevice, surface: N.VkSurfaceKHR | number, pRectCount: R.MemoryOf<"u32">, pRects: R.StructBuffer<S.VkRect2D> | S.VkRect2D | null): N.VkResult {
  return (physicalDevice?.$calls?.[246] ?? link(physicalDevice, 246)).run(physicalDevice, surface, pRectCount, pRects);
}
/** [vkAcquireNextImage2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireNextImage2KHR.html), from VK_KHR_swapchain or VK_KHR_device_group. */
export function vkAcquireNextImage2KHR(device: R.VkDevice, pAcquireInfo: S.VkAcquireNextImageInfoKHR | S.VkAcquireNextImageInfoKHRInit, pImageIndex: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[247] ?? link(device, 247)).run(device, pAcquireInfo, pImageIndex);
}
/** [vkGetPhysicalDeviceDisplayPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPropertiesKHR.html), from VK_KHR_display. */
export function vkGetPhysicalDeviceDisplayPropertiesKHR(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkDisplayPropertiesKHR> | S.VkDisplayPropertiesKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[248] ?? link(physicalDevice, 248)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetPhysicalDeviceDisplayPlanePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPlanePropertiesKHR.html), from VK_KHR_display. */
export function vkGetPhysicalDeviceDisplayPlanePropertiesKHR(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkDisplayPlanePropertiesKHR> | S.VkDisplayPlanePropertiesKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[249] ?? link(physicalDevice, 249)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetDisplayPlaneSupportedDisplaysKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneSupportedDisplaysKHR.html), from VK_KHR_display. */
export function vkGetDisplayPlaneSupportedDisplaysKHR(physicalDevice: R.VkPhysicalDevice, planeIndex: number, pDisplayCount: R.MemoryOf<"u32">, pDisplays: R.MemoryOf<"u64"> | null): N.VkResult {
  return (physicalDevice?.$calls?.[250] ?? link(physicalDevice, 250)).run(physicalDevice, planeIndex, pDisplayCount, pDisplays);
}
/** [vkGetDisplayModePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayModePropertiesKHR.html), from VK_KHR_display. */
export function vkGetDisplayModePropertiesKHR(physicalDevice: R.VkPhysicalDevice, display: N.VkDisplayKHR | number, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkDisplayModePropertiesKHR> | S.VkDisplayModePropertiesKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[251] ?? link(physicalDevice, 251)).run(physicalDevice, display, pPropertyCount, pProperties);
}
/** [vkCreateDisplayModeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDisplayModeKHR.html), from VK_KHR_display. */
export function vkCreateDisplayModeKHR(physicalDevice: R.VkPhysicalDevice, display: N.VkDisplayKHR | number, pCreateInfo: S.VkDisplayModeCreateInfoKHR | S.VkDisplayModeCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pMode: R.MemoryOf<"u64">): N.VkResult {
  return (physicalDevice?.$calls?.[252] ?? link(physicalDevice, 252)).run(physicalDevice, display, pCreateInfo, pAllocator, pMode);
}
/** [vkGetDisplayPlaneCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneCapabilitiesKHR.html), from VK_KHR_display. */
export function vkGetDisplayPlaneCapabilitiesKHR(physicalDevice: R.VkPhysicalDevice, mode: N.VkDisplayModeKHR | number, planeIndex: number, pCapabilities: S.VkDisplayPlaneCapabilitiesKHR): N.VkResult {
  return (physicalDevice?.$calls?.[253] ?? link(physicalDevice, 253)).run(physicalDevice, mode, planeIndex, pCapabilities);
}
/** [vkCreateDisplayPlaneSurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDisplayPlaneSurfaceKHR.html), from VK_KHR_display. */
export function vkCreateDisplayPlaneSurfaceKHR(instance: R.VkInstance, pCreateInfo: S.VkDisplaySurfaceCreateInfoKHR | S.VkDisplaySurfaceCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[254] ?? link(instance, 254)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkCreateSharedSwapchainsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSharedSwapchainsKHR.html), from VK_KHR_display_swapchain. */
export function vkCreateSharedSwapchainsKHR(device: R.VkDevice, pCreateInfos: readonly (S.VkSwapchainCreateInfoKHR | S.VkSwapchainCreateInfoKHRInit)[] | R.StructBuffer<S.VkSwapchainCreateInfoKHR> | S.VkSwapchainCreateInfoKHR | S.VkSwapchainCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSwapchains: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[255] ?? link(device, 255)).run(device, pCreateInfos, pAllocator, pSwapchains);
}
/** [vkCreateXlibSurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateXlibSurfaceKHR.html), from VK_KHR_xlib_surface. */
export function vkCreateXlibSurfaceKHR(instance: R.VkInstance, pCreateInfo: S.VkXlibSurfaceCreateInfoKHR | S.VkXlibSurfaceCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[256] ?? link(instance, 256)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceXlibPresentationSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceXlibPresentationSupportKHR.html), from VK_KHR_xlib_surface. */
export function vkGetPhysicalDeviceXlibPresentationSupportKHR(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, dpy: R.PointerValue, visualID: bigint | number): boolean {
  return (physicalDevice?.$calls?.[257] ?? link(physicalDevice, 257)).run(physicalDevice, queueFamilyIndex, dpy, visualID);
}
/** [vkCreateXcbSurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateXcbSurfaceKHR.html), from VK_KHR_xcb_surface. */
export function vkCreateXcbSurfaceKHR(instance: R.VkInstance, pCreateInfo: S.VkXcbSurfaceCreateInfoKHR | S.VkXcbSurfaceCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[258] ?? link(instance, 258)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceXcbPresentationSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceXcbPresentationSupportKHR.html), from VK_KHR_xcb_surface. */
export function vkGetPhysicalDeviceXcbPresentationSupportKHR(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, connection: R.PointerValue, visual_id: number): boolean {
  return (physicalDevice?.$calls?.[259] ?? link(physicalDevice, 259)).run(physicalDevice, queueFamilyIndex, connection, visual_id);
}
/** [vkCreateWaylandSurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateWaylandSurfaceKHR.html), from VK_KHR_wayland_surface. */
export function vkCreateWaylandSurfaceKHR(instance: R.VkInstance, pCreateInfo: S.VkWaylandSurfaceCreateInfoKHR | S.VkWaylandSurfaceCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[260] ?? link(instance, 260)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceWaylandPresentationSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceWaylandPresentationSupportKHR.html), from VK_KHR_wayland_surface. */
export function vkGetPhysicalDeviceWaylandPresentationSupportKHR(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, display: R.PointerValue): boolean {
  return (physicalDevice?.$calls?.[261] ?? link(physicalDevice, 261)).run(physicalDevice, queueFamilyIndex, display);
}
/** [vkCreateAndroidSurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAndroidSurfaceKHR.html), from VK_KHR_android_surface. */
export function vkCreateAndroidSurfaceKHR(instance: R.VkInstance, pCreateInfo: S.VkAndroidSurfaceCreateInfoKHR | S.VkAndroidSurfaceCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[262] ?? link(instance, 262)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkCreateWin32SurfaceKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateWin32SurfaceKHR.html), from VK_KHR_win32_surface. */
export function vkCreateWin32SurfaceKHR(instance: R.VkInstance, pCreateInfo: S.VkWin32SurfaceCreateInfoKHR | S.VkWin32SurfaceCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[263] ?? link(instance, 263)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceWin32PresentationSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceWin32PresentationSupportKHR.html), from VK_KHR_win32_surface. */
export function vkGetPhysicalDeviceWin32PresentationSupportKHR(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number): boolean {
  return (physicalDevice?.$calls?.[264] ?? link(physicalDevice, 264)).run(physicalDevice, queueFamilyIndex);
}
/** [vkCreateDebugReportCallbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDebugReportCallbackEXT.html), from VK_EXT_debug_report. */
export function vkCreateDebugReportCallbackEXT(instance: R.VkInstance, pCreateInfo: S.VkDebugReportCallbackCreateInfoEXT | S.VkDebugReportCallbackCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pCallback: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[265] ?? link(instance, 265)).run(instance, pCreateInfo, pAllocator, pCallback);
}
/** [vkDestroyDebugReportCallbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDebugReportCallbackEXT.html), from VK_EXT_debug_report. */
export function vkDestroyDebugReportCallbackEXT(instance: R.VkInstance, callback: R.HandleValue<N.VkDebugReportCallbackEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (instance?.$calls?.[266] ?? link(instance, 266)).run(instance, callback, pAllocator);
}
/** [vkDebugReportMessageEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugReportMessageEXT.html), from VK_EXT_debug_report. */
export function vkDebugReportMessageEXT(instance: R.VkInstance, flags: N.VkDebugReportFlagsEXT, objectType: N.VkDebugReportObjectTypeEXT, object: bigint | number, location: bigint | number, messageCode: number, pLayerPrefix: string | Uint8Array, pMessage: string | Uint8Array): void {
  (instance?.$calls?.[267] ?? link(instance, 267)).run(instance, flags, objectType, object, location, messageCode, pLayerPrefix, pMessage);
}
/** [vkDebugMarkerSetObjectTagEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugMarkerSetObjectTagEXT.html), from VK_EXT_debug_marker. */
export function vkDebugMarkerSetObjectTagEXT(device: R.VkDevice, pTagInfo: S.VkDebugMarkerObjectTagInfoEXT | S.VkDebugMarkerObjectTagInfoEXTInit): N.VkResult {
  return (device?.$calls?.[268] ?? link(device, 268)).run(device, pTagInfo);
}
/** [vkDebugMarkerSetObjectNameEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugMarkerSetObjectNameEXT.html), from VK_EXT_debug_marker. */
export function vkDebugMarkerSetObjectNameEXT(device: R.VkDevice, pNameInfo: S.VkDebugMarkerObjectNameInfoEXT | S.VkDebugMarkerObjectNameInfoEXTInit): N.VkResult {
  return (device?.$calls?.[269] ?? link(device, 269)).run(device, pNameInfo);
}
/** [vkCmdDebugMarkerBeginEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerBeginEXT.html), from VK_EXT_debug_marker. */
export function vkCmdDebugMarkerBeginEXT(commandBuffer: R.VkCommandBuffer, pMarkerInfo: S.VkDebugMarkerMarkerInfoEXT | S.VkDebugMarkerMarkerInfoEXTInit): void {
  (commandBuffer?.$calls?.[270] ?? link(commandBuffer, 270)).run(commandBuffer, pMarkerInfo);
}
/** [vkCmdDebugMarkerEndEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerEndEXT.html), from VK_EXT_debug_marker. */
export function vkCmdDebugMarkerEndEXT(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[271] ?? link(commandBuffer, 271)).run(commandBuffer);
}
/** [vkCmdDebugMarkerInsertEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerInsertEXT.html), from VK_EXT_debug_marker. */
export function vkCmdDebugMarkerInsertEXT(commandBuffer: R.VkCommandBuffer, pMarkerInfo: S.VkDebugMarkerMarkerInfoEXT | S.VkDebugMarkerMarkerInfoEXTInit): void {
  (commandBuffer?.$calls?.[272] ?? link(commandBuffer, 272)).run(commandBuffer, pMarkerInfo);
}
/** [vkGetPhysicalDeviceVideoCapabilitiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceVideoCapabilitiesKHR.html), from VK_KHR_video_queue. */
export function vkGetPhysicalDeviceVideoCapabilitiesKHR(physicalDevice: R.VkPhysicalDevice, pVideoProfile: S.VkVideoProfileInfoKHR | S.VkVideoProfileInfoKHRInit, pCapabilities: S.VkVideoCapabilitiesKHR): N.VkResult {
  return (physicalDevice?.$calls?.[273] ?? link(physicalDevice, 273)).run(physicalDevice, pVideoProfile, pCapabilities);
}
/** [vkGetPhysicalDeviceVideoFormatPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceVideoFormatPropertiesKHR.html), from VK_KHR_video_queue. */
export function vkGetPhysicalDeviceVideoFormatPropertiesKHR(physicalDevice: R.VkPhysicalDevice, pVideoFormatInfo: S.VkPhysicalDeviceVideoFormatInfoKHR | S.VkPhysicalDeviceVideoFormatInfoKHRInit, pVideoFormatPropertyCount: R.MemoryOf<"u32">, pVideoFormatProperties: R.StructBuffer<S.VkVideoFormatPropertiesKHR> | S.VkVideoFormatPropertiesKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[274] ?? link(physicalDevice, 274)).run(physicalDevice, pVideoFormatInfo, pVideoFormatPropertyCount, pVideoFormatProperties);
}
/** [vkCreateVideoSessionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateVideoSessionKHR.html), from VK_KHR_video_queue. */
export function vkCreateVideoSessionKHR(device: R.VkDevice, pCreateInfo: S.VkVideoSessionCreateInfoKHR | S.VkVideoSessionCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pVideoSession: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[275] ?? link(device, 275)).run(device, pCreateInfo, pAllocator, pVideoSession);
}
/** [vkDestroyVideoSessionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyVideoSessionKHR.html), from VK_KHR_video_queue. */
export function vkDestroyVideoSessionKHR(device: R.VkDevice, videoSession: R.HandleValue<N.VkVideoSessionKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[276] ?? link(device, 276)).run(device, videoSession, pAllocator);
}
/** [vkGetVideoSessionMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetVideoSessionMemoryRequirementsKHR.html), from VK_KHR_video_queue. */
export function vkGetVideoSessionMemoryRequirementsKHR(device: R.VkDevice, videoSession: N.VkVideoSessionKHR | number, pMemoryRequirementsCount: R.MemoryOf<"u32">, pMemoryRequirements: R.StructBuffer<S.VkVideoSessionMemoryRequirementsKHR> | S.VkVideoSessionMemoryRequirementsKHR | null): N.VkResult {
  return (device?.$calls?.[277] ?? link(device, 277)).run(device, videoSession, pMemoryRequirementsCount, pMemoryRequirements);
}
/** [vkBindVideoSessionMemoryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindVideoSessionMemoryKHR.html), from VK_KHR_video_queue. */
export function vkBindVideoSessionMemoryKHR(device: R.VkDevice, videoSession: N.VkVideoSessionKHR | number, pBindSessionMemoryInfos: readonly (S.VkBindVideoSessionMemoryInfoKHR | S.VkBindVideoSessionMemoryInfoKHRInit)[] | R.StructBuffer<S.VkBindVideoSessionMemoryInfoKHR> | S.VkBindVideoSessionMemoryInfoKHR | S.VkBindVideoSessionMemoryInfoKHRInit): N.VkResult {
  return (device?.$calls?.[278] ?? link(device, 278)).run(device, videoSession, pBindSessionMemoryInfos);
}
/** [vkCreateVideoSessionParametersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateVideoSessionParametersKHR.html), from VK_KHR_video_queue. */
export function vkCreateVideoSessionParametersKHR(device: R.VkDevice, pCreateInfo: S.VkVideoSessionParametersCreateInfoKHR | S.VkVideoSessionParametersCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pVideoSessionParameters: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[279] ?? link(device, 279)).run(device, pCreateInfo, pAllocator, pVideoSessionParameters);
}
/** [vkUpdateVideoSessionParametersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateVideoSessionParametersKHR.html), from VK_KHR_video_queue. */
export function vkUpdateVideoSessionParametersKHR(device: R.VkDevice, videoSessionParameters: N.VkVideoSessionParametersKHR | number, pUpdateInfo: S.VkVideoSessionParametersUpdateInfoKHR | S.VkVideoSessionParametersUpdateInfoKHRInit): N.VkResult {
  return (device?.$calls?.[280] ?? link(device, 280)).run(device, videoSessionParameters, pUpdateInfo);
}
/** [vkDestroyVideoSessionParametersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyVideoSessionParametersKHR.html), from VK_KHR_video_queue. */
export function vkDestroyVideoSessionParametersKHR(device: R.VkDevice, videoSessionParameters: R.HandleValue<N.VkVideoSessionParametersKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[281] ?? link(device, 281)).run(device, videoSessionParameters, pAllocator);
}
/** [vkCmdBeginVideoCodingKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginVideoCodingKHR.html), from VK_KHR_video_queue. */
export function vkCmdBeginVideoCodingKHR(commandBuffer: R.VkCommandBuffer, pBeginInfo: S.VkVideoBeginCodingInfoKHR | S.VkVideoBeginCodingInfoKHRInit): void {
  (commandBuffer?.$calls?.[282] ?? link(commandBuffer, 282)).run(commandBuffer, pBeginInfo);
}
/** [vkCmdEndVideoCodingKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndVideoCodingKHR.html), from VK_KHR_video_queue. */
export function vkCmdEndVideoCodingKHR(commandBuffer: R.VkCommandBuffer, pEndCodingInfo: S.VkVideoEndCodingInfoKHR | S.VkVideoEndCodingInfoKHRInit): void {
  (commandBuffer?.$calls?.[283] ?? link(commandBuffer, 283)).run(commandBuffer, pEndCodingInfo);
}
/** [vkCmdControlVideoCodingKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdControlVideoCodingKHR.html), from VK_KHR_video_queue. */
export function vkCmdControlVideoCodingKHR(commandBuffer: R.VkCommandBuffer, pCodingControlInfo: S.VkVideoCodingControlInfoKHR | S.VkVideoCodingControlInfoKHRInit): void {
  (commandBuffer?.$calls?.[284] ?? link(commandBuffer, 284)).run(commandBuffer, pCodingControlInfo);
}
/** [vkCmdDecodeVideoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecodeVideoKHR.html), from VK_KHR_video_decode_queue. */
export function vkCmdDecodeVideoKHR(commandBuffer: R.VkCommandBuffer, pDecodeInfo: S.VkVideoDecodeInfoKHR | S.VkVideoDecodeInfoKHRInit): void {
  (commandBuffer?.$calls?.[285] ?? link(commandBuffer, 285)).run(commandBuffer, pDecodeInfo);
}
/** [vkCmdBindTransformFeedbackBuffersEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindTransformFeedbackBuffersEXT.html), from VK_EXT_transform_feedback. */
export function vkCmdBindTransformFeedbackBuffersEXT(commandBuffer: R.VkCommandBuffer, firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">, pSizes: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void {
  (commandBuffer?.$calls?.[286] ?? link(commandBuffer, 286)).run(commandBuffer, firstBinding, pBuffers, pOffsets, pSizes);
}
/** [vkCmdBeginTransformFeedbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginTransformFeedbackEXT.html), from VK_EXT_transform_feedback. */
export function vkCmdBeginTransformFeedbackEXT(commandBuffer: R.VkCommandBuffer, firstCounterBuffer: number, pCounterBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64"> | null, pCounterBufferOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void {
  (commandBuffer?.$calls?.[287] ?? link(commandBuffer, 287)).run(commandBuffer, firstCounterBuffer, pCounterBuffers, pCounterBufferOffsets);
}
/** [vkCmdEndTransformFeedbackEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndTransformFeedbackEXT.html), from VK_EXT_transform_feedback. */
export function vkCmdEndTransformFeedbackEXT(commandBuffer: R.VkCommandBuffer, firstCounterBuffer: number, pCounterBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64"> | null, pCounterBufferOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void {
  (commandBuffer?.$calls?.[288] ?? link(commandBuffer, 288)).run(commandBuffer, firstCounterBuffer, pCounterBuffers, pCounterBufferOffsets);
}
/** [vkCmdBeginQueryIndexedEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginQueryIndexedEXT.html), from VK_EXT_transform_feedback. */
export function vkCmdBeginQueryIndexedEXT(commandBuffer: R.VkCommandBuffer, queryPool: N.VkQueryPool | number, query: number, flags: N.VkQueryControlFlags, index: number): void {
  (commandBuffer?.$calls?.[289] ?? link(commandBuffer, 289)).run(commandBuffer, queryPool, query, flags, index);
}
/** [vkCmdEndQueryIndexedEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndQueryIndexedEXT.html), from VK_EXT_transform_feedback. */
export function vkCmdEndQueryIndexedEXT(commandBuffer: R.VkCommandBuffer, queryPool: N.VkQueryPool | number, query: number, index: number): void {
  (commandBuffer?.$calls?.[290] ?? link(commandBuffer, 290)).run(commandBuffer, queryPool, query, index);
}
/** [vkCmdDrawIndirectByteCountEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectByteCountEXT.html), from VK_EXT_transform_feedback. */
export function vkCmdDrawIndirectByteCountEXT(commandBuffer: R.VkCommandBuffer, instanceCount: number, firstInstance: number, counterBuffer: N.VkBuffer | number, counterBufferOffset: bigint | number, counterOffset: number, vertexStride: number): void {
  (commandBuffer?.$calls?.[291] ?? link(commandBuffer, 291)).run(commandBuffer, instanceCount, firstInstance, counterBuffer, counterBufferOffset, counterOffset, vertexStride);
}
/** [vkCreateCuModuleNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCuModuleNVX.html), from VK_NVX_binary_import. */
export function vkCreateCuModuleNVX(device: R.VkDevice, pCreateInfo: S.VkCuModuleCreateInfoNVX | S.VkCuModuleCreateInfoNVXInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pModule: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[292] ?? link(device, 292)).run(device, pCreateInfo, pAllocator, pModule);
}
/** [vkCreateCuFunctionNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCuFunctionNVX.html), from VK_NVX_binary_import. */
export function vkCreateCuFunctionNVX(device: R.VkDevice, pCreateInfo: S.VkCuFunctionCreateInfoNVX | S.VkCuFunctionCreateInfoNVXInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pFunction: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[293] ?? link(device, 293)).run(device, pCreateInfo, pAllocator, pFunction);
}
/** [vkDestroyCuModuleNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCuModuleNVX.html), from VK_NVX_binary_import. */
export function vkDestroyCuModuleNVX(device: R.VkDevice, module: N.VkCuModuleNVX | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[294] ?? link(device, 294)).run(device, module, pAllocator);
}
/** [vkDestroyCuFunctionNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCuFunctionNVX.html), from VK_NVX_binary_import. */
export function vkDestroyCuFunctionNVX(device: R.VkDevice, func: N.VkCuFunctionNVX | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[295] ?? link(device, 295)).run(device, func, pAllocator);
}
/** [vkCmdCuLaunchKernelNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCuLaunchKernelNVX.html), from VK_NVX_binary_import. */
export function vkCmdCuLaunchKernelNVX(commandBuffer: R.VkCommandBuffer, pLaunchInfo: S.VkCuLaunchInfoNVX | S.VkCuLaunchInfoNVXInit): void {
  (commandBuffer?.$calls?.[296] ?? link(commandBuffer, 296)).run(commandBuffer, pLaunchInfo);
}
/** [vkGetImageViewHandleNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewHandleNVX.html), from VK_NVX_image_view_handle. */
export function vkGetImageViewHandleNVX(device: R.VkDevice, pInfo: S.VkImageViewHandleInfoNVX | S.VkImageViewHandleInfoNVXInit): number {
  return (device?.$calls?.[297] ?? link(device, 297)).run(device, pInfo);
}
/** [vkGetImageViewHandle64NVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewHandle64NVX.html), from VK_NVX_image_view_handle. */
export function vkGetImageViewHandle64NVX(device: R.VkDevice, pInfo: S.VkImageViewHandleInfoNVX | S.VkImageViewHandleInfoNVXInit): bigint {
  return (device?.$calls?.[298] ?? link(device, 298)).run(device, pInfo);
}
/** [vkGetImageViewAddressNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewAddressNVX.html), from VK_NVX_image_view_handle. */
export function vkGetImageViewAddressNVX(device: R.VkDevice, imageView: N.VkImageView | number, pProperties: S.VkImageViewAddressPropertiesNVX): N.VkResult {
  return (device?.$calls?.[299] ?? link(device, 299)).run(device, imageView, pProperties);
}
/** [vkGetDeviceCombinedImageSamplerIndexNVX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceCombinedImageSamplerIndexNVX.html), from VK_NVX_image_view_handle. */
export function vkGetDeviceCombinedImageSamplerIndexNVX(device: R.VkDevice, imageViewIndex: bigint | number, samplerIndex: bigint | number): bigint {
  return (device?.$calls?.[300] ?? link(device, 300)).run(device, imageViewIndex, samplerIndex);
}
/** [vkCmdDrawIndirectCountAMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCountAMD.html), from VK_AMD_draw_indirect_count. The same as `vkCmdDrawIndirectCount`. */
export function vkCmdDrawIndirectCountAMD(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[301] ?? link(commandBuffer, 301)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkCmdDrawIndexedIndirectCountAMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCountAMD.html), from VK_AMD_draw_indirect_count. The same as `vkCmdDrawIndexedIndirectCount`. */
export function vkCmdDrawIndexedIndirectCountAMD(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[302] ?? link(commandBuffer, 302)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkGetShaderInfoAMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderInfoAMD.html), from VK_AMD_shader_info. */
export function vkGetShaderInfoAMD(device: R.VkDevice, pipeline: N.VkPipeline | number, shaderStage: N.VkShaderStageFlagBits, infoType: N.VkShaderInfoTypeAMD, pInfoSize: R.MemoryOf<"usize">, pInfo: R.Memory | null): N.VkResult {
  return (device?.$calls?.[303] ?? link(device, 303)).run(device, pipeline, shaderStage, infoType, pInfoSize, pInfo);
}
/** [vkCmdBeginRenderingKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderingKHR.html), from VK_KHR_dynamic_rendering. The same as `vkCmdBeginRendering`. */
export function vkCmdBeginRenderingKHR(commandBuffer: R.VkCommandBuffer, pRenderingInfo: S.VkRenderingInfo | S.VkRenderingInfoInit): void {
  (commandBuffer?.$calls?.[304] ?? link(commandBuffer, 304)).run(commandBuffer, pRenderingInfo);
}
/** [vkCmdEndRenderingKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderingKHR.html), from VK_KHR_dynamic_rendering. The same as `vkCmdEndRendering`. */
export function vkCmdEndRenderingKHR(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[305] ?? link(commandBuffer, 305)).run(commandBuffer);
}
/** [vkCreateStreamDescriptorSurfaceGGP](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateStreamDescriptorSurfaceGGP.html), from VK_GGP_stream_descriptor_surface. */
export function vkCreateStreamDescriptorSurfaceGGP(instance: R.VkInstance, pCreateInfo: S.VkStreamDescriptorSurfaceCreateInfoGGP | S.VkStreamDescriptorSurfaceCreateInfoGGPInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[306] ?? link(instance, 306)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceExternalImageFormatPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalImageFormatPropertiesNV.html), from VK_NV_external_memory_capabilities. */
export function vkGetPhysicalDeviceExternalImageFormatPropertiesNV(physicalDevice: R.VkPhysicalDevice, format: N.VkFormat, type: N.VkImageType, tiling: N.VkImageTiling, usage: N.VkImageUsageFlags, flags: N.VkImageCreateFlags, externalHandleType: N.VkExternalMemoryHandleTypeFlagsNV, pExternalImageFormatProperties: S.VkExternalImageFormatPropertiesNV): N.VkResult {
  return (physicalDevice?.$calls?.[307] ?? link(physicalDevice, 307)).run(physicalDevice, format, type, tiling, usage, flags, externalHandleType, pExternalImageFormatProperties);
}
/** [vkGetMemoryWin32HandleNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandleNV.html), from VK_NV_external_memory_win32. */
export function vkGetMemoryWin32HandleNV(device: R.VkDevice, memory: N.VkDeviceMemory | number, handleType: N.VkExternalMemoryHandleTypeFlagsNV, pHandle: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[308] ?? link(device, 308)).run(device, memory, handleType, pHandle);
}
/** [vkGetPhysicalDeviceFeatures2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceFeatures2`. */
export function vkGetPhysicalDeviceFeatures2KHR(physicalDevice: R.VkPhysicalDevice, pFeatures: S.VkPhysicalDeviceFeatures2): void {
  (physicalDevice?.$calls?.[309] ?? link(physicalDevice, 309)).run(physicalDevice, pFeatures);
}
/** [vkGetPhysicalDeviceProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceProperties2`. */
export function vkGetPhysicalDeviceProperties2KHR(physicalDevice: R.VkPhysicalDevice, pProperties: S.VkPhysicalDeviceProperties2): void {
  (physicalDevice?.$calls?.[310] ?? link(physicalDevice, 310)).run(physicalDevice, pProperties);
}
/** [vkGetPhysicalDeviceFormatProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceFormatProperties2`. */
export function vkGetPhysicalDeviceFormatProperties2KHR(physicalDevice: R.VkPhysicalDevice, format: N.VkFormat, pFormatProperties: S.VkFormatProperties2): void {
  (physicalDevice?.$calls?.[311] ?? link(physicalDevice, 311)).run(physicalDevice, format, pFormatProperties);
}
/** [vkGetPhysicalDeviceImageFormatProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceImageFormatProperties2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceImageFormatProperties2`. */
export function vkGetPhysicalDeviceImageFormatProperties2KHR(physicalDevice: R.VkPhysicalDevice, pImageFormatInfo: S.VkPhysicalDeviceImageFormatInfo2 | S.VkPhysicalDeviceImageFormatInfo2Init, pImageFormatProperties: S.VkImageFormatProperties2): N.VkResult {
  return (physicalDevice?.$calls?.[312] ?? link(physicalDevice, 312)).run(physicalDevice, pImageFormatInfo, pImageFormatProperties);
}
/** [vkGetPhysicalDeviceQueueFamilyProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceQueueFamilyProperties2`. */
export function vkGetPhysicalDeviceQueueFamilyProperties2KHR(physicalDevice: R.VkPhysicalDevice, pQueueFamilyPropertyCount: R.MemoryOf<"u32">, pQueueFamilyProperties: R.StructBuffer<S.VkQueueFamilyProperties2> | S.VkQueueFamilyProperties2 | null): void {
  (physicalDevice?.$calls?.[313] ?? link(physicalDevice, 313)).run(physicalDevice, pQueueFamilyPropertyCount, pQueueFamilyProperties);
}
/** [vkGetPhysicalDeviceMemoryProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceMemoryProperties2`. */
export function vkGetPhysicalDeviceMemoryProperties2KHR(physicalDevice: R.VkPhysicalDevice, pMemoryProperties: S.VkPhysicalDeviceMemoryProperties2): void {
  (physicalDevice?.$calls?.[314] ?? link(physicalDevice, 314)).run(physicalDevice, pMemoryProperties);
}
/** [vkGetPhysicalDeviceSparseImageFormatProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties2KHR.html), from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceSparseImageFormatProperties2`. */
export function vkGetPhysicalDeviceSparseImageFormatProperties2KHR(physicalDevice: R.VkPhysicalDevice, pFormatInfo: S.VkPhysicalDeviceSparseImageFormatInfo2 | S.VkPhysicalDeviceSparseImageFormatInfo2Init, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkSparseImageFormatProperties2> | S.VkSparseImageFormatProperties2 | null): void {
  (physicalDevice?.$calls?.[315] ?? link(physicalDevice, 315)).run(physicalDevice, pFormatInfo, pPropertyCount, pProperties);
}
/** [vkGetDeviceGroupPeerMemoryFeaturesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPeerMemoryFeaturesKHR.html), from VK_KHR_device_group. The same as `vkGetDeviceGroupPeerMemoryFeatures`. */
export function vkGetDeviceGroupPeerMemoryFeaturesKHR(device: R.VkDevice, heapIndex: number, localDeviceIndex: number, remoteDeviceIndex: number, pPeerMemoryFeatures: R.MemoryOf<"u32">): void {
  (device?.$calls?.[316] ?? link(device, 316)).run(device, heapIndex, localDeviceIndex, remoteDeviceIndex, pPeerMemoryFeatures);
}
/** [vkCmdSetDeviceMaskKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDeviceMaskKHR.html), from VK_KHR_device_group. The same as `vkCmdSetDeviceMask`. */
export function vkCmdSetDeviceMaskKHR(commandBuffer: R.VkCommandBuffer, deviceMask: number): void {
  (commandBuffer?.$calls?.[317] ?? link(commandBuffer, 317)).run(commandBuffer, deviceMask);
}
/** [vkCmdDispatchBaseKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchBaseKHR.html), from VK_KHR_device_group. The same as `vkCmdDispatchBase`. */
export function vkCmdDispatchBaseKHR(commandBuffer: R.VkCommandBuffer, baseGroupX: number, baseGroupY: number, baseGroupZ: number, groupCountX: number, groupCountY: number, groupCountZ: number): void {
  (commandBuffer?.$calls?.[318] ?? link(commandBuffer, 318)).run(commandBuffer, baseGroupX, baseGroupY, baseGroupZ, groupCountX, groupCountY, groupCountZ);
}
/** [vkCreateViSurfaceNN](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateViSurfaceNN.html), from VK_NN_vi_surface. */
export function vkCreateViSurfaceNN(instance: R.VkInstance, pCreateInfo: S.VkViSurfaceCreateInfoNN | S.VkViSurfaceCreateInfoNNInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[319] ?? link(instance, 319)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkTrimCommandPoolKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkTrimCommandPoolKHR.html), from VK_KHR_maintenance1. The same as `vkTrimCommandPool`. */
export function vkTrimCommandPoolKHR(device: R.VkDevice, commandPool: N.VkCommandPool | number, flags: N.VkCommandPoolTrimFlags): void {
  (device?.$calls?.[320] ?? link(device, 320)).run(device, commandPool, flags);
}
/** [vkEnumeratePhysicalDeviceGroupsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceGroupsKHR.html), from VK_KHR_device_group_creation. The same as `vkEnumeratePhysicalDeviceGroups`. */
export function vkEnumeratePhysicalDeviceGroupsKHR(instance: R.VkInstance, pPhysicalDeviceGroupCount: R.MemoryOf<"u32">, pPhysicalDeviceGroupProperties: R.StructBuffer<S.VkPhysicalDeviceGroupProperties> | S.VkPhysicalDeviceGroupProperties | null): N.VkResult {
  return (instance?.$calls?.[321] ?? link(instance, 321)).run(instance, pPhysicalDeviceGroupCount, pPhysicalDeviceGroupProperties);
}
/** [vkGetPhysicalDeviceExternalBufferPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalBufferPropertiesKHR.html), from VK_KHR_external_memory_capabilities. The same as `vkGetPhysicalDeviceExternalBufferProperties`. */
export function vkGetPhysicalDeviceExternalBufferPropertiesKHR(physicalDevice: R.VkPhysicalDevice, pExternalBufferInfo: S.VkPhysicalDeviceExternalBufferInfo | S.VkPhysicalDeviceExternalBufferInfoInit, pExternalBufferProperties: S.VkExternalBufferProperties): void {
  (physicalDevice?.$calls?.[322] ?? link(physicalDevice, 322)).run(physicalDevice, pExternalBufferInfo, pExternalBufferProperties);
}
/** [vkGetMemoryWin32HandleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandleKHR.html), from VK_KHR_external_memory_win32. */
export function vkGetMemoryWin32HandleKHR(device: R.VkDevice, pGetWin32HandleInfo: S.VkMemoryGetWin32HandleInfoKHR | S.VkMemoryGetWin32HandleInfoKHRInit, pHandle: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[323] ?? link(device, 323)).run(device, pGetWin32HandleInfo, pHandle);
}
/** [vkGetMemoryWin32HandlePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandlePropertiesKHR.html), from VK_KHR_external_memory_win32. */
export function vkGetMemoryWin32HandlePropertiesKHR(device: R.VkDevice, handleType: N.VkExternalMemoryHandleTypeFlagBits, handle: R.PointerValue, pMemoryWin32HandleProperties: S.VkMemoryWin32HandlePropertiesKHR): N.VkResult {
  return (device?.$calls?.[324] ?? link(device, 324)).run(device, handleType, handle, pMemoryWin32HandleProperties);
}
/** [vkGetMemoryFdKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryFdKHR.html), from VK_KHR_external_memory_fd. */
export function vkGetMemoryFdKHR(device: R.VkDevice, pGetFdInfo: S.VkMemoryGetFdInfoKHR | S.VkMemoryGetFdInfoKHRInit, pFd: R.MemoryOf<"i32">): N.VkResult {
  return (device?.$calls?.[325] ?? link(device, 325)).run(device, pGetFdInfo, pFd);
}
/** [vkGetMemoryFdPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryFdPropertiesKHR.html), from VK_KHR_external_memory_fd. */
export function vkGetMemoryFdPropertiesKHR(device: R.VkDevice, handleType: N.VkExternalMemoryHandleTypeFlagBits, fd: number, pMemoryFdProperties: S.VkMemoryFdPropertiesKHR): N.VkResult {
  return (device?.$calls?.[326] ?? link(device, 326)).run(device, handleType, fd, pMemoryFdProperties);
}
/** [vkGetPhysicalDeviceExternalSemaphorePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalSemaphorePropertiesKHR.html), from VK_KHR_external_semaphore_capabilities. The same as `vkGetPhysicalDeviceExternalSemaphoreProperties`. */
export function vkGetPhysicalDeviceExternalSemaphorePropertiesKHR(physicalDevice: R.VkPhysicalDevice, pExternalSemaphoreInfo: S.VkPhysicalDeviceExternalSemaphoreInfo | S.VkPhysicalDeviceExternalSemaphoreInfoInit, pExternalSemaphoreProperties: S.VkExternalSemaphoreProperties): void {
  (physicalDevice?.$calls?.[327] ?? link(physicalDevice, 327)).run(physicalDevice, pExternalSemaphoreInfo, pExternalSemaphoreProperties);
}
/** [vkImportSemaphoreWin32HandleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreWin32HandleKHR.html), from VK_KHR_external_semaphore_win32. */
export function vkImportSemaphoreWin32HandleKHR(device: R.VkDevice, pImportSemaphoreWin32HandleInfo: S.VkImportSemaphoreWin32HandleInfoKHR | S.VkImportSemaphoreWin32HandleInfoKHRInit): N.VkResult {
  return (device?.$calls?.[328] ?? link(device, 328)).run(device, pImportSemaphoreWin32HandleInfo);
}
/** [vkGetSemaphoreWin32HandleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreWin32HandleKHR.html), from VK_KHR_external_semaphore_win32. */
export function vkGetSemaphoreWin32HandleKHR(device: R.VkDevice, pGetWin32HandleInfo: S.VkSemaphoreGetWin32HandleInfoKHR | S.VkSemaphoreGetWin32HandleInfoKHRInit, pHandle: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[329] ?? link(device, 329)).run(device, pGetWin32HandleInfo, pHandle);
}
/** [vkImportSemaphoreFdKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreFdKHR.html), from VK_KHR_external_semaphore_fd. */
export function vkImportSemaphoreFdKHR(device: R.VkDevice, pImportSemaphoreFdInfo: S.VkImportSemaphoreFdInfoKHR | S.VkImportSemaphoreFdInfoKHRInit): N.VkResult {
  return (device?.$calls?.[330] ?? link(device, 330)).run(device, pImportSemaphoreFdInfo);
}
/** [vkGetSemaphoreFdKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreFdKHR.html), from VK_KHR_external_semaphore_fd. */
export function vkGetSemaphoreFdKHR(device: R.VkDevice, pGetFdInfo: S.VkSemaphoreGetFdInfoKHR | S.VkSemaphoreGetFdInfoKHRInit, pFd: R.MemoryOf<"i32">): N.VkResult {
  return (device?.$calls?.[331] ?? link(device, 331)).run(device, pGetFdInfo, pFd);
}
/** [vkCmdPushDescriptorSetKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetKHR.html), from VK_KHR_push_descriptor. The same as `vkCmdPushDescriptorSet`. */
export function vkCmdPushDescriptorSetKHR(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, set: number, pDescriptorWrites: readonly (S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit)[] | R.StructBuffer<S.VkWriteDescriptorSet> | S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit): void {
  (commandBuffer?.$calls?.[332] ?? link(commandBuffer, 332)).run(commandBuffer, pipelineBindPoint, layout, set, pDescriptorWrites);
}
/** [vkCmdPushDescriptorSetWithTemplateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplateKHR.html), from VK_KHR_push_descriptor or VK_KHR_descriptor_update_template. The same as `vkCmdPushDescriptorSetWithTemplate`. */
export function vkCmdPushDescriptorSetWithTemplateKHR(commandBuffer: R.VkCommandBuffer, descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, layout: N.VkPipelineLayout | number, set: number, pData: R.PointerValue): void {
  (commandBuffer?.$calls?.[333] ?? link(commandBuffer, 333)).run(commandBuffer, descriptorUpdateTemplate, layout, set, pData);
}
/** [vkCmdBeginConditionalRenderingEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginConditionalRenderingEXT.html), from VK_EXT_conditional_rendering. */
export function vkCmdBeginConditionalRenderingEXT(commandBuffer: R.VkCommandBuffer, pConditionalRenderingBegin: S.VkConditionalRenderingBeginInfoEXT | S.VkConditionalRenderingBeginInfoEXTInit): void {
  (commandBuffer?.$calls?.[334] ?? link(commandBuffer, 334)).run(commandBuffer, pConditionalRenderingBegin);
}
/** [vkCmdEndConditionalRenderingEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndConditionalRenderingEXT.html), from VK_EXT_conditional_rendering. */
export function vkCmdEndConditionalRenderingEXT(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[335] ?? link(commandBuffer, 335)).run(commandBuffer);
}
/** [vkCreateDescriptorUpdateTemplateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorUpdateTemplateKHR.html), from VK_KHR_descriptor_update_template. The same as `vkCreateDescriptorUpdateTemplate`. */
export function vkCreateDescriptorUpdateTemplateKHR(device: R.VkDevice, pCreateInfo: S.VkDescriptorUpdateTemplateCreateInfo | S.VkDescriptorUpdateTemplateCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pDescriptorUpdateTemplate: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[336] ?? link(device, 336)).run(device, pCreateInfo, pAllocator, pDescriptorUpdateTemplate);
}
/** [vkDestroyDescriptorUpdateTemplateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorUpdateTemplateKHR.html), from VK_KHR_descriptor_update_template. The same as `vkDestroyDescriptorUpdateTemplate`. */
export function vkDestroyDescriptorUpdateTemplateKHR(device: R.VkDevice, descriptorUpdateTemplate: R.HandleValue<N.VkDescriptorUpdateTemplate>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[337] ?? link(device, 337)).run(device, descriptorUpdateTemplate, pAllocator);
}
/** [vkUpdateDescriptorSetWithTemplateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSetWithTemplateKHR.html), from VK_KHR_descriptor_update_template. The same as `vkUpdateDescriptorSetWithTemplate`. */
export function vkUpdateDescriptorSetWithTemplateKHR(device: R.VkDevice, descriptorSet: N.VkDescriptorSet | number, descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, pData: R.PointerValue): void {
  (device?.$calls?.[338] ?? link(device, 338)).run(device, descriptorSet, descriptorUpdateTemplate, pData);
}
/** [vkCmdSetViewportWScalingNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWScalingNV.html), from VK_NV_clip_space_w_scaling. */
export function vkCmdSetViewportWScalingNV(commandBuffer: R.VkCommandBuffer, firstViewport: number, pViewportWScalings: readonly (S.VkViewportWScalingNV | S.VkViewportWScalingNVInit)[] | R.StructBuffer<S.VkViewportWScalingNV> | S.VkViewportWScalingNV | S.VkViewportWScalingNVInit): void {
  (commandBuffer?.$calls?.[339] ?? link(commandBuffer, 339)).run(commandBuffer, firstViewport, pViewportWScalings);
}
/** [vkReleaseDisplayEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseDisplayEXT.html), from VK_EXT_direct_mode_display. */
export function vkReleaseDisplayEXT(physicalDevice: R.VkPhysicalDevice, display: N.VkDisplayKHR | number): N.VkResult {
  return (physicalDevice?.$calls?.[340] ?? link(physicalDevice, 340)).run(physicalDevice, display);
}
/** [vkAcquireXlibDisplayEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireXlibDisplayEXT.html), from VK_EXT_acquire_xlib_display. */
export function vkAcquireXlibDisplayEXT(physicalDevice: R.VkPhysicalDevice, dpy: R.PointerValue, display: N.VkDisplayKHR | number): N.VkResult {
  return (physicalDevice?.$calls?.[341] ?? link(physicalDevice, 341)).run(physicalDevice, dpy, display);
}
/** [vkGetRandROutputDisplayEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRandROutputDisplayEXT.html), from VK_EXT_acquire_xlib_display. */
export function vkGetRandROutputDisplayEXT(physicalDevice: R.VkPhysicalDevice, dpy: R.PointerValue, rrOutput: bigint | number, pDisplay: R.MemoryOf<"u64">): N.VkResult {
  return (physicalDevice?.$calls?.[342] ?? link(physicalDevice, 342)).run(physicalDevice, dpy, rrOutput, pDisplay);
}
/** [vkGetPhysicalDeviceSurfaceCapabilities2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilities2EXT.html), from VK_EXT_display_surface_counter. */
export function vkGetPhysicalDeviceSurfaceCapabilities2EXT(physicalDevice: R.VkPhysicalDevice, surface: N.VkSurfaceKHR | number, pSurfaceCapabilities: S.VkSurfaceCapabilities2EXT): N.VkResult {
  return (physicalDevice?.$calls?.[343] ?? link(physicalDevice, 343)).run(physicalDevice, surface, pSurfaceCapabilities);
}
/** [vkDisplayPowerControlEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDisplayPowerControlEXT.html), from VK_EXT_display_control. */
export function vkDisplayPowerControlEXT(device: R.VkDevice, display: N.VkDisplayKHR | number, pDisplayPowerInfo: S.VkDisplayPowerInfoEXT | S.VkDisplayPowerInfoEXTInit): N.VkResult {
  return (device?.$calls?.[344] ?? link(device, 344)).run(device, display, pDisplayPowerInfo);
}
/** [vkRegisterDeviceEventEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterDeviceEventEXT.html), from VK_EXT_display_control. */
export function vkRegisterDeviceEventEXT(device: R.VkDevice, pDeviceEventInfo: S.VkDeviceEventInfoEXT | S.VkDeviceEventInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pFence: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[345] ?? link(device, 345)).run(device, pDeviceEventInfo, pAllocator, pFence);
}
/** [vkRegisterDisplayEventEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterDisplayEventEXT.html), from VK_EXT_display_control. */
export function vkRegisterDisplayEventEXT(device: R.VkDevice, display: N.VkDisplayKHR | number, pDisplayEventInfo: S.VkDisplayEventInfoEXT | S.VkDisplayEventInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pFence: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[346] ?? link(device, 346)).run(device, display, pDisplayEventInfo, pAllocator, pFence);
}
/** [vkGetSwapchainCounterEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainCounterEXT.html), from VK_EXT_display_control. */
export function vkGetSwapchainCounterEXT(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, counter: N.VkSurfaceCounterFlagBitsEXT, pCounterValue: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[347] ?? link(device, 347)).run(device, swapchain, counter, pCounterValue);
}
/** [vkGetRefreshCycleDurationGOOGLE](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRefreshCycleDurationGOOGLE.html), from VK_GOOGLE_display_timing. */
export function vkGetRefreshCycleDurationGOOGLE(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pDisplayTimingProperties: S.VkRefreshCycleDurationGOOGLE): N.VkResult {
  return (device?.$calls?.[348] ?? link(device, 348)).run(device, swapchain, pDisplayTimingProperties);
}
/** [vkGetPastPresentationTimingGOOGLE](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPastPresentationTimingGOOGLE.html), from VK_GOOGLE_display_timing. */
export function vkGetPastPresentationTimingGOOGLE(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pPresentationTimingCount: R.MemoryOf<"u32">, pPresentationTimings: R.StructBuffer<S.VkPastPresentationTimingGOOGLE> | S.VkPastPresentationTimingGOOGLE | null): N.VkResult {
  return (device?.$calls?.[349] ?? link(device, 349)).run(device, swapchain, pPresentationTimingCount, pPresentationTimings);
}
/** [vkCmdSetDiscardRectangleEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleEXT.html), from VK_EXT_discard_rectangles. */
export function vkCmdSetDiscardRectangleEXT(commandBuffer: R.VkCommandBuffer, firstDiscardRectangle: number, pDiscardRectangles: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void {
  (commandBuffer?.$calls?.[350] ?? link(commandBuffer, 350)).run(commandBuffer, firstDiscardRectangle, pDiscardRectangles);
}
/** [vkCmdSetDiscardRectangleEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleEnableEXT.html), from VK_EXT_discard_rectangles. */
export function vkCmdSetDiscardRectangleEnableEXT(commandBuffer: R.VkCommandBuffer, discardRectangleEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[351] ?? link(commandBuffer, 351)).run(commandBuffer, discardRectangleEnable);
}
/** [vkCmdSetDiscardRectangleModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleModeEXT.html), from VK_EXT_discard_rectangles. */
export function vkCmdSetDiscardRectangleModeEXT(commandBuffer: R.VkCommandBuffer, discardRectangleMode: N.VkDiscardRectangleModeEXT): void {
  (commandBuffer?.$calls?.[352] ?? link(commandBuffer, 352)).run(commandBuffer, discardRectangleMode);
}
/** [vkSetHdrMetadataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetHdrMetadataEXT.html), from VK_EXT_hdr_metadata. */
export function vkSetHdrMetadataEXT(device: R.VkDevice, pSwapchains: readonly (R.HandleValue<N.VkSwapchainKHR>)[] | R.MemoryOf<"u64">, pMetadata: readonly (S.VkHdrMetadataEXT | S.VkHdrMetadataEXTInit)[] | R.StructBuffer<S.VkHdrMetadataEXT> | S.VkHdrMetadataEXT | S.VkHdrMetadataEXTInit): void {
  (device?.$calls?.[353] ?? link(device, 353)).run(device, pSwapchains, pMetadata);
}
/** [vkCreateRenderPass2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass2KHR.html), from VK_KHR_create_renderpass2. The same as `vkCreateRenderPass2`. */
export function vkCreateRenderPass2KHR(device: R.VkDevice, pCreateInfo: S.VkRenderPassCreateInfo2 | S.VkRenderPassCreateInfo2Init, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pRenderPass: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[354] ?? link(device, 354)).run(device, pCreateInfo, pAllocator, pRenderPass);
}
/** [vkCmdBeginRenderPass2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass2KHR.html), from VK_KHR_create_renderpass2. The same as `vkCmdBeginRenderPass2`. */
export function vkCmdBeginRenderPass2KHR(commandBuffer: R.VkCommandBuffer, pRenderPassBegin: S.VkRenderPassBeginInfo | S.VkRenderPassBeginInfoInit, pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit): void {
  (commandBuffer?.$calls?.[355] ?? link(commandBuffer, 355)).run(commandBuffer, pRenderPassBegin, pSubpassBeginInfo);
}
/** [vkCmdNextSubpass2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass2KHR.html), from VK_KHR_create_renderpass2. The same as `vkCmdNextSubpass2`. */
export function vkCmdNextSubpass2KHR(commandBuffer: R.VkCommandBuffer, pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit, pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void {
  (commandBuffer?.$calls?.[356] ?? link(commandBuffer, 356)).run(commandBuffer, pSubpassBeginInfo, pSubpassEndInfo);
}
/** [vkCmdEndRenderPass2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass2KHR.html), from VK_KHR_create_renderpass2. The same as `vkCmdEndRenderPass2`. */
export function vkCmdEndRenderPass2KHR(commandBuffer: R.VkCommandBuffer, pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void {
  (commandBuffer?.$calls?.[357] ?? link(commandBuffer, 357)).run(commandBuffer, pSubpassEndInfo);
}
/** [vkGetSwapchainStatusKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainStatusKHR.html), from VK_KHR_shared_presentable_image. */
export function vkGetSwapchainStatusKHR(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number): N.VkResult {
  return (device?.$calls?.[358] ?? link(device, 358)).run(device, swapchain);
}
/** [vkGetPhysicalDeviceExternalFencePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalFencePropertiesKHR.html), from VK_KHR_external_fence_capabilities. The same as `vkGetPhysicalDeviceExternalFenceProperties`. */
export function vkGetPhysicalDeviceExternalFencePropertiesKHR(physicalDevice: R.VkPhysicalDevice, pExternalFenceInfo: S.VkPhysicalDeviceExternalFenceInfo | S.VkPhysicalDeviceExternalFenceInfoInit, pExternalFenceProperties: S.VkExternalFenceProperties): void {
  (physicalDevice?.$calls?.[359] ?? link(physicalDevice, 359)).run(physicalDevice, pExternalFenceInfo, pExternalFenceProperties);
}
/** [vkImportFenceWin32HandleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkImportFenceWin32HandleKHR.html), from VK_KHR_external_fence_win32. */
export function vkImportFenceWin32HandleKHR(device: R.VkDevice, pImportFenceWin32HandleInfo: S.VkImportFenceWin32HandleInfoKHR | S.VkImportFenceWin32HandleInfoKHRInit): N.VkResult {
  return (device?.$calls?.[360] ?? link(device, 360)).run(device, pImportFenceWin32HandleInfo);
}
/** [vkGetFenceWin32HandleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceWin32HandleKHR.html), from VK_KHR_external_fence_win32. */
export function vkGetFenceWin32HandleKHR(device: R.VkDevice, pGetWin32HandleInfo: S.VkFenceGetWin32HandleInfoKHR | S.VkFenceGetWin32HandleInfoKHRInit, pHandle: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[361] ?? link(device, 361)).run(device, pGetWin32HandleInfo, pHandle);
}
/** [vkImportFenceFdKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkImportFenceFdKHR.html), from VK_KHR_external_fence_fd. */
export function vkImportFenceFdKHR(device: R.VkDevice, pImportFenceFdInfo: S.VkImportFenceFdInfoKHR | S.VkImportFenceFdInfoKHRInit): N.VkResult {
  return (device?.$calls?.[362] ?? link(device, 362)).run(device, pImportFenceFdInfo);
}
/** [vkGetFenceFdKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceFdKHR.html), from VK_KHR_external_fence_fd. */
export function vkGetFenceFdKHR(device: R.VkDevice, pGetFdInfo: S.VkFenceGetFdInfoKHR | S.VkFenceGetFdInfoKHRInit, pFd: R.MemoryOf<"i32">): N.VkResult {
  return (device?.$calls?.[363] ?? link(device, 363)).run(device, pGetFdInfo, pFd);
}
/** [vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR.html), from VK_KHR_performance_query. */
export function vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, pCounterCount: R.MemoryOf<"u32">, pCounters: R.StructBuffer<S.VkPerformanceCounterKHR> | S.VkPerformanceCounterKHR | null, pCounterDescriptions: R.StructBuffer<S.VkPerformanceCounterDescriptionKHR> | S.VkPerformanceCounterDescriptionKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[364] ?? link(physicalDevice, 364)).run(physicalDevice, queueFamilyIndex, pCounterCount, pCounters, pCounterDescriptions);
}
/** [vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR.html), from VK_KHR_performance_query. */
export function vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(physicalDevice: R.VkPhysicalDevice, pPerformanceQueryCreateInfo: S.VkQueryPoolPerformanceCreateInfoKHR | S.VkQueryPoolPerformanceCreateInfoKHRInit, pNumPasses: R.MemoryOf<"u32">): void {
  (physicalDevice?.$calls?.[365] ?? link(physicalDevice, 365)).run(physicalDevice, pPerformanceQueryCreateInfo, pNumPasses);
}
/** [vkAcquireProfilingLockKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireProfilingLockKHR.html), from VK_KHR_performance_query. */
export function vkAcquireProfilingLockKHR(device: R.VkDevice, pInfo: S.VkAcquireProfilingLockInfoKHR | S.VkAcquireProfilingLockInfoKHRInit): N.VkResult {
  return (device?.$calls?.[366] ?? link(device, 366)).run(device, pInfo);
}
/** [vkReleaseProfilingLockKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseProfilingLockKHR.html), from VK_KHR_performance_query. */
export function vkReleaseProfilingLockKHR(device: R.VkDevice): void {
  (device?.$calls?.[367] ?? link(device, 367)).run(device);
}
/** [vkGetPhysicalDeviceSurfaceCapabilities2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilities2KHR.html), from VK_KHR_get_surface_capabilities2. */
export function vkGetPhysicalDeviceSurfaceCapabilities2KHR(physicalDevice: R.VkPhysicalDevice, pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit, pSurfaceCapabilities: S.VkSurfaceCapabilities2KHR): N.VkResult {
  return (physicalDevice?.$calls?.[368] ?? link(physicalDevice, 368)).run(physicalDevice, pSurfaceInfo, pSurfaceCapabilities);
}
/** [vkGetPhysicalDeviceSurfaceFormats2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceFormats2KHR.html), from VK_KHR_get_surface_capabilities2. */
export function vkGetPhysicalDeviceSurfaceFormats2KHR(physicalDevice: R.VkPhysicalDevice, pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit, pSurfaceFormatCount: R.MemoryOf<"u32">, pSurfaceFormats: R.StructBuffer<S.VkSurfaceFormat2KHR> | S.VkSurfaceFormat2KHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[369] ?? link(physicalDevice, 369)).run(physicalDevice, pSurfaceInfo, pSurfaceFormatCount, pSurfaceFormats);
}
/** [vkGetPhysicalDeviceDisplayProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayProperties2KHR.html), from VK_KHR_get_display_properties2. */
export function vkGetPhysicalDeviceDisplayProperties2KHR(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkDisplayProperties2KHR> | S.VkDisplayProperties2KHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[370] ?? link(physicalDevice, 370)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetPhysicalDeviceDisplayPlaneProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPlaneProperties2KHR.html), from VK_KHR_get_display_properties2. */
export function vkGetPhysicalDeviceDisplayPlaneProperties2KHR(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkDisplayPlaneProperties2KHR> | S.VkDisplayPlaneProperties2KHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[371] ?? link(physicalDevice, 371)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetDisplayModeProperties2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayModeProperties2KHR.html), from VK_KHR_get_display_properties2. */
export function vkGetDisplayModeProperties2KHR(physicalDevice: R.VkPhysicalDevice, display: N.VkDisplayKHR | number, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkDisplayModeProperties2KHR> | S.VkDisplayModeProperties2KHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[372] ?? link(physicalDevice, 372)).run(physicalDevice, display, pPropertyCount, pProperties);
}
/** [vkGetDisplayPlaneCapabilities2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneCapabilities2KHR.html), from VK_KHR_get_display_properties2. */
export function vkGetDisplayPlaneCapabilities2KHR(physicalDevice: R.VkPhysicalDevice, pDisplayPlaneInfo: S.VkDisplayPlaneInfo2KHR | S.VkDisplayPlaneInfo2KHRInit, pCapabilities: S.VkDisplayPlaneCapabilities2KHR): N.VkResult {
  return (physicalDevice?.$calls?.[373] ?? link(physicalDevice, 373)).run(physicalDevice, pDisplayPlaneInfo, pCapabilities);
}
/** [vkCreateIOSSurfaceMVK](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIOSSurfaceMVK.html), from VK_MVK_ios_surface. */
export function vkCreateIOSSurfaceMVK(instance: R.VkInstance, pCreateInfo: S.VkIOSSurfaceCreateInfoMVK | S.VkIOSSurfaceCreateInfoMVKInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[374] ?? link(instance, 374)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkCreateMacOSSurfaceMVK](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateMacOSSurfaceMVK.html), from VK_MVK_macos_surface. */
export function vkCreateMacOSSurfaceMVK(instance: R.VkInstance, pCreateInfo: S.VkMacOSSurfaceCreateInfoMVK | S.VkMacOSSurfaceCreateInfoMVKInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[375] ?? link(instance, 375)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkSetDebugUtilsObjectNameEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDebugUtilsObjectNameEXT.html), from VK_EXT_debug_utils. */
export function vkSetDebugUtilsObjectNameEXT(device: R.VkDevice, pNameInfo: S.VkDebugUtilsObjectNameInfoEXT | S.VkDebugUtilsObjectNameInfoEXTInit): N.VkResult {
  return (device?.$calls?.[376] ?? link(device, 376)).run(device, pNameInfo);
}
/** [vkSetDebugUtilsObjectTagEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDebugUtilsObjectTagEXT.html), from VK_EXT_debug_utils. */
export function vkSetDebugUtilsObjectTagEXT(device: R.VkDevice, pTagInfo: S.VkDebugUtilsObjectTagInfoEXT | S.VkDebugUtilsObjectTagInfoEXTInit): N.VkResult {
  return (device?.$calls?.[377] ?? link(device, 377)).run(device, pTagInfo);
}
/** [vkQueueBeginDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueBeginDebugUtilsLabelEXT.html), from VK_EXT_debug_utils. */
export function vkQueueBeginDebugUtilsLabelEXT(queue: R.VkQueue, pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void {
  (queue?.$calls?.[378] ?? link(queue, 378)).run(queue, pLabelInfo);
}
/** [vkQueueEndDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueEndDebugUtilsLabelEXT.html), from VK_EXT_debug_utils. */
export function vkQueueEndDebugUtilsLabelEXT(queue: R.VkQueue): void {
  (queue?.$calls?.[379] ?? link(queue, 379)).run(queue);
}
/** [vkQueueInsertDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueInsertDebugUtilsLabelEXT.html), from VK_EXT_debug_utils. */
export function vkQueueInsertDebugUtilsLabelEXT(queue: R.VkQueue, pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void {
  (queue?.$calls?.[380] ?? link(queue, 380)).run(queue, pLabelInfo);
}
/** [vkCmdBeginDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginDebugUtilsLabelEXT.html), from VK_EXT_debug_utils. */
export function vkCmdBeginDebugUtilsLabelEXT(commandBuffer: R.VkCommandBuffer, pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void {
  (commandBuffer?.$calls?.[381] ?? link(commandBuffer, 381)).run(commandBuffer, pLabelInfo);
}
/** [vkCmdEndDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndDebugUtilsLabelEXT.html), from VK_EXT_debug_utils. */
export function vkCmdEndDebugUtilsLabelEXT(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[382] ?? link(commandBuffer, 382)).run(commandBuffer);
}
/** [vkCmdInsertDebugUtilsLabelEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdInsertDebugUtilsLabelEXT.html), from VK_EXT_debug_utils. */
export function vkCmdInsertDebugUtilsLabelEXT(commandBuffer: R.VkCommandBuffer, pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void {
  (commandBuffer?.$calls?.[383] ?? link(commandBuffer, 383)).run(commandBuffer, pLabelInfo);
}
/** [vkCreateDebugUtilsMessengerEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDebugUtilsMessengerEXT.html), from VK_EXT_debug_utils. */
export function vkCreateDebugUtilsMessengerEXT(instance: R.VkInstance, pCreateInfo: S.VkDebugUtilsMessengerCreateInfoEXT | S.VkDebugUtilsMessengerCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pMessenger: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[384] ?? link(instance, 384)).run(instance, pCreateInfo, pAllocator, pMessenger);
}
/** [vkDestroyDebugUtilsMessengerEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDebugUtilsMessengerEXT.html), from VK_EXT_debug_utils. */
export function vkDestroyDebugUtilsMessengerEXT(instance: R.VkInstance, messenger: R.HandleValue<N.VkDebugUtilsMessengerEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (instance?.$calls?.[385] ?? link(instance, 385)).run(instance, messenger, pAllocator);
}
/** [vkSubmitDebugUtilsMessageEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSubmitDebugUtilsMessageEXT.html), from VK_EXT_debug_utils. */
export function vkSubmitDebugUtilsMessageEXT(instance: R.VkInstance, messageSeverity: N.VkDebugUtilsMessageSeverityFlagBitsEXT, messageTypes: N.VkDebugUtilsMessageTypeFlagsEXT, pCallbackData: S.VkDebugUtilsMessengerCallbackDataEXT | S.VkDebugUtilsMessengerCallbackDataEXTInit): void {
  (instance?.$calls?.[386] ?? link(instance, 386)).run(instance, messageSeverity, messageTypes, pCallbackData);
}
/** [vkGetAndroidHardwareBufferPropertiesANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAndroidHardwareBufferPropertiesANDROID.html), from VK_ANDROID_external_memory_android_hardware_buffer. */
export function vkGetAndroidHardwareBufferPropertiesANDROID(device: R.VkDevice, buffer: R.PointerValue, pProperties: S.VkAndroidHardwareBufferPropertiesANDROID): N.VkResult {
  return (device?.$calls?.[387] ?? link(device, 387)).run(device, buffer, pProperties);
}
/** [vkGetMemoryAndroidHardwareBufferANDROID](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryAndroidHardwareBufferANDROID.html), from VK_ANDROID_external_memory_android_hardware_buffer. */
export function vkGetMemoryAndroidHardwareBufferANDROID(device: R.VkDevice, pInfo: S.VkMemoryGetAndroidHardwareBufferInfoANDROID | S.VkMemoryGetAndroidHardwareBufferInfoANDROIDInit, pBuffer: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[388] ?? link(device, 388)).run(device, pInfo, pBuffer);
}
/** [vkCreateExecutionGraphPipelinesAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExecutionGraphPipelinesAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkCreateExecutionGraphPipelinesAMDX(device: R.VkDevice, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkExecutionGraphPipelineCreateInfoAMDX | S.VkExecutionGraphPipelineCreateInfoAMDXInit)[] | R.StructBuffer<S.VkExecutionGraphPipelineCreateInfoAMDX> | S.VkExecutionGraphPipelineCreateInfoAMDX | S.VkExecutionGraphPipelineCreateInfoAMDXInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelines: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[389] ?? link(device, 389)).run(device, pipelineCache, pCreateInfos, pAllocator, pPipelines);
}
/** [vkGetExecutionGraphPipelineScratchSizeAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExecutionGraphPipelineScratchSizeAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkGetExecutionGraphPipelineScratchSizeAMDX(device: R.VkDevice, executionGraph: N.VkPipeline | number, pSizeInfo: S.VkExecutionGraphPipelineScratchSizeAMDX): N.VkResult {
  return (device?.$calls?.[390] ?? link(device, 390)).run(device, executionGraph, pSizeInfo);
}
/** [vkGetExecutionGraphPipelineNodeIndexAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExecutionGraphPipelineNodeIndexAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkGetExecutionGraphPipelineNodeIndexAMDX(device: R.VkDevice, executionGraph: N.VkPipeline | number, pNodeInfo: S.VkPipelineShaderStageNodeCreateInfoAMDX | S.VkPipelineShaderStageNodeCreateInfoAMDXInit, pNodeIndex: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[391] ?? link(device, 391)).run(device, executionGraph, pNodeInfo, pNodeIndex);
}
/** [vkCmdInitializeGraphScratchMemoryAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdInitializeGraphScratchMemoryAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkCmdInitializeGraphScratchMemoryAMDX(commandBuffer: R.VkCommandBuffer, executionGraph: N.VkPipeline | number, scratch: bigint | number, scratchSize: bigint | number): void {
  (commandBuffer?.$calls?.[392] ?? link(commandBuffer, 392)).run(commandBuffer, executionGraph, scratch, scratchSize);
}
/** [vkCmdDispatchGraphAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchGraphAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkCmdDispatchGraphAMDX(commandBuffer: R.VkCommandBuffer, scratch: bigint | number, scratchSize: bigint | number, pCountInfo: S.VkDispatchGraphCountInfoAMDX | S.VkDispatchGraphCountInfoAMDXInit): void {
  (commandBuffer?.$calls?.[393] ?? link(commandBuffer, 393)).run(commandBuffer, scratch, scratchSize, pCountInfo);
}
/** [vkCmdDispatchGraphIndirectAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchGraphIndirectAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkCmdDispatchGraphIndirectAMDX(commandBuffer: R.VkCommandBuffer, scratch: bigint | number, scratchSize: bigint | number, pCountInfo: S.VkDispatchGraphCountInfoAMDX | S.VkDispatchGraphCountInfoAMDXInit): void {
  (commandBuffer?.$calls?.[394] ?? link(commandBuffer, 394)).run(commandBuffer, scratch, scratchSize, pCountInfo);
}
/** [vkCmdDispatchGraphIndirectCountAMDX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchGraphIndirectCountAMDX.html), from VK_AMDX_shader_enqueue. */
export function vkCmdDispatchGraphIndirectCountAMDX(commandBuffer: R.VkCommandBuffer, scratch: bigint | number, scratchSize: bigint | number, countInfo: bigint | number): void {
  (commandBuffer?.$calls?.[395] ?? link(commandBuffer, 395)).run(commandBuffer, scratch, scratchSize, countInfo);
}
/** [vkWriteSamplerDescriptorsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteSamplerDescriptorsEXT.html), from VK_EXT_descriptor_heap. */
export function vkWriteSamplerDescriptorsEXT(device: R.VkDevice, pSamplers: readonly (S.VkSamplerCreateInfo | S.VkSamplerCreateInfoInit)[] | R.StructBuffer<S.VkSamplerCreateInfo> | S.VkSamplerCreateInfo | S.VkSamplerCreateInfoInit, pDescriptors: readonly (S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit)[] | R.StructBuffer<S.VkHostAddressRangeEXT> | S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit): N.VkResult {
  return (device?.$calls?.[396] ?? link(device, 396)).run(device, pSamplers, pDescriptors);
}
/** [vkWriteResourceDescriptorsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteResourceDescriptorsEXT.html), from VK_EXT_descriptor_heap. */
export function vkWriteResourceDescriptorsEXT(device: R.VkDevice, pResources: readonly (S.VkResourceDescriptorInfoEXT | S.VkResourceDescriptorInfoEXTInit)[] | R.StructBuffer<S.VkResourceDescriptorInfoEXT> | S.VkResourceDescriptorInfoEXT | S.VkResourceDescriptorInfoEXTInit, pDescriptors: readonly (S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit)[] | R.StructBuffer<S.VkHostAddressRangeEXT> | S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit): N.VkResult {
  return (device?.$calls?.[397] ?? link(device, 397)).run(device, pResources, pDescriptors);
}
/** [vkCmdBindSamplerHeapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindSamplerHeapEXT.html), from VK_EXT_descriptor_heap. */
export function vkCmdBindSamplerHeapEXT(commandBuffer: R.VkCommandBuffer, pBindInfo: S.VkBindHeapInfoEXT | S.VkBindHeapInfoEXTInit): void {
  (commandBuffer?.$calls?.[398] ?? link(commandBuffer, 398)).run(commandBuffer, pBindInfo);
}
/** [vkCmdBindResourceHeapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindResourceHeapEXT.html), from VK_EXT_descriptor_heap. */
export function vkCmdBindResourceHeapEXT(commandBuffer: R.VkCommandBuffer, pBindInfo: S.VkBindHeapInfoEXT | S.VkBindHeapInfoEXTInit): void {
  (commandBuffer?.$calls?.[399] ?? link(commandBuffer, 399)).run(commandBuffer, pBindInfo);
}
/** [vkCmdPushDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDataEXT.html), from VK_EXT_descriptor_heap. */
export function vkCmdPushDataEXT(commandBuffer: R.VkCommandBuffer, pPushDataInfo: S.VkPushDataInfoEXT | S.VkPushDataInfoEXTInit): void {
  (commandBuffer?.$calls?.[400] ?? link(commandBuffer, 400)).run(commandBuffer, pPushDataInfo);
}
/** [vkGetImageOpaqueCaptureDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageOpaqueCaptureDataEXT.html), from VK_EXT_descriptor_heap. */
export function vkGetImageOpaqueCaptureDataEXT(device: R.VkDevice, pImages: readonly (R.HandleValue<N.VkImage>)[] | R.MemoryOf<"u64">, pDatas: R.StructBuffer<S.VkHostAddressRangeEXT> | S.VkHostAddressRangeEXT): N.VkResult {
  return (device?.$calls?.[401] ?? link(device, 401)).run(device, pImages, pDatas);
}
/** [vkGetPhysicalDeviceDescriptorSizeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDescriptorSizeEXT.html), from VK_EXT_descriptor_heap. */
export function vkGetPhysicalDeviceDescriptorSizeEXT(physicalDevice: R.VkPhysicalDevice, descriptorType: N.VkDescriptorType): bigint {
  return (physicalDevice?.$calls?.[402] ?? link(physicalDevice, 402)).run(physicalDevice, descriptorType);
}
/** [vkRegisterCustomBorderColorEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterCustomBorderColorEXT.html), from VK_EXT_descriptor_heap. */
export function vkRegisterCustomBorderColorEXT(device: R.VkDevice, pBorderColor: S.VkSamplerCustomBorderColorCreateInfoEXT | S.VkSamplerCustomBorderColorCreateInfoEXTInit, requestIndex: R.Bool32, pIndex: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[403] ?? link(device, 403)).run(device, pBorderColor, requestIndex, pIndex);
}
/** [vkUnregisterCustomBorderColorEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkUnregisterCustomBorderColorEXT.html), from VK_EXT_descriptor_heap. */
export function vkUnregisterCustomBorderColorEXT(device: R.VkDevice, index: number): void {
  (device?.$calls?.[404] ?? link(device, 404)).run(device, index);
}
/** [vkGetTensorOpaqueCaptureDataARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorOpaqueCaptureDataARM.html), from VK_EXT_descriptor_heap. */
export function vkGetTensorOpaqueCaptureDataARM(device: R.VkDevice, pTensors: readonly (R.HandleValue<N.VkTensorARM>)[] | R.MemoryOf<"u64">, pDatas: R.StructBuffer<S.VkHostAddressRangeEXT> | S.VkHostAddressRangeEXT): N.VkResult {
  return (device?.$calls?.[405] ?? link(device, 405)).run(device, pTensors, pDatas);
}
/** [vkCmdSetSampleLocationsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleLocationsEXT.html), from VK_EXT_sample_locations. */
export function vkCmdSetSampleLocationsEXT(commandBuffer: R.VkCommandBuffer, pSampleLocationsInfo: S.VkSampleLocationsInfoEXT | S.VkSampleLocationsInfoEXTInit): void {
  (commandBuffer?.$calls?.[406] ?? link(commandBuffer, 406)).run(commandBuffer, pSampleLocationsInfo);
}
/** [vkGetPhysicalDeviceMultisamplePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMultisamplePropertiesEXT.html), from VK_EXT_sample_locations. */
export function vkGetPhysicalDeviceMultisamplePropertiesEXT(physicalDevice: R.VkPhysicalDevice, samples: N.VkSampleCountFlagBits, pMultisampleProperties: S.VkMultisamplePropertiesEXT): void {
  (physicalDevice?.$calls?.[407] ?? link(physicalDevice, 407)).run(physicalDevice, samples, pMultisampleProperties);
}
/** [vkGetImageMemoryRequirements2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements2KHR.html), from VK_KHR_get_memory_requirements2. The same as `vkGetImageMemoryRequirements2`. */
export function vkGetImageMemoryRequirements2KHR(device: R.VkDevice, pInfo: S.VkImageMemoryRequirementsInfo2 | S.VkImageMemoryRequirementsInfo2Init, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[408] ?? link(device, 408)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetBufferMemoryRequirements2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements2KHR.html), from VK_KHR_get_memory_requirements2. The same as `vkGetBufferMemoryRequirements2`. */
export function vkGetBufferMemoryRequirements2KHR(device: R.VkDevice, pInfo: S.VkBufferMemoryRequirementsInfo2 | S.VkBufferMemoryRequirementsInfo2Init, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[409] ?? link(device, 409)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetImageSparseMemoryRequirements2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements2KHR.html), from VK_KHR_get_memory_requirements2. The same as `vkGetImageSparseMemoryRequirements2`. */
export function vkGetImageSparseMemoryRequirements2KHR(device: R.VkDevice, pInfo: S.VkImageSparseMemoryRequirementsInfo2 | S.VkImageSparseMemoryRequirementsInfo2Init, pSparseMemoryRequirementCount: R.MemoryOf<"u32">, pSparseMemoryRequirements: R.StructBuffer<S.VkSparseImageMemoryRequirements2> | S.VkSparseImageMemoryRequirements2 | null): void {
  (device?.$calls?.[410] ?? link(device, 410)).run(device, pInfo, pSparseMemoryRequirementCount, pSparseMemoryRequirements);
}
/** [vkCreateAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAccelerationStructureKHR.html), from VK_KHR_acceleration_structure. */
export function vkCreateAccelerationStructureKHR(device: R.VkDevice, pCreateInfo: S.VkAccelerationStructureCreateInfoKHR | S.VkAccelerationStructureCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pAccelerationStructure: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[411] ?? link(device, 411)).run(device, pCreateInfo, pAllocator, pAccelerationStructure);
}
/** [vkDestroyAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyAccelerationStructureKHR.html), from VK_KHR_acceleration_structure. */
export function vkDestroyAccelerationStructureKHR(device: R.VkDevice, accelerationStructure: R.HandleValue<N.VkAccelerationStructureKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[412] ?? link(device, 412)).run(device, accelerationStructure, pAllocator);
}
/** [vkCmdBuildAccelerationStructuresKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructuresKHR.html), from VK_KHR_acceleration_structure. */
export function vkCmdBuildAccelerationStructuresKHR(commandBuffer: R.VkCommandBuffer, pInfos: readonly (S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildGeometryInfoKHR> | S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, ppBuildRangeInfos: readonly (readonly (S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildRangeInfoKHR> | S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit | number | null)[] | R.PointerBuffer): void {
  (commandBuffer?.$calls?.[413] ?? link(commandBuffer, 413)).run(commandBuffer, pInfos, ppBuildRangeInfos);
}
/** [vkCmdBuildAccelerationStructuresIndirectKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructuresIndirectKHR.html), from VK_KHR_acceleration_structure. */
export function vkCmdBuildAccelerationStructuresIndirectKHR(commandBuffer: R.VkCommandBuffer, pInfos: readonly (S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildGeometryInfoKHR> | S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, pIndirectDeviceAddresses: readonly (bigint | number)[] | R.MemoryOf<"u64">, pIndirectStrides: readonly (number)[] | R.MemoryOf<"u32">, ppMaxPrimitiveCounts: readonly (readonly (number)[] | R.MemoryOf<"u32"> | number)[] | R.PointerBuffer): void {
  (commandBuffer?.$calls?.[414] ?? link(commandBuffer, 414)).run(commandBuffer, pInfos, pIndirectDeviceAddresses, pIndirectStrides, ppMaxPrimitiveCounts);
}
/** [vkBuildAccelerationStructuresKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkBuildAccelerationStructuresKHR.html), from VK_KHR_acceleration_structure. */
export function vkBuildAccelerationStructuresKHR(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfos: readonly (S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildGeometryInfoKHR> | S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, ppBuildRangeInfos: readonly (readonly (S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildRangeInfoKHR> | S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit | number | null)[] | R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[415] ?? link(device, 415)).run(device, deferredOperation, pInfos, ppBuildRangeInfos);
}
/** [vkCopyAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyAccelerationStructureKHR.html), from VK_KHR_acceleration_structure. */
export function vkCopyAccelerationStructureKHR(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyAccelerationStructureInfoKHR | S.VkCopyAccelerationStructureInfoKHRInit): N.VkResult {
  return (device?.$calls?.[416] ?? link(device, 416)).run(device, deferredOperation, pInfo);
}
/** [vkCopyAccelerationStructureToMemoryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyAccelerationStructureToMemoryKHR.html), from VK_KHR_acceleration_structure. */
export function vkCopyAccelerationStructureToMemoryKHR(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyAccelerationStructureToMemoryInfoKHR | S.VkCopyAccelerationStructureToMemoryInfoKHRInit): N.VkResult {
  return (device?.$calls?.[417] ?? link(device, 417)).run(device, deferredOperation, pInfo);
}
/** [vkCopyMemoryToAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToAccelerationStructureKHR.html), from VK_KHR_acceleration_structure. */
export function vkCopyMemoryToAccelerationStructureKHR(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMemoryToAccelerationStructureInfoKHR | S.VkCopyMemoryToAccelerationStructureInfoKHRInit): N.VkResult {
  return (device?.$calls?.[418] ?? link(device, 418)).run(device, deferredOperation, pInfo);
}
/** [vkWriteAccelerationStructuresPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteAccelerationStructuresPropertiesKHR.html), from VK_KHR_acceleration_structure. */
export function vkWriteAccelerationStructuresPropertiesKHR(device: R.VkDevice, pAccelerationStructures: readonly (R.HandleValue<N.VkAccelerationStructureKHR>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, pData: R.Memory, stride: bigint | number): N.VkResult {
  return (device?.$calls?.[419] ?? link(device, 419)).run(device, pAccelerationStructures, queryType, pData, stride);
}
/** [vkCmdCopyAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureKHR.html), from VK_KHR_acceleration_structure. */
export function vkCmdCopyAccelerationStructureKHR(commandBuffer: R.VkCommandBuffer, pInfo: S.VkCopyAccelerationStructureInfoKHR | S.VkCopyAccelerationStructureInfoKHRInit): void {
  (commandBuffer?.$calls?.[420] ?? link(commandBuffer, 420)).run(commandBuffer, pInfo);
}
/** [vkCmdCopyAccelerationStructureToMemoryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureToMemoryKHR.html), from VK_KHR_acceleration_structure. */
export function vkCmdCopyAccelerationStructureToMemoryKHR(commandBuffer: R.VkCommandBuffer, pInfo: S.VkCopyAccelerationStructureToMemoryInfoKHR | S.VkCopyAccelerationStructureToMemoryInfoKHRInit): void {
  (commandBuffer?.$calls?.[421] ?? link(commandBuffer, 421)).run(commandBuffer, pInfo);
}
/** [vkCmdCopyMemoryToAccelerationStructureKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToAccelerationStructureKHR.html), from VK_KHR_acceleration_structure. */
export function vkCmdCopyMemoryToAccelerationStructureKHR(commandBuffer: R.VkCommandBuffer, pInfo: S.VkCopyMemoryToAccelerationStructureInfoKHR | S.VkCopyMemoryToAccelerationStructureInfoKHRInit): void {
  (commandBuffer?.$calls?.[422] ?? link(commandBuffer, 422)).run(commandBuffer, pInfo);
}
/** [vkGetAccelerationStructureDeviceAddressKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureDeviceAddressKHR.html), from VK_KHR_acceleration_structure. */
export function vkGetAccelerationStructureDeviceAddressKHR(device: R.VkDevice, pInfo: S.VkAccelerationStructureDeviceAddressInfoKHR | S.VkAccelerationStructureDeviceAddressInfoKHRInit): bigint {
  return (device?.$calls?.[423] ?? link(device, 423)).run(device, pInfo);
}
/** [vkCmdWriteAccelerationStructuresPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteAccelerationStructuresPropertiesKHR.html), from VK_KHR_acceleration_structure. */
export function vkCmdWriteAccelerationStructuresPropertiesKHR(commandBuffer: R.VkCommandBuffer, pAccelerationStructures: readonly (R.HandleValue<N.VkAccelerationStructureKHR>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, queryPool: N.VkQueryPool | number, firstQuery: number): void {
  (commandBuffer?.$calls?.[424] ?? link(commandBuffer, 424)).run(commandBuffer, pAccelerationStructures, queryType, queryPool, firstQuery);
}
/** [vkGetDeviceAccelerationStructureCompatibilityKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceAccelerationStructureCompatibilityKHR.html), from VK_KHR_acceleration_structure. */
export function vkGetDeviceAccelerationStructureCompatibilityKHR(device: R.VkDevice, pVersionInfo: S.VkAccelerationStructureVersionInfoKHR | S.VkAccelerationStructureVersionInfoKHRInit, pCompatibility: R.MemoryOf<"i32">): void {
  (device?.$calls?.[425] ?? link(device, 425)).run(device, pVersionInfo, pCompatibility);
}
/** [vkGetAccelerationStructureBuildSizesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureBuildSizesKHR.html), from VK_KHR_acceleration_structure. */
export function vkGetAccelerationStructureBuildSizesKHR(device: R.VkDevice, buildType: N.VkAccelerationStructureBuildTypeKHR, pBuildInfo: S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, pMaxPrimitiveCounts: readonly (number)[] | R.MemoryOf<"u32"> | null, pSizeInfo: S.VkAccelerationStructureBuildSizesInfoKHR): void {
  (device?.$calls?.[426] ?? link(device, 426)).run(device, buildType, pBuildInfo, pMaxPrimitiveCounts, pSizeInfo);
}
/** [vkCmdTraceRaysKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkCmdTraceRaysKHR(commandBuffer: R.VkCommandBuffer, pRaygenShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pMissShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pHitShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pCallableShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, width: number, height: number, depth: number): void {
  (commandBuffer?.$calls?.[427] ?? link(commandBuffer, 427)).run(commandBuffer, pRaygenShaderBindingTable, pMissShaderBindingTable, pHitShaderBindingTable, pCallableShaderBindingTable, width, height, depth);
}
/** [vkCreateRayTracingPipelinesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkCreateRayTracingPipelinesKHR(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkRayTracingPipelineCreateInfoKHR | S.VkRayTracingPipelineCreateInfoKHRInit)[] | R.StructBuffer<S.VkRayTracingPipelineCreateInfoKHR> | S.VkRayTracingPipelineCreateInfoKHR | S.VkRayTracingPipelineCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelines: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[428] ?? link(device, 428)).run(device, deferredOperation, pipelineCache, pCreateInfos, pAllocator, pPipelines);
}
/** [vkGetRayTracingShaderGroupHandlesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupHandlesKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkGetRayTracingShaderGroupHandlesKHR(device: R.VkDevice, pipeline: N.VkPipeline | number, firstGroup: number, groupCount: number, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[429] ?? link(device, 429)).run(device, pipeline, firstGroup, groupCount, pData);
}
/** [vkGetRayTracingCaptureReplayShaderGroupHandlesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingCaptureReplayShaderGroupHandlesKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkGetRayTracingCaptureReplayShaderGroupHandlesKHR(device: R.VkDevice, pipeline: N.VkPipeline | number, firstGroup: number, groupCount: number, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[430] ?? link(device, 430)).run(device, pipeline, firstGroup, groupCount, pData);
}
/** [vkCmdTraceRaysIndirectKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysIndirectKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkCmdTraceRaysIndirectKHR(commandBuffer: R.VkCommandBuffer, pRaygenShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pMissShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pHitShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pCallableShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, indirectDeviceAddress: bigint | number): void {
  (commandBuffer?.$calls?.[431] ?? link(commandBuffer, 431)).run(commandBuffer, pRaygenShaderBindingTable, pMissShaderBindingTable, pHitShaderBindingTable, pCallableShaderBindingTable, indirectDeviceAddress);
}
/** [vkGetRayTracingShaderGroupStackSizeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupStackSizeKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkGetRayTracingShaderGroupStackSizeKHR(device: R.VkDevice, pipeline: N.VkPipeline | number, group: number, groupShader: N.VkShaderGroupShaderKHR): bigint {
  return (device?.$calls?.[432] ?? link(device, 432)).run(device, pipeline, group, groupShader);
}
/** [vkCmdSetRayTracingPipelineStackSizeKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRayTracingPipelineStackSizeKHR.html), from VK_KHR_ray_tracing_pipeline. */
export function vkCmdSetRayTracingPipelineStackSizeKHR(commandBuffer: R.VkCommandBuffer, pipelineStackSize: number): void {
  (commandBuffer?.$calls?.[433] ?? link(commandBuffer, 433)).run(commandBuffer, pipelineStackSize);
}
/** [vkCreateSamplerYcbcrConversionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSamplerYcbcrConversionKHR.html), from VK_KHR_sampler_ycbcr_conversion. The same as `vkCreateSamplerYcbcrConversion`. */
export function vkCreateSamplerYcbcrConversionKHR(device: R.VkDevice, pCreateInfo: S.VkSamplerYcbcrConversionCreateInfo | S.VkSamplerYcbcrConversionCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pYcbcrConversion: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[434] ?? link(device, 434)).run(device, pCreateInfo, pAllocator, pYcbcrConversion);
}
/** [vkDestroySamplerYcbcrConversionKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySamplerYcbcrConversionKHR.html), from VK_KHR_sampler_ycbcr_conversion. The same as `vkDestroySamplerYcbcrConversion`. */
export function vkDestroySamplerYcbcrConversionKHR(device: R.VkDevice, ycbcrConversion: R.HandleValue<N.VkSamplerYcbcrConversion>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[435] ?? link(device, 435)).run(device, ycbcrConversion, pAllocator);
}
/** [vkBindBufferMemory2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory2KHR.html), from VK_KHR_bind_memory2. The same as `vkBindBufferMemory2`. */
export function vkBindBufferMemory2KHR(device: R.VkDevice, pBindInfos: readonly (S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit)[] | R.StructBuffer<S.VkBindBufferMemoryInfo> | S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit): N.VkResult {
  return (device?.$calls?.[436] ?? link(device, 436)).run(device, pBindInfos);
}
/** [vkBindImageMemory2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory2KHR.html), from VK_KHR_bind_memory2. The same as `vkBindImageMemory2`. */
export function vkBindImageMemory2KHR(device: R.VkDevice, pBindInfos: readonly (S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit)[] | R.StructBuffer<S.VkBindImageMemoryInfo> | S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit): N.VkResult {
  return (device?.$calls?.[437] ?? link(device, 437)).run(device, pBindInfos);
}
/** [vkGetImageDrmFormatModifierPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageDrmFormatModifierPropertiesEXT.html), from VK_EXT_image_drm_format_modifier. */
export function vkGetImageDrmFormatModifierPropertiesEXT(device: R.VkDevice, image: N.VkImage | number, pProperties: S.VkImageDrmFormatModifierPropertiesEXT): N.VkResult {
  return (device?.$calls?.[438] ?? link(device, 438)).run(device, image, pProperties);
}
/** [vkCreateValidationCacheEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateValidationCacheEXT.html), from VK_EXT_validation_cache. */
export function vkCreateValidationCacheEXT(device: R.VkDevice, pCreateInfo: S.VkValidationCacheCreateInfoEXT | S.VkValidationCacheCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pValidationCache: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[439] ?? link(device, 439)).run(device, pCreateInfo, pAllocator, pValidationCache);
}
/** [vkDestroyValidationCacheEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyValidationCacheEXT.html), from VK_EXT_validation_cache. */
export function vkDestroyValidationCacheEXT(device: R.VkDevice, validationCache: R.HandleValue<N.VkValidationCacheEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[440] ?? link(device, 440)).run(device, validationCache, pAllocator);
}
/** [vkMergeValidationCachesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkMergeValidationCachesEXT.html), from VK_EXT_validation_cache. */
export function vkMergeValidationCachesEXT(device: R.VkDevice, dstCache: N.VkValidationCacheEXT | number, pSrcCaches: readonly (R.HandleValue<N.VkValidationCacheEXT>)[] | R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[441] ?? link(device, 441)).run(device, dstCache, pSrcCaches);
}
/** [vkGetValidationCacheDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetValidationCacheDataEXT.html), from VK_EXT_validation_cache. */
export function vkGetValidationCacheDataEXT(device: R.VkDevice, validationCache: N.VkValidationCacheEXT | number, pDataSize: R.MemoryOf<"usize">, pData: R.Memory | null): N.VkResult {
  return (device?.$calls?.[442] ?? link(device, 442)).run(device, validationCache, pDataSize, pData);
}
/** [vkCmdBindShadingRateImageNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindShadingRateImageNV.html), from VK_NV_shading_rate_image. */
export function vkCmdBindShadingRateImageNV(commandBuffer: R.VkCommandBuffer, imageView: R.HandleValue<N.VkImageView>, imageLayout: N.VkImageLayout): void {
  (commandBuffer?.$calls?.[443] ?? link(commandBuffer, 443)).run(commandBuffer, imageView, imageLayout);
}
/** [vkCmdSetViewportShadingRatePaletteNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportShadingRatePaletteNV.html), from VK_NV_shading_rate_image. */
export function vkCmdSetViewportShadingRatePaletteNV(commandBuffer: R.VkCommandBuffer, firstViewport: number, pShadingRatePalettes: readonly (S.VkShadingRatePaletteNV | S.VkShadingRatePaletteNVInit)[] | R.StructBuffer<S.VkShadingRatePaletteNV> | S.VkShadingRatePaletteNV | S.VkShadingRatePaletteNVInit): void {
  (commandBuffer?.$calls?.[444] ?? link(commandBuffer, 444)).run(commandBuffer, firstViewport, pShadingRatePalettes);
}
/** [vkCmdSetCoarseSampleOrderNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoarseSampleOrderNV.html), from VK_NV_shading_rate_image. */
export function vkCmdSetCoarseSampleOrderNV(commandBuffer: R.VkCommandBuffer, sampleOrderType: N.VkCoarseSampleOrderTypeNV, pCustomSampleOrders: readonly (S.VkCoarseSampleOrderCustomNV | S.VkCoarseSampleOrderCustomNVInit)[] | R.StructBuffer<S.VkCoarseSampleOrderCustomNV> | S.VkCoarseSampleOrderCustomNV | S.VkCoarseSampleOrderCustomNVInit | null): void {
  (commandBuffer?.$calls?.[445] ?? link(commandBuffer, 445)).run(commandBuffer, sampleOrderType, pCustomSampleOrders);
}
/** [vkCreateAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAccelerationStructureNV.html), from VK_NV_ray_tracing. */
export function vkCreateAccelerationStructureNV(device: R.VkDevice, pCreateInfo: S.VkAccelerationStructureCreateInfoNV | S.VkAccelerationStructureCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pAccelerationStructure: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[446] ?? link(device, 446)).run(device, pCreateInfo, pAllocator, pAccelerationStructure);
}
/** [vkDestroyAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyAccelerationStructureNV.html), from VK_NV_ray_tracing. */
export function vkDestroyAccelerationStructureNV(device: R.VkDevice, accelerationStructure: R.HandleValue<N.VkAccelerationStructureNV>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[447] ?? link(device, 447)).run(device, accelerationStructure, pAllocator);
}
/** [vkGetAccelerationStructureMemoryRequirementsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureMemoryRequirementsNV.html), from VK_NV_ray_tracing. */
export function vkGetAccelerationStructureMemoryRequirementsNV(device: R.VkDevice, pInfo: S.VkAccelerationStructureMemoryRequirementsInfoNV | S.VkAccelerationStructureMemoryRequirementsInfoNVInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[448] ?? link(device, 448)).run(device, pInfo, pMemoryRequirements);
}
/** [vkBindAccelerationStructureMemoryNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindAccelerationStructureMemoryNV.html), from VK_NV_ray_tracing. */
export function vkBindAccelerationStructureMemoryNV(device: R.VkDevice, pBindInfos: readonly (S.VkBindAccelerationStructureMemoryInfoNV | S.VkBindAccelerationStructureMemoryInfoNVInit)[] | R.StructBuffer<S.VkBindAccelerationStructureMemoryInfoNV> | S.VkBindAccelerationStructureMemoryInfoNV | S.VkBindAccelerationStructureMemoryInfoNVInit): N.VkResult {
  return (device?.$calls?.[449] ?? link(device, 449)).run(device, pBindInfos);
}
/** [vkCmdBuildAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructureNV.html), from VK_NV_ray_tracing. */
export function vkCmdBuildAccelerationStructureNV(commandBuffer: R.VkCommandBuffer, pInfo: S.VkAccelerationStructureInfoNV | S.VkAccelerationStructureInfoNVInit, instanceData: R.HandleValue<N.VkBuffer>, instanceOffset: bigint | number, update: R.Bool32, dst: N.VkAccelerationStructureNV | number, src: R.HandleValue<N.VkAccelerationStructureNV>, scratch: N.VkBuffer | number, scratchOffset: bigint | number): void {
  (commandBuffer?.$calls?.[450] ?? link(commandBuffer, 450)).run(commandBuffer, pInfo, instanceData, instanceOffset, update, dst, src, scratch, scratchOffset);
}
/** [vkCmdCopyAccelerationStructureNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureNV.html), from VK_NV_ray_tracing. */
export function vkCmdCopyAccelerationStructureNV(commandBuffer: R.VkCommandBuffer, dst: N.VkAccelerationStructureNV | number, src: N.VkAccelerationStructureNV | number, mode: N.VkCopyAccelerationStructureModeKHR): void {
  (commandBuffer?.$calls?.[451] ?? link(commandBuffer, 451)).run(commandBuffer, dst, src, mode);
}
/** [vkCmdTraceRaysNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysNV.html), from VK_NV_ray_tracing. */
export function vkCmdTraceRaysNV(commandBuffer: R.VkCommandBuffer, raygenShaderBindingTableBuffer: N.VkBuffer | number, raygenShaderBindingOffset: bigint | number, missShaderBindingTableBuffer: R.HandleValue<N.VkBuffer>, missShaderBindingOffset: bigint | number, missShaderBindingStride: bigint | number, hitShaderBindingTableBuffer: R.HandleValue<N.VkBuffer>, hitShaderBindingOffset: bigint | number, hitShaderBindingStride: bigint | number, callableShaderBindingTableBuffer: R.HandleValue<N.VkBuffer>, callableShaderBindingOffset: bigint | number, callableShaderBindingStride: bigint | number, width: number, height: number, depth: number): void {
  (commandBuffer?.$calls?.[452] ?? link(commandBuffer, 452)).run(commandBuffer, raygenShaderBindingTableBuffer, raygenShaderBindingOffset, missShaderBindingTableBuffer, missShaderBindingOffset, missShaderBindingStride, hitShaderBindingTableBuffer, hitShaderBindingOffset, hitShaderBindingStride, callableShaderBindingTableBuffer, callableShaderBindingOffset, callableShaderBindingStride, width, height, depth);
}
/** [vkCreateRayTracingPipelinesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesNV.html), from VK_NV_ray_tracing. */
export function vkCreateRayTracingPipelinesNV(device: R.VkDevice, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkRayTracingPipelineCreateInfoNV | S.VkRayTracingPipelineCreateInfoNVInit)[] | R.StructBuffer<S.VkRayTracingPipelineCreateInfoNV> | S.VkRayTracingPipelineCreateInfoNV | S.VkRayTracingPipelineCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelines: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[453] ?? link(device, 453)).run(device, pipelineCache, pCreateInfos, pAllocator, pPipelines);
}
/** [vkGetRayTracingShaderGroupHandlesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupHandlesNV.html), from VK_NV_ray_tracing. The same as `vkGetRayTracingShaderGroupHandlesKHR`. */
export function vkGetRayTracingShaderGroupHandlesNV(device: R.VkDevice, pipeline: N.VkPipeline | number, firstGroup: number, groupCount: number, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[454] ?? link(device, 454)).run(device, pipeline, firstGroup, groupCount, pData);
}
/** [vkGetAccelerationStructureHandleNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureHandleNV.html), from VK_NV_ray_tracing. */
export function vkGetAccelerationStructureHandleNV(device: R.VkDevice, accelerationStructure: N.VkAccelerationStructureNV | number, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[455] ?? link(device, 455)).run(device, accelerationStructure, pData);
}
/** [vkCmdWriteAccelerationStructuresPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteAccelerationStructuresPropertiesNV.html), from VK_NV_ray_tracing. */
export function vkCmdWriteAccelerationStructuresPropertiesNV(commandBuffer: R.VkCommandBuffer, pAccelerationStructures: readonly (R.HandleValue<N.VkAccelerationStructureNV>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, queryPool: N.VkQueryPool | number, firstQuery: number): void {
  (commandBuffer?.$calls?.[456] ?? link(commandBuffer, 456)).run(commandBuffer, pAccelerationStructures, queryType, queryPool, firstQuery);
}
/** [vkCompileDeferredNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCompileDeferredNV.html), from VK_NV_ray_tracing. */
export function vkCompileDeferredNV(device: R.VkDevice, pipeline: N.VkPipeline | number, shader: number): N.VkResult {
  return (device?.$calls?.[457] ?? link(device, 457)).run(device, pipeline, shader);
}
/** [vkGetDescriptorSetLayoutSupportKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSupportKHR.html), from VK_KHR_maintenance3. The same as `vkGetDescriptorSetLayoutSupport`. */
export function vkGetDescriptorSetLayoutSupportKHR(device: R.VkDevice, pCreateInfo: S.VkDescriptorSetLayoutCreateInfo | S.VkDescriptorSetLayoutCreateInfoInit, pSupport: S.VkDescriptorSetLayoutSupport): void {
  (device?.$calls?.[458] ?? link(device, 458)).run(device, pCreateInfo, pSupport);
}
/** [vkCmdDrawIndirectCountKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCountKHR.html), from VK_KHR_draw_indirect_count. The same as `vkCmdDrawIndirectCount`. */
export function vkCmdDrawIndirectCountKHR(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[459] ?? link(commandBuffer, 459)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkCmdDrawIndexedIndirectCountKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCountKHR.html), from VK_KHR_draw_indirect_count. The same as `vkCmdDrawIndexedIndirectCount`. */
export function vkCmdDrawIndexedIndirectCountKHR(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[460] ?? link(commandBuffer, 460)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkGetMemoryHostPointerPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryHostPointerPropertiesEXT.html), from VK_EXT_external_memory_host. */
export function vkGetMemoryHostPointerPropertiesEXT(device: R.VkDevice, handleType: N.VkExternalMemoryHandleTypeFlagBits, pHostPointer: R.PointerValue, pMemoryHostPointerProperties: S.VkMemoryHostPointerPropertiesEXT): N.VkResult {
  return (device?.$calls?.[461] ?? link(device, 461)).run(device, handleType, pHostPointer, pMemoryHostPointerProperties);
}
/** [vkCmdWriteBufferMarkerAMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteBufferMarkerAMD.html), from VK_AMD_buffer_marker. */
export function vkCmdWriteBufferMarkerAMD(commandBuffer: R.VkCommandBuffer, pipelineStage: N.VkPipelineStageFlagBits, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, marker: number): void {
  (commandBuffer?.$calls?.[462] ?? link(commandBuffer, 462)).run(commandBuffer, pipelineStage, dstBuffer, dstOffset, marker);
}
/** [vkCmdWriteBufferMarker2AMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteBufferMarker2AMD.html), from VK_AMD_buffer_marker. */
export function vkCmdWriteBufferMarker2AMD(commandBuffer: R.VkCommandBuffer, stage: N.VkPipelineStageFlags2 | R.Enum<"VkPipelineStage">, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, marker: number): void {
  (commandBuffer?.$calls?.[463] ?? link(commandBuffer, 463)).run(commandBuffer, stage, dstBuffer, dstOffset, marker);
}
/** [vkGetPhysicalDeviceCalibrateableTimeDomainsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCalibrateableTimeDomainsEXT.html), from VK_EXT_calibrated_timestamps. The same as `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`. */
export function vkGetPhysicalDeviceCalibrateableTimeDomainsEXT(physicalDevice: R.VkPhysicalDevice, pTimeDomainCount: R.MemoryOf<"u32">, pTimeDomains: R.MemoryOf<"i32"> | null): N.VkResult {
  return (physicalDevice?.$calls?.[464] ?? link(physicalDevice, 464)).run(physicalDevice, pTimeDomainCount, pTimeDomains);
}
/** [vkGetCalibratedTimestampsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCalibratedTimestampsEXT.html), from VK_EXT_calibrated_timestamps. The same as `vkGetCalibratedTimestampsKHR`. */
export function vkGetCalibratedTimestampsEXT(device: R.VkDevice, pTimestampInfos: readonly (S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit)[] | R.StructBuffer<S.VkCalibratedTimestampInfoKHR> | S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit, pTimestamps: R.MemoryOf<"u64">, pMaxDeviation: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[465] ?? link(device, 465)).run(device, pTimestampInfos, pTimestamps, pMaxDeviation);
}
/** [vkCmdDrawMeshTasksNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksNV.html), from VK_NV_mesh_shader. */
export function vkCmdDrawMeshTasksNV(commandBuffer: R.VkCommandBuffer, taskCount: number, firstTask: number): void {
  (commandBuffer?.$calls?.[466] ?? link(commandBuffer, 466)).run(commandBuffer, taskCount, firstTask);
}
/** [vkCmdDrawMeshTasksIndirectNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectNV.html), from VK_NV_mesh_shader. */
export function vkCmdDrawMeshTasksIndirectNV(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[467] ?? link(commandBuffer, 467)).run(commandBuffer, buffer, offset, drawCount, stride);
}
/** [vkCmdDrawMeshTasksIndirectCountNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectCountNV.html), from VK_NV_mesh_shader. */
export function vkCmdDrawMeshTasksIndirectCountNV(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[468] ?? link(commandBuffer, 468)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkCmdSetExclusiveScissorEnableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExclusiveScissorEnableNV.html), from VK_NV_scissor_exclusive. */
export function vkCmdSetExclusiveScissorEnableNV(commandBuffer: R.VkCommandBuffer, firstExclusiveScissor: number, pExclusiveScissorEnables: readonly (R.Bool32)[] | R.MemoryOf<"u32">): void {
  (commandBuffer?.$calls?.[469] ?? link(commandBuffer, 469)).run(commandBuffer, firstExclusiveScissor, pExclusiveScissorEnables);
}
/** [vkCmdSetExclusiveScissorNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExclusiveScissorNV.html), from VK_NV_scissor_exclusive. */
export function vkCmdSetExclusiveScissorNV(commandBuffer: R.VkCommandBuffer, firstExclusiveScissor: number, pExclusiveScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void {
  (commandBuffer?.$calls?.[470] ?? link(commandBuffer, 470)).run(commandBuffer, firstExclusiveScissor, pExclusiveScissors);
}
/** [vkCmdSetCheckpointNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCheckpointNV.html), from VK_NV_device_diagnostic_checkpoints. */
export function vkCmdSetCheckpointNV(commandBuffer: R.VkCommandBuffer, pCheckpointMarker: R.PointerValue): void {
  (commandBuffer?.$calls?.[471] ?? link(commandBuffer, 471)).run(commandBuffer, pCheckpointMarker);
}
/** [vkGetQueueCheckpointDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueueCheckpointDataNV.html), from VK_NV_device_diagnostic_checkpoints. */
export function vkGetQueueCheckpointDataNV(queue: R.VkQueue, pCheckpointDataCount: R.MemoryOf<"u32">, pCheckpointData: R.StructBuffer<S.VkCheckpointDataNV> | S.VkCheckpointDataNV | null): void {
  (queue?.$calls?.[472] ?? link(queue, 472)).run(queue, pCheckpointDataCount, pCheckpointData);
}
/** [vkGetQueueCheckpointData2NV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueueCheckpointData2NV.html), from VK_NV_device_diagnostic_checkpoints. */
export function vkGetQueueCheckpointData2NV(queue: R.VkQueue, pCheckpointDataCount: R.MemoryOf<"u32">, pCheckpointData: R.StructBuffer<S.VkCheckpointData2NV> | S.VkCheckpointData2NV | null): void {
  (queue?.$calls?.[473] ?? link(queue, 473)).run(queue, pCheckpointDataCount, pCheckpointData);
}
/** [vkGetSemaphoreCounterValueKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreCounterValueKHR.html), from VK_KHR_timeline_semaphore. The same as `vkGetSemaphoreCounterValue`. */
export function vkGetSemaphoreCounterValueKHR(device: R.VkDevice, semaphore: N.VkSemaphore | number, pValue: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[474] ?? link(device, 474)).run(device, semaphore, pValue);
}
/** [vkWaitSemaphoresKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphoresKHR.html), from VK_KHR_timeline_semaphore. The same as `vkWaitSemaphores`. */
export function vkWaitSemaphoresKHR(device: R.VkDevice, pWaitInfo: S.VkSemaphoreWaitInfo | S.VkSemaphoreWaitInfoInit, timeout: bigint | number): N.VkResult {
  return (device?.$calls?.[475] ?? link(device, 475)).run(device, pWaitInfo, timeout);
}
/** [vkSignalSemaphoreKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkSignalSemaphoreKHR.html), from VK_KHR_timeline_semaphore. The same as `vkSignalSemaphore`. */
export function vkSignalSemaphoreKHR(device: R.VkDevice, pSignalInfo: S.VkSemaphoreSignalInfo | S.VkSemaphoreSignalInfoInit): N.VkResult {
  return (device?.$calls?.[476] ?? link(device, 476)).run(device, pSignalInfo);
}
/** [vkSetSwapchainPresentTimingQueueSizeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetSwapchainPresentTimingQueueSizeEXT.html), from VK_EXT_present_timing. */
export function vkSetSwapchainPresentTimingQueueSizeEXT(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, size: number): N.VkResult {
  return (device?.$calls?.[477] ?? link(device, 477)).run(device, swapchain, size);
}
/** [vkGetSwapchainTimingPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainTimingPropertiesEXT.html), from VK_EXT_present_timing. */
export function vkGetSwapchainTimingPropertiesEXT(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pSwapchainTimingProperties: S.VkSwapchainTimingPropertiesEXT, pSwapchainTimingPropertiesCounter: R.MemoryOf<"u64"> | null): N.VkResult {
  return (device?.$calls?.[478] ?? link(device, 478)).run(device, swapchain, pSwapchainTimingProperties, pSwapchainTimingPropertiesCounter);
}
/** [vkGetSwapchainTimeDomainPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainTimeDomainPropertiesEXT.html), from VK_EXT_present_timing. */
export function vkGetSwapchainTimeDomainPropertiesEXT(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pSwapchainTimeDomainProperties: S.VkSwapchainTimeDomainPropertiesEXT, pTimeDomainsCounter: R.MemoryOf<"u64"> | null): N.VkResult {
  return (device?.$calls?.[479] ?? link(device, 479)).run(device, swapchain, pSwapchainTimeDomainProperties, pTimeDomainsCounter);
}
/** [vkGetPastPresentationTimingEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPastPresentationTimingEXT.html), from VK_EXT_present_timing. */
export function vkGetPastPresentationTimingEXT(device: R.VkDevice, pPastPresentationTimingInfo: S.VkPastPresentationTimingInfoEXT | S.VkPastPresentationTimingInfoEXTInit, pPastPresentationTimingProperties: S.VkPastPresentationTimingPropertiesEXT): N.VkResult {
  return (device?.$calls?.[480] ?? link(device, 480)).run(device, pPastPresentationTimingInfo, pPastPresentationTimingProperties);
}
/** [vkInitializePerformanceApiINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkInitializePerformanceApiINTEL.html), from VK_INTEL_performance_query. */
export function vkInitializePerformanceApiINTEL(device: R.VkDevice, pInitializeInfo: S.VkInitializePerformanceApiInfoINTEL | S.VkInitializePerformanceApiInfoINTELInit): N.VkResult {
  return (device?.$calls?.[481] ?? link(device, 481)).run(device, pInitializeInfo);
}
/** [vkUninitializePerformanceApiINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkUninitializePerformanceApiINTEL.html), from VK_INTEL_performance_query. */
export function vkUninitializePerformanceApiINTEL(device: R.VkDevice): void {
  (device?.$calls?.[482] ?? link(device, 482)).run(device);
}
/** [vkCmdSetPerformanceMarkerINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceMarkerINTEL.html), from VK_INTEL_performance_query. */
export function vkCmdSetPerformanceMarkerINTEL(commandBuffer: R.VkCommandBuffer, pMarkerInfo: S.VkPerformanceMarkerInfoINTEL | S.VkPerformanceMarkerInfoINTELInit): N.VkResult {
  return (commandBuffer?.$calls?.[483] ?? link(commandBuffer, 483)).run(commandBuffer, pMarkerInfo);
}
/** [vkCmdSetPerformanceStreamMarkerINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceStreamMarkerINTEL.html), from VK_INTEL_performance_query. */
export function vkCmdSetPerformanceStreamMarkerINTEL(commandBuffer: R.VkCommandBuffer, pMarkerInfo: S.VkPerformanceStreamMarkerInfoINTEL | S.VkPerformanceStreamMarkerInfoINTELInit): N.VkResult {
  return (commandBuffer?.$calls?.[484] ?? link(commandBuffer, 484)).run(commandBuffer, pMarkerInfo);
}
/** [vkCmdSetPerformanceOverrideINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceOverrideINTEL.html), from VK_INTEL_performance_query. */
export function vkCmdSetPerformanceOverrideINTEL(commandBuffer: R.VkCommandBuffer, pOverrideInfo: S.VkPerformanceOverrideInfoINTEL | S.VkPerformanceOverrideInfoINTELInit): N.VkResult {
  return (commandBuffer?.$calls?.[485] ?? link(commandBuffer, 485)).run(commandBuffer, pOverrideInfo);
}
/** [vkAcquirePerformanceConfigurationINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquirePerformanceConfigurationINTEL.html), from VK_INTEL_performance_query. */
export function vkAcquirePerformanceConfigurationINTEL(device: R.VkDevice, pAcquireInfo: S.VkPerformanceConfigurationAcquireInfoINTEL | S.VkPerformanceConfigurationAcquireInfoINTELInit, pConfiguration: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[486] ?? link(device, 486)).run(device, pAcquireInfo, pConfiguration);
}
/** [vkReleasePerformanceConfigurationINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleasePerformanceConfigurationINTEL.html), from VK_INTEL_performance_query. */
export function vkReleasePerformanceConfigurationINTEL(device: R.VkDevice, configuration: R.HandleValue<N.VkPerformanceConfigurationINTEL>): N.VkResult {
  return (device?.$calls?.[487] ?? link(device, 487)).run(device, configuration);
}
/** [vkQueueSetPerformanceConfigurationINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSetPerformanceConfigurationINTEL.html), from VK_INTEL_performance_query. */
export function vkQueueSetPerformanceConfigurationINTEL(queue: R.VkQueue, configuration: N.VkPerformanceConfigurationINTEL | number): N.VkResult {
  return (queue?.$calls?.[488] ?? link(queue, 488)).run(queue, configuration);
}
/** [vkGetPerformanceParameterINTEL](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPerformanceParameterINTEL.html), from VK_INTEL_performance_query. */
export function vkGetPerformanceParameterINTEL(device: R.VkDevice, parameter: N.VkPerformanceParameterTypeINTEL, pValue: S.VkPerformanceValueINTEL): N.VkResult {
  return (device?.$calls?.[489] ?? link(device, 489)).run(device, parameter, pValue);
}
/** [vkSetLocalDimmingAMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLocalDimmingAMD.html), from VK_AMD_display_native_hdr. */
export function vkSetLocalDimmingAMD(device: R.VkDevice, swapChain: N.VkSwapchainKHR | number, localDimmingEnable: R.Bool32): void {
  (device?.$calls?.[490] ?? link(device, 490)).run(device, swapChain, localDimmingEnable);
}
/** [vkCreateImagePipeSurfaceFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImagePipeSurfaceFUCHSIA.html), from VK_FUCHSIA_imagepipe_surface. */
export function vkCreateImagePipeSurfaceFUCHSIA(instance: R.VkInstance, pCreateInfo: S.VkImagePipeSurfaceCreateInfoFUCHSIA | S.VkImagePipeSurfaceCreateInfoFUCHSIAInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[491] ?? link(instance, 491)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkCreateMetalSurfaceEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateMetalSurfaceEXT.html), from VK_EXT_metal_surface. */
export function vkCreateMetalSurfaceEXT(instance: R.VkInstance, pCreateInfo: S.VkMetalSurfaceCreateInfoEXT | S.VkMetalSurfaceCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[492] ?? link(instance, 492)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceFragmentShadingRatesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFragmentShadingRatesKHR.html), from VK_KHR_fragment_shading_rate. */
export function vkGetPhysicalDeviceFragmentShadingRatesKHR(physicalDevice: R.VkPhysicalDevice, pFragmentShadingRateCount: R.MemoryOf<"u32">, pFragmentShadingRates: R.StructBuffer<S.VkPhysicalDeviceFragmentShadingRateKHR> | S.VkPhysicalDeviceFragmentShadingRateKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[493] ?? link(physicalDevice, 493)).run(physicalDevice, pFragmentShadingRateCount, pFragmentShadingRates);
}
/** [vkCmdSetFragmentShadingRateKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFragmentShadingRateKHR.html), from VK_KHR_fragment_shading_rate. */
export function vkCmdSetFragmentShadingRateKHR(commandBuffer: R.VkCommandBuffer, pFragmentSize: S.VkExtent2D | S.VkExtent2DInit, combinerOps: readonly (N.VkFragmentShadingRateCombinerOpKHR)[] | R.MemoryOf<"i32">): void {
  (commandBuffer?.$calls?.[494] ?? link(commandBuffer, 494)).run(commandBuffer, pFragmentSize, combinerOps);
}
/** [vkCmdSetRenderingAttachmentLocationsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingAttachmentLocationsKHR.html), from VK_KHR_dynamic_rendering_local_read. The same as `vkCmdSetRenderingAttachmentLocations`. */
export function vkCmdSetRenderingAttachmentLocationsKHR(commandBuffer: R.VkCommandBuffer, pLocationInfo: S.VkRenderingAttachmentLocationInfo | S.VkRenderingAttachmentLocationInfoInit): void {
  (commandBuffer?.$calls?.[495] ?? link(commandBuffer, 495)).run(commandBuffer, pLocationInfo);
}
/** [vkCmdSetRenderingInputAttachmentIndicesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingInputAttachmentIndicesKHR.html), from VK_KHR_dynamic_rendering_local_read. The same as `vkCmdSetRenderingInputAttachmentIndices`. */
export function vkCmdSetRenderingInputAttachmentIndicesKHR(commandBuffer: R.VkCommandBuffer, pInputAttachmentIndexInfo: S.VkRenderingInputAttachmentIndexInfo | S.VkRenderingInputAttachmentIndexInfoInit): void {
  (commandBuffer?.$calls?.[496] ?? link(commandBuffer, 496)).run(commandBuffer, pInputAttachmentIndexInfo);
}
/** [vkGetBufferDeviceAddressEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddressEXT.html), from VK_EXT_buffer_device_address. The same as `vkGetBufferDeviceAddress`. */
export function vkGetBufferDeviceAddressEXT(device: R.VkDevice, pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint {
  return (device?.$calls?.[497] ?? link(device, 497)).run(device, pInfo);
}
/** [vkGetPhysicalDeviceToolPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceToolPropertiesEXT.html), from VK_EXT_tooling_info. The same as `vkGetPhysicalDeviceToolProperties`. */
export function vkGetPhysicalDeviceToolPropertiesEXT(physicalDevice: R.VkPhysicalDevice, pToolCount: R.MemoryOf<"u32">, pToolProperties: R.StructBuffer<S.VkPhysicalDeviceToolProperties> | S.VkPhysicalDeviceToolProperties | null): N.VkResult {
  return (physicalDevice?.$calls?.[498] ?? link(physicalDevice, 498)).run(physicalDevice, pToolCount, pToolProperties);
}
/** [vkWaitForPresentKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForPresentKHR.html), from VK_KHR_present_wait. */
export function vkWaitForPresentKHR(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, presentId: bigint | number, timeout: bigint | number): N.VkResult {
  return (device?.$calls?.[499] ?? link(device, 499)).run(device, swapchain, presentId, timeout);
}
/** [vkGetPhysicalDeviceCooperativeMatrixPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixPropertiesNV.html), from VK_NV_cooperative_matrix. */
export function vkGetPhysicalDeviceCooperativeMatrixPropertiesNV(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkCooperativeMatrixPropertiesNV> | S.VkCooperativeMatrixPropertiesNV | null): N.VkResult {
  return (physicalDevice?.$calls?.[500] ?? link(physicalDevice, 500)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV.html), from VK_NV_coverage_reduction_mode. */
export function vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV(physicalDevice: R.VkPhysicalDevice, pCombinationCount: R.MemoryOf<"u32">, pCombinations: R.StructBuffer<S.VkFramebufferMixedSamplesCombinationNV> | S.VkFramebufferMixedSamplesCombinationNV | null): N.VkResult {
  return (physicalDevice?.$calls?.[501] ?? link(physicalDevice, 501)).run(physicalDevice, pCombinationCount, pCombinations);
}
/** [vkGetPhysicalDeviceSurfacePresentModes2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfacePresentModes2EXT.html), from VK_EXT_full_screen_exclusive. */
export function vkGetPhysicalDeviceSurfacePresentModes2EXT(physicalDevice: R.VkPhysicalDevice, pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit, pPresentModeCount: R.MemoryOf<"u32">, pPresentModes: R.MemoryOf<"i32"> | null): N.VkResult {
  return (physicalDevice?.$calls?.[502] ?? link(physicalDevice, 502)).run(physicalDevice, pSurfaceInfo, pPresentModeCount, pPresentModes);
}
/** [vkAcquireFullScreenExclusiveModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireFullScreenExclusiveModeEXT.html), from VK_EXT_full_screen_exclusive. */
export function vkAcquireFullScreenExclusiveModeEXT(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number): N.VkResult {
  return (device?.$calls?.[503] ?? link(device, 503)).run(device, swapchain);
}
/** [vkReleaseFullScreenExclusiveModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseFullScreenExclusiveModeEXT.html), from VK_EXT_full_screen_exclusive. */
export function vkReleaseFullScreenExclusiveModeEXT(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number): N.VkResult {
  return (device?.$calls?.[504] ?? link(device, 504)).run(device, swapchain);
}
/** [vkGetDeviceGroupSurfacePresentModes2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupSurfacePresentModes2EXT.html), from VK_EXT_full_screen_exclusive. */
export function vkGetDeviceGroupSurfacePresentModes2EXT(device: R.VkDevice, pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit, pModes: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[505] ?? link(device, 505)).run(device, pSurfaceInfo, pModes);
}
/** [vkCreateHeadlessSurfaceEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateHeadlessSurfaceEXT.html), from VK_EXT_headless_surface. */
export function vkCreateHeadlessSurfaceEXT(instance: R.VkInstance, pCreateInfo: S.VkHeadlessSurfaceCreateInfoEXT | S.VkHeadlessSurfaceCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[506] ?? link(instance, 506)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetBufferDeviceAddressKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddressKHR.html), from VK_KHR_buffer_device_address. The same as `vkGetBufferDeviceAddress`. */
export function vkGetBufferDeviceAddressKHR(device: R.VkDevice, pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint {
  return (device?.$calls?.[507] ?? link(device, 507)).run(device, pInfo);
}
/** [vkGetBufferOpaqueCaptureAddressKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureAddressKHR.html), from VK_KHR_buffer_device_address. The same as `vkGetBufferOpaqueCaptureAddress`. */
export function vkGetBufferOpaqueCaptureAddressKHR(device: R.VkDevice, pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint {
  return (device?.$calls?.[508] ?? link(device, 508)).run(device, pInfo);
}
/** [vkGetDeviceMemoryOpaqueCaptureAddressKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryOpaqueCaptureAddressKHR.html), from VK_KHR_buffer_device_address. The same as `vkGetDeviceMemoryOpaqueCaptureAddress`. */
export function vkGetDeviceMemoryOpaqueCaptureAddressKHR(device: R.VkDevice, pInfo: S.VkDeviceMemoryOpaqueCaptureAddressInfo | S.VkDeviceMemoryOpaqueCaptureAddressInfoInit): bigint {
  return (device?.$calls?.[509] ?? link(device, 509)).run(device, pInfo);
}
/** [vkCmdSetLineStippleEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStippleEXT.html), from VK_EXT_line_rasterization. The same as `vkCmdSetLineStipple`. */
export function vkCmdSetLineStippleEXT(commandBuffer: R.VkCommandBuffer, lineStippleFactor: number, lineStipplePattern: number): void {
  (commandBuffer?.$calls?.[510] ?? link(commandBuffer, 510)).run(commandBuffer, lineStippleFactor, lineStipplePattern);
}
/** [vkResetQueryPoolEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkResetQueryPoolEXT.html), from VK_EXT_host_query_reset. The same as `vkResetQueryPool`. */
export function vkResetQueryPoolEXT(device: R.VkDevice, queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number): void {
  (device?.$calls?.[511] ?? link(device, 511)).run(device, queryPool, firstQuery, queryCount);
}
/** [vkCmdSetCullModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullModeEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetCullMode`. */
export function vkCmdSetCullModeEXT(commandBuffer: R.VkCommandBuffer, cullMode: N.VkCullModeFlags): void {
  (commandBuffer?.$calls?.[512] ?? link(commandBuffer, 512)).run(commandBuffer, cullMode);
}
/** [vkCmdSetFrontFaceEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFrontFaceEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetFrontFace`. */
export function vkCmdSetFrontFaceEXT(commandBuffer: R.VkCommandBuffer, frontFace: N.VkFrontFace): void {
  (commandBuffer?.$calls?.[513] ?? link(commandBuffer, 513)).run(commandBuffer, frontFace);
}
/** [vkCmdSetPrimitiveTopologyEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveTopologyEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetPrimitiveTopology`. */
export function vkCmdSetPrimitiveTopologyEXT(commandBuffer: R.VkCommandBuffer, primitiveTopology: N.VkPrimitiveTopology): void {
  (commandBuffer?.$calls?.[514] ?? link(commandBuffer, 514)).run(commandBuffer, primitiveTopology);
}
/** [vkCmdSetViewportWithCountEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWithCountEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetViewportWithCount`. */
export function vkCmdSetViewportWithCountEXT(commandBuffer: R.VkCommandBuffer, pViewports: readonly (S.VkViewport | S.VkViewportInit)[] | R.StructBuffer<S.VkViewport> | S.VkViewport | S.VkViewportInit): void {
  (commandBuffer?.$calls?.[515] ?? link(commandBuffer, 515)).run(commandBuffer, pViewports);
}
/** [vkCmdSetScissorWithCountEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissorWithCountEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetScissorWithCount`. */
export function vkCmdSetScissorWithCountEXT(commandBuffer: R.VkCommandBuffer, pScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void {
  (commandBuffer?.$calls?.[516] ?? link(commandBuffer, 516)).run(commandBuffer, pScissors);
}
/** [vkCmdBindVertexBuffers2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers2EXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdBindVertexBuffers2`. */
export function vkCmdBindVertexBuffers2EXT(commandBuffer: R.VkCommandBuffer, firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">, pSizes: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null, pStrides: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void {
  (commandBuffer?.$calls?.[517] ?? link(commandBuffer, 517)).run(commandBuffer, firstBinding, pBuffers, pOffsets, pSizes, pStrides);
}
/** [vkCmdSetDepthTestEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthTestEnableEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthTestEnable`. */
export function vkCmdSetDepthTestEnableEXT(commandBuffer: R.VkCommandBuffer, depthTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[518] ?? link(commandBuffer, 518)).run(commandBuffer, depthTestEnable);
}
/** [vkCmdSetDepthWriteEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthWriteEnableEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthWriteEnable`. */
export function vkCmdSetDepthWriteEnableEXT(commandBuffer: R.VkCommandBuffer, depthWriteEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[519] ?? link(commandBuffer, 519)).run(commandBuffer, depthWriteEnable);
}
/** [vkCmdSetDepthCompareOpEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthCompareOpEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthCompareOp`. */
export function vkCmdSetDepthCompareOpEXT(commandBuffer: R.VkCommandBuffer, depthCompareOp: N.VkCompareOp): void {
  (commandBuffer?.$calls?.[520] ?? link(commandBuffer, 520)).run(commandBuffer, depthCompareOp);
}
/** [vkCmdSetDepthBoundsTestEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBoundsTestEnableEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthBoundsTestEnable`. */
export function vkCmdSetDepthBoundsTestEnableEXT(commandBuffer: R.VkCommandBuffer, depthBoundsTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[521] ?? link(commandBuffer, 521)).run(commandBuffer, depthBoundsTestEnable);
}
/** [vkCmdSetStencilTestEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilTestEnableEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetStencilTestEnable`. */
export function vkCmdSetStencilTestEnableEXT(commandBuffer: R.VkCommandBuffer, stencilTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[522] ?? link(commandBuffer, 522)).run(commandBuffer, stencilTestEnable);
}
/** [vkCmdSetStencilOpEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilOpEXT.html), from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetStencilOp`. */
export function vkCmdSetStencilOpEXT(commandBuffer: R.VkCommandBuffer, faceMask: N.VkStencilFaceFlags, failOp: N.VkStencilOp, passOp: N.VkStencilOp, depthFailOp: N.VkStencilOp, compareOp: N.VkCompareOp): void {
  (commandBuffer?.$calls?.[523] ?? link(commandBuffer, 523)).run(commandBuffer, faceMask, failOp, passOp, depthFailOp, compareOp);
}
/** [vkCreateDeferredOperationKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDeferredOperationKHR.html), from VK_KHR_deferred_host_operations. */
export function vkCreateDeferredOperationKHR(device: R.VkDevice, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pDeferredOperation: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[524] ?? link(device, 524)).run(device, pAllocator, pDeferredOperation);
}
/** [vkDestroyDeferredOperationKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDeferredOperationKHR.html), from VK_KHR_deferred_host_operations. */
export function vkDestroyDeferredOperationKHR(device: R.VkDevice, operation: R.HandleValue<N.VkDeferredOperationKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[525] ?? link(device, 525)).run(device, operation, pAllocator);
}
/** [vkGetDeferredOperationMaxConcurrencyKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeferredOperationMaxConcurrencyKHR.html), from VK_KHR_deferred_host_operations. */
export function vkGetDeferredOperationMaxConcurrencyKHR(device: R.VkDevice, operation: N.VkDeferredOperationKHR | number): number {
  return (device?.$calls?.[526] ?? link(device, 526)).run(device, operation);
}
/** [vkGetDeferredOperationResultKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeferredOperationResultKHR.html), from VK_KHR_deferred_host_operations. */
export function vkGetDeferredOperationResultKHR(device: R.VkDevice, operation: N.VkDeferredOperationKHR | number): N.VkResult {
  return (device?.$calls?.[527] ?? link(device, 527)).run(device, operation);
}
/** [vkDeferredOperationJoinKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDeferredOperationJoinKHR.html), from VK_KHR_deferred_host_operations. */
export function vkDeferredOperationJoinKHR(device: R.VkDevice, operation: N.VkDeferredOperationKHR | number): N.VkResult {
  return (device?.$calls?.[528] ?? link(device, 528)).run(device, operation);
}
/** [vkGetPipelineExecutablePropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutablePropertiesKHR.html), from VK_KHR_pipeline_executable_properties. */
export function vkGetPipelineExecutablePropertiesKHR(device: R.VkDevice, pPipelineInfo: S.VkPipelineInfoKHR | S.VkPipelineInfoKHRInit, pExecutableCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkPipelineExecutablePropertiesKHR> | S.VkPipelineExecutablePropertiesKHR | null): N.VkResult {
  return (device?.$calls?.[529] ?? link(device, 529)).run(device, pPipelineInfo, pExecutableCount, pProperties);
}
/** [vkGetPipelineExecutableStatisticsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutableStatisticsKHR.html), from VK_KHR_pipeline_executable_properties. */
export function vkGetPipelineExecutableStatisticsKHR(device: R.VkDevice, pExecutableInfo: S.VkPipelineExecutableInfoKHR | S.VkPipelineExecutableInfoKHRInit, pStatisticCount: R.MemoryOf<"u32">, pStatistics: R.StructBuffer<S.VkPipelineExecutableStatisticKHR> | S.VkPipelineExecutableStatisticKHR | null): N.VkResult {
  return (device?.$calls?.[530] ?? link(device, 530)).run(device, pExecutableInfo, pStatisticCount, pStatistics);
}
/** [vkGetPipelineExecutableInternalRepresentationsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutableInternalRepresentationsKHR.html), from VK_KHR_pipeline_executable_properties. */
export function vkGetPipelineExecutableInternalRepresentationsKHR(device: R.VkDevice, pExecutableInfo: S.VkPipelineExecutableInfoKHR | S.VkPipelineExecutableInfoKHRInit, pInternalRepresentationCount: R.MemoryOf<"u32">, pInternalRepresentations: R.StructBuffer<S.VkPipelineExecutableInternalRepresentationKHR> | S.VkPipelineExecutableInternalRepresentationKHR | null): N.VkResult {
  return (device?.$calls?.[531] ?? link(device, 531)).run(device, pExecutableInfo, pInternalRepresentationCount, pInternalRepresentations);
}
/** [vkCopyMemoryToImageEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToImageEXT.html), from VK_EXT_host_image_copy. The same as `vkCopyMemoryToImage`. */
export function vkCopyMemoryToImageEXT(device: R.VkDevice, pCopyMemoryToImageInfo: S.VkCopyMemoryToImageInfo | S.VkCopyMemoryToImageInfoInit): N.VkResult {
  return (device?.$calls?.[532] ?? link(device, 532)).run(device, pCopyMemoryToImageInfo);
}
/** [vkCopyImageToMemoryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToMemoryEXT.html), from VK_EXT_host_image_copy. The same as `vkCopyImageToMemory`. */
export function vkCopyImageToMemoryEXT(device: R.VkDevice, pCopyImageToMemoryInfo: S.VkCopyImageToMemoryInfo | S.VkCopyImageToMemoryInfoInit): N.VkResult {
  return (device?.$calls?.[533] ?? link(device, 533)).run(device, pCopyImageToMemoryInfo);
}
/** [vkCopyImageToImageEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToImageEXT.html), from VK_EXT_host_image_copy. The same as `vkCopyImageToImage`. */
export function vkCopyImageToImageEXT(device: R.VkDevice, pCopyImageToImageInfo: S.VkCopyImageToImageInfo | S.VkCopyImageToImageInfoInit): N.VkResult {
  return (device?.$calls?.[534] ?? link(device, 534)).run(device, pCopyImageToImageInfo);
}
/** [vkTransitionImageLayoutEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkTransitionImageLayoutEXT.html), from VK_EXT_host_image_copy. The same as `vkTransitionImageLayout`. */
export function vkTransitionImageLayoutEXT(device: R.VkDevice, pTransitions: readonly (S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit)[] | R.StructBuffer<S.VkHostImageLayoutTransitionInfo> | S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit): N.VkResult {
  return (device?.$calls?.[535] ?? link(device, 535)).run(device, pTransitions);
}
/** [vkGetImageSubresourceLayout2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2EXT.html), from VK_EXT_host_image_copy or VK_EXT_image_compression_control. The same as `vkGetImageSubresourceLayout2`. */
export function vkGetImageSubresourceLayout2EXT(device: R.VkDevice, image: N.VkImage | number, pSubresource: S.VkImageSubresource2 | S.VkImageSubresource2Init, pLayout: S.VkSubresourceLayout2): void {
  (device?.$calls?.[536] ?? link(device, 536)).run(device, image, pSubresource, pLayout);
}
/** [vkMapMemory2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory2KHR.html), from VK_KHR_map_memory2. The same as `vkMapMemory2`. */
export function vkMapMemory2KHR(device: R.VkDevice, pMemoryMapInfo: S.VkMemoryMapInfo | S.VkMemoryMapInfoInit, ppData: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[537] ?? link(device, 537)).run(device, pMemoryMapInfo, ppData);
}
/** [vkUnmapMemory2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory2KHR.html), from VK_KHR_map_memory2. The same as `vkUnmapMemory2`. */
export function vkUnmapMemory2KHR(device: R.VkDevice, pMemoryUnmapInfo: S.VkMemoryUnmapInfo | S.VkMemoryUnmapInfoInit): N.VkResult {
  return (device?.$calls?.[538] ?? link(device, 538)).run(device, pMemoryUnmapInfo);
}
/** [vkReleaseSwapchainImagesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseSwapchainImagesEXT.html), from VK_EXT_swapchain_maintenance1. The same as `vkReleaseSwapchainImagesKHR`. */
export function vkReleaseSwapchainImagesEXT(device: R.VkDevice, pReleaseInfo: S.VkReleaseSwapchainImagesInfoKHR | S.VkReleaseSwapchainImagesInfoKHRInit): N.VkResult {
  return (device?.$calls?.[539] ?? link(device, 539)).run(device, pReleaseInfo);
}
/** [vkGetGeneratedCommandsMemoryRequirementsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGeneratedCommandsMemoryRequirementsNV.html), from VK_NV_device_generated_commands. */
export function vkGetGeneratedCommandsMemoryRequirementsNV(device: R.VkDevice, pInfo: S.VkGeneratedCommandsMemoryRequirementsInfoNV | S.VkGeneratedCommandsMemoryRequirementsInfoNVInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[540] ?? link(device, 540)).run(device, pInfo, pMemoryRequirements);
}
/** [vkCmdPreprocessGeneratedCommandsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPreprocessGeneratedCommandsNV.html), from VK_NV_device_generated_commands. */
export function vkCmdPreprocessGeneratedCommandsNV(commandBuffer: R.VkCommandBuffer, pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoNV | S.VkGeneratedCommandsInfoNVInit): void {
  (commandBuffer?.$calls?.[541] ?? link(commandBuffer, 541)).run(commandBuffer, pGeneratedCommandsInfo);
}
/** [vkCmdExecuteGeneratedCommandsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteGeneratedCommandsNV.html), from VK_NV_device_generated_commands. */
export function vkCmdExecuteGeneratedCommandsNV(commandBuffer: R.VkCommandBuffer, isPreprocessed: R.Bool32, pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoNV | S.VkGeneratedCommandsInfoNVInit): void {
  (commandBuffer?.$calls?.[542] ?? link(commandBuffer, 542)).run(commandBuffer, isPreprocessed, pGeneratedCommandsInfo);
}
/** [vkCmdBindPipelineShaderGroupNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindPipelineShaderGroupNV.html), from VK_NV_device_generated_commands. */
export function vkCmdBindPipelineShaderGroupNV(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, pipeline: N.VkPipeline | number, groupIndex: number): void {
  (commandBuffer?.$calls?.[543] ?? link(commandBuffer, 543)).run(commandBuffer, pipelineBindPoint, pipeline, groupIndex);
}
/** [vkCreateIndirectCommandsLayoutNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectCommandsLayoutNV.html), from VK_NV_device_generated_commands. */
export function vkCreateIndirectCommandsLayoutNV(device: R.VkDevice, pCreateInfo: S.VkIndirectCommandsLayoutCreateInfoNV | S.VkIndirectCommandsLayoutCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pIndirectCommandsLayout: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[544] ?? link(device, 544)).run(device, pCreateInfo, pAllocator, pIndirectCommandsLayout);
}
/** [vkDestroyIndirectCommandsLayoutNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectCommandsLayoutNV.html), from VK_NV_device_generated_commands. */
export function vkDestroyIndirectCommandsLayoutNV(device: R.VkDevice, indirectCommandsLayout: R.HandleValue<N.VkIndirectCommandsLayoutNV>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[545] ?? link(device, 545)).run(device, indirectCommandsLayout, pAllocator);
}
/** [vkCmdSetDepthBias2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBias2EXT.html), from VK_EXT_depth_bias_control. */
export function vkCmdSetDepthBias2EXT(commandBuffer: R.VkCommandBuffer, pDepthBiasInfo: S.VkDepthBiasInfoEXT | S.VkDepthBiasInfoEXTInit): void {
  (commandBuffer?.$calls?.[546] ?? link(commandBuffer, 546)).run(commandBuffer, pDepthBiasInfo);
}
/** [vkAcquireDrmDisplayEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireDrmDisplayEXT.html), from VK_EXT_acquire_drm_display. */
export function vkAcquireDrmDisplayEXT(physicalDevice: R.VkPhysicalDevice, drmFd: number, display: N.VkDisplayKHR | number): N.VkResult {
  return (physicalDevice?.$calls?.[547] ?? link(physicalDevice, 547)).run(physicalDevice, drmFd, display);
}
/** [vkGetDrmDisplayEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDrmDisplayEXT.html), from VK_EXT_acquire_drm_display. */
export function vkGetDrmDisplayEXT(physicalDevice: R.VkPhysicalDevice, drmFd: number, connectorId: number, display: R.MemoryOf<"u64">): N.VkResult {
  return (physicalDevice?.$calls?.[548] ?? link(physicalDevice, 548)).run(physicalDevice, drmFd, connectorId, display);
}
/** [vkCreatePrivateDataSlotEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePrivateDataSlotEXT.html), from VK_EXT_private_data. The same as `vkCreatePrivateDataSlot`. */
export function vkCreatePrivateDataSlotEXT(device: R.VkDevice, pCreateInfo: S.VkPrivateDataSlotCreateInfo | S.VkPrivateDataSlotCreateInfoInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPrivateDataSlot: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[549] ?? link(device, 549)).run(device, pCreateInfo, pAllocator, pPrivateDataSlot);
}
/** [vkDestroyPrivateDataSlotEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPrivateDataSlotEXT.html), from VK_EXT_private_data. The same as `vkDestroyPrivateDataSlot`. */
export function vkDestroyPrivateDataSlotEXT(device: R.VkDevice, privateDataSlot: R.HandleValue<N.VkPrivateDataSlot>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[550] ?? link(device, 550)).run(device, privateDataSlot, pAllocator);
}
/** [vkSetPrivateDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetPrivateDataEXT.html), from VK_EXT_private_data. The same as `vkSetPrivateData`. */
export function vkSetPrivateDataEXT(device: R.VkDevice, objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number, data: bigint | number): N.VkResult {
  return (device?.$calls?.[551] ?? link(device, 551)).run(device, objectType, objectHandle, privateDataSlot, data);
}
/** [vkGetPrivateDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPrivateDataEXT.html), from VK_EXT_private_data. The same as `vkGetPrivateData`. */
export function vkGetPrivateDataEXT(device: R.VkDevice, objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number, pData: R.MemoryOf<"u64">): void {
  (device?.$calls?.[552] ?? link(device, 552)).run(device, objectType, objectHandle, privateDataSlot, pData);
}
/** [vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR.html), from VK_KHR_video_encode_queue. */
export function vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR(physicalDevice: R.VkPhysicalDevice, pQualityLevelInfo: S.VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR | S.VkPhysicalDeviceVideoEncodeQualityLevelInfoKHRInit, pQualityLevelProperties: S.VkVideoEncodeQualityLevelPropertiesKHR): N.VkResult {
  return (physicalDevice?.$calls?.[553] ?? link(physicalDevice, 553)).run(physicalDevice, pQualityLevelInfo, pQualityLevelProperties);
}
/** [vkGetEncodedVideoSessionParametersKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetEncodedVideoSessionParametersKHR.html), from VK_KHR_video_encode_queue. */
export function vkGetEncodedVideoSessionParametersKHR(device: R.VkDevice, pVideoSessionParametersInfo: S.VkVideoEncodeSessionParametersGetInfoKHR | S.VkVideoEncodeSessionParametersGetInfoKHRInit, pFeedbackInfo: S.VkVideoEncodeSessionParametersFeedbackInfoKHR | null, pDataSize: R.MemoryOf<"usize">, pData: R.Memory | null): N.VkResult {
  return (device?.$calls?.[554] ?? link(device, 554)).run(device, pVideoSessionParametersInfo, pFeedbackInfo, pDataSize, pData);
}
/** [vkCmdEncodeVideoKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEncodeVideoKHR.html), from VK_KHR_video_encode_queue. */
export function vkCmdEncodeVideoKHR(commandBuffer: R.VkCommandBuffer, pEncodeInfo: S.VkVideoEncodeInfoKHR | S.VkVideoEncodeInfoKHRInit): void {
  (commandBuffer?.$calls?.[555] ?? link(commandBuffer, 555)).run(commandBuffer, pEncodeInfo);
}
/** [vkCreateCudaModuleNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCudaModuleNV.html), from VK_NV_cuda_kernel_launch. */
export function vkCreateCudaModuleNV(device: R.VkDevice, pCreateInfo: S.VkCudaModuleCreateInfoNV | S.VkCudaModuleCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pModule: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[556] ?? link(device, 556)).run(device, pCreateInfo, pAllocator, pModule);
}
/** [vkGetCudaModuleCacheNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCudaModuleCacheNV.html), from VK_NV_cuda_kernel_launch. */
export function vkGetCudaModuleCacheNV(device: R.VkDevice, module: N.VkCudaModuleNV | number, pCacheSize: R.MemoryOf<"usize">, pCacheData: R.Memory | null): N.VkResult {
  return (device?.$calls?.[557] ?? link(device, 557)).run(device, module, pCacheSize, pCacheData);
}
/** [vkCreateCudaFunctionNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCudaFunctionNV.html), from VK_NV_cuda_kernel_launch. */
export function vkCreateCudaFunctionNV(device: R.VkDevice, pCreateInfo: S.VkCudaFunctionCreateInfoNV | S.VkCudaFunctionCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pFunction: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[558] ?? link(device, 558)).run(device, pCreateInfo, pAllocator, pFunction);
}
/** [vkDestroyCudaModuleNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCudaModuleNV.html), from VK_NV_cuda_kernel_launch. */
export function vkDestroyCudaModuleNV(device: R.VkDevice, module: N.VkCudaModuleNV | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[559] ?? link(device, 559)).run(device, module, pAllocator);
}
/** [vkDestroyCudaFunctionNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCudaFunctionNV.html), from VK_NV_cuda_kernel_launch. */
export function vkDestroyCudaFunctionNV(device: R.VkDevice, func: N.VkCudaFunctionNV | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[560] ?? link(device, 560)).run(device, func, pAllocator);
}
/** [vkCmdCudaLaunchKernelNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCudaLaunchKernelNV.html), from VK_NV_cuda_kernel_launch. */
export function vkCmdCudaLaunchKernelNV(commandBuffer: R.VkCommandBuffer, pLaunchInfo: S.VkCudaLaunchInfoNV | S.VkCudaLaunchInfoNVInit): void {
  (commandBuffer?.$calls?.[561] ?? link(commandBuffer, 561)).run(commandBuffer, pLaunchInfo);
}
/** [vkCmdDispatchTileQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchTileQCOM.html), from VK_QCOM_tile_shading. */
export function vkCmdDispatchTileQCOM(commandBuffer: R.VkCommandBuffer, pDispatchTileInfo: S.VkDispatchTileInfoQCOM | S.VkDispatchTileInfoQCOMInit): void {
  (commandBuffer?.$calls?.[562] ?? link(commandBuffer, 562)).run(commandBuffer, pDispatchTileInfo);
}
/** [vkCmdBeginPerTileExecutionQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginPerTileExecutionQCOM.html), from VK_QCOM_tile_shading. */
export function vkCmdBeginPerTileExecutionQCOM(commandBuffer: R.VkCommandBuffer, pPerTileBeginInfo: S.VkPerTileBeginInfoQCOM | S.VkPerTileBeginInfoQCOMInit): void {
  (commandBuffer?.$calls?.[563] ?? link(commandBuffer, 563)).run(commandBuffer, pPerTileBeginInfo);
}
/** [vkCmdEndPerTileExecutionQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndPerTileExecutionQCOM.html), from VK_QCOM_tile_shading. */
export function vkCmdEndPerTileExecutionQCOM(commandBuffer: R.VkCommandBuffer, pPerTileEndInfo: S.VkPerTileEndInfoQCOM | S.VkPerTileEndInfoQCOMInit): void {
  (commandBuffer?.$calls?.[564] ?? link(commandBuffer, 564)).run(commandBuffer, pPerTileEndInfo);
}
/** [vkExportMetalObjectsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkExportMetalObjectsEXT.html), from VK_EXT_metal_objects. */
export function vkExportMetalObjectsEXT(device: R.VkDevice, pMetalObjectsInfo: S.VkExportMetalObjectsInfoEXT): void {
  (device?.$calls?.[565] ?? link(device, 565)).run(device, pMetalObjectsInfo);
}
/** [vkCmdSetEvent2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent2KHR.html), from VK_KHR_synchronization2. The same as `vkCmdSetEvent2`. */
export function vkCmdSetEvent2KHR(commandBuffer: R.VkCommandBuffer, event: N.VkEvent | number, pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void {
  (commandBuffer?.$calls?.[566] ?? link(commandBuffer, 566)).run(commandBuffer, event, pDependencyInfo);
}
/** [vkCmdResetEvent2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent2KHR.html), from VK_KHR_synchronization2. The same as `vkCmdResetEvent2`. */
export function vkCmdResetEvent2KHR(commandBuffer: R.VkCommandBuffer, event: N.VkEvent | number, stageMask: N.VkPipelineStageFlags2 | R.Enum<"VkPipelineStage">): void {
  (commandBuffer?.$calls?.[567] ?? link(commandBuffer, 567)).run(commandBuffer, event, stageMask);
}
/** [vkCmdWaitEvents2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents2KHR.html), from VK_KHR_synchronization2. The same as `vkCmdWaitEvents2`. */
export function vkCmdWaitEvents2KHR(commandBuffer: R.VkCommandBuffer, pEvents: readonly (R.HandleValue<N.VkEvent>)[] | R.MemoryOf<"u64">, pDependencyInfos: readonly (S.VkDependencyInfo | S.VkDependencyInfoInit)[] | R.StructBuffer<S.VkDependencyInfo> | S.VkDependencyInfo | S.VkDependencyInfoInit): void {
  (commandBuffer?.$calls?.[568] ?? link(commandBuffer, 568)).run(commandBuffer, pEvents, pDependencyInfos);
}
/** [vkCmdPipelineBarrier2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier2KHR.html), from VK_KHR_synchronization2. The same as `vkCmdPipelineBarrier2`. */
export function vkCmdPipelineBarrier2KHR(commandBuffer: R.VkCommandBuffer, pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void {
  (commandBuffer?.$calls?.[569] ?? link(commandBuffer, 569)).run(commandBuffer, pDependencyInfo);
}
/** [vkCmdWriteTimestamp2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp2KHR.html), from VK_KHR_synchronization2. The same as `vkCmdWriteTimestamp2`. */
export function vkCmdWriteTimestamp2KHR(commandBuffer: R.VkCommandBuffer, stage: N.VkPipelineStageFlags2 | R.Enum<"VkPipelineStage">, queryPool: N.VkQueryPool | number, query: number): void {
  (commandBuffer?.$calls?.[570] ?? link(commandBuffer, 570)).run(commandBuffer, stage, queryPool, query);
}
/** [vkQueueSubmit2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit2KHR.html), from VK_KHR_synchronization2. The same as `vkQueueSubmit2`. */
export function vkQueueSubmit2KHR(queue: R.VkQueue, pSubmits: readonly (S.VkSubmitInfo2 | S.VkSubmitInfo2Init)[] | R.StructBuffer<S.VkSubmitInfo2> | S.VkSubmitInfo2 | S.VkSubmitInfo2Init | null, fence: R.HandleValue<N.VkFence>): N.VkResult {
  return (queue?.$calls?.[571] ?? link(queue, 571)).run(queue, pSubmits, fence);
}
/** [vkGetDescriptorSetLayoutSizeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSizeEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetDescriptorSetLayoutSizeEXT(device: R.VkDevice, layout: N.VkDescriptorSetLayout | number, pLayoutSizeInBytes: R.MemoryOf<"u64">): void {
  (device?.$calls?.[572] ?? link(device, 572)).run(device, layout, pLayoutSizeInBytes);
}
/** [vkGetDescriptorSetLayoutBindingOffsetEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutBindingOffsetEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetDescriptorSetLayoutBindingOffsetEXT(device: R.VkDevice, layout: N.VkDescriptorSetLayout | number, binding: number, pOffset: R.MemoryOf<"u64">): void {
  (device?.$calls?.[573] ?? link(device, 573)).run(device, layout, binding, pOffset);
}
/** [vkGetDescriptorEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetDescriptorEXT(device: R.VkDevice, pDescriptorInfo: S.VkDescriptorGetInfoEXT | S.VkDescriptorGetInfoEXTInit, pDescriptor: R.Memory): void {
  (device?.$calls?.[574] ?? link(device, 574)).run(device, pDescriptorInfo, pDescriptor);
}
/** [vkCmdBindDescriptorBuffersEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBuffersEXT.html), from VK_EXT_descriptor_buffer. */
export function vkCmdBindDescriptorBuffersEXT(commandBuffer: R.VkCommandBuffer, pBindingInfos: readonly (S.VkDescriptorBufferBindingInfoEXT | S.VkDescriptorBufferBindingInfoEXTInit)[] | R.StructBuffer<S.VkDescriptorBufferBindingInfoEXT> | S.VkDescriptorBufferBindingInfoEXT | S.VkDescriptorBufferBindingInfoEXTInit): void {
  (commandBuffer?.$calls?.[575] ?? link(commandBuffer, 575)).run(commandBuffer, pBindingInfos);
}
/** [vkCmdSetDescriptorBufferOffsetsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDescriptorBufferOffsetsEXT.html), from VK_EXT_descriptor_buffer. */
export function vkCmdSetDescriptorBufferOffsetsEXT(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, firstSet: number, pBufferIndices: readonly (number)[] | R.MemoryOf<"u32">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">): void {
  (commandBuffer?.$calls?.[576] ?? link(commandBuffer, 576)).run(commandBuffer, pipelineBindPoint, layout, firstSet, pBufferIndices, pOffsets);
}
/** [vkCmdBindDescriptorBufferEmbeddedSamplersEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBufferEmbeddedSamplersEXT.html), from VK_EXT_descriptor_buffer. */
export function vkCmdBindDescriptorBufferEmbeddedSamplersEXT(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, set: number): void {
  (commandBuffer?.$calls?.[577] ?? link(commandBuffer, 577)).run(commandBuffer, pipelineBindPoint, layout, set);
}
/** [vkGetBufferOpaqueCaptureDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureDescriptorDataEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetBufferOpaqueCaptureDescriptorDataEXT(device: R.VkDevice, pInfo: S.VkBufferCaptureDescriptorDataInfoEXT | S.VkBufferCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[578] ?? link(device, 578)).run(device, pInfo, pData);
}
/** [vkGetImageOpaqueCaptureDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageOpaqueCaptureDescriptorDataEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetImageOpaqueCaptureDescriptorDataEXT(device: R.VkDevice, pInfo: S.VkImageCaptureDescriptorDataInfoEXT | S.VkImageCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[579] ?? link(device, 579)).run(device, pInfo, pData);
}
/** [vkGetImageViewOpaqueCaptureDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewOpaqueCaptureDescriptorDataEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetImageViewOpaqueCaptureDescriptorDataEXT(device: R.VkDevice, pInfo: S.VkImageViewCaptureDescriptorDataInfoEXT | S.VkImageViewCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[580] ?? link(device, 580)).run(device, pInfo, pData);
}
/** [vkGetSamplerOpaqueCaptureDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSamplerOpaqueCaptureDescriptorDataEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetSamplerOpaqueCaptureDescriptorDataEXT(device: R.VkDevice, pInfo: S.VkSamplerCaptureDescriptorDataInfoEXT | S.VkSamplerCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[581] ?? link(device, 581)).run(device, pInfo, pData);
}
/** [vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT.html), from VK_EXT_descriptor_buffer. */
export function vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT(device: R.VkDevice, pInfo: S.VkAccelerationStructureCaptureDescriptorDataInfoEXT | S.VkAccelerationStructureCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[582] ?? link(device, 582)).run(device, pInfo, pData);
}
/** [vkCmdSetFragmentShadingRateEnumNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFragmentShadingRateEnumNV.html), from VK_NV_fragment_shading_rate_enums. */
export function vkCmdSetFragmentShadingRateEnumNV(commandBuffer: R.VkCommandBuffer, shadingRate: N.VkFragmentShadingRateNV, combinerOps: readonly (N.VkFragmentShadingRateCombinerOpKHR)[] | R.MemoryOf<"i32">): void {
  (commandBuffer?.$calls?.[583] ?? link(commandBuffer, 583)).run(commandBuffer, shadingRate, combinerOps);
}
/** [vkCmdDrawMeshTasksEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksEXT.html), from VK_EXT_mesh_shader. */
export function vkCmdDrawMeshTasksEXT(commandBuffer: R.VkCommandBuffer, groupCountX: number, groupCountY: number, groupCountZ: number): void {
  (commandBuffer?.$calls?.[584] ?? link(commandBuffer, 584)).run(commandBuffer, groupCountX, groupCountY, groupCountZ);
}
/** [vkCmdDrawMeshTasksIndirectEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectEXT.html), from VK_EXT_mesh_shader. */
export function vkCmdDrawMeshTasksIndirectEXT(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[585] ?? link(commandBuffer, 585)).run(commandBuffer, buffer, offset, drawCount, stride);
}
/** [vkCmdDrawMeshTasksIndirectCountEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectCountEXT.html), from VK_EXT_mesh_shader. */
export function vkCmdDrawMeshTasksIndirectCountEXT(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void {
  (commandBuffer?.$calls?.[586] ?? link(commandBuffer, 586)).run(commandBuffer, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
}
/** [vkCmdCopyBuffer2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer2KHR.html), from VK_KHR_copy_commands2. The same as `vkCmdCopyBuffer2`. */
export function vkCmdCopyBuffer2KHR(commandBuffer: R.VkCommandBuffer, pCopyBufferInfo: S.VkCopyBufferInfo2 | S.VkCopyBufferInfo2Init): void {
  (commandBuffer?.$calls?.[587] ?? link(commandBuffer, 587)).run(commandBuffer, pCopyBufferInfo);
}
/** [vkCmdCopyImage2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage2KHR.html), from VK_KHR_copy_commands2. The same as `vkCmdCopyImage2`. */
export function vkCmdCopyImage2KHR(commandBuffer: R.VkCommandBuffer, pCopyImageInfo: S.VkCopyImageInfo2 | S.VkCopyImageInfo2Init): void {
  (commandBuffer?.$calls?.[588] ?? link(commandBuffer, 588)).run(commandBuffer, pCopyImageInfo);
}
/** [vkCmdCopyBufferToImage2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage2KHR.html), from VK_KHR_copy_commands2. The same as `vkCmdCopyBufferToImage2`. */
export function vkCmdCopyBufferToImage2KHR(commandBuffer: R.VkCommandBuffer, pCopyBufferToImageInfo: S.VkCopyBufferToImageInfo2 | S.VkCopyBufferToImageInfo2Init): void {
  (commandBuffer?.$calls?.[589] ?? link(commandBuffer, 589)).run(commandBuffer, pCopyBufferToImageInfo);
}
/** [vkCmdCopyImageToBuffer2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer2KHR.html), from VK_KHR_copy_commands2. The same as `vkCmdCopyImageToBuffer2`. */
export function vkCmdCopyImageToBuffer2KHR(commandBuffer: R.VkCommandBuffer, pCopyImageToBufferInfo: S.VkCopyImageToBufferInfo2 | S.VkCopyImageToBufferInfo2Init): void {
  (commandBuffer?.$calls?.[590] ?? link(commandBuffer, 590)).run(commandBuffer, pCopyImageToBufferInfo);
}
/** [vkCmdBlitImage2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage2KHR.html), from VK_KHR_copy_commands2. The same as `vkCmdBlitImage2`. */
export function vkCmdBlitImage2KHR(commandBuffer: R.VkCommandBuffer, pBlitImageInfo: S.VkBlitImageInfo2 | S.VkBlitImageInfo2Init): void {
  (commandBuffer?.$calls?.[591] ?? link(commandBuffer, 591)).run(commandBuffer, pBlitImageInfo);
}
/** [vkCmdResolveImage2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage2KHR.html), from VK_KHR_copy_commands2. The same as `vkCmdResolveImage2`. */
export function vkCmdResolveImage2KHR(commandBuffer: R.VkCommandBuffer, pResolveImageInfo: S.VkResolveImageInfo2 | S.VkResolveImageInfo2Init): void {
  (commandBuffer?.$calls?.[592] ?? link(commandBuffer, 592)).run(commandBuffer, pResolveImageInfo);
}
/** [vkGetDeviceFaultInfoEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultInfoEXT.html), from VK_EXT_device_fault. */
export function vkGetDeviceFaultInfoEXT(device: R.VkDevice, pFaultCounts: S.VkDeviceFaultCountsEXT, pFaultInfo: S.VkDeviceFaultInfoEXT | null): N.VkResult {
  return (device?.$calls?.[593] ?? link(device, 593)).run(device, pFaultCounts, pFaultInfo);
}
/** [vkAcquireWinrtDisplayNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireWinrtDisplayNV.html), from VK_NV_acquire_winrt_display. */
export function vkAcquireWinrtDisplayNV(physicalDevice: R.VkPhysicalDevice, display: N.VkDisplayKHR | number): N.VkResult {
  return (physicalDevice?.$calls?.[594] ?? link(physicalDevice, 594)).run(physicalDevice, display);
}
/** [vkGetWinrtDisplayNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetWinrtDisplayNV.html), from VK_NV_acquire_winrt_display. */
export function vkGetWinrtDisplayNV(physicalDevice: R.VkPhysicalDevice, deviceRelativeId: number, pDisplay: R.MemoryOf<"u64">): N.VkResult {
  return (physicalDevice?.$calls?.[595] ?? link(physicalDevice, 595)).run(physicalDevice, deviceRelativeId, pDisplay);
}
/** [vkCreateDirectFBSurfaceEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDirectFBSurfaceEXT.html), from VK_EXT_directfb_surface. */
export function vkCreateDirectFBSurfaceEXT(instance: R.VkInstance, pCreateInfo: S.VkDirectFBSurfaceCreateInfoEXT | S.VkDirectFBSurfaceCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[596] ?? link(instance, 596)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceDirectFBPresentationSupportEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDirectFBPresentationSupportEXT.html), from VK_EXT_directfb_surface. */
export function vkGetPhysicalDeviceDirectFBPresentationSupportEXT(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, dfb: R.PointerValue): boolean {
  return (physicalDevice?.$calls?.[597] ?? link(physicalDevice, 597)).run(physicalDevice, queueFamilyIndex, dfb);
}
/** [vkCmdSetVertexInputEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetVertexInputEXT.html), from VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object. */
export function vkCmdSetVertexInputEXT(commandBuffer: R.VkCommandBuffer, pVertexBindingDescriptions: readonly (S.VkVertexInputBindingDescription2EXT | S.VkVertexInputBindingDescription2EXTInit)[] | R.StructBuffer<S.VkVertexInputBindingDescription2EXT> | S.VkVertexInputBindingDescription2EXT | S.VkVertexInputBindingDescription2EXTInit | null, pVertexAttributeDescriptions: readonly (S.VkVertexInputAttributeDescription2EXT | S.VkVertexInputAttributeDescription2EXTInit)[] | R.StructBuffer<S.VkVertexInputAttributeDescription2EXT> | S.VkVertexInputAttributeDescription2EXT | S.VkVertexInputAttributeDescription2EXTInit | null): void {
  (commandBuffer?.$calls?.[598] ?? link(commandBuffer, 598)).run(commandBuffer, pVertexBindingDescriptions, pVertexAttributeDescriptions);
}
/** [vkGetMemoryZirconHandleFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryZirconHandleFUCHSIA.html), from VK_FUCHSIA_external_memory. */
export function vkGetMemoryZirconHandleFUCHSIA(device: R.VkDevice, pGetZirconHandleInfo: S.VkMemoryGetZirconHandleInfoFUCHSIA | S.VkMemoryGetZirconHandleInfoFUCHSIAInit, pZirconHandle: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[599] ?? link(device, 599)).run(device, pGetZirconHandleInfo, pZirconHandle);
}
/** [vkGetMemoryZirconHandlePropertiesFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryZirconHandlePropertiesFUCHSIA.html), from VK_FUCHSIA_external_memory. */
export function vkGetMemoryZirconHandlePropertiesFUCHSIA(device: R.VkDevice, handleType: N.VkExternalMemoryHandleTypeFlagBits, zirconHandle: number, pMemoryZirconHandleProperties: S.VkMemoryZirconHandlePropertiesFUCHSIA): N.VkResult {
  return (device?.$calls?.[600] ?? link(device, 600)).run(device, handleType, zirconHandle, pMemoryZirconHandleProperties);
}
/** [vkImportSemaphoreZirconHandleFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreZirconHandleFUCHSIA.html), from VK_FUCHSIA_external_semaphore. */
export function vkImportSemaphoreZirconHandleFUCHSIA(device: R.VkDevice, pImportSemaphoreZirconHandleInfo: S.VkImportSemaphoreZirconHandleInfoFUCHSIA | S.VkImportSemaphoreZirconHandleInfoFUCHSIAInit): N.VkResult {
  return (device?.$calls?.[601] ?? link(device, 601)).run(device, pImportSemaphoreZirconHandleInfo);
}
/** [vkGetSemaphoreZirconHandleFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreZirconHandleFUCHSIA.html), from VK_FUCHSIA_external_semaphore. */
export function vkGetSemaphoreZirconHandleFUCHSIA(device: R.VkDevice, pGetZirconHandleInfo: S.VkSemaphoreGetZirconHandleInfoFUCHSIA | S.VkSemaphoreGetZirconHandleInfoFUCHSIAInit, pZirconHandle: R.MemoryOf<"u32">): N.VkResult {
  return (device?.$calls?.[602] ?? link(device, 602)).run(device, pGetZirconHandleInfo, pZirconHandle);
}
/** [vkCreateBufferCollectionFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBufferCollectionFUCHSIA.html), from VK_FUCHSIA_buffer_collection. */
export function vkCreateBufferCollectionFUCHSIA(device: R.VkDevice, pCreateInfo: S.VkBufferCollectionCreateInfoFUCHSIA | S.VkBufferCollectionCreateInfoFUCHSIAInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pCollection: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[603] ?? link(device, 603)).run(device, pCreateInfo, pAllocator, pCollection);
}
/** [vkSetBufferCollectionImageConstraintsFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetBufferCollectionImageConstraintsFUCHSIA.html), from VK_FUCHSIA_buffer_collection. */
export function vkSetBufferCollectionImageConstraintsFUCHSIA(device: R.VkDevice, collection: N.VkBufferCollectionFUCHSIA | number, pImageConstraintsInfo: S.VkImageConstraintsInfoFUCHSIA | S.VkImageConstraintsInfoFUCHSIAInit): N.VkResult {
  return (device?.$calls?.[604] ?? link(device, 604)).run(device, collection, pImageConstraintsInfo);
}
/** [vkSetBufferCollectionBufferConstraintsFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetBufferCollectionBufferConstraintsFUCHSIA.html), from VK_FUCHSIA_buffer_collection. */
export function vkSetBufferCollectionBufferConstraintsFUCHSIA(device: R.VkDevice, collection: N.VkBufferCollectionFUCHSIA | number, pBufferConstraintsInfo: S.VkBufferConstraintsInfoFUCHSIA | S.VkBufferConstraintsInfoFUCHSIAInit): N.VkResult {
  return (device?.$calls?.[605] ?? link(device, 605)).run(device, collection, pBufferConstraintsInfo);
}
/** [vkDestroyBufferCollectionFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBufferCollectionFUCHSIA.html), from VK_FUCHSIA_buffer_collection. */
export function vkDestroyBufferCollectionFUCHSIA(device: R.VkDevice, collection: N.VkBufferCollectionFUCHSIA | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[606] ?? link(device, 606)).run(device, collection, pAllocator);
}
/** [vkGetBufferCollectionPropertiesFUCHSIA](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferCollectionPropertiesFUCHSIA.html), from VK_FUCHSIA_buffer_collection. */
export function vkGetBufferCollectionPropertiesFUCHSIA(device: R.VkDevice, collection: N.VkBufferCollectionFUCHSIA | number, pProperties: S.VkBufferCollectionPropertiesFUCHSIA): N.VkResult {
  return (device?.$calls?.[607] ?? link(device, 607)).run(device, collection, pProperties);
}
/** [vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI.html), from VK_HUAWEI_subpass_shading. */
export function vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI(device: R.VkDevice, renderpass: N.VkRenderPass | number, pMaxWorkgroupSize: S.VkExtent2D): N.VkResult {
  return (device?.$calls?.[608] ?? link(device, 608)).run(device, renderpass, pMaxWorkgroupSize);
}
/** [vkCmdSubpassShadingHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSubpassShadingHUAWEI.html), from VK_HUAWEI_subpass_shading. */
export function vkCmdSubpassShadingHUAWEI(commandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[609] ?? link(commandBuffer, 609)).run(commandBuffer);
}
/** [vkCmdBindInvocationMaskHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindInvocationMaskHUAWEI.html), from VK_HUAWEI_invocation_mask. */
export function vkCmdBindInvocationMaskHUAWEI(commandBuffer: R.VkCommandBuffer, imageView: R.HandleValue<N.VkImageView>, imageLayout: N.VkImageLayout): void {
  (commandBuffer?.$calls?.[610] ?? link(commandBuffer, 610)).run(commandBuffer, imageView, imageLayout);
}
/** [vkGetMemoryRemoteAddressNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryRemoteAddressNV.html), from VK_NV_external_memory_rdma. */
export function vkGetMemoryRemoteAddressNV(device: R.VkDevice, pMemoryGetRemoteAddressInfo: S.VkMemoryGetRemoteAddressInfoNV | S.VkMemoryGetRemoteAddressInfoNVInit, pAddress: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[611] ?? link(device, 611)).run(device, pMemoryGetRemoteAddressInfo, pAddress);
}
/** [vkGetPipelinePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelinePropertiesEXT.html), from VK_EXT_pipeline_properties. */
export function vkGetPipelinePropertiesEXT(device: R.VkDevice, pPipelineInfo: S.VkPipelineInfoKHR | S.VkPipelineInfoKHRInit, pPipelineProperties: R.Memory): N.VkResult {
  return (device?.$calls?.[612] ?? link(device, 612)).run(device, pPipelineInfo, pPipelineProperties);
}
/** [vkCmdSetPatchControlPointsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPatchControlPointsEXT.html), from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. */
export function vkCmdSetPatchControlPointsEXT(commandBuffer: R.VkCommandBuffer, patchControlPoints: number): void {
  (commandBuffer?.$calls?.[613] ?? link(commandBuffer, 613)).run(commandBuffer, patchControlPoints);
}
/** [vkCmdSetRasterizerDiscardEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizerDiscardEnableEXT.html), from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. The same as `vkCmdSetRasterizerDiscardEnable`. */
export function vkCmdSetRasterizerDiscardEnableEXT(commandBuffer: R.VkCommandBuffer, rasterizerDiscardEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[614] ?? link(commandBuffer, 614)).run(commandBuffer, rasterizerDiscardEnable);
}
/** [vkCmdSetDepthBiasEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBiasEnableEXT.html), from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. The same as `vkCmdSetDepthBiasEnable`. */
export function vkCmdSetDepthBiasEnableEXT(commandBuffer: R.VkCommandBuffer, depthBiasEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[615] ?? link(commandBuffer, 615)).run(commandBuffer, depthBiasEnable);
}
/** [vkCmdSetLogicOpEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLogicOpEXT.html), from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. */
export function vkCmdSetLogicOpEXT(commandBuffer: R.VkCommandBuffer, logicOp: N.VkLogicOp): void {
  (commandBuffer?.$calls?.[616] ?? link(commandBuffer, 616)).run(commandBuffer, logicOp);
}
/** [vkCmdSetPrimitiveRestartEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartEnableEXT.html), from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. The same as `vkCmdSetPrimitiveRestartEnable`. */
export function vkCmdSetPrimitiveRestartEnableEXT(commandBuffer: R.VkCommandBuffer, primitiveRestartEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[617] ?? link(commandBuffer, 617)).run(commandBuffer, primitiveRestartEnable);
}
/** [vkCreateScreenSurfaceQNX](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateScreenSurfaceQNX.html), from VK_QNX_screen_surface. */
export function vkCreateScreenSurfaceQNX(instance: R.VkInstance, pCreateInfo: S.VkScreenSurfaceCreateInfoQNX | S.VkScreenSurfaceCreateInfoQNXInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[618] ?? link(instance, 618)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceScreenPresentationSupportQNX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceScreenPresentationSupportQNX.html), from VK_QNX_screen_surface. */
export function vkGetPhysicalDeviceScreenPresentationSupportQNX(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, window: R.PointerValue): boolean {
  return (physicalDevice?.$calls?.[619] ?? link(physicalDevice, 619)).run(physicalDevice, queueFamilyIndex, window);
}
/** [vkCmdSetColorWriteEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorWriteEnableEXT.html), from VK_EXT_color_write_enable. */
export function vkCmdSetColorWriteEnableEXT(commandBuffer: R.VkCommandBuffer, pColorWriteEnables: readonly (R.Bool32)[] | R.MemoryOf<"u32">): void {
  (commandBuffer?.$calls?.[620] ?? link(commandBuffer, 620)).run(commandBuffer, pColorWriteEnables);
}
/** [vkCmdTraceRaysIndirect2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysIndirect2KHR.html), from VK_KHR_ray_tracing_maintenance1. */
export function vkCmdTraceRaysIndirect2KHR(commandBuffer: R.VkCommandBuffer, indirectDeviceAddress: bigint | number): void {
  (commandBuffer?.$calls?.[621] ?? link(commandBuffer, 621)).run(commandBuffer, indirectDeviceAddress);
}
/** [vkCmdDrawMultiEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMultiEXT.html), from VK_EXT_multi_draw. */
export function vkCmdDrawMultiEXT(commandBuffer: R.VkCommandBuffer, pVertexInfo: readonly (S.VkMultiDrawInfoEXT | S.VkMultiDrawInfoEXTInit)[] | R.StructBuffer<S.VkMultiDrawInfoEXT> | S.VkMultiDrawInfoEXT | S.VkMultiDrawInfoEXTInit | null, instanceCount: number, firstInstance: number, stride: number): void {
  (commandBuffer?.$calls?.[622] ?? link(commandBuffer, 622)).run(commandBuffer, pVertexInfo, instanceCount, firstInstance, stride);
}
/** [vkCmdDrawMultiIndexedEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMultiIndexedEXT.html), from VK_EXT_multi_draw. */
export function vkCmdDrawMultiIndexedEXT(commandBuffer: R.VkCommandBuffer, pIndexInfo: readonly (S.VkMultiDrawIndexedInfoEXT | S.VkMultiDrawIndexedInfoEXTInit)[] | R.StructBuffer<S.VkMultiDrawIndexedInfoEXT> | S.VkMultiDrawIndexedInfoEXT | S.VkMultiDrawIndexedInfoEXTInit | null, instanceCount: number, firstInstance: number, stride: number, pVertexOffset: readonly (number)[] | R.MemoryOf<"i32"> | null): void {
  (commandBuffer?.$calls?.[623] ?? link(commandBuffer, 623)).run(commandBuffer, pIndexInfo, instanceCount, firstInstance, stride, pVertexOffset);
}
/** [vkCreateMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateMicromapEXT.html), from VK_EXT_opacity_micromap. */
export function vkCreateMicromapEXT(device: R.VkDevice, pCreateInfo: S.VkMicromapCreateInfoEXT | S.VkMicromapCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pMicromap: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[624] ?? link(device, 624)).run(device, pCreateInfo, pAllocator, pMicromap);
}
/** [vkDestroyMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyMicromapEXT.html), from VK_EXT_opacity_micromap. */
export function vkDestroyMicromapEXT(device: R.VkDevice, micromap: R.HandleValue<N.VkMicromapEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[625] ?? link(device, 625)).run(device, micromap, pAllocator);
}
/** [vkCmdBuildMicromapsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildMicromapsEXT.html), from VK_EXT_opacity_micromap. */
export function vkCmdBuildMicromapsEXT(commandBuffer: R.VkCommandBuffer, pInfos: readonly (S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit)[] | R.StructBuffer<S.VkMicromapBuildInfoEXT> | S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit): void {
  (commandBuffer?.$calls?.[626] ?? link(commandBuffer, 626)).run(commandBuffer, pInfos);
}
/** [vkBuildMicromapsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkBuildMicromapsEXT.html), from VK_EXT_opacity_micromap. */
export function vkBuildMicromapsEXT(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfos: readonly (S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit)[] | R.StructBuffer<S.VkMicromapBuildInfoEXT> | S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit): N.VkResult {
  return (device?.$calls?.[627] ?? link(device, 627)).run(device, deferredOperation, pInfos);
}
/** [vkCopyMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMicromapEXT.html), from VK_EXT_opacity_micromap. */
export function vkCopyMicromapEXT(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMicromapInfoEXT | S.VkCopyMicromapInfoEXTInit): N.VkResult {
  return (device?.$calls?.[628] ?? link(device, 628)).run(device, deferredOperation, pInfo);
}
/** [vkCopyMicromapToMemoryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMicromapToMemoryEXT.html), from VK_EXT_opacity_micromap. */
export function vkCopyMicromapToMemoryEXT(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMicromapToMemoryInfoEXT | S.VkCopyMicromapToMemoryInfoEXTInit): N.VkResult {
  return (device?.$calls?.[629] ?? link(device, 629)).run(device, deferredOperation, pInfo);
}
/** [vkCopyMemoryToMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToMicromapEXT.html), from VK_EXT_opacity_micromap. */
export function vkCopyMemoryToMicromapEXT(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMemoryToMicromapInfoEXT | S.VkCopyMemoryToMicromapInfoEXTInit): N.VkResult {
  return (device?.$calls?.[630] ?? link(device, 630)).run(device, deferredOperation, pInfo);
}
/** [vkWriteMicromapsPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteMicromapsPropertiesEXT.html), from VK_EXT_opacity_micromap. */
export function vkWriteMicromapsPropertiesEXT(device: R.VkDevice, pMicromaps: readonly (R.HandleValue<N.VkMicromapEXT>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, pData: R.Memory, stride: bigint | number): N.VkResult {
  return (device?.$calls?.[631] ?? link(device, 631)).run(device, pMicromaps, queryType, pData, stride);
}
/** [vkCmdCopyMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMicromapEXT.html), from VK_EXT_opacity_micromap. */
export function vkCmdCopyMicromapEXT(commandBuffer: R.VkCommandBuffer, pInfo: S.VkCopyMicromapInfoEXT | S.VkCopyMicromapInfoEXTInit): void {
  (commandBuffer?.$calls?.[632] ?? link(commandBuffer, 632)).run(commandBuffer, pInfo);
}
/** [vkCmdCopyMicromapToMemoryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMicromapToMemoryEXT.html), from VK_EXT_opacity_micromap. */
export function vkCmdCopyMicromapToMemoryEXT(commandBuffer: R.VkCommandBuffer, pInfo: S.VkCopyMicromapToMemoryInfoEXT | S.VkCopyMicromapToMemoryInfoEXTInit): void {
  (commandBuffer?.$calls?.[633] ?? link(commandBuffer, 633)).run(commandBuffer, pInfo);
}
/** [vkCmdCopyMemoryToMicromapEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToMicromapEXT.html), from VK_EXT_opacity_micromap. */
export function vkCmdCopyMemoryToMicromapEXT(commandBuffer: R.VkCommandBuffer, pInfo: S.VkCopyMemoryToMicromapInfoEXT | S.VkCopyMemoryToMicromapInfoEXTInit): void {
  (commandBuffer?.$calls?.[634] ?? link(commandBuffer, 634)).run(commandBuffer, pInfo);
}
/** [vkCmdWriteMicromapsPropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteMicromapsPropertiesEXT.html), from VK_EXT_opacity_micromap. */
export function vkCmdWriteMicromapsPropertiesEXT(commandBuffer: R.VkCommandBuffer, pMicromaps: readonly (R.HandleValue<N.VkMicromapEXT>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, queryPool: N.VkQueryPool | number, firstQuery: number): void {
  (commandBuffer?.$calls?.[635] ?? link(commandBuffer, 635)).run(commandBuffer, pMicromaps, queryType, queryPool, firstQuery);
}
/** [vkGetDeviceMicromapCompatibilityEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMicromapCompatibilityEXT.html), from VK_EXT_opacity_micromap. */
export function vkGetDeviceMicromapCompatibilityEXT(device: R.VkDevice, pVersionInfo: S.VkMicromapVersionInfoEXT | S.VkMicromapVersionInfoEXTInit, pCompatibility: R.MemoryOf<"i32">): void {
  (device?.$calls?.[636] ?? link(device, 636)).run(device, pVersionInfo, pCompatibility);
}
/** [vkGetMicromapBuildSizesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMicromapBuildSizesEXT.html), from VK_EXT_opacity_micromap. */
export function vkGetMicromapBuildSizesEXT(device: R.VkDevice, buildType: N.VkAccelerationStructureBuildTypeKHR, pBuildInfo: S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit, pSizeInfo: S.VkMicromapBuildSizesInfoEXT): void {
  (device?.$calls?.[637] ?? link(device, 637)).run(device, buildType, pBuildInfo, pSizeInfo);
}
/** [vkCmdDrawClusterHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawClusterHUAWEI.html), from VK_HUAWEI_cluster_culling_shader. */
export function vkCmdDrawClusterHUAWEI(commandBuffer: R.VkCommandBuffer, groupCountX: number, groupCountY: number, groupCountZ: number): void {
  (commandBuffer?.$calls?.[638] ?? link(commandBuffer, 638)).run(commandBuffer, groupCountX, groupCountY, groupCountZ);
}
/** [vkCmdDrawClusterIndirectHUAWEI](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawClusterIndirectHUAWEI.html), from VK_HUAWEI_cluster_culling_shader. */
export function vkCmdDrawClusterIndirectHUAWEI(commandBuffer: R.VkCommandBuffer, buffer: N.VkBuffer | number, offset: bigint | number): void {
  (commandBuffer?.$calls?.[639] ?? link(commandBuffer, 639)).run(commandBuffer, buffer, offset);
}
/** [vkSetDeviceMemoryPriorityEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDeviceMemoryPriorityEXT.html), from VK_EXT_pageable_device_local_memory. */
export function vkSetDeviceMemoryPriorityEXT(device: R.VkDevice, memory: N.VkDeviceMemory | number, priority: number): void {
  (device?.$calls?.[640] ?? link(device, 640)).run(device, memory, priority);
}
/** [vkGetDeviceBufferMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceBufferMemoryRequirementsKHR.html), from VK_KHR_maintenance4. The same as `vkGetDeviceBufferMemoryRequirements`. */
export function vkGetDeviceBufferMemoryRequirementsKHR(device: R.VkDevice, pInfo: S.VkDeviceBufferMemoryRequirements | S.VkDeviceBufferMemoryRequirementsInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[641] ?? link(device, 641)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetDeviceImageMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageMemoryRequirementsKHR.html), from VK_KHR_maintenance4. The same as `vkGetDeviceImageMemoryRequirements`. */
export function vkGetDeviceImageMemoryRequirementsKHR(device: R.VkDevice, pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[642] ?? link(device, 642)).run(device, pInfo, pMemoryRequirements);
}
/** [vkGetDeviceImageSparseMemoryRequirementsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSparseMemoryRequirementsKHR.html), from VK_KHR_maintenance4. The same as `vkGetDeviceImageSparseMemoryRequirements`. */
export function vkGetDeviceImageSparseMemoryRequirementsKHR(device: R.VkDevice, pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pSparseMemoryRequirementCount: R.MemoryOf<"u32">, pSparseMemoryRequirements: R.StructBuffer<S.VkSparseImageMemoryRequirements2> | S.VkSparseImageMemoryRequirements2 | null): void {
  (device?.$calls?.[643] ?? link(device, 643)).run(device, pInfo, pSparseMemoryRequirementCount, pSparseMemoryRequirements);
}
/** [vkGetDescriptorSetLayoutHostMappingInfoVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutHostMappingInfoVALVE.html), from VK_VALVE_descriptor_set_host_mapping. */
export function vkGetDescriptorSetLayoutHostMappingInfoVALVE(device: R.VkDevice, pBindingReference: S.VkDescriptorSetBindingReferenceVALVE | S.VkDescriptorSetBindingReferenceVALVEInit, pHostMapping: S.VkDescriptorSetLayoutHostMappingInfoVALVE): void {
  (device?.$calls?.[644] ?? link(device, 644)).run(device, pBindingReference, pHostMapping);
}
/** [vkGetDescriptorSetHostMappingVALVE](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetHostMappingVALVE.html), from VK_VALVE_descriptor_set_host_mapping. */
export function vkGetDescriptorSetHostMappingVALVE(device: R.VkDevice, descriptorSet: N.VkDescriptorSet | number, ppData: R.PointerBuffer): void {
  (device?.$calls?.[645] ?? link(device, 645)).run(device, descriptorSet, ppData);
}
/** [vkCmdCopyMemoryIndirectNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryIndirectNV.html), from VK_NV_copy_memory_indirect. */
export function vkCmdCopyMemoryIndirectNV(commandBuffer: R.VkCommandBuffer, copyBufferAddress: bigint | number, copyCount: number, stride: number): void {
  (commandBuffer?.$calls?.[646] ?? link(commandBuffer, 646)).run(commandBuffer, copyBufferAddress, copyCount, stride);
}
/** [vkCmdCopyMemoryToImageIndirectNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageIndirectNV.html), from VK_NV_copy_memory_indirect. */
export function vkCmdCopyMemoryToImageIndirectNV(commandBuffer: R.VkCommandBuffer, copyBufferAddress: bigint | number, stride: number, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pImageSubresources: readonly (S.VkImageSubresourceLayers | S.VkImageSubresourceLayersInit)[] | R.StructBuffer<S.VkImageSubresourceLayers> | S.VkImageSubresourceLayers | S.VkImageSubresourceLayersInit): void {
  (commandBuffer?.$calls?.[647] ?? link(commandBuffer, 647)).run(commandBuffer, copyBufferAddress, stride, dstImage, dstImageLayout, pImageSubresources);
}
/** [vkCmdDecompressMemoryNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryNV.html), from VK_NV_memory_decompression. */
export function vkCmdDecompressMemoryNV(commandBuffer: R.VkCommandBuffer, pDecompressMemoryRegions: readonly (S.VkDecompressMemoryRegionNV | S.VkDecompressMemoryRegionNVInit)[] | R.StructBuffer<S.VkDecompressMemoryRegionNV> | S.VkDecompressMemoryRegionNV | S.VkDecompressMemoryRegionNVInit): void {
  (commandBuffer?.$calls?.[648] ?? link(commandBuffer, 648)).run(commandBuffer, pDecompressMemoryRegions);
}
/** [vkCmdDecompressMemoryIndirectCountNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryIndirectCountNV.html), from VK_NV_memory_decompression. */
export function vkCmdDecompressMemoryIndirectCountNV(commandBuffer: R.VkCommandBuffer, indirectCommandsAddress: bigint | number, indirectCommandsCountAddress: bigint | number, stride: number): void {
  (commandBuffer?.$calls?.[649] ?? link(commandBuffer, 649)).run(commandBuffer, indirectCommandsAddress, indirectCommandsCountAddress, stride);
}
/** [vkGetPipelineIndirectMemoryRequirementsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineIndirectMemoryRequirementsNV.html), from VK_NV_device_generated_commands_compute. */
export function vkGetPipelineIndirectMemoryRequirementsNV(device: R.VkDevice, pCreateInfo: S.VkComputePipelineCreateInfo | S.VkComputePipelineCreateInfoInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[650] ?? link(device, 650)).run(device, pCreateInfo, pMemoryRequirements);
}
/** [vkCmdUpdatePipelineIndirectBufferNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdatePipelineIndirectBufferNV.html), from VK_NV_device_generated_commands_compute. */
export function vkCmdUpdatePipelineIndirectBufferNV(commandBuffer: R.VkCommandBuffer, pipelineBindPoint: N.VkPipelineBindPoint, pipeline: N.VkPipeline | number): void {
  (commandBuffer?.$calls?.[651] ?? link(commandBuffer, 651)).run(commandBuffer, pipelineBindPoint, pipeline);
}
/** [vkGetPipelineIndirectDeviceAddressNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineIndirectDeviceAddressNV.html), from VK_NV_device_generated_commands_compute. */
export function vkGetPipelineIndirectDeviceAddressNV(device: R.VkDevice, pInfo: S.VkPipelineIndirectDeviceAddressInfoNV | S.VkPipelineIndirectDeviceAddressInfoNVInit): bigint {
  return (device?.$calls?.[652] ?? link(device, 652)).run(device, pInfo);
}
/** [vkGetNativeBufferPropertiesOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetNativeBufferPropertiesOHOS.html), from VK_OHOS_external_memory. */
export function vkGetNativeBufferPropertiesOHOS(device: R.VkDevice, buffer: R.PointerValue, pProperties: S.VkNativeBufferPropertiesOHOS): N.VkResult {
  return (device?.$calls?.[653] ?? link(device, 653)).run(device, buffer, pProperties);
}
/** [vkGetMemoryNativeBufferOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryNativeBufferOHOS.html), from VK_OHOS_external_memory. */
export function vkGetMemoryNativeBufferOHOS(device: R.VkDevice, pInfo: S.VkMemoryGetNativeBufferInfoOHOS | S.VkMemoryGetNativeBufferInfoOHOSInit, pBuffer: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[654] ?? link(device, 654)).run(device, pInfo, pBuffer);
}
/** [vkCmdSetDepthClampEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClampEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetDepthClampEnableEXT(commandBuffer: R.VkCommandBuffer, depthClampEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[655] ?? link(commandBuffer, 655)).run(commandBuffer, depthClampEnable);
}
/** [vkCmdSetPolygonModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPolygonModeEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetPolygonModeEXT(commandBuffer: R.VkCommandBuffer, polygonMode: N.VkPolygonMode): void {
  (commandBuffer?.$calls?.[656] ?? link(commandBuffer, 656)).run(commandBuffer, polygonMode);
}
/** [vkCmdSetRasterizationSamplesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizationSamplesEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetRasterizationSamplesEXT(commandBuffer: R.VkCommandBuffer, rasterizationSamples: N.VkSampleCountFlagBits): void {
  (commandBuffer?.$calls?.[657] ?? link(commandBuffer, 657)).run(commandBuffer, rasterizationSamples);
}
/** [vkCmdSetSampleMaskEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleMaskEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetSampleMaskEXT(commandBuffer: R.VkCommandBuffer, samples: N.VkSampleCountFlagBits, pSampleMask: readonly (number)[] | R.MemoryOf<"u32"> | null): void {
  (commandBuffer?.$calls?.[658] ?? link(commandBuffer, 658)).run(commandBuffer, samples, pSampleMask);
}
/** [vkCmdSetAlphaToCoverageEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAlphaToCoverageEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetAlphaToCoverageEnableEXT(commandBuffer: R.VkCommandBuffer, alphaToCoverageEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[659] ?? link(commandBuffer, 659)).run(commandBuffer, alphaToCoverageEnable);
}
/** [vkCmdSetAlphaToOneEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAlphaToOneEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetAlphaToOneEnableEXT(commandBuffer: R.VkCommandBuffer, alphaToOneEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[660] ?? link(commandBuffer, 660)).run(commandBuffer, alphaToOneEnable);
}
/** [vkCmdSetLogicOpEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLogicOpEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetLogicOpEnableEXT(commandBuffer: R.VkCommandBuffer, logicOpEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[661] ?? link(commandBuffer, 661)).run(commandBuffer, logicOpEnable);
}
/** [vkCmdSetColorBlendEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetColorBlendEnableEXT(commandBuffer: R.VkCommandBuffer, firstAttachment: number, pColorBlendEnables: readonly (R.Bool32)[] | R.MemoryOf<"u32">): void {
  (commandBuffer?.$calls?.[662] ?? link(commandBuffer, 662)).run(commandBuffer, firstAttachment, pColorBlendEnables);
}
/** [vkCmdSetColorBlendEquationEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendEquationEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetColorBlendEquationEXT(commandBuffer: R.VkCommandBuffer, firstAttachment: number, pColorBlendEquations: readonly (S.VkColorBlendEquationEXT | S.VkColorBlendEquationEXTInit)[] | R.StructBuffer<S.VkColorBlendEquationEXT> | S.VkColorBlendEquationEXT | S.VkColorBlendEquationEXTInit): void {
  (commandBuffer?.$calls?.[663] ?? link(commandBuffer, 663)).run(commandBuffer, firstAttachment, pColorBlendEquations);
}
/** [vkCmdSetColorWriteMaskEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorWriteMaskEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetColorWriteMaskEXT(commandBuffer: R.VkCommandBuffer, firstAttachment: number, pColorWriteMasks: readonly (N.VkColorComponentFlags)[] | R.MemoryOf<"u32">): void {
  (commandBuffer?.$calls?.[664] ?? link(commandBuffer, 664)).run(commandBuffer, firstAttachment, pColorWriteMasks);
}
/** [vkCmdSetTessellationDomainOriginEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetTessellationDomainOriginEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetTessellationDomainOriginEXT(commandBuffer: R.VkCommandBuffer, domainOrigin: N.VkTessellationDomainOrigin): void {
  (commandBuffer?.$calls?.[665] ?? link(commandBuffer, 665)).run(commandBuffer, domainOrigin);
}
/** [vkCmdSetRasterizationStreamEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizationStreamEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetRasterizationStreamEXT(commandBuffer: R.VkCommandBuffer, rasterizationStream: number): void {
  (commandBuffer?.$calls?.[666] ?? link(commandBuffer, 666)).run(commandBuffer, rasterizationStream);
}
/** [vkCmdSetConservativeRasterizationModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetConservativeRasterizationModeEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetConservativeRasterizationModeEXT(commandBuffer: R.VkCommandBuffer, conservativeRasterizationMode: N.VkConservativeRasterizationModeEXT): void {
  (commandBuffer?.$calls?.[667] ?? link(commandBuffer, 667)).run(commandBuffer, conservativeRasterizationMode);
}
/** [vkCmdSetExtraPrimitiveOverestimationSizeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExtraPrimitiveOverestimationSizeEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetExtraPrimitiveOverestimationSizeEXT(commandBuffer: R.VkCommandBuffer, extraPrimitiveOverestimationSize: number): void {
  (commandBuffer?.$calls?.[668] ?? link(commandBuffer, 668)).run(commandBuffer, extraPrimitiveOverestimationSize);
}
/** [vkCmdSetDepthClipEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClipEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetDepthClipEnableEXT(commandBuffer: R.VkCommandBuffer, depthClipEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[669] ?? link(commandBuffer, 669)).run(commandBuffer, depthClipEnable);
}
/** [vkCmdSetSampleLocationsEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleLocationsEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetSampleLocationsEnableEXT(commandBuffer: R.VkCommandBuffer, sampleLocationsEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[670] ?? link(commandBuffer, 670)).run(commandBuffer, sampleLocationsEnable);
}
/** [vkCmdSetColorBlendAdvancedEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendAdvancedEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetColorBlendAdvancedEXT(commandBuffer: R.VkCommandBuffer, firstAttachment: number, pColorBlendAdvanced: readonly (S.VkColorBlendAdvancedEXT | S.VkColorBlendAdvancedEXTInit)[] | R.StructBuffer<S.VkColorBlendAdvancedEXT> | S.VkColorBlendAdvancedEXT | S.VkColorBlendAdvancedEXTInit): void {
  (commandBuffer?.$calls?.[671] ?? link(commandBuffer, 671)).run(commandBuffer, firstAttachment, pColorBlendAdvanced);
}
/** [vkCmdSetProvokingVertexModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetProvokingVertexModeEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetProvokingVertexModeEXT(commandBuffer: R.VkCommandBuffer, provokingVertexMode: N.VkProvokingVertexModeEXT): void {
  (commandBuffer?.$calls?.[672] ?? link(commandBuffer, 672)).run(commandBuffer, provokingVertexMode);
}
/** [vkCmdSetLineRasterizationModeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineRasterizationModeEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetLineRasterizationModeEXT(commandBuffer: R.VkCommandBuffer, lineRasterizationMode: N.VkLineRasterizationMode): void {
  (commandBuffer?.$calls?.[673] ?? link(commandBuffer, 673)).run(commandBuffer, lineRasterizationMode);
}
/** [vkCmdSetLineStippleEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStippleEnableEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetLineStippleEnableEXT(commandBuffer: R.VkCommandBuffer, stippledLineEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[674] ?? link(commandBuffer, 674)).run(commandBuffer, stippledLineEnable);
}
/** [vkCmdSetDepthClipNegativeOneToOneEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClipNegativeOneToOneEXT.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetDepthClipNegativeOneToOneEXT(commandBuffer: R.VkCommandBuffer, negativeOneToOne: R.Bool32): void {
  (commandBuffer?.$calls?.[675] ?? link(commandBuffer, 675)).run(commandBuffer, negativeOneToOne);
}
/** [vkCmdSetViewportWScalingEnableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWScalingEnableNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetViewportWScalingEnableNV(commandBuffer: R.VkCommandBuffer, viewportWScalingEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[676] ?? link(commandBuffer, 676)).run(commandBuffer, viewportWScalingEnable);
}
/** [vkCmdSetViewportSwizzleNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportSwizzleNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetViewportSwizzleNV(commandBuffer: R.VkCommandBuffer, firstViewport: number, pViewportSwizzles: readonly (S.VkViewportSwizzleNV | S.VkViewportSwizzleNVInit)[] | R.StructBuffer<S.VkViewportSwizzleNV> | S.VkViewportSwizzleNV | S.VkViewportSwizzleNVInit): void {
  (commandBuffer?.$calls?.[677] ?? link(commandBuffer, 677)).run(commandBuffer, firstViewport, pViewportSwizzles);
}
/** [vkCmdSetCoverageToColorEnableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageToColorEnableNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetCoverageToColorEnableNV(commandBuffer: R.VkCommandBuffer, coverageToColorEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[678] ?? link(commandBuffer, 678)).run(commandBuffer, coverageToColorEnable);
}
/** [vkCmdSetCoverageToColorLocationNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageToColorLocationNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetCoverageToColorLocationNV(commandBuffer: R.VkCommandBuffer, coverageToColorLocation: number): void {
  (commandBuffer?.$calls?.[679] ?? link(commandBuffer, 679)).run(commandBuffer, coverageToColorLocation);
}
/** [vkCmdSetCoverageModulationModeNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationModeNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetCoverageModulationModeNV(commandBuffer: R.VkCommandBuffer, coverageModulationMode: N.VkCoverageModulationModeNV): void {
  (commandBuffer?.$calls?.[680] ?? link(commandBuffer, 680)).run(commandBuffer, coverageModulationMode);
}
/** [vkCmdSetCoverageModulationTableEnableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationTableEnableNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetCoverageModulationTableEnableNV(commandBuffer: R.VkCommandBuffer, coverageModulationTableEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[681] ?? link(commandBuffer, 681)).run(commandBuffer, coverageModulationTableEnable);
}
/** [vkCmdSetCoverageModulationTableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationTableNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetCoverageModulationTableNV(commandBuffer: R.VkCommandBuffer, pCoverageModulationTable: readonly (number)[] | R.MemoryOf<"f32">): void {
  (commandBuffer?.$calls?.[682] ?? link(commandBuffer, 682)).run(commandBuffer, pCoverageModulationTable);
}
/** [vkCmdSetShadingRateImageEnableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetShadingRateImageEnableNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetShadingRateImageEnableNV(commandBuffer: R.VkCommandBuffer, shadingRateImageEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[683] ?? link(commandBuffer, 683)).run(commandBuffer, shadingRateImageEnable);
}
/** [vkCmdSetRepresentativeFragmentTestEnableNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRepresentativeFragmentTestEnableNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetRepresentativeFragmentTestEnableNV(commandBuffer: R.VkCommandBuffer, representativeFragmentTestEnable: R.Bool32): void {
  (commandBuffer?.$calls?.[684] ?? link(commandBuffer, 684)).run(commandBuffer, representativeFragmentTestEnable);
}
/** [vkCmdSetCoverageReductionModeNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageReductionModeNV.html), from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
export function vkCmdSetCoverageReductionModeNV(commandBuffer: R.VkCommandBuffer, coverageReductionMode: N.VkCoverageReductionModeNV): void {
  (commandBuffer?.$calls?.[685] ?? link(commandBuffer, 685)).run(commandBuffer, coverageReductionMode);
}
/** [vkCreateTensorARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateTensorARM.html), from VK_ARM_tensors. */
export function vkCreateTensorARM(device: R.VkDevice, pCreateInfo: S.VkTensorCreateInfoARM | S.VkTensorCreateInfoARMInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pTensor: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[686] ?? link(device, 686)).run(device, pCreateInfo, pAllocator, pTensor);
}
/** [vkDestroyTensorARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyTensorARM.html), from VK_ARM_tensors. */
export function vkDestroyTensorARM(device: R.VkDevice, tensor: R.HandleValue<N.VkTensorARM>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[687] ?? link(device, 687)).run(device, tensor, pAllocator);
}
/** [vkCreateTensorViewARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateTensorViewARM.html), from VK_ARM_tensors. */
export function vkCreateTensorViewARM(device: R.VkDevice, pCreateInfo: S.VkTensorViewCreateInfoARM | S.VkTensorViewCreateInfoARMInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pView: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[688] ?? link(device, 688)).run(device, pCreateInfo, pAllocator, pView);
}
/** [vkDestroyTensorViewARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyTensorViewARM.html), from VK_ARM_tensors. */
export function vkDestroyTensorViewARM(device: R.VkDevice, tensorView: R.HandleValue<N.VkTensorViewARM>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[689] ?? link(device, 689)).run(device, tensorView, pAllocator);
}
/** [vkGetTensorMemoryRequirementsARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorMemoryRequirementsARM.html), from VK_ARM_tensors. */
export function vkGetTensorMemoryRequirementsARM(device: R.VkDevice, pInfo: S.VkTensorMemoryRequirementsInfoARM | S.VkTensorMemoryRequirementsInfoARMInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[690] ?? link(device, 690)).run(device, pInfo, pMemoryRequirements);
}
/** [vkBindTensorMemoryARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindTensorMemoryARM.html), from VK_ARM_tensors. */
export function vkBindTensorMemoryARM(device: R.VkDevice, pBindInfos: readonly (S.VkBindTensorMemoryInfoARM | S.VkBindTensorMemoryInfoARMInit)[] | R.StructBuffer<S.VkBindTensorMemoryInfoARM> | S.VkBindTensorMemoryInfoARM | S.VkBindTensorMemoryInfoARMInit): N.VkResult {
  return (device?.$calls?.[691] ?? link(device, 691)).run(device, pBindInfos);
}
/** [vkGetDeviceTensorMemoryRequirementsARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceTensorMemoryRequirementsARM.html), from VK_ARM_tensors. */
export function vkGetDeviceTensorMemoryRequirementsARM(device: R.VkDevice, pInfo: S.VkDeviceTensorMemoryRequirementsARM | S.VkDeviceTensorMemoryRequirementsARMInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[692] ?? link(device, 692)).run(device, pInfo, pMemoryRequirements);
}
/** [vkCmdCopyTensorARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyTensorARM.html), from VK_ARM_tensors. */
export function vkCmdCopyTensorARM(commandBuffer: R.VkCommandBuffer, pCopyTensorInfo: S.VkCopyTensorInfoARM | S.VkCopyTensorInfoARMInit): void {
  (commandBuffer?.$calls?.[693] ?? link(commandBuffer, 693)).run(commandBuffer, pCopyTensorInfo);
}
/** [vkGetPhysicalDeviceExternalTensorPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalTensorPropertiesARM.html), from VK_ARM_tensors. */
export function vkGetPhysicalDeviceExternalTensorPropertiesARM(physicalDevice: R.VkPhysicalDevice, pExternalTensorInfo: S.VkPhysicalDeviceExternalTensorInfoARM | S.VkPhysicalDeviceExternalTensorInfoARMInit, pExternalTensorProperties: S.VkExternalTensorPropertiesARM): void {
  (physicalDevice?.$calls?.[694] ?? link(physicalDevice, 694)).run(physicalDevice, pExternalTensorInfo, pExternalTensorProperties);
}
/** [vkGetTensorOpaqueCaptureDescriptorDataARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorOpaqueCaptureDescriptorDataARM.html), from VK_ARM_tensors. */
export function vkGetTensorOpaqueCaptureDescriptorDataARM(device: R.VkDevice, pInfo: S.VkTensorCaptureDescriptorDataInfoARM | S.VkTensorCaptureDescriptorDataInfoARMInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[695] ?? link(device, 695)).run(device, pInfo, pData);
}
/** [vkGetTensorViewOpaqueCaptureDescriptorDataARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorViewOpaqueCaptureDescriptorDataARM.html), from VK_ARM_tensors. */
export function vkGetTensorViewOpaqueCaptureDescriptorDataARM(device: R.VkDevice, pInfo: S.VkTensorViewCaptureDescriptorDataInfoARM | S.VkTensorViewCaptureDescriptorDataInfoARMInit, pData: R.Memory): N.VkResult {
  return (device?.$calls?.[696] ?? link(device, 696)).run(device, pInfo, pData);
}
/** [vkGetShaderModuleIdentifierEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderModuleIdentifierEXT.html), from VK_EXT_shader_module_identifier. */
export function vkGetShaderModuleIdentifierEXT(device: R.VkDevice, shaderModule: N.VkShaderModule | number, pIdentifier: S.VkShaderModuleIdentifierEXT): void {
  (device?.$calls?.[697] ?? link(device, 697)).run(device, shaderModule, pIdentifier);
}
/** [vkGetShaderModuleCreateInfoIdentifierEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderModuleCreateInfoIdentifierEXT.html), from VK_EXT_shader_module_identifier. */
export function vkGetShaderModuleCreateInfoIdentifierEXT(device: R.VkDevice, pCreateInfo: S.VkShaderModuleCreateInfo | S.VkShaderModuleCreateInfoInit, pIdentifier: S.VkShaderModuleIdentifierEXT): void {
  (device?.$calls?.[698] ?? link(device, 698)).run(device, pCreateInfo, pIdentifier);
}
/** [vkGetPhysicalDeviceOpticalFlowImageFormatsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceOpticalFlowImageFormatsNV.html), from VK_NV_optical_flow. */
export function vkGetPhysicalDeviceOpticalFlowImageFormatsNV(physicalDevice: R.VkPhysicalDevice, pOpticalFlowImageFormatInfo: S.VkOpticalFlowImageFormatInfoNV | S.VkOpticalFlowImageFormatInfoNVInit, pFormatCount: R.MemoryOf<"u32">, pImageFormatProperties: R.StructBuffer<S.VkOpticalFlowImageFormatPropertiesNV> | S.VkOpticalFlowImageFormatPropertiesNV | null): N.VkResult {
  return (physicalDevice?.$calls?.[699] ?? link(physicalDevice, 699)).run(physicalDevice, pOpticalFlowImageFormatInfo, pFormatCount, pImageFormatProperties);
}
/** [vkCreateOpticalFlowSessionNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateOpticalFlowSessionNV.html), from VK_NV_optical_flow. */
export function vkCreateOpticalFlowSessionNV(device: R.VkDevice, pCreateInfo: S.VkOpticalFlowSessionCreateInfoNV | S.VkOpticalFlowSessionCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSession: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[700] ?? link(device, 700)).run(device, pCreateInfo, pAllocator, pSession);
}
/** [vkDestroyOpticalFlowSessionNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyOpticalFlowSessionNV.html), from VK_NV_optical_flow. */
export function vkDestroyOpticalFlowSessionNV(device: R.VkDevice, session: N.VkOpticalFlowSessionNV | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[701] ?? link(device, 701)).run(device, session, pAllocator);
}
/** [vkBindOpticalFlowSessionImageNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindOpticalFlowSessionImageNV.html), from VK_NV_optical_flow. */
export function vkBindOpticalFlowSessionImageNV(device: R.VkDevice, session: N.VkOpticalFlowSessionNV | number, bindingPoint: N.VkOpticalFlowSessionBindingPointNV, view: R.HandleValue<N.VkImageView>, layout: N.VkImageLayout): N.VkResult {
  return (device?.$calls?.[702] ?? link(device, 702)).run(device, session, bindingPoint, view, layout);
}
/** [vkCmdOpticalFlowExecuteNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdOpticalFlowExecuteNV.html), from VK_NV_optical_flow. */
export function vkCmdOpticalFlowExecuteNV(commandBuffer: R.VkCommandBuffer, session: N.VkOpticalFlowSessionNV | number, pExecuteInfo: S.VkOpticalFlowExecuteInfoNV | S.VkOpticalFlowExecuteInfoNVInit): void {
  (commandBuffer?.$calls?.[703] ?? link(commandBuffer, 703)).run(commandBuffer, session, pExecuteInfo);
}
/** [vkCmdBindIndexBuffer2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer2KHR.html), from VK_KHR_maintenance5. The same as `vkCmdBindIndexBuffer2`. */
export function vkCmdBindIndexBuffer2KHR(commandBuffer: R.VkCommandBuffer, buffer: R.HandleValue<N.VkBuffer>, offset: bigint | number, size: bigint | number, indexType: N.VkIndexType): void {
  (commandBuffer?.$calls?.[704] ?? link(commandBuffer, 704)).run(commandBuffer, buffer, offset, size, indexType);
}
/** [vkGetRenderingAreaGranularityKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderingAreaGranularityKHR.html), from VK_KHR_maintenance5. The same as `vkGetRenderingAreaGranularity`. */
export function vkGetRenderingAreaGranularityKHR(device: R.VkDevice, pRenderingAreaInfo: S.VkRenderingAreaInfo | S.VkRenderingAreaInfoInit, pGranularity: S.VkExtent2D): void {
  (device?.$calls?.[705] ?? link(device, 705)).run(device, pRenderingAreaInfo, pGranularity);
}
/** [vkGetDeviceImageSubresourceLayoutKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSubresourceLayoutKHR.html), from VK_KHR_maintenance5. The same as `vkGetDeviceImageSubresourceLayout`. */
export function vkGetDeviceImageSubresourceLayoutKHR(device: R.VkDevice, pInfo: S.VkDeviceImageSubresourceInfo | S.VkDeviceImageSubresourceInfoInit, pLayout: S.VkSubresourceLayout2): void {
  (device?.$calls?.[706] ?? link(device, 706)).run(device, pInfo, pLayout);
}
/** [vkGetImageSubresourceLayout2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2KHR.html), from VK_KHR_maintenance5. The same as `vkGetImageSubresourceLayout2`. */
export function vkGetImageSubresourceLayout2KHR(device: R.VkDevice, image: N.VkImage | number, pSubresource: S.VkImageSubresource2 | S.VkImageSubresource2Init, pLayout: S.VkSubresourceLayout2): void {
  (device?.$calls?.[707] ?? link(device, 707)).run(device, image, pSubresource, pLayout);
}
/** [vkAntiLagUpdateAMD](https://docs.vulkan.org/refpages/latest/refpages/source/vkAntiLagUpdateAMD.html), from VK_AMD_anti_lag. */
export function vkAntiLagUpdateAMD(device: R.VkDevice, pData: S.VkAntiLagDataAMD | S.VkAntiLagDataAMDInit): void {
  (device?.$calls?.[708] ?? link(device, 708)).run(device, pData);
}
/** [vkWaitForPresent2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForPresent2KHR.html), from VK_KHR_present_wait2. */
export function vkWaitForPresent2KHR(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pPresentWait2Info: S.VkPresentWait2InfoKHR | S.VkPresentWait2InfoKHRInit): N.VkResult {
  return (device?.$calls?.[709] ?? link(device, 709)).run(device, swapchain, pPresentWait2Info);
}
/** [vkCreateShadersEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShadersEXT.html), from VK_EXT_shader_object. */
export function vkCreateShadersEXT(device: R.VkDevice, pCreateInfos: readonly (S.VkShaderCreateInfoEXT | S.VkShaderCreateInfoEXTInit)[] | R.StructBuffer<S.VkShaderCreateInfoEXT> | S.VkShaderCreateInfoEXT | S.VkShaderCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pShaders: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[710] ?? link(device, 710)).run(device, pCreateInfos, pAllocator, pShaders);
}
/** [vkDestroyShaderEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderEXT.html), from VK_EXT_shader_object. */
export function vkDestroyShaderEXT(device: R.VkDevice, shader: R.HandleValue<N.VkShaderEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[711] ?? link(device, 711)).run(device, shader, pAllocator);
}
/** [vkGetShaderBinaryDataEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderBinaryDataEXT.html), from VK_EXT_shader_object. */
export function vkGetShaderBinaryDataEXT(device: R.VkDevice, shader: N.VkShaderEXT | number, pDataSize: R.MemoryOf<"usize">, pData: R.Memory | null): N.VkResult {
  return (device?.$calls?.[712] ?? link(device, 712)).run(device, shader, pDataSize, pData);
}
/** [vkCmdBindShadersEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindShadersEXT.html), from VK_EXT_shader_object. */
export function vkCmdBindShadersEXT(commandBuffer: R.VkCommandBuffer, pStages: readonly (N.VkShaderStageFlagBits)[] | R.MemoryOf<"u32">, pShaders: readonly (R.HandleValue<N.VkShaderEXT>)[] | R.MemoryOf<"u64"> | null): void {
  (commandBuffer?.$calls?.[713] ?? link(commandBuffer, 713)).run(commandBuffer, pStages, pShaders);
}
/** [vkCmdSetDepthClampRangeEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClampRangeEXT.html), from VK_EXT_shader_object or VK_EXT_depth_clamp_control. */
export function vkCmdSetDepthClampRangeEXT(commandBuffer: R.VkCommandBuffer, depthClampMode: N.VkDepthClampModeEXT, pDepthClampRange: S.VkDepthClampRangeEXT | S.VkDepthClampRangeEXTInit | null): void {
  (commandBuffer?.$calls?.[714] ?? link(commandBuffer, 714)).run(commandBuffer, depthClampMode, pDepthClampRange);
}
/** [vkCreatePipelineBinariesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePipelineBinariesKHR.html), from VK_KHR_pipeline_binary. */
export function vkCreatePipelineBinariesKHR(device: R.VkDevice, pCreateInfo: S.VkPipelineBinaryCreateInfoKHR | S.VkPipelineBinaryCreateInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pBinaries: S.VkPipelineBinaryHandlesInfoKHR): N.VkResult {
  return (device?.$calls?.[715] ?? link(device, 715)).run(device, pCreateInfo, pAllocator, pBinaries);
}
/** [vkDestroyPipelineBinaryKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineBinaryKHR.html), from VK_KHR_pipeline_binary. */
export function vkDestroyPipelineBinaryKHR(device: R.VkDevice, pipelineBinary: R.HandleValue<N.VkPipelineBinaryKHR>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[716] ?? link(device, 716)).run(device, pipelineBinary, pAllocator);
}
/** [vkGetPipelineKeyKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineKeyKHR.html), from VK_KHR_pipeline_binary. */
export function vkGetPipelineKeyKHR(device: R.VkDevice, pPipelineCreateInfo: S.VkPipelineCreateInfoKHR | S.VkPipelineCreateInfoKHRInit | null, pPipelineKey: S.VkPipelineBinaryKeyKHR): N.VkResult {
  return (device?.$calls?.[717] ?? link(device, 717)).run(device, pPipelineCreateInfo, pPipelineKey);
}
/** [vkGetPipelineBinaryDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineBinaryDataKHR.html), from VK_KHR_pipeline_binary. */
export function vkGetPipelineBinaryDataKHR(device: R.VkDevice, pInfo: S.VkPipelineBinaryDataInfoKHR | S.VkPipelineBinaryDataInfoKHRInit, pPipelineBinaryKey: S.VkPipelineBinaryKeyKHR, pPipelineBinaryDataSize: R.MemoryOf<"usize">, pPipelineBinaryData: R.Memory | null): N.VkResult {
  return (device?.$calls?.[718] ?? link(device, 718)).run(device, pInfo, pPipelineBinaryKey, pPipelineBinaryDataSize, pPipelineBinaryData);
}
/** [vkReleaseCapturedPipelineDataKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseCapturedPipelineDataKHR.html), from VK_KHR_pipeline_binary. */
export function vkReleaseCapturedPipelineDataKHR(device: R.VkDevice, pInfo: S.VkReleaseCapturedPipelineDataInfoKHR | S.VkReleaseCapturedPipelineDataInfoKHRInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkResult {
  return (device?.$calls?.[719] ?? link(device, 719)).run(device, pInfo, pAllocator);
}
/** [vkGetFramebufferTilePropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFramebufferTilePropertiesQCOM.html), from VK_QCOM_tile_properties. */
export function vkGetFramebufferTilePropertiesQCOM(device: R.VkDevice, framebuffer: N.VkFramebuffer | number, pPropertiesCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkTilePropertiesQCOM> | S.VkTilePropertiesQCOM | null): N.VkResult {
  return (device?.$calls?.[720] ?? link(device, 720)).run(device, framebuffer, pPropertiesCount, pProperties);
}
/** [vkGetDynamicRenderingTilePropertiesQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDynamicRenderingTilePropertiesQCOM.html), from VK_QCOM_tile_properties. */
export function vkGetDynamicRenderingTilePropertiesQCOM(device: R.VkDevice, pRenderingInfo: S.VkRenderingInfo | S.VkRenderingInfoInit, pProperties: S.VkTilePropertiesQCOM): N.VkResult {
  return (device?.$calls?.[721] ?? link(device, 721)).run(device, pRenderingInfo, pProperties);
}
/** [vkReleaseSwapchainImagesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseSwapchainImagesKHR.html), from VK_KHR_swapchain_maintenance1. */
export function vkReleaseSwapchainImagesKHR(device: R.VkDevice, pReleaseInfo: S.VkReleaseSwapchainImagesInfoKHR | S.VkReleaseSwapchainImagesInfoKHRInit): N.VkResult {
  return (device?.$calls?.[722] ?? link(device, 722)).run(device, pReleaseInfo);
}
/** [vkGetPhysicalDeviceCooperativeVectorPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeVectorPropertiesNV.html), from VK_NV_cooperative_vector. */
export function vkGetPhysicalDeviceCooperativeVectorPropertiesNV(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkCooperativeVectorPropertiesNV> | S.VkCooperativeVectorPropertiesNV | null): N.VkResult {
  return (physicalDevice?.$calls?.[723] ?? link(physicalDevice, 723)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkConvertCooperativeVectorMatrixNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkConvertCooperativeVectorMatrixNV.html), from VK_NV_cooperative_vector. */
export function vkConvertCooperativeVectorMatrixNV(device: R.VkDevice, pInfo: S.VkConvertCooperativeVectorMatrixInfoNV | S.VkConvertCooperativeVectorMatrixInfoNVInit): N.VkResult {
  return (device?.$calls?.[724] ?? link(device, 724)).run(device, pInfo);
}
/** [vkCmdConvertCooperativeVectorMatrixNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdConvertCooperativeVectorMatrixNV.html), from VK_NV_cooperative_vector. */
export function vkCmdConvertCooperativeVectorMatrixNV(commandBuffer: R.VkCommandBuffer, pInfos: readonly (S.VkConvertCooperativeVectorMatrixInfoNV | S.VkConvertCooperativeVectorMatrixInfoNVInit)[] | R.StructBuffer<S.VkConvertCooperativeVectorMatrixInfoNV> | S.VkConvertCooperativeVectorMatrixInfoNV | S.VkConvertCooperativeVectorMatrixInfoNVInit): void {
  (commandBuffer?.$calls?.[725] ?? link(commandBuffer, 725)).run(commandBuffer, pInfos);
}
/** [vkSetLatencySleepModeNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencySleepModeNV.html), from VK_NV_low_latency2. */
export function vkSetLatencySleepModeNV(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pSleepModeInfo: S.VkLatencySleepModeInfoNV | S.VkLatencySleepModeInfoNVInit): N.VkResult {
  return (device?.$calls?.[726] ?? link(device, 726)).run(device, swapchain, pSleepModeInfo);
}
/** [vkLatencySleepNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkLatencySleepNV.html), from VK_NV_low_latency2. */
export function vkLatencySleepNV(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pSleepInfo: S.VkLatencySleepInfoNV | S.VkLatencySleepInfoNVInit): N.VkResult {
  return (device?.$calls?.[727] ?? link(device, 727)).run(device, swapchain, pSleepInfo);
}
/** [vkSetLatencyMarkerNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencyMarkerNV.html), from VK_NV_low_latency2. */
export function vkSetLatencyMarkerNV(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pLatencyMarkerInfo: S.VkSetLatencyMarkerInfoNV | S.VkSetLatencyMarkerInfoNVInit): void {
  (device?.$calls?.[728] ?? link(device, 728)).run(device, swapchain, pLatencyMarkerInfo);
}
/** [vkGetLatencyTimingsNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetLatencyTimingsNV.html), from VK_NV_low_latency2. */
export function vkGetLatencyTimingsNV(device: R.VkDevice, swapchain: N.VkSwapchainKHR | number, pLatencyMarkerInfo: S.VkGetLatencyMarkerInfoNV): void {
  (device?.$calls?.[729] ?? link(device, 729)).run(device, swapchain, pLatencyMarkerInfo);
}
/** [vkQueueNotifyOutOfBandNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueNotifyOutOfBandNV.html), from VK_NV_low_latency2. */
export function vkQueueNotifyOutOfBandNV(queue: R.VkQueue, pQueueTypeInfo: S.VkOutOfBandQueueTypeInfoNV | S.VkOutOfBandQueueTypeInfoNVInit): void {
  (queue?.$calls?.[730] ?? link(queue, 730)).run(queue, pQueueTypeInfo);
}
/** [vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR.html), from VK_KHR_cooperative_matrix. */
export function vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkCooperativeMatrixPropertiesKHR> | S.VkCooperativeMatrixPropertiesKHR | null): N.VkResult {
  return (physicalDevice?.$calls?.[731] ?? link(physicalDevice, 731)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkCreateDataGraphPipelinesARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelinesARM.html), from VK_ARM_data_graph. */
export function vkCreateDataGraphPipelinesARM(device: R.VkDevice, deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkDataGraphPipelineCreateInfoARM | S.VkDataGraphPipelineCreateInfoARMInit)[] | R.StructBuffer<S.VkDataGraphPipelineCreateInfoARM> | S.VkDataGraphPipelineCreateInfoARM | S.VkDataGraphPipelineCreateInfoARMInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pPipelines: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[732] ?? link(device, 732)).run(device, deferredOperation, pipelineCache, pCreateInfos, pAllocator, pPipelines);
}
/** [vkCreateDataGraphPipelineSessionARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelineSessionARM.html), from VK_ARM_data_graph. */
export function vkCreateDataGraphPipelineSessionARM(device: R.VkDevice, pCreateInfo: S.VkDataGraphPipelineSessionCreateInfoARM | S.VkDataGraphPipelineSessionCreateInfoARMInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSession: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[733] ?? link(device, 733)).run(device, pCreateInfo, pAllocator, pSession);
}
/** [vkGetDataGraphPipelineSessionBindPointRequirementsARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineSessionBindPointRequirementsARM.html), from VK_ARM_data_graph. */
export function vkGetDataGraphPipelineSessionBindPointRequirementsARM(device: R.VkDevice, pInfo: S.VkDataGraphPipelineSessionBindPointRequirementsInfoARM | S.VkDataGraphPipelineSessionBindPointRequirementsInfoARMInit, pBindPointRequirementCount: R.MemoryOf<"u32">, pBindPointRequirements: R.StructBuffer<S.VkDataGraphPipelineSessionBindPointRequirementARM> | S.VkDataGraphPipelineSessionBindPointRequirementARM | null): N.VkResult {
  return (device?.$calls?.[734] ?? link(device, 734)).run(device, pInfo, pBindPointRequirementCount, pBindPointRequirements);
}
/** [vkGetDataGraphPipelineSessionMemoryRequirementsARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineSessionMemoryRequirementsARM.html), from VK_ARM_data_graph. */
export function vkGetDataGraphPipelineSessionMemoryRequirementsARM(device: R.VkDevice, pInfo: S.VkDataGraphPipelineSessionMemoryRequirementsInfoARM | S.VkDataGraphPipelineSessionMemoryRequirementsInfoARMInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[735] ?? link(device, 735)).run(device, pInfo, pMemoryRequirements);
}
/** [vkBindDataGraphPipelineSessionMemoryARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkBindDataGraphPipelineSessionMemoryARM.html), from VK_ARM_data_graph. */
export function vkBindDataGraphPipelineSessionMemoryARM(device: R.VkDevice, pBindInfos: readonly (S.VkBindDataGraphPipelineSessionMemoryInfoARM | S.VkBindDataGraphPipelineSessionMemoryInfoARMInit)[] | R.StructBuffer<S.VkBindDataGraphPipelineSessionMemoryInfoARM> | S.VkBindDataGraphPipelineSessionMemoryInfoARM | S.VkBindDataGraphPipelineSessionMemoryInfoARMInit): N.VkResult {
  return (device?.$calls?.[736] ?? link(device, 736)).run(device, pBindInfos);
}
/** [vkDestroyDataGraphPipelineSessionARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDataGraphPipelineSessionARM.html), from VK_ARM_data_graph. */
export function vkDestroyDataGraphPipelineSessionARM(device: R.VkDevice, session: N.VkDataGraphPipelineSessionARM | number, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[737] ?? link(device, 737)).run(device, session, pAllocator);
}
/** [vkCmdDispatchDataGraphARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchDataGraphARM.html), from VK_ARM_data_graph. */
export function vkCmdDispatchDataGraphARM(commandBuffer: R.VkCommandBuffer, session: N.VkDataGraphPipelineSessionARM | number, pInfo: S.VkDataGraphPipelineDispatchInfoARM | S.VkDataGraphPipelineDispatchInfoARMInit | null): void {
  (commandBuffer?.$calls?.[738] ?? link(commandBuffer, 738)).run(commandBuffer, session, pInfo);
}
/** [vkGetDataGraphPipelineAvailablePropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineAvailablePropertiesARM.html), from VK_ARM_data_graph. */
export function vkGetDataGraphPipelineAvailablePropertiesARM(device: R.VkDevice, pPipelineInfo: S.VkDataGraphPipelineInfoARM | S.VkDataGraphPipelineInfoARMInit, pPropertiesCount: R.MemoryOf<"u32">, pProperties: R.MemoryOf<"i32"> | null): N.VkResult {
  return (device?.$calls?.[739] ?? link(device, 739)).run(device, pPipelineInfo, pPropertiesCount, pProperties);
}
/** [vkGetDataGraphPipelinePropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelinePropertiesARM.html), from VK_ARM_data_graph. */
export function vkGetDataGraphPipelinePropertiesARM(device: R.VkDevice, pPipelineInfo: S.VkDataGraphPipelineInfoARM | S.VkDataGraphPipelineInfoARMInit, pProperties: R.StructBuffer<S.VkDataGraphPipelinePropertyQueryResultARM> | S.VkDataGraphPipelinePropertyQueryResultARM): N.VkResult {
  return (device?.$calls?.[740] ?? link(device, 740)).run(device, pPipelineInfo, pProperties);
}
/** [vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM.html), from VK_ARM_data_graph. */
export function vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, pQueueFamilyDataGraphPropertyCount: R.MemoryOf<"u32">, pQueueFamilyDataGraphProperties: R.StructBuffer<S.VkQueueFamilyDataGraphPropertiesARM> | S.VkQueueFamilyDataGraphPropertiesARM | null): N.VkResult {
  return (physicalDevice?.$calls?.[741] ?? link(physicalDevice, 741)).run(physicalDevice, queueFamilyIndex, pQueueFamilyDataGraphPropertyCount, pQueueFamilyDataGraphProperties);
}
/** [vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM.html), from VK_ARM_data_graph. */
export function vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM(physicalDevice: R.VkPhysicalDevice, pQueueFamilyDataGraphProcessingEngineInfo: S.VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM | S.VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARMInit, pQueueFamilyDataGraphProcessingEngineProperties: S.VkQueueFamilyDataGraphProcessingEnginePropertiesARM): void {
  (physicalDevice?.$calls?.[742] ?? link(physicalDevice, 742)).run(physicalDevice, pQueueFamilyDataGraphProcessingEngineInfo, pQueueFamilyDataGraphProcessingEngineProperties);
}
/** [vkCmdSetAttachmentFeedbackLoopEnableEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAttachmentFeedbackLoopEnableEXT.html), from VK_EXT_attachment_feedback_loop_dynamic_state. */
export function vkCmdSetAttachmentFeedbackLoopEnableEXT(commandBuffer: R.VkCommandBuffer, aspectMask: N.VkImageAspectFlags): void {
  (commandBuffer?.$calls?.[743] ?? link(commandBuffer, 743)).run(commandBuffer, aspectMask);
}
/** [vkGetScreenBufferPropertiesQNX](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetScreenBufferPropertiesQNX.html), from VK_QNX_external_memory_screen_buffer. */
export function vkGetScreenBufferPropertiesQNX(device: R.VkDevice, buffer: R.PointerValue, pProperties: S.VkScreenBufferPropertiesQNX): N.VkResult {
  return (device?.$calls?.[744] ?? link(device, 744)).run(device, buffer, pProperties);
}
/** [vkCmdSetLineStippleKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStippleKHR.html), from VK_KHR_line_rasterization. The same as `vkCmdSetLineStipple`. */
export function vkCmdSetLineStippleKHR(commandBuffer: R.VkCommandBuffer, lineStippleFactor: number, lineStipplePattern: number): void {
  (commandBuffer?.$calls?.[745] ?? link(commandBuffer, 745)).run(commandBuffer, lineStippleFactor, lineStipplePattern);
}
/** [vkGetPhysicalDeviceCalibrateableTimeDomainsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCalibrateableTimeDomainsKHR.html), from VK_KHR_calibrated_timestamps. */
export function vkGetPhysicalDeviceCalibrateableTimeDomainsKHR(physicalDevice: R.VkPhysicalDevice, pTimeDomainCount: R.MemoryOf<"u32">, pTimeDomains: R.MemoryOf<"i32"> | null): N.VkResult {
  return (physicalDevice?.$calls?.[746] ?? link(physicalDevice, 746)).run(physicalDevice, pTimeDomainCount, pTimeDomains);
}
/** [vkGetCalibratedTimestampsKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCalibratedTimestampsKHR.html), from VK_KHR_calibrated_timestamps. */
export function vkGetCalibratedTimestampsKHR(device: R.VkDevice, pTimestampInfos: readonly (S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit)[] | R.StructBuffer<S.VkCalibratedTimestampInfoKHR> | S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit, pTimestamps: R.MemoryOf<"u64">, pMaxDeviation: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[747] ?? link(device, 747)).run(device, pTimestampInfos, pTimestamps, pMaxDeviation);
}
/** [vkCmdBindDescriptorSets2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets2KHR.html), from VK_KHR_maintenance6. The same as `vkCmdBindDescriptorSets2`. */
export function vkCmdBindDescriptorSets2KHR(commandBuffer: R.VkCommandBuffer, pBindDescriptorSetsInfo: S.VkBindDescriptorSetsInfo | S.VkBindDescriptorSetsInfoInit): void {
  (commandBuffer?.$calls?.[748] ?? link(commandBuffer, 748)).run(commandBuffer, pBindDescriptorSetsInfo);
}
/** [vkCmdPushConstants2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants2KHR.html), from VK_KHR_maintenance6. The same as `vkCmdPushConstants2`. */
export function vkCmdPushConstants2KHR(commandBuffer: R.VkCommandBuffer, pPushConstantsInfo: S.VkPushConstantsInfo | S.VkPushConstantsInfoInit): void {
  (commandBuffer?.$calls?.[749] ?? link(commandBuffer, 749)).run(commandBuffer, pPushConstantsInfo);
}
/** [vkCmdPushDescriptorSet2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet2KHR.html), from VK_KHR_maintenance6. The same as `vkCmdPushDescriptorSet2`. */
export function vkCmdPushDescriptorSet2KHR(commandBuffer: R.VkCommandBuffer, pPushDescriptorSetInfo: S.VkPushDescriptorSetInfo | S.VkPushDescriptorSetInfoInit): void {
  (commandBuffer?.$calls?.[750] ?? link(commandBuffer, 750)).run(commandBuffer, pPushDescriptorSetInfo);
}
/** [vkCmdPushDescriptorSetWithTemplate2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate2KHR.html), from VK_KHR_maintenance6. The same as `vkCmdPushDescriptorSetWithTemplate2`. */
export function vkCmdPushDescriptorSetWithTemplate2KHR(commandBuffer: R.VkCommandBuffer, pPushDescriptorSetWithTemplateInfo: S.VkPushDescriptorSetWithTemplateInfo | S.VkPushDescriptorSetWithTemplateInfoInit): void {
  (commandBuffer?.$calls?.[751] ?? link(commandBuffer, 751)).run(commandBuffer, pPushDescriptorSetWithTemplateInfo);
}
/** [vkCmdSetDescriptorBufferOffsets2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDescriptorBufferOffsets2EXT.html), from VK_KHR_maintenance6. */
export function vkCmdSetDescriptorBufferOffsets2EXT(commandBuffer: R.VkCommandBuffer, pSetDescriptorBufferOffsetsInfo: S.VkSetDescriptorBufferOffsetsInfoEXT | S.VkSetDescriptorBufferOffsetsInfoEXTInit): void {
  (commandBuffer?.$calls?.[752] ?? link(commandBuffer, 752)).run(commandBuffer, pSetDescriptorBufferOffsetsInfo);
}
/** [vkCmdBindDescriptorBufferEmbeddedSamplers2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBufferEmbeddedSamplers2EXT.html), from VK_KHR_maintenance6. */
export function vkCmdBindDescriptorBufferEmbeddedSamplers2EXT(commandBuffer: R.VkCommandBuffer, pBindDescriptorBufferEmbeddedSamplersInfo: S.VkBindDescriptorBufferEmbeddedSamplersInfoEXT | S.VkBindDescriptorBufferEmbeddedSamplersInfoEXTInit): void {
  (commandBuffer?.$calls?.[753] ?? link(commandBuffer, 753)).run(commandBuffer, pBindDescriptorBufferEmbeddedSamplersInfo);
}
/** [vkCmdBindTileMemoryQCOM](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindTileMemoryQCOM.html), from VK_QCOM_tile_memory_heap. */
export function vkCmdBindTileMemoryQCOM(commandBuffer: R.VkCommandBuffer, pTileMemoryBindInfo: S.VkTileMemoryBindInfoQCOM | S.VkTileMemoryBindInfoQCOMInit | null): void {
  (commandBuffer?.$calls?.[754] ?? link(commandBuffer, 754)).run(commandBuffer, pTileMemoryBindInfo);
}
/** [vkCmdCopyMemoryIndirectKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryIndirectKHR.html), from VK_KHR_copy_memory_indirect. */
export function vkCmdCopyMemoryIndirectKHR(commandBuffer: R.VkCommandBuffer, pCopyMemoryIndirectInfo: S.VkCopyMemoryIndirectInfoKHR | S.VkCopyMemoryIndirectInfoKHRInit): void {
  (commandBuffer?.$calls?.[755] ?? link(commandBuffer, 755)).run(commandBuffer, pCopyMemoryIndirectInfo);
}
/** [vkCmdCopyMemoryToImageIndirectKHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageIndirectKHR.html), from VK_KHR_copy_memory_indirect. */
export function vkCmdCopyMemoryToImageIndirectKHR(commandBuffer: R.VkCommandBuffer, pCopyMemoryToImageIndirectInfo: S.VkCopyMemoryToImageIndirectInfoKHR | S.VkCopyMemoryToImageIndirectInfoKHRInit): void {
  (commandBuffer?.$calls?.[756] ?? link(commandBuffer, 756)).run(commandBuffer, pCopyMemoryToImageIndirectInfo);
}
/** [vkCmdDecompressMemoryEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryEXT.html), from VK_EXT_memory_decompression. */
export function vkCmdDecompressMemoryEXT(commandBuffer: R.VkCommandBuffer, pDecompressMemoryInfoEXT: S.VkDecompressMemoryInfoEXT | S.VkDecompressMemoryInfoEXTInit): void {
  (commandBuffer?.$calls?.[757] ?? link(commandBuffer, 757)).run(commandBuffer, pDecompressMemoryInfoEXT);
}
/** [vkCmdDecompressMemoryIndirectCountEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryIndirectCountEXT.html), from VK_EXT_memory_decompression. */
export function vkCmdDecompressMemoryIndirectCountEXT(commandBuffer: R.VkCommandBuffer, decompressionMethod: N.VkMemoryDecompressionMethodFlagsEXT | R.Enum<"VkMemoryDecompressionMethodEXT">, indirectCommandsAddress: bigint | number, indirectCommandsCountAddress: bigint | number, maxDecompressionCount: number, stride: number): void {
  (commandBuffer?.$calls?.[758] ?? link(commandBuffer, 758)).run(commandBuffer, decompressionMethod, indirectCommandsAddress, indirectCommandsCountAddress, maxDecompressionCount, stride);
}
/** [vkCreateExternalComputeQueueNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExternalComputeQueueNV.html), from VK_NV_external_compute_queue. */
export function vkCreateExternalComputeQueueNV(device: R.VkDevice, pCreateInfo: S.VkExternalComputeQueueCreateInfoNV | S.VkExternalComputeQueueCreateInfoNVInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pExternalQueue: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[759] ?? link(device, 759)).run(device, pCreateInfo, pAllocator, pExternalQueue);
}
/** [vkDestroyExternalComputeQueueNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyExternalComputeQueueNV.html), from VK_NV_external_compute_queue. */
export function vkDestroyExternalComputeQueueNV(device: R.VkDevice, externalQueue: R.VkExternalComputeQueueNV, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[760] ?? link(device, 760)).run(device, externalQueue, pAllocator);
}
/** [vkGetExternalComputeQueueDataNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExternalComputeQueueDataNV.html), from VK_NV_external_compute_queue. */
export function vkGetExternalComputeQueueDataNV(externalQueue: R.VkExternalComputeQueueNV, params: S.VkExternalComputeQueueDataParamsNV, pData: R.Memory): void {
  (externalQueue?.$calls?.[761] ?? link(externalQueue, 761)).run(externalQueue, params, pData);
}
/** [vkGetClusterAccelerationStructureBuildSizesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetClusterAccelerationStructureBuildSizesNV.html), from VK_NV_cluster_acceleration_structure. */
export function vkGetClusterAccelerationStructureBuildSizesNV(device: R.VkDevice, pInfo: S.VkClusterAccelerationStructureInputInfoNV | S.VkClusterAccelerationStructureInputInfoNVInit, pSizeInfo: S.VkAccelerationStructureBuildSizesInfoKHR): void {
  (device?.$calls?.[762] ?? link(device, 762)).run(device, pInfo, pSizeInfo);
}
/** [vkCmdBuildClusterAccelerationStructureIndirectNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildClusterAccelerationStructureIndirectNV.html), from VK_NV_cluster_acceleration_structure. */
export function vkCmdBuildClusterAccelerationStructureIndirectNV(commandBuffer: R.VkCommandBuffer, pCommandInfos: S.VkClusterAccelerationStructureCommandsInfoNV | S.VkClusterAccelerationStructureCommandsInfoNVInit): void {
  (commandBuffer?.$calls?.[763] ?? link(commandBuffer, 763)).run(commandBuffer, pCommandInfos);
}
/** [vkGetPartitionedAccelerationStructuresBuildSizesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPartitionedAccelerationStructuresBuildSizesNV.html), from VK_NV_partitioned_acceleration_structure. */
export function vkGetPartitionedAccelerationStructuresBuildSizesNV(device: R.VkDevice, pInfo: S.VkPartitionedAccelerationStructureInstancesInputNV | S.VkPartitionedAccelerationStructureInstancesInputNVInit, pSizeInfo: S.VkAccelerationStructureBuildSizesInfoKHR): void {
  (device?.$calls?.[764] ?? link(device, 764)).run(device, pInfo, pSizeInfo);
}
/** [vkCmdBuildPartitionedAccelerationStructuresNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildPartitionedAccelerationStructuresNV.html), from VK_NV_partitioned_acceleration_structure. */
export function vkCmdBuildPartitionedAccelerationStructuresNV(commandBuffer: R.VkCommandBuffer, pBuildInfo: S.VkBuildPartitionedAccelerationStructureInfoNV | S.VkBuildPartitionedAccelerationStructureInfoNVInit): void {
  (commandBuffer?.$calls?.[765] ?? link(commandBuffer, 765)).run(commandBuffer, pBuildInfo);
}
/** [vkGetGeneratedCommandsMemoryRequirementsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGeneratedCommandsMemoryRequirementsEXT.html), from VK_EXT_device_generated_commands. */
export function vkGetGeneratedCommandsMemoryRequirementsEXT(device: R.VkDevice, pInfo: S.VkGeneratedCommandsMemoryRequirementsInfoEXT | S.VkGeneratedCommandsMemoryRequirementsInfoEXTInit, pMemoryRequirements: S.VkMemoryRequirements2): void {
  (device?.$calls?.[766] ?? link(device, 766)).run(device, pInfo, pMemoryRequirements);
}
/** [vkCmdPreprocessGeneratedCommandsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPreprocessGeneratedCommandsEXT.html), from VK_EXT_device_generated_commands. */
export function vkCmdPreprocessGeneratedCommandsEXT(commandBuffer: R.VkCommandBuffer, pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoEXT | S.VkGeneratedCommandsInfoEXTInit, stateCommandBuffer: R.VkCommandBuffer): void {
  (commandBuffer?.$calls?.[767] ?? link(commandBuffer, 767)).run(commandBuffer, pGeneratedCommandsInfo, stateCommandBuffer);
}
/** [vkCmdExecuteGeneratedCommandsEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteGeneratedCommandsEXT.html), from VK_EXT_device_generated_commands. */
export function vkCmdExecuteGeneratedCommandsEXT(commandBuffer: R.VkCommandBuffer, isPreprocessed: R.Bool32, pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoEXT | S.VkGeneratedCommandsInfoEXTInit): void {
  (commandBuffer?.$calls?.[768] ?? link(commandBuffer, 768)).run(commandBuffer, isPreprocessed, pGeneratedCommandsInfo);
}
/** [vkCreateIndirectCommandsLayoutEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectCommandsLayoutEXT.html), from VK_EXT_device_generated_commands. */
export function vkCreateIndirectCommandsLayoutEXT(device: R.VkDevice, pCreateInfo: S.VkIndirectCommandsLayoutCreateInfoEXT | S.VkIndirectCommandsLayoutCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pIndirectCommandsLayout: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[769] ?? link(device, 769)).run(device, pCreateInfo, pAllocator, pIndirectCommandsLayout);
}
/** [vkDestroyIndirectCommandsLayoutEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectCommandsLayoutEXT.html), from VK_EXT_device_generated_commands. */
export function vkDestroyIndirectCommandsLayoutEXT(device: R.VkDevice, indirectCommandsLayout: R.HandleValue<N.VkIndirectCommandsLayoutEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[770] ?? link(device, 770)).run(device, indirectCommandsLayout, pAllocator);
}
/** [vkCreateIndirectExecutionSetEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectExecutionSetEXT.html), from VK_EXT_device_generated_commands. */
export function vkCreateIndirectExecutionSetEXT(device: R.VkDevice, pCreateInfo: S.VkIndirectExecutionSetCreateInfoEXT | S.VkIndirectExecutionSetCreateInfoEXTInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pIndirectExecutionSet: R.MemoryOf<"u64">): N.VkResult {
  return (device?.$calls?.[771] ?? link(device, 771)).run(device, pCreateInfo, pAllocator, pIndirectExecutionSet);
}
/** [vkDestroyIndirectExecutionSetEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectExecutionSetEXT.html), from VK_EXT_device_generated_commands. */
export function vkDestroyIndirectExecutionSetEXT(device: R.VkDevice, indirectExecutionSet: R.HandleValue<N.VkIndirectExecutionSetEXT>, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void {
  (device?.$calls?.[772] ?? link(device, 772)).run(device, indirectExecutionSet, pAllocator);
}
/** [vkUpdateIndirectExecutionSetPipelineEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateIndirectExecutionSetPipelineEXT.html), from VK_EXT_device_generated_commands. */
export function vkUpdateIndirectExecutionSetPipelineEXT(device: R.VkDevice, indirectExecutionSet: N.VkIndirectExecutionSetEXT | number, pExecutionSetWrites: readonly (S.VkWriteIndirectExecutionSetPipelineEXT | S.VkWriteIndirectExecutionSetPipelineEXTInit)[] | R.StructBuffer<S.VkWriteIndirectExecutionSetPipelineEXT> | S.VkWriteIndirectExecutionSetPipelineEXT | S.VkWriteIndirectExecutionSetPipelineEXTInit): void {
  (device?.$calls?.[773] ?? link(device, 773)).run(device, indirectExecutionSet, pExecutionSetWrites);
}
/** [vkUpdateIndirectExecutionSetShaderEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateIndirectExecutionSetShaderEXT.html), from VK_EXT_device_generated_commands. */
export function vkUpdateIndirectExecutionSetShaderEXT(device: R.VkDevice, indirectExecutionSet: N.VkIndirectExecutionSetEXT | number, pExecutionSetWrites: readonly (S.VkWriteIndirectExecutionSetShaderEXT | S.VkWriteIndirectExecutionSetShaderEXTInit)[] | R.StructBuffer<S.VkWriteIndirectExecutionSetShaderEXT> | S.VkWriteIndirectExecutionSetShaderEXT | S.VkWriteIndirectExecutionSetShaderEXTInit): void {
  (device?.$calls?.[774] ?? link(device, 774)).run(device, indirectExecutionSet, pExecutionSetWrites);
}
/** [vkCreateSurfaceOHOS](https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSurfaceOHOS.html), from VK_OHOS_surface. */
export function vkCreateSurfaceOHOS(instance: R.VkInstance, pCreateInfo: S.VkSurfaceCreateInfoOHOS | S.VkSurfaceCreateInfoOHOSInit, pAllocator: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null, pSurface: R.MemoryOf<"u64">): N.VkResult {
  return (instance?.$calls?.[775] ?? link(instance, 775)).run(instance, pCreateInfo, pAllocator, pSurface);
}
/** [vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV.html), from VK_NV_cooperative_matrix2. */
export function vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV(physicalDevice: R.VkPhysicalDevice, pPropertyCount: R.MemoryOf<"u32">, pProperties: R.StructBuffer<S.VkCooperativeMatrixFlexibleDimensionsPropertiesNV> | S.VkCooperativeMatrixFlexibleDimensionsPropertiesNV | null): N.VkResult {
  return (physicalDevice?.$calls?.[776] ?? link(physicalDevice, 776)).run(physicalDevice, pPropertyCount, pProperties);
}
/** [vkGetMemoryMetalHandleEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryMetalHandleEXT.html), from VK_EXT_external_memory_metal. */
export function vkGetMemoryMetalHandleEXT(device: R.VkDevice, pGetMetalHandleInfo: S.VkMemoryGetMetalHandleInfoEXT | S.VkMemoryGetMetalHandleInfoEXTInit, pHandle: R.PointerBuffer): N.VkResult {
  return (device?.$calls?.[777] ?? link(device, 777)).run(device, pGetMetalHandleInfo, pHandle);
}
/** [vkGetMemoryMetalHandlePropertiesEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryMetalHandlePropertiesEXT.html), from VK_EXT_external_memory_metal. */
export function vkGetMemoryMetalHandlePropertiesEXT(device: R.VkDevice, handleType: N.VkExternalMemoryHandleTypeFlagBits, pHandle: R.PointerValue, pMemoryMetalHandleProperties: S.VkMemoryMetalHandlePropertiesEXT): N.VkResult {
  return (device?.$calls?.[778] ?? link(device, 778)).run(device, handleType, pHandle, pMemoryMetalHandleProperties);
}
/** [vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM](https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM.html), from VK_ARM_performance_counters_by_region. */
export function vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM(physicalDevice: R.VkPhysicalDevice, queueFamilyIndex: number, pCounterCount: R.MemoryOf<"u32">, pCounters: R.StructBuffer<S.VkPerformanceCounterARM> | S.VkPerformanceCounterARM | null, pCounterDescriptions: R.StructBuffer<S.VkPerformanceCounterDescriptionARM> | S.VkPerformanceCounterDescriptionARM | null): N.VkResult {
  return (physicalDevice?.$calls?.[779] ?? link(physicalDevice, 779)).run(physicalDevice, queueFamilyIndex, pCounterCount, pCounters, pCounterDescriptions);
}
/** [vkCmdEndRendering2EXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering2EXT.html), from VK_EXT_fragment_density_map_offset. The same as `vkCmdEndRendering2KHR`. */
export function vkCmdEndRendering2EXT(commandBuffer: R.VkCommandBuffer, pRenderingEndInfo: S.VkRenderingEndInfoKHR | S.VkRenderingEndInfoKHRInit | null): void {
  (commandBuffer?.$calls?.[780] ?? link(commandBuffer, 780)).run(commandBuffer, pRenderingEndInfo);
}
/** [vkCmdBeginCustomResolveEXT](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginCustomResolveEXT.html), from VK_EXT_custom_resolve. */
export function vkCmdBeginCustomResolveEXT(commandBuffer: R.VkCommandBuffer, pBeginCustomResolveInfo: S.VkBeginCustomResolveInfoEXT | S.VkBeginCustomResolveInfoEXTInit | null): void {
  (commandBuffer?.$calls?.[781] ?? link(commandBuffer, 781)).run(commandBuffer, pBeginCustomResolveInfo);
}
/** [vkCmdEndRendering2KHR](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering2KHR.html), from VK_KHR_maintenance10. */
export function vkCmdEndRendering2KHR(commandBuffer: R.VkCommandBuffer, pRenderingEndInfo: S.VkRenderingEndInfoKHR | S.VkRenderingEndInfoKHRInit | null): void {
  (commandBuffer?.$calls?.[782] ?? link(commandBuffer, 782)).run(commandBuffer, pRenderingEndInfo);
}
/** [vkCmdSetComputeOccupancyPriorityNV](https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetComputeOccupancyPriorityNV.html), from VK_NV_compute_occupancy_priority. */
export function vkCmdSetComputeOccupancyPriorityNV(commandBuffer: R.VkCommandBuffer, pParameters: S.VkComputeOccupancyPriorityParametersNV | S.VkComputeOccupancyPriorityParametersNVInit): void {
  (commandBuffer?.$calls?.[783] ?? link(commandBuffer, 783)).run(commandBuffer, pParameters);
}
