// The README's first program.

import { defineLibrary, inout, lengthOf } from "offheap";

const zlib = defineLibrary("z", {
  compress: { args: ["ptr", inout("ulong"), "ptr", lengthOf(2, "ulong")], returns: "i32" },
});

const text = Buffer.from("na".repeat(500));
const packed = new Uint8Array(100);
const [status, size] = zlib.compress(packed, packed.length, text);
console.log(status, size < 30n);
