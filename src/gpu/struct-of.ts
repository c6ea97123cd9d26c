// `structOf`: the struct class of a shader's struct or block.

import { checkString } from "../ctype/checks.ts";
import { type AnyStructClass, aligned, array, defineStruct, type Struct, type StructClass } from "../index.ts";
import { describeClass } from "./internals.ts";
import { codeOf, type ShaderSource } from "./shaders/index.ts";
import { StorageClass } from "./spir-v/interface.ts";
import { Decoration, Module, Op } from "./spir-v/module.ts";
import type { Block, Scalar, ShaderType } from "./spir-v/types.ts";

type Layout = "std140" | "std430" | "scalar";
type MemberType = Parameters<typeof array>[0];

/** A struct as one block has it. GLSL lays it out anew for each kind of block. */
interface Use {
  readonly type: Block;
  readonly isUniform: boolean;
  /** Known if it is an array's element. */
  readonly size: number | undefined;
}

type Init<Members> = { readonly [Name in keyof Members]?: unknown };

/** Its members' offsets come from `offsetOf`, since TypeScript may not know their names. */
export type ShaderStructClass<Members> = StructClass<Struct<Init<Members>> & Members, Init<Members>>;

const VECTORS: Record<string, string | undefined> = { f32: "vec", i32: "ivec", u32: "uvec" };
const IN_BLOCKS = [StorageClass.uniform, StorageClass.pushConstant, StorageClass.storageBuffer, StorageClass.physical];

function usesIn(module: Module): Use[] {
  const uses: Use[] = [];
  function visit(type: ShaderType, isUniform: boolean, size?: number): void {
    if (type.kind === "array") visit(type.item, isUniform, type.stride || undefined);
    if (type.kind !== "struct") return;
    uses.push({ type, isUniform, size });
    for (const member of type.members) visit(member.type, isUniform);
  }
  for (const [, , storage, target] of module.all(Op.typePointer)) {
    const [opcode, , item] = IN_BLOCKS.includes(storage) ? module.get(target) : [];
    const block = opcode === Op.typeArray || opcode === Op.typeRuntimeArray ? (item as number) : target;
    const has = (kind: number): boolean => module.decoration(block, kind) !== undefined;
    if (opcode !== undefined && (has(Decoration.block) || has(Decoration.bufferBlock)))
      visit(module.typeOf(block, new Map()), storage === StorageClass.uniform && has(Decoration.block));
  }
  return uses;
}

function vectorType({ name, size }: Scalar, length: number, layout: Layout): MemberType {
  if (VECTORS[name]) return `${VECTORS[name]}${length}` as MemberType;
  const list = array(name as MemberType, length);
  return layout === "scalar" ? list : aligned(list, size * (length === 2 ? 2 : 4));
}

function memberType(type: ShaderType, layout: Layout): MemberType {
  if (type.kind === "scalar") return type.name as MemberType;
  if (type.kind === "vector") return vectorType(type.item, type.length, layout);
  if (type.kind === "array") return array(memberType(type.item, layout), type.length);
  if (type.kind !== "matrix") return classOf(type as Block, layout);
  const { item, columns, rows } = type;
  return item.name === "f32" && columns === rows
    ? (`mat${rows}` as MemberType)
    : array(vectorType(item, rows, layout), columns);
}

function classOf({ name, members }: Block, layout: Layout): AnyStructClass {
  const types = Object.fromEntries(members.map((member) => [member.name, memberType(member.type, layout)]));
  return defineStruct(name, types, { layout });
}

/** Whether a class's type, which `memberType` made from a shader's, has everything in the same place. */
function agrees(wanted: ShaderType, made: ShaderType): boolean {
  const stride = made.kind === "array" ? made.stride : made.kind === "matrix" ? made.columnStride : undefined;
  switch (wanted.kind) {
    case "struct":
      return wanted.members.every(({ offset, type }, index) => {
        const member = (made as Block).members[index];
        return member?.offset === offset && agrees(type, member.type);
      });
    case "array":
      return made.kind === "array" && stride === wanted.stride && agrees(wanted.item, made.item);
    case "matrix":
      return stride === wanted.columnStride && wanted.rowStride === wanted.item.size;
    case "vector":
      return made.kind === "vector" || stride === wanted.item.size;
    default:
      return true;
  }
}

function classIn(layout: Layout, { type, size }: Use): AnyStructClass | undefined {
  try {
    const Class = classOf(type, layout);
    const made = describeClass(Class, "The class");
    return agrees(type, made) && (size ?? made.size) === made.size ? Class : undefined;
  } catch (error) {
    // This layout has no form for one of the members.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/**
 * Gives the struct class of a struct or block in a shader, laid out as the shader has it. A `bool` is a `u32`.
 * `Members` is for TypeScript, which cannot read the shader: `structOf<{ mass: number }>(code, "Body")`.
 */
export function structOf<Members extends object = Record<string, unknown>>(
  code: ShaderSource,
  name: string,
): ShaderStructClass<Members> {
  checkString(name, "The struct's name");
  const all = usesIn(new Module(codeOf(code)));
  const uses = all.filter(({ type }) => type.name === name);
  const use = uses.find(({ size }) => size !== undefined) ?? uses[0];
  if (use === undefined) {
    const known = [...new Set(all.map(({ type }) => type.name))].filter(Boolean).join(", ");
    throw new TypeError(`The shader has no block ${name}, and no such struct in a block. It has ${known || "none"}.`);
  }
  if (uses.some(({ type, size = use.size }) => size !== use.size || !Bun.deepEquals(type, use.type)))
    throw new TypeError(`The shader lays out ${name} in more than one way. Ask for one of the blocks that hold it.`);
  for (const layout of use.isUniform
    ? (["std140", "std430", "scalar"] as const)
    : (["std430", "std140", "scalar"] as const)) {
    const Class = classIn(layout, use);
    if (Class) return Class as ShaderStructClass<Members>;
  }
  throw new TypeError(
    `No struct class can have the layout of ${name}, which may have offsets of its own or row_major.`,
  );
}
