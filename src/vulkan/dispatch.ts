// The state behind an instance, a physical device or a device: its commands, and what ends with it.

import { cString, shim } from "../native/library.ts";
import { loaderEntryPoint } from "./loader.ts";

/** A command that checks its arguments and calls the driver. The generated functions give it its real type. */
export type Call = (...args: unknown[]) => never;

export class Dispatch {
  /** The commands that have been used, by their index in the table of signatures. */
  readonly calls: (Call | undefined)[] = [];
  readonly children = new Set<Dispatch>();
  /** These run just before the handle is destroyed, and just after. */
  readonly beforeEnd: (() => void)[] = [];
  readonly afterEnd: (() => void)[] = [];
  ended = false;

  constructor(
    readonly kind: "instance" | "physical device" | "device",
    readonly address: number,
    readonly parent: Dispatch | null,
    /** What the handle was created with, and so the short form's default. */
    readonly allocator: unknown,
  ) {
    parent?.children.add(this);
  }

  /** Returns the address of a command, or 0. */
  resolve(name: string): number {
    if (this.parent === null) return shim.vulkan_resolve(loaderEntryPoint(), this.address, cString(name));
    if (this.kind !== "device") return this.parent.resolve(name);
    // A device's own entry points skip the loader's dispatch.
    return shim.vulkan_resolve(this.parent.resolve("vkGetDeviceProcAddr"), this.address, cString(name));
  }

  /** Forgets every command, so that the next use is an error and not a crash. */
  end(): void {
    this.ended = true;
    this.calls.fill(undefined);
    for (const child of this.children) child.end();
    this.parent?.children.delete(this);
    for (const cleanup of this.afterEnd.splice(0)) cleanup();
  }
}

/** The allocator of each instance and device that has been created with one, by address, until it is destroyed. */
export const creationAllocators = new Map<number, unknown>();
