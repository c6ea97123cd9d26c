// `openGpu`: an instance, a device and one queue.

import { refuseOptions } from "../ctype/checks.ts";
import { wrongType } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";
import { chooseDevice } from "./choose.ts";
import type { Fit, GpuFeatures } from "./features.ts";
import { Gpu } from "./gpu.ts";
import { Limits } from "./limits.ts";
import type { HostAllocator } from "./memory.ts";
import { Names } from "./names.ts";
import { Queue } from "./queue.ts";
import { type Context, checkLiteral } from "./resource.ts";
import { checkWindow, createSurface, type SurfaceSource } from "./surface.ts";

/** One type and not a union of two, or TypeScript would not find the type of `onMessage`'s parameter. */
type Validation = Omit<vk.ValidationOptions, "allocator"> & Pick<vk.PrintfOptions, "debugPrintf">;

/** With `debugPrintf`, `onMessage` also gets what shaders print. */
interface PrintingOptions extends GpuOptions {
  readonly validation: Omit<vk.PrintfOptions, "allocator"> & { readonly debugPrintf: boolean | undefined };
}

export interface GpuOptions {
  /**
   * `true` prints what the validation layer finds, missing barriers included. `"strict"` throws it, and also checks
   * shaders as they run. An object is for `createValidatedInstance`.
   */
  readonly validation?: boolean | "strict" | Validation | undefined;
  /** Each also enables the extension that it needs. `dynamicRendering` and `synchronization2` are always on. */
  readonly features?: GpuFeatures | undefined;
  /** Of the device or of the instance. Those that they depend on are enabled too. */
  readonly extensions?: readonly string[] | undefined;
  /** A window that the device must be able to draw to. */
  readonly window?: SurfaceSource | undefined;
  /** Returns whether a device may be chosen. */
  readonly filter?: ((physicalDevice: vk.VkPhysicalDevice) => boolean) | undefined;
  /** For the host allocations of the driver and of VMA. It must outlive the GPU. */
  readonly allocator?: HostAllocator;
}

/** How to get the instance, and what each device would lack. */
interface Plan {
  readonly instanceExtensions: readonly string[];
  fit(physicalDevice: vk.VkPhysicalDevice): Fit;
}

/** Every device of Vulkan 1.3 has these. */
const ALWAYS = { dynamicRendering: true, synchronization2: true };
const SWAPCHAIN = vk.VK_KHR_SWAPCHAIN_EXTENSION_NAME;

function checksOf(validation: GpuOptions["validation"]): vk.PrintfOptions | undefined {
  if (validation === undefined || validation === false) return undefined;
  if (validation === true) return { synchronization: true };
  if (validation === "strict") return { synchronization: true, throwOnError: true, checkShaders: true };
  const given = checkLiteral(validation, 'The option validation, unless it is a boolean or "strict",');
  return { synchronization: true, ...(given as vk.PrintfOptions) };
}

/** Most programs ask for no feature or extension, and are spared the tables and the queries. */
function plainPlan(window: SurfaceSource | undefined): Plan {
  const offers = (physicalDevice: vk.VkPhysicalDevice): boolean =>
    physicalDevice.enumerateDeviceExtensionProperties().some(({ extensionName }) => extensionName === SWAPCHAIN);
  return {
    instanceExtensions: window ? [...new Set([vk.VK_KHR_SURFACE_EXTENSION_NAME, ...window.extensions])] : [],
    fit: (physicalDevice) => ({
      lacks: window && !offers(physicalDevice) ? [SWAPCHAIN] : [],
      granted: [],
      info: {
        pNext: vk.VkPhysicalDeviceVulkan13Features.create(ALWAYS),
        ppEnabledExtensionNames: window ? [SWAPCHAIN] : [],
      },
    }),
  };
}

function planOf({ features, extensions = [], window }: GpuOptions, wishes: readonly string[]): Plan {
  if (!Array.isArray(extensions) || extensions.some((name) => typeof name !== "string"))
    throw wrongType("The option extensions", "an array of names", extensions);
  if (window !== undefined) checkWindow(window);
  if (features === undefined && extensions.length + wishes.length === 0) return plainPlan(window);
  const { fit, instanceExtensionsFor, wantedFeatures }: typeof import("./features.ts") = require("./features.ts");
  const needs = {
    features: [...Object.keys(ALWAYS), ...wantedFeatures(features === undefined ? {} : features)],
    wishes,
    extensions: [...extensions, ...(window ? [...window.extensions, SWAPCHAIN] : [])],
  };
  const instanceExtensions = instanceExtensionsFor(needs);
  return { instanceExtensions, fit: (physicalDevice) => fit(physicalDevice, needs, instanceExtensions) };
}

/** `guards` is for a second try, once the first has found that its device needs them. */
function open(options: GpuOptions, guards: boolean): Gpu {
  const { window, filter, allocator } = options;
  const checks = checksOf(options.validation);
  const shaders: typeof import("./shader-checks.ts") | undefined = checks?.checkShaders
    ? require("./shader-checks.ts")
    : undefined;
  const { instanceExtensions, fit } = planOf(options, shaders ? [shaders.ROBUSTNESS] : []);

  let context: Context | undefined;
  function takeError(error: vk.VulkanError, handles: readonly bigint[]): boolean {
    context?.names?.fillIn(error);
    return checks?.takeError?.(error, handles) === true || context?.queue.takeError(error, handles) === true;
  }
  const apiVersion = Math.min(vk.enumerateInstanceVersion(), vk.VK_HEADER_VERSION_COMPLETE);
  const info = vk.portableInstanceInfo({
    pNext: guards ? shaders?.onlyOnRequest() : undefined,
    pApplicationInfo: { apiVersion },
    ppEnabledExtensionNames: instanceExtensions,
  });
  using onFailure = new DisposableStack();
  const instance = onFailure.use(
    checks
      ? vk.createValidatedInstance(info, { ...(checks as vk.ValidationOptions), takeError, allocator })
      : vk.createInstance(info, allocator),
  );
  using trial = new DisposableStack();
  const surface = window && createSurface(trial, instance, window);
  const choice = chooseDevice(instance, { apiVersion, surface, filter, fit });
  trial.dispose();
  const { physicalDevice, queueFamilyIndex, granted } = choice;
  if (!guards && shaders?.needsGuards(physicalDevice)) return open(options, true);

  const pQueueCreateInfos = [{ queueFamilyIndex, pQueuePriorities: [1] }];
  const device = physicalDevice.createDevice(
    vk.portableDeviceInfo(physicalDevice, { ...choice.info, pQueueCreateInfos }),
  );
  // A program that only compiles shaders does not pay for VMA's bindings.
  const { DeviceMemory }: typeof import("./memory.ts") = require("./memory.ts");
  const memory = new DeviceMemory(device, granted, allocator);
  const takesNames = checks !== undefined || instanceExtensions.includes(vk.VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
  context = {
    device,
    queueFamilyIndex,
    queue: new Queue(device, queueFamilyIndex, memory, checks?.throwOnError === true),
    memory,
    limits: new Limits(physicalDevice),
    features: granted,
    hasSwapchains: choice.info.ppEnabledExtensionNames?.includes(SWAPCHAIN) === true,
    names: takesNames ? new Names(device) : undefined,
    shaderChecks: shaders && new shaders.ShaderChecks(granted, guards),
    resources: [],
    changes: 0,
  };
  onFailure.move();
  return new Gpu(context);
}

/**
 * Opens the best device with Vulkan 1.3 that has all that is asked for: a discrete GPU before an integrated one, and
 * that before a CPU. If none fits, the error says what each lacks.
 */
export function openGpu(options: PrintingOptions): Gpu;
export function openGpu(options?: GpuOptions): Gpu;
export function openGpu(options: GpuOptions = {}): Gpu {
  const { features, extensions, window, filter, allocator, validation, ...unknown } = checkLiteral(
    options,
    "The options",
  );
  refuseOptions(unknown, "openGpu", "validation, features, extensions, window, filter or allocator");
  if (filter !== undefined && typeof filter !== "function") throw wrongType("The option filter", "a function", filter);
  return open(options, false);
}
