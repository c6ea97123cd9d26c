// `validation: "strict"`: each mistake throws or rejects at the program's own line, with the object's name.

import { expect } from "bun:test";
import { readFileSync } from "node:fs";
import { fullBarrier, type Gpu, openGpu, openWindow } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { it } from "../vulkan/cases.ts";
import { compute, cover, STORAGE, shader, withGpu, words } from "./support.ts";

const LINES = readFileSync(import.meta.path, "utf8").split("\n");
const COMPUTE = vk.VK_PIPELINE_BIND_POINT_COMPUTE;
const DATA = "layout(binding = 0) buffer Data { uint data[]; };";
const copy = compute(`layout(binding = 0) readonly buffer From { uint from; };
  layout(binding = 1) writeonly buffer To { uint to; };
  void main() { to = from; }`);

/** The error's first frame must be a line of this file that ends with the mark. */
async function caught(action: () => unknown, ...parts: string[]): Promise<void> {
  let error: Error | undefined;
  try {
    await action();
  } catch (thrown) {
    error = thrown as Error;
  }
  for (const part of parts) expect(error?.message).toContain(part);
  const [, file, line] = /^ +at (?:.*\()?(.*):(\d+):\d+\)?$/m.exec(error.stack) ?? [];
  expect([file, LINES[Number(line) - 1]]).toEqual([import.meta.path, expect.stringMatching(/\/\/ Here\.$/)]);
}

const strictly = (use: (gpu: Gpu) => unknown) => withGpu(use, { validation: "strict" });

await it("a wrong usage, a wrong kind of binding, a freed buffer, no pipeline and no set are each caught", () =>
  strictly(async (gpu) => {
    const [from, to, gone] = ["from", "to", "gone"].map((name) =>
      gpu.createBuffer({ size: 16, usage: STORAGE }, { name }),
    );
    const sampler = gpu.createSampler({}, { name: "smooth" });
    const kernel = gpu.createKernel({ code: copy, name: "copier" });
    const { handle } = gone;
    gone.free();
    const mistakes: [(cmd: vk.VkCommandBuffer) => void, ...string[]][] = [
      [
        (cmd) => {
          cmd.bindVertexBuffers(0, [from.handle], [0]); // Here.
        },
        "VERTEX_BUFFER_BIT",
        "from",
      ],
      [
        (cmd) => {
          kernel.record(cmd, { From: from, To: sampler }, [1]); // Here.
        },
        'the sampler "smooth"',
      ],
      [
        (cmd) => {
          kernel.record(cmd, { From: gone, To: to }, [1]); // Here.
        },
        'The buffer "gone" has been freed',
      ],
      [
        (cmd) => {
          cmd.fillBuffer(handle, 0, 4, 0); // Here.
        },
        "[gone]",
      ],
      [
        (cmd) => {
          cmd.dispatch(1, 1, 1); // Here.
        },
        "vkCmdDispatch",
        "pipeline",
      ],
      [
        (cmd) => {
          cmd.bindPipeline(COMPUTE, kernel.handle);
          cmd.dispatch(1, 1, 1); // Here.
        },
        "descriptor set",
        "copier",
      ],
    ];
    for (const [record, ...parts] of mistakes) await caught(() => gpu.submit(record), ...parts);
    await caught(() => {
      kernel.bindings({ From: from, To: sampler }); // Here.
    }, "smooth");
    await from.write(Uint32Array.of(8));
    await kernel.run([from, to], [1]);
    expect(words(await to.read(0, 4))).toEqual([8]);
  }));

await it("a missing barrier between dispatches is caught, and `true` reports it", async () => {
  function race(gpu: Gpu, between: typeof fullBarrier): Promise<void> {
    const [a, b, c] = ["a", "shared", "c"].map((name) => gpu.createBuffer({ size: 4, usage: STORAGE }, { name }));
    const kernel = gpu.createKernel({ code: copy });
    return gpu.submit((cmd) => {
      cmd.bindPipeline(COMPUTE, kernel.handle);
      for (const pair of [
        [a, b],
        [b, c],
      ]) {
        cmd.bindDescriptorSets(COMPUTE, kernel.layout, 0, kernel.bindings(pair).sets);
        cmd.dispatch(1, 1, 1); // Here.
        between(cmd);
      }
    });
  }
  await strictly(async (gpu) => {
    await caught(() => race(gpu, () => {}), "READ-AFTER-WRITE", "shared");
    await race(gpu, fullBarrier);
    const [a, b, c] = [1, 2, 3].map(() => gpu.createBuffer({ size: 4, usage: STORAGE }));
    const kernel = gpu.createKernel({ code: copy });
    const unguarded = (cmd: vk.VkCommandBuffer): void => {
      kernel.record(cmd, [a, b], [1], { barrier: false });
      kernel.record(cmd, [b, c], [1], undefined, { barrier: false }); // Here.
    };
    await caught(() => gpu.submit(unguarded), "READ-AFTER-WRITE");
  });
  const ids: string[] = [];
  using gpu = openGpu({ validation: { onMessage: ({ id }) => ids.push(id) } });
  await race(gpu, () => {});
  expect(ids).toEqual(["SYNC-HAZARD-READ-AFTER-WRITE"]);
});

await it("a shader's write out of bounds rejects its own submission with its GLSL line, and reaches nothing", () =>
  strictly(async (gpu) => {
    const [tiny, neighbour] = ["tiny", "neighbour"].map((name) =>
      gpu.createBuffer({ size: 16, usage: STORAGE }, { name, access: "readback", zero: true }),
    );
    const fine = gpu.createKernel({ code: compute(`${DATA} void main() { data[0] = 1; }`) });
    for (const line of [
      "data[gl_GlobalInvocationID.x] = 1;",
      "data[gl_GlobalInvocationID.x * 1000000] = 1;",
      "for (uint at = 0; at < data.length() * 99; at++) data[at] = 1;",
    ]) {
      const kernel = gpu.createKernel({ code: compute(`${DATA}\nvoid main() {\n${line} }`) });
      const others = [fine.run([tiny], [1])];
      const running = async (): Promise<void> => {
        const done = kernel.run([tiny], [64]); // Here.
        others.push(fine.run([tiny], [1]));
        await done;
      };
      await caught(running, "out of bounds", "[tiny]", "shader:4", line);
      await Promise.all(others);
    }
    expect(words(neighbour.bytes)).toEqual([0, 0, 0, 0]);
  }));

await it("a frame's mistake rejects a later present, and frames go on", async () => {
  using window = openWindow({ width: 32, height: 32 });
  using gpu = openGpu({ window, validation: "strict" });
  using swapchain = gpu.createSwapchain(window);
  const tiny = gpu.createBuffer({ size: 16, usage: STORAGE }, { name: "tiny" });
  const kernel = gpu.createKernel({ code: compute(`${DATA} void main() { data[9] = 1; }`) });
  let frames = 0;
  const record = (cmd: vk.VkCommandBuffer) => frames++ === 0 && kernel.record(cmd, [tiny], [1]);
  const play = async (): Promise<void> => {
    while (frames < 6) await swapchain.present(record); // Here.
  };
  await caught(play, "[tiny]");
  await play();
});

await it("correct shaders whose loops read and write buffers give the same results as without the checks", async () => {
  const loops = compute(`layout(local_size_x = 8) in; ${DATA}
    layout(binding = 1) uniform Limits { uint most; };
    uint sum(uint end) { uint all = 0; for (uint at = 0; at < end; at++) all += data[at]; return all; }
    void main() {
      for (uint at = gl_LocalInvocationIndex; at < data.length() - 2 && data[at] < most; at += 8) data[at] += at;
      barrier();
      while (true) { if (atomicAdd(data[30], 1) >= most) break; }
      switch (gl_LocalInvocationIndex) { case 0: data[31] = sum(most * gl_NumWorkGroups.x); }
    }`);
  const table = "layout(binding = 0) readonly buffer Data { uint data[]; };";
  const total = "uint all = 0; for (uint at = 0; at < data.length(); at++) all += data[at];";
  const vertex = shader(
    "vertex",
    `${table} layout(location = 0) flat out uint early;
    void main() { ${total} early = all; gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0, 1); }`,
  );
  const fragment = shader(
    "fragment",
    `${table} layout(location = 0) flat in uint early; layout(location = 0) out uint pixel;
    void main() { ${total} pixel = all + early; }`,
  );
  const sampling = shader(
    "fragment",
    `${table} layout(binding = 1) uniform usampler2D images[2]; layout(location = 0) out uint pixel;
    void main() { pixel = 0; for (uint at = 0; at < data.length(); at++) pixel += texelFetch(images[1], ivec2(0), 0).r; }`,
  );
  const results: number[][] = [];
  for (const validation of [true, "strict"] as const) {
    using gpu = openGpu({ validation });
    const data = gpu.createBuffer({ size: 128, usage: STORAGE }, { zero: true });
    const limits = gpu.createBuffer({ size: 4, usage: vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT });
    limits.write(Uint32Array.of(20));
    const [format, usage] = [
      vk.VK_FORMAT_R32_UINT,
      vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | vk.VK_IMAGE_USAGE_SAMPLED_BIT,
    ];
    const [first, second] = [1, 2].map(() => gpu.createImage({ format, extent: { width: 1, height: 1 }, usage }));
    const blocky = { magFilter: vk.VK_FILTER_NEAREST, minFilter: vk.VK_FILTER_NEAREST, mipmapMode: 0 };
    const texture = [first, gpu.createSampler(blocky)];
    await gpu.submit((cmd) => {
      gpu.createKernel({ code: loops }).record(cmd, [data, limits], [1]);
      for (const [image, shaders, resources] of [
        [first, { vertex, fragment }, [data]],
        [second, { vertex: cover(), fragment: sampling }, [data, [texture, texture]]],
      ] as const) {
        using _pass = gpu.beginPass(cmd, { colors: [image] });
        gpu.createPipeline({ ...shaders, colors: [format] }).bind(cmd, resources);
        cmd.draw(3, 1, 0, 0);
      }
    });
    results.push([...words(await data.read(116)), ...words(await first.read()), ...words(await second.read())]);
  }
  const expected = [29, 28, 190, 1306, 1306 * 32];
  expect(results).toEqual([expected, expected]);
});
