// Turns the `free` of a rule into a plain call of an address.

import { freeingOf, type Pointee, pointeeOf } from "../../ctype/pointees.ts";
import { type CType, isRecord, PTR, pointerType, VOID } from "../../ctype/types.ts";
import { accessOf } from "../../struct/engine.ts";
import type { RecordAccess } from "../../struct/records.ts";
import { DeclaredSteps } from "../declared.ts";
import { isOutput, type Ownership, type Parameter } from "../signature.ts";
import { noteFreeing, sourceOf } from "../source.ts";

export interface Freer {
  /** That of the C function, or 0 for another. */
  readonly address: number;
  readonly needsParent: boolean;
  free(address: number, parent: number): void;
}

/** Returns a parameter's type as C declares it. */
export function cTypeOf(parameter: Parameter): CType {
  return isOutput(parameter) ? pointerType(() => parameter.type) : (parameter.declared ?? parameter.type);
}

/**
 * The call leaves the function's own rules out. Many a function that frees returns an earlier call's error, which a
 * `using` must not throw again.
 */
export function freerOf(
  given: NonNullable<Ownership["free"]>,
  name: string,
  parent: string | undefined,
  label: string,
): Freer {
  const source = sourceOf(given);
  if (source === undefined) return { address: 0, needsParent: false, free: (address) => void given(address as never) };
  const declared = source.signature();
  const types = declared.parameters.map(cTypeOf);
  const freeing = freeingOf(types, name, parent);
  if (typeof freeing === "string") throw new TypeError(`${label} cannot be freed by ${source.name}, which ${freeing}.`);
  const type = types[freeing.object] as CType;
  const role = (pointeeOf(type) as Pointee).depth === 2 ? "inout" : "value";
  const parameters = declared.parameters.map(({ name, index, label }): Parameter => {
    const isObject = index === freeing.object;
    return {
      name,
      index,
      label,
      role: isObject ? role : "value",
      type: isObject && isRecord(type) ? type : PTR,
      optional: true,
    };
  });
  const returns = isRecord(declared.returns) ? declared.returns : VOID;
  const address = source.address();
  const recipe = new DeclaredSteps(
    { name: source.name, parameters, returns, unwinds: declared.unwinds },
    address,
    false,
  ).recipe();
  noteFreeing(address, freeing.object);
  const byValue = isRecord(type) ? (accessOf(type) as RecordAccess) : undefined;
  const general = (object: number, parent: number): void =>
    recipe.run(
      ...parameters.map(({ index }) =>
        index === freeing.object ? (byValue?.at(object) ?? object) : index === freeing.parent ? parent : 0,
      ),
    );
  const isPlain = parameters.length === 1 && !byValue;
  return { address, needsParent: freeing.parent >= 0, free: isPlain ? (object) => recipe.run(object) : general };
}
