// What the bindings do around a few commands, in both forms. Numbers index C's parameters.

import { memGetAddress, memGetUInt, memGetULong } from "../memory/access.ts";
import { memAddress } from "../memory/address.ts";
import { DEBUG } from "../memory/debug-slot.ts";
import { NativeView } from "../memory/native-view.ts";
import { grouped, MemoryMisuseError } from "../native/errors.ts";
import { noteUnmapped } from "./device-memory.ts";
import { type Dispatch, loader } from "./dispatch.ts";
import { recordFailure } from "./errors.ts";
import {
  VK_COMMAND_BUFFER_LEVEL_SECONDARY,
  VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT,
  VK_QUERY_RESULT_64_BIT,
  VK_QUERY_RESULT_WITH_AVAILABILITY_BIT,
} from "./generated/constants.ts";
import {
  VkAllocationCallbacks,
  VkCommandBufferAllocateInfo,
  VkDescriptorPoolCreateInfo,
  VkMemoryAllocateInfo,
  VkMemoryUnmapInfo,
} from "./generated/structs.ts";
import type { VkInstance } from "./handles.ts";
import { dispatchOf, inTurn, isWatched, watchersHook } from "./objects.ts";
import { COMMAND_RULES } from "./rules/commands.ts";
import type { Hook, Signature } from "./signature.ts";

const POINTER_BYTES = 8;

/** An allocator that is kept for a later destruction, and may end with a stack frame before that, is copied. */
export function lasting(allocator: unknown): unknown {
  const isBorrowed =
    typeof allocator === "number" || (allocator instanceof NativeView && allocator.$region.origin.stack);
  if (allocator === 0 || !isBorrowed) return allocator;
  const address = typeof allocator === "number" ? allocator : allocator.address;
  return VkAllocationCallbacks.create(VkAllocationCallbacks.create(address));
}

/** The allocator and the output are the last two parameters. */
function creation(parentOf: (values: unknown[]) => Dispatch): Hook {
  return {
    after(values, natives) {
      parentOf(values).creations.set(memGetAddress(natives.at(-1) as number), { allocator: lasting(values.at(-2)) });
    },
  };
}

const destruction: Hook = {
  before(values) {
    const dispatch = dispatchOf(values);
    if (dispatch.lender)
      throw new MemoryMisuseError(`This ${dispatch.kind} came from VkDevice.from. Only its own thread can destroy it.`);
    if (dispatch.kind === "instance" && (values[0] as VkInstance).$devices.size > 0) {
      throw new MemoryMisuseError(
        "vkDestroyInstance was called while the instance has a live device. Destroy that first, or let `using` end both.",
      );
    }
    dispatch.empty();
  },
  after: (values) => dispatchOf(values).abandon(),
};

const borrowed: Hook = {
  before(values) {
    if (dispatchOf(values).isOrphaned)
      throw new MemoryMisuseError("The thread that shared this device has destroyed it.");
  },
};

/** Drivers write `queryCount` results whatever `dataSize` says. */
function checkQueryRoom(_: unknown[], natives: unknown[]): void {
  const [count, size, , stride, flags] = natives.slice(3).map(Number) as [number, number, number, number, number];
  const resultBytes =
    (flags & VK_QUERY_RESULT_64_BIT ? 8 : 4) * (flags & VK_QUERY_RESULT_WITH_AVAILABILITY_BIT ? 2 : 1);
  const needed = count === 0 ? 0 : (count - 1) * stride + resultBytes;
  if (size < needed) {
    throw new RangeError(
      `vkGetQueryPoolResults's pData has ${grouped(size)} bytes, but the queries need at least ${grouped(needed)}.`,
    );
  }
}

function noteCommandBuffers(values: unknown[], [, at, list]: unknown[]): void {
  const { commandPool, level, commandBufferCount } = VkCommandBufferAllocateInfo.create(at as number);
  const { objects } = dispatchOf(values);
  const pool = objects.obtain("VkCommandPool", commandPool);
  for (let index = 0; index < commandBufferCount; index++) {
    const commands = {
      isSecondary: level === VK_COMMAND_BUFFER_LEVEL_SECONDARY,
      wrappers: [] as { $calls: unknown[] }[],
    };
    const address = memGetULong((list as number) + index * POINTER_BYTES);
    // With no commands, the next call goes to `link`, which throws.
    objects
      .note("VkCommandBuffer", address, "commands", commands)
      .within(pool)
      .onEnd(() => {
        for (const wrapper of commands.wrappers) wrapper.$calls = [];
      });
  }
}

function noteAllocated(values: unknown[], [, info, , memory]: unknown[]): void {
  const size = VkMemoryAllocateInfo.nallocationSize(info as number);
  dispatchOf(values).objects.note("VkDeviceMemory", memGetULong(memory as number), "size", size);
}

function noteFreeingPool({ objects }: Dispatch, output: number | BigUint64Array): void {
  objects.note(
    "VkDescriptorPool",
    memGetULong(typeof output === "number" ? output : memAddress(output)),
    "freesSets",
    true,
  );
}

/** It is kept short enough to inline, so that its two lists are never made. */
function noteDescriptorPool(values: unknown[], natives: unknown[]): void {
  const flags = memGetUInt((natives[1] as number) + VkDescriptorPoolCreateInfo.FLAGS);
  if (flags & VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT)
    noteFreeingPool(dispatchOf(values), natives[3] as number | BigUint64Array);
}

function namingWhatIsMissing(command: string): Hook {
  return {
    failed(values: unknown[], natives: unknown[], result: number) {
      const { whatIsMissing }: typeof import("./missing.ts") = require("./missing.ts");
      recordFailure(result, command, whatIsMissing(command, values, natives, result));
    },
  };
}

/** offheap/gpu's command buffers want to know when they are in a render pass, in both forms. */
function notingPass(isInPass: boolean): Hook {
  return { after: ([cmd]) => (cmd as { $notePass?(isInPass: boolean): void }).$notePass?.(isInPass) };
}

const HOOKS: Readonly<Record<string, Hook | undefined>> = {
  vkCreateInstance: { ...creation(() => loader), ...namingWhatIsMissing("vkCreateInstance") },
  vkCreateDevice: { ...creation(dispatchOf), ...namingWhatIsMissing("vkCreateDevice") },
  vkEnumerateInstanceExtensionProperties: namingWhatIsMissing("vkEnumerateInstanceExtensionProperties"),
  vkEnumerateDeviceExtensionProperties: namingWhatIsMissing("vkEnumerateDeviceExtensionProperties"),
  vkDestroyInstance: destruction,
  vkDestroyDevice: destruction,
  vkGetQueryPoolResults: { before: checkQueryRoom },
  vkAllocateMemory: { after: noteAllocated },
  // Emptying a mapping throws while Bun writes it to a file, and the memory must then stay.
  vkFreeMemory: { before: (values, [, memory]) => noteUnmapped(dispatchOf(values), memory as bigint) },
  vkUnmapMemory: { before: (values, [, memory]) => noteUnmapped(dispatchOf(values), memory as bigint) },
  vkUnmapMemory2: {
    before: (values, [, info]) => noteUnmapped(dispatchOf(values), VkMemoryUnmapInfo.nmemory(info as number)),
  },
  vkCmdBeginRendering: notingPass(true),
  vkCmdBeginRenderPass: notingPass(true),
  vkCmdBeginRenderPass2: notingPass(true),
  vkCmdEndRendering: notingPass(false),
  vkCmdEndRendering2KHR: notingPass(false),
  vkCmdEndRenderPass: notingPass(false),
  vkCmdEndRenderPass2: notingPass(false),
  vkAllocateCommandBuffers: { after: noteCommandBuffers },
  vkCreateDescriptorPool: { after: noteDescriptorPool, takesViews: true },
};

export function hookFor(signature: Signature, dispatch: Dispatch): Hook | undefined {
  const hooks = [
    dispatch.lender ? borrowed : undefined,
    DEBUG.$use() ? (require("./debug/index.ts") as typeof import("./debug/index.ts")).debugHook(signature) : undefined,
    COMMAND_RULES[signature.aliasOf ?? signature.name],
    isWatched(signature, dispatch) ? watchersHook(signature) : undefined,
    HOOKS[signature.aliasOf ?? signature.name],
  ];
  return inTurn(hooks);
}

/** The same for any two dispatches that give a command the same hook, and so can share its recipe. */
export function hookKey(signature: Signature, dispatch: Dispatch): string {
  return `${dispatch.lender !== null} ${isWatched(signature, dispatch)}`;
}
