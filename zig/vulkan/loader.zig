//! Resolves commands through a loader that is opened at run time, so the shim links against no Vulkan.
//! It keeps no state: each thread holds the resolvers that it was given.

const std = @import("std");
const number = @import("../number.zig");
const Number = number.Number;

/// The shape of both `vkGetInstanceProcAddr` and `vkGetDeviceProcAddr`.
pub const Resolver = *const fn (handle: ?*anyopaque, name: [*:0]const u8) callconv(.c) ?*const anyopaque;

/// Returns the address of a command of an instance or device, or NULL.
pub export fn offheap_vulkan_resolve(resolver: Number, handle: Number, name: [*:0]const u8) Number {
    return number.fromPointer(number.toPointer(Resolver, resolver)(number.toPointer(?*anyopaque, handle), name));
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
