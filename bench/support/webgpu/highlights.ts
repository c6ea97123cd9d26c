// examples/highlights.ts in WebGPU, less the PNG, which it has no way to write.

import { extent, GROUP_SIZE, paintPicture, RADIUS, report } from "../../../examples/highlights/picture.ts";
import { requestDevice } from "./device.ts";

const device = await requestDevice(["timestamp-query"]);
const module = device.createShaderModule({ code: await Bun.file(new URL("highlights.wgsl", import.meta.url)).text() });
const kernel = (entryPoint: string) =>
  device.createComputePipeline({ layout: "auto", compute: { module, entryPoint } });
const [blur, scan, total, gather, mark] = [
  kernel("blur"),
  kernel("scan"),
  kernel("total"),
  kernel("gather"),
  kernel("mark"),
];

const pixels = extent.width * extent.height;
const groups = pixels / GROUP_SIZE;
const { STORAGE_BINDING, COPY_SRC, COPY_DST } = GPUTextureUsage;
const info = { format: "rgba8unorm", size: extent, usage: STORAGE_BINDING | COPY_SRC | COPY_DST } as const;
const [picture, between] = [device.createTexture(info), device.createTexture(info)];
const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.INDIRECT | GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC;
const words = (count: number) => device.createBuffer({ size: count * 4, usage });
const [ranks, starts, list, job, ticks] = [words(pixels), words(groups), words(pixels), words(4), words(8)];
const bytesPerRow = extent.width * 4;
device.queue.writeTexture({ texture: picture }, paintPicture(), { bytesPerRow }, extent);

function bind(
  pass: GPUComputePassEncoder,
  pipeline: GPUComputePipeline,
  all: Record<number, GPUBindingResource>,
): void {
  const entries = Object.entries(all).map(([binding, resource]) => ({ binding: Number(binding), resource }));
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
}

const querySet = device.createQuerySet({ type: "timestamp", count: 4 });
const encoder = device.createCommandEncoder();
const timed = (at: number) =>
  encoder.beginComputePass({
    timestampWrites: { querySet, beginningOfPassWriteIndex: at, endOfPassWriteIndex: at + 1 },
  });
const blurring = timed(0);
bind(blurring, blur, { 0: picture, 1: between });
blurring.setImmediates(0, Int32Array.of(1, 0, RADIUS, 0));
blurring.dispatchWorkgroups(groups);
bind(blurring, blur, { 0: between, 1: picture });
blurring.setImmediates(0, Int32Array.of(0, 1, RADIUS, 0));
blurring.dispatchWorkgroups(groups);
blurring.end();
const listing = timed(2);
bind(listing, scan, { 0: picture, 2: ranks, 3: starts });
listing.dispatchWorkgroups(groups);
bind(listing, total, { 3: starts, 5: job });
listing.dispatchWorkgroups(1);
bind(listing, gather, { 2: ranks, 3: starts, 4: list });
listing.dispatchWorkgroups(groups);
bind(listing, mark, { 1: picture, 4: list, 6: job });
listing.dispatchWorkgroupsIndirect(job, 0);
listing.end();
encoder.resolveQuerySet(querySet, 0, 4, ticks, 0);
device.queue.submit([encoder.finish()]);

async function read(source: GPUBuffer | GPUTexture, size: number): Promise<ArrayBuffer> {
  const buffer = device.createBuffer({ size, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  const copier = device.createCommandEncoder();
  if ("format" in source) copier.copyTextureToBuffer({ texture: source }, { buffer, bytesPerRow }, extent);
  else copier.copyBufferToBuffer(source, buffer, size);
  device.queue.submit([copier.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  return buffer.getMappedRange().slice(0);
}

const count = new Uint32Array(await read(job, 16))[3] as number;
const [a = 0n, b = 0n, c = 0n, d = 0n] = new BigUint64Array(await read(ticks, 32));
const milliseconds = { blur: Number(b - a) / 1e6, list: Number(d - c) / 1e6 };
report(new Uint8Array(await read(picture, pixels * 4)), new Uint8Array(await read(list, count * 4)), milliseconds);
device.destroy();
