// Scalars in memory, other than a struct's own members: array items, segments' values and variables.

import { asInteger } from "../ctype/checks.ts";
import { type Scalar, twinOf } from "../ctype/scalars.ts";
import { type ScalarType, scalarType } from "../ctype/types.ts";
import { byteSizeOf, isMemory } from "../memory/address.ts";
import { UTF8 } from "../memory/codecs.ts";
import { zeroRange } from "../memory/heap.ts";
import { PointerBuffer } from "../memory/pointer-buffer.ts";
import type { Region } from "../memory/region.ts";
import { type Window, windowAt } from "../memory/windows.ts";
import { isZeroWord } from "../memory/words.ts";
import { withArticle } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { get, item, op } from "../recipe/operators.ts";
import { installRecipes, type Recipe, recipe } from "../recipe/recipe.ts";
import { scalarStorage } from "../recipe/scalars.ts";
import { call, each, NOTHING, type Step, type Steps, set, variable } from "../recipe/steps.ts";
import { Access, NO_POINTERS, nullError } from "./access.ts";
import { withTraits } from "./traits.ts";

export const viewOf = (region: Step<Region>): Step<DataView> => get(get(region, "window"), "view");

/** Gives the steps for the view and the offset of a place, which is in a region or else at an address. */
function atPlace(
  region: Step<Region> | undefined,
  at: Step<number>,
  steps: (view: Step<DataView>, offset: Step<number>) => Steps,
): Steps {
  const [view, offset, window] = [variable<DataView>("view"), variable<number>("offset"), variable<Window>("window")];
  const finding = region
    ? [set(view, viewOf(region)), set(offset, call(asInteger, at))]
    : [
        set(window, call(windowAt, at)),
        set(view, get(window, "view")),
        set(offset, call(asInteger, op(at, "-", get(window, "base")))),
      ];
  return [finding, steps(view, offset)];
}

/** Each scalar has recipes of its own, in whose code the JIT sees only its kind of value. */
function recipesOf(scalar: Scalar): Record<string, Recipe> {
  const { name, size } = scalar;
  const { load, check, store } = scalarStorage(scalar);
  const storing = (region: Step<Region> | undefined, at: Step<number>, value: Step, label: Step<string>): Steps =>
    atPlace(region, at, (view, offset) => store(view, offset, check(value, label)));
  return {
    get: recipe<Access["get"]>(`get ${name}`, "region at", (region, at) => atPlace(region, at, load)),
    set: recipe<Access["set"]>(`set ${name}`, "region at value label", storing),
    put: recipe<Access["put"]>(`put ${name}`, "region at value placer label", (region, at, value, _, label) =>
      storing(region, at, value, label),
    ),
    putEach: recipe<Access["putEach"]>(
      `put each ${name}`,
      "region at values placer label",
      (region, at, values, _, label) =>
        atPlace(region, at, (view, offset) =>
          each(get(values, "length"), (index) =>
            store(view, op(offset, "+", op(index, "*", size)), check(item(values, index), label)),
          ),
        ),
    ),
    load: recipe<ScalarAccess["load"]>(`load ${name}`, "address", (address) => atPlace(undefined, address, load)),
    store: recipe<ScalarAccess["store"]>(`store ${name}`, "address value label", (address, value, label) => [
      storing(undefined, address, value, label),
      NOTHING,
    ]),
  };
}

export class ScalarAccess extends Access<ScalarType> {
  readonly pointerOffsets = NO_POINTERS;
  readonly arrayForms: string;
  readonly isChecked = this.traits.required === true;
  readonly hasPresets = false;
  readonly needsZero = false;
  /** C's `char`, of which several read as the UTF-8 text before the first NUL. */
  readonly isText = this.type.scalar.name === "char";
  readonly #Twin = twinOf(this.type.scalar);

  declare get: Access["get"];
  declare put: Access["put"];
  /** Read and write at an address that has been checked. */
  declare readonly load: (address: number) => unknown;
  declare readonly store: (address: number, value: unknown, label: string) => void;

  constructor(type: ScalarType) {
    super(type);
    const inherited = Object.create(ScalarAccess.prototype);
    installRecipes(Object.setPrototypeOf(this, inherited), inherited, recipesOf(type.scalar));
    const forms = this.isText ? "a string or a Uint8Array" : `an array or ${withArticle(type.scalar.View.name)}`;
    this.arrayForms = this.traits.arrayForms ?? forms;
  }

  checkEach(values: readonly unknown[], label: string): void {
    for (let index = 0; index < values.length; index++) this.type.scalar.check(values[index], label);
  }

  countOf(value: unknown): number {
    if (this.traits.countOf !== undefined) return this.traits.countOf(value);
    const { View, size, form } = this.type.scalar;
    const isWords = size === 8 && form !== "float" && value instanceof PointerBuffer;
    return value instanceof View || value instanceof this.#Twin || isWords ? (value as Uint8Array).length : -1;
  }

  many(region: Region, offset: number, count: number): unknown {
    if (!this.isText) return region.typed(this.type.scalar, offset, count);
    const address = region.base + offset;
    return UTF8.decode(address, shim.length_nt1(address, count));
  }

  validate(region: Region, offset: number, label: string): void {
    if (this.isChecked && isZeroWord(region.view, offset)) throw nullError(label);
  }

  reset(region: Region, offset: number, count: number): void {
    zeroRange(region, offset, count * this.size);
  }
}

let untyped: ScalarAccess | undefined;

/** The target of a `void *`: the bytes of any memory. */
export function voidAccess(): ScalarAccess {
  untyped ??= new ScalarAccess(
    withTraits(scalarType("u8"), {
      countOf: (value) => (isMemory(value) ? byteSizeOf(value, "The buffer") : -1),
      arrayForms: "a buffer or a struct",
    }),
  );
  return untyped;
}
