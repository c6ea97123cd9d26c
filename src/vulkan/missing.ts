// Finds which of the layers, extensions or features that a command asked for are not there. Loaded on such a failure.

import { memUTF8 } from "../memory/text.ts";
import type { Struct } from "../struct/base.ts";
import { linksOf } from "./chain.ts";
import {
  VK_ERROR_EXTENSION_NOT_PRESENT,
  VK_ERROR_FEATURE_NOT_PRESENT,
  VK_ERROR_LAYER_NOT_PRESENT,
} from "./generated/constants.ts";
import { DEVICE_EXTENSIONS, INSTANCE_EXTENSIONS } from "./generated/names.ts";
import { VkDeviceCreateInfo, VkInstanceCreateInfo, VkPhysicalDeviceFeatures2 } from "./generated/structs.ts";
import { globalMethods, type VkPhysicalDevice } from "./handles.ts";
import { has, supportedExtensions } from "./providers.ts";

interface FeaturesClass {
  readonly name: string;
  create(): Struct;
}

/** Returns the names in `asked` that are not `present`. Those in `misplaced` belong to the other create info. */
function absent(asked: string[] | null, present: Iterable<string>, misplaced = "", note = ""): string[] {
  const others = misplaced.split(" ");
  return [...new Set(asked).difference(new Set(present))].map((name) =>
    others.includes(name) ? `${name} (${note})` : name,
  );
}

function missingFromInstance(info: VkInstanceCreateInfo, result: number): string[] {
  const layers = globalMethods.enumerateInstanceLayerProperties().map(({ layerName }) => layerName);
  if (result === VK_ERROR_LAYER_NOT_PRESENT) {
    const asked = info.ppEnabledLayerNames ?? [];
    const unknown = absent(asked, layers);
    return unknown.length > 0 ? unknown : asked.map((name) => `${name} (listed, but its library may not load)`);
  }
  const sources = [null, ...(info.ppEnabledLayerNames ?? []).filter((name) => layers.includes(name))];
  const present = sources.flatMap((layer) => globalMethods.enumerateInstanceExtensionProperties(layer));
  const names = present.map(({ extensionName }) => extensionName);
  return absent(info.ppEnabledExtensionNames, names, DEVICE_EXTENSIONS, "a device extension");
}

function lacking(name: string, asked: Struct, supported: Struct | undefined): string[] {
  const present = supported?.toJSON();
  return Object.entries(asked.toJSON())
    .filter(([member, value]) => value === true && !present?.[member])
    .map(([member]) => `${name}.${member}${present ? "" : " (perhaps: a Vulkan 1.0 instance cannot ask)"}`);
}

function query(physicalDevice: VkPhysicalDevice, struct: Struct): Struct | undefined {
  const features = VkPhysicalDeviceFeatures2.create({ pNext: struct.address });
  if (has(physicalDevice, "Vulkan 1.1")) physicalDevice.getPhysicalDeviceFeatures2(features);
  else if (has(physicalDevice, "VK_KHR_get_physical_device_properties2"))
    physicalDevice.getPhysicalDeviceFeatures2KHR(features);
  else return undefined;
  return struct;
}

function missingFeatures(physicalDevice: VkPhysicalDevice, info: VkDeviceCreateInfo): string[] {
  const core = (asked: Struct | null): string[] =>
    asked ? lacking("VkPhysicalDeviceFeatures", asked, physicalDevice.getPhysicalDeviceFeatures()) : [];
  const names = core(info.pEnabledFeatures);
  for (const link of linksOf(info)) {
    const type = link.constructor as unknown as FeaturesClass;
    if (link instanceof VkPhysicalDeviceFeatures2) names.push(...core(link.features));
    else if (type.name.includes("Features"))
      names.push(...lacking(type.name, link, query(physicalDevice, type.create())));
  }
  return names;
}

function missingNames(command: string, values: unknown[], natives: number[], result: number): string[] {
  if (command === "vkCreateInstance")
    return missingFromInstance(VkInstanceCreateInfo.create(natives[0] as number), result);
  // The other enumerations take a layer's name, a count and a list.
  if (command !== "vkCreateDevice") return natives.at(-3) ? [memUTF8(natives.at(-3) as number)] : [];
  const [physicalDevice, info] = [values[0] as VkPhysicalDevice, VkDeviceCreateInfo.create(natives[1] as number)];
  if (result === VK_ERROR_FEATURE_NOT_PRESENT) return missingFeatures(physicalDevice, info);
  const present = supportedExtensions(physicalDevice);
  return absent(info.ppEnabledExtensionNames, present, INSTANCE_EXTENSIONS, "an instance extension");
}

/** Returns a sentence for the error of a failed command, if the failure was that something is not present. */
export function whatIsMissing(command: string, values: unknown[], natives: unknown[], result: number): string {
  const codes: number[] = [VK_ERROR_LAYER_NOT_PRESENT, VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_FEATURE_NOT_PRESENT];
  if (!codes.includes(result)) return "";
  try {
    const names = missingNames(command, values, natives as number[], result);
    return names.length === 0 ? "" : `Missing: ${names.join(", ")}.`;
  } catch {
    // The command's own result matters more than a failure to explain it.
    return "";
  }
}
