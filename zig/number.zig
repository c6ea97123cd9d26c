//! Addresses and sizes as JavaScript holds them.
//!
//! Bun passes a double to C as it is, but converts a `ptr` or `usize` on every call, which nearly
//! doubles the cost of a malloc and free. So the shim takes and returns doubles. The TypeScript
//! side has checked that each is a whole number from 0 to 2^53.

const std = @import("std");

pub const Number = f64;

pub fn toSize(number: Number) usize {
    // Through i64, the conversion is one instruction.
    return @intCast(@as(i64, @intFromFloat(number)));
}

pub fn fromSize(size: usize) Number {
    return @floatFromInt(@as(i64, @bitCast(size)));
}

pub fn toPointer(comptime Pointer: type, number: Number) Pointer {
    return @ptrFromInt(toSize(number));
}

pub fn fromPointer(pointer: ?*const anyopaque) Number {
    return fromSize(@intFromPtr(pointer));
}

test "whole numbers survive the round trip" {
    for ([_]usize{ 0, 1, 1 << 32, (1 << 53) - 1 }) |size| {
        try std.testing.expectEqual(size, toSize(fromSize(size)));
    }
}
