// The entry point `offheap`. Every name here is a promise: it stays in later releases.

import { keepAcrossReloads } from "./native/hot.ts";

export type { Callback } from "./call/callback/callback.ts";
export { thenCall } from "./call/callback/then-call.ts";
export { defineCallback } from "./call/callback/type.ts";
export { defineFunction, defineLibrary, defineVariable, inout, lengthOf, out, symbolAddress } from "./call/library.ts";
export { linkLibraries } from "./call/linking.ts";
export {
  borrowed,
  consumed,
  type Owned,
  type OwnedPointer,
  owned,
} from "./call/rules/marks.ts";
export type {
  CallbackFunction,
  CallbackOptions,
  CallbackSignature,
  CallbackType,
  FunctionDeclaration,
} from "./call/types.ts";
export { Configuration } from "./configuration.ts";
export type { LayoutOptions } from "./ctype/layout.ts";
export { leakCheck, saveHeapProfile } from "./debug/index.ts";
export type { Addressable, Memory, PointerValue } from "./memory/address.ts";
export type { MemoryAllocator } from "./memory/allocator.ts";
export type { HeapBuffer } from "./memory/heap-buffers.ts";
export type { Allocator } from "./memory/origin.ts";
export { PointerBuffer } from "./memory/pointer-buffer.ts";
export type { StackTraceElement } from "./memory/report.ts";
export * from "./memory/util.ts";
export * as MemoryUtil from "./memory/util.ts";
export { byPlatform } from "./native/by-platform.ts";
export { CallError, MemoryMisuseError, OutOfMemoryError } from "./native/errors.ts";
export { checkPlatform } from "./native/platform.ts";
export type { SegmentAllocator } from "./segment/allocation.ts";
export { Arena } from "./segment/arena.ts";
export { type GroupLayout, type Layout, MemoryLayout, type SequenceLayout, ValueLayout } from "./segment/layout.ts";
export { MemorySegment } from "./segment/segment.ts";
export { SegmentStack } from "./segment/segment-stack.ts";
export type { Charset } from "./segment/text.ts";
export * from "./stack/memory-stack.ts";
export type { Struct, StructBuffer } from "./struct/base.ts";
export {
  aligned,
  array,
  bits,
  defineStruct,
  defineUnion,
  opaque,
  type PointerOptions,
  packed,
  pointer,
  unnamed,
  unnamedBits,
} from "./struct/define.ts";
export { addressOrText, memberPointer, trailingText, unsignedWith } from "./struct/idioms.ts";
export type { MemberPointer } from "./struct/member-pointer.ts";
export type {
  AnyStructClass,
  Borrowed,
  BorrowedPointer,
  Constant,
  InitOf,
  MemberType,
  OpaquePointer,
  StructClass,
  StructPointer,
} from "./struct/types.ts";

keepAcrossReloads();
