// Layouts: sizes, alignments and paths, checked against a C compiler.

import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { Arena, array, bits, defineStruct, MemoryLayout, pointer, ValueLayout } from "offheap";
import { failOnLeaks } from "../debug/support.ts";
import { runC } from "../support/c.ts";

failOnLeaks();

const { I8, I16, I32, I64, F32, F64, ADDRESS } = ValueLayout;
const { structLayout, unionLayout, sequenceLayout, paddingLayout } = MemoryLayout;

const C_TYPES = {
  I8: "int8_t",
  U8: "uint8_t",
  I16: "int16_t",
  U16: "uint16_t",
  I32: "int32_t",
  U32: "uint32_t",
  I64: "int64_t",
  U64: "uint64_t",
  F32: "float",
  F64: "double",
  BOOL: "_Bool",
  USIZE: "size_t",
  ADDRESS: "void *",
} as const;

/** A layout, its C declaration given a name, and the path to its last leaf in both notations. */
interface Sample {
  layout: MemoryLayout;
  declare(name: string): string;
  path: (string | number)[];
  designator: string;
}

function group(members: Sample[], isUnion: boolean): Sample {
  const last = members.at(-1) as Sample;
  const lastName = `m${members.length - 1}`;
  const body = members.map((member, index) => `${member.declare(`m${index}`)};`).join("");
  return {
    layout: (isUnion ? unionLayout : structLayout)(...members.map(({ layout }, index) => layout.withName(`m${index}`))),
    declare: (name) => `${isUnion ? "union" : "struct"} { ${body} } ${name}`,
    path: [lastName, ...last.path],
    designator: `.${lastName}${last.designator}`,
  };
}

const samples = fc.letrec<{ any: Sample; group: Sample; sequence: Sample; value: Sample }>((tie) => ({
  any: fc.oneof({ maxDepth: 3 }, tie("value"), tie("sequence"), tie("group")),
  group: fc.tuple(fc.array(tie("any"), { minLength: 1, maxLength: 5 }), fc.boolean()).map((args) => group(...args)),
  sequence: fc.tuple(tie("any"), fc.integer({ min: 1, max: 5 })).map(([item, count]) => ({
    layout: sequenceLayout(count, item.layout),
    declare: (name: string) => item.declare(`${name}[${count}]`),
    path: [count - 1, ...item.path],
    designator: `[${count - 1}]${item.designator}`,
  })),
  value: fc.constantFrom(...(Object.keys(C_TYPES) as (keyof typeof C_TYPES)[])).map((type) => ({
    layout: ValueLayout[type],
    declare: (name: string) => `${C_TYPES[type]} ${name}`,
    path: [],
    designator: "",
  })),
}));

test("random layouts agree with a C compiler", async () => {
  const cases = await fc.sample(samples.group, { seed: 7, numRuns: 200 });
  const statements = cases.map(
    ({ declare, designator }) =>
      `{ typedef ${declare("T")}; printf("%zu %zu %zu\\n", sizeof(T), _Alignof(T), offsetof(T, ${designator.slice(1)})); }`,
  );
  const output = await runC(
    `#include <stddef.h>\n#include <stdint.h>\n#include <stdio.h>\nint main() { ${statements.join("\n")} }`,
  );
  const ours = cases.map(
    ({ layout, path }) => `${layout.byteSize} ${layout.byteAlignment} ${layout.byteOffset(...path)}`,
  );
  expect(ours).toEqual(output.trim().split("\n"));
}, 120_000);

test("written padding and implied padding give the same layout", () => {
  const written = structLayout(I8, paddingLayout(7), F64.withName("x"));
  const implied = structLayout(I8, F64.withName("x"));
  expect([written.byteSize, written.byteOffset("x"), written.byteOffset(1)]).toEqual([16, 8, 1]);
  expect([implied.byteSize, implied.byteOffset("x"), implied.memberLayouts.length]).toEqual([16, 8, 2]);
  expect(structLayout().byteSize).toBe(0);
});

test("the with methods copy", () => {
  const packed = I32.withByteAlignment(1).withName("n");
  expect([packed.name, packed.byteAlignment, packed.withoutName().name]).toEqual(["n", 1, undefined]);
  expect([I32.name, I32.byteAlignment]).toEqual([undefined, 4]);
  expect(structLayout(I8, packed).byteSize).toBe(5);
  expect(structLayout(I8, I16.withByteAlignment(32)).byteSize).toBe(64);
  expect(Arena.ofAuto().allocateFrom(packed, -5).get(packed, 0)).toBe(-5);
});

test("a sequence may be longer than 4 GiB", () => {
  const sequence = sequenceLayout(2 ** 33, I64);
  expect([sequence.elementCount, sequence.elementLayout, sequence.byteSize]).toEqual([2 ** 33, I64, 2 ** 36]);
  expect(structLayout(I8, sequence, I32).byteOffset(2)).toBe(2 ** 36 + 8);
  expect(I64.scale(16, 2 ** 33)).toBe(2 ** 36 + 16);
});

test("a struct class is a layout", () => {
  const Point = defineStruct("Point", { x: "f32", y: "f32" });
  const Shape = defineStruct("Shape", {
    kind: bits("u8", 3),
    origin: Point,
    count: "u32",
    points: pointer(Point, { count: "count" }),
    color: array("u8", 3),
  });
  const layout = structLayout(I8, MemoryLayout.of(Shape).withName("shape"), sequenceLayout(2, Point).withName("box"));
  expect(layout.byteOffset("shape", "origin", "y")).toBe(8 + Shape.ORIGIN + 4);
  expect(layout.byteOffset("box", 1, "x")).toBe(8 + Shape.SIZEOF + 8);
  expect(layout.select("shape", "color")).toMatchObject({ name: "color", byteSize: 3, byteAlignment: 1 });
  expect(layout.select("shape", "points")).toMatchObject({ name: "points", byteSize: ADDRESS.byteSize });
  expect(() => layout.select("shape", "kind")).toThrow("bit-field");
});

test("bad layouts and paths are refused", () => {
  const pair = structLayout(F32.withName("x"), sequenceLayout(2, F32).withName("rest"));
  expect(() => pair.byteOffset("z")).toThrow("no member z. Its members are x, rest.");
  expect(() => pair.byteOffset("x", 0)).toThrow("no members or elements");
  for (const index of [-1, 2, 0.5]) expect(() => pair.byteOffset("rest", index)).toThrow(RangeError);
  expect(() => pair.byteOffset(2)).toThrow(RangeError);
  for (const count of [-1, 0.5, Number.NaN, 2 ** 52]) expect(() => sequenceLayout(count, I64)).toThrow(RangeError);
  expect(() => sequenceLayout(2, I8.withByteAlignment(4))).toThrow("cannot be repeated");
  expect(() => paddingLayout(0)).toThrow(RangeError);
  expect(() => I8.withByteAlignment(3)).toThrow(RangeError);
  expect(() => I8.withName(1 as never)).toThrow(TypeError);
  expect(() => structLayout("i32" as never)).toThrow(TypeError);
  expect(() => MemoryLayout.of(I8 as never)).toThrow(TypeError);
});
