// The README's kernel, with no validation.

import { compileShader, openGpu } from "offheap/gpu";
import { VK_BUFFER_USAGE_STORAGE_BUFFER_BIT as usage } from "offheap/vulkan";
import { source } from "./kernel-source.ts";

using gpu = openGpu();
using data = gpu.createBuffer({ size: 256 * 4, usage }, { access: "readback" });
using kernel = gpu.createKernel({ code: compileShader(source, { stage: "compute" }) });
const numbers = new Float32Array(data.bytes.buffer);
numbers.set([...numbers.keys()]);
await kernel.run({ Data: data }, [256 / 64], { scale: 2 });
console.log(...numbers.subarray(0, 4), numbers[255]);
