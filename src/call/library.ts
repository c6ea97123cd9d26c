// The functions with which users declare a C library's functions and variables.

import type { Pointer } from "bun:ffi";
import { checkBoolean, checkSize, checkString, refuseOptions } from "../ctype/checks.ts";
import { CHAR } from "../ctype/types.ts";
import { asConstant } from "../memory/constant.ts";
import { Origin } from "../memory/origin.ts";
import { regionAt } from "../memory/region.ts";
import { memUTF8 } from "../memory/text.ts";
import { wrongType } from "../native/errors.ts";
import { lazyObject } from "../native/lazy.ts";
import { itemTypeOf } from "../struct/define.ts";
import { accessOf } from "../struct/engine.ts";
import { isLiteral } from "../struct/kinds.ts";
import type { Read, Type, Write } from "../struct/types.ts";
import type { LibraryNames } from "./backend/library.ts";
import { bind } from "./bound.ts";
import { checkFunctionDeclaration, checkPassable, signatureOf } from "./declarations.ts";
import { SymbolSource, type Symbols } from "./linking.ts";
import type {
  BoundFunction,
  FunctionDeclaration,
  InOut,
  LengthOf,
  Library,
  Marked,
  Measured,
  Out,
  OutOptions,
  Variable,
} from "./types.ts";

/**
 * A path, a file name, a plain name such as `"z"`, a list of these to try, a function that returns any of them, or a
 * result of `linkLibraries`.
 */
export type LibraryName = LibraryNames | (() => LibraryNames) | SymbolSource;

const backend = lazyObject(() => ({ ...(require("./backend/library.ts") as typeof import("./backend/library.ts")) }));

const VARIABLE_ORIGIN = new Origin("is a variable of a library", "unknown");

/** The libraries by what named them, which is also how the result of `defineLibrary` stands for its library. */
const byText = new Map<string, Symbols>();
const byObject = new WeakMap<object, Symbols>();

function libraryOf(name: LibraryName | object): Symbols {
  if (name instanceof SymbolSource) return name.$symbols;
  const known = typeof name === "string" ? byText.get(name) : byObject.get(name);
  if (known !== undefined) return known;
  const library = new backend.NativeLibrary(name as LibraryNames);
  if (typeof name === "string") byText.set(name, library);
  else byObject.set(name, library);
  return library;
}

/** A parameter that is left out of the call: C gets a pointer to a `T`, whose value is then an output. */
export function out<const T extends Type, const Options extends OutOptions = OutOptions>(
  type: T,
  options?: Options,
): Out<T, Options> {
  checkPassable(type, "An output's type");
  const { hidden, nullable: _, ...unknown } = options ?? {};
  refuseOptions(unknown, "out", "hidden or nullable");
  return hidden ? { $role: "out", $target: type, $hidden: true } : { $role: "out", $target: type };
}

/** Like `out`, but an argument gives the value that C finds there. */
export function inout<const T extends Type>(type: T): InOut<T>;
/** An output that starts as the length of another argument, as a buffer's room that C replaces with the bytes written. */
export function inout<T extends Type>(length: LengthOf<T>): Measured<T>;
export function inout(type: Type | LengthOf<Type>): Marked {
  if ((type as Marked | undefined)?.$role === "count") return { ...(type as Marked), $role: "inout" };
  checkPassable(type, "An output's type");
  return { $role: "inout", $target: type as Type };
}

/** A parameter that is left out of the call: C gets the element count of its parameter `index`, from 0, or that several share. */
export function lengthOf<const T extends Type>(index: number | readonly number[], type: T): LengthOf<T> {
  checkPassable(type, "A length's type");
  const checked = (one: unknown): number => checkSize(one, "The index of lengthOf");
  const isList = Array.isArray(index) && index.length > 0;
  return { $role: "count", $target: type, $measures: isList ? index.map(checked) : checked(index) };
}

/** Declares one function of a library. Given as a function, the declaration is not looked at until it is needed. */
export function defineFunction<const Declaration extends FunctionDeclaration>(
  library: LibraryName,
  name: string,
  declaration: Declaration | (() => Declaration),
): BoundFunction<Declaration> {
  const native = libraryOf(library);
  checkString(name, "A function's name");
  const declared = (): FunctionDeclaration => (typeof declaration === "function" ? declaration() : declaration);
  // A mistake is reported where it was made, if it can be.
  if (typeof declaration !== "function") signatureOf(name, declaration);
  return bind({
    name,
    address: () => native.symbol(checkFunctionDeclaration(name, declared()).symbol ?? name),
    signature: (further) => signatureOf(name, declared(), further),
  }) as unknown as BoundFunction<Declaration>;
}

/**
 * Declares functions of a library. The library and each symbol are found at the first call that needs them, and the
 * library is never unloaded. With `global` it is loaded at once, and its symbols are visible to later libraries.
 */
export function defineLibrary<const Declarations extends Readonly<Record<string, FunctionDeclaration>>>(
  name: LibraryName,
  declarations: Declarations,
  options: { readonly global?: boolean } = {},
): Library<Declarations> {
  const native = libraryOf(name);
  const { global = false, ...unknown } = options;
  refuseOptions(unknown, "defineLibrary", "global");
  if (!isLiteral(declarations)) throw wrongType("The declarations", "an object", declarations);
  const functions = Object.entries(declarations).map(([key, each]) => [key, defineFunction(name, key, each)]);
  const library = Object.fromEntries(functions);
  byObject.set(library, native);
  if (checkBoolean(global, "The option global of defineLibrary")) native.share();
  return library;
}

/** Returns the address of a variable or function, in a library that is given by its name or as a result of `defineLibrary`. */
export function symbolAddress(library: LibraryName | object, name: string): Pointer {
  return libraryOf(library).symbol(checkString(name, "A symbol's name"));
}

/** Declares a global variable of a library. Its `value` reads and writes as a struct's member of that type does. */
export function defineVariable<const T extends Type>(
  library: LibraryName | object,
  name: string,
  type: T,
  options: { readonly readonly: true },
): Readonly<Variable<Read<T>>>;
export function defineVariable<const T extends Type>(
  library: LibraryName | object,
  name: string,
  type: T,
  options?: { readonly readonly?: boolean },
): Variable<Read<T>, Write<T>>;
export function defineVariable<const T extends Type>(
  library: LibraryName | object,
  name: string,
  type: T,
  options: { readonly readonly?: boolean } = {},
): Variable<Read<T>> {
  const { readonly = false, ...unknown } = options;
  refuseOptions(unknown, "defineVariable", "readonly");
  const native = libraryOf(library);
  checkPassable(type, `The type of ${checkString(name, "A variable's name")}`);
  const place = lazyObject(() => {
    const access = accessOf(itemTypeOf(type, name));
    const region = regionAt(native.symbol(name), access.size, VARIABLE_ORIGIN);
    return { access, region: readonly ? asConstant(region) : region };
  });
  return {
    get address(): Pointer {
      return place.region.address as Pointer;
    },
    get value(): Read<T> {
      const { access, region } = place;
      const isText = access.type.kind === "array" && access.type.length === 0 && access.type.item === CHAR;
      return (isText ? memUTF8(region.address) : access.get(region, region.start, name)) as Read<T>;
    },
    set value(value: Read<T>) {
      if (readonly) throw new TypeError(`${name} is a constant, so it cannot be set.`);
      place.access.set(place.region, place.region.start, value, name);
    },
  };
}
