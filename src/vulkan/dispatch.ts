// The state behind an instance, a physical device or a device: its commands, and what ends with it.

import type { Call } from "../call/signature.ts";
import { Owner } from "../lifetime/owner.ts";
import { cString, shim } from "../native/library.ts";
import { loaderEntryPoint } from "./loader.ts";
import { ObjectTable } from "./table.ts";

/** A command that is ready to be called. */
export interface Command {
  readonly run: Call;
}

/** Follows the objects of a device. A kind is the C name of a handle's type. */
export interface Watcher {
  /** Throws if an object may not be destroyed now. */
  guard?(kind: string, handle: bigint): void;
  /** An object is about to be destroyed, or a fence to be reset. */
  changing?(kind: string, handle: bigint, isEnding: boolean): void;
  /** Other code may now make or destroy more kinds of object. */
  lent?(): void;
}

/** An instance or device that a command of ours made, as opposed to one of another library. */
export interface Creation {
  /** What it was created with, and so the short form's default. */
  readonly allocator: unknown;
  /** The state of its first wrapper, which all wrappers of a device share. */
  dispatch?: Dispatch;
}

/** What has been worked out for a handle, each on first use. */
interface Known {
  apiVersion?: number;
  supportedExtensions?: ReadonlySet<string>;
  capabilities?: object;
  /** The method that destroys each kind. */
  destroyers?: Record<string, string>;
  /** What tells other threads that the device has ended. */
  endedFlag?: Int32Array;
  hasWaits?: true;
  /** It has had a layout with immutable samplers, for which a write's sampler is ignored. */
  hasImmutableSamplers?: true;
  /** In the debug mode, the objects that were destroyed last. */
  endings?: Map<string, { readonly made: Error; readonly destroyed: Error; readonly how: string }>;
}

export class Dispatch extends Owner {
  readonly objects: ObjectTable = new ObjectTable();
  readonly known: Known = {};
  /** The commands that have been used, by their index in the table of signatures. */
  readonly calls: (Command | undefined)[] = [];
  /** An instance's physical devices, by address. */
  readonly physicalDevices = new Map<number, Dispatch>();
  /** The instances or devices that were created from this, by address, until they are destroyed. */
  readonly creations = new Map<number, Creation>();
  /** Owns what must end while the commands still work: scopes, mappings and waits. The rest ends after the handle. */
  readonly contents: Owner = this.adopt(new Owner());
  /** Null until the first one, so that a device that nothing watches pays for no hooks. */
  watchers: Set<Watcher> | null = null;
  /** The kinds of object that other code may make and destroy here without our seeing it. */
  private lent: readonly string[] | "all" = [];
  /** Set on an instance whose validation has `throwOnError`. */
  stopsInvalidCalls = false;
  /** Set on a handle that another thread owns. `ended[0]` is not 0 once that thread has destroyed it. */
  lender: { readonly ended: Int32Array; readonly entryPoint: number } | null = null;

  constructor(
    readonly kind: "instance" | "physical device" | "device",
    readonly address: number,
    readonly parent: Dispatch | null,
    public allocator: unknown,
  ) {
    super();
    parent?.adopt(this);
    if (kind === "physical device") parent?.physicalDevices.set(address, this);
  }

  /** Whether the thread that owns the handle has destroyed it. */
  get isOrphaned(): boolean {
    return this.lender !== null && Atomics.load(this.lender.ended, 0) !== 0;
  }

  /** The address of the loader's `vkGetInstanceProcAddr`. */
  entryPoint(): number {
    return this.lender?.entryPoint ?? loaderEntryPoint();
  }

  /** Returns the address of a command, or 0. */
  resolve(name: string): number {
    if (this.parent === null) return shim.vulkan_resolve(this.entryPoint(), this.address, cString(name));
    if (this.kind !== "device") return this.parent.resolve(name);
    // A device's own entry points skip the loader's dispatch.
    return shim.vulkan_resolve(this.parent.resolve("vkGetDeviceProcAddr"), this.address, cString(name));
  }

  /** Makes every destruction go through the table, and tell `watcher` if there is one. */
  watch(watcher?: Watcher): void {
    // The commands are linked again, now with their hooks.
    if (this.watchers === null) this.calls.fill(undefined);
    this.watchers ??= new Set();
    if (watcher) this.watchers.add(watcher);
  }

  checkDestroyable(kind: string, handle: bigint): void {
    for (const watcher of this.watchers ?? []) watcher.guard?.(kind, handle);
  }

  lend(kinds: readonly string[] | "all"): void {
    if (this.lent === "all" || (kinds !== "all" && kinds.every((kind) => this.hasLent(kind)))) return;
    this.lent = kinds === "all" ? kinds : [...this.lent, ...kinds];
    for (const watcher of this.watchers ?? []) watcher.lent?.();
  }

  hasLent(kind: string): boolean {
    return this.lent === "all" || this.lent.includes(kind);
  }

  /** Ends the contents, for a handle that is about to be destroyed. If any is in use, it throws and nothing has changed. */
  empty(): void {
    this.prepareToEnd();
    // The destruction can still fail, and the handle is then used again.
    this.contents.renew();
  }

  /** Forgets every command, so that the next use is an error and not a crash. */
  override release(): void {
    this.calls.fill(undefined);
    (this.parent ?? loader).creations.delete(this.address);
  }
}

/** The state of the commands that need no handle. */
export const loader: Dispatch = new Dispatch("instance", 0, null, null);
