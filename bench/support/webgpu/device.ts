// A WebGPU device from Dawn, on the Vulkan driver that offheap uses.

import { create, globals } from "webgpu";

Object.assign(globalThis, globals);

/** Bun crashes if this is collected while a device lives. */
export const gpu = create(["backend=vulkan"]);

export async function requestDevice(requiredFeatures: GPUFeatureName[] = []): Promise<GPUDevice> {
  const adapter = await gpu.requestAdapter();
  if (!adapter) throw new Error("Dawn finds no Vulkan device that it can use.");
  const device = await adapter.requestDevice({ requiredFeatures });
  // Dawn skips what follows a mistake, which would flatter its time.
  device.onuncapturederror = ({ error }) => {
    console.error(error.message);
    process.exit(1);
  };
  return device;
}
