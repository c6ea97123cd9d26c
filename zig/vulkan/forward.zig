//! A `vkGetInstanceProcAddr` that leads to offheap's loader. GLFW takes one only before `glfwInit`, when the program
//! may not have chosen a loader yet, or may never want one.

const std = @import("std");
const library = @import("../os/library.zig");
const number = @import("../number.zig");
const Number = number.Number;
const Resolver = @import("loader.zig").Resolver;

/// What GLFW would open by itself.
const usual_loader = switch (@import("builtin").os.tag) {
    .windows => "vulkan-1.dll",
    .macos => "libvulkan.1.dylib",
    else => "libvulkan.so.1",
};

var chosen: std.atomic.Value(?Resolver) = .init(null);

fn usualResolver() ?Resolver {
    const loader = library.open(usual_loader) orelse return null;
    return @ptrCast(@alignCast(library.symbol(loader, "vkGetInstanceProcAddr")));
}

fn forward(instance: ?*anyopaque, name: [*:0]const u8) callconv(.c) ?*const anyopaque {
    const resolver = chosen.load(.acquire) orelse usualResolver() orelse return null;
    return resolver(instance, name);
}

/// Returns the forwarding function. Unless `resolver` is NULL, that is where it leads from now on.
pub export fn offheap_vulkan_forward(resolver: Number) Number {
    if (resolver != 0) chosen.store(number.toPointer(Resolver, resolver), .release);
    return number.fromPointer(&forward);
}
