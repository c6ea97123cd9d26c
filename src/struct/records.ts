// The access of a struct or union. Each has its own constructors and recipes, with constant offsets, because code that
// all structs share sees every shape and runs ten times slower.

import { asInteger } from "../ctype/checks.ts";
import type { RecordType } from "../ctype/types.ts";
import { copyPlacements, copyWithPointers, pointAtPlaced } from "../memory/copies.ts";
import { zeroRange } from "../memory/heap.ts";
import type { Allocator } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";
import { withArticle } from "../native/errors.ts";
import { ownCopy } from "../recipe/compile.ts";
import { get, item, method, op, peek } from "../recipe/operators.ts";
import { installRecipes, type Recipe, recipe } from "../recipe/recipe.ts";
import {
  call,
  constant,
  each,
  fail,
  invoke,
  rescue,
  SELF,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import { Access, NO_POINTERS } from "./access.ts";
import type { Struct, StructBuffer } from "./base.ts";
import { acceptJournal, undoWrite } from "./changes.ts";
import { AssignSteps, LiteralSteps, presetSteps, resetSteps } from "./literal-steps.ts";
import { inLiveSelf, inPlace } from "./members.ts";
import { presettingClass } from "./presets.ts";
import { viewOf } from "./scalars.ts";
import { type InstanceClass, type Place, Shape } from "./shape.ts";
import { type SourceRecipes, sourceRecipes } from "./sources.ts";
import { hasChecks, validationSteps } from "./validation.ts";

const FIELDS = "this.$region = region; this.$offset = offset; this.$epoch = region.epoch;";
const CONSTRUCTORS = `[
  function Instance(region, offset) { ${FIELDS} },
  function Many(region, offset, count) { ${FIELDS} this.$count = count; this.$items = undefined; },
]`;

/** Returns constructors for one struct and for a buffer, which serve no other type. */
export function newConstructors(): [InstanceClass, RecordAccess["Many"]] {
  return ownCopy(CONSTRUCTORS);
}

type Locating = (region: Region, offset: number) => void;

interface WritingRecipes {
  /** Zeroes one struct, and gives it its presets. */
  readonly resetOne: Recipe<Locating>;
  /** Writes the presets alone. */
  readonly preset: Recipe<Locating>;
  readonly reset: Recipe<Access["reset"]>;
  readonly put: Recipe<Access["put"]>;
  readonly validate: Recipe<Access["validate"]>;
  /** Fills a reservation from a literal or a struct and returns its offset, or gives it back from `mark` on. */
  readonly initialize: Recipe<
    (region: Region, offset: number, init: unknown, placer: Allocator, mark: number) => number
  >;
  /** Places a list of literals that is not empty, and points the pointer at `slot` at it. */
  readonly pointAt: Recipe<(owner: Region, slot: number, values: unknown[], placer: Allocator, label: string) => void>;
  readonly assign: Recipe<(init: unknown) => Struct>;
}

export class RecordAccess extends Access<RecordType> {
  readonly pointerOffsets: readonly number[];
  readonly arrayForms: string;
  readonly isChecked: boolean;
  readonly hasPresets: boolean;
  readonly needsZero: boolean;
  readonly shape: Shape;
  readonly Instance: InstanceClass;
  readonly Many: new (
    region: Region,
    offset: number,
    count: number,
  ) => StructBuffer;
  readonly recipes: WritingRecipes & SourceRecipes;
  #Presetting: InstanceClass | undefined;

  declare put: Access["put"];
  declare validate: Access["validate"];
  declare reset: Access["reset"];
  /** Wraps the struct at an address that we have not seen. */
  declare readonly at: (address: number) => Struct;
  /** Makes a new struct that the collector owns. */
  declare readonly collected: () => Struct;

  constructor(type: RecordType) {
    super(type);
    [this.Instance, this.Many] = newConstructors();
    this.shape = new Shape(type, this.Instance);
    const { members, groups } = this.shape;
    const parts = members.filter(({ isScalar }) => !isScalar);
    const offsets = parts.flatMap(({ access, offset }) => access.pointerOffsets.map((at) => offset + at));
    this.pointerOffsets = offsets.length === 0 ? NO_POINTERS : [...new Set(offsets)];
    this.arrayForms = `${withArticle(type.name)}, ${withArticle(type.name)}.Buffer, a literal or an array`;
    this.isChecked = hasChecks(type);
    this.hasPresets =
      members.some(({ preset, overlaps }) => preset !== undefined && !overlaps) ||
      parts.some(({ access, overlaps }) => access.hasPresets && !overlaps);
    this.needsZero = groups.some(([, pointers]) => pointers.length > 1) || parts.some(({ access }) => access.needsZero);
    this.recipes = { ...writingRecipes(this), ...sourceRecipes(this) };
    const { put, validate, reset, at, collected } = this.recipes;
    const inherited = Object.create(RecordAccess.prototype);
    installRecipes(Object.setPrototypeOf(this, inherited), inherited, { put, validate, reset, at, collected });
  }

  /** The class of this struct as a member of a union, which gets its presets when it is written to. */
  get Presetting(): InstanceClass {
    this.#Presetting ??= presettingClass(this.Instance, this.type, this.recipes.preset.run);
    return this.#Presetting;
  }

  get(region: Region, offset: number): Struct {
    return new this.Instance(region, asInteger(offset));
  }

  many(region: Region, offset: number, count: number): StructBuffer {
    return new this.Many(region, asInteger(offset), count);
  }

  countOf(value: unknown): number {
    return (value as StructBuffer | undefined)?.$access === this ? (value as StructBuffer).$count : -1;
  }

  /** Tests for a struct of this type, as opposed to a literal or a buffer. */
  isStruct(value: Step): Step<boolean> {
    return op(peek(value, "$struct"), "===", this);
  }

  copy(region: Region, offset: number, struct: Struct, placer: Allocator, label: string): void {
    copyWithPointers(struct.$live(label), struct.$offset, region, offset, this.size, this.pointerOffsets);
    if (placer.$isBorrowing !== true) copyPlacements(region, offset, this.size, placer);
  }
}

function writingRecipes(access: RecordAccess): WritingRecipes {
  const {
    shape,
    size,
    alignment,
    type: { name },
  } = access;
  const locating = (verb: string, steps: (shape: Shape, place: Place) => Steps): Recipe<Locating> =>
    recipe(`${verb} ${name}`, "region offset", (region, offset) =>
      inPlace(region, offset, (place) => steps(shape, place)),
    );
  const resetOne = locating("reset", resetSteps);
  const filling = (
    region: Step<Region>,
    offset: Step<number>,
    init: Step,
    placer: Step<Allocator>,
    label: Step<string>,
  ): Steps => inPlace(region, offset, (place) => new LiteralSteps(shape, place, init, label, placer).all());
  const fill = recipe<Access["put"]>(`fill ${name}`, "region offset init placer label", filling);
  const copyOr = (other: Steps, ...[region, offset, init, placer, label]: Parameters<typeof filling>): Step =>
    when(access.isStruct(init), method(access, "copy", region, offset, init.as<Struct>(), placer, label), other);
  const resetAndFill = (...[region, offset, init, placer, label]: Parameters<typeof filling>): Steps => [
    set(offset, call(asInteger, offset)),
    invoke(resetOne, region, offset),
    copyOr(invoke(fill, region, offset, init, placer, label), region, offset, init, placer, label),
  ];
  return {
    resetOne,
    preset: locating("preset", presetSteps),
    reset: recipe(`reset each ${name}`, "region offset count", (region, offset, count) => {
      const oneByOne = each(count, (index) => invoke(resetOne, region, op(offset, "+", op(index, "*", size))));
      const atOnce = call(zeroRange, region, offset, op(count, "*", size));
      return [
        set(offset, call(asInteger, offset)),
        access.hasPresets ? oneByOne : when(op(count, ">", 4), atOnce, oneByOne),
      ];
    }),
    put: recipe(`put ${name}`, "region offset init placer label", resetAndFill),
    validate: recipe(`validate ${name}`, "region offset label", (region, offset, label) => [
      set(offset, call(asInteger, offset)),
      inPlace(region, offset, (place) => validationSteps(shape, place, label)),
    ]),
    initialize: recipe(`initialize ${name}`, "region offset init placer mark", (region, offset, init, placer, mark) => [
      rescue(resetAndFill(region, offset, init, placer, constant("The initializer")), (error) => [
        call(undoWrite, placer, mark),
        fail(error),
      ]),
      call(acceptJournal),
      offset,
    ]),
    pointAt: recipe(`point at ${name}`, "owner slot values placer label", (owner, slot, values, placer, label) => {
      const [length, start, offset] = [
        variable<number>("length"),
        variable<number>("start"),
        variable<number>("offset"),
      ];
      const [region, init] = [variable<Region>("region"), variable("init")];
      return [
        set(length, get(values, "length")),
        set(start, call(asInteger, method(placer, "$reserve", op(length, "*", size), alignment))),
        set(region, get(placer, "$region")),
        each(length, (index) => [
          set(init, item(values, index)),
          set(offset, op(start, "+", op(index, "*", size))),
          invoke(resetOne, region, offset),
          copyOr(filling(region, offset, init, placer, label), region, offset, init, placer, label),
        ]),
        call(pointAtPlaced, owner, slot, region, start, access, length),
      ];
    }),
    assign: recipe(`assign ${name}`, "init", (init) => {
      const place = {
        region: variable<Region>("region"),
        view: variable<DataView>("view"),
        offset: variable<number>("offset"),
      };
      const [label, literal] = ["The literal", new AssignSteps(shape, place, init, "The literal")];
      const locating = inLiveSelf((region, offset) => [set(place.region, region), set(place.offset, offset)]);
      const copying = [locating, method(access, "set", place.region, place.offset, init, label)];
      const assigning = [literal.read(), locating, set(place.view, viewOf(place.region)), literal.writing()];
      return [when(access.isStruct(init), copying, assigning), SELF];
    }),
  };
}
