// Runs C calls on the shim's threads (zig/call/pool.zig), and holds the process open while any is pending.

import { OutOfMemoryError } from "../../native/errors.ts";
import { ASYNC_THREADS } from "./options.ts";
import type { CallPlan } from "./plan.ts";
import { native, receivers, STATE, thisPort } from "./port.ts";
import { callState, type Failure, throwUncaught } from "./state.ts";

interface Job {
  readonly done: (failure: Failure | undefined) => void;
  readonly unwinds: boolean;
  failure: Failure | undefined;
}

const JOB_ID_MAX = 2 ** 31 - 1;

const jobs = new Map<number, Job>();
let latestId = 0;
let threadsMax = 0;

/**
 * Starts a call with a copy of a frame. The result and errno are copied back just before `done` is called, so the frame,
 * and all that the arguments point to, must last until then. `failure` is the first error of a callback that the call made.
 */
export function startCall(plan: CallPlan, fn: number, frame: number, done: Job["done"]): void {
  const port = thisPort();
  threadsMax ||= ASYNC_THREADS.$use();
  do latestId = (latestId % JOB_ID_MAX) + 1;
  while (jobs.has(latestId));
  if (!native.pool_start(port, latestId, plan.handle, fn, frame, threadsMax)) {
    throw new OutOfMemoryError("Out of memory: there is no room, or no thread, for an async call.");
  }
  if (jobs.size === 0) native.port_hold(port, true);
  jobs.set(latestId, { done, unwinds: plan.unwinds, failure: undefined });
}

/** Gives a callback's error to the pending call that made the callback. Returns false if there is no such call. */
export function failJob(id: number, error: unknown): boolean {
  const job = jobs.get(id);
  if (job !== undefined) job.failure ??= { error };
  return job !== undefined;
}

/** Whether a callback may leave the pending call. */
export function isUnwindingJob(id: number): boolean {
  return jobs.get(id)?.unwinds === true;
}

receivers.finished = () => {
  const id = callState[STATE.job] as number;
  const { done, failure } = jobs.get(id) as Job;
  jobs.delete(id);
  if (jobs.size === 0) native.port_hold(thisPort(), false);
  try {
    done(failure);
  } catch (error) {
    // Thrown from here, it would make Bun skip the other messages of this delivery.
    throwUncaught(error);
  }
};
