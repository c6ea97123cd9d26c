// Vulkan's error codes as exceptions.

import { checkI32 } from "../ctype/checks.ts";
import { IS_EXECUTABLE } from "../native/os/executable.ts";
import { nameOfValue } from "./enum-names.ts";

const HINTS: Record<string, string> = {
  VK_ERROR_INCOMPATIBLE_DRIVER:
    `No Vulkan driver was found. Install one, ${IS_EXECUTABLE ? "" : "run `bunx offheap setup driver`, "}` +
    "or point VK_DRIVER_FILES at a manifest. " +
    "A portability driver, such as MoltenVK, needs VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR and " +
    "VK_KHR_portability_enumeration, which portableInstanceInfo() adds.",
  VK_ERROR_LAYER_NOT_PRESENT:
    "Install the layer, or point VK_LAYER_PATH at the folder of its manifest." +
    (IS_EXECUTABLE ? "" : " `bunx offheap setup validation` gets Khronos's."),
};

/** A command returned an error code. */
export class VulkanError extends Error {
  static override readonly name = "VulkanError";
  override name = "VulkanError";

  constructor(
    /** The `VkResult`, which is negative. */
    readonly result: number,
    /** The C name of the command, if the result came from one. */
    readonly command: string | undefined,
    /** Sentences that say what went wrong. */
    detail?: string,
  ) {
    const code = nameOfValue("VkResult", result);
    super([`${command ?? "A Vulkan command"} failed with ${code}.`, HINTS[code], detail].filter(Boolean).join(" "));
  }
}

let lastFailure: { result: number; command: string; detail: string | undefined } | undefined;

/** Lets `check` name the command, though it is given only a number. */
export function recordFailure(result: number, command: string, detail?: string): void {
  lastFailure = { result, command, detail };
}

function failure(result: number): VulkanError {
  const known = lastFailure?.result === result ? lastFailure : undefined;
  return new VulkanError(result, known?.command, known?.detail);
}

/** Throws `VulkanError` for an error code, and returns any other result, such as `VK_SUCCESS` or `VK_TIMEOUT`. */
export function check(result: number): number {
  if (checkI32(result, "The result") < 0) throw failure(result);
  return result;
}
