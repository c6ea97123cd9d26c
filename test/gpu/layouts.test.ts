// Shader layouts: seeded random blocks against the offsets and strides that glslang puts in the SPIR-V.

import { expect, setDefaultTimeout, test } from "bun:test";
import * as fc from "fast-check";
import { array, defineStruct } from "offheap";
import { compileShader, structOf } from "offheap/gpu";
import { interfaceOf } from "../../src/gpu/spir-v/interface.ts";
import { Module } from "../../src/gpu/spir-v/module.ts";
import { scalarsOf } from "../../src/gpu/spir-v/types.ts";
import { need } from "../../tools/setup/clone/need.ts";

await need("sdk");
setDefaultTimeout(120_000);

const BLOCKS = 300;
const SCALARS = {
  ...{ f32: "float", i32: "int", u32: "uint", bool: "bool", f64: "double", f16: "float16_t" },
  ...{ i64: "int64_t", u64: "uint64_t", i16: "int16_t", u16: "uint16_t", i8: "int8_t", u8: "uint8_t" },
};
const SHAPED = ["vec", "ivec", "uvec", "mat"].flatMap((kind) => [2, 3, 4].map((size) => `${kind}${size}`));

type Member = string | { item: Member; length: number } | Member[];

const { block } = fc.letrec<{ block: Member[]; member: Member }>((tie) => ({
  block: fc.array(tie("member"), { minLength: 1, maxLength: 5 }),
  member: fc.oneof(
    { maxDepth: 3, depthSize: "xsmall", withCrossShrink: true },
    { arbitrary: fc.constantFrom(...Object.keys(SCALARS), ...SHAPED), weight: 3 },
    { arbitrary: fc.record({ item: tie("member"), length: fc.integer({ min: 1, max: 3 }) }), weight: 2 },
    { arbitrary: tie("block"), weight: 1 },
  ),
}));

function glslOf(blocks: Member[][], layout: string): string {
  const lines: string[] = [];
  function declare(member: Member, name: string): string {
    if (typeof member === "string") return `${SCALARS[member] ?? member} ${name};`;
    if (!Array.isArray(member)) return declare(member.item, `${name}[${member.length}]`);
    const text = body(member);
    return `S${lines.push(`struct S${lines.length + 1} ${text};`)} ${name};`;
  }
  const body = (members: Member[]): string => `{ ${members.map((it, index) => declare(it, `m${index}`)).join(" ")} }`;
  const declared = blocks.map(
    (it, index) => `layout(${layout}, binding = ${index}) buffer B${index} ${body(it)} b${index};`,
  );
  const extensions = ["scalar_block_layout", "shader_explicit_arithmetic_types", "shader_8bit_storage"];
  const heading = ["#version 450", ...extensions.map((name) => `#extension GL_EXT_${name} : require`)];
  return [...heading, ...lines, ...declared, "void main() {}"].join("\n");
}

/** Returns, for each binding, the offset of every scalar in it, in the order of declaration. */
function offsetsIn(code: Uint32Array): number[][] {
  const found: number[][] = [];
  for (const { binding, type } of interfaceOf(new Module(code), "compute", new Map()).resources)
    found[binding] = scalarsOf(type, Infinity).map(({ offset }) => offset);
  return found;
}

let classCount = 0;

/** Returns the type, and a function that makes a literal of it from the values of its scalars. */
function typeOf(
  member: Member,
  layout: string,
): [type: never, literal: (next: (scalar: string) => unknown) => unknown] {
  if (typeof member === "string") {
    const [, kind, size] = /^(\D+)([234])$/.exec(SHAPED.includes(member) ? member : "") ?? [];
    const scalar = { ivec: "i32", uvec: "u32" }[kind] ?? "f32";
    const length = kind === "mat" ? Number(size) ** 2 : Number(size);
    return [member as never, (next) => (kind ? Array.from({ length }, () => next(scalar)) : next(member))];
  }
  if (!Array.isArray(member)) {
    const [item, literal] = typeOf(member.item, layout);
    return [array(item, member.length) as never, (next) => Array.from({ length: member.length }, () => literal(next))];
  }
  const parts = member.map((it) => typeOf(it, layout));
  const named = (values: unknown[]) => Object.fromEntries(values.map((value, index) => [`m${index}`, value]));
  const Class = defineStruct(`Block${classCount++}`, named(parts.map(([type]) => type)) as never, { layout } as never);
  return [Class as never, (next) => named(parts.map(([, literal]) => literal(next)))];
}

function withoutBooleans(value: unknown): unknown {
  if (typeof value !== "object") return typeof value === "boolean" ? Number(value) : value;
  if (Array.isArray(value)) return value.map(withoutBooleans);
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, withoutBooleans(it)]));
}

function store(view: DataView, scalar: string, at: number, value: never): void {
  const [, kind = "u", bits = "32"] = /^([iuf])(\d+)$/.exec(scalar) ?? [];
  const name = { i: "Int", u: "Uint", f: "Float" }[kind] + bits;
  view[`set${bits === "64" && kind !== "f" ? "Big" : ""}${name}`](at, value, true);
}

test.each(["std140", "std430", "scalar"])("%s: every scalar of a literal goes where glslang has it", async (layout) => {
  const blocks = await fc.sample(block, { numRuns: BLOCKS, seed: 140 });
  const code = compileShader(glslOf(blocks, layout), { stage: "compute" });
  const expected = offsetsIn(code);
  expect(expected.flat().length).toBeGreaterThan(10 * BLOCKS);
  let refused = 0;
  for (const [index, members] of blocks.entries()) {
    try {
      typeOf(members, layout);
    } catch (error) {
      expect([layout, (error as Error).message]).toEqual(["scalar", expect.stringContaining("in the padding")]);
      refused++;
      continue;
    }
    const [Class, literal] = typeOf(members, layout) as [ReturnType<typeof defineStruct>, (next: unknown) => never];
    const [actual, wanted] = [new Uint8Array(Class.SIZEOF), new DataView(new ArrayBuffer(Class.SIZEOF))];
    let count = 0;
    const init = literal((scalar: string) => {
      const number = 1 + (count % 120);
      const value = scalar === "bool" ? true : /^[iu]64$/.test(scalar) ? BigInt(number) : number;
      store(wanted, scalar, expected[index][count++], value as never);
      return value;
    });
    const struct = new Class(actual).assign(init);
    expect([members, count, actual]).toEqual([members, expected[index].length, new Uint8Array(wanted.buffer)]);
    // What it reads as goes back in to the same bytes.
    const copy = new Uint8Array(Class.SIZEOF);
    new Class(copy).assign(struct.toJSON() as never);
    expect([members, copy]).toEqual([members, actual]);
    if (index % 5 > 0) continue;
    // The class that comes from the shader itself writes the same bytes. It has each bool as a u32.
    const Read = structOf(code, `B${index}`);
    const written = new Uint8Array(Math.max(Read.SIZEOF, Class.SIZEOF));
    new Read(written).assign(withoutBooleans(init) as never);
    expect([members, written.subarray(0, Class.SIZEOF)]).toEqual([members, actual]);
  }
  expect(refused).toBeLessThan(BLOCKS / 10);
});
