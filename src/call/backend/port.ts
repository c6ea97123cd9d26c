// This thread as native code reaches it: one entry for every callback and every finished call, and a way to wake the
// event loop. zig/call/port.zig is its other side.

import { JSCallback, type Pointer } from "bun:ffi";
import { type Functions, positions } from "../../native/abi.ts";
import { libraryPath, shimPart } from "../../native/library.ts";
import { CALL_STATE, PORT_ANSWERS, PORT_EVENTS, PORTS } from "../../native/symbols.ts";
import { callState, crossing, onSettle } from "./state.ts";

export const native: Functions<typeof PORTS> = shimPart(PORTS);

export const STATE: Readonly<Record<(typeof CALL_STATE)[number], number>> = positions(CALL_STATE);
export const EVENTS: Readonly<Record<(typeof PORT_EVENTS)[number], number>> = positions(PORT_EVENTS);
export const ANSWERS: Readonly<Record<(typeof PORT_ANSWERS)[number], number>> = positions(PORT_ANSWERS);

const EVENT = STATE.event;
const FINISHED = EVENTS.finished;

/** What handles the events. `callback` returns one of `ANSWERS`. */
export const receivers = {} as { callback(): number; finished(): void };

function enter(): number {
  if (callState[EVENT] !== FINISHED) return receivers.callback();
  receivers.finished();
  return 0;
}

/** It has no parameters, which Bun converts slowly: the event is in `callState`, and arguments are in a frame. */
let entry: JSCallback | undefined;
let port: Pointer | undefined;

/** The messages that one turn of the event loop delivers. Timers and I/O have their turn before the rest. */
const MESSAGES_PER_TURN = 256;

const deliverSome = (): void => native.port_deliver(thisPort(), MESSAGES_PER_TURN);

/** Bun answers wakes for as long as they keep coming, with no timer in between, so each one waits for a turn of its own. */
const wake = (): void => void setImmediate(deliverSome);

function open(): Pointer {
  // As a Node-API module, the shim learns of this thread's event loop.
  process.dlopen({ exports: { name: "offheap", wake } }, libraryPath());
  entry ??= new JSCallback(enter, { returns: "i32" });
  const opened = native.port_open(callState, entry.ptr as Pointer, !Bun.isMainThread);
  if (opened === 0) throw new Error("Callbacks and async calls need Node-API, which this build of Bun does not offer.");
  crossing.report = native.port_crossed;
  onSettle(() => native.port_deliver_prompt(opened));
  // A waiting message does not hold the process open, but one that has arrived is not lost.
  process.on("beforeExit", () => native.port_deliver(opened, Number.MAX_SAFE_INTEGER));
  return opened;
}

export function thisPort(): Pointer {
  port ??= open();
  return port;
}
