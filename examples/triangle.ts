// Draws a triangle with no window, and saves it as a PNG.
// Usage: bun examples/triangle.ts [FILE] [--validate]

import { parseArgs } from "node:util";
import { array, defineStruct, memAddress } from "offheap";
import * as vk from "offheap/vulkan";
import { createStage, openGpu, submitAndWait } from "./shared/gpu.ts";
import { openInstance } from "./shared/instance.ts";
import { changeLayout, createBuffer, createImage } from "./shared/resources.ts";
import { recordScreenshot } from "./shared/screenshot.ts";
import fragmentShader from "./triangle/generated/triangle.frag.ts";
import vertexShader from "./triangle/generated/triangle.vert.ts";

const SIZE = { width: 512, height: 512 };
const DRAWING = vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
const Vertex = defineStruct("Vertex", { position: array("f32", 2), color: array("f32", 3) });

const { values, positionals } = parseArgs({
  options: { validate: { type: "boolean", default: false } },
  allowPositionals: true,
});
const [path = "triangle.png"] = positionals;

// At the end of the file, this destroys everything in the reverse order of its creation.
using cleanup = new DisposableStack();
const gpu = openGpu(cleanup, openInstance(cleanup, values.validate));
const { device } = gpu;
const target = createImage(gpu, SIZE, vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT);

// The structs are views of the buffer's mapped memory, so there is nothing to upload.
const { buffer, bytes } = createBuffer(gpu, 3 * Vertex.SIZEOF, vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
const vertices = Vertex.create(memAddress(bytes), 3);
vertices.get(0).assign({ position: [0, -0.75], color: [1, 0, 0] });
vertices.get(1).assign({ position: [0.75, 0.75], color: [0, 1, 0] });
vertices.get(2).assign({ position: [-0.75, 0.75], color: [0, 0, 1] });

const layout = device.createPipelineLayout({});
cleanup.defer(() => device.destroyPipelineLayout(layout));

// Each sType and count is filled in, and a member that is left out is zero.
const [pipeline] = device.createGraphicsPipelines(null, {
  pNext: vk.VkPipelineRenderingCreateInfo.create({ pColorAttachmentFormats: [target.format] }),
  layout,
  pStages: [
    createStage(gpu, vk.VK_SHADER_STAGE_VERTEX_BIT, vertexShader),
    createStage(gpu, vk.VK_SHADER_STAGE_FRAGMENT_BIT, fragmentShader),
  ],
  pVertexInputState: {
    pVertexBindingDescriptions: [{ stride: Vertex.SIZEOF }],
    pVertexAttributeDescriptions: [
      { location: 0, format: vk.VK_FORMAT_R32G32_SFLOAT, offset: Vertex.POSITION },
      { location: 1, format: vk.VK_FORMAT_R32G32B32_SFLOAT, offset: Vertex.COLOR },
    ],
  },
  pInputAssemblyState: { topology: vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST },
  pViewportState: { pViewports: [{ ...SIZE, maxDepth: 1 }], pScissors: [{ extent: SIZE }] },
  pRasterizationState: { lineWidth: 1 },
  pMultisampleState: { rasterizationSamples: vk.VK_SAMPLE_COUNT_1_BIT },
  pColorBlendState: { pAttachments: [{ colorWriteMask: 0b1111 }] },
});
cleanup.defer(() => device.destroyPipeline(pipeline));

const toPng = submitAndWait(gpu, (cmd) => {
  changeLayout(cmd, target, vk.VK_IMAGE_LAYOUT_UNDEFINED, DRAWING);
  cmd.beginRendering({
    renderArea: { extent: SIZE },
    layerCount: 1,
    pColorAttachments: [
      {
        imageView: target.view,
        imageLayout: DRAWING,
        loadOp: vk.VK_ATTACHMENT_LOAD_OP_CLEAR,
        storeOp: vk.VK_ATTACHMENT_STORE_OP_STORE,
        clearValue: { color: { float32: [0.08, 0.08, 0.12, 1] } },
      },
    ],
  });
  cmd.bindPipeline(vk.VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline as vk.VkPipeline);
  cmd.bindVertexBuffers(0, [buffer], [0]);
  cmd.draw(vertices.length, 1, 0, 0);
  cmd.endRendering();
  return recordScreenshot(gpu, target, DRAWING);
});

await Bun.write(path, toPng());
console.log(`Wrote ${path}`);
