// The switches of createValidatedInstance, on a real driver.

import { expect } from "bun:test";
import * as vk from "offheap/vulkan";
import { DRIVER_GETS_ALLOCATOR } from "../windows/selection.ts";
import { it } from "./cases.ts";
import { boundBuffer, commandBuffer, fail, open, STORAGE, timeline, VERSION_1_3 } from "./real-device.ts";
import { shaderCode } from "./shaders/index.ts";

await it("throwOnError stops an invalid call before the driver, every time", () => {
  using allocator = vk.createHostAllocator();
  const ids: string[] = [];
  const onMessage = ({ id }: vk.ValidationMessage) => ids.push(id);
  using gpu = open(vk.createValidatedInstance(VERSION_1_3, { throwOnError: true, onMessage }));
  for (let round = 0; round < 15; round++) {
    expect(() => gpu.device.createBuffer({ ...STORAGE, size: 0 }, allocator)).toThrow(
      expect.objectContaining({
        name: "VulkanError",
        result: vk.VK_ERROR_VALIDATION_FAILED,
        command: "vkCreateBuffer",
        message: expect.stringContaining("VUID-VkBufferCreateInfo-size-00912"),
      }),
    );
  }
  expect([allocator.stats().allocations, ids.length]).toEqual([0, 15]);
  using scope = gpu.device.scope();
  const { cmd } = commandBuffer(scope);
  cmd.beginCommandBuffer({});
  expect(() => vk.vkCmdDispatch(cmd, 1, 1, 1)).toThrow("VUID-vkCmdDispatch-None-08606");
  cmd.endCommandBuffer();
  // With no pipeline, that dispatch would crash the driver here.
  gpu.queue.queueSubmit({ pCommandBuffers: [cmd] });
  gpu.queue.queueWaitIdle();
});

await it("what the layer refuses to free stays usable", () => {
  using gpu = open(vk.createValidatedInstance(VERSION_1_3, { throwOnError: true }));
  const { device, queue } = gpu;
  using scope = device.scope();
  const { commandPool, cmd } = commandBuffer(scope);
  const semaphore = timeline(scope);
  cmd.beginCommandBuffer({});
  cmd.endCommandBuffer();
  const pNext = vk.VkTimelineSemaphoreSubmitInfo.create({ pWaitSemaphoreValues: [1] });
  queue.queueSubmit({ pNext, pWaitSemaphores: [semaphore], pWaitDstStageMask: [1], pCommandBuffers: [cmd] });
  expect(() => device.freeCommandBuffers(commandPool, [cmd])).toThrow(vk.VulkanError);
  expect(() => device.destroyCommandPool(commandPool)).toThrow(vk.VulkanError);
  device.signalSemaphore({ semaphore, value: 1 });
  queue.queueWaitIdle();
  expect(cmd.resetCommandBuffer()).toBe(vk.VK_SUCCESS);
});

await it("an invalid pipeline's promise rejects and leaves no pipeline, and throwOnError keeps it from the driver", async () => {
  for (const options of [{ onMessage: fail }, { throwOnError: true }]) {
    using allocator = vk.createHostAllocator();
    using gpu = open(vk.createValidatedInstance(VERSION_1_3, { ...options, allocator }));
    using scope = gpu.device.scope();
    const module = scope.createShaderModule({ pCode: shaderCode("empty.comp") });
    const stage = { stage: vk.VK_SHADER_STAGE_COMPUTE_BIT, module, pName: "main" };
    const flags = vk.VK_PIPELINE_CREATE_RAY_TRACING_SKIP_AABBS_BIT_KHR;
    const info = { flags, stage, layout: scope.createPipelineLayout({}) };
    const before = allocator.stats().allocations;
    expect(await scope.createComputePipelinesAsync(null, info).catch(String)).toContain("VUID-");
    if (DRIVER_GETS_ALLOCATOR) expect(allocator.stats().allocations > before).toBe(!options.throwOnError);
  }
});

await it("synchronization reports a missing barrier, which is otherwise not looked for", () => {
  const reports = [false, true].map((synchronization) => {
    const ids: string[] = [];
    using gpu = open(vk.createValidatedInstance(VERSION_1_3, { synchronization, onMessage: ({ id }) => ids.push(id) }));
    using scope = gpu.device.scope();
    const [{ cmd }, buffer] = [commandBuffer(scope), boundBuffer(gpu.device, scope)];
    cmd.beginCommandBuffer({});
    for (const value of [1, 2]) cmd.fillBuffer(buffer, 0, 256, value);
    return ids;
  });
  expect(reports).toEqual([[], ["SYNC-HAZARD-WRITE-AFTER-WRITE"]]);
});

await it("debugPrintf hands over what a shader prints", () => {
  const messages: unknown[] = [];
  const onMessage = ({ severity, text }: vk.ValidationMessage | vk.PrintfMessage) => messages.push([severity, text]);
  using gpu = open(vk.createValidatedInstance(VERSION_1_3, { debugPrintf: true, onMessage }));
  using scope = gpu.device.scope();
  const module = scope.createShaderModule({ pCode: shaderCode("printf.comp") });
  const stage = { stage: vk.VK_SHADER_STAGE_COMPUTE_BIT, module, pName: "main" };
  const [pipeline] = scope.createComputePipelines(null, [{ layout: scope.createPipelineLayout({}), stage }]);
  const { cmd } = commandBuffer(scope);
  cmd.beginCommandBuffer({});
  cmd.bindPipeline(vk.VK_PIPELINE_BIND_POINT_COMPUTE, pipeline as bigint);
  cmd.dispatch(1, 1, 1);
  cmd.endCommandBuffer();
  gpu.queue.queueSubmit({ pCommandBuffers: [cmd] });
  gpu.queue.queueWaitIdle();
  expect(messages).toEqual([["info", "six times seven is 42"]]);
});

await it("a wrong option is refused", () => {
  for (const options of [{ throwOnErrors: true }, { synchronization: "yes" }, { onMessage: 1 }])
    expect(() => vk.createValidatedInstance({}, options as never)).toThrow(TypeError);
});
