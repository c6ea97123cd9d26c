// Loads what makes callbacks, and the port to native code with it, when the first one is made.

import { lazyObject } from "../native/lazy.ts";

export const callbackMaker: typeof import("./callback/create.ts") = lazyObject(() => ({
  ...require("./callback/create.ts"),
}));
