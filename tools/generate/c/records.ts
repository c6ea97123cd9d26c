// Gives structs and unions their members, and checks each layout against clang's.

import { arrayType, type CType, isComplete, scalarType } from "../../../src/ctype/types.ts";
import { Ruler } from "./layouts.ts";
import { attempt, type Member, type RecordDefinition, type Signature, Unbindable } from "./model.ts";
import type { ClangLayout } from "./probes.ts";
import type { Field } from "./tree.ts";
import { integerType, type TypeReader } from "./types.ts";

const ARGUMENT_ALIGNMENT_MAX = 16;

function bytes(size: number): CType {
  return arrayType(scalarType("u8"), size);
}

export class RecordReader {
  private readonly finished = new Set<RecordDefinition>();
  private readonly whole = new Map<CType, boolean>();
  private readonly ruler: Ruler;

  constructor(private readonly types: TypeReader) {
    this.ruler = new Ruler(types.headers.clang.platform);
  }

  /** Finishes every record that has been met, and those that their members lead to. */
  finishAll(): void {
    for (const type of this.types.definitions.keys()) this.finish(type);
  }

  /** Returns why a function cannot be called, if that is because of a struct that it takes or returns by value. */
  problemOf({ type }: Signature): Unbindable | undefined {
    if ([...type.args, type.returns].some(({ size }) => size === 0)) return new Unbindable("passes an empty struct");
    if (type.args.some(({ alignment }) => alignment > ARGUMENT_ALIGNMENT_MAX))
      return new Unbindable(`passes a struct that is aligned to more than ${ARGUMENT_ALIGNMENT_MAX}`);
    if ([...type.args, type.returns].every((part) => this.isWhole(part))) return undefined;
    return new Unbindable("passes by value a struct that is bound as bytes, in whole or in part");
  }

  /** Whether nothing in a type is bound as bytes. */
  private isWhole(given: CType): boolean {
    const type = this.types.asDeclared(given);
    this.finish(type);
    const record = this.types.definitions.get(type);
    if (record?.kind !== "record") return type.kind !== "array" || this.isWhole(type.item);
    if (!this.whole.has(type))
      this.whole.set(type, !record.problem && record.members.every((one) => !one.problem && this.isWhole(one.type)));
    return this.whole.get(type) as boolean;
  }

  /** `outer` names the struct through which C reaches the members of an unnamed one. */
  private finish(type: CType, outer?: string): void {
    if (type.kind === "array") this.finish(type.item);
    const imported = this.types.importedTags.get(type);
    const importedLayout = imported?.isComplete ? this.types.prober.layoutOf(imported) : undefined;
    if (importedLayout) this.ruler.known.set(type, importedLayout);
    const record = this.types.definitions.get(type);
    if (record?.kind !== "record" || this.finished.has(record)) return;
    this.finished.add(record);

    const { written } = record;
    const { prober } = this.types;
    const spelling = (written.isUnnamedMember && outer) || `${written.keyword} ${written.key}`;
    const lvalue = ({ name }: Field): string => `((${spelling} *)0)->${name}`;
    const plain = written.fields.map((field, index) => this.member(record, field, index, lvalue(field)));
    for (const member of plain) this.finish(member.type, spelling);
    const exact = (): Member[] =>
      plain.map((member, index) => {
        const field = written.fields[index] as Field;
        if (field.name !== undefined && field.bitWidth === undefined)
          return this.ruler.withAlignment(member, Number(prober.bitsOf(`__alignof__(${lvalue(field)})`) ?? 1));
        return written.attributes.has("packed") || field.isPacked ? { ...member, packed: true } : member;
      });

    const expected = this.expectedLayout(record);
    if (expected === undefined) {
      // This is the reason only if clang has been asked, and has not said.
      record.problem = "clang gives no layout";
      return;
    }
    this.ruler.known.set(type, expected);
    const isReversed = written.attributes.has("scalar_storage_order");
    const whole: Member = { name: "bytes", type: bytes(expected.size), source: record.source };
    Object.assign(
      record,
      (!isReversed && this.ruler.fit(type, plain, exact, expected)) || {
        members: [whole],
        options: { align: expected.alignment },
        problem: isReversed ? "its numbers are big-endian" : "a layout that offheap cannot describe",
      },
    );
  }

  /** A struct with no tag is known only by its typedef, so an `aligned` attribute on that one counts. */
  private expectedLayout(record: RecordDefinition): ClangLayout | undefined {
    const { prober } = this.types;
    const asked = [...record.typedefs].map((name) => Number(prober.bitsOf(`__alignof__(${name})`) ?? 1));
    const layout = prober.layoutOf(record.written);
    if (layout === undefined) return undefined;
    const [alignment = 1] = asked;
    const isRaised = record.tag === undefined && alignment > layout.alignment && layout.size % alignment === 0;
    const expected = isRaised ? { ...layout, alignment } : layout;
    if (asked.some((one) => one > expected.alignment)) record.caveat = "less aligned than a typedef of it asks";
    return expected;
  }

  private member(owner: RecordDefinition, field: Field, index: number, lvalue: string): Member {
    const { types } = this;
    const { name } = field;
    const base = { name, source: types.headers.unit.sourceOf(field.span), unnamed: name === undefined };
    const read = attempt(() => {
      const member = types.readValue(field.type, { owner, name: name ?? String(index) });
      if (isComplete(member)) return member;
      throw new Unbindable(`uses ${member.name} by value`);
    });
    if (read instanceof Unbindable)
      return { ...base, type: bytes(Number(types.prober.bitsOf(`sizeof(${lvalue})`) ?? 0)), problem: read.message };
    if (field.bitWidth !== undefined)
      return { ...base, type: this.bitFieldType(read), bitWidth: Number(types.prober.bitsOf(field.bitWidth) ?? 1) };
    return { ...base, type: read };
  }

  /** A bit-field's type has a fixed size and sign. */
  private bitFieldType(type: CType): CType {
    if (type.kind !== "scalar" || type.name === "bool") return type;
    return integerType(this.ruler.measure(type).size, type.scalar.form === "signed");
  }
}
