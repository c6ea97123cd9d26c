// The rules of a callback type, as its callbacks follow them.

import type { CType, FunctionType } from "../../ctype/types.ts";
import type { CallbackRules } from "../callback/extras.ts";
import type { Signature } from "../signature.ts";
import { checkTakeable, takeOver } from "./consuming.ts";
import { receiverOf } from "./receiving.ts";

export function rulesOf({ args }: FunctionType, { name, parameters, ownership }: Signature): CallbackRules {
  const label = `The result of ${name}`;
  function consume(result: unknown): void {
    checkTakeable(result, false, label);
    takeOver(-1, [{ label, takesAll: true, isList: false }], [result]);
  }
  return {
    names: parameters.map((parameter) => parameter.name),
    receivers: parameters.map(
      (one) => one.ownership && receiverOf(args[one.index] as CType, one.ownership, undefined, one.label),
    ),
    consume: ownership && consume,
  };
}
