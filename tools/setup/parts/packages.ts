// What each system's own package manager calls the parts.

import type { PartName } from "../../../src/native/installed.ts";
import { findProgram } from "../command.ts";

type Manager = { readonly program: string; readonly command: string } & Partial<Record<PartName, string>>;

const LINUX: Manager[] = [
  {
    program: "apt-get",
    command: "sudo apt install",
    driver: "libvulkan1 mesa-vulkan-drivers",
    shaders: "glslang-tools",
    validation: "vulkan-validationlayers",
    glfw: "libglfw3",
  },
  {
    program: "dnf",
    command: "sudo dnf install",
    driver: "vulkan-loader mesa-vulkan-drivers",
    shaders: "glslang",
    validation: "vulkan-validation-layers",
    glfw: "glfw",
  },
  {
    program: "pacman",
    command: "sudo pacman -S",
    // A name that every driver provides, so pacman asks which one.
    driver: "vulkan-icd-loader vulkan-driver",
    shaders: "glslang",
    validation: "vulkan-validation-layers",
    glfw: "glfw",
  },
];

const BREW: Manager = {
  program: "brew",
  command: "brew install",
  driver: "vulkan-loader molten-vk",
  shaders: "glslang",
  // MoltenVK can be opened with no loader, but then it has no layers.
  validation: "vulkan-loader vulkan-validationlayers",
  glfw: "glfw",
};

const SDK = "KhronosGroup.VulkanSDK";
const WINGET: Manager = { program: "winget", command: "winget install", shaders: SDK, validation: SDK };

function hostManager(): Manager | undefined {
  if (process.platform === "linux") return LINUX.find(({ program }) => findProgram(program));
  return process.platform === "darwin" ? BREW : WINGET;
}

/** Returns the command that installs these parts on this system, if one is known. */
export function systemCommand(...parts: PartName[]): string | undefined {
  const manager = hostManager();
  const packages = new Set(parts.flatMap((part) => manager?.[part]?.split(" ") ?? []));
  return manager && packages.size > 0 ? [manager.command, ...packages].join(" ") : undefined;
}
