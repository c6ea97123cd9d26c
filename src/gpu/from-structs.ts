// Parts of a pipeline that a struct class already describes: vertex attributes and specialization constants.

import { refuseOptions } from "../ctype/checks.ts";
import type { CType, Field, RecordType } from "../ctype/types.ts";
import type { AnyStructClass, InitOf } from "../index.ts";
import { wrongType } from "../native/errors.ts";
import { isStructClass } from "../struct/kinds.ts";
import { traitsOf } from "../struct/traits.ts";
import * as vk from "../vulkan/index.ts";
import { formatName, formatOf } from "./image.ts";
import { checkLiteral } from "./resource.ts";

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
}

const NUMERIC_FORMATS = { signed: "SINT", unsigned: "UINT", bool: "UINT", float: "SFLOAT" };

export function recordOf(Class: AnyStructClass, label: string): RecordType {
  if (isStructClass(Class) && Class.$type.kind === "struct") return Class.$type;
  throw wrongType(label, "a class from defineStruct", Class);
}

/** Returns one attribute for each location that a type takes, or undefined if it has no format. */
function attributesOf(type: CType, offset: number): Attribute[] | undefined {
  function one(component: CType | undefined, length: number, offset: number): Attribute[] | undefined {
    if (component?.kind !== "scalar" || component.size > 4 || length < 1 || length > 4) return undefined;
    const channels = [..."RGBA".slice(0, length)].map((channel) => channel + component.size * 8).join("");
    return [{ format: Reflect.get(vk, `VK_FORMAT_${channels}_${NUMERIC_FORMATS[component.scalar.form]}`), offset }];
  }
  const { shaderForm, columns } = traitsOf(type);
  if (type.kind === "struct" && shaderForm) return one(type.fields[0]?.type, type.fields.length, offset);
  if (type.kind !== "array") return one(type, 1, offset);
  if (shaderForm === "padded") return one(type.item, 1, offset);
  if (!columns && type.item.kind === "scalar") return one(type.item, type.length, offset);
  const count = columns ?? type.length;
  const parts = Array.from({ length: count }, (_, index) => offset + (index * type.size) / count).map((at) =>
    columns ? one(type.item, columns, at) : attributesOf(type.item, at),
  );
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function memberAttributes(
  { type, offset, bitWidth }: Field,
  format: vk.VkFormat | undefined,
  label: string,
): Attribute[] {
  if (format === undefined) {
    const attributes = bitWidth === undefined ? attributesOf(type, offset) : undefined;
    if (attributes) return attributes;
    throw new TypeError(
      `${label} has no vertex format of its own. Give it one in formats, or make it a number, vector or matrix.`,
    );
  }
  const [, size] = formatOf(format, `The format of ${label}`);
  if (size <= type.size) return [{ format, offset }];
  throw new RangeError(`${label} has ${type.size} bytes, but ${formatName(format)} reads ${size}.`);
}

/** Describes a binding for each struct class. Their members take the locations in order, a matrix one for each column. */
export function vertexInput(...bindings: (AnyStructClass | VertexBinding)[]): vk.VkPipelineVertexInputStateCreateInfo {
  const attributes: (Attribute & { binding: number })[] = [];
  const pVertexBindingDescriptions = bindings.map((given, binding) => {
    const options: VertexBinding = typeof given === "function" ? { struct: given } : checkLiteral(given, "A binding");
    const { struct, perInstance = false, formats = {}, ...unknown } = options;
    refuseOptions(unknown, "A vertex binding", "struct, perInstance or formats");
    const { name, size, fields } = recordOf(struct, "A binding's struct");
    const stray = Object.keys(formats).find((member) => !fields.some((field) => field.name === member));
    if (stray !== undefined) throw new TypeError(`${name} has no member ${stray}.`);
    for (const field of fields) {
      const format = Object.hasOwn(formats, field.name) ? formats[field.name] : undefined;
      attributes.push(...memberAttributes(field, format, `${name}.${field.name}`).map((it) => ({ ...it, binding })));
    }
    const inputRate = perInstance ? vk.VK_VERTEX_INPUT_RATE_INSTANCE : vk.VK_VERTEX_INPUT_RATE_VERTEX;
    return { binding, stride: size, inputRate };
  });
  return vk.VkPipelineVertexInputStateCreateInfo.create({
    pVertexBindingDescriptions,
    pVertexAttributeDescriptions: attributes.map((attribute, location) => ({ ...attribute, location })),
  });
}

/** The members are the constants 0 and up. Those that `values` leaves out keep the shader's defaults. */
export function specializationInfo<Class extends AnyStructClass>(
  struct: Class,
  values: InitOf<Class> | InstanceType<Class>,
): vk.VkSpecializationInfo {
  const { name, size, fields } = recordOf(struct, "The constants' struct");
  // Each constant is copied to a slot of its own, where a C bool becomes the four bytes that Vulkan wants.
  const [bytes, slots] = [new Uint8Array(size), new Uint8Array(fields.length * 8)];
  new struct(bytes).assign(values as never);
  const pMapEntries = fields.flatMap(({ property, type, offset, bitWidth }, constantID) => {
    if (type.kind !== "scalar" || bitWidth !== undefined)
      throw new TypeError(`${name}.${property} cannot be a specialization constant, which is one number or a bool.`);
    if (Reflect.get(values as object, property) === undefined) return [];
    slots.set(bytes.subarray(offset, offset + type.size), constantID * 8);
    return [{ constantID, offset: constantID * 8, size: type.scalar.form === "bool" ? 4 : type.size }];
  });
  return vk.VkSpecializationInfo.create({ pMapEntries, pData: slots });
}
