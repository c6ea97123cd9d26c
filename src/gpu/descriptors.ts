// Checks the resources that a program gives against a shader's slots, and writes them to descriptor sets.

import { checkRange, refuseOptions } from "../ctype/checks.ts";
import { grouped, wrongType } from "../native/errors.ts";
import type { VkWriteDescriptorSetInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import type { GpuBuffer } from "./buffer.ts";
import type { GpuImage } from "./image.ts";
import type { Sets } from "./layouts.ts";
import { OFFSET_ALIGNMENT_MAX } from "./limits.ts";
import { type Context, checkResource, isLiteral, Resource } from "./resource.ts";
import type { GpuSampler } from "./sampler.ts";
import type { Slot } from "./slots.ts";

/** A part of a buffer. By default it goes on to the end. */
export interface BufferRange {
  readonly buffer: GpuBuffer;
  readonly offset?: number | undefined;
  readonly size?: number | undefined;
}

/** A `VkImageView` of an image in `VK_IMAGE_LAYOUT_GENERAL`, or a `VkBufferView`, on the program's word. A frame is one. */
interface View {
  readonly view: bigint;
}

type Single = GpuBuffer | BufferRange | GpuImage | View | GpuSampler | vk.VkAccelerationStructureKHR;

/** What one name in a shader takes. A `sampler2D` takes `[image, sampler]`, and an array takes an array. */
export type ShaderResource = Single | readonly (Single | readonly Single[])[];

/** By their names in the shader, or in an array by their bindings in set 0. */
export type Resources = Readonly<Record<string, ShaderResource>> | readonly ShaderResource[];

/** One descriptor. It has the objects and not their handles, since those may end or be replaced. */
export interface Item {
  readonly buffer?: GpuBuffer;
  readonly offset?: number;
  readonly range?: number;
  readonly image?: GpuImage | bigint;
  readonly sampler?: GpuSampler;
  readonly handle?: bigint;
}

let images: typeof import("./image-checks.ts") | undefined;

function isBuffer({ type }: Slot): boolean {
  return type === vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER || type === vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
}

function bufferItem(context: Context, slot: Slot, value: unknown, label: string): Item {
  const isStorage = slot.type === vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  const isPart = isLiteral(value);
  const buffer = checkResource<GpuBuffer>(isPart ? value.buffer : value, "buffer", context, label);
  buffer.$require(isStorage ? vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT : vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, label);
  let offset = 0;
  let range = buffer.size;
  if (isPart) {
    const { buffer: _, offset: start = 0, size, ...unknown } = value;
    refuseOptions(unknown, "A part of a buffer", "buffer, offset or size");
    offset = checkRange(start, 0, buffer.size - 1, `${label}'s offset`);
    range = checkRange(size ?? buffer.size - offset, 1, buffer.size - offset, `${label}'s size`);
  }
  if (offset % OFFSET_ALIGNMENT_MAX !== 0) {
    const step = Number(
      context.limits.all[isStorage ? "minStorageBufferOffsetAlignment" : "minUniformBufferOffsetAlignment"],
    );
    if (offset % step !== 0) throw new RangeError(`${label}'s offset must be a multiple of ${step}, but is ${offset}.`);
  }
  if (range < slot.bytes)
    throw new RangeError(
      `${label} is a block of ${grouped(slot.bytes)} bytes, but ${buffer.$title} gives it ${grouped(range)}.`,
    );
  if (isStorage) context.limits.check("maxStorageBufferRange", range, `${label}'s size`);
  else range = context.limits.uniformRange(range);
  return { buffer, offset, range };
}

function checkHandle(handle: unknown, wanted: string, label: string, value: unknown = handle): bigint {
  if (typeof handle === "bigint" && handle > 0n) return handle;
  if (value instanceof Resource) throw new TypeError(`${label} must be ${wanted}, but is ${value.$title}.`);
  throw wrongType(label, wanted, value);
}

function imageOf(context: Context, slot: Slot, value: unknown, label: string): GpuImage | bigint {
  if (!(value instanceof Resource)) return checkHandle((value as View)?.view, "an image, or { view }", label, value);
  images ??= require("./image-checks.ts") as typeof import("./image-checks.ts");
  return images.checkImage(checkResource<GpuImage>(value, "image", context, label), slot, label);
}

function itemOf(context: Context, slot: Slot, value: unknown, label: string): Item {
  switch (slot.type) {
    case vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER:
    case vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER:
      return bufferItem(context, slot, value, label);
    case vk.VK_DESCRIPTOR_TYPE_SAMPLER:
      return { sampler: checkResource<GpuSampler>(value, "sampler", context, label) };
    case vk.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE:
    case vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE:
      return { image: imageOf(context, slot, value, label) };
    case vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER: {
      if (value instanceof Resource) throw new TypeError(`${label} must be [image, sampler], but is ${value.$title}.`);
      if (!Array.isArray(value) || value.length !== 2) throw wrongType(label, "[image, sampler]", value);
      const image = imageOf(context, slot, value[0], label);
      return { image, sampler: checkResource<GpuSampler>(value[1], "sampler", context, `${label}'s sampler`) };
    }
    case vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR:
      return { handle: checkHandle(value, "a VkAccelerationStructureKHR", label) };
    default:
      return { handle: checkHandle(isLiteral(value) && value.view, "{ view }, with a VkBufferView", label, value) };
  }
}

/** Returns the value for each slot. `arrayLength` is how long an array must be, where the slots all lie in set 0. */
function valuesOf(slots: readonly Slot[], given: unknown, arrayLength: number): unknown[] {
  if (Array.isArray(given)) {
    if (slots.some(({ set }) => set !== 0))
      throw new TypeError("The shader has several sets, so give its resources by name.");
    if (given.length === arrayLength) return slots.map(({ binding }) => given[binding]);
    const noun = slots.every(isBuffer) ? "buffers" : "resources";
    throw new TypeError(`The shader takes ${arrayLength} ${noun}, but was given ${given.length}.`);
  }
  if (!isLiteral(given))
    throw wrongType("The resources", "an object literal, an array, or a result of bindings", given);
  const values: unknown[] = slots.map(() => undefined);
  for (const key in given) {
    let isKnown = false;
    for (let index = 0; index < slots.length; index++) {
      const { names } = slots[index] as Slot;
      if (!names.includes(key)) continue;
      if (values[index] !== undefined)
        throw new TypeError(`${names.join(" and ")} are the same binding, so give only one.`);
      values[index] = given[key];
      isKnown = true;
    }
    if (isKnown) continue;
    const known = slots.flatMap(({ names }) => names).join(", ");
    throw new TypeError(`The shader has no resource ${key}. It has ${known || "none with a name"}.`);
  }
  const missing = values.indexOf(undefined);
  if (missing < 0) return values;
  throw new TypeError(`${slots[missing]?.label} is missing.`);
}

/** Returns the descriptors of each slot, or throws. */
export function itemsOf(context: Context, slots: readonly Slot[], given: unknown, arrayLength: number): Item[][] {
  const values = valuesOf(slots, given ?? {}, arrayLength);
  const all: Item[][] = [];
  for (const slot of slots) {
    const value = values[all.length];
    const { count } = slot;
    const label = Array.isArray(given) && isBuffer(slot) ? `Buffer ${slot.binding}` : slot.label;
    if (slot.isArray && !(Array.isArray(value) && value.length === count))
      throw new TypeError(
        `${label} must be an array of ${count}${Array.isArray(value) ? `, but has ${value.length}` : ""}.`,
      );
    if (slot.isArray)
      all.push(Array.from(value as unknown[], (it, index) => itemOf(context, slot, it, `${label}[${index}]`)));
    else all.push([itemOf(context, slot, value, label)]);
  }
  return all;
}

function viewOf({ image = 0n }: Item): vk.VkImageView {
  return typeof image === "bigint" ? image : image.$shaderView;
}

function writeOf(
  { binding: dstBinding, type: descriptorType }: Slot,
  items: Item[],
  dstSet: bigint,
): VkWriteDescriptorSetInit {
  if (items[0]?.buffer) {
    const pBufferInfo = items.map(({ buffer, offset, range }) => ({ buffer: buffer?.handle, offset, range }));
    return { dstSet, dstBinding, descriptorType, pBufferInfo };
  }
  if (items[0]?.handle === undefined) {
    const imageLayout = vk.VK_IMAGE_LAYOUT_GENERAL;
    const pImageInfo = items.map((item) => ({ sampler: item.sampler?.handle, imageView: viewOf(item), imageLayout }));
    return { dstSet, dstBinding, descriptorType, pImageInfo };
  }
  const handles = items.map(({ handle }) => handle as bigint);
  if (descriptorType !== vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR)
    return { dstSet, dstBinding, descriptorType, pTexelBufferView: handles };
  const pNext = vk.VkWriteDescriptorSetAccelerationStructureKHR.create({ pAccelerationStructures: handles });
  return { dstSet, dstBinding, descriptorType, descriptorCount: handles.length, pNext };
}

export function writeSets({ device }: Context, slots: readonly Slot[], items: readonly Item[][], sets: Sets): void {
  if (slots.length === 0) return;
  device.updateDescriptorSets(
    slots.map((slot, index) => writeOf(slot, items[index] as Item[], sets[slot.set] as bigint)),
  );
}
