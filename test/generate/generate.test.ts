// The committed files are what the generator makes, and it stops at anything that it does not know.

import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generateBindings } from "../../tools/generate/bindings.ts";
import { generateFiles, registryText } from "../../tools/generate/files.ts";
import { generateLibraries } from "../../tools/generate/libraries.ts";
import { readRegistry } from "../../tools/generate/registry.ts";
import { UnknownConstruct } from "../../tools/generate/xml.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { ROOT } from "../../tools/setup/paths.ts";

await need("toolchain", "sdk", "glfw-headers", "vma-headers");

setDefaultTimeout(300_000);

test("the generated files are up to date: if not, run `npm run generate`", async () => {
  const files = new Map([...generateFiles(), ...(await generateLibraries())]);
  const present = ["src", "start", "examples", "tools", "bench"].flatMap((folder) => [
    ...new Bun.Glob(`${folder}/**/generated/*`).scanSync(ROOT),
  ]);
  expect(present.sort()).toEqual([...files.keys()].sort());
  expect(present.filter((path) => readFileSync(join(ROOT, path), "utf8") !== files.get(path))).toEqual([]);
});

test("the model holds all of Vulkan 1.4.341", () => {
  const { structs, typeAliases, commands, functionTypes, namedTypes } = readRegistry(registryText());
  const names = new Set(structs.map(({ name }) => name));
  const handles = (kind: string): number => [...namedTypes.values()].filter((type) => type.meaning === kind).length;
  expect({
    structs: structs.filter(({ isUnion }) => !isUnion).length,
    structAliases: [...typeAliases.values()].filter((target) => names.has(target)).length,
    unions: structs.filter(({ isUnion }) => isUnion).length,
    commands: commands.filter(({ aliasOf }) => !aliasOf).length,
    commandAliases: commands.filter(({ aliasOf }) => aliasOf).length,
    functionTypes: functionTypes.length,
    handles: [handles("dispatchable"), handles("handle")],
  }).toEqual({
    structs: 1337,
    structAliases: 263,
    unions: 16,
    commands: 679,
    commandAliases: 105,
    functionTypes: 10,
    handles: [6, 51],
  });
});

const SMALL = `<registry>
  <types>
    <type category="basetype">typedef <type>uint64_t</type> <name>VkSize</name>;</type>
    <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
    <type category="bitmask">typedef <type>VkFlags</type> <name>VkMoodFlags</name>;</type>
    <type category="enum" name="VkColor"/>
    <type category="struct" name="VkThing">
      <member><type>uint32_t</type> <name>count</name></member>
      <member len="count">const <type>VkSize</type>* <name>pSizes</name></member>
      <member><type>VkColor</type> <name>colors</name>[<enum>VK_TWO</enum>]</member>
      <member><type>VkMoodFlags</type> <name>mood</name></member>
      <member><type>uint32_t</type> <name>small</name>:8</member>
      <member api="vulkansc"><type>Unheard</type> <name>other</name></member>
    </type>
  </types>
  <enums name="API Constants" type="constants"><enum name="VK_TWO" value="2"/></enums>
  <enums name="VkColor" type="enum"><enum name="VK_RED" value="0"/></enums>
  <commands>
    <command>
      <proto><type>void</type> <name>vkUse</name></proto>
      <param><type>VkDevice</type> <name>device</name></param>
      <param>const <type>VkThing</type>* <name>pThing</name></param>
    </command>
  </commands>
  <feature api="vulkan" name="VK_VERSION_1_0" number="1.0"><require><command name="vkUse"/></require></feature>
  <extensions>
    <extension name="VK_EXT_blue" number="3" type="device" supported="vulkan">
      <require><enum name="VK_BLUE" extends="VkColor" offset="1" dir="-"/></require>
    </extension>
    <extension name="VK_EXT_gone" number="4" supported="disabled"><require><type name="VkGone"/></require></extension>
  </extensions>
</registry>`;

function generate(xml: string): string {
  return [...generateBindings(readRegistry(xml)).values()].join("\n");
}

describe("a small registry", () => {
  test("generates, without what is disabled or for Vulkan SC", () => {
    const text = generate(SMALL);
    expect(text).toContain("export const VK_BLUE: N.VkColor = -1000002001;");
    expect(text).toContain('pSizes: pointer("u64", { count: "count" }), colors: array(enumeration("VkColor"), 2)');
    expect(text).not.toMatch(/VkGone|Unheard/);
  });

  test.each([
    ["a member's attribute", 'len="count"', 'len="count" packed="true"', "packed"],
    ["a type's attribute", 'name="VkThing">', 'name="VkThing" packed="true">', "packed"],
    ["a command's attribute", "<command>", '<command variadic="true">', "variadic"],
    ["a constant's attribute", 'dir="-"', 'shift="2"', "shift"],
    ["an element in a struct", 'name="VkThing">', 'name="VkThing"><padding/>', "padding"],
    ["an element in a command", "</command>", "<varargs/></command>", "varargs"],
    ["an element in an enum", '<enum name="VK_RED"', '<range/><enum name="VK_RED"', "range"],
    ["a category", 'category="struct"', 'category="class"', "class"],
    ["an undefined type", "<type>VkColor</type>", "<type>VkShade</type>", "VkShade"],
    ["an undefined command", '<command name="vkUse"/>', '<command name="vkMisuse"/>', "vkMisuse"],
    ["a typedef of a pointer", "</type> <name>VkSize", "</type>* <name>VkSize", "VkSize"],
    ["a kind of handle", "VK_DEFINE_HANDLE", "VK_DEFINE_SMALL_HANDLE", "VkDevice"],
    ["a width of flags", "<type>VkFlags</type>", "<type>VkFlags16</type>", "VkMoodFlags"],
    ["a width of enum", 'type="enum"', 'type="enum" bitwidth="64"', "VkColor"],
    ["a third level of pointer", "VkSize</type>*", "VkSize</type>***", "pSizes"],
    ["a length's form", 'len="count"', 'len="count + 1"', "count + 1"],
    ["a length that names nothing", 'len="count"', 'len="total"', "total"],
    ["an array size", "<enum>VK_TWO</enum>", "<enum>VK_THREE</enum>", "VK_THREE"],
    ["a bit-field's type", "uint32_t</type> <name>small", "uint8_t</type> <name>small", "small"],
    ["an opaque type by value", "<type>VkMoodFlags</type>", "<type>Display</type>", "opaque"],
    ["a struct passed by value", "VkThing</type>*", "VkThing</type>", "by value"],
    ["a constant's form", 'value="0"', 'value="1 &lt;&lt; 2"', "VK_RED"],
    ["a constant with no value", ' value="0"', "", "VK_RED"],
    ["an alias of nothing", 'value="0"', 'alias="VK_PINK"', "VK_PINK"],
    ["a preset", "<member><type>uint32_t", '<member values="VK_RED"><type>uint32_t', "preset"],
    ["a removal", "</feature>", '<remove><type name="VkThing"/></remove></feature>', "remove"],
    ["a requirement", '<command name="vkUse"/>', '<macro name="vkUse"/>', "macro"],
    ["a type of extension", 'type="device"', 'type="queue"', "queue"],
  ])("is refused for %s", (_, original, mutated, named) => {
    const run = (): string => generate(SMALL.replace(original, mutated));
    expect(run).toThrow(UnknownConstruct);
    expect(run).toThrow(named);
  });
});
