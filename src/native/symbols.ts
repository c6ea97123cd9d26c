// What the shim exports, without the prefix `offheap_`. Addresses and sizes are doubles: zig/number.zig says why.

import type { FFIFunction, FFITypeOrString, Pointer } from "bun:ffi";

const SCALARS = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "f32", "f64"] as const;
const HEAPS = ["jemalloc", "system"] as const;

type Wide = "i64" | "u64";
type Narrow = Exclude<(typeof SCALARS)[number], Wide>;
export type HeapName = (typeof HEAPS)[number];

export type Shim = Record<`get_${Narrow}`, (address: number) => number> &
  Record<`get_${Wide}`, (address: number) => bigint> &
  Record<`put_${Narrow}`, (address: number, value: number) => void> &
  Record<`put_${Wide}`, (address: number, value: number | bigint) => void> &
  Record<`${HeapName}_${"malloc" | "calloc"}`, (size: number) => Pointer> &
  Record<`${HeapName}_realloc`, (address: number, size: number) => Pointer> &
  Record<`${HeapName}_aligned_alloc`, (alignment: number, size: number) => Pointer> &
  Record<`${HeapName}_free`, (address: number) => void> &
  Record<`${HeapName}_function`, (index: number) => Pointer> & {
    get_address(address: number): Pointer;
    put_address(address: number, value: number): void;
    address_of(view: ArrayBufferView): Pointer;
    copy(source: number, target: number, size: number): void;
    fill(target: number, value: number, size: number): void;
    length_nt1(address: number, sizeMax: number): number;
    length_nt2(address: number, sizeMax: number): number;
    pin(): boolean;
    default_env(name: Uint8Array, value: Uint8Array): void;
    vulkan_open(name: Uint8Array): Pointer;
    vulkan_open_error(): string;
    vulkan_resolve(resolver: number, handle: number, name: Uint8Array): Pointer;
    vulkan_mailbox(): Pointer;
    vulkan_deliver(): void;
    vulkan_trampoline(kind: number, target: number): Pointer;
    vulkan_trampoline_release(address: number): void;
    host_allocator_create(members: number, liveBytesMax: number, allocationsMax: number): boolean;
    host_allocator_stats(allocator: number, stats: BigUint64Array): void;
    host_allocator_release(allocator: number): void;
  };

function signature(returns: FFITypeOrString, ...args: FFITypeOrString[]): FFIFunction {
  return { args, returns };
}

export function declareSymbols(): Record<string, FFIFunction> {
  const symbols: Record<string, FFIFunction> = {
    get_address: signature("f64", "f64"),
    put_address: signature("void", "f64", "f64"),
    address_of: signature("f64", "ptr"),
    copy: signature("void", "f64", "f64", "f64"),
    fill: signature("void", "f64", "i32", "f64"),
    length_nt1: signature("f64", "f64", "f64"),
    length_nt2: signature("f64", "f64", "f64"),
    pin: signature("bool"),
    default_env: signature("void", "ptr", "ptr"),
    vulkan_open: signature("f64", "ptr"),
    vulkan_open_error: signature("cstring"),
    vulkan_resolve: signature("f64", "f64", "f64", "ptr"),
    vulkan_mailbox: signature("f64"),
    vulkan_deliver: signature("void"),
    vulkan_trampoline: signature("f64", "u32", "f64"),
    vulkan_trampoline_release: signature("void", "f64"),
    host_allocator_create: signature("bool", "ptr", "f64", "f64"),
    host_allocator_stats: signature("void", "f64", "ptr"),
    host_allocator_release: signature("void", "f64"),
  };
  for (const scalar of SCALARS) {
    symbols[`get_${scalar}`] = signature(scalar, "f64");
    symbols[`put_${scalar}`] = signature("void", "f64", scalar);
  }
  for (const heap of HEAPS) {
    symbols[`${heap}_malloc`] = signature("f64", "f64");
    symbols[`${heap}_calloc`] = signature("f64", "f64");
    symbols[`${heap}_realloc`] = signature("f64", "f64", "f64");
    symbols[`${heap}_aligned_alloc`] = signature("f64", "f64", "f64");
    symbols[`${heap}_free`] = signature("void", "f64");
    symbols[`${heap}_function`] = signature("f64", "u32");
  }
  return symbols;
}
