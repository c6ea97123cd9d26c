// Graphics pipelines, passes, pictures, timers, and shaders that are watched.

import { expect } from "bun:test";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode, encode } from "fast-png";
import { array, defineStruct } from "offheap";
import { compileShader, type Gpu, type GpuImage, openGpu, type PassOptions, type PipelineOptions } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { it } from "../vulkan/cases.ts";
import { compute, cover, patch, refused, STORAGE, shader, withGpu, words } from "./support.ts";

const [RGBA, DEPTH] = [vk.VK_FORMAT_R8G8B8A8_UNORM, vk.VK_FORMAT_D32_SFLOAT];
const [DRAWN, DEEP] = [vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT];
const BLUE = [0, 0, 1, 1];
const vertex = shader(
  "vertex",
  `layout(push_constant) uniform P { float z; };
  void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 2 - 1, z, 1); }`,
);
// Mesa 26's lavapipe draws a rectangle black if its colour is a push constant and nothing more.
const fragment = shader(
  "fragment",
  "layout(push_constant) uniform P { layout(offset = 16) vec4 color; }; layout(location = 0) out vec4 pixel; void main() { pixel = color * gl_FragCoord.w; }",
);

function imageOf(gpu: Gpu, format: vk.VkFormat, more = {}): GpuImage {
  return gpu.createImage({
    format,
    extent: { width: 2, height: 2 },
    usage: format >= vk.VK_FORMAT_D16_UNORM ? DEEP : DRAWN,
    ...more,
  });
}

/** Draws the upper left half of the pass, or as a strip all of it, once for each set of constants. */
function draw(gpu: Gpu, options: Partial<PipelineOptions>, pass: PassOptions, ...all: object[]): Promise<void> {
  return gpu.submit((cmd) => {
    using pipeline = gpu.createPipeline({ vertex, fragment, colors: [RGBA], ...options });
    using _pass = gpu.beginPass(cmd, pass);
    for (const constants of all) {
      pipeline.bind(cmd, {}, constants);
      cmd.draw(4, 1, 0, 0);
    }
  });
}

async function pixelOf(image: GpuImage, index = 0): Promise<number[]> {
  return [...(await image.read()).subarray(index * 4, index * 4 + 4)];
}

await it("topology, cull, blend and overrides each do what they say", () =>
  withGpu(async (gpu) => {
    const image = imageOf(gpu, RGBA);
    const [red, blue] = [
      [102, 0, 0, 51],
      [0, 0, 255, 255],
    ];
    for (const [options, first, last] of [
      [{}, red, blue],
      [{ topology: "triangle-strip" }, red, red],
      [{ topology: vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP, cull: "front" }, red, red],
      [{ cull: "back" }, blue, blue],
      [{ cull: "back", overrides: { pRasterizationState: { frontFace: vk.VK_FRONT_FACE_CLOCKWISE } } }, red, blue],
      [{ blend: "alpha" }, [20, 0, 204, 255], blue],
      [{ blend: "premultiplied" }, [102, 0, 204, 255], blue],
      [{ blend: "add" }, [102, 0, 255, 255], blue],
    ] as const) {
      await draw(gpu, options, { colors: [image], clear: BLUE }, { z: 0, color: [0.4, 0, 0, 0.2] });
      expect([options, await pixelOf(image), await pixelOf(image, 3)]).toEqual([options, first, last]);
    }
  }));

await it("a pass clears or keeps its colours and depth, and resolves samples", () =>
  withGpu(async (gpu) => {
    const image = imageOf(gpu, RGBA, { mipLevels: 2 });
    const at = (z: number) => ({ z, color: [z, 0, 0, 1] });
    for (const format of [DEPTH, vk.VK_FORMAT_D32_SFLOAT_S8_UINT]) {
      const images = { colors: [image], depth: imageOf(gpu, format) };
      for (const [pass, draws, red] of [
        [{ clear: BLUE }, [0.6, 0.4, 0.8], 102],
        [{}, [0.6], 102],
        [{ clearDepth: 0.7 }, [0.8, 0.6], 153],
        [{ clear: BLUE, clearDepth: false }, [0.8], 0],
      ] as const) {
        await draw(gpu, { depth: format }, { ...images, ...pass }, ...draws.map(at));
        expect([pass, (await pixelOf(image))[0]]).toEqual([pass, red]);
      }
    }
    const depth = imageOf(gpu, DEPTH);
    await draw(gpu, { fragment: undefined, colors: [], depth: DEPTH }, { depth }, { z: 0.25 });
    const depths = new Float32Array((await depth.read()).buffer);
    expect([depths[0], depths[3]]).toEqual([0.25, 1]);

    await draw(
      gpu,
      { samples: 4 },
      { colors: [imageOf(gpu, RGBA, { samples: 4 })], resolve: image, clear: BLUE },
      at(1),
    );
    expect((await pixelOf(image, 1))[0]).toBeWithin(127, 129);
    const counts = imageOf(gpu, vk.VK_FORMAT_R32_UINT);
    await gpu.submit((cmd) => gpu.beginPass(cmd, { colors: [image, counts], clear: [null, [7, 0, 0, 0]] }).end());
    expect([await pixelOf(image), words(await counts.read())[0]]).toEqual([[255, 0, 0, 255], 7]);
  }));

await it("a wrong pipeline or pass is refused with no validation", async () => {
  using gpu = openGpu();
  const reading = shader(
    "vertex",
    `layout(location = 0) in vec4 position; layout(location = 1) in vec2 uv; layout(location = 2) in vec2 size;
    void main() { gl_Position = position + vec4(uv, size); }`,
  );
  const input = (members: object) => ({ vertex: reading, input: [defineStruct("V", members as never)] });
  const colored = (declarations: string) => ({ fragment: shader("fragment", `${declarations} void main() {}`) });
  for (const [options, message] of [
    [{ vertex: reading }, "reads position, a vec4, at location 0, but the option input has 0 locations"],
    [
      input({ position: "vec3", normal: "vec3", uv: "vec2" }),
      "reads uv, a vec2, at location 1, but V.normal gives a vec3",
    ],
    [input({ position: "ivec4", uv: "vec2", size: "vec2" }), "V.position gives a ivec4"],
    [input({ position: "vec4", size: "vec2", uv: "vec2" }), "where V.size is. V.uv is at 2"],
    [{ vertex: fragment }, "needs a vertex shader"],
    [colored("layout(location = 3) in vec2 lost;"), "reads lost at location 3"],
    [colored("layout(push_constant) uniform P { float time; };"), "z at the offset 0, and time at 0"],
    [{ colors: undefined }, "needs the formats"],
    [{ colors: [DEPTH] }, "cannot use as that"],
    [{ depth: RGBA }, "cannot use as that"],
    [{ samples: 3 }, "samples is 3, but the device has 1, 4"],
    [{ blend: "multiply" }, 'one of "alpha", "premultiplied", "add"'],
    [{ color: [RGBA] }, "no option color"],
  ] as const) {
    expect(() => gpu.createPipeline({ vertex, fragment, colors: [RGBA], ...options } as never)).toThrow(message);
  }
  gpu.createPipeline({ ...input({ at: "vec3", uv: array("f16", 2), size: "vec2", more: "u32" }), depth: DEPTH });

  const [image, depth, many] = [imageOf(gpu, RGBA), imageOf(gpu, DEPTH), imageOf(gpu, RGBA, { samples: 4 })];
  for (const [pass, message] of [
    [{}, "needs colors or depth"],
    [{ colors: [depth] }, "colors[0] cannot be this image"],
    [{ colors: [imageOf(gpu, RGBA, { usage: 0 })] }, "COLOR_ATTACHMENT_BIT"],
    [{ colors: [image, imageOf(gpu, RGBA, { extent: { width: 3, height: 2 } })] }, "is 3 by 2, but the pass is 2 by 2"],
    [{ colors: [many], depth }, "has 1 samples, but must have 4"],
    [{ colors: [image], resolve: image }, "nothing to resolve"],
    [{ colors: [many], resolve: imageOf(gpu, vk.VK_FORMAT_R8_UNORM) }, "but must have VK_FORMAT_R8G8B8A8_UNORM"],
    [{ colors: [image], clear: [0, 0, 0] }, "four numbers"],
    [{ colors: [image], depth }, /The pass has .*D32_SFLOAT.* but this pipeline is for .* depth none/],
  ] as const) {
    await refused(draw(gpu, {}, pass, {}), message);
  }
  const kernel = gpu.createKernel({ code: compute("void main() {}") });
  for (const [inside, message] of [
    [() => {}, "its pass still open"],
    [(cmd) => gpu.beginPass(cmd, { depth }), "A pass must end before the next"],
    [(cmd) => kernel.record(cmd, {}, [1]), "A pass must end before this kernel runs"],
  ] as const) {
    await refused(
      gpu.submit((cmd) => inside(cmd, gpu.beginPass(cmd, { depth }))),
      message,
    );
  }
  await draw(gpu, {}, { colors: [image], clear: BLUE }, { z: 0, color: [1, 0, 0, 1] });
  expect(await pixelOf(image)).toEqual([255, 0, 0, 255]);
});

await it("an image is loaded from a file or its bytes, and comes back as the same PNG", () =>
  withGpu(async (gpu) => {
    using cleanup = new DisposableStack();
    const folder = cleanup.adopt(fs.mkdtempSync(join(tmpdir(), "offheap-picture-")), (it) =>
      fs.rmSync(it, { recursive: true }),
    );
    const size = { width: 301, height: 200 };
    const data = Uint8Array.from({ length: 301 * 200 * 4 }, (_, index) => (index * 7) % 251);
    const [bytes, path] = [encode({ ...size, data }), join(folder, "noise.png")];
    fs.writeFileSync(path, bytes);
    for (const source of [bytes, path, Bun.pathToFileURL(path), Bun.file(path)]) {
      using image = await gpu.loadImage(source, { srgb: source === path, mipmaps: source === bytes });
      expect([image.format === RGBA, image.mipLevels]).toEqual([source !== path, source === bytes ? 9 : 1]);
      expect(
        [await image.read(), decode(await image.png()).data].map((it) => Buffer.compare(it as never, data)),
      ).toEqual([0, 0]);
    }
    const grey = encode({ width: 8, height: 8, channels: 1, data: new Uint8Array(64).fill(90) });
    expect(await pixelOf(await gpu.loadImage(await new Bun.Image(grey).jpeg().bytes()))).toEqual([90, 90, 90, 255]);
    await refused(gpu.loadImage(join(folder, "absent.png")), "absent.png");
    await refused(gpu.loadImage(import.meta.path), "drawing.fixture.ts");
    await refused(gpu.loadImage(7 as never), "must be a path");

    for (const format of [vk.VK_FORMAT_B8G8R8A8_UNORM, vk.VK_FORMAT_R16G16B16A16_SFLOAT]) {
      using image = imageOf(gpu, format);
      gpu.submit((cmd) => gpu.beginPass(cmd, { colors: [image], clear: [2, 0.2, 0, 0.4] }).end());
      expect([...decode(await image.png()).data.subarray(0, 4)]).toEqual([255, 51, 0, 102]);
    }
    await refused(imageOf(gpu, DEPTH).png(), "cannot convert VK_FORMAT_D32_SFLOAT");
  }));

await it("a timer sums its spans by name, in passes too, and uses its queries again", () =>
  withGpu(async (gpu) => {
    const code = compute(`layout(local_size_x = 64) in; layout(binding = 0) buffer D { float x; };
      void main() { float sum = 0; for (int at = 0; at < 2000; at++) sum += sin(sum + at + gl_GlobalInvocationID.x); x = sum; }`);
    const [kernel, data, image] = [
      gpu.createKernel({ code }),
      gpu.createBuffer({ size: 4, usage: STORAGE }),
      imageOf(gpu, RGBA),
    ];
    const timer = gpu.createTimer();
    let pools = 0;
    using _ = patch(gpu.device, "createQueryPool", (original) => (info: never) => ++pools && original(info));
    const start = performance.now();
    gpu.submit((cmd) => {
      using _all = timer.span(cmd, "all");
      for (const name of ["work", "work"]) {
        using _span = timer.span(cmd, name);
        kernel.record(cmd, [data], [16]);
      }
      using _pass = gpu.beginPass(cmd, { colors: [image] });
      timer.span(cmd, "pass").end();
      timer.span(cmd, "never ended");
    });
    const times = await timer.results();
    expect(Object.keys(times)).toEqual(["all", "work", "pass"]);
    // Only what holds on a machine of any speed: spans lie within one another, and within the host's wait.
    expect([0 < times.work, times.work + times.pass <= times.all, times.all <= performance.now() - start]).toEqual([
      true,
      true,
      true,
    ]);
    await refused(
      gpu.submit((cmd) => timer.span(cmd, "lost").end() ?? JSON.parse("{")),
      "SyntaxError",
    );
    for (let round = 0; round < 200; round++) await gpu.submit((cmd) => timer.span(cmd, "frame").end());
    expect([Object.keys(await timer.results()), await timer.results(), pools]).toEqual([["frame"], {}, 1]);
  }));

await it("watch rebuilds after a save, and keeps the last good shader after a mistake", () =>
  withGpu(async (gpu) => {
    using cleanup = new DisposableStack();
    const folder = cleanup.adopt(fs.mkdtempSync(join(tmpdir(), "offheap-watch-")), (it) =>
      fs.rmSync(it, { recursive: true }),
    );
    function save(name: string, text: string): void {
      fs.writeFileSync(join(folder, "new"), text);
      fs.renameSync(join(folder, "new"), join(folder, name));
    }
    const source = (value: string, head = "") =>
      `#version 450\n${head}\nlayout(binding = 0) buffer Data { uint x; };\nvoid main() { x = BASE + ${value}; }\n`;
    const errors: string[] = [];
    using _ = patch(console, "error", () => (text: string) => errors.push(text));
    save("store.comp", source("1"));
    const code = compileShader(Bun.pathToFileURL(join(folder, "store.comp")), { defines: { BASE: 100 } });
    const kernel = gpu.createKernel({ code, watch: true });
    const data = gpu.createBuffer({ size: 4, usage: STORAGE }, { access: "readback" });
    const bindings = kernel.bindings({ Data: data });
    async function until(value: number, errorCount: number): Promise<void> {
      do {
        await Bun.sleep(10);
        await kernel.run(bindings, [1]);
      } while (data.bytes[0] !== value || errors.length < errorCount);
    }
    await until(101, 0);
    save("store.comp", source("2"));
    await until(102, 0);
    save("store.comp", source("MORE", '#include "more.glsl"'));
    await until(102, 1);
    save("more.glsl", "#define MORE 3\n");
    await until(103, 1);
    save("store.comp", source("y", "layout(binding = 1) uniform Other { uint y; };"));
    await until(103, 2);
    expect(errors).toEqual([
      expect.stringMatching(/store\.comp:2: .*\nThe kernel "store\.comp" keeps its last good shaders/s),
      expect.stringContaining("The resource Other is new or has changed"),
    ]);
    kernel.free();
    save("store.comp", "wrong");
    await Bun.sleep(200);
    expect(errors.length).toBe(2);
    expect(() => gpu.createPipeline({ vertex: cover(), depth: DEPTH, watch: true })).toThrow("from a file");
  }));
