// What ends with what, on a real driver: instances, command buffers, scopes, promises and shared devices.

import { expect } from "bun:test";
import { MemoryMisuseError, stackPush } from "offheap";
import * as vk from "offheap/vulkan";
import { DRIVER_GETS_ALLOCATOR } from "../windows/selection.ts";
import { it } from "./cases.ts";
import { commandBuffer, deviceOf, fail, open, STORAGE, timeline, VERSION_1_3 } from "./real-device.ts";
import { shaderCode } from "./shaders/index.ts";

const SIGNALED = { flags: vk.VK_FENCE_CREATE_SIGNALED_BIT };

function rejection(promise: Promise<unknown>): Promise<string> {
  return promise.then(() => "resolved", String);
}

await it("an instance with a live device refuses destroyInstance, and its `using` destroys the devices first", () => {
  using allocator = vk.createHostAllocator();
  const instance = vk.createValidatedInstance(VERSION_1_3, { onMessage: fail, allocator });
  const devices = [deviceOf(instance), deviceOf(instance), deviceOf(instance)] as const;
  expect(() => instance.destroyInstance()).toThrow("has a live device");
  expect(() => vk.vkDestroyInstance(instance, allocator)).toThrow(MemoryMisuseError);
  devices[0].getDeviceQueue(0, 0).queueSubmit([{}]);
  new vk.VkDevice(devices[1].address, devices[1].physicalDevice, {}).destroyDevice();
  instance[Symbol.dispose]();
  for (const device of devices) expect(() => device.deviceWaitIdle()).toThrow(MemoryMisuseError);
  expect(allocator.stats().liveAllocations).toBe(0);
});

await it("a command buffer throws once it is freed or its pool destroyed, through every wrapper", () => {
  using gpu = open();
  const { device, queue } = gpu;
  using scope = device.scope();
  const endings: [string, (pool: bigint, cmd: vk.VkCommandBuffer) => void][] = [
    ["had been freed", (pool, cmd) => device.freeCommandBuffers(pool, [cmd])],
    ["had been freed", (pool, cmd) => vk.vkFreeCommandBuffers(device, pool, BigUint64Array.of(BigInt(cmd.address)))],
    ["pool had been destroyed", (pool) => device.destroyCommandPool(pool)],
  ];
  const survivor = commandBuffer(scope).cmd;
  for (const [message, end] of endings) {
    const { commandPool, cmd } = commandBuffer(scope);
    const again = new vk.VkCommandBuffer(cmd.address, device);
    cmd.beginCommandBuffer({});
    cmd.setLineWidth(1);
    cmd.endCommandBuffer();
    device.resetCommandPool(commandPool);
    cmd.resetCommandBuffer();
    end(commandPool, cmd);
    for (const use of [
      () => cmd.beginCommandBuffer({}),
      () => vk.vkCmdSetLineWidth(cmd, 1),
      () => again.setLineWidth(1),
    ])
      expect(use).toThrow(message);
    expect(Bun.inspect(cmd)).toEndWith("(destroyed)");
  }
  survivor.beginCommandBuffer({});
  survivor.endCommandBuffer();
  queue.queueSubmit({ pCommandBuffers: [survivor] });
  queue.queueWaitIdle();
});

await it("a scope destroys what it made with the allocator that made it, but not what is destroyed already", () => {
  using allocator = vk.createHostAllocator();
  using gpu = open();
  const { device } = gpu;
  const scope = device.scope();
  const memory = scope.allocateMemory({ allocationSize: 4096 }, allocator);
  const bytes = device.mapMemory(memory, 0, 16);
  {
    using stack = stackPush();
    scope.createFence({}, vk.VkAllocationCallbacks.calloc(stack, allocator));
  }
  device.destroyBuffer(scope.createBuffer(STORAGE));
  vk.vkDestroyEvent(device, scope.createEvent({}), null);
  const kept = device.createBuffer(STORAGE);
  const { cmd } = commandBuffer(scope);
  scope[Symbol.dispose]();
  scope[Symbol.dispose]();
  expect([bytes.length, allocator.stats().liveAllocations]).toEqual([0, 0]);
  expect(() => cmd.beginCommandBuffer({})).toThrow("had been freed");
  expect(() => scope.createFence({})).toThrow("createFence was called on a scope that has ended");
  expect(device.getBufferMemoryRequirements(kept).size).toBe(256n);
  device.destroyBuffer(kept);
});

await it("a scope frees descriptor sets where their pool allows it, and ends with its device", () => {
  using gpu = open();
  const { device } = gpu;
  const outer = device.scope();
  const type = vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  const pSetLayouts = [outer.createDescriptorSetLayout({ pBindings: [{ descriptorType: type, descriptorCount: 1 }] })];
  const poolWith = (flags: number): bigint =>
    outer.createDescriptorPool({ flags, maxSets: 1, pPoolSizes: [{ type, descriptorCount: 1 }] });
  const descriptorPool = poolWith(vk.VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT);
  for (let round = 0; round < 4; round++) {
    using scope = device.scope();
    scope.allocateDescriptorSets({ descriptorPool, pSetLayouts });
    scope.allocateDescriptorSets({ descriptorPool: poolWith(0), pSetLayouts });
    if (round === 2) device.resetDescriptorPool(descriptorPool);
  }
  device[Symbol.dispose]();
  expect(() => outer.createFence({})).toThrow("scope that has ended");
  expect(() => device.scope()).toThrow("has been destroyed");
});

await it("promise waits give the blocking forms' results, and leave the event loop free", async () => {
  using gpu = open();
  const { device, queue } = gpu;
  using scope = device.scope();
  const [done, fence] = [scope.createFence(SIGNALED), scope.createFence({})];
  expect(await device.waitForFencesAsync([done, fence], false, Infinity)).toBe(vk.VK_SUCCESS);
  expect(await device.waitForFencesAsync([done, fence], true, 0)).toBe(vk.VK_TIMEOUT);
  const start = performance.now();
  expect(await device.waitForFencesAsync([done, fence], true, 20_000_000n)).toBe(vk.VK_TIMEOUT);
  expect(performance.now() - start).toBeGreaterThanOrEqual(20);
  const fences = BigUint64Array.of(fence);
  const waiting = device.waitForFencesAsync(fences, true, vk.VK_WHOLE_SIZE);
  fences[0] = 0n;
  setTimeout(() => queue.queueSubmit([], fence), 5);
  expect(await waiting).toBe(vk.VK_SUCCESS);
  expect(await rejection(device.waitForFencesAsync([done], true, -1))).toContain("RangeError");
  expect(await rejection(device.waitSemaphoresAsync({ pSemaphores: [1n] }, 0))).toContain("pValues is NULL");
});

await it("a thousand pending waits do not keep a later one waiting", async () => {
  using gpu = open();
  const { device } = gpu;
  using scope = device.scope();
  const [slow, quick] = [timeline(scope), timeline(scope)];
  let settled = 0;
  const waits = Array.from({ length: 1000 }, (_, index) =>
    device.waitSemaphoresAsync({ pSemaphores: [slow], pValues: [index + 1] }, Infinity).finally(() => settled++),
  );
  const last = device.waitSemaphoresAsync({ pSemaphores: [quick], pValues: [1] }, Infinity);
  await Bun.sleep(10);
  device.signalSemaphore({ semaphore: quick, value: 1 });
  expect([await last, settled]).toEqual([vk.VK_SUCCESS, 0]);
  device.signalSemaphore({ semaphore: slow, value: 400 });
  await Promise.all(waits.slice(0, 400));
  expect(settled).toBe(400);
  device.signalSemaphore({ semaphore: slow, value: 1000 });
  expect(new Set(await Promise.all(waits))).toEqual(new Set([vk.VK_SUCCESS]));
});

await it("a wait sees a fence that is reset or destroyed before its turn, and rejects if it can never end", async () => {
  using gpu = open();
  const { device, queue } = gpu;
  for (const change of [
    (fence: bigint) => device.resetFences([fence]),
    (fence: bigint) => device.destroyFence(fence),
  ]) {
    using scope = device.scope();
    const fence = scope.createFence({});
    const waiting = device.waitForFencesAsync([fence], true, Infinity);
    queue.queueSubmit([], fence);
    queue.queueWaitIdle();
    change(fence);
    expect(await waiting).toBe(vk.VK_SUCCESS);
  }
  const semaphore = timeline(device);
  const abandoned = device.waitSemaphoresAsync({ pSemaphores: [semaphore], pValues: [1] }, Infinity);
  device.destroySemaphore(semaphore);
  expect(await rejection(abandoned)).toContain("A VkSemaphore was destroyed while a promise was waiting");

  using bare = open(vk.createInstance(VERSION_1_3));
  const orphan = bare.device.waitForFencesAsync([bare.device.createFence({})], true, Infinity);
  bare.device.destroyDevice();
  expect(await rejection(orphan)).toContain("A VkDevice was destroyed");
});

await it("pipelines compile on another thread, and what they use cannot be destroyed meanwhile", async () => {
  using gpu = open();
  const { instance, device } = gpu;
  using scope = device.scope();
  const bytes = device.mapMemory(scope.allocateMemory({ allocationSize: 4096 }), 0, 16);
  const module = scope.createShaderModule({ pCode: shaderCode("empty.comp") });
  const layout = scope.createPipelineLayout({});
  const info = { layout, stage: { stage: vk.VK_SHADER_STAGE_COMPUTE_BIT, module, pName: "main" } };
  const pending = [
    scope.createComputePipelinesAsync(null, [info, info]),
    device.createComputePipelinesAsync(null, info),
  ] as const;
  expect(() => device.destroyShaderModule(module)).toThrow(
    "createComputePipelinesAsync is still using this VkShaderModule",
  );
  for (const owner of [scope, device, instance]) expect(() => owner[Symbol.dispose]()).toThrow(MemoryMisuseError);
  expect(() => device.destroyDevice()).toThrow(MemoryMisuseError);
  expect(bytes.length).toBe(16);
  device.destroyPipelineLayout(device.createPipelineLayout({}));
  const [pair, [single]] = await Promise.all(pending);
  expect([new Set([...pair, single, 0n]).size, pair.result]).toEqual([4, vk.VK_SUCCESS]);
  device.destroyPipeline(single);
  expect(await rejection(device.createComputePipelinesAsync(null, { stage: info.stage }))).toContain("layout is NULL");
  device.destroyShaderModule(module);
});

await it("a Worker gets the same device, extensions and allocator, and cannot outlive or destroy it", async () => {
  using allocator = vk.createHostAllocator();
  using instance = vk.createValidatedInstance(VERSION_1_3, { onMessage: fail, allocator });
  const device = (instance.enumeratePhysicalDevices()[0] as vk.VkPhysicalDevice).createDevice({
    pQueueCreateInfos: [{ pQueuePriorities: [1] }],
    ppEnabledExtensionNames: ["VK_KHR_push_descriptor"],
  });
  const worker = new Worker(`${import.meta.dir}/shared-device.worker.ts`);
  const ask = (message: unknown): Promise<Record<string, never>> =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
      worker.postMessage(message);
    });
  const token = device.share();
  const before = allocator.stats().liveAllocations;
  const { buffer, ...seen } = await ask(token);
  expect(seen).toEqual({
    address: device.address,
    capabilities: [true, false, true, false],
    destroying: expect.stringContaining("Only its own thread"),
  } as never);
  if (DRIVER_GETS_ALLOCATOR) expect(allocator.stats().liveAllocations).toBeGreaterThan(before);
  device.destroyBuffer(buffer);
  device.destroyDevice();
  expect(await ask("use it again")).toMatchObject({ using: expect.stringContaining("has destroyed it") });
  worker.terminate();
  expect(() => vk.VkDevice.from(token)).toThrow("has been destroyed");
  for (const wrong of [undefined, {}, device.address])
    expect(() => vk.VkDevice.from(wrong as never)).toThrow(TypeError);
});
