// Vertex attributes from struct classes, and the check that they are what a shader reads.

import { refuseOptions } from "../ctype/checks.ts";
import type { AnyStructClass } from "../index.ts";
import type { VkPipelineVertexInputStateCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { type ClassMember, describeClass } from "./internals.ts";
import { checkLiteral } from "./resource.ts";
import type { Varying } from "./spir-v/interface.ts";
import { glslName, locationsOf, type Scalar, type ShaderType, type Vector } from "./spir-v/types.ts";

export interface VertexBinding {
  readonly struct: AnyStructClass;
  /** Steps once for each instance, and not for each vertex. */
  readonly perInstance?: boolean | undefined;
  /** For members whose type does not say it, such as `{ color: VK_FORMAT_R8G8B8A8_UNORM }` for a `u32`. */
  readonly formats?: Readonly<Record<string, vk.VkFormat>> | undefined;
}

interface Attribute {
  readonly format: vk.VkFormat;
  readonly offset: number;
  readonly form: Scalar["form"];
  /** Its number of components, unless the program chose its format. */
  readonly length: number | undefined;
}

export interface Vertices {
  readonly bindings: readonly { binding: number; stride: number; inputRate: vk.VkVertexInputRate }[];
  /** By location. */
  readonly attributes: readonly (Attribute & { binding: number; member: string; label: string })[];
}

/** By the bytes of a component, and the number of them. After each comes its SINT, and then its SFLOAT. */
const UINT_FORMATS: Record<number, vk.VkFormat[] | undefined> = {
  1: [vk.VK_FORMAT_R8_UINT, vk.VK_FORMAT_R8G8_UINT, vk.VK_FORMAT_R8G8B8_UINT, vk.VK_FORMAT_R8G8B8A8_UINT],
  2: [vk.VK_FORMAT_R16_UINT, vk.VK_FORMAT_R16G16_UINT, vk.VK_FORMAT_R16G16B16_UINT, vk.VK_FORMAT_R16G16B16A16_UINT],
  4: [vk.VK_FORMAT_R32_UINT, vk.VK_FORMAT_R32G32_UINT, vk.VK_FORMAT_R32G32B32_UINT, vk.VK_FORMAT_R32G32B32A32_UINT],
};
const AFTER_UINT = { unsigned: 0, bool: 0, signed: 1, float: 2 };

/** In a vertex, a C array of scalars is a vector. */
function withVectors(type: ShaderType): ShaderType {
  if (type.kind !== "array") return type;
  const { item, length } = type;
  return item.kind === "scalar" ? { kind: "vector", item, length } : { ...type, item: withVectors(item) };
}

function vertexTypeOf(
  Class: AnyStructClass,
  { type, property, offset, size }: ClassMember,
  structSize: number,
): ShaderType {
  const shaped = withVectors(type);
  if (shaped.kind !== "array" || shaped.item.kind !== "vector" || offset + size > structSize) return shaped;
  // std140 pads each scalar of an array to a row. Only there does a row read as a number.
  const rows: ArrayLike<unknown> = Reflect.get(new Class(new Uint8Array(structSize)), property);
  return typeof rows[0] === "number" ? { ...shaped, item: shaped.item.item } : shaped;
}

function ownAttributes(type: ShaderType, { offset, isPlain }: ClassMember, label: string): Attribute[] {
  const attributes = (isPlain ? locationsOf(type, offset) : undefined)?.map(({ item, length, offset }) => {
    const format = (UINT_FORMATS[item.size]?.[length - 1] ?? Number.NaN) + AFTER_UINT[item.form];
    return { format, offset, length, form: item.form === "bool" ? "unsigned" : item.form } as Attribute;
  });
  if (attributes?.every(({ format }) => !Number.isNaN(format))) return attributes;
  throw new TypeError(
    `${label} has no vertex format of its own. Give it one in formats, or make it a number, vector or matrix.`,
  );
}

function chosenAttribute(format: vk.VkFormat, { offset, size }: ClassMember, label: string): Attribute {
  const { formatName, formatOf, formOf }: typeof import("./formats.ts") = require("./formats.ts");
  const [, bytes] = formatOf(format, `The format of ${label}`);
  if (bytes <= size) return { format, offset, form: formOf(format), length: undefined };
  throw new RangeError(`${label} has ${size} bytes, but ${formatName(format)} reads ${bytes}.`);
}

export function verticesOf(given: readonly (AnyStructClass | VertexBinding)[]): Vertices {
  const attributes: Vertices["attributes"][number][] = [];
  const bindings = given.map((entry, binding) => {
    const options: VertexBinding = typeof entry === "function" ? { struct: entry } : checkLiteral(entry, "A binding");
    const { struct, perInstance = false, formats = {}, ...unknown } = options;
    refuseOptions(unknown, "A vertex binding", "struct, perInstance or formats");
    const { name, size, members } = describeClass(struct, "A binding's struct");
    const stray = Object.keys(formats).find((key) => !members.some((member) => member.name === key));
    if (stray !== undefined) throw new TypeError(`${name} has no member ${stray}.`);
    for (const member of members) {
      const label = `${name}.${member.name}`;
      const format = Object.hasOwn(formats, member.name) ? formats[member.name] : undefined;
      const parts =
        format === undefined
          ? ownAttributes(vertexTypeOf(struct, member, size), member, label)
          : [chosenAttribute(format, member, label)];
      attributes.push(...parts.map((part) => ({ ...part, binding, member: member.name, label })));
    }
    const inputRate = perInstance ? vk.VK_VERTEX_INPUT_RATE_INSTANCE : vk.VK_VERTEX_INPUT_RATE_VERTEX;
    return { binding, stride: size, inputRate };
  });
  return { bindings, attributes };
}

function stateOf(
  { bindings, attributes }: Vertices,
  isRead: (location: number) => boolean,
): VkPipelineVertexInputStateCreateInfoInit {
  return {
    pVertexBindingDescriptions: bindings,
    pVertexAttributeDescriptions: attributes.flatMap(({ binding, format, offset }, location) =>
      isRead(location) ? [{ location, binding, format, offset }] : [],
    ),
  };
}

/** Describes a binding for each struct class. Their members take the locations in order, a matrix one for each column. */
export function vertexInput(...bindings: (AnyStructClass | VertexBinding)[]): vk.VkPipelineVertexInputStateCreateInfo {
  return vk.VkPipelineVertexInputStateCreateInfo.create(stateOf(verticesOf(bindings), () => true));
}

function checkAttribute({ attributes }: Vertices, name: string, location: number, wanted: Vector): void {
  const found = attributes[location];
  const reads = `The vertex shader reads ${name}, a ${glslName(wanted)}, at location ${location}`;
  if (found === undefined) throw new TypeError(`${reads}, but the option input has ${attributes.length} locations.`);
  const { form, length = wanted.length, label, member } = found;
  // Vulkan gives a position of three numbers a fourth, which is 1.
  const fits = length === wanted.length || (length === 3 && wanted.length === 4);
  if (form !== wanted.item.form || !fits)
    throw new TypeError(
      `${reads}, but ${label} gives a ${glslName({ item: { ...wanted.item, form }, length })} there.`,
    );
  const namesake = member === name ? -1 : attributes.findIndex((it) => it.member === name);
  if (namesake >= 0)
    throw new TypeError(`${reads}, where ${label} is. ${attributes[namesake]?.label} is at ${namesake}.`);
}

/** Throws unless the vertices have all that a shader reads. What it does not read is left out, as for a shadow pass. */
export function inputStateFor(
  vertices: Vertices,
  inputs: readonly Varying[],
): VkPipelineVertexInputStateCreateInfoInit {
  const read = new Set<number>();
  for (const { name, location, type } of inputs) {
    for (const [index, wanted] of (locationsOf(type) ?? []).entries()) {
      checkAttribute(vertices, name, location + index, wanted);
      read.add(location + index);
    }
  }
  return stateOf(vertices, (location) => read.has(location));
}
