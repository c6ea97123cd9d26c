// Counts bytes with a compute shader. Every object is created and destroyed with the instance's allocator.

import { stackPush } from "offheap";
import * as vk from "offheap/vulkan";
import shader from "./generated/histogram.comp.ts";

const COUNTS_BYTES = 256 * 4;
const CHUNK_BYTES = 16 * 1024 * 1024;
/** What one workgroup of histogram.comp reads: 64 invocations of 64 words. */
const GROUP_BYTES = 64 * 64 * 4;
const STORAGE = vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
const COMPUTE = vk.VK_SHADER_STAGE_COMPUTE_BIT;

export interface Counter {
  readonly deviceName: string;
  /** Mapped device memory. Put a chunk of the file here. */
  readonly chunk: Uint8Array;
  /** Returns the histogram of the chunk's first `size` bytes. It is valid until the next call. */
  count(size: number): Uint32Array;
}

function findComputeQueue(instance: vk.VkInstance): [vk.VkPhysicalDevice, number] {
  const isCpu = (device: vk.VkPhysicalDevice): number =>
    Number(device.getPhysicalDeviceProperties().deviceType === vk.VK_PHYSICAL_DEVICE_TYPE_CPU);
  for (const physicalDevice of instance.enumeratePhysicalDevices().sort((a, b) => isCpu(a) - isCpu(b))) {
    const families = physicalDevice.getPhysicalDeviceQueueFamilyProperties();
    const family = families.findIndex(({ queueFlags }) => queueFlags & vk.VK_QUEUE_COMPUTE_BIT);
    if (family >= 0) return [physicalDevice, family];
  }
  throw new Error("No Vulkan device can run compute shaders.");
}

/** Makes one buffer for the counters and the chunk, in memory that both the CPU and the device see. */
function createBuffer(device: vk.VkDevice, cleanup: DisposableStack): [vk.VkBuffer, Uint8Array] {
  const buffer = device.createBuffer({
    size: COUNTS_BYTES + CHUNK_BYTES,
    usage: vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
  });
  cleanup.defer(() => device.destroyBuffer(buffer));

  const { size, memoryTypeBits } = device.getBufferMemoryRequirements(buffer);
  const types = [...device.physicalDevice.getPhysicalDeviceMemoryProperties().memoryTypes];
  const find = (wanted: number): number =>
    types.findIndex(({ propertyFlags }, index) => (memoryTypeBits >> index) & 1 && (propertyFlags & wanted) === wanted);
  const shared = vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  // The CPU reads the chunk too, and a discrete GPU lists uncached memory first, which is very slow to read.
  const cached = find(shared | vk.VK_MEMORY_PROPERTY_HOST_CACHED_BIT);
  const memoryTypeIndex = cached >= 0 ? cached : find(shared);
  const memory = device.allocateMemory({ allocationSize: size, memoryTypeIndex });
  cleanup.defer(() => device.freeMemory(memory));
  device.bindBufferMemory(buffer, memory, 0);
  return [buffer, device.mapMemory(memory, 0, COUNTS_BYTES + CHUNK_BYTES)];
}

function createDescriptorSet(
  device: vk.VkDevice,
  buffer: vk.VkBuffer,
  cleanup: DisposableStack,
): [vk.VkDescriptorSetLayout, vk.VkDescriptorSet] {
  const layout = device.createDescriptorSetLayout({
    pBindings: [{ binding: 0, descriptorType: STORAGE, descriptorCount: 1, stageFlags: COMPUTE }],
  });
  cleanup.defer(() => device.destroyDescriptorSetLayout(layout));

  // A literal is placed in a stack frame for the length of the call. This is the same thing done by hand.
  using stack = stackPush();
  const poolInfo = vk.VkDescriptorPoolCreateInfo.calloc(stack, {
    maxSets: 1,
    pPoolSizes: [{ type: STORAGE, descriptorCount: 1 }],
  });
  const pool = device.createDescriptorPool(poolInfo);
  cleanup.defer(() => device.destroyDescriptorPool(pool));

  const [set] = device.allocateDescriptorSets({ descriptorPool: pool, pSetLayouts: [layout] }) as [vk.VkDescriptorSet];
  device.updateDescriptorSets([
    { dstSet: set, descriptorType: STORAGE, pBufferInfo: [{ buffer, range: vk.VK_WHOLE_SIZE }] },
  ]);
  return [layout, set];
}

function createPipeline(
  device: vk.VkDevice,
  setLayout: vk.VkDescriptorSetLayout,
  cleanup: DisposableStack,
): [vk.VkPipelineLayout, vk.VkPipeline] {
  const module = device.createShaderModule({ pCode: shader });
  cleanup.defer(() => device.destroyShaderModule(module));
  const layout = device.createPipelineLayout({
    pSetLayouts: [setLayout],
    pPushConstantRanges: [{ stageFlags: COMPUTE, size: 4 }],
  });
  cleanup.defer(() => device.destroyPipelineLayout(layout));
  const pipeline = device.createComputePipelines(null, [
    { layout, stage: { stage: COMPUTE, module, pName: "main" } },
  ])[0] as vk.VkPipeline;
  cleanup.defer(() => device.destroyPipeline(pipeline));
  return [layout, pipeline];
}

/** `cleanup` destroys all that this creates, last first. */
export function createCounter(allocator: vk.VkAllocationCallbacks, cleanup: DisposableStack): Counter {
  const pApplicationInfo = { pApplicationName: "histogram", apiVersion: vk.VK_API_VERSION_1_0 };
  const instance = cleanup.use(vk.createInstance(vk.portableInstanceInfo({ pApplicationInfo }), allocator));
  const [physicalDevice, queueFamilyIndex] = findComputeQueue(instance);
  const pQueueCreateInfos = [{ queueFamilyIndex, pQueuePriorities: [1] }];
  const device = cleanup.use(physicalDevice.createDevice(vk.portableDeviceInfo(physicalDevice, { pQueueCreateInfos })));
  const queue = device.getDeviceQueue(queueFamilyIndex, 0);
  const [buffer, mapped] = createBuffer(device, cleanup);
  const [setLayout, set] = createDescriptorSet(device, buffer, cleanup);
  const [layout, pipeline] = createPipeline(device, setLayout, cleanup);
  const commandPool = device.createCommandPool({
    flags: vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
    queueFamilyIndex,
  });
  cleanup.defer(() => device.destroyCommandPool(commandPool));
  const [cmd] = device.allocateCommandBuffers({ commandPool, commandBufferCount: 1 }) as [vk.VkCommandBuffer];
  const counts = new Uint32Array(mapped.buffer, 0, 256);

  function count(size: number): Uint32Array {
    using stack = stackPush();
    counts.fill(0);
    cmd.beginCommandBuffer({});
    cmd.bindPipeline(vk.VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    cmd.bindDescriptorSets(vk.VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, [set]);
    cmd.pushConstants(layout, COMPUTE, 0, stack.uints(size));
    cmd.dispatch(Math.ceil(size / GROUP_BYTES), 1, 1);
    const toHost = { srcAccessMask: vk.VK_ACCESS_SHADER_WRITE_BIT, dstAccessMask: vk.VK_ACCESS_HOST_READ_BIT };
    cmd.pipelineBarrier(vk.VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, vk.VK_PIPELINE_STAGE_HOST_BIT, 0, [toHost]);
    cmd.endCommandBuffer();
    queue.queueSubmit([{ pCommandBuffers: [cmd] }]);
    queue.queueWaitIdle();
    return counts;
  }

  return {
    deviceName: physicalDevice.getPhysicalDeviceProperties().deviceName,
    chunk: mapped.subarray(COUNTS_BYTES),
    count,
  };
}
