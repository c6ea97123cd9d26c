// A device with all that recording a valid draw needs. It lasts until the process ends.

import * as vk from "offheap/vulkan";
import shader from "./generated/draw.vert.ts";

const VERTEX = vk.VK_SHADER_STAGE_VERTEX_BIT;
const SET_COUNT = 4;

const instance = vk.createInstance({});
const physicalDevice = instance.enumeratePhysicalDevices()[0] as vk.VkPhysicalDevice;
const queueFamilyIndex = physicalDevice
  .getPhysicalDeviceQueueFamilyProperties()
  .findIndex(({ queueFlags }) => queueFlags & vk.VK_QUEUE_GRAPHICS_BIT);

export const deviceName: string = physicalDevice.getPhysicalDeviceProperties().deviceName;
export const device = physicalDevice.createDevice({ pQueueCreateInfos: [{ queueFamilyIndex, pQueuePriorities: [1] }] });
export const buffer = device.createBuffer({ size: 1024, usage: vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT });

const type = vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
const setLayout = device.createDescriptorSetLayout({
  pBindings: [{ descriptorType: type, descriptorCount: 1, stageFlags: VERTEX }],
});
const descriptorPool = device.createDescriptorPool({
  maxSets: SET_COUNT,
  pPoolSizes: [{ type, descriptorCount: SET_COUNT }],
});

export const sets = device.allocateDescriptorSets({
  descriptorPool,
  pSetLayouts: new Array(SET_COUNT).fill(setLayout),
});
export const layout = device.createPipelineLayout({
  pSetLayouts: [setLayout],
  pPushConstantRanges: [{ stageFlags: VERTEX, size: 64 }],
});

const renderPass = device.createRenderPass({ pSubpasses: [{}] });
const framebuffer = device.createFramebuffer({ renderPass, width: 64, height: 64, layers: 1 });
const [pipeline] = device.createGraphicsPipelines(null, {
  layout,
  renderPass,
  pStages: [{ stage: VERTEX, module: device.createShaderModule({ pCode: shader }), pName: "main" }],
  pVertexInputState: {},
  pInputAssemblyState: { topology: vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST },
  pRasterizationState: { rasterizerDiscardEnable: true, lineWidth: 1 },
  pDynamicState: { pDynamicStates: [vk.VK_DYNAMIC_STATE_VIEWPORT] },
});
const commandPool = device.createCommandPool({
  flags: vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
  queueFamilyIndex,
});

export const cmd = device.allocateCommandBuffers({ commandPool, commandBufferCount: 1 })[0] as vk.VkCommandBuffer;

/** Wraps a loop of commands in a fresh recording, whose cost is the same for every contender. */
export function recording(loop: (count: number) => void): (count: number) => void {
  return (count) => {
    cmd.beginCommandBuffer({});
    cmd.beginRenderPass(
      { renderPass, framebuffer, renderArea: { extent: { width: 64, height: 64 } } },
      vk.VK_SUBPASS_CONTENTS_INLINE,
    );
    cmd.bindPipeline(vk.VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline as vk.VkPipeline);
    loop(count);
    cmd.endRenderPass();
    cmd.endCommandBuffer();
  };
}
