// Emits each command's signature, which the runtime compiles on first use, and its C-shaped function.

import type { Command, Model } from "../model.ts";
import { REQUIRED_MEMBERS } from "../prose.ts";
import { hasOtherSuccess, ownerOf, type Parameter, parametersOf, pointerOf } from "../roles.ts";
import { importOfUsed, itemType, lengthOptions, MEMBER_FUNCTIONS, optionsText, runtimeType } from "./runtime-types.ts";
import {
  isSingleStruct,
  memoryType,
  readType,
  specLink,
  typeImports,
  writeManyType,
  writeType,
} from "./static-types.ts";

export function identifier({ name }: Parameter): string {
  return name === "function" ? "func" : name;
}

function parameterText(parameter: Parameter, command: string): string {
  const { role, name, type, stride } = parameter;
  const optional = parameter.optional || undefined;
  if (role === "value" || role === "count") {
    const canBeNull = ["handle", "dispatchable", "pointer", "flags"].includes(type.meaning);
    const plain = type.meaning === "pointer" ? '"ptr"' : runtimeType(type);
    return `["${role}", "${name}", ${name === "timeout" ? "timeout()" : plain}${optionsText(canBeNull ? { optional } : {})}]`;
  }
  const pointer = pointerOf(parameter);
  const requires = REQUIRED_MEMBERS[`${command}.${name}`];
  const target = role === "buffer" && isSingleStruct(pointer) ? '"void"' : itemType(pointer, "S.");
  return `["${role}", "${name}", ${target}${optionsText({ ...lengthOptions(pointer), optional, nullable: (parameter.nullable && !optional) || undefined, stride, requires })}]`;
}

function signatureText(command: Command): string {
  const parts = [
    `returns: ${runtimeType(command.returns)}`,
    `providers: ${JSON.stringify(command.providers).replaceAll(",", ", ")}`,
    ...(hasOtherSuccess(command) ? ["hasOtherSuccess: true"] : []),
    ...(command.aliasOf ? [`aliasOf: "${command.aliasOf}"`] : []),
    `parameters: [${parametersOf(command)
      .map((parameter) => parameterText(parameter, command.name))
      .join(", ")}]`,
  ];
  const owner = ownerOf(command);
  return `  ["${command.name}", ${owner ? `"${owner}"` : "null"}, () => ({ ${parts.join(", ")} })],`;
}

export function emitSignatures({ commands }: Model): string {
  const marked = commands.map(signatureText).join("\n");
  // Named imports, because a namespace of all the structs takes milliseconds to make.
  const structs = [...new Set(marked.match(/(?<=\bS\.)\w+/g))].sort();
  const body = marked.replace(/\bS\./g, "");
  return [
    importOfUsed(MEMBER_FUNCTIONS, body, "../members.ts"),
    'import type { CommandEntry } from "../signature.ts";',
    `import { ${structs.join(", ")} } from "./structs.ts";\n`,
    "/** A command's index here is its place in every dispatch table. */",
    `export const COMMANDS: readonly CommandEntry[] = [\n${body}\n];`,
  ].join("\n");
}

/** The type of an argument of a C-shaped command. The short form's inputs have the same types. */
export function argumentType(parameter: Parameter): string {
  const { role, type, optional } = parameter;
  const orNull = parameter.nullable ? " | null" : "";
  if (type.meaning === "dispatchable") return `R.${type.name}${orNull}`;
  if (type.meaning === "handle") return optional ? writeType(type) : `${readType(type)} | number`;
  if (role === "value") return writeType(type);
  const pointer = pointerOf(parameter);
  const { target } = pointer;
  if (role === "input" || role === "allocator")
    return (isSingleStruct(pointer) ? writeType(target) : writeManyType(target, true)) + orNull;
  if (!isSingleStruct(pointer))
    return memoryType(target) + (target.meaning === "struct" ? ` | ${readType(target)}` : "") + orNull;
  return (role === "buffer" ? "R.Memory" : readType(target)) + orNull;
}

export function docComment({ name, providers, aliasOf }: Command): string {
  return `/** ${specLink(name)}, from ${providers.join(" or ")}${aliasOf ? `. The same as \`${aliasOf}\`` : ""}. */`;
}

function functionText(command: Command, index: number): string {
  const parameters = parametersOf(command).filter(({ role }) => role !== "count");
  const names = parameters.map(identifier);
  const declared = parameters.map((parameter) => `${identifier(parameter)}: ${argumentType(parameter)}`);
  // Each function looks up its own entry, so that the JIT sees one callee at each call site.
  const callee = ownerOf(command)
    ? `(${names[0]}?.$calls?.[${index}] ?? link(${names[0]}, ${index})).run`
    : `link(null, ${index}).run`;
  return (
    `${docComment(command)}\nexport function ${command.name}(${declared.join(", ")}): ${readType(command.returns)} {\n` +
    `  ${command.returns.meaning === "void" ? "" : "return "}${callee}(${names.join(", ")});\n}`
  );
}

export function emitCommands({ commands }: Model): string {
  const body = commands.map(functionText).join("\n");
  return `import { link } from "../link.ts";\n${typeImports(body)}\n${body}`;
}
