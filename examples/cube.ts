// A spinning, textured cube in a resizable window. Save a shader in cube/, and the cube changes as it spins.
// Usage: bun examples/cube.ts [--validate]

import { defineStruct } from "offheap";
import { openGpu, openWindow } from "offheap/gpu";
import * as vk from "offheap/vulkan";

const Vertex = defineStruct("Vertex", { position: "vec3", normal: "vec3", uv: "vec2" });
const corners = Vertex.createBuffer(36);
for (let index = 0; index < corners.length; index++) {
  const [face, corner] = [Math.floor(index / 6), Number("012213"[index % 6])];
  const [u, v, side] = [corner & 1, corner >> 1, face < 3 ? 1 : -1];
  const onFace = (...xyz: number[]): number[] => [...xyz.slice(face % 3), ...xyz.slice(0, face % 3)];
  corners.get(index).assign({ position: onFace(u * 2 - 1, v * 2 - 1, side), normal: onFace(0, 0, side), uv: [u, v] });
}

using window = openWindow({ title: "Cube", width: 800, height: 600 });
using gpu = openGpu({ window, validation: process.argv.includes("--validate") && "strict" });
const depth = vk.VK_FORMAT_D32_SFLOAT;
using swapchain = gpu.createSwapchain(window, { depthFormat: depth });

const vertices = gpu.createBuffer({ size: 36 * Vertex.SIZEOF, usage: vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT });
vertices.write(corners);
const [format, extent] = [vk.VK_FORMAT_R8G8B8A8_UNORM, { width: 256, height: 256 }];
const texture = gpu.createImage({ format, extent, usage: vk.VK_IMAGE_USAGE_SAMPLED_BIT }, { mipmaps: true });
texture.write(new Uint32Array(256 * 256).map((_, at) => (((at >> 5) ^ (at >> 13)) & 1 ? 0xff2080f0 : 0xfff0f0f0)));

const [vertex, fragment] = [new URL("cube/cube.vert", import.meta.url), new URL("cube/cube.frag", import.meta.url)];
const cube = gpu.createPipeline({ vertex, fragment, input: [Vertex], colors: [swapchain.format], depth, watch: true });
const bindings = cube.bindings({ checks: [texture, gpu.createSampler()] });

while (window.poll()) {
  await swapchain.present((cmd, frame) => {
    using pass = gpu.beginPass(cmd, { colors: [frame], clear: [0.08, 0.08, 0.12, 1] });
    const [cos, sin] = [Math.cos(performance.now() / 1500), Math.sin(performance.now() / 1500)];
    const turn = [cos, 0.6 * sin, -0.8 * sin, 0, 0.8, 0.6, sin, -0.6 * cos, 0.8 * cos];
    cube.bind(cmd, bindings, { turn, aspect: pass.extent.width / pass.extent.height });
    cmd.bindVertexBuffers(0, [vertices.handle], [0]);
    cmd.draw(corners.length, 1, 0, 0);
  });
}
