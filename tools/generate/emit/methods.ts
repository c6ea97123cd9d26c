// Emits the types of the short form. src/vulkan/short-form.ts implements the same rules from the signatures.

import { methodName, resultKey } from "../../../src/vulkan/naming.ts";
import type { Command, Model, Type } from "../model.ts";
import { hasOtherSuccess, ownerOf, type Parameter, parametersOf, pointerOf } from "../roles.ts";
import { UnknownConstruct } from "../xml.ts";
import { argumentType, docComment, identifier } from "./commands.ts";
import { isSingleStruct, readType, typeImports, writeType } from "./static-types.ts";

const MAPPING_COMMANDS = ["vkMapMemory", "vkMapMemory2"];

function isOutput({ role }: Parameter): boolean {
  return role === "output" || role === "list";
}

function itemType(type: Type): string {
  return type.kind === "dispatchable" ? `R.${type.name}` : readType(type);
}

function outputType(parameter: Parameter): string {
  const { target, length } = pointerOf(parameter);
  if (length === undefined) return itemType(target) + (target.kind === "struct" && parameter.optional ? " | null" : "");
  return target.kind === "void" ? "Uint8Array" : `${itemType(target)}[]`;
}

function resultType(command: Command, outputs: Parameter[]): string {
  if (MAPPING_COMMANDS.includes(command.aliasOf ?? command.name)) return "Uint8Array";
  const [first] = outputs;
  if (first === undefined) return readType(command.returns);
  if (command.returns.kind !== "void" && readType(command.returns) !== "N.VkResult") {
    throw new UnknownConstruct(`${command.name} has both a result and outputs.`);
  }
  const result = hasOtherSuccess(command) ? ["result: N.VkResult"] : [];
  if (outputs.length === 1 && result.length === 0) return outputType(first);
  if (outputs.length === 1 && outputType(first).endsWith("[]")) return `${outputType(first)} & { readonly ${result} }`;
  return `{ ${[...result, ...outputs.map((output) => `${resultKey(output.name)}: ${outputType(output)}`)].join("; ")} }`;
}

/** An output struct can be given, or its `pNext`; each struct of a list gets its literal from a function. */
function outputArgument(parameter: Parameter): string[] {
  const pointer = pointerOf(parameter);
  if (pointer.target.kind !== "struct") return [];
  const type = isSingleStruct(pointer) ? writeType(pointer.target) : `(index: number) => S.${pointer.target.name}Init`;
  return [`${parameter.name}?: ${type}`];
}

function signature(command: Command): string {
  const parameters = parametersOf(command).slice(ownerOf(command) ? 1 : 0);
  const inputs = parameters.filter(({ role }) => role === "value" || role === "input" || role === "buffer");
  const canBeLeftOut = ({ nullable, type }: Parameter): boolean =>
    nullable && ["pointer", "handle", "flags"].includes(type.kind);
  const required = inputs.findLastIndex((parameter) => !canBeLeftOut(parameter));
  const outputs = parameters.filter(isOutput);
  const declared = [
    ...inputs.map(
      (parameter, index) => `${identifier(parameter)}${index > required ? "?" : ""}: ${argumentType(parameter)}`,
    ),
    ...outputs.flatMap(outputArgument),
    ...parameters
      .filter(({ role }) => role === "allocator")
      .map((parameter) => `allocator?: ${argumentType(parameter)}`),
  ];
  return `(${declared.join(", ")}): ${resultType(command, outputs)}`;
}

export function emitMethods({ commands }: Model): string {
  const groups = Map.groupBy(commands.filter(ownerOf), ownerOf);
  const interfaces = [...groups].map(([owner, members]) => {
    const names = members.map(({ name }) => methodName(name));
    const repeated = names.find((name, index) => names.indexOf(name) !== index);
    if (repeated) throw new UnknownConstruct(`Two commands of ${owner} would both be the method ${repeated}.`);
    const methods = members.map(
      (command) => `    ${docComment(command)}\n    ${methodName(command.name)}${signature(command)};`,
    );
    return `  interface ${owner} {\n${methods.join("\n")}\n  }`;
  });
  const globals = commands
    .filter((command) => !ownerOf(command))
    .map((command) => `  ${docComment(command)}\n  ${methodName(command.name)}${signature(command)};`);
  const body = [
    `declare module "../handles.ts" {\n${interfaces.join("\n")}\n}\n`,
    `export interface GlobalMethods {\n${globals.join("\n")}\n}\n`,
    `export type CommandName =\n${commands.map(({ name }) => `  | "${name}"`).join("\n")};`,
  ].join("\n");
  return `${typeImports(body)}\n${body}`;
}
