// The self-test's Vulkan: the list of devices, and on each a kernel, an image and a draw.

import { type Gpu, openGpu } from "../../../src/gpu/index.ts";
import { defineStruct } from "../../../src/index.ts";
import * as vk from "../../../src/vulkan/index.ts";
import { messageOf } from "../../setup/report.ts";
import { describeDevice, vulkanVersion } from "../devices.ts";
import { check, tell } from "./events.ts";
import fragment from "./generated/half.frag.ts";
import vertex from "./generated/half.vert.ts";
import scale from "./generated/scale.comp.ts";

const SIDE = 16;
const IMAGE = { format: vk.VK_FORMAT_R8G8B8A8_UNORM, extent: { width: SIDE, height: SIDE } };
const TEXELS = Uint8Array.from({ length: SIDE * SIDE * 4 }, (_, index) => index % 251);

/** A machine may have no Vulkan, and a program that only calls C needs none. Any other error is a failure. */
export function listDevices(): void {
  try {
    tell("note", `loader for ${vulkanVersion(vk.enumerateInstanceVersion())}`);
    tell("started", "listing the devices");
    using instance = vk.createInstance(vk.portableInstanceInfo());
    const devices = instance.enumeratePhysicalDevices();
    if (devices.length === 0) tell("note", "NOT TESTED: The drivers found no device.");
    for (const [index, device] of devices.entries()) {
      const isTooOld = device.getPhysicalDeviceProperties().apiVersion < vk.VK_API_VERSION_1_3;
      tell("note", `${index}: ${describeDevice(device)}${isTooOld ? ". NOT TESTED: offheap/gpu needs 1.3." : ""}`);
      if (!isTooOld) tell("device", `${index}`);
    }
  } catch (error) {
    const hasNoDriver = error instanceof vk.VulkanError && error.result === vk.VK_ERROR_INCOMPATIBLE_DRIVER;
    if (!hasNoDriver && !messageOf(error).startsWith("Cannot open the Vulkan loader")) throw error;
    const reason = hasNoDriver ? "There is no driver. `bunx offheap doctor` has the fix." : messageOf(error);
    tell("note", `NOT TESTED: ${reason}`);
  }
}

/** Returns the index of the first number that is wrong, or -1. */
async function runKernel(gpu: Gpu): Promise<number> {
  const numbers = Uint32Array.from({ length: 4096 }, (_, index) => index);
  using buffer = gpu.createBuffer({ size: numbers.byteLength, usage: vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT });
  using kernel = gpu.createKernel({ code: scale, constants: defineStruct("Params", { scale: "u32" }) });
  buffer.write(numbers);
  await kernel.run([buffer], [numbers.length / 64], { scale: 3 });
  const results = new Uint32Array((await buffer.read()).buffer);
  return numbers.findIndex((number, index) => results[index] !== number * 3);
}

async function copyImage(gpu: Gpu): Promise<number> {
  using image = gpu.createImage({ ...IMAGE, usage: vk.VK_IMAGE_USAGE_SAMPLED_BIT });
  image.write(TEXELS);
  const texels = await image.read();
  return TEXELS.findIndex((byte, index) => texels[index] !== byte);
}

/** Draws a texture, with red and blue swapped, over the top left half. Returns the first pixel and the last. */
async function draw(gpu: Gpu): Promise<number[]> {
  using picture = gpu.createImage({ ...IMAGE, usage: vk.VK_IMAGE_USAGE_SAMPLED_BIT });
  using target = gpu.createImage({ ...IMAGE, usage: vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT });
  using corners = gpu.createBuffer({ size: 24, usage: vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT });
  using sampler = gpu.createSampler();
  const input = [defineStruct("Vertex", { position: "vec2" })];
  using pipeline = gpu.createPipeline({ vertex, fragment, input, colors: [IMAGE.format] });
  picture.write(TEXELS);
  corners.write(Float32Array.of(-1, -1, -1, 1, 1, -1));
  await gpu.submit((cmd) => {
    using _pass = gpu.beginPass(cmd, { colors: [target], clear: [0, 1, 0, 1] });
    pipeline.bind(cmd, [[picture, sampler]]);
    cmd.bindVertexBuffers(0, [corners.handle], [0]);
    cmd.draw(3, 1, 0, 0);
  });
  const pixels = await target.read();
  return [...pixels.subarray(0, 4), ...pixels.subarray(-4)];
}

export async function device(index: number): Promise<void> {
  tell("started", "opening it");
  using gpu = openGpu({ filter: (it) => it.address === it.instance.enumeratePhysicalDevices()[index]?.address });
  const driver = vk.VkPhysicalDeviceDriverProperties.create();
  gpu.physicalDevice.getPhysicalDeviceProperties2({ pNext: driver });
  tell("note", `${driver.driverName}, ${driver.driverInfo}`);
  await check("a kernel's first wrong number", -1, () => runKernel(gpu));
  await check("an image's first wrong byte", -1, () => copyImage(gpu));
  await check("a draw's first and last pixel", [2, 1, 0, 3, 0, 255, 0, 255], () => draw(gpu));
  tell("started", "closing it");
}
