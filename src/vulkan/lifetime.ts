// The members of handles that are not commands: `capabilities`, disposal, scopes, sharing and promises.

import { MemoryMisuseError } from "../native/errors.ts";
import type { Capabilities } from "./capabilities.ts";
import { vkDeviceWaitIdle } from "./generated/commands.ts";
import { COMMANDS } from "./generated/signatures.ts";
import { VkDevice, VkInstance, VkPhysicalDevice } from "./handles.ts";
import { compiling, scopes, sharing, support } from "./load.ts";
import { hasAsyncForm, methodName } from "./naming.ts";
import type { VkDeviceScope } from "./scope.ts";
import type { VkDeviceToken } from "./sharing.ts";
import { WAITS, type Waits } from "./waits.ts";

interface HasCapabilities {
  /** The version, extensions and commands that this handle has. */
  readonly capabilities: Capabilities;
}

declare module "./handles.ts" {
  interface VkInstance extends HasCapabilities, Disposable {}
  interface VkPhysicalDevice extends HasCapabilities {}
  interface VkDevice extends HasCapabilities, Disposable, Waits {
    /** Returns the device's create and allocate methods. `using` destroys what they made, last first. */
    scope(): VkDeviceScope;
    /** Returns a token for `postMessage`, from which `VkDevice.from` makes this device in a Worker. */
    share(): VkDeviceToken;
  }
}

function live<Handle extends VkInstance | VkPhysicalDevice | VkDevice>(handle: Handle): Handle {
  if (handle.$dispatch.ended) throw new MemoryMisuseError(`This ${handle.$dispatch.kind} has been destroyed.`);
  return handle;
}

function getCapabilities(this: VkInstance | VkPhysicalDevice | VkDevice): Capabilities {
  const { known } = live(this).$dispatch;
  known.capabilities ??= support.capabilitiesOf(this);
  return known.capabilities as Capabilities;
}

function endDevice(device: VkDevice): void {
  device.$dispatch.checkUnused();
  try {
    // Its result is ignored: a lost device must be destroyed too.
    vkDeviceWaitIdle(device);
  } finally {
    device.destroyDevice();
  }
}

function endInstance(instance: VkInstance): void {
  instance.$dispatch.prepareToEnd();
  using last = new DisposableStack();
  // A device that refuses to end has thrown already.
  last.defer(() => instance.$devices.size === 0 && instance.destroyInstance());
  for (const device of instance.$devices.values()) last.use(device);
}

function disposing<Handle extends VkInstance | VkDevice>(end: (handle: Handle) => void): (this: Handle) => void {
  return function () {
    if (this.$dispatch.ended) return;
    if (this.$dispatch.lender) sharing.giveBack(this.$dispatch);
    else end(this);
  };
}

function asyncMethods(): Record<string, (this: VkDevice, ...args: unknown[]) => Promise<unknown>> {
  const methods: ReturnType<typeof asyncMethods> = {};
  for (const entry of COMMANDS) {
    if (!hasAsyncForm(entry[0])) continue;
    const method = `${methodName(entry[0])}Async`;
    methods[method] = function (...args) {
      return compiling.createAsync(this, entry, method, args);
    };
  }
  return methods;
}

function define(prototype: object, methods: object): void {
  for (const key of Reflect.ownKeys(methods))
    Object.defineProperty(prototype, key, { value: Reflect.get(methods, key), writable: true, configurable: true });
}

export function installLifetimes(): void {
  for (const { prototype } of [VkInstance, VkPhysicalDevice, VkDevice]) {
    Object.defineProperty(prototype, "capabilities", { get: getCapabilities, configurable: true });
  }
  define(VkInstance.prototype, { [Symbol.dispose]: disposing(endInstance) });
  define(VkDevice.prototype, {
    ...WAITS,
    ...asyncMethods(),
    [Symbol.dispose]: disposing(endDevice),
    scope(this: VkDevice) {
      return scopes.openScope(live(this));
    },
    share(this: VkDevice) {
      return sharing.shareDevice(live(this));
    },
  });
  define(VkDevice, { from: (token: VkDeviceToken) => sharing.borrowDevice(token) });
}
