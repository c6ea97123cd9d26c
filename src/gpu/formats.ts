// What is known of each image format.

import { wrongType } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";
import { FORMATS } from "./generated/formats.ts";
import type { Scalar } from "./spir-v/types.ts";

export type Format = NonNullable<(typeof FORMATS)[number]>;

export function formatName(format: vk.VkFormat): string {
  return vk.enumName("VkFormat", format);
}

export function formatOf(format: vk.VkFormat | undefined, label = "The image's format"): Format {
  const found = typeof format === "number" ? FORMATS[format] : undefined;
  if (found) return found;
  throw wrongType(label, "a VkFormat with one plane", format);
}

/** The kind of number that a shader gets from a format. */
export function formOf(format: vk.VkFormat): Scalar["form"] {
  const numeric = formatOf(format)[5];
  if (numeric === "UINT") return "unsigned";
  return numeric === "SINT" ? "signed" : "float";
}

export function isColor(format: vk.VkFormat): boolean {
  return formatOf(format)[0] === vk.VK_IMAGE_ASPECT_COLOR_BIT;
}
