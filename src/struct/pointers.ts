// Pointers: what they take, what they read as, and what makes them valid.

import { asInteger, checkAddress, FIRST_ADDRESS } from "../ctype/checks.ts";
import { isAlike } from "../ctype/pointees.ts";
import { CHAR, CSTRING, type CType, isComplete, isRecord, type PointerType, VOID } from "../ctype/types.ts";
import {
  addressOf,
  isMemory,
  type Memory,
  pointAtValue,
  pointerValueAddress,
  storePointer,
} from "../memory/address.ts";
import { CheckedPointer } from "../memory/checked-pointer.ts";
import { UTF8 } from "../memory/codecs.ts";
import { asConstant } from "../memory/constant.ts";
import { knownTarget, pointAtPlaced, targetOf } from "../memory/copies.ts";
import { BYTE } from "../memory/elements.ts";
import { FOREIGN_ORIGIN, foreignRegion, zeroRange } from "../memory/heap.ts";
import type { Allocator, Origin } from "../memory/origin.ts";
import { PointerBuffer } from "../memory/pointer-buffer.ts";
import { type Region, regionAt } from "../memory/region.ts";
import { Addressed, keep, keptAt } from "../memory/targets.ts";
import { memUTF8 } from "../memory/text.ts";
import { memByteBuffer } from "../memory/views.ts";
import { isZeroWord, loadPointer, peekWord } from "../memory/words.ts";
import { about, outOfRange, withArticle } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { Access, notAnArray, nullError } from "./access.ts";
import { acceptJournal, placerFor, undoWrite } from "./changes.ts";
import { isLiteral } from "./kinds.ts";
import { MemberPointer } from "./member-pointer.ts";
import type { RecordAccess } from "./records.ts";
import { voidAccess } from "./scalars.ts";
import { isText, putText, textSize, withNuls } from "./text.ts";

const ONE_POINTER: readonly number[] = [0];

/** Returns the number of elements in a value for a pointer to `item`, or -1 for null and raw addresses. */
export function lengthOf(item: Access, value: unknown, label: string): number {
  if (Array.isArray(value) && item !== voidAccess()) return value.length;
  if (value === null || typeof value === "number" || typeof value === "bigint") return -1;
  if (value instanceof MemberPointer && item !== voidAccess()) return value.$countOf(item.type, label);
  const count = item.countOf(value);
  // A freed typed array is empty, and must not pass for an empty one.
  if (count === 0) addressOf(value as Memory, label);
  if (count >= 0) return count;
  if (isText(item, value)) return textSize(value, label) - 1;
  if (isRecord(item.type) && isLiteral(value)) return 1;
  throw notAnArray(item, label, value);
}

/** True for a value that has passed `lengthOf` and is not yet in native memory. */
export function needsPlacing(value: unknown): boolean {
  return typeof value === "string" || Array.isArray(value) || isLiteral(value);
}

/** What a value for a pointer has become. */
export interface Converted {
  readonly address: number;
  /** The number of elements, without a string's terminator, or -1 for an address. */
  readonly length: number;
  /** The region of the copy, if the value was a string, a literal or a plain array, and the elements that are there. */
  readonly copy: Region | undefined;
  readonly count: number;
}

/**
 * Converts a value to a pointer to `item`, for an argument, a member or a callback's result. `length` is what
 * `lengthOf` gave. What is not yet in native memory is copied to `placer`, which the caller rewinds after an error.
 */
export function convertToPointer(
  item: Access,
  value: unknown,
  length: number,
  isString: boolean,
  placer: Allocator,
  label: string,
): Converted {
  if (isString && length >= 0 && typeof value !== "string") checkTerminated(value, label);
  if (!needsPlacing(value)) return { address: pointerValueAddress(value, label), length, copy: undefined, count: 0 };
  const count = typeof value === "string" ? length + 1 : length;
  const offset = asInteger(placer.$reserve(count * item.size, item.alignment));
  const copy = placer.$region;
  if (Array.isArray(value)) item.putEach(copy, offset, value, placer, label);
  else if (typeof value === "string") putText(copy, offset, value, count);
  else item.put(copy, offset, value, placer, label);
  return { address: copy.base + offset, length, copy, count };
}

/** What a pointer with no count reads as: an address, an address or null, a string, or what it points at. */
export type PointerForm = "address" | "handle" | "text" | "typed";

export function formOf({ target, count }: PointerType): PointerForm {
  if (count !== undefined) return "typed";
  if (!isComplete(target)) return target === VOID ? "address" : "handle";
  return target === CHAR ? "text" : "typed";
}

export class PointerAccess extends Access<PointerType> {
  readonly pointerOffsets = ONE_POINTER;
  readonly arrayForms = "an array or a PointerBuffer";
  readonly isChecked = true;
  readonly hasPresets = false;
  readonly needsZero = false;
  #target: Access | undefined;
  #form: PointerForm | undefined;

  constructor(
    type: PointerType,
    private readonly accessOf: (type: CType) => Access,
  ) {
    super(type);
  }

  /** Resolved on first use, so that types can point at each other and unused ones are never compiled. */
  get target(): Access {
    this.#target ??= this.accessOf(this.type.target);
    return this.#target;
  }

  get form(): PointerForm {
    this.#form ??= formOf(this.type);
    return this.#form;
  }

  /** The elements that a pointer with no count member leads to. */
  private get fixed(): number {
    return typeof this.type.count === "number" ? this.type.count : 1;
  }

  /** Returns the same for what lies at an address. Bytes that end at a NUL are counted. */
  lengthAt(address: number): number {
    return this.type.terminated && address > 0 ? shim.length_nt1(address, Number.MAX_SAFE_INTEGER) : this.fixed;
  }

  /** Returns -1 for a value that gives no count. */
  lengthOf(value: unknown, label: string): number {
    const length = lengthOf(this.target, this.type.terminated === false ? withNuls(value) : value, label);
    return length === 0 && this.traits.emptyIsNull ? -1 : length;
  }

  /** Returns what an address from C stands for. With `keepsBytes`, only a `"cstring"` is decoded. */
  valueAt(address: number, label: string, keepsBytes = false): unknown {
    const { form } = this;
    if (form === "address") return address;
    if (address === 0) return null;
    if (form === "text" && (!keepsBytes || this.type === CSTRING)) return memUTF8(address);
    if (address < 0) return address;
    if (form === "text") return memByteBuffer(address, 1);
    // A function pointer may be a small number such as SIG_IGN, which is no function.
    if (form === "handle") return this.traits.read && address >= FIRST_ADDRESS ? this.traits.read(address) : address;
    return this.viewIn(null, address, this.lengthAt(address), label);
  }

  /** Whether a result of this type is a view, and not an address or a string. */
  get givesView(): boolean {
    return this.form === "typed" ? this.type.target !== CHAR : this.form === "text" && this.type !== CSTRING;
  }

  /** Wraps memory that C has pointed at. */
  regionFor(address: number, length: number, origin: Origin = FOREIGN_ORIGIN): Region {
    const region = regionAt(checkAddress(address), length * this.type.target.size, origin);
    return this.type.constant && this.type.target.kind !== "scalar" ? asConstant(region) : region;
  }

  /** Returns what `length` elements at an address read as. With no region, they are in memory that we have not seen. */
  viewIn(known: Region | null, address: number, length: number, label: string): unknown {
    const { target, type } = this;
    if (type.terminated === false) return UTF8.decode(checkAddress(address), length);
    const region = known ?? this.regionFor(address, length);
    const offset = asInteger(address - region.base);
    if (this.form === "text") return region.typed(BYTE, offset, 1);
    if (type.count !== undefined || !isRecord(target.type)) return target.many(region, offset, length, label);
    return target.get(region, offset, label);
  }

  /** Like `result`, for a pointer whose length C has given too. */
  counted(address: number, length: number, label: string): unknown {
    return address <= 0 ? address || null : this.viewIn(null, address, checkLength(length, label), label);
  }

  get(region: Region, offset: number, label: string): unknown {
    if (this.traits.get !== undefined) return this.traits.get(region, offset);
    const address = loadPointer(region.view, offset);
    const { form } = this;
    if (form === "typed") return this.read(region, offset, this.lengthAt(address), label);
    const known = form === "text" && address > 0 ? knownTarget(region, offset, address, 1, label) : null;
    if (known === null || known.origin.lifetime === "unknown") return this.valueAt(address, label);
    // Text that has no terminator ends with its buffer.
    return this.target.many(known, address - known.base, known.address + known.size - address, label);
  }

  /** Returns what an address that C has given stands for. A `char *` may have to be freed, so it stays a view. */
  result(address: number, label: string): unknown {
    return address >= FIRST_ADDRESS && this.structAt ? this.structAt.at(address) : this.valueAt(address, label, true);
  }

  /** For a pointer to one struct that may be written, what wraps that struct at an address. */
  get structAt(): RecordAccess | undefined {
    const { count, constant, target } = this.type;
    return count === undefined && !constant && isRecord(target) ? (this.target as RecordAccess) : undefined;
  }

  /** Reads a pointer to `length` elements. A marker reads as itself. */
  read(region: Region, offset: number, length: number, label: string): unknown {
    const address = loadPointer(region.view, offset);
    if (address <= 0) return address || null;
    return this.viewIn(knownTarget(region, offset, address, length * this.target.size, label), address, length, label);
  }

  /** For a pointer that is only an address: checks what this type asks of a value, beyond what any pointer does. */
  narrowed(value: unknown, label: string): unknown {
    if (value instanceof CheckedPointer && !isAlike(value.$target, this.type.target.name))
      throw about(
        label,
        new TypeError(
          `${label} must be ${withArticle(this.type.target.name)}, but is ${withArticle(value.$target)}. If C casts it, pass its address.`,
        ),
      );
    return this.traits.narrow === undefined ? value : this.traits.narrow(value, label);
  }

  put(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void {
    const { form, traits } = this;
    if (traits.put !== undefined) traits.put(region, offset, value, label);
    else if (traits.takesText && typeof value === "string")
      this.accessOf(CSTRING).put(region, offset, value, placer, label);
    else if (form === "address" || form === "handle") storePointer(region, offset, this.narrowed(value, label), label);
    else this.#putElements(region, offset, this.type.terminated === false ? withNuls(value) : value, placer, label);
  }

  #putElements(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void {
    const { target, form, type } = this;
    const length = lengthOf(target, value, label);
    if (form === "typed" && typeof type.count !== "string" && length >= 0 && length < this.fixed)
      throw outOfRange(label, `needs ${this.fixed} elements, but was given ${length}.`);
    if (
      length === 0 &&
      form !== "text" &&
      typeof value !== "string" &&
      (Array.isArray(value) || this.traits.emptyIsNull)
    ) {
      storePointer(region, offset, null, label);
      return;
    }
    const { address, copy, count } = convertToPointer(
      target,
      value,
      length,
      type.terminated ?? form === "text",
      placer,
      label,
    );
    if (copy === undefined) {
      pointAtValue(region, offset, value, address);
      return;
    }
    // A getter of the literal may have freed the struct.
    pointAtPlaced(region.live(), offset, copy, asInteger(address - copy.base), target, count);
    // Its count is another member's business, and can be checked only against a length that is kept.
    if (!type.setsCount) keep(region, offset, targetOf(region, offset));
  }

  /** `put` writes the pointer last, so it needs no stage. */
  override set(region: Region, offset: number, value: unknown, label: string): void {
    const placer = placerFor(region, offset);
    const mark = placer.$mark();
    try {
      this.put(region, offset, value, placer, label);
    } catch (error) {
      undoWrite(placer, mark);
      throw error;
    }
    acceptJournal();
  }

  many(region: Region, offset: number, count: number, label: string): unknown {
    if (this.form !== "text") return new PointerBuffer(region, offset, count);
    return Array.from({ length: count }, (_, index) => this.get(region, offset + index * this.size, label));
  }

  countOf(value: unknown): number {
    return this.traits.countOf?.(value) ?? (value instanceof PointerBuffer ? value.length : -1);
  }

  validate(region: Region, offset: number, label: string): void {
    if (this.traits.validate !== undefined) this.traits.validate(region, offset, label);
    else this.validateElements(region, offset, this.fixed, label);
  }

  validateElements(region: Region, offset: number, length: number, label: string): void {
    if (length === 0) return;
    const { optional, count, followed } = this.type;
    if (isZeroWord(region.view, offset)) {
      if (optional) return;
      throw nullError(label, typeof count === "string" ? `${count} is not 0` : undefined);
    }
    const { target, form } = this;
    const address = peekWord(region.view, offset);
    const isUntyped = form === "address" || form === "handle";
    if (isUntyped) checkKeptObject(region, offset, label);
    // A `void *` may hold a token such as -1, which is no address.
    if (target === voidAccess() && (address < FIRST_ADDRESS || address > Number.MAX_SAFE_INTEGER)) return;
    const size = length * target.size;
    const known = knownTarget(region, offset, checkAddress(address), isUntyped ? 0 : size, label);
    if (!target.isChecked || !followed) return;
    const holder = known ?? foreignRegion(address, size);
    target.validateEach(holder, asInteger(address - holder.base), length, label);
  }

  reset(region: Region, offset: number, count: number): void {
    zeroRange(region, offset, count * this.size);
  }
}

export function checkLength(length: number, label: string): number {
  if (Number.isSafeInteger(length) && length >= 0) return length;
  throw outOfRange(label, `has the length ${length}, according to C.`);
}

/** A callback, for one, throws when its address is read after it has been freed. */
function checkKeptObject(region: Region, offset: number, label: string): void {
  const kept = keptAt(region, offset);
  if (kept instanceof Addressed && kept.address === peekWord(region.view, offset)) addressOf(kept.object, label);
}

/** A string is copied with its terminator, but bytes must bring their own. */
function checkTerminated(bytes: unknown, label: string): void {
  if ((isMemory(bytes) || Array.isArray(bytes)) && !(bytes as number[]).includes(0))
    throw outOfRange(
      label,
      "is a C string, but the bytes have no terminating NUL. If C is given their length too, pass memAddress(bytes).",
    );
}
