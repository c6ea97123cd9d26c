// C function pointer types.

import { checkAddress, checkString } from "../../ctype/checks.ts";
import { countNameOf } from "../../ctype/record.ts";
import { type FunctionType, functionType, type PointerType, pointerType } from "../../ctype/types.ts";
import { withTraits } from "../../struct/traits.ts";
import type { Type } from "../../struct/types.ts";
import { bind, bindByAddress } from "../bound.ts";
import {
  argumentType,
  checkDeclaration,
  checkPassable,
  outgoing,
  resultType,
  signatureOf,
  unmarked,
} from "../declarations.ts";
import { callbackMaker } from "../load.ts";
import type { Call, Signature as CallSignature } from "../signature.ts";
import type { BoundFunction, CallbackFunction, CallbackSignature, CallbackType } from "../types.ts";
import { callbackRules } from "./extras.ts";
import { functionPointer } from "./function-pointer.ts";

/** C may hand out a new function for each object, so only this many of one type get code of their own. The rest share some. */
const CALLABLES_MAX = 256;

export function functionTypeOf(name: string, signature: CallbackSignature): FunctionType {
  const { args = [], returns } = signature;
  const types = args.map((type) => argumentType(type, `An argument of ${name}`));
  const type = functionType(name, types, outgoing(resultType(returns, name)));
  if ([...args, returns].some((one) => unmarked(one)[1]) || types.some(countNameOf))
    callbackRules.set(type, () =>
      (require("../rules/callbacks.ts") as typeof import("../rules/callbacks.ts")).rulesOf(
        type,
        signatureOf(name, signature, [], true),
      ),
    );
  return type;
}

/** When the program calls through the pointer, what a callback would own is what it gives up, and the reverse is not known. */
function asCalled({ args = [], returns = "void", names = [] }: CallbackSignature): CallbackSignature {
  const given = (type: unknown): Type => {
    const [plain, ownership] = unmarked(type);
    return (ownership ? { $plain: plain, $ownership: { isConsumed: true } } : plain) as Type;
  };
  return { args: args.map(given), returns: unmarked(returns)[0] as Type, names };
}

/**
 * Declares a C function pointer type. If a callback throws and has no `onError`, C gets 0, and the call that C was in
 * throws the first error when it returns.
 */
export function defineCallback<const Signature extends CallbackSignature>(
  name: string,
  signature: Signature,
): CallbackType<CallbackFunction<Signature>, BoundFunction<Signature>> {
  checkDeclaration(checkString(name, "A callback type's name"), signature, "args, returns or names");
  for (const type of signature.args ?? []) checkPassable(type, `An argument of ${name}`);
  return callbackTypeOf(name, signature);
}

/** The same for a signature that is known to be right. */
export function callbackTypeOf<const Signature extends CallbackSignature>(
  name: string,
  signature: Signature,
): CallbackType<CallbackFunction<Signature>, BoundFunction<Signature>> {
  const callables = new Map<number, Call>();
  let shared: ((address: number) => Call) | undefined;
  function at(given: unknown): Call {
    const address = checkAddress(given);
    const known = callables.get(address);
    if (known !== undefined) return known;
    const describe = (): CallSignature => signatureOf(name, asCalled(signature));
    if (callables.size === CALLABLES_MAX) {
      shared ??= bindByAddress(name, describe);
      return shared(address);
    }
    const callable = bind({ name, address: () => address, signature: describe });
    callables.set(address, callable);
    return callable;
  }

  const $type: PointerType = withTraits(
    pointerType(() => functionTypeOf(name, signature), { optional: true }),
    {
      read: at,
      narrow: (value, label) => functionPointer($type, value, label),
    },
  );
  return {
    name,
    $type,
    at: at as never,
    create(fn, options) {
      const { create, checkFunction, behaviourOf } = callbackMaker;
      return create($type.target as FunctionType, checkFunction(name, fn), behaviourOf(name, options));
    },
  };
}
