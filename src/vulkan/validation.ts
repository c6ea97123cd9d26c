// An instance with the validation layer on and its messages made readable.

import { defer } from "../call/backend/state.ts";
import type { Callback } from "../call/callback/callback.ts";
import { refuseOptions } from "../ctype/checks.ts";
import { wrongType } from "../native/errors.ts";
import { VulkanError } from "./errors.ts";
import { VkDebugUtilsMessengerCallbackEXT } from "./generated/callbacks.ts";
import {
  VK_API_VERSION_1_0,
  VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
  VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT,
  VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
  VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT,
  VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
  VK_ERROR_VALIDATION_FAILED,
  VK_EXT_DEBUG_UTILS_EXTENSION_NAME,
  VK_EXT_LAYER_SETTINGS_EXTENSION_NAME,
  VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME,
  VK_LAYER_SETTING_TYPE_BOOL32_EXT,
  VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT,
  VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT,
  VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT,
} from "./generated/constants.ts";
import type { VkAllocationCallbacksInit, VkInstanceCreateInfoInit } from "./generated/struct-types.ts";
import {
  type VkAllocationCallbacks,
  VkApplicationInfo,
  VkDebugUtilsMessengerCallbackDataEXT,
  VkDebugUtilsMessengerCreateInfoEXT,
  VkInstanceCreateInfo,
  VkLayerSettingsCreateInfoEXT,
  VkValidationFeaturesEXT,
} from "./generated/structs.ts";
import type { VkInstance } from "./handles.ts";
import { refusals } from "./objects.ts";
import { including } from "./portability.ts";
import { createInstance, enumerateInstanceExtensionProperties } from "./short-form.ts";

const LAYER = "VK_LAYER_KHRONOS_validation";

/** What the layer says about adding its own code to shaders, which is no fault of the program. */
const SETUP_REMARKS = /DebugPrintf logs to the Information|validation is adjusting settings|Both GPU Assisted/;

export interface ValidationMessage {
  readonly severity: "warning" | "error";
  /** The rule that was broken, such as `VUID-vkDestroyDevice-device-05137`. */
  readonly id: string;
  readonly text: string;
}

/** What a shader printed with `debugPrintfEXT`. */
export interface PrintfMessage extends Omit<ValidationMessage, "severity"> {
  readonly severity: "info";
}

export interface ValidationOptions {
  /** Gets each warning and error. The default prints it to standard error. If it throws, the command does. */
  readonly onMessage?: ((message: ValidationMessage) => void) | undefined;
  readonly allocator?: VkAllocationCallbacks | VkAllocationCallbacksInit | null | undefined;
  /** Stops an invalid call before the driver, and makes it throw `VulkanError`. */
  readonly throwOnError?: boolean | undefined;
  /** Also reports missing barriers and other hazards between commands. */
  readonly synchronization?: boolean | undefined;
  /** Also checks shaders as they run, such as their indices. Those errors come when the commands are done. */
  readonly checkShaders?: boolean | undefined;
  /**
   * Gets each error that `throwOnError` is about to throw, with the handles that it is about. Return true to take it,
   * and nothing throws. An invalid call is stopped either way.
   */
  readonly takeError?: ((error: VulkanError, handles: readonly bigint[]) => boolean) | undefined;
}

export interface PrintfOptions extends Omit<ValidationOptions, "onMessage"> {
  /** Lets shaders call `debugPrintfEXT`. Its text goes to `onMessage`, or by default to standard output. */
  readonly debugPrintf?: boolean | undefined;
  readonly onMessage?: ((message: ValidationMessage | PrintfMessage) => void) | undefined;
}

function print({ severity, id, text }: ValidationMessage | PrintfMessage): void {
  if (severity === "info") console.log(text);
  else console.error(`Vulkan ${severity} ${id}\n${text.replace(/^/gm, "  ")}`);
}

function tracing(): typeof import("../debug/trace.ts") {
  return require("../debug/trace.ts");
}

/** Notes the current calls, for `blame`. */
export function callSite(): Error {
  return tracing().here();
}

const blamed = new WeakSet<Error>();

/** Gives an error the program's own frames of `site`, so that its trace starts at the line that made the mistake. */
export function blame<Thrown>(error: Thrown, site: unknown = error): Thrown {
  if (!(error instanceof Error && site instanceof Error) || (site === error && blamed.has(error))) return error;
  blamed.add(error);
  const frames = tracing().traceOf(site);
  const lines = [`${error.name}: ${error.message}`, ...frames.map((frame) => `    at ${frame}`)];
  if (frames.length > 0) Reflect.set(error, "stack", lines.join("\n"));
  return error;
}

/** Some of the layer's texts leave out the objects' names, which it lists beside them. */
function errorOf(id: string, text: string, names: readonly (string | null)[]): VulkanError {
  const unsaid = new Set(names.filter((name) => name && !text.includes(name)));
  const about = unsaid.size > 0 ? `\nIt is about "${[...unsaid].join('", "')}".` : "";
  const command = /^vk\w+(?=\()/.exec(text)?.[0];
  return blame(new VulkanError(VK_ERROR_VALIDATION_FAILED, command, `${id}: ${text}${about}`), callSite());
}

function messageCallback({ onMessage, throwOnError, takeError, debugPrintf, checkShaders }: PrintfOptions): Callback {
  return VkDebugUtilsMessengerCallbackEXT.create((bit, _types, address) => {
    const data = VkDebugUtilsMessengerCallbackDataEXT.create(address);
    const [id, text] = [data.pMessageIdName ?? "", data.pMessage ?? ""];
    if (bit === VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT) {
      if (id.includes("DEBUG-PRINTF")) (onMessage ?? print)({ severity: "info", id, text: printedText(text) });
      return false;
    }
    const severity = bit === VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT ? "error" : "warning";
    if ((debugPrintf || checkShaders) && severity === "warning" && SETUP_REMARKS.test(text)) return false;
    if (severity === "warning" || !throwOnError) {
      (onMessage ?? print)({ severity, id, text });
      return false;
    }
    refusals.count++;
    // A throw from here would give the layer VK_FALSE, and it would go on to the driver.
    try {
      onMessage?.({ severity, id, text });
      const objects = [...(data.pObjects ?? [])];
      const [names, handles] = [objects.map((it) => it.pObjectName), objects.map((it) => it.objectHandle)];
      const error = errorOf(id, text, names);
      if (takeError?.(error, handles) !== true) defer(error);
    } catch (error) {
      defer(error);
    }
    return true;
  });
}

/** The layer puts a line about itself before what the shader printed. */
function printedText(text: string): string {
  return text.replace(/^.*DebugPrintf:\n/, "").replace(/\n$/, "");
}

/** Puts a struct at the head of a create info's chain, and leaves the caller's structs as they are. */
function prepend(
  info: VkInstanceCreateInfo,
  held: unknown[],
  struct: { pNext: number },
  ...extensions: string[]
): void {
  struct.pNext = info.pNext;
  // An address keeps nothing alive, so the rest of the chain is held through a copy of what pointed at it.
  held.push(VkInstanceCreateInfo.create(info));
  info.assign({
    pNext: struct as never,
    ppEnabledExtensionNames: including(info.ppEnabledExtensionNames, ...extensions),
  });
}

function addSwitches(info: VkInstanceCreateInfo, held: unknown[], options: PrintfOptions): void {
  const pEnabledValidationFeatures = [
    ...(options.synchronization ? [VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT] : []),
    ...(options.checkShaders ? [VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT] : []),
    ...(options.debugPrintf ? [VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT] : []),
  ];
  if (pEnabledValidationFeatures.length > 0) {
    const features = VkValidationFeaturesEXT.create({ pEnabledValidationFeatures });
    prepend(info, held, features, VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME);
  }
  const wanted = Object.entries({
    // After ten messages of one kind the layer would say no more, and let the call through. Older ones have no limit.
    ...(options.throwOnError && { enable_message_limit: 0 }),
    // Without this it sees no hazard in what shaders read and write.
    ...(options.synchronization && { syncval_shader_accesses_heuristic: 1 }),
    // It skips an access through a wrong descriptor index or address, which might otherwise crash.
    ...(options.checkShaders && { gpuav_safe_mode: 1 }),
  });
  const hasSettings = (): boolean =>
    enumerateInstanceExtensionProperties(LAYER).some((it) => it.extensionName === VK_EXT_LAYER_SETTINGS_EXTENSION_NAME);
  if (wanted.length === 0 || !hasSettings()) return;
  const settings = VkLayerSettingsCreateInfoEXT.create({
    pSettings: wanted.map(([pSettingName, value]) => ({
      pLayerName: LAYER,
      pSettingName,
      type: VK_LAYER_SETTING_TYPE_BOOL32_EXT,
      pValues: Uint32Array.of(value),
    })),
  });
  // The layer reads this with the extension off, and an older loader refuses a name that it does not know.
  prepend(info, held, settings);
}

function checkOptions(options: PrintfOptions): void {
  const { onMessage, takeError, allocator: _, ...switches } = options;
  const { throwOnError, synchronization, checkShaders, debugPrintf, ...unknown } = switches;
  refuseOptions(
    unknown,
    "createValidatedInstance",
    "onMessage, allocator, throwOnError, takeError, synchronization, checkShaders or debugPrintf",
  );
  for (const [name, value = print] of Object.entries({ onMessage, takeError }))
    if (typeof value !== "function") throw wrongType(name, "a function", value);
  for (const [name, value = false] of Object.entries({ throwOnError, synchronization, checkShaders, debugPrintf }))
    if (typeof value !== "boolean") throw wrongType(name, "a boolean", value);
}

/**
 * Like `createInstance`, with Khronos's validation layer on for the instance's whole life. Throws `VulkanError` if the
 * layer is not installed.
 */
export function createValidatedInstance(
  init: VkInstanceCreateInfo | VkInstanceCreateInfoInit,
  options: PrintfOptions & { readonly debugPrintf: boolean | undefined },
): VkInstance;
export function createValidatedInstance(
  init?: VkInstanceCreateInfo | VkInstanceCreateInfoInit,
  options?: ValidationOptions,
): VkInstance;
export function createValidatedInstance(
  init: VkInstanceCreateInfo | VkInstanceCreateInfoInit = {},
  given: ValidationOptions | PrintfOptions = {},
): VkInstance {
  const options = given as PrintfOptions;
  checkOptions(options);
  const info = VkInstanceCreateInfo.create(init);
  const held: unknown[] = [];
  addSwitches(info, held, options);
  const callback = messageCallback(options);
  let instance: VkInstance | undefined;
  try {
    const settings = {
      messageSeverity:
        VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT |
        VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT |
        (options.debugPrintf ? VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT : 0),
      // General messages are the loader's remarks about the machine, not about the program.
      messageType: VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT,
      pfnUserCallback: callback,
    };
    // The chained messenger covers the instance's own creation and destruction.
    prepend(info, held, VkDebugUtilsMessengerCreateInfoEXT.create(settings), VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
    // Vulkan takes an apiVersion of 0 for 1.0, but the layer then reports every shader as invalid.
    const pApplicationInfo = VkApplicationInfo.create(info.pApplicationInfo ?? {});
    pApplicationInfo.apiVersion ||= VK_API_VERSION_1_0;
    info.assign({ pApplicationInfo, ppEnabledLayerNames: including(info.ppEnabledLayerNames, LAYER) });
    const created = createInstance(info, options.allocator);
    // Until this use, the collector leaves the chain alone.
    held.length = 0;
    instance = created;
    created.$dispatch.stopsInvalidCalls = options.throwOnError ?? false;
    created.$dispatch.onEnd(() => callback.free());
    const messenger = created.createDebugUtilsMessengerEXT(settings);
    created.$dispatch.contents.onEnd(() => created.destroyDebugUtilsMessengerEXT(messenger));
    return created;
  } catch (error) {
    if (instance) instance.destroyInstance();
    else callback.free();
    throw error;
  }
}
