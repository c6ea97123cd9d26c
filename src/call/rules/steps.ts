// The steps of a call whose declaration says who owns what, or what a failure is.

import { pointeeOf } from "../../ctype/pointees.ts";
import { type CType, isRecord, VOID } from "../../ctype/types.ts";
import type { Owner } from "../../lifetime/owner.ts";
import { and, list, method, not, op } from "../../recipe/operators.ts";
import { call, fail, NOTHING, rescue, type Step, type Steps, set, variable, when } from "../../recipe/steps.ts";
import type { Argument } from "../argument-steps.ts";
import { DeclaredSteps } from "../declared.ts";
import { isArgument, isOutput, type Ownership, type Parameter, parameterNamed } from "../signature.ts";
import { freeingFunctions } from "../source.ts";
import { checkTakeable, listed, type Taking, takeOver } from "./consuming.ts";
import { callError } from "./failing.ts";
import { cTypeOf } from "./freeing.ts";
import { giveUp, isOwned } from "./objects.ts";
import { alsoWithin, parentOf, receiverOf } from "./receiving.ts";

/** The result or an output. */
interface Given {
  readonly type: CType;
  readonly label: string;
  readonly ownership?: Ownership | undefined;
  readonly hidden?: boolean | undefined;
}

const isRuled = ({ ownership }: Given): boolean => Boolean(ownership?.free || ownership?.within);

/** Ends what a call that throws has made. A struct that C has failed to fill may not be fit for freeing. */
function discard(value: unknown, isFit: boolean): void {
  if (!isOwned(value) || value.$owner.ended) return;
  if (isFit) value.free();
  else giveUp([value.$owner]);
}

/** Whether an argument is a `T **` whose pointers may be owned. */
function isList({ role, declared }: Parameter): boolean {
  return role === "input" && pointeeOf(declared as CType)?.depth === 2;
}

export class RuledSteps extends DeclaredSteps {
  private readonly frees: boolean = freeingFunctions.has(this.address ?? 0);
  private readonly given: readonly Given[] = [
    {
      type: this.signature.returns,
      label: `The result of ${this.signature.name}`,
      ownership: this.signature.ownership,
    },
    ...this.signature.parameters.filter(isOutput),
  ];
  /** The owner of each argument that something lies within. */
  private readonly parents = new Map(
    this.given
      .flatMap(({ ownership }) => ownership?.within ?? [])
      .map((name) => [name, variable<Owner | undefined>(`${name}Owner`)]),
  );

  private isFreed({ index }: Parameter): boolean {
    return freeingFunctions.get(this.address ?? 0) === index;
  }

  /** A function that is given a struct may free only what that holds, so it takes just those that it is the one to free. */
  private takes(parameter: Parameter): boolean {
    if (parameter.ownership?.isConsumed || (this.frees && isList(parameter))) return true;
    return this.isFreed(parameter) && !isRecord(parameter.type);
  }

  protected override argument(argument: Argument): Steps {
    const { parameter, value } = argument;
    return [this.takes(parameter) && isList(parameter) && set(value, call(listed, value)), super.argument(argument)];
  }

  private get takesAny(): boolean {
    return this.frees || this.signature.parameters.some(({ ownership }) => ownership?.isConsumed);
  }

  /** `takeOver` holds what it does not end. */
  protected override holds(): boolean {
    return !(this.isAsync && this.takesAny);
  }

  protected override before(): Steps {
    const finding = [...this.parents].map(([name, owner]) => {
      const { value, parameter } = parameterNamed({ parameters: this.all }, name);
      return set(owner, call(parentOf, value, parameter.label));
    });
    const checking = this.all.map(
      ({ parameter, value }) =>
        parameter.ownership?.isConsumed && call(checkTakeable, value, isList(parameter), parameter.label),
    );
    return [finding, checking, super.before()];
  }

  protected override commit(): Steps {
    const pointers = this.all.filter(({ parameter }) => isArgument(parameter) && pointeeOf(cTypeOf(parameter)));
    const takings = pointers.map(
      ({ parameter }): Taking => ({
        label: parameter.label,
        takesAll: this.takes(parameter),
        isList: isList(parameter),
        isFreed: this.isFreed(parameter),
      }),
    );
    const values = list(pointers.map(({ value }) => value));
    return (
      this.takesAny && call(takeOver, this.address ?? -1, takings, values, this.isAsync ? this.pending : undefined)
    );
  }

  /** `finish` makes the value of a pointer that has a rule. */
  protected override pointer(type: CType, address: Step<number>, label: string): Step {
    return this.given.some((one) => one.label === label && isRuled(one))
      ? address
      : super.pointer(type, address, label);
  }

  private received({ type, label, ownership = {} }: Given, raw: Step): Step {
    const [parent, ...others] = (ownership.within ?? []).map((name) => parameterNamed({ parameters: this.all }, name));
    const receive = receiverOf(type, ownership, parent && cTypeOf(parent.parameter), label);
    const length = type.kind === "pointer" ? this.lengthOf(type, raw.as()) : 1;
    const owner = (parent && this.parents.get(parent.name)) ?? NOTHING;
    const first = call(receive, raw.as<never>(), length, owner, parent?.native ?? 0);
    return others.reduce((made, { name }) => call(alsoWithin, made, this.parents.get(name)), first);
  }

  private hasFailed(status: Step<number>): Step<boolean> {
    const { failsIf } = this.signature;
    if (typeof failsIf === "object") return and(...failsIf.unless.map((code) => op(call(Number, status), "!==", code)));
    if (failsIf === "negative") return op(status, "<", 0);
    return failsIf === "nonzero" ? not(not(status.as())) : not(status.as());
  }

  protected override finish(settling: Steps, result: Step, outputs: readonly Step[]): Steps {
    const { signature, given } = this;
    const { returns, failsIf, errno, bare } = signature;
    const raws = [result, ...outputs];
    const values = given.map((one, index) =>
      isRuled(one) ? this.received(one, raws[index] as Step) : (raws[index] as Step),
    );
    // What the program now owns is made first, so that an error can free it.
    const owned = given.flatMap(({ ownership, type }, index) => {
      if (!ownership?.free) return [];
      const made = variable("owned");
      const making = set(made, values[index]);
      values[index] = made;
      return [{ made, making, isOutput: index > 0, isStruct: isRecord(type) }];
    });
    const [status, errnoValue] = [variable<number>("status"), errno ? (outputs.at(-1) as Step<number>) : NOTHING];
    const isStatus = returns.kind === "scalar";
    const told = [
      ...this.all.filter(({ parameter }) => isArgument(parameter)).map(({ value }) => value),
      ...owned.flatMap((one) => (one.isOutput ? one.made : [])),
    ];
    const failing =
      failsIf && when(this.hasFailed(status), fail(call(callError, signature, status, errnoValue, list(told))));
    const shown = [
      ...values.filter((_, index) => index > 0 && !given[index]?.hidden),
      ...(errno && !failsIf ? [errnoValue] : []),
    ];
    const isLeftOut = returns === VOID || (isStatus && typeof failsIf === "string" && shown.length > 0);
    const all = isLeftOut ? shown : [values[0] as Step, ...shown];
    const isBare = all.length <= 1 && (bare || failsIf || shown.length === 0);
    const noting = failsIf && set(status, isStatus ? result.as<number>() : this.result);
    const steps = [
      this.isAsync ? method(this.pending, "settle") : settling,
      failing,
      isBare ? (all[0] ?? NOTHING) : list(all),
    ];
    if (owned.length === 0) return [noting, steps];
    const isFilled = !signature.unwinds && (failsIf ? not(this.hasFailed(status)) : true);
    const discarding = owned.toReversed().map(({ made, isStruct }) => call(discard, made, !isStruct || isFilled));
    return [noting, rescue([owned.map(({ making }) => making), steps], (error) => [discarding, fail(error)])];
  }
}
