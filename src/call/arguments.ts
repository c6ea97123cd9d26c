// What a call does with an argument of any form, and its errors. argument-steps.ts adds quicker ways for the usual forms.

import { asInteger, checkPointer, FIRST_ADDRESS } from "../ctype/checks.ts";
import { POINTER_SIZE } from "../ctype/scalars.ts";
import { type FunctionType, isRecord, type PointerType, type RecordType, VOID } from "../ctype/types.ts";
import { isMemory, type Memory, pointerValueAddress, regionOf, viewAddress } from "../memory/address.ts";
import { foreignRegion } from "../memory/heap.ts";
import type { Allocator } from "../memory/origin.ts";
import { checkMemory, checkTargets } from "../memory/reachable.ts";
import type { Region } from "../memory/region.ts";
import { isNull } from "../memory/views.ts";
import { windowAt } from "../memory/windows.ts";
import { isZeroWord } from "../memory/words.ts";
import { about, grouped, outOfRange, subjectOf, wrongType } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { type Access, nullError } from "../struct/access.ts";
import { accessOf } from "../struct/engine.ts";
import { type Converted, convertToPointer, lengthOf, type PointerAccess } from "../struct/pointers.ts";
import type { Callback } from "./callback/callback.ts";
import { callbackMaker } from "./load.ts";
import { SCRATCH_REGION, scratch } from "./scratch.ts";
import { isArgument, type Parameter, type Signature } from "./signature.ts";

const CONVERTED_NULL: Converted = { address: 0, length: -1, copy: undefined, count: 0 };

const C_NOUNS = { call: "call", callee: "C" };

export function wrongCount({ name, parameters }: Signature, given: number): TypeError {
  const names = parameters.filter(isArgument).map((parameter) => parameter.name);
  const note = names.length < parameters.length ? " Outputs and lengths are left out." : "";
  const takes = names.length === 1 ? "1 argument" : `${names.length} arguments`;
  const list = names.some((each) => !each.startsWith("argument ")) ? ` (${names.join(", ")})` : "";
  return about(name, new TypeError(`${name} takes ${takes}${list}, but was given ${given}.${note}`));
}

export function missing({ label }: Parameter, value: unknown): TypeError {
  return about(
    label,
    new TypeError(`${label} is required, but is ${value === null || value === undefined ? value : "NULL"}.`),
  );
}

/** Makes the error of a member, which names only its struct, name the argument too. What a getter throws is left alone. */
export function inArgument(error: unknown, label: string): unknown {
  if (subjectOf(error)?.endsWith(label) === false)
    (error as Error).message = `${label} is wrong: ${(error as Error).message}`;
  return error;
}

/** Returns the address for a pointer that is only an address. */
export function addressArgument(parameter: Parameter, access: PointerAccess, value: unknown): number {
  const { label, optional } = parameter;
  const address = pointerValueAddress(access.narrowed(value, label), label);
  checkMemory(value, label);
  if (address === 0 && !optional) throw missing(parameter, value);
  return address;
}

/** Returns a callback that lasts for the call, if the argument is a plain function. */
export function temporaryCallback({ type }: Parameter, value: unknown): Callback | undefined {
  if (typeof value !== "function" || "address" in value) return undefined;
  const target = (type as PointerType).target as FunctionType;
  const { create, behaviourOf } = callbackMaker;
  return create(target, value as () => unknown, behaviourOf(target.name, undefined));
}

function checkRawAddress({ label }: Parameter, value: unknown): number {
  const address = typeof value === "bigint" ? checkPointer(value, label) : (value as number);
  if (Number.isSafeInteger(address) && (address >= FIRST_ADDRESS || address <= 0)) return address;
  throw new RangeError(`${label} is ${value}, which is not an address. Leave out each count that an array gives.`);
}

/** Checks the copy of a literal or a plain array. */
export function checkCopy(
  { label, validate }: Parameter,
  item: Access,
  region: Region,
  offset: number,
  length: number,
): void {
  item.validateEach(region, offset, length, label);
  // What a literal nests lies after it, and the quick way keeps no note that would lead there.
  const size = region === SCRATCH_REGION ? scratch.top - offset : length * item.size;
  if (validate === undefined && region.isTied) checkTargets(region, offset, size, label);
}

export function validateOne(
  { validate }: Parameter,
  item: Access,
  region: Region,
  offset: number,
  label: string,
): void {
  if (validate === "all") item.validate(region, offset, label);
  else validate?.(region, offset, label);
}

/** Tells whether none of the handles in an array is NULL. */
export function hasNoNull(handles: ArrayBufferView, length: number): boolean {
  const address = shim.address_of(handles);
  for (let at: number = address; at < address + length * POINTER_SIZE; at += POINTER_SIZE) {
    const { view, base } = windowAt(at);
    if (isZeroWord(view, at - base)) return false;
  }
  return true;
}

/** Converts and checks an `input` or a `memory` argument. */
export function pointerArgument(parameter: Parameter, item: Access, value: unknown, placer: Allocator): Converted {
  const { role, type, label, count, validate, terminated = false, nouns = C_NOUNS } = parameter;
  if (isNull(value) && (value !== undefined || parameter.omissible)) {
    if (parameter.optional || parameter.nullable) return CONVERTED_NULL;
    throw missing(parameter, value);
  }
  const isAddress = typeof value === "number" || typeof value === "bigint";
  if (role === "memory" && !isAddress && item.countOf(value) < 0)
    throw wrongType(
      label,
      `memory that ${nouns.callee} can write ${isRecord(type) ? type.name : "its result"} to`,
      value,
    );
  const given = isAddress ? checkRawAddress(parameter, value) : value;
  const length = lengthOf(item, given, label);
  const source = parameter.transient && ArrayBuffer.isView(given) ? viewAddress(given, label) : given;
  const converted = convertToPointer(item, source, length, terminated, placer, label);
  const { address, copy } = converted;
  if (copy !== undefined) {
    checkCopy(parameter, item, copy, asInteger(address - copy.base), length);
  } else if (validate === undefined) {
    checkMemory(value, label);
  } else if (!isAddress) {
    const region = regionOf(value as Memory, address).open();
    const itemLabel = isRecord(type) ? label : `An entry of ${label}`;
    for (let index = 0; index < length; index++)
      validateOne(parameter, item, region, asInteger(address - region.base + index * item.size), itemLabel);
  } else if (role === "input" && count === undefined) {
    validateOne(parameter, item, ...placeAt(address, item.size), label);
  }
  return converted;
}

/** Writes a struct that is passed by value. */
export function putByValue(
  parameter: Parameter,
  item: Access,
  region: Region,
  offset: number,
  value: unknown,
  placer: Allocator,
): void {
  item.put(region, offset, value, placer, parameter.label);
  if (isMemory(value)) checkMemory(value, parameter.label);
  else checkCopy(parameter, item, region, offset, 1);
}

/** Writes the first value of an `inout`, which C may be about to fill, so that nothing in it is required. */
export function putFirstValue(
  { label }: Parameter,
  item: Access,
  region: Region,
  offset: number,
  value: unknown,
  placer: Allocator,
): void {
  item.put(region, offset, value, placer, label);
  if (region.isTied) checkTargets(region, offset, item.size, label);
}

export function checkRequiredMember(
  { type, requires, label }: Parameter,
  offset: number,
  address: number,
  length: number,
): void {
  for (let index = 0; index < length; index++) {
    const member = address + index * type.size + offset;
    const { view, base } = windowAt(member);
    if (isZeroWord(view, member - base)) throw nullError(`${type.name}.${requires}`, `${label} requires it`);
  }
}

/** Reads the member of a struct argument that gives another argument's length. */
export function lengthInMember(source: Parameter, member: string, address: number): number {
  if (address === 0) return 0;
  const struct = accessOf(source.type as RecordType).get(...placeAt(address, source.type.size), member);
  return Number(Reflect.get(struct as object, member));
}

function placeAt(address: number, size: number): [Region, number] {
  const region = foreignRegion(address, size);
  return [region, region.start];
}

export function tooShort({ label, type, nouns = C_NOUNS }: Parameter, length: number, needed: number): RangeError {
  const unit = type === VOID ? "bytes" : "elements";
  return outOfRange(label, `has ${grouped(length)} ${unit}, but the ${nouns.call} needs ${grouped(needed)}.`);
}

export function lengthsDiffer(first: Parameter, length: number, second: Parameter, other: number): RangeError {
  return new RangeError(
    `${first.label} has ${grouped(length)} elements and ${second.name} has ${grouped(other)}, but they share ${first.count ?? "one length"}.`,
  );
}

export function noLength({ label }: Parameter, count: Parameter): TypeError {
  return new TypeError(`${label} gives ${count.name}, so it must be an array or a buffer, not an address.`);
}

/** Returns how many elements fit in `length` packed ones when they start `stride` bytes apart. */
export function stridedCount({ type, label }: Parameter, value: unknown, length: number, stride: number): number {
  if (length <= 1 || stride === type.size) return length;
  if (Array.isArray(value))
    throw new RangeError(`${label} is a plain array, so its stride is ${type.size} bytes, not ${stride}.`);
  if (stride < type.size)
    throw new RangeError(`The stride of ${label} is ${stride}, less than the ${type.size} bytes of an element.`);
  return Math.floor(((length - 1) * type.size) / stride) + 1;
}
