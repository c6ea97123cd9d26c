// An image on the device as a PNG file. `Bun.Image` does the encoding.

import type { VkImageCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { download } from "./buffer.ts";
import { fullBarrier } from "./commands.ts";
import { formatName, formatOf, formOf, isColor } from "./formats.ts";
import type { Context } from "./resource.ts";
import type { Size } from "./surface.ts";

/** An image in `VK_IMAGE_LAYOUT_GENERAL`. */
export interface Picture {
  readonly handle: vk.VkImage;
  readonly format: vk.VkFormat;
  readonly extent: Size;
  /** Ignores its alpha, as a window does. */
  readonly isOpaque: boolean;
}

type Scratch = (info: VkImageCreateInfoInit) => Disposable & { readonly handle: vk.VkImage };

const GENERAL = vk.VK_IMAGE_LAYOUT_GENERAL;
const RGBA: vk.VkFormat[] = [vk.VK_FORMAT_R8G8B8A8_UNORM, vk.VK_FORMAT_R8G8B8A8_SRGB];
const BGRA: vk.VkFormat[] = [vk.VK_FORMAT_B8G8R8A8_UNORM, vk.VK_FORMAT_B8G8R8A8_SRGB];
const FIRST_LAYER = { aspectMask: vk.VK_IMAGE_ASPECT_COLOR_BIT, layerCount: 1 };

/** `Bun.Image` takes no bare pixels, so they get the header of a top-down BMP, with a mask for each channel. */
async function encode(
  texels: Uint8Array<ArrayBuffer>,
  { format, extent, isOpaque }: Picture,
): Promise<Uint8Array<ArrayBuffer>> {
  const [red, blue] = BGRA.includes(format) ? [0xff0000, 0xff] : [0xff, 0xff0000];
  if (isOpaque) for (let at = 3; at < texels.length; at += 4) texels[at] = 255;
  const header = new Int32Array(30);
  header.set([0, 0, 122, 108, extent.width, -extent.height, 0x200001, 3, 0, 0, 0, 0, 0, red, 0xff00, blue, 0xff << 24]);
  return (await new Bun.Image(new Blob(["BM", header, texels])).png().bytes()) as Uint8Array<ArrayBuffer>;
}

function checkConvertible({ device }: Context, format: vk.VkFormat): void {
  const { optimalTilingFeatures } = device.physicalDevice.getPhysicalDeviceFormatProperties(format);
  if (isColor(format) && formOf(format) === "float" && optimalTilingFeatures & vk.VK_FORMAT_FEATURE_BLIT_SRC_BIT)
    return;
  throw new TypeError(`The device cannot convert ${formatName(format)} to a PNG's colours. Use read() for its texels.`);
}

/** Records its copy at once. `createImage` makes the image through which another format is converted. */
export async function pngOf(
  context: Context,
  picture: Picture,
  createImage: Scratch,
): Promise<Uint8Array<ArrayBuffer>> {
  const { handle, format } = picture;
  const { width, height } = picture.extent;
  const isDirect = RGBA.includes(format) || BGRA.includes(format);
  if (!isDirect) checkConvertible(context, format);
  const converted = RGBA[Number(formatOf(format)[5] === "SRGB")];
  using scratch = isDirect ? undefined : createImage({ format: converted, extent: { width, height }, usage: 0 });
  const texels = download(context, width * height * 4, (cmd, staging) => {
    if (scratch) {
      const corners = [{}, { x: width, y: height, z: 1 }];
      const blit = {
        srcSubresource: FIRST_LAYER,
        srcOffsets: corners,
        dstSubresource: FIRST_LAYER,
        dstOffsets: corners,
      };
      cmd.blitImage(handle, GENERAL, scratch.handle, GENERAL, blit, vk.VK_FILTER_NEAREST);
      fullBarrier(cmd);
    }
    const region = { imageSubresource: FIRST_LAYER, imageExtent: { width, height, depth: 1 } };
    cmd.copyImageToBuffer(scratch?.handle ?? handle, GENERAL, staging, region);
  });
  return encode(await texels, picture);
}
