// Writes JavaScript values where a shader's type has them. A struct class cannot stand in: a shader may have offsets
// of its own, matrices by rows, and vectors of any scalar.

import { checkBoolean, checkFloat, checkI64, checkRange, checkU64 } from "../ctype/checks.ts";
import { wrongType } from "../native/errors.ts";
import { isLiteral } from "./resource.ts";
import {
  type Block,
  type List,
  type Matrix,
  placesOf,
  type Scalar,
  type ShaderType,
  type Vector,
} from "./spir-v/types.ts";

export type Store = (view: DataView, at: number, value: unknown) => void;

function integerStore({ form, size }: Scalar, label: string): Store {
  if (form === "bool") return (view, at, value) => view.setUint32(at, checkBoolean(value, label), true);
  if (size === 8) {
    const check = form === "signed" ? checkI64 : checkU64;
    return (view, at, value) => view.setBigUint64(at, BigInt(check(value, label)), true);
  }
  const min = form === "signed" ? -(2 ** (size * 8 - 1)) : 0;
  const max = min + 2 ** (size * 8) - 1;
  if (size === 1) return (view, at, value) => view.setUint8(at, checkRange(value, min, max, label));
  if (size === 2) return (view, at, value) => view.setUint16(at, checkRange(value, min, max, label), true);
  // SPIR-V has a block's `bool` as a `uint`.
  return (view, at, value) =>
    view.setUint32(at, min === 0 && typeof value === "boolean" ? +value : checkRange(value, min, max, label), true);
}

function scalarStore(type: Scalar, label: string): Store {
  if (type.form !== "float") return integerStore(type, label);
  if (type.size === 2) return (view, at, value) => view.setFloat16(at, checkFloat(value, label), true);
  if (type.size === 8) return (view, at, value) => view.setFloat64(at, checkFloat(value, label), true);
  return (view, at, value) => view.setFloat32(at, checkFloat(value, label), true);
}

/** A struct, or an array of them, gives its members. */
function plain(value: unknown): unknown {
  const { toJSON } = Object(value);
  return typeof toJSON === "function" && !ArrayBuffer.isView(value) ? toJSON.call(value) : value;
}

function listOf(value: unknown, length: number, label: string): ArrayLike<unknown> {
  const list = plain(value) as ArrayLike<unknown>;
  if (typeof list !== "object" || typeof list?.length !== "number")
    throw wrongType(label, `an array of ${length}`, value);
  if (list.length === length) return list;
  throw new RangeError(`${label} takes ${length} values, but was given ${list.length}.`);
}

/** Takes the forms other than a list of the right length: `{ x, y }`, and a matrix with its columns' padding. */
function numbersOf(type: Vector | Matrix, places: number[], value: unknown, label: string): ArrayLike<unknown> {
  const given = plain(value);
  if (type.kind === "vector" && isLiteral(given) && Object.keys(given).length === type.length)
    return [..."xyzw".slice(0, type.length)].map((axis) => given[axis]);
  const { size } = type.item;
  const list = given as ArrayLike<unknown> | undefined;
  if (type.kind === "matrix" && type.rowStride === size && list?.length === (type.columns * type.columnStride) / size)
    return places.map((place) => list[place / size]);
  return listOf(given, places.length, label);
}

function numbersStore(type: Vector | Matrix, label: string): Store {
  const places = placesOf(type);
  const { length } = places;
  const numbers = (value: unknown): ArrayLike<unknown> =>
    (value instanceof Float32Array || Array.isArray(value)) && value.length === length
      ? value
      : numbersOf(type, places, value, label);
  if (type.item.form === "float" && type.item.size === 4) {
    const isPacked = places.every((place, index) => place === index * 4);
    return (view, at, value) => {
      // A loop of its own sees one kind of list, and needs no check of each number.
      if (isPacked && value instanceof Float32Array && value.length === length) {
        for (let index = 0; index < length; index++) view.setFloat32(at + index * 4, value[index] as number, true);
        return;
      }
      const list = numbers(value);
      for (let index = 0; index < length; index++)
        view.setFloat32(at + (places[index] as number), checkFloat(list[index], label), true);
    };
  }
  const store = scalarStore(type.item, label);
  return (view, at, value) => {
    const list = numbers(value);
    for (let index = 0; index < length; index++) store(view, at + (places[index] as number), list[index]);
  };
}

function arrayStore({ item, length, stride }: List, label: string): Store {
  const store = storeOf(item, `${label}[]`);
  return (view, at, value) => {
    const list = listOf(value, length, label);
    for (let index = 0; index < length; index++) store(view, at + index * stride, list[index]);
  };
}

/** Every member must be given: one that is forgotten would be a silent 0, or what the last draw left. */
function structStore(type: Block, label: string): Store {
  const members = type.members.map(({ name, offset, type }) => ({
    name,
    offset,
    store: storeOf(type, `${label}.${name}`),
  }));
  const names = members.map(({ name }) => name).join(", ");
  function memberNamed(key: string): (typeof members)[number] {
    const member = members.find(({ name }) => name === key);
    if (member) return member;
    throw new TypeError(`${label} has no member ${key}. The shader has ${names}.`);
  }
  function literalOf(value: unknown): Record<string, unknown> {
    const given = plain(value);
    if (isLiteral(given)) return given;
    throw wrongType(label, `an object with ${names}`, value);
  }
  function missing(given: object): TypeError {
    const absent = members.filter(({ name }) => !Object.hasOwn(given, name));
    return new TypeError(`${label} needs ${absent.map(({ name }) => name).join(", ")} too.`);
  }
  return (view, at, value) => {
    const given = isLiteral(value) ? value : literalOf(value);
    let count = 0;
    for (const key in given) {
      const next = members[count++];
      const { offset, store } = next !== undefined && next.name === key ? next : memberNamed(key);
      store(view, at + offset, given[key]);
    }
    if (count !== members.length) throw missing(given);
  };
}

export function storeOf(type: ShaderType, label: string): Store {
  if (type.kind === "scalar") return scalarStore(type, label);
  if (type.kind === "vector" || type.kind === "matrix") return numbersStore(type, label);
  return type.kind === "array" ? arrayStore(type, label) : structStore(type as Block, label);
}
