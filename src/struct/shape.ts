// A struct's members as recipes see them, and the steps that read its counts and conditions.

import { checkSize } from "../ctype/checks.ts";
import { countFieldOf, isCounted } from "../ctype/record.ts";
import type { Field, PointerType, RecordType } from "../ctype/types.ts";
import type { Region } from "../memory/region.ts";
import { isZeroWord } from "../memory/words.ts";
import { construct, op, or, plus } from "../recipe/operators.ts";
import { bitFieldStorage, type Storage, scalarStorage } from "../recipe/scalars.ts";
import { call, type Operand, type Step } from "../recipe/steps.ts";
import type { Access } from "./access.ts";
import type { Struct } from "./base.ts";
import { accessOf } from "./engine.ts";
import { type Condition, type StructRules, traitsOf } from "./traits.ts";

/** Where a struct lies, for the steps that read and write it. The view is the region's. */
export interface Place {
  readonly region: Operand<Region>;
  readonly view: Operand<DataView>;
  readonly offset: Step<number>;
}

export interface Member extends Field {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor copies the field.
export class Member {
  /** Names it in errors. */
  declare readonly label: string;

  constructor(field: Field, record: RecordType) {
    Object.assign(this, field);
    this.label = `${record.name}.${field.property}`;
  }

  get access(): Access {
    return accessOf(this.type);
  }

  get isScalar(): boolean {
    return this.type.kind === "scalar";
  }

  /** For a scalar. */
  get storage(): Storage {
    const { type, bitWidth } = this;
    return type.kind === "scalar" && !bitWidth ? scalarStorage(type.scalar) : bitFieldStorage(this);
  }

  at({ offset }: Place): Step<number> {
    return plus(offset, this.offset);
  }

  load(place: Place): Step {
    return this.storage.load(place.view, this.at(place));
  }

  check(value: Operand<unknown>): Step<number | bigint> {
    return this.storage.check(value, this.label);
  }

  store(place: Place, checked: Operand<number | bigint>): Step {
    return this.storage.store(place.view, this.at(place), checked);
  }

  isNull(place: Place): Step<boolean> {
    return call(isZeroWord, place.view, this.at(place));
  }
}

export type PointerMember = Member & { readonly type: PointerType };

/** A member that is a count, and the pointers that set it. */
export type Group = readonly [count: Member, pointers: readonly PointerMember[]];

export type InstanceClass = new (region: Region, offset: number) => Struct;

export class Shape {
  readonly members: readonly Member[];
  readonly groups: readonly Group[];
  readonly rules: StructRules;

  constructor(
    readonly type: RecordType,
    readonly Instance: InstanceClass,
  ) {
    this.rules = traitsOf(type).rules ?? {};
    this.members = type.fields.map((field) => new Member(field, type));
    const setting = this.members.filter(
      (member): member is PointerMember => member.type.kind === "pointer" && member.type.setsCount && isCounted(member),
    );
    this.groups = [...Map.groupBy(setting, (pointer) => this.countOf(pointer))];
  }

  named(name: string): Member {
    return this.members.find((member) => member.name === name) as Member;
  }

  countOf(counted: Member): Member {
    return this.named(countFieldOf(this.type, counted).name);
  }

  groupOf(pointer: Member): Group | undefined {
    return this.groups.find(([, pointers]) => (pointers as readonly Member[]).includes(pointer));
  }

  /** Gives the struct as an object, for a rule. */
  struct({ region, offset }: Place): Step<never> {
    return construct(this.Instance, region, offset).as();
  }

  /** Gives the value of a pointer's or an array's count. */
  count(counted: Member, place: Place): Step<number> {
    const count = this.countOf(counted);
    return call(checkSize, count.load(place), count.label);
  }

  /** Gives the number of its elements. */
  length(counted: Member, place: Place): Step<number> {
    const count = this.count(counted, place);
    const measure = this.rules.measures?.[counted.name];
    if (measure) return op(count, "*", call(measure, this.struct(place)));
    const { unit = 1, times = 1 } = counted.type.kind === "pointer" ? counted.type : {};
    if (times > 1) return op(count, "*", times);
    return unit === 1 ? count : call(Math.ceil, op(count, "*", 1 / unit));
  }

  holds(condition: Condition, place: Place): Step<boolean> {
    if (typeof condition === "function") return call(condition, this.struct(place));
    const member = this.named(condition.member);
    const isNumber = member.type.kind === "scalar" && member.type.scalar.reads === "number";
    const loaded = isNumber ? member.load(place) : call(Number, member.load(place));
    return or(...condition.values.map((value) => op(loaded, "===", value)));
  }
}
