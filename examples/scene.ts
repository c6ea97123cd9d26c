// Crates on a floor: a shadow pass, a 4x multisampled pass in HDR, and a pass that tone-maps it to the window.
// WASD walks, a drag with the left button looks around, the wheel rises, and Escape quits. Saved shaders reload.
// Usage: bun examples/scene.ts [--frames N] [--screenshot FILE] [--validate]

import { parseArgs } from "node:util";
import { defineStruct } from "offheap";
import { openGpu, openWindow, structOf } from "offheap/gpu";
import * as vk from "offheap/vulkan";

const text = { type: "string" } as const;
const { values } = parseArgs({ options: { frames: text, screenshot: text, validate: { type: "boolean" } } });
const file = (name: string): URL => new URL(`scene/${name}`, import.meta.url);
const [hdr, depth, samples, watch] = [vk.VK_FORMAT_R16G16B16A16_SFLOAT, vk.VK_FORMAT_D32_SFLOAT, 4, true];

const BOXES = [
  { center: [0, -0.1, 0], size: [9, 0.1, 9], angle: 0, tint: [0.5, 0.6, 0.45], textured: false },
  { center: [0, 1, 0], size: [1, 1, 1], angle: 0.5, tint: [1, 1, 1], textured: true },
  { center: [0.1, 2.6, 0], size: [0.6, 0.6, 0.6], angle: 1.1, tint: [1, 0.6, 0.5], textured: true },
  { center: [-3.2, 0.7, 1], size: [0.7, 0.7, 0.7], angle: -0.3, tint: [0.6, 0.8, 1], textured: true },
];

const Vertex = defineStruct("Vertex", { position: "vec3", normal: "vec3", uv: "vec2" });
const corners = Vertex.createBuffer(36);
for (let index = 0; index < corners.length; index++) {
  const [face, corner] = [Math.floor(index / 6), Number("012213"[index % 6])];
  const [u, v, side] = [corner & 1, corner >> 1, face < 3 ? 1 : -1];
  const onFace = (...xyz: number[]): number[] => [...xyz.slice(face % 3), ...xyz.slice(0, face % 3)];
  corners.get(index).assign({ position: onFace(u * 2 - 1, v * 2 - 1, side), normal: onFace(0, 0, side), uv: [u, v] });
}

using window = openWindow({ title: "Scene" });
using gpu = openGpu({ window, validation: values.validate && "strict" });
using swapchain = gpu.createSwapchain(window, { formats: [vk.VK_FORMAT_B8G8R8A8_SRGB, vk.VK_FORMAT_R8G8B8A8_SRGB] });

const World = structOf(file("mesh.vert"), "World");
const world = gpu.createBuffer({ size: World.SIZEOF, usage: vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT });
const vertices = gpu.createBuffer({ size: 36 * Vertex.SIZEOF, usage: vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT });
vertices.write(corners);
const crate = await gpu.loadImage(file("crate.png"), { srgb: true, mipmaps: true });
const usage = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_SAMPLED_BIT;
const shadowMap = gpu.createImage({ format: depth, extent: { width: 1024, height: 1024 }, usage });
const color = swapchain.createTarget({ format: hdr, samples });
const nearest = swapchain.createTarget({ format: depth, samples });
const resolved = swapchain.createTarget({ format: hdr });

const shadows = gpu.createPipeline({ vertex: file("shadow.vert"), input: [Vertex], depth, watch });
const lit = { vertex: file("mesh.vert"), fragment: file("mesh.frag") };
const mesh = gpu.createPipeline({ ...lit, input: [Vertex], colors: [hdr], depth, samples, watch });
const toneMap = { vertex: file("post.vert"), fragment: file("post.frag") };
const post = gpu.createPipeline({ ...toneMap, colors: [swapchain.format], watch });

const [smooth, comparing] = [gpu.createSampler(), gpu.createSampler({ compareOp: vk.VK_COMPARE_OP_LESS })];
const shadowBindings = shadows.bindings({ world });
const meshBindings = mesh.bindings({ world, albedo: [crate, smooth], shadowMap: [shadowMap, comparing] });
const postBindings = post.bindings({ scene: [resolved, smooth] });

const camera = { x: 0, y: 3.5, z: 8, yaw: 0, pitch: 0.3 };

function moveCamera(seconds: number): void {
  const { keys, mouse } = window;
  if (mouse.buttons.has("left")) {
    camera.yaw += mouse.movement.x * 0.004;
    camera.pitch = Math.min(Math.max(camera.pitch + mouse.movement.y * 0.004, -1.5), 1.5);
  }
  const step = (plus: string, minus: string): number =>
    (Number(keys.has(plus)) - Number(keys.has(minus))) * 4 * seconds;
  const [ahead, aside] = [step("KeyW", "KeyS"), step("KeyD", "KeyA")];
  camera.x += aside * Math.cos(camera.yaw) + ahead * Math.sin(camera.yaw);
  camera.z += aside * Math.sin(camera.yaw) - ahead * Math.cos(camera.yaw);
  camera.y += mouse.wheel.y * 0.5;
}

function drawBoxes(cmd: vk.VkCommandBuffer, pipeline: typeof mesh, bindings: typeof meshBindings): void {
  cmd.bindVertexBuffers(0, [vertices.handle], [0]);
  for (const box of BOXES) {
    pipeline.bind(cmd, bindings, box);
    cmd.draw(corners.length, 1, 0, 0);
  }
}

let [frames, time] = [0, performance.now()];
while (window.poll() && !window.pressed.has("Escape") && frames++ !== Number(values.frames)) {
  const milliseconds = performance.now() - time;
  time += milliseconds;
  moveCamera(Math.min(milliseconds / 1000, 0.1));
  const { x, y, z, yaw, pitch } = camera;
  const place = [x, y, z, yaw].map((value) => value.toFixed(1)).join(" ");
  window.title = `Scene | ${milliseconds.toFixed(1)} ms | camera ${place}`;

  await swapchain.present((cmd, frame) => {
    const aspect = frame.extent.width / frame.extent.height;
    world.write(World.create({ eye: [x, y, z], yaw, pitch, aspect, toSun: [-0.6, 0.7, 0.39] }));

    const shadowPass = gpu.beginPass(cmd, { depth: shadowMap });
    drawBoxes(cmd, shadows, shadowBindings);
    shadowPass.end();

    const litPass = gpu.beginPass(cmd, {
      colors: [color],
      depth: nearest,
      resolve: resolved,
      clear: [0.3, 0.55, 1.2, 1],
    });
    drawBoxes(cmd, mesh, meshBindings);
    litPass.end();

    using _postPass = gpu.beginPass(cmd, frame);
    post.bind(cmd, postBindings, { exposure: 1.2 });
    cmd.draw(3, 1, 0, 0);
  });
}
if (values.screenshot) await Bun.write(values.screenshot, await swapchain.screenshot());
