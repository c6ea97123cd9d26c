// The notation of symbols.ts. One string, such as "(target: address, size: size) => void", gives both a function's
// `bun:ffi` declaration and its TypeScript type.

import type { FFIFunction, FFITypeOrString, Pointer } from "bun:ffi";

type Narrow = "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "f32" | "f64";

/** An `address` and a `size` travel as doubles: zig/number.zig says why. A `ptr` is for a typed array's bytes. */
interface Arguments extends Record<Narrow | "address" | "size", number>, Record<"i64" | "u64", number | bigint> {
  bool: boolean;
  ptr: ArrayBufferView | number;
  cstring: Uint8Array;
}

interface Results extends Record<Narrow | "size", number>, Record<"i64" | "u64", bigint> {
  bool: boolean;
  address: Pointer;
  cstring: string;
  // biome-ignore lint/suspicious/noConfusingVoidType: it becomes a function's result.
  void: void;
}

export type Declaration = `(${string}) => ${keyof Results}`;
export type Declarations = Readonly<Record<string, Declaration>>;

type ArgumentOf<Text> = Text extends `${string}: ${infer Type extends keyof Arguments}` ? Arguments[Type] : never;

type ArgumentsOf<Text> = Text extends ""
  ? []
  : Text extends `${infer First}, ${infer Rest}`
    ? [ArgumentOf<First>, ...ArgumentsOf<Rest>]
    : [ArgumentOf<Text>];

/** The functions that a table of declarations gives. */
export type Functions<Table extends Declarations> = {
  readonly [Name in keyof Table]: Table[Name] extends `(${infer List}) => ${infer Result extends keyof Results}`
    ? (...args: ArgumentsOf<List>) => Results[Result]
    : never;
};

/** Returns a declaration's types as the native side has them: the result's, then each argument's. */
export function nativeTypes(declaration: Declaration): string[] {
  const types = declaration.replaceAll(/ (address|size)\b(?!:)/g, " f64").match(/\w+(?=[,)]|$)/g) as string[];
  return [types.pop() as string, ...types];
}

export function ffiFunction(declaration: Declaration): FFIFunction {
  const args = nativeTypes(declaration.replaceAll(": cstring", ": ptr") as Declaration) as FFITypeOrString[];
  return { returns: args.shift() as FFITypeOrString, args };
}

/** Returns the number of each member of an enum, or the index of each field of a record. */
export function positions<Name extends string>(names: readonly Name[]): Readonly<Record<Name, number>> {
  return Object.fromEntries(names.map((name, index) => [name, index])) as Record<Name, number>;
}
