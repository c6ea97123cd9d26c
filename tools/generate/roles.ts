// Stage 4: what each parameter of a command is for, which decides the shape of both forms of the command.

import type { Role } from "../../src/vulkan/signature.ts";
import { type Command, countSetBy, type Declaration, type PointerType } from "./model.ts";
import { IN_AND_OUT } from "./prose.ts";
import { UnknownConstruct } from "./xml.ts";

export interface Parameter extends Declaration {
  readonly role: Role;
  /** Whether the argument may be null: it is optional, or it is an input whose count may be 0. */
  readonly nullable: boolean;
}

export function pointerOf(parameter: Declaration): PointerType {
  if (parameter.type.meaning === "pointer") return parameter.type;
  throw new UnknownConstruct(`${parameter.name} is used as a pointer, but is not one.`);
}

function isCountedBy(array: Declaration, count: string): boolean {
  return countSetBy(array.type) === count;
}

function roleOf(parameter: Declaration, all: readonly Declaration[]): Role {
  const { type, name } = parameter;
  const isCount = all.some((other) => isCountedBy(other, name));
  if (type.meaning !== "pointer") return isCount ? "count" : "value";
  const { target } = type;
  if (target.meaning === "opaque" || (target.meaning === "void" && type.count === undefined && type.constant))
    return "value";
  if (type.constant)
    return target.meaning === "struct" && target.name === "VkAllocationCallbacks" ? "allocator" : "input";
  if (isCount) return "total";
  const count = all.find((other) => isCountedBy(parameter, other.name));
  if (count?.type.meaning === "pointer") return "list";
  // Only the caller knows how large these are, or which struct they really are.
  const isBase = target.meaning === "struct" && target.name === "VkBaseOutStructure";
  if (target.meaning === "void" || isBase) return "buffer";
  const isSized =
    count === undefined || all.some((other) => isCountedBy(other, count.name) && pointerOf(other).constant);
  return isSized ? "output" : "buffer";
}

export function parametersOf(command: Command): Parameter[] {
  const all = command.parameters;
  return all.map((parameter) => {
    const role = IN_AND_OUT.includes(`${command.name}.${parameter.name}`) ? "inout" : roleOf(parameter, all);
    const mayBeEmpty = role === "input" && all.some((count) => count.optional && isCountedBy(parameter, count.name));
    return { ...parameter, role, nullable: parameter.optional || mayBeEmpty };
  });
}

/** Returns the dispatchable handle that a command is called on, if any. */
export function ownerOf(command: Command): string | undefined {
  const type = command.parameters[0]?.type;
  return type?.meaning === "dispatchable" ? type.name : undefined;
}

/** Whether a command can succeed with a code that its caller must see. The short form handles `VK_INCOMPLETE` in a list. */
export function hasOtherSuccess(command: Command): boolean {
  const enumerates = parametersOf(command).some(({ role }) => role === "list");
  return command.successCodes.some((code) => code !== "VK_SUCCESS" && !(enumerates && code === "VK_INCOMPLETE"));
}
