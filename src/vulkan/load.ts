// The parts that load on first use, so that the import pays for none.

import { lazyObject } from "../native/lazy.ts";

export const scopes: typeof import("./scope.ts") = lazyObject(() => ({ ...require("./scope.ts") }));
export const sharing: typeof import("./sharing.ts") = lazyObject(() => ({ ...require("./sharing.ts") }));
export const support: typeof import("./capabilities.ts") = lazyObject(() => ({ ...require("./capabilities.ts") }));
export const compiling: typeof import("./pipelines-async.ts") = lazyObject(() => ({
  ...require("./pipelines-async.ts"),
}));
