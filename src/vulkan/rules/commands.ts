// Rules that need more than a struct to decide: the command's other arguments, or what its device has made.

import { memGetULong } from "../../memory/access.ts";
import { byteSizeOf, isMemory } from "../../memory/address.ts";
import { nullError } from "../../struct/access.ts";
import {
  VK_ATTACHMENT_UNUSED,
  VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT,
  VK_ERROR_EXTENSION_NOT_PRESENT,
  VK_ERROR_FEATURE_NOT_PRESENT,
} from "../generated/constants.ts";
import {
  VkAccelerationStructureBuildGeometryInfoKHR,
  VkCommandBufferBeginInfo,
  VkDeviceCreateInfo,
  VkDeviceFaultCountsEXT,
  VkFramebufferCreateInfo,
  VkGraphicsPipelineCreateInfo,
  VkRenderPassCreateInfo,
  VkRenderPassCreateInfo2,
} from "../generated/structs.ts";
import type { VkCommandBuffer, VkPhysicalDevice } from "../handles.ts";
import { dispatchOf } from "../objects.ts";
import { has } from "../providers.ts";
import type { Hook } from "../signature.ts";
import type { Facts } from "../table.ts";
import { need, structsIn } from "./conditions.ts";
import { checkAttachmentStates } from "./graphics.ts";

function isUsed(reference: { readonly attachment: number } | null): boolean {
  return reference !== null && reference.attachment !== VK_ATTACHMENT_UNUSED;
}

function notingSubpasses(Info: typeof VkRenderPassCreateInfo | typeof VkRenderPassCreateInfo2): Hook {
  return {
    after(values, [, info, , renderPass]) {
      const { attachmentCount, pSubpasses } = Info.create(info as number);
      const subpasses = [...(pSubpasses ?? [])].map((subpass) => ({
        hasColor: subpass.colorAttachmentCount > 0 && [...(subpass.pColorAttachments ?? [])].some(isUsed),
        hasDepthOrStencil: isUsed(subpass.pDepthStencilAttachment),
      }));
      dispatchOf(values).objects.note("VkRenderPass", memGetULong(renderPass as number), "renderPass", {
        attachmentCount,
        subpasses,
      });
    },
  };
}

/** Returns the caller's own structs where it gave some, since only they know whether their targets have been freed. */
function structsGiven<Item>(value: unknown, wrap: () => Iterable<Item>): Item[] {
  const given = structsIn(value) as Item[];
  return given.length > 0 ? given : [...wrap()];
}

function renderPassOf(values: unknown[], handle: bigint): Facts["renderPass"] {
  return dispatchOf(values).objects.find("VkRenderPass", handle)?.facts.renderPass;
}

function checkAgainstSubpasses(values: unknown[], [, , count, infos]: unknown[]): void {
  if (count === 0) return;
  for (const info of structsGiven(values[3], () =>
    VkGraphicsPipelineCreateInfo.create(infos as number, count as number),
  )) {
    const attachments = renderPassOf(values, info.renderPass)?.subpasses[info.subpass];
    if (attachments) checkAttachmentStates(info, attachments);
  }
}

function checkFramebuffer(values: unknown[], [, info]: unknown[]): void {
  const { renderPass, attachmentCount } = VkFramebufferCreateInfo.create(info as number);
  const needed = renderPassOf(values, renderPass)?.attachmentCount ?? 0;
  if (attachmentCount < needed)
    throw new RangeError(
      `VkFramebufferCreateInfo.pAttachments has ${attachmentCount}, but its render pass has ${needed}.`,
    );
}

function checkQueues(values: unknown[], natives: unknown[]): void {
  if (VkDeviceCreateInfo.nqueueCreateInfoCount(natives[1] as number) > 0) return;
  const { whatIsMissing }: typeof import("../missing.ts") = require("../missing.ts");
  if (has(values[0] as VkPhysicalDevice, "VK_KHR_maintenance9")) return;
  // With something missing, the command fails before it looks for a queue, and says what.
  const failures = [VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_FEATURE_NOT_PRESENT];
  if (failures.some((result) => whatIsMissing("vkCreateDevice", values, natives, result))) return;
  throw new TypeError("VkDeviceCreateInfo.pQueueCreateInfos is empty, which needs a driver with VK_KHR_maintenance9.");
}

function checkInheritance([cmd, given]: unknown[], [, at]: unknown[]): void {
  if (!(cmd as VkCommandBuffer).$object?.facts.commands?.isSecondary) return;
  for (const info of structsGiven(given, () => VkCommandBufferBeginInfo.create(at as number, 1)))
    need(info, "pInheritanceInfo", "the command buffer is secondary");
}

const FAULT_COUNTS = {
  pAddressInfos: "addressInfoCount",
  pVendorInfos: "vendorInfoCount",
  pVendorBinaryData: "vendorBinarySize",
} as const;

function checkFaultRoom([, , info]: unknown[], [, at]: unknown[]): void {
  const counts = VkDeviceFaultCountsEXT.create(at as number);
  for (const [member, count] of Object.entries(FAULT_COUNTS)) {
    const given: unknown = info && Reflect.get(Object(info), member);
    const isBytes = member === "pVendorBinaryData";
    // An address has no length, and reads as an empty array.
    const room = isBytes ? (isMemory(given) ? byteSizeOf(given, member) : 0) : roomIn(given);
    if (room > 0 && room < counts[count])
      throw new RangeError(`VkDeviceFaultInfoEXT.${member} has room for ${room}, but ${count} is ${counts[count]}.`);
  }
}

function roomIn(structs: unknown): number {
  return typeof structs === "object" && structs !== null ? ((structs as unknown[]).length ?? 1) : 0;
}

/** For a parameter, by its place among C's, that is optional only while `isNeeded` is false. */
function requiring(label: string, index: number, reason: string, isNeeded: (natives: number[]) => boolean): Hook {
  return {
    before(_, natives) {
      if (!natives[index] && isNeeded(natives as number[])) throw nullError(label, reason);
    },
  };
}

export const COMMAND_RULES: Readonly<Record<string, Hook | undefined>> = {
  vkBeginCommandBuffer: { before: checkInheritance },
  vkCreateDevice: { before: checkQueues },
  vkCreateFramebuffer: { before: checkFramebuffer },
  vkCreateRenderPass: notingSubpasses(VkRenderPassCreateInfo),
  vkCreateRenderPass2: notingSubpasses(VkRenderPassCreateInfo2),
  vkCreateGraphicsPipelines: { before: checkAgainstSubpasses },
  vkGetDeviceFaultInfoEXT: { before: checkFaultRoom },
  vkCmdSetDepthClampRangeEXT: requiring(
    "vkCmdSetDepthClampRangeEXT's pDepthClampRange",
    2,
    "depthClampMode asks for a range",
    ([, mode]) => mode === VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT,
  ),
  vkGetAccelerationStructureBuildSizesKHR: requiring(
    "vkGetAccelerationStructureBuildSizesKHR's pMaxPrimitiveCounts",
    3,
    "geometryCount is not 0",
    ([, , info]) => VkAccelerationStructureBuildGeometryInfoKHR.ngeometryCount(info as number) > 0,
  ),
};
