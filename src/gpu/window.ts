// A GLFW window for Vulkan. For all that it does not have, give its `handle` to `offheap/glfw`.

import { checkRange, refuseOptions } from "../ctype/checks.ts";
import type * as Glfw from "../glfw/index.ts";
import { memPointerBuffer, memUTF8, stackPush } from "../index.ts";
import { freedError, wrongType } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";
import type { Input, Mouse } from "./input.ts";
import { checkLiteral } from "./resource.ts";
import type { Size, SurfaceSource } from "./surface.ts";

export interface WindowOptions {
  readonly title?: string | undefined;
  /** In screen coordinates. The default is 960 by 540. */
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  /** GLFW's window hints, by their values or their names: `{ [GLFW_RESIZABLE]: false }`. */
  readonly hints?: Readonly<Record<number | `GLFW_${string}`, number | boolean | string>> | undefined;
}

type Handle = NonNullable<ReturnType<typeof Glfw.glfwCreateWindow>>;

/** X11 has 16 bits for a side, and ends the process on a larger one. */
const SIDE_MAX = 32767;
const WAYLAND = vk.VK_KHR_WAYLAND_SURFACE_EXTENSION_NAME;

/** The first window loads it, so a program with none does not pay for it. */
let glfw: typeof Glfw;

function fail(action: string, otherwise = "GLFW gives no reason"): never {
  using stack = stackPush();
  const description = stack.callocPointer(1);
  const reason = glfw.glfwGetError(description) ? memUTF8(description.get(0)) : otherwise;
  throw new Error(`Cannot ${action} (${reason}).`);
}

function hasExtension(name: string): boolean {
  return vk.enumerateInstanceExtensionProperties().some(({ extensionName }) => extensionName === name);
}

/** Opens the loader, which GLFW then shares. Since 3.4 it prefers Wayland, even if no driver can draw there. */
function prepareGlfw(): void {
  vk.vkGetInstanceProcAddr(null, "vkGetInstanceProcAddr");
  if (!process.env.DISPLAY || !(process.env.WAYLAND_DISPLAY || process.env.XDG_SESSION_TYPE === "wayland")) return;
  const minor = new Int32Array(1);
  glfw.glfwGetVersion(null, minor, null);
  if ((minor[0] as number) < 4 || hasExtension(WAYLAND) || !glfw.glfwPlatformSupported(glfw.GLFW_PLATFORM_X11)) return;
  glfw.glfwInitHint(glfw.GLFW_PLATFORM, glfw.GLFW_PLATFORM_X11);
}

/** GLFW has no error for a driver that lacks its platform's surfaces. */
function failForExtensions(): never {
  const offered = vk.enumerateInstanceExtensionProperties().map(({ extensionName }) => extensionName);
  const kinds = offered.filter((name) => name.endsWith("_surface")).join(", ") || "no surface extension";
  const lacked =
    process.env.WAYLAND_DISPLAY && !offered.includes(WAYLAND) ? WAYLAND : "this display's surface extension";
  fail("use Vulkan in a window", `no Vulkan driver has ${lacked}; they have ${kinds}. Install your GPU's driver`);
}

function checkTitle(title: unknown): string {
  if (typeof title === "string") return title;
  throw wrongType("The title", "a string", title);
}

function applyHints(hints: NonNullable<WindowOptions["hints"]>): void {
  glfw.glfwGetError(null);
  for (const [key, value] of Object.entries(hints)) {
    const hint: unknown = /^\d+$/.test(key) ? Number(key) : Reflect.get(glfw, key);
    if (typeof hint !== "number") throw new TypeError(`GLFW has no window hint ${key}.`);
    if (typeof value === "string") glfw.glfwWindowHintString(hint, value);
    else glfw.glfwWindowHint(hint, typeof value === "boolean" ? Number(value) : value);
    if (glfw.glfwGetError(null)) throw new TypeError(`GLFW has no window hint ${key} that takes a ${typeof value}.`);
  }
}

export class GpuWindow implements SurfaceSource, Disposable {
  readonly #input: Input;
  #handle: Handle | undefined;
  #title: string;

  constructor(handle: Handle, title: string) {
    const inputs: typeof import("./input.ts") = require("./input.ts");
    this.#input = new inputs.Input(handle);
    this.#handle = handle;
    this.#title = title;
  }

  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    const { handle } = this;
    if (checkTitle(title) !== this.#title) glfw.glfwSetWindowTitle(handle, title);
    this.#title = title;
  }

  /** The keys that are down, by the web's `KeyboardEvent.code`, such as `"KeyW"`. */
  get keys(): ReadonlySet<string> {
    return this.#input.keys;
  }

  /** The keys that went down between the last two calls of `poll`, even if they are up again. */
  get pressed(): ReadonlySet<string> {
    return this.#input.pressed;
  }

  get mouse(): Mouse {
    return this.#input.mouse;
  }

  /** Hides the pointer and keeps it in the window, so that `mouse.movement` has no end. False lets it go. */
  captureMouse(on = true): void {
    if (typeof on !== "boolean") throw wrongType("captureMouse's argument", "a boolean", on);
    glfw.glfwSetInputMode(this.handle, glfw.GLFW_CURSOR, on ? glfw.GLFW_CURSOR_DISABLED : glfw.GLFW_CURSOR_NORMAL);
    this.#input.forgetPosition();
  }

  /** The `GLFWwindow *`. */
  get handle(): Handle {
    if (this.#handle === undefined) throw freedError("This window");
    return this.#handle;
  }

  get extensions(): string[] {
    using stack = stackPush();
    const count = stack.mallocUInt(1);
    const names = glfw.glfwGetRequiredInstanceExtensions(count) ?? failForExtensions();
    return Array.from(memPointerBuffer(names.address, count[0] as number), (name) => memUTF8(name));
  }

  get size(): Size {
    // On X11 a minimised window keeps its size.
    if (glfw.glfwGetWindowAttrib(this.handle, glfw.GLFW_ICONIFIED)) return { width: 0, height: 0 };
    using stack = stackPush();
    const [width, height] = [stack.mallocInt(1), stack.mallocInt(1)];
    glfw.glfwGetFramebufferSize(this.handle, width, height);
    return { width: width[0] as number, height: height[0] as number };
  }

  /** That of the fastest monitor, since Wayland does not say which one shows a window. It is 0 if none is known. */
  get $refreshRate(): number {
    using stack = stackPush();
    const count = stack.callocInt(1);
    const monitors = glfw.glfwGetMonitors(count);
    const handles = monitors ? [...memPointerBuffer(monitors.address, count[0] as number)] : [];
    return Math.max(0, ...handles.map((monitor) => glfw.glfwGetVideoMode(monitor as never)?.refreshRate ?? 0));
  }

  createSurface(instance: vk.VkInstance): vk.VkSurfaceKHR {
    using stack = stackPush();
    const surface = stack.mallocULong(1);
    if (glfw.glfwCreateWindowSurface(instance, this.handle, null, surface) !== vk.VK_SUCCESS)
      fail("draw to the window");
    return surface[0] as vk.VkSurfaceKHR;
  }

  /** Handles the events that have come for all windows, and returns false once this one is asked to close. */
  poll(): boolean {
    glfw.glfwPollEvents();
    this.#input.publish();
    return !glfw.glfwWindowShouldClose(this.handle);
  }

  /** Closes it. GLFW stays initialized, since other windows and surfaces share its connection to the display. */
  free(): void {
    glfw.glfwDestroyWindow(this.handle);
    this.#handle = undefined;
    this.#input.free();
  }

  [Symbol.dispose](): void {
    if (this.#handle !== undefined) this.free();
  }
}

/** Opens a window, which is resizable unless a hint says otherwise. */
export function openWindow(options: WindowOptions = {}): GpuWindow {
  const { title = "offheap", width = 960, height = 540, hints, ...unknown } = checkLiteral(options, "The options");
  refuseOptions(unknown, "openWindow", "title, width, height or hints");
  checkTitle(title);
  checkRange(width, 1, SIDE_MAX, "The width");
  checkRange(height, 1, SIDE_MAX, "The height");
  if (hints !== undefined) checkLiteral(hints, "The option hints");
  if (process.platform === "darwin" && !Bun.isMainThread)
    throw new Error("macOS allows windows only on the main thread. Call openWindow there, and not in a Worker.");
  glfw ??= require("../glfw/index.ts");
  prepareGlfw();
  if (!glfw.glfwInit()) fail("open a window");
  try {
    if (hints) applyHints(hints);
    glfw.glfwWindowHint(glfw.GLFW_CLIENT_API, glfw.GLFW_NO_API);
    return new GpuWindow(glfw.glfwCreateWindow(width, height, title, null, null) ?? fail("open a window"), title);
  } finally {
    // GLFW would give them to the next window too.
    if (hints) glfw.glfwDefaultWindowHints();
  }
}
