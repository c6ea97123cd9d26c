//! Calls that a callback may leave. The jump is made once the callback's JavaScript has returned: the engine does not
//! survive one that crosses its frames.

const number = @import("../number.zig");
const registers = @import("registers.zig");
const Signature = @import("signature.zig").Signature;
const Number = number.Number;

extern fn run_with_landing(body: *const fn (*Call, *anyopaque) callconv(.c) void, call: *Call) c_int;
extern fn jump_to_landing(landing: *anyopaque) noreturn;

/// Where the innermost such call of this thread goes on.
threadlocal var innermost: ?*anyopaque = null;

const Call = struct {
    signature: *Signature,
    function: *const anyopaque,
    frame: [*]u8,

    fn make(call: *Call, landing: *anyopaque) callconv(.c) void {
        innermost = landing;
        if (call.signature.header.unwinding == .libffi) return call.signature.call(call.function, call.frame);
        registers.offheap_call_registers(number.fromPointer(call.signature), number.fromPointer(call.function), number.fromPointer(call.frame));
    }
};

/// Makes a call whose signature asks for this. If a callback leaves it, its result is zero.
pub fn callWithLanding(signature: *Signature, function: *const anyopaque, frame: [*]u8) void {
    const outer = innermost;
    var call: Call = .{ .signature = signature, .function = function, .frame = frame };
    if (run_with_landing(&Call.make, &call) != 0) @memset(frame[0..signature.result.size], 0);
    innermost = outer;
}

/// Leaves C's frames. JavaScript asks for this only if it has made no call in between.
pub fn leave() noreturn {
    jump_to_landing(innermost.?);
}

pub export fn offheap_call_unwinding(signature: Number, function: Number, frame: Number) void {
    callWithLanding(number.toPointer(*Signature, signature), number.toPointer(*const anyopaque, function), number.toPointer([*]u8, frame));
}
