// A pipeline's layout, and the descriptor sets for it, which are used again and again.

import type * as vk from "../vulkan/index.ts";
import type { Slot } from "./slots.ts";

/** One descriptor set for each set of the layout. */
export type Sets = vk.VkDescriptorSet[];

/** Each pool is twice the size of the last, up to this many `Sets`. */
const POOL_SIZE_MAX = 256;

export class Layouts {
  readonly setLayouts: readonly vk.VkDescriptorSetLayout[];
  readonly handle: vk.VkPipelineLayout;
  readonly #device: vk.VkDevice;
  readonly #slots: readonly Slot[];
  readonly #cleanup: DisposableStack;
  readonly #idle: Sets[] = [];
  #nextPoolSize = 1;

  constructor(device: vk.VkDevice, slots: readonly Slot[], stageFlags: vk.VkShaderStageFlags, constantBytes: number) {
    using cleanup = new DisposableStack();
    const pSetLayouts = Array.from({ length: (slots.at(-1)?.set ?? -1) + 1 }, (_, index) => {
      const pBindings = slots
        .filter(({ set }) => set === index)
        .map(({ binding, type, count }) => ({ binding, descriptorType: type, descriptorCount: count, stageFlags }));
      const layout = device.createDescriptorSetLayout({ pBindings });
      return cleanup.adopt(layout, () => device.destroyDescriptorSetLayout(layout));
    });
    const pPushConstantRanges = constantBytes > 0 ? [{ stageFlags, size: constantBytes }] : [];
    const layout = device.createPipelineLayout({ pSetLayouts, pPushConstantRanges });
    this.handle = cleanup.adopt(layout, () => device.destroyPipelineLayout(layout));
    this.setLayouts = Object.freeze(pSetLayouts);
    this.#device = device;
    this.#slots = slots;
    this.#cleanup = cleanup.move();
  }

  /** A set cannot change while the device uses it, so give them back only after that. */
  take(): Sets {
    if (this.#slots.length === 0) return [];
    if (this.#idle.length === 0) this.#addPool();
    return this.#idle.pop() as Sets;
  }

  giveBack(sets: Sets): void {
    if (sets.length > 0) this.#idle.push(sets);
  }

  destroy(): void {
    this.#cleanup.dispose();
  }

  #addPool(): void {
    const [device, size, { length }] = [this.#device, this.#nextPoolSize, this.setLayouts];
    const pPoolSizes = this.#slots.map(({ type, count }) => ({ type, descriptorCount: count * size }));
    const descriptorPool = device.createDescriptorPool({ maxSets: size * length, pPoolSizes });
    this.#cleanup.defer(() => device.destroyDescriptorPool(descriptorPool));
    const pSetLayouts = Array.from({ length: size }, () => this.setLayouts).flat();
    const all = device.allocateDescriptorSets({ descriptorPool, pSetLayouts });
    for (let start = 0; start < all.length; start += length) this.#idle.push(all.slice(start, start + length));
    this.#nextPoolSize = Math.min(size * 2, POOL_SIZE_MAX);
  }
}
