// The debug mode's options, and the slot through which src/debug reaches the layers below it.

import { wrongType } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { Option } from "../native/option.ts";
import { DEBUG_MODES } from "../native/symbols.ts";
import type { Heaps } from "./allocator.ts";
import type { MemReport } from "./report.ts";

function flagOption(name: string): Option<boolean> {
  return new Option(name, false, (value, label) => {
    if (value === true || value === "1" || value === "true") return true;
    if (value === false || value === "0" || value === "false") return false;
    throw wrongType(label, "true or false, or in a variable 1 or 0", value);
  });
}

export const DEBUG: Option<boolean> = flagOption("DEBUG");
export const DEBUG_STACK: Option<boolean> = flagOption("DEBUG_STACK");
export const DEBUG_MEMORY_ALLOCATOR: Option<boolean> = flagOption("DEBUG_MEMORY_ALLOCATOR");
export const DEBUG_MEMORY_ALLOCATOR_FAST: Option<boolean> = flagOption("DEBUG_MEMORY_ALLOCATOR_FAST");

export interface Tracked {
  end(): void;
  /** Says where it was made and ended, for the end of an error's text. */
  history(): string;
}

/** The debug mode's replacements. Each entry point fills the slot, and nothing is loaded until one is called. */
export interface DebugParts {
  heaps(plain: Heaps, traced: boolean): Heaps;
  /** Returns the checking subclass of a kind of stack. */
  stackClass<Class>(plain: Class): Class;
  memReport: MemReport;
  /** Notes where an owned pointer is made, and reports it at exit unless it has ended. */
  trackOwned(noun: string): Tracked;
  /** Prints a warning with the program's current calls, once for each text and place. */
  warnHere(text: string): void;
}

export const debugSlot = {} as DebugParts;

type HeapMode = (typeof DEBUG_MODES)[number];

function isOn(part: Option<boolean>): boolean {
  return [DEBUG.$use(), part.$use()].includes(true);
}

/** Returns the heap's mode. Blocks pass between threads, so the first thread to use the heap chooses for them all. */
export function heapMode(): HeapMode {
  const tracking = DEBUG_MEMORY_ALLOCATOR_FAST.$use() ? "fast" : "traced";
  const wanted = isOn(DEBUG_MEMORY_ALLOCATOR) ? tracking : "off";
  const chosen = DEBUG_MODES[shim.debug_choose(DEBUG_MODES.indexOf(wanted))] as HeapMode;
  if (wanted === "off") return chosen;
  if (chosen !== "off") return wanted;
  throw new Error(
    "The debug allocator is on for this thread, but another thread has already used the heap without it. " +
      "Set OFFHEAP_DEBUG for the whole process, or set the option before the first allocation.",
  );
}

/** Returns the class to make a user's stack from. */
export function stackClass<Class>(plain: Class): Class {
  return isOn(DEBUG_STACK) ? debugSlot.stackClass(plain) : plain;
}
