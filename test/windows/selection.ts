// Which tests run under Wine.

/** Folders of test/. Besides *.test.ts, the files named *.win32.ts run there, and nowhere else. */
export const FOLDERS = [
  "native",
  "ctype",
  "lifetime",
  "memory",
  "stack",
  "recipe",
  "struct",
  "segment",
  "call",
  "debug",
  "jemalloc",
  "vulkan",
  "windows",
];

export const DRIVER_GETS_ALLOCATOR: boolean = process.platform !== "win32";

const NO_ALLOCATOR = "Wine gives the driver no allocation callbacks.";
const LAYER_IS_ON = "It needs an instance with no validation layer, and under Wine the layer is on for all or none.";
const NO_TSC = "It runs tsc, whose program for Windows is not installed, and types are the same on every system.";

/**
 * What cannot apply: for a file, the reason, or the reason for each test that has these words in its title.
 * " > " parts a `describe`'s title from the test's.
 */
export const LEFT_OUT: Record<string, string | Record<string, string>> = {
  "test/call/backend.test.ts": {
    "the newest version on LD_LIBRARY_PATH": "It is about Linux's names. test/windows has Windows's.",
  },
  "test/debug/heap.test.ts": { "system allocator > an underrun is found": "That guard is glibc's own size word." },
  "test/debug/options.test.ts": { "whose source map gives the line": "Under Wine, Bun cannot write a source map." },
  "test/jemalloc/hooks.test.ts": {
    "jemalloc's own threads get the fallback": "jemalloc has background threads only on Linux.",
  },
  "test/jemalloc/mallctl.test.ts": { "the compiler agrees with the test above": NO_TSC },
  "test/lifetime/edges.test.ts": { "a minified program prints": "Under Wine, Bun cannot write a bundle to a folder." },
  "test/lifetime/hot.test.ts": {
    "no module exports a variable": "It only reads the source, with a glob that Wine fails.",
  },
  "test/vulkan/driver.fixture.ts": {
    "an onMessage that throws makes the command throw": "Wine drops a message that is about a physical device.",
    "a compute job runs with every allocation callback in TypeScript": NO_ALLOCATOR,
  },
  "test/vulkan/drivers.test.ts": {
    "validation prints a readable message by default": "Wine drops that message too, and the layer cannot be hidden.",
  },
  "test/vulkan/debug.fixture.ts": { "handles that come round again": LAYER_IS_ON },
  "test/vulkan/mistakes.fixture.ts": { "a layer's setting counts values": "Wine drops a layer's settings." },
  "test/vulkan/omissions.fixture.ts": LAYER_IS_ON,
  "test/vulkan/out-of-memory.fixture.ts": NO_ALLOCATOR,
  "test/vulkan/portability.test.ts": "It edits the driver's manifest, which Wine's loader does not read.",
  "test/vulkan/validation.fixture.ts": {
    "debugPrintf hands over": "The layer calls back on a thread of its own, which Wine does not survive.",
    "what the layer refuses to free stays usable": "Wine frees its own wrapper even when the layer refuses.",
  },
};

/** Whether a test of this title, or a file of this path, cannot apply here. */
export function isLeftOut(title: string): boolean {
  const titles = Object.entries(LEFT_OUT).flatMap(([file, entry]) =>
    typeof entry === "string" ? [file] : Object.keys(entry),
  );
  return process.platform === "win32" && titles.some((words) => title.includes(words));
}
