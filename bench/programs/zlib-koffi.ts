// zlib.ts on koffi.

import koffi from "koffi";

const zlib = koffi.load(process.platform === "darwin" ? "libz.dylib" : "libz.so.1");
const compress = zlib.func("int compress(void *, _Inout_ unsigned long *, const void *, unsigned long)");

const text = Buffer.from("na".repeat(500));
const packed = new Uint8Array(100);
const size: [number] = [packed.length];
const status = compress(packed, size, text, text.length);
console.log(status, size[0] < 30);
