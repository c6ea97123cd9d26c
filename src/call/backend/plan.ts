// Plans the calls of one C signature: where the arguments and the result lie in a frame, and what makes the call.

import { roundUp } from "../../ctype/layout.ts";
import { type CType, isRecord, VOID } from "../../ctype/types.ts";
import { OutOfMemoryError } from "../../native/errors.ts";
import { shimPart } from "../../native/library.ts";
import {
  ARGUMENTS_MAX,
  CALLS,
  REGISTER_FIELDS,
  REGISTER_RESULTS,
  SIGNATURE_FIELDS,
  STACK_WORDS_MAX,
  UNWINDING_PATHS,
  VALUE_FIELDS,
  VALUE_KINDS,
} from "../../native/symbols.ts";
import { assignAapcs } from "./aapcs.ts";
import { assignSystemV, COMPILERS, FLOAT_REGISTERS, INTEGER_REGISTERS, type Registers } from "./system-v.ts";
import { holdsPointer, kindOf, type Value } from "./values.ts";

/**
 * Tests change these for the functions that are planned next. `forceLibffi` leaves out every faster path. Where compilers
 * disagree on x86-64, `compiler` is the one that is followed: the system's own.
 */
export const backend: { forceLibffi: boolean; compiler: keyof typeof COMPILERS } = {
  forceLibffi: process.env.OFFHEAP_FORCE_LIBFFI === "1",
  compiler: process.platform === "linux" ? "gcc" : "clang",
};

/** Only structs and unions are passed by value. Any other type that is not a scalar is an address. */
export interface NativeSignature {
  readonly args: readonly CType[];
  readonly returns: CType | undefined;
  /** Makes it variadic. C has no further argument of type `f32`: it is an `f64`. */
  readonly fixedCount?: number | undefined;
  readonly errno?: boolean | undefined;
  /** Whether a callback may leave the call. */
  readonly unwinds?: boolean | undefined;
}

export interface CallPlan {
  readonly frameSize: number;
  readonly frameAlignment: number;
  /** Each value is there as it lies in memory, except that an integer of one or two bytes is widened to four. */
  readonly argumentOffsets: readonly number[];
  readonly resultOffset: number;
  /** Of errno, an `i32`, and then the system's last error, a `u32`. Both are cleared before the call, and read at once. */
  readonly errnoOffset: number;
  /** Names the signature to the shim. Equal signatures have the same one. */
  readonly handle: number;
  readonly unwinds: boolean;
  /** Calls the function at `fn`. It is a bare FFI function, so the JIT calls it directly. */
  readonly invoke: (handle: number, fn: number, frame: number) => void;
}

const WORD = 8;
/** What the stack is aligned to at a call. It is also the size of the result's two registers, which are both stored. */
const STACK_ALIGNMENT = 16;
/** Records are copied onto the stack, twice by libffi, and JavaScript may leave C little more than this. */
const ARGUMENT_BYTES_MAX = 64 * 1024;
const PARTS_MAX = 4;

const native = shimPart(CALLS);

function valueAt(type: CType | undefined, offset: number): Value {
  const kind = kindOf(type);
  const { size, alignment } = type !== undefined && isRecord(type) ? type : { size: WORD, alignment: WORD };
  return { type, offset, kind, size, alignment, parts: [] };
}

function check({ args, returns, fixedCount }: NativeSignature, refuse: (reason: string) => never): void {
  for (const type of args.slice(fixedCount ?? args.length)) {
    if (type.kind === "scalar" && kindOf(type) === "f32")
      refuse(`a variadic argument cannot be an ${type.name}. Use f64`);
  }
  for (const type of [...args, returns ?? VOID].filter(isRecord)) {
    if (type.size === 0) refuse(`${type.name} has no members, so compilers do not agree on how to pass it`);
  }
  const records = args.filter(isRecord);
  for (const { name, alignment } of records) {
    if (alignment > STACK_ALIGNMENT)
      refuse(`${name} is aligned to ${alignment}, and an argument can be aligned to ${STACK_ALIGNMENT} at most`);
  }
  const bytes = records.reduce((sum, type) => sum + type.size, 0);
  if (bytes > ARGUMENT_BYTES_MAX) refuse(`it takes ${bytes} bytes by value, and the limit is ${ARGUMENT_BYTES_MAX}`);
}

function filled(items: readonly number[], length: number): number[] {
  return Array.from({ length }, (_, index) => items[index] ?? 0);
}

/** Returns the words of one of the shim's records. */
function words<Name extends string>(
  order: readonly Name[],
  fields: Record<Name, number | readonly number[]>,
): number[] {
  return order.flatMap((name) => fields[name]);
}

function registerWords({ result, integers, floats, stack }: Registers): number[] {
  return words(REGISTER_FIELDS, {
    result: REGISTER_RESULTS.indexOf(result),
    stackWords: stack.length,
    integers: filled(integers, INTEGER_REGISTERS),
    floats: filled(floats, FLOAT_REGISTERS),
    stack: filled(stack, STACK_WORDS_MAX),
  });
}

function valueWords({ kind, size, alignment, offset, parts }: Value): number[] {
  const partKinds = parts.map((part) => VALUE_KINDS.indexOf(part));
  return words(VALUE_FIELDS, {
    kind: VALUE_KINDS.indexOf(kind),
    size,
    alignment,
    offset,
    parts: filled(partKinds, PARTS_MAX),
  });
}

const NO_REGISTERS: Registers = { result: "memory", integers: [], floats: [], stack: [] };

/** Whether `bun:ffi` can make the call itself, with no plan and no frame. */
export function isDirect({ args, returns = VOID, fixedCount, errno, unwinds }: NativeSignature): boolean {
  const needsFrame = (type: CType): boolean => isRecord(type) || (type.kind === "scalar" && type.scalar.raw === "f16");
  if (backend.forceLibffi || errno || unwinds || fixedCount !== undefined || args.length > ARGUMENTS_MAX) return false;
  return !needsFrame(returns) && !args.some(needsFrame);
}

/** Throws a `TypeError` that names the function if its signature cannot be called. */
export function planCall(name: string, signature: NativeSignature): CallPlan {
  const refuse = (reason: string): never => {
    throw new TypeError(`${name} cannot be called: ${reason}.`);
  };
  check(signature, refuse);
  const { args: types, returns, fixedCount = 0, errno = false, unwinds = false } = signature;
  const result = valueAt(returns === VOID ? undefined : returns, 0);
  const errnoOffset = roundUp(Math.max(result.size, STACK_ALIGNMENT), WORD);
  let frameSize = errnoOffset + (errno ? WORD : 0);
  const declared = types.map((type) => {
    const value = valueAt(type, roundUp(frameSize, Math.max(type.alignment, WORD)));
    frameSize = value.offset + roundUp(value.size, WORD);
    return value;
  });
  for (const value of declared.slice(signature.fixedCount ?? types.length)) {
    if (value.type?.kind === "scalar" && value.type.size < 4) value.kind = "i32";
  }

  // On Windows a record's size alone decides how it is passed.
  const registers =
    process.arch === "x64" && process.platform !== "win32"
      ? assignSystemV(result, declared, COMPILERS[backend.compiler])
      : undefined;
  const args = process.arch === "arm64" ? assignAapcs(result, declared, refuse) : declared;
  if (args.length > ARGUMENTS_MAX) refuse(`it has ${args.length} arguments, and the limit is ${ARGUMENTS_MAX}`);
  const frameAlignment = Math.max(result.alignment, result.type?.alignment ?? 1, STACK_ALIGNMENT);
  const path = registers !== undefined && !backend.forceLibffi ? "registers" : "libffi";
  const description = Uint32Array.from([
    ...words(SIGNATURE_FIELDS, {
      argumentCount: args.length,
      // With no fixed parameter it is called as C calls a function that has no prototype.
      fixedCount: fixedCount && args.indexOf(declared[fixedCount - 1] as Value) + 1,
      frameSize,
      frameAlignment,
      errnoOffset: errno ? errnoOffset : 0,
      hasPointers: Number(types.some((type) => kindOf(type) === "pointer" || holdsPointer(type))),
      unwinding: UNWINDING_PATHS.indexOf(unwinds ? path : "none"),
      registers: registerWords(registers ?? NO_REGISTERS),
    }),
    ...[result, ...args].flatMap(valueWords),
  ]);
  const handle = native.call_prepare(description, description.length);
  if (handle === 0) throw new OutOfMemoryError(`Out of memory: there is no room for the signature of ${name}.`);

  return {
    frameSize,
    frameAlignment,
    argumentOffsets: declared.map(({ offset }) => offset),
    resultOffset: result.offset,
    errnoOffset,
    handle,
    unwinds,
    invoke: native[`call_${unwinds ? "unwinding" : path}`],
  };
}
