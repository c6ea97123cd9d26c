// Whether an image is what a shader declares. A driver would read another kind as this one.

import * as vk from "../vulkan/index.ts";
import { formatName, formOf } from "./formats.ts";
import type { GpuImage } from "./image.ts";
import type { Slot } from "./slots.ts";
import type { ImageShape } from "./spir-v/types.ts";

/** By SPIR-V's `Dim`: alone, and arrayed. */
const VIEW_TYPES: vk.VkImageViewType[][] = [
  [vk.VK_IMAGE_VIEW_TYPE_1D, vk.VK_IMAGE_VIEW_TYPE_1D_ARRAY],
  [vk.VK_IMAGE_VIEW_TYPE_2D, vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY],
  [vk.VK_IMAGE_VIEW_TYPE_3D],
  [vk.VK_IMAGE_VIEW_TYPE_CUBE, vk.VK_IMAGE_VIEW_TYPE_CUBE_ARRAY],
];

/** The formats that a storage image can declare, from SPIR-V's 1 upward. */
const STORAGE_FORMATS = `R32G32B32A32_SFLOAT R16G16B16A16_SFLOAT R32_SFLOAT R8G8B8A8_UNORM R8G8B8A8_SNORM R32G32_SFLOAT
R16G16_SFLOAT B10G11R11_UFLOAT_PACK32 R16_SFLOAT R16G16B16A16_UNORM A2B10G10R10_UNORM_PACK32 R16G16_UNORM R8G8_UNORM
R16_UNORM R8_UNORM R16G16B16A16_SNORM R16G16_SNORM R8G8_SNORM R16_SNORM R8_SNORM R32G32B32A32_SINT R16G16B16A16_SINT
R8G8B8A8_SINT R32_SINT R32G32_SINT R16G16_SINT R8G8_SINT R16_SINT R8_SINT R32G32B32A32_UINT R16G16B16A16_UINT
R8G8B8A8_UINT R32_UINT A2B10G10R10_UINT_PACK32 R32G32_UINT R16G16_UINT R8G8_UINT R16_UINT R8_UINT R64_UINT R64_SINT`
  .split(/\s/)
  .map((name) => `VK_FORMAT_${name}`);

const NUMBERS = { float: "floats", signed: "signed integers", unsigned: "unsigned integers", bool: "booleans" };

/** Returns what the shader wants and what the image is, where they differ. */
function difference(image: GpuImage, shape: ImageShape): [wanted: string, actual: string] | undefined {
  const viewType = VIEW_TYPES[shape.dim]?.[Number(shape.isArrayed)] ?? image.$viewType;
  if (viewType !== image.$viewType)
    return [vk.enumName("VkImageViewType", viewType), vk.enumName("VkImageViewType", image.$viewType)];
  if (shape.isMultisampled !== image.$samples > 1)
    return shape.isMultisampled ? ["several samples", "one"] : ["one sample", `${image.$samples}`];
  const format = shape.isStorage ? STORAGE_FORMATS[shape.format - 1] : undefined;
  if (format !== undefined && format !== formatName(image.format)) return [format, formatName(image.format)];
  return shape.form === formOf(image.format) ? undefined : [NUMBERS[shape.form], formatName(image.format)];
}

export function checkImage(image: GpuImage, { type, image: shape }: Slot, label: string): GpuImage {
  const isStorage = type === vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
  image.$require(isStorage ? vk.VK_IMAGE_USAGE_STORAGE_BIT : vk.VK_IMAGE_USAGE_SAMPLED_BIT, label);
  const [wanted, actual] = (shape && difference(image, shape)) ?? [];
  if (wanted === undefined) return image;
  throw new TypeError(`${label} has ${wanted} in the shader, but ${image.$title} has ${actual}.`);
}
