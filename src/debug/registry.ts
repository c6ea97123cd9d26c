// The registry of heap blocks in zig/debug, which all threads share.

import type { Pointer } from "bun:ffi";
import { threadId } from "node:worker_threads";
import { cString, shimPart } from "../native/library.ts";
import { here, parseTrace, type Trace, traceOf } from "./trace.ts";

/** These three are in the order of the Zig code. */
export const HEAP_KINDS = ["jemalloc", "system", "custom"] as const;
const STATES = ["intact", "damaged", "held", "freed", "interior", "unknown"] as const;
const RECORD = { address: 0, size: 1, trace: 2, thread: 3, serial: 4, length: 5 } as const;

export const NO_TRACE = 0;

interface Registry {
  debug_name_thread(thread: number): void;
  debug_trace_id(text: Uint8Array): number;
  debug_trace_text(id: number): string;
  /** An alignment of 0 asks for zeroed memory. */
  debug_allocate(heap: number, tracked: boolean, alignment: number, size: number, trace: number): Pointer;
  debug_adopt(tracked: boolean, address: number, size: number, trace: number): boolean;
  debug_inspect(address: number, thorough: boolean, details: Float64Array): number;
  debug_release(address: number, thorough: boolean, trace: number, details: Float64Array): number;
  debug_base(address: number): Pointer;
  debug_serial(): number;
  debug_blocks(after: number, records: Float64Array, capacity: number): number;
  debug_function(heap: number, tracked: boolean, index: number): Pointer;
}

export const registry: Registry = shimPart(() => ({
  debug_name_thread: { args: ["i32"] },
  debug_trace_id: { args: ["ptr"], returns: "u32" },
  debug_trace_text: { args: ["u32"], returns: "cstring" },
  debug_allocate: { args: ["u8", "bool", "f64", "f64", "u32"], returns: "f64" },
  debug_adopt: { args: ["bool", "f64", "f64", "u32"], returns: "bool" },
  debug_inspect: { args: ["f64", "bool", "ptr"], returns: "u8" },
  debug_release: { args: ["f64", "bool", "u32", "ptr"], returns: "u8" },
  debug_base: { args: ["f64"], returns: "f64" },
  debug_serial: { returns: "f64" },
  debug_blocks: { args: ["f64", "ptr", "f64"], returns: "f64" },
  debug_function: { args: ["u8", "bool", "u32"], returns: "f64" },
}));

export function threadName(thread: number): string {
  if (thread < 0) return "native";
  return thread === 0 ? "main" : `Worker ${thread}`;
}

const ids = new Map<Trace, number>();
const traces = new Map<number, Trace>();

/** Returns the id of the current trace. */
export function traceId(): number {
  const trace = traceOf(here());
  const id = ids.get(trace) ?? registry.debug_trace_id(cString(trace.join("\n")));
  ids.set(trace, id);
  return id;
}

function traceWithId(id: number): Trace {
  const trace = traces.get(id) ?? Object.freeze(parseTrace(id === NO_TRACE ? "" : `${registry.debug_trace_text(id)}`));
  traces.set(id, trace);
  return trace;
}

/** Where a call was made. Equal traces are the same array. */
export interface Site {
  readonly trace: Trace;
  readonly thread: number;
}

export interface Block extends Site {
  readonly address: Pointer;
  readonly size: number;
}

function blockAt(records: Float64Array, start: number): Block {
  return {
    address: records[start + RECORD.address] as Pointer,
    size: records[start + RECORD.size] as number,
    trace: traceWithId(records[start + RECORD.trace] as number),
    thread: records[start + RECORD.thread] as number,
  };
}

/** Yields the tracked blocks that are live at its start and were allocated after a serial number, the oldest first. */
export function* liveBlocks(after = 0): Generator<Block> {
  let records = new Float64Array(RECORD.length);
  let count = registry.debug_blocks(after, records, 1);
  while (count * RECORD.length > records.length) {
    // With room to spare, since other threads go on allocating.
    records = new Float64Array((count + (count >> 3)) * RECORD.length);
    count = registry.debug_blocks(after, records, records.length / RECORD.length);
  }
  const serialAt = (start: number): number => records[start + RECORD.serial] as number;
  const starts = Uint32Array.from({ length: count }, (_, index) => index * RECORD.length);
  for (const start of starts.sort((left, right) => serialAt(left) - serialAt(right))) yield blockAt(records, start);
}

/** What is at an address. `held` is a freed block whose memory has not yet gone back to its allocator. */
export type State = (typeof STATES)[number];

/** What the latest `inspect` or `release` found. */
export interface Details {
  readonly block: Block;
  /** Of the damaged byte, or of an interior address. */
  readonly offset: number;
  readonly freed: Site;
  readonly isCustom: boolean;
}

const details = new Float64Array(RECORD.length + 4);

/** Unless `thorough`, it does not look for the states `freed` and `interior`. It mends damaged guards. */
export function inspect(address: number, thorough: boolean): State {
  return STATES[registry.debug_inspect(address, thorough, details)] as State;
}

/** Like `inspect`, and frees an intact block. The memory of a custom allocator is left to the caller. */
export function release(address: number, thorough: boolean, trace: number): State {
  return STATES[registry.debug_release(address, thorough, trace, details)] as State;
}

export function latestDetails(): Details {
  const field = (index: number): number => details[RECORD.length + index] as number;
  return {
    block: blockAt(details, 0),
    offset: field(0),
    freed: { trace: traceWithId(field(1)), thread: field(2) },
    isCustom: HEAP_KINDS[field(3)] === "custom",
  };
}

/** Makes the blocks that this thread allocates carry its id. */
export function nameThread(): void {
  registry.debug_name_thread(threadId);
}
