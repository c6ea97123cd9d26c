// Buffers and images.

import { expect } from "bun:test";
import { defineStruct, MemoryMisuseError, MemorySegment } from "offheap";
import * as vk from "offheap/vulkan";
import { it } from "../vulkan/cases.ts";
import { compute, holdQueue, refused, STORAGE, withGpu, words } from "./support.ts";

const RGBA = vk.VK_FORMAT_R8G8B8A8_UNORM;
const SAMPLED = vk.VK_IMAGE_USAGE_SAMPLED_BIT;

function pattern(length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => (index * 7) % 251);
}

await it("10,000 small buffers use fewer than 16 device allocations, and freeing one leaves its neighbours alone", () =>
  withGpu((gpu) => {
    const accesses = ["upload", "readback", "device"] as const;
    const all = Array.from({ length: 10_000 }, (_, index) =>
      gpu.createBuffer({ size: 100, usage: STORAGE }, { access: accesses[index % 3] }),
    );
    const stats = gpu.memoryStats();
    expect(stats.allocations).toBe(10_000);
    expect(stats.deviceAllocations).toBeWithin(1, 16);
    expect(stats.bytes).toBeWithin(1_000_000, stats.deviceBytes + 1);

    const mapped = all.filter((_, index) => index % 3 < 2);
    const views = mapped.map(({ bytes }, index) => new Uint32Array(bytes.buffer).fill(index));
    for (const [index, buffer] of mapped.entries()) if (index % 2) buffer.free();
    for (let count = 0; count < 1000; count++)
      gpu.createBuffer({ size: 100, usage: STORAGE }, { access: "upload" }).bytes.fill(255);
    const isRight = (view: Uint32Array, index: number): boolean =>
      index % 2
        ? view.length + mapped[index].bytes.length === 0
        : view.length === 25 && view.every((word) => word === index);
    expect(views.findIndex((view, index) => !isRight(view, index))).toBe(-1);
    expect(gpu.memoryStats().allocations).toBe(11_000 - Math.floor(mapped.length / 2));
  }));

await it("a freed buffer ends at once for the program, and after its commands for the device", () =>
  withGpu(
    async (gpu) => {
      const target = gpu.createBuffer({ size: 64, usage: STORAGE });
      using release = holdQueue(gpu);
      const source = gpu.createBuffer({ size: 64n, usage: STORAGE }, { access: "upload" });
      const Pair = defineStruct("Pair", { a: "u32", b: "u32" });
      const pair = new Pair(source.bytes.fill(3));
      gpu.submit((cmd) => cmd.copyBuffer(source.handle, target.handle, { size: 64 }));
      source.free();
      gpu.createBuffer({ size: 64, usage: STORAGE }, { access: "upload" }).bytes.fill(4);
      for (const use of [() => source.handle, () => source.free(), () => pair.a])
        expect(use).toThrow(MemoryMisuseError);
      expect([source.bytes.length, gpu.memoryStats().allocations]).toEqual([0, 3]);
      release();
      expect(await target.read()).toEqual(new Uint8Array(64).fill(3));
      expect(gpu.memoryStats().allocations).toBe(2);
    },
    { features: { timelineSemaphore: true } },
  ));

await it("write copies at once, and write and read keep their order", () =>
  withGpu(async (gpu) => {
    const data = gpu.createBuffer({ size: 1_000_003, usage: STORAGE });
    const source = pattern(data.size);
    data.write(source);
    const before = data.read();
    source.fill(0);
    data.write(MemorySegment.ofBuffer(Uint8Array.of(1, 2, 3)).asReadOnly(), 1_000_000);
    data.write(new Uint8Array(0), data.size);
    expect([...(await data.read(999_999))]).toEqual([pattern(data.size)[999_999], 1, 2, 3]);
    expect(Buffer.compare(await before, pattern(data.size))).toBe(0);
    expect([(await data.read(5, 0)).length, gpu.memoryStats().allocations]).toEqual([0, 1]);
  }));

await it("a shader reaches a buffer by its address", () =>
  withGpu(
    async (gpu) => {
      const data = gpu.createBuffer({ size: 4, usage: vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT });
      const code = compute(`#extension GL_EXT_buffer_reference : require
        layout(buffer_reference) buffer Word { uint value; };
        layout(push_constant) uniform Constants { Word word; };
        void main() { word.value = 42; }`);
      const kernel = gpu.createKernel({ code, constants: defineStruct("Constants", { word: "u64" }) });
      await kernel.run([], [1], { word: data.deviceAddress });
      expect(words(await data.read())).toEqual([42]);
    },
    { features: { bufferDeviceAddress: true } },
  ));

await it("a buffer can start as zeros, have an alignment, and have a name", () =>
  withGpu(
    async (gpu) => {
      const usage = STORAGE | vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
      gpu.createBuffer({ size: 4, usage });
      for (const access of ["device", "upload"] as const) {
        const dirty = gpu.createBuffer({ size: 1001, usage }, { access });
        await dirty.write(new Uint8Array(1001).fill(7));
        dirty.free();
        expect(await gpu.createBuffer({ size: 1001, usage }, { access, zero: true }).read()).toEqual(
          new Uint8Array(1001),
        );
      }
      const aligned = [1, 2, 3].map(() => gpu.createBuffer({ size: 4, usage }, { alignment: 4096 }).deviceAddress);
      expect(aligned.map((address) => (address - aligned[0]) % 4096n)).toEqual([0n, 0n, 0n]);
      const named = gpu.createBuffer({ size: 4, usage }, { name: "stars" });
      named.free();
      expect(() => named.handle).toThrow('The buffer "stars" has been freed');
      expect(() => gpu.createBuffer({ size: 4, usage }, { alignment: 3 })).toThrow("a power of two");
      expect(() => gpu.createBuffer({ size: 4, usage }, { zero: 1 as never })).toThrow("zero must be a boolean");
    },
    { features: { bufferDeviceAddress: true } },
  ));

await it("a wrong buffer or copy is refused", () =>
  withGpu(async (gpu) => {
    for (const [info, options, message] of [
      [{ size: 0, usage: STORAGE }, {}, "size must be a whole number from 1"],
      [{ size: 1.5, usage: STORAGE }, {}, "size must be"],
      [{ size: 4 }, {}, "usage must be"],
      [{ size: 4, usage: STORAGE, sizes: 1 }, {}, "sizes"],
      [{ size: 4, usage: STORAGE }, { access: "read" }, "access must be"],
      [{ size: 4, usage: STORAGE }, { acces: "upload" }, "no option acces"],
      [{ size: 4, usage: vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT }, {}, "bufferDeviceAddress: true"],
      [{ size: 2 ** 50, usage: STORAGE }, {}, "size must be"],
    ] as const) {
      expect(() => gpu.createBuffer(info as never, options as never)).toThrow(message);
    }
    const data = gpu.createBuffer({ size: 8, usage: STORAGE });
    expect(() => data.bytes).toThrow("has no bytes");
    expect(() => data.deviceAddress).toThrow("has no address");
    await refused(data.write(new Uint8Array(5), 4), "RangeError");
    await refused(data.write([1] as never), "TypeError");
    await refused(data.read(9), "RangeError");
    await refused(data.read(4, 5), "RangeError");
    expect(gpu.memoryStats().allocations).toBe(1);
  }));

await it("images of each kind give back what was written, and have a view", () =>
  withGpu(async (gpu) => {
    const cube = { flags: vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT, arrayLayers: 6 };
    for (const [info, size] of [
      [{ format: RGBA, extent: { width: 5, height: 3 } }, 60],
      [{ format: vk.VK_FORMAT_R8_UNORM, extent: { width: 5, height: 3, depth: 2 } }, 30],
      [{ format: vk.VK_FORMAT_R32G32_UINT, extent: { width: 3, height: 3 }, arrayLayers: 2 }, 144],
      [{ format: RGBA, extent: { width: 2, height: 2 }, ...cube }, 96],
      [{ format: RGBA, extent: { width: 7, height: 1 }, imageType: vk.VK_IMAGE_TYPE_1D }, 28],
      [{ format: vk.VK_FORMAT_D16_UNORM, extent: { width: 2, height: 2 } }, 8],
      [{ format: vk.VK_FORMAT_BC1_RGB_UNORM_BLOCK, extent: { width: 9, height: 4 } }, 24],
    ] as const) {
      using image = gpu.createImage({ ...info, usage: SAMPLED });
      image.write(pattern(size));
      expect([await image.read(), image.view === 0n]).toEqual([pattern(size), false]);
    }
    expect(gpu.memoryStats().allocations).toBe(0);
  }));

await it("each mipmap is the average of the level above, unless it is written by its number", () =>
  withGpu(async (gpu) => {
    const extent = { width: 4, height: 2 };
    const image = gpu.createImage({ format: vk.VK_FORMAT_R8_UNORM, extent, usage: SAMPLED }, { mipmaps: true });
    const levels = async () => (await Promise.all([1, 2].map((level) => image.read(level)))).map((it) => [...it]);
    image.write(Uint8Array.of(0, 40, 200, 200, 40, 80, 100, 140));
    expect([image.mipLevels, await levels()]).toEqual([3, [[40, 160], [100]]]);
    image.write(Uint8Array.of(1, 2), 1);
    image.write(new Uint8Array(8), 0);
    expect(await levels()).toEqual([[1, 2], [100]]);
  }));

await it("a wrong image or upload is refused", () =>
  withGpu(async (gpu) => {
    const good = { format: RGBA, extent: { width: 4, height: 4 }, usage: SAMPLED };
    const compressed = vk.VK_FORMAT_BC1_RGB_UNORM_BLOCK;
    for (const [change, message] of [
      [{ format: undefined }, "format must be"],
      [{ usage: undefined }, "usage must be"],
      [{ extent: { width: 4 } }, "height must be"],
      [{ extent: { width: 1e6, height: 1 } }, "width must be"],
      [{ mipLevels: 4 }, "mipLevels must be"],
      [{ samples: 64 }, "with 64 samples"],
      [{ format: compressed, usage: vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT }, /NOT_SUPPORTED.*BC1.*COLOR_ATTACHMENT/],
    ] as const) {
      expect(() => gpu.createImage({ ...good, ...change } as never)).toThrow(message);
    }
    await refused(gpu.createImage(good).write(new Uint8Array(48)), "takes 64 bytes, but was given 48");
    await refused(gpu.createImage(good).read(1), "The mip level");
    await refused(gpu.createImage({ ...good, format: vk.VK_FORMAT_D32_SFLOAT_S8_UINT }).read(), "no packed texels");
    const blocks = gpu.createImage({ ...good, format: compressed }, { mipmaps: true });
    await refused(blocks.write(new Uint8Array(8)), "Write each level");
  }));

await it("a buffer prints how it was made, or that it is freed", () =>
  withGpu((gpu) => {
    const buffer = gpu.createBuffer({ size: 8, usage: 0 });
    expect(Bun.inspect(buffer)).toBe("GPU buffer { size: 8, usage: 3 }");
    buffer.free();
    expect(Bun.inspect(buffer)).toBe("GPU buffer (freed)");
  }));
