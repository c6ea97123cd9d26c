// Seeded headers with macros, typedefs, inline functions and declarators of every shape. A C program and the module
// print the same facts.

import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { runC } from "../support/c.ts";
import { outputOf } from "../support/process.ts";
import { omissionsIn, Project } from "./support.ts";

const project = new Project();

/** `@` stands for the case's own name, in a declaration and in the expressions that show it. */
interface Case {
  readonly header: string;
  readonly library?: string;
  readonly facts: readonly (readonly [inC: string, inModule: string])[];
}

const integer = fc.constantFrom(
  ...["char", "signed char", "unsigned char", "short int", "unsigned short", "signed", "unsigned", "long"],
  ...["long unsigned int", "long long", "unsigned long long", "__typeof__(1u)", "uint8_t", "int64_t", "size_t"],
);
const number = fc.oneof(integer, fc.constantFrom("float", "double"));
const literal = fc.constantFrom(
  "1",
  "7",
  "-3",
  "0x80",
  "200u",
  "1L",
  "(1 << 31)",
  "~0",
  "0xffffffffu",
  "'a'",
  "(1ULL << 40)",
);

/** It never overflows a signed type, or shifts too far. */
const { expression } = fc.letrec<{ expression: string }>((self) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    literal,
    fc
      .tuple(self("expression"), fc.constantFrom("|", "&", "^", "<", "=="), self("expression"))
      .map((parts) => `(${parts.join(" ")})`),
    fc.tuple(integer, self("expression")).map(([type, value]) => `((${type})${value})`),
    fc.tuple(self("expression"), literal).map(([test, value]) => `(${test} ? ${value} : sizeof(long))`),
  ),
}));

/** Wraps a name, from the name outwards. */
const declarator = fc
  .array(fc.constantFrom("*@", "*const @", "@[2]", "@[1 + 2]", "(@)", "(*@)[2]", "(*@)(int, char *)"), { maxLength: 3 })
  .map((steps) =>
    steps.reduce(
      (inner, step) => (step.endsWith("*)") && /\[.*\]$/.test(inner) ? inner : step.replace("@", `(${inner})`)),
      "@",
    ),
  )
  .filter((text) => !/\*\)\)+[[(]/.test(text));

const both = (text: string): [string, string] => [text, text.replaceAll("@", "m.@")];

const constant = fc.tuple(expression, fc.nat(3)).map(([value, form]): Case => {
  const forms = [
    `#define @ ${value}`,
    `#define @_0 ${value}\n#define @_1(x) x\n#define @ @_1(@_0)`,
    `#define @ ${value}\n#pragma push_macro("@")\n#undef @\n#define @ 0\n#pragma pop_macro("@")`,
    `static const __typeof__(${value}) @ = ${value};`,
  ];
  return { header: forms[form] as string, facts: [both("@")] };
});

const record = fc
  .array(fc.tuple(number, declarator, fc.boolean()), { minLength: 1, maxLength: 4 })
  .map((members): Case => {
    const types = members.map(([type, text], index) => `typedef ${type} ${text.replace("@", `@_t${index}`)};`);
    const fields = members.map(([type, text, isNamed], index) =>
      isNamed ? `@_t${index} f${index};` : `${type} ${text.replace("@", `f${index}`)};`,
    );
    const offsets = members.map((_, index) => [`offsetof(@, f${index})`, `m.@.offsetOf("f${index}")`] as const);
    return {
      header: `${types.join(" ")}\ntypedef struct { ${fields.join(" ")} } @;`,
      facts: [["sizeof(@)", "m.@.SIZEOF"], ...offsets],
    };
  });

const call = fc
  .tuple(number, fc.array(fc.tuple(number, fc.nat(40)), { maxLength: 3 }), fc.nat(4))
  .map(([result, args, form]): Case => {
    const [parameters, names] = [
      args.map(([type], index) => `${type} p${index}`).join(", ") || "void",
      args.map((_, index) => `p${index}`),
    ];
    const body = `{ return ${[...names, 1].join(" + ")}; }`;
    const forms = [
      `${result} (@)(${parameters});`,
      `static inline ${result} @(${parameters}) ${body}`,
      `${result} @_0(${parameters});\nstatic inline ${result} @(${parameters}) { return @_0(${names}); }`,
      `${result} @_0(${parameters});\n#define @(${names}) @_0(${names.map((name) => `(${name})`)})`,
      `typedef ${result} @_f(${parameters});\n@_f @_0;\n#define @ @_0`,
    ];
    const library = form === 1 ? "" : `${result} @${form === 0 ? "" : "_0"}(${parameters}) ${body}`;
    return { header: forms[form] as string, library, facts: [both(`@(${args.map(([, value]) => value)})`)] };
  });

test("random headers mean the same to the module as to the C compiler", async () => {
  const cases = (await fc.sample(fc.oneof(constant, record, call), { seed: 23, numRuns: 400 })).map(
    (one, index): Case =>
      JSON.parse(JSON.stringify(one).replaceAll("@", index % 7 === 0 ? `größe${index}` : `c${index}`)),
  );
  const header = `#include <stddef.h>\n#include <stdint.h>\n${cases.map((one) => one.header).join("\n")}\n`;
  const library = `${header}${cases.map((one) => one.library ?? "").join("\n")}`;
  project.write("random.h", header);
  await project.addLibrary("librandom.so", library);
  outputOf(await project.bind("random.h", "-l", "./librandom.so", "--inline", "-o", "random.ts"));
  const omitted = Object.values(omissionsIn(project.read("random.ts"))).flat();
  expect(omitted.filter((name) => !name.endsWith("_1"))).toEqual([]);

  const facts = cases.flatMap((one) => one.facts);
  const inC = await runC(
    `#include <stdio.h>\n${library}
     #define SHOW(label, x) ((x) < 0 ? printf("%s %lld\\n", label, (long long)(x)) : printf("%s %llu\\n", label, (unsigned long long)(x)));
     int main(void) { ${facts.map(([text]) => `SHOW("${text}", ${text})`).join("\n")} }`,
    ["-w"],
  );
  const shown = facts.map(([label, text]) => `console.log("${label} " + ${text});`);
  project.write("random.job.ts", `import * as m from "./random.ts";\n${shown.join("\n")}`);
  expect(outputOf(await project.bun(["random.job.ts"]))).toBe(inC);
  expect(await project.typeCheck("random.job.ts")).toBe("");
});
