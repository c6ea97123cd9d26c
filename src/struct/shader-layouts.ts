// GLSL's vectors and matrices, and the rules by which std140, std430 and scalar blocks place their members.

import { type LayoutOptions, roundUp, type ShaderLayout } from "../ctype/layout.ts";
import { type RecordMember, recordType } from "../ctype/record.ts";
import { arrayType, type CType, type RecordType, type ScalarType, scalarType } from "../ctype/types.ts";
import { lazyClass } from "./class.ts";
import type { Shell } from "./kinds.ts";
import { traitsOf, withTraits } from "./traits.ts";

/** A type with the padding that a layout puts inside it, and the alignment that the layout gives it. */
type Placed = [type: CType, alignment: number];

/** std140 aligns every array element, matrix column and struct to this. */
const VEC4_BYTES = 16;
const NAME = /^(vec|ivec|uvec|mat)([234])$/;
const COMPONENTS = { vec: "f32", ivec: "i32", uvec: "u32" } as const;

const made = new Map<string, CType>();

function cached(key: string, make: () => CType): CType {
  const type = made.get(key) ?? make();
  made.set(key, type);
  return type;
}

/** `align` pads an element of an array. A lone vec3 has no padding, since a float may follow it. */
function vectorType(name: string, component: ScalarType, length: number, align = component.size): CType {
  return cached(`${name} ${roundUp(length * component.size, align)}`, () => {
    const members = [..."xyzw".slice(0, length)].map((member) => ({ name: member, type: component }));
    const size = roundUp(length * component.size, align);
    const type = withTraits({ ...recordType(name, members, false), size }, { shaderForm: "vector" });
    return lazyClass<Shell>(name, () => type).$type;
  });
}

function matrixType(columns: number, columnFloats: number): CType {
  const floats = { ...arrayType(scalarType("f32"), columns * columnFloats), name: `mat${columns}` };
  return cached(`mat${columns} ${columnFloats}`, () => withTraits(floats, { shaderForm: "matrix", columns }));
}

/** Returns the type that a name such as `"vec3"` has outside a shader layout, where it is packed as floats are. */
export function shaderTypeOf(name: string): CType | undefined {
  const [, kind, digit] = NAME.exec(name) ?? [];
  if (kind === undefined) return undefined;
  const length = Number(digit);
  if (kind === "mat") return matrixType(length, length);
  return vectorType(name, scalarType(COMPONENTS[kind as keyof typeof COMPONENTS]), length);
}

function vectorAlignment(length: number, layout: ShaderLayout): number {
  if (layout === "scalar") return 4;
  return length === 2 ? 8 : VEC4_BYTES;
}

function elementAlignment(own: number, layout: ShaderLayout): number {
  return layout === "std140" ? Math.max(own, VEC4_BYTES) : own;
}

/** Only scalars and vectors can be smaller than an array's stride. */
function padded(item: CType, alignment: number): CType {
  if (item.size % alignment === 0) return item;
  if (item.kind === "scalar") return withTraits(arrayType(item, alignment / item.size), { shaderForm: "padded" });
  const { name, fields } = item as RecordType;
  return vectorType(name, fields[0]?.type as ScalarType, fields.length, alignment);
}

function place(type: CType, layout: ShaderLayout, label: string): Placed {
  const { shaderForm, columns = 0, shaderLayout } = traitsOf(type);
  if (shaderForm === "vector") return [type, vectorAlignment((type as RecordType).fields.length, layout)];
  if (shaderForm === "matrix") {
    const alignment = elementAlignment(vectorAlignment(columns, layout), layout);
    return [matrixType(columns, roundUp(columns * 4, alignment) / 4), alignment];
  }
  if (type.kind === "array") {
    const [item, own] = place(type.item, layout, label);
    const alignment = elementAlignment(own, layout);
    return [arrayType(padded(item, alignment), type.length, type.count), alignment];
  }
  if (type.kind === "struct" && shaderLayout !== layout)
    throw new TypeError(`${label} is in a ${layout} block, so ${type.name} must have { layout: "${layout}" } too.`);
  if (type.kind === "struct") return [type, type.alignment];
  if (type.kind === "scalar" && type.name === "bool") return [scalarType("bool32"), 4];
  if (type.kind === "scalar" && type.name === type.scalar.raw) return [type, type.size];
  throw new TypeError(
    `${label} cannot be in a shader's block: GLSL has no ${type.kind === "scalar" ? type.name : type.kind}.`,
  );
}

/** Returns where the last scalar of a type ends. */
function extentOf(type: CType): number {
  if (type.kind === "array") return type.length && type.size - type.item.size + extentOf(type.item);
  const last = type.kind === "struct" ? type.fields.at(-1) : undefined;
  return last ? last.offset + extentOf(last.type) : type.size;
}

/** glslang's scalar layout starts a member inside the padding that ends a struct, which writing that struct would zero. */
function refuseOverlaps({ name, fields }: RecordType): void {
  for (const [index, field] of fields.entries()) {
    const before = fields[index - 1];
    if (before && roundUp(before.offset + extentOf(before.type), field.alignment) < field.offset)
      throw new TypeError(
        `GLSL would put ${name}.${field.name} in the padding at the end of ${before.name}. Fill that padding with a member, here and in the shader.`,
      );
  }
}

/** Lays out a struct as GLSL does in a block with that layout. */
export function shaderRecord(
  name: string,
  members: RecordMember[],
  isUnion: boolean,
  options: LayoutOptions,
): RecordType {
  const { layout = "scalar", pack, align = 1 } = options;
  if (isUnion || pack !== undefined)
    throw new TypeError(`${name} has a shader layout, so it cannot be packed or a union.`);
  const placed = members.map((member): RecordMember => {
    const label = `${name}.${member.name}`;
    if (member.bitWidth !== undefined || member.packed)
      throw new TypeError(`${label} is in a shader's block, so it cannot be packed or a bit-field.`);
    const [type, alignment] = place(member.type, layout, label);
    return { ...member, type, alignment: Math.max(alignment, member.alignment ?? 1) };
  });
  const record = recordType(name, placed, false, { align: elementAlignment(align, layout) });
  if (layout === "scalar") refuseOverlaps(record);
  return withTraits(record, { shaderLayout: layout });
}
