// Writes one platform's declarations, in the headers' order, on the public API of `offheap`.

import type { CType, PointerType } from "../../../src/ctype/types.ts";
import { commentFinder } from "./comments.ts";
import { arrayOf, type Code, callOf, essenceOf, list, objectOf } from "./format.ts";
import {
  type CallbackDefinition,
  type ConstantDefinition,
  type FunctionDefinition,
  isLoneChar,
  type Model,
  type Omission,
  partsOf,
  type RecordDefinition,
  type Signature,
  type TypeDefinition,
  Unbindable,
  type ValueDefinition,
} from "./model.ts";
import { identifierOf, keyOf } from "./names.ts";
import type { Ruling } from "./rules/resolve.ts";
import { FREE_FROM_LIBC, RuledSpeller } from "./rules/spell.ts";
import { LIBRARY, Speller, type SpellOptions } from "./spell.ts";
import { levelsOf, textTypedefOf } from "./tree.ts";
import type { Source } from "./unit.ts";

/** One name of a module, as one platform has it. */
export interface Statement {
  readonly kind: "constant" | "function" | "variable" | "alias" | "record" | "type";
  /** The name of the export, unless the module keeps it for itself. */
  readonly exported: string | undefined;
  readonly local: string;
  readonly value: Code;
  /** The same for the same value. */
  readonly essence: string;
  readonly source?: Source | undefined;
  /** The `local` of the type that this is another name of. */
  readonly synonymOf?: string | undefined;
  /** The declaration of a TypeScript type of the same name. */
  readonly type?: string | undefined;
  /** For what stands in for a type that leads back to itself: that type, what must be declared first, and its own type. */
  readonly annotation?: { readonly subject: string; readonly before: string; readonly type: string } | undefined;
}

export interface Declarations {
  /** By `local`, each after those that must have been evaluated by then. */
  readonly statements: ReadonlyMap<string, Statement>;
  readonly omissions: readonly Omission[];
}

export interface EmitOptions extends SpellOptions {
  readonly comments: boolean;
  /** Whether every function and variable is looked for in the compiled library first. */
  readonly compile: boolean;
  /** What the rules of a config come to. */
  readonly ruling: Ruling | undefined;
}

function literal(value: ConstantDefinition["value"]): Code {
  if (value instanceof Uint8Array) return ["new Uint8Array(", arrayOf([...value].map(String)), ")"];
  if (typeof value === "string") return JSON.stringify(value);
  return Object.is(value, -0) ? "-0" : `${value}${typeof value === "bigint" ? "n" : ""}`;
}

/** Returns the typedefs of `const char *` that functions take or give. */
function textTypedefsOf({ values }: Model): Omission[] {
  const types = values.flatMap((value) =>
    value.kind === "function"
      ? [value.signature.written.result, ...value.signature.written.parameters.map(({ type }) => type)]
      : [],
  );
  const names = types.flatMap((type) => (type.kind === "typedef" && textTypedefOf(levelsOf(type))) || []);
  const reason = "a typedef of const char *, so C gets a copy of a string (a config makes it a handle)";
  return [...new Set(names)].map((name) => ({ name, reason }));
}

class Emitter {
  readonly statements = new Map<string, Statement>();
  readonly omissions: Omission[];
  private readonly spell: Speller;
  private readonly ruled: RuledSpeller | undefined;
  private readonly findComment = commentFinder();
  private readonly emitted = new Set<TypeDefinition | ValueDefinition>();
  /** The types that are members of others. */
  private readonly held: ReadonlySet<CType>;
  private readonly values: ReadonlyMap<string, ValueDefinition>;

  constructor(
    private readonly model: Model,
    private readonly options: EmitOptions,
  ) {
    this.spell = new Speller(model, options);
    this.ruled = options.ruling && new RuledSpeller(model, this.spell, options.ruling, options.modules);
    this.omissions = [...model.omissions, ...(options.ruling ? [] : textTypedefsOf(model))];
    const held = [...model.types.values()].flatMap((type) => (type.kind === "record" ? partsOf(type.type, type) : []));
    this.held = new Set(held.map((type) => (type.kind === "array" ? type.item : type)));
    // No name in C can be `unsigned`, so the module has that one for the type.
    this.put({
      kind: "alias",
      exported: undefined,
      local: "unsigned",
      value: callOf("unsignedWith", ...options.signBits.map(String)),
    });
    if (this.ruled) this.put({ kind: "alias", exported: undefined, ...FREE_FROM_LIBC });
    this.values = new Map(model.values.map((value) => [value.name, value]));
  }

  /** Emits a definition, after those that must have been evaluated by then. */
  add(definition: TypeDefinition | ValueDefinition): void {
    if (this.emitted.has(definition)) return;
    this.emitted.add(definition);
    if ("typedefs" in definition) this.addType(definition);
    else this.declare(definition.kind, [definition.name], definition.source, this.valueOf(definition));
  }

  /** A pointer to a struct needs nothing before it, since it is written as a function. */
  private addParts(type: CType): void {
    if (this.model.imports.has(type)) return;
    // No name in C can be `char`, so the module has that one for the type.
    if (isLoneChar(type))
      this.put({ kind: "alias", exported: undefined, local: "char", value: `"${type.name}" as const` });
    const definition = this.model.types.get(type);
    if (definition) this.add(definition);
    else if (type.kind !== "pointer" || this.model.types.get(type.target)?.kind !== "record")
      for (const part of partsOf(type, undefined)) this.addParts(part);
  }

  /** Declares the pointers to structs that lead back to themselves. */
  addAnnotated(): void {
    for (const [local, { record, options, view }] of this.spell.annotated) {
      const init = local === `${record}$pointer` ? `${record}$Init` : `${local}Init`;
      const type = `StructPointer<${[record, init, ...(view ? [view] : [])].join(", ")}>`;
      const value = callOf("pointer", `() => ${record}`, options);
      const before = `interface ${init} extends InitOf<typeof ${record}> {}`;
      this.put({ kind: "type", exported: undefined, local, value, annotation: { subject: record, before, type } });
    }
  }

  /** `symbol` is that of a function, if it is not its name. */
  private signatureOf(owner: FunctionDefinition | CallbackDefinition, signature: Signature, symbol?: string): Code {
    const plain = this.spell.signature(signature, owner.kind === "callback");
    const { args, ...rest } = this.ruled?.signature(owner, signature, plain) ?? plain;
    return objectOf({ args: arrayOf(args), ...rest, symbol: symbol && JSON.stringify(symbol) });
  }

  /** Declares a callback type that leads back to itself, as other types hold it. */
  private addHeld(subject: string): void {
    const call = `ReturnType<typeof ${subject}.at>`;
    const members = [
      `(...args: Parameters<${call}>): ReturnType<${call}>`,
      ...["async", "address"].map((key) => `readonly ${key}: ${call}["${key}"]`),
    ];
    const before = `interface ${subject}$Call {\n${members.map((member) => `  ${member};\n`).join("")}}`;
    const annotation = { subject, before, type: `CallbackType<never, ${subject}$Call>` };
    this.put({ kind: "type", exported: undefined, local: `${subject}$held`, value: subject, annotation });
  }

  private valueOf(value: ValueDefinition): Code {
    const { spell } = this;
    const { name } = value;
    if (value.kind === "constant") return literal(value.value);
    if (value.kind === "alias") {
      this.add(this.values.get(value.target) as ValueDefinition);
      return spell.names.local(value.target);
    }
    const library = LIBRARY + (value.glue || this.options.compile ? ".compiled" : "");
    if (value.kind === "function") {
      this.addParts(value.signature.type);
      if (value.caveat) this.omissions.push({ name, reason: value.caveat });
      const declaration = this.signatureOf(value, value.signature, value.symbol === name ? undefined : value.symbol);
      return callOf("defineFunction", library, JSON.stringify(name), ["() => (", declaration, ")"]);
    }
    this.addParts(value.type);
    const options = value.isConst ? [objectOf({ readonly: "true" })] : [];
    const type = this.ruled?.variable(value) ?? spell.type(value.type, true);
    return callOf("defineVariable", library, JSON.stringify(value.symbol), type, ...options);
  }

  private addType(definition: TypeDefinition): void {
    const { spell } = this;
    const { type, source } = definition;
    for (const part of partsOf(type, definition)) this.addParts(part);
    const names = spell.names.of(definition);
    const [name] = names;
    if (definition.kind === "record") {
      this.addRecord(definition, names);
    } else if (definition.kind === "opaque") {
      this.declare("type", names, source, `opaque("${keyOf(definition.tag)}")`);
    } else if (definition.kind === "handle") {
      const { target } = type as PointerType;
      const typeOf = (local: string): string => `type ${local} = OpaquePointer<"${keyOf(target.name)}">;`;
      this.declare("type", names, source, spell.pointer(type as PointerType, false), typeOf);
    } else if (definition.signature instanceof Unbindable) {
      this.omissions.push({ name, reason: `bound as an address: ${definition.signature.message}` });
    } else {
      const signature = this.signatureOf(definition, definition.signature);
      this.declare("type", names, source, callOf("defineCallback", `"${name}"`, signature));
      if (spell.isRecursiveCallback(type)) this.addHeld(spell.nameOf(definition));
    }
  }

  private addRecord(record: RecordDefinition, names: readonly [string, ...string[]]): void {
    const { spell } = this;
    const { type, source, problem } = record;
    const [name] = names;
    if (record.caveat) this.omissions.push({ name, reason: record.caveat });
    if (problem) this.omissions.push({ name, reason: `bound as bytes: ${problem}` });
    // A struct that lies in another has no room after its end.
    const isOpen = type.kind === "struct" && !this.held.has(type);
    const members = record.members.map((member, index) => {
      if (member.problem)
        this.omissions.push({ name: `${name}.${member.name}`, reason: `bound as bytes: ${member.problem}` });
      const comment =
        this.options.comments && member.source.line !== source.line ? this.findComment(member.source) : [];
      const isLast = isOpen && index > 0 && index === record.members.length - 1;
      const text = spell.member(member, isLast, this.ruled?.member(record, index));
      return { code: `${keyOf(member.name ?? `_unnamed${index}`)}: ${text}`, comment };
    });
    const options = Object.entries(record.options).map(([key, value]) => [key, String(value)]);
    const value = callOf(
      type.kind === "union" ? "defineUnion" : "defineStruct",
      `"${keyOf(name)}"`,
      ["() => (", list("{}", members), ")"],
      ...(options.length > 0 ? [objectOf(Object.fromEntries(options))] : []),
    );
    const typeOf = (local: string): string =>
      spell.isRecursive(type)
        ? `interface ${local} extends InstanceType<typeof ${local}> {}`
        : `type ${local} = InstanceType<typeof ${local}>;`;
    if (record.written.isUnnamedMember)
      this.put({ kind: "record", exported: undefined, local: spell.names.local(name), value });
    else this.declare("record", names, source, value, typeOf);
  }

  /** Exports a value under each name, and with `typeOf` a type too. */
  private declare(
    kind: Statement["kind"],
    [name, ...synonyms]: readonly [string, ...string[]],
    source: Source,
    value: Code,
    typeOf?: (local: string) => string,
  ): void {
    const { names } = this.spell;
    // `await import(...)` would call an export that is named `then`.
    const exported = (one: string): string => (one === "then" ? "then_" : identifierOf(one));
    const local = names.local(name);
    this.put({ kind, exported: exported(name), local, value, source, type: typeOf?.(local) });
    for (const synonym of synonyms) {
      const own = names.local(synonym);
      const type = typeOf && `type ${own} = ${local};`;
      this.put({ kind: "type", exported: exported(synonym), local: own, value: local, synonymOf: local, type });
    }
  }

  private put(statement: Omit<Statement, "essence">): void {
    this.statements.set(statement.local, { ...statement, essence: essenceOf(statement.value) });
  }
}

export function emitDeclarations(model: Model, options: EmitOptions): Declarations {
  const emitter = new Emitter(model, options);
  // A type with no name comes just before what it is written in.
  const named = [...model.types.values()].filter((type) => type.typedefs.size > 0 || ("tag" in type && type.tag));
  const inOrder = [...named, ...model.values].sort((a, b) => a.source.offset - b.source.offset);
  for (const definition of [...inOrder, ...model.types.values()]) emitter.add(definition);
  emitter.addAnnotated();
  return { statements: emitter.statements, omissions: emitter.omissions };
}
