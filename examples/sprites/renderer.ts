// Draws all the sprites with one instanced draw call.

import { memByteBuffer, stackPush } from "offheap";
import * as vk from "offheap/vulkan";
import { createStage, type Gpu, submitAndWait } from "../shared/gpu.ts";
import { changeLayout, createBuffer, createImage, FULL_BARRIER, type Image, wholeCopy } from "../shared/resources.ts";
import { ATLAS_SIZE, paintAtlas } from "./atlas.ts";
import { SPRITE_COUNT, Sprite, type Sprites } from "./game.ts";
import fragmentShader from "./generated/sprite.frag.ts";
import vertexShader from "./generated/sprite.vert.ts";

/** The most that one vkCmdUpdateBuffer may carry. */
const UPDATE_BYTES_MAX = 65536;
const TEXTURE = vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
const DRAWING = vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
const SAMPLING = vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;

function uploadAtlas(gpu: Gpu): Image {
  const atlas = createImage(gpu, ATLAS_SIZE, vk.VK_IMAGE_USAGE_SAMPLED_BIT | vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT);
  const { buffer, bytes } = createBuffer(gpu, atlas.width * atlas.height * 4, vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
  paintAtlas(bytes);
  submitAndWait(gpu, (cmd) => {
    changeLayout(cmd, atlas, vk.VK_IMAGE_LAYOUT_UNDEFINED, vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
    cmd.copyBufferToImage(buffer, atlas.image, vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, wholeCopy(atlas));
    changeLayout(cmd, atlas, vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, SAMPLING);
  });
  return atlas;
}

function describeTexture({ device, cleanup }: Gpu, { view }: Image): [vk.VkDescriptorSetLayout, vk.VkDescriptorSet] {
  const sampler = device.createSampler({ magFilter: vk.VK_FILTER_LINEAR, minFilter: vk.VK_FILTER_LINEAR });
  cleanup.defer(() => device.destroySampler(sampler));
  const layout = device.createDescriptorSetLayout({
    pBindings: [{ descriptorType: TEXTURE, descriptorCount: 1, stageFlags: vk.VK_SHADER_STAGE_FRAGMENT_BIT }],
  });
  cleanup.defer(() => device.destroyDescriptorSetLayout(layout));
  const pool = device.createDescriptorPool({ maxSets: 1, pPoolSizes: [{ type: TEXTURE, descriptorCount: 1 }] });
  cleanup.defer(() => device.destroyDescriptorPool(pool));
  const [set] = device.allocateDescriptorSets({ descriptorPool: pool, pSetLayouts: [layout] }) as [vk.VkDescriptorSet];
  device.updateDescriptorSets([
    { dstSet: set, descriptorType: TEXTURE, pImageInfo: [{ sampler, imageView: view, imageLayout: SAMPLING }] },
  ]);
  return [layout, set];
}

function createPipeline(gpu: Gpu, layout: vk.VkPipelineLayout, format: vk.VkFormat): vk.VkPipeline {
  const premultiplied = {
    blendEnable: true,
    srcColorBlendFactor: vk.VK_BLEND_FACTOR_ONE,
    dstColorBlendFactor: vk.VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA,
  } as const;
  const [pipeline] = gpu.device.createGraphicsPipelines(null, {
    pNext: vk.VkPipelineRenderingCreateInfo.create({ pColorAttachmentFormats: [format] }),
    layout,
    pStages: [
      createStage(gpu, vk.VK_SHADER_STAGE_VERTEX_BIT, vertexShader),
      createStage(gpu, vk.VK_SHADER_STAGE_FRAGMENT_BIT, fragmentShader),
    ],
    pVertexInputState: {
      pVertexBindingDescriptions: [{ stride: Sprite.SIZEOF, inputRate: vk.VK_VERTEX_INPUT_RATE_INSTANCE }],
      pVertexAttributeDescriptions: [
        { location: 0, format: vk.VK_FORMAT_R32G32B32A32_SFLOAT, offset: Sprite.X },
        { location: 1, format: vk.VK_FORMAT_R8G8B8A8_UNORM, offset: Sprite.COLOR },
        { location: 2, format: vk.VK_FORMAT_R32_UINT, offset: Sprite.CELL },
      ],
    },
    pInputAssemblyState: { topology: vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP },
    pViewportState: { viewportCount: 1, scissorCount: 1 },
    pDynamicState: { pDynamicStates: [vk.VK_DYNAMIC_STATE_VIEWPORT, vk.VK_DYNAMIC_STATE_SCISSOR] },
    pRasterizationState: { lineWidth: 1 },
    pMultisampleState: { rasterizationSamples: vk.VK_SAMPLE_COUNT_1_BIT },
    pColorBlendState: { pAttachments: [{ ...premultiplied, colorWriteMask: 0b0111 }] },
  });
  gpu.cleanup.defer(() => gpu.device.destroyPipeline(pipeline));
  return pipeline as vk.VkPipeline;
}

/** The command buffer takes a copy of the data, so the stack frame that holds it can be popped before the GPU runs. */
function recordUpload(cmd: vk.VkCommandBuffer, buffer: vk.VkBuffer, sprites: Sprites): void {
  const bytes = memByteBuffer(sprites.address, sprites.length * Sprite.SIZEOF);
  for (let offset = 0; offset < bytes.length; offset += UPDATE_BYTES_MAX) {
    cmd.updateBuffer(buffer, offset, bytes.subarray(offset, offset + UPDATE_BYTES_MAX));
  }
  cmd.pipelineBarrier2({ pMemoryBarriers: [FULL_BARRIER] });
}

/** Returns a function that records a frame, and leaves its target in the layout for presenting. */
export function createRenderer(gpu: Gpu, format: vk.VkFormat): (target: Image, sprites: Sprites) => void {
  const { device, cmd, cleanup } = gpu;
  const [setLayout, set] = describeTexture(gpu, uploadAtlas(gpu));
  const layout = device.createPipelineLayout({
    pSetLayouts: [setLayout],
    pPushConstantRanges: [{ stageFlags: vk.VK_SHADER_STAGE_VERTEX_BIT, size: 8 }],
  });
  cleanup.defer(() => device.destroyPipelineLayout(layout));
  const pipeline = createPipeline(gpu, layout, format);
  const usage = vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
  const { buffer } = createBuffer(gpu, SPRITE_COUNT * Sprite.SIZEOF, usage);

  return (target, sprites) => {
    using stack = stackPush();
    const extent = { width: target.width, height: target.height };
    const night = { color: { float32: [0.015, 0.015, 0.05, 1] } };
    recordUpload(cmd, buffer, sprites);
    changeLayout(cmd, target, vk.VK_IMAGE_LAYOUT_UNDEFINED, DRAWING);
    cmd.beginRendering({
      renderArea: { extent },
      layerCount: 1,
      pColorAttachments: [
        { imageView: target.view, imageLayout: DRAWING, loadOp: vk.VK_ATTACHMENT_LOAD_OP_CLEAR, clearValue: night },
      ],
    });
    cmd.setViewport(0, { ...extent, maxDepth: 1 });
    cmd.setScissor(0, { extent });
    cmd.bindPipeline(vk.VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    cmd.bindDescriptorSets(vk.VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, [set]);
    cmd.bindVertexBuffers(0, [buffer], [0]);
    cmd.pushConstants(layout, vk.VK_SHADER_STAGE_VERTEX_BIT, 0, stack.floats(extent.height / extent.width, 1));
    cmd.draw(4, sprites.length, 0, 0);
    cmd.endRendering();
    changeLayout(cmd, target, DRAWING, vk.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
  };
}
