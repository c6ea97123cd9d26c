// The entry point `offheap`. Every name here is a promise: it stays in later releases.

export { Configuration } from "./configuration.ts";
export type { Addressable, Memory, PointerValue } from "./memory/address.ts";
export type { MemoryAllocator } from "./memory/allocator.ts";
export {
  type Callback,
  type CallbackFunction,
  type CallbackSignature,
  type CallbackType,
  defineCallback,
} from "./memory/callback.ts";
export { MemoryMisuseError, OutOfMemoryError } from "./memory/errors.ts";
export type { HeapBuffer } from "./memory/heap-buffers.ts";
export { PointerBuffer } from "./memory/pointer-buffer.ts";
export type { Allocator } from "./memory/region.ts";
export * from "./memory/util.ts";
export * as MemoryUtil from "./memory/util.ts";
export * from "./stack/memory-stack.ts";
export type { Struct, StructBuffer } from "./struct/base.ts";
export { aligned, array, bits, defineStruct, defineUnion, type PointerOptions, pointer } from "./struct/define.ts";
export type { MemberType } from "./struct/element.ts";
export type { LayoutOptions } from "./struct/layout.ts";
export type { AnyStructClass, InitOf, StructClass } from "./struct/types.ts";
