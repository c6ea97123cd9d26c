//! A C function's signature as src/call/backend/plan.ts describes it, prepared for libffi.
//!
//! A call's arguments and result lie in one block of memory, its frame. TypeScript chooses their offsets, and has
//! reduced each struct and union to what the platform's convention sees of it.

const std = @import("std");
const errno = @import("../os/errno.zig");
const number = @import("../number.zig");
const Registers = @import("registers.zig").Registers;
const Number = number.Number;

pub const ffi = @cImport({
    @cDefine("FFI_STATIC_BUILD", "1");
    @cInclude("ffi.h");
});

const allocator = std.heap.c_allocator;

pub const shared = .{
    .VALUE_KINDS = Kind,
    .VALUE_FIELDS = Value,
    .SIGNATURE_FIELDS = Header,
    .ARGUMENTS_MAX = arguments_max,
    .UNWINDING_PATHS = Unwinding,
};

/// C promises 127.
pub const arguments_max = 255;

/// `text` is a pointer to a C string. A `record` is a struct or union, and a `reference` one that is passed as the
/// address of a copy. The frame has the record itself.
pub const Kind = enum(u32) { void, i8, u8, i16, u16, i32, i64, f32, f64, pointer, text, record, reference };

pub const Value = extern struct {
    kind: Kind,
    size: u32,
    alignment: u32,
    offset: u32,
    /// What a record's registers hold, up to the first `void`. A record with none is passed in memory.
    parts: [4]Kind,

    /// Copies from where libffi has an argument, or to where it wants a result. A scalar has eight bytes on both sides.
    pub fn copy(value: Value, target: [*]u8, source: [*]const u8) void {
        switch (value.kind) {
            .record => @memcpy(target[0..value.size], source),
            .reference => @memcpy(target[0..value.size], std.mem.bytesToValue([*]const u8, source[0..8])),
            else => target[0..8].* = source[0..8].*,
        }
    }
};

/// How a call that a callback may leave is made.
const Unwinding = enum(u32) { none, libffi, registers };

/// Starts a description. The result's `Value` follows it, and then each argument's.
pub const Header = extern struct {
    argument_count: u32,
    /// Of a variadic function, and otherwise 0.
    fixed_count: u32,
    frame_size: u32,
    frame_alignment: u32,
    /// Of the `errno.Codes`, or 0 if they are not wanted. The result is always there.
    errno_offset: u32,
    /// Whether an argument is or holds an address.
    has_pointers: u32,
    unwinding: Unwinding,
    registers: Registers,
};

pub const Signature = struct {
    header: Header,
    result: Value,
    arguments: []const Value,
    cif: ffi.ffi_cif,
    /// The callbacks of this signature that have been freed, oldest first. callback.zig keeps these two.
    freed: std.DoublyLinkedList = .{},
    freed_count: usize = 0,

    /// Calls a function with the arguments in a frame, and leaves the result at its start.
    pub fn call(signature: *Signature, function: *const anyopaque, frame: [*]u8) void {
        var arguments: [arguments_max]?*anyopaque = undefined;
        var places: [arguments_max][*]u8 = undefined;
        for (signature.arguments, 0..) |value, index| {
            places[index] = frame + value.offset;
            arguments[index] = if (value.kind == .reference) @ptrCast(&places[index]) else places[index];
        }
        const errno_offset = signature.header.errno_offset;
        if (errno_offset != 0) errno.clear();
        signature.callWith(function, frame, &arguments);
        if (errno_offset != 0) errno.save(frame + errno_offset);
    }

    pub fn callWith(signature: *Signature, function: *const anyopaque, result: *anyopaque, arguments: [*]?*anyopaque) void {
        ffi.ffi_call(&signature.cif, @ptrCast(@alignCast(function)), result, arguments);
    }
};

/// libffi has no word for "in memory", but passes so any struct that has a member this large.
var oversized: ffi.ffi_type = .{ .size = 64, .alignment = 1, .type = ffi.FFI_TYPE_STRUCT, .elements = &oversized_elements };
var oversized_elements = [_][*c]ffi.ffi_type{ &ffi.ffi_type_uint8, null };

fn scalarType(kind: Kind) *ffi.ffi_type {
    return switch (kind) {
        .void => &ffi.ffi_type_void,
        .i8 => &ffi.ffi_type_sint8,
        .u8 => &ffi.ffi_type_uint8,
        .i16 => &ffi.ffi_type_sint16,
        .u16 => &ffi.ffi_type_uint16,
        .i32 => &ffi.ffi_type_sint32,
        .i64 => &ffi.ffi_type_sint64,
        .f32 => &ffi.ffi_type_float,
        .f64 => &ffi.ffi_type_double,
        .pointer, .text, .reference => &ffi.ffi_type_pointer,
        .record => unreachable,
    };
}

/// libffi keeps a size and an alignment that it is given, so a record's elements need only say which registers it takes.
fn ffiType(arena: std.mem.Allocator, value: Value) !*ffi.ffi_type {
    if (value.kind != .record) return scalarType(value.kind);
    const elements = try arena.alloc([*c]ffi.ffi_type, value.parts.len + 1);
    @memset(elements, null);
    elements[0] = &oversized;
    for (std.mem.sliceTo(&value.parts, .void), 0..) |part, index| elements[index] = scalarType(part);
    const record = try arena.create(ffi.ffi_type);
    record.* = .{ .size = value.size, .alignment = @intCast(value.alignment), .type = ffi.FFI_TYPE_STRUCT, .elements = elements.ptr };
    return record;
}

var lock: std.Thread.Mutex = .{};
/// Signatures are never freed: C may call a callback at any time. Equal ones are shared, so they do not pile up.
var store: std.heap.ArenaAllocator = .init(allocator);
var known: std.StringHashMapUnmanaged(*Signature) = .empty;

fn prepare(description: []const u32) !*Signature {
    lock.lock();
    defer lock.unlock();
    if (known.get(std.mem.sliceAsBytes(description))) |signature| return signature;
    const arena = store.allocator();
    const words = try arena.dupe(u32, description);
    const header: *const Header = @ptrCast(words.ptr);
    const values = @as([*]const Value, @ptrCast(words[@sizeOf(Header) / 4 ..].ptr))[0 .. header.argument_count + 1];
    const types = try arena.alloc([*c]ffi.ffi_type, values.len);
    for (types, values) |*slot, value| slot.* = try ffiType(arena, value);

    const signature = try arena.create(Signature);
    signature.* = .{ .header = header.*, .result = values[0], .arguments = values[1..], .cif = undefined };
    const status = if (header.fixed_count == 0)
        ffi.ffi_prep_cif(&signature.cif, ffi.FFI_DEFAULT_ABI, header.argument_count, types[0], types[1..].ptr)
    else
        ffi.ffi_prep_cif_var(&signature.cif, ffi.FFI_DEFAULT_ABI, header.fixed_count, header.argument_count, types[0], types[1..].ptr);
    if (status != ffi.FFI_OK) return error.Refused;
    try known.put(allocator, std.mem.sliceAsBytes(words), signature);
    return signature;
}

/// Returns the signature that a description gives, or NULL if libffi refuses it or memory has run out.
pub export fn offheap_call_prepare(description: [*]const u32, word_count: u32) Number {
    return number.fromPointer(prepare(description[0..word_count]) catch null);
}

pub export fn offheap_call_libffi(signature: Number, function: Number, frame: Number) void {
    number.toPointer(*Signature, signature).call(number.toPointer(*const anyopaque, function), number.toPointer([*]u8, frame));
}
