// Draws boxes whose shadows come from ray queries in the fragment shader, and saves them as a PNG.
// Usage: bun examples/rays.ts [FILE] [--validate]

import { defineStruct, type InitOf } from "offheap";
import { type GpuBuffer, openGpu } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { BOXES, extent, LAMP } from "./rays/world.ts";

const path = process.argv.slice(2).find((arg) => arg !== "--validate") ?? "rays.png";
const Vertex = defineStruct("Vertex", { position: "vec3", normal: "vec3", tint: "vec3" });
const corners = Vertex.createBuffer(36 * BOXES.length);
for (const [box, { center, size, tint }] of BOXES.entries()) {
  for (let index = 0; index < 36; index++) {
    const [face, corner] = [Math.floor(index / 6), Number("012213"[index % 6])];
    const onFace = (...xyz: number[]): number[] => [...xyz.slice(face % 3), ...xyz.slice(0, face % 3)];
    const side = face < 3 ? 1 : -1;
    const unit = onFace((corner & 1) * 2 - 1, (corner >> 1) * 2 - 1, side);
    const position = unit.map((value, axis) => Number(center[axis]) + value * Number(size[axis]));
    corners.get(box * 36 + index).assign({ position, normal: onFace(0, 0, side), tint });
  }
}

const features = { rayQuery: true, accelerationStructure: true, bufferDeviceAddress: true };
using gpu = openGpu({ features, validation: process.argv.includes("--validate") && "strict" });
using scope = gpu.device.scope();

/** No device asks for more of a build's scratch memory. */
const alignment = 256;
const addressed = (size: number | bigint, usage: number): GpuBuffer =>
  gpu.createBuffer({ size, usage: usage | vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT }, { alignment });

type Geometry = InitOf<typeof vk.VkAccelerationStructureGeometryKHR>;

async function build(
  type: vk.VkAccelerationStructureTypeKHR,
  geometry: Geometry,
  primitiveCount: number,
): Promise<bigint> {
  const info = { type, pGeometries: [geometry] };
  const onDevice = vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR;
  const sizes = gpu.device.getAccelerationStructureBuildSizesKHR(onDevice, info, [primitiveCount]);
  const size = sizes.accelerationStructureSize;
  const storage = addressed(size, vk.VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR);
  using scratch = addressed(sizes.buildScratchSize, vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);
  const dstAccelerationStructure = scope.createAccelerationStructureKHR({ type, buffer: storage.handle, size });
  const whole = { ...info, dstAccelerationStructure, scratchData: { deviceAddress: scratch.deviceAddress } };
  await gpu.submit((cmd) => cmd.buildAccelerationStructuresKHR([whole], [[{ primitiveCount }]]));
  return dstAccelerationStructure;
}

const INPUT = vk.VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR;
const vertices = addressed(corners.length * Vertex.SIZEOF, INPUT | vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
vertices.write(corners);
const triangles = {
  vertexFormat: vk.VK_FORMAT_R32G32B32_SFLOAT,
  vertexData: { deviceAddress: vertices.deviceAddress },
  vertexStride: Vertex.SIZEOF,
  maxVertex: corners.length - 1,
  indexType: vk.VK_INDEX_TYPE_NONE_KHR,
};
const accelerationStructure = await build(
  vk.VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR,
  { flags: vk.VK_GEOMETRY_OPAQUE_BIT_KHR, geometryType: vk.VK_GEOMETRY_TYPE_TRIANGLES_KHR, geometry: { triangles } },
  corners.length / 3,
);

const instance = vk.VkAccelerationStructureInstanceKHR.create({
  transform: { matrix: [0, 1, 2].map((row) => [0, 1, 2, 3].map((column) => Number(row === column))) },
  mask: 0xff,
  accelerationStructureReference: gpu.device.getAccelerationStructureDeviceAddressKHR({ accelerationStructure }),
});
const placed = addressed(instance.sizeof(), INPUT);
placed.write(instance);
const instances = { data: { deviceAddress: placed.deviceAddress } };
const world = await build(
  vk.VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR,
  { geometryType: vk.VK_GEOMETRY_TYPE_INSTANCES_KHR, geometry: { instances } },
  1,
);

const [format, depth] = [vk.VK_FORMAT_R8G8B8A8_UNORM, vk.VK_FORMAT_D32_SFLOAT];
const picture = gpu.createImage({ format, extent, usage: vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT });
const nearest = gpu.createImage({ format: depth, extent, usage: vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT });
const [vertex, fragment] = [new URL("rays/rays.vert", import.meta.url), new URL("rays/rays.frag", import.meta.url)];
const pipeline = gpu.createPipeline({ vertex, fragment, input: [Vertex], colors: [format], depth });

await gpu.submit((cmd) => {
  using _pass = gpu.beginPass(cmd, { colors: [picture], depth: nearest, clear: [0.08, 0.08, 0.12, 1] });
  pipeline.bind(cmd, { world }, { lamp: LAMP, aspect: extent.width / extent.height });
  cmd.bindVertexBuffers(0, [vertices.handle], [0]);
  cmd.draw(corners.length, 1, 0, 0);
});
await Bun.write(path, await picture.png());
console.log(`Wrote ${path}`);
