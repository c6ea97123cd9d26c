// @generated from vk_mem_alloc.h by `npm run generate`. Do not edit.

import {
  array,
  defineCallback,
  defineFunction,
  defineStruct,
  opaque,
  type OpaquePointer,
  pointer,
} from "../../index.ts";
import * as $handles from "../handles.ts";
import * as $vulkan from "../../vulkan/index.ts";
import { library as LIBRARY } from "../library.ts";

const optional = { optional: true } as const;
const constant = { optional: true, constant: true } as const;

export const PFN_vkVoidFunction = defineCallback("PFN_vkVoidFunction", { args: [], returns: "void" });

export const PFN_vkGetPhysicalDeviceProperties = defineCallback("PFN_vkGetPhysicalDeviceProperties", {
  args: [$vulkan.cTypes.VkPhysicalDevice, pointer(() => $vulkan.VkPhysicalDeviceProperties, optional)],
  names: ["physicalDevice", "pProperties"],
  returns: "void",
});

export const PFN_vkGetPhysicalDeviceMemoryProperties = defineCallback("PFN_vkGetPhysicalDeviceMemoryProperties", {
  args: [$vulkan.cTypes.VkPhysicalDevice, pointer(() => $vulkan.VkPhysicalDeviceMemoryProperties, optional)],
  names: ["physicalDevice", "pMemoryProperties"],
  returns: "void",
});

export const PFN_vkGetInstanceProcAddr = defineCallback("PFN_vkGetInstanceProcAddr", {
  args: [$handles.cTypes.VkInstance, "cstring"],
  names: ["instance", "pName"],
  returns: PFN_vkVoidFunction,
});

export const PFN_vkGetDeviceProcAddr = defineCallback("PFN_vkGetDeviceProcAddr", {
  args: [$handles.cTypes.VkDevice, "cstring"],
  names: ["device", "pName"],
  returns: PFN_vkVoidFunction,
});

export const PFN_vkAllocateMemory = defineCallback("PFN_vkAllocateMemory", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkMemoryAllocateInfo, constant),
    pointer(() => $vulkan.VkAllocationCallbacks, constant),
    pointer($vulkan.cTypes.VkDeviceMemory, optional),
  ],
  names: ["device", "pAllocateInfo", "pAllocator", "pMemory"],
  returns: "i32",
});

export const PFN_vkFreeMemory = defineCallback("PFN_vkFreeMemory", {
  args: [
    $handles.cTypes.VkDevice,
    $vulkan.cTypes.VkDeviceMemory,
    pointer(() => $vulkan.VkAllocationCallbacks, constant),
  ],
  names: ["device", "memory", "pAllocator"],
  returns: "void",
});

export const PFN_vkMapMemory = defineCallback("PFN_vkMapMemory", {
  args: [
    $handles.cTypes.VkDevice,
    $vulkan.cTypes.VkDeviceMemory,
    "u64",
    "u64",
    $vulkan.cTypes.VkFlags,
    pointer("ptr", optional),
  ],
  names: ["device", "memory", "offset", "size", "flags", "ppData"],
  returns: "i32",
});

export const PFN_vkUnmapMemory = defineCallback("PFN_vkUnmapMemory", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkDeviceMemory],
  names: ["device", "memory"],
  returns: "void",
});

export const PFN_vkFlushMappedMemoryRanges = defineCallback("PFN_vkFlushMappedMemoryRanges", {
  args: [$handles.cTypes.VkDevice, "u32", pointer(() => $vulkan.VkMappedMemoryRange, constant)],
  names: ["device", "memoryRangeCount", "pMemoryRanges"],
  returns: "i32",
});

export const PFN_vkInvalidateMappedMemoryRanges = defineCallback("PFN_vkInvalidateMappedMemoryRanges", {
  args: [$handles.cTypes.VkDevice, "u32", pointer(() => $vulkan.VkMappedMemoryRange, constant)],
  names: ["device", "memoryRangeCount", "pMemoryRanges"],
  returns: "i32",
});

export const PFN_vkBindBufferMemory = defineCallback("PFN_vkBindBufferMemory", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkBuffer, $vulkan.cTypes.VkDeviceMemory, "u64"],
  names: ["device", "buffer", "memory", "memoryOffset"],
  returns: "i32",
});

export const PFN_vkBindImageMemory = defineCallback("PFN_vkBindImageMemory", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkImage, $vulkan.cTypes.VkDeviceMemory, "u64"],
  names: ["device", "image", "memory", "memoryOffset"],
  returns: "i32",
});

export const PFN_vkGetBufferMemoryRequirements = defineCallback("PFN_vkGetBufferMemoryRequirements", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkBuffer, pointer(() => $vulkan.VkMemoryRequirements, optional)],
  names: ["device", "buffer", "pMemoryRequirements"],
  returns: "void",
});

export const PFN_vkGetImageMemoryRequirements = defineCallback("PFN_vkGetImageMemoryRequirements", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkImage, pointer(() => $vulkan.VkMemoryRequirements, optional)],
  names: ["device", "image", "pMemoryRequirements"],
  returns: "void",
});

export const PFN_vkCreateBuffer = defineCallback("PFN_vkCreateBuffer", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkBufferCreateInfo, constant),
    pointer(() => $vulkan.VkAllocationCallbacks, constant),
    pointer($vulkan.cTypes.VkBuffer, optional),
  ],
  names: ["device", "pCreateInfo", "pAllocator", "pBuffer"],
  returns: "i32",
});

export const PFN_vkDestroyBuffer = defineCallback("PFN_vkDestroyBuffer", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkBuffer, pointer(() => $vulkan.VkAllocationCallbacks, constant)],
  names: ["device", "buffer", "pAllocator"],
  returns: "void",
});

export const PFN_vkCreateImage = defineCallback("PFN_vkCreateImage", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkImageCreateInfo, constant),
    pointer(() => $vulkan.VkAllocationCallbacks, constant),
    pointer($vulkan.cTypes.VkImage, optional),
  ],
  names: ["device", "pCreateInfo", "pAllocator", "pImage"],
  returns: "i32",
});

export const PFN_vkDestroyImage = defineCallback("PFN_vkDestroyImage", {
  args: [$handles.cTypes.VkDevice, $vulkan.cTypes.VkImage, pointer(() => $vulkan.VkAllocationCallbacks, constant)],
  names: ["device", "image", "pAllocator"],
  returns: "void",
});

export const PFN_vkCmdCopyBuffer = defineCallback("PFN_vkCmdCopyBuffer", {
  args: [
    $vulkan.cTypes.VkCommandBuffer,
    $vulkan.cTypes.VkBuffer,
    $vulkan.cTypes.VkBuffer,
    "u32",
    pointer(() => $vulkan.VkBufferCopy, constant),
  ],
  names: ["commandBuffer", "srcBuffer", "dstBuffer", "regionCount", "pRegions"],
  returns: "void",
});

export const PFN_vkGetPhysicalDeviceMemoryProperties2KHR = defineCallback(
  "PFN_vkGetPhysicalDeviceMemoryProperties2KHR",
  {
    args: [$vulkan.cTypes.VkPhysicalDevice, pointer(() => $vulkan.VkPhysicalDeviceMemoryProperties2, optional)],
    names: ["physicalDevice", "pMemoryProperties"],
    returns: "void",
  },
);

export const PFN_vkGetImageMemoryRequirements2KHR = defineCallback("PFN_vkGetImageMemoryRequirements2KHR", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkImageMemoryRequirementsInfo2, constant),
    pointer(() => $vulkan.VkMemoryRequirements2, optional),
  ],
  names: ["device", "pInfo", "pMemoryRequirements"],
  returns: "void",
});

export const PFN_vkGetBufferMemoryRequirements2KHR = defineCallback("PFN_vkGetBufferMemoryRequirements2KHR", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkBufferMemoryRequirementsInfo2, constant),
    pointer(() => $vulkan.VkMemoryRequirements2, optional),
  ],
  names: ["device", "pInfo", "pMemoryRequirements"],
  returns: "void",
});

export const PFN_vkBindBufferMemory2KHR = defineCallback("PFN_vkBindBufferMemory2KHR", {
  args: [$handles.cTypes.VkDevice, "u32", pointer(() => $vulkan.VkBindBufferMemoryInfo, constant)],
  names: ["device", "bindInfoCount", "pBindInfos"],
  returns: "i32",
});

export const PFN_vkBindImageMemory2KHR = defineCallback("PFN_vkBindImageMemory2KHR", {
  args: [$handles.cTypes.VkDevice, "u32", pointer(() => $vulkan.VkBindImageMemoryInfo, constant)],
  names: ["device", "bindInfoCount", "pBindInfos"],
  returns: "i32",
});

export const PFN_vkGetDeviceBufferMemoryRequirementsKHR = defineCallback("PFN_vkGetDeviceBufferMemoryRequirementsKHR", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkDeviceBufferMemoryRequirements, constant),
    pointer(() => $vulkan.VkMemoryRequirements2, optional),
  ],
  names: ["device", "pInfo", "pMemoryRequirements"],
  returns: "void",
});

export const PFN_vkGetDeviceImageMemoryRequirementsKHR = defineCallback("PFN_vkGetDeviceImageMemoryRequirementsKHR", {
  args: [
    $handles.cTypes.VkDevice,
    pointer(() => $vulkan.VkDeviceImageMemoryRequirements, constant),
    pointer(() => $vulkan.VkMemoryRequirements2, optional),
  ],
  names: ["device", "pInfo", "pMemoryRequirements"],
  returns: "void",
});

export const VMA_VULKAN_VERSION = 1004000;
export const VMA_DEDICATED_ALLOCATION = 1;
export const VMA_BIND_MEMORY2 = 1;
export const VMA_MEMORY_BUDGET = 1;
export const VMA_BUFFER_DEVICE_ADDRESS = 1;
export const VMA_MEMORY_PRIORITY = 1;
export const VMA_KHR_MAINTENANCE4 = 1;
export const VMA_KHR_MAINTENANCE5 = 1;
export const VMA_EXTERNAL_MEMORY = 1;
export const VMA_STATS_STRING_ENABLED = 1;
export const VMA_ALLOCATOR_CREATE_EXTERNALLY_SYNCHRONIZED_BIT = 1;
export const VMA_ALLOCATOR_CREATE_KHR_DEDICATED_ALLOCATION_BIT = 2;
export const VMA_ALLOCATOR_CREATE_KHR_BIND_MEMORY2_BIT = 4;
export const VMA_ALLOCATOR_CREATE_EXT_MEMORY_BUDGET_BIT = 8;
export const VMA_ALLOCATOR_CREATE_AMD_DEVICE_COHERENT_MEMORY_BIT = 16;
export const VMA_ALLOCATOR_CREATE_BUFFER_DEVICE_ADDRESS_BIT = 32;
export const VMA_ALLOCATOR_CREATE_EXT_MEMORY_PRIORITY_BIT = 64;
export const VMA_ALLOCATOR_CREATE_KHR_MAINTENANCE4_BIT = 128;
export const VMA_ALLOCATOR_CREATE_KHR_MAINTENANCE5_BIT = 256;
export const VMA_ALLOCATOR_CREATE_KHR_EXTERNAL_MEMORY_WIN32_BIT = 512;
export const VMA_ALLOCATOR_CREATE_FLAG_BITS_MAX_ENUM = 2147483647;
export const VMA_MEMORY_USAGE_UNKNOWN = 0;
export const VMA_MEMORY_USAGE_GPU_ONLY = 1;
export const VMA_MEMORY_USAGE_CPU_ONLY = 2;
export const VMA_MEMORY_USAGE_CPU_TO_GPU = 3;
export const VMA_MEMORY_USAGE_GPU_TO_CPU = 4;
export const VMA_MEMORY_USAGE_CPU_COPY = 5;
export const VMA_MEMORY_USAGE_GPU_LAZILY_ALLOCATED = 6;
export const VMA_MEMORY_USAGE_AUTO = 7;
export const VMA_MEMORY_USAGE_AUTO_PREFER_DEVICE = 8;
export const VMA_MEMORY_USAGE_AUTO_PREFER_HOST = 9;
export const VMA_MEMORY_USAGE_MAX_ENUM = 2147483647;
export const VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT = 1;
export const VMA_ALLOCATION_CREATE_NEVER_ALLOCATE_BIT = 2;
export const VMA_ALLOCATION_CREATE_MAPPED_BIT = 4;
export const VMA_ALLOCATION_CREATE_USER_DATA_COPY_STRING_BIT = 32;
export const VMA_ALLOCATION_CREATE_UPPER_ADDRESS_BIT = 64;
export const VMA_ALLOCATION_CREATE_DONT_BIND_BIT = 128;
export const VMA_ALLOCATION_CREATE_WITHIN_BUDGET_BIT = 256;
export const VMA_ALLOCATION_CREATE_CAN_ALIAS_BIT = 512;
export const VMA_ALLOCATION_CREATE_HOST_ACCESS_SEQUENTIAL_WRITE_BIT = 1024;
export const VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT = 2048;
export const VMA_ALLOCATION_CREATE_HOST_ACCESS_ALLOW_TRANSFER_INSTEAD_BIT = 4096;
export const VMA_ALLOCATION_CREATE_STRATEGY_MIN_MEMORY_BIT = 65536;
export const VMA_ALLOCATION_CREATE_STRATEGY_MIN_TIME_BIT = 131072;
export const VMA_ALLOCATION_CREATE_STRATEGY_MIN_OFFSET_BIT = 262144;
export const VMA_ALLOCATION_CREATE_STRATEGY_BEST_FIT_BIT = 65536;
export const VMA_ALLOCATION_CREATE_STRATEGY_FIRST_FIT_BIT = 131072;
export const VMA_ALLOCATION_CREATE_STRATEGY_MASK = 458752;
export const VMA_ALLOCATION_CREATE_FLAG_BITS_MAX_ENUM = 2147483647;
export const VMA_POOL_CREATE_IGNORE_BUFFER_IMAGE_GRANULARITY_BIT = 2;
export const VMA_POOL_CREATE_LINEAR_ALGORITHM_BIT = 4;
export const VMA_POOL_CREATE_ALGORITHM_MASK = 4;
export const VMA_POOL_CREATE_FLAG_BITS_MAX_ENUM = 2147483647;
export const VMA_DEFRAGMENTATION_FLAG_ALGORITHM_FAST_BIT = 1;
export const VMA_DEFRAGMENTATION_FLAG_ALGORITHM_BALANCED_BIT = 2;
export const VMA_DEFRAGMENTATION_FLAG_ALGORITHM_FULL_BIT = 4;
export const VMA_DEFRAGMENTATION_FLAG_ALGORITHM_EXTENSIVE_BIT = 8;
export const VMA_DEFRAGMENTATION_FLAG_ALGORITHM_MASK = 15;
export const VMA_DEFRAGMENTATION_FLAG_BITS_MAX_ENUM = 2147483647;
export const VMA_DEFRAGMENTATION_MOVE_OPERATION_COPY = 0;
export const VMA_DEFRAGMENTATION_MOVE_OPERATION_IGNORE = 1;
export const VMA_DEFRAGMENTATION_MOVE_OPERATION_DESTROY = 2;
export const VMA_VIRTUAL_BLOCK_CREATE_LINEAR_ALGORITHM_BIT = 1;
export const VMA_VIRTUAL_BLOCK_CREATE_ALGORITHM_MASK = 1;
export const VMA_VIRTUAL_BLOCK_CREATE_FLAG_BITS_MAX_ENUM = 2147483647;
export const VMA_VIRTUAL_ALLOCATION_CREATE_UPPER_ADDRESS_BIT = 64;
export const VMA_VIRTUAL_ALLOCATION_CREATE_STRATEGY_MIN_MEMORY_BIT = 65536;
export const VMA_VIRTUAL_ALLOCATION_CREATE_STRATEGY_MIN_TIME_BIT = 131072;
export const VMA_VIRTUAL_ALLOCATION_CREATE_STRATEGY_MIN_OFFSET_BIT = 262144;
export const VMA_VIRTUAL_ALLOCATION_CREATE_STRATEGY_MASK = 458752;
export const VMA_VIRTUAL_ALLOCATION_CREATE_FLAG_BITS_MAX_ENUM = 2147483647;
export const VmaAllocator_T = opaque("VmaAllocator_T");

export const VmaAllocator = pointer(VmaAllocator_T, optional);
export type VmaAllocator = OpaquePointer<"VmaAllocator_T">;

export const VmaPool_T = opaque("VmaPool_T");

export const VmaPool = pointer(VmaPool_T, optional);
export type VmaPool = OpaquePointer<"VmaPool_T">;

export const VmaAllocation_T = opaque("VmaAllocation_T");

export const VmaAllocation = pointer(VmaAllocation_T, optional);
export type VmaAllocation = OpaquePointer<"VmaAllocation_T">;

export const VmaDefragmentationContext_T = opaque("VmaDefragmentationContext_T");

export const VmaDefragmentationContext = pointer(VmaDefragmentationContext_T, optional);
export type VmaDefragmentationContext = OpaquePointer<"VmaDefragmentationContext_T">;

export const VmaVirtualAllocation_T = opaque("VmaVirtualAllocation_T");

export const VmaVirtualAllocation = pointer(VmaVirtualAllocation_T, optional);
export type VmaVirtualAllocation = OpaquePointer<"VmaVirtualAllocation_T">;

export const VmaVirtualBlock_T = opaque("VmaVirtualBlock_T");

export const VmaVirtualBlock = pointer(VmaVirtualBlock_T, optional);
export type VmaVirtualBlock = OpaquePointer<"VmaVirtualBlock_T">;

export const PFN_vmaAllocateDeviceMemoryFunction = defineCallback("PFN_vmaAllocateDeviceMemoryFunction", {
  args: [VmaAllocator, "u32", $vulkan.cTypes.VkDeviceMemory, "u64", "ptr"],
  names: ["allocator", "memoryType", "memory", "size", "pUserData"],
  returns: "void",
});

export const PFN_vmaFreeDeviceMemoryFunction = defineCallback("PFN_vmaFreeDeviceMemoryFunction", {
  args: [VmaAllocator, "u32", $vulkan.cTypes.VkDeviceMemory, "u64", "ptr"],
  names: ["allocator", "memoryType", "memory", "size", "pUserData"],
  returns: "void",
});

export const VmaDeviceMemoryCallbacks = defineStruct("VmaDeviceMemoryCallbacks", () => ({
  pfnAllocate: PFN_vmaAllocateDeviceMemoryFunction,
  pfnFree: PFN_vmaFreeDeviceMemoryFunction,
  pUserData: "ptr",
}));
export type VmaDeviceMemoryCallbacks = InstanceType<typeof VmaDeviceMemoryCallbacks>;

export const VmaVulkanFunctions = defineStruct("VmaVulkanFunctions", () => ({
  vkGetInstanceProcAddr: PFN_vkGetInstanceProcAddr,
  vkGetDeviceProcAddr: PFN_vkGetDeviceProcAddr,
  vkGetPhysicalDeviceProperties: PFN_vkGetPhysicalDeviceProperties,
  vkGetPhysicalDeviceMemoryProperties: PFN_vkGetPhysicalDeviceMemoryProperties,
  vkAllocateMemory: PFN_vkAllocateMemory,
  vkFreeMemory: PFN_vkFreeMemory,
  vkMapMemory: PFN_vkMapMemory,
  vkUnmapMemory: PFN_vkUnmapMemory,
  vkFlushMappedMemoryRanges: PFN_vkFlushMappedMemoryRanges,
  vkInvalidateMappedMemoryRanges: PFN_vkInvalidateMappedMemoryRanges,
  vkBindBufferMemory: PFN_vkBindBufferMemory,
  vkBindImageMemory: PFN_vkBindImageMemory,
  vkGetBufferMemoryRequirements: PFN_vkGetBufferMemoryRequirements,
  vkGetImageMemoryRequirements: PFN_vkGetImageMemoryRequirements,
  vkCreateBuffer: PFN_vkCreateBuffer,
  vkDestroyBuffer: PFN_vkDestroyBuffer,
  vkCreateImage: PFN_vkCreateImage,
  vkDestroyImage: PFN_vkDestroyImage,
  vkCmdCopyBuffer: PFN_vkCmdCopyBuffer,
  vkGetBufferMemoryRequirements2KHR: PFN_vkGetBufferMemoryRequirements2KHR,
  vkGetImageMemoryRequirements2KHR: PFN_vkGetImageMemoryRequirements2KHR,
  vkBindBufferMemory2KHR: PFN_vkBindBufferMemory2KHR,
  vkBindImageMemory2KHR: PFN_vkBindImageMemory2KHR,
  vkGetPhysicalDeviceMemoryProperties2KHR: PFN_vkGetPhysicalDeviceMemoryProperties2KHR,
  vkGetDeviceBufferMemoryRequirements: PFN_vkGetDeviceBufferMemoryRequirementsKHR,
  vkGetDeviceImageMemoryRequirements: PFN_vkGetDeviceImageMemoryRequirementsKHR,
  vkGetMemoryWin32HandleKHR: "ptr",
}));
export type VmaVulkanFunctions = InstanceType<typeof VmaVulkanFunctions>;

export const VmaAllocatorCreateInfo = defineStruct("VmaAllocatorCreateInfo", () => ({
  flags: $vulkan.cTypes.VkFlags,
  physicalDevice: $vulkan.cTypes.VkPhysicalDevice,
  device: $handles.cTypes.VkDevice,
  preferredLargeHeapBlockSize: "u64",
  pAllocationCallbacks: pointer(() => $vulkan.VkAllocationCallbacks, constant),
  pDeviceMemoryCallbacks: pointer(() => VmaDeviceMemoryCallbacks, constant),
  pHeapSizeLimit: pointer("u64", constant),
  pVulkanFunctions: pointer(() => VmaVulkanFunctions, constant),
  instance: $handles.cTypes.VkInstance,
  vulkanApiVersion: "u32",
  pTypeExternalMemoryHandleTypes: pointer($vulkan.cTypes.VkFlags, constant),
}));
export type VmaAllocatorCreateInfo = InstanceType<typeof VmaAllocatorCreateInfo>;

export const VmaAllocatorInfo = defineStruct("VmaAllocatorInfo", () => ({
  instance: $handles.cTypes.VkInstance,
  physicalDevice: $vulkan.cTypes.VkPhysicalDevice,
  device: $handles.cTypes.VkDevice,
}));
export type VmaAllocatorInfo = InstanceType<typeof VmaAllocatorInfo>;

export const VmaStatistics = defineStruct("VmaStatistics", () => ({
  blockCount: "u32",
  allocationCount: "u32",
  blockBytes: "u64",
  allocationBytes: "u64",
}));
export type VmaStatistics = InstanceType<typeof VmaStatistics>;

export const VmaDetailedStatistics = defineStruct("VmaDetailedStatistics", () => ({
  statistics: VmaStatistics,
  unusedRangeCount: "u32",
  allocationSizeMin: "u64",
  allocationSizeMax: "u64",
  unusedRangeSizeMin: "u64",
  unusedRangeSizeMax: "u64",
}));
export type VmaDetailedStatistics = InstanceType<typeof VmaDetailedStatistics>;

export const VmaTotalStatistics = defineStruct("VmaTotalStatistics", () => ({
  memoryType: array(VmaDetailedStatistics, 32),
  memoryHeap: array(VmaDetailedStatistics, 16),
  total: VmaDetailedStatistics,
}));
export type VmaTotalStatistics = InstanceType<typeof VmaTotalStatistics>;

export const VmaBudget = defineStruct("VmaBudget", () => ({ statistics: VmaStatistics, usage: "u64", budget: "u64" }));
export type VmaBudget = InstanceType<typeof VmaBudget>;

export const VmaAllocationCreateInfo = defineStruct("VmaAllocationCreateInfo", () => ({
  flags: $vulkan.cTypes.VkFlags,
  usage: "u32",
  requiredFlags: $vulkan.cTypes.VkFlags,
  preferredFlags: $vulkan.cTypes.VkFlags,
  memoryTypeBits: "u32",
  pool: VmaPool,
  pUserData: "ptr",
  priority: "f32",
}));
export type VmaAllocationCreateInfo = InstanceType<typeof VmaAllocationCreateInfo>;

export const VmaPoolCreateInfo = defineStruct("VmaPoolCreateInfo", () => ({
  memoryTypeIndex: "u32",
  flags: $vulkan.cTypes.VkFlags,
  blockSize: "u64",
  minBlockCount: "usize",
  maxBlockCount: "usize",
  priority: "f32",
  minAllocationAlignment: "u64",
  pMemoryAllocateNext: "ptr",
}));
export type VmaPoolCreateInfo = InstanceType<typeof VmaPoolCreateInfo>;

export const VmaAllocationInfo = defineStruct("VmaAllocationInfo", () => ({
  memoryType: "u32",
  deviceMemory: $vulkan.cTypes.VkDeviceMemory,
  offset: "u64",
  size: "u64",
  pMappedData: "ptr",
  pUserData: "ptr",
  pName: "cstring",
}));
export type VmaAllocationInfo = InstanceType<typeof VmaAllocationInfo>;

export const VmaAllocationInfo2 = defineStruct("VmaAllocationInfo2", () => ({
  allocationInfo: VmaAllocationInfo,
  blockSize: "u64",
  dedicatedMemory: $vulkan.cTypes.VkBool32,
}));
export type VmaAllocationInfo2 = InstanceType<typeof VmaAllocationInfo2>;

export const PFN_vmaCheckDefragmentationBreakFunction = defineCallback("PFN_vmaCheckDefragmentationBreakFunction", {
  args: ["ptr"],
  names: ["pUserData"],
  returns: $vulkan.cTypes.VkBool32,
});

export const VmaDefragmentationInfo = defineStruct("VmaDefragmentationInfo", () => ({
  flags: $vulkan.cTypes.VkFlags,
  pool: VmaPool,
  maxBytesPerPass: "u64",
  maxAllocationsPerPass: "u32",
  pfnBreakCallback: PFN_vmaCheckDefragmentationBreakFunction,
  pBreakCallbackUserData: "ptr",
}));
export type VmaDefragmentationInfo = InstanceType<typeof VmaDefragmentationInfo>;

export const VmaDefragmentationMove = defineStruct("VmaDefragmentationMove", () => ({
  operation: "u32",
  srcAllocation: VmaAllocation,
  dstTmpAllocation: VmaAllocation,
}));
export type VmaDefragmentationMove = InstanceType<typeof VmaDefragmentationMove>;

export const VmaDefragmentationPassMoveInfo = defineStruct("VmaDefragmentationPassMoveInfo", () => ({
  moveCount: "u32",
  pMoves: pointer(() => VmaDefragmentationMove, optional),
}));
export type VmaDefragmentationPassMoveInfo = InstanceType<typeof VmaDefragmentationPassMoveInfo>;

export const VmaDefragmentationStats = defineStruct("VmaDefragmentationStats", () => ({
  bytesMoved: "u64",
  bytesFreed: "u64",
  allocationsMoved: "u32",
  deviceMemoryBlocksFreed: "u32",
}));
export type VmaDefragmentationStats = InstanceType<typeof VmaDefragmentationStats>;

export const VmaVirtualBlockCreateInfo = defineStruct("VmaVirtualBlockCreateInfo", () => ({
  size: "u64",
  flags: $vulkan.cTypes.VkFlags,
  pAllocationCallbacks: pointer(() => $vulkan.VkAllocationCallbacks, constant),
}));
export type VmaVirtualBlockCreateInfo = InstanceType<typeof VmaVirtualBlockCreateInfo>;

export const VmaVirtualAllocationCreateInfo = defineStruct("VmaVirtualAllocationCreateInfo", () => ({
  size: "u64",
  alignment: "u64",
  flags: $vulkan.cTypes.VkFlags,
  pUserData: "ptr",
}));
export type VmaVirtualAllocationCreateInfo = InstanceType<typeof VmaVirtualAllocationCreateInfo>;

export const VmaVirtualAllocationInfo = defineStruct("VmaVirtualAllocationInfo", () => ({
  offset: "u64",
  size: "u64",
  pUserData: "ptr",
}));
export type VmaVirtualAllocationInfo = InstanceType<typeof VmaVirtualAllocationInfo>;

export const vmaCreateAllocator = defineFunction(LIBRARY, "vmaCreateAllocator", () => ({
  args: [pointer(VmaAllocatorCreateInfo, constant), pointer(VmaAllocator, optional)],
  names: ["pCreateInfo", "pAllocator"],
  returns: "i32",
}));

export const vmaDestroyAllocator = defineFunction(LIBRARY, "vmaDestroyAllocator", () => ({
  args: [VmaAllocator],
  names: ["allocator"],
  returns: "void",
}));

export const vmaGetAllocatorInfo = defineFunction(LIBRARY, "vmaGetAllocatorInfo", () => ({
  args: [VmaAllocator, pointer(VmaAllocatorInfo, optional)],
  names: ["allocator", "pAllocatorInfo"],
  returns: "void",
}));

export const vmaGetPhysicalDeviceProperties = defineFunction(LIBRARY, "vmaGetPhysicalDeviceProperties", () => ({
  args: [VmaAllocator, pointer(pointer($vulkan.VkPhysicalDeviceProperties, constant), optional)],
  names: ["allocator", "ppPhysicalDeviceProperties"],
  returns: "void",
}));

export const vmaGetMemoryProperties = defineFunction(LIBRARY, "vmaGetMemoryProperties", () => ({
  args: [VmaAllocator, pointer(pointer($vulkan.VkPhysicalDeviceMemoryProperties, constant), optional)],
  names: ["allocator", "ppPhysicalDeviceMemoryProperties"],
  returns: "void",
}));

export const vmaGetMemoryTypeProperties = defineFunction(LIBRARY, "vmaGetMemoryTypeProperties", () => ({
  args: [VmaAllocator, "u32", pointer($vulkan.cTypes.VkFlags, optional)],
  names: ["allocator", "memoryTypeIndex", "pFlags"],
  returns: "void",
}));

export const vmaSetCurrentFrameIndex = defineFunction(LIBRARY, "vmaSetCurrentFrameIndex", () => ({
  args: [VmaAllocator, "u32"],
  names: ["allocator", "frameIndex"],
  returns: "void",
}));

export const vmaCalculateStatistics = defineFunction(LIBRARY, "vmaCalculateStatistics", () => ({
  args: [VmaAllocator, pointer(VmaTotalStatistics, optional)],
  names: ["allocator", "pStats"],
  returns: "void",
}));

export const vmaGetHeapBudgets = defineFunction(LIBRARY, "vmaGetHeapBudgets", () => ({
  args: [VmaAllocator, pointer(VmaBudget, optional)],
  names: ["allocator", "pBudgets"],
  returns: "void",
}));

export const vmaFindMemoryTypeIndex = defineFunction(LIBRARY, "vmaFindMemoryTypeIndex", () => ({
  args: [VmaAllocator, "u32", pointer(VmaAllocationCreateInfo, constant), pointer("u32", optional)],
  names: ["allocator", "memoryTypeBits", "pAllocationCreateInfo", "pMemoryTypeIndex"],
  returns: "i32",
}));

export const vmaFindMemoryTypeIndexForBufferInfo = defineFunction(
  LIBRARY,
  "vmaFindMemoryTypeIndexForBufferInfo",
  () => ({
    args: [
      VmaAllocator,
      pointer($vulkan.VkBufferCreateInfo, constant),
      pointer(VmaAllocationCreateInfo, constant),
      pointer("u32", optional),
    ],
    names: ["allocator", "pBufferCreateInfo", "pAllocationCreateInfo", "pMemoryTypeIndex"],
    returns: "i32",
  }),
);

export const vmaFindMemoryTypeIndexForImageInfo = defineFunction(LIBRARY, "vmaFindMemoryTypeIndexForImageInfo", () => ({
  args: [
    VmaAllocator,
    pointer($vulkan.VkImageCreateInfo, constant),
    pointer(VmaAllocationCreateInfo, constant),
    pointer("u32", optional),
  ],
  names: ["allocator", "pImageCreateInfo", "pAllocationCreateInfo", "pMemoryTypeIndex"],
  returns: "i32",
}));

export const vmaCreatePool = defineFunction(LIBRARY, "vmaCreatePool", () => ({
  args: [VmaAllocator, pointer(VmaPoolCreateInfo, constant), pointer(VmaPool, optional)],
  names: ["allocator", "pCreateInfo", "pPool"],
  returns: "i32",
}));

export const vmaDestroyPool = defineFunction(LIBRARY, "vmaDestroyPool", () => ({
  args: [VmaAllocator, VmaPool],
  names: ["allocator", "pool"],
  returns: "void",
}));

export const vmaGetPoolStatistics = defineFunction(LIBRARY, "vmaGetPoolStatistics", () => ({
  args: [VmaAllocator, VmaPool, pointer(VmaStatistics, optional)],
  names: ["allocator", "pool", "pPoolStats"],
  returns: "void",
}));

export const vmaCalculatePoolStatistics = defineFunction(LIBRARY, "vmaCalculatePoolStatistics", () => ({
  args: [VmaAllocator, VmaPool, pointer(VmaDetailedStatistics, optional)],
  names: ["allocator", "pool", "pPoolStats"],
  returns: "void",
}));

export const vmaCheckPoolCorruption = defineFunction(LIBRARY, "vmaCheckPoolCorruption", () => ({
  args: [VmaAllocator, VmaPool],
  names: ["allocator", "pool"],
  returns: "i32",
}));

export const vmaGetPoolName = defineFunction(LIBRARY, "vmaGetPoolName", () => ({
  args: [VmaAllocator, VmaPool, pointer("cstring", optional)],
  names: ["allocator", "pool", "ppName"],
  returns: "void",
}));

export const vmaSetPoolName = defineFunction(LIBRARY, "vmaSetPoolName", () => ({
  args: [VmaAllocator, VmaPool, "cstring"],
  names: ["allocator", "pool", "pName"],
  returns: "void",
}));

export const vmaAllocateMemory = defineFunction(LIBRARY, "vmaAllocateMemory", () => ({
  args: [
    VmaAllocator,
    pointer($vulkan.VkMemoryRequirements, constant),
    pointer(VmaAllocationCreateInfo, constant),
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: ["allocator", "pVkMemoryRequirements", "pCreateInfo", "pAllocation", "pAllocationInfo"],
  returns: "i32",
}));

export const vmaAllocateMemoryPages = defineFunction(LIBRARY, "vmaAllocateMemoryPages", () => ({
  args: [
    VmaAllocator,
    pointer($vulkan.VkMemoryRequirements, constant),
    pointer(VmaAllocationCreateInfo, constant),
    "usize",
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: ["allocator", "pVkMemoryRequirements", "pCreateInfo", "allocationCount", "pAllocations", "pAllocationInfo"],
  returns: "i32",
}));

export const vmaAllocateMemoryForBuffer = defineFunction(LIBRARY, "vmaAllocateMemoryForBuffer", () => ({
  args: [
    VmaAllocator,
    $vulkan.cTypes.VkBuffer,
    pointer(VmaAllocationCreateInfo, constant),
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: ["allocator", "buffer", "pCreateInfo", "pAllocation", "pAllocationInfo"],
  returns: "i32",
}));

export const vmaAllocateMemoryForImage = defineFunction(LIBRARY, "vmaAllocateMemoryForImage", () => ({
  args: [
    VmaAllocator,
    $vulkan.cTypes.VkImage,
    pointer(VmaAllocationCreateInfo, constant),
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: ["allocator", "image", "pCreateInfo", "pAllocation", "pAllocationInfo"],
  returns: "i32",
}));

export const vmaFreeMemory = defineFunction(LIBRARY, "vmaFreeMemory", () => ({
  args: [VmaAllocator, VmaAllocation],
  names: ["allocator", "allocation"],
  returns: "void",
}));

export const vmaFreeMemoryPages = defineFunction(LIBRARY, "vmaFreeMemoryPages", () => ({
  args: [VmaAllocator, "usize", pointer(VmaAllocation, constant)],
  names: ["allocator", "allocationCount", "pAllocations"],
  returns: "void",
}));

export const vmaGetAllocationInfo = defineFunction(LIBRARY, "vmaGetAllocationInfo", () => ({
  args: [VmaAllocator, VmaAllocation, pointer(VmaAllocationInfo, optional)],
  names: ["allocator", "allocation", "pAllocationInfo"],
  returns: "void",
}));

export const vmaGetAllocationInfo2 = defineFunction(LIBRARY, "vmaGetAllocationInfo2", () => ({
  args: [VmaAllocator, VmaAllocation, pointer(VmaAllocationInfo2, optional)],
  names: ["allocator", "allocation", "pAllocationInfo"],
  returns: "void",
}));

export const vmaSetAllocationUserData = defineFunction(LIBRARY, "vmaSetAllocationUserData", () => ({
  args: [VmaAllocator, VmaAllocation, "ptr"],
  names: ["allocator", "allocation", "pUserData"],
  returns: "void",
}));

export const vmaSetAllocationName = defineFunction(LIBRARY, "vmaSetAllocationName", () => ({
  args: [VmaAllocator, VmaAllocation, "cstring"],
  names: ["allocator", "allocation", "pName"],
  returns: "void",
}));

export const vmaGetAllocationMemoryProperties = defineFunction(LIBRARY, "vmaGetAllocationMemoryProperties", () => ({
  args: [VmaAllocator, VmaAllocation, pointer($vulkan.cTypes.VkFlags, optional)],
  names: ["allocator", "allocation", "pFlags"],
  returns: "void",
}));

export const vmaMapMemory = defineFunction(LIBRARY, "vmaMapMemory", () => ({
  args: [VmaAllocator, VmaAllocation, pointer("ptr", optional)],
  names: ["allocator", "allocation", "ppData"],
  returns: "i32",
}));

export const vmaUnmapMemory = defineFunction(LIBRARY, "vmaUnmapMemory", () => ({
  args: [VmaAllocator, VmaAllocation],
  names: ["allocator", "allocation"],
  returns: "void",
}));

export const vmaFlushAllocation = defineFunction(LIBRARY, "vmaFlushAllocation", () => ({
  args: [VmaAllocator, VmaAllocation, "u64", "u64"],
  names: ["allocator", "allocation", "offset", "size"],
  returns: "i32",
}));

export const vmaInvalidateAllocation = defineFunction(LIBRARY, "vmaInvalidateAllocation", () => ({
  args: [VmaAllocator, VmaAllocation, "u64", "u64"],
  names: ["allocator", "allocation", "offset", "size"],
  returns: "i32",
}));

export const vmaFlushAllocations = defineFunction(LIBRARY, "vmaFlushAllocations", () => ({
  args: [VmaAllocator, "u32", pointer(VmaAllocation, constant), pointer("u64", constant), pointer("u64", constant)],
  names: ["allocator", "allocationCount", "allocations", "offsets", "sizes"],
  returns: "i32",
}));

export const vmaInvalidateAllocations = defineFunction(LIBRARY, "vmaInvalidateAllocations", () => ({
  args: [VmaAllocator, "u32", pointer(VmaAllocation, constant), pointer("u64", constant), pointer("u64", constant)],
  names: ["allocator", "allocationCount", "allocations", "offsets", "sizes"],
  returns: "i32",
}));

export const vmaCopyMemoryToAllocation = defineFunction(LIBRARY, "vmaCopyMemoryToAllocation", () => ({
  args: [VmaAllocator, "ptr", VmaAllocation, "u64", "u64"],
  names: ["allocator", "pSrcHostPointer", "dstAllocation", "dstAllocationLocalOffset", "size"],
  returns: "i32",
}));

export const vmaCopyAllocationToMemory = defineFunction(LIBRARY, "vmaCopyAllocationToMemory", () => ({
  args: [VmaAllocator, VmaAllocation, "u64", "ptr", "u64"],
  names: ["allocator", "srcAllocation", "srcAllocationLocalOffset", "pDstHostPointer", "size"],
  returns: "i32",
}));

export const vmaCheckCorruption = defineFunction(LIBRARY, "vmaCheckCorruption", () => ({
  args: [VmaAllocator, "u32"],
  names: ["allocator", "memoryTypeBits"],
  returns: "i32",
}));

export const vmaBeginDefragmentation = defineFunction(LIBRARY, "vmaBeginDefragmentation", () => ({
  args: [VmaAllocator, pointer(VmaDefragmentationInfo, constant), pointer(VmaDefragmentationContext, optional)],
  names: ["allocator", "pInfo", "pContext"],
  returns: "i32",
}));

export const vmaEndDefragmentation = defineFunction(LIBRARY, "vmaEndDefragmentation", () => ({
  args: [VmaAllocator, VmaDefragmentationContext, pointer(VmaDefragmentationStats, optional)],
  names: ["allocator", "context", "pStats"],
  returns: "void",
}));

export const vmaBeginDefragmentationPass = defineFunction(LIBRARY, "vmaBeginDefragmentationPass", () => ({
  args: [VmaAllocator, VmaDefragmentationContext, pointer(VmaDefragmentationPassMoveInfo, optional)],
  names: ["allocator", "context", "pPassInfo"],
  returns: "i32",
}));

export const vmaEndDefragmentationPass = defineFunction(LIBRARY, "vmaEndDefragmentationPass", () => ({
  args: [VmaAllocator, VmaDefragmentationContext, pointer(VmaDefragmentationPassMoveInfo, optional)],
  names: ["allocator", "context", "pPassInfo"],
  returns: "i32",
}));

export const vmaBindBufferMemory = defineFunction(LIBRARY, "vmaBindBufferMemory", () => ({
  args: [VmaAllocator, VmaAllocation, $vulkan.cTypes.VkBuffer],
  names: ["allocator", "allocation", "buffer"],
  returns: "i32",
}));

export const vmaBindBufferMemory2 = defineFunction(LIBRARY, "vmaBindBufferMemory2", () => ({
  args: [VmaAllocator, VmaAllocation, "u64", $vulkan.cTypes.VkBuffer, "ptr"],
  names: ["allocator", "allocation", "allocationLocalOffset", "buffer", "pNext"],
  returns: "i32",
}));

export const vmaBindImageMemory = defineFunction(LIBRARY, "vmaBindImageMemory", () => ({
  args: [VmaAllocator, VmaAllocation, $vulkan.cTypes.VkImage],
  names: ["allocator", "allocation", "image"],
  returns: "i32",
}));

export const vmaBindImageMemory2 = defineFunction(LIBRARY, "vmaBindImageMemory2", () => ({
  args: [VmaAllocator, VmaAllocation, "u64", $vulkan.cTypes.VkImage, "ptr"],
  names: ["allocator", "allocation", "allocationLocalOffset", "image", "pNext"],
  returns: "i32",
}));

export const vmaCreateBuffer = defineFunction(LIBRARY, "vmaCreateBuffer", () => ({
  args: [
    VmaAllocator,
    pointer($vulkan.VkBufferCreateInfo, constant),
    pointer(VmaAllocationCreateInfo, constant),
    pointer($vulkan.cTypes.VkBuffer, optional),
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: ["allocator", "pBufferCreateInfo", "pAllocationCreateInfo", "pBuffer", "pAllocation", "pAllocationInfo"],
  returns: "i32",
}));

export const vmaCreateBufferWithAlignment = defineFunction(LIBRARY, "vmaCreateBufferWithAlignment", () => ({
  args: [
    VmaAllocator,
    pointer($vulkan.VkBufferCreateInfo, constant),
    pointer(VmaAllocationCreateInfo, constant),
    "u64",
    pointer($vulkan.cTypes.VkBuffer, optional),
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: [
    "allocator",
    "pBufferCreateInfo",
    "pAllocationCreateInfo",
    "minAlignment",
    "pBuffer",
    "pAllocation",
    "pAllocationInfo",
  ],
  returns: "i32",
}));

export const vmaCreateAliasingBuffer = defineFunction(LIBRARY, "vmaCreateAliasingBuffer", () => ({
  args: [
    VmaAllocator,
    VmaAllocation,
    pointer($vulkan.VkBufferCreateInfo, constant),
    pointer($vulkan.cTypes.VkBuffer, optional),
  ],
  names: ["allocator", "allocation", "pBufferCreateInfo", "pBuffer"],
  returns: "i32",
}));

export const vmaCreateAliasingBuffer2 = defineFunction(LIBRARY, "vmaCreateAliasingBuffer2", () => ({
  args: [
    VmaAllocator,
    VmaAllocation,
    "u64",
    pointer($vulkan.VkBufferCreateInfo, constant),
    pointer($vulkan.cTypes.VkBuffer, optional),
  ],
  names: ["allocator", "allocation", "allocationLocalOffset", "pBufferCreateInfo", "pBuffer"],
  returns: "i32",
}));

export const vmaDestroyBuffer = defineFunction(LIBRARY, "vmaDestroyBuffer", () => ({
  args: [VmaAllocator, $vulkan.cTypes.VkBuffer, VmaAllocation],
  names: ["allocator", "buffer", "allocation"],
  returns: "void",
}));

export const vmaCreateImage = defineFunction(LIBRARY, "vmaCreateImage", () => ({
  args: [
    VmaAllocator,
    pointer($vulkan.VkImageCreateInfo, constant),
    pointer(VmaAllocationCreateInfo, constant),
    pointer($vulkan.cTypes.VkImage, optional),
    pointer(VmaAllocation, optional),
    pointer(VmaAllocationInfo, optional),
  ],
  names: ["allocator", "pImageCreateInfo", "pAllocationCreateInfo", "pImage", "pAllocation", "pAllocationInfo"],
  returns: "i32",
}));

export const vmaCreateAliasingImage = defineFunction(LIBRARY, "vmaCreateAliasingImage", () => ({
  args: [
    VmaAllocator,
    VmaAllocation,
    pointer($vulkan.VkImageCreateInfo, constant),
    pointer($vulkan.cTypes.VkImage, optional),
  ],
  names: ["allocator", "allocation", "pImageCreateInfo", "pImage"],
  returns: "i32",
}));

export const vmaCreateAliasingImage2 = defineFunction(LIBRARY, "vmaCreateAliasingImage2", () => ({
  args: [
    VmaAllocator,
    VmaAllocation,
    "u64",
    pointer($vulkan.VkImageCreateInfo, constant),
    pointer($vulkan.cTypes.VkImage, optional),
  ],
  names: ["allocator", "allocation", "allocationLocalOffset", "pImageCreateInfo", "pImage"],
  returns: "i32",
}));

export const vmaDestroyImage = defineFunction(LIBRARY, "vmaDestroyImage", () => ({
  args: [VmaAllocator, $vulkan.cTypes.VkImage, VmaAllocation],
  names: ["allocator", "image", "allocation"],
  returns: "void",
}));

export const vmaCreateVirtualBlock = defineFunction(LIBRARY, "vmaCreateVirtualBlock", () => ({
  args: [pointer(VmaVirtualBlockCreateInfo, constant), pointer(VmaVirtualBlock, optional)],
  names: ["pCreateInfo", "pVirtualBlock"],
  returns: "i32",
}));

export const vmaDestroyVirtualBlock = defineFunction(LIBRARY, "vmaDestroyVirtualBlock", () => ({
  args: [VmaVirtualBlock],
  names: ["virtualBlock"],
  returns: "void",
}));

export const vmaIsVirtualBlockEmpty = defineFunction(LIBRARY, "vmaIsVirtualBlockEmpty", () => ({
  args: [VmaVirtualBlock],
  names: ["virtualBlock"],
  returns: $vulkan.cTypes.VkBool32,
}));

export const vmaGetVirtualAllocationInfo = defineFunction(LIBRARY, "vmaGetVirtualAllocationInfo", () => ({
  args: [VmaVirtualBlock, VmaVirtualAllocation, pointer(VmaVirtualAllocationInfo, optional)],
  names: ["virtualBlock", "allocation", "pVirtualAllocInfo"],
  returns: "void",
}));

export const vmaVirtualAllocate = defineFunction(LIBRARY, "vmaVirtualAllocate", () => ({
  args: [
    VmaVirtualBlock,
    pointer(VmaVirtualAllocationCreateInfo, constant),
    pointer(VmaVirtualAllocation, optional),
    pointer("u64", optional),
  ],
  names: ["virtualBlock", "pCreateInfo", "pAllocation", "pOffset"],
  returns: "i32",
}));

export const vmaVirtualFree = defineFunction(LIBRARY, "vmaVirtualFree", () => ({
  args: [VmaVirtualBlock, VmaVirtualAllocation],
  names: ["virtualBlock", "allocation"],
  returns: "void",
}));

export const vmaClearVirtualBlock = defineFunction(LIBRARY, "vmaClearVirtualBlock", () => ({
  args: [VmaVirtualBlock],
  names: ["virtualBlock"],
  returns: "void",
}));

export const vmaSetVirtualAllocationUserData = defineFunction(LIBRARY, "vmaSetVirtualAllocationUserData", () => ({
  args: [VmaVirtualBlock, VmaVirtualAllocation, "ptr"],
  names: ["virtualBlock", "allocation", "pUserData"],
  returns: "void",
}));

export const vmaGetVirtualBlockStatistics = defineFunction(LIBRARY, "vmaGetVirtualBlockStatistics", () => ({
  args: [VmaVirtualBlock, pointer(VmaStatistics, optional)],
  names: ["virtualBlock", "pStats"],
  returns: "void",
}));

export const vmaCalculateVirtualBlockStatistics = defineFunction(LIBRARY, "vmaCalculateVirtualBlockStatistics", () => ({
  args: [VmaVirtualBlock, pointer(VmaDetailedStatistics, optional)],
  names: ["virtualBlock", "pStats"],
  returns: "void",
}));

export const vmaBuildVirtualBlockStatsString = defineFunction(LIBRARY, "vmaBuildVirtualBlockStatsString", () => ({
  args: [VmaVirtualBlock, pointer("ptr", optional), $vulkan.cTypes.VkBool32],
  names: ["virtualBlock", "ppStatsString", "detailedMap"],
  returns: "void",
}));

export const vmaFreeVirtualBlockStatsString = defineFunction(LIBRARY, "vmaFreeVirtualBlockStatsString", () => ({
  args: [VmaVirtualBlock, "ptr"],
  names: ["virtualBlock", "pStatsString"],
  returns: "void",
}));

export const vmaBuildStatsString = defineFunction(LIBRARY, "vmaBuildStatsString", () => ({
  args: [VmaAllocator, pointer("ptr", optional), $vulkan.cTypes.VkBool32],
  names: ["allocator", "ppStatsString", "detailedMap"],
  returns: "void",
}));

export const vmaFreeStatsString = defineFunction(LIBRARY, "vmaFreeStatsString", () => ({
  args: [VmaAllocator, "ptr"],
  names: ["allocator", "pStatsString"],
  returns: "void",
}));

// Not bound, or not in full:
// - a function-like macro: VMA_EXTENDS_VK_STRUCT, VMA_LEN_IF_NOT_NULL
// - not a constant number or string: VMA_NULLABLE, VMA_NOT_NULL, VMA_NOT_NULL_NON_DISPATCHABLE,
//   VMA_NULLABLE_NON_DISPATCHABLE
