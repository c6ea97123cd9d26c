//! jemalloc's exit handlers, for options such as `stats_print` and `prof_final`. build.zig renames its `atexit` to this.

const builtin = @import("builtin");

const Handler = *const fn () callconv(.c) void;

extern "c" fn atexit(handler: Handler) c_int;
extern "c" fn at_quick_exit(handler: Handler) c_int;

/// On Linux, Bun ends with `quick_exit`, which skips the `atexit` handlers. A process runs only one of the two lists.
pub export fn offheap_atexit(handler: Handler) c_int {
    if (builtin.os.tag == .linux and at_quick_exit(handler) != 0) return -1;
    return atexit(handler);
}
