//! What a user's callback does when another thread calls it: the values of its option `thread`.

const std = @import("std");
const callbacks = @import("callback.zig");
const number = @import("../number.zig");
const requests = @import("request.zig");
const Call = callbacks.Call;
const Request = requests.Request;

pub const shared = .{ .THREAD_MODES = Mode };

const Mode = enum(u32) { wait, queue };

fn Route(comptime mode: Mode) type {
    return struct {
        fn route(call: *const Call) void {
            const callback = call.callback;
            if (!callback.port.isCurrent()) return fromAnotherThread(call, mode);
            if (callback.is_live.load(.monotonic)) _ = call.run() else _ = callback.port.enter(.call_of_freed, callback.id, 0, null);
        }
    };
}

noinline fn fromAnotherThread(call: *const Call, mode: Mode) void {
    const request = Request.of(call) catch return;
    // A thread that waits may give up before the owner has read its strings, so they are copied for it too.
    request.copyTexts() catch return request.destroy();
    const was_live = switch (mode) {
        .wait => request.sendAndWait(call, call.callback.setting *| std.time.ns_per_us),
        .queue => request.send(.later),
    };
    if (!was_live) requests.reportFreed(call.callback);
}

/// Returns a route. The setting of a callback that waits is its timeout in microseconds.
pub export fn offheap_callback_route(mode: Mode) number.Number {
    return number.fromPointer(switch (mode) {
        inline else => |known| &Route(known).route,
    });
}
