// Reads headers into the model: chooses the declarations, reads them until clang has answered every question about
// them, and lists what cannot be bound.

import { basename } from "node:path";
import type { CType } from "../../../src/ctype/types.ts";
import { type Clang, MAIN_FILE } from "./clang.ts";
import type { Imports } from "./imports.ts";
import { expandMacros } from "./macros.ts";
import {
  attempt,
  type Model,
  type Omission,
  partsOf,
  type TypeDefinition,
  Unbindable,
  type ValueDefinition,
} from "./model.ts";
import { BindError, type BindingOptions } from "./options.ts";
import { libraryHeaders } from "./ownership.ts";
import { parse } from "./parser.ts";
import { Prober } from "./probes.ts";
import { RecordReader } from "./records.ts";
import { helpersOf, LIBC_FREE } from "./rules/helpers.ts";
import type { Span, Tree } from "./tree.ts";
import { type Headers, TypeReader } from "./types.ts";
import { readUnit } from "./unit.ts";
import { type Selection, ValueReader } from "./values.ts";

type Options = Pick<BindingOptions, "only" | "inline" | "macros" | "compile" | "rules">;

function typesUsedBy(
  types: TypeReader,
  values: readonly ValueDefinition[],
  own: readonly CType[],
): Pick<Model, "types" | "imports"> {
  const { imports } = types.headers;
  const used = new Set(own);
  for (const value of values) {
    if (value.kind === "function") used.add(value.signature.type);
    if (value.kind === "variable") used.add(value.type);
  }
  const defined = new Map<CType, TypeDefinition>();
  for (const type of used) {
    if (imports.used.has(type)) continue;
    const definition = types.definitions.get(type);
    if (definition) defined.set(type, definition);
    for (const part of partsOf(type, definition)) used.add(part);
  }
  return { types: defined, imports: new Map([...imports.used].filter(([type]) => used.has(type))) };
}

/** The result counts only if it raised no new question. */
function readModel(headers: Headers, selection: Selection): Omit<Model, "isLibc"> {
  const { tree, unit } = headers;
  const types = new TypeReader(headers);
  const omissions: Omission[] = [];
  const ownTypes: CType[] = [];
  for (const typedef of tree.typedefs.values()) {
    const { name, span } = typedef;
    if (!selection.wants(name, span)) continue;
    const type = attempt(() => types.read({ kind: "typedef", typedef }, { owner: name, name: "item" }));
    if (!(type instanceof Unbindable)) ownTypes.push(type);
    else if (type.message.endsWith("the limit")) omissions.push({ name, reason: type.message });
  }
  for (const tag of tree.tags.values()) {
    if (tag.keyword !== "enum" && tag.hasName && selection.wants(tag.key, tag.span))
      ownTypes.push(types.tagged(tag, [], { owner: tag.key, name: "" }));
  }
  const outcomes = new ValueReader(types, selection).readAll();

  const records = new RecordReader(types);
  records.finishAll();
  for (const callback of types.definitions.values()) {
    if (callback.kind !== "callback" || callback.signature instanceof Unbindable) continue;
    callback.signature = records.problemOf(callback.signature) ?? callback.signature;
  }
  const problemOf = (outcome: ValueDefinition | Unbindable | undefined): Unbindable | undefined => {
    if (outcome instanceof Unbindable) return outcome;
    if (outcome?.kind === "alias") return problemOf(outcomes.get(outcome.target));
    return outcome?.kind === "function" ? records.problemOf(outcome.signature) : undefined;
  };

  const values: ValueDefinition[] = [];
  for (const [name, outcome] of outcomes) {
    const problem = problemOf(outcome);
    if (problem) omissions.push({ name, reason: problem.message });
    else values.push(outcome as ValueDefinition);
  }
  for (const { file, line } of tree.unread.filter(selection.isOurs).map(unit.sourceOf))
    omissions.push({ name: `${basename(file)}:${line}`, reason: "a declaration that offheap cannot read" });
  const own = ownTypes.filter((type) => types.definitions.has(type));
  return { values, omissions, dialect: unit.dialect, ...typesUsedBy(types, values, own) };
}

/** A build on another system may have written `typedef long int64`. Windows's `long` has 32 bits, and no name would be right. */
function checkConfiguration({ typedefs }: Tree): void {
  for (const { name, type } of typedefs.values()) {
    if (/(int|[isu])64(_t)?$/i.test(name) && type.kind === "builtin" && /^(unsigned )?long$/.test(type.name))
      throw new BindError(`error: ${name} has 32 bits on Windows, so these headers were configured for another system`);
  }
}

/** Throws `BindError` with clang's message if the headers are missing or are not valid C. */
export async function readHeaders(clang: Clang, imports: Imports, options: Options): Promise<Model> {
  const { toolchain } = clang;
  const unit = await readUnit(clang);
  if (unit.macros.get("__SIZEOF_POINTER__")?.[0]?.body !== "8")
    throw new BindError("offheap needs pointers of 64 bits.");
  const named = unit.includes.filter(({ from }) => from === MAIN_FILE);
  const absent = named.find(
    ({ file, name }) =>
      toolchain.isBlank(file) || (toolchain.isLibc(name) && file.startsWith("/usr/include/") && !toolchain.owns(file)),
  );
  if (absent) throw new BindError(`error: it has no <${absent.name}>`);
  const namedFiles = new Set(named.map(({ file }) => file));
  const files = libraryHeaders(clang, unit.includes);
  const tree = parse(unit.code, unit.dialect);
  if (clang.platform === "win32-x64") checkConfiguration(tree);
  const fileOf = (span: Span): string => unit.sourceOf(span).file;
  // A header with a function of an imported module is that module's, even if it lies beside these.
  for (const [name, [first]] of tree.symbols)
    if (first && imports.exports(name) && !namedFiles.has(fileOf(first.span))) files.delete(fileOf(first.span));
  const needed = new Set(options.rules ? helpersOf(options.rules) : []);
  // The module takes libc's `free` from libc itself, since a DLL does not pass on what it imports.
  needed.delete(LIBC_FREE);
  const isWanted = (name: string, file: string): boolean =>
    needed.has(name) ||
    (files.has(file) && (options.only?.test(name) ?? true) && (namedFiles.has(file) || !imports.exports(name)));

  const given = new Map(Object.entries(options.macros ?? {}));
  const names = [...unit.macros.keys()].filter((name) => {
    const isLibcInternal = (file: string): boolean => name.startsWith("__") && toolchain.owns(file);
    const places = unit.macros.get(name)?.map(({ place }) => place.file) ?? [];
    return given.has(name) || places.some((file) => isWanted(name, file) && !isLibcInternal(file));
  });
  const expanded = await expandMacros(clang, unit, names, (name) => options.inline === true || given.has(name));
  const selection: Selection = {
    macros: new Map([...expanded].filter(([name, { macro }]) => given.has(name) || isWanted(name, macro.place.file))),
    given,
    inline: options.inline ?? false,
    compile: options.compile ?? false,
    wants: (name, span) => isWanted(name, fileOf(span)),
    isOurs: (span) => files.has(fileOf(span)),
  };

  const prober = new Prober(clang, unit, tree);
  const headers = { clang, unit, tree, prober, imports };
  // The macros' types lead to most other questions, so they are asked first.
  new ValueReader(new TypeReader(headers), { ...selection, wants: () => false }).readAll();
  await prober.runTypes();
  for (;;) {
    const model = readModel(headers, selection);
    if (!(await prober.run())) return { ...model, isLibc: [...namedFiles].some((file) => toolchain.owns(file)) };
  }
}
