// The heap: typed buffers, many live blocks, many timers, and two threads.

import { type Pointer, toArrayBuffer } from "bun:ffi";
import { Arena, memAlloc, memFree, nmemAlloc, nmemFree } from "offheap";
import { type Row, timeLoops, type Workload } from "../measure.ts";
import { libc } from "../support/libc.ts";

const FEW_BLOCKS = 10_000;
const TIMERS = 10_000;
const WORKER_OPERATIONS = 20_000_000;
const WORKER_ROUNDS = 5;

const typedBuffer: Workload = {
  name: "memAlloc(64), memFree",
  against: "bun:ffi",
  count: 20_000,
  loops: {
    reference(count) {
      for (let index = 0; index < count; index++) {
        const address = libc.malloc(64) as Pointer;
        new Uint8Array(toArrayBuffer(address, 0, 64))[0] = index;
        libc.free(address);
      }
    },
    offheap(count) {
      for (let index = 0; index < count; index++) {
        const bytes = memAlloc(64);
        bytes[0] = index;
        memFree(bytes);
      }
    },
  },
};

/** Times replacing the oldest of `live` blocks. */
async function replacing(live: number): Promise<number> {
  const blocks = Float64Array.from({ length: live }, () => nmemAlloc(64));
  let next = 0;
  function replace(count: number): void {
    for (let index = 0; index < count; index++) {
      nmemFree(blocks[next] as number);
      blocks[next] = nmemAlloc(64);
      next = next + 1 === live ? 0 : next + 1;
    }
  }
  const times = await timeLoops({ replace }, 100_000);
  for (const address of blocks) nmemFree(address);
  return times.replace;
}

async function liveBlocksCost(): Promise<Row[]> {
  const few = await replacing(FEW_BLOCKS);
  return [
    {
      name: "an allocation with 100,000 live blocks / with 10,000",
      value: (await replacing(FEW_BLOCKS * 10)) / few,
      unit: "x",
    },
  ];
}

/** The arrays are too large to share one of the arena's chunks, and so one ArrayBuffer. */
function closing(count: number): void {
  for (let index = 0; index < count; index++) {
    using arena = Arena.ofConfined();
    arena.allocate(8192).asByteBuffer()[0] = index;
    arena.allocate(8192).asByteBuffer()[0] = index;
  }
}

/** Bun lists its pending timers among the objects that show whether I/O is using a typed array. */
async function timersCost(): Promise<Row[]> {
  const none = await timeLoops({ closing }, 50);
  const timers = Array.from({ length: TIMERS }, () => setTimeout(() => {}, 3_600_000));
  const many = await timeLoops({ closing }, 50);
  for (const timer of timers) clearTimeout(timer);
  const name = "an arena with two 8 KB typed arrays, beside 10,000 timers";
  return [{ name, unit: "ns", value: many.closing, reference: { name: "no timers", value: none.closing } }];
}

async function timeWorkers(workers: Worker[], kind: string): Promise<number> {
  const start = performance.now();
  const finish = (worker: Worker): Promise<unknown> =>
    new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
      worker.postMessage({ kind, count: WORKER_OPERATIONS });
    });
  await Promise.all(workers.map(finish));
  return performance.now() - start;
}

async function workersCost(): Promise<Row[]> {
  const workers = [0, 1].map(() => new Worker(new URL("../support/allocating-worker.ts", import.meta.url)));
  async function scaling(kind: string): Promise<number> {
    let [one, two] = [Infinity, Infinity];
    for (let round = 0; round < WORKER_ROUNDS; round++) {
      two = Math.min(two, await timeWorkers(workers, kind));
      one = Math.min(one, await timeWorkers(workers.slice(0, 1), kind));
    }
    return (2 * one) / two;
  }
  const [c, offheap] = [await scaling("c"), await scaling("offheap")];
  for (const worker of workers) worker.terminate();
  return [
    {
      name: "allocation rate of two Workers / of one",
      value: offheap,
      unit: "x",
      atLeast: true,
    },
    { name: "allocation rate of two Workers / of one, in C", value: c, unit: "x" },
  ];
}

export const WORKLOADS = [typedBuffer];
export const COSTS = { "many live blocks": liveBlocksCost, "many timers": timersCost, "two Workers": workersCost };
