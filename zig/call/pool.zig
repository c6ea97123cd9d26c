//! The threads that run asynchronous calls. The whole process shares them, and each is made when a call finds none idle.

const std = @import("std");
const number = @import("../number.zig");
const ports = @import("port.zig");
const thread = @import("../os/thread.zig");
const unwind = @import("unwind.zig");
const Signature = @import("signature.zig").Signature;
const Number = number.Number;
const Port = ports.Port;

const allocator = std.heap.c_allocator;
const lock = &ports.lock;
const linger_ns = 50 * std.time.ns_per_us;

pub const Job = struct {
    /// Its place in `waiting`, and then the news that it has finished.
    message: ports.Message = .{ .receive = &finish },
    port: *Port,
    id: u32,
    signature: *Signature,
    function: *const anyopaque,
    /// A copy of the caller's frame, so that a call with no pointers can outlive its Worker.
    frame: []u8,
    callers_frame: [*]u8,
    /// Whether its port has been told that it called a freed callback.
    has_called_freed: bool = false,

    fn finish(message: *ports.Message, open_port: ?*Port) void {
        const job: *Job = @fieldParentPtr("message", message);
        defer job.destroy();
        const port = open_port orelse return;
        // What the call left for its callbacks comes first.
        port.deliver(.prompt, ports.all);
        lock.unlock();
        defer lock.lock();
        @memcpy(job.callers_frame, job.frame);
        _ = port.enter(.finished, 0, job.id, null);
    }

    fn destroy(job: *Job) void {
        allocator.rawFree(job.frame, .fromByteUnits(job.signature.header.frame_alignment), 0);
        allocator.destroy(job);
    }
};

/// The job that this thread is running.
pub threadlocal var current: ?*Job = null;

var waiting: std.DoublyLinkedList = .{};
/// It changes under the lock, and `linger` reads it without.
var waiting_count: std.atomic.Value(usize) = .init(0);
var is_one_lingering = false;
var has_work: std.Thread.Condition = .{};
var thread_count: usize = 0;
var busy_count: usize = 0;

fn work() void {
    lock.lock();
    while (true) {
        const node = waiting.popFirst() orelse {
            has_work.wait(lock);
            continue;
        };
        _ = waiting_count.fetchSub(1, .monotonic);
        const job: *Job = @fieldParentPtr("message", @as(*ports.Message, @fieldParentPtr("node", node)));
        if (job.port.isOpen()) run(job);
        job.port.post(&job.message, .later);
        if (!is_one_lingering) linger();
    }
}

/// Waits briefly for the next call without sleeping. One often follows an await, and waking a thread takes as long as this.
fn linger() void {
    var timer = std.time.Timer.start() catch return;
    is_one_lingering = true;
    lock.unlock();
    while (waiting_count.load(.monotonic) == 0 and timer.read() < linger_ns) std.Thread.yield() catch break;
    lock.lock();
    is_one_lingering = false;
}

fn run(job: *Job) void {
    const borrows = job.signature.header.has_pointers;
    job.port.borrowers += borrows;
    busy_count += 1;
    lock.unlock();
    current = job;
    const make = if (job.signature.header.unwinding == .none) &Signature.call else &unwind.callWithLanding;
    make(job.signature, job.function, job.frame.ptr);
    current = null;
    lock.lock();
    busy_count -= 1;
    job.port.borrowers -= borrows;
    job.port.borrower_left.signal();
}

fn enqueue(job: *Job, threads_max: usize) bool {
    lock.lock();
    defer lock.unlock();
    if (busy_count + waiting_count.load(.monotonic) >= thread_count and thread_count < threads_max) {
        if (thread.start(work)) thread_count += 1 else |_| if (thread_count == 0) return false;
    }
    waiting.append(&job.message.node);
    _ = waiting_count.fetchAdd(1, .monotonic);
    return true;
}

/// Starts a call, whose end the port gets as the event `finished`. Returns false if there is no memory or no thread for it.
pub export fn offheap_pool_start(port: Number, id: u32, signature_address: Number, function: Number, frame: Number, threads_max: u32) bool {
    const signature = number.toPointer(*Signature, signature_address);
    const size = signature.header.frame_size;
    const job = allocator.create(Job) catch return false;
    const copy = allocator.rawAlloc(size, .fromByteUnits(signature.header.frame_alignment), 0) orelse {
        allocator.destroy(job);
        return false;
    };
    job.* = .{
        .port = number.toPointer(*Port, port),
        .id = id,
        .signature = signature,
        .function = number.toPointer(*const anyopaque, function),
        .frame = copy[0..size],
        .callers_frame = number.toPointer([*]u8, frame),
    };
    @memcpy(job.frame, job.callers_frame);
    if (!enqueue(job, threads_max)) {
        job.destroy();
        return false;
    }
    has_work.signal();
    return true;
}
