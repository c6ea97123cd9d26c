// The GPU that the rows of offheap/gpu share. It is opened only if one of them runs.

import { type Gpu, openGpu } from "offheap/gpu";

let opened: Gpu | undefined;

export function theGpu(): Gpu {
  opened ??= openGpu();
  return opened;
}
