// The README's kernel, with no validation.

import { defineStruct } from "offheap";
import { compileShader, openGpu } from "offheap/gpu";
import { VK_BUFFER_USAGE_STORAGE_BUFFER_BIT as usage } from "offheap/vulkan";
import { source } from "./kernel-source.ts";

const Params = defineStruct("Params", { scale: "f32" });
using gpu = openGpu();
using data = gpu.createBuffer({ size: 256 * 4, usage }, { access: "readback" });
using kernel = gpu.createKernel({ code: compileShader(source, { stage: "compute" }), buffers: 1, constants: Params });
const numbers = new Float32Array(data.bytes.buffer);
numbers.set([...numbers.keys()]);
await kernel.run([data], [256 / 64], { scale: 2 });
console.log(...numbers.subarray(0, 4), numbers[255]);
