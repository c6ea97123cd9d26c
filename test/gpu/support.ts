// What the fixtures of offheap/gpu share. They run in a subprocess, on one driver.

import { expect } from "bun:test";
import { compileShader, type Gpu, type GpuOptions, openGpu } from "offheap/gpu";
import * as vk from "offheap/vulkan";

export const STORAGE = vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;

/**
 * Runs `use` on a new GPU with synchronization validation. A message goes to standard error, which fails the fixture.
 * Afterwards, nothing may be left of the driver's or VMA's host memory.
 */
export async function withGpu(use: (gpu: Gpu) => unknown, options: GpuOptions = {}): Promise<void> {
  using allocator = vk.createHostAllocator();
  {
    using gpu = openGpu({ validation: true, allocator, ...options });
    await use(gpu);
  }
  expect(allocator.stats().liveAllocations).toBe(0);
}

export function compute(body: string): Uint32Array {
  return compileShader(`#version 450\n${body}`, { stage: "compute" });
}

export function shader(stage: "vertex" | "fragment", body: string): Uint32Array {
  return compileShader(`#version 450\n${body}`, { stage });
}

/** One triangle that covers its target, at the depth 0.5. */
export function cover(): Uint32Array {
  return shader(
    "vertex",
    "void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1); }",
  );
}

export function words(bytes: Uint8Array): number[] {
  return [...new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4)];
}

/** Expects a promise to reject. Unlike `rejects`, it does not turn the event loop from inside the matcher. */
export async function refused(promise: Promise<unknown>, message: string | RegExp): Promise<void> {
  expect(await promise.then(String, (error: Error) => `${error.name}: ${error.message}`)).toMatch(message);
}

/** Holds the queue until the result is called or disposed, so that what is submitted meanwhile is surely pending. */
export function holdQueue({ device, queue }: Gpu): Disposable & (() => void) {
  const type = vk.VkSemaphoreTypeCreateInfo.create({ semaphoreType: vk.VK_SEMAPHORE_TYPE_TIMELINE });
  const semaphore = device.createSemaphore({ pNext: type });
  queue.queueSubmit2({
    pWaitSemaphoreInfos: [{ semaphore, value: 1, stageMask: vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT }],
  });
  function release(): void {
    if (device.getSemaphoreCounterValue(semaphore) === 0n) device.signalSemaphore({ semaphore, value: 1 });
  }
  return Object.assign(release, {
    [Symbol.dispose](): void {
      release();
      queue.queueWaitIdle();
      device.destroySemaphore(semaphore);
    },
  });
}

/** Replaces a method until the end of `using`. The replacement gets the original, bound. */
export function patch(
  target: object,
  name: string,
  make: (original: (...args: never[]) => never) => unknown,
): Disposable {
  const [original, own] = [Reflect.get(target, name), Object.getOwnPropertyDescriptor(target, name)];
  function value(this: unknown, ...args: unknown[]): unknown {
    return (make(original.bind(this)) as (...args: unknown[]) => unknown).apply(this, args);
  }
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
  return {
    [Symbol.dispose]: () => (own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name)),
  };
}
