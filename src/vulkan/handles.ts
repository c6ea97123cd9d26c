// The dispatchable handles. short-form.ts and lifetime.ts add their methods.

import type { Pointer } from "bun:ffi";
import { checkAddress } from "../ctype/checks.ts";
import { memUTF8 } from "../memory/text.ts";
import { hex, wrongType } from "../native/errors.ts";
import { type Command, Dispatch, loader } from "./dispatch.ts";
import type { GlobalMethods } from "./generated/methods.ts";
import type { VkDeviceToken } from "./sharing.ts";
import type { VulkanObject } from "./table.ts";

const VERSION_1_0 = 1 << 22;

/** A program that wraps one address again for each frame must not grow, so only this many wrappers are remembered. */
const WRAPPERS_MAX = 64;

/** The methods of the commands that have no handle. short-form.ts adds them. */
export const globalMethods = {} as GlobalMethods;

/** What a handle reads from its create info, which may be a struct or a literal. */
interface CreateInfo {
  readonly ppEnabledExtensionNames?: unknown;
  readonly pApplicationInfo?: unknown;
}

function enabledExtensions(createInfo: CreateInfo): ReadonlySet<string> {
  if (typeof createInfo !== "object" || createInfo === null)
    throw wrongType("createInfo", "the handle's create info", createInfo);
  const names = [...((createInfo.ppEnabledExtensionNames ?? []) as Iterable<string | number>)];
  return new Set(names.map((name) => (typeof name === "string" ? name : memUTF8(name).replace(/\0.*/s, ""))));
}

function checkParent<Handle>(value: Handle, Class: abstract new (...args: never[]) => Handle): Handle {
  if (value instanceof Class) return value;
  throw wrongType("The handle's parent", `a ${Class.name}`, value);
}

export abstract class DispatchableHandle<Name extends string = string> {
  declare readonly $name: Name;
  declare readonly $address: Pointer;
  declare readonly $dispatch: Dispatch;
  declare $calls: (Command | undefined)[];

  constructor(address: number, dispatch: () => Dispatch) {
    this.$address = checkAddress(address);
    this.$dispatch = dispatch();
    this.$calls = this.$dispatch.calls;
  }

  get address(): Pointer {
    return this.$address;
  }

  /** Says how the handle has ended, or is undefined while it may be used. */
  get $ending(): string | undefined {
    return this.$dispatch.ended ? `its ${this.$dispatch.kind} had been destroyed` : undefined;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.constructor.name} ${hex(this.$address)}${this.$ending ? " (destroyed)" : ""}`;
  }
}

/** A handle from which objects are made. */
abstract class Parent<Name extends string> extends DispatchableHandle<Name> {
  /** With this, other code can make objects that the debug mode does not see, so it stops checking this handle's. */
  override get address(): Pointer {
    this.$dispatch.lend("all");
    return this.$address;
  }
}

/** Returns the address for a library that makes only some kinds of object. The debug mode goes on checking the others. */
export function lend({ $dispatch, $address }: VkInstance | VkDevice, kinds: readonly string[]): Pointer {
  $dispatch.lend(kinds);
  return $address;
}

/** Like `lend`, for the number that a C-shaped command wrote. */
export function lendAddress(address: number, kinds: readonly string[]): void {
  for (const { dispatch: instance } of loader.creations.values()) {
    for (const parent of [loader, ...(instance?.physicalDevices.values() ?? [])])
      parent.creations.get(address)?.dispatch?.lend(kinds);
  }
}

function newDispatch(kind: "instance" | "device", address: number, parent: Dispatch | null): Dispatch {
  const creation = (parent ?? loader).creations.get(address);
  if (kind === "device" && creation?.dispatch) return creation.dispatch;
  const dispatch = new Dispatch(kind, address, parent, creation?.allocator ?? null);
  // Each wrapper of an instance has its own create info and state, so none of them sees what the others make.
  if (creation === undefined || creation.dispatch) for (const each of [dispatch, creation?.dispatch]) each?.lend("all");
  else creation.dispatch = dispatch;
  return dispatch;
}

/** An instance. `using` waits for its devices, destroys them, and destroys it. */
export class VkInstance extends Parent<"VkInstance"> {
  /** Stated, since a minifier renames the class. */
  static override readonly name = "VkInstance";

  readonly $apiVersion: number;
  readonly $extensions: ReadonlySet<string>;
  /** A wrapper of each of its devices that has not been destroyed, oldest first. */
  readonly $devices: Map<Dispatch, VkDevice> = new Map();

  /** Wraps an instance. The version and extensions in its create info decide which commands it has. */
  constructor(address: number, createInfo: CreateInfo) {
    const extensions = enabledExtensions(createInfo);
    super(address, () => newDispatch("instance", address, null));
    this.$extensions = extensions;
    const asked = (createInfo.pApplicationInfo as { apiVersion?: number } | null | undefined)?.apiVersion;
    this.$apiVersion = Math.max(asked ?? 0, VERSION_1_0);
  }
}

export class VkPhysicalDevice extends DispatchableHandle<"VkPhysicalDevice"> {
  static override readonly name = "VkPhysicalDevice";

  constructor(
    address: number,
    readonly instance: VkInstance,
  ) {
    const parent = checkParent(instance, VkInstance).$dispatch;
    const known = parent.physicalDevices.get(address);
    super(address, () => known ?? new Dispatch("physical device", address, parent, parent.allocator));
  }
}

/** A logical device. `using` waits until it is idle and destroys it. */
export class VkDevice extends Parent<"VkDevice"> {
  static override readonly name = "VkDevice";

  /** Returns the device that another thread's `share()` stands for. Only that thread destroys it. */
  declare static readonly from: (token: VkDeviceToken) => VkDevice;

  readonly $extensions: ReadonlySet<string>;

  constructor(
    address: number,
    readonly physicalDevice: VkPhysicalDevice,
    createInfo: CreateInfo,
  ) {
    const parent = checkParent(physicalDevice, VkPhysicalDevice).$dispatch;
    const extensions = enabledExtensions(createInfo);
    super(address, () => newDispatch("device", address, parent));
    this.$extensions = extensions;
    const { $dispatch } = this;
    const devices = physicalDevice.instance.$devices;
    // Another library destroys the device that it made, and does not tell us.
    if (!parent.creations.has(address) || devices.has($dispatch)) return;
    devices.set($dispatch, this);
    $dispatch.onEnd(() => devices.delete($dispatch));
  }
}

/** A handle that shares its device's commands. */
abstract class DeviceChild<Name extends string> extends DispatchableHandle<Name> {
  constructor(
    address: number,
    readonly device: VkDevice,
  ) {
    super(address, () => checkParent(device, VkDevice).$dispatch);
  }
}

export class VkQueue extends DeviceChild<"VkQueue"> {
  static override readonly name = "VkQueue";
}

export class VkCommandBuffer extends DeviceChild<"VkCommandBuffer"> {
  static override readonly name = "VkCommandBuffer";

  /** Undefined for one that another library or thread allocated. */
  declare readonly $object: VulkanObject | undefined;

  constructor(address: number, device: VkDevice) {
    super(address, device);
    this.$object = this.$dispatch.objects.find("VkCommandBuffer", address);
    const wrappers = this.$object?.facts.commands?.wrappers;
    // The first is the likeliest to be kept.
    if (wrappers && wrappers.push(this) > WRAPPERS_MAX) wrappers.splice(1, 1);
  }

  override get $ending(): string | undefined {
    if (!this.$object?.ended) return super.$ending;
    return this.$object.endedWithParent ? "its command pool had been destroyed" : "its command buffer had been freed";
  }
}

export class VkExternalComputeQueueNV extends DeviceChild<"VkExternalComputeQueueNV"> {
  static override readonly name = "VkExternalComputeQueueNV";
}

export const HANDLE_CLASSES = {
  VkInstance,
  VkPhysicalDevice,
  VkDevice,
  VkQueue,
  VkCommandBuffer,
  VkExternalComputeQueueNV,
};

export type HandleName = keyof typeof HANDLE_CLASSES;
