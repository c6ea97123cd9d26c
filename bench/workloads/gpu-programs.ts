// Whole programs on offheap/gpu: a compute job beside the same in WebGPU, and what a long run of frames leaves behind.

import { join } from "node:path";
import { openGpu, type SurfaceSource, structOf } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import type { Row, Suite } from "../measure.ts";
import { race, script, vulkanEnvironment } from "../support/programs.ts";

const FRAMES = 10_000;
const [RESIZE_EVERY, SAVE_EVERY] = [50, 500];
const HEADLESS = vk.VK_EXT_HEADLESS_SURFACE_EXTENSION_NAME;

function highlights(): Row[] {
  const env = vulkanEnvironment();
  const Dawn = { ...script(join(ROOT, "bench/support/webgpu/highlights.ts")), env };
  const resultOf = (output: string): string => JSON.stringify(JSON.parse(output).sums);
  const ours = { ...script(join(ROOT, "examples/highlights.ts")), env };
  return race("a blur and a prefix sum", ours, { Dawn }, { runs: 9, resultOf });
}

const VERTEX =
  "#version 450\nvoid main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0, 1); }";
const fragmentText = (level: number): string => `#version 450
layout(binding = 0) uniform sampler2D scene;
layout(binding = 1) uniform Tint { vec4 tint; };
layout(location = 0) out vec4 pixel;
void main() { pixel = texelFetch(scene, ivec2(gl_FragCoord.xy), 0) * tint * ${level}; }`;

/** Each figure is what is held after all the frames, over what was held after a fifth of them. */
async function manyFrames(): Promise<Row[]> {
  if (!vk.enumerateInstanceExtensionProperties().some(({ extensionName }) => extensionName === HEADLESS)) return [];
  const folder = join(BUILD, "bench");
  const [vertex, fragment] = ["frames.vert", "frames.frag"].map((name) => Bun.pathToFileURL(join(folder, name))) as [
    URL,
    URL,
  ];
  await Promise.all([Bun.write(vertex, VERTEX), Bun.write(fragment, fragmentText(0))]);
  const size = { width: 64, height: 64 };
  const window: SurfaceSource = {
    extensions: [HEADLESS],
    size,
    createSurface: (instance) => instance.createHeadlessSurfaceEXT({}, null),
  };
  using allocator = vk.createHostAllocator();
  using gpu = openGpu({ window, allocator });
  using swapchain = gpu.createSwapchain(window);
  let pools = 0;
  const { createDescriptorPool } = gpu.device;
  gpu.device.createDescriptorPool = (...args) => {
    pools++;
    return createDescriptorPool.apply(gpu.device, args);
  };
  const post = gpu.createPipeline({ vertex, fragment, colors: [swapchain.format], watch: true });
  const Tint = gpu.createBuffer({
    size: structOf(fragment, "Tint").SIZEOF,
    usage: vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT,
  });
  const target = swapchain.createTarget();
  const resources = { scene: [target, gpu.createSampler()], Tint };
  const [prepared, timer] = [post.bindings(resources), gpu.createTimer()];

  function record(cmd: vk.VkCommandBuffer, frame: Parameters<typeof gpu.beginPass>[1]): void {
    using _span = timer.span(cmd, "frame");
    Tint.write(Float32Array.of(1, 1, 1, 1));
    gpu.beginPass(cmd, { colors: [target], clear: [1, 0, 0, 1] }).end();
    using _pass = gpu.beginPass(cmd, frame);
    for (const form of [prepared, resources]) {
      post.bind(cmd, form);
      cmd.draw(3, 1, 0, 0);
    }
  }
  const held: number[][] = [];
  for (let frame = 1; frame <= FRAMES; frame++) {
    if (frame % RESIZE_EVERY === 0) size.width = 64 + (frame % 400) / 10;
    if (frame % SAVE_EVERY === 0) {
      const { handle } = post;
      await Bun.write(fragment, fragmentText(frame));
      while (post.handle === handle) await Bun.sleep(5);
    }
    await swapchain.present(record);
    if (frame !== FRAMES / 5 && frame !== FRAMES) continue;
    await timer.results();
    Bun.gc(true);
    held.push([process.memoryUsage.rss(), allocator.stats().liveBytes, gpu.memoryStats().bytes, pools]);
  }
  return ["the process's memory", "the driver's host memory", "device memory", "descriptor pools"].map(
    (name, index) => ({
      name: `10,000 frames with resizes and reloads: ${name}, over that at 2,000`,
      unit: "x",
      value: Number(held[1]?.[index]) / Number(held[0]?.[index]),
    }),
  );
}

export const COSTS: Suite["COSTS"] = { "program: a blur and a prefix sum": highlights, "10,000 frames": manyFrames };
