//! Process-wide services that Bun does not offer.

const std = @import("std");

const LibraryInfo = extern struct { path: [*:0]const u8, base: usize, symbol: usize, symbol_address: usize };

extern "c" fn dladdr(address: *const anyopaque, info: *LibraryInfo) c_int;
extern "c" fn setenv(name: [*:0]const u8, value: [*:0]const u8, overwrite: c_int) c_int;

/// Returns offheap's version and the hash of the sources, which the loader compares with its own.
export fn offheap_identity() [*:0]const u8 {
    return @import("options").identity.ptr;
}

/// Returns this library's file. For a single executable that is the copy which Bun extracted.
export fn offheap_path() ?[*:0]const u8 {
    var info: LibraryInfo = undefined;
    return if (dladdr(&offheap_pin, &info) == 0) null else info.path;
}

/// Keeps this library mapped until the process ends. Bun unmaps a library when the Worker that
/// opened it ends, while jemalloc's thread destructors and background threads still need its code.
export fn offheap_pin() bool {
    return std.c.dlopen(offheap_path() orelse return false, .{ .NOW = true, .NOLOAD = true, .NODELETE = true }) != null;
}

/// Sets a variable for C's `getenv` unless it is set already. Writes to `process.env` do not reach C.
export fn offheap_default_env(name: [*:0]const u8, value: [*:0]const u8) void {
    _ = setenv(name, value, 0);
}

test "a default does not replace a value" {
    offheap_default_env("OFFHEAP_TEST_VARIABLE", "first");
    offheap_default_env("OFFHEAP_TEST_VARIABLE", "second");
    try std.testing.expectEqualStrings("first", std.mem.span(std.c.getenv("OFFHEAP_TEST_VARIABLE").?));
}
