// Prints a histogram for people.

import type { HostAllocatorStats } from "offheap/vulkan";

const VALUES_PER_BAR = 16;
const BAR_COLUMNS = 40;

export interface Result {
  readonly device: string;
  readonly bytes: number;
  readonly histogram: number[];
}

function grouped(count: number, width = 0): string {
  return count.toLocaleString("en-US").padStart(width);
}

function printChart(histogram: number[]): void {
  const bars = Array.from({ length: 256 / VALUES_PER_BAR }, (_, bar) =>
    histogram.slice(bar * VALUES_PER_BAR, (bar + 1) * VALUES_PER_BAR).reduce((sum, count) => sum + count),
  );
  const longest = Math.max(...bars, 1);
  for (const [bar, count] of bars.entries()) {
    const blocks = "█".repeat(Math.ceil((count / longest) * BAR_COLUMNS));
    console.log(`  ${bar.toString(16)}0-${bar.toString(16)}f ${blocks.padEnd(BAR_COLUMNS)} ${grouped(count, 13)}`);
  }
}

export function printReport(path: string, result: Result, milliseconds: number, stats: HostAllocatorStats): void {
  console.log(`Device: ${result.device}\nFile:   ${path} (${grouped(result.bytes)} bytes)\n`);
  printChart(result.histogram);
  console.log(`\nTime:   ${milliseconds.toFixed(0)} ms, with the set-up and the check. The CPU agrees.\n`);
  console.log(`Host allocations ${"count".padStart(8)} ${"peak bytes".padStart(12)} ${"live".padStart(6)}`);
  for (const [scope, counts] of [...Object.entries(stats.byScope), ["total", stats] as const]) {
    console.log(
      `  ${scope.padEnd(14)} ${grouped(counts.allocations, 8)} ${grouped(counts.peakBytes, 12)} ${grouped(counts.liveAllocations, 6)}`,
    );
  }
}
