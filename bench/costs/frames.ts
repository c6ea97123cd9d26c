// Frames of 2,000 draws: the short form, the slowest frames, and memory over time.

import { type Cost, type Loop, timeLoops } from "../measure.ts";
import { DRAWS, shortFormDraws } from "../workloads/vulkan.ts";

const FRAMES = 10_000;
const SETTLING_FRAMES = 1000;
const MEGABYTE = 1e6;

export async function shortFormCost(): Promise<Cost[]> {
  const { short, shaped } = await timeLoops({ short: shortFormDraws, shaped: DRAWS.loops.offheap }, DRAWS.count);
  return [{ name: "2,000 draws, short form / C-shaped", value: short / shaped, unit: "x", limit: 1.3 }];
}

function runFrames(name: string, record: Loop, growthLimit?: number): Cost[] {
  for (let frame = 0; frame < SETTLING_FRAMES; frame++) record(DRAWS.count);
  const before = process.memoryUsage.rss();
  const times = Float64Array.from({ length: FRAMES }, () => {
    const start = performance.now();
    record(DRAWS.count);
    return performance.now() - start;
  }).sort();
  const growth = (process.memoryUsage.rss() - before) / MEGABYTE;
  return [
    { name: `10,000 frames, ${name}: median`, value: times[FRAMES / 2] as number, unit: "ms" },
    { name: `10,000 frames, ${name}: 99.9th percentile`, value: times[FRAMES - FRAMES / 1000] as number, unit: "ms" },
    {
      name: `10,000 frames, ${name}: growth of resident memory`,
      value: growth,
      unit: "MB",
      ...(growthLimit ? { limit: growthLimit } : {}),
    },
  ];
}

export function framesCost(): Cost[] {
  return [...runFrames("offheap", DRAWS.loops.offheap, 5), ...runFrames("bun:ffi", DRAWS.loops.ffi as Loop)];
}
