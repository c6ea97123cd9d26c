// jemalloc's statistics as typed objects.

import { lazyObject } from "../native/lazy.ts";
import { MALLCTL_ARENAS_ALL } from "./flags.ts";
import { MallctlError, mallctl, mallctlMib } from "./mallctl.ts";

/** The use of one size class. A block that waits in a thread cache counts as live. */
export interface SizeClassStats {
  /** The bytes of one block. */
  readonly size: number;
  /** Small blocks share slabs. A large block has its own pages. */
  readonly kind: "small" | "large";
  /** The number of live blocks. */
  readonly count: number;
  /** Their bytes. */
  readonly allocated: number;
  /** The bytes of the slabs or blocks that hold them. The gap to `allocated` is fragmentation. */
  readonly active: number;
  /** The blocks that the arena has ever handed out. */
  readonly allocations: number;
}

/** The bytes of one arena, or of all. */
interface MemoryUse {
  /** In live blocks. */
  readonly allocated: number;
  /** In pages that hold live blocks. */
  readonly active: number;
  /** In unused pages that have not been purged. */
  readonly dirty: number;
  /** In unused pages that the system may take back. */
  readonly muzzy: number;
  /** In jemalloc's own records. */
  readonly metadata: number;
  /** At most this much is in physical memory. */
  readonly resident: number;
  /** In mappings that are in use. */
  readonly mapped: number;
  /** In address space that is kept for reuse. */
  readonly retained: number;
  /** The size classes that have been used, smallest first. */
  readonly sizeClasses: readonly SizeClassStats[];
}

export interface ArenaStats extends MemoryUse {
  readonly index: number;
  /** The threads that allocate from it by default. */
  readonly threads: number;
}

export interface JemallocStats extends MemoryUse {
  /** The arenas that are in use. */
  readonly arenas: readonly ArenaStats[];
  readonly backgroundThreads: number;
}

const classes = lazyObject(() => ({
  bins: Array.from({ length: mallctl("arenas.nbins") }, (_, bin) => ({
    size: mallctl(`arenas.bin.${bin}.size`),
    slabSize: mallctl(`arenas.bin.${bin}.slab_size`),
  })),
  largeSizes: Array.from({ length: mallctl("arenas.nlextents") }, (_, index) =>
    mallctl(`arenas.lextent.${index}.size`),
  ),
  binAllocations: mallctlMib("stats.arenas.<i>.bins.<j>.nmalloc"),
  largeAllocations: mallctlMib("stats.arenas.<i>.lextents.<j>.nmalloc"),
}));

function sizeClassesOf(arena: number): SizeClassStats[] {
  const used: SizeClassStats[] = [];
  for (const [bin, { size, slabSize }] of classes.bins.entries()) {
    const allocations = classes.binAllocations(arena, bin);
    if (allocations === 0) continue;
    const count = mallctl(`stats.arenas.${arena}.bins.${bin}.curregs`);
    const active = mallctl(`stats.arenas.${arena}.bins.${bin}.curslabs`) * slabSize;
    used.push({ size, kind: "small", count, allocated: count * size, active, allocations });
  }
  for (const [index, size] of classes.largeSizes.entries()) {
    const allocations = classes.largeAllocations(arena, index);
    if (allocations === 0) continue;
    const count = mallctl(`stats.arenas.${arena}.lextents.${index}.curlextents`);
    used.push({ size, kind: "large", count, allocated: count * size, active: count * size, allocations });
  }
  return used;
}

function memoryUseOf(arena: number): MemoryUse {
  const page = mallctl("arenas.page");
  const prefix = `stats.arenas.${arena}` as const;
  return {
    allocated: mallctl(`${prefix}.small.allocated`) + mallctl(`${prefix}.large.allocated`),
    active: mallctl(`${prefix}.pactive`) * page,
    dirty: mallctl(`${prefix}.pdirty`) * page,
    muzzy: mallctl(`${prefix}.pmuzzy`) * page,
    metadata: mallctl(`${prefix}.base`) + mallctl(`${prefix}.internal`),
    resident: mallctl(`${prefix}.resident`),
    mapped: mallctl(`${prefix}.mapped`),
    retained: mallctl(`${prefix}.retained`),
    sizeClasses: sizeClassesOf(arena),
  };
}

/** Reads one arena, as of the last epoch. */
export function arenaStats(index: number): ArenaStats {
  return { index, threads: mallctl(`stats.arenas.${index}.nthreads`), ...memoryUseOf(index) };
}

/** Returns nothing for an arena that is not in use, or that another thread destroys meanwhile. */
function statsIfInUse(index: number): ArenaStats[] {
  try {
    return mallctl(`arena.${index}.initialized`) ? [arenaStats(index)] : [];
  } catch (error) {
    if (error instanceof MallctlError && error.code === "ENOENT") return [];
    throw error;
  }
}

/** Reads the whole process's use of jemalloc afresh. Sizes are in bytes. */
export function stats(): JemallocStats {
  // The count comes first, so that every arena in it is in the snapshot.
  const indices = Array.from({ length: mallctl("arenas.narenas") }, (_, index) => index);
  mallctl("epoch", 1);
  return {
    ...memoryUseOf(MALLCTL_ARENAS_ALL),
    arenas: indices.flatMap(statsIfInUse),
    backgroundThreads: mallctl("stats.background_thread.num_threads"),
  };
}

/** Empties this thread's cache, and returns the unused pages of every arena to the system. */
export function purge(): void {
  if (mallctl("thread.tcache.enabled")) mallctl("thread.tcache.flush");
  mallctl(`arena.${MALLCTL_ARENAS_ALL}.purge`);
}
