// What only a clone has in build/.

import { join } from "node:path";
import { BUILD } from "../paths.ts";

/** The unpacked jemalloc release, where build.zig looks by default. */
export const JEMALLOC: string = join(BUILD, "jemalloc");
/** The unpacked libffi release, likewise. */
export const LIBFFI: string = join(BUILD, "libffi");
/** `{ loader, driver }` of the embedded lavapipe. Present only when the system has no Vulkan device. */
export const VULKAN_DEFAULT: string = join(BUILD, "vulkan.json");
/** A prefix with include/GLFW/glfw3.h. */
export const GLFW_HEADERS: string = join(BUILD, "glfw-headers");
/** A prefix with GLFW 3.3. */
export const OLD_GLFW: string = join(BUILD, "old-glfw");
/** A folder for `VK_LAYER_PATH` that holds the validation layer's manifest. */
export const LAYERS: string = join(BUILD, "layers");
/** The drivers that the tests run on, as a list of `TestDriver`. */
export const TEST_DRIVERS: string = join(BUILD, "test-drivers.json");
/** The other programs and libraries that the tests use, as `TestTools`. */
export const TEST_TOOLS: string = join(BUILD, "test-tools.json");
/** What only the tests of `offheap bind` use, as `BindLibraries`. */
export const BIND_LIBRARIES: string = join(BUILD, "bind-libraries.json");
/** The C libraries that the tests call and bind, as `TestLibraries`. */
export const TEST_LIBRARIES: string = join(BUILD, "test-libraries.json");
/** SwiftShader as a `TestDriver`, or null on a system that is not Debian. */
export const SWIFTSHADER: string = join(BUILD, "swiftshader.json");
/** The Wayland compositor as a `Weston`, or null likewise. */
export const WESTON: string = join(BUILD, "weston.json");
