// The steps that a declared function adds to a call. Nothing is known of what its C keeps or returns.

import { CHAR, CSTRING, type CType, isRecord, type PointerType, PTR, VOID } from "../ctype/types.ts";
import { isThorough } from "../memory/targets.ts";
import { and, isA, method, op, or } from "../recipe/operators.ts";
import {
  ARGUMENT_COUNT,
  block,
  call,
  constant,
  fail,
  NOTHING,
  type Operand,
  operate,
  rescue,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import { accessOf } from "../struct/engine.ts";
import { isLiteral } from "../struct/kinds.ts";
import type { PointerAccess } from "../struct/pointers.ts";
import { withNuls } from "../struct/text.ts";
import { type Argument, needed } from "./argument-steps.ts";
import { inArgument, wrongCount } from "./arguments.ts";
import { callState, crossing, DEPTH } from "./backend/state.ts";
import { giveBack, snapshot } from "./copies.ts";
import { extentOf, isStructOutput, resultWithin, textWithin } from "./outputs.ts";
import { CallSteps } from "./recipes.ts";
import { hasRules, isArgument, isOutput, RESULT_COUNT } from "./signature.ts";

export class DeclaredSteps extends CallSteps {
  /** The arguments that C may write to, each with the address of a snapshot if it was copied, and otherwise 0. */
  private readonly written: [Argument, Step<number>][] = this.all
    .filter(
      ({ parameter: { role, type, declared } }) =>
        role === "input" && type !== VOID && !(declared as PointerType).constant,
    )
    .map((argument) => [argument, variable(`${argument.name}Before`)]);

  protected override entry(): Steps {
    const isWrong = op(ARGUMENT_COUNT, "!==", this.signature.parameters.filter(isArgument).length);
    return when(isWrong, fail(call(wrongCount, this.signature, ARGUMENT_COUNT)));
  }

  protected override argument(argument: Argument): Steps {
    const [{ type, label, declared }, { value }] = [argument.parameter, argument];
    const steps = super.argument(argument);
    // An error about a struct's member does not say which call it was in.
    if (isRecord(type)) return rescue(steps, (error) => fail(call(inArgument, error, label)));
    const isSized = this.isMeasured(argument) || (declared as PointerType | undefined)?.terminated === false;
    return [type === CHAR && isSized && set(value, call(withNuls, value)), steps];
  }

  private isMeasured({ parameter: { index } }: Argument): boolean {
    return this.all.some(({ parameter }) => parameter.measures?.includes(index));
  }

  protected override before(): Steps {
    return this.written.map(([{ parameter, value, native, length }, before]) => {
      const isCopy = or(call(Array.isArray, value), isRecord(parameter.type) && isThorough() && call(isLiteral, value));
      const taking = call(snapshot, this.space.placer, native, op(length, "*", parameter.type.size));
      return set(before, when<number>(and(isCopy, op(length, ">", 0)), taking, constant(0)));
    });
  }

  /**
   * If a callback has been entered and has not returned, C has jumped out of it. The engine then crashes at the first
   * call of a JavaScript function that makes it look at its stack, so this is one step, with no such call in it.
   */
  protected override calling(fn: (...args: number[]) => unknown, args: readonly Operand<number>[]): Step {
    const run = (...[, , , , , ...given]: number[]): unknown => {
      const depth = callState[DEPTH];
      const result = fn(...given);
      if (callState[DEPTH] !== depth) crossing.report();
      return result;
    };
    const text = (...[callee, state, ending, depth, result, ...given]: string[]): string =>
      `(${depth} = ${state}[${DEPTH}], ${result} = ${callee}(${given.join(", ")}), ${state}[${DEPTH}] !== ${depth} && ${ending}.report(), ${result})`;
    return operate(run, text, [fn, callState, crossing, variable("depth"), variable("returned"), ...args]);
  }

  protected override after(): Steps {
    return this.written.map(([{ parameter, value, native, length }, before]) =>
      when(
        op(before, "!==", 0),
        call(giveBack, parameter, value, native, before, op(length, "*", parameter.type.size)),
      ),
    );
  }

  /** Gives the number of elements at a pointer from C. */
  protected lengthOf(type: PointerType, address: Step<number>): Step<number> {
    const { count } = type;
    if (typeof count === "string")
      return op(
        count === RESULT_COUNT ? call(Number, this.result) : needed({ count, type }, this.all),
        "*",
        type.times,
      );
    return type.terminated ? method(accessOf(type) as PointerAccess, "lengthAt", address) : constant(count ?? 1);
  }

  /** A view of one of the call's own arguments lives and ends with that argument. */
  protected override pointer(type: CType, given: Step<number>, label: string): Step {
    const access = accessOf(type) as PointerAccess;
    const [address, end] = [variable<number>("address"), variable<number>("end")];
    const length = this.lengthOf(access.type, address);
    const elsewhere =
      typeof access.type.count === "string"
        ? method(access, "counted", address, length, label)
        : super.pointer(type, address, label);
    // Bytes whose length C was told need no terminator, so a string within them ends with them.
    const texts = type === CSTRING ? this.all.filter((argument) => this.isMeasured(argument)) : [];
    const found = (access.givesView ? this.all : texts).reduceRight((otherwise: Step, argument) => {
      const [memory, size] = this.memoryOf(argument) ?? [];
      if (size === undefined) return otherwise;
      if (type === CSTRING) {
        // A rule says that it is text, whose end is then its empty rest. What starts at any other end is a neighbour.
        const hasRest = argument.parameter.type === CHAR && hasRules(this.signature);
        const isInText = and(
          op(address, ">", 0),
          op(address, ">=", argument.native),
          op(address, hasRest ? "<=" : "<", set(end, op(argument.native, "+", size))),
        );
        return when(isInText, call(textWithin, address, end), otherwise);
      }
      const isInside = and(
        op(address, ">=", argument.native),
        op(address, "<", set(end, op(argument.native, "+", size))),
      );
      return when(isInside, call(resultWithin, access, address, length, memory, end, label), otherwise);
    }, elsewhere);
    return type === PTR ? given : block([set(address, given), found]);
  }

  /** Gives what a parameter points at, and its bytes, which are 0 or less if they are not known. */
  private memoryOf(argument: Argument): [memory: Step, size: Step<number>] | undefined {
    const { parameter, value, length } = argument;
    const { role, type } = parameter;
    if (isOutput(parameter))
      return [
        (isStructOutput(parameter) && this.supplied.get(argument)) || NOTHING,
        op(parameter.isArray ? needed(parameter, this.all) : 1, "*", type.size),
      ];
    if (role !== "input") return type === PTR ? [value, call(extentOf, value)] : undefined;
    const terminator = when<number>(isA(value, "string"), constant(1), constant(0));
    return [value, type === CHAR ? op(length, "+", terminator) : op(length, "*", type.size)];
  }
}
