// The TypeScript types that the table of names gives `mallctl`.

import type { Pointer } from "bun:ffi";
import type { PointerValue } from "../memory/address.ts";
import type { CONTROLS, CType, Template } from "./names.ts";

type Table = typeof CONTROLS;

/** The profiler's totals for a size class: the bytes requested and the number of sampled blocks. */
interface ProfileCounts {
  req_sum: number;
  count: number;
}

interface Results extends Record<"u32" | "u64" | "i64", number> {
  bool: boolean;
  string: string;
  pointer: Pointer;
  prof_stats: ProfileCounts;
}

type Result<Type> = Type extends CType ? Results[Type] : undefined;
type Input<Type> = Type extends "pointer" ? PointerValue : Type extends CType ? Results[Type] : never;

/** Turns a template into the pattern of its names. */
type Indexed<Name> = Name extends `${infer Head}<${string}>${infer Tail}` ? `${Head}${number}${Indexed<Tail>}` : Name;

type ByName = { [Name in Template as Indexed<Name>]: Table[Name] };

/** Every control's name, with numbers for its indices, as in `"arenas.bin.2.size"`. */
export type MallctlName = Indexed<Template>;

/** The names that may be called with no value: reads and actions. */
export type BareName = {
  [Name in Template]: Table[Name] extends { needsValue: true } ? never : Indexed<Name>;
}[Template];

/** The names that take a value. */
export type WritableName = { [Name in Template]: Table[Name]["write"] extends null ? never : Indexed<Name> }[Template];

type ControlOf<Name> = Name extends Template ? Table[Name] : Name extends keyof ByName ? ByName[Name] : never;

/** What reading a control gives. */
export type MallctlValue<Name> = Result<ControlOf<Name>["read"]>;

export type MallctlInput<Name> = Input<ControlOf<Name>["write"]>;

export type WriteResult<Name> = ControlOf<Name> extends { exclusive: true } ? undefined : MallctlValue<Name>;

type Indices<Name> = Name extends `${string}<j>${string}`
  ? [i: number, j: number]
  : Name extends `${string}<i>${string}`
    ? [i: number]
    : [];

/** A control whose name has been looked up. It takes the name's open indices, and then a value to write. */
export type MallctlMib<Name> = (ControlOf<Name> extends { needsValue: true }
  ? unknown
  : (...indices: Indices<Name>) => MallctlValue<Name>) &
  (ControlOf<Name>["write"] extends null
    ? unknown
    : (...args: [...Indices<Name>, value: MallctlInput<Name>]) => WriteResult<Name>);
