// The entry point `offheap/gpu`. Every name here is a promise: it stays in later releases.

/// <reference path="./shaders/modules.d.ts" preserve="true" />

import { keepAcrossReloads } from "../native/hot.ts";

export type { GpuBindings } from "./bindings.ts";
export type { BufferOptions, GpuBuffer } from "./buffer.ts";
export { fullBarrier } from "./commands.ts";
export type { BufferRange, Resources, ShaderResource } from "./descriptors.ts";
export type { GpuFeatures } from "./features.ts";
export type { Frame } from "./frame.ts";
export type { Gpu } from "./gpu.ts";
export type { GpuImage, ImageOptions } from "./image.ts";
export type { Mouse, MouseButton } from "./input.ts";
export type { GpuKernel, Groups, KernelOptions, RecordOptions } from "./kernel.ts";
export type { ImageSource, LoadImageOptions } from "./load-image.ts";
export type { GpuMemoryStats } from "./memory.ts";
export { type GpuOptions, openGpu } from "./open.ts";
export type { GpuPass, PassOptions } from "./pass.ts";
export type { GpuPipeline, PipelineOptions } from "./pipeline.ts";
export type { GpuSampler } from "./sampler.ts";
export { type ShaderDiagnostic, ShaderError } from "./shaders/error.ts";
export { compileShader, type ShaderOptions, type ShaderSource } from "./shaders/index.ts";
export type { ShaderStage } from "./shaders/stages.ts";
export { type Specialization, specializationInfo } from "./specialization.ts";
export { structOf } from "./struct-of.ts";
export type { SurfaceSource } from "./surface.ts";
export type { GpuSwapchain, SwapchainOptions } from "./swapchain.ts";
export type { GpuTimer, TimerSpan } from "./timer.ts";
export { type VertexBinding, vertexInput } from "./vertex-input.ts";
export { type GpuWindow, openWindow, type WindowOptions } from "./window.ts";

keepAcrossReloads();
