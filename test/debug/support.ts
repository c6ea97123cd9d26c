// What lets a test run in both modes, and what the debug mode's own tests share.

import { afterEach, beforeEach } from "bun:test";
import { Configuration, leakCheck } from "offheap";

export const isDebug: boolean = Configuration.DEBUG.get();

/** The bytes that the debug stack puts on each side of an allocation. */
export const STACK_GUARD: number = isDebug ? 8 : 0;

/** For a subprocess that must not inherit the debug mode. */
export const WITHOUT_DEBUG = { OFFHEAP_DEBUG: undefined } as const;
export const WITH_DEBUG = { OFFHEAP_DEBUG: "1" } as const;

/** Fails each later test of the file, or of the `describe`, that leaks a block or a frame. */
export function failOnLeaks(): void {
  let check: Disposable;
  beforeEach(() => {
    check = leakCheck();
  });
  afterEach(() => check[Symbol.dispose]());
}
