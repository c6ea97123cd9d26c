// The steps that write a literal into a struct: one that is new, or one that is in use.

import { isCounted } from "../ctype/record.ts";
import { isComplete, isRecord } from "../ctype/types.ts";
import { zeroRange } from "../memory/heap.ts";
import type { Allocator } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";
import {
  and,
  construct,
  get,
  isA,
  isGiven,
  isOmitted,
  item,
  joined,
  method,
  not,
  op,
  or,
  peek,
} from "../recipe/operators.ts";
import { zeroed } from "../recipe/scalars.ts";
import {
  call,
  choice,
  constant,
  fail,
  invoke,
  NOTHING,
  type Operand,
  rescue,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import type { ArrayAccess } from "./arrays.ts";
import { Changes } from "./changes.ts";
import { checkLiteral, checkOverlap, countMismatch, overlay, sharedCountMismatch, wholeValues } from "./literals.ts";
import type { PointerAccess } from "./pointers.ts";
import type { RecordAccess } from "./records.ts";
import { componentsOf } from "./shader-values.ts";
import type { Group, Member, Place, PointerMember, Shape } from "./shape.ts";
import { traitsOf } from "./traits.ts";

/** Up to this size, stores zero a struct faster than a call does. */
const INLINE_ZERO_BYTES_MAX = 128;

/** What follows the zeroing of a new struct. */
export function presetSteps({ members }: Shape, place: Place): Steps {
  return members.map((member) => {
    if (member.overlaps) return undefined;
    if (member.preset !== undefined) return member.store(place, member.preset);
    return (
      !member.isScalar && member.access.hasPresets && method(member.access, "reset", place.region, member.at(place), 1)
    );
  });
}

export function resetSteps(shape: Shape, place: Place): Steps {
  const [{ size }, { region, view, offset }] = [shape.type, place];
  const zeroing = size > INLINE_ZERO_BYTES_MAX ? call(zeroRange, region, offset, size) : zeroed(view, offset, size);
  return [zeroing, presetSteps(shape, place)];
}

export const lengthOfList = (list: Step): Step<number> => get(list.as<unknown[]>(), "length");

/** Tests for a plain array of at least `lengthMin` items. */
export const isList = (value: Step, lengthMin = 1): Step<boolean> =>
  and(call(Array.isArray, value), op(lengthOfList(value), ">=", lengthMin));

/** Writes into memory that has just been reset, and that the caller gives up after an error. */
export class LiteralSteps {
  /** Whether the memory may already hold arrays that share a count with the new ones. */
  protected readonly isInUse: boolean = false;
  private readonly values = new Map<Member, Step>();

  constructor(
    protected readonly shape: Shape,
    protected readonly place: Place,
    private readonly init: Step,
    private readonly label: Operand<string>,
    protected readonly placer?: Operand<Allocator>,
  ) {}

  all(): Steps {
    return [this.read(), this.scalars(), this.others()];
  }

  /** The variable with a member's value in the literal. */
  value(member: Member): Step {
    const value = this.values.get(member) ?? variable(member.property);
    this.values.set(member, value);
    return value;
  }

  /** Reading every member and counting the keys finds a misspelt one without a lookup for each key. */
  read(): Steps {
    const { shape, init, label } = this;
    const { members, type } = shape;
    if (traitsOf(type).shaderForm === "vector") return this.readVector();
    const given = (list: readonly Member[]): Step<number> =>
      joined(
        list.map((member) => when<number>(isOmitted(this.value(member)), constant(0), constant(1))),
        constant(0),
        (left, right) => op(left, "+", right),
      );
    const keys = variable<number>("keys");
    const checking = call(checkLiteral, type, init, label);
    const overlapping = members.filter(({ overlaps }) => overlaps);
    const object = init.as<Record<string, unknown>>();
    return [
      when(or(not(isA(init, "object")), op(init, "===", null), isGiven(get(object, "$region"))), checking),
      members.map((member) => set(this.value(member), get(object, member.property))),
      set(keys, get(call(Object.keys, object), "length")),
      when(or(op(keys, "!==", given(members)), op(keys, "===", 0)), checking),
      overlapping.length > 1 && when(op(given(overlapping), ">", 1), call(checkOverlap, type, object)),
    ];
  }

  /** A vector also takes its components as a list. A hole in one fails its check. */
  private readVector(): Steps {
    const { shape, init, label } = this;
    const list = variable("components");
    const reads = shape.members.map((member, index) => {
      const value = this.value(member);
      const listed = [set(value, item(list.as<unknown[]>(), index)), when(isOmitted(value), member.check(value))];
      return when(isOmitted(list), set(value, peek(init, member.property)), listed);
    });
    return [set(list, call(componentsOf, shape.type, init, label)), reads];
  }

  private ungrouped(): Member[] {
    const grouped = new Set<Member>(this.shape.groups.flat(2));
    return this.shape.members.filter((member) => !grouped.has(member));
  }

  protected scalars(): Steps {
    return this.ungrouped().map((member) => member.isScalar && when(isGiven(this.value(member)), this.put(member)));
  }

  protected others(): Steps {
    const singles = this.ungrouped().map(
      (member) => !member.isScalar && when(isGiven(this.value(member)), [this.write(member), this.arrayCount(member)]),
    );
    const groups = this.shape.groups.map((group) => when(this.isAnyGiven(group.flat()), this.group(group)));
    return [singles, groups];
  }

  protected isAnyGiven(members: readonly Member[]): Step<boolean> {
    return or(...members.map((member) => isGiven(this.value(member))));
  }

  protected put(member: Member): Steps {
    return member.storage.put(this.place.view, member.at(this.place), this.value(member), member.label);
  }

  protected store(member: Member, checked: Step<number | bigint>): Steps {
    return member.store(this.place, checked);
  }

  /** Writes a member that is not a scalar, whatever its value. */
  protected general(member: Member): Step {
    const { place, placer } = this;
    const value = this.value(member);
    return method(
      member.access,
      "put",
      place.region,
      member.at(place),
      value,
      placer as Operand<Allocator>,
      member.label,
    );
  }

  /** A list of structs goes straight to their own recipe. */
  protected write(member: Member): Steps {
    const { type, label } = member;
    // The target of a pointer that is given as a function is not known yet.
    if (!this.shape.groupOf(member) || type.kind !== "pointer" || !type.followed || !isRecord(type.target))
      return this.general(member);
    const [{ place, placer }, value] = [this, this.value(member)];
    const steps = (): Steps => {
      const { pointAt } = ((member.access as PointerAccess).target as RecordAccess).recipes;
      return invoke(
        pointAt,
        place.region,
        member.at(place),
        value.as<unknown[]>(),
        placer as Operand<Allocator>,
        label,
      );
    };
    return choice(value, this.general(member), () => [{ test: isList(value), steps }]);
  }

  /** An inline array sets its count, unless the literal does. */
  private arrayCount(member: Member): Steps {
    if (member.type.kind !== "array" || member.type.length === 0 || !isCounted(member)) return undefined;
    const count = this.shape.countOf(member);
    const length = method(member.access as ArrayAccess, "lengthOf", this.value(member), member.label);
    return when(isOmitted(this.value(count)), this.store(count, count.check(length)));
  }

  /** Gives the count that a pointer's value implies, or a negative number if it implies none. */
  private countFrom(pointer: PointerMember): Step<number> {
    const [{ type, label }, value] = [pointer, this.value(pointer)];
    const general = method(pointer.access as PointerAccess, "lengthOf", value, label);
    const length =
      type.followed && isComplete(type.target) ? when<number>(isList(value), lengthOfList(value), general) : general;
    const measure = this.shape.rules.measures?.[pointer.name];
    if (type.times > 1) return call(wholeValues, length, type.times, label, "elements");
    if (!measure) return type.unit === 1 ? length : op(length, "*", type.unit);
    const struct = call(overlay, this.shape.struct(this.place), this.init.as<object>());
    return call(wholeValues, length, call(measure, struct.as<never>()), label);
  }

  /** Sets `implied` from the arrays among the values, and throws if it disagrees with anything. */
  private agree([count, pointers]: Group, implied: Step<number>): Steps {
    const { shape, place, isInUse } = this;
    const [source, length, given] = [variable<string>("source"), variable<number>("length"), this.value(count)];
    const mismatch = ({ property }: Member): Step =>
      fail(call(sharedCountMismatch, shape.type, count.property, source, implied, property, length));
    const measured = pointers.map((pointer, index) =>
      when(isGiven(this.value(pointer)), [
        set(length, this.countFrom(pointer)),
        when(op(length, ">=", 0), [
          index > 0 && when(and(op(implied, ">=", 0), op(implied, "!==", length)), mismatch(pointer)),
          set(implied, length),
          set(source, pointer.property),
        ]),
      ]),
    );
    const isKept = (pointer: Member): Step<boolean> => and(isOmitted(this.value(pointer)), not(pointer.isNull(place)));
    const kept = (isInUse && pointers.length > 1 ? pointers : []).map((pointer) =>
      when(isKept(pointer), [
        set(length, shape.count(pointer, place)),
        when(and(op(length, "!==", 0), op(length, "!==", implied)), mismatch(pointer)),
      ]),
    );
    const differs = and(isGiven(given), op(call(Number, given), "!==", implied));
    // The count of an optional array means something alone, so only a required one takes its count with it.
    const required = isInUse ? pointers.filter(({ type }) => !type.optional) : [];
    const isCleared = (): Step<boolean> =>
      and(
        or(...required.map((pointer) => op(this.value(pointer), "===", null))),
        ...pointers.map((pointer) => and(not(this.value(pointer).as()), not(isKept(pointer)))),
      );
    return [
      set(implied, -1),
      measured,
      when(
        op(implied, ">=", 0),
        [kept, when(differs, fail(call(countMismatch, shape.type, count.property, given, source, implied)))],
        required.length > 0 && when(isCleared(), set(implied, 0)),
      ),
    ];
  }

  /** Writes a count and the arrays that share it. Every check of the count comes before the first store. */
  group(group: Group): Steps {
    const [count, pointers] = group;
    const [implied, checked, given] = [
      variable<number>("count"),
      variable<number | bigint>("checked"),
      this.value(count),
    ];
    const isKnown = or(op(implied, ">=", 0), isGiven(given));
    return [
      this.agree(group, implied),
      when(isKnown, set(checked, count.check(when(isOmitted(given), implied, given)))),
      pointers.map((pointer) => when(isGiven(this.value(pointer)), this.write(pointer))),
      when(isKnown, this.store(count, checked)),
    ];
  }
}

class SetterSteps extends LiteralSteps {
  protected override readonly isInUse = true;

  protected override write(member: Member): Steps {
    return method(member.access, "set", this.place.region, member.at(this.place), this.value(member), member.label);
  }
}

/** Writes one pointer of a struct that is in use, and its count. The pointer's own store comes last, or not at all. */
export function groupSetterSteps(shape: Shape, place: Place, pointer: Member, value: Step): Steps {
  const steps = new SetterSteps(shape, place, constant(null), "");
  return [set(steps.value(pointer), value), steps.group(shape.groupOf(pointer) as Group)];
}

/** Writes the named members of a struct that is in use, and no other byte, once all of them have passed their checks. */
export class AssignSteps extends LiteralSteps {
  protected override readonly isInUse = true;
  private readonly changes = variable<Changes>("changes");
  private readonly checked = new Map<Member, Step<number | bigint>>();

  /** What follows `read`. */
  writing(): Steps {
    const { shape, place, changes } = this;
    const staged = [...shape.members.filter(({ isScalar }) => !isScalar), ...shape.groups.map(([count]) => count)];
    const staging = [
      set(changes, construct(Changes, place.region as Step<Region>, place.offset)),
      rescue(this.others(), (error) => [method(changes, "cancel"), fail(error)]),
      method(changes, "commit"),
    ];
    return [
      this.scalars(),
      staged.length > 0 && when(this.isAnyGiven(staged), staging),
      [...this.checked].map(([member, checked]) => when(isGiven(checked), member.store(place, checked))),
      NOTHING,
    ];
  }

  protected override put(member: Member): Steps {
    return this.store(member, member.check(this.value(member)));
  }

  protected override store(member: Member, checked: Step<number | bigint>): Steps {
    const kept = this.checked.get(member) ?? variable<number | bigint>(`${member.property}Checked`);
    this.checked.set(member, kept);
    return set(kept, checked);
  }

  protected override write(member: Member): Steps {
    return method(this.changes, "stage", member.access, member.at(this.place), this.value(member), member.label);
  }
}
