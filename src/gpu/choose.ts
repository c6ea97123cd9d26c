// Chooses the device that fits best, or says what each one lacks.

import { IS_EXECUTABLE } from "../native/os/executable.ts";
import * as vk from "../vulkan/index.ts";
import type { Fit } from "./features.ts";

export interface Request {
  /** Of the instance. */
  readonly apiVersion: number;
  readonly surface: vk.VkSurfaceKHR | undefined;
  readonly filter: ((physicalDevice: vk.VkPhysicalDevice) => boolean) | undefined;
  /** Is asked only about devices with Vulkan 1.3. */
  fit(physicalDevice: vk.VkPhysicalDevice): Fit;
}

export interface Choice extends Fit {
  readonly physicalDevice: vk.VkPhysicalDevice;
  readonly queueFamilyIndex: number;
}

const WORST_TO_BEST: vk.VkPhysicalDeviceType[] = [
  vk.VK_PHYSICAL_DEVICE_TYPE_CPU,
  vk.VK_PHYSICAL_DEVICE_TYPE_OTHER,
  vk.VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU,
  vk.VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
  vk.VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
];

/** Returns a family that draws and computes, or with no window one that only computes, or -1. */
function findFamily(physicalDevice: vk.VkPhysicalDevice, surface: vk.VkSurfaceKHR | undefined): number {
  const families = physicalDevice.getPhysicalDeviceQueueFamilyProperties();
  const withFlags = (wanted: number): number =>
    families.findIndex(
      ({ queueFlags }, index) =>
        (queueFlags & wanted) === wanted &&
        (!surface || physicalDevice.getPhysicalDeviceSurfaceSupportKHR(index, surface)),
    );
  const general = withFlags(vk.VK_QUEUE_GRAPHICS_BIT | vk.VK_QUEUE_COMPUTE_BIT);
  return general >= 0 || surface ? general : withFlags(vk.VK_QUEUE_COMPUTE_BIT);
}

export function chooseDevice(instance: vk.VkInstance, { apiVersion, surface, filter, fit }: Request): Choice {
  const reasons: string[] = [];
  const ranked = instance
    .enumeratePhysicalDevices()
    .map((physicalDevice) => ({ physicalDevice, properties: physicalDevice.getPhysicalDeviceProperties() }))
    .sort((a, b) => WORST_TO_BEST.indexOf(b.properties.deviceType) - WORST_TO_BEST.indexOf(a.properties.deviceType));
  for (const { physicalDevice, properties } of ranked) {
    if (filter && !filter(physicalDevice)) {
      reasons.push(`${properties.deviceName} was refused by the filter.`);
      continue;
    }
    const isNewEnough = Math.min(apiVersion, properties.apiVersion) >= vk.VK_API_VERSION_1_3;
    const found: Fit = isNewEnough ? fit(physicalDevice) : { lacks: ["Vulkan 1.3"], granted: [], info: {} };
    const queueFamilyIndex = findFamily(physicalDevice, surface);
    if (found.lacks.length === 0 && queueFamilyIndex >= 0) return { ...found, physicalDevice, queueFamilyIndex };
    const queue = queueFamilyIndex >= 0 ? [] : [surface ? "a queue that draws to the window" : "a compute queue"];
    reasons.push(`${properties.deviceName} lacks ${[...found.lacks, ...queue].join(", ")}.`);
  }
  if (reasons.length > 0) throw new Error(["No Vulkan device fits.", ...reasons].join("\n  "));
  const setup = IS_EXECUTABLE ? "" : ", or run `bunx offheap setup driver`";
  throw new Error(`The Vulkan drivers found no device. Install your GPU's driver${setup}.`);
}
