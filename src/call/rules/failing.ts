// Turns the result of a call that has failed into an error.

import { memUTF8 } from "../../memory/text.ts";
import { about, CallError } from "../../native/errors.ts";
import { isArgument, type Signature } from "../signature.ts";
import { sourceOf } from "../source.ts";

function textOf(message: NonNullable<Signature["message"]>, code: number, values: readonly unknown[]): unknown {
  const source = sourceOf(message);
  if (source === undefined) return message(code, ...(values as never[]));
  const text = Reflect.apply(message, undefined, source.signature().parameters.some(isArgument) ? [code] : []);
  // A `char *` is an address.
  return typeof text === "number" ? text !== 0 && memUTF8(text) : text;
}

/** `values` are the call's arguments, and then its owned outputs. */
export function callError(
  { name, message, returns }: Signature,
  result: unknown,
  errno: number | undefined,
  values: readonly unknown[],
): CallError {
  const code = Number(result);
  const outcome = returns.kind === "pointer" && code === 0 ? "returned NULL" : `failed with ${result}`;
  const plain = `${name} ${outcome}${errno === undefined ? "" : `, and errno is ${errno}`}.`;
  const added: { errno?: number; cause?: unknown } = errno === undefined ? {} : { errno };
  let text: unknown;
  try {
    text = message && textOf(message, errno ?? code, values);
  } catch (cause) {
    added.cause = cause;
  }
  return about(
    name,
    Object.assign(new CallError(typeof text === "string" && text !== "" ? text : plain, name, code), added),
  );
}
