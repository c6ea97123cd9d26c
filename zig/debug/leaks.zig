//! The leak report. It is native so that it comes once, after all JavaScript has ended, whichever threads used the heap.

const std = @import("std");
const registry = @import("registry.zig");
const traces = @import("traces.zig");
const Block = @import("block.zig").Block;

const allocator = std.heap.c_allocator;

const Total = struct {
    bytes: usize = 0,
    blocks: usize = 0,

    fn add(total: *Total, size: usize) void {
        total.bytes += size;
        total.blocks += 1;
    }

    pub fn format(total: Total, writer: *std.Io.Writer) !void {
        try writeCount(writer, total.bytes, "byte");
        try writer.writeAll(" in ");
        try writeCount(writer, total.blocks, "block");
    }
};

/// The blocks of one call site, and the largest of them.
const Group = struct { total: Total = .{}, largest: Block };

const Groups = struct {
    by_site: std.StringArrayHashMapUnmanaged(Group) = .empty,
    total: Total = .{},

    pub fn visit(groups: *Groups, block: Block) void {
        groups.total.add(block.size);
        const site = std.mem.sliceTo(traces.text(block.site.trace), '\n');
        const group = (groups.by_site.getOrPutValue(allocator, site, .{ .largest = block }) catch return).value_ptr;
        group.total.add(block.size);
        if (block.size > group.largest.size) group.largest = block;
    }
};

fn writeGrouped(writer: *std.Io.Writer, count: usize) std.Io.Writer.Error!void {
    if (count < 1000) return writer.print("{d}", .{count});
    try writeGrouped(writer, count / 1000);
    try writer.print(",{d:0>3}", .{count % 1000});
}

fn writeCount(writer: *std.Io.Writer, count: usize, noun: []const u8) !void {
    try writeGrouped(writer, count);
    try writer.print(" {s}{s}", .{ noun, if (count == 1) "" else "s" });
}

fn isLarger(_: void, left: Group, right: Group) bool {
    return left.total.bytes > right.total.bytes;
}

fn write(writer: *std.Io.Writer, groups: Groups) !void {
    try writer.print("[offheap] Leaked {f}:\n", .{groups.total});
    // This breaks the table's index, which is not used again.
    std.mem.sort(Group, groups.by_site.values(), {}, isLarger);
    for (groups.by_site.values()) |group| {
        const site = group.largest.site;
        try writer.print("  {f}, allocated", .{group.total});
        if (site.thread > 0) try writer.print(" on Worker {d}", .{site.thread});
        try writer.writeAll(if (site.trace == traces.none) " with no trace\n" else "\n");
        var frames = std.mem.tokenizeScalar(u8, traces.text(site.trace), '\n');
        while (frames.next()) |frame| try writer.print("    at {s}\n", .{frame});
    }
    try writer.flush();
}

pub fn print() callconv(.c) void {
    var groups: Groups = .{};
    registry.forEachTracked(&groups);
    if (groups.total.blocks == 0) return;
    var buffer: [4096]u8 = undefined;
    var stderr = std.fs.File.stderr().writerStreaming(&buffer);
    write(&stderr.interface, groups) catch return;
}

test "counts are grouped and in the right number" {
    try std.testing.expectFmt("1,002,030 bytes in 1 block", "{f}", .{Total{ .bytes = 1_002_030, .blocks = 1 }});
}
