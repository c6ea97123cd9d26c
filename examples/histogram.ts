// The byte histogram of a file, from a Vulkan compute shader: `npm start -- [FILE] [--json]`.
// histogram/gpu.ts has the Vulkan code.

import { parseArgs } from "node:util";
import { getLibrary } from "offheap/jemalloc";
import { createHostAllocator } from "offheap/vulkan";
import { histogramOf } from "./histogram/job.ts";
import { printReport } from "./histogram/report.ts";

const USAGE = `Usage: ${import.meta.main ? "npm start --" : "offheap histogram"} [FILE] [--json]`;

export function histogram(args: string[]): void {
  const { values, positionals } = parseArgs({
    args,
    options: { json: { type: "boolean" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) {
    console.log(`${USAGE}\nCounts the bytes of FILE with a compute shader. The default is offheap's native library.`);
    return;
  }
  if (positionals.length > 1) throw new Error(`Give one file. ${USAGE}`);
  const path = positionals[0] ?? getLibrary().path;

  using allocator = createHostAllocator();
  const start = performance.now();
  const result = histogramOf(path, allocator);
  const stats = allocator.stats();
  const hostAllocations = { allocations: stats.allocations, liveAllocations: stats.liveAllocations };
  if (values.json) console.log(JSON.stringify({ ...result, hostAllocations }));
  else printReport(path, result, performance.now() - start, stats);
}

try {
  if (import.meta.main) histogram(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
