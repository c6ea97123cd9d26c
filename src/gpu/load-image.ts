// Image files to textures. `Bun.Image` does the decoding.

import { refuseOptions } from "../ctype/checks.ts";
import { wrongType } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";
import { GpuImage, type ImageOptions } from "./image.ts";
import { type Context, checkLiteral, checkName, checkSwitch } from "./resource.ts";

/** A path, a file's URL, a `Bun.file`, or the bytes of a file. */
export type ImageSource = string | URL | Blob | ArrayBuffer | Uint8Array;

export interface LoadImageOptions extends ImageOptions {
  /** Makes a shader read it as linear light. By default it reads the numbers in the file. */
  readonly srgb?: boolean | undefined;
  /** Added to sampling and, unless it is `srgb`, to storage. */
  readonly usage?: vk.VkImageUsageFlags | undefined;
}

interface Pixels {
  readonly extent: { readonly width: number; readonly height: number };
  readonly texels: Uint8Array;
}

/** Where a PNG has its width, its height, its bit depth and colour type, and its first chunk. */
const Png = { width: 16, height: 20, kind: 24, chunks: 8, rgba8: 0x0806, chunkFrame: 12 };

/** `Bun.Image` gives no bare pixels. But a PNG that it writes with no compression is rows of RGBA, each after a 0. */
async function decode(input: string | Blob | ArrayBuffer | Uint8Array): Promise<Pixels> {
  const file = await new Bun.Image(input).png({ compressionLevel: 0 }).buffer();
  const [width, height] = [file.readUInt32BE(Png.width), file.readUInt32BE(Png.height)];
  const parts: Uint8Array[] = [];
  for (let at = Png.chunks; at < file.length; at += file.readUInt32BE(at) + Png.chunkFrame) {
    if (file.toString("latin1", at + 4, at + 8) === "IDAT")
      parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  // Past the two bytes of zlib's header.
  const rows = Bun.inflateSync(Buffer.concat(parts).subarray(2));
  const [rowBytes, texels] = [width * 4, new Uint8Array(width * height * 4)];
  for (let row = 0, at = 0; row < height; row++, at += rowBytes + 1) {
    if (rows[at] !== 0 || file.readUInt16BE(Png.kind) !== Png.rgba8)
      throw new Error(`Bun ${Bun.version} does not give an image's pixels in the form that offheap expects.`);
    texels.set(rows.subarray(at + 1, at + 1 + rowBytes), row * rowBytes);
  }
  return { extent: { width, height }, texels };
}

/** `live` returns the GPU, which may be freed while the file is decoded. */
export async function loadImage(
  live: () => Context,
  source: ImageSource,
  options: LoadImageOptions = {},
): Promise<GpuImage> {
  const { srgb, mipmaps, name, usage = 0, ...unknown } = checkLiteral(options, "The options");
  refuseOptions(unknown, "loadImage", "srgb, mipmaps, usage or name");
  const isSrgb = checkSwitch(srgb, "srgb");
  if (typeof usage !== "number") throw wrongType("The option usage", "VkImageUsageFlags", usage);
  const input = source instanceof URL ? Bun.fileURLToPath(source) : source;
  const isBytes = input instanceof Blob || input instanceof ArrayBuffer || ArrayBuffer.isView(input);
  if (typeof input !== "string" && !isBytes)
    throw wrongType("The image", "a path, a file's URL, a Blob or bytes", source);
  live();
  const path = typeof input === "string" ? input : undefined;
  const { extent, texels } = await decode(input).catch((error: Error) => {
    if (path !== undefined && !error.message.includes(path)) error.message += ` (${path})`;
    throw error;
  });
  const format = isSrgb ? vk.VK_FORMAT_R8G8B8A8_SRGB : vk.VK_FORMAT_R8G8B8A8_UNORM;
  const uses = usage | vk.VK_IMAGE_USAGE_SAMPLED_BIT | (isSrgb ? 0 : vk.VK_IMAGE_USAGE_STORAGE_BIT);
  using onFailure = new DisposableStack();
  const settings = { mipmaps, name: checkName(name) ?? path?.replace(/.*[/\\]/, "") };
  const image = onFailure.use(new GpuImage(live(), { format, extent, usage: uses }, settings));
  await image.write(texels);
  onFailure.move();
  return image;
}
