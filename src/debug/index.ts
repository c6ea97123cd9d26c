// The only part of the debug mode that is always loaded. Every entry point imports it, to fill the slot.

import { debugSlot } from "../memory/debug-slot.ts";

function parts(): typeof import("./parts.ts") {
  return require("./parts.ts");
}

debugSlot.heaps = (plain, traced) => parts().debugHeaps(plain, traced);
debugSlot.stackClass = (plain) => parts().debugStackClass(plain);
debugSlot.memReport = (...args) => parts().memReport(...args);
debugSlot.trackOwned = (noun) => parts().trackOwned(noun);
debugSlot.warnHere = (text) => parts().warnHere(text);

/**
 * Watches this thread until the end of a `using`: `using _ = leakCheck()`. It then throws `MemoryMisuseError`, with the
 * call sites, if a heap block, stack frame, callback, owned pointer or global reference from that time is still live. It
 * does not need the debug mode.
 */
export function leakCheck(): Disposable {
  return parts().leakCheck();
}

/** Writes the live heap blocks as a `.heapprofile`, for Chrome DevTools or speedscope. Needs the debug allocator. */
export function saveHeapProfile(path: string): void {
  parts().saveHeapProfile(path);
}
