// How `doctor` and `selftest` word a Vulkan device.

import * as vk from "../../src/vulkan/index.ts";

const KINDS: Partial<Record<vk.VkPhysicalDeviceType, string>> = {
  [vk.VK_PHYSICAL_DEVICE_TYPE_CPU]: "on the CPU",
  [vk.VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU]: "a virtual GPU",
  [vk.VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU]: "an integrated GPU",
  [vk.VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU]: "a discrete GPU",
};

export function vulkanVersion(packed: number): string {
  return `Vulkan ${vk.VK_API_VERSION_MAJOR(packed)}.${vk.VK_API_VERSION_MINOR(packed)}.${vk.VK_API_VERSION_PATCH(packed)}`;
}

export function describeDevice(device: vk.VkPhysicalDevice): string {
  const { deviceName, apiVersion, deviceType } = device.getPhysicalDeviceProperties();
  return `${deviceName}, ${vulkanVersion(apiVersion)}, ${KINDS[deviceType] ?? "of an unknown kind"}`;
}
