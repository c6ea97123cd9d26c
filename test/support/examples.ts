// Runs the Vulkan examples under the validation layer, and reads the pictures that they write.

import { expect } from "bun:test";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode } from "fast-png";
import { need } from "../../tools/setup/clone/need.ts";
import { ROOT } from "../../tools/setup/paths.ts";
import { type Lines, linesOf } from "./lines.ts";
import { type Outcome, outputOf, type RunOptions, runFile } from "./process.ts";

await need("vma");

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

/** Reads the screen of an Xvfb that was started with `-fbdir folder`. It is in the format of `xwd`. */
export function readScreen(folder: string): Picture {
  const file = readFileSync(join(folder, "Xvfb_screen0"));
  const [headerBytes, width, height, rowBytes, colors] = [0, 16, 20, 48, 76].map((at) => file.readUInt32BE(at));
  const data = file.subarray(headerBytes + colors * 12);
  return { width, height, at: (x, y) => [2, 1, 0].map((channel) => data[y * rowBytes + x * 4 + channel]) };
}

/** Turns on the layer's synchronization checks, and sends what it says to a log. */
function layerLog(): Disposable & { settings: Record<string, string>; check(): void } {
  const log = temporaryFile("layer.log");
  const settings = {
    VK_KHRONOS_VALIDATION_VALIDATE_SYNC: "true",
    VK_KHRONOS_VALIDATION_DEBUG_ACTION: "VK_DBG_LAYER_ACTION_LOG_MSG",
    VK_KHRONOS_VALIDATION_REPORT_FLAGS: "info,warn,perf,error",
    VK_KHRONOS_VALIDATION_LOG_FILENAME: log.path,
  };
  function check(): void {
    const logged = readFileSync(log.path, "utf8");
    expect(logged).toMatch(/Validation Layer Active:\s+Current Enables: [\w, ]+SYNCHRONIZATION/);
    // With the checks of shaders on, the layer remarks on its own settings.
    expect(logged).not.toMatch(
      /^Validation (Error|Warning|Performance)(?!.*(VALIDATION-SETTINGS|Setting-Limit-Adjusted))/m,
    );
  }
  return { ...log, settings, check };
}

/**
 * Runs an example with `--validate`, and returns its output. Fails unless the layer logs that it is active, with its
 * synchronization checks, and no message comes. An example that counts the driver's host allocations must free them all.
 */
export async function runValidated(example: string, { env, args = [] }: RunOptions): Promise<string> {
  using log = layerLog();
  const outcome = await runFile(example, { env: { ...env, ...log.settings }, args: [...args, "--validate"] });
  const output = outputOf(outcome);
  expect(outcome.stderr).toMatch(/^([1-9]\d* host allocations, 0 still live\n)?$/);
  log.check();
  return output.replace(/^Validation Layer Info - Logging .*\n/gm, "");
}

export interface Running extends AsyncDisposable {
  readonly process: Bun.Subprocess;
  readonly output: Lines;
  readonly errors: Lines;
  /** Waits for its end, and checks the layer's log. */
  finish(): Promise<Omit<Outcome, "stdout">>;
}

/** Like `runValidated`, for an example that runs until it is stopped. `args` are Bun's. */
export function startValidated(args: string[], env: RunOptions["env"]): Running {
  const log = layerLog();
  const child = Bun.spawn([process.execPath, ...args, "--validate"], {
    cwd: ROOT,
    env: { ...env, ...log.settings, NO_COLOR: "1" },
    stderr: "pipe",
    timeout: EXAMPLE_TIMEOUT_MS,
  });
  const [followed, whole] = child.stderr.tee();
  return {
    process: child,
    output: linesOf(child.stdout),
    errors: linesOf(followed),
    async finish() {
      const [stderr] = await Promise.all([new Response(whole).text(), child.exited]);
      log.check();
      return { exitCode: child.exitCode, stderr };
    },
    async [Symbol.asyncDispose]() {
      using _ = log;
      child.kill();
      await child.exited;
    },
  };
}
