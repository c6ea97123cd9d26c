// A valid literal for each create and allocate command of core Vulkan that has a pointer or a handle to leave out.
// Together they set every such member. A `pNext` is written as `[name, literal]`.

import * as vk from "offheap/vulkan";
import { QUEUES, VERSION_1_3 } from "./real-device.ts";
import { shaderCode } from "./shaders/index.ts";

const format = vk.VK_FORMAT_R8G8B8A8_UNORM;
const DEPTH = vk.VK_FORMAT_D16_UNORM;
const GENERAL = vk.VK_IMAGE_LAYOUT_GENERAL;
const SIZE = { width: 4, height: 4 };
const TARGET_USAGE = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_SAMPLED_BIT;

export const IMAGE = {
  imageType: vk.VK_IMAGE_TYPE_2D,
  format,
  extent: { ...SIZE, depth: 1 },
  mipLevels: 1,
  arrayLayers: 1,
  samples: 1,
  usage: TARGET_USAGE,
};

export const VIEW = {
  viewType: vk.VK_IMAGE_VIEW_TYPE_2D,
  format,
  subresourceRange: { aspectMask: vk.VK_IMAGE_ASPECT_COLOR_BIT, levelCount: 1, layerCount: 1 },
};

const code = (stage: string): Uint32Array => shaderCode(`empty.${stage}`);
const CODE = { vert: code("vert"), tesc: code("tesc"), tese: code("tese"), frag: code("frag"), comp: code("comp") };

/** A device with the features that the literals use. */
export function deviceInfo(gpu: vk.VkPhysicalDevice) {
  return {
    pNext: vk.chain(
      vk.VkPhysicalDeviceVulkan11Features.create({ multiview: true }),
      vk.VkPhysicalDeviceVulkan12Features.create({ imagelessFramebuffer: true }),
      vk.VkPhysicalDeviceVulkan13Features.create({ dynamicRendering: true }),
      vk.VkPhysicalDeviceVertexAttributeDivisorFeatures.create({ vertexAttributeInstanceRateDivisor: true }),
    ),
    pQueueCreateInfos: QUEUES,
    pEnabledFeatures: { tessellationShader: true },
    ppEnabledExtensionNames: ["VK_KHR_push_descriptor", "VK_EXT_vertex_attribute_divisor"].filter(
      (name) => gpu.capabilities[name as "VK_KHR_push_descriptor"],
    ),
  };
}

function renderPassInfo(aspectMask?: number) {
  const reference = (attachment: number) => ({ attachment, layout: GENERAL, ...(aspectMask && { aspectMask }) });
  const attachment = (format: number, samples: number) => ({
    format,
    samples,
    initialLayout: GENERAL,
    finalLayout: GENERAL,
  });
  return {
    pAttachments: [
      attachment(format, 4),
      attachment(format, 1),
      attachment(DEPTH, 4),
      attachment(format, 4),
      attachment(format, 4),
    ],
    pSubpasses: [
      {
        pColorAttachments: [reference(0)],
        pResolveAttachments: [reference(1)],
        pDepthStencilAttachment: { attachment: 2, layout: GENERAL },
        pInputAttachments: [reference(3)],
        pPreserveAttachments: [4],
        ...(aspectMask && { viewMask: 1 }),
      },
    ],
    pDependencies: [{ srcSubpass: vk.VK_SUBPASS_EXTERNAL, srcStageMask: 1, dstStageMask: 1 }],
  };
}

/** Makes what the literals refer to. */
export function ingredients(device: vk.VkDevice, scope: vk.VkDeviceScope) {
  const image = scope.createImage(IMAGE);
  device.bindImageMemory(image, scope.allocateMemory({ allocationSize: 65536 }), 0);
  const bufferInfo = { size: 64, usage: vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT };
  const buffer = scope.createBuffer(bufferInfo);
  device.bindBufferMemory(buffer, scope.allocateMemory({ allocationSize: 4096 }), 0);
  const binding = { descriptorType: vk.VK_DESCRIPTOR_TYPE_SAMPLER, descriptorCount: 1, stageFlags: 1 };
  const pushFlag = vk.VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT;
  const pushLayout = scope.createDescriptorSetLayout({ flags: pushFlag, pBindings: [binding] });
  const layout = scope.createPipelineLayout({ pSetLayouts: [pushLayout] });
  const stage = (name: keyof typeof CODE, stage: number) => ({
    stage,
    module: scope.createShaderModule({ pCode: CODE[name] }),
    pName: "main",
  });
  const compute = { stage: stage("comp", vk.VK_SHADER_STAGE_COMPUTE_BIT), layout };
  const graphics = {
    layout,
    pStages: [
      stage("vert", vk.VK_SHADER_STAGE_VERTEX_BIT),
      stage("tesc", vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT),
      stage("tese", vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT),
      stage("frag", vk.VK_SHADER_STAGE_FRAGMENT_BIT),
    ],
    pVertexInputState: {
      pVertexBindingDescriptions: [{ stride: 4, inputRate: vk.VK_VERTEX_INPUT_RATE_INSTANCE }],
      pVertexAttributeDescriptions: [{ format: vk.VK_FORMAT_R32_SFLOAT }],
    },
    pInputAssemblyState: { topology: vk.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST },
    pTessellationState: { patchControlPoints: 3 },
    pViewportState: { pViewports: [SIZE], pScissors: [{ extent: SIZE }] },
    pRasterizationState: { lineWidth: 1 },
    pMultisampleState: { rasterizationSamples: 4, pSampleMask: [15] },
    pDepthStencilState: {},
    pColorBlendState: { pAttachments: [{ colorWriteMask: 15 }] },
    pDynamicState: { pDynamicStates: [vk.VK_DYNAMIC_STATE_BLEND_CONSTANTS] },
  };
  const poolInfo = { maxSets: 64, pPoolSizes: [{ type: binding.descriptorType, descriptorCount: 64 }] };
  return {
    ...{ image, buffer, bufferInfo, binding, layout, compute, graphics, poolInfo },
    view: scope.createImageView({ ...VIEW, image }),
    sampler: scope.createSampler({}),
    setLayout: scope.createDescriptorSetLayout({ pBindings: [binding] }),
    descriptorPool: scope.createDescriptorPool(poolInfo),
    commandPool: scope.createCommandPool({}),
    renderPass: scope.createRenderPass(renderPassInfo()),
    plainPass: scope.createRenderPass({
      pAttachments: [{ format, samples: 1, initialLayout: GENERAL, finalLayout: GENERAL }],
      pSubpasses: [{ pColorAttachments: [{ layout: GENERAL }] }],
    }),
  };
}

/** A command's name and its create info. One that `isInvalid` only reaches members that lavapipe has no use for. */
export type Sample = readonly [command: string, literal: object, isInvalid?: true];

export function samples(device: vk.VkDevice, scope: vk.VkDeviceScope): Sample[] {
  const made = ingredients(device, scope);
  const { image, buffer, binding, layout, setLayout, compute, graphics, renderPass } = made;
  const shared = { sharingMode: vk.VK_SHARING_MODE_CONCURRENT, pQueueFamilyIndices: [0, 1] };
  const template = { pDescriptorUpdateEntries: [{ descriptorType: binding.descriptorType, descriptorCount: 1 }] };
  const base = { flags: vk.VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT };
  const derived = { flags: vk.VK_PIPELINE_CREATE_DERIVATIVE_BIT, basePipelineIndex: -1 };
  const pSpecializationInfo = { pMapEntries: [{ size: 4 }], pData: Uint32Array.of(1) };
  const feedback = { pPipelineCreationFeedback: {}, pPipelineStageCreationFeedbacks: [{}] };
  const divisors = { pVertexBindingDivisors: [{ divisor: 1 }] };
  const framebuffer = { renderPass: made.plainPass, ...SIZE, layers: 1 };
  const attachment = { usage: TARGET_USAGE, ...SIZE, layerCount: 1, pViewFormats: [format] };
  const application = { ...VERSION_1_3.pApplicationInfo, pApplicationName: "a", pEngineName: "e" };
  const multiview = { pViewMasks: [1], pViewOffsets: [0], pCorrelationMasks: [1] };
  const aspects = { pAspectReferences: [{ aspectMask: vk.VK_IMAGE_ASPECT_COLOR_BIT }] };
  const sets = { descriptorPool: made.descriptorPool, pSetLayouts: [setLayout] };
  const gpu = device.physicalDevice;
  return [
    [
      "vkCreateInstance",
      {
        pApplicationInfo: application,
        ppEnabledLayerNames: ["VK_LAYER_KHRONOS_validation"],
        ppEnabledExtensionNames: ["VK_EXT_debug_utils"],
      },
    ],
    ["vkCreateDevice", { ...deviceInfo(gpu), pNext: ["VkDeviceGroupDeviceCreateInfo", { pPhysicalDevices: [gpu] }] }],
    ["vkCreateDevice", { pQueueCreateInfos: QUEUES, ppEnabledLayerNames: ["ignored"] }, true],
    ["vkAllocateMemory", { allocationSize: 64, pNext: ["VkMemoryDedicatedAllocateInfo", { buffer, image }] }, true],
    ["vkCreateBuffer", { ...made.bufferInfo, ...shared }, true],
    ["vkCreateBufferView", { buffer, format, range: 64 }],
    ["vkCreateImage", { ...IMAGE, ...shared }, true],
    ["vkCreateImage", { ...IMAGE, pNext: ["VkImageFormatListCreateInfo", { pViewFormats: [format] }] }],
    ["vkCreateImageView", { ...VIEW, image }],
    ["vkCreateShaderModule", { pCode: CODE.comp }],
    ["vkCreatePipelineCache", { pInitialData: device.getPipelineCacheData(scope.createPipelineCache({})) }],
    ["vkCreatePipelineLayout", { pSetLayouts: [setLayout], pPushConstantRanges: [{ stageFlags: 1, size: 4 }] }],
    [
      "vkCreateComputePipelines",
      {
        ...compute,
        ...derived,
        pNext: ["VkPipelineCreationFeedbackCreateInfo", feedback],
        stage: { ...compute.stage, pSpecializationInfo },
        basePipelineHandle: scope.createComputePipelines(null, { ...compute, ...base })[0],
      },
    ],
    [
      "vkCreateGraphicsPipelines",
      {
        ...graphics,
        ...derived,
        renderPass,
        pVertexInputState: {
          ...graphics.pVertexInputState,
          pNext: ["VkPipelineVertexInputDivisorStateCreateInfo", divisors],
        },
        basePipelineHandle: scope.createGraphicsPipelines(null, { ...graphics, ...base, renderPass })[0],
      },
    ],
    [
      "vkCreateGraphicsPipelines",
      {
        ...graphics,
        pNext: ["VkPipelineRenderingCreateInfo", { pColorAttachmentFormats: [format], depthAttachmentFormat: DEPTH }],
      },
    ],
    [
      "vkCreateDescriptorSetLayout",
      {
        pNext: ["VkDescriptorSetLayoutBindingFlagsCreateInfo", { pBindingFlags: [0] }],
        pBindings: [{ ...binding, pImmutableSamplers: [made.sampler] }],
      },
    ],
    ["vkCreateDescriptorPool", made.poolInfo],
    [
      "vkAllocateDescriptorSets",
      { ...sets, pNext: ["VkDescriptorSetVariableDescriptorCountAllocateInfo", { pDescriptorCounts: [1] }] },
    ],
    ["vkCreateDescriptorUpdateTemplate", { ...template, descriptorSetLayout: setLayout }],
    [
      "vkCreateDescriptorUpdateTemplate",
      { ...template, templateType: vk.VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS, pipelineLayout: layout },
    ],
    ["vkCreateFramebuffer", { ...framebuffer, pAttachments: [made.view] }],
    [
      "vkCreateFramebuffer",
      {
        ...framebuffer,
        flags: vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT,
        attachmentCount: 1,
        pNext: ["VkFramebufferAttachmentsCreateInfo", { pAttachmentImageInfos: [attachment] }],
      },
    ],
    ["vkCreateRenderPass", { ...renderPassInfo(), pNext: ["VkRenderPassMultiviewCreateInfo", multiview] }],
    ["vkCreateRenderPass", { ...renderPassInfo(), pNext: ["VkRenderPassInputAttachmentAspectCreateInfo", aspects] }],
    ["vkCreateRenderPass2", { ...renderPassInfo(vk.VK_IMAGE_ASPECT_COLOR_BIT), pCorrelatedViewMasks: [1] }],
    ["vkAllocateCommandBuffers", { commandPool: made.commandPool, commandBufferCount: 1 }],
  ];
}
