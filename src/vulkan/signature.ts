// A command's parameters, as the generator describes them and as the runtime uses them.

import { type Parameter as CallParameter, parameterNamed } from "../call/signature.ts";
import { type CType, VOID } from "../ctype/types.ts";
import { typeOf } from "../struct/define.ts";
import type { HandleName } from "./handles.ts";
import type { VulkanType } from "./members.ts";

/**
 * - `value`: a scalar, a handle or an opaque pointer.
 * - `count`: the length of an array argument, so not an argument itself.
 * - `input`: data that the driver reads. `allocator` is the input that the short form takes last.
 * - `output`: memory that the driver writes, of a size that the other arguments give.
 * - `buffer`: memory that the driver writes, of a size that only the caller knows.
 * - `total` and `list`: the count pointer and the arrays of an enumeration.
 */
export type Role = "value" | "count" | "input" | "allocator" | "output" | "inout" | "buffer" | "total" | "list";

interface Options
  extends Pick<CallParameter, "optional" | "nullable" | "count" | "member" | "unit" | "requires" | "stride"> {
  readonly setsCount?: boolean;
}

interface Description {
  readonly returns: unknown;
  readonly providers: readonly string[];
  /** Whether it can succeed with a code that the short form's caller must see. */
  readonly hasOtherSuccess?: boolean;
  readonly aliasOf?: string;
  /** For a role that is a pointer, the type is that of its target. */
  readonly parameters: readonly (readonly [role: Role, name: string, type: unknown, options?: Options])[];
}

export type CommandEntry = readonly [name: string, owner: HandleName | null, describe: () => Description];

export interface Parameter extends Options {
  readonly role: Role;
  readonly name: string;
  /** Its place among C's parameters. */
  readonly index: number;
  readonly label: string;
  readonly type: VulkanType;
  readonly ctype: CType;
  readonly isPointer: boolean;
}

export interface Signature extends Omit<Description, "returns" | "parameters"> {
  readonly name: string;
  readonly owner: HandleName | null;
  readonly returns: CType;
  /** Whether it returns a `VkResult`, which is the only signed result. */
  readonly returnsResult: boolean;
  readonly parameters: readonly Parameter[];
}

export function signatureOf([name, owner, describe]: CommandEntry): Signature {
  const description = describe();
  const parameters = description.parameters.map(([role, parameter, type, options], index): Parameter => {
    const label = `${name}'s ${parameter}`;
    const ctype = type === "void" ? VOID : typeOf(type, label);
    const isPointer = role !== "value" && role !== "count";
    return { ...options, role, name: parameter, index, label, type: type as VulkanType, ctype, isPointer };
  });
  const returns = description.returns === "void" ? VOID : typeOf(description.returns, name);
  return { ...description, name, owner, returns, returnsResult: returns.name === "i32", parameters };
}

/** Bookkeeping around a command. Each gets the arguments and what C gets, by C's parameter numbers. */
export interface Hook {
  /** Lets a typed array stay one in `natives`. Finding its address costs about as much as the call. */
  readonly takesViews?: true;
  /** Runs when the arguments have passed their checks. */
  readonly before?: (values: unknown[], natives: unknown[]) => unknown;
  /** Runs unless the command returned an error code. */
  readonly after?: (values: unknown[], natives: unknown[]) => unknown;
  /** Runs if it did. */
  readonly failed?: (values: unknown[], natives: unknown[], result: number) => unknown;
}

export { parameterNamed };

/** Whether the short form supplies a parameter's memory, and returns what the driver writes there. */
export function isSupplied({ role }: Parameter): boolean {
  return role === "output" || role === "inout" || role === "list";
}

/** Returns the parameter with which a driver may go on using the other arguments after the command has returned. */
export function deferralOf({ parameters }: Signature): Parameter | undefined {
  return parameters.find(({ name }) => name === "deferredOperation");
}
