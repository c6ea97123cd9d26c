// The draws, passes and dispatches of workloads/gpu-commands.ts in Dawn.

import type { Job } from "../../workloads/gpu-commands.ts";
import { requestDevice } from "./device.ts";

const device = await requestDevice();
const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.STORAGE;
const buffers = Array.from({ length: 4 }, () => device.createBuffer({ size: 16, usage }));

function groupOf(pipeline: GPUPipelineBase): (resource: GPUBuffer) => GPUBindGroup {
  const layout = pipeline.getBindGroupLayout(0);
  return (resource) => device.createBindGroup({ layout, entries: [{ binding: 0, resource }] });
}

function submitting(record: (encoder: GPUCommandEncoder, count: number) => void): Job {
  return (count, start) => {
    const encoder = device.createCommandEncoder();
    start();
    record(encoder, count);
    device.queue.submit([encoder.finish()]);
    return device.queue.onSubmittedWorkDone();
  };
}

const module = device.createShaderModule({
  code: `@group(0) @binding(0) var<uniform> offset: vec4f;
    var<immediate> model: mat4x4f;
    @vertex fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f { return model[index] + offset; }
    @fragment fn fragment() -> @location(0) vec4f { return vec4f(1); }`,
});
const format = "rgba8unorm";
const mesh = device.createRenderPipeline({
  layout: "auto",
  vertex: { module },
  fragment: { module, targets: [{ format }] },
});
const meshGroups = buffers.map(groupOf(mesh));
const view = device.createTexture({ format, size: [16, 16], usage: GPUTextureUsage.RENDER_ATTACHMENT }).createView();
const model = new Float32Array(16);

function beginPass(encoder: GPUCommandEncoder): GPURenderPassEncoder {
  return encoder.beginRenderPass({
    colorAttachments: [{ view, loadOp: "clear", storeOp: "store", clearValue: [0, 0, 0, 1] }],
  });
}

export function draws(bindsEach: boolean): Job {
  return submitting((encoder, count) => {
    const pass = beginPass(encoder);
    for (let index = 0; index < count; index++) {
      model[2] = index;
      if (bindsEach || index === 0) pass.setPipeline(mesh);
      pass.setBindGroup(0, meshGroups[index & 3]);
      pass.setImmediates(0, model);
      pass.draw(3, 1, 0, 0);
    }
    pass.end();
  });
}

export const passes: Job = submitting((encoder, count) => {
  for (let index = 0; index < count; index++) beginPass(encoder).end();
});

const code = `@group(0) @binding(0) var<storage, read_write> total: u32;
  var<immediate> plus: u32;
  @compute @workgroup_size(1) fn main() { total += plus; }`;
const kernel = device.createComputePipeline({
  layout: "auto",
  compute: { module: device.createShaderModule({ code }) },
});
const kernelGroup = groupOf(kernel);
const kernelGroups = buffers.map(kernelGroup);
const plus = new Uint32Array(1);

export function dispatches(isPrepared: boolean): Job {
  return submitting((encoder, count) => {
    const pass = encoder.beginComputePass();
    for (let index = 0; index < count; index++) {
      plus[0] = index;
      pass.setPipeline(kernel);
      pass.setBindGroup(0, isPrepared ? kernelGroups[index & 3] : kernelGroup(buffers[index & 3] as GPUBuffer));
      pass.setImmediates(0, plus);
      pass.dispatchWorkgroups(1);
    }
    pass.end();
  });
}
