// What the compiler accepts and refuses of offheap/gpu and the shader types. It is never run.

import { array, defineStruct } from "offheap";
import { type GpuKernel, type GpuOptions, openGpu, specializationInfo, structOf } from "offheap/gpu";
import type {
  PrintfMessage,
  PrintfOptions,
  ValidationMessage,
  ValidationOptions,
  VkCommandBuffer,
} from "offheap/vulkan";

const members = { light: "vec3", turn: "mat3", weights: array("f32", 4), path: array("ivec2", 2) } as const;
const scene = defineStruct("Scene", members, { layout: "std140" }).create({ light: [1, 2, 3], path: [{ x: 1 }] });
export const numbers: number[] = [scene.light.z, scene.path.get(0).y, ...scene.weights, ...scene.turn.subarray(4)];
// @ts-expect-error A vec3 has no w.
scene.light.w;
// @ts-expect-error In std140, an array of floats is no typed array.
scene.weights.subarray(1);
defineStruct("Scene", members, { layout: "std430" }).create().weights.subarray(1);
// @ts-expect-error There is no such layout.
defineStruct("Scene", members, { layout: "std150" });

const gpu = openGpu({ features: { rayQuery: true }, validation: { debugPrintf: true } });
// @ts-expect-error There is no such feature.
openGpu({ features: { shaderInt65: true } });

const Params = defineStruct("Params", { scale: "f32" });
const code = new Uint32Array();
const kernel: GpuKernel<typeof Params> = gpu.createKernel({ code, constants: Params });
kernel.run([], [1], { scale: 2 });
// @ts-expect-error The constants are missing.
kernel.run([], [1]);
// @ts-expect-error There is no such member.
kernel.run([], [1], { scales: 2 });
gpu.createKernel({ code, specialization: { RADIUS: 3 } }).run({}, [1], { scale: 2 });
// @ts-expect-error There is no such member.
specializationInfo(Params, { scales: 2 });

const messages: ValidationMessage[] = [];
openGpu({ validation: { onMessage: (message) => messages.push(message) } });
openGpu({ validation: { debugPrintf: true, onMessage: (message) => message.severity === "info" } });
declare const [plain, printing]: [ValidationOptions, PrintfOptions];
for (const validation of [plain, printing, "strict", true] as const) openGpu({ validation });

declare const cmd: VkCommandBuffer;
const buffer = gpu.createBuffer({ size: 4, usage: 0 });
gpu.createKernel({ code }).record(cmd, { buffer }, { indirect: buffer }, { barrier: false });
kernel.record(cmd, kernel.bindings({ part: { buffer, offset: 0 } }), [1], { scale: 2 }, { barrier: false });
// @ts-expect-error The constants are missing.
kernel.record(cmd, [], [1]);
// @ts-expect-error There is no such blend.
gpu.createPipeline({ vertex: code, blend: "multiply" });

export const mass: number = structOf<{ mass: number }>(code, "Body").create({ mass: 1 }).mass;
export const size: number = structOf(code, "Body").SIZEOF + structOf(code, "Body").offsetOf("mass");
gpu.createPipeline({ vertex: code, input: [structOf(code, "Body")] }).bind(cmd);

declare const isOn: boolean | undefined;
export const options: GpuOptions[] = [
  { validation: isOn },
  { validation: isOn && "strict" },
  { validation: { debugPrintf: isOn, onMessage: ({ text }: ValidationMessage | PrintfMessage) => text } },
  { validation: { throwOnError: true, onMessage: ({ id }) => id } },
];
