//! C function pointers that lead to JavaScript. Each is a libffi closure with a route: a function that decides what a
//! call does, on the thread that owns the callback and on any other. routes.zig has the routes for users' callbacks.

const std = @import("std");
const number = @import("../number.zig");
const ports = @import("port.zig");
const signatures = @import("signature.zig");
const unwind = @import("unwind.zig");
const ffi = signatures.ffi;
const Number = number.Number;
const Port = ports.Port;
const Signature = signatures.Signature;

const lock = &ports.lock;

pub const shared = .{ .FREED_CALLBACKS_KEPT = freed_kept };

/// A freed callback's code is never unmapped, so calling it cannot crash. Its address goes to a new callback only of
/// the same signature, and only after this many more of those have been freed.
const freed_kept = 4096;

pub const Route = *const fn (call: *const Call) void;

pub const Callback = struct {
    id: u32,
    code: *anyopaque,
    signature: *Signature,
    port: *Port = undefined,
    /// The port's memory through which arguments and results pass. JavaScript reads all the arguments before it runs
    /// a user's code, and writes the result last, so one frame serves calls at any depth.
    frame: [*]u8 = undefined,
    route: Route = undefined,
    /// For the route: a timeout, or a function to fall back on.
    setting: usize = 0,
    is_live: std.atomic.Value(bool) = .init(false),
    /// Whether the port has yet to receive the news of a failed call.
    has_news: bool = false,
    /// The `Pending` of each of its messages, oldest first.
    pending: std.DoublyLinkedList = .{},
    node: std.DoublyLinkedList.Node = .{},
};

/// A message for a callback, which is in the port's queue and in the callback's own.
pub const Pending = struct {
    message: ports.Message,
    port: ?*Port = null,
    node: std.DoublyLinkedList.Node = .{},

    pub fn post(pending: *Pending, callback: *Callback, urgency: ports.Urgency) void {
        pending.port = callback.port;
        callback.pending.append(&pending.node);
        callback.port.post(&pending.message, urgency);
    }

    pub fn unlist(pending: *Pending, callback: *Callback) void {
        if (pending.port != null) callback.pending.remove(&pending.node);
        pending.port = null;
    }
};

/// One call from C. Its result starts as zero.
pub const Call = struct {
    callback: *Callback,
    arguments: [*]?*anyopaque,
    result: [*]u8,

    /// Whether JavaScript can run here and now.
    pub fn isDirect(call: *const Call) bool {
        return call.callback.port.isCurrent() and call.callback.is_live.load(.monotonic);
    }

    /// Runs the function, if `isDirect`. Returns whether it gave a result.
    pub fn run(call: *const Call) bool {
        const callback = call.callback;
        const frame = callback.frame;
        call.copyArguments(frame);
        const answer = callback.port.enter(.call, callback.id, 0, call);
        if (answer == .result) call.copyResult(frame) else call.follow(answer, callback.port.sequel);
        return answer != .none;
    }

    /// Does what JavaScript has asked for in place of a result. It may never return, so nothing must be left to undo.
    pub noinline fn follow(call: *const Call, answer: ports.Answer, sequel: ports.Sequel) void {
        if (answer == .unwind) unwind.leave();
        if (answer != .sequel) return;
        const signature = number.toPointer(*Signature, sequel.signature);
        const frame = number.toPointer([*]u8, sequel.frame);
        signature.call(number.toPointer(*const anyopaque, sequel.function), frame);
        if (signature.result.kind != .void) call.copyResult(frame);
    }

    pub fn copyArguments(call: *const Call, frame: [*]u8) void {
        for (call.callback.signature.arguments, call.arguments) |value, argument| value.copy(frame + value.offset, @ptrCast(argument));
    }

    pub fn copyResult(call: *const Call, frame: [*]const u8) void {
        const result = call.callback.signature.result;
        if (result.kind != .void) result.copy(call.result, frame);
    }

    /// Returns an argument that is an address or a size.
    pub fn word(call: *const Call, index: usize) usize {
        return @as(*const usize, @ptrCast(@alignCast(call.arguments[index]))).*;
    }

    /// The result, if it is an address or an integer.
    pub fn resultWord(call: *const Call) *usize {
        return @ptrCast(@alignCast(call.result));
    }
};

fn called(_: [*c]ffi.ffi_cif, result: ?*anyopaque, arguments: [*c]?*anyopaque, context: ?*anyopaque) callconv(.c) void {
    const callback: *Callback = @ptrCast(@alignCast(context));
    const call: Call = .{ .callback = callback, .arguments = @ptrCast(arguments), .result = @ptrCast(result) };
    const returned = callback.signature.result;
    if (returned.kind == .record) @memset(call.result[0..returned.size], 0) else call.resultWord().* = 0;
    callback.route(&call);
}

var all: std.ArrayList(*Callback) = .empty;

/// The caller holds the lock.
fn obtain(signature: *Signature) !*Callback {
    if (signature.freed_count > freed_kept) {
        signature.freed_count -= 1;
        return @fieldParentPtr("node", signature.freed.popFirst().?);
    }
    const allocator = std.heap.c_allocator;
    try all.ensureUnusedCapacity(allocator, 1);
    const callback = try allocator.create(Callback);
    errdefer allocator.destroy(callback);
    var code: ?*anyopaque = null;
    const closure = ffi.ffi_closure_alloc(@sizeOf(ffi.ffi_closure), &code) orelse return error.OutOfMemory;
    errdefer ffi.ffi_closure_free(closure);
    if (ffi.ffi_prep_closure_loc(@ptrCast(@alignCast(closure)), &signature.cif, &called, callback, code) != ffi.FFI_OK) return error.Refused;
    callback.* = .{ .id = @intCast(all.items.len), .code = code.?, .signature = signature };
    all.appendAssumeCapacity(callback);
    return callback;
}

/// Returns a new callback's id, or -1, and writes its C function pointer.
pub export fn offheap_callback_create(port: Number, signature: Number, frame: Number, route: Number, setting: Number, code: *Number) i32 {
    lock.lock();
    defer lock.unlock();
    const callback = obtain(number.toPointer(*Signature, signature)) catch return -1;
    callback.port = number.toPointer(*Port, port);
    callback.frame = number.toPointer([*]u8, frame);
    callback.route = number.toPointer(Route, route);
    callback.setting = number.toSize(setting);
    callback.is_live.store(true, .release);
    code.* = number.fromPointer(callback.code);
    return @intCast(callback.id);
}

/// Ends a callback, on its own thread, and delivers the calls that other threads had already made.
pub export fn offheap_callback_free(id: u32) void {
    lock.lock();
    defer lock.unlock();
    const callback = all.items[id];
    callback.is_live.store(false, .release);
    // Prompt messages keep their order between callbacks too.
    if (callback.pending.first != null) callback.port.deliver(.prompt, ports.all);
    while (callback.pending.first) |node| {
        const pending: *Pending = @fieldParentPtr("node", node);
        // One that waited while the callback went to another thread is left to its own port.
        if (pending.port == callback.port) callback.port.deliverOne(&pending.message) else pending.unlist(callback);
    }
    callback.signature.freed.append(&callback.node);
    callback.signature.freed_count += 1;
}
