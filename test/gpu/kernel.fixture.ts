// Kernels.

import { expect } from "bun:test";
import { array, defineStruct } from "offheap";
import { compileShader, openGpu } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { it } from "../vulkan/cases.ts";
import { compute, holdQueue, refused, STORAGE, withGpu, words } from "./support.ts";

const Step = defineStruct("Step", { times: "u32", plus: "u32" });
const SOURCE = `#version 450
  layout(binding = 0) readonly buffer From { uint from[]; };
  layout(binding = 1) buffer To { uint to[]; };
  layout(push_constant) uniform Step { uint times, plus; };
  void main() {
    uvec3 at = gl_GlobalInvocationID, size = gl_NumWorkGroups;
    uint index = (at.z * size.y + at.y) * size.x + at.x;
    to[index] = from[index] * times + plus;
  }`;
const code = compileShader(SOURCE, { stage: "compute" });

await it("runs that are pending together each keep their buffers and constants, even if the kernel is freed", () =>
  withGpu(
    async (gpu) => {
      const pair = [0, 1].map(() => gpu.createBuffer({ size: 96, usage: STORAGE }, { access: "readback" }));
      let expected = [...Array(24).keys()];
      new Uint32Array(pair[0].bytes.buffer).set(expected);
      const kernel = gpu.createKernel({ code, buffers: 2, constants: Step });
      using release = holdQueue(gpu);
      const runs = Array.from({ length: 40 }, (_, plus) => {
        expected = expected.map((value) => (value * 3 + plus) >>> 0);
        if (plus % 2) return kernel.run(pair.toReversed(), [24], Step.create({ times: 3, plus }));
        return kernel.run(pair, [2, 3, 4], { times: 3, plus });
      });
      kernel.free();
      release();
      await Promise.all(runs);
      expect(words(pair[0].bytes)).toEqual(expected);
      await refused(kernel.run(pair, [1], {}), "This kernel has been freed");
    },
    { features: { timelineSemaphore: true } },
  ));

await it("runs one after another take no more of the driver's memory than the first", async () => {
  using allocator = vk.createHostAllocator();
  using gpu = openGpu({ allocator });
  const pair = [0, 1].map(() => gpu.createBuffer({ size: 4, usage: STORAGE }));
  const kernel = gpu.createKernel({
    code: compileShader(SOURCE, { stage: "compute", target: "vulkan1.0" }),
    constants: Step,
  });
  const counts: number[] = [];
  for (let round = 0; round < 300; round++) {
    await kernel.run(pair, [1], {});
    counts.push(allocator.stats().liveAllocations);
  }
  expect(counts[299] - counts[1]).toBeLessThan(20);
});

await it("a shader that does not match its options is refused", () =>
  withGpu((gpu) => {
    const main = "void main() {}";
    for (const [options, message] of [
      [{ code: SOURCE }, "must be a Uint32Array of SPIR-V"],
      [{ code: Uint32Array.of(...code, 9 << 16) }, "is damaged"],
      [{ code: compileShader(`#version 450\n${main}`, { stage: "vertex" }) }, "needs a compute shader"],
      [{ code, constants: Step, buffers: 1 }, "buffers must be"],
      [{ code, constants: Step, buffer: 2 }, "no option buffer"],
      [{ code, constants: { times: "u32" } }, "a class from defineStruct"],
      [{ code, constants: defineStruct("Short", { times: "u32" }) }, "offsets 0, 4, but Short has its members at 0."],
      [{ code, constants: defineStruct("Wide", { times: "u32", plus: "u64" }) }, "Wide has its members at 0, 8."],
      [{ code, constants: Step, watch: true }, "watch needs a shader from a file"],
      [{ code, constants: Step, name: 3 }, "name must be a string"],
    ] as const) {
      expect(() => gpu.createKernel(options as never)).toThrow(message);
    }
  }));

await it("push constants must be the numbers that the shader reads, under any names", () =>
  withGpu((gpu) => {
    const create = (glsl: string, members: object, layout?: "std430") => () =>
      gpu.createKernel({
        code: compute(`layout(push_constant) uniform P { ${glsl} }; void main() {}`),
        constants: defineStruct("Given", members as never, { layout }),
      });
    for (const [glsl, members, message] of [
      ["uint n;", { n: "f32" }, "an integer of 4 bytes at the offset 0, but Given.n has f32 there"],
      ["uint n; float x;", { n: "u32", x: "i32" }, "a float of 4 bytes at the offset 4, but Given.x has i32 there"],
      ["float x;", { x: "f64" }, "Given.x has f64 there"],
      ["ivec2 size;", { size: "vec2" }, "Given.size has f32 there"],
      ["vec4 color;", { color: "vec3" }, "at the offset 12, but Given has 12 bytes"],
      ["mat3 turn;", { turn: "mat3" }, "at the offset 36, but Given has 36 bytes"],
      ["layout(row_major) mat2x4 m;", { m: array("f32", 7) }, "at the offset 28, but Given has 28 bytes"],
      ["float many[100000000];", { many: array("f32", 4) }, "at the offset 16, but Given has 16 bytes"],
    ] as const) {
      expect(create(glsl, members)).toThrow(message);
    }
    for (const [glsl, members, layout] of [
      ["vec2 at;", { x: "f32", y: "f32" }],
      ["uint color, halves;", { color: array("u8", 4), halves: array("f16", 2) }],
      ["uvec2 address;", { address: "u64" }],
      ["bool on; int n;", { on: "bool", n: "u32" }, "std430"],
      ["mat3 turn; vec3 at; float unused;", { turn: "mat3", at: "vec3" }, "std430"],
    ] as const) {
      expect(create(glsl, members, layout)).not.toThrow();
    }
  }));

await it("a wrong run is refused, and the next one works", () =>
  withGpu(async (gpu) => {
    using other = openGpu();
    const kernel = gpu.createKernel({ code, constants: Step });
    const [good, from, freed] = [0, 1, 2].map(() => gpu.createBuffer({ size: 4, usage: STORAGE }));
    freed.free();
    const uniform = gpu.createBuffer({ size: 4, usage: vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT });
    for (const [args, message] of [
      [[[good], [1], {}], "takes 2 buffers, but was given 1"],
      [[[good, good.handle], [1], {}], "Buffer 1 must be"],
      [[[good, other.createBuffer({ size: 4, usage: STORAGE })], [1], {}], "this GPU's createBuffer"],
      [[[good, freed], [1], {}], "has been freed"],
      [[[uniform, good], [1], {}], "Buffer 0 needs the usage"],
      [[[from, good], 1, {}], "The groups must be"],
      [[[from, good], [1.5], {}], "A count of groups"],
      [[[from, good], [1, 2 ** 31], {}], "A count of groups"],
      [[[from, good], [1]], "The constants must be a Step"],
      [[[from, good], [1], { minus: 1 }], "minus"],
    ] as const) {
      await refused(kernel.run(...(args as never as [never, never, never])), message);
    }
    await kernel.run([from, good], [1], { plus: 6 });
    expect(words(await good.read())).toEqual([6]);
  }));
