// Images, their uploads and their mipmaps. Between submissions every image is in VK_IMAGE_LAYOUT_GENERAL.

import { checkRange, refuseOptions } from "../ctype/checks.ts";
import { type Memory, MemorySegment } from "../index.ts";
import { grouped, wrongType } from "../native/errors.ts";
import type {
  VkBufferImageCopyInit,
  VkImageCreateInfoInit,
  VkImageSubresourceLayersInit,
  VkImageSubresourceRangeInit,
  VkOffset3DInit,
} from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { download, upload } from "./buffer.ts";
import { AFTER_EVERYTHING, fullBarrier } from "./commands.ts";
import { type Format, formatName, formatOf } from "./formats.ts";
import type { Block } from "./memory.ts";
import { type Context, checkLiteral, checkName, checkSwitch, type Named, Resource } from "./resource.ts";
import type { Size } from "./surface.ts";

export interface ImageOptions extends Named {
  /** Gives it every level down to one texel, in place of `mipLevels`. */
  readonly mipmaps?: boolean | undefined;
}

interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

const GENERAL = vk.VK_IMAGE_LAYOUT_GENERAL;
const TRANSFERS = vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT | vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
const DEPTH_AND_STENCIL = vk.VK_IMAGE_ASPECT_DEPTH_BIT | vk.VK_IMAGE_ASPECT_STENCIL_BIT;
const BLITS = vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT | vk.VK_FORMAT_FEATURE_BLIT_DST_BIT;

export function wholeImage(aspectMask: vk.VkImageAspectFlags): VkImageSubresourceRangeInit {
  return { aspectMask, levelCount: vk.VK_REMAINING_MIP_LEVELS, layerCount: vk.VK_REMAINING_ARRAY_LAYERS };
}

export function changeLayout(
  cmd: vk.VkCommandBuffer,
  image: vk.VkImage,
  aspects: vk.VkImageAspectFlags,
  oldLayout: vk.VkImageLayout,
  newLayout: vk.VkImageLayout,
): void {
  const barrier = { ...AFTER_EVERYTHING, image, oldLayout, newLayout, subresourceRange: wholeImage(aspects) };
  cmd.pipelineBarrier2({ pImageMemoryBarriers: [barrier] });
}

/** Fills in what a literal leaves out, and checks it against the device, which need not check it. */
function complete({ device }: Context, init: VkImageCreateInfoInit, options: ImageOptions): vk.VkImageCreateInfo {
  const { mipmaps, name, ...unknown } = checkLiteral(options, "The options");
  refuseOptions(unknown, "createImage", "mipmaps or name");
  checkSwitch(mipmaps, "mipmaps");
  checkName(name);
  formatOf(checkLiteral(init, "The image's create info").format);
  if (typeof init.usage !== "number") throw wrongType("The image's usage", "VkImageUsageFlags", init.usage);
  const info = vk.VkImageCreateInfo.create(init);
  const { extent } = info;
  extent.depth ||= 1;
  info.imageType = init.imageType ?? (extent.depth > 1 ? vk.VK_IMAGE_TYPE_3D : vk.VK_IMAGE_TYPE_2D);
  info.arrayLayers ||= 1;
  info.samples ||= vk.VK_SAMPLE_COUNT_1_BIT;
  if (!(info.usage & vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)) info.usage |= TRANSFERS;

  const most = limitsOf(device.physicalDevice, info);
  for (const side of ["width", "height", "depth"] as const)
    checkRange(extent[side], 1, most.maxExtent[side], `The image's ${side}`);
  const levels = Math.min(32 - Math.clz32(Math.max(extent.width, extent.height, extent.depth)), most.maxMipLevels);
  info.mipLevels = checkRange(mipmaps ? levels : info.mipLevels || 1, 1, levels, "The image's mipLevels");
  checkRange(info.arrayLayers, 1, most.maxArrayLayers, "The image's arrayLayers");
  if (most.sampleCounts & info.samples) return info;
  throw new RangeError(`The device has no ${formatName(info.format)} with ${info.samples} samples.`);
}

function limitsOf(physicalDevice: vk.VkPhysicalDevice, info: vk.VkImageCreateInfo): vk.VkImageFormatProperties {
  const { format, imageType, tiling, usage, flags } = info;
  try {
    return physicalDevice.getPhysicalDeviceImageFormatProperties(format, imageType, tiling, usage, flags);
  } catch (error) {
    if (!(error instanceof vk.VulkanError)) throw error;
    const asked = `It was asked for ${formatName(format)} with ${vk.enumName("VkImageUsageFlags", usage)}.`;
    throw new vk.VulkanError(error.result, error.command, asked);
  }
}

function viewTypeOf({ imageType, arrayLayers, flags }: vk.VkImageCreateInfo): vk.VkImageViewType {
  if (imageType === vk.VK_IMAGE_TYPE_3D) return vk.VK_IMAGE_VIEW_TYPE_3D;
  if (flags & vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)
    return arrayLayers > 6 ? vk.VK_IMAGE_VIEW_TYPE_CUBE_ARRAY : vk.VK_IMAGE_VIEW_TYPE_CUBE;
  if (imageType === vk.VK_IMAGE_TYPE_1D)
    return arrayLayers > 1 ? vk.VK_IMAGE_VIEW_TYPE_1D_ARRAY : vk.VK_IMAGE_VIEW_TYPE_1D;
  return arrayLayers > 1 ? vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY : vk.VK_IMAGE_VIEW_TYPE_2D;
}

/** A `VkImage` with its memory, which is not initialized. It is in `VK_IMAGE_LAYOUT_GENERAL`. */
export class GpuImage extends Resource {
  readonly format: vk.VkFormat;
  declare readonly extent: Extent;
  declare readonly mipLevels: number;
  readonly #format: Format;
  #info: vk.VkImageCreateInfo;
  #block: Block;
  /** By their aspects, times two, plus one if they have only the first level. */
  #views = new Map<number, vk.VkImageView>();

  constructor(context: Context, init: VkImageCreateInfoInit, options: ImageOptions = {}) {
    const info = complete(context, init, options);
    const block = context.memory.createImage(info);
    super(context, options.name);
    this.format = info.format;
    this.#format = formatOf(info.format);
    this.#info = info;
    this.#block = block;
    this.#begin();
  }

  get handle(): vk.VkImage {
    this.$live();
    return this.#block.handle;
  }

  /** Its `VmaAllocation`, for `offheap/vma`. */
  get allocation(): Block["allocation"] {
    this.$live();
    return this.#block.allocation;
  }

  /** A view of every level and layer. It ends with the image. */
  get view(): vk.VkImageView {
    return this.$viewOf(this.#format[0], false);
  }

  /**
   * Takes a copy of the packed texels of every layer, and puts it in the image in order with other commands. With no
   * `mipLevel`, they are level 0, and the other levels are made from them.
   */
  write(texels: Memory, mipLevel?: number): Promise<void> {
    return this.$context.queue.promised(() => {
      const context = this.$live();
      const [size, region] = this.#level(mipLevel ?? 0);
      const source = MemorySegment.ofBuffer(texels);
      if (source.byteSize !== size)
        throw new RangeError(`The image takes ${grouped(size)} bytes, but was given ${grouped(source.byteSize)}.`);
      const filter = mipLevel === undefined && this.mipLevels > 1 ? this.#mipmapFilter() : undefined;
      return upload(context, source, (cmd, staging) => {
        cmd.copyBufferToImage(staging, this.handle, GENERAL, region);
        if (filter !== undefined) this.#recordMipmaps(cmd, filter);
      });
    });
  }

  /** Returns the packed texels of a level, layer after layer, as they are after all earlier commands. */
  async read(mipLevel = 0): Promise<Uint8Array<ArrayBuffer>> {
    const [size, region] = this.#level(mipLevel);
    return download(this.$live(), size, (cmd, staging) => cmd.copyImageToBuffer(this.handle, GENERAL, staging, region));
  }

  /** Returns a PNG file of its first level and layer. Any colour format that is not of integers is converted. */
  async png(): Promise<Uint8Array<ArrayBuffer>> {
    const { pngOf }: typeof import("./png.ts") = require("./png.ts");
    this.#level(0);
    const context = this.$live();
    const { handle, format, extent } = this;
    const createImage = (info: VkImageCreateInfoInit): GpuImage => new GpuImage(context, info);
    return pngOf(context, { handle, format, extent, isOpaque: false }, createImage);
  }

  get $kind(): string {
    return "image";
  }

  get $samples(): number {
    return this.#info.samples;
  }

  /** Of an image with both, a shader samples the depth. */
  get $shaderView(): vk.VkImageView {
    const [aspects] = this.#format;
    return this.$viewOf(aspects === DEPTH_AND_STENCIL ? vk.VK_IMAGE_ASPECT_DEPTH_BIT : aspects, false);
  }

  get $viewType(): vk.VkImageViewType {
    return viewTypeOf(this.#info);
  }

  /** Throws unless it was made with a usage. `label` says what it is being given as. */
  $require(usage: vk.VkImageUsageFlags, label: string): void {
    if (this.#info.usage & usage) return;
    const missing = vk.enumName("VkImageUsageFlags", usage);
    throw new TypeError(`${label} needs the usage ${missing}, which ${this.$title} lacks.`);
  }

  /** A pass draws to one level. */
  $viewOf(aspects: vk.VkImageAspectFlags, isOneLevel: boolean): vk.VkImageView {
    const { device } = this.$live();
    const key = aspects * 2 + Number(isOneLevel && this.mipLevels > 1);
    let view = this.#views.get(key);
    if (view !== undefined) return view;
    const subresourceRange = { ...wholeImage(aspects), ...(isOneLevel && { levelCount: 1 }) };
    view = device.createImageView({
      image: this.handle,
      viewType: this.$viewType,
      format: this.format,
      subresourceRange,
    });
    this.#views.set(key, view);
    this.$label(vk.VK_OBJECT_TYPE_IMAGE_VIEW, view);
    return view;
  }

  /** Replaces the Vulkan image with one of another size, which holds nothing yet. */
  $resize(init: VkImageCreateInfoInit, options: ImageOptions, extent: Size): void {
    const context = this.$live();
    const info = complete(context, { ...init, extent }, options);
    const [block, views] = [this.#block, this.#views];
    [this.#block, this.#info, this.#views] = [context.memory.createImage(info), info, new Map()];
    context.changes++;
    context.queue.afterUse(() => this.#destroyParts(block, views));
    this.#begin();
  }

  protected $destroy(): void {
    this.#destroyParts(this.#block, this.#views);
  }

  #destroyParts(block: Block, views: Map<number, vk.VkImageView>): void {
    const { device, memory } = this.$context;
    for (const view of views.values()) device.destroyImageView(view);
    memory.destroyImage(block);
  }

  /** Takes a new Vulkan image into use. */
  #begin(): void {
    const { extent, mipLevels } = this.#info;
    const { handle } = this.#block;
    Object.assign(this, {
      extent: Object.freeze({ width: extent.width, height: extent.height, depth: extent.depth }),
      mipLevels,
    });
    this.$label(vk.VK_OBJECT_TYPE_IMAGE, handle);
    this.$context.queue.prepare((cmd) =>
      changeLayout(cmd, handle, this.#format[0], vk.VK_IMAGE_LAYOUT_UNDEFINED, GENERAL),
    );
  }

  #extentAt(level: number): Extent {
    const { width, height, depth } = this.extent;
    return { width: width >> level || 1, height: height >> level || 1, depth: depth >> level || 1 };
  }

  #layersAt(mipLevel: number): VkImageSubresourceLayersInit {
    return { aspectMask: this.#format[0], mipLevel, layerCount: this.#info.arrayLayers };
  }

  #level(level: number): [size: number, region: VkBufferImageCopyInit] {
    const [aspects, blockBytes, width, height, depth] = this.#format;
    const { samples, usage, arrayLayers } = this.#info;
    if (aspects === DEPTH_AND_STENCIL || samples > 1 || !(usage & TRANSFERS))
      throw new TypeError("An image that is transient, multisampled or both depth and stencil has no packed texels.");
    const at = this.#extentAt(checkRange(level, 0, this.mipLevels - 1, "The mip level"));
    const blocks = Math.ceil(at.width / width) * Math.ceil(at.height / height) * Math.ceil(at.depth / depth);
    return [blocks * blockBytes * arrayLayers, { imageSubresource: this.#layersAt(level), imageExtent: at }];
  }

  #mipmapFilter(): vk.VkFilter {
    const properties = this.$live().device.physicalDevice.getPhysicalDeviceFormatProperties(this.format);
    const isLinear = this.#info.tiling === vk.VK_IMAGE_TILING_LINEAR;
    const features = isLinear ? properties.linearTilingFeatures : properties.optimalTilingFeatures;
    if ((features & BLITS) !== BLITS)
      throw new TypeError(`The device cannot scale ${formatName(this.format)}. Write each level with its number.`);
    const isColor = this.#format[0] === vk.VK_IMAGE_ASPECT_COLOR_BIT;
    const filters = isColor && features & vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    return filters ? vk.VK_FILTER_LINEAR : vk.VK_FILTER_NEAREST;
  }

  #recordMipmaps(cmd: vk.VkCommandBuffer, filter: vk.VkFilter): void {
    const corners = (level: number): VkOffset3DInit[] => {
      const { width: x, height: y, depth: z } = this.#extentAt(level);
      return [{}, { x, y, z }];
    };
    for (let level = 1; level < this.mipLevels; level++) {
      const from = { srcSubresource: this.#layersAt(level - 1), srcOffsets: corners(level - 1) };
      const to = { dstSubresource: this.#layersAt(level), dstOffsets: corners(level) };
      fullBarrier(cmd);
      cmd.blitImage(this.handle, GENERAL, this.handle, GENERAL, { ...from, ...to }, filter);
    }
  }
}
