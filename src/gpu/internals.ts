// All that this folder needs from beneath it which has no public form.

import type { CType, Field } from "../ctype/types.ts";
import type { AnyStructClass } from "../index.ts";
import { wrongType } from "../native/errors.ts";
import type * as vk from "../vulkan/index.ts";
import type { Block, Member, Scalar, ShaderType } from "./spir-v/types.ts";

export { blame, callSite } from "../vulkan/validation.ts";

/** Runs `action` just before the device is destroyed, by whatever form of the command. */
export function beforeDeviceEnds(device: vk.VkDevice, action: () => void): void {
  device.$dispatch.contents.onEnd(action);
}

export interface ClassMember extends Member {
  readonly property: string;
  readonly size: number;
  /** False for a pointer or a bit-field, which is described as an unsigned integer of the bytes that it touches. */
  readonly isPlain: boolean;
}

export interface DescribedClass extends Block {
  readonly size: number;
  readonly members: readonly ClassMember[];
}

function describeType(type: CType): ShaderType {
  const { name, size } = type;
  if (type.kind === "struct" || type.kind === "union") {
    const members = type.fields.map(describeField);
    if (!/^[iu]?vec[234]$/.test(name)) return { kind: "struct", name, members };
    return { kind: "vector", item: members[0]?.type as Scalar, length: members.length };
  }
  if (type.kind !== "array")
    return { kind: "scalar", name, size, form: type.kind === "scalar" ? type.scalar.form : "unsigned" };
  const item = describeType(type.item);
  if (item.kind !== "scalar" || !/^mat[234]$/.test(name))
    return { kind: "array", item, length: type.length, stride: type.item.size };
  const columns = Number(name[3]);
  return { kind: "matrix", item, columns, rows: columns, columnStride: size / columns, rowStride: item.size };
}

function describeField({ name, property, type, offset, shift, bitWidth }: Field): ClassMember {
  const size = bitWidth === undefined ? type.size : Math.ceil((shift + bitWidth) / 8);
  const described = bitWidth === undefined ? describeType(type) : { ...describeType(type), size };
  return { name, property, offset, size, type: described, isPlain: bitWidth === undefined && type.kind !== "pointer" };
}

/** Gives the members of a struct class, as a shader would have them. */
export function describeClass(Class: AnyStructClass, label: string): DescribedClass {
  const type = typeof Class === "function" ? Class.$type : undefined;
  if (type?.kind !== "struct") throw wrongType(label, "a class from defineStruct", Class);
  return { kind: "struct", name: type.name, size: type.size, members: type.fields.map(describeField) };
}
