// What an argument or a member of a callback type may be set to.

import { type CType, type FunctionType, isRecord, type PointerType, VOID } from "../../ctype/types.ts";
import { isMemory, type PointerValue } from "../../memory/address.ts";
import { withArticle, wrongType } from "../../native/errors.ts";
import { Callback } from "./callback.ts";

/** What two types must share for one to be passed as the other. Signs and the targets of pointers do not matter. */
export function passingOf(type: CType): string {
  if (type === VOID) return "void";
  const form = isRecord(type) ? "record" : type.kind === "scalar" && type.scalar.form === "float" ? "float" : "integer";
  return `${form} ${type.size}`;
}

const passings = new WeakMap<FunctionType, string>();

function passingsOf(type: FunctionType): string {
  const text = passings.get(type) ?? [type.returns, ...type.args].map(passingOf).join();
  passings.set(type, text);
  return text;
}

/** C uses `void (*)(void)` for a function of any type. */
function fits(given: FunctionType, wanted: FunctionType): boolean {
  return given === wanted || passingsOf(wanted) === "void" || passingsOf(given) === passingsOf(wanted);
}

/** Returns a value for a function pointer as something that any pointer takes. */
export function functionPointer({ target }: PointerType, value: unknown, label: string): PointerValue {
  if (value instanceof Callback) {
    const { type } = value.$live(label);
    if (fits(type, target as FunctionType)) return value;
    throw new TypeError(
      `${label} must be ${withArticle(target.name)}, but is ${withArticle(type.name)}, which has other parameters or another result. If C casts it, pass its address.`,
    );
  }
  if (value === null || typeof value === "number" || typeof value === "bigint") return value;
  if (Object(value) === value && "address" in (value as object) && !isMemory(value)) return value as Callback;
  const remedy = typeof value === "function" ? ` (make a function into a callback with ${target.name}.create)` : "";
  throw wrongType(label, `a callback, an address or null${remedy}`, value);
}
