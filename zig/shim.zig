//! The root of the shared library. src/native/symbols.ts declares what these files export.

comptime {
    _ = @import("access.zig");
    _ = @import("debug/bindings.zig");
    _ = @import("heap.zig");
    _ = @import("host_allocator.zig");
    _ = @import("jemalloc/bindings.zig");
    _ = @import("mismatch.zig");
    _ = @import("process.zig");
    _ = @import("vulkan_callbacks.zig");
    _ = @import("vulkan_loader.zig");
}
