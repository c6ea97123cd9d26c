// What a bound call and the callbacks under it tell each other. A bound call brackets its C call so:
//
//   callState[CONTEXT] = BOUND;
//   try { result = c(...) } finally { callState[CONTEXT] = PLAIN }
//   if (callState[ATTENTION] !== 0) settle();

import { CALL_STATE } from "../../native/symbols.ts";

/** Native code writes to it too, so it has a buffer of its own, which never moves. */
export const callState: Int32Array = new Int32Array(new ArrayBuffer(CALL_STATE.length * Int32Array.BYTES_PER_ELEMENT));

export const CONTEXT: number = CALL_STATE.indexOf("context");
export const ATTENTION: number = CALL_STATE.indexOf("attention");
export const DEPTH: number = CALL_STATE.indexOf("depth");

/** The values of the context: whether the innermost C call will look for a callback's error when it returns. */
export const PLAIN = 0;
export const BOUND = 1;
/** A bound call that a callback may leave. */
export const UNWINDING = 2;

/** `report` ends the process. It is the shim's own function once there can be a callback. */
export const crossing: { report(): void } = { report() {} };

/** Anything can be thrown, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}

let pending: Failure | undefined;
let deliverPrompt = (): void => {};

/** Sets what runs the calls from other threads that are due as soon as a bound call returns. */
export function onSettle(deliver: () => void): void {
  deliverPrompt = deliver;
}

/**
 * Keeps a callback's error for the caller of the bound call. Later errors are usually its consequences, and are dropped.
 * If no bound call takes it, it is thrown as an uncaught error.
 */
export function defer(error: unknown): void {
  if (pending === undefined) watchPending();
  pending ??= { error };
  callState[ATTENTION] = 1;
}

let isWatching = false;

function watchPending(): void {
  if (isWatching) return;
  isWatching = true;
  queueMicrotask(() => {
    isWatching = false;
    settle();
  });
}

/** Removes and returns the deferred error. */
export function takeDeferred(): Failure | undefined {
  const failure = pending;
  pending = undefined;
  return failure;
}

/** Runs the calls that are due, and throws the first error of a callback. A call passes what must outlive its C call. */
export function settle(..._held: unknown[]): void {
  callState[ATTENTION] = 0;
  deliverPrompt();
  const failure = takeDeferred();
  if (failure !== undefined) throw failure.error;
}

/** Throws an error that has no caller to reach. */
export function throwUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
