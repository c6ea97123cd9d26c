// The resources that a pipeline's shaders declare, each once for all of its stages.

import { checkRange } from "../ctype/checks.ts";
import * as vk from "../vulkan/index.ts";
import type { LimitName, Limits } from "./limits.ts";
import { checkLiteral } from "./resource.ts";
import type { Declared } from "./spir-v/interface.ts";
import { extentOf, type ImageShape, type Opaque } from "./spir-v/types.ts";

export interface Slot {
  /** Stages may know one binding by different names. */
  readonly names: readonly string[];
  /** For the start of a message. */
  readonly label: string;
  readonly set: number;
  readonly binding: number;
  readonly type: vk.VkDescriptorType;
  readonly isArray: boolean;
  readonly count: number;
  /** The least that a buffer must have. */
  readonly bytes: number;
  readonly image: ImageShape | undefined;
}

const Dim = { buffer: 5, subpassData: 6 };
const LENGTH_MAX = 2 ** 24;

const COUNTED: [LimitName, string, vk.VkDescriptorType[]][] = [
  ["maxPerStageDescriptorUniformBuffers", "uniform buffers", [vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER]],
  ["maxPerStageDescriptorStorageBuffers", "storage buffers", [vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER]],
  [
    "maxPerStageDescriptorSamplers",
    "samplers",
    [vk.VK_DESCRIPTOR_TYPE_SAMPLER, vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER],
  ],
  [
    "maxPerStageDescriptorSampledImages",
    "sampled images",
    [
      vk.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE,
      vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
      vk.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER,
    ],
  ],
  [
    "maxPerStageDescriptorStorageImages",
    "storage images",
    [vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, vk.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER],
  ],
];

function descriptorTypeOf({ type, isStorage }: Declared, label: string): vk.VkDescriptorType {
  if (type.kind === "struct")
    return isStorage ? vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER : vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
  if (type.kind === "sampler") return vk.VK_DESCRIPTOR_TYPE_SAMPLER;
  if (type.kind === "acceleration") return vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR;
  const { image } = type as Opaque;
  if (image === undefined || image.dim === Dim.subpassData)
    throw new TypeError(`${label} is of a kind that only a pipeline from gpu.device can have.`);
  if (image.dim === Dim.buffer)
    return image.isStorage ? vk.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER : vk.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
  if (type.kind === "combined") return vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
  return image.isStorage ? vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE : vk.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
}

function slotOf(declared: Declared, lengths: Readonly<Record<string, number>>): Slot {
  const { name, set, binding, type, length } = declared;
  const label = name ? `The resource ${name}` : `The resource at binding ${binding} of set ${set}`;
  if (length === 0 && !Object.hasOwn(lengths, name))
    throw new TypeError(`${label} is an array with no length. Give it one in the option lengths.`);
  return {
    names: name ? [name] : [],
    label,
    set,
    binding,
    type: descriptorTypeOf(declared, label),
    isArray: length !== undefined,
    count: length === 0 ? checkRange(lengths[name], 1, LENGTH_MAX, `The length of ${name}`) : (length ?? 1),
    bytes: extentOf(type),
    image: (type as Opaque).image,
  };
}

function merged(known: Slot, slot: Slot): Slot {
  if (known.type !== slot.type || known.isArray !== slot.isArray)
    throw new TypeError(
      `${known.label} shares binding ${slot.binding} of set ${slot.set} with ${slot.names[0] ?? "another"}, which is of another kind.`,
    );
  return {
    ...known,
    names: [...new Set([...known.names, ...slot.names])],
    count: Math.max(known.count, slot.count),
    bytes: Math.max(known.bytes, slot.bytes),
    // Images of several shapes may lie over one binding, and then none of them is required.
    image: Bun.deepEquals(known.image, slot.image) ? known.image : undefined,
  };
}

/** Returns them in the order of their sets and bindings. `lengths` is for the arrays that the shaders leave open. */
export function slotsOf(all: readonly Declared[], lengths: Readonly<Record<string, number>>, limits: Limits): Slot[] {
  checkLiteral(lengths, "The option lengths");
  const slots: Slot[] = [];
  for (const slot of all.map((declared) => slotOf(declared, lengths))) {
    const index = slots.findIndex(({ set, binding }) => set === slot.set && binding === slot.binding);
    if (index < 0) slots.push(slot);
    else slots[index] = merged(slots[index] as Slot, slot);
  }
  for (const [name, length] of Object.entries(lengths)) {
    if (!slots.some((slot) => slot.isArray && slot.names.includes(name) && slot.count === length))
      throw new TypeError(`The option lengths has ${name}, which is not an open array of the shader.`);
  }
  slots.sort((a, b) => a.set - b.set || a.binding - b.binding);
  limits.check("maxBoundDescriptorSets", (slots.at(-1)?.set ?? 0) + 1, "The number of sets");
  for (const { type, bytes, label } of slots)
    if (type === vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER) limits.check("maxUniformBufferRange", bytes, `${label}'s size`);
  for (const [limit, noun, types] of COUNTED) {
    const total = slots.reduce((sum, { type, count }) => sum + (types.includes(type) ? count : 0), 0);
    limits.check(limit, total, `The number of ${noun}`);
  }
  return slots;
}

/** Whether what was bound to `old` serves a shader that has `slot` there. */
export function serves(old: Slot, slot: Slot): boolean {
  const isSame = old.set === slot.set && old.binding === slot.binding && old.type === slot.type;
  const isNamed = slot.names.every((name) => old.names.includes(name));
  const isShaped = old.image === undefined || Bun.deepEquals(old.image, slot.image);
  return isSame && isNamed && isShaped && slot.count <= old.count && slot.bytes <= old.bytes;
}
