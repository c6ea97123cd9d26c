// One device on several threads: `device.share()` and `VkDevice.from(token)`.

import { MemoryMisuseError, wrongType } from "../native/errors.ts";
import type { Dispatch } from "./dispatch.ts";
import { VkAllocationCallbacks } from "./generated/structs.ts";
import { VkDevice, VkInstance, VkPhysicalDevice } from "./handles.ts";

declare const token: unique symbol;

/** Stands for a device in a message to a Worker. */
export interface VkDeviceToken {
  readonly [token]: true;
}

interface Shared {
  readonly address: number;
  readonly ppEnabledExtensionNames: string[];
  /** The members of its allocation callbacks, which any thread may call. */
  readonly allocator: object | null;
}

interface Contents {
  /** Being shared memory, it also shows that the token was made in this process. */
  readonly ended: Int32Array;
  readonly entryPoint: number;
  readonly apiVersion: number;
  readonly instance: Shared;
  readonly physicalDevice: number;
  readonly device: Shared;
}

function endedFlag(device: Dispatch): Int32Array {
  const known = device.lender?.ended ?? device.known.endedFlag;
  if (known !== undefined) return known;
  const flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  device.known.endedFlag = flag;
  device.contents.onEnd(() => Atomics.store(flag, 0, 1));
  return flag;
}

function describe(handle: VkInstance | VkDevice): Shared {
  const { allocator } = handle.$dispatch;
  return {
    address: handle.address,
    ppEnabledExtensionNames: [...handle.$extensions],
    allocator: allocator ? VkAllocationCallbacks.create(allocator).toJSON() : null,
  };
}

export function shareDevice(device: VkDevice): VkDeviceToken {
  const { instance, $address } = device.physicalDevice;
  const contents: Contents = {
    instance: describe(instance),
    physicalDevice: $address,
    device: describe(device),
    apiVersion: instance.$apiVersion,
    entryPoint: instance.$dispatch.entryPoint(),
    ended: endedFlag(device.$dispatch),
  };
  return contents as unknown as VkDeviceToken;
}

export function borrowDevice(token: VkDeviceToken): VkDevice {
  const contents = token as unknown as Contents;
  if (!(contents?.ended?.buffer instanceof SharedArrayBuffer))
    throw wrongType("The token", "a result of device.share(), sent with postMessage", token);
  const { ended, entryPoint, apiVersion } = contents;
  if (Atomics.load(ended, 0) !== 0) throw new MemoryMisuseError("The device of this token has been destroyed.");
  const instance = new VkInstance(contents.instance.address, {
    ...contents.instance,
    pApplicationInfo: { apiVersion },
  });
  const physicalDevice = new VkPhysicalDevice(contents.physicalDevice, instance);
  const device = new VkDevice(contents.device.address, physicalDevice, contents.device);
  const borrow = ({ $dispatch }: VkInstance | VkPhysicalDevice | VkDevice, { allocator }: Shared): void => {
    $dispatch.lender = { ended, entryPoint };
    $dispatch.allocator = allocator && VkAllocationCallbacks.create(allocator);
  };
  borrow(instance, contents.instance);
  borrow(physicalDevice, contents.instance);
  borrow(device, contents.device);
  return device;
}

/** Ends this thread's use of a handle that another thread owns. */
export function giveBack(dispatch: Dispatch): void {
  // Once the owner has destroyed the device, no command of a scope's or a wait's could run.
  if (!dispatch.isOrphaned) dispatch.empty();
  dispatch.end();
}
