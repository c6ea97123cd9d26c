// The formats that a pass draws to. A pipeline is made for some, and a driver does not check that they agree.

import type * as vk from "../vulkan/index.ts";
import type { Targets } from "./commands.ts";
import { formatName } from "./formats.ts";

const known = new Map<string, Targets>();

export function targetsOf(colors: readonly vk.VkFormat[], depth: vk.VkFormat | undefined, samples: number): Targets {
  const key = `${colors} ${depth} ${samples}`;
  const targets = known.get(key) ?? { colors: [...colors], depth, samples };
  known.set(key, targets);
  return targets;
}

export function describeTargets({ colors, depth, samples }: Targets): string {
  const depthName = depth === undefined ? "none" : formatName(depth);
  return `colors [${colors.map(formatName).join(", ")}], depth ${depthName} and samples ${samples}`;
}
