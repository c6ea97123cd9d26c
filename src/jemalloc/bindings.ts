// The names of LWJGL's JEmalloc class.

export { je_mallctl, je_mallctlbymib, je_mallctlnametomib } from "./buffer-control.ts";
export * from "./buffers.ts";
export {
  MALLCTL_ARENAS_ALL,
  MALLCTL_ARENAS_DESTROYED,
  MALLOCX_ALIGN,
  MALLOCX_ARENA,
  MALLOCX_LG_ALIGN,
  MALLOCX_TCACHE,
  MALLOCX_TCACHE_NONE,
  MALLOCX_ZERO,
} from "./flags.ts";
export { Functions, getLibrary } from "./library.ts";
export { je_malloc_message, je_malloc_stats_print } from "./messages.ts";
export * from "./raw.ts";
