// Resources that have been checked and written to descriptor sets once, for any number of draws or dispatches.

import { type Item, writeSets } from "./descriptors.ts";
import type { Layouts, Sets } from "./layouts.ts";
import { type Context, Resource } from "./resource.ts";
import type { Slot } from "./slots.ts";

/** An image that is resized gets a new `extent`. Its handles would not tell, since a driver uses the old ones again. */
function extentIn({ image }: Item): unknown {
  return typeof image === "object" ? image.extent : undefined;
}

export class GpuBindings extends Resource {
  readonly #layouts: Layouts;
  readonly #slots: readonly Slot[];
  readonly #items: readonly Item[][];
  #sets: Sets;
  #extents: unknown[];
  /** The GPU's count of changes when they were last known to be good, or -1. */
  #checkedAt = -1;

  constructor(context: Context, layouts: Layouts, slots: readonly Slot[], items: readonly Item[][]) {
    const sets = layouts.take();
    try {
      writeSets(context, slots, items, sets);
    } catch (error) {
      layouts.giveBack(sets);
      throw error;
    }
    super(context);
    this.#layouts = layouts;
    this.#slots = slots;
    this.#items = items;
    this.#sets = sets;
    this.#extents = items.flat().map(extentIn);
  }

  /** Its `VkDescriptorSet`s, from set 0 up. They are replaced when a target among its resources is resized. */
  get sets(): Readonly<Sets> {
    return [...this.$setsFor(this.#layouts)];
  }

  get $kind(): string {
    return "set of bindings";
  }

  /** Throws if it was made for another pipeline, or if it or one of its resources has been freed. */
  $setsFor(layouts: Layouts): Sets {
    if (this.#checkedAt !== this.$context.changes || layouts !== this.#layouts) this.#check(layouts);
    return this.#sets;
  }

  protected $destroy(): void {
    this.#layouts.giveBack(this.#sets);
  }

  #check(layouts: Layouts): void {
    const context = this.$live();
    if (layouts !== this.#layouts) throw new TypeError("These bindings were prepared by another kernel or pipeline.");
    const items = this.#items.flat();
    for (const { buffer, image, sampler } of items) {
      (buffer ?? sampler)?.$live();
      if (typeof image === "object") image.$live();
    }
    const extents = items.map(extentIn);
    if (extents.some((extent, index) => extent !== this.#extents[index])) {
      const [old, sets] = [this.#sets, layouts.take()];
      writeSets(context, this.#slots, this.#items, sets);
      context.queue.afterUse(() => layouts.giveBack(old));
      [this.#sets, this.#extents] = [sets, extents];
    }
    this.#checkedAt = context.changes;
  }
}
