// Reads and writes the vectors, matrices and padded arrays that shader-layouts.ts describes.

import { checkIndex } from "../ctype/checks.ts";
import { isTypedArray } from "../ctype/scalars.ts";
import type { ArrayType, RecordType } from "../ctype/types.ts";
import type { Allocator } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";
import { outOfRange, withArticle, wrongType } from "../native/errors.ts";
import type { Access } from "./access.ts";
import { ArrayAccess } from "./arrays.ts";
import type { Struct } from "./base.ts";
import { checkLiteral } from "./literals.ts";
import { traitsOf } from "./traits.ts";

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}

function wrongLength(label: string, { name }: ArrayType | RecordType, length: number, given: number): RangeError {
  return outOfRange(label, `is ${withArticle(name)}, which takes ${length} numbers, but was given ${given}.`);
}

/** Returns the components in a value for a vector, or undefined for a good literal such as `{ x: 1 }`. */
export function componentsOf(type: RecordType, value: unknown, label: string): ArrayLike<unknown> | undefined {
  if (isList(value)) {
    if (value.length === type.fields.length) return value;
    throw wrongLength(label, type, type.fields.length, value.length);
  }
  // An element of an array is padded, and so has another class than a lone vector.
  const struct = value as (Struct & { $struct?: unknown }) | undefined;
  if (struct?.$struct && struct.$type.name === type.name) return Object.values(struct.toJSON());
  checkLiteral(type, value, label);
  return undefined;
}

/** It reads as its floats, with any padding. It takes those, or the columns with no padding. */
class MatrixAccess extends ArrayAccess {
  override put(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void {
    super.put(region, offset, this.#padded(value, label), placer, label);
  }

  #padded(value: unknown, label: string): unknown {
    const [{ length }, { columns = 0 }] = [this.type, this.traits];
    if (!isList(value)) throw wrongType(label, "an array or a Float32Array", value);
    if (value.length === length && (Array.isArray(value) || value instanceof Float32Array)) return value;
    if (value.length !== columns ** 2) throw wrongLength(label, this.type, columns ** 2, value.length);
    const floats = new Array<unknown>(length).fill(0);
    for (let index = 0; index < value.length; index++) {
      const at = Math.floor(index / columns) * (length / columns) + (index % columns);
      floats[at] = value[index];
    }
    return floats;
  }
}

/** One scalar of a std140 array, and the rest of its 16 bytes. */
class PaddedAccess extends ArrayAccess {
  override get(region: Region, offset: number, label: string): unknown {
    return this.item.get(region, offset, label);
  }

  override put(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void {
    super.put(region, offset, [value], placer, label);
  }

  /** No typed array has gaps, and a copy would lose what is written to it. */
  override many(region: Region, offset: number, count: number, label: string): unknown[] {
    const step = this.type.length;
    const all = this.item.many(region, offset, count * step, label) as unknown[];
    const indexOf = (key: string | symbol): number => (typeof key === "string" && /^\d+$/.test(key) ? Number(key) : -1);
    // `console.log` shows the target, and does not ask the proxy.
    const shown = Array.from({ length: count }, (_, index) => all[index * step]);
    return new Proxy(shown, {
      get: (target, key) => (indexOf(key) < 0 ? Reflect.get(target, key) : all[indexOf(key) * step]),
      set(_, key, value): boolean {
        const index = checkIndex(indexOf(key), count);
        all[index * step] = value;
        shown[index] = all[index * step];
        return true;
      },
    });
  }
}

class PaddedArrayAccess extends ArrayAccess {
  override put(region: Region, offset: number, value: unknown, placer: Allocator, label: string): void {
    super.put(region, offset, isTypedArray(value) ? [...value] : value, placer, label);
  }
}

export function arrayAccess(type: ArrayType, item: Access): ArrayAccess {
  const { shaderForm } = traitsOf(type);
  if (shaderForm === "matrix") return new MatrixAccess(type, item);
  if (shaderForm === "padded") return new PaddedAccess(type, item);
  return item instanceof PaddedAccess ? new PaddedArrayAccess(type, item) : new ArrayAccess(type, item);
}
