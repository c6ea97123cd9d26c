//! The debug mode's functions as JavaScript calls them. src/debug/registry.ts declares them.

const std = @import("std");
const exit = @import("../jemalloc/exit.zig");
const number = @import("../number.zig");
const allocator = @import("allocator.zig");
const leaks = @import("leaks.zig");
const registry = @import("registry.zig");
const traces = @import("traces.zig");
const Block = @import("block.zig").Block;
const Heap = @import("block.zig").Heap;
const Number = number.Number;

/// src/memory/debug-slot.ts knows the order.
const Mode = enum(u8) { undecided, off, traced, fast };

var mode: std.atomic.Value(Mode) = .init(.undecided);

/// Returns the heap's mode, which the first caller chooses: a guarded block must never reach a plain `free`.
export fn offheap_debug_choose(wanted: Mode) Mode {
    if (mode.cmpxchgStrong(.undecided, wanted, .acq_rel, .acquire)) |chosen| return chosen;
    if (wanted != .off) _ = exit.offheap_atexit(&leaks.print);
    return wanted;
}

export fn offheap_debug_name_thread(thread: i32) void {
    allocator.thread = thread;
}

/// An alignment of 0 asks for zeroed memory.
export fn offheap_debug_allocate(heap: Heap, tracked: bool, alignment: Number, size: Number, trace: traces.Id) Number {
    return number.fromSize(allocator.allocate(.{
        .heap = heap,
        .tracked = tracked,
        .size = number.toSize(size),
        .alignment = number.toSize(alignment),
        .zeroed = alignment == 0,
        .trace = trace,
    }));
}

export fn offheap_debug_adopt(tracked: bool, address: Number, size: Number, trace: traces.Id) bool {
    const request: allocator.Request = .{ .heap = .custom, .tracked = tracked, .size = number.toSize(size), .trace = trace };
    return allocator.adopt(request, number.toSize(address), 0);
}

const Record = [5]Number;

fn record(block: Block) Record {
    return .{
        number.fromSize(block.address),
        number.fromSize(block.size),
        @floatFromInt(block.site.trace),
        @floatFromInt(block.site.thread),
        @floatFromInt(block.serial),
    };
}

const Details = [9]Number;

fn describe(finding: registry.Finding, details: *Details) registry.State {
    details.* = record(finding.block) ++ [_]Number{
        @floatFromInt(finding.offset),
        @floatFromInt(finding.freed_at.trace),
        @floatFromInt(finding.freed_at.thread),
        @floatFromInt(@intFromEnum(finding.block.heap)),
    };
    return finding.state;
}

export fn offheap_debug_inspect(address: Number, thorough: bool, details: *Details) registry.State {
    return describe(registry.inspect(number.toSize(address), thorough), details);
}

export fn offheap_debug_release(address: Number, thorough: bool, trace: traces.Id, details: *Details) registry.State {
    return describe(allocator.release(number.toSize(address), thorough, trace), details);
}

/// Returns the allocator's own address for a block. Any other address is returned as it is.
export fn offheap_debug_base(address: Number) Number {
    return number.fromPointer((registry.get(number.toSize(address)) orelse return address).base());
}

export fn offheap_debug_serial() Number {
    return @floatFromInt(registry.latestSerial());
}

const Copier = struct {
    records: []Record,
    after: u64,
    count: usize = 0,

    pub fn visit(copier: *Copier, block: Block) void {
        if (block.serial <= copier.after) return;
        if (copier.count < copier.records.len) copier.records[copier.count] = record(block);
        copier.count += 1;
    }
};

/// Copies the tracked blocks whose serial is above `after`, and returns their number, which may exceed the capacity.
export fn offheap_debug_blocks(after: Number, records: [*]Record, capacity: Number) Number {
    var copier: Copier = .{ .records = records[0..number.toSize(capacity)], .after = number.toSize(after) };
    registry.forEachTracked(&copier);
    return number.fromSize(copier.count);
}

export fn offheap_debug_function(heap: Heap, tracked: bool, index: u32) Number {
    return number.fromPointer(switch (heap) {
        inline .jemalloc, .system => |known| switch (tracked) {
            inline else => |is_tracked| allocator.Functions(known, is_tracked).table[index],
        },
        .custom => null,
    });
}
