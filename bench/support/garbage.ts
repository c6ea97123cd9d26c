// Prints the bytes that one heavy frame leaves to the collector. Run with the collector off, it shows as resident memory.

import { HEAVY_FRAME, REUSED_FRAME } from "../workloads/vulkan.ts";

/** Until the JIT has done with a frame's code, it makes more garbage. */
const SETTLING_FRAMES = 400;
const FRAMES = 400;

const { loops } = process.argv[2] === "HEAVY_FRAME" ? HEAVY_FRAME : REUSED_FRAME;
const frame = loops[process.argv[3] as "offheap" | "reference"];
for (let index = 0; index < SETTLING_FRAMES; index++) frame(1);
const before = process.memoryUsage.rss();
for (let index = 0; index < FRAMES; index++) frame(1);
console.log(Math.max(0, process.memoryUsage.rss() - before) / FRAMES);
