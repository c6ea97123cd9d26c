// Short strings, as the names of extensions and entry points are.

import { CString, type Pointer } from "bun:ffi";
import { memAddress, memCalloc, memUTF8, stackPush } from "offheap";
import type { Workload } from "../measure.ts";
import { c } from "../support/baseline.ts";

const STRIDE = 32;
const TEXTS = [
  "VK_LAYER_KHRONOS_validation",
  "VK_KHR_dedicated_allocation",
  "VK_KHR_create_renderpass2_a",
  "VK_EXT_descriptor_indexing2",
];

const bytes = memCalloc(TEXTS.length * STRIDE);
for (const [index, text] of TEXTS.entries()) memUTF8(text, true, bytes, index * STRIDE);
const texts = memAddress(bytes);
const reused = Buffer.alloc(STRIDE);

const encode: Workload = {
  name: "frame, UTF-8 of 27 characters",
  count: 10_000,
  loops: {
    reference: (count) => c.encode(count, texts, 28),
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        sum += stack.UTF8(TEXTS[index & 3] as string).length;
      }
      return sum;
    },
    ffi(count) {
      for (let index = 0; index < count; index++) reused[reused.write(TEXTS[index & 3] as string)] = 0;
    },
  },
};

const decode: Workload = {
  name: "decoding 27 characters from an address",
  count: 10_000,
  loops: {
    reference: (count) => c.decode(count, texts),
    offheap(count) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += memUTF8(texts + (index & 3) * STRIDE).charCodeAt(9);
      return sum;
    },
    ffi(count) {
      let sum = 0;
      for (let index = 0; index < count; index++)
        sum += String(new CString((texts + (index & 3) * STRIDE) as Pointer)).charCodeAt(9);
      return sum;
    },
  },
};

export const WORKLOADS = [encode, decode];
