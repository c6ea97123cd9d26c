// Gets frames onto a window: the swapchain, its replacement when the window changes, and the waits between frames.

import { checkRange, refuseOptions } from "../ctype/checks.ts";
import { MemoryMisuseError, wrongType } from "../native/errors.ts";
import type { VkImageCreateInfoInit, VkSwapchainCreateInfoKHRInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import type { Commands } from "./commands.ts";
import { formatName, isColor } from "./formats.ts";
import { type Frame, openFrames } from "./frame.ts";
import { changeLayout, GpuImage, type ImageOptions } from "./image.ts";
import { Pace } from "./pace.ts";
import { checkRecorder, runRecorder } from "./queue.ts";
import { type Context, checkLiteral, Resource } from "./resource.ts";
import { createSurface, isOnWayland, type Size, type SurfaceSource } from "./surface.ts";
import { createImages, type Images, show, type Target, unlessOutOfDate, withShownImage } from "./swapchain-images.ts";
import type { GpuWindow } from "./window.ts";

export interface SwapchainOptions {
  /** The first that the window offers is taken. The default is 8-bit BGRA or RGBA, which is shown as it is written. */
  readonly formats?: readonly vk.VkFormat[] | undefined;
  /** Gives each frame a `depthView` of this format. */
  readonly depthFormat?: vk.VkFormat | undefined;
  /** Added to `VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT`. */
  readonly usage?: vk.VkImageUsageFlags | undefined;
  /**
   * If the window does not offer it, and by default, it is `VK_PRESENT_MODE_FIFO_KHR`. On Wayland the default is the
   * mailbox mode, kept to the display's rate by a timer.
   */
  readonly presentMode?: vk.VkPresentModeKHR | undefined;
  /** How many frames may be submitted and not yet drawn. The default is 2. */
  readonly framesInFlight?: number | undefined;
}

type FrameRecorder = (cmd: vk.VkCommandBuffer, frame: Frame) => unknown;

/** One frame in flight. */
interface Slot {
  readonly acquired: vk.VkSemaphore;
  done: Promise<void> | undefined;
}

type Png = Uint8Array<ArrayBuffer>;

const COLOR = vk.VK_IMAGE_ASPECT_COLOR_BIT;
const GENERAL = vk.VK_IMAGE_LAYOUT_GENERAL;
const COPIED = vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
const FIFO = vk.VK_PRESENT_MODE_FIFO_KHR;
const MAILBOX = vk.VK_PRESENT_MODE_MAILBOX_KHR;
const FORMATS = [vk.VK_FORMAT_B8G8R8A8_UNORM, vk.VK_FORMAT_R8G8B8A8_UNORM];
const FRAMES_IN_FLIGHT_MAX = 16;
/** How long `present` waits for a window that takes no frames, before the program may handle its events again. */
const PATIENCE_MS = 50;
/** With no timeout at all, Mesa does not read the compositor's word that an image is free. */
const WAYLAND_ACQUIRE_NS = 1_000_000;
/** For a window that does not tell its display's. */
const USUAL_REFRESH_RATE = 60;

/** Returns the part of the create info that never changes. */
function settingsFor(
  context: Context,
  surface: vk.VkSurfaceKHR,
  options: SwapchainOptions,
): VkSwapchainCreateInfoKHRInit {
  const { physicalDevice } = context.device;
  const { formats = FORMATS, presentMode = FIFO, usage = 0 } = options;
  if (!physicalDevice.getPhysicalDeviceSurfaceSupportKHR(context.queueFamilyIndex, surface))
    throw new Error("This GPU cannot draw to that window. Give the window to openGpu.");
  if (!Array.isArray(formats)) throw wrongType("The option formats", "an array", formats);
  const offered = physicalDevice.getPhysicalDeviceSurfaceFormatsKHR(surface);
  const [chosen] = formats.flatMap((wanted) => offered.filter(({ format }) => format === wanted));
  if (!chosen) throw new Error(`The window offers only ${offered.map(({ format }) => formatName(format)).join(", ")}.`);
  const { supportedUsageFlags, supportedCompositeAlpha } =
    physicalDevice.getPhysicalDeviceSurfaceCapabilitiesKHR(surface);
  const refused = usage & ~supportedUsageFlags;
  if (refused) throw new Error(`The window's images cannot have ${vk.enumName("VkImageUsageFlags", refused)}.`);
  return {
    surface,
    imageFormat: chosen.format,
    imageColorSpace: chosen.colorSpace,
    imageArrayLayers: 1,
    // A screenshot copies from it.
    imageUsage: usage | vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | (supportedUsageFlags & COPIED),
    // The lowest bit, which is the opaque mode wherever there is one.
    compositeAlpha: supportedCompositeAlpha & -supportedCompositeAlpha,
    presentMode: physicalDevice.getPhysicalDeviceSurfacePresentModesKHR(surface).includes(presentMode)
      ? presentMode
      : FIFO,
  };
}

export class GpuSwapchain extends Resource {
  readonly format: vk.VkFormat;
  readonly framesInFlight: number;
  readonly #window: SurfaceSource;
  readonly #settings: VkSwapchainCreateInfoKHRInit;
  readonly #depthFormat: vk.VkFormat | undefined;
  readonly #slots: Slot[];
  readonly #acquireTimeout: number;
  readonly #pace: Pace | undefined;
  readonly #cleanup: DisposableStack;
  /** The images that follow its size, with how each was asked for. */
  readonly #followers = new Map<GpuImage, [VkImageCreateInfoInit, ImageOptions]>();
  #depth: GpuImage | undefined;
  #images: Images | undefined;
  /** The index of the image that was presented last. */
  #shown: number | undefined;
  /** A screenshot of the frame that is under way. */
  #wanted: PromiseWithResolvers<Png> | undefined;
  /** A screenshot of the last frame, which the next must wait for. It never rejects. */
  #retrieving: Promise<unknown> | undefined;
  #isStale = false;
  #isPresenting = false;
  #next = 0;

  constructor(context: Context, window: SurfaceSource, options: SwapchainOptions = {}) {
    const {
      formats,
      usage,
      presentMode,
      depthFormat,
      framesInFlight = 2,
      ...unknown
    } = checkLiteral(options, "The options");
    refuseOptions(unknown, "createSwapchain", "formats, depthFormat, usage, presentMode or framesInFlight");
    const length = checkRange(framesInFlight, 1, FRAMES_IN_FLIGHT_MAX, "framesInFlight");
    const { device } = context;
    if (!context.hasSwapchains) throw new Error("A swapchain needs a GPU from openGpu({ window }).");
    using cleanup = new DisposableStack();
    const surface = createSurface(cleanup, device.physicalDevice.instance, window);
    // On Wayland, a FIFO present blocks the thread for as long as the window is hidden, and nothing says that it is.
    const isPaced = presentMode === undefined && isOnWayland(window);
    const settings = settingsFor(context, surface, { formats, usage, presentMode: isPaced ? MAILBOX : presentMode });
    const slots = Array.from({ length }, () => ({
      acquired: cleanup.adopt(device.createSemaphore({}), (semaphore) => device.destroySemaphore(semaphore)),
      done: undefined,
    }));
    super(context);
    this.format = settings.imageFormat as vk.VkFormat;
    this.framesInFlight = length;
    this.#window = window;
    this.#settings = settings;
    this.#depthFormat = depthFormat;
    this.#slots = slots;
    this.#acquireTimeout = isOnWayland(window) ? WAYLAND_ACQUIRE_NS : 0;
    if (isPaced) this.#pace = new Pace((window as Partial<GpuWindow>).$refreshRate || USUAL_REFRESH_RATE);
    this.#cleanup = cleanup.move();
  }

  /**
   * Waits for an image, calls `record`, and submits and shows the frame. Resolves to false, without calling `record`,
   * while the window takes no frames, as when it is minimised. The event loop turns at least once.
   */
  async present(record: FrameRecorder): Promise<boolean> {
    this.$live();
    checkRecorder(record);
    if (this.#isPresenting) throw new MemoryMisuseError("Await each present before the next.");
    this.#isPresenting = true;
    // After an `await`, the program's line is no longer among the calls.
    const site = this.$context.queue.site();
    try {
      const slot = this.#slots[this.#next] as Slot;
      const { done } = slot;
      slot.done = undefined;
      await Promise.all([done, this.#retrieving, this.#pace?.next(), new Promise((resolve) => setImmediate(resolve))]);
      for (const end = performance.now() + PATIENCE_MS; !this.$isFreed && performance.now() < end; ) {
        const imageIndex = this.#acquire(slot.acquired);
        if (imageIndex !== undefined) {
          this.#draw(slot, imageIndex, record, site);
          return true;
        }
        await Bun.sleep(this.#images ? 1 : PATIENCE_MS);
      }
      return false;
    } catch (error) {
      throw this.$context.queue.blamed(error);
    } finally {
      this.#isPresenting = false;
      this.#wanted?.resolve(this.screenshot());
      this.#wanted = undefined;
    }
  }

  /**
   * Makes an image that has the window's size in every frame. A new size empties it, and gives it new handles. It takes
   * a `VkImageCreateInfo` literal, whose format is by default the swapchain's, and can be drawn to and sampled.
   */
  createTarget(info: Omit<VkImageCreateInfoInit, "extent"> = {}, options: ImageOptions = {}): GpuImage {
    const { format = this.format, usage = 0 } = checkLiteral(info, "The target's create info");
    if ("extent" in info) throw new TypeError("A target has the window's size, so it takes no extent.");
    const isTransient = usage & vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
    const drawn = isColor(format)
      ? vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
      : vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    const whole = { ...info, format, usage: usage | drawn | (isTransient ? 0 : vk.VK_IMAGE_USAGE_SAMPLED_BIT) };
    const context = this.$live();
    const { width, height } = this.#images?.extent ?? this.#window.size;
    return this.#follow(
      new GpuImage(context, { ...whole, extent: { width: width || 1, height: height || 1 } }, options),
      whole,
      options,
    );
  }

  /** Returns a PNG file of the frame that `present` is working on, or else of the last that it showed. */
  async screenshot(): Promise<Png> {
    this.$live();
    if (!((this.#settings.imageUsage as number) & COPIED)) throw new Error("The window's images cannot be copied.");
    if (this.#isPresenting) {
      this.#wanted ??= Promise.withResolvers();
      return this.#wanted.promise;
    }
    const png = this.#retrieve(this.#retrieving);
    this.#retrieving = png.catch(() => {});
    return png;
  }

  /** Blocks until its frames are drawn, so that the window, and what the frames used, may be destroyed next. */
  override free(): void {
    this.$live().queue.finish();
    super.free();
    // No later frame will report what validation found in the last ones, so that becomes an uncaught error.
    for (const { done } of this.#slots) {
      done?.catch((error: vk.VulkanError) => {
        if (error.result === vk.VK_ERROR_VALIDATION_FAILED) throw error;
      });
    }
  }

  get $kind(): string {
    return "swapchain";
  }

  protected $destroy(): void {
    this.#discard();
    this.#depth?.[Symbol.dispose]();
    this.#cleanup.dispose();
  }

  #follow(image: GpuImage, info: VkImageCreateInfoInit, options: ImageOptions): GpuImage {
    for (const known of this.#followers.keys()) if (known.$isFreed) this.#followers.delete(known);
    this.#followers.set(image, [info, { ...options }]);
    return image;
  }

  #fitFollowers(extent: Size): void {
    for (const [image, [info, options]] of this.#followers) {
      const fits = image.extent.width === extent.width && image.extent.height === extent.height;
      if (!fits && !image.$isFreed) image.$resize(info, options, extent);
    }
    if (this.#depthFormat === undefined || this.#depth) return;
    // One serves all frames, since each starts with a barrier.
    const info = { format: this.#depthFormat, usage: vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT };
    this.#depth = this.#follow(new GpuImage(this.$context, { ...info, extent }), info, {});
  }

  #discard(): void {
    // No fence covers a present's wait for its semaphore.
    if (this.#images) vk.vkQueueWaitIdle(this.$context.queue.handle);
    this.#images?.[Symbol.dispose]();
    this.#images = undefined;
    this.#shown = undefined;
    this.#isStale = false;
  }

  #acquire(semaphore: vk.VkSemaphore): number | undefined {
    const { device } = this.$context;
    const { width, height } = this.#window.size;
    const known = this.#images?.windowSize;
    // The images that a screenshot has held on to come back only with a new swapchain.
    if (this.#images?.held.length) this.#isStale = true;
    if (this.#isStale || width !== known?.width || height !== known.height) this.#discard();
    if (width * height > 0)
      this.#images ??= unlessOutOfDate(() =>
        createImages(device, this.#settings, { width, height }, this.#acquireTimeout),
      );
    if (!this.#images) return undefined;
    const { handle, extent, timeout } = this.#images;
    this.#fitFollowers(extent);
    const next = unlessOutOfDate(() => device.acquireNextImageKHR(handle, timeout, semaphore));
    if (next?.result === vk.VK_NOT_READY || next?.result === vk.VK_TIMEOUT) return undefined;
    this.#isStale = next?.result !== vk.VK_SUCCESS;
    return next?.imageIndex;
  }

  #draw(slot: Slot, imageIndex: number, record: FrameRecorder, site: Error | undefined): void {
    const { queue } = this.$context;
    const images = this.#images as Images;
    const { image, view, drawn } = images.targets[imageIndex] as Target;
    const frame = { image, view, depthView: this.#depth?.view ?? 0n, extent: images.extent, index: this.#next };
    const wait = { pWaitSemaphores: [slot.acquired], pWaitDstStageMask: [vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT] };
    const recordFrame = (cmd: vk.VkCommandBuffer): void => {
      changeLayout(cmd, image, COLOR, vk.VK_IMAGE_LAYOUT_UNDEFINED, GENERAL);
      runRecorder(() => record(cmd, frame), cmd as Commands);
      this.#wanted?.resolve(this.#copy(image, images.extent));
      this.#wanted = undefined;
      changeLayout(cmd, image, COLOR, GENERAL, vk.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
    };
    openFrames.set(frame, { format: this.format, depth: this.#depth });
    try {
      slot.done = queue.submit(recordFrame, { ...wait, pSignalSemaphores: [drawn] }, site);
    } catch (error) {
      // The semaphore must still be waited for, and the image comes back only with a new swapchain.
      this.#isStale = true;
      slot.done = queue.submit(() => {}, wait);
      throw error;
    } finally {
      openFrames.delete(frame);
      // A failure is reported when the slot is next used.
      slot.done?.catch(() => {});
    }
    this.#next = (this.#next + 1) % this.framesInFlight;
    this.#shown = imageIndex;
    if (!show(queue, images, imageIndex)) this.#isStale = true;
  }

  /** For a recorder that has the image. */
  #copy(handle: vk.VkImage, extent: Size): Promise<Png> {
    const { pngOf }: typeof import("./png.ts") = require("./png.ts");
    const context = this.$context;
    return pngOf(
      context,
      { handle, format: this.format, extent, isOpaque: true },
      (info) => new GpuImage(context, info),
    );
  }

  async #retrieve(earlier: Promise<unknown> | undefined): Promise<Png> {
    await earlier;
    const [images, shown] = [this.#images, this.#shown];
    if (!images || shown === undefined)
      throw new Error("The window has no frame to take a screenshot of. Present one first.");
    return withShownImage(
      () => this.$live(),
      images,
      shown,
      (image) => this.#copy(image, images.extent),
    );
  }
}
