// Prints the milliseconds from a function's declaration to the end of its first calls, through offheap or bun:ffi.
// The arguments are the contender and the number of calls.

import { dlopen, ptr, read } from "bun:ffi";
import { defineLibrary, out } from "offheap";

const LIBC = process.platform === "darwin" ? "libSystem.B.dylib" : "libc.so.6";
const texts = ["1.5", "-20", "3e2", "0.125"];

const CONTENDERS = {
  offheap(count: number): number {
    const { strtod } = defineLibrary(LIBC, { strtod: { args: ["cstring", out("ptr")], returns: "f64" } });
    let sum = 0;
    for (let index = 0; index < count; index++) {
      const [value, end] = strtod(texts[index & 3] as string);
      if (end) sum += value;
    }
    return sum;
  },
  ffi(count: number): number {
    const { strtod } = dlopen(LIBC, { strtod: { args: ["ptr", "ptr"], returns: "f64" } }).symbols;
    const [text, end] = [Buffer.alloc(16), new BigUint64Array(1)];
    let sum = 0;
    for (let index = 0; index < count; index++) {
      text[text.write(texts[index & 3] as string)] = 0;
      const value = strtod(text, end);
      if (read.ptr(ptr(end))) sum += value;
    }
    return sum;
  },
};

// What only a program's first function sets up is in the rows of whole programs.
const { strlen } = defineLibrary(LIBC, { strlen: { args: ["cstring"], returns: "usize" } });
for (let index = 0; index < 100; index++) strlen("earlier");
const start = performance.now();
const sum = CONTENDERS[process.argv[2] as keyof typeof CONTENDERS](Number(process.argv[3]));
console.log(JSON.stringify({ sum, milliseconds: performance.now() - start }));
