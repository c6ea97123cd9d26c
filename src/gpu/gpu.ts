// A GPU: the owner of all that is made on its device. Each kind of object loads its code when the first one is made.

import type { AnyStructClass } from "../index.ts";
import { freedError, wrongType } from "../native/errors.ts";
import type {
  VkBufferCreateInfoInit,
  VkImageCreateInfoInit,
  VkSamplerCreateInfoInit,
} from "../vulkan/generated/struct-types.ts";
import type * as vk from "../vulkan/index.ts";
import { type BufferOptions, GpuBuffer } from "./buffer.ts";
import type { Frame } from "./frame.ts";
import type { GpuImage, ImageOptions } from "./image.ts";
import { beforeDeviceEnds } from "./internals.ts";
import type { GpuKernel, KernelOptions } from "./kernel.ts";
import type { ImageSource, LoadImageOptions } from "./load-image.ts";
import type { DeviceMemory, GpuMemoryStats } from "./memory.ts";
import type { GpuPass, PassOptions } from "./pass.ts";
import type { GpuPipeline, PipelineOptions } from "./pipeline.ts";
import { checkRecorder, type Recorder } from "./queue.ts";
import type { Context, Named } from "./resource.ts";
import type { GpuSampler } from "./sampler.ts";
import type { SurfaceSource } from "./surface.ts";
import type { GpuSwapchain, SwapchainOptions } from "./swapchain.ts";
import type { GpuTimer } from "./timer.ts";

/** Kept, since a pass begins in every frame. */
let passes: typeof import("./pass.ts") | undefined;

export class Gpu implements Disposable {
  readonly instance: vk.VkInstance;
  readonly physicalDevice: vk.VkPhysicalDevice;
  readonly device: vk.VkDevice;
  readonly queue: vk.VkQueue;
  readonly queueFamilyIndex: number;
  readonly #context: Context;
  #isFreed = false;

  constructor(context: Context) {
    this.#context = context;
    this.device = context.device;
    this.physicalDevice = this.device.physicalDevice;
    this.instance = this.physicalDevice.instance;
    this.queue = context.queue.handle;
    this.queueFamilyIndex = context.queueFamilyIndex;
    // A program may destroy the device itself, which unmaps every buffer.
    beforeDeviceEnds(this.device, () => this.#release());
  }

  /** The `VmaAllocator` of its buffers and images, for `offheap/vma`. */
  get vmaAllocator(): DeviceMemory["allocator"] {
    return this.#live().memory.allocator;
  }

  /** Takes a `VkBufferCreateInfo` literal. */
  createBuffer(info: VkBufferCreateInfoInit, options?: BufferOptions): GpuBuffer {
    return new GpuBuffer(this.#live(), info, options);
  }

  /** Takes a `VkImageCreateInfo` literal, which needs only `format`, `extent` and `usage`. */
  createImage(info: VkImageCreateInfoInit, options?: ImageOptions): GpuImage {
    const images: typeof import("./image.ts") = require("./image.ts");
    return new images.GpuImage(this.#live(), info, options);
  }

  /** Decodes a file that `Bun.Image` reads, such as a PNG or a JPEG, to an image of 8-bit RGBA. */
  async loadImage(source: ImageSource, options?: LoadImageOptions): Promise<GpuImage> {
    const { loadImage }: typeof import("./load-image.ts") = require("./load-image.ts");
    return loadImage(() => this.#live(), source, options);
  }

  /** Takes a `VkSamplerCreateInfo` literal. By default it filters linearly, uses every mipmap, and repeats. */
  createSampler(info?: VkSamplerCreateInfoInit, options?: Named): GpuSampler {
    const samplers: typeof import("./sampler.ts") = require("./sampler.ts");
    return new samplers.GpuSampler(this.#live(), info, options);
  }

  /** Makes a compute pipeline, with the layouts that its shader declares. */
  createKernel<Constants extends AnyStructClass | undefined = undefined>(
    options: KernelOptions<Constants>,
  ): GpuKernel<Constants> {
    const kernels: typeof import("./kernel.ts") = require("./kernel.ts");
    return new kernels.GpuKernel(this.#live(), options);
  }

  /** Makes a graphics pipeline, with the layouts that its shaders declare. Throws if `input` is not what they read. */
  createPipeline<Constants extends AnyStructClass | undefined = undefined>(
    options: PipelineOptions<Constants>,
  ): GpuPipeline<Constants> {
    const pipelines: typeof import("./pipeline.ts") = require("./pipeline.ts");
    return new pipelines.GpuPipeline(this.#live(), options);
  }

  /** Free it before its window. */
  createSwapchain(window: SurfaceSource, options?: SwapchainOptions): GpuSwapchain {
    const swapchains: typeof import("./swapchain.ts") = require("./swapchain.ts");
    return new swapchains.GpuSwapchain(this.#live(), window, options);
  }

  /** Throws if the queue has no timestamps. */
  createTimer(): GpuTimer {
    const timers: typeof import("./timer.ts") = require("./timer.ts");
    return new timers.GpuTimer(this.#live());
  }

  /** Begins to draw, and sets the viewport and scissor. `end()` or `using` ends it. A frame alone is its one colour. */
  beginPass(cmd: vk.VkCommandBuffer, options: PassOptions | Frame): GpuPass {
    passes ??= require("./pass.ts") as typeof import("./pass.ts");
    return new passes.GpuPass(this.#live(), cmd, options);
  }

  /**
   * Calls `record` and submits its commands, now. They run after all earlier commands, and see what those wrote.
   * When the promise resolves, the host sees it too. If `record` throws, nothing is submitted and the promise rejects.
   */
  submit(record: Recorder): Promise<void> {
    return this.#context.queue.promised(() => {
      checkRecorder(record);
      return this.#live().queue.inOrder(record);
    });
  }

  /** Runs `action` once all that has been recorded so far is done, which may be now. If it throws, that is uncaught. */
  defer(action: () => unknown): void {
    if (typeof action !== "function") throw wrongType("The action", "a function", action);
    this.#live().queue.afterUse(() => {
      try {
        action();
      } catch (error) {
        queueMicrotask(() => {
          throw error;
        });
      }
    });
  }

  memoryStats(): GpuMemoryStats {
    return this.#live().memory.stats();
  }

  /** Blocks until the device is idle, frees what is left of its own objects, and destroys the device and instance. */
  free(): void {
    this.#live();
    this[Symbol.dispose]();
  }

  [Symbol.dispose](): void {
    this.#release();
    this.instance[Symbol.dispose]();
  }

  #live(): Context {
    if (this.#isFreed) throw freedError("This GPU");
    return this.#context;
  }

  #release(): void {
    if (this.#isFreed) return;
    const { queue, memory, resources } = this.#context;
    queue.finish();
    for (const resource of resources.toReversed()) resource[Symbol.dispose]();
    this.#isFreed = true;
    queue.destroy();
    memory.destroy();
  }
}
