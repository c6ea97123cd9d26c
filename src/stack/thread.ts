// The MemoryStack class, and the one instance that each thread has.

import type { Memory } from "../memory/address.ts";
import { stackClass } from "../memory/debug-slot.ts";
import { setHome } from "../memory/home.ts";
import { lazyObject } from "../native/lazy.ts";
import { BufferStack } from "./buffer-stack.ts";
import { collectedStackMemory, defaultStackSize, stackMemory } from "./core.ts";

/** A stack of native memory for short-lived data. Get the thread's own with `stackPush()`. */
export class MemoryStack extends BufferStack {
  /**
   * Makes a stack on the heap, of `size` bytes or `Configuration.STACK_SIZE`; free it with `free()` or `using`.
   * Given a buffer, it borrows that memory instead.
   */
  static create(source: number | Memory = defaultStackSize()): MemoryStack {
    return new (stackClass(MemoryStack))(stackMemory(source));
  }
}

const thread = lazyObject(() => {
  const memory = collectedStackMemory(defaultStackSize());
  const stack = new (stackClass(MemoryStack))(memory);
  setHome(memory.region);
  return { stack };
});

/** Returns this thread's stack. */
export function stackGet(): MemoryStack {
  return thread.stack;
}

/** Opens a frame on this thread's stack and returns the stack: `using stack = stackPush()`. */
export const stackPush = (): MemoryStack => thread.stack.push();

/** Closes the top frame of this thread's stack. */
export function stackPop(): MemoryStack {
  return thread.stack.pop();
}
