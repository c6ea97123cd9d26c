// Turns the names of features and extensions into a device's create info, or into a list of what the device lacks.

import { wrongType } from "../native/errors.ts";
import type { VkDeviceCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { DEPENDENCIES, FEATURES } from "./generated/features.ts";

/** Members of any of Vulkan's feature structs. */
export type GpuFeatures = { readonly [Name in keyof typeof FEATURES]?: boolean | undefined };

export interface Needs {
  readonly features: readonly string[];
  /** Features that are turned on if the device has them. */
  readonly wishes: readonly string[];
  /** Of the device and of the instance. */
  readonly extensions: readonly string[];
}

export interface Fit {
  readonly lacks: readonly string[];
  readonly granted: readonly string[];
  readonly info: VkDeviceCreateInfoInit & { readonly ppEnabledExtensionNames?: readonly string[] };
}

/** `provider` is a version, such as `1.2`, or an extension. */
type Place = [struct: string, provider: string];
type FeatureStruct = Record<string, boolean>;

const BASE = "Features";
const SUBSET: Place = ["PortabilitySubsetFeaturesKHR", vk.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME];

export function wantedFeatures(features: GpuFeatures): string[] {
  if (typeof features !== "object" || features === null || Array.isArray(features))
    throw wrongType("The option features", "an object such as { shaderInt64: true }", features);
  return Object.entries(features).flatMap(([name, value = false]) => {
    if (!Object.hasOwn(FEATURES, name)) throw new TypeError(`No Vulkan feature struct has a member ${name}.`);
    if (typeof value !== "boolean") throw wrongType(`The feature ${name}`, "a boolean", value);
    return value ? [name] : [];
  });
}

function placesOf(feature: string): Place[] {
  return FEATURES[feature as keyof typeof FEATURES].split(" ").map((place) => place.split(":") as Place);
}

function isExtension(provider: string): boolean {
  return provider.startsWith("VK_");
}

function withDependencies(extensions: readonly string[]): string[] {
  const all = new Set(extensions);
  for (const name of all) for (const other of DEPENDENCIES[name]?.split(" ") ?? []) all.add(other);
  return [...all];
}

/** Returns the instance's extensions that any device may need. It is made before a device can be asked. */
export function instanceExtensionsFor({ features, wishes, extensions }: Needs): string[] {
  const present = new Set(vk.enumerateInstanceExtensionProperties().map(({ extensionName }) => extensionName));
  const providers = [...features, ...wishes].flatMap(placesOf).map(([, provider]) => provider);
  return withDependencies([...extensions, ...providers]).filter((name) => present.has(name));
}

function newStruct(name: string): FeatureStruct {
  // With `vk` as a value, a bundle would make a getter for each of Vulkan's names at every start.
  return require("../vulkan/index.ts")[`VkPhysicalDevice${name}`].create();
}

function query(physicalDevice: vk.VkPhysicalDevice, name: string): FeatureStruct {
  if (name === BASE) return physicalDevice.getPhysicalDeviceFeatures() as unknown as FeatureStruct;
  const struct = newStruct(name);
  physicalDevice.getPhysicalDeviceFeatures2({ pNext: struct as never });
  return struct;
}

/** For a device of Vulkan 1.3 or later. `instanceExtensions` are those that its instance has. */
export function fit(physicalDevice: vk.VkPhysicalDevice, needs: Needs, instanceExtensions: readonly string[]): Fit {
  const { capabilities } = physicalDevice;
  const offered = new Set(physicalDevice.enumerateDeviceExtensionProperties().map((it) => it.extensionName));
  const has = (provider: string): boolean =>
    isExtension(provider)
      ? offered.has(provider) || instanceExtensions.includes(provider) || Reflect.get(capabilities, provider) === true
      : Reflect.get(capabilities, `Vulkan${provider.replace(".", "")}`);

  const structs = new Map<string, FeatureStruct>();
  const extensions = [...needs.extensions];
  const [lacks, granted] = [[] as string[], [] as string[]];
  for (const feature of new Set([...needs.features, ...needs.wishes])) {
    if (placesOf(feature).some(([name]) => name === SUBSET[0])) {
      // A conformant device has them all, and `portableDeviceInfo` turns on all that another has.
      if (!offered.has(SUBSET[1]) || query(physicalDevice, SUBSET[0])[feature]) granted.push(feature);
      else if (needs.features.includes(feature)) lacks.push(feature);
      continue;
    }
    const usable = placesOf(feature).filter(([, provider]) => has(provider));
    // A version's struct may not be chained with one that it absorbed. Otherwise a named extension decides.
    const named = usable.filter(([, provider]) => !isExtension(provider) || needs.extensions.includes(provider));
    const candidates = named.length > 0 ? named.slice(0, 1) : usable;
    const [name, provider] = candidates.find(([name]) => query(physicalDevice, name)[feature]) ?? [];
    if (name === undefined || provider === undefined) {
      if (needs.features.includes(feature)) lacks.push(feature);
      continue;
    }
    granted.push(feature);
    structs.set(name, Object.assign(structs.get(name) ?? newStruct(name), { [feature]: true }));
    if (isExtension(provider)) extensions.push(provider);
  }
  const enabled = withDependencies(extensions).filter((name) => !instanceExtensions.includes(name));
  const chained = [...structs].flatMap(([name, struct]) => (name === BASE ? [] : [struct]));
  return {
    lacks: [...lacks, ...enabled.filter((name) => !has(name))],
    granted,
    info: { pNext: chained as never, pEnabledFeatures: structs.get(BASE), ppEnabledExtensionNames: enabled },
  };
}
