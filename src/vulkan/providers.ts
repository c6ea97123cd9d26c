// Which versions and extensions a handle may use.

import { type DispatchableHandle, VkDevice, VkInstance, VkPhysicalDevice, type VkQueue } from "./handles.ts";
import { VK_API_VERSION_MAJOR, VK_API_VERSION_MINOR, VK_MAKE_VERSION } from "./versions.ts";

function ownVersion(physicalDevice: VkPhysicalDevice): number {
  const { known } = physicalDevice.$dispatch;
  known.apiVersion ??= physicalDevice.getPhysicalDeviceProperties().apiVersion;
  return known.apiVersion;
}

/** Returns the lower of what the device has and what its instance asked for. */
export function usableVersion(physicalDevice: VkPhysicalDevice): number {
  return Math.min(ownVersion(physicalDevice), physicalDevice.instance.$apiVersion);
}

/** The loader lists the layers that are on, whether the create info or the environment asked for them. */
function enabledLayers(physicalDevice: VkPhysicalDevice): string[] {
  if (physicalDevice.$dispatch.resolve("vkEnumerateDeviceLayerProperties") === 0) return [];
  return physicalDevice.enumerateDeviceLayerProperties().map(({ layerName }) => layerName);
}

/** Returns the device extensions that a physical device's driver and layers support. */
export function supportedExtensions(physicalDevice: VkPhysicalDevice): ReadonlySet<string> {
  const { known } = physicalDevice.$dispatch;
  known.supportedExtensions ??= new Set(
    [null, ...enabledLayers(physicalDevice)]
      .flatMap((layer) => physicalDevice.enumerateDeviceExtensionProperties(layer))
      .map(({ extensionName }) => extensionName),
  );
  return known.supportedExtensions;
}

/** `Vulkan 1.3` gives that version, and the name of an extension undefined. */
function versionOf(provider: string): number | undefined {
  const [, major, minor] = /^Vulkan (\d+)\.(\d+)$/.exec(provider) ?? [];
  return major ? VK_MAKE_VERSION(Number(major), Number(minor), 0) : undefined;
}

function deviceOf(handle: DispatchableHandle): VkDevice {
  return handle instanceof VkDevice ? handle : (handle as VkQueue).device;
}

function physicalDeviceOf(handle: DispatchableHandle): VkPhysicalDevice {
  return handle instanceof VkPhysicalDevice ? handle : deviceOf(handle).physicalDevice;
}

/**
 * Loaders have entries for commands that may not be used. They imitate those of a later version than the instance asked
 * for, with no regard for `pNext`, and ignore or abort on those of a missing extension.
 */
export function has(handle: DispatchableHandle, provider: string): boolean {
  // The commands that answer the other questions are all in this version.
  if (provider === "Vulkan 1.0") return true;
  const version = versionOf(provider);
  if (handle instanceof VkInstance) return version ? handle.$apiVersion >= version : handle.$extensions.has(provider);
  const physicalDevice = physicalDeviceOf(handle);
  if (version) return usableVersion(physicalDevice) >= version;
  if (physicalDevice.instance.$extensions.has(provider)) return true;
  return (handle === physicalDevice ? supportedExtensions(physicalDevice) : deviceOf(handle).$extensions).has(provider);
}

/** Says what to do about a command that a handle lacks. */
export function remedyFor(handle: DispatchableHandle | null, providers: readonly string[]): string {
  const needed = providers.map(versionOf).find((version) => version !== undefined);
  const own = handle === null || handle instanceof VkInstance ? undefined : ownVersion(physicalDeviceOf(handle));
  if (needed === undefined || own === undefined || own >= needed)
    return "Check that it is supported, and ask for it in apiVersion or ppEnabledExtensionNames.";
  return `Its driver has Vulkan ${VK_API_VERSION_MAJOR(own)}.${VK_API_VERSION_MINOR(own)}, whatever apiVersion asks for.`;
}
