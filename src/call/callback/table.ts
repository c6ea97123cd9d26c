// This thread's callbacks, by the ids that zig/call/callback.zig gives them, and what happens when C calls one.

import type { Pointer } from "bun:ffi";
import type { FunctionType } from "../../ctype/types.ts";
import { Owner } from "../../lifetime/owner.ts";
import { resources } from "../../lifetime/watch.ts";
import { describe, disown, grouped, MemoryMisuseError, OutOfMemoryError } from "../../native/errors.ts";
import { failJob, isUnwindingJob } from "../backend/pool.ts";
import { ANSWERS, EVENTS, native, receivers, STATE, thisPort } from "../backend/port.ts";
import {
  ATTENTION,
  CONTEXT,
  callState,
  defer,
  PLAIN,
  takeDeferred,
  throwUncaught,
  UNWINDING,
} from "../backend/state.ts";
import { Callback, type Registration } from "./callback.ts";
import type { Codec, Target } from "./codec.ts";

/** How one callback behaves. Users' callbacks, Vulkan's and jemalloc's differ in nothing else. */
export interface Behaviour {
  /** The native function that decides what a call does, and a number for it. */
  readonly route: number;
  readonly setting?: number;
  /** For the message that a waiting thread has given up. */
  readonly timeoutMs?: number;
  /** Gives C's result in place of a function that has thrown, or asks for C's frames to be left. */
  readonly onError?: ((error: unknown) => unknown) | "unwind" | undefined;
  /** Takes every error that is left, which otherwise goes to the caller of the C call. */
  readonly report?: (error: unknown) => void;
  readonly onFree?: (address: Pointer) => void;
}

const { event: EVENT, callback: ID, job: JOB } = STATE;
const CALL = EVENTS.call;

const NO_RESULT = ANSWERS.none;

/** A freed callback's entry stays until its id is used again, so that a late call can be reported by name. */
const entries: Entry[] = [];
const code = new Float64Array(1);
const FREED: Behaviour = { route: 0 };
const nothing = (): void => {};

/** The callback whose call from another thread is running. */
let delivering: Entry | undefined;

class Entry extends Owner implements Registration, Target {
  isFreed = false;
  answered: unknown;
  hasWarned = false;
  /** Kept apart from the behaviour, since a thread may give up after the function has freed its callback. */
  readonly timeoutMs: number;

  constructor(
    readonly id: number,
    readonly address: Pointer,
    readonly codec: Codec,
    public fn: Target["fn"],
    public behaviour: Behaviour,
  ) {
    super();
    this.timeoutMs = behaviour.timeoutMs ?? 0;
  }

  get type(): FunctionType {
    return this.codec.type;
  }

  free(): void {
    // It is freeing itself, in one of the calls that an earlier free is running.
    if (this.ended) this.isFreed = true;
    else this.end();
  }

  override release(): void {
    // One that frees itself wants no more calls. Otherwise those that are on their way are not lost.
    this.isFreed = delivering === this;
    this.behaviour.onFree?.(this.address);
    native.callback_free(this.id);
    this.isFreed = true;
    this.fn = nothing;
    this.behaviour = FREED;
    this.answered = undefined;
    resources.watcher?.ended(this);
  }

  warnOnce(text: string): void {
    if (!this.hasWarned) console.warn(`[offheap] ${text}`);
    this.hasWarned = true;
  }
}

export function createCallback(codec: Codec, fn: Target["fn"], behaviour: Behaviour): Callback {
  const id = native.callback_create(
    thisPort(),
    codec.signature,
    codec.frame,
    behaviour.route,
    behaviour.setting ?? 0,
    code,
  );
  if (id < 0)
    throw new OutOfMemoryError(`Out of memory: there is no room for a callback of the type ${codec.type.name}.`);
  const entry = new Entry(id, code[0] as Pointer, codec, fn, behaviour);
  entries[id] = entry;
  resources.watcher?.began(entry, "callback");
  return new Callback(entry);
}

/** Inside a bound call C goes on, and the call throws later. Under a plain `bun:ffi` call, Bun carries the error. */
function raise(error: unknown, context: number): number {
  if (context === PLAIN) throw error;
  defer(error);
  return NO_RESULT;
}

function recover(entry: Entry, { onError, report }: Behaviour, thrown: unknown, context: number): number {
  let error = thrown;
  if (onError === "unwind") {
    if (context === UNWINDING) {
      defer(error);
      return ANSWERS.unwind;
    }
    entry.warnOnce(notUnwindingText(entry, error));
  } else if (onError !== undefined) {
    try {
      const result = onError(error);
      return result === undefined ? NO_RESULT : entry.codec.answer.run(result, entry);
    } catch (second) {
      error = second;
    }
  }
  if (report === undefined) return raise(error, context);
  report(error);
  return NO_RESULT;
}

function run(entry: Entry): number {
  const context = callState[CONTEXT] as number;
  // The function may free its callback before it throws.
  const behaviour = entry.behaviour;
  callState[CONTEXT] = PLAIN;
  try {
    return entry.codec.call.run(entry);
  } catch (error) {
    disown(error);
    return recover(entry, behaviour, error, context);
  } finally {
    callState[CONTEXT] = context;
  }
}

function freedCall({ type: { name } }: Entry): MemoryMisuseError {
  return new MemoryMisuseError(
    `C called a callback of the type ${name} after it was freed, and got 0. Free a callback only when C is done with it. ` +
      "A plain function that is passed as an argument lasts for that call alone: use create() for one that C keeps.",
  );
}

function notUnwindingText({ type: { name } }: Entry, error: unknown): string {
  return (
    `A callback of the type ${name} has onError: "unwind", but the call that C is in is not declared with unwinds: true. ` +
    `So it returns to C, after this error: ${error instanceof Error ? error.message : describe(error)}`
  );
}

function timeoutText({ type: { name }, timeoutMs }: Entry): string {
  return (
    `A thread called the callback ${name}, waited ${grouped(timeoutMs)} ms for this thread, and got 0. ` +
    "This thread was not running its event loop, or was in a C call that waits for the other thread, as a join or a lock does. " +
    'Make that call with .async(), give the callback the option thread: "queue", or raise its timeout.'
  );
}

/** Runs a call from another thread. Its error goes to the async call that it belongs to, if there is one. */
function deliver(entry: Entry, job: number): number {
  const outer = delivering;
  const context = callState[CONTEXT] as number;
  delivering = entry;
  callState[CONTEXT] = entry.behaviour.onError === "unwind" && isUnwindingJob(job) ? UNWINDING : PLAIN;
  try {
    return entry.isFreed ? NO_RESULT : run(entry);
  } catch (error) {
    if (!failJob(job, error)) throwUncaught(error);
    return NO_RESULT;
  } finally {
    delivering = outer;
    callState[CONTEXT] = context;
    const deferred = takeDeferred();
    if (deferred !== undefined && !failJob(job, deferred.error)) defer(deferred.error);
  }
}

function receive(entry: Entry, event: number, job: number): number {
  if (event === CALL) return run(entry);
  if (event === EVENTS.message) return deliver(entry, job);
  if (event === EVENTS.callOfFreed) return raise(freedCall(entry), callState[CONTEXT] as number);
  if (event === EVENTS.timedOut) entry.warnOnce(timeoutText(entry));
  else if (!failJob(job, freedCall(entry))) entry.warnOnce(freedCall(entry).message);
  return NO_RESULT;
}

/** An earlier callback's error is put aside, or a bound call inside this one would throw it and cut its clean-up short. */
function receiveApart(entry: Entry): number {
  const earlier = takeDeferred();
  try {
    return receive(entry, callState[EVENT] as number, callState[JOB] as number);
  } finally {
    if (earlier !== undefined) {
      takeDeferred();
      defer(earlier.error);
    }
  }
}

receivers.callback = () => {
  const entry = entries[callState[ID] as number] as Entry;
  return callState[EVENT] === CALL && callState[ATTENTION] === 0 ? run(entry) : receiveApart(entry);
};
