//! A thread that runs JavaScript, as native code reaches it: directly on that thread, and by messages from any other.
//! src/call/backend/port.ts is its other side.

const std = @import("std");
const node_api = @import("node_api.zig");
const number = @import("../number.zig");
const process = @import("../os/process.zig");
const thread = @import("../os/thread.zig");
const Number = number.Number;

pub const shared = .{ .CALL_STATE = State, .PORT_EVENTS = Event, .PORT_ANSWERS = Answer };

/// Guards every port, message, callback and job. It is never held while JavaScript or a user's C function runs.
pub var lock: std.Thread.Mutex = .{};

/// Why JavaScript is entered. The first two come from the thread's own C call, and the rest from messages.
pub const Event = enum(i32) { call, call_of_freed, message, message_to_freed, timed_out, finished };

/// What JavaScript asks for when it returns: nothing, that C gets the result in the frame, that C's frames are left, or
/// that the port's `sequel` is called. Bun gives the first for a function that it did not run, or that threw.
pub const Answer = enum(i32) { none, result, unwind, sequel };

/// A C function to call in a callback's place, with its arguments.
pub const Sequel = struct { signature: Number, function: Number, frame: Number };

/// Lies on the native stack for as long as JavaScript runs.
const Entered = struct {
    /// Its own address, inverted, until something else takes that part of the stack.
    check: usize,
    /// Where the call from C lies on its thread's stack.
    call: ?*const anyopaque,
};

/// Memory that JavaScript owns, and reads without a call.
const State = extern struct {
    /// Only JavaScript uses this.
    context: i32,
    /// Not 0 when a prompt message waits.
    attention: std.atomic.Value(i32),
    event: Event,
    /// The callback that the event is about.
    callback: u32,
    /// The asynchronous call that it comes from, or 0.
    job: u32,
    /// How many times JavaScript has been entered and has not returned.
    depth: i32,
};

pub const Message = struct {
    node: std.DoublyLinkedList.Node = .{},
    urgency: Urgency = .later,
    /// Ends the message. It gets the port, on the port's thread, or null if that has closed. The lock is held on
    /// entry and on return.
    receive: *const fn (*Message, ?*Port) void,
};

/// The event loop delivers messages in this order, and a prompt one is also delivered after the thread's next bound
/// call. A thread is waiting for one that is awaited, so no backlog of the rest may hold it up. Only messages of one
/// urgency keep their order.
pub const Urgency = enum { prompt, awaited, later };

/// For `deliver`: no limit.
pub const all = std.math.maxInt(usize);

/// Set when the process ends. jemalloc's exit handlers, which come later, may still call hooks.
var is_exiting: std.atomic.Value(bool) = .init(false);
var watching_exit = std.once(watchExit);

fn watchExit() void {
    _ = process.atExit(&struct {
        fn run() callconv(.c) void {
            is_exiting.store(true, .release);
        }
    }.run);
}

/// Never freed, because C may call a callback long after its Worker has ended.
pub const Port = struct {
    /// 0 unless the port is open.
    owner: std.atomic.Value(thread.Token) = .init(0),
    loop: node_api.EventLoop = undefined,
    state: *State = undefined,
    entry: *const fn () callconv(.c) Answer = undefined,
    innermost: ?*volatile Entered = null,
    sequel: Sequel = undefined,
    is_worker: bool = false,
    is_woken: bool = false,
    queues: std.EnumArray(Urgency, std.DoublyLinkedList) = .initFill(.{}),
    message_count: usize = 0,
    /// The running calls that may be using the thread's memory.
    borrowers: usize = 0,
    borrower_left: std.Thread.Condition = .{},

    pub fn isOpen(port: *const Port) bool {
        return port.owner.load(.acquire) != 0 and !is_exiting.load(.acquire);
    }

    pub fn isCurrent(port: *const Port) bool {
        return port.isOpen() and port.owner.load(.monotonic) == thread.currentToken();
    }

    /// Runs JavaScript, on the port's own thread and without the lock.
    pub fn enter(port: *Port, event: Event, callback: u32, job: u32, call: ?*const anyopaque) Answer {
        var entered: Entered = undefined;
        entered = .{ .check = ~@intFromPtr(&entered), .call = call };
        const outer = port.innermost;
        if (outer) |other| {
            const place = @intFromPtr(other);
            if (place <= @intFromPtr(&entered) or other.check != ~place) offheap_port_crossed();
        }
        port.innermost = &entered;
        port.state.event = event;
        port.state.callback = callback;
        port.state.job = job;
        port.state.depth += 1;
        const answer = port.entry();
        if (@intFromPtr(port.innermost) != @intFromPtr(&entered)) offheap_port_crossed();
        port.state.depth -= 1;
        port.innermost = outer;
        return answer;
    }

    /// The caller holds the lock.
    pub fn post(port: *Port, message: *Message, urgency: Urgency) void {
        if (!port.isOpen()) return message.receive(message, null);
        message.urgency = urgency;
        port.queues.getPtr(urgency).append(&message.node);
        port.message_count += 1;
        if (urgency == .prompt) port.state.attention.store(1, .release);
        port.wake();
    }

    fn wake(port: *Port) void {
        if (!port.is_woken) port.loop.wake();
        port.is_woken = true;
    }

    /// Delivers the messages of a queue, up to a limit. The caller holds the lock.
    pub fn deliver(port: *Port, urgency: Urgency, count_max: usize) void {
        // Those that arrive meanwhile wait, or a busy thread could keep this going for ever.
        for (0..@min(port.message_count, count_max)) |_| port.receive(port.queues.getPtr(urgency).popFirst() orelse return);
    }

    /// Delivers a message ahead of the others. The caller holds the lock.
    pub fn deliverOne(port: *Port, message: *Message) void {
        port.queues.getPtr(message.urgency).remove(&message.node);
        port.receive(&message.node);
    }

    fn receive(port: *Port, node: *std.DoublyLinkedList.Node) void {
        const message: *Message = @fieldParentPtr("node", node);
        port.message_count -= 1;
        message.receive(message, if (port.isOpen()) port else null);
    }

    fn close(context: *anyopaque) callconv(.c) void {
        const port: *Port = @ptrCast(@alignCast(context));
        lock.lock();
        defer lock.unlock();
        port.owner.store(0, .release);
        for (std.enums.values(Urgency)) |urgency| port.deliver(urgency, all);
        // A Worker's memory is freed next. The main thread's lasts as long as the process, which must not wait.
        while (port.is_worker and port.borrowers > 0) port.borrower_left.wait(&lock);
    }
};

threadlocal var registered: ?*Port = null;

/// `process.dlopen` calls this. It makes the port that this thread's next `offheap_port_open` returns.
export fn napi_register_module_v1(env: node_api.Env, exports: node_api.Value) node_api.Value {
    const port = std.heap.c_allocator.create(Port) catch return exports;
    port.* = .{};
    port.loop = node_api.EventLoop.init(env, exports, &Port.close, port) orelse return exports;
    registered = port;
    return exports;
}

/// Returns this thread's new port, or NULL.
pub export fn offheap_port_open(state: *State, entry: Number, is_worker: bool) Number {
    const port = registered orelse return 0;
    registered = null;
    watching_exit.call();
    port.state = state;
    port.entry = number.toPointer(@TypeOf(port.entry), entry);
    port.is_worker = is_worker;
    port.owner.store(thread.takeToken(), .release);
    return number.fromPointer(port);
}

/// Delivers the prompt messages.
pub export fn offheap_port_deliver_prompt(address: Number) void {
    lock.lock();
    defer lock.unlock();
    number.toPointer(*Port, address).deliver(.prompt, all);
}

/// Answers a wake: delivers the prompt messages, and up to `count_max` of each other kind. If any are left, it wakes again.
pub export fn offheap_port_deliver(address: Number, count_max: Number) void {
    const port = number.toPointer(*Port, address);
    lock.lock();
    defer lock.unlock();
    port.is_woken = false;
    port.deliver(.prompt, all);
    for ([_]Urgency{ .awaited, .later }) |urgency| port.deliver(urgency, number.toSize(count_max));
    if (port.message_count > 0 and port.isOpen()) port.wake();
}

/// Says whether the thread's event loop must go on with nothing else to do.
pub export fn offheap_port_hold(address: Number, held: bool) void {
    number.toPointer(*Port, address).loop.hold(held);
}

/// Sets what the answer `sequel` calls. Returns where the call from C lies on its stack: while the sequel runs, no other
/// call can lie there.
pub export fn offheap_port_sequel(address: Number, signature: Number, function: Number, frame: Number) Number {
    const port = number.toPointer(*Port, address);
    port.sequel = .{ .signature = signature, .function = function, .frame = frame };
    return number.fromPointer(port.innermost.?.call);
}

/// Ends the process. The engine still counts on the frames that were skipped, and would crash somewhere else later.
pub export fn offheap_port_crossed() void {
    @branchHint(.cold);
    process.writeError(
        \\[offheap] C jumped out of a callback, across its JavaScript, so the process cannot go on.
        \\The callback called a C function that did not return, such as lua_error or longjmp.
        \\Write `return thenCall(f, ...args)` in the callback, which makes that call once the JavaScript has returned.
        \\
    );
    process.endAtOnce();
}
