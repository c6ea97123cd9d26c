// Calls every command in the short form, and compares what it takes and returns with its generated declaration.

import { expect } from "bun:test";
import { readFileSync } from "node:fs";
import { memPutAddress, memPutUInt } from "offheap";
import * as vk from "offheap/vulkan";
import { countNameOf } from "../../src/ctype/record.ts";
import { DEVICE_EXTENSIONS } from "../../src/vulkan/generated/names.ts";
import { COMMANDS } from "../../src/vulkan/generated/signatures.ts";
import { methodName } from "../../src/vulkan/naming.ts";
import { signatureOf } from "../../src/vulkan/signature.ts";
import { registryText } from "../../tools/generate/files.ts";
import type { Command, Declaration, Type } from "../../tools/generate/model.ts";
import { readRegistry } from "../../tools/generate/registry.ts";
import { parametersOf } from "../../tools/generate/roles.ts";
import { it } from "./cases.ts";
import { handles, provide } from "./fake-driver.ts";
import { ffiSignature } from "./ffi-signature.ts";

const model = readRegistry(registryText());
const exported = vk as unknown as Record<string, never>;
const declarations = readFileSync(new URL("../../src/vulkan/generated/methods.ts", import.meta.url), "utf8");

type Owners = Record<string, unknown>;

function owners(): Owners {
  const { instance, physicalDevice, device, queue, cmd } = handles();
  const all = [instance, physicalDevice, device, queue, cmd, new vk.VkExternalComputeQueueNV(0x60000, device)];
  return Object.fromEntries(all.map((handle) => [handle.constructor.name, handle]));
}

/** A valid value with every pointer set, down to a depth from which only the required ones are. */
function sample(type: Type, objects: Owners, depth = 0): unknown {
  if (type.meaning === "dispatchable") return objects[type.name];
  if (type.meaning === "function") return 0x70000;
  if (type.meaning === "array") return [];
  if (type.meaning === "struct") {
    const { members, isUnion } = model.structs.find(({ name }) => name === type.name) as (typeof model.structs)[0];
    const isCount = (name: string): boolean => members.some((m) => countNameOf(m.type) === name);
    // Every selector is set to 1.
    const isChosen = (selection: readonly string[] = []): boolean => selection.some((name) => exported[name] === 1);
    const isSet = ({ name, type, optional, selection }: Declaration): boolean =>
      (!isUnion || isChosen(selection)) &&
      !/^(sType|pNext|address|attachment)$/.test(name) &&
      !isCount(name) &&
      !(type.meaning === "pointer" && type.target.meaning === "struct" && optional && depth > 3);
    return Object.fromEntries(members.filter(isSet).map((m) => [m.name, sample(m.type, objects, depth + 1)]));
  }
  if (type.meaning !== "pointer") return 1;
  const { target, count } = type;
  if (target.meaning === "char") return "text";
  if (target.meaning === "void" || target.meaning === "opaque") return new Uint8Array(64);
  const item = sample(target, objects, depth + 1);
  if (count === undefined && target.meaning === "struct") return item;
  return Array(typeof count === "number" ? count : 1).fill(item);
}

function argument(command: Command, name: string, objects: Owners): unknown {
  const { role, type } = parametersOf(command).find((parameter) => parameter.name === name) ?? {};
  if (role === "inout") return 1;
  if (name === "deferredOperation") return null;
  if (role !== "buffer" || type?.meaning !== "pointer") return sample(type as Type, objects);
  const isTyped = type.target.meaning === "struct" && type.count !== undefined;
  return isTyped
    ? (exported[type.target.name as string] as unknown as typeof vk.VkExtent2D).createBuffer(1)
    : new Uint8Array(64);
}

function fits(value: unknown, type: string): boolean {
  if (type.endsWith(" | null")) return value === null || fits(value, type.slice(0, -7));
  if (type.includes(" & "))
    return fits(value, type.split(" & ")[0] as string) && (value as { result: number }).result === 0;
  if (type.endsWith("[]"))
    return Array.isArray(value) && value.length > 0 && value.every((item) => fits(item, type.slice(0, -2)));
  if (type.startsWith("{")) {
    const members = type
      .slice(2, -2)
      .split("; ")
      .map((member) => member.split(": ") as [string, string]);
    const object = value as Record<string, unknown>;
    return Object.keys(object).length === members.length && members.every(([key, inner]) => fits(object[key], inner));
  }
  const name = type.replace(/^[RSN]\./, "");
  if (/^(S\.|R\.Vk)/.test(type)) return value instanceof (exported[name] as unknown as new () => object);
  if (type === "Uint8Array") return value instanceof Uint8Array;
  const named = model.namedTypes.get(name);
  const expected =
    named?.kind === "scalar" ? named.scalar.reads : ({ void: "undefined", Pointer: "number" }[name] ?? name);
  return typeof value === expected;
}

const extensions = DEVICE_EXTENSIONS.split(" ");
const ENUMERATE = "vkEnumerateDeviceExtensionProperties";
provide(ENUMERATE, "i32 ptr ptr ptr ptr", (_, __, count: number, list: number) => {
  memPutUInt(count, extensions.length);
  if (list === 0) return;
  const structs = vk.VkExtensionProperties.create(list, extensions.length);
  for (const [index, name] of extensions.entries()) structs.get(index).extensionName = name;
});

/** Gives the driver a command that lists two of everything, and writes an address where one is needed. */
function provideCommand(index: number): unknown[] {
  const signature = signatureOf(COMMANDS[index] as (typeof COMMANDS)[0]);
  if ([ENUMERATE, "vkGetPhysicalDeviceProperties"].includes(signature.name) || signature.name.endsWith("ProcAddr"))
    return ["provided already"];
  const { args, returns } = ffiSignature(signature);
  return provide(signature.name, [returns, ...args].join(" "), (...values: number[]) => {
    for (const { role, index, ctype } of signature.parameters) {
      if (role === "total") memPutUInt(values[index] as number, 2);
      if ((role !== "output" && role !== "list") || ctype.kind !== "pointer" || values[index] === 0) continue;
      for (let item = 0; item < (role === "list" ? 2 : 1); item++)
        memPutAddress((values[index] as number) + item * 8, 0x80000);
    }
  });
}

/** The arguments that the generic samples would get wrong. */
const SPECIAL: Record<string, Record<string, unknown>> = {
  vkGetQueryPoolResults: { queryCount: 0 },
  vkGetAccelerationStructureBuildSizesKHR: { pBuildInfo: { pGeometries: [{}] } },
};

function problemWith(command: Command, index: number): string | undefined {
  const [, declared = "", result = ""] =
    new RegExp(`/\\*\\* \\[${command.name}\\].*\\n +\\w+(?:<.*?>)?\\((.*)\\): (.*);`).exec(declarations) ?? [];
  const names = Array.from(declared.matchAll(/(?:^|, )(\w+)\??: /g), ([, name]) =>
    name === "func" ? "function" : (name as string),
  );
  const roles = new Map(parametersOf(command).map(({ name, role }) => [name, role]));
  const objects = owners();
  const args = names.map((name) => {
    if (name === "allocator") return null;
    if (/output|list/.test(roles.get(name) as string)) return declared.includes(`${name}?: (index`) ? () => ({}) : {};
    return SPECIAL[command.name]?.[name] ?? argument(command, name, objects);
  });
  const calls = provideCommand(index);
  const owner = (objects[COMMANDS[index]?.[1] as string] ?? vk) as Record<string, (...args: unknown[]) => unknown>;
  try {
    const value = owner[methodName(command.name)]?.(...args);
    if (calls.length === 0) return "it did not reach the driver";
    return fits(value, result.replace(/R\.AtLeast<(.*), Count>/, "$1[]"))
      ? undefined
      : `${Bun.inspect(value, { depth: 0 })} is not a ${result}`;
  } catch (error) {
    return String(error);
  }
}

await it("takes the arguments that it declares, reaches the driver, and returns the shape that it declares", () => {
  const problems = model.commands.map((command, index) => [command.name, problemWith(command, index)]);
  expect(problems.length).toBe(784);
  expect(problems.filter(([, problem]) => problem !== undefined)).toEqual([]);
});

await it("every struct takes a literal of all its members, and passes validation", () => {
  const objects = owners();
  const problems = model.structs.flatMap(({ name }) => {
    try {
      const type = exported[name] as unknown as typeof vk.VkExtent2D;
      const struct = type.create(sample({ meaning: "struct", name } as Type, objects) as object);
      type.validate(struct.address);
      return JSON.stringify(struct) && Bun.inspect(struct) ? [] : [name];
    } catch (error) {
      return [`${name}: ${error}`];
    }
  });
  expect(problems).toEqual([]);
});
