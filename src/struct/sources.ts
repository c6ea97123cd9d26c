// The recipes that find a struct its memory: at an address, from the collector, on the heap, or from an allocator.
//
// They are cut to the size that the JIT inlines, as the accessors of members.ts are. Once inlined, the number of
// arguments is a constant, so the forms that a call does not use fall away.

import { asInteger, checkIndex, FIRST_ADDRESS } from "../ctype/checks.ts";
import { type CType, isRecord } from "../ctype/types.ts";
import { heap } from "../memory/allocator.ts";
import { COLLECTED_ORIGIN, collectedRegion, shared, sharedSize, takeShared } from "../memory/collected.ts";
import { debugSlot } from "../memory/debug-slot.ts";
import { allocateStructRegion, FOREIGN_ORIGIN, foreignRegion, HEAP_ORIGIN, MALLOC_ALIGNMENT } from "../memory/heap.ts";
import { asHolder, NativeView } from "../memory/native-view.ts";
import type { Allocator, Origin } from "../memory/origin.ts";
import { Region } from "../memory/region.ts";
import { forgetBlock, isThorough } from "../memory/targets.ts";
import { SPARSE_BYTES, WINDOWED_BYTES_MAX, type Window, windowAt } from "../memory/windows.ts";
import { outOfMemory } from "../native/errors.ts";
import { and, assign, construct, get, isA, isOmitted, method, not, op, peek } from "../recipe/operators.ts";
import { type Recipe, recipe } from "../recipe/recipe.ts";
import {
  ARGUMENT_COUNT,
  call,
  fail,
  invoke,
  NOTHING,
  SELF,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import { checkStackSize } from "../stack/core.ts";
import type { Struct, StructBuffer } from "./base.ts";
import { checkAllocator, extraArgument } from "./literals.ts";
import { inLiveSelf } from "./members.ts";
import type { RecordAccess } from "./records.ts";

export interface SourceRecipes {
  readonly at: Recipe<(address: number) => Struct>;
  readonly collected: Recipe<() => Struct>;
}

/** The forms of allocation that are too rare, or too slow, to gain from a recipe. */
export interface OtherForms {
  /** `malloc` and `calloc` with a count or a literal, and no allocator. */
  onHeap(isCalloc: boolean, first: unknown): Struct | StructBuffer;
  create(source: unknown, count: unknown): Struct | StructBuffer;
}

export type Allocate = (first?: unknown, second?: unknown) => Struct;

/** A struct with no pointers to keep anything for, and no arrays to hand out, needs no region of its own. */
function isFlat(type: CType): boolean {
  return type.kind === "scalar" || (isRecord(type) && type.fields.every((field) => isFlat(field.type)));
}

function inRegion({ Instance }: RecordAccess, made: Step<Region>): Steps {
  const region = variable<Region>("region");
  return [set(region, made), construct(Instance, region, get(region, "start"))];
}

/** This is written out, since a helper would lie too deep to inline. */
function inWindow({ Instance, size }: RecordAccess, address: Step<number>, origin: Origin): Steps {
  const [window, base] = [variable<Window>("window"), variable<number>("base")];
  return [
    set(window, call(windowAt, address)),
    set(base, get(window, "base")),
    construct(Instance, construct(Region, window, base, address, size, origin), op(op(address, "-", base), "|", 0)),
  ];
}

function blankSteps(access: RecordAccess): Steps {
  const { size, alignment, type, Instance } = access;
  const room = sharedSize(size, alignment);
  if (room === 0) return inRegion(access, call(collectedRegion, size, alignment));
  const [offset, window, base] = [variable<number>("offset"), variable<Window>("window"), variable<number>("base")];
  const taking = set(offset, call(takeShared, room));
  if (isFlat(type)) return [taking, construct(Instance, get(shared, "region"), offset)];
  return [
    taking,
    set(window, get(get(shared, "region"), "window")),
    set(base, get(window, "base")),
    construct(Instance, construct(Region, window, base, op(base, "+", offset), size, COLLECTED_ORIGIN), offset),
  ];
}

/** Gives the struct that a recipe makes, after the steps for it. */
function finishing(made: Step<Struct>, steps: (struct: Step<Struct>) => Steps): Steps {
  const struct = variable<Struct>("struct");
  return [set(struct, made), steps(struct), struct];
}

export function sourceRecipes(access: RecordAccess): SourceRecipes {
  const {
    size,
    type: { name },
  } = access;
  const blank = recipe<() => Struct>(`blank ${name}`, "", () => blankSteps(access));
  const presetting = (struct: Step<Struct>): Step =>
    invoke(access.recipes.preset, get(struct, "$region"), get(struct, "$offset"));
  return {
    at: recipe(`${name} at`, "address", (address) =>
      size <= WINDOWED_BYTES_MAX
        ? inWindow(access, address, FOREIGN_ORIGIN)
        : inRegion(access, call(foreignRegion, address, size)),
    ),
    collected: access.hasPresets ? recipe(`collected ${name}`, "", () => finishing(invoke(blank), presetting)) : blank,
  };
}

function exhausted(size: number): never {
  throw outOfMemory("the heap", size);
}

const allocate = (size: number): number => heap.malloc(size) || exhausted(size);

/** Returns the recipes of `malloc`, `calloc` and `create`. */
export function staticRecipes(
  access: RecordAccess,
  others: OtherForms,
): Record<"malloc" | "calloc" | "create", Recipe<Allocate>> {
  const {
    size,
    alignment,
    Instance,
    Many,
    recipes,
    type: { name },
  } = access;
  const onHeap = recipe<() => Struct>(`${name} on the heap`, "", () => {
    if (size > SPARSE_BYTES || alignment > MALLOC_ALIGNMENT)
      return inRegion(access, call(allocateStructRegion, alignment, size));
    const address = variable<number>("address");
    return [set(address, call(allocate, size)), inWindow(access, address, HEAP_ORIGIN)];
  });
  const holding = (struct: Step<Struct>): Step => assign(get(struct, "$region"), "holder", struct);
  const reserving = (allocator: Step<Allocator>, bytes: Step<number> | number): Step<number> =>
    call(asInteger, method(allocator, "$reserve", bytes, alignment));

  function forms(verb: "malloc" | "calloc", isZeroed: boolean, first: Step, second: Step): Steps {
    const own = recipe<() => Struct>(`${name}.${verb} on the heap`, "", () =>
      finishing(invoke(onHeap), (struct) => [
        holding(struct),
        isZeroed && invoke(recipes.resetOne, get(struct, "$region"), get(struct, "$offset")),
      ]),
    );
    const zeroed = recipe<(region: Region, offset: number) => Struct>(
      `zeroed ${name}`,
      "region offset",
      (region, offset) => [invoke(recipes.resetOne, region, offset), construct(Instance, region, offset)],
    );
    const one = recipe<(allocator: unknown) => Struct>(`${name}.${verb} one`, "allocator", (given) => {
      const [allocator, offset] = [given.as<Allocator>(), variable<number>("offset")];
      const region = get(allocator, "$region");
      return when(isOmitted(peek(given, "$reserve")), call(others.onHeap, verb === "calloc", given), [
        set(offset, reserving(allocator, size)),
        isZeroed ? invoke(zeroed, region, offset) : construct(Instance, region, offset),
      ]);
    });
    const reserve = recipe<(count: number, allocator: unknown) => number>(
      `reserve ${name}`,
      "count allocator",
      (count, allocator) => reserving(call(checkAllocator, allocator), op(count, "*", size)),
    );
    const many = recipe<Allocate>(`${name}.${verb} many`, "given allocator", (given, allocator) => {
      const [count, offset, region] = [
        variable<number>("count"),
        variable<number>("offset"),
        variable<Region>("region"),
      ];
      return [
        set(count, call(checkStackSize, given)),
        set(offset, invoke(reserve, count, allocator)),
        set(region, get(allocator.as<Allocator>(), "$region")),
        isZeroed && invoke(recipes.reset, region, offset, count),
        construct(Many, region, offset, count),
      ];
    });
    const from = recipe<Allocate>(`${name}.${verb} from`, "allocator init", (given, init) => {
      if (verb === "malloc") return fail(call(extraArgument, `${name}.malloc`));
      const [mark, offset, region] = [variable<number>("mark"), variable<number>("offset"), variable<Region>("region")];
      const allocator = given.as<Allocator>();
      return [
        set(mark, method(call(checkAllocator, given), "$mark")),
        set(offset, method(allocator, "$reserve", size, alignment)),
        set(region, get(allocator, "$region")),
        construct(Instance, region, invoke(recipes.initialize, region, offset, init, allocator, mark)),
      ];
    });
    return when(
      isOmitted(second),
      when(op(ARGUMENT_COUNT, "===", 0), invoke(own.eager()), invoke(one.eager(), first)),
      when(isA(first, "object"), invoke(from.eager(), first, second), invoke(many.eager(), first, second)),
    );
  }

  return {
    malloc: recipe(`${name}.malloc`, "first second", (first, second) =>
      forms("malloc", access.needsZero, first, second),
    ),
    calloc: recipe(`${name}.calloc`, "first second", (first, second) => forms("calloc", true, first, second)),
    create: recipe(`${name}.create`, "source count", (source, count) => {
      const address = source.as<number>();
      const isAddress = and(isOmitted(count), isA(source, "number"), op(address, ">=", FIRST_ADDRESS));
      const wrapping = when(isAddress, call(asHolder, invoke(recipes.at, address)), call(others.create, source, count));
      return when(op(ARGUMENT_COUNT, "===", 0), invoke(recipes.collected), wrapping);
    }),
  };
}

const freePlain = (region: Region): void => {
  const { address } = region;
  heap.checkFree(address);
  if (region.isTied) region.end();
  else region.endUntied();
  forgetBlock(address);
  heap.free(address);
};

function freeAny(struct: Struct): void {
  NativeView.prototype.free.call(struct);
}

function warnIfForeign({ $region: region, $type: { name } }: Struct): void {
  if (region.origin !== FOREIGN_ORIGIN || region.holder !== null) return;
  debugSlot.warnHere(
    `\`using\` does not free this ${name}, which came from C. Give it an \`owned\` rule, or free it with C's function.`,
  );
}

/** Returns the recipes of a struct's `free` and `using`. */
export function freeingRecipes({ type: { name } }: RecordAccess): Record<PropertyKey, Recipe> {
  const self = SELF.as<Struct>();
  const holds = (struct: Step<Struct>, region: Step<Region>): Step<boolean> =>
    and(op(get(region, "holder"), "===", struct), not(get(region, "ended")));
  return {
    free: recipe(`${name}.free`, "", () => {
      const region = variable<Region>("region");
      const isPlain = and(holds(self, region), op(get(region, "origin"), "===", HEAP_ORIGIN));
      return [set(region, get(self, "$region")), when(isPlain, call(freePlain, region), call(freeAny, self)), NOTHING];
    }),
    [Symbol.dispose]: recipe(`dispose of ${name}`, "", () =>
      when(holds(self, get(self, "$region")), method(self, "free"), isThorough() && call(warnIfForeign, self)),
    ),
  };
}

/** Returns the recipe of a buffer's `get`. */
export function itemRecipe({ Instance, size, type: { name } }: RecordAccess): Recipe {
  return recipe<(index: number) => Struct>(`${name}.Buffer.get`, "index", (index) => {
    const checked = call(checkIndex, index, get(SELF.as<StructBuffer>(), "$count"));
    return inLiveSelf((region, offset) => construct(Instance, region, op(offset, "+", op(checked, "*", size))));
  });
}
