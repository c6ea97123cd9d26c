// Opens a Vulkan 1.3 device for drawing, with one queue and one command buffer.

import * as vk from "offheap/vulkan";

export interface Gpu {
  readonly device: vk.VkDevice;
  readonly queue: vk.VkQueue;
  readonly cmd: vk.VkCommandBuffer;
  /** Destroys the device and what was made with it, last first. */
  readonly cleanup: DisposableStack;
}

function findQueue(instance: vk.VkInstance, surface?: vk.VkSurfaceKHR): [vk.VkPhysicalDevice, number] {
  for (const physicalDevice of instance.enumeratePhysicalDevices()) {
    if (!physicalDevice.capabilities.Vulkan13) continue;
    const presents = (family: number): boolean =>
      !surface || physicalDevice.getPhysicalDeviceSurfaceSupportKHR(family, surface);
    const family = physicalDevice
      .getPhysicalDeviceQueueFamilyProperties()
      .findIndex(({ queueFlags }, index) => queueFlags & vk.VK_QUEUE_GRAPHICS_BIT && presents(index));
    if (family >= 0) return [physicalDevice, family];
  }
  throw new Error("No device can draw with Vulkan 1.3.");
}

/** Takes the first device that can draw, and present to `surface` if there is one. */
export function openGpu(cleanup: DisposableStack, instance: vk.VkInstance, surface?: vk.VkSurfaceKHR): Gpu {
  const [physicalDevice, queueFamilyIndex] = findQueue(instance, surface);
  const device = cleanup.use(
    physicalDevice.createDevice({
      pNext: vk.VkPhysicalDeviceVulkan13Features.create({ dynamicRendering: true, synchronization2: true }),
      pQueueCreateInfos: [{ queueFamilyIndex, pQueuePriorities: [1] }],
      ppEnabledExtensionNames: surface ? [vk.VK_KHR_SWAPCHAIN_EXTENSION_NAME] : [],
    }),
  );
  const flags = vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT;
  const commandPool = device.createCommandPool({ flags, queueFamilyIndex });
  cleanup.defer(() => device.destroyCommandPool(commandPool));
  const [cmd] = device.allocateCommandBuffers({ commandPool, commandBufferCount: 1 }) as [vk.VkCommandBuffer];
  return { device, queue: device.getDeviceQueue(queueFamilyIndex, 0), cmd, cleanup };
}

/** Runs the commands that `record` gives, waits for them, and returns its result. */
export function submitAndWait<T>({ queue, cmd }: Gpu, record: (cmd: vk.VkCommandBuffer) => T): T {
  cmd.beginCommandBuffer({});
  const result = record(cmd);
  cmd.endCommandBuffer();
  queue.queueSubmit({ pCommandBuffers: [cmd] });
  queue.queueWaitIdle();
  return result;
}

/** Makes a pipeline stage from SPIR-V whose entry point is `main`. */
export function createStage(
  { device, cleanup }: Gpu,
  stage: vk.VkShaderStageFlagBits,
  pCode: Uint32Array,
): vk.VkPipelineShaderStageCreateInfo {
  const module = device.createShaderModule({ pCode });
  cleanup.defer(() => device.destroyShaderModule(module));
  return vk.VkPipelineShaderStageCreateInfo.create({ stage, module, pName: "main" });
}
