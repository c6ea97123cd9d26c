// Finds a command in the driver on its first use with a handle, and puts it in the handle's table.

import { MemoryMisuseError, wrongType } from "../native/errors.ts";
import { lazyObject } from "../native/lazy.ts";
import { type Command, type Dispatch, loader } from "./dispatch.ts";
import type { Form } from "./forms.ts";
import { COMMANDS } from "./generated/signatures.ts";
import { type DispatchableHandle, HANDLE_CLASSES } from "./handles.ts";
import { inTurn } from "./objects.ts";
import { has, remedyFor } from "./providers.ts";
import type { Hook } from "./signature.ts";
import { type CommandEntry, type Signature, signatureOf } from "./signature.ts";

/** These take scratch memory from the shim, which an import must not load. */
const forms: typeof import("./forms.ts") & typeof import("./hooks.ts") = lazyObject(() => ({
  ...require("./forms.ts"),
  ...require("./hooks.ts"),
}));

/** Devices of one driver share their commands, which keeps each call site to one callee. */
const commands = new Map<string, Command>();

/** Returns the address of a command for a handle of its kind, or 0 if the handle does not have it. */
export function addressFor(handle: DispatchableHandle | null, name: string, providers: readonly string[]): number {
  if (name === "vkGetInstanceProcAddr") return (handle?.$dispatch ?? loader).entryPoint();
  if (handle === null) return loader.resolve(name);
  return providers.some((provider) => has(handle, provider)) ? handle.$dispatch.resolve(name) : 0;
}

function unavailable({ name, providers }: Signature, handle: DispatchableHandle | null): Error {
  const subject = handle?.$dispatch.kind ?? "Vulkan loader";
  return new Error(
    `This ${subject} does not have ${name}, which ${providers.join(" or ")} provides. ${remedyFor(handle, providers)}`,
  );
}

function ownerFor({ name, owner, parameters }: Signature, handle: unknown): DispatchableHandle | null {
  if (owner === null || (handle === null && name === "vkGetInstanceProcAddr")) return null;
  if (!(handle instanceof HANDLE_CLASSES[owner])) throw wrongType(parameters[0]?.label as string, `a ${owner}`, handle);
  if (handle.$ending) throw new MemoryMisuseError(`${name} was called after ${handle.$ending}.`);
  return handle;
}

function commandFor(handle: DispatchableHandle | null, signature: Signature, form: Form, last?: Hook): Command {
  const dispatch: Dispatch = handle?.$dispatch ?? loader;
  const address = addressFor(handle, signature.name, signature.providers);
  if (address === 0) throw unavailable(signature, handle);
  const key = `${signature.name} ${form.supplies} ${form.isAsync} ${address} ${forms.hookKey(signature, dispatch)}`;
  const command =
    commands.get(key) ?? forms.commandOf(signature, address, inTurn([forms.hookFor(signature, dispatch), last]), form);
  commands.set(key, command);
  return command;
}

const doNothing: Command = { run: () => undefined as never };

/**
 * Returns a command for its first argument. A `slot` is an index of `COMMANDS`, plus their number for the form that
 * supplies the outputs.
 */
export function link(firstArgument: unknown, slot: number): Command {
  const known = firstArgument === null ? loader.calls[slot] : undefined;
  if (known !== undefined) return known;
  const supplies = slot >= COMMANDS.length;
  const signature = signatureOf(COMMANDS[slot % COMMANDS.length] as CommandEntry);
  const { name } = signature;
  // Destroying NULL is allowed, and means nothing.
  if (firstArgument === null && name.startsWith("vkDestroy") && signature.parameters[0]?.optional) return doNothing;
  const handle = ownerFor(signature, firstArgument);
  const call = commandFor(handle, signature, { supplies });
  const { calls } = handle?.$dispatch ?? loader;
  if (calls.length === 0) calls.push(...new Array(2 * COMMANDS.length));
  calls[slot] = call;
  return call;
}

/** Returns the form of a command that runs on another thread. A command must always be given the same `hook`. */
export function linkAsync(firstArgument: unknown, signature: Signature, hook: Hook): Command {
  return commandFor(ownerFor(signature, firstArgument), signature, { supplies: true, isAsync: true }, hook);
}
