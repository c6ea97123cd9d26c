// Times loops against each other.

import { do_not_optimize, measure } from "mitata";

/** Does a workload `count` times, and returns something that depends on every result. */
export type Loop = (count: number) => unknown;

export const PEERS = { c: "C", structs: "bun-ffi-structs", koffi: "koffi" } as const;
export type Peer = keyof typeof PEERS;

export interface Workload {
  readonly name: string;
  /** What `loops.reference` is, if it is not the same work in C. */
  readonly against?: string;
  /** Runs the row in a process whose scene is on the idle driver, so that each command meets one device, as in a game. */
  readonly onIdleDriver?: boolean;
  /** How many operations one timed call does. */
  readonly count: number;
  readonly loops: Record<"reference" | "offheap", Loop> & Partial<Record<"ffi" | Peer, Loop>>;
}

export interface Row {
  readonly name: string;
  readonly unit: string;
  readonly value: number;
  readonly reference?: { readonly name: string; readonly value: number };
  /** The same figure for plain bun:ffi. */
  readonly ffi?: number | undefined;
  readonly peers?: { readonly name: string; readonly value: number }[];
  /** The time of a whole process. */
  readonly isProgram?: boolean;
  /** More is better, so its limit is a floor. */
  readonly atLeast?: boolean;
}

/** What a file in workloads/ exports. A pattern picks workloads by their names, and costs by their keys. */
export interface Suite {
  readonly WORKLOADS?: readonly Workload[];
  readonly COSTS?: Record<string, () => Row[] | Promise<Row[]>>;
}

/** Set from the command line, before any workload is loaded. */
export const settings = { quick: false, idleDriver: false };

const ROUNDS = 16;
const ROUND_NANOSECONDS = 20e6;

/** A number of repetitions, or a third of it in a quick run. */
export function scaled(count: number): number {
  return settings.quick ? Math.ceil(count / 3) : count;
}

type Times<Name extends string> = Record<Name, number>;

interface Contest<Name extends string> {
  readonly loops: Partial<Record<Name, Loop>>;
  readonly count: number;
}

async function timeOnce(loop: Loop, count: number): Promise<number> {
  const options = { min_cpu_time: ROUND_NANOSECONDS, min_samples: 3, batch_threshold: 0, gc: false };
  return (await measure(() => do_not_optimize(loop(count)), options)).p50 / count;
}

/**
 * Returns each loop's nanoseconds for one operation: the lowest of its rounds' medians. Every round runs every loop of
 * every contest, so a slow spell of a shared machine, which can last seconds, does not decide a figure.
 */
export async function timeContests<Name extends string>(contests: readonly Contest<Name>[]): Promise<Times<Name>[]> {
  const results = contests.map((): Record<string, number> => ({}));
  for (let round = 0; round < scaled(ROUNDS); round++) {
    for (const [index, { loops, count }] of contests.entries()) {
      const times = results[index] as Record<string, number>;
      for (const [name, loop] of Object.entries<Loop>(loops as Record<Name, Loop>)) {
        times[name] = Math.min(times[name] ?? Infinity, await timeOnce(loop, count));
      }
    }
  }
  return results as Times<Name>[];
}

export async function timeLoops<Name extends string>(
  loops: Contest<Name>["loops"],
  count: number,
): Promise<Times<Name>> {
  return (await timeContests([{ loops, count }]))[0] as Times<Name>;
}
