// Finishes the class of a struct: its prototypes, and its statics.

import { checkAddress, checkProduct, checkSize, FIRST_ADDRESS } from "../ctype/checks.ts";
import type { RecordType } from "../ctype/types.ts";
import { type Memory, spanOf } from "../memory/address.ts";
import { CollectedPlacer, collectedRegion, RegionPlacer } from "../memory/collected.ts";
import {
  allocateNestedRegion,
  allocateRegionFor,
  allocateStructRegion,
  foreignRegion,
  freeRegion,
} from "../memory/heap.ts";
import { asHolder } from "../memory/native-view.ts";
import type { Region } from "../memory/region.ts";
import { isNull } from "../memory/views.ts";
import { grouped, wrongType } from "../native/errors.ts";
import { installRecipes, type Recipe } from "../recipe/recipe.ts";
import { stackGet } from "../stack/thread.ts";
import { Struct, StructBuffer } from "./base.ts";
import { teachToEqual } from "./equality.ts";
import { classes, type Shell } from "./kinds.ts";
import { checkAllocator, extraArgument } from "./literals.ts";
import { installMembers } from "./members.ts";
import { RecordAccess } from "./records.ts";
import { noteClass, staticsOfEarlier } from "./reloaded.ts";
import type { ScalarAccess } from "./scalars.ts";
import type { Member } from "./shape.ts";
import { type Allocate, freeingRecipes, itemRecipe, staticRecipes } from "./sources.ts";

/** Allocates heap blocks that are freed with `parent`. */
class NestedPlacer extends RegionPlacer {
  constructor(private readonly parent: Region) {
    super();
  }

  protected newRegion(size: number, alignment: number): Region {
    return allocateNestedRegion(this.parent, alignment, size);
  }
}

type Statics = Record<"malloc" | "calloc", Allocate>;

function isCount(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function onHeap(access: RecordAccess, isCalloc: boolean, first: unknown): Struct | StructBuffer {
  if (first === undefined) return (classes.get(access.type) as unknown as Statics)[isCalloc ? "calloc" : "malloc"]();
  if (!isCalloc && !isCount(first)) checkAllocator(first);
  const count = isCount(first) ? checkSize(first, "The count") : 1;
  const region = (isCount(first) ? allocateRegionFor : allocateStructRegion)(
    access.alignment,
    checkProduct(count, access.size),
  );
  if (isCount(first)) {
    if (isCalloc || access.needsZero) access.reset(region, region.start, count);
    return asHolder(new access.Many(region, region.start, count));
  }
  try {
    return asHolder(
      access.get(region, access.recipes.initialize.run(region, region.start, first, new NestedPlacer(region), 0)),
    );
  } catch (error) {
    freeRegion(region);
    throw error;
  }
}

/** Returns the place of the structs in a buffer, which must hold at least `count`. */
function containerOf({ type, size: stride }: RecordAccess, container: Memory, count: number): [Region, number, number] {
  const { region, offset, size } = spanOf(container, "The container");
  if (size < count * stride)
    throw new RangeError(`${type.name} needs ${grouped(stride)} bytes, but the container has ${grouped(size)}.`);
  return [region, offset, stride === 0 ? 0 : Math.floor(size / stride)];
}

function wrap(access: RecordAccess, address: unknown, count?: unknown): Struct | StructBuffer {
  if (typeof address === "number" && address > 0 && address < FIRST_ADDRESS) {
    throw new RangeError(
      `${access.type.name}.create takes an address, and ${address} is not one. For an array, use createBuffer(${address}).`,
    );
  }
  if (count === undefined) return asHolder(access.at(checkAddress(address)));
  const region = foreignRegion(address, checkProduct(count, access.size));
  return asHolder(new access.Many(region, region.start, Number(count)));
}

export function create(access: RecordAccess, source: unknown, count: unknown): Struct | StructBuffer {
  if (source === undefined && count === undefined) return access.collected();
  if (isCount(source) || source === null) return wrap(access, source, count);
  if (count !== undefined) throw wrongType("The address", "a number", source);
  const region = collectedRegion(access.size, access.alignment);
  return access.get(region, access.recipes.initialize.run(region, region.start, source, new CollectedPlacer(), 0));
}

function onStack(allocate: Recipe<Allocate>, form: string): Allocate {
  return (first, stack) => {
    if (isCount(first)) return allocate.run(first, stack ?? stackGet());
    if (stack !== undefined) throw extraArgument(form);
    // Unchecked, a literal would choose the heap form of `calloc`, and leak.
    return allocate.run(checkAllocator(first ?? stackGet()));
  };
}

function rawAccessor(record: RecordAccess, member: Member): (address: number, value?: unknown) => unknown {
  const { offset, property, bitWidth, label } = member;
  if (member.isScalar && bitWidth === undefined) {
    let access: ScalarAccess | undefined;
    return (address, value) => {
      access ??= member.access as ScalarAccess;
      const at = checkAddress(address) + offset;
      return value === undefined ? access.load(at) : access.store(at, value, label);
    };
  }
  return (address, value) => {
    const struct = wrap(record, address) as unknown as Record<string, unknown>;
    if (value === undefined) return struct[property];
    struct[property] = value;
    return undefined;
  };
}

/** The offset constants and raw accessors. Where two members differ only in case, the first has the constant. */
function memberStatics(access: RecordAccess): Record<string, unknown> {
  const statics: Record<string, unknown> = {};
  for (const member of access.shape.members) {
    const constant = member.name.toUpperCase().replace(/^(SIZEOF|ALIGNOF)$/, "$1$");
    statics[constant] ??= member.offset;
    // The class's own `name` stays, whatever a member is called.
    if (member.name !== "ame") statics[`n${member.name}`] = rawAccessor(access, member);
  }
  return statics;
}

function staticsOf(access: RecordAccess, { malloc, calloc }: Record<keyof Statics, Recipe<Allocate>>): object {
  const { name, fields } = access.type;
  return {
    mallocStack: onStack(malloc, `${name}.mallocStack`),
    callocStack: onStack(calloc, `${name}.callocStack`),
    createSafe: (address: unknown, count?: number) => (isNull(address) ? null : wrap(access, address, count)),
    createBuffer(count: number): StructBuffer {
      const region = collectedRegion(checkProduct(count, access.size), access.alignment);
      if (access.hasPresets) access.reset(region, region.start, Number(count));
      return new access.Many(region, region.start, Number(count));
    },
    SIZEOF: access.size,
    ALIGNOF: access.alignment,
    offsetOf(member: string): number {
      const field = fields.find((field) => member === field.name || member === field.property);
      if (field === undefined) throw new TypeError(`${name} has no member ${member}.`);
      return field.offset;
    },
    validate(address: number, count = 1): void {
      const region = foreignRegion(address, checkProduct(count, access.size));
      access.validateEach(region, region.start, Number(count), name);
    },
    ...memberStatics(access),
  };
}

/** Puts an object between a class's prototype and its base, with `constants`, and returns it. */
function inherit({ prototype }: { prototype: object }, base: { prototype: object }, constants: object): object {
  const inherited = Object.create(base.prototype, Object.getOwnPropertyDescriptors(constants));
  Object.setPrototypeOf(prototype, inherited);
  return inherited;
}

/** Finishes a class's prototypes, and returns what it is to inherit its statics from. */
function buildClass(shell: Shell, type: RecordType): object {
  const access = new RecordAccess(type);
  const { Instance, Many, size } = access;
  function Buffer(container: Memory): StructBuffer {
    return new Many(...containerOf(access, container, 0));
  }
  function $new(container: Memory, target: unknown): Struct {
    const [region, offset] = containerOf(access, container, 1);
    return target && target !== shell
      ? Reflect.construct(Instance, [region, offset], target as Shell)
      : new Instance(region, offset);
  }
  Object.defineProperty(Buffer, "name", { value: `${type.name}.Buffer` });
  Instance.prototype = shell.prototype;
  Many.prototype = Buffer.prototype;
  const ofStructs = inherit(shell, Struct, { $type: type, $access: access, $struct: access, $size: size, $count: 1 });
  installRecipes(shell.prototype, ofStructs, { assign: access.recipes.assign, ...freeingRecipes(access) });
  installMembers(access.shape, shell.prototype, ofStructs);
  const ofBuffers = inherit(Buffer, StructBuffer, { $type: type, $access: access, $stride: size });
  installRecipes(Buffer.prototype, ofBuffers, { get: itemRecipe(access) });
  const recipes = staticRecipes(access, {
    onHeap: (isCalloc, first) => onHeap(access, isCalloc, first),
    create: (source, count) => create(access, source, count),
  });
  const statics = { __proto__: Function.prototype, $access: access, $new, Buffer, ...staticsOf(access, recipes) };
  installRecipes(shell, statics, recipes);
  noteClass(shell, statics);
  return statics;
}

export function completeClass(shell: Shell, type: RecordType): void {
  if (Object.hasOwn(shell, "$access")) return;
  teachToEqual();
  const statics = staticsOfEarlier(shell, type) ?? buildClass(shell, type);
  Object.setPrototypeOf(shell, statics);
  Object.defineProperty(shell, "$access", { value: Reflect.get(statics, "$access") });
}
