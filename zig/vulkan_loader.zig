//! Opens a Vulkan loader at run time and resolves commands, so the shim links against no Vulkan.
//! It keeps no state: each thread holds the resolvers that it was given.

const std = @import("std");
const number = @import("number.zig");
const Number = number.Number;

/// The shape of both `vkGetInstanceProcAddr` and `vkGetDeviceProcAddr`.
const Resolver = *const fn (handle: ?*anyopaque, name: [*:0]const u8) callconv(.c) ?*const anyopaque;

/// Returns the loader's `vkGetInstanceProcAddr`, or NULL. The loader is never closed: drivers leave threads behind.
export fn offheap_vulkan_open(name: [*:0]const u8) Number {
    const loader = std.c.dlopen(name, .{ .NOW = true }) orelse return 0;
    return number.fromPointer(std.c.dlsym(loader, "vkGetInstanceProcAddr"));
}

/// Says why this thread's last `offheap_vulkan_open` failed.
export fn offheap_vulkan_open_error() [*:0]const u8 {
    return std.c.dlerror() orelse "unknown error";
}

/// Returns the address of a command of an instance or device, or NULL.
export fn offheap_vulkan_resolve(resolver: Number, handle: Number, name: [*:0]const u8) Number {
    return number.fromPointer(number.toPointer(Resolver, resolver)(number.toPointer(?*anyopaque, handle), name));
}

test "a missing loader is reported by name" {
    try std.testing.expectEqual(0, offheap_vulkan_open("libno-such-loader.so"));
    try std.testing.expect(std.mem.indexOf(u8, std.mem.span(offheap_vulkan_open_error()), "no-such-loader") != null);
}

test "a resolver gets the handle and the name" {
    const driver = struct {
        fn resolve(handle: ?*anyopaque, name: [*:0]const u8) callconv(.c) ?*const anyopaque {
            return if (std.mem.eql(u8, std.mem.span(name), "vkKnown")) handle else null;
        }
    };
    const resolver = number.fromPointer(&driver.resolve);
    try std.testing.expectEqual(4096, offheap_vulkan_resolve(resolver, 4096, "vkKnown"));
    try std.testing.expectEqual(0, offheap_vulkan_resolve(resolver, 4096, "vkUnknown"));
}
