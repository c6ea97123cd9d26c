// Prepares the call that a callback has asked for with `thenCall`. zig/call/callback.zig makes it.

import { type FunctionType, VOID } from "../../ctype/types.ts";
import { construct } from "../../recipe/operators.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Step } from "../../recipe/steps.ts";
import { acceptJournal } from "../../struct/changes.ts";
import type { CallPlan } from "../backend/plan.ts";
import { native, thisPort } from "../backend/port.ts";
import { PendingCall } from "../pending.ts";
import { RuledSteps } from "../rules/steps.ts";
import type { Call, Signature } from "../signature.ts";
import type { Source } from "../source.ts";
import type { Callback } from "./callback.ts";
import { passingOf } from "./function-pointer.ts";

/** The function may never return, so a call's memory is kept until another is made at the same place of a native stack. */
const latest = new Map<number, FollowingCall>();

class FollowingCall extends PendingCall {
  readonly #kept: unknown[] = [];

  override own(callback: Callback | undefined): undefined {
    if (callback === undefined) return;
    callback.free();
    throw new TypeError(
      `thenCall cannot give ${this.name} a plain function, which lasts only for a call. Use create().`,
    );
  }

  override hold(value: unknown): void {
    this.#kept.push(value);
  }

  override start(plan: CallPlan, address: number, frame: number): never {
    const place = native.port_sequel(thisPort(), plan.handle, address, frame);
    if (place === 0) throw new TypeError(`thenCall(${this.name}) cannot be made for a call that C does not wait for.`);
    latest.set(place, this);
    acceptJournal();
    return undefined as never;
  }

  override refuse(error: unknown): never {
    super.refuse(error).catch(() => {});
    throw error;
  }
}

class FollowingSteps extends RuledSteps {
  protected override newPending(): Step<PendingCall> {
    return construct(FollowingCall, this.signature.name);
  }
}

const calls = new WeakMap<Source, [Signature, Recipe<Call>]>();

/** Throws as the call itself would for a wrong argument. */
export function follow(source: Source, args: readonly unknown[], { name, returns }: FunctionType): void {
  let known = calls.get(source);
  if (known === undefined) {
    const signature = source.signature();
    known = [signature, new FollowingSteps(signature, source.address(), true).recipe()];
    calls.set(source, known);
  }
  const [signature, recipe] = known;
  if (returns !== VOID && signature.returns !== VOID && passingOf(returns) !== passingOf(signature.returns))
    throw new TypeError(`The result of ${source.name} cannot be that of ${name}, which has another type.`);
  recipe.run(...args);
}
