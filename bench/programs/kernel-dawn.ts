// kernel.ts in WebGPU.

import { requestDevice } from "../support/webgpu/device.ts";

const code = `@group(0) @binding(0) var<storage, read_write> data: array<f32>;
var<immediate> scale: f32;
@compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) { data[id.x] *= scale; }`;

const device = await requestDevice();
const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
const data = device.createBuffer({ size: 256 * 4, usage: STORAGE | COPY_SRC | COPY_DST });
const copy = device.createBuffer({ size: 256 * 4, usage: MAP_READ | COPY_DST });
const kernel = device.createComputePipeline({
  layout: "auto",
  compute: { module: device.createShaderModule({ code }) },
});
device.queue.writeBuffer(data, 0, Float32Array.from(Array(256).keys()));

const encoder = device.createCommandEncoder();
const pass = encoder.beginComputePass();
pass.setPipeline(kernel);
const entries = [{ binding: 0, resource: data }];
pass.setBindGroup(0, device.createBindGroup({ layout: kernel.getBindGroupLayout(0), entries }));
pass.setImmediates(0, Float32Array.of(2));
pass.dispatchWorkgroups(256 / 64);
pass.end();
encoder.copyBufferToBuffer(data, copy);
device.queue.submit([encoder.finish()]);
await copy.mapAsync(GPUMapMode.READ);
const numbers = new Float32Array(copy.getMappedRange());
console.log(...numbers.subarray(0, 4), numbers[255]);
device.destroy();
