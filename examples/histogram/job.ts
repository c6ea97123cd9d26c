// Streams a file through the compute shader, and checks each chunk against the CPU.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { VkAllocationCallbacks } from "offheap/vulkan";
import { createCounter } from "./gpu.ts";
import type { Result } from "./report.ts";

function countOnCpu(bytes: Uint8Array): Uint32Array {
  const counts = new Uint32Array(256);
  for (let index = 0; index < bytes.length; index++) (counts[bytes[index] as number] as number)++;
  return counts;
}

function open(path: string, cleanup: DisposableStack): number {
  try {
    const file = cleanup.adopt(openSync(path, "r"), closeSync);
    if (!fstatSync(file).isDirectory()) return file;
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${(error as Error).message.replace(/^\w+: |, open .*/g, "")}.`);
  }
  throw new Error(`Cannot read ${path}: it is a folder.`);
}

export function histogramOf(path: string, allocator: VkAllocationCallbacks): Result {
  using cleanup = new DisposableStack();
  const file = open(path, cleanup);
  const { deviceName, chunk, count } = createCounter(allocator, cleanup);
  const histogram = new Array<number>(256).fill(0);
  let bytes = 0;
  for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk)) {
    const counts = count(size);
    if (!Bun.deepEquals(counts, countOnCpu(chunk.subarray(0, size)))) {
      throw new Error(`${deviceName} and the CPU disagree about the chunk at byte ${bytes}.`);
    }
    for (const [value, seen] of counts.entries()) (histogram[value] as number) += seen;
    bytes += size;
  }
  return { device: deviceName, bytes, histogram };
}
