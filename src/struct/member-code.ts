// Source text for the members of one struct: accessors, literals and validation.
//
// The text uses `region`, `view` (the region's), `offset` (the struct's), `placer`, and for member number N its
// element `eN`, its counted pointer `pN` and a value `vN`.

import { bitFieldCode } from "./bit-fields.ts";
import type { Field, ScalarCode } from "./element.ts";
import { countFieldOf, type Shape } from "./shape.ts";

export class MemberCode {
  constructor(private readonly shape: Shape) {}

  private index(field: Field): number {
    return this.shape.fields.indexOf(field);
  }

  private value(field: Field): string {
    return `v${this.index(field)}`;
  }

  private label(field: Field): string {
    return `"${this.shape.name}.${field.property}"`;
  }

  private at(field: Field): string {
    return `offset + ${field.offset}`;
  }

  private scalarCode(field: Field): ScalarCode | undefined {
    return field.element.bitWidth === undefined ? field.element.code : bitFieldCode(field, this.shape.size);
  }

  private countOf(field: Field): string {
    const count = countFieldOf(this.shape, field);
    const loaded = count.element.code?.get(this.at(count)) as string;
    return count.element.size === 8 ? `Number(${loaded})` : loaded;
  }

  private lengthOf(field: Field): string {
    const unit = field.element.counted?.unit;
    const count = `checkSize(${this.countOf(field)}, ${this.label(countFieldOf(this.shape, field))})`;
    return unit === 1 ? count : `Math.ceil(${count} / ${unit})`;
  }

  /** Writes a member that no count depends on. */
  private put(field: Field, value: string): string {
    const [index, at, label] = [this.index(field), this.at(field), this.label(field)];
    const code = this.scalarCode(field);
    if (code) return `${code.store(at, code.check(value, label))};`;
    if (field.element.counted)
      return `p${index}.lengthOf(${value}, ${label}); p${index}.write(region, ${at}, ${value}, placer, ${label});`;
    return `e${index}.put(region, ${at}, ${value}, placer, ${label});`;
  }

  private isStructList(field: Field): string {
    return `Array.isArray(${this.value(field)}) && p${this.index(field)}.target.pointAt !== undefined`;
  }

  /** Within a literal, whose caller undoes a failure, a list of structs goes straight to the target's compiled code. */
  private write(field: Field, inLiteral: boolean): string {
    const [pointer, value] = [`p${this.index(field)}`, this.value(field)];
    const args = `(region, ${this.at(field)}, ${value}, placer, ${this.label(field)});`;
    const direct = `if (${this.isStructList(field)} && ${value}.length > 0) ${pointer}.target.pointAt${args} else`;
    return `${inLiteral ? direct : ""} if (${value} !== undefined) ${pointer}.write${args}`;
  }

  /** Works out `count` from the arrays among the values, and throws if it disagrees with anything. */
  private agree(count: Field, pointers: readonly Field[]): string {
    const given = this.value(count);
    const mismatch = (field: Field, length: string): string =>
      `throw sharedCountMismatch(shape, "${count.property}", source, count, "${field.property}", ${length});`;
    const measured = pointers.map(
      (field) => `if (${this.value(field)} !== undefined) {
        const length = (${this.isStructList(field)} ? ${this.value(field)}.length : p${this.index(field)}.lengthOf(${this.value(field)}, ${this.label(field)})) * ${field.element.counted?.unit};
        if (length >= 0) {
          ${field === pointers[0] ? "" : `if (count >= 0 && count !== length) ${mismatch(field, "length")}`}
          count = length; source = "${field.property}";
        }
      }`,
    );
    const isKept = (field: Field): string =>
      `${this.value(field)} === undefined && !isZeroWord(view, ${this.at(field)})`;
    const kept = (pointers.length > 1 ? pointers : []).map(
      (field) =>
        `if (${isKept(field)}) { const held = ${this.countOf(field)}; if (held !== 0 && held !== count) ${mismatch(field, "held")} }`,
    );
    // The count of an optional array means something alone, so only a required one takes its count with it.
    const cleared = pointers
      .filter((field) => !field.element.counted?.optional)
      .map((field) => `${this.value(field)} === null`);
    const noneLeft = pointers.map((field) => `!${this.value(field)} && !(${isKept(field)})`);
    return `let count = -1, source;
      ${measured.join("\n")}
      if (count >= 0) {
        ${kept.join("\n")}
        if (${given} !== undefined && Number(${given}) !== count) throw countMismatch(shape, "${count.property}", ${given}, source, count);
      } ${cleared.length ? `else if ((${cleared.join(" || ")}) && ${noneLeft.join(" && ")}) count = 0;` : ""}`;
  }

  /** Writes a count and the arrays that share it. Every check of the count comes before the first store. */
  private putGroup(count: Field, pointers: readonly Field[], inLiteral: boolean): string {
    const code = count.element.code as ScalarCode;
    const given = this.value(count);
    const writes = pointers.map((field) => this.write(field, inLiteral));
    return `{
      ${this.agree(count, pointers)}
      const hasCount = ${given} !== undefined || count >= 0;
      const checked = hasCount ? ${code.check(`(${given} === undefined ? count : ${given})`, this.label(count))} : 0;
      ${writes.join("\n")}
      if (hasCount) ${code.store(this.at(count), "checked")};
    }`;
  }

  private getter(field: Field): string {
    const [index, at, label] = [this.index(field), this.at(field), this.label(field)];
    const code = this.scalarCode(field);
    if (code) return `const view = this.$region.view, offset = this.$offset; return ${code.get(at)};`;
    if (!field.element.counted)
      return `const offset = this.$offset; return e${index}.get(this.$region.live(), ${at}, ${label});`;
    return `const region = this.$region, view = region.view, offset = this.$offset;
      return isZeroWord(view, ${at}) ? null : p${index}.read(region, ${at}, ${this.lengthOf(field)}, ${label});`;
  }

  private groupOf(field: Field): [Field, readonly Field[]] | undefined {
    return [...this.shape.groups].find(([, pointers]) => pointers.includes(field));
  }

  private setter(field: Field): string {
    if (this.scalarCode(field))
      return `const view = this.$region.view, offset = this.$offset; ${this.put(field, "value")}`;
    const general = `set${this.index(field)}(this.$region, this.$offset, value);`;
    const [count, pointers] = this.groupOf(field) ?? [];
    if (!count || pointers?.length !== 1 || field.element.counted?.unit !== 1) return general;
    // Structs in the same region live as long as the pointer, so there is nothing to retain. Such a value never takes
    // the other branch, not even once, because the JIT would then allocate it on every call. Using the call's result
    // is what tells the JIT that the branch has never run.
    return `if (value?.$class === p${this.index(field)}.targetClass && value.$region === this.$region) link${this.index(field)}(this.$offset, value);
      else value = set${this.index(field)}(this.$region, this.$offset, value);`;
  }

  private link(field: Field): string {
    const [count] = this.groupOf(field) ?? [];
    const code = count?.element.code;
    if (!count || !code) return "";
    return `function link${this.index(field)}(offset, { $region: { view, base }, $offset, $count }) {
      ${code.store(this.at(count), count.element.size < 4 || count.element.integer?.signed ? code.check("$count", this.label(count)) : "$count")};
      storeAddress(view, ${this.at(field)}, base + $offset);
    }`;
  }

  /** The part of a setter that is too long to inline. */
  private generalSetter(field: Field): string {
    const [index, at, label] = [this.index(field), this.at(field), this.label(field)];
    const group = this.groupOf(field);
    const prelude = `if (value === undefined) throw wrongType(${label}, "a value or null", value);
      const view = region.view, placer = placerFor(region, offset);`;
    let body = `writeStaged(e${index}, e${index}.put, region, ${at}, value, ${label});`;
    if (group) {
      const values = [group[0], ...group[1]].map(
        (member) => `${this.value(member)} = ${member === field ? "value" : "undefined"}`,
      );
      body = `${prelude} const ${values}; ${this.putGroup(...group, false)}`;
    } else if (field.element.atomic) {
      body = `${prelude} ${this.put(field, "value")}`;
    }
    return `function set${index}(region, offset, value) { ${body} }\n${this.link(field)}`;
  }

  /** The constants and functions that the accessors use. */
  declarations(): string {
    return this.shape.fields
      .map((field, index) =>
        this.scalarCode(field)
          ? ""
          : `const e${index} = shape.fields[${index}].element, p${index} = e${index}.counted;\n${this.generalSetter(field)}\n`,
      )
      .join("");
  }

  accessors(): string {
    return this.shape.fields
      .map(
        (field) =>
          `get ${field.property}() { ${this.getter(field)} }, set ${field.property}(value) { ${this.setter(field)} },`,
      )
      .join("\n");
  }

  /** The body of a function that writes the members in the literal `init`. */
  fill(): string {
    const { fields, groups, isUnion } = this.shape;
    const grouped = new Set([...groups].flat(2));
    const puts = fields
      .filter((field) => !grouped.has(field))
      .map((field) => `if (${this.value(field)} !== undefined) { ${this.put(field, this.value(field))} }`);
    // Reading every member and counting the keys finds a misspelt one without a lookup for each key.
    return `if (typeof init !== "object" || init === null) label = checkLiteral(shape, init, label);
      const ${fields.map((field) => `${this.value(field)} = init.${field.property}`)};
      const found = ${fields.map((field) => `(${this.value(field)} === undefined ? 0 : 1)`).join(" + ")};
      const keys = Object.keys(init).length;
      if (keys !== found || keys === 0) label = checkLiteral(shape, init, label);
      ${isUnion ? "if (found > 1) throw severalUnionMembers(shape, init);" : ""}
      const view = region.view;
      ${puts.join("\n")}
      ${[...groups].map((group) => this.putGroup(...group, true)).join("\n")}`;
  }

  /** The body of a function that checks the pointers, or nothing if there are none to check. */
  validate(): string {
    const checked = this.shape.isUnion ? [] : this.shape.fields.filter((field) => field.element.validate);
    return checked
      .map((field) => {
        const [index, at, label] = [this.index(field), this.at(field), this.label(field)];
        const { counted } = field.element;
        if (!counted) return `e${index}.validate(region, ${at}, ${label});`;
        const call = `p${index}.validate(region, ${at}, ${this.lengthOf(field)}, ${label});`;
        return counted.optional ? `if (!isZeroWord(view, ${at})) ${call}` : call;
      })
      .join("\n");
  }

  /** Statements that follow the zeroing of a new struct. */
  presets(): string {
    return (this.shape.isUnion ? [] : this.shape.fields)
      .map((field, index) => {
        const { preset, reset, code } = field.element;
        if (preset !== undefined) return `${code?.store(this.at(field), String(preset))};`;
        return reset ? `e${index}.reset(region, ${this.at(field)});` : "";
      })
      .join("");
  }
}
