// Emits the constants, the names of each enum's values, and the types that have a name but no members.

import type { Constant, Model, Type } from "../model.ts";
import { readType } from "./static-types.ts";

function literal({ value }: Constant): string {
  return typeof value === "bigint" ? `0x${value.toString(16)}n` : JSON.stringify(value);
}

export function emitConstants({ constants }: Model): string {
  return constants.map((constant) => `export const ${constant.name} = ${literal(constant)};`).join("\n");
}

export function emitNames({ constants, extensions }: Model): string {
  const groups = Map.groupBy(
    constants.filter(({ group }) => group),
    ({ group }) => group,
  );
  const list = (kind: string): string =>
    [...extensions]
      .filter(([, type]) => type === kind)
      .map(([name]) => name)
      .join(" ");
  return [
    "/** The constants of each enum, without aliases. Strings load faster than arrays do. */",
    "export const ENUM_NAMES: Record<string, string> = {",
    ...[...groups].map(([group, members]) => `  ${group}: "${members.map(({ name }) => name).join(" ")}",`),
    "};\n",
    `export const INSTANCE_EXTENSIONS: string = "${list("instance")}";`,
    `export const DEVICE_EXTENSIONS: string = "${list("device")}";\n`,
    `export type ExtensionName =\n${[...extensions.keys()].map((name) => `  | "${name}"`).join("\n")};`,
  ].join("\n");
}

function definition(name: string, type: Type): string {
  if (type.kind === "handle") return `Handle<"${name}">`;
  if (type.kind === "flags") return type.wide ? "bigint" : "number";
  return type.kind === "enum" ? "number" : readType(type);
}

export function emitNamedTypes({ namedTypes, typeAliases }: Model): string {
  return [
    'import type { Handle } from "../types.ts";\n',
    ...[...namedTypes]
      .filter(([, type]) => type.kind !== "dispatchable")
      .map(([name, type]) => `export type ${name} = ${definition(name, type)};`),
    ...[...typeAliases]
      .filter(([, target]) => namedTypes.has(target))
      .map(([name, target]) => `export type ${name} = ${target};`),
  ].join("\n");
}
