// `device.scope()`: create and allocate methods whose objects are destroyed together.

import type { Owner } from "../lifetime/owner.ts";
import { MemoryMisuseError } from "../native/errors.ts";
import { COMMANDS } from "./generated/signatures.ts";
import type { VkPipelineBinaryHandlesInfoKHR } from "./generated/structs.ts";
import type { DispatchableHandle, VkCommandBuffer, VkDevice } from "./handles.ts";
import { lasting } from "./hooks.ts";
import { addressFor } from "./link.ts";
import { methodName } from "./naming.ts";
import { kindOf } from "./objects.ts";
import { type CommandEntry, type Parameter, signatureOf } from "./signature.ts";
import type { VulkanObject } from "./table.ts";

type Maker = Extract<keyof VkDevice, `create${string}` | `allocate${string}`>;

/** Makes objects as its device does. Its end destroys those that are left, last first, and does not wait for a queue. */
export interface VkDeviceScope extends Pick<VkDevice, Maker>, Disposable {}

type Made = bigint | DispatchableHandle;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Returns the method that destroys a kind. A device that has the kind from an extension has only that one's name. */
function destroyerOf(device: VkDevice, kind: string): string {
  device.$dispatch.known.destroyers ??= {};
  const known = device.$dispatch.known.destroyers;
  if (known[kind]) return known[kind];
  const name = kind === "VkDeviceMemory" ? "vkFreeMemory" : `vkDestroy${kind.slice(2)}`;
  const [found] = COMMANDS.find(
    ([other, , describe]) =>
      other.startsWith(name) &&
      (other === name || describe().aliasOf === name) &&
      addressFor(device, other, describe().providers) !== 0,
  ) ?? [name];
  known[kind] = methodName(found);
  return known[kind];
}

/** The one kind whose handles come back inside a struct. */
const BINARY = "VkPipelineBinaryKHR";

function binariesOf(result: unknown): bigint[] {
  return [...((result as { binaries: VkPipelineBinaryHandlesInfoKHR }).binaries.pPipelineBinaries ?? [])];
}

/** Returns the kind that a command makes, and the place of the allocator among its method's arguments. */
function describe(entry: CommandEntry): [kind: string, allocatorAt: number] {
  const parameters = signatureOf(entry).parameters.slice(1);
  const kind = kindOf(parameters.at(-1) as Parameter) ?? BINARY;
  const inputs = parameters.filter(({ role }) => role === "value" || role === "input");
  return [kind, inputs.length + (kind === BINARY ? 1 : 0)];
}

class Scope {
  readonly #device: VkDevice;
  /** What destroys each object. One that the program destroys itself is forgotten. */
  readonly #objects = new Map<VulkanObject, () => unknown>();
  /** Destroys the objects, when the scope or its device ends. */
  readonly #life: Owner;

  constructor(device: VkDevice) {
    this.#device = device;
    device.$dispatch.watch();
    this.#life = device.$dispatch.contents.onEnd(() => this.#destroyAll());
  }

  [Symbol.dispose](): void {
    for (const { kind, handle } of this.#objects.keys()) this.#device.$dispatch.checkDestroyable(kind, handle);
    this.#life.end();
  }

  #destroyAll(): void {
    // One that throws does not keep the others alive.
    using all = new DisposableStack();
    if (!this.#device.$dispatch.ended)
      for (const [object, destroy] of this.#objects) all.defer(() => void (object.ended || destroy()));
    this.#objects.clear();
  }

  /** `info` is the first argument of the method that made the object. */
  #keepOne(kind: string, made: Made, info: Record<string, bigint>, allocator: unknown): void {
    const device = this.#device;
    const { objects } = device.$dispatch;
    const handle = typeof made === "bigint" ? made : BigInt(made.$address);
    const { commandPool = 0n, descriptorPool = 0n } =
      kind === "VkCommandBuffer" || kind === "VkDescriptorSet" ? info : {};
    const pool = kind === "VkDescriptorSet" ? objects.find("VkDescriptorPool", descriptorPool) : undefined;
    if (kind === "VkDescriptorSet" && !pool?.facts.freesSets) return;
    const destroy = (): unknown => {
      if (kind === "VkCommandBuffer") return device.freeCommandBuffers(commandPool, [made as VkCommandBuffer]);
      if (pool) return device.freeDescriptorSets(descriptorPool, [handle]);
      return (device as unknown as Methods)[destroyerOf(device, kind)]?.(made, allocator);
    };
    // A promise may settle after the scope's end.
    if (this.#life.ended) return void destroy();
    const object = objects.note(kind, handle, "isScoped", true);
    if (pool) object.within(pool);
    object.onEnd(() => this.#objects.delete(object));
    this.#objects.set(object, destroy);
  }

  #keep(kind: string, result: unknown, info: unknown, allocator: unknown): void {
    const all = kind === BINARY ? binariesOf(result) : Array.isArray(result) ? result : [result];
    for (const made of all) if (made) this.#keepOne(kind, made, info as Record<string, bigint>, allocator);
  }

  #checkOpen(method: string): void {
    if (this.#life.ended) throw new MemoryMisuseError(`${method} was called on a scope that has ended.`);
  }

  static #method(entry: CommandEntry, method: string): (this: Scope, ...args: unknown[]) => unknown {
    let known: [kind: string, allocatorAt: number] | undefined;
    return function (...args) {
      this.#checkOpen(method);
      known ??= describe(entry);
      const [kind, allocatorAt] = known;
      const result = (this.#device as unknown as Methods)[method]?.(...args);
      const allocator = lasting(args[allocatorAt]);
      if (!(result instanceof Promise)) {
        this.#keep(kind, result, args[0], allocator);
        return result;
      }
      return result.then((made) => {
        this.#keep(kind, made, args[0], allocator);
        this.#checkOpen(method);
        return made;
      });
    };
  }

  static install(device: VkDevice): void {
    for (const entry of COMMANDS.filter(([name, owner]) => owner === "VkDevice" && /^vk(Create|Allocate)/.test(name))) {
      for (const method of [methodName(entry[0]), `${methodName(entry[0])}Async`].filter((name) => name in device))
        Object.defineProperty(Scope.prototype, method, { value: Scope.#method(entry, method) });
    }
  }
}

export function openScope(device: VkDevice): VkDeviceScope {
  if (!("createBuffer" in Scope.prototype)) Scope.install(device);
  return new Scope(device) as unknown as VkDeviceScope;
}
