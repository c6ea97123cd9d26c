//! The process's environment, error output and end.

const std = @import("std");
const builtin = @import("builtin");
const windows = @import("windows.zig");

const Handler = *const fn () callconv(.c) void;

/// As in sysexits.h.
const software_error = 70;

extern "c" fn _exit(status: c_int) noreturn;
extern "c" fn atexit(handler: Handler) c_int;
extern "c" fn at_quick_exit(handler: Handler) c_int;
extern "c" fn setenv(name: [*:0]const u8, value: [*:0]const u8, overwrite: c_int) c_int;

/// Runs a handler when the process ends, before those registered earlier. Returns 0 on success.
/// On Linux, Bun ends with `quick_exit`, which skips the `atexit` handlers. A process runs only one of the two lists.
pub fn atExit(handler: Handler) callconv(.c) c_int {
    if (builtin.os.tag == .linux and at_quick_exit(handler) != 0) return -1;
    return atexit(handler);
}

comptime {
    // jemalloc's build renames its `atexit` to this, for options such as `stats_print` and `prof_final`.
    @export(&atExit, .{ .name = "offheap_atexit" });
}

pub fn getEnv(name: [*:0]const u8) ?[*:0]const u8 {
    return std.c.getenv(name);
}

/// Sets a variable for C's `getenv` unless it is set already.
pub fn defaultEnv(name: [*:0]const u8, value: [*:0]const u8) void {
    if (builtin.os.tag == .windows) return windows.defaultEnv(name, value);
    _ = setenv(name, value, 0);
}

/// Writes to standard error, without a lock or an allocation.
pub fn writeError(text: []const u8) void {
    std.fs.File.stderr().writeAll(text) catch {};
}

/// Ends the process as a failure, and runs no handler.
pub fn endAtOnce() noreturn {
    _exit(software_error);
}

test "a default does not replace a value" {
    defaultEnv("OFFHEAP_TEST_VARIABLE", "first");
    defaultEnv("OFFHEAP_TEST_VARIABLE", "second");
    try std.testing.expectEqualStrings("first", std.mem.span(getEnv("OFFHEAP_TEST_VARIABLE").?));
}
