// The shim's ABI: its functions without the prefix `offheap_`, in tables that are each bound on first use, and the enums,
// records and numbers that both sides know. abi.ts has the notation. A test compares every export here with what the Zig
// compiler says of zig/, where each function is documented.

export type HeapName = "jemalloc" | "system";

export const HEAP_FUNCTIONS = ["malloc", "calloc", "realloc", "free", "aligned_alloc", "aligned_free"] as const;
export const DEBUG_MODES = ["undecided", "off", "traced", "fast"] as const;
export const ALLOCATION_SCOPES = ["command", "object", "cache", "device", "instance"] as const;
export const ALLOCATION_COUNTERS = ["allocations", "liveAllocations", "liveBytes", "peakBytes"] as const;
export const VULKAN_ROUTES = [
  "allocation",
  "reallocation",
  "free",
  "notification",
  "debugUtils",
  "memoryReport",
] as const;

/** All that is asked of a shim before it is known to be the right one. */
export const IDENTITY = { identity: "() => cstring" } as const;

export const SELF = { path: "() => cstring", je_options: "() => cstring" } as const;

export const MAIN = {
  get_i8: "(at: address) => i8",
  put_i8: "(at: address, value: i8) => void",
  get_u8: "(at: address) => u8",
  put_u8: "(at: address, value: u8) => void",
  get_i16: "(at: address) => i16",
  put_i16: "(at: address, value: i16) => void",
  get_u16: "(at: address) => u16",
  put_u16: "(at: address, value: u16) => void",
  get_i32: "(at: address) => i32",
  put_i32: "(at: address, value: i32) => void",
  get_u32: "(at: address) => u32",
  put_u32: "(at: address, value: u32) => void",
  get_i64: "(at: address) => i64",
  put_i64: "(at: address, value: i64) => void",
  get_u64: "(at: address) => u64",
  put_u64: "(at: address, value: u64) => void",
  get_f32: "(at: address) => f32",
  put_f32: "(at: address, value: f32) => void",
  get_f64: "(at: address) => f64",
  put_f64: "(at: address, value: f64) => void",
  get_address: "(at: address) => address",
  put_address: "(at: address, value: address) => void",
  jemalloc_malloc: "(size: size) => address",
  jemalloc_calloc: "(size: size) => address",
  jemalloc_realloc: "(block: address, size: size) => address",
  jemalloc_aligned_alloc: "(alignment: size, size: size) => address",
  jemalloc_free: "(block: address) => void",
  jemalloc_function: "(which: u32) => address",
  system_malloc: "(size: size) => address",
  system_calloc: "(size: size) => address",
  system_realloc: "(block: address, size: size) => address",
  system_aligned_alloc: "(alignment: size, size: size) => address",
  system_free: "(block: address) => void",
  system_function: "(which: u32) => address",
  counted_create: "(size: size) => address",
  counted_hold: "(block: address) => void",
  counted_release: "(block: address) => void",
  counted_deallocator: "() => address",
  address_of: "(view: ptr) => address",
  copy: "(source: address, target: address, size: size) => void",
  copy_view: "(source: ptr, target: address, size: size) => void",
  fill: "(target: address, value: i32, size: size) => void",
  mismatch: "(left: address, right: address, size: size) => size",
  length_nt1: "(text: address, sizeMax: size) => size",
  length_nt2: "(text: address, sizeMax: size) => size",
  pin: "() => bool",
  default_env: "(name: cstring, value: cstring) => void",
  debug_choose: "(wanted: u8) => u8",
  vulkan_resolve: "(resolver: address, handle: address, name: cstring) => address",
  vulkan_forward: "(resolver: address) => address",
  vulkan_route: "(kind: u32) => address",
  host_allocator_create: "(members: ptr, liveBytesMax: size, allocationsMax: size) => bool",
  host_allocator_stats: "(allocator: address, stats: ptr) => void",
  host_allocator_release: "(allocator: address) => void",
} as const;

export const LIBRARIES = {
  library_open: "(name: cstring) => address",
  library_share: "(name: cstring) => bool",
  library_symbol: "(library: address, name: cstring) => address",
  library_error: "() => cstring",
} as const;

export const ARGUMENTS_MAX = 255;
export const VALUE_KINDS = [
  "void",
  "i8",
  "u8",
  "i16",
  "u16",
  "i32",
  "i64",
  "f32",
  "f64",
  "pointer",
  "text",
  "record",
  "reference",
] as const;
export const VALUE_FIELDS = ["kind", "size", "alignment", "offset", "parts"] as const;
export const SIGNATURE_FIELDS = [
  "argumentCount",
  "fixedCount",
  "frameSize",
  "frameAlignment",
  "errnoOffset",
  "hasPointers",
  "unwinding",
  "registers",
] as const;
export const UNWINDING_PATHS = ["none", "libffi", "registers"] as const;
export const REGISTER_FIELDS = ["result", "stackWords", "integers", "floats", "stack"] as const;
export const REGISTER_RESULTS = ["integerInteger", "integerFloat", "floatInteger", "floatFloat", "memory"] as const;
export const STACK_WORDS_MAX = 16;

export const CALLS = {
  call_prepare: "(description: ptr, wordCount: u32) => address",
  call_libffi: "(signature: address, fn: address, frame: address) => void",
  call_registers: "(signature: address, fn: address, frame: address) => void",
  call_unwinding: "(signature: address, fn: address, frame: address) => void",
} as const;

export const CALL_STATE = ["context", "attention", "event", "callback", "job", "depth"] as const;
export const PORT_ANSWERS = ["none", "result", "unwind", "sequel"] as const;
export const PORT_EVENTS = ["call", "callOfFreed", "message", "messageToFreed", "timedOut", "finished"] as const;
export const THREAD_MODES = ["wait", "queue"] as const;
export const FREED_CALLBACKS_KEPT = 4096;

export const PORTS = {
  port_open: "(state: ptr, entry: address, isWorker: bool) => address",
  port_deliver_prompt: "(port: address) => void",
  port_deliver: "(port: address, countMax: size) => void",
  port_hold: "(port: address, held: bool) => void",
  port_sequel: "(port: address, signature: address, fn: address, frame: address) => address",
  port_crossed: "() => void",
  pool_start: "(port: address, job: u32, signature: address, fn: address, frame: address, threadsMax: u32) => bool",
  callback_route: "(mode: u32) => address",
  callback_create:
    "(port: address, signature: address, frame: address, route: address, setting: size, code: ptr) => i32",
  callback_free: "(id: u32) => void",
} as const;

export const HOOK_FALLBACKS = ["returnNull", "returnTrue", "printMessage"] as const;

export const JEMALLOC = {
  je_malloc: "(size: size) => address",
  je_calloc: "(count: size, size: size) => address",
  je_posix_memalign: "(result: address, alignment: size, size: size) => i32",
  je_aligned_alloc: "(alignment: size, size: size) => address",
  je_realloc: "(block: address, size: size) => address",
  je_free: "(block: address) => void",
  je_mallocx: "(size: size, flags: i32) => address",
  je_rallocx: "(block: address, size: size, flags: i32) => address",
  je_xallocx: "(block: address, size: size, extra: size, flags: i32) => size",
  je_sallocx: "(block: address, flags: i32) => size",
  je_dallocx: "(block: address, flags: i32) => void",
  je_sdallocx: "(block: address, size: size, flags: i32) => void",
  je_nallocx: "(size: size, flags: i32) => size",
  je_malloc_usable_size: "(block: address) => size",
  je_mallctl: "(name: address, old: address, oldSize: address, value: address, valueSize: size) => i32",
  je_mallctlnametomib: "(name: address, mib: address, length: address) => i32",
  je_mallctlbymib: "(mib: address, length: size, old: address, oldSize: address, value: address, size: size) => i32",
  je_malloc_stats_print: "(write: address, context: address, options: address) => void",
  je_arena_exists: "(index: u32) => bool",
  je_arena_is_manual: "(index: u32) => bool",
  je_tcache_exists: "(id: u32) => bool",
  /** Returns the arena of the block that starts at an address, or -1. */
  je_arena_of: "(block: address) => i32",
  je_default_hooks: "() => address",
  je_hook_route: "() => address",
  je_hook_fallback: "(which: u32) => address",
  je_hook_forget: "(fn: address) => void",
} as const;

export const GUARD_BYTES = 16;
export const HEAP_KINDS = ["jemalloc", "system", "custom"] as const;
export const BLOCK_STATES = ["intact", "damaged", "held", "freed", "interior", "unknown"] as const;
export const BLOCK_RECORD = ["address", "size", "trace", "thread", "serial"] as const;
export const BLOCK_DETAILS = ["offset", "freedTrace", "freedThread", "heap", "block"] as const;

export const DEBUG = {
  debug_name_thread: "(thread: i32) => void",
  debug_trace_id: "(text: cstring) => u32",
  debug_trace_text: "(id: u32) => cstring",
  /** An alignment of 0 asks for zeroed memory. */
  debug_allocate: "(heap: u8, tracked: bool, alignment: size, size: size, trace: u32) => address",
  debug_adopt: "(tracked: bool, block: address, size: size, trace: u32) => bool",
  debug_inspect: "(block: address, thorough: bool, details: ptr) => u8",
  debug_release: "(block: address, thorough: bool, trace: u32, details: ptr) => u8",
  debug_base: "(block: address) => address",
  debug_serial: "() => size",
  debug_blocks: "(after: size, records: ptr, capacity: size) => size",
  debug_function: "(heap: u8, tracked: bool, which: u32) => address",
} as const;
