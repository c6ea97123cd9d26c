// Chooses the default Vulkan loader and driver: the system's when it has a device, else conda-forge's lavapipe.

import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { provideConda } from "../conda.ts";
import { replaceFile } from "../files.ts";
import type { Environment } from "../paths.ts";
import { progress, SetupError } from "../report.ts";
import { systemCommand } from "./packages.ts";
import { PREFIXES } from "./pins.ts";

export interface Choice {
  loader: string;
  driver: string;
}

const PROBE_TIMEOUT_MS = 30_000;
const LOADER = process.platform === "darwin" ? "lib/libvulkan.1.dylib" : "lib/libvulkan.so.1";
const MANIFESTS = "share/vulkan/icd.d";

/**
 * Writes the embedded loader and driver to `choiceFile` when the system has no device, and removes that file when
 * it has one. A user who names a loader or driver keeps the stored choice, and hears of a mistake from the job.
 */
export async function chooseDriver(
  cache: string,
  choiceFile: string,
  hasDevice: () => boolean = systemHasDevice,
): Promise<void> {
  if (process.env.OFFHEAP_VULKAN_LIBRARY_NAME) return;
  const userNamedDriver = Boolean(process.env.VK_DRIVER_FILES || process.env.VK_ICD_FILENAMES);
  if (userNamedDriver && isUsable(choiceFile)) return;
  if (hasDevice()) return rmSync(choiceFile, { force: true });
  const command = systemCommand("driver");
  const hint = command ? `\`${command}\`` : "Debian: mesa-vulkan-drivers";
  const remedy = `The system has no Vulkan device. Install a driver (${hint}) or micromamba.`;
  try {
    replaceFile(choiceFile, `${JSON.stringify(await provideLavapipe(cache, remedy), null, 2)}\n`);
    // Every Mac has a GPU, and none has a driver for it.
    if (process.platform === "darwin") progress(`using lavapipe, which runs on the CPU. For the GPU, run ${hint}.`);
  } catch (error) {
    // The user's driver was only offered our loader, and may well work with the system's.
    if (!(userNamedDriver && error instanceof SetupError)) throw error;
  }
}

/** Whether the system's loader finds a device, leaving aside the `VK_*` variables of this one run. */
function systemHasDevice(): boolean {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("VK_")));
  return probe([], env);
}

/** Runs probe.ts, and returns whether it found a device. */
export function probe(args: string[], env: Environment): boolean {
  return Bun.spawnSync([process.execPath, join(import.meta.dir, "probe.ts"), ...args], {
    env,
    stdio: ["ignore", "ignore", "ignore"],
    timeout: PROBE_TIMEOUT_MS,
    killSignal: "SIGKILL",
  }).success;
}

function isUsable(choiceFile: string): boolean {
  if (!existsSync(choiceFile)) return false;
  const choice: Choice = JSON.parse(readFileSync(choiceFile, "utf8"));
  return existsSync(choice.loader) && existsSync(choice.driver);
}

/** Installs conda-forge's loader and lavapipe. `remedy` is what the user is told if that fails. */
export async function provideLavapipe(cache: string, remedy: string): Promise<Choice> {
  const prefix = await provideConda(cache, PREFIXES.lavapipe, "a Vulkan loader and the lavapipe driver", remedy);
  const manifest = readdirSync(join(prefix, MANIFESTS)).find((file) => file.startsWith("lvp_icd"));
  if (!manifest) throw new SetupError(`lavapipe's manifest is missing. Delete ${prefix} and run this again.`);
  return { loader: join(prefix, LOADER), driver: join(prefix, MANIFESTS, manifest) };
}
