// The command buffer that a recorder gets, and the barriers that the helpers put in it.

import { MemoryMisuseError, wrongType } from "../native/errors.ts";
import type { VkDependencyInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";

/** What a pass draws to, and a pipeline is made for. The same formats give the same object. */
export interface Targets {
  readonly colors: readonly vk.VkFormat[];
  readonly depth: vk.VkFormat | undefined;
  readonly samples: number;
}

const ALL_COMMANDS = vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;

export const AFTER_EVERYTHING = {
  srcStageMask: ALL_COMMANDS,
  srcAccessMask: vk.VK_ACCESS_2_MEMORY_WRITE_BIT,
  dstStageMask: ALL_COMMANDS,
  dstAccessMask: vk.VK_ACCESS_2_MEMORY_READ_BIT | vk.VK_ACCESS_2_MEMORY_WRITE_BIT,
} as const;

const FULL: VkDependencyInfoInit = { pMemoryBarriers: [AFTER_EVERYTHING] };

/** Records a barrier after which commands see all that earlier ones wrote. It is always enough, and seldom the least. */
export function fullBarrier(cmd: vk.VkCommandBuffer): void {
  cmd.pipelineBarrier2(FULL);
}

/** A command buffer that knows whether it is in a render pass, where no copy or dispatch may be. */
export class Commands extends vk.VkCommandBuffer {
  /** True while its recorder runs. */
  $isOpen = false;
  /** True from the start of a render pass to its end. */
  $isInPass = false;
  /** Set while that pass is one of `beginPass`. */
  $targets: Targets | undefined = undefined;

  /** The commands that begin and end a pass call this. */
  $notePass(isInPass: boolean): void {
    this.$isInPass = isInPass;
    this.$targets = undefined;
  }
}

Object.defineProperty(Commands, "name", { value: "VkCommandBuffer" });

/** Returns it as `Commands`, whose own members are undefined in a command buffer that the program allocated. */
export const checkCommands = (cmd: vk.VkCommandBuffer, device: vk.VkDevice): Partial<Commands> => {
  if (cmd?.device !== device || !(cmd instanceof vk.VkCommandBuffer))
    throw wrongType("The first argument", "a VkCommandBuffer of this GPU", cmd);
  if ((cmd as Partial<Commands>).$isOpen !== false) return cmd;
  throw new MemoryMisuseError("This command buffer's recorder has returned, so it takes no more commands.");
};
