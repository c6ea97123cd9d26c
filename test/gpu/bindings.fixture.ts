// What a kernel takes from its shader: resources, push constants, specialization and struct classes. The refusals are
// tried with no validation, since they must not need it.

import { expect } from "bun:test";
import { readFileSync } from "node:fs";
import { defineLibrary, defineStruct, OutOfMemoryError } from "offheap";
import { compileShader, openGpu, specializationInfo, structOf } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { it } from "../vulkan/cases.ts";
import { compute, holdQueue, patch, refused, STORAGE, withGpu, words } from "./support.ts";

const UNIFORM = vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
const RGBA = vk.VK_FORMAT_R8G8B8A8_UNORM;
const ONE = { width: 1, height: 1 };
const OUT = "layout(binding = 0) buffer Out { float results[]; };";
const floats = (bytes: Uint8Array): number[] => [...new Float32Array(bytes.buffer)];

await it("every kind of resource goes by its name, in any set, alone or in an array, as a literal or prepared", () =>
  withGpu(async (gpu) => {
    using scope = gpu.device.scope();
    const code = compute(`${OUT}
      layout(binding = 3) uniform Camera { float zoom; } camera;
      layout(binding = 4) buffer Part { float value; } parts[2];
      layout(set = 2, binding = 0) uniform sampler2D pairs[2];
      layout(set = 2, binding = 1) uniform texture2D bare;
      layout(set = 2, binding = 2) uniform sampler lone;
      layout(set = 3, binding = 0, rgba8) uniform image2D stored;
      layout(set = 3, binding = 1) uniform samplerBuffer texels;
      void main() {
        results[0] = camera.zoom; results[1] = parts[0].value; results[2] = parts[1].value;
        results[3] = texture(pairs[0], vec2(0)).r; results[4] = texture(pairs[1], vec2(0)).r;
        results[5] = texture(sampler2D(bare, lone), vec2(0)).g; results[6] = imageLoad(stored, ivec2(0)).b;
        for (int at = 3; at < 7; at++) results[at] = round(results[at] * 255);
        results[7] = texelFetch(texels, 1).r;
      }`);
    const usage = STORAGE | UNIFORM | vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
    const [Out, numbers] = [32, 1 << 20].map((size) => gpu.createBuffer({ size, usage }, { zero: true }));
    numbers.write(Float32Array.from({ length: 256 }, (_, index) => index + 0.5));
    const [a, b] = [10, 20].map((level) => {
      const image = gpu.createImage({
        format: RGBA,
        extent: ONE,
        usage: vk.VK_IMAGE_USAGE_SAMPLED_BIT | vk.VK_IMAGE_USAGE_STORAGE_BIT,
      });
      image.write(Uint8Array.of(level, level + 1, level + 2, 0));
      return image;
    });
    const lone = gpu.createSampler();
    const resources = {
      ...{
        Out,
        camera: numbers,
        parts: [
          { buffer: numbers, offset: 256, size: 4 },
          { buffer: numbers, offset: 512 },
        ],
      },
      ...{
        pairs: [
          [a, lone],
          [{ view: b.view }, lone],
        ],
        bare: a,
        lone,
        stored: b,
      },
      texels: { view: scope.createBufferView({ buffer: numbers.handle, format: vk.VK_FORMAT_R32_SFLOAT, range: 8 }) },
    };
    const kernel = gpu.createKernel({ code });
    expect(kernel.setLayouts.length).toBe(4);
    for (const form of [resources, kernel.bindings(resources)]) {
      Out.write(new Uint8Array(32));
      await kernel.run(form, [1]);
      expect(floats(await Out.read())).toEqual([0.5, 64.5, 128.5, 10, 20, 11, 22, 1.5]);
    }
    await refused(kernel.run([Out], [1]), "several sets");
  }));

await it("a missing, misnamed, freed, wrong or small resource is refused", async () => {
  using gpu = openGpu();
  const kernel = gpu.createKernel({
    code: compute(`layout(binding = 0) uniform Camera { mat4 view; } camera;
      layout(binding = 1) uniform sampler2D albedo; layout(binding = 2, r32f) uniform image2D heights[2];
      void main() {}`),
  });
  const buffer = (size: number, usage: number, name?: string) => gpu.createBuffer({ size, usage }, { name });
  const image = (more: object, name?: string) =>
    gpu.createImage({ format: RGBA, extent: ONE, usage: vk.VK_IMAGE_USAGE_SAMPLED_BIT, ...more }, { name });
  const [sampler, texture, freed] = [gpu.createSampler(), image({}, "wood"), buffer(64, UNIFORM, "old")];
  const height = image({ format: vk.VK_FORMAT_R32_SFLOAT, usage: vk.VK_IMAGE_USAGE_STORAGE_BIT });
  const good = { camera: buffer(1024, UNIFORM), albedo: [texture, sampler], heights: [height, height] };
  freed.free();
  for (const [change, message] of [
    [{ camera: undefined }, "The resource camera is missing"],
    [{ Camera: good.camera }, "no resource Camera. It has camera, albedo, heights."],
    [{ camera: freed }, 'The buffer "old" has been freed'],
    [{ camera: buffer(60, UNIFORM, "short") }, 'a block of 64 bytes, but the buffer "short" gives it 60'],
    [{ camera: { buffer: good.camera, offset: 1008 } }, "gives it 16"],
    [{ camera: { buffer: good.camera, offset: 4 } }, "offset must be a multiple of"],
    [{ camera: { buffer: good.camera, size: 2000 } }, "size must be"],
    [{ camera: buffer(64, STORAGE, "plain") }, 'VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, which the buffer "plain" lacks'],
    [{ camera: texture }, 'createBuffer, but is the image "wood"'],
    [{ albedo: texture }, 'must be [image, sampler], but is the image "wood"'],
    [{ albedo: [texture.view, sampler] }, "must be an image, or { view }"],
    [{ albedo: [texture, texture] }, "albedo's sampler must be a sampler"],
    [{ albedo: [height, sampler] }, "VK_IMAGE_USAGE_SAMPLED_BIT"],
    [{ albedo: [image({ arrayLayers: 2 }), sampler] }, "has VK_IMAGE_VIEW_TYPE_2D_ARRAY"],
    [{ albedo: [image({ samples: 4 }), sampler] }, "has one sample in the shader, but this image has 4"],
    [{ albedo: [image({ format: vk.VK_FORMAT_R32_UINT }), sampler] }, "has floats in the shader"],
    [{ heights: [height] }, "an array of 2, but has 1"],
    [{ heights: [height, image({ usage: vk.VK_IMAGE_USAGE_STORAGE_BIT })] }, "heights[1] has VK_FORMAT_R32_SFLOAT"],
  ] as const) {
    expect(() => kernel.bindings({ ...good, ...change } as never)).toThrow(message);
    await refused(kernel.run({ ...good, ...change } as never, [1]), message);
  }
  const [prepared, ended] = [kernel.bindings(good), kernel.bindings(good)];
  await kernel.run(prepared, [1]);
  ended.free();
  await refused(kernel.run(ended, [1]), "has been freed");
  await refused(gpu.createKernel({ code: compute("void main() {}") }).run(prepared, [1]), "prepared by another");
  texture.free();
  await refused(kernel.run(prepared, [1]), 'The image "wood" has been freed');
});

await it("an open array needs its length, and too many resources are refused", () => {
  using gpu = openGpu();
  const open = compute(`#extension GL_EXT_nonuniform_qualifier : require
    layout(binding = 0) buffer Part { uint value; } parts[]; void main() { parts[gl_WorkGroupID.x].value = 1; }`);
  expect(() => gpu.createKernel({ code: open })).toThrow("Give it one in the option lengths");
  expect(() => gpu.createKernel({ code: open, lengths: { parts: 2, others: 1 } })).toThrow("has others");
  expect(() => gpu.createKernel({ code: open, lengths: { parts: 2 ** 23 } })).toThrow(
    "maxPerStageDescriptorStorageBuffers",
  );
  expect(() => gpu.createKernel({ code: open, lengths: { parts: 3 } }).bindings({ parts: [] })).toThrow("array of 3");
  const wide = compute("layout(binding = 0) uniform U { vec4 many[1000000]; }; void main() {}");
  expect(() => gpu.createKernel({ code: wide })).toThrow("maxUniformBufferRange");
  const far = compute("layout(set = 40, binding = 0) buffer B { uint x; }; void main() {}");
  expect(() => gpu.createKernel({ code: far })).toThrow("maxBoundDescriptorSets");
});

await it("push constants are a literal, with each member where the shader has it", () =>
  withGpu(async (gpu) => {
    const code = compute(`${OUT} struct Light { vec2 at; int power; };
      layout(push_constant) uniform P {
        bool on; layout(offset = 16) mat3 turn; layout(row_major) mat2 rows; Light lights[2]; uvec2 size;
      };
      void main() {
        float all[] = { on ? 1 : 0, turn[1][0], turn[2][2], rows[0][1], lights[1].at.y, lights[1].power, size.y };
        for (int at = 0; at < all.length(); at++) results[at] = all[at];
      }`);
    const Out = gpu.createBuffer({ size: 28, usage: STORAGE });
    const kernel = gpu.createKernel({ code });
    const lights = [
      { at: [0, 0], power: 0 },
      { power: -4, at: { x: 1, y: 2.5 } },
    ];
    const good = {
      on: true,
      turn: [1, 2, 3, 4, 5, 6, 7, 8, 9],
      rows: Float32Array.of(1, 2, 3, 4),
      lights,
      size: [1, 6],
    };
    const { turn, size } = defineStruct("S", { turn: "mat3", size: "uvec2" }, { layout: "std430" }).create({
      turn: good.turn,
      size: good.size,
    });
    for (const constants of [good, { ...good, turn, size }]) {
      await kernel.run({ Out }, [1], constants);
      expect(floats(await Out.read())).toEqual([1, 4, 9, 2, 2.5, -4, 6]);
    }
    const { on: _, ...fewer } = good;
    for (const [constants, message] of [
      [undefined, "must be an object with on, turn, rows, lights, size"],
      [fewer, "constants needs on too"],
      [{ ...fewer, of: true }, "has no member of"],
      [{ ...good, on: undefined }, "constants.on must be"],
      [{ ...good, turn: [1, 2, 3] }, "constants.turn takes 9 values, but was given 3"],
      [{ ...good, rows: [1, 2, 3, "4"] }, "constants.rows must be a number"],
      [{ ...good, size: [1, -1] }, "constants.size must be a whole number from 0"],
      [{ ...good, lights: [lights[0], { at: [0, 0], power: 0.5 }] }, "constants.lights[].power must be a whole number"],
    ] as const) {
      await refused(kernel.run({ Out }, [1], constants), message);
    }
    await refused(gpu.createKernel({ code: compute("void main() {}") }).run({}, [1], { a: 1 }), "the shader has none");
    const large = compute("layout(push_constant) uniform P { float many[9999]; }; void main() {}");
    expect(() => gpu.createKernel({ code: large })).toThrow("maxPushConstantsSize");
  }));

await it("specialization constants go by name or id, and are checked, as is the workgroup that they make", () =>
  withGpu(async (gpu) => {
    const source = `#version 450\n${OUT} layout(local_size_x_id = 0, local_size_y = 2) in;
      layout(constant_id = 1) const float SCALE = 1; layout(constant_id = 2) const int ROWS = 1;
      shared vec2 tile[ROWS * 2][gl_WorkGroupSize.x];
      void main() { tile[0][0].x = SCALE; results[0] = tile[0][0].x * ROWS * gl_WorkGroupSize.x; }`;
    const code = compileShader(source, { stage: "compute" });
    const Out = gpu.createBuffer({ size: 4, usage: STORAGE });
    await gpu.createKernel({ code, specialization: { 0: 5, SCALE: 0.5, ROWS: 3 } }).run([Out], [1]);
    expect(floats(await Out.read())).toEqual([7.5]);
    const typed = (members: object, values: object) =>
      specializationInfo(defineStruct("Tuning", members as never), values);
    for (const [specialization, Kind, message] of [
      [
        typed({ x: "u32", scale: "i32" }, { scale: 3 }),
        TypeError,
        "SCALE is f32 in the shader, but Tuning.scale is i32",
      ],
      [typed({ x: "f32" }, { x: 3 }), TypeError, "constant 0 is u32 in the shader, but Tuning.x is f32"],
      [typed({ x: "u32", a: "f32", b: "i32", c: "i32" }, { c: 1 }), TypeError, "no specialization constant 3"],
      [{ pMapEntries: [{ constantID: 1, size: 8 }], pData: new Uint8Array(8) }, TypeError, "was given 8 bytes"],
      [{ pMapEntries: [{ constantID: 1, size: 4, offset: 8 }], pData: new Uint8Array(8) }, RangeError, "beyond pData"],
      [{ SCALES: 1 }, TypeError, "It has 0, SCALE (1), ROWS (2)."],
      [{ ROWS: 1.5 }, RangeError, "ROWS must be a whole number"],
      [{ ROWS: 0 }, RangeError, "gives an array the length 0"],
      [{ 0: 5000 }, RangeError, "size in x must be"],
      [{ 0: 1000 }, RangeError, "maxComputeWorkGroupInvocations"],
      [{ 0: 64, ROWS: 100 }, RangeError, "shared memory is 102,400"],
    ] as const) {
      for (const expected of [Kind, message])
        expect(() => gpu.createKernel({ code, specialization })).toThrow(expected as never);
    }
    for (const target of ["vulkan1.0", "vulkan1.3"] as const) {
      const bare = compileShader("#version 450\nlayout(local_size_y_id = 7) in; void main() {}", {
        stage: "compute",
        target,
      });
      expect(() => gpu.createKernel({ code: bare, specialization: { 7: 0 } })).toThrow(
        "size in y must be a whole number from 1",
      );
    }
  }));

await it("structOf gives a struct or a block as the shader lays it out", () => {
  const code =
    compute(`struct Body { vec3 at; float mass; mat3 spin; }; struct Weight { float value; }; struct Own { int x; };
    layout(binding = 0) buffer Bodies { uint count; Body all[]; };
    layout(binding = 1) uniform Scene { Weight weights[2]; mat4x3 frame; dvec3 far; } scene;
    layout(binding = 2) buffer Loose { Weight loose[]; };
    layout(binding = 3) buffer Rows { layout(row_major) mat2 rows; };
    layout(binding = 4) buffer Wide { mat4x3 wide; float last; dvec3 deep; };
    void main() { Body body = all[0]; Own own = Own(1); all[own.x] = body; }`);
  const [Body, Bodies, Wide] = ["Body", "Bodies", "Wide"].map((name) => structOf(code, name));
  expect([Body.SIZEOF, Body.offsetOf("mass"), Body.offsetOf("spin"), Bodies.offsetOf("all")]).toEqual([64, 12, 16, 16]);
  expect([Wide.offsetOf("last"), Wide.offsetOf("deep")]).toEqual([64, 96]);
  expect(Body.create({ at: [1, 2, 3], mass: 4 }).toJSON()).toMatchObject({ at: { x: 1, y: 2, z: 3 }, mass: 4 });
  expect(() => structOf(code, "Weight")).toThrow("in more than one way");
  expect(() => structOf(code, "Rows")).toThrow("row_major");
  expect(() => structOf(code, "Own")).toThrow(/no block Own.* It has Bodies, Body/);
});

await it("recorded kernels and the transfers between them need no barriers, and a dispatch may be indirect", () =>
  withGpu(async (gpu) => {
    const code =
      compute(`layout(binding = 0) buffer Data { uint data[]; }; layout(push_constant) uniform P { uint plus; };
      void main() { data[gl_WorkGroupID.x] += plus; }`);
    const kernel = gpu.createKernel({ code });
    const [Data, indirect] = [STORAGE, vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT].map((usage) =>
      gpu.createBuffer({ size: 16, usage }),
    );
    await gpu.submit((cmd) => {
      cmd.fillBuffer(Data.handle, 0, 16, 1);
      kernel.record(cmd, { Data }, [2], { plus: 1 });
      cmd.copyBuffer(Data.handle, indirect.handle, { size: 16 });
      kernel.record(cmd, { Data }, { indirect, offset: 4 }, { plus: 10 });
      kernel.record(cmd, { Data }, [4], { plus: 100 });
    });
    let kept: vk.VkCommandBuffer;
    await gpu.submit((cmd) => {
      kept = cmd;
    });
    expect(() => kernel.record(kept, { Data }, [1], { plus: 1 })).toThrow("recorder has returned");
    expect(words(await Data.read())).toEqual([112, 112, 101, 101]);
    await refused(kernel.run({ Data }, { indirect: Data }, { plus: 1 }), "INDIRECT_BUFFER_BIT");
    await refused(kernel.run({ Data }, { indirect, offset: 8 }, { plus: 1 }), "reads 12 bytes");
    await refused(
      gpu.submit((cmd) => kernel.record(cmd, { Data }, [1], { plus: 1 }, { barriers: false } as never)),
      "no option",
    );
    await refused(
      gpu.submit(() => kernel.record({ Data } as never, [1] as never, [1])),
      "must be a VkCommandBuffer",
    );
  }));

await it("sets are used again, and never while the device has them", () =>
  withGpu(
    async (gpu) => {
      const kernel = gpu.createKernel({
        code: compute("layout(binding = 0) buffer D { uint x; }; void main() { x++; }"),
      });
      const all = Array.from({ length: 20 }, () =>
        gpu.createBuffer({ size: 4, usage: STORAGE }, { access: "readback", zero: true }),
      );
      let pools = 0;
      using _ = patch(gpu.device, "createDescriptorPool", (original) => (info: never) => ++pools && original(info));
      for (let round = 0; round < 10; round++) {
        using release = holdQueue(gpu);
        const done = gpu.submit((cmd) => {
          for (const [index, buffer] of all.entries()) {
            using prepared = index % 2 ? kernel.bindings([buffer]) : undefined;
            kernel.record(cmd, prepared ?? [buffer], [1]);
          }
        });
        release();
        await done;
      }
      expect([pools, new Set(all.map(({ bytes }) => bytes[0]))]).toEqual([5, new Set([10])]);
    },
    { features: { timelineSemaphore: true } },
  ));

await it("a mapping that fails is out of memory, and leaves nothing behind", () => {
  using gpu = openGpu();
  const create = (size: number) => gpu.createBuffer({ size, usage: STORAGE }, { access: "readback" });
  create(16);
  const limit = { args: ["i32", "ptr"], returns: "i32" } as const;
  const [c, ADDRESS_SPACE, before] = [
    defineLibrary("c", { getrlimit: limit, setrlimit: limit }),
    9,
    new BigUint64Array(2),
  ];
  c.getrlimit(ADDRESS_SPACE, before);
  const used = BigInt(/VmSize:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) * 1024n;
  c.setrlimit(ADDRESS_SPACE, before.with(0, used + 2n ** 29n));
  try {
    // The older lavapipe takes its memory from malloc, and so fails before it maps.
    const mapsLate = gpu.physicalDevice.capabilities.Vulkan14;
    expect(() => create(2 ** 30)).toThrow(mapsLate ? OutOfMemoryError : vk.VulkanError);
  } finally {
    c.setrlimit(ADDRESS_SPACE, before);
  }
  expect([create(16).bytes.length, gpu.memoryStats().allocations]).toEqual([16, 2]);
});
