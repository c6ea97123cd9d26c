// Gives objects' names to the validation layer, and remembers them for when it has forgotten a destroyed object.

import type * as vk from "../vulkan/index.ts";

/** A program that names a buffer for each frame must not grow. */
const REMEMBERED_MAX = 10_000;

export class Names {
  readonly #device: vk.VkDevice;
  readonly #given = new Map<bigint, string>();

  constructor(device: vk.VkDevice) {
    this.#device = device;
  }

  give(objectType: vk.VkObjectType, objectHandle: bigint, pObjectName: string): void {
    this.#device.setDebugUtilsObjectNameEXT({ objectType, objectHandle, pObjectName });
    this.#given.set(objectHandle, pObjectName);
    if (this.#given.size > REMEMBERED_MAX) this.#given.delete(this.#given.keys().next().value as bigint);
  }

  /** Names each handle in an error that the layer did not. The layer never gives out the same handle twice. */
  fillIn(error: Error): void {
    const named = (text: string): string =>
      text.replace(/\b0x[\da-f]+\b(?!\[)/g, (handle) => {
        const name = this.#given.get(BigInt(handle));
        return name === undefined ? handle : `${handle}[${name}]`;
      });
    Object.assign(error, { message: named(error.message), stack: named(String(error.stack)) });
  }
}
