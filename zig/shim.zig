//! The root of the shared library. src/native/symbols.ts declares what these files export.

const abi = @import("abi.zig");

const files = [_]type{
    @import("loading.zig"),
    @import("memory/access.zig"),
    @import("memory/counted.zig"),
    @import("memory/heap.zig"),
    @import("memory/mismatch.zig"),
    @import("call/library.zig"),
    @import("call/signature.zig"),
    @import("call/registers.zig"),
    @import("call/unwind.zig"),
    @import("call/port.zig"),
    @import("call/pool.zig"),
    @import("call/callback.zig"),
    @import("call/routes.zig"),
    @import("jemalloc/bindings.zig"),
    @import("jemalloc/hooks.zig"),
    @import("vulkan/callbacks.zig"),
    @import("vulkan/forward.zig"),
    @import("vulkan/host_allocator.zig"),
    @import("vulkan/loader.zig"),
    @import("debug/bindings.zig"),
    @import("debug/traces.zig"),
};

comptime {
    abi.exportNamed(&files);
}

export fn offheap_abi() [*:0]const u8 {
    return comptime abi.describe(&files);
}

/// With this name declared, Zig leaves a DLL's entry to the C runtime, which runs constructors and exit handlers.
pub const _DllMainCRTStartup = {};
