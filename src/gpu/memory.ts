// The one place that calls the Vulkan Memory Allocator.

import { defineStruct, OutOfMemoryError, stackPush } from "../index.ts";
import { grouped } from "../native/errors.ts";
import * as vma from "../vma/index.ts";
import type { VkBufferCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import type { Caches } from "./queue.ts";

export type Access = "device" | "upload" | "readback";
export type HostAllocator = vk.ValidationOptions["allocator"];

export interface Block {
  /** Of the buffer or image. */
  readonly handle: bigint;
  readonly allocation: vma.VmaAllocation;
  /** Of the mapping, or 0. */
  readonly address: number;
}

export interface GpuMemoryStats {
  /** The buffers and images that have memory, and its size. */
  readonly allocations: number;
  readonly bytes: number;
  /** The `VkDeviceMemory` objects that they share, and their size. */
  readonly deviceAllocations: number;
  readonly deviceBytes: number;
}

/** What VMA gives back for a buffer or an image. */
const Made = defineStruct("Made", () => ({ handle: "u64", allocation: "ptr" }));

const MAPPED = vma.VMA_ALLOCATION_CREATE_MAPPED_BIT;
const PLACEMENTS = {
  device: { usage: vma.VMA_MEMORY_USAGE_AUTO_PREFER_DEVICE },
  upload: {
    usage: vma.VMA_MEMORY_USAGE_AUTO,
    flags: MAPPED | vma.VMA_ALLOCATION_CREATE_HOST_ACCESS_SEQUENTIAL_WRITE_BIT,
  },
  readback: { usage: vma.VMA_MEMORY_USAGE_AUTO, flags: MAPPED | vma.VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT },
};

function cannotMap(size: number): OutOfMemoryError {
  return new OutOfMemoryError(`Out of memory: the driver could not map a buffer of ${grouped(size)} bytes.`);
}

function check(result: number, command: string): void {
  if (result < 0) throw new vk.VulkanError(result, command);
}

export class DeviceMemory implements Caches {
  readonly #device: vk.VkDevice;
  readonly #hostAllocator: HostAllocator;
  readonly #flags: number;
  #allocator: vma.VmaAllocator | undefined;
  /** Whether each memory type that has been mapped is coherent. */
  readonly #isCoherent: boolean[] = [];
  /** The mappings that are not. */
  readonly #cached = new Set<vma.VmaAllocation>();
  // These serve every call, since making them would cost as much as VMA's own work does.
  readonly #made = Made.create();
  readonly #details = vma.VmaAllocationInfo.create();
  readonly #placements: Record<Access, vma.VmaAllocationCreateInfo | undefined> = {
    device: undefined,
    upload: undefined,
    readback: undefined,
  };

  constructor(device: vk.VkDevice, features: readonly string[], hostAllocator: HostAllocator) {
    this.#device = device;
    this.#hostAllocator = hostAllocator;
    this.#flags = features.includes("bufferDeviceAddress") ? vma.VMA_ALLOCATOR_CREATE_BUFFER_DEVICE_ADDRESS_BIT : 0;
  }

  /** Made on first use, so a program with no buffer or image never loads VMA's library. */
  get allocator(): vma.VmaAllocator {
    this.#allocator ??= this.#createAllocator();
    return this.#allocator;
  }

  /** `size` and `usage` replace those of `init`. */
  createBuffer(init: VkBufferCreateInfoInit, size: number, usage: number, access: Access, alignment: number): Block {
    using stack = stackPush();
    const info = vk.VkBufferCreateInfo.calloc(stack, init);
    info.usage = usage;
    if (size !== init.size) info.size = BigInt(size);
    const [allocator, made, details, placement] = [this.allocator, this.#made, this.#details, this.#placement(access)];
    const { address: at } = made;
    const result =
      alignment === 1
        ? vma.vmaCreateBuffer(allocator, info, placement, at, at + Made.ALLOCATION, details)
        : vma.vmaCreateBufferWithAlignment(allocator, info, placement, alignment, at, at + Made.ALLOCATION, details);
    if (result === vk.VK_ERROR_MEMORY_MAP_FAILED) throw cannotMap(size);
    check(result, "vmaCreateBuffer");
    const allocation = made.allocation as vma.VmaAllocation;
    if (access === "device") return { handle: made.handle, allocation, address: 0 };
    const block = { handle: made.handle, allocation, address: details.pMappedData };
    // Lavapipe reports success when `mmap` fails, and gives its -1. VMA adds the buffer's offset to that.
    if (block.address === 0 || block.address & 1) {
      this.destroyBuffer(block);
      throw cannotMap(size);
    }
    const type = details.memoryType;
    if (!(this.#isCoherent[type] ?? this.#learnCoherence(type))) this.#cached.add(allocation);
    return block;
  }

  createImage(info: vk.VkImageCreateInfo): Block {
    const made = this.#made;
    const { address: at } = made;
    check(
      vma.vmaCreateImage(this.allocator, info, this.#placement("device"), at, at + Made.ALLOCATION, null),
      "vmaCreateImage",
    );
    return { handle: made.handle, allocation: made.allocation as vma.VmaAllocation, address: 0 };
  }

  destroyBuffer({ handle, allocation }: Block): void {
    if (this.#cached.size > 0) this.#cached.delete(allocation);
    vma.vmaDestroyBuffer(this.allocator, handle, allocation);
  }

  destroyImage({ handle, allocation }: Block): void {
    vma.vmaDestroyImage(this.allocator, handle, allocation);
  }

  flushAll(): void {
    if (this.#cached.size === 0) return;
    check(
      vma.vmaFlushAllocations(this.allocator, this.#cached.size, [...this.#cached], null, null),
      "vmaFlushAllocations",
    );
  }

  invalidateAll(): void {
    if (this.#cached.size === 0) return;
    // Invalidation would drop what the host has written to its other buffers since the last flush.
    this.flushAll();
    const result = vma.vmaInvalidateAllocations(this.allocator, this.#cached.size, [...this.#cached], null, null);
    check(result, "vmaInvalidateAllocations");
  }

  stats(): GpuMemoryStats {
    const all = vma.VmaTotalStatistics.create();
    if (this.#allocator) vma.vmaCalculateStatistics(this.#allocator, all);
    const { allocationCount, allocationBytes, blockCount, blockBytes } = all.total.statistics;
    return {
      allocations: allocationCount,
      bytes: Number(allocationBytes),
      deviceAllocations: blockCount,
      deviceBytes: Number(blockBytes),
    };
  }

  destroy(): void {
    if (this.#allocator) vma.vmaDestroyAllocator(this.#allocator);
  }

  #placement(access: Access): vma.VmaAllocationCreateInfo {
    this.#placements[access] ??= vma.VmaAllocationCreateInfo.create(PLACEMENTS[access]);
    return this.#placements[access];
  }

  #learnCoherence(type: number): boolean {
    const flags = new Uint32Array(1);
    vma.vmaGetMemoryTypeProperties(this.allocator, type, flags);
    this.#isCoherent[type] = ((flags[0] as number) & vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) !== 0;
    return this.#isCoherent[type];
  }

  #createAllocator(): vma.VmaAllocator {
    const device = this.#device;
    const { physicalDevice } = device;
    const { instance } = physicalDevice;
    using stack = stackPush();
    const made = stack.mallocPointer(1);
    const pVulkanFunctions = {
      vkGetInstanceProcAddr: vk.vkGetInstanceProcAddr(instance, "vkGetInstanceProcAddr"),
      vkGetDeviceProcAddr: vk.vkGetInstanceProcAddr(instance, "vkGetDeviceProcAddr"),
    };
    const settings = {
      flags: this.#flags,
      vulkanApiVersion: vk.VK_API_VERSION_1_3,
      pAllocationCallbacks: this.#hostAllocator,
    };
    check(
      vma.vmaCreateAllocator({ ...settings, instance, physicalDevice, device, pVulkanFunctions }, made),
      "vmaCreateAllocator",
    );
    return made.get(0) as vma.VmaAllocator;
  }
}
