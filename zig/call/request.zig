//! A callback's call from another thread, as a message to the thread that owns the callback.

const std = @import("std");
const callbacks = @import("callback.zig");
const pool = @import("pool.zig");
const ports = @import("port.zig");
const Call = callbacks.Call;
const Callback = callbacks.Callback;

const allocator = std.heap.c_allocator;
const lock = &ports.lock;

/// Stays on the stack of a thread that waits for a result.
const Waiter = struct {
    call: *const Call,
    progress: enum { queued, running, done } = .queued,
    changed: std.Thread.Condition = .{},
    answer: ports.Answer = .none,
    sequel: ports.Sequel = undefined,
};

pub const Request = struct {
    pending: callbacks.Pending,
    callback: *Callback,
    event: ports.Event,
    job: u32,
    /// Holds the frame, and the copies of what its pointers lead to.
    arena: std.heap.ArenaAllocator,
    frame: []u8 = &.{},
    waiter: ?*Waiter = null,
    is_withdrawn: bool = false,

    fn create(callback: *Callback, event: ports.Event) !*Request {
        const request = try allocator.create(Request);
        request.* = .{
            .pending = .{ .message = .{ .receive = &receive } },
            .callback = callback,
            .event = event,
            .job = if (ownJob(callback)) |job| job.id else 0,
            .arena = .init(allocator),
        };
        return request;
    }

    /// Copies a call's arguments.
    pub fn of(call: *const Call) !*Request {
        const request = try create(call.callback, .message);
        errdefer request.destroy();
        request.frame = try request.arena.allocator().alloc(u8, call.callback.signature.header.frame_size);
        call.copyArguments(request.frame.ptr);
        return request;
    }

    pub fn destroy(request: *Request) void {
        request.arena.deinit();
        allocator.destroy(request);
    }

    /// Returns an argument that is an address, so that it can be pointed at a copy.
    pub fn pointer(request: *Request, index: usize) *align(1) usize {
        return @ptrCast(request.frame.ptr + request.callback.signature.arguments[index].offset);
    }

    pub fn copyText(request: *Request, index: usize) !void {
        const text = @as(?[*:0]const u8, @ptrFromInt(request.pointer(index).*)) orelse return;
        request.pointer(index).* = @intFromPtr((try request.arena.allocator().dupeZ(u8, std.mem.span(text))).ptr);
    }

    pub fn copyTexts(request: *Request) !void {
        for (request.callback.signature.arguments, 0..) |value, index| if (value.kind == .text) try request.copyText(index);
    }

    /// Hands the request to the owner. Returns false, and destroys it, if the callback has been freed.
    pub fn send(request: *Request, urgency: ports.Urgency) bool {
        lock.lock();
        defer lock.unlock();
        const is_live = request.callback.is_live.load(.monotonic);
        if (is_live) request.post(urgency) else request.destroy();
        return is_live;
    }

    /// Like `send`, and waits for the result. The function has `timeout_ns` to start, and as long again to return:
    /// it may be stuck on a lock that this thread holds.
    pub fn sendAndWait(request: *Request, call: *const Call, timeout_ns: u64) bool {
        var waiter: Waiter = .{ .call = call };
        const is_live = request.wait(&waiter, timeout_ns);
        call.follow(waiter.answer, waiter.sequel);
        return is_live;
    }

    fn wait(request: *Request, waiter: *Waiter, timeout_ns: u64) bool {
        const callback = request.callback;
        lock.lock();
        defer lock.unlock();
        const is_live = callback.is_live.load(.monotonic);
        // With news of a timeout unread, the owner is still stuck, and each further call would wait as long in vain.
        if (!is_live or callback.has_news) {
            request.destroy();
            return is_live;
        }
        request.waiter = waiter;
        request.post(.awaited);
        while (waiter.progress != .done) {
            const before = waiter.progress;
            waiter.changed.timedWait(lock, timeout_ns) catch if (waiter.progress == before) {
                request.waiter = null;
                request.is_withdrawn = true;
                if (!callback.has_news) postNews(callback, .timed_out, .awaited);
                break;
            };
        }
        return true;
    }

    fn post(request: *Request, urgency: ports.Urgency) void {
        request.pending.post(request.callback, urgency);
    }

    fn receive(message: *ports.Message, open_port: ?*ports.Port) void {
        const pending: *callbacks.Pending = @fieldParentPtr("message", message);
        const request: *Request = @fieldParentPtr("pending", pending);
        defer request.destroy();
        pending.unlist(request.callback);
        if (request.event != .message) request.callback.has_news = false;
        if (open_port != null and !request.is_withdrawn) request.run(open_port.?);
        const waiter = request.waiter orelse return;
        waiter.progress = .done;
        waiter.changed.signal();
    }

    fn run(request: *Request, port: *ports.Port) void {
        const callback = request.callback;
        const frame = callback.frame;
        // A message that waited while its callback went to another thread is for nobody.
        if (callback.port != port) return;
        if (request.waiter) |waiter| {
            waiter.progress = .running;
            waiter.changed.signal();
        }
        const call = if (request.waiter) |waiter| waiter.call else null;
        lock.unlock();
        @memcpy(frame, request.frame);
        const answer = port.enter(request.event, callback.id, request.job, call);
        lock.lock();
        const waiter = request.waiter orelse return;
        waiter.answer = answer;
        waiter.sequel = port.sequel;
        if (answer == .result) waiter.call.copyResult(frame);
    }
};

/// Returns the asynchronous call that this thread is running, if the callback's owner started it.
fn ownJob(callback: *const Callback) ?*pool.Job {
    const job = pool.current orelse return null;
    return if (job.port == callback.port) job else null;
}

fn postNews(callback: *Callback, event: ports.Event, urgency: ports.Urgency) void {
    const request = Request.create(callback, event) catch return;
    callback.has_news = true;
    request.post(urgency);
}

/// Tells the owner that another thread has called a freed callback. However often that happens, few messages wait.
pub fn reportFreed(callback: *Callback) void {
    lock.lock();
    defer lock.unlock();
    if (ownJob(callback)) |job| {
        if (job.has_called_freed) return;
        job.has_called_freed = true;
    } else if (callback.has_news) return;
    // The end of an asynchronous call goes to the same queue, and so cannot overtake the news that must reject it.
    postNews(callback, .message_to_freed, .later);
}
