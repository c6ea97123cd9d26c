// The steps that check a call's arguments and work out what C gets.

import { checkBigU64, FIRST_ADDRESS, FIRST_MARKER } from "../ctype/checks.ts";
import { twinOf } from "../ctype/scalars.ts";
import { CHAR, type CType, isRecord, type PointerType, type RecordType, VOID } from "../ctype/types.ts";
import { liveViewAddress, viewAddress } from "../memory/address.ts";
import { type CheckedPointer, kindOf } from "../memory/checked-pointer.ts";
import type { NativeBuffer } from "../memory/native-buffer.ts";
import type { Allocator } from "../memory/origin.ts";
import { checkMemory } from "../memory/reachable.ts";
import type { Region } from "../memory/region.ts";
import { and, get, isA, isGiven, isOmitted, method, not, op, or, peek } from "../recipe/operators.ts";
import { copied, INLINE_COPY_BYTES_MAX, scalarStorage } from "../recipe/scalars.ts";
import {
  call,
  choice,
  constant,
  each,
  type Form,
  fail,
  invoke,
  type Operand,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import { accessOf } from "../struct/engine.ts";
import { wholeValues } from "../struct/literals.ts";
import type { Converted, PointerAccess } from "../struct/pointers.ts";
import type { RecordAccess } from "../struct/records.ts";
import { type ScalarAccess, viewOf } from "../struct/scalars.ts";
import { traitsOf } from "../struct/traits.ts";
import {
  addressArgument,
  checkCopy,
  checkRequiredMember,
  hasNoNull,
  lengthInMember,
  lengthsDiffer,
  missing,
  noLength,
  pointerArgument,
  putByValue,
  stridedCount,
  tooShort,
} from "./arguments.ts";
import { mayBeInvalid, placingForms, writeStruct } from "./literals.ts";
import { SCRATCH_REGION, scratch } from "./scratch.ts";
import { type Parameter, parameterNamed, type Validator } from "./signature.ts";
import { roomFor, writeText } from "./text.ts";

/** A parameter, and its variables in a recipe. */
export interface Argument {
  readonly parameter: Parameter;
  readonly name: string;
  /** What the caller gave. */
  readonly value: Step;
  /** What C gets. */
  readonly native: Step<number>;
  /** For a pointer, the number of its elements, or -1. */
  readonly length: Step<number>;
}

export function argumentOf(parameter: Parameter): Argument {
  const { name } = parameter;
  return {
    parameter,
    name,
    value: variable(name),
    native: variable(`${name}Native`),
    length: variable(`${name}Length`),
  };
}

/** Where a call's copies go. Only the scratch memory has quick forms. */
export interface Space {
  readonly placer: Operand<Allocator>;
  readonly region: Operand<Region>;
  readonly view: Operand<DataView>;
  readonly base: Operand<number>;
}

export const SCRATCH: Space = {
  placer: scratch,
  region: SCRATCH_REGION,
  view: SCRATCH_REGION.view,
  base: SCRATCH_REGION.base,
};

/** For an owned pointer, and for any other whose end is known. */
function checkedForms(target: CType, value: Step<CheckedPointer>, native: Step<number>): Form[] {
  if (target.kind !== "opaque") return [];
  const [steps, named] = [(): Steps => set(native, get(value, "$address")), peek(value, "$target")];
  const provided = op(get(get(value, "$owner"), "epoch"), "===", get(value, "$epoch"));
  if (target === VOID) return [{ test: isGiven(named), provided, steps }];
  return [
    { test: op(peek(value, "$liveKind"), "===", kindOf(target.name)), steps },
    { test: and(op(peek(value, "$liveKind"), "===", 0), op(named, "===", target.name)), provided, steps },
  ];
}

/** For an argument that is a scalar or only an address. */
export function plainSteps({ parameter, value, native }: Argument): Steps {
  const { type, optional, label } = parameter;
  if (type.kind !== "scalar") {
    const general = set(native, call(addressArgument, parameter, accessOf(type) as PointerAccess, value));
    const isAddress = and(call(Number.isSafeInteger, value), op(value.as<number>(), ">=", optional ? FIRST_MARKER : 1));
    return choice(value, general, () => [
      { test: isAddress, steps: () => set(native, value.as<number>()) },
      ...checkedForms((type as PointerType).target, value.as(), native),
    ]);
  }
  const checking = set(native, scalarStorage(type.scalar).check(value, label).as<number>());
  if (type.scalar.raw !== "u64") return checking;
  // Bun passes a number twice as fast as a bigint.
  const narrowing = (): Steps => {
    const isExact = and(op(native, ">=", 0), op(native, "<=", Number.MAX_SAFE_INTEGER));
    return [
      set(native, call(Number, value)),
      when(not(isExact), set(native, call(checkBigU64, value.as<bigint>(), label).as<number>())),
    ];
  };
  const isRequired = type.scalar.name === "handle64" && !optional;
  return [
    when(isA(value, "bigint"), narrowing(), checking),
    isRequired && when(op(native, "===", 0), fail(call(missing, parameter, value))),
  ];
}

/** For an `input` or `memory` argument. In a direct call, a typed array that is `transient` stays one in `native`. */
export function pointerSteps(argument: Argument, space: Space, isDirect: boolean): Steps {
  const { parameter, value, native, length } = argument;
  const { type, optional, nullable, omissible, emptyIsNull, requires } = parameter;
  const converted = variable<Converted>("converted");
  const general = [
    set(converted, call(pointerArgument, parameter, accessOf(type), value, space.placer)),
    set(native, get(converted, "address")),
    set(length, get(converted, "length")),
  ];
  const nulling = [set(native, 0), set(length, -1)];
  const forms = (): (Form | false)[] => [
    isRecord(type) && structForm(argument),
    ...(space === SCRATCH && parameter.role === "input" ? copyingForms(argument) : []),
    viewForm(argument, isDirect),
    parameter.validate === undefined && {
      test: and(call(Number.isSafeInteger, value), op(value.as<number>(), ">=", FIRST_ADDRESS)),
      steps: () => [set(native, value.as<number>()), set(length, -1)],
    },
    Boolean(optional || nullable) && {
      test: or(op(value, "===", null), omissible && isOmitted(value)),
      steps: () => nulling,
    },
  ];
  const required = isRecord(type) ? type.fields.find(({ name }) => name === requires) : undefined;
  return [
    choice(value, general, forms),
    emptyIsNull && when(op(length, "===", 0), nulling),
    required && when(op(length, ">", 0), call(checkRequiredMember, parameter, required.offset, native, length)),
  ];
}

const isLive = (memory: Step<NativeBuffer<unknown>>): Step<boolean> =>
  op(get(get(memory, "$region"), "epoch"), "===", get(memory, "$epoch"));

function structForm({ parameter, value, native, length }: Argument): Form {
  const { type, validate, label } = parameter;
  const [access, structs] = [accessOf(type) as RecordAccess, value.as<NativeBuffer<unknown>>()];
  const [region, offset] = [get(structs, "$region"), get(structs, "$offset")];
  const checking = (index: Step<number>): Step => {
    const at = op(offset, "+", op(index, "*", type.size));
    return validate === "all"
      ? invoke(access.recipes.validate, region, at, label)
      : call(validate as Validator, region, at, label);
  };
  return {
    test: op(peek(value, "$access"), "===", access),
    provided: isLive(structs),
    steps: () => [
      set(length, get(structs, "$count")),
      set(native, op(get(region, "base"), "+", offset)),
      validate ? each(length, checking) : access.pointerOffsets.length > 0 && call(checkMemory, value, label),
    ],
  };
}

function copyingForms({ parameter, value, native, length }: Argument): (Form | false)[] {
  const { type, label } = parameter;
  const [placed, isValid] = [variable<number>("placed"), variable<boolean>("isValid")];
  const pointing = (offset: Step<number>, count: Operand<number>): Steps => [
    set(length, count),
    set(native, op(SCRATCH.base, "+", offset)),
  ];
  if (type === CHAR) {
    const text = value.as<string>();
    const provided = op(set(placed, method(scratch, "take", call(roomFor, text))), ">=", 0);
    return [
      { test: isA(value, "string"), provided, steps: () => pointing(placed, call(writeText, placed, text, label)) },
    ];
  }
  const mayFail = mayBeInvalid(type);
  const done = (offset: Step<number>, count: Operand<number>): Steps => [
    pointing(offset, count),
    mayFail && when(not(isValid), call(checkCopy, parameter, accessOf(type), SCRATCH_REGION, offset, count)),
  ];
  const forms = placingForms({ target: type, value, label, lengthMin: 1, isValid, done });
  return forms.map((form) => form && { ...form, steps: () => [mayFail && set(isValid, true), form.steps()] });
}

function viewForm({ parameter, value, native, length }: Argument, isDirect: boolean): Form | false {
  const { type, validate, terminated, transient, label } = parameter;
  if (terminated || (type !== VOID && type.kind !== "scalar") || traitsOf(type).countOf) return false;
  const view = value.as<BigUint64Array>();
  const classes = type.kind === "scalar" ? [...new Set([type.scalar.View, twinOf(type.scalar)])] : undefined;
  const hasItems = op(set(length, get(view, classes ? "length" : "byteLength")), ">", 0);
  return {
    test: classes ? or(...classes.map((View) => op(value, "instanceof", View))) : call(ArrayBuffer.isView, value),
    provided: and(hasItems, validate && call(hasNoNull, view, length)),
    steps: () =>
      set(
        native,
        transient && isDirect ? value.as<number>() : call(transient ? viewAddress : liveViewAddress, view, label),
      ),
  };
}

/** Writes a struct that is passed by value at the offset `at`. */
export function byValueSteps({ parameter, value }: Argument, space: Space, at: Step<number>): Steps {
  const { type, label } = parameter;
  const access = accessOf(type) as RecordAccess;
  const general = call(putByValue, parameter, access, space.region, at, value, space.placer);
  if (space !== SCRATCH) return general;
  const struct = value.as<NativeBuffer<unknown>>();
  const writing = (): Steps => {
    const isValid = variable<boolean>("isValid");
    const checking = when(not(isValid), call(checkCopy, parameter, access, SCRATCH_REGION, at, 1));
    return [
      mayBeInvalid(type) && set(isValid, true),
      writeStruct(type, at, value, label, isValid),
      mayBeInvalid(type) && checking,
    ];
  };
  const copying = (): Steps => {
    const [view, offset] = [variable<DataView>("view"), variable<number>("offset")];
    const finding = [set(view, viewOf(get(struct, "$region"))), set(offset, get(struct, "$offset"))];
    return [
      finding,
      copied(type as RecordType, view, offset, space.view, at),
      access.pointerOffsets.length > 0 && call(checkMemory, value, label),
    ];
  };
  return choice(value, general, () => [
    type.size <= INLINE_COPY_BYTES_MAX && { test: access.isStruct(value), provided: isLive(struct), steps: copying },
    { test: isOmitted(peek(value, "$region")), steps: writing },
  ]);
}

const timesOf = ({ declared }: Parameter): number => (declared?.kind === "pointer" ? declared.times : 1);

/** For a count that other arguments give. */
export function countSteps({ parameter: count, native }: Argument, all: readonly Argument[]): Steps {
  const arrays = (count.measures ?? []).map((index) => all[index] as Argument);
  const source = variable<Parameter>("source");
  const agreeing = arrays.map(({ parameter, value, length: items }, position) => {
    const stride = parameter.stride && parameterNamed({ parameters: all }, parameter.stride).native;
    const times = timesOf(parameter);
    const length = times === 1 ? items : call(wholeValues, items, times, parameter.label, "elements");
    const differs = and(op(native, ">=", 0), op(native, "!==", length));
    return when(op(items, ">=", 0), [
      position > 0 && when(differs, fail(call(lengthsDiffer, source, native, parameter, length))),
      set(native, stride ? call(stridedCount, parameter, value, length, stride) : length),
      arrays.length > 1 && set(source, parameter),
    ]);
  });
  const unsized = arrays.map((array) => when(op(array.native, "!==", 0), fail(call(noLength, array.parameter, count))));
  const required = arrays.map(({ parameter, value, native: address }) => {
    const isMissing = and(op(native, ">", 0), op(address, "===", 0));
    return parameter.nullable && arrays.length > 1 && when(isMissing, fail(call(missing, parameter, value)));
  });
  return [
    set(native, -1),
    agreeing,
    when(op(native, "<", 0), [unsized, set(native, 0)]),
    count.type.kind === "scalar" && scalarStorage(count.type.scalar).check(native, count.label),
    required,
  ];
}

/** Gives the number of elements that C will use. */
export function needed(
  { count, member, unit = 1, type }: Pick<Parameter, "count" | "member" | "unit" | "type">,
  all: readonly Argument[],
): Step<number> {
  if (typeof count !== "string") return constant(count ?? (type === CHAR || type === VOID ? 0 : 1));
  const { parameter: source, native } = parameterNamed({ parameters: all }, count);
  if (member !== undefined) return call(lengthInMember, source, member, native);
  const isValue = source.role === "value" || source.role === "count";
  const given = call(Number, isValue ? native : method(accessOf(source.type) as ScalarAccess, "load", native));
  return unit === 1 ? given : call(Math.ceil, op(given, "*", 1 / unit));
}

/** Checks the length of an argument that does not give its own count. */
export function lengthSteps({ parameter, length }: Argument, all: readonly Argument[]): Steps {
  const { count, index, type } = parameter;
  const isMeasured = all.some((other) => other.parameter.measures?.includes(index));
  if (typeof count !== "number" && (isMeasured || (count === undefined && (type === CHAR || type === VOID))))
    return undefined;
  const least = variable<number>("needed");
  const refusal = fail(call(tooShort, parameter, length, least));
  return when(
    and(
      op(length, ">=", 0),
      op(
        length,
        "<",
        set(
          least,
          timesOf(parameter) === 1 ? needed(parameter, all) : op(needed(parameter, all), "*", timesOf(parameter)),
        ),
      ),
    ),
    refusal,
  );
}
