// The steps that a declared function adds to a call. Nothing is known of what its C keeps or returns.

import { CHAR, type CType, isRecord, PTR } from "../ctype/types.ts";
import { and, isA, op } from "../recipe/operators.ts";
import type { Recipe } from "../recipe/recipe.ts";
import {
  ARGUMENT_COUNT,
  block,
  call,
  constant,
  fail,
  NOTHING,
  rescue,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import { accessOf } from "../struct/engine.ts";
import type { PointerAccess } from "../struct/pointers.ts";
import type { Argument } from "./argument-steps.ts";
import { inArgument, wrongCount } from "./arguments.ts";
import { extentOf, isStructOutput, resultWithin } from "./outputs.ts";
import { CallSteps } from "./recipes.ts";
import { type Call, isArgument, isOutput, type Signature } from "./signature.ts";

class DeclaredSteps extends CallSteps {
  protected override entry(): Steps {
    const isWrong = op(ARGUMENT_COUNT, "!==", this.signature.parameters.filter(isArgument).length);
    return when(isWrong, fail(call(wrongCount, this.signature, ARGUMENT_COUNT)));
  }

  /** An error about a struct's member does not say which call it was in. */
  protected override argument(argument: Argument): Steps {
    const [{ type, label }, steps] = [argument.parameter, super.argument(argument)];
    return isRecord(type) ? rescue(steps, (error) => fail(call(inArgument, error, label))) : steps;
  }

  /** A view of one of the call's own arguments lives and ends with that argument. */
  protected override pointer(type: CType, given: Step<number>, label: string): Step {
    const access = accessOf(type) as PointerAccess;
    if (access.viewSize === 0) return super.pointer(type, given, label);
    const [address, end] = [variable<number>("address"), variable<number>("end")];
    const found = this.all.reduceRight(
      (otherwise, argument) => {
        const [memory, size] = this.memoryOf(argument) ?? [];
        if (size === undefined) return otherwise;
        const isInside = and(
          op(address, ">=", argument.native),
          op(address, "<", set(end, op(argument.native, "+", size))),
        );
        return when(isInside, call(resultWithin, access, address, memory, end, label), otherwise);
      },
      super.pointer(type, address, label),
    );
    return block([set(address, given), found]);
  }

  /** Gives what a parameter points at, and its bytes, which are 0 or less if they are not known. */
  private memoryOf(argument: Argument): [memory: Step, size: Step<number>] | undefined {
    const { parameter, value, length } = argument;
    const { role, type } = parameter;
    if (isOutput(parameter))
      return [(isStructOutput(parameter) && this.supplied.get(argument)) || NOTHING, constant(type.size)];
    if (role !== "input") return type === PTR ? [value, call(extentOf, value)] : undefined;
    const terminator = when<number>(isA(value, "string"), constant(1), constant(0));
    return [value, type === CHAR ? op(length, "+", terminator) : op(length, "*", type.size)];
  }
}

export function declaredCall(signature: Signature, address: number | undefined, isAsync: boolean): Recipe<Call> {
  return new DeclaredSteps(signature, address, isAsync).recipe();
}
