// The helpers' draws, passes and dispatches, beside the same commands in the short form and in Dawn. The time is the
// program's own, from the first command to the return of the submission. Dawn does much of its work only then.
// It leaves out the driver's emptying of used command buffers, which Dawn has it do while the program waits.

import { compileShader, fullBarrier, type GpuBindings, type GpuBuffer, structOf } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { type Row, type Suite, scaled } from "../measure.ts";
import { theGpu } from "../support/gpu.ts";

/** It calls `start` before its first command, and returns once it has submitted its last. */
export type Job = (count: number, start: () => void) => Promise<unknown>;

const ROUNDS = 60;
const [GRAPHICS, COMPUTE] = [vk.VK_PIPELINE_BIND_POINT_GRAPHICS, vk.VK_PIPELINE_BIND_POINT_COMPUTE];
const format = vk.VK_FORMAT_R8G8B8A8_UNORM;
const extent = { width: 16, height: 16 };
const clear = [0, 0, 0, 1];

const VERTEX = `#version 450
layout(binding = 0) uniform Object { vec4 offset; } object;
layout(push_constant) uniform Place { mat4 model; };
void main() { gl_Position = model[gl_VertexIndex] + object.offset; }`;
const FRAGMENT = "#version 450\nlayout(location = 0) out vec4 pixel; void main() { pixel = vec4(1); }";
const KERNEL = `#version 450
layout(binding = 0) buffer Data { uint total; } data;
layout(push_constant) uniform Step { uint plus; };
void main() { data.total += plus; }`;

/** Dawn finds the Vulkan loader and driver that offheap has opened in this process. */
function dawn(): Promise<typeof import("../support/webgpu/commands.ts")> {
  theGpu();
  return import("../support/webgpu/commands.ts");
}

function fourBuffers({ SIZEOF: size }: { SIZEOF: number }): GpuBuffer[] {
  const usage = vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
  return Array.from({ length: 4 }, () => theGpu().createBuffer({ size, usage }, { zero: true }));
}

function submitting(record: (cmd: vk.VkCommandBuffer, count: number) => void): Job {
  return (count, start) =>
    theGpu().submit((cmd) => {
      start();
      record(cmd, count);
    });
}

/** Takes the lower quartile of each job's rounds, which leaves out the JIT's first ones and a busy machine's. */
async function row(name: string, count: number, jobs: [Job, byHand: Job, dawn: Job]): Promise<Row> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < scaled(ROUNDS); round++) {
    for (const [index, job] of jobs.entries()) {
      let start = 0;
      const done = job(count, () => {
        start = Bun.nanoseconds();
      });
      times[index]?.push((Bun.nanoseconds() - start) / count);
      await done;
    }
  }
  const [value = 0, byHand = 0, inDawn = 0] = times.map((all) => all.sort((a, b) => a - b)[all.length >> 2]);
  const peers = [{ name: "Dawn", value: inDawn }];
  return { name, unit: "ns", value, reference: { name: "by hand", value: byHand }, peers };
}

async function drawRows(): Promise<Row[]> {
  const [gpu, peer] = [theGpu(), await dawn()];
  const [vertex, fragment] = [
    compileShader(VERTEX, { stage: "vertex" }),
    compileShader(FRAGMENT, { stage: "fragment" }),
  ];
  using mesh = gpu.createPipeline({ vertex, fragment, colors: [format] });
  using image = gpu.createImage({ format, extent, usage: vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT });
  const bindings = fourBuffers(structOf(vertex, "Object")).map((object) => mesh.bindings({ object }));
  const [{ handle, layout }, sets] = [mesh, bindings.map((it) => it.sets[0] as vk.VkDescriptorSet)];
  const stages = vk.VK_SHADER_STAGE_VERTEX_BIT | vk.VK_SHADER_STAGE_FRAGMENT_BIT;
  const model = new Float32Array(16);

  const helped = submitting((cmd, count) => {
    using _pass = gpu.beginPass(cmd, { colors: [image], clear });
    for (let index = 0; index < count; index++) {
      model[2] = index;
      mesh.bind(cmd, bindings[index & 3], { model });
      cmd.draw(3, 1, 0, 0);
    }
  });
  const byHand = (bindsEach: boolean): Job =>
    submitting((cmd, count) => {
      using _pass = gpu.beginPass(cmd, { colors: [image], clear });
      for (let index = 0; index < count; index++) {
        model[2] = index;
        if (bindsEach || index === 0) cmd.bindPipeline(GRAPHICS, handle);
        cmd.bindDescriptorSets(GRAPHICS, layout, 0, [sets[index & 3] as vk.VkDescriptorSet]);
        cmd.pushConstants(layout, stages, 0, model);
        cmd.draw(3, 1, 0, 0);
      }
    });

  const passes = submitting((cmd, count) => {
    for (let index = 0; index < count; index++) gpu.beginPass(cmd, { colors: [image], clear }).end();
  });
  const passesByHand = submitting((cmd, count) => {
    const cleared = { imageLayout: vk.VK_IMAGE_LAYOUT_GENERAL, loadOp: vk.VK_ATTACHMENT_LOAD_OP_CLEAR };
    const color = { ...cleared, imageView: image.view, clearValue: { color: { float32: clear } } };
    for (let index = 0; index < count; index++) {
      fullBarrier(cmd);
      cmd.beginRendering({ renderArea: { extent }, layerCount: 1, pColorAttachments: [color] });
      cmd.setViewport(0, { width: extent.width, height: extent.height, maxDepth: 1 });
      cmd.setScissor(0, { extent });
      cmd.endRendering();
      fullBarrier(cmd);
    }
  });
  return [
    await row("pipeline.bind, draw: one of 2,000", 2000, [helped, byHand(true), peer.draws(true)]),
    await row("the same, where the others bind the pipeline once", 2000, [helped, byHand(false), peer.draws(false)]),
    await row("gpu.beginPass, end: one of 200", 200, [passes, passesByHand, peer.passes]),
  ];
}

async function dispatchRows(): Promise<Row[]> {
  const [gpu, peer] = [theGpu(), await dawn()];
  const code = compileShader(KERNEL, { stage: "compute" });
  using kernel = gpu.createKernel({ code });
  const buffers = fourBuffers(structOf(code, "Data"));
  const bindings = buffers.map((data) => kernel.bindings({ data }));
  const spare = Array.from({ length: 1000 }, () => kernel.bindings(buffers.slice(0, 1)).sets[0] as vk.VkDescriptorSet);
  const [{ handle, layout }, sets] = [kernel, bindings.map((it) => it.sets[0] as vk.VkDescriptorSet)];
  const [plus, descriptorType] = [new Uint32Array(1), vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER];

  const prepared = submitting((cmd, count) => {
    for (let plus = 0; plus < count; plus++) kernel.record(cmd, bindings[plus & 3] as GpuBindings, [1], { plus });
  });
  const named = submitting((cmd, count) => {
    for (let plus = 0; plus < count; plus++)
      kernel.record(cmd, { data: buffers[plus & 3] as GpuBuffer }, [1], { plus });
  });
  const byHand = (isPrepared: boolean): Job =>
    submitting((cmd, count) => {
      for (let index = 0; index < count; index++) {
        const dstSet = (isPrepared ? sets[index & 3] : spare[index]) as vk.VkDescriptorSet;
        if (!isPrepared) {
          const pBufferInfo = [{ buffer: buffers[index & 3]?.handle, range: 4 }];
          gpu.device.updateDescriptorSets([{ dstSet, descriptorType, pBufferInfo }]);
        }
        plus[0] = index;
        fullBarrier(cmd);
        cmd.bindPipeline(COMPUTE, handle);
        cmd.bindDescriptorSets(COMPUTE, layout, 0, [dstSet]);
        cmd.pushConstants(layout, vk.VK_SHADER_STAGE_COMPUTE_BIT, 0, plus);
        cmd.dispatch(1, 1, 1);
        fullBarrier(cmd);
      }
    });
  return [
    await row("kernel.record, prepared: one of 1,000", 1000, [prepared, byHand(true), peer.dispatches(true)]),
    await row("kernel.record, by name: one of 1,000", 1000, [named, byHand(false), peer.dispatches(false)]),
  ];
}

export const COSTS: Suite["COSTS"] = { "pipeline.bind, gpu.beginPass": drawRows, "kernel.record": dispatchRows };
