// Whole frames over time: the slowest ones, garbage, and growth of memory.

import { join } from "node:path";
import { type Loop, type Row, scaled, timeLoops, type Workload } from "../measure.ts";
import { run, script } from "../support/programs.ts";
import { HEAVY_FRAME, SHAPED_DRAWS, SHORT_DRAWS } from "./vulkan.ts";

const FRAMES = 10_000;
const MEGABYTE = 1e6;

async function shortFormCost(): Promise<Row[]> {
  const loops = { short: SHORT_DRAWS.loops.offheap, shaped: SHAPED_DRAWS.loops.offheap };
  const { short, shaped } = await timeLoops(loops, SHAPED_DRAWS.count);
  return [{ name: "2,000 draws, short form / C-shaped", value: short / shaped, unit: "x" }];
}

function runFrames(record: Loop, count: number): Record<"median" | "slowest" | "growth", number> {
  const frames = scaled(FRAMES);
  // The collector's heap grows until it first reaches its limit, which in this large process can take 1,500 frames.
  for (let frame = 0; frame < frames / 2; frame++) record(count);
  const before = process.memoryUsage.rss();
  const times = Float64Array.from({ length: frames }, () => {
    const start = performance.now();
    record(count);
    return performance.now() - start;
  }).sort();
  const growth = (process.memoryUsage.rss() - before) / MEGABYTE;
  return { median: times[frames >> 1] as number, slowest: times[Math.floor(frames * 0.999)] as number, growth };
}

function framesCost(name: string, { loops, count }: Workload): Row[] {
  const [ours, ffi] = [runFrames(loops.offheap, count), runFrames(loops.reference, count)];
  return [
    { name: `${name}: median`, value: ours.median, ffi: ffi.median, unit: "ms" },
    { name: `${name}: 99.9th percentile`, value: ours.slowest, ffi: ffi.slowest, unit: "ms" },
    { name: `${name}: growth of resident memory`, value: ours.growth, ffi: ffi.growth, unit: "MB" },
  ];
}

function garbage(name: string, frame: "HEAVY_FRAME" | "REUSED_FRAME"): Row {
  const [value = 0, ffi] = ["offheap", "reference"].map((contender) => {
    const program = script(join(import.meta.dir, "../support/garbage.ts"), frame, contender);
    return Number(run({ ...program, env: { BUN_JSC_useGC: "0" } }).output);
  });
  return { name, value, ffi, unit: "B" };
}

export const COSTS = {
  "short form / C-shaped": shortFormCost,
  "percentiles of draws": (): Row[] => framesCost("frames of 2,000 draws", SHAPED_DRAWS),
  "percentiles of heavy frames": (): Row[] => framesCost("heavy frames", HEAVY_FRAME),
  garbage: (): Row[] => [
    garbage("garbage of a heavy frame", "HEAVY_FRAME"),
    garbage("garbage of a heavy frame with reused structs", "REUSED_FRAME"),
  ],
};
