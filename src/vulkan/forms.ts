// A command's recipe, in the C-shaped form or in the one that supplies the outputs and returns them.

import type { Argument } from "../call/argument-steps.ts";
import { defer, takeDeferred } from "../call/backend/state.ts";
import { CallSteps } from "../call/recipes.ts";
import type { Call, Parameter as CallParameter, Role as CallRole } from "../call/signature.ts";
import { isArgument } from "../call/signature.ts";
import { CHAR, isRecord, VOID } from "../ctype/types.ts";
import { wrongType } from "../native/errors.ts";
import { get, list, op, record } from "../recipe/operators.ts";
import { call, constant, NOTHING, type Step, type Steps, set, when } from "../recipe/steps.ts";
import { needsPlacing } from "../struct/pointers.ts";
import { hasChecks } from "../struct/validation.ts";
import { chainCheckOf } from "./chain.ts";
import type { Command } from "./dispatch.ts";
import { check, recordFailure } from "./errors.ts";
import { VK_INCOMPLETE } from "./generated/constants.ts";
import { type DispatchableHandle, HANDLE_CLASSES, VkDevice, VkInstance, type VkPhysicalDevice } from "./handles.ts";
import { methodName, resultKey } from "./naming.ts";
import { DESTROYERS, handlesIn, inTurn } from "./objects.ts";
import {
  deferralOf,
  type Hook,
  isSupplied,
  type Parameter,
  parameterNamed,
  type Role,
  type Signature,
} from "./signature.ts";

export interface Form {
  /** Whether the function supplies the outputs, throws for an error code, and returns what the short form does. */
  readonly supplies: boolean;
  readonly isAsync?: boolean;
}

const ROLES: Record<Role, [shaped: CallRole, supplying: CallRole]> = {
  value: ["value", "value"],
  count: ["count", "count"],
  input: ["input", "input"],
  allocator: ["input", "input"],
  buffer: ["memory", "memory"],
  output: ["memory", "out"],
  list: ["memory", "out"],
  inout: ["memory", "inout"],
  total: ["memory", "inout"],
};

function givesCount({ role, count, member, setsCount }: Parameter, name: string): boolean {
  return (role === "input" || role === "buffer") && count === name && member === undefined && setsCount !== false;
}

function callParameter(
  signature: Signature,
  parameter: Parameter,
  supplies: boolean,
  takesViews: boolean,
): CallParameter {
  const { ctype: type, optional, count } = parameter;
  const role = ROLES[parameter.role][Number(supplies)] as CallRole;
  const isInput = role === "input";
  return {
    ...parameter,
    role,
    type,
    nouns: { call: "command", callee: "the driver" },
    measures: signature.parameters.filter((other) => givesCount(other, parameter.name)).map(({ index }) => index),
    terminated: isInput && type === CHAR,
    emptyIsNull: isInput && optional && typeof count === "string",
    seeded: role === "out" && isRecord(type),
    omissible: true,
    transient: takesViews && type !== CHAR && !signature.parameters.some((other) => other.count === parameter.name),
    // What the driver is to write holds garbage, apart from the chain that it follows.
    validate: isInput ? (hasChecks(type) ? "all" : undefined) : parameter.isPointer ? chainCheckOf(type) : undefined,
  };
}

/** With a deferred operation, a driver may go on using the other arguments after the command has returned. */
function deferralHook(signature: Signature, { supplies }: Form): Hook | undefined {
  const operation = deferralOf(signature);
  if (operation === undefined) return undefined;
  return {
    before(values, natives) {
      if (!natives[operation.index]) return;
      if (supplies)
        throw new TypeError(
          `A deferred operation writes its outputs later, so the short form cannot. Call ${signature.name}.`,
        );
      const copied = signature.parameters.find(({ isPointer, index }) => isPointer && needsPlacing(values[index]));
      if (copied === undefined) return;
      throw new TypeError(
        `${copied.label} must last until the deferred operation ends, but a literal or plain array lasts for the call. Pass native memory.`,
      );
    },
  };
}

/** Destroys the handles of a batch that would be lost with an error. */
function batchHook(signature: Signature, { isAsync }: Form): Hook | undefined {
  const batch = signature.parameters.find(({ role, type }) => role === "output" && DESTROYERS[type.handle as string]);
  const allocator = signature.parameters.find(({ role }) => role === "allocator");
  if (batch === undefined || allocator === undefined) return undefined;
  const destroyer = methodName(DESTROYERS[batch.type.handle as string] as string);
  const destroyAll = (values: unknown[], natives: unknown[]): void => {
    // A callback's error is this command's to throw, and the first destruction would take it.
    const failure = takeDeferred();
    try {
      const device = values[0] as Record<string, Call>;
      for (const handle of handlesIn(signature, batch, natives)) device[destroyer]?.(handle, values[allocator.index]);
    } finally {
      if (failure) defer(failure.error);
    }
  };
  if (isAsync) return { failed: destroyAll };
  return {
    failed: destroyAll,
    after(values, natives) {
      const failure = takeDeferred();
      if (failure === undefined) return;
      defer(failure.error);
      destroyAll(values, natives);
    },
  };
}

/** Returns what makes the wrapper of a dispatchable handle, from its address, its parent and its create info's address. */
function wrapperOf(
  signature: Signature,
  { type }: Parameter,
): (address: number, parent: unknown, info: number) => DispatchableHandle {
  const kind = type.dispatchable as keyof typeof HANDLE_CLASSES;
  const Info = parameterNamed(signature, "pCreateInfo")?.type as unknown as { create(address: number): object };
  return (address, parent, info) => {
    if (kind === "VkInstance") return new VkInstance(address, Info.create(info));
    if (kind === "VkDevice") return new VkDevice(address, parent as VkPhysicalDevice, Info.create(info));
    if (address === 0) throw new RangeError(`${signature.name} gave no ${kind}. Was the device created with it?`);
    const Handle = HANDLE_CLASSES[kind] as new (address: number, parent: never) => DispatchableHandle;
    return new Handle(address, parent as never);
  };
}

function withResult(list: unknown, result: number): unknown {
  return Object.defineProperty(list, "result", { value: result });
}

/** A command takes no address in place of a handle object, since it could not know the handle's commands. */
function otherHandle({ optional, label, type }: CallParameter, value: unknown): number {
  if (value === null && optional) return 0;
  throw wrongType(label, `a ${type.name}`, value);
}

/** The steps in which a command differs from any other call. */
class CommandSteps extends CallSteps {
  constructor(
    private readonly command: Signature,
    address: number,
    private readonly hook: Hook,
    private readonly form: Form,
  ) {
    const { name, returns } = command;
    const takesViews = !form.isAsync && (hook.takesViews === true || Object.keys(hook).length === 0);
    const parameters = command.parameters.map((parameter) =>
      callParameter(command, parameter, form.supplies, takesViews),
    );
    super({ name, parameters, returns }, address, form.isAsync ?? false);
  }

  protected override argument(argument: Argument): Steps {
    const { parameter, value, native } = argument;
    const kind = parameter.role === "value" && this.command.parameters[parameter.index]?.type.dispatchable;
    if (!kind) return super.argument(argument);
    const address = get(value.as<DispatchableHandle>(), "$address");
    return set(
      native,
      when<number>(op(value, "instanceof", HANDLE_CLASSES[kind]), address, call(otherHandle, parameter, value)),
    );
  }

  /** What a hook gets. */
  private lists(): [values: Step<unknown[]>, natives: Step<unknown[]>] {
    const values = this.all.map(({ parameter, value }) => (isArgument(parameter) ? value : undefined));
    return [list(values), list(this.all.map(({ native }) => native))];
  }

  protected override before(): Steps {
    return this.hook.before && call(this.hook.before, ...this.lists());
  }

  protected override after(result: Step<number>): Steps {
    const [{ after, failed }, { returnsResult, name }] = [this.hook, this.command];
    const succeeding = after && call(after, ...this.lists());
    if (!returnsResult) return succeeding;
    return when(
      op(result, "<", 0),
      [call(recordFailure, result, name), failed && call(failed, ...this.lists(), result)],
      succeeding,
    );
  }

  /** The short form's value. An enumeration gives its count and its result too, for `enumerating`. */
  protected override returning(given: Step, outputs: readonly Step[]): Steps {
    if (!this.form.supplies) return super.returning(given, outputs);
    const [{ parameters, returnsResult, hasOtherSuccess }, result] = [this.command, given.as<number>()];
    const supplied = parameters.filter((parameter) => isSupplied(parameter) || parameter.role === "total");
    const named = supplied.filter(({ role }) => role !== "total");
    const outputOf = (parameter: Parameter): Step =>
      this.wrapped(parameter, outputs[supplied.indexOf(parameter)] as Step);
    const properties = Object.fromEntries(named.map((parameter) => [resultKey(parameter.name), outputOf(parameter)]));
    const only = named.length === 1 ? named[0] : undefined;
    let value: Step = only ? outputOf(only) : record(properties);
    const isArray = only?.count !== undefined && only.ctype !== VOID;
    if (hasOtherSuccess) value = isArray ? call(withResult, value, result) : record({ result, ...properties });
    const total = supplied.find(({ role }) => role === "total");
    if (total) value = record({ result: returnsResult ? result : 0, total: call(Number, outputOf(total)), value });
    return [returnsResult && when(op(result, "<", 0), call(check, result)), value];
  }

  /** Gives an output with its dispatchable handles as objects. */
  private wrapped(parameter: Parameter, output: Step): Step {
    if (!parameter.type.dispatchable) return output;
    const wrap = wrapperOf(this.command, parameter);
    const wrapEach: typeof wrap = (addresses, ...rest) =>
      (addresses as never as number[]).map((each) => wrap(each, ...rest)) as never;
    const parent = this.command.owner ? (this.all[0] as Argument).value : NOTHING;
    const info = this.all.find(({ name }) => name === "pCreateInfo")?.native ?? constant(0);
    return call(parameter.count === undefined ? wrap : wrapEach, output.as<number>(), parent, info);
  }
}

/** Asks for the count and then the items, and starts again if there were more by then. */
function enumerating(once: Command, totalAt: number): Call {
  const ask = (args: unknown[], capacity: number): { result: number; total: number; value: unknown } =>
    once.run(...Array.from({ ...args, length: Math.max(args.length, totalAt) }).toSpliced(totalAt, 0, capacity));
  return ((...args: unknown[]) => {
    let answer = ask(args, 0);
    for (let capacity = 0; answer.total > capacity; ) {
      capacity = answer.total;
      answer = ask(args, capacity);
      if (answer.result !== VK_INCOMPLETE) break;
      // It also says so when an item's own buffer is too small, which another round would not mend.
      const again = ask(args, 0);
      if (again.total > capacity || again.total === 0) answer = again;
    }
    return answer.value;
  }) as Call;
}

export function commandOf(signature: Signature, address: number, hook: Hook | undefined, form: Form): Command {
  const hooks = [deferralHook(signature, form), hook, form.supplies ? batchHook(signature, form) : undefined];
  const recipe = new CommandSteps(signature, address, inTurn(hooks) ?? {}, form).recipe();
  const total = form.supplies ? signature.parameters.find(({ role }) => role === "total") : undefined;
  if (total === undefined) return recipe;
  const earlier = signature.parameters
    .slice(0, total.index)
    .map((parameter) => callParameter(signature, parameter, true, false));
  return { run: enumerating(recipe, earlier.filter(isArgument).length) };
}
