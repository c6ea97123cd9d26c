// Compares the bindings with what a C compiler makes of the real headers. The names come from the headers.

import { expect, setDefaultTimeout, test } from "bun:test";
import { readFileSync } from "node:fs";
import * as vk from "offheap/vulkan";
import { type Field, isRecord, type RecordType } from "../../src/ctype/types.ts";
import * as constants from "../../src/vulkan/generated/constants.ts";
import { COMMANDS } from "../../src/vulkan/generated/signatures.ts";
import * as structs from "../../src/vulkan/generated/structs.ts";
import { signatureOf } from "../../src/vulkan/signature.ts";
import { ffiSignature } from "./ffi-signature.ts";
import { CONSTANTS, FUNCTIONS, isEnum, MACROS, printedBy, STRUCTS, TYPEDEFS } from "./headers.ts";

setDefaultTimeout(300_000);

interface AnyClass {
  new (bytes: Uint8Array): Record<string, unknown>;
  readonly $type: RecordType;
  readonly SIZEOF: number;
  readonly ALIGNOF: number;
  offsetOf(member: string): number;
  create(): { sType?: number; toJSON(): object };
}

const exported = vk as unknown as Record<string, unknown>;
const classOf = (name: string): AnyClass => exported[name] as AnyClass;
const fieldOf = (struct: string, member: string): Field =>
  classOf(struct).$type.fields.find(({ name }) => name === member) as Field;

const KINDS: Record<string, string> = {
  usize: "u64",
  handle64: "u64",
  timeout: "u64",
  flags32: "u32",
  bool32: "u32",
  pointer: "ptr",
  cstring: "ptr",
};

/** Our type's name, as `kindInC` prints it. */
function ourKind(name: string, cType: string): string {
  const kind = KINDS[name] ?? name;
  return isEnum(cType) && /^[iu]32$/.test(kind) ? "enum" : kind;
}

function kindInC(type: string): string {
  if (type === "void") return '"void"';
  return isEnum(type) ? `(sizeof(${type}) == 4 ? "enum" : "wide enum")` : `KIND(*(${type} *)0)`;
}

test("the structs, unions and aliases are exactly the headers'", () => {
  const names = STRUCTS.map(({ name }) => name);
  const aliases = TYPEDEFS.filter(([target]) => names.includes(target));
  expect([names.length, aliases.length]).toEqual([1337 + 16, 263]);
  expect(Object.keys(structs).sort()).toEqual([...names, ...aliases.map(([, alias]) => alias)].sort());
  expect(aliases.filter(([target, alias]) => exported[alias] !== exported[target])).toEqual([]);
});

test("every struct has C's size, alignment and members, and every member C's offset, size and type", async () => {
  const ours: string[] = [];
  const statements: string[] = [];
  for (const { name, members } of STRUCTS) {
    const type = classOf(name);
    ours.push(`${name} ${type.SIZEOF} ${type.ALIGNOF} ${type.$type.fields.map((field) => field.name)}`);
    statements.push(`printf("${name} %zu %zu ${members.map((m) => m.name)}\\n", sizeof(${name}), _Alignof(${name}));`);
    for (const member of members.filter(({ isBitField }) => !isBitField)) {
      const { type: element } = fieldOf(name, member.name);
      const typeName =
        element.kind === "pointer" || (element.kind === "array" && element.item.kind === "pointer")
          ? "pointer"
          : element.name;
      const kind = isRecord(element) ? "struct" : ourKind(typeName.replace(/\[.*/, ""), member.type);
      ours.push(
        `${name}.${member.name} ${type.offsetOf(member.name)} ${element.size} ${kind.replace(/^Vk.*/, "struct")}`,
      );
      const cKind = member.type === "char" ? '"char"' : kindInC(member.type);
      statements.push(
        `printf("${name}.${member.name} %zu %zu %s\\n", offsetof(${name}, ${member.name}), sizeof(((${name} *)0)->${member.name}), ${cKind});`,
      );
    }
  }
  expect(ours.length).toBeGreaterThan(7000);
  expect(ours).toEqual(await printedBy(statements));
});

test("every bit-field has C's bits", async () => {
  const fields = STRUCTS.flatMap(({ name, members }) =>
    members.filter(({ isBitField }) => isBitField).map((member) => [name, member.name] as const),
  );
  const ours = fields.map(([name, member]) => {
    const bytes = new Uint8Array(classOf(name).SIZEOF);
    new (classOf(name))(bytes)[member] = 2 ** (fieldOf(name, member).bitWidth as number) - 1;
    return `${name}.${member} ${bytes.toHex()}`;
  });
  const statements = fields.map(
    ([name, member]) => `{ ${name} s; memset(&s, 0, sizeof s); s.${member} = -1; printf("${name}.${member} ");
      for (size_t i = 0; i < sizeof s; i++) printf("%02x", ((uint8_t *)&s)[i]); puts(""); }`,
  );
  expect(new Set(fields.map(([name]) => name)).size).toBe(7);
  expect(ours).toEqual(await printedBy(statements));
});

test("every struct starts with the sType that the headers name after it, and can be shown", () => {
  const squashed = (name: string): string => name.replace(/^VK_STRUCTURE_TYPE_|^Vk|_/g, "").toLowerCase();
  const types = Map.groupBy(
    CONSTANTS.filter((name) => name.startsWith("VK_STRUCTURE_TYPE_")),
    (name) => exported[name],
  );
  const unlike = STRUCTS.filter(({ name, members }) => {
    const struct = classOf(name).create();
    expect(Bun.inspect(struct)).toStartWith(`${name} {`);
    expect(Object.keys(struct.toJSON()).length).toBe(members.length);
    return "sType" in struct && !types.get(struct.sType)?.some((constant) => squashed(constant) === squashed(name));
  });
  expect(unlike.map(({ name }) => name).sort()).toEqual(["VkBaseInStructure", "VkBaseOutStructure"]);
});

test("the constants are exactly the headers', with C's values, and the 64-bit ones are bigints", async () => {
  expect(Object.keys(constants).sort()).toEqual([...CONSTANTS].sort());
  const ours = CONSTANTS.map((name) => {
    const value = exported[name] as number | bigint | string;
    if (typeof value === "string") return `${name} ${value}`;
    return typeof value === "number" ? `${name} number ${value.toFixed(3)}` : `${name} bigint ${value}`;
  });
  const statements = CONSTANTS.map((name) =>
    typeof exported[name] === "string"
      ? `puts("${name} " ${name});`
      : `if (sizeof(${name}) == 8) printf("${name} bigint %llu\\n", (unsigned long long)${name});
         else printf("${name} number %.3f\\n", (double)${name});`,
  );
  expect(ours).toEqual(await printedBy(statements));
});

test("the version macros agree with C's", async () => {
  const SAMPLES: Record<number, number[]> = { 1: [0xa5c3_96e7], 3: [1000, 1001, 4000], 4: [7, 127, 1001, 4000] };
  const calls = MACROS.map(([name, parameters]) => [name, SAMPLES[parameters.split(",").length] as number[]] as const);
  const ours = calls.map(([name, args]) => `${name} ${(exported[name] as (...args: number[]) => number)(...args)}`);
  expect(calls.length).toBe(9);
  expect(ours).toEqual(await printedBy(calls.map(([name, args]) => `printf("${name} %u\\n", ${name}(${args}));`)));
});

/** The signature that a callback type gives to Bun is private to it, so it is read from the generated text. */
function callbackSignature(name: string): { args: string[]; returns: string } {
  const text = readFileSync(new URL("../../src/vulkan/generated/callbacks.ts", import.meta.url), "utf8");
  const [, args = "", returns = ""] =
    new RegExp(`callbackType\\("V${name.slice(1)}", \\{ args: (.*), returns: "(\\w+)"`).exec(text) ?? [];
  return { args: JSON.parse(args), returns };
}

test("the commands and callback types are exactly the headers', with C's signatures", async () => {
  const commands = new Map(COMMANDS.map((entry) => [entry[0], ffiSignature(signatureOf(entry))]));
  const declared = FUNCTIONS.filter(({ isCommand }) => isCommand).map(({ name }) => name);
  expect([...commands.keys()].sort()).toEqual(declared.sort());
  expect(
    Object.keys(vk)
      .filter((name) => /^vk/.test(name))
      .sort(),
  ).toEqual(declared);
  expect([declared.length, FUNCTIONS.length - declared.length]).toEqual([679 + 105, 10]);

  const typesOf = ({ returns, parameters }: (typeof FUNCTIONS)[number]): string[] => [
    returns,
    ...parameters.map(({ type, isArray }) => (isArray ? `${type} *` : type)),
  ];
  const ours = FUNCTIONS.map((fn) => {
    const { args, returns } = commands.get(fn.name) ?? callbackSignature(fn.name);
    return `${fn.name} ${[returns, ...args].map((name, index) => ourKind(name as string, typesOf(fn)[index] ?? ""))}`;
  });
  const statements = FUNCTIONS.map(
    (fn) => `printf("${fn.name} ${typesOf(fn).fill("%s")}\\n", ${typesOf(fn).map(kindInC)});`,
  );
  expect(ours).toEqual(await printedBy(statements));
});
