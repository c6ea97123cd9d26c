// MemoryStack as users see it: the class, with the thread's functions as its statics.

import { MemoryStack as Stack, stackGet, stackPop, stackPush } from "./thread.ts";
import * as functions from "./thread-functions.ts";

/** A stack of native memory for short-lived data. Get the thread's own with `stackPush()`. */
export type MemoryStack = Stack;
export const MemoryStack = Object.assign(Stack, { stackGet, stackPush, stackPop }, functions);

export * from "./thread-functions.ts";
export { stackGet, stackPop, stackPush };
