// The device's limits. Most requests are within what every device gives, and then the limits are never read.

import { grouped } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";

/** The least that Vulkan 1.3 allows. */
const GUARANTEED = {
  maxBoundDescriptorSets: 4,
  maxColorAttachments: 4,
  maxComputeSharedMemorySize: 16384,
  maxComputeWorkGroupInvocations: 128,
  maxPerStageDescriptorSampledImages: 16,
  maxPerStageDescriptorSamplers: 16,
  maxPerStageDescriptorStorageBuffers: 4,
  maxPerStageDescriptorStorageImages: 4,
  maxPerStageDescriptorUniformBuffers: 12,
  maxPushConstantsSize: 128,
  maxStorageBufferRange: 2 ** 27,
  maxUniformBufferRange: 16384,
  maxVertexInputAttributes: 16,
  maxVertexInputBindings: 16,
};

export const GROUP_COUNT_GUARANTEED = 65535;
export const GROUP_SIDE_GUARANTEED = 64;
export const BUFFER_BYTES_GUARANTEED: number = 2 ** 30;
/** No device asks for more of a descriptor's offset. */
export const OFFSET_ALIGNMENT_MAX = 256;

export type LimitName = keyof typeof GUARANTEED;

export class Limits {
  readonly #physicalDevice: vk.VkPhysicalDevice;
  #all: vk.VkPhysicalDeviceLimits | undefined;

  constructor(physicalDevice: vk.VkPhysicalDevice) {
    this.#physicalDevice = physicalDevice;
  }

  get all(): vk.VkPhysicalDeviceLimits {
    this.#all ??= this.#physicalDevice.getPhysicalDeviceProperties().limits;
    return this.#all;
  }

  get bufferBytesMax(): number {
    const pNext = vk.VkPhysicalDeviceMaintenance4Properties.create();
    this.#physicalDevice.getPhysicalDeviceProperties2({ pNext });
    return Math.min(Number(pNext.maxBufferSize), Number.MAX_SAFE_INTEGER);
  }

  /** A uniform block needs only its own bytes, so of a larger buffer it gets as many as the device allows. */
  uniformRange(size: number): number {
    return size <= GUARANTEED.maxUniformBufferRange ? size : Math.min(size, this.all.maxUniformBufferRange);
  }

  /** Throws `RangeError` if `value` is beyond a limit. */
  check(name: LimitName, value: number, label: string): void {
    if (value > GUARANTEED[name] && value > this.all[name])
      throw new RangeError(`${label} is ${grouped(value)}, but the device's ${name} is ${grouped(this.all[name])}.`);
  }
}
