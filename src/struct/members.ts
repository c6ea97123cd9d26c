// The recipes of a struct's getters and setters.
//
// The JIT inlines only functions of a few statements, and only four deep. An instance that stays within inlined code is
// never allocated, so these are cut to fit: the benchmark's setter row shows when one has grown too long.

import { FIRST_ADDRESS } from "../ctype/checks.ts";
import { isCounted } from "../ctype/record.ts";
import { isInteger } from "../ctype/scalars.ts";
import { type ArrayType, arrayType, type Field, isRecord, type PointerType } from "../ctype/types.ts";
import { checkNotConstant } from "../memory/constant.ts";
import { checkReach } from "../memory/copies.ts";
import type { NativeView } from "../memory/native-view.ts";
import type { Region } from "../memory/region.ts";
import { isThorough, keptAt } from "../memory/targets.ts";
import { peekWord, storeAddress } from "../memory/words.ts";
import { wrongType } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { and, construct, get, isOmitted, item, method, not, op, peek, plus } from "../recipe/operators.ts";
import { type Recipe, recipe } from "../recipe/recipe.ts";
import { scalarStorage } from "../recipe/scalars.ts";
import {
  call,
  choice,
  constant,
  type Form,
  fail,
  invoke,
  SELF,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import type { ArrayAccess } from "./arrays.ts";
import type { StructBuffer } from "./base.ts";
import { groupSetterSteps, lengthOfList } from "./literal-steps.ts";
import type { PointerAccess } from "./pointers.ts";
import type { RecordAccess } from "./records.ts";
import { viewOf } from "./scalars.ts";
import type { Group, Member, Place, Shape } from "./shape.ts";

type Getter = (region: Region, offset: number) => unknown;
type Setter<Value = unknown> = (region: Region, offset: number, value: Value) => unknown;

function freed(view: NativeView): Error {
  return view.$region.freedError("This memory");
}

/** Whether a pointer leads to memory that we have not seen. */
const isUnknown = (region: Region, slot: number, address: number): boolean =>
  address >= FIRST_ADDRESS &&
  address <= 2 ** 53 - 1 &&
  (address < region.address || address >= region.address + region.size) &&
  ((!region.isTied && region.origin.lifetime !== "unknown") || keptAt(region, slot) === undefined);

/** Up to this length, an array of numbers is checked and stored inline. */
const INLINE_ITEMS_MAX = 16;

/** Gives steps for the place of `this`, a struct or a buffer, once that is known to be live. */
export function inLiveSelf(steps: (region: Step<Region>, offset: Step<number>) => Steps): Steps {
  const [self, region, offset] = [SELF.as<NativeView>(), variable<Region>("region"), variable<number>("offset")];
  return [
    set(region, get(self, "$region")),
    set(offset, get(self, "$offset")),
    when(op(get(region, "epoch"), "!==", get(self, "$epoch")), fail(call(freed, self))),
    steps(region, offset),
  ];
}

export function inPlace(region: Step<Region>, offset: Step<number>, steps: (place: Place) => Steps): Steps {
  const view = variable<DataView>("view");
  return [set(view, viewOf(region)), steps({ region, view, offset })];
}

function getterSteps(shape: Shape, member: Member, region: Step<Region>, offset: Step<number>): Steps {
  const { type, label } = member;
  if (member.isScalar) return inPlace(region, offset, (place) => member.load(place));
  if (isCounted(member) || type.kind === "pointer") {
    const follow = recipe<Getter>(`follow ${label}`, "region offset", (region, offset) =>
      inPlace(region, offset, (place) => followingSteps(shape, member, place)),
    );
    return invoke(follow, region, offset);
  }
  const at = plus(offset, member.offset);
  if (!isRecord(type)) return method(member.access, "get", region, at, label);
  const access = member.access as RecordAccess;
  return construct(member.overlaps && access.hasPresets ? access.Presetting : access.Instance, region, at);
}

function followingSteps(shape: Shape, member: Member, place: Place): Steps {
  const [{ type, label }, { region, view }, at] = [member, place, member.at(place)];
  const access = member.access as PointerAccess;
  if (isCounted(member)) {
    const counted = method(access, "read", region, at, shape.length(member, place), label);
    return type.kind === "array" ? counted : when(member.isNull(place), constant(null), counted);
  }
  const general = method(access, "get", region, at, label);
  const target = access.traits.get === undefined && access.structAt;
  if (!target) return general;
  const address = variable<number>("address");
  return [
    set(address, call(peekWord, view, at)),
    when(call(isUnknown, region, at, address), invoke(target.recipes.at, address), general),
  ];
}

function setterSteps(shape: Shape, member: Member, region: Step<Region>, offset: Step<number>, value: Step): Steps {
  const { type, label } = member;
  if (member.isScalar)
    return inPlace(region, offset, (place) => member.storage.put(place.view, member.at(place), value, label));
  const any = recipe<Setter>(`write ${label}`, "region offset value", (region, offset, value) =>
    inPlace(region, offset, (place) => writingSteps(shape, member, place, value)),
  );
  const general = invoke(any, region, offset, value);
  const isAlone = shape.groupOf(member)?.[1].length === 1;
  const isLinkable =
    isAlone && type.kind === "pointer" && type.unit * type.times === 1 && type.followed && isRecord(type.target);
  if (!isLinkable || isThorough()) return general;
  // Structs in the same region live as long as the pointer, so there is nothing to keep.
  const { isNear, link } = linking(shape, member);
  return when(invoke(isNear, region, value), invoke(link, region, offset, value.as<StructBuffer>()), general);
}

function linking(shape: Shape, member: Member) {
  const [count] = shape.groupOf(member) as Group;
  const isRoomy = count.type.kind === "scalar" && isInteger(count.type.scalar) && count.type.size >= 4;
  return {
    isNear: recipe<(region: Region, value: unknown) => boolean>(
      `is near ${member.label}`,
      "region value",
      (region, value) => {
        const structs = value.as<StructBuffer>();
        return and(
          op(peek(value, "$type"), "===", (member.type as PointerType).target),
          op(get(structs, "$region"), "===", region),
          op(get(structs, "$epoch"), "===", get(region, "epoch")),
          not(get(region, "isTied")),
          // An empty optional array may have to be NULL.
          member.access.traits.emptyIsNull && op(get(structs, "$count"), ">", 0),
        );
      },
    ),
    link: recipe<Setter<StructBuffer>>(`link ${member.label}`, "region offset value", (region, offset, value) =>
      inPlace(region, offset, (place) => [
        count.store(place, isRoomy ? get(value, "$count") : count.check(get(value, "$count"))),
        call(storeAddress, place.view, member.at(place), op(get(region, "base"), "+", get(value, "$offset"))),
      ]),
    ),
  };
}

function writingSteps(shape: Shape, member: Member, place: Place, value: Step): Steps {
  const [{ type, label, access }, { region }, at] = [member, place, member.at(place)];
  const general = method(access, "set", region, at, value, label);
  if (type.kind === "pointer") {
    const refusal = when(isOmitted(value), fail(call(wrongType, label, "a value or null", value)));
    return [refusal, shape.groupOf(member) ? groupSetterSteps(shape, place, member, value) : general];
  }
  if (isRecord(type) && access.traits.shaderForm === "vector") {
    const components = arrayType((type.fields[0] as Field).type, type.fields.length);
    const labelAt = (index: number): string => `${type.name}.${type.fields[index]?.name}`;
    return choice(value, general, () => wholeArrayForms(components, labelAt, place, at, value));
  }
  if (type.kind !== "array") return general;
  if (!isCounted(member)) return choice(value, general, () => wholeArrayForms(type, () => label, place, at, value));
  const array = access as ArrayAccess;
  if (type.length === 0) return method(array, "setFlexible", region, at, shape.length(member, place), value, label);
  const [count, checked] = [shape.countOf(member), variable<number | bigint>("count")];
  return [set(checked, count.check(method(array, "lengthOf", value, label))), general, count.store(place, checked)];
}

/** The usual values for an array of numbers, each of the full length. `labelAt` names an item for errors. */
function wholeArrayForms(
  type: ArrayType,
  labelAt: (index: number) => string,
  place: Place,
  at: Step<number>,
  value: Step,
): (Form | false)[] {
  const { length, item: itemType, size } = type;
  if (itemType.kind !== "scalar" || length === 0) return [];
  const { check, store } = scalarStorage(itemType.scalar);
  const isFull = op(lengthOfList(value), "===", length);
  const copying = (): Steps => [
    // `checkWrite` would lie too deep to inline.
    call(checkNotConstant, place.region),
    call(checkReach, place.region, plus(at, size)),
    call(shim.copy_view, value.as<ArrayBufferView>(), op(get(place.region, "base"), "+", at), size),
  ];
  const storing = (): Steps => {
    const items = Array.from({ length }, () => variable<number | bigint>("item"));
    return [
      items.map((checked, index) => set(checked, check(item(value.as<unknown[]>(), index), labelAt(index)))),
      items.map((checked, index) => store(place.view, plus(at, index * itemType.size), checked)),
    ];
  };
  return [
    { test: and(op(value, "instanceof", itemType.scalar.View), isFull), steps: copying },
    length <= INLINE_ITEMS_MAX && { test: and(call(Array.isArray, value), isFull), steps: storing },
  ];
}

/**
 * Gives a struct's prototype its members. Each starts on `inherited`, and once its getter or setter is hot, the code of
 * both is added to the prototype itself.
 */
export function installMembers(shape: Shape, prototype: object, inherited: object): void {
  for (const member of shape.members) {
    const { property, label } = member;
    let recipes: [Recipe<() => unknown>, Recipe<(value: unknown) => void>] | undefined;
    const made = (): NonNullable<typeof recipes> => {
      const getter = recipe<() => unknown>(`get ${label}`, "", () =>
        inLiveSelf((region, offset) => getterSteps(shape, member, region, offset)),
      );
      const setter = recipe<(value: unknown) => void>(`set ${label}`, "value", (value) =>
        inLiveSelf((region, offset) => setterSteps(shape, member, region, offset, value)),
      );
      const install = (): void => {
        getter.onCompiled = setter.onCompiled = undefined;
        const code = { get: getter.compiled(), set: setter.compiled(), enumerable: true, configurable: true };
        if (!Object.hasOwn(prototype, property)) Reflect.defineProperty(prototype, property, code);
      };
      getter.onCompiled = setter.onCompiled = install;
      recipes = [getter, setter];
      return recipes;
    };
    Object.defineProperty(inherited, property, {
      get(): unknown {
        return (recipes ?? made())[0].run.call(this);
      },
      set(value: unknown): void {
        (recipes ?? made())[1].run.call(this, value);
      },
      enumerable: true,
      configurable: true,
    });
  }
}
