// Specialization constants: from a struct class or by name, and checked against the shaders that are to take them.

import type { AnyStructClass, InitOf } from "../index.ts";
import { wrongType } from "../native/errors.ts";
import type { VkSpecializationInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { describeClass } from "./internals.ts";
import { isLiteral } from "./resource.ts";
import type { SpecializationConstant } from "./spir-v/interface.ts";
import type { Specialized } from "./spir-v/module.ts";
import type { Scalar } from "./spir-v/types.ts";

/** Values by their names in the shader or by their `constant_id`, or a `VkSpecializationInfo`. */
export type Specialization =
  Readonly<Record<string, number | bigint | boolean>> | vk.VkSpecializationInfo | VkSpecializationInfoInit;

/** One constant as the program gave it: a value, or bytes, whose type is known if a struct class made them. */
export interface Setting {
  readonly key: string;
  readonly value?: unknown;
  readonly bytes?: Uint8Array;
  readonly source?: { readonly label: string; readonly type: Scalar } | undefined;
}

export interface Specializing {
  readonly info: VkSpecializationInfoInit | undefined;
  readonly values: Specialized;
}

const SLOT_BYTES = 8;

/** A `VkSpecializationInfo` has only bytes, so the types of those that `specializationInfo` made are kept here. */
const sources = new WeakMap<object, Setting["source"][]>();

/** The members are the constants 0 and up. Those that `values` leaves out keep the shader's defaults. */
export function specializationInfo<Class extends AnyStructClass>(
  struct: Class,
  values: InitOf<Class> | InstanceType<Class>,
): vk.VkSpecializationInfo {
  const { name, size, members } = describeClass(struct, "The constants' struct");
  // Each constant is copied to a slot of its own, where a C bool becomes the four bytes that Vulkan wants.
  const [bytes, slots] = [new Uint8Array(size), new Uint8Array(members.length * SLOT_BYTES)];
  new struct(bytes).assign(values as never);
  const types: Setting["source"][] = [];
  const pMapEntries = members.flatMap(({ property, type, offset, isPlain }, constantID) => {
    const label = `${name}.${property}`;
    if (type.kind !== "scalar" || !isPlain)
      throw new TypeError(`${label} cannot be a specialization constant, which is one number or a bool.`);
    if (Reflect.get(values as object, property) === undefined) return [];
    slots.set(bytes.subarray(offset, offset + type.size), constantID * SLOT_BYTES);
    types[constantID] = { label, type };
    return [{ constantID, offset: constantID * SLOT_BYTES, size: type.form === "bool" ? 4 : type.size }];
  });
  const info = vk.VkSpecializationInfo.create({ pMapEntries, pData: slots });
  sources.set(info, types);
  return info;
}

/** Takes a copy, since a shader that is watched is specialized again long after the call. */
export function settingsOf(given: Specialization | null | undefined): Setting[] {
  if (given === undefined || given === null) return [];
  if (typeof given !== "object" || Array.isArray(given))
    throw wrongType("The option specialization", "an object such as { RADIUS: 3 }", given);
  if (isLiteral(given) && !("pMapEntries" in given || "mapEntryCount" in given))
    return Object.entries(given).map(([key, value]) => ({ key, value }));
  const { pMapEntries, pData } = vk.VkSpecializationInfo.create(given as VkSpecializationInfoInit);
  return Array.from(pMapEntries ?? [], ({ constantID, offset, size }) => {
    const bytes = pData?.slice(offset, offset + size);
    if (bytes?.length !== size) throw new RangeError(`The specialization constant ${constantID} is beyond pData.`);
    return { key: String(constantID), bytes, source: sources.get(given)?.[constantID] };
  });
}

function write(
  { value, bytes, source }: Setting,
  { id, name, type }: SpecializationConstant,
  view: DataView,
  at: number,
): void {
  const label = `The specialization constant ${name || id}`;
  if (bytes === undefined) {
    const { storeOf }: typeof import("./stores.ts") = require("./stores.ts");
    storeOf(type, label)(view, at, value);
  } else if (bytes.length === type.size && (!source || (source.type.form === "float") === (type.form === "float"))) {
    new Uint8Array(view.buffer).set(bytes, at);
  } else {
    const given = source ? `${source.label} is ${source.type.name}` : `was given ${bytes.length} bytes`;
    throw new TypeError(`${label} is ${type.name} in the shader, but ${given}.`);
  }
}

/** Returns what each shader is to be given. Throws for a setting that none of them has. */
export function specialize(settings: readonly Setting[], shaders: readonly SpecializationConstant[][]): Specializing[] {
  const matches = ({ key }: Setting, { id, name }: SpecializationConstant): boolean =>
    key === name || key === String(id);
  const all = shaders.flat().sort((a, b) => a.id - b.id);
  const stray = settings.find((setting) => !all.some((constant) => matches(setting, constant)));
  if (stray) {
    const known = [...new Set(all.map(({ id, name }) => (name ? `${name} (${id})` : id)))].join(", ");
    throw new TypeError(`The shader has no specialization constant ${stray.key}. It has ${known || "none"}.`);
  }
  return shaders.map((constants) => {
    const view = new DataView(new ArrayBuffer(constants.length * SLOT_BYTES));
    const values = new Map<number, number>();
    const pMapEntries = constants.flatMap((constant, index) => {
      const setting = settings.find((it) => matches(it, constant));
      if (setting === undefined || values.has(constant.id)) return [];
      const [offset, { form, size }] = [index * SLOT_BYTES, constant.type];
      write(setting, constant, view, offset);
      values.set(constant.id, form === "signed" ? view.getInt32(offset, true) : view.getUint32(offset, true));
      return [{ constantID: constant.id, offset, size }];
    });
    return { values, info: values.size > 0 ? { pMapEntries, pData: new Uint8Array(view.buffer) } : undefined };
  });
}
