// The TypeScript types that a declaration gives its function.

import type { Pointer } from "bun:ffi";
import type { PointerValue } from "../memory/address.ts";
import type { PointerBuffer } from "../memory/pointer-buffer.ts";
import type { StructBuffer } from "../struct/base.ts";
import type { MemberPointer } from "../struct/member-pointer.ts";
import type { AnyStructClass, Lent, MemberType, PointerType, Read, Type, TypeName, Write } from "../struct/types.ts";
import type { Callback } from "./callback/callback.ts";
import type { Failing } from "./signature.ts";

declare const outOptions: unique symbol;

/** A parameter that is not simply a value of a type. */
export interface Marked {
  readonly $role: "out" | "inout" | "count";
  readonly $target: Type;
  readonly $measures?: number | readonly number[];
  readonly $hidden?: boolean;
}

export interface OutOptions {
  /** It is not returned. That suits one that is only the `count` of the result or of another output. */
  readonly hidden?: boolean;
  /** For TypeScript: it may be null even when a call with `failsIf` has succeeded. */
  readonly nullable?: boolean;
}

export interface Out<T extends Type, Options = OutOptions> extends Marked {
  readonly $role: "out";
  readonly $target: T;
  readonly [outOptions]?: Options;
}

export interface InOut<T extends Type> extends Marked {
  readonly $role: "inout";
  readonly $target: T;
}

export interface LengthOf<T extends Type = Type> extends Marked {
  readonly $role: "count";
  readonly $target: T;
}

/** An `inout` that starts as a length. */
export interface Measured<T extends Type> extends InOut<T> {
  readonly $measures: number | readonly number[];
}

type Parameters = readonly (Type | Marked)[];

/** A C function's type. */
export interface CallbackSignature {
  readonly args?: readonly Type[];
  /** The default is `"void"`. */
  readonly returns?: Type | "void";
  /** The parameters' names, for errors. */
  readonly names?: readonly string[];
}

export interface FunctionDeclaration extends Omit<CallbackSignature, "args"> {
  readonly args?: Parameters;
  /** `args` are then the fixed parameters, and `variadic(...types)` gives the function for further ones. */
  readonly variadic?: boolean;
  /** Adds errno as the last output. `"system"` gives `GetLastError()` on Windows, and errno elsewhere. */
  readonly errno?: boolean | "system";
  /** The name in the library, if it is another. */
  readonly symbol?: string;
  /** The results for which the call throws `CallError`. It implies `bare`, and leaves a status out if there are outputs. */
  readonly failsIf?: Failing;
  /**
   * Gives the text of that error. A C function gets the code or nothing. Any other gets the code, the arguments, and
   * then the owned outputs. With `errno`, that is the code that they get.
   */
  readonly message?: (code: number, ...args: never[]) => void;
  /** Returns a single output by itself, and not in an array. */
  readonly bare?: boolean;
  /** Lets a callback with `onError: "unwind"` leave C's frames, so that this call throws at once. */
  readonly unwinds?: boolean;
}

export interface CallbackOptions<Result> {
  /**
   * What a call from another thread does. With `"wait"`, the default, that thread waits while this one's event loop runs
   * the function. With `"queue"` it gets 0 at once, and the function runs later, with copies of the values and strings.
   */
  readonly thread?: "wait" | "queue" | undefined;
  /** The milliseconds after which a waiting thread gives up and gets 0. The default is 10,000. */
  readonly timeout?: number | undefined;
  /**
   * Handles what the function throws, and returns C's result. With no result, C gets 0. With `"unwind"`, the callback
   * does not return to C: the call that C was in, which must be declared with `unwinds`, throws.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler that only logs returns void.
  readonly onError?: ((error: unknown) => Result | void) | "unwind" | undefined;
}

/** A C function pointer type. `Fn` is what JavaScript supplies for one, and `Callable` what one from C is called as. */
export interface CallbackType<Fn, Callable = unknown>
  extends MemberType<Callable | null, Callback | { readonly address: number } | number | bigint | null> {
  readonly name: string;
  /** Makes a function that C can call, from any thread, until it is freed. Free it with `free()` or `using`. */
  create(fn: Fn, options?: CallbackOptions<Fn extends (...args: never[]) => infer Result ? Result : never>): Callback;
  /** Returns the C function at an address. */
  at(address: number | bigint | null): Callable;
}

/** What C gives for a type. A `char *` may have to be freed, so it is a view and not a string. */
export type Result<T> = T extends PointerType<unknown, unknown, "char"> ? Uint8Array | null : Read<T>;

/** What a parameter that is declared as an array also takes, since it is a pointer. It is known by what it reads as. */
type Decayed<Value> =
  Value extends StructBuffer<infer Item>
    ? Item | (Item extends { assign(init: infer Init): unknown } ? Init : never) | number | bigint
    : Value extends ArrayBufferView | PointerBuffer | string | readonly unknown[]
      ? number | bigint
      : never;

/** What a call takes for a type. */
type Argument<T> = T extends "ptr"
  ? PointerValue
  : T extends CallbackType<infer Fn>
    ? Fn | Write<T>
    : T extends PointerType<unknown, unknown, infer Target>
      ? Write<T> | (Target extends AnyStructClass ? never : MemberPointer<Read<Target> | Lent<Read<Target>>>)
      : T extends TypeName | AnyStructClass
        ? Write<T>
        : Write<T> | Decayed<Read<T>>;

type ArgumentsOf<List> = List extends readonly [infer First, ...infer Rest]
  ? First extends InOut<infer T>
    ? First extends Measured<T>
      ? ArgumentsOf<Rest>
      : [Write<T>, ...ArgumentsOf<Rest>]
    : First extends Marked
      ? ArgumentsOf<Rest>
      : [Argument<First>, ...ArgumentsOf<Rest>]
  : List extends readonly []
    ? []
    : unknown[];

/** `Absent` is what a call that has succeeded does not give. */
type OutputsOf<List, Absent> = List extends readonly [infer First, ...infer Rest]
  ? First extends Out<infer T, infer Options>
    ? Options extends { readonly hidden: true }
      ? OutputsOf<Rest, Absent>
      : [
          Options extends { readonly nullable: true } ? Result<T> : Exclude<Result<T>, Absent>,
          ...OutputsOf<Rest, Absent>,
        ]
    : First extends InOut<infer T>
      ? [Exclude<Result<T>, Absent>, ...OutputsOf<Rest, Absent>]
      : OutputsOf<Rest, Absent>
  : [];

type ListOf<Declaration> = Declaration extends { readonly args: infer List extends Parameters } ? List : [];
type ReturnsOf<Declaration> = Declaration extends { readonly returns: infer T extends Type } ? [Result<T>] : [];
type ErrnoOf<Declaration> = Declaration extends { readonly errno: true | "system" } ? [errno: number] : [];

type Bare<Values> = Values extends [] ? undefined : Values extends [infer Only] ? Only : Values;

type Shaped<Returns extends unknown[], Outputs extends unknown[]> = Outputs extends []
  ? Bare<Returns>
  : [...Returns, ...Outputs];

/** The values of a call that has not failed. A status is left out if there are outputs, and a pointer is not. */
type Checked<Declaration, Returned, Outputs extends unknown[]> = Declaration extends { readonly failsIf: "null" }
  ? [Exclude<Returned, null>, ...Outputs]
  : Outputs extends []
    ? [Returned]
    : Declaration extends { readonly failsIf: string; readonly returns: Exclude<TypeName, "ptr" | "cstring"> }
      ? Outputs
      : [Returned, ...Outputs];

type ResultOf<Declaration, List> = Declaration extends { readonly failsIf: Failing; readonly returns: infer T }
  ? Bare<Checked<Declaration, Result<T>, OutputsOf<List, null>>>
  : Declaration extends { readonly bare: true }
    ? Bare<[...ReturnsOf<Declaration>, ...OutputsOf<List, never>, ...ErrnoOf<Declaration>]>
    : Shaped<ReturnsOf<Declaration>, [...OutputsOf<List, never>, ...ErrnoOf<Declaration>]>;

/** A C function. */
export interface CFunction<Args extends unknown[], Returned> {
  (...args: Args): Returned;
  /**
   * Makes the call on another thread. Literals and strings are copied, other memory cannot be freed until it ends, and
   * stack memory is refused.
   */
  async(...args: Args): Promise<Returned>;
  /** The function's own address. */
  readonly address: Pointer;
}

type FunctionOf<Declaration, List> = CFunction<ArgumentsOf<List>, ResultOf<Declaration, List>>;

interface Variadic<Declaration> {
  /** Returns the function that takes these types after the fixed ones. */
  variadic<const Further extends Parameters>(
    ...types: Further
  ): FunctionOf<Declaration, [...ListOf<Declaration>, ...Further]>;
}

export type BoundFunction<Declaration> = FunctionOf<Declaration, ListOf<Declaration>> &
  (Declaration extends { readonly variadic: true } ? Variadic<Declaration> : unknown);

export type Library<Declarations> = { readonly [Name in keyof Declarations]: BoundFunction<Declarations[Name]> };

type Received<List> = { -readonly [Index in keyof List]: Result<List[Index]> };

/** The JavaScript function type of a callback's signature. */
export type CallbackFunction<Signature extends CallbackSignature> = (
  ...args: Signature extends { readonly args: infer List extends readonly Type[] } ? Received<List> : []
) => Signature extends { readonly returns: infer T extends Type } ? Write<T> : unknown;

/** A global variable of a library. */
export interface Variable<Value, Input = Value> {
  get value(): Value;
  set value(value: Value | Input);
  readonly address: Pointer;
}
