// Writes the types and declarations of a binding that has a config.

import { RESULT_COUNT } from "../../../../src/call/signature.ts";
import { type CType, isRecord, type PointerType, VOID } from "../../../../src/ctype/types.ts";
import type {
  CallbackDefinition,
  FunctionDefinition,
  Model,
  RecordDefinition,
  Signature,
  VariableDefinition,
} from "../model.ts";
import { keyOf } from "../names.ts";
import { type Declaration, pointerOptions, type Speller } from "../spell.ts";
import { type Level, levelsOf, textTypedefOf, type Written } from "../tree.ts";
import { exportOf, LIBC_FREE } from "./helpers.ts";
import { formOf, isData, type Judged } from "./judge.ts";
import { bytesIn, keyOfPlace, type Owner, RESULT, typeNamesOf } from "./places.ts";
import type { Ruling } from "./resolve.ts";

export const FREE_FROM_LIBC = { local: "free$libc", value: 'defineFunction("c", "free", { args: ["ptr"] })' } as const;

/** A value, and where it stands. */
interface Slot {
  readonly type: CType;
  readonly levels: readonly Level[];
  readonly rule: Judged;
  /** The name of what holds its length. */
  readonly count?: string | undefined;
  /** Whether the program reads it. */
  readonly isFromC: boolean;
  readonly inType: boolean;
  /** For a member with a length, so that setting it to null sets that to 0. */
  readonly isRequired?: boolean;
}

export class RuledSpeller {
  private readonly hasOwnFree: boolean;

  constructor(
    private readonly model: Model,
    private readonly spell: Speller,
    private readonly ruling: Ruling,
    private readonly modules: ReadonlyMap<string, string>,
  ) {
    this.hasOwnFree = model.values.some(({ name }) => name === LIBC_FREE);
  }

  /** Returns what gives the rule of each index. A platform where the owner has other parts gets none. */
  private rulesOf(kind: Owner["kind"], names: readonly string[], size: number): (index: number) => Judged {
    const { rules, sizes } = this.ruling;
    const name = names.find((one) => sizes.get(keyOfPlace(kind, one, 0)) === size);
    return (index) => (name && rules.get(keyOfPlace(kind, name, index))) || {};
  }

  private helper(name: string): string {
    const [file, exported] = exportOf(name) ?? [];
    if (file !== undefined) return `${this.modules.get(file)}.${exported}`;
    return name === LIBC_FREE && !this.hasOwnFree ? FREE_FROM_LIBC.local : this.spell.names.local(name);
  }

  /** For a pointer to characters or bytes, or to `void`. Returns nothing if no rule changes it. */
  private bytes({ levels, rule, count, isFromC, isRequired }: Slot): string | undefined {
    const [form, isConstant] = [formOf(levels, rule, isFromC), levels[1]?.isConst === true];
    if (form === "string")
      return count
        ? `pointer("char", ${pointerOptions(count, isConstant, "terminated: false", isRequired)})`
        : '"cstring"';
    if (form === "bytes" && !isFromC) return '"ptr"';
    if (form === "bytes") {
      const text = count
        ? `pointer("void", ${pointerOptions(count, isConstant, "", isRequired)})`
        : `pointer("u8", ${pointerOptions(undefined, isConstant, "terminated: true")})`;
      return isConstant && !rule.owned && rule.within === undefined ? `borrowed(${text})` : text;
    }
    const isOwner = (name: string): boolean => name !== "void" && Object.hasOwn(this.ruling.owners, name);
    const named = bytesIn(levels) === "void" ? typeNamesOf(levels).find(isOwner) : undefined;
    const handle = named ?? textTypedefOf(levels) ?? (rule.as && levels[0]?.typedefs.at(-1));
    return handle ? `pointer(opaque("${keyOf(handle)}"), optional)` : rule.as && '"ptr"';
  }

  /** Returns a value's type without its ownership, or nothing if it is as it would be with no config. */
  private value(slot: Slot): string | undefined {
    const { type, levels, rule, count, isFromC, inType } = slot;
    if (this.model.imports.has(type) || this.model.types.has(type)) return undefined;
    if (type.kind === "array") {
      const item = rule.as && bytesIn(levels) ? (rule.as === "string" ? '"char"' : '"u8"') : this.item(slot, type.item);
      if (item === undefined && count === undefined) return undefined;
      return `array(${item ?? this.spell.held(type.item, inType)}, ${type.length}${count ? `, { count: "${count}" }` : ""})`;
    }
    if (type.kind !== "pointer" || !isData(levels)) return undefined;
    if (bytesIn(levels)) return type.count === undefined || rule.as || count ? this.bytes(slot) : undefined;
    if (type.target === VOID) return undefined;
    const hasRows = rule.length !== undefined && levels[1]?.name === "array";
    const isBorrowed = (isFromC || (isRecord(type.target) && !inType)) && !rule.owned && rule.within === undefined;
    return this.spell.pointer(type, inType, {
      count,
      hasRows,
      item: this.item(slot, type.target),
      isBorrowed,
      isRequired: slot.isRequired,
    });
  }

  /** For the entries of a list of strings or handles. Those that C gives with their number are strings by default. */
  private item({ levels, rule: { as }, count, isFromC, inType }: Slot, type: CType): string | undefined {
    const inner = levels.slice(1);
    if (inner[0]?.name !== "pointer" || !bytesIn(inner)) return undefined;
    const isText = count !== undefined && isFromC && bytesIn(inner) === "char" && !textTypedefOf(inner);
    const rule: Judged = as ? { as } : isText ? { as: "string" } : {};
    const text = this.bytes({ type, levels: inner, rule, isFromC: false, inType });
    return text === '"cstring"' && rule.as === undefined ? undefined : text;
  }

  /** Adds what says who owns a value from C. */
  private owning(text: string, { owned, within }: Judged, nameOf: (index: number) => string): string {
    const names = within?.map((index) => `"${nameOf(index)}"`) ?? [];
    const options =
      within === undefined ? "" : `, { within: ${names.length > 1 ? `[${names.join(", ")}]` : names[0]} }`;
    if (owned) return `owned(${text}, ${this.helper(owned)}${options})`;
    return options ? `borrowed(${text}${options})` : text;
  }

  member(record: RecordDefinition, index: number): string | undefined {
    const [{ members, written, problem }, member] = [record, record.members[index]];
    if (problem || member === undefined || member.problem) return undefined;
    const rule = this.rulesOf("record", this.spell.names.of(record), members.length)(index);
    const count = rule.length === undefined ? undefined : keyOf(members[rule.length]?.name as string);
    const levels = levelsOf(written.fields[index]?.type as Written);
    return this.value({
      type: member.type,
      levels,
      rule,
      count,
      isFromC: true,
      inType: true,
      isRequired: count !== undefined,
    });
  }

  variable({ name, type, written }: VariableDefinition): string | undefined {
    return this.value({
      type,
      levels: levelsOf(written),
      rule: this.rulesOf("variable", [name], 1)(0),
      isFromC: true,
      inType: true,
    });
  }

  /** For a parameter that C writes. */
  private output(slot: Slot, nameOf: (index: number) => string): string {
    const [{ levels, rule, count }, pointer] = [slot, slot.type as PointerType];
    const [inner, bytes] = [levels.slice(1), bytesIn(levels)];
    const byte = formOf(levels, rule, true) === "string" || (bytes === "char" && !rule.as) ? '"char"' : '"u8"';
    const item = (): string => (bytes ? byte : this.spell.type(pointer.target, false));
    let text: string;
    if (inner[0]?.name === "pointer" && pointer.count === undefined) {
      const own = this.value({ ...slot, type: pointer.target, levels: inner, isFromC: true });
      text = own ?? this.spell.type(pointer.target, false);
    } else if (count !== undefined || pointer.count !== undefined) {
      text = count === undefined ? `array(${item()}, ${pointer.count})` : `array(${item()}, 0, { count: "${count}" })`;
    } else {
      text = inner[0]?.name === "signed char" ? '"i8"' : item();
    }
    text = this.owning(rule.consumed ? `consumed(${text})` : text, rule, nameOf);
    return rule.inout ? `inout(${text})` : `out(${text}${rule.nullable ? ", { nullable: true }" : ""})`;
  }

  signature(
    owner: FunctionDefinition | CallbackDefinition,
    { type, names, written }: Signature,
    plain: Declaration,
  ): Declaration {
    const inType = owner.kind === "callback";
    const ruleOf = this.rulesOf(owner.kind, inType ? this.spell.names.of(owner) : [owner.name], type.args.length);
    const nameOf = (index: number): string =>
      index === RESULT ? RESULT_COUNT : names[index] || `argument ${index + 1}`;
    const slotOf = (own: CType, from: Written, rule: Judged, isFromC: boolean): Slot => {
      const count = rule.length === undefined || !(isFromC || rule.out || rule.inout) ? undefined : nameOf(rule.length);
      return { type: own, levels: levelsOf(from), rule, count, isFromC, inType };
    };
    const slots = written.parameters.map((one, index) =>
      slotOf(type.args[index] as CType, one.type, ruleOf(index), inType),
    );
    const result = slotOf(type.returns, written.result, ruleOf(RESULT), !inType);
    const finished = (slot: Slot, usual: string): string => {
      const text = this.owning(this.value(slot) ?? usual, slot.rule, nameOf);
      // A function that frees takes any owned pointer over, and through a `T **` every one.
      const freed = inType || slot.isFromC ? -1 : (this.ruling.freeing.get(owner.name) ?? -1);
      const takes = freed >= 0 && isData(slot.levels) && (slot === slots[freed] || slot.levels[1]?.name === "pointer");
      return slot.rule.consumed || takes ? `consumed(${text})` : text;
    };

    const args = slots.map((slot, index) => {
      const users = [...slots, result].flatMap((one, at) => (one.rule.length === index ? [{ ...one, at }] : []));
      const measured = inType ? [] : users.filter(({ count }) => count === undefined).map(({ at }) => at);
      const isPointer = slot.type.kind === "pointer";
      const number = (): string => this.spell.type(isPointer ? (slot.type as PointerType).target : slot.type, false);
      if (measured.length > 0) {
        const length = `lengthOf(${measured.length > 1 ? `[${measured.join(", ")}]` : measured[0]}, ${number()})`;
        return isPointer ? `inout(${length})` : length;
      }
      if (slot.rule.out || slot.rule.inout) return this.output(slot, nameOf);
      if (inType || !isPointer || users.length === 0) return finished(slot, plain.args[index] as string);
      const isRoom = users.some(({ rule, levels }) => rule.out && levels[1]?.name !== "pointer");
      return isRoom ? `inout(${number()})` : `out(${number()}, { hidden: true })`;
    });
    const { failsIf, message, errno, unwinds } = result.rule;
    return {
      ...plain,
      args,
      returns: finished(result, plain.returns),
      errno: errno && JSON.stringify(errno),
      failsIf: failsIf && (typeof failsIf === "string" ? `"${failsIf}"` : `{ unless: [${failsIf.unless.join(", ")}] }`),
      message: message && this.helper(message),
      bare: !failsIf && args.some((arg) => /^(in)?out\(/.test(arg)) ? "true" : undefined,
      unwinds: unwinds && "true",
    };
  }
}
