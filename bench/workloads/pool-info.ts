// Filling a VkDescriptorPoolCreateInfo that points at two pool sizes.

import { ptr } from "bun:ffi";
import { defineStruct } from "bun-ffi-structs";
import koffi from "koffi";
import { memAddress, stackPush } from "offheap";
import {
  VK_DESCRIPTOR_TYPE_STORAGE_BUFFER as STORAGE,
  VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO as STYPE,
  VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER as UNIFORM,
  VkDescriptorPoolCreateInfo,
  VkDescriptorPoolSize,
  vkCreateDescriptorPool,
} from "offheap/vulkan";
import type { Workload } from "../measure.ts";
import { c } from "../support/baseline.ts";
import { cScene, device, entry, raw } from "../support/scene.ts";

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

const koffiCreate = koffi.decode(
  BigUint64Array.of(BigInt(entry.vkCreateDescriptorPool)),
  koffi.pointer(koffi.proto("int CreatePool(uintptr_t, void *, void *, uintptr_t)")),
);
const createFromKoffi = koffi.decode(koffiCreate, "CreatePool");

/** The info's ten words, its sizes' four, and the pool's two. */
const words = new Uint32Array(16);
const wordsAddress = memAddress(words);
const poolAddress = wordsAddress + 56;
words[0] = STYPE;
new DataView(words.buffer).setBigUint64(32, BigInt(wordsAddress + 40), true);

function fillWords(index: number): void {
  words[5] = index;
  words[6] = 2;
  words[10] = STORAGE;
  words[11] = index;
  words[12] = UNIFORM;
  words[13] = index + 1;
}

function pack(index: number): number {
  return ptr(PeerInfo.pack({ maxSets: index, pPoolSizes: poolSizes(index) }));
}

function encode(index: number): void {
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

const bySetters: Workload = {
  name: "frame, descriptor pool info, by setters, passed to a command",
  onIdleDriver: true,
  count: 10_000,
  loops: {
    reference: (count) => c.create_pools(count, cScene),
    offheap(count) {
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
        vkCreateDescriptorPool(device, info, null, stack.mallocULong(1));
      }
    },
    ffi(count) {
      for (let index = 0; index < count; index++) {
        fillWords(index);
        raw.createPool(device.address, wordsAddress, null, poolAddress);
      }
    },
    structs(count) {
      for (let index = 0; index < count; index++) raw.createPool(device.address, pack(index), null, poolAddress);
    },
    koffi(count) {
      for (let index = 0; index < count; index++) {
        encode(index);
        createFromKoffi(device.address, koffiInfo, null, poolAddress);
      }
    },
  },
};

const fromLiteral: Workload = {
  name: "frame, descriptor pool info, from a literal",
  count: 10_000,
  loops: {
    reference: c.pool_info,
    offheap(count) {
      let address = 0;
      for (let index = 0; index < count; index++) {
        using stack = stackPush();
        address = VkDescriptorPoolCreateInfo.calloc(stack, { maxSets: index, pPoolSizes: poolSizes(index) }).address;
      }
      return address;
    },
    ffi(count) {
      for (let index = 0; index < count; index++) fillWords(index);
    },
    structs(count) {
      for (let index = 0; index < count; index++) pack(index);
    },
    koffi(count) {
      for (let index = 0; index < count; index++) encode(index);
    },
  },
};

export const WORKLOADS = [bySetters, fromLiteral];
