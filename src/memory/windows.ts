// DataViews over the address space, which small blocks share, so that a struct needs no ArrayBuffer of its own.
//
// A window also covers memory that is not mapped, so it never reaches the program. The collector counts its length as
// heap, so windows are short, and no two cover the same step.

import { type Pointer, toArrayBuffer } from "bun:ffi";
import { checkAddress, FIRST_ADDRESS } from "../ctype/checks.ts";
import { RAW_NAMES, SCALARS } from "../ctype/scalars.ts";
import { shim } from "../native/library.ts";

const STEP = 2 ** 16;

/** A block of up to this size lies wholly in the window of its first byte. */
export const WINDOWED_BYTES_MAX = 2 ** 12;

const RECENT_COUNT = 256;

export interface Window {
  readonly view: DataView;
  /** The address of the view's offset 0. */
  readonly base: number;
  /** False if the memory is known not to be an ArrayBuffer of the program's, which it could transfer or shrink. */
  readonly mayShrink: boolean;
  /** Whether the view refuses writes. */
  readonly isConstant?: boolean;
}

/** When an `expect` fails, Bun 1.4 prints every property, enumerable or not, except those of a WeakMap. */
const NEEDS_DISGUISE = process.versions.bun.startsWith("1.4.");

/** The view is not enumerable, because whatever compares, clones or prints a struct's properties would read all of it. */
export function windowOver(view: DataView, base: number, mayShrink = false): Window {
  const fields = { base, mayShrink };
  return Object.defineProperty(NEEDS_DISGUISE ? Object.assign(new WeakMap(), fields) : fields, "view", {
    value: view,
  }) as Window;
}

export const NO_WINDOW: Window = windowOver(new DataView(new ArrayBuffer(0)), Number.NaN, true);

const recent: Window[] = new Array(RECENT_COUNT).fill(NO_WINDOW);

/** Every window that a struct may still hold, by its step. */
const windows = new Map<number, WeakRef<Window>>();
const collected = new FinalizationRegistry<number>((step) => {
  if (windows.get(step)?.deref() === undefined) windows.delete(step);
});

function openWindow(address: number): Window {
  const step = Math.floor(checkAddress(address) / STEP);
  let window = windows.get(step)?.deref();
  if (window === undefined) {
    // Bun wraps no memory at NULL.
    const base = step * STEP || FIRST_ADDRESS;
    window = windowOver(new DataView(toArrayBuffer(base as Pointer, 0, STEP + WINDOWED_BYTES_MAX)), base);
    windows.set(step, new WeakRef(window));
    collected.register(window, step);
  }
  recent[step % RECENT_COUNT] = window;
  return window;
}

/** Throws unless the number is an address. The constants are written out, which keeps it short enough to inline. */
export const windowAt = (address: number): Window => {
  const window = recent[(address * 2 ** -16) & 0xff] as Window;
  const offset = address - window.base;
  return (offset & 0xffff) === offset ? window : openWindow(address);
};

/** A struct above this size weighs far more in the views over it than in the collector's own heap. */
export const SPARSE_BYTES = 512;

/** What the views over such structs may add to the heap, as the collector counts it. */
export const VIEWED_BYTES_MAX = 2 ** 24;

export function mayOpenWindow(address: number): boolean {
  return windows.size * STEP < VIEWED_BYTES_MAX || windows.has(Math.floor(address / STEP));
}

interface RawView {
  base: number;
}

let viewMethods: object | undefined;

/** DataView's accessors in native byte order, on raw addresses. Callers have checked the bounds. */
function defineViewMethods(): object {
  const value = new DataView(new ArrayBuffer(8));
  const at = shim.address_of(value);
  const methods = RAW_NAMES.map((raw) => {
    const { View, size } = SCALARS[raw];
    const [get, set] = ["get", "set"].map((verb) => verb + View.name.replace("Array", "")) as ["getInt32", "setInt32"];
    return {
      [get](this: RawView, offset: number): number {
        shim.copy(this.base + offset, at, size);
        return value[get](0, true);
      },
      [set](this: RawView, offset: number, given: number): void {
        value[set](0, given, true);
        shim.copy(at, this.base + offset, size);
      },
    };
  });
  return Object.assign({}, ...methods);
}

/** Returns a window with no ArrayBuffer, which the collector does not count. Each access through it takes a call. */
export function rawWindow(base: number): Window {
  viewMethods ??= defineViewMethods();
  return windowOver(Object.assign(Object.create(viewMethods), { base }), base);
}
