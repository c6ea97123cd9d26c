// Fragments the heap, draws the use of each size class, and shows what a purge can and cannot give back.
// Run it with `bun examples/fragmentation.ts`.

import { Configuration, memSet, nmemAllocChecked, nmemFree } from "offheap";
import { mallctl, purge, type SizeClassStats, stats } from "offheap/jemalloc";

const MIB = 2 ** 20;
const BYTES_PER_CLASS = 32 * MIB;
const BAR_WIDTH = 48;
const SIZES = [64, 256, 1024, 4096, 65_536];

// Unused pages would otherwise go back by themselves over ten seconds.
Configuration.JEMALLOC_CONF.set("dirty_decay_ms:-1");

const mebibytes = (bytes: number): string => `${(bytes / MIB).toFixed(1)} MiB`;

function bar({ size, allocated, active }: SizeClassStats): string {
  const cells = (bytes: number): number => Math.min(Math.round((bytes / BYTES_PER_CLASS) * BAR_WIDTH), BAR_WIDTH);
  const drawn = "█".repeat(cells(allocated)).padEnd(cells(active), "░").padEnd(BAR_WIDTH);
  return `${String(size).padStart(8)} B ${drawn} ${mebibytes(allocated)} in ${mebibytes(active)}`;
}

function show(title: string): void {
  // Blocks in this thread's cache would count as live.
  mallctl("thread.tcache.flush");
  const { allocated, dirty, resident, sizeClasses } = stats();
  console.log(`\n${title}`);
  for (const sizeClass of sizeClasses)
    if (SIZES.includes(sizeClass.size) && sizeClass.count > 0) console.log(bar(sizeClass));
  const jemalloc = `live ${mebibytes(allocated)}, unused ${mebibytes(dirty)}, resident ${mebibytes(resident)}`;
  console.log(`  ${jemalloc}; process ${mebibytes(process.memoryUsage.rss())}`);
}

function fill(size: number): Float64Array {
  return new Float64Array(BYTES_PER_CLASS / size).map(() => {
    const block = nmemAllocChecked(size);
    memSet(block, 1, size);
    return block;
  });
}

function freeWhere(blocks: Float64Array[], isChosen: (index: number) => boolean): void {
  for (const addresses of blocks) {
    for (let index = 0; index < addresses.length; index++) if (isChosen(index)) nmemFree(addresses[index] as number);
  }
}

console.log("█ live blocks   ░ free space in pages that live blocks hold on to");
const blocks = SIZES.map(fill);
show("Five size classes, full:");

freeWhere(blocks, (index) => index % 10 !== 0);
show("Nine blocks in ten are freed. Small survivors pin their slabs:");

purge();
show("A purge returns the pages that hold nothing:");

freeWhere(blocks, (index) => index % 10 === 0);
purge();
show("The survivors are freed, and the rest is purged:");
