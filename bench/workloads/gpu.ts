// offheap/gpu beside the same VMA and Vulkan calls from C.

import { dlopen } from "bun:ffi";
import { join } from "node:path";
import { defineStruct } from "offheap";
import { compileShader, type Gpu } from "offheap/gpu";
import { vmaCreateBuffer, vmaDestroyBuffer } from "offheap/vma";
import * as vk from "offheap/vulkan";
import { VMA } from "../../tools/setup/paths.ts";
import { type Row, type Suite, scaled, type Workload } from "../measure.ts";
import { compile } from "../support/compile.ts";
import { theGpu } from "../support/gpu.ts";

const UNIFORM = vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
const COMPUTE = vk.VK_SHADER_STAGE_COMPUTE_BIT;
const RUNS = 100;
const SHADER = `#version 450
layout(local_size_x = 64) in;
layout(binding = 0) buffer Data { uint data[]; };
layout(push_constant) uniform Step { uint plus; };
void main() { data[gl_GlobalInvocationID.x] += plus; }`;

const c = dlopen(compile(join(import.meta.dir, "../support/gpu.c"), ["-idirafter", join(VMA, "include")]), {
  buffers: { args: ["u32", "ptr", "i32"] },
  runs: { args: ["u32", "ptr"] },
}).symbols;

function words(...values: (number | bigint)[]): BigUint64Array {
  return BigUint64Array.from(values, BigInt);
}

function buffersInC(isMapped: boolean): (count: number) => void {
  return (count) =>
    c.buffers(count, words(theGpu().vmaAllocator, vmaCreateBuffer.address, vmaDestroyBuffer.address), Number(isMapped));
}

function buffers(count: number): void {
  const gpu = theGpu();
  for (let index = 0; index < count; index++) gpu.createBuffer({ size: 256 + (index & 7) * 64, usage: UNIFORM }).free();
}

function mappedBuffers(count: number): void {
  const gpu = theGpu();
  for (let index = 0; index < count; index++) {
    using buffer = gpu.createBuffer({ size: 256 + (index & 7) * 64, usage: UNIFORM }, { access: "upload" });
    buffer.bytes[0] = 1;
  }
}

/** Returns the `Job` of gpu.c. */
function jobFor(gpu: Gpu, scope: vk.VkDeviceScope, pCode: Uint32Array, buffer: vk.VkBuffer): BigUint64Array {
  const type = vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  const pBindings = [{ descriptorType: type, descriptorCount: 1, stageFlags: COMPUTE }];
  const pSetLayouts = [scope.createDescriptorSetLayout({ pBindings })] as const;
  const layout = scope.createPipelineLayout({ pSetLayouts, pPushConstantRanges: [{ stageFlags: COMPUTE, size: 4 }] });
  const stage = { stage: COMPUTE, module: scope.createShaderModule({ pCode }), pName: "main" };
  const [pipeline] = scope.createComputePipelines(null, { layout, stage });
  const descriptorPool = scope.createDescriptorPool({ maxSets: 1, pPoolSizes: [{ type, descriptorCount: 1 }] });
  const [set] = scope.allocateDescriptorSets({ descriptorPool, pSetLayouts });
  const flags = vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT;
  const commandPool = scope.createCommandPool({ flags, queueFamilyIndex: gpu.queueFamilyIndex });
  const [cmd] = scope.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  const { device, queue } = gpu;
  const handles = [device.address, queue.address, cmd.address, scope.createFence({}), pipeline, layout, set, buffer];
  return words(device.capabilities.vkGetDeviceProcAddr, ...handles);
}

async function microsecondsEach(loop: () => unknown): Promise<number> {
  const start = performance.now();
  await loop();
  return ((performance.now() - start) * 1000) / RUNS;
}

async function kernelRuns(): Promise<Row[]> {
  const gpu = theGpu();
  const code = compileShader(SHADER, { stage: "compute" });
  using scope = gpu.device.scope();
  using data = gpu.createBuffer({ size: 1024, usage: vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT }, { access: "readback" });
  using kernel = gpu.createKernel({ code, constants: defineStruct("Step", { plus: "u32" }) });
  const job = jobFor(gpu, scope, code, data.handle);
  async function awaited(): Promise<void> {
    for (let plus = 0; plus < RUNS; plus++) await kernel.run([data], [4], { plus });
  }
  let [value, inC] = [Infinity, Infinity];
  for (let round = 0; round < scaled(120); round++) {
    value = Math.min(value, await microsecondsEach(awaited));
    inC = Math.min(inC, await microsecondsEach(() => c.runs(RUNS, job)));
  }
  return [{ name: "await kernel.run, 256 invocations", unit: "µs", value, reference: { name: "C", value: inC } }];
}

export const WORKLOADS: Workload[] = [
  { name: "gpu.createBuffer, free", count: 2000, loops: { reference: buffersInC(false), offheap: buffers } },
  {
    name: "gpu.createBuffer, a store to its bytes, free",
    count: 2000,
    loops: { reference: buffersInC(true), offheap: mappedBuffers },
  },
];

export const COSTS: Suite["COSTS"] = { "await kernel.run": kernelRuns };
