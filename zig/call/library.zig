//! Opens libraries and finds their symbols, for JavaScript.

const library = @import("../os/library.zig");
const number = @import("../number.zig");
const Number = number.Number;

/// Returns a handle that is never closed, or NULL.
pub export fn offheap_library_open(name: [*:0]const u8) Number {
    return number.fromPointer(library.open(name));
}

/// Makes the symbols of a library that is open visible to those that are opened later. Returns whether it could.
pub export fn offheap_library_share(name: [*:0]const u8) bool {
    return library.share(name);
}

pub export fn offheap_library_symbol(handle: Number, name: [*:0]const u8) Number {
    return number.fromPointer(library.symbol(number.toPointer(library.Handle, handle), name));
}

/// Says why this thread's last open or look-up failed.
pub export fn offheap_library_error() [*:0]const u8 {
    return library.lastError();
}
