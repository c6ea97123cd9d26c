// Create infos that also work on a portability driver, such as MoltenVK, which the loader hides unless it is asked for.

import { wrongType } from "../native/errors.ts";
import { linksOf, prependLink } from "./chain.ts";
import {
  VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR,
  VK_KHR_GET_PHYSICAL_DEVICE_PROPERTIES_2_EXTENSION_NAME,
  VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME,
  VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME,
} from "./generated/constants.ts";
import type { VkDeviceCreateInfoInit, VkInstanceCreateInfoInit } from "./generated/struct-types.ts";
import {
  VkDeviceCreateInfo,
  VkInstanceCreateInfo,
  VkPhysicalDevicePortabilitySubsetFeaturesKHR,
} from "./generated/structs.ts";
import { VkPhysicalDevice } from "./handles.ts";
import { supportedExtensions } from "./providers.ts";
import { enumerateInstanceExtensionProperties } from "./short-form.ts";

/** The subset depends on the second, which a device of Vulkan 1.0 does not have in its core. */
const INSTANCE_EXTENSIONS = [
  VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME,
  VK_KHR_GET_PHYSICAL_DEVICE_PROPERTIES_2_EXTENSION_NAME,
];

export function including(names: string[] | null, ...added: string[]): string[] {
  return [...new Set([...(names ?? []), ...added])];
}

/** Returns a copy of a create info that also finds portability drivers. Make its devices with `portableDeviceInfo`. */
export function portableInstanceInfo(init: VkInstanceCreateInfo | VkInstanceCreateInfoInit = {}): VkInstanceCreateInfo {
  const info = VkInstanceCreateInfo.create(init);
  const present = enumerateInstanceExtensionProperties().map(({ extensionName }) => extensionName);
  const added = INSTANCE_EXTENSIONS.filter((name) => present.includes(name));
  if (added.includes(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME))
    info.flags |= VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
  return info.assign({ ppEnabledExtensionNames: including(info.ppEnabledExtensionNames, ...added) });
}

/** Asks which of the features that a portability driver may lack it has. Vulkan 1.0 needs an extension for that. */
function subsetFeatures(physicalDevice: VkPhysicalDevice): VkPhysicalDevicePortabilitySubsetFeaturesKHR | undefined {
  const pNext = VkPhysicalDevicePortabilitySubsetFeaturesKHR.create();
  const { Vulkan11, VK_KHR_get_physical_device_properties2: hasExtension } = physicalDevice.instance.capabilities;
  if (hasExtension) physicalDevice.getPhysicalDeviceFeatures2KHR({ pNext });
  else if (Vulkan11 && physicalDevice.capabilities.Vulkan11) physicalDevice.getPhysicalDeviceFeatures2({ pNext });
  else return undefined;
  return pNext;
}

/**
 * Returns a copy of a create info with `VK_KHR_portability_subset`, if the device has it and so requires it. That turns
 * off what other devices always have, so each of its features that the device has is turned on, unless the chain
 * already says which.
 */
export function portableDeviceInfo(
  physicalDevice: VkPhysicalDevice,
  init: VkDeviceCreateInfo | VkDeviceCreateInfoInit,
): VkDeviceCreateInfo {
  if (!(physicalDevice instanceof VkPhysicalDevice))
    throw wrongType("portableDeviceInfo's first argument", "a VkPhysicalDevice", physicalDevice);
  const info = VkDeviceCreateInfo.create(init);
  if (!supportedExtensions(physicalDevice).has(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME)) return info;
  info.ppEnabledExtensionNames = including(info.ppEnabledExtensionNames, VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
  if (linksOf(info).some((link) => link instanceof VkPhysicalDevicePortabilitySubsetFeaturesKHR)) return info;
  const features = subsetFeatures(physicalDevice);
  if (features) prependLink(info, features);
  return info;
}
