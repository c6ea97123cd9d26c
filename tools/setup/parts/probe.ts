// Exits with 0 when a Vulkan loader (the first argument, else the system's) finds a device, with the second as a layer.
// This is a process of its own because a broken driver can crash or hang whoever loads it.

import { dlopen, ptr } from "bun:ffi";
import { systemLoaders } from "../../../src/native/os/library-names.ts";

const VK_SUCCESS = 0;
const VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO = 1n;
const VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR = 1n;

const COMMANDS = {
  vkCreateInstance: { args: ["ptr", "ptr", "ptr"], returns: "i32" },
  vkEnumeratePhysicalDevices: { args: ["u64", "ptr", "ptr"], returns: "i32" },
} as const;

function open(name: string) {
  try {
    return dlopen(name, COMMANDS).symbols;
  } catch {
    return undefined;
  }
}

/** Memory whose address stays as it is. */
const words = (length: number): BigUint64Array => new BigUint64Array(new ArrayBuffer(length * 8));

/** Returns an array with one string, whose text follows the pointer. */
function oneName(name: string): BigUint64Array {
  const list = words(2 + (name.length >> 3));
  Buffer.from(list.buffer).write(name, 8);
  list[0] = BigInt(ptr(list) + 8);
  return list;
}

const extensions = oneName("VK_KHR_portability_enumeration");
const layers = process.argv[3] ? oneName(process.argv[3]) : undefined;

const loader = (process.argv[2] ? [process.argv[2]] : systemLoaders()).values().map(open).find(Boolean);

function findsDevice(isPortable: boolean): boolean {
  const [createInfo, instance, count] = [words(8), words(1), new Uint32Array(1)];
  createInfo[0] = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO;
  // From `flags` to `ppEnabledExtensionNames`.
  if (isPortable)
    createInfo.set([VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR, 0n, 0n, 0n, 1n, BigInt(ptr(extensions))], 2);
  // `enabledLayerCount` and `ppEnabledLayerNames`.
  if (layers) createInfo.set([1n, BigInt(ptr(layers))], 4);
  return (
    loader?.vkCreateInstance(createInfo, null, instance) === VK_SUCCESS &&
    loader.vkEnumeratePhysicalDevices(instance[0] ?? 0n, count, null) === VK_SUCCESS &&
    count[0] !== 0
  );
}

process.exit(findsDevice(false) || findsDevice(true) ? 0 : 1);
