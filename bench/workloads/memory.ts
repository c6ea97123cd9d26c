// The stack, the heap, raw access and copies.

import { type Pointer, toArrayBuffer } from "bun:ffi";
import { getAllocator, memCopy, memGetInt, memPutInt, nmemAlignedAlloc, nmemAlloc, nmemFree, stackPush } from "offheap";
import type { Workload } from "../measure.ts";
import { c } from "../support/baseline.ts";
import { koffiLibc, libc } from "../support/libc.ts";

const MEBIBYTE = 1 << 20;
const block = nmemAlignedAlloc(4096, 2 * MEBIBYTE + 4096);
const target = (block + MEBIBYTE + 2048) as Pointer;

// What the bun:ffi loops reuse.
const view = new DataView(toArrayBuffer(block, 0, 1024));
const floats = new Float32Array(16);

const frameInt: Workload = {
  name: "frame, nmalloc(8, 64), memPutInt",
  count: 20_000,
  loops: {
    reference: c.frame_int,
    offheap(count) {
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        memPutInt(stack.nmalloc(8, 64), index);
      }
    },
    ffi(count) {
      for (let index = 0; index < count; index++) view.setInt32((index & 15) * 64, index, true);
    },
  },
};

const frameFloats: Workload = {
  name: "frame, mallocFloat(16), 16 stores",
  count: 20_000,
  loops: {
    reference: c.frame_floats,
    offheap(count) {
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        const values = stack.mallocFloat(16);
        for (let item = 0; item < 16; item++) values[item] = index + item;
      }
    },
    ffi(count) {
      for (let index = 0; index < count; index++) for (let item = 0; item < 16; item++) floats[item] = index + item;
    },
  },
};

const allocateFree: Workload = {
  name: "nmemAlloc(64), nmemFree",
  count: 20_000,
  loops: {
    reference: (count) => c.allocate_free(count, getAllocator().getMalloc(), getAllocator().getFree()),
    offheap(count) {
      for (let index = 0; index < count; index++) nmemFree(nmemAlloc(64));
    },
    ffi(count) {
      for (let index = 0; index < count; index++) libc.free(libc.malloc(64));
    },
    koffi(count) {
      for (let index = 0; index < count; index++) koffiLibc.free(koffiLibc.malloc(64));
    },
  },
};

const putGet: Workload = {
  name: "memPutInt, memGetInt",
  count: 20_000,
  loops: {
    reference: (count) => c.put_get(count, block),
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        const address = block + (index & 255) * 4;
        memPutInt(address, index);
        sum = (sum + memGetInt(address)) | 0;
      }
      return sum;
    },
    ffi(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        view.setInt32((index & 255) * 4, index, true);
        sum = (sum + view.getInt32((index & 255) * 4, true)) | 0;
      }
      return sum;
    },
  },
};

function copy(name: string, size: number, count: number): Workload {
  return {
    name,
    count,
    loops: {
      reference: (count) => c.copy(count, block, target, size),
      offheap(count) {
        for (let index = 0; index < count; index++) memCopy(block, target + (index & 3) * 64, size);
      },
      ffi(count) {
        for (let index = 0; index < count; index++) libc.memcpy((target + (index & 3) * 64) as Pointer, block, size);
      },
    },
  };
}

export const WORKLOADS = [
  frameInt,
  frameFloats,
  allocateFree,
  putGet,
  copy("memCopy, 64 B", 64, 20_000),
  copy("memCopy, 1 MiB", MEBIBYTE, 8),
];
