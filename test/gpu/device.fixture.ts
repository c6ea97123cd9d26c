// openGpu and submit.

import { expect } from "bun:test";
import { fullBarrier, openGpu } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { FEATURES } from "../../src/gpu/generated/features.ts";
import { it } from "../vulkan/cases.ts";
import { compute, holdQueue, patch, refused, STORAGE, withGpu, words } from "./support.ts";

const TIMELINES = { features: { timelineSemaphore: true } };

await it("a feature is on only if it is named, whichever struct has it", async () => {
  const code = compute(`#extension GL_EXT_shader_explicit_arithmetic_types : require
    layout(binding = 0) buffer Data { uint64_t wide; uint8_t narrow; };
    void main() { wide = uint64_t(1) << 40; narrow = uint8_t(7); }`);
  const features = { shaderInt64: true, shaderInt8: true, storageBuffer8BitAccess: true, customBorderColors: true };
  await withGpu(
    async (gpu) => {
      const data = gpu.createBuffer({ size: 12, usage: STORAGE }, { access: "readback" });
      await gpu.createKernel({ code }).run([data], [1]);
      expect([words(data.bytes)[1], data.bytes[8]]).toEqual([256, 7]);
      expect(gpu.device.capabilities.VK_EXT_custom_border_color).toBe(true);
    },
    { features },
  );
  using plain = openGpu({ validation: { throwOnError: true }, features: { shaderInt64: false } });
  expect(() => plain.createKernel({ code })).toThrow(/shaderInt64|shaderInt8|8BitAccess/);
  expect(plain.device.capabilities.VK_EXT_custom_border_color).toBe(false);
});

await it("all the features that the device has go on at once, with the extensions that they rest on", async () => {
  const named = (names: string[]) => ({ features: Object.fromEntries(names.map((name) => [name, true])) });
  let lacking: string[] = [];
  try {
    openGpu(named(Object.keys(FEATURES))).free();
  } catch (error) {
    lacking = (error as Error).message.split(/lacks |, |\.$/);
  }
  expect(lacking).toContain("opticalFlow");
  const present = Object.keys(FEATURES).filter((name) => !lacking.includes(name));
  expect(present.length).toBeGreaterThan(120);
  await withGpu(() => {}, named(present));
});

await it("extensions may be the instance's or the device's, and bring those that they depend on", () => {
  using gpu = openGpu({ validation: true, extensions: ["VK_KHR_incremental_present", "VK_EXT_debug_report"] });
  const { VK_KHR_incremental_present, VK_KHR_swapchain, VK_KHR_surface, VK_EXT_debug_report } = gpu.device.capabilities;
  expect([VK_KHR_incremental_present, VK_KHR_swapchain, VK_KHR_surface, VK_EXT_debug_report]).not.toContain(false);
});

await it("a discrete GPU is preferred, and when nothing fits the error says what each device lacks", () => {
  const kinds = ["CPU", "DISCRETE_GPU", "INTEGRATED_GPU"];
  const kindOf = new WeakMap<object, string>();
  // The one real device, three times over.
  using _listed = patch(
    vk.VkInstance.prototype,
    "enumeratePhysicalDevices",
    (original) => () =>
      kinds.map((kind) => {
        const [device] = original() as vk.VkPhysicalDevice[];
        const copy = new vk.VkPhysicalDevice(device.address, device.instance);
        kindOf.set(copy, kind);
        return copy;
      }),
  );
  using _described = patch(
    vk.VkPhysicalDevice.prototype,
    "getPhysicalDeviceProperties",
    (original) =>
      function (this: object) {
        const deviceName = kindOf.get(this);
        const deviceType = Reflect.get(vk, `VK_PHYSICAL_DEVICE_TYPE_${deviceName}`);
        return (original() as vk.VkPhysicalDeviceProperties).assign({ deviceName, deviceType });
      },
  );
  using best = openGpu();
  using next = openGpu({ filter: (device) => kindOf.get(device) !== "DISCRETE_GPU" });
  expect([kindOf.get(best.physicalDevice), kindOf.get(next.physicalDevice)]).toEqual([
    "DISCRETE_GPU",
    "INTEGRATED_GPU",
  ]);
  const filter = (device: object) => kindOf.get(device) !== "CPU";
  expect(() => openGpu({ filter, features: { opticalFlow: true, shaderInt64: true }, extensions: ["VK_X_y"] })).toThrow(
    new Error(`No Vulkan device fits.
  DISCRETE_GPU lacks opticalFlow, VK_X_y.
  INTEGRATED_GPU lacks opticalFlow, VK_X_y.
  CPU was refused by the filter.`),
  );
});

await it("wrong options are named, and a failed opening leaves nothing behind", () => {
  using allocator = vk.createHostAllocator();
  for (const [options, message] of [
    [{ feature: {} }, "openGpu has no option feature"],
    [{ features: { shaderInt65: true } }, "has a member shaderInt65"],
    [{ features: ["shaderInt64"] }, "features must be an object"],
    [{ features: { shaderInt64: "yes" } }, "shaderInt64 must be a boolean"],
    [{ extensions: "VK_KHR_swapchain" }, "extensions must be an array"],
    [{ validation: "on" }, "The option validation"],
    [{ window: {} }, "The window must be"],
    [{ features: { opticalFlow: true } }, "lacks opticalFlow."],
  ] as const) {
    expect(() => openGpu({ allocator, ...options } as never)).toThrow(message);
  }
  expect(allocator.stats().liveAllocations).toBe(0);
});

await it("validation: true looks for missing barriers, and fullBarrier is enough", async () => {
  const ids: string[] = [];
  using gpu = openGpu({ validation: { onMessage: ({ id }) => ids.push(id) } });
  const { handle } = gpu.createBuffer({ size: 16, usage: STORAGE });
  for (const between of [fullBarrier, () => {}]) {
    await gpu.submit((cmd) => {
      expect(ids).toEqual([]);
      cmd.fillBuffer(handle, 0, 16, 1);
      between(cmd);
      cmd.fillBuffer(handle, 0, 16, 2);
    });
  }
  expect(ids).toEqual(["SYNC-HAZARD-WRITE-AFTER-WRITE"]);
});

await it("submissions overlap, run and resolve in order, and leave the event loop free", () =>
  withGpu(async (gpu) => {
    const data = gpu.createBuffer({ size: 4 * 101, usage: STORAGE }, { access: "readback" });
    data.bytes.fill(0)[0] = 9;
    using release = holdQueue(gpu);
    const order: number[] = [];
    const all = Array.from({ length: 100 }, (_, index) =>
      gpu
        .submit((cmd) =>
          cmd.copyBuffer(data.handle, data.handle, { srcOffset: index * 4, dstOffset: index * 4 + 4, size: 4 }),
        )
        .then(() => order.push(index)),
    );
    await Bun.sleep(20);
    expect(order).toEqual([]);
    release();
    await Promise.all(all);
    expect([order, words(data.bytes)]).toEqual([[...Array(100).keys()], Array(101).fill(9)]);
  }, TIMELINES));

await it("a recorder that throws or is async submits nothing, and one may submit", () =>
  withGpu(async (gpu) => {
    const data = gpu.createBuffer({ size: 4, usage: STORAGE });
    await data.write(Uint32Array.of(1));
    const failing = (cmd: vk.VkCommandBuffer): never => {
      using lost = gpu.createBuffer({ size: 4, usage: STORAGE });
      cmd.fillBuffer(data.handle, 0, 4, 2);
      cmd.fillBuffer(lost.handle, 0, 4, 2);
      throw new Error("mine");
    };
    await refused(gpu.submit(failing), "Error: mine");
    await refused(
      gpu.submit((cmd) => Promise.resolve().then(() => cmd.fillBuffer(data.handle, 0, 4, 3))),
      "cannot be async",
    );
    await refused(
      gpu.submit(() => gpu.free()),
      "inside a recorder",
    );
    let inner: Promise<Uint8Array> | undefined;
    const outer = gpu.submit((cmd) => {
      cmd.fillBuffer(data.handle, 0, 4, 4);
      inner = data.read();
    });
    expect([words(await inner), await outer, words(await data.read())]).toEqual([[4], undefined, [4]]);
  }));

await it("a run, a write and a submit inside a recorder keep the order in which they are written", () =>
  withGpu(async (gpu) => {
    const data = gpu.createBuffer({ size: 12, usage: STORAGE });
    const double = gpu.createKernel({
      code: compute("layout(binding = 0) buffer D { uint x; }; void main() { x *= 2; }"),
    });
    const inner: Promise<unknown>[] = [];
    await gpu.submit((cmd) => {
      cmd.fillBuffer(data.handle, 0, 12, 5);
      inner.push(double.run([data], [1]), data.write(Uint32Array.of(7), 4));
      inner.push(gpu.submit((same) => same.copyBuffer(data.handle, data.handle, { dstOffset: 8, size: 4 })));
      inner.push(refused(double.run([], [1]), "takes 1 buffers"));
      double.record(cmd, [data], [1]);
    });
    await Promise.all(inner);
    expect(words(await data.read())).toEqual([20, 7, 10]);

    // They fail together, and what is not awaited raises no second error.
    const failing = gpu.submit(() => {
      data.write(Uint32Array.of(1));
      inner[0] = double.run([data], [1]);
      gpu.submit(() => JSON.parse("{"));
    });
    await Promise.all([failing, inner[0]].map((promise) => refused(promise, "SyntaxError")));
    expect(words(await data.read())).toEqual([20, 7, 10]);
  }));

await it("inside a render pass, a write runs before the whole submission", () =>
  withGpu(async (gpu) => {
    const data = gpu.createBuffer({ size: 8, usage: STORAGE });
    const info = { renderArea: { extent: { width: 1, height: 1 } }, layerCount: 1 };
    const usage = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    const colors = [gpu.createImage({ format: vk.VK_FORMAT_R8_UNORM, extent: info.renderArea.extent, usage })];
    const forms = [
      [(cmd) => cmd.beginRendering(info), (cmd) => cmd.endRendering()],
      [(cmd) => vk.vkCmdBeginRendering(cmd, info), (cmd) => vk.vkCmdEndRendering(cmd)],
      [(cmd) => gpu.beginPass(cmd, { colors }), (_, pass) => pass.end()],
    ];
    for (const [begin, end] of forms) {
      await gpu.submit((cmd) => {
        cmd.fillBuffer(data.handle, 0, 8, 1);
        const pass = begin(cmd);
        data.write(Uint32Array.of(2));
        end(cmd, pass);
        data.write(Uint32Array.of(3), 4);
      });
      expect(words(await data.read())).toEqual([1, 3]);
    }
  }));

await it("defer runs at once when nothing is pending, and otherwise after what was recorded", () =>
  withGpu(async (gpu) => {
    const data = gpu.createBuffer({ size: 4, usage: STORAGE }, { access: "readback", zero: true });
    const seen: number[] = [];
    const look = () => seen.push(data.bytes[0]);
    gpu.defer(look);
    using release = holdQueue(gpu);
    const done = gpu.submit((cmd) => {
      gpu.defer(look);
      cmd.fillBuffer(data.handle, 0, 4, 9);
    });
    gpu.defer(look);
    await Bun.sleep(5);
    expect(seen).toEqual([0]);
    release();
    await done;
    expect(seen).toEqual([0, 9, 9]);
    expect(() => gpu.defer(1 as never)).toThrow("must be a function");
  }, TIMELINES));

await it("a lost device rejects every promise", () =>
  withGpu(async (gpu) => {
    const all = [gpu.submit(() => {})];
    gpu.device.deviceWaitIdle();
    using _ = patch(gpu.device, "getFenceStatus", () => () => vk.check(vk.VK_ERROR_DEVICE_LOST));
    all.push(gpu.submit(() => {}));
    gpu.device.deviceWaitIdle();
    await Promise.all(all.map((promise) => refused(promise, "VK_ERROR_DEVICE_LOST")));
  }));

for (const [name, close] of Object.entries({
  gpu: (gpu) => gpu.free(),
  device: (gpu) => gpu.device[Symbol.dispose](),
})) {
  await it(`closing the ${name} finishes what is pending, and frees what is left`, () =>
    withGpu(async (gpu) => {
      const data = gpu.createBuffer({ size: 8, usage: STORAGE }, { access: "readback" });
      const { bytes } = data;
      const pending = [gpu.submit((cmd) => cmd.fillBuffer(data.handle, 0, 8, 5)), data.read().then(words)];
      close(gpu);
      expect([bytes.length, ...(await Promise.all(pending))]).toEqual([0, undefined, [5, 5]]);
      expect(() => gpu.createBuffer({ size: 8, usage: STORAGE })).toThrow("This GPU has been freed");
      await refused(
        gpu.submit(() => {}),
        "MemoryMisuseError",
      );
    }));
}
