// The options, gathered from the layers that use them.

import { MEMORY_ALLOCATOR } from "./memory/allocator.ts";
import { JEMALLOC_CONF } from "./native/jemalloc-conf.ts";
import { LIBRARY_PATH, VULKAN_LIBRARY_NAME } from "./native/library.ts";
import { STACK_SIZE } from "./stack/core.ts";

/** Options, also set by the variables `OFFHEAP_<NAME>`. Each is read at its first use, and `set` throws after that. */
export const Configuration = Object.freeze({
  /** The size of each thread's stack, in KiB. The default is 1024. */
  STACK_SIZE,
  /** The heap's allocator: `"jemalloc"` (the default), `"system"`, or a `MemoryAllocator`. */
  MEMORY_ALLOCATOR,
  /** jemalloc's options for the whole process, such as `"background_thread:true,prof:true"`. */
  JEMALLOC_CONF,
  /** The name or path of the Vulkan loader. */
  VULKAN_LIBRARY_NAME,
  /** The path of offheap's own native library. */
  LIBRARY_PATH,
});
