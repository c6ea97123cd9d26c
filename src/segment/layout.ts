// Memory layouts: descriptions of values, sequences, structs and unions, placed by the struct engine's `layOut`.

import type { Pointer } from "bun:ffi";
import { checkAlignment, checkProduct, checkRange, checkSize, checkString, type Size } from "../ctype/checks.ts";
import { layOut } from "../ctype/layout.ts";
import { countNameOf } from "../ctype/record.ts";
import { type CType, type Field, isRecord } from "../ctype/types.ts";
import type { PointerValue } from "../memory/address.ts";
import { wrongType } from "../native/errors.ts";
import type { Access } from "../struct/access.ts";
import { typeOf } from "../struct/define.ts";
import { accessOf } from "../struct/engine.ts";
import { isStructClass } from "../struct/kinds.ts";
import type { AnyStructClass, Read, Write } from "../struct/types.ts";

/** What describes memory: a `MemoryLayout` or a struct class. */
export type Layout = MemoryLayout | AnyStructClass;

/** A layout that `get` and `set` take. */
export type AccessLayout = ValueLayout | AnyStructClass;

/** What a layout reads as. */
export type ValueOf<L> = L extends ValueLayout<infer Value> ? Value : Read<L>;

/** What a layout can be set to. */
export type InputOf<L> = L extends ValueLayout<unknown, infer Input> ? Input : Write<L>;

/** One step into a layout: a member's name or position, or an element's index. */
type PathElement = string | number;

type Child = readonly [layout: MemoryLayout, offset: number];

/** The size and alignment of a piece of memory. A layout never changes: the `with…` methods return copies. */
export abstract class MemoryLayout {
  static readonly name: string = "MemoryLayout";

  declare readonly byteSize: number;
  declare readonly byteAlignment: number;
  declare readonly name: string | undefined;

  protected constructor(byteSize: number, byteAlignment: number) {
    this.byteSize = checkSize(byteSize, "A layout's size");
    this.byteAlignment = byteAlignment;
    this.name = undefined;
  }

  /** Members one after another, with the padding that a C compiler adds. */
  static structLayout(...members: Layout[]): GroupLayout {
    return new GroupLayout(members, false);
  }

  /** Members that all start at offset 0. */
  static unionLayout(...members: Layout[]): GroupLayout {
    return new GroupLayout(members, true);
  }

  /** `count` elements one after another. */
  static sequenceLayout(count: Size, element: Layout): SequenceLayout {
    return new SequenceLayout(count, toLayout(element));
  }

  /** Bytes that hold nothing. */
  static paddingLayout(byteSize: number): MemoryLayout {
    return new PaddingLayout(checkRange(byteSize, 1, Number.MAX_SAFE_INTEGER, "The size of padding"));
  }

  /** Returns a struct class as a `MemoryLayout`, which can be named and has `byteOffset` and `select`. */
  static of<Class extends AnyStructClass>(type: Class): ValueLayout<Read<Class>, Write<Class>> {
    if (!isStructClass(type)) throw wrongType("The type", "a struct class", type);
    return toLayout(type) as ValueLayout<Read<Class>, Write<Class>>;
  }

  withName(name: string): this {
    return this.copy({ name: checkString(name, "A layout's name") });
  }

  withoutName(): this {
    return this.copy({ name: undefined });
  }

  /** Returns this layout with another alignment. A lower one packs it as a member. */
  withByteAlignment(byteAlignment: number): this {
    return this.copy({ byteAlignment: checkAlignment(byteAlignment) });
  }

  /** Returns the offset of what a path leads to, such as `byteOffset("points", 2, "x")`. */
  byteOffset(...path: PathElement[]): number {
    return this.follow(path)[1];
  }

  /** Returns the layout that a path leads to. */
  select(...path: PathElement[]): MemoryLayout {
    return this.follow(path)[0];
  }

  /** Returns the offset of element `index` in an array of this layout that starts at `offset`. */
  scale(offset: number, index: number): number {
    return checkSize(checkSize(offset, "The offset") + checkProduct(index, this.byteSize), "The scaled offset");
  }

  protected child(step: PathElement): Child {
    throw new TypeError(`The path goes on to ${JSON.stringify(step)}, but this layout has no members or elements.`);
  }

  private follow(path: readonly PathElement[]): Child {
    return path.reduce<Child>(
      ([layout, start], step) => {
        const [child, offset] = layout.child(step);
        return [child, start + offset];
      },
      [this, 0],
    );
  }

  private copy(changes: Partial<Pick<MemoryLayout, "name" | "byteAlignment">>): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes);
  }
}

class PaddingLayout extends MemoryLayout {
  static override readonly name: string = "PaddingLayout";

  constructor(byteSize: number) {
    super(byteSize, 1);
  }
}

/** Returns the position of the member that a path names or counts. */
function memberIndex(names: readonly (string | undefined)[], step: PathElement): number {
  if (typeof step !== "string") return checkRange(step, 0, names.length - 1, "A member's position");
  if (names.includes(step)) return names.indexOf(step);
  const known = names.filter((name) => name !== undefined).join(", ") || "not named";
  throw new TypeError(`The layout has no member ${step}. Its members are ${known}.`);
}

/** A struct or union of layouts. */
export class GroupLayout extends MemoryLayout {
  static override readonly name: string = "GroupLayout";

  declare readonly memberLayouts: readonly MemoryLayout[];
  declare private readonly offsets: readonly number[];

  constructor(members: readonly Layout[], isUnion: boolean) {
    const layouts = members.map(toLayout);
    const shapes = layouts.map(({ byteSize, byteAlignment }) => ({
      type: { size: byteSize, alignment: byteAlignment },
    }));
    const { size, alignment, bitOffsets } = layOut(shapes, isUnion, {});
    super(size, alignment);
    this.memberLayouts = Object.freeze(layouts);
    this.offsets = bitOffsets.map((bits) => bits / 8);
  }

  protected override child(step: PathElement): Child {
    const names = this.memberLayouts.map((member) => member.name);
    const index = memberIndex(names, step);
    return [this.memberLayouts[index] as MemoryLayout, this.offsets[index] as number];
  }
}

/** An array of one layout. */
export class SequenceLayout extends MemoryLayout {
  static override readonly name: string = "SequenceLayout";

  declare readonly elementCount: number;
  declare readonly elementLayout: MemoryLayout;

  constructor(count: Size, element: MemoryLayout) {
    super(sequenceSize(element, count), element.byteAlignment);
    this.elementCount = Number(count);
    this.elementLayout = element;
  }

  protected override child(step: PathElement): Child {
    const index = checkRange(step, 0, this.elementCount - 1, "An element's index");
    return [this.elementLayout, index * this.elementLayout.byteSize];
  }
}

declare const valueTypes: unique symbol;

/** A layout that reads as `Value`, takes `Input`, and in bulk is a `View`. Values are in native byte order. */
export class ValueLayout<Value = unknown, Input = unknown, View = unknown> extends MemoryLayout {
  static override readonly name: string = "ValueLayout";

  static readonly I8 = new ValueLayout<number, number, Int8Array>(typeOf("i8", "A layout"));
  static readonly U8 = new ValueLayout<number, number, Uint8Array>(typeOf("u8", "A layout"));
  static readonly I16 = new ValueLayout<number, number, Int16Array>(typeOf("i16", "A layout"));
  static readonly U16 = new ValueLayout<number, number, Uint16Array>(typeOf("u16", "A layout"));
  static readonly I32 = new ValueLayout<number, number, Int32Array>(typeOf("i32", "A layout"));
  static readonly U32 = new ValueLayout<number, number, Uint32Array>(typeOf("u32", "A layout"));
  static readonly I64 = new ValueLayout<bigint, bigint | number, BigInt64Array>(typeOf("i64", "A layout"));
  static readonly U64 = new ValueLayout<bigint, bigint | number, BigUint64Array>(typeOf("u64", "A layout"));
  static readonly F32 = new ValueLayout<number, number, Float32Array>(typeOf("f32", "A layout"));
  static readonly F64 = new ValueLayout<number, number, Float64Array>(typeOf("f64", "A layout"));
  static readonly BOOL = new ValueLayout<boolean, boolean | 0 | 1, Uint8Array>(typeOf("bool", "A layout"));
  /** C's `size_t`, which reads as a number. */
  static readonly USIZE = new ValueLayout<number, bigint | number, BigUint64Array>(typeOf("usize", "A layout"));
  /** A pointer. It reads as a number, and keeps alive the memory that it was set to. */
  static readonly ADDRESS = new ValueLayout<Pointer, PointerValue, BigUint64Array>(typeOf("ptr", "A layout"));

  declare readonly [valueTypes]?: { value: Value; input: Input; view: View };
  declare readonly $type: CType;
  /** Undefined until it is first needed. */
  declare private access: Access | undefined;

  constructor(type: CType, byteAlignment: number = type.alignment) {
    super(type.size, byteAlignment);
    this.$type = type;
    this.access = undefined;
  }

  get $access(): Access {
    this.access ??= accessOf(this.$type);
    return this.access;
  }

  protected override child(step: PathElement): Child {
    if (!isRecord(this.$type)) return super.child(step);
    const { fields } = this.$type;
    const names = fields.map((field) => field.name);
    const { name, type, offset, bitWidth, alignment } = fields[memberIndex(names, step)] as Field;
    if (bitWidth !== undefined) throw new TypeError(`${name} is a bit-field, so it has no layout of its own.`);
    // Without the member that holds its count, a pointer is only an address.
    const isAddress = type.kind === "pointer" && countNameOf(type) !== undefined;
    return [(isAddress ? ValueLayout.ADDRESS : new ValueLayout(type, alignment)).withName(name), offset];
  }
}

const structLayouts = new WeakMap<object, ValueLayout>();

function layoutOfStruct(type: AnyStructClass): ValueLayout {
  const known = structLayouts.get(type);
  if (known !== undefined) return known;
  if (!isStructClass(type)) throw wrongType("The layout", "a MemoryLayout or a struct class", type);
  const layout = new ValueLayout(type.$type);
  structLayouts.set(type, layout);
  return layout;
}

export function toLayout(layout: Layout): MemoryLayout {
  return layout instanceof MemoryLayout ? layout : layoutOfStruct(layout);
}

/** Returns what reads and writes a layout's values. */
export function accessFor(layout: AccessLayout): Access {
  if (layout instanceof ValueLayout || isStructClass(layout)) return layout.$access;
  throw wrongType("The layout", "a ValueLayout or a struct class (for a group or a sequence, use asSlice)", layout);
}

/** Returns the bytes of `count` elements, each of which must start aligned. */
export function sequenceSize({ byteSize, byteAlignment }: MemoryLayout, count: Size): number {
  if (byteSize % byteAlignment === 0) return checkProduct(count, byteSize);
  throw new RangeError(`A layout of ${byteSize} bytes that is aligned to ${byteAlignment} cannot be repeated.`);
}
