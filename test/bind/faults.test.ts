// Corners of C that a generator gets wrong without a word, each against what C does.

import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { outputOf } from "../support/process.ts";
import { omissionsIn, Project } from "./support.ts";

const project = new Project();

project.write(
  "corners.h",
  `struct msg { short len; char text[1]; };
   struct msg *greeting(void);

   #define GRÖSSE 4
   struct Maß { int länge; };
   int größe(struct Maß);
   enum { 😀 = 5 };

   int old_add();
   int old_zero();
   int later();
   int later(int);

   struct outer { char bytes[200]; };
   static inline int local(void) { struct outer { char c; } inner; return sizeof inner; }

   struct __attribute__((scalar_storage_order("big-endian"))) wire { short port; };
   typedef struct { short port; } __attribute__((scalar_storage_order("little-endian"))) host;
   #pragma scalar_storage_order big-endian
   struct wire2 { short port; };
   #pragma scalar_storage_order default
   struct after { short port; };
   typedef union { signed char c; unsigned char u; } narrow __attribute__((transparent_union));
   int widen(narrow);

   #define TOP (1 << 31)
   enum { ALL = ~0 };
   struct options { unsigned mask; unsigned size; };
   unsigned top_bits(unsigned flags, unsigned count);

   #define KEPT 1
   #pragma push_macro("KEPT")
   #undef KEPT
   #define KEPT(x) 2
   #pragma pop_macro("KEPT")
   #define BACK 3
   #pragma push_macro("BACK")
   #undef BACK
   #pragma pop_macro("BACK")
   #define GONE 4
   #undef GONE
   #define OPEN KEPT2(
   #define KEPT2(x) x
   #define SWALLOWS OPEN 1
   #define HERE __func__
   #define LAST 5

   static const unsigned char sig[4] = "\\x89PNG";
   static const unsigned char padded[4] = "\\xff";
   static const char exact[3] = "abc";
   int (*row(void))[3];
   struct grid { int (*rows)[2][2]; };
   struct grid grid(void);
   void visit(void (*each)(const float at[3]));

   typedef int word __attribute__((mode(HI)));
   extern __typeof__(TOP + 1.0) ratio;
   __typeof__(later) sooner;
   word half(word);`,
);
await project.addLibrary(
  "libcorners.so",
  `#include "corners.h"
   struct msg *greeting(void) { static struct { short len; char text[6]; } m = { 5, "hello" }; return (struct msg *)&m; }
   int größe(struct Maß m) { return m.länge * GRÖSSE; }
   int old_add(a, b) int a; double b; { return a + b; }
   int old_zero() { return 7; }
   int later(int a) { return a; }
   int sooner(int a) { return -a; }
   unsigned top_bits(unsigned flags, unsigned count) { return flags >> (32 - count); }
   static int cells[4] = { 1, 2, 3, 4 };
   int (*row(void))[3] { return (void *)cells; }
   struct grid grid(void) { return (struct grid){ (void *)cells }; }
   void visit(void (*each)(const float at[3])) { each((float[]){ 1, 2, 3 }); }
   double ratio = 0.5;
   word half(word w) { return w / 2; }`,
);
outputOf(await project.bind("corners.h", "-l", "./libcorners.so", "-o", "corners.ts"));

test.each([
  [
    "a struct that ends in char[1] has all its text",
    "[m.greeting().text, m.msg.SIZEOF, m.msg.create().text]",
    ["hello", 4, ""],
  ],
  ["names need not be ASCII", "[m.GRÖSSE, m.größe({ länge: 3 }), m._u1f600]", [4, 12, 5]],
  [
    "a function with no prototype takes arguments",
    '[m.old_add.variadic("i32", "f64")(40, 2), m.old_zero(), m.later(3)]',
    [42, 7, 3],
  ],
  ["a tag in a function's body is that function's own", "m.outer.SIZEOF", 200],
  [
    "a byte order leaves other structs alone",
    "[m.host.create({ port: 80 }).port, m.after.create({ port: 80 }).port]",
    [80, 80],
  ],
  [
    "an unsigned takes a flag that is a negative int",
    "[m.TOP, m.top_bits(m.TOP | 1, 1), m.options.create({ mask: m.ALL }).mask]",
    [-(2 ** 31), 1, 2 ** 32 - 1],
  ],
  ["but no other negative number", "m.top_bits(-2, 1)", expect.stringContaining("flags")],
  ["and an amount takes none", "m.top_bits(0, -1)", expect.stringContaining("count")],
  [
    "in memory of a known size, that text ends with it",
    'new m.msg(Uint8Array.from(Buffer.from("..abcd"))).text',
    "abcd",
  ],
  ["pop_macro restores a macro", '[m.KEPT, m.BACK, "GONE" in m, m.LAST]', [1, 3, false, 5]],
  ["a string fills its array and no more", "[m.sig, m.padded, m.exact]", [[0x89, 80, 78, 71], [255, 0, 0, 0], "abc"]],
  [
    "a pointer to an array has its elements",
    "[m.row(), m.grid().rows]",
    [
      [1, 2, 3],
      [1, 2, 3, 4],
    ],
  ],
  ["and so has a callback's array", "{ let all; m.visit((at) => { all = [...at]; }); return all; }", [1, 2, 3]],
  ["typeof and mode give their types", "[m.ratio.value, m.sooner(2), m.half(-32768)]", [0.5, -2, -16384]],
])("%s", async (_, expression, expected) => {
  expect(await project.evaluate("corners.ts", expression)).toEqual(expected);
});

test("what is not as in C is listed", () => {
  expect(omissionsIn(project.read("corners.ts"))).toEqual({
    "an inline function, which the library does not export": ["local"],
    "a function-like macro": ["KEPT2"],
    "not a constant number or string": ["OPEN", "SWALLOWS", "HERE"],
    "declared without its parameters, so pass them through .variadic(...)": ["old_add", "old_zero"],
    "bound as bytes: its numbers are big-endian": ["wire", "wire2"],
    "passes a transparent union that is smaller than an int": ["widen"],
  });
});

/** Members that lead to the struct `$`, or hold the earlier struct `%`. `@` is the member's name. */
const LEADS = `$ *@; $ *@[2]; $ **@; void (*@)($ *); void (*@[2])($ *); $ *(**@)(void); void (*@)($); $ (*@[2])(int);
  void (*@)(void (*)($ *)); void (*@)(void (**)($)); % @; % @[2]; % (*@)[2]`.split(/;\s+/);

test("structs that lead back to themselves in any way pass the compiler, and load", async () => {
  const attribute = fc.constantFrom("", "", " __attribute__((packed))", " __attribute__((aligned(16)))");
  const plain = fc.tuple(fc.constantFrom(...LEADS), attribute).map(([text, after]) => `${text}${after};`);
  const nested = fc
    .tuple(fc.constantFrom("struct", "union"), plain, plain, fc.constantFrom("", "@", "@[2]"))
    .map(([kind, one, other, name]) => `${kind} { ${one} ${other} } ${name};`);
  const members = fc.array(fc.oneof(plain, plain, nested), { minLength: 1, maxLength: 3 });
  let count = 0;
  const groups = (await fc.sample(fc.array(members, { minLength: 1, maxLength: 3 }), { seed: 23, numRuns: 60 })).map(
    (group, at) => {
      const name = (index: number): string => `struct s${at}_${index % group.length}`;
      const definitions = group.map((own, index) => {
        const text = own.join(" ").replace(/[$@]/g, (mark) => (mark === "@" ? `m${count++}` : name(count)));
        return `${name(index)} { char c; ${text.replaceAll("%", index > 0 ? name(index - 1) : "int")} };\n`;
      });
      return group.map((_, index) => `${name(index)};\n`).join("") + definitions.join("");
    },
  );
  const cvt = "struct cvt; typedef void (*filter)(struct cvt *); struct cvt { int n; filter filters[10]; };";
  project.write("cycles.ts", await project.moduleOf(groups.join("") + cvt));
  project.write(
    "cycles.job.ts",
    `import * as m from "./cycles.ts";
     import "./corners.ts";
     using filter = m.filter.create((cvt) => console.log(cvt?.n));
     const cvt = m.cvt.create({ n: 3, filters: [filter] });
     m.filter.at(cvt.filters.get(0))(cvt);
     console.log(Object.values(m).filter((type) => "SIZEOF" in type && type.SIZEOF > 0).length > 100);`,
  );
  expect(await project.typeCheck("cycles.job.ts")).toBe("");
  expect(outputOf(await project.bun(["cycles.job.ts"]))).toBe("3\ntrue\n");
});
