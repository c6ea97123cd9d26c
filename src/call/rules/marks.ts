// The functions with which a declaration says who owns a pointer, and the TypeScript types that follow.

import type { Pointer } from "bun:ffi";
import { checkString, refuseOptions } from "../../ctype/checks.ts";
import { wrongType } from "../../native/errors.ts";
import type { Struct, StructBuffer } from "../../struct/base.ts";
import type {
  Borrowed,
  BorrowedPointer,
  Constant,
  Lent,
  OpaqueNameOf,
  PointerType,
  Type,
  Write,
} from "../../struct/types.ts";
import { checkPassable, type Ruled, unmarked } from "../declarations.ts";
import type { Ownership } from "../signature.ts";
import type { Result } from "../types.ts";

/** What the program owns. After its end, any use throws `MemoryMisuseError`. */
export interface Owning extends Disposable {
  readonly address: Pointer;
  /** Ends what lies within it, the latest first, and then frees it. Throws if it has ended, or an async call is using it. */
  free(): void;
  /** Ends it without freeing it, and returns its address. What lies within it lives on. */
  release(): Pointer;
}

/** A pointer to an opaque object that the program owns. */
export interface OwnedPointer<Name extends string = string> extends BorrowedPointer<Name>, Owning {}

/** A struct, a struct buffer or a typed array that the program owns. */
export type Owned<View> = View & Owning;

type NameOf<Value> = [OpaqueNameOf<Value>] extends [never] ? "void" : OpaqueNameOf<Value>;

type AsOwned<Value> = Value extends number
  ? OwnedPointer<NameOf<Value>> | null
  : Value extends string | null
    ? Value
    : Owned<Value>;

type AsBorrowed<Value, IsConstant, HasParent> = Value extends number
  ? HasParent extends true
    ? BorrowedPointer<NameOf<Value>> | null
    : Value
  : Value extends ArrayBufferView
    ? IsConstant extends true
      ? Readonly<Value>
      : Value
    : Value extends Struct<never>
      ? IsConstant extends true
        ? Constant<Value>
        : Borrowed<Value>
      : Value extends StructBuffer
        ? Borrowed<Value>
        : Value;

type IsConstant<T> = T extends PointerType<unknown, unknown, unknown, true> ? true : false;

/** A `T **` that C takes over may be given as the `T *`. */
type Inner<T> =
  T extends PointerType<unknown, unknown, infer Target extends PointerType<unknown, unknown>> ? Write<Target> : never;

export interface WithinOptions {
  /** The name of a parameter. What C gives is valid only while that argument lives. What is owned may have several. */
  readonly within?: string | readonly string[];
}

function marked<Marked>(type: unknown, added: Ownership, caller: string): Marked {
  const [plain, ownership] = unmarked(type);
  checkPassable(plain, `The type of ${caller}`);
  return { $plain: plain, $ownership: { ...ownership, ...added } } satisfies Ruled as Marked;
}

function withinOf(options: WithinOptions, caller: string): string[] | undefined {
  const { within, ...unknown } = options;
  refuseOptions(unknown, caller, "within");
  const names = [within ?? []].flat().map((name) => checkString(name, `The within of ${caller}`));
  return names.length > 0 ? names : undefined;
}

/**
 * A result, an output or a callback's parameter that the program gets, and must end. `free` is the C function that frees
 * it, or any function that takes its address. A string is read and freed at once.
 */
export function owned<const T extends Type>(
  type: T,
  free: (...args: never[]) => unknown,
  options: WithinOptions = {},
): PointerType<AsOwned<Result<T>>, Write<T>> {
  if (typeof free !== "function") throw wrongType("The second argument of owned", "the function that frees", free);
  return marked(type, { free, within: withinOf(options, "owned") }, "owned");
}

/**
 * A pointer that stays C's, so that TypeScript refuses `using` on it, and a write if it is `constant`.
 * As a parameter, it takes such views too.
 */
export function borrowed<const T extends Type>(
  type: T,
): PointerType<AsBorrowed<Result<T>, IsConstant<T>, false>, Write<T> | Lent<Result<T>>>;
/** A result or an output that stays C's, and that ends when another argument does. */
export function borrowed<const T extends Type>(
  type: T,
  options: Required<WithinOptions>,
): PointerType<AsBorrowed<Result<T>, IsConstant<T>, true>, Write<T>>;
export function borrowed(type: Type, options: WithinOptions = {}): unknown {
  const within = withinOf(options, "borrowed");
  return within === undefined ? type : marked(type, { within }, "borrowed");
}

/** A parameter, or a callback's result, that C takes over. An owned pointer then ends for the program, and is not freed. */
export function consumed<const T extends Type>(type: T): PointerType<Result<T>, Write<T> | Inner<T>> {
  return marked(type, { isConsumed: true }, "consumed");
}
