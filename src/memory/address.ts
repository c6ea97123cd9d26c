// The addresses of buffers, structs and handles.

import type { Pointer } from "bun:ffi";
import { asInteger, checkPointer, checkRange, NULL } from "../ctype/checks.ts";
import type { TypedArray } from "../ctype/scalars.ts";
import { about, freedError, MemoryMisuseError, wrongType } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { COLLECTED_ORIGIN, SHARED_ORIGIN } from "./collected.ts";
import { checkNotConstant } from "./constant.ts";
import { NativeView } from "./native-view.ts";
import type { Frames } from "./origin.ts";
import { Region, transferredError } from "./region.ts";
import { Addressed, keep, Target } from "./targets.ts";
import { storeWord } from "./words.ts";

/** A range of memory: a typed array, a DataView, an ArrayBuffer, a struct, a struct buffer or a `PointerBuffer`. */
export type Memory = ArrayBufferView | ArrayBufferLike | NativeView;

/** Anything that has an address, such as memory, a callback or a Vulkan handle. */
export type Addressable = Memory | { readonly address: number };

/** An object with an address, whose error after its end can say what it was given as. */
interface Ending {
  $liveAddress(label: string): number;
}

/** What a `void *` can be set to. */
export type PointerValue = number | bigint | Addressable | null;

export function isArrayBuffer(value: unknown): value is ArrayBufferLike {
  return value instanceof ArrayBuffer || value instanceof SharedArrayBuffer;
}

export function isMemory(value: unknown): value is Memory {
  return ArrayBuffer.isView(value) || value instanceof NativeView || isArrayBuffer(value);
}

function checkAttached(buffer: ArrayBufferLike, label: string): ArrayBufferLike {
  if (!(buffer as ArrayBuffer).detached) return buffer;
  const region = Region.find(buffer);
  if (region === undefined) throw freedError(label);
  throw region.ended ? region.freedError(label) : transferredError(label);
}

export function viewAddress(view: ArrayBufferView, label: string): Pointer {
  // A small typed array's bytes move when `.buffer` is first read or the JIT compiles code that uses it.
  // Reading it now makes the address final.
  const buffer = view.buffer;
  const address = shim.address_of(view);
  if (address === 0) checkAttached(buffer, label);
  return address;
}

export function addressOf(value: Addressable, label: string): Pointer {
  if (ArrayBuffer.isView(value)) return viewAddress(value, label);
  if (isArrayBuffer(value)) return shim.address_of(new Uint8Array(checkAttached(value, label)));
  if (value instanceof NativeView) return (value.$live(label).base + value.$offset) as Pointer;
  const address = (value as Partial<Ending> | null)?.$liveAddress?.(label) ?? value?.address;
  if (typeof address === "number") return checkPointer(address, label);
  throw wrongType(label, "a buffer, a struct or an object with an address", value);
}

/** A stack's typed arrays stay usable after their pop, but one that lies below the stack pointer has certainly ended. */
export function liveViewAddress(view: ArrayBufferView, label: string): Pointer {
  // Reading the buffer first makes the address final.
  const region = Region.find(view.buffer);
  const address = shim.address_of(view) || viewAddress(view, label);
  if (region === undefined || region.origin.whole !== region) return address;
  if (address - region.base >= (region.origin.stack as Frames).$mark()) return address;
  throw about(label, new MemoryMisuseError(`${label} is stack memory whose frame has been popped.`));
}

const REMEDIES: Record<string, string | undefined> = {
  string: " (encode a string with stack.UTF8 or memUTF8)",
  function: " (make a function into a callback with its type's create)",
};

/** Decides what may be a pointer, and whether it is alive, for every argument, member and result. */
export function pointerValueAddress(value: unknown, label: string): Pointer {
  if (typeof value === "number" || typeof value === "bigint") return checkPointer(value, label);
  if (value === null) return NULL;
  if (ArrayBuffer.isView(value)) return liveViewAddress(value, label);
  if (typeof value === "object" || (typeof value === "function" && "address" in value))
    return addressOf(value as Addressable, label);
  throw wrongType(label, `an address, memory or null${REMEDIES[typeof value] ?? ""}`, value);
}

export function checkWritable<Bytes extends Memory>(target: Bytes, label = "The target"): Bytes {
  if (target instanceof NativeView && "$readOnly" in target && target.$readOnly) {
    throw new MemoryMisuseError(`${label} is a read-only segment.`);
  }
  if (target instanceof NativeView) checkNotConstant(target.$region);
  return target;
}

export function byteSizeOf(memory: Memory, label: string): number {
  if (memory instanceof NativeView) return memory.$size;
  if (isMemory(memory)) return memory.byteLength;
  throw wrongType(label, "a buffer or a struct", memory);
}

/** Returns the region of memory whose address has been taken, which proves that it is live. */
export function regionOf(memory: Memory, address: number): Region {
  if (memory instanceof NativeView) {
    const { $region: own, $size: size } = memory;
    return own.origin === SHARED_ORIGIN ? new Region(own.window, own.base, address, size, COLLECTED_ORIGIN) : own;
  }
  const region = Region.of(ArrayBuffer.isView(memory) ? memory.buffer : memory);
  // A stack's typed arrays all share one buffer.
  return region.origin.whole === region ? (region.origin.stack?.$regionAt(address) as Region) : region;
}

/** Where a range of memory lies. */
export interface Span {
  readonly region: Region;
  readonly offset: number;
  readonly size: number;
}

export function spanOf(memory: Memory, label: string): Span {
  const size = byteSizeOf(memory, label);
  const address = addressOf(memory, label);
  const region = regionOf(memory, address).open();
  return { region, offset: asInteger(address - region.base), size };
}

/** Stores a pointer, and keeps its target alive for as long as the pointer's own memory lives. */
export function storePointer(region: Region, offset: number, value: unknown, label: string): void {
  pointAtValue(region, offset, value, pointerValueAddress(value, label));
}

/** The same, for a value whose address has been taken. */
export function pointAtValue(region: Region, offset: number, value: unknown, address: number): void {
  storeWord(region.view, offset, address);
  if (typeof value !== "object" || value === null) keep(region, offset, undefined);
  else if (!isMemory(value)) keep(region, offset, new Addressed(value as Addressed["object"], address));
  else keep(region, offset, new Target(regionOf(value, address), address, byteSizeOf(value, ""), undefined));
}

/**
 * Returns the address of a buffer, struct or handle, or of the buffer's element at `position`. An ordinary JavaScript
 * array keeps its address for as long as it is reachable. Throws `MemoryMisuseError` if the memory has been freed.
 */
export function memAddress(value: Addressable, position?: number): Pointer {
  const address = addressOf(value, "The buffer");
  if (position === undefined) return address;
  const size = byteSizeOf(value as Memory, "The buffer");
  const stride = (value as TypedArray).BYTES_PER_ELEMENT ?? (value as { $stride?: number }).$stride ?? 1;
  return (address + checkRange(position, 0, size / stride, "The position") * stride) as Pointer;
}

/** Returns the address of a buffer's first element. Buffers have no position here, so it equals `memAddress`. */
export function memAddress0(value: Addressable): Pointer {
  return memAddress(value);
}

/** Like `memAddress`, but returns `NULL` for null. */
export function memAddressSafe(value: Addressable | null | undefined): Pointer {
  return value === null || value === undefined ? NULL : memAddress(value);
}
