// The recipe of a call: it checks the arguments, calls C, and gives the results. An API that differs from the plain
// declared function, as Vulkan's does, overrides the steps in which it differs.

import { CFunction, FFIType, type FFITypeOrString, type Pointer } from "bun:ffi";
import { checkLoaded } from "../ctype/checks.ts";
import { roundUp } from "../ctype/layout.ts";
import { type CType, isRecord, PTR, VOID } from "../ctype/types.ts";
import type { Region } from "../memory/region.ts";
import { loadPointer, peekWord } from "../memory/words.ts";
import { shim } from "../native/library.ts";
import { assign, assignItem, construct, get, isOmitted, item, list, method, op, plus } from "../recipe/operators.ts";
import { Recipe } from "../recipe/recipe.ts";
import { converted, copied, INLINE_COPY_BYTES_MAX, read, scalarStorage, write } from "../recipe/scalars.ts";
import {
  always,
  call,
  constant,
  invoke,
  later,
  NOTHING,
  type Operand,
  rescue,
  SELF,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import type { Struct } from "../struct/base.ts";
import { acceptJournal } from "../struct/changes.ts";
import { accessOf } from "../struct/engine.ts";
import type { PointerAccess } from "../struct/pointers.ts";
import type { RecordAccess } from "../struct/records.ts";
import { viewOf } from "../struct/scalars.ts";
import {
  type Argument,
  argumentOf,
  byValueSteps,
  countSteps,
  lengthSteps,
  needed,
  plainSteps,
  pointerSteps,
  SCRATCH,
  type Space,
} from "./argument-steps.ts";
import { putFirstValue, temporaryCallback } from "./arguments.ts";
import { storeInFrame } from "./backend/frame.ts";
import { type CallPlan, isDirect, planCall } from "./backend/plan.ts";
import { ATTENTION, BOUND, CONTEXT, callState, PLAIN, settle, UNWINDING } from "./backend/state.ts";
import type { Callback } from "./callback/callback.ts";
import { isStructOutput, Output, seededStruct } from "./outputs.ts";
import type { PendingCall } from "./pending.ts";
import { SCRATCH_ALIGNMENT, SCRATCH_REGION, scratch } from "./scratch.ts";
import { type Call, isArgument, type Parameter, type Signature } from "./signature.ts";

const WORD = 8;

/** The type that C declares. */
function nativeType({ role, type }: Parameter): CType {
  return role === "value" || role === "count" ? type : PTR;
}

function ffiType(type: CType, isResult: boolean): FFITypeOrString {
  if (type === VOID) return "void";
  // A signed word arrives as a number if it is exact as one, as an address or a marker is.
  if (type.kind !== "scalar") return isResult ? FFIType.i64_fast : "ptr";
  const { raw, size, reads, form } = type.scalar;
  if (raw === "u64" && !isResult) return "ptr";
  const isExact = isResult && size === WORD && reads === "number" && form !== "float";
  return isExact ? FFIType.i64_fast : (raw as FFITypeOrString);
}

const offsetIn = (struct: Step<Struct>): Step<number> => get(struct, "$offset");
const addressOf = (struct: Step<Struct>): Step<number> =>
  op(get(get(struct, "$region"), "base"), "+", offsetIn(struct));

export class CallSteps {
  /** By C's parameter numbers. */
  protected readonly all: readonly Argument[];
  /** The memory of each output that has its own. */
  protected readonly supplied = new Map<Argument, Step>();
  /** Undefined if `bun:ffi` makes the call itself. */
  private readonly plan: CallPlan | undefined;
  protected readonly result = variable<number>("result");
  protected readonly pending = variable<PendingCall>("pending");
  protected readonly space: Space;
  /** The offset of the call's frame and small outputs, and their size. */
  private readonly fixed = variable<number>("fixed");
  private fixedSize: number;
  /** The callbacks that last for the call. */
  private readonly temporaries: Step<Callback | undefined>[] = [];

  /** With no `address`, the function takes that as its `this`. One that `isAsync` runs on the pool's threads. */
  constructor(
    protected readonly signature: Signature,
    protected readonly address: number | undefined,
    protected readonly isAsync: boolean,
  ) {
    const { name, parameters, returns, fixedCount, errno, unwinds } = signature;
    const native = { args: parameters.map(nativeType), returns, fixedCount, errno: Boolean(errno), unwinds };
    this.plan = isAsync || address === undefined || !isDirect(native) ? planCall(name, native) : undefined;
    this.fixedSize = this.plan?.frameSize ?? 0;
    this.all = parameters.map(argumentOf);
    this.space = isAsync
      ? { placer: this.pending, region: variable("region"), view: variable("view"), base: variable("base") }
      : SCRATCH;
  }

  recipe(): Recipe<Call> {
    const parameters = this.all.filter(({ parameter }) => isArgument(parameter)).map(({ value }) => value);
    return new Recipe(this.signature.name, parameters, () => (this.isAsync ? this.starting() : this.blocking()));
  }

  /** What comes before all else. */
  protected entry(): Steps {
    return undefined;
  }

  /** Works out what C gets for an argument. */
  protected argument(argument: Argument): Steps {
    const { parameter, value, native } = argument;
    const { role, type, name } = parameter;
    if (role !== "value") return pointerSteps(argument, this.space, this.plan === undefined);
    if (isRecord(type)) return byValueSteps(argument, this.space, this.inFrame(parameter));
    if (type.kind !== "pointer" || type.target.kind !== "function") return plainSteps(argument);
    const temporary = variable<Callback | undefined>(`${name}Callback`);
    const making = call(temporaryCallback, parameter, value);
    this.temporaries.push(temporary);
    return [
      set(temporary, this.isAsync ? method(this.pending, "own", making) : making),
      when(isOmitted(temporary), plainSteps(argument), set(native, get(temporary.as<Callback>(), "address"))),
    ];
  }

  /** What comes when the arguments have passed their checks. */
  protected before(): Steps {
    return undefined;
  }

  /** What comes when nothing can stop the call any more. */
  protected commit(): Steps {
    return undefined;
  }

  /** The call of C itself. */
  protected calling(fn: (...args: number[]) => unknown, args: readonly Operand<number>[]): Step {
    return call(fn, ...args);
  }

  /** What comes when C has returned, before a callback's error is thrown. */
  protected after(_result: Step<number>): Steps {
    return undefined;
  }

  /** Gives what a pointer from C stands for. */
  protected pointer(type: CType, address: Step<number>, label: string): Step {
    return type === PTR ? address : method(accessOf(type) as PointerAccess, "result", address, label);
  }

  /** Gives what the function returns. */
  protected returning(result: Step, outputs: readonly Step[]): Steps {
    const results = this.signature.returns === VOID ? [] : [result];
    return outputs.length > 0 ? list([...results, ...outputs]) : (results[0] ?? NOTHING);
  }

  /** What follows `after`. `settling` throws a callback's error, and errno is the last of the outputs. */
  protected finish(settling: Steps, result: Step, outputs: readonly Step[]): Steps {
    return [settling, this.returning(result, outputs)];
  }

  /** Makes what holds the memory of a call that `isAsync`, and starts it. */
  protected newPending(): Step<PendingCall> {
    const { PendingCall } = require("./pending.ts") as typeof import("./pending.ts");
    return construct(PendingCall, this.signature.name);
  }

  /** Whether a call that `isAsync` must keep an argument alive. */
  protected holds(_parameter: Parameter): boolean {
    return true;
  }

  private inFrame({ index }: Parameter): Step<number> {
    return plus(this.fixed, this.plan?.argumentOffsets[index] as number);
  }

  private withRole(...roles: Parameter["role"][]): Argument[] {
    return this.all.filter(({ parameter }) => roles.includes(parameter.role));
  }

  /** Returns the steps that check the arguments and fill the frame, and a step for each output's value. */
  private preparation(): [steps: Steps, outputs: Step[]] {
    const { all, space } = this;
    const pointers = this.withRole("input", "memory");
    const outputs = this.withRole("out", "inout").map((output) => ({ ...this.output(output), ...output.parameter }));
    // A list's length may be in another output.
    const supplies = outputs.toSorted(
      (left, right) => Number(left.count !== undefined) - Number(right.count !== undefined),
    );
    const filling = ({ parameter, native }: Argument): Steps =>
      !isRecord(nativeType(parameter)) &&
      storeInFrame(nativeType(parameter), space.view, this.inFrame(parameter), native);
    const steps = [
      [...this.withRole("value"), ...pointers].map((argument) => this.argument(argument)),
      this.withRole("count").map((count) => countSteps(count, all)),
      this.withRole("inout").map(
        (one) => !isArgument(one.parameter) && countSteps({ ...one, native: one.value.as() }, all),
      ),
      supplies.map(({ supply }) => supply),
      pointers.map((pointer) => lengthSteps(pointer, all)),
      this.plan && all.map(filling),
      this.before(),
    ];
    return [steps, outputs.map(({ value }) => value)];
  }

  /** Returns the steps that supply an output's memory, and one that reads it. */
  private output(argument: Argument): { supply: Steps; value: Step } {
    const { parameter, native, name } = argument;
    const { role, type, count, label, optional } = parameter;
    const [access, given] = [accessOf(type), role === "inout" || isArgument(parameter) ? argument.value : NOTHING];
    if (count === undefined && (type.kind === "scalar" || type.kind === "pointer")) {
      const [{ region, view, base, placer }, at] = [this.space, plus(this.fixed, this.fixedSize)];
      this.fixedSize += WORD;
      const first =
        type.kind === "scalar"
          ? scalarStorage(type.scalar).put(view, at, given, label)
          : call(putFirstValue, parameter, access, region, at, given, placer);
      return {
        supply: [write(view, "Float64", at, 0), role === "inout" && first, set(native, op(base, "+", at))],
        value:
          type.kind === "scalar"
            ? scalarStorage(type.scalar).load(view, at)
            : this.pointer(type, call(loadPointer, view, at), label),
      };
    }
    const output = variable(`${name}Output`);
    this.supplied.set(argument, output);
    if (isStructOutput(parameter)) {
      const seeded = call(seededStruct, parameter, access as RecordAccess, given);
      const made = optional
        ? seeded
        : when(isOmitted(given), invoke((access as RecordAccess).recipes.collected), seeded);
      const address = when<number>(op(output, "===", null), constant(0), addressOf(output.as()));
      return { supply: [set(output, made), set(native, address)], value: output };
    }
    const [capacity, memory] = [count === undefined ? 1 : needed(parameter, this.all), output.as<Output>()];
    return {
      supply: [set(output, construct(Output, parameter, access, capacity, given)), set(native, get(memory, "address"))],
      value:
        count === undefined ? method(memory, "at", 0) : method(memory, parameter.isArray ? "array" : "list", capacity),
    };
  }

  /** Returns the variables that own memory which C is given, each with its parameter's label. */
  private held(): [Step, string][] {
    return this.all.flatMap((argument): [Step, string][] => {
      const { role, type, label } = argument.parameter;
      const isMemory = isArgument(argument.parameter) && (role !== "value" || type.kind !== "scalar");
      return [isMemory && this.holds(argument.parameter) && argument.value, this.supplied.get(argument)].flatMap(
        (held) => (held ? [[held, label]] : []),
      );
    });
  }

  /** The call itself is a recipe of its own, so that it and a small function around it are both short enough to inline. */
  private entering(): Step<number> {
    const { plan, address, signature, all } = this;
    const operands: Operand<number>[] = plan
      ? [address ?? SELF.as<number>(), op(SCRATCH.base, "+", this.fixed)]
      : all.map(({ native }) => native);
    const names = plan ? ["address", "frame"] : all.map(({ name }) => name);
    const parameters = names.map((name) => variable<number>(name));
    const args = signature.parameters.map((parameter) => ffiType(nativeType(parameter), false));
    const direct = (): ((...args: number[]) => number) =>
      CFunction({ ptr: address as Pointer, args, returns: ffiType(signature.returns, true) }) as never;
    const calling = plan ? this.calling(plan.invoke, [plan.handle, ...parameters]) : this.calling(direct(), parameters);
    const context = signature.unwinds ? UNWINDING : BOUND;
    const steps = [assignItem(callState, CONTEXT, context), always(calling, assignItem(callState, CONTEXT, PLAIN))];
    return invoke(
      new Recipe<(...args: number[]) => number>(`enter ${signature.name}`, parameters, () => steps),
      ...operands,
    );
  }

  /** Takes the result out of the frame. */
  private framed(result: Step): Steps {
    const [{ returns }, { view, base }] = [this.signature, this.space];
    const at = plus(this.fixed, this.plan?.resultOffset as number);
    if (returns === VOID) return undefined;
    if (returns.kind === "scalar") return set(result, scalarStorage(returns.scalar).load(view, at));
    if (!isRecord(returns)) return set(result, call(peekWord, view, at));
    const [struct, own, offset] = [result.as<Struct>(), variable<DataView>("view"), variable<number>("offset")];
    const copying =
      returns.size > INLINE_COPY_BYTES_MAX
        ? call(shim.copy, op(base, "+", at), addressOf(struct), returns.size)
        : [
            set(own, viewOf(get(struct, "$region"))),
            set(offset, offsetIn(struct)),
            copied(returns, view, at, own, offset),
          ];
    return [set(result, invoke((accessOf(returns) as RecordAccess).recipes.collected)), copying];
  }

  /** What follows the call, with `settling` just before the return. */
  private completion(outputs: Step[], settling?: Step): Steps {
    const [{ result }, { returns, name, errno }] = [this, this.signature];
    let value: Step = result;
    if (returns.kind === "scalar" && !this.plan) value = converted(returns.scalar, result);
    if (returns.kind === "pointer") value = this.pointer(returns, call(checkLoaded, result), `The result of ${name}`);
    const at = plus(this.fixed, (this.plan?.errnoOffset ?? 0) + (errno === "system" ? 4 : 0));
    const error = errno ? [read(this.space.view, errno === "system" ? "Uint32" : "Int32", at)] : [];
    return [this.plan && this.framed(result), this.after(result), this.finish(settling, value, [...outputs, ...error])];
  }

  private blocking(): Steps {
    const [preparation, outputs] = this.preparation();
    const inputs = this.all.filter(({ parameter: { role, type } }) =>
      role === "input" ? type !== VOID : isRecord(type),
    );
    const held = this.held().map(([value]) => value);
    const settling = when(op(item(callState, ATTENTION), "!==", 0), call(settle, ...held));
    const body = [
      preparation,
      inputs.some(({ parameter: { type } }) => type.kind !== "scalar") && call(acceptJournal),
      this.commit(),
      set(this.result, this.entering()),
      this.completion(outputs, settling),
    ];
    const isBare = inputs.length === 0 && this.fixedSize === 0 && this.temporaries.length === 0;
    return [this.entry(), isBare ? body : this.bracket(body)];
  }

  /** Wraps a body in what gives back its scratch memory and its callbacks. */
  private bracket(body: Steps): Steps {
    const [top, spilled] = [variable<number>("top"), variable<number>("spilled")];
    const slack = (this.plan?.frameAlignment ?? SCRATCH_ALIGNMENT) - SCRATCH_ALIGNMENT;
    const taken = method(scratch, "takeFixed", roundUp(this.fixedSize, SCRATCH_ALIGNMENT) + slack);
    const padding = op(op(-(SCRATCH_REGION.base % 2 ** 30), "-", top), "&", slack + SCRATCH_ALIGNMENT - 1);
    const freeing = (temporary: Step<Callback | undefined>): Step =>
      when(op(temporary, "!==", undefined), method(temporary.as<Callback>(), "free"));
    return [
      set(top, get(scratch, "top")),
      set(spilled, get(scratch, "spilled")),
      this.fixedSize > 0 && set(this.fixed, slack > 0 ? op(taken, "+", padding) : taken),
      always(body, [
        when(get(SCRATCH_REGION, "isTied"), method(scratch, "release", top, spilled)),
        assign(scratch, "top", top),
        this.temporaries.map(freeing),
      ]),
    ];
  }

  private starting(): Steps {
    const { pending, fixed } = this;
    const { region, view, base } = this.space as { region: Step<Region>; view: Step<DataView>; base: Step<number> };
    const [plan, [preparation, outputs]] = [this.plan as CallPlan, this.preparation()];
    const finish = later(this.completion(outputs));
    const steps = [
      this.entry(),
      set(fixed, method(pending, "$reserve", this.fixedSize, plan.frameAlignment)),
      set(region, get(pending, "$region")),
      set(view, viewOf(region)),
      set(base, get(get(pending, "$region"), "base")),
      preparation,
      this.held().map(([value, label]) => method(pending, "hold", value, label)),
      this.commit(),
      method(pending, "start", plan, this.address as number, op(base, "+", fixed), finish),
    ];
    return [set(pending, this.newPending()), rescue(steps, (error) => method(pending, "refuse", error))];
  }
}
