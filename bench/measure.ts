// Times loops against each other.

import { do_not_optimize, measure } from "mitata";

/** Does a workload `count` times, and returns something that depends on every result. */
export type Loop = (count: number) => unknown;

export interface Workload {
  readonly name: string;
  /** The most that offheap may take, as a multiple of C's time. */
  readonly target: number;
  /** How many operations one timed call does. */
  readonly count: number;
  readonly loops: {
    readonly c: Loop;
    readonly offheap: Loop;
    readonly ffi?: Loop;
    readonly structs?: Loop;
    readonly koffi?: Loop;
  };
}

/** A figure other than a workload's time. `limit` is its ceiling, or its floor if it is `atLeast`. */
export interface Cost {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly limit?: number;
  readonly atLeast?: boolean;
}

const ROUNDS = 5;
const ROUND_NANOSECONDS = 60e6;

/**
 * Returns each loop's nanoseconds for one operation. The loops take turns, so that a slow spell of the machine meets
 * them all. A loop's figure is the lowest of its rounds' medians.
 */
export async function timeLoops<Name extends string>(
  loops: Partial<Record<Name, Loop>>,
  count: number,
): Promise<Record<Name, number>> {
  const times: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, loop] of Object.entries<Loop>(loops as Record<Name, Loop>)) {
      const { p50 } = await measure(() => do_not_optimize(loop(count)), {
        min_cpu_time: ROUND_NANOSECONDS,
        min_samples: 5,
        batch_threshold: 0,
      });
      times[name] = Math.min(times[name] ?? Infinity, p50 / count);
    }
  }
  return times;
}
