// Native allocation callbacks on jemalloc, which count what a driver allocates. They are in zig/vulkan/host_allocator.zig.

import { checkSize, refuseOptions } from "../ctype/checks.ts";
import { MemoryMisuseError, OutOfMemoryError, wrongType } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { ALLOCATION_COUNTERS as COUNTERS, ALLOCATION_SCOPES as SCOPES } from "../native/symbols.ts";
import { isLiteral } from "../struct/kinds.ts";
import { VkAllocationCallbacks } from "./generated/structs.ts";

/** `allocations` counts every block ever given, reallocations included. */
export type HostAllocationCounts = Record<(typeof COUNTERS)[number], number>;

export interface HostAllocatorStats extends HostAllocationCounts {
  readonly byScope: Record<(typeof SCOPES)[number], HostAllocationCounts>;
}

export interface HostAllocatorOptions {
  /** Requests fail when they would take the live bytes above this. */
  readonly limit?: number | undefined;
  /** This many requests succeed, and all later ones fail. */
  readonly failAfter?: number | undefined;
}

/** Allocation callbacks that any thread may call. Free them after the last object that was created with them. */
export interface HostAllocator extends VkAllocationCallbacks {
  /** Returns the counters, all as they were at one moment. */
  stats(): HostAllocatorStats;
}

function readStats(state: number): HostAllocatorStats {
  const words = new BigUint64Array((1 + SCOPES.length) * COUNTERS.length);
  shim.host_allocator_stats(state, words);
  const counts = (row: number): HostAllocationCounts =>
    Object.fromEntries(
      COUNTERS.map((name, column) => [name, Number(words[row * COUNTERS.length + column])]),
    ) as HostAllocationCounts;
  const byScope = Object.fromEntries(SCOPES.map((scope, index) => [scope, counts(index + 1)]));
  return { ...counts(0), byScope: byScope as HostAllocatorStats["byScope"] };
}

function limitsOf(options: HostAllocatorOptions): [liveBytesMax: number, allocationsMax: number] {
  if (!isLiteral(options)) throw wrongType("The options", "an object", options);
  const { limit = Number.MAX_SAFE_INTEGER, failAfter = Number.MAX_SAFE_INTEGER, ...unknown } = options;
  refuseOptions(unknown, "createHostAllocator", "limit or failAfter");
  return [checkSize(limit, "limit"), checkSize(failAfter, "failAfter")];
}

/** Makes callbacks for any `pAllocator`. They last until `free()` or the end of `using`, whatever the collector does. */
export function createHostAllocator(options: HostAllocatorOptions = {}): HostAllocator {
  const callbacks = VkAllocationCallbacks.create();
  if (!shim.host_allocator_create(callbacks.address, ...limitsOf(options))) {
    throw new OutOfMemoryError("Out of memory: there is no room for a host allocator.");
  }
  const state = callbacks.pUserData;
  const region = callbacks.$region;
  function free(): void {
    if (region.ended) throw new MemoryMisuseError("This host allocator has already been freed.");
    region.end();
    shim.host_allocator_release(state);
  }
  return Object.assign(callbacks, {
    stats(): HostAllocatorStats {
      if (region.ended) throw new MemoryMisuseError("This host allocator has been freed, and its counters with it.");
      return readStats(state);
    },
    free,
    [Symbol.dispose]: () => void (region.ended || free()),
  });
}
