//! Shared libraries and their symbols. No library is ever closed: C leaves threads and pointers behind.

const std = @import("std");
const windows = @import("windows.zig");

const is_windows = @import("builtin").os.tag == .windows;
const is_linux = @import("builtin").os.tag == .linux;

pub const Handle = *anyopaque;

const Info = extern struct { path: [*:0]const u8, base: usize, symbol: usize, symbol_address: usize };

extern "c" fn dladdr(address: *const anyopaque, info: *Info) c_int;

/// Opens a library by its path, or by a file name that the system searches for. Both are UTF-8.
pub fn open(name: [*:0]const u8) ?Handle {
    if (is_windows) return windows.openLibrary(name);
    return std.c.dlopen(name, .{ .NOW = true });
}

/// A DLL names the library of each symbol that it needs, so on Windows there is nothing to do.
pub fn share(name: [*:0]const u8) bool {
    if (is_windows) return true;
    return std.c.dlopen(name, .{ .NOW = true, .GLOBAL = true }) != null;
}

pub fn symbol(library: Handle, name: [*:0]const u8) ?*anyopaque {
    if (is_windows) return windows.symbol(library, name);
    const own = std.c.dlsym(library, name) orelse return null;
    return if (is_linux) programCopy(name) orelse own else own;
}

/// An ELF executable has its own copy of each library variable that it uses, and the library then uses that one too.
fn programCopy(name: [*:0]const u8) ?*anyopaque {
    const found = std.c.dlsym(null, name) orelse return null;
    return if (std.c.dl_iterate_phdr(&isInProgramData, found) == 1) found else null;
}

/// It is shown the executable first, and ends the search there.
fn isInProgramData(info: *std.c.dl_phdr_info, _: usize, address: ?*anyopaque) callconv(.c) c_int {
    for (info.phdr[0..info.phnum]) |segment| {
        const is_data = segment.p_type == std.elf.PT_LOAD and segment.p_flags & std.elf.PF_W != 0;
        if (is_data and @intFromPtr(address) -% (info.addr + segment.p_vaddr) < segment.p_memsz) return 1;
    }
    return -1;
}

/// Returns a symbol of the running program, which is Bun.
pub fn programSymbol(name: [*:0]const u8) ?*anyopaque {
    const program = if (is_windows) windows.program() else std.c.dlopen(null, .{ .NOW = true });
    return symbol(program orelse return null, name);
}

/// Says why this thread's last `open` or `symbol` failed. The text lasts until the next of either.
pub fn lastError() [*:0]const u8 {
    if (is_windows) return windows.lastLibraryError();
    return std.c.dlerror() orelse "unknown error";
}

/// Returns the shim's own file.
pub fn ownPath() ?[*:0]const u8 {
    if (is_windows) return windows.ownPath();
    var info: Info = undefined;
    return if (dladdr(&ownPath, &info) == 0) null else info.path;
}

/// Keeps the shim mapped until the process ends.
pub fn pinSelf() bool {
    if (is_windows) return windows.pinSelf();
    return std.c.dlopen(ownPath() orelse return false, .{ .NOW = true, .NOLOAD = true, .NODELETE = true }) != null;
}

test "a missing library is reported by name" {
    try std.testing.expectEqual(null, open("libno-such-library.so"));
    try std.testing.expect(std.mem.indexOf(u8, std.mem.span(lastError()), "no-such-library") != null);
}
