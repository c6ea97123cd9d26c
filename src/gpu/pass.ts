// A render pass over images or a swapchain's frame, between two barriers.

import { refuseOptions } from "../ctype/checks.ts";
import { wrongNumber, wrongType } from "../native/errors.ts";
import type { VkRenderingAttachmentInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { type Commands, checkCommands, fullBarrier } from "./commands.ts";
import { formatName, formatOf, formOf, isColor } from "./formats.ts";
import { type Frame, openFrames } from "./frame.ts";
import type { GpuImage } from "./image.ts";
import { type Context, checkLiteral, checkResource, isLiteral } from "./resource.ts";
import type { Size } from "./surface.ts";
import { targetsOf } from "./targets.ts";

type Color = readonly number[];

export interface PassOptions {
  readonly colors?: readonly (GpuImage | Frame)[] | undefined;
  /** If the first colour is a frame, the default is its depth image, and null is none. */
  readonly depth?: GpuImage | Frame | null | undefined;
  /** Gets the average of a multisampled colour's samples. An array has one, or null, for each colour. */
  readonly resolve?: GpuImage | Frame | readonly (GpuImage | Frame | null)[] | undefined;
  /** Red, green, blue and alpha for all the colours, or an array with those or null for each. By default they are kept. */
  readonly clear?: Color | readonly (Color | null)[] | undefined;
  /** False keeps the depth. The default is 1 with `clear` or with no colours, and otherwise false. */
  readonly clearDepth?: number | false | undefined;
}

interface Attachment {
  readonly label: string;
  readonly view: vk.VkImageView;
  readonly format: vk.VkFormat;
  readonly extent: Size;
  readonly samples: number;
}

const imageLayout = vk.VK_IMAGE_LAYOUT_GENERAL;
const CLEAR_MEMBERS = { float: "float32", signed: "int32", unsigned: "uint32", bool: "uint32" };

function attachmentOf(context: Context, given: unknown, wantsColor: boolean, label: string): Attachment {
  const frame = openFrames.get(given as object);
  if (frame && wantsColor) {
    const { view, extent } = given as Frame;
    return { label, view, format: frame.format, extent, samples: 1 };
  }
  if (frame && !frame.depth) throw new TypeError(`${label} is a frame of a swapchain that has no depthFormat.`);
  if (!frame && isLiteral(given) && "depthView" in given)
    throw new TypeError(`${label} must be the very frame that present is recording now.`);
  const image = frame?.depth ?? checkResource<GpuImage>(given, "image", context, label);
  const { format, extent, $samples: samples } = image;
  if (isColor(format) !== wantsColor)
    throw new TypeError(`${label} cannot be ${image.$title}, which has ${formatName(format)}.`);
  image.$require(
    wantsColor ? vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT : vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
    label,
  );
  return { label, view: image.$viewOf(formatOf(format)[0], true), format, extent, samples };
}

function checkAlike(first: Attachment, other: Attachment, samples: number): void {
  const [size, otherSize] = [first.extent, other.extent];
  if (size.width !== otherSize.width || size.height !== otherSize.height)
    throw new RangeError(
      `${other.label} is ${otherSize.width} by ${otherSize.height}, but the pass is ${size.width} by ${size.height}.`,
    );
  if (other.samples !== samples)
    throw new RangeError(`${other.label} has ${other.samples} samples, but must have ${samples}.`);
}

function colorInfo(
  color: Attachment,
  clear: Color | null | undefined,
  target: Attachment | undefined,
): VkRenderingAttachmentInfoInit {
  const form = formOf(color.format);
  const info = { imageView: color.view, imageLayout };
  if (clear !== undefined && clear !== null) {
    if (clear.length !== 4) throw wrongType("The option clear", "four numbers, or an array of those", clear);
    Object.assign(info, {
      loadOp: vk.VK_ATTACHMENT_LOAD_OP_CLEAR,
      clearValue: { color: { [CLEAR_MEMBERS[form]]: clear } },
    });
  }
  if (target === undefined) return info;
  checkAlike(color, target, 1);
  if (color.samples === 1) throw new TypeError(`${color.label} has one sample, so there is nothing to resolve.`);
  if (color.format !== target.format)
    throw new TypeError(`${target.label} has ${formatName(target.format)}, but must have ${formatName(color.format)}.`);
  const resolveMode = form === "float" ? vk.VK_RESOLVE_MODE_AVERAGE_BIT : vk.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
  return { ...info, resolveMode, resolveImageView: target.view, resolveImageLayout: imageLayout };
}

function depthInfo({ view }: Attachment, depth: number | false): VkRenderingAttachmentInfoInit {
  if (depth === false) return { imageView: view, imageLayout };
  if (typeof depth !== "number" || !(depth >= 0 && depth <= 1))
    throw wrongNumber("The option clearDepth", "false, or from 0 to 1", depth);
  return {
    imageView: view,
    imageLayout,
    loadOp: vk.VK_ATTACHMENT_LOAD_OP_CLEAR,
    clearValue: { depthStencil: { depth } },
  };
}

/** Takes an array with a value for each colour. */
function checkEach<Value>(values: readonly Value[], count: number, name: string): readonly Value[] {
  if (values.length === count) return values;
  throw new RangeError(`The option ${name} has ${values.length} entries, but the pass has ${count} colors.`);
}

export class GpuPass implements Disposable {
  /** The size of its images. */
  readonly extent: Size;
  #cmd: (vk.VkCommandBuffer & Partial<Commands>) | undefined;

  constructor(context: Context, cmd: vk.VkCommandBuffer, given: PassOptions | Frame) {
    const commands = checkCommands(cmd, context.device);
    if (commands.$isInPass)
      throw new TypeError("A pass must end before the next begins. Give each `using` its own block.");
    const options: PassOptions =
      "depthView" in checkLiteral(given, "The options") ? { colors: [given as Frame] } : (given as PassOptions);
    const { colors: images = [], depth: named, resolve, clear, clearDepth, ...unknown } = options;
    refuseOptions(unknown, "beginPass", "colors, depth, resolve, clear or clearDepth");
    if (!Array.isArray(images)) throw wrongType("The option colors", "an array", images);
    context.limits.check("maxColorAttachments", images.length, "The number of colors");
    const colors = Array.from(images, (image, index) => attachmentOf(context, image, true, `colors[${index}]`));
    const depthImage = named === undefined ? openFrames.get(images[0])?.depth : named;
    const depth =
      depthImage === undefined || depthImage === null
        ? undefined
        : attachmentOf(context, depthImage, false, "The option depth");
    const first = colors[0] ?? depth;
    if (first === undefined) throw new TypeError("A pass needs colors or depth.");
    for (const other of depth ? [...colors, depth] : colors) checkAlike(first, other, first.samples);

    const targets = resolve === undefined ? [] : checkEach([resolve].flat(), colors.length, "resolve");
    const clears =
      Array.isArray(clear) && typeof clear[0] === "object" ? checkEach(clear, colors.length, "clear") : undefined;
    const pColorAttachments = colors.map((color, index) => {
      const target =
        targets[index] === undefined || targets[index] === null
          ? undefined
          : attachmentOf(context, targets[index], true, "The option resolve");
      return colorInfo(color, (clears ? clears[index] : clear) as Color | undefined, target);
    });
    const deep = depth && depthInfo(depth, clearDepth ?? (clear !== undefined || colors.length === 0 ? 1 : false));
    const aspects = depth ? formatOf(depth.format)[0] : 0;
    const extent = { width: first.extent.width, height: first.extent.height };

    fullBarrier(cmd);
    cmd.beginRendering({
      renderArea: { extent },
      layerCount: 1,
      pColorAttachments,
      pDepthAttachment: aspects & vk.VK_IMAGE_ASPECT_DEPTH_BIT ? deep : undefined,
      pStencilAttachment: aspects & vk.VK_IMAGE_ASPECT_STENCIL_BIT ? deep : undefined,
    });
    if (commands.$isInPass)
      commands.$targets = targetsOf(
        colors.map(({ format }) => format),
        depth?.format,
        first.samples,
      );
    cmd.setViewport(0, { ...extent, maxDepth: 1 });
    cmd.setScissor(0, { extent });
    this.extent = extent;
    this.#cmd = cmd;
  }

  /** Does nothing if it has ended. */
  end(): void {
    const cmd = this.#cmd;
    if (cmd === undefined) return;
    this.#cmd = undefined;
    // The program may have called `endRendering` itself.
    if (cmd.$isInPass !== false) cmd.endRendering();
    fullBarrier(cmd);
  }

  [Symbol.dispose](): void {
    this.end();
  }
}
