// `offheap doctor`: tries each thing that a program needs, in order, and says how to fix what fails.

import { version } from "../../package.json";
import { findGlfw } from "../../src/glfw/library.ts";
import { findCompiler } from "../../src/gpu/shaders/compiler.ts";
import { mallctl } from "../../src/jemalloc/index.ts";
import type { PartName } from "../../src/native/installed.ts";
import { libraryPath } from "../../src/native/library.ts";
import { hostPlatform } from "../../src/native/platform.ts";
import { library as vmaLibrary } from "../../src/vma/library.ts";
import * as vk from "../../src/vulkan/index.ts";
import { systemCommand } from "../setup/parts/packages.ts";
import { VALIDATION_LAYER } from "../setup/parts/sdk.ts";
import { messageOf } from "../setup/report.ts";
import { describeDevice, vulkanVersion } from "./devices.ts";
import { print } from "./report.ts";

/** Returns the ways to get a part on this system, as lines. */
function fixes(part: PartName): string[] {
  const command = systemCommand(part);
  const setup = process.platform === "win32" ? undefined : `bunx offheap setup ${part}`;
  // Homebrew's layer loads only through the manifest that the set-up writes for it.
  const joint = process.platform === "darwin" && part === "validation" ? ", then " : ", or ";
  const ways = [command, setup].flatMap((way) => (way ? [`\`${way}\``] : []));
  return ways.length > 0 ? [`Run ${ways.join(joint)}.`] : [];
}

/** For a part whose own error names the set-up. */
function withoutConda(part: PartName): string[] {
  const command = systemCommand(part);
  return command ? [`With no conda, run \`${command}\`.`] : [];
}

/** Prints what `describe` returns, or why it threw and `fix`. Returns whether it worked. */
function check(label: string, describe: () => string[], fix: string[] = []): boolean {
  try {
    print(label, describe());
    return true;
  } catch (error) {
    print(label, [`MISSING: ${messageOf(error)}`, ...fix]);
    return false;
  }
}

function devices(): string[] {
  using instance = vk.createInstance(vk.portableInstanceInfo());
  const found = instance.enumeratePhysicalDevices();
  if (found.length === 0) throw new Error("The drivers found no device.");
  const hasGpu = found.some((it) => it.getPhysicalDeviceProperties().deviceType !== vk.VK_PHYSICAL_DEVICE_TYPE_CPU);
  const cure = process.platform === "darwin" ? `run \`${systemCommand("driver")}\`` : "install its driver";
  const warning = `Only the CPU runs shaders here, which is slow. If there is a GPU, ${cure}.`;
  return [...found.map(describeDevice), ...(hasGpu ? [] : [warning])];
}

function layers(): string[] {
  const names = vk.enumerateInstanceLayerProperties().map(({ layerName }) => layerName);
  return names.length > 0 ? names : ["none"];
}

/** A layer is listed if it has a manifest. Only an instance shows that its library loads. */
function validation(): string[] {
  const isListed = layers().includes(VALIDATION_LAYER);
  if (!isListed) throw new Error("No validation layer. Only validation needs it.");
  try {
    vk.createValidatedInstance(vk.portableInstanceInfo()).destroyInstance();
  } catch (error) {
    throw new Error(`The layer is listed, but does not load. VK_LOADER_DEBUG=error says why. ${messageOf(error)}`);
  }
  return ["a validated instance was created"];
}

function checkAll(): boolean {
  if (!check("shim", () => [libraryPath()])) return false;
  if (!check("jemalloc", () => [mallctl("version")])) return false;
  const loader = (): string[] => [vulkanVersion(vk.enumerateInstanceVersion())];
  const driver = ["Install your GPU's driver.", ...fixes("driver")];
  if (!check("loader", loader, ["Only offheap/vulkan needs it.", ...driver])) {
    print("layers", ["Unknown without a loader. Validation needs its layer.", ...fixes("validation")]);
    return false;
  }
  const [hasDevice, hasLayers] = [check("devices", devices, driver), check("layers", layers)];
  if (hasDevice) check("validation", validation, fixes("validation"));
  return hasDevice && hasLayers;
}

export function doctor(): void {
  process.env.OFFHEAP_NO_BUILD = "1";
  print("offheap", [`${version} on Bun ${Bun.version}, ${hostPlatform()}`]);
  if (!checkAll()) process.exitCode = 1;
  // A program can do without these, so they leave the exit code alone.
  check("shaders", () => [findCompiler()], withoutConda("shaders"));
  check("glfw", () => [findGlfw()], withoutConda("glfw"));
  check("vma", () => [vmaLibrary()]);
}
