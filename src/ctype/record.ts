// Makes the type of a struct or union from its members, and rejects what C or offheap cannot express.

import { wrongType } from "../native/errors.ts";
import { asInteger, checkAlignment } from "./checks.ts";
import { type LayoutOptions, type LayoutRules, layOut, type Member } from "./layout.ts";
import { isInteger } from "./scalars.ts";
import { type CType, type Field, isRecord, type RecordType } from "./types.ts";

export interface RecordMember extends Member {
  /** Not used if it is `unnamed`. */
  readonly name: string;
  readonly type: CType;
  readonly preset?: number | undefined;
}

const IDENTIFIER = /^[A-Za-z_][\w$]*$/;
const WIDE_IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}$]*$/u;

/** The properties that every struct has, beside those of every object. */
export const RESERVED_PROPERTIES = ["address", "assign", "free", "sizeof", "toJSON"] as const;

export function propertyOf(member: string): string {
  return (RESERVED_PROPERTIES as readonly string[]).includes(member) || member in Object.prototype
    ? `${member}$`
    : member;
}

export function checkIdentifier(name: unknown, role: string): string {
  if (typeof name === "string" && (IDENTIFIER.test(name) || WIDE_IDENTIFIER.test(name))) return name;
  throw new TypeError(`${role} must be a C identifier, but is ${JSON.stringify(name)}.`);
}

export function checkLayoutOptions(name: string, options: LayoutOptions): void {
  for (const [key, value] of Object.entries(options)) {
    if (key !== "pack" && key !== "align" && key !== "layout")
      throw new TypeError(`${name} has the unknown option ${key}. Use pack, align or layout.`);
    if (value === undefined) continue;
    if (key !== "layout") checkAlignment(value);
    else if (!["std140", "std430", "scalar"].includes(value))
      throw wrongType(`The layout of ${name}`, '"std140", "std430" or "scalar"', value);
  }
}

/** Returns the name of the member that holds the length of a pointer's target or of an array, if one does. */
export function countNameOf(type: CType): string | undefined {
  return (type.kind === "pointer" || type.kind === "array") && typeof type.count === "string" ? type.count : undefined;
}

export function isCounted({ type }: Field): boolean {
  return countNameOf(type) !== undefined;
}

export function countFieldOf(record: RecordType, counted: Field): Field {
  const name = countNameOf(counted.type);
  const count = record.fields.find((field) => field.name === name);
  const isNumber = count?.type.kind === "scalar" && isInteger(count.type.scalar) && count.bitWidth === undefined;
  if (isNumber && record.kind === "struct") return count;
  throw new TypeError(
    `The count of ${record.name}.${counted.name}, ${name}, must be an integer member of the same struct.`,
  );
}

function checkFields(record: RecordType): RecordType {
  const names = new Map<string, string>();
  for (const field of record.fields) {
    const other = names.get(field.property);
    if (other === field.name) throw new TypeError(`${record.name} has two members called ${other}.`);
    if (other !== undefined) throw new TypeError(`${record.name} has both ${other} and ${field.name}.`);
    names.set(field.property, field.name);
    if (countNameOf(field.type) !== undefined) countFieldOf(record, field);
  }
  return record;
}

export function recordType(
  name: string,
  members: readonly RecordMember[],
  isUnion: boolean,
  options: LayoutOptions = {},
  rules?: LayoutRules,
): RecordType {
  checkIdentifier(name, "A struct's name");
  checkLayoutOptions(name, options);
  const { size, alignment, memberAlignment, bitOffsets } = layOut(members, isUnion, options, rules);
  const fields: Field[] = [];
  const hidden: Field[] = [];
  for (const [index, { name: member, type, bitWidth, unnamed, preset, alignment: asked = 1 }] of members.entries()) {
    const bits = bitOffsets[index] as number;
    const offset = asInteger(Math.floor(bits / 8));
    if (unnamed && isRecord(type)) {
      const lift = (field: Field): Field => ({
        ...field,
        offset: offset + field.offset,
        overlaps: isUnion || field.overlaps,
      });
      fields.push(...type.fields.map(lift));
      hidden.push(...type.hidden.map(lift));
    } else {
      const property = unnamed ? "" : propertyOf(checkIdentifier(member, `A member of ${name}`));
      const place = { offset, shift: bits % 8, bitWidth, alignment: Math.max(type.alignment, asked) };
      const field = { name: member, property, type, ...place, overlaps: isUnion, preset };
      (unnamed ? hidden : fields).push(field);
    }
  }
  const kind = isUnion ? "union" : "struct";
  return checkFields({
    kind,
    name,
    size: asInteger(size),
    alignment: asInteger(alignment),
    memberAlignment,
    fields,
    hidden,
  });
}
