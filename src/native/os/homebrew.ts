// Where Homebrew puts Vulkan's parts on macOS. Neither dyld nor a loader from elsewhere looks there.

import { exists } from "../files.ts";

/** Returns the paths that exist, of these files under each of Homebrew's prefixes. Other systems have none. */
export function homebrewFiles(...files: string[]): string[] {
  if (process.platform !== "darwin") return [];
  const prefixes = new Set([process.env.HOMEBREW_PREFIX || "/opt/homebrew", "/opt/homebrew", "/usr/local"]);
  return [...prefixes].flatMap((prefix) => files.map((file) => `${prefix}/${file}`)).filter(exists);
}

/** Returns MoltenVK's manifest, if it is installed. Its folder depends on the version. */
export function homebrewDrivers(): string[] {
  return homebrewFiles(...["etc", "share"].map((folder) => `${folder}/vulkan/icd.d/MoltenVK_icd.json`)).slice(0, 1);
}
