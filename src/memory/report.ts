// memReport: the live heap blocks, as the debug allocator knows them.

import type { Pointer } from "bun:ffi";
import { debugSlot } from "./debug-slot.ts";

/** One call in a stack trace. Lines and columns count from 1, in the TypeScript source. */
export interface StackTraceElement {
  /** Empty for an anonymous function and for a module's top level. */
  readonly functionName: string;
  readonly fileName: string;
  readonly lineNumber: number;
  readonly columnNumber: number;
  toString(): string;
}

/**
 * Receives one block, or one total, whose address is `NULL`. `memory` is in bytes. A total over all threads has the
 * thread id 0 and no name. The trace starts at the allocating call.
 */
export type MemoryAllocationReport = (
  address: Pointer,
  memory: number,
  threadId: number,
  threadName: string | null,
  stackTrace: readonly StackTraceElement[],
) => void;

export const MemoryAllocationReport = Object.freeze({
  /** What `memReport` totals: everything, each allocating line, or each whole trace. */
  Aggregate: Object.freeze({
    ALL: "ALL",
    GROUP_BY_METHOD: "GROUP_BY_METHOD",
    GROUP_BY_STACKTRACE: "GROUP_BY_STACKTRACE",
  } as const),
});

export type Aggregate = keyof typeof MemoryAllocationReport.Aggregate;

export type MemReport = (report: MemoryAllocationReport, groupBy?: Aggregate, groupByThread?: boolean) => void;

/**
 * Reports each live block of every thread, the oldest first. With `groupByStackTrace` it reports totals instead, the
 * largest first. The callback may allocate and free. Throws unless the debug allocator is on.
 */
export function memReport(
  report: MemoryAllocationReport,
  groupByStackTrace?: Aggregate,
  groupByThread?: boolean,
): void {
  debugSlot.memReport(report, groupByStackTrace, groupByThread);
}
