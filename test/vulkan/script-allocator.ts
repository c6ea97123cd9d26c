// `VkAllocationCallbacks` written in TypeScript, which record all that they are asked.

import { memCopy, nmemAlignedAlloc, nmemAlignedFree } from "offheap";
import * as vk from "offheap/vulkan";

export class ScriptAllocator implements Disposable {
  /** The size of each live block. */
  readonly blocks = new Map<number, number>();
  /** Addresses that were freed without being live. */
  readonly strangers: number[] = [];
  readonly notifications: number[][] = [];
  allocations = 0;
  /** Runs before each allocation. */
  onAllocation = (): void => {};

  readonly functions = {
    pfnAllocation: vk.VkAllocationFunction.create((_, size, alignment) => this.allocate(size, alignment)),
    pfnReallocation: vk.VkReallocationFunction.create((_, original, size, alignment) => {
      const block = size === 0 ? 0 : this.allocate(size, alignment);
      if (original !== 0 && block !== 0) memCopy(original, block, Math.min(size, this.blocks.get(original) ?? 0));
      this.release(original);
      return block;
    }),
    pfnFree: vk.VkFreeFunction.create((_, block) => this.release(block)),
    pfnInternalAllocation: vk.VkInternalAllocationNotification.create((...args) =>
      this.notifications.push([+1, ...args]),
    ),
    pfnInternalFree: vk.VkInternalFreeNotification.create((...args) => this.notifications.push([-1, ...args])),
  };
  readonly callbacks = vk.VkAllocationCallbacks.create(this.functions);

  private allocate(size: number, alignment: number): number {
    this.onAllocation();
    const block = nmemAlignedAlloc(Math.max(alignment, 8), size);
    this.blocks.set(block, size);
    this.allocations++;
    return block;
  }

  private release(block: number): void {
    if (this.blocks.delete(block)) nmemAlignedFree(block);
    else if (block !== 0) this.strangers.push(block);
  }

  [Symbol.dispose](): void {
    for (const callback of Object.values(this.functions)) callback[Symbol.dispose]();
  }
}
