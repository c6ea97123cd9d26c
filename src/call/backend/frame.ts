// The step that puts a value in a call's frame.

import type { CType } from "../../ctype/types.ts";
import { storeWord } from "../../memory/words.ts";
import { op } from "../../recipe/operators.ts";
import { scalarStorage, write } from "../../recipe/scalars.ts";
import { call, type Operand, type Step } from "../../recipe/steps.ts";

/** Stores a checked scalar or an address. An integer of one or two bytes is widened to four. */
export function storeInFrame(
  type: CType,
  view: Operand<DataView>,
  at: Step<number>,
  value: Step<number | bigint>,
): Step {
  if (type.kind !== "scalar") return call(storeWord, view, at, value);
  const isNarrow = type.size < 4 && type.scalar.form !== "float";
  return isNarrow
    ? write(view, "Int32", at, op(value.as<number>(), "|", 0))
    : scalarStorage(type.scalar).store(view, at, value);
}
