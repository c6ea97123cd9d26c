// The recipes that read a callback's arguments from its frame, call its function, and write the result.

import { type CType, type FunctionType, isRecord, type PointerType, PTR, VOID } from "../../ctype/types.ts";
import { pointerValueAddress, viewAddress } from "../../memory/address.ts";
import { CollectedPlacer, collectedRegion } from "../../memory/collected.ts";
import { checkMemory, checkTargets } from "../../memory/reachable.ts";
import { loadPointer } from "../../memory/words.ts";
import { shim } from "../../native/library.ts";
import { assign, callValue, get, method, op, peek } from "../../recipe/operators.ts";
import { type Recipe, recipe } from "../../recipe/recipe.ts";
import { scalarStorage } from "../../recipe/scalars.ts";
import { call, constant, invoke, type Step, type Steps, when } from "../../recipe/steps.ts";
import type { Access } from "../../struct/access.ts";
import { accessOf } from "../../struct/engine.ts";
import type { PointerAccess } from "../../struct/pointers.ts";
import { storeInFrame } from "../backend/frame.ts";
import { type CallPlan, planCall } from "../backend/plan.ts";
import { ANSWERS } from "../backend/port.ts";
import { callbackRules, Sequel } from "./extras.ts";

/** One callback, as its recipes see it. */
export interface Target {
  readonly fn: (...args: unknown[]) => unknown;
  /** What the latest result points at. */
  answered: unknown;
}

/** What all the callbacks of one type share. */
export interface Codec {
  readonly type: FunctionType;
  /** The shim's handle of the signature, and the address of the frame. */
  readonly signature: number;
  readonly frame: number;
  /** Both return the answer for native code. */
  readonly call: Recipe<(target: Target) => number>;
  /** Checks a result and writes it. */
  readonly answer: Recipe<(result: unknown, target: Target) => number>;
}

/** Equal signatures share a frame, and it is never freed, since native code may use it after a callback's end. */
const frames = new Map<number, DataView>();

function frameOf({ handle, frameSize }: CallPlan): DataView {
  const view = frames.get(handle) ?? new DataView(new ArrayBuffer(frameSize));
  frames.set(handle, view);
  return view;
}

/** The frame is shared, so a struct is copied out of it. */
function structFrom(access: Access, address: number): unknown {
  const region = collectedRegion(access.size, access.alignment);
  shim.copy(address, region.address, access.size);
  return access.get(region, region.start, "");
}

/** Writes a result that may point at something, and returns what keeps that alive. */
function writeResult(access: Access, address: number, result: unknown, label: string): unknown {
  const region = collectedRegion(access.size, access.alignment);
  access.put(region, region.start, result, new CollectedPlacer(), label);
  checkTargets(region, region.start, access.size, label);
  shim.copy(region.address, address, access.size);
  return region;
}

export function codecOf(type: FunctionType): Codec {
  const rules = callbackRules.get(type)?.();
  const { name, args, returns } = type;
  const plan = planCall(name, { args, returns });
  const view = frameOf(plan);
  const frame = viewAddress(view, name);

  function lengthOf({ count, times }: PointerType, address: Step<number>, access: PointerAccess): Step<number> {
    if (typeof count !== "string") return method(access, "lengthAt", address);
    const index = rules?.names.indexOf(count) as number;
    const given = reading(args[index] as CType, index);
    return op(call(Number, args[index]?.kind === "pointer" ? peek(given, 0) : given), "*", times);
  }

  function reading(type: CType, index: number): Step {
    const [offset, label] = [plan.argumentOffsets[index] as number, `An argument of ${name}`];
    if (type.kind === "scalar") return scalarStorage(type.scalar).load(view, constant(offset));
    const [access, address] = [accessOf(type) as PointerAccess, call(loadPointer, view, offset)];
    const given = isRecord(type) ? call(structFrom, access, frame + offset) : address;
    const length = type.kind === "pointer" ? lengthOf(type, address, access) : 1;
    const receive = rules?.receivers[index];
    if (receive) return call(receive, given.as<never>(), length);
    if (type.kind !== "pointer" || type === PTR) return given;
    return typeof type.count === "string"
      ? method(access, "counted", address, length, label)
      : method(access, "result", address, label);
  }

  function answering(result: Step, target: Step<Target>): Steps {
    const [label, offset] = [`The result of ${name}`, plan.resultOffset];
    if (returns === VOID) return undefined;
    if (returns.kind === "scalar")
      return storeInFrame(returns, view, constant(offset), scalarStorage(returns.scalar).check(result, label));
    if (returns !== PTR)
      return assign(target, "answered", call(writeResult, accessOf(returns), frame + offset, result, label));
    return [
      storeInFrame(PTR, view, constant(offset), call(pointerValueAddress, result, label)),
      call(checkMemory, result, label),
      assign(target, "answered", result),
    ];
  }

  const answer: Codec["answer"] = recipe(`answer ${name}`, "result target", (result, target) =>
    when(
      op(result, "instanceof", Sequel),
      [method(result.as<Sequel>(), "prepare", type), constant(ANSWERS.sequel)],
      [answering(result, target), rules?.consume && call(rules.consume, result), constant(ANSWERS.result)],
    ),
  );
  const calling = (target: Step<Target>): Step =>
    invoke(answer, callValue(get(target, "fn"), ...args.map(reading)), target);
  return { type, signature: plan.handle, frame, answer, call: recipe(name, "target", calling) };
}
