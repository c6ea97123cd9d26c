// Runs the Vulkan examples under the validation layer, and reads the pictures that they write.

import { expect } from "bun:test";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode } from "fast-png";
import { outputOf, type RunOptions, runFile } from "./process.ts";

/** Only a hang takes this long, even on a busy machine. */
export const EXAMPLE_TIMEOUT_MS = 180_000;

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue. */
  at(x: number, y: number): number[];
}

/** A path in a new folder, which is removed at the end of `using`. */
export function temporaryFile(name: string): Disposable & { path: string } {
  const folder = mkdtempSync(join(tmpdir(), "offheap-example-"));
  return { path: join(folder, name), [Symbol.dispose]: () => rmSync(folder, { recursive: true }) };
}

export function readPicture(path: string): Picture {
  const { width, height, channels, data } = decode(readFileSync(path));
  return { width, height, at: (x, y) => [0, 1, 2].map((channel) => data[(y * width + x) * channels + channel] ?? -1) };
}

/**
 * Runs an example with `--validate` and the layer's synchronization checks, and returns its output. Fails unless the
 * layer logs that it is active, no message comes, and the driver made host allocations and freed them all.
 */
export async function runValidated(example: string, { env, args = [] }: RunOptions): Promise<string> {
  using log = temporaryFile("layer.log");
  const settings = {
    VK_KHRONOS_VALIDATION_VALIDATE_SYNC: "true",
    VK_KHRONOS_VALIDATION_DEBUG_ACTION: "VK_DBG_LAYER_ACTION_LOG_MSG",
    VK_KHRONOS_VALIDATION_REPORT_FLAGS: "info,warn,perf,error",
    VK_KHRONOS_VALIDATION_LOG_FILENAME: log.path,
  };
  const outcome = await runFile(example, { env: { ...env, ...settings }, args: [...args, "--validate"] });
  const output = outputOf(outcome);
  expect(outcome.stderr).toMatch(/^[1-9]\d* host allocations, 0 still live\n$/);
  const logged = readFileSync(log.path, "utf8");
  expect(logged).toMatch(/Validation Layer Active:\s+Current Enables: \w+SYNCHRONIZATION/);
  expect(logged).not.toMatch(/^Validation (Error|Warning|Performance)/m);
  return output.replace(/^Validation Layer Info - Logging .*\n/m, "");
}
