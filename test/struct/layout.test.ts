// Random structs and unions against a C compiler: sizes, alignments, offsets, and the bits that each member occupies.

import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { aligned, array, bits, defineStruct, defineUnion, type MemberType, memByteBuffer } from "offheap";
import { SEED } from "../memory/support.ts";
import { runC } from "../support/c.ts";

const COUNT = 400;
const INTEGERS = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "bool"] as const;
const OTHERS = {
  f32: "float",
  f64: "double",
  usize: "size_t",
  ptr: "void *",
  cstring: "char *",
  char: "char",
  bool: "_Bool",
};

const alignment = fc.constantFrom(1, 2, 4, 8, 16, 32);
const rarely = <Value>(value: fc.Arbitrary<Value>) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, value);
const bitField = fc.record({
  integer: fc.constantFrom(...INTEGERS),
  width: fc.nat(63),
  pattern: fc.bigInt(0n, 2n ** 64n - 1n),
});
const plain = fc.record({
  // A number picks an earlier definition.
  type: fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...INTEGERS, ...Object.keys(OTHERS)) }, fc.nat(20)),
  lengths: rarely(fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 2 })),
  align: rarely(alignment),
});
const definition = fc.record({
  union: rarely(fc.constant(true)),
  pack: rarely(fc.constantFrom(1, 1, 2, 4, 8, 16)),
  align: rarely(alignment),
  members: fc.array(fc.oneof(bitField, plain), { minLength: 1, maxLength: 9 }),
});

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
type Defined = ReturnType<typeof defineStruct<Record<string, MemberType>>>;

/** One member on both sides. A bit-field has a value to store. */
interface Member {
  readonly declaration: string;
  readonly type: MemberType;
  readonly value?: bigint;
  readonly converted?: bigint | number | boolean;
}

function cType(name: string): string {
  return OTHERS[name as keyof typeof OTHERS] ?? `${name.startsWith("u") ? "u" : ""}int${name.slice(1)}_t`;
}

function bitMember(name: string, { integer, width: seed, pattern }: ValueOf<typeof bitField>): Member {
  const room = integer === "bool" ? 1 : Number(integer.slice(1));
  const width = 1 + (seed % room);
  const value = (integer.startsWith("i") ? BigInt.asIntN : BigInt.asUintN)(width, pattern);
  const converted = integer === "bool" ? value === 1n : room === 64 ? value : Number(value);
  return { declaration: `${cType(integer)} ${name} : ${width};`, type: bits(integer, width), value, converted };
}

function plainMember(name: string, { type, lengths = [], align }: ValueOf<typeof plain>, earlier: Defined[]): Member {
  const nested = typeof type === "number" ? earlier.filter(({ SIZEOF }) => SIZEOF < 100).at(-1 - type) : undefined;
  const scalar = typeof type === "string" ? type : "u8";
  const whole = lengths.reduceRight<MemberType>(
    (item, length) => array(item, length),
    (nested ?? scalar) as MemberType,
  );
  const suffix = lengths.map((length) => `[${length}]`).join("") + (align ? ` __attribute__((aligned(${align})))` : "");
  return {
    declaration: `${nested?.name ?? cType(scalar)} ${name}${suffix};`,
    type: align ? aligned(whole, align) : whole,
  };
}

/** Returns the bytes after a bit-field is stored over a background, and checks that it reads back. */
function stored(Type: Defined, name: string, value: unknown, background: number): string {
  const struct = Type.create();
  const bytes = memByteBuffer(struct).fill(background);
  Reflect.set(struct, name, value);
  expect<unknown>(Reflect.get(struct, name)).toBe(value);
  return bytes.toHex();
}

test(`${COUNT} random definitions match the C compiler`, async () => {
  const types: Defined[] = [];
  const definitions = await fc.sample(definition, { seed: SEED, numRuns: COUNT });
  const cases = definitions.map(({ union, pack, align, members }, index) => {
    const name = `T${index}`;
    const made = members.map((member, at) =>
      "integer" in member ? bitMember(`m${at}`, member) : plainMember(`m${at}`, member, types),
    );
    const entries = made.map(({ type }, at) => [`m${at}`, type]);
    const Type: Defined = (union ? defineUnion : defineStruct)(
      name,
      Object.fromEntries(entries) as Record<string, MemberType>,
      { pack, align },
    );
    types.push(Type);
    const attribute = align ? `__attribute__((aligned(${align})))` : "";
    const source = `#pragma pack(${pack ?? ""})
      typedef ${union ? "union" : "struct"} ${attribute} { ${made.map(({ declaration }) => declaration).join(" ")} } ${name};`;
    const probes = made.map(({ value }, at) =>
      value === undefined
        ? `SHOW(offsetof(${name}, m${at}));`
        : `STORE(${name}, m${at}, ${BigInt.asUintN(64, value)}ull);`,
    );
    const facts = made.flatMap(({ value, converted }, at): (number | string)[] =>
      value === undefined
        ? [Type.offsetOf(`m${at}`)]
        : [0, 0xff].map((background) => stored(Type, `m${at}`, converted, background)),
    );
    const probe = `SHOW(sizeof(${name})); SHOW(_Alignof(${name})); ${probes.join(" ")} puts("");`;
    return { source, probe, ours: [Type.SIZEOF, Type.ALIGNOF, ...facts].join(" ") };
  });
  const output = await runC(
    `#include <stddef.h>
    #include <stdint.h>
    #include <stdio.h>
    #include <string.h>
    #define SHOW(number) printf("%zu ", number)
    #define OVER(T, m, value, fill) { static T t; memset(&t, fill, sizeof t); t.m = value; dump(&t, sizeof t); }
    #define STORE(T, m, value) OVER(T, m, value, 0) OVER(T, m, value, 0xff)
    static void dump(const void *bytes, size_t size) {
      for (size_t at = 0; at < size; at++) printf("%02x", ((const unsigned char *)bytes)[at]);
      putchar(' ');
    }
    ${cases.map(({ source }) => source).join("\n")}
    int main(void) { ${cases.map(({ probe }) => probe).join("\n")} }`,
    ["-w", "-O0"],
  );
  const lines = output.split("\n");
  for (const [index, { source, ours }] of cases.entries()) expect(ours, source).toBe((lines[index] as string).trim());
}, 120_000);
