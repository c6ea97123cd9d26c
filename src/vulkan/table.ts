// What is known of the objects of one instance or device. Scopes, mappings, command buffers, rules and the debug mode
// each note their facts here, and an object's destruction forgets them all.

import { Owner } from "../lifetime/owner.ts";
import type { Region } from "../memory/region.ts";
import type { Attachments } from "./rules/graphics.ts";

export interface Facts {
  /** Of device memory. */
  size?: bigint;
  mapping?: Region | undefined;
  /** Of a command buffer. Its wrappers lose their commands when it ends. */
  commands?: { readonly isSecondary: boolean; readonly wrappers: { $calls: unknown[] }[] };
  /** Of a descriptor pool whose sets may be freed one by one. */
  freesSets?: true;
  renderPass?: { readonly attachmentCount: number; readonly subpasses: readonly Attachments[] };
  /** A scope is to destroy it. */
  isScoped?: true;
  /** Where it was made, in the debug mode. */
  made?: Error;
}

/** An object ends when it is destroyed, or with its pool or swapchain. The end of its device does not end it. */
export class VulkanObject extends Owner {
  readonly facts: Facts = {};
  parent: VulkanObject | undefined;
  /** False once a command has destroyed this very object. */
  endedWithParent = true;

  constructor(
    private readonly live: Map<bigint, VulkanObject[]>,
    /** The C name of its handle's type. */
    readonly kind: string,
    readonly handle: bigint,
  ) {
    super();
    live.set(handle, [...(live.get(handle) ?? []), this]);
  }

  /** Makes it end with a pool or a swapchain. */
  within(parent: VulkanObject): this {
    if (this.parent === undefined) parent.adopt(this).parent = parent;
    return this;
  }

  destroy(): void {
    this.endedWithParent = false;
    this.end();
  }

  /** Ends the sets of a descriptor pool that has been reset. */
  endChildren(): void {
    const children = new Owner();
    this.bequeath(children, (child) => child instanceof VulkanObject);
    children.end();
  }

  override release(): void {
    const rest = this.live.get(this.handle)?.filter((other) => other !== this) ?? [];
    if (rest.length > 0) this.live.set(this.handle, rest);
    else this.live.delete(this.handle);
  }
}

export class ObjectTable {
  /** A driver may give two objects one handle, so each has a list. */
  readonly #live = new Map<bigint, VulkanObject[]>();

  all(): VulkanObject[] {
    return [...this.#live.values()].flat();
  }

  withHandle(handle: bigint): readonly VulkanObject[] {
    return this.#live.get(handle) ?? [];
  }

  /** Returns the latest object of a kind that has the handle. */
  find(kind: string, handle: bigint | number): VulkanObject | undefined {
    return this.#live.get(BigInt(handle))?.findLast((object) => object.kind === kind);
  }

  obtain(kind: string, handle: bigint | number): VulkanObject {
    return this.find(kind, handle) ?? new VulkanObject(this.#live, kind, BigInt(handle));
  }

  /** Notes a fact of an object that has just been made. If the handle has that fact already, it is another object's. */
  note<Key extends keyof Facts>(kind: string, handle: bigint, key: Key, fact: Facts[Key]): VulkanObject {
    const known = this.find(kind, handle);
    const object = known && !(key in known.facts) ? known : new VulkanObject(this.#live, kind, handle);
    object.facts[key] = fact;
    return object;
  }
}
