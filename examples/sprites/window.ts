// A GLFW window through bun:ffi, with its arguments on the stack and its events as callbacks.

import { dlopen, suffix } from "bun:ffi";
import { defineCallback, memPointerBuffer, memUTF8, stackPush } from "offheap";
import * as vk from "offheap/vulkan";
import type { Size } from "../shared/resources.ts";

export const Key = { A: 65, D: 68, P: 80, S: 83, W: 87, escape: 256, right: 262, left: 263, down: 264, up: 265 };
const GLFW_RELEASE = 0;
const GLFW_PRESS = 1;
const GLFW_CLIENT_API = 0x22001;
const GLFW_NO_API = 0;

const LIBRARY = process.env.GLFW_LIBRARY ?? (suffix === "so" ? "libglfw.so.3" : "libglfw.3.dylib");
const FUNCTIONS = {
  glfwInit: { returns: "i32" },
  glfwTerminate: {},
  glfwGetError: { args: ["ptr"], returns: "i32" },
  glfwWindowHint: { args: ["i32", "i32"] },
  glfwCreateWindow: { args: ["i32", "i32", "ptr", "ptr", "ptr"], returns: "ptr" },
  glfwWindowShouldClose: { args: ["ptr"], returns: "i32" },
  glfwSetWindowTitle: { args: ["ptr", "ptr"] },
  glfwGetFramebufferSize: { args: ["ptr", "ptr", "ptr"] },
  glfwSetKeyCallback: { args: ["ptr", "ptr"], returns: "ptr" },
  glfwPollEvents: {},
  glfwWaitEvents: {},
  glfwGetRequiredInstanceExtensions: { args: ["ptr"], returns: "ptr" },
  glfwCreateWindowSurface: { args: ["ptr", "ptr", "ptr", "ptr"], returns: "i32" },
} as const;
const KeyCallback = defineCallback("GLFWkeyfun", { args: ["ptr", "i32", "i32", "i32", "i32"] });

export interface Window {
  /** The keys that are held down. */
  readonly keys: ReadonlySet<number>;
  /** Handles the events that have come, and returns whether the window is to stay open. */
  poll(): boolean;
  /** The size in pixels. While the window has none, as when it is minimised, this waits. */
  size(): Size;
  setTitle(title: string): void;
  /** The instance extensions that `createSurface` needs. */
  extensions(): string[];
  createSurface(instance: vk.VkInstance): vk.VkSurfaceKHR;
}

function loadGlfw(): ReturnType<typeof dlopen<typeof FUNCTIONS>>["symbols"] {
  try {
    return dlopen(LIBRARY, FUNCTIONS).symbols;
  } catch {
    throw new Error(
      `Cannot load ${LIBRARY}. Install GLFW 3.3 or later (Debian: libglfw3), or set GLFW_LIBRARY to its path.`,
    );
  }
}

/** `cleanup` closes the window and destroys its surface. */
export function openWindow(cleanup: DisposableStack, { width, height }: Size, onPress: (key: number) => void): Window {
  const glfw = loadGlfw();
  // GLFW looks for the Vulkan loader by name, and so shares the one that this call opens.
  vk.enumerateInstanceVersion();

  function fail(action: string): never {
    using stack = stackPush();
    const description = stack.callocPointer(1);
    const reason = glfw.glfwGetError(description.address) ? memUTF8(description.get(0)) : "GLFW gives no reason";
    throw new Error(`Cannot ${action} (${reason}).`);
  }

  const keys = new Set<number>();
  const onKey = cleanup.use(
    KeyCallback.create((_window, key, _scancode, action) => {
      if (action === GLFW_RELEASE) keys.delete(key);
      else keys.add(key);
      if (action === GLFW_PRESS) onPress(key);
    }),
  );

  using stack = stackPush();
  if (!glfw.glfwInit()) fail("open a window");
  cleanup.defer(() => glfw.glfwTerminate());
  glfw.glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
  const window = glfw.glfwCreateWindow(width, height, stack.UTF8("Sprites"), null, null) ?? fail("open a window");
  glfw.glfwSetKeyCallback(window, onKey.address);

  return {
    keys,
    poll(): boolean {
      glfw.glfwPollEvents();
      return !glfw.glfwWindowShouldClose(window);
    },
    size(): Size {
      using stack = stackPush();
      const [width, height] = [stack.mallocInt(1), stack.mallocInt(1)];
      for (;;) {
        glfw.glfwGetFramebufferSize(window, width, height);
        if (width[0] && height[0]) return { width: width[0], height: height[0] };
        glfw.glfwWaitEvents();
      }
    },
    setTitle(title: string): void {
      using stack = stackPush();
      glfw.glfwSetWindowTitle(window, stack.UTF8(title));
    },
    extensions(): string[] {
      using stack = stackPush();
      const count = stack.mallocUInt(1);
      const names = glfw.glfwGetRequiredInstanceExtensions(count) ?? fail("use Vulkan in a window");
      return Array.from(memPointerBuffer(Number(names), count[0] as number), (name) => memUTF8(name));
    },
    createSurface(instance: vk.VkInstance): vk.VkSurfaceKHR {
      using stack = stackPush();
      const pSurface = stack.mallocULong(1);
      vk.check(glfw.glfwCreateWindowSurface(instance.address, window, null, pSurface));
      const surface = pSurface[0] as vk.VkSurfaceKHR;
      // GLFW was given no allocator, so the instance's must not be the default here.
      cleanup.defer(() => instance.destroySurfaceKHR(surface, null));
      return surface;
    },
  };
}
