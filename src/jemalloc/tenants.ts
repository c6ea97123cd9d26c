// This thread's stake in each arena that the program created: what must be let go before the arena is reset.

import type { Region } from "../memory/region.ts";
import { native } from "../native/jemalloc.ts";
import { tcacheIn } from "./flags.ts";

interface Tenants {
  readonly buffers: Set<Region>;
  /** The explicit thread caches that may hold the arena's blocks. */
  readonly tcaches: Set<number>;
}

const tenants = new Map<number, Tenants>();

/** The indices that belong to a `JemallocArena` of this thread. */
export const ownedArenas: Set<number> = new Set();

function tenantsOf(arena: number): Tenants {
  const found = tenants.get(arena) ?? { buffers: new Set(), tcaches: new Set() };
  tenants.set(arena, found);
  return found;
}

/** Notes that an arena's blocks may pass through the explicit cache in `flags`. */
export function noteTcache(arena: number, flags: number): void {
  if (tcacheIn(flags) >= 0 && arena >= 0 && native.je_arena_is_manual(arena))
    tenantsOf(arena).tcaches.add(tcacheIn(flags));
}

/** Notes a buffer that must be emptied when its arena is reset. */
export function noteBuffer(arena: number, region: Region): void {
  const { buffers } = tenantsOf(arena);
  buffers.add(region);
  region.onClose(() => buffers.delete(region));
}

/** Empties the buffers in an arena, and returns the explicit caches to flush. */
export function evict(arena: number): number[] {
  const { buffers, tcaches } = tenantsOf(arena);
  for (const region of buffers) region.close();
  tenants.delete(arena);
  return [...tcaches].filter((id) => native.je_tcache_exists(id));
}
