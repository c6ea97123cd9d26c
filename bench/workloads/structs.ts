// Filling a VkDescriptorPoolCreateInfo that points at two pool sizes.

import { ptr } from "bun:ffi";
import { defineStruct } from "bun-ffi-structs";
import koffi from "koffi";
import { stackPush } from "offheap";
import {
  VK_DESCRIPTOR_TYPE_STORAGE_BUFFER as STORAGE,
  VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO as STYPE,
  VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER as UNIFORM,
  VkDescriptorPoolCreateInfo,
  VkDescriptorPoolSize,
} from "offheap/vulkan";
import { c } from "../baseline.ts";
import type { Loop, Workload } from "../measure.ts";

const PeerSize = defineStruct([
  ["type", "u32"],
  ["descriptorCount", "u32"],
]);
const PeerInfo = defineStruct([
  ["sType", "u32", { default: STYPE }],
  ["pNext", "pointer", { optional: true }],
  ["flags", "u32", { default: 0 }],
  ["maxSets", "u32"],
  ["poolSizeCount", "u32", { lengthOf: "pPoolSizes" }],
  ["pPoolSizes", [PeerSize]],
]);

const KoffiSizes = koffi.array(koffi.struct({ type: "uint32_t", descriptorCount: "uint32_t" }), 2);
const KoffiInfo = koffi.struct({
  sType: "uint32_t",
  pNext: "void *",
  flags: "uint32_t",
  maxSets: "uint32_t",
  poolSizeCount: "uint32_t",
  pPoolSizes: "void *",
});
const koffiSizes = koffi.alloc(KoffiSizes, 1);
const koffiInfo = koffi.alloc(KoffiInfo, 1);

function poolSizes(index: number): { type: number; descriptorCount: number }[] {
  return [
    { type: STORAGE, descriptorCount: index },
    { type: UNIFORM, descriptorCount: index + 1 },
  ];
}

const others: Record<"c" | "ffi" | "structs" | "koffi", Loop> = {
  c: c.pool_info,
  ffi(count) {
    let address = 0;
    for (let index = 0; index < count; index++) {
      const sizes = new Uint32Array(new ArrayBuffer(16));
      sizes[0] = STORAGE;
      sizes[1] = index;
      sizes[2] = UNIFORM;
      sizes[3] = index + 1;
      const info = new DataView(new ArrayBuffer(40));
      info.setUint32(0, STYPE, true);
      info.setUint32(20, index, true);
      info.setUint32(24, 2, true);
      info.setBigUint64(32, BigInt(ptr(sizes)), true);
      address = ptr(info.buffer);
    }
    return address;
  },
  structs(count) {
    let address = 0;
    for (let index = 0; index < count; index++)
      address = ptr(PeerInfo.pack({ maxSets: index, pPoolSizes: poolSizes(index) }));
    return address;
  },
  koffi(count) {
    for (let index = 0; index < count; index++) {
      koffi.encode(koffiSizes, KoffiSizes, poolSizes(index));
      koffi.encode(koffiInfo, KoffiInfo, {
        sType: STYPE,
        pNext: null,
        flags: 0,
        maxSets: index,
        poolSizeCount: 2,
        pPoolSizes: koffiSizes,
      });
    }
  },
};

export const BY_SETTERS: Workload = {
  name: "frame, descriptor pool info, by setters",
  target: 4,
  count: 10_000,
  loops: {
    ...others,
    offheap(count) {
      let address = 0;
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        const sizes = VkDescriptorPoolSize.calloc(2, stack);
        const first = sizes.get(0);
        first.type = STORAGE;
        first.descriptorCount = index;
        const second = sizes.get(1);
        second.type = UNIFORM;
        second.descriptorCount = index + 1;
        const info = VkDescriptorPoolCreateInfo.calloc(stack);
        info.maxSets = index;
        info.pPoolSizes = sizes;
        address = info.address;
      }
      return address;
    },
  },
};

export const FROM_LITERAL: Workload = {
  name: "frame, descriptor pool info, from a literal",
  target: 12,
  count: 10_000,
  loops: {
    ...others,
    offheap(count) {
      let address = 0;
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        address = VkDescriptorPoolCreateInfo.calloc(stack, { maxSets: index, pPoolSizes: poolSizes(index) }).address;
      }
      return address;
    },
  },
};
