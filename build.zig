//! Builds the shim: jemalloc, libffi and the code in zig/, linked into one shared library.

const std = @import("std");
const jemalloc = @import("zig/jemalloc/build.zig");
const vma = @import("zig/vma/build.zig");
const libffi = @import("zig/call/build.zig");

pub fn build(b: *std.Build) !void {
    const target = b.standardTargetOptions(.{ .default_target = .{ .cpu_model = .baseline } });
    if (b.option([]const u8, "vma", "Build only the Vulkan Memory Allocator, from this folder of headers")) |headers| {
        return vma.addLibrary(b, target, headers);
    }
    const jemalloc_source = b.option([]const u8, "jemalloc", "Folder of the unpacked jemalloc 5.3.0 release") orelse
        "build/jemalloc";
    const allocator = try jemalloc.addObject(b, target, b.pathResolve(&.{ b.build_root.path.?, jemalloc_source }));
    const libffi_option = b.option([]const u8, "libffi", "Folder of the unpacked libffi 3.4.8 release") orelse "build/libffi";
    const libffi_source = b.pathResolve(&.{ b.build_root.path.?, libffi_option });
    const options = b.addOptions();
    const identity = b.option([]const u8, "identity", "What the loader expects: `npm run setup` passes it") orelse "none";
    options.addOption([:0]const u8, "identity", try b.allocator.dupeZ(u8, identity));

    const library = b.addLibrary(.{
        .name = "offheap",
        .linkage = .dynamic,
        .root_module = try shimModule(b, target, .ReleaseFast, allocator, libffi_source, options),
    });
    b.installArtifact(library);

    const tests = b.addTest(.{ .root_module = try shimModule(b, target, .ReleaseSafe, allocator, libffi_source, options) });
    b.step("test", "Test the Zig code").dependOn(&b.addRunArtifact(tests).step);
}

fn shimModule(
    b: *std.Build,
    target: std.Build.ResolvedTarget,
    optimize: std.builtin.OptimizeMode,
    allocator: *std.Build.Step.Compile,
    libffi_source: []const u8,
    options: *std.Build.Step.Options,
) !*std.Build.Module {
    const module = b.createModule(.{
        .root_source_file = b.path("zig/shim.zig"),
        .target = target,
        .optimize = optimize,
        .link_libc = true,
        .strip = optimize == .ReleaseFast,
        .omit_frame_pointer = optimize == .ReleaseFast,
        .unwind_tables = .sync,
    });
    if (allocator.kind == .obj) module.addObject(allocator) else module.linkLibrary(allocator);
    try libffi.addTo(b, module, libffi_source);
    module.addCSourceFiles(.{ .root = b.path("zig/call"), .files = &.{ "jump.c", "samples.c" } });
    module.addOptions("options", options);
    // jemalloc's heap profiler walks the stack with _Unwind_Backtrace, which macOS has in libSystem.
    if (target.result.os.tag != .macos) module.linkSystemLibrary("unwind", .{});
    return module;
}
