// What a GPU needs of a window: its size, and a surface.

import { wrongType } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What a swapchain needs of a window. Implement it to draw to one from another library, such as SDL. */
export interface SurfaceSource {
  /** The instance extensions that `createSurface` needs. */
  readonly extensions: readonly string[];
  /** In pixels. It is 0 by 0 while the window is minimised. */
  readonly size: Size;
  /** Makes a surface with no allocator, which the caller destroys. */
  createSurface(instance: vk.VkInstance): vk.VkSurfaceKHR;
}

export function isOnWayland(window: SurfaceSource): boolean {
  return window.extensions.includes(vk.VK_KHR_WAYLAND_SURFACE_EXTENSION_NAME);
}

export function checkWindow(window: SurfaceSource): SurfaceSource {
  if (typeof window?.createSurface === "function") return window;
  throw wrongType("The window", "a result of openWindow, or another SurfaceSource", window);
}

/** `cleanup` destroys the surface. */
export function createSurface(
  cleanup: DisposableStack,
  instance: vk.VkInstance,
  window: SurfaceSource,
): vk.VkSurfaceKHR {
  // It was made with no allocator, so the instance's must not be the default here.
  return cleanup.adopt(checkWindow(window).createSurface(instance), (surface) =>
    instance.destroySurfaceKHR(surface, null),
  );
}
