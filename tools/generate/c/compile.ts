// Compiles a module's own library for one platform: what has no symbol, and with `compile` the whole of the C.
// It links to no library but libc, so none is needed for the target. The module gives it the addresses that it lacks.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Bodies, throughSlots } from "./bodies.ts";
import { type Clang, errorsIn, MAIN_FILE, type Output, outputOf } from "./clang.ts";
import type { FunctionDefinition, Model, VariableDefinition } from "./model.ts";
import { BindError } from "./options.ts";
import { parse } from "./parser.ts";
import { STRICT } from "./probes.ts";
import { addressName, type Import, slotName, tableSource } from "./table.ts";
import { Cursor } from "./tokens.ts";
import { type Dialect, isFunction, type Tree } from "./tree.ts";

const GLUE_FILE = "__offheap_glue";
const BODIES_FILE = "__offheap_bodies";
const CODE_FLAGS = ["-O2", "-fPIC", "-fvisibility=hidden", "-ffunction-sections", "-fdata-sections", "-ferror-limit=0"];
const UNDEFINED = /undefined (?:hidden )?symbol: (?:__declspec\(dllimport\) )?(\S+)/g;

type Linked = FunctionDefinition | VariableDefinition;

export interface CompileOptions {
  /** Whether the headers and sources define the library's own functions. */
  readonly compile: boolean;
  readonly sources: readonly string[];
  /** The definitions that turn a header's implementation on. Only one file may have them. */
  readonly implementation: readonly string[];
  /** Whether there is a library or a loader to take missing symbols from. */
  readonly canImport: boolean;
  /** The file's name. */
  readonly name: string;
}

export interface Compiled {
  /** Nothing if there was nothing to compile. */
  readonly bytes: Uint8Array | undefined;
  /** Why each of the model's values that is not in it is not, by its name. */
  readonly dropped: ReadonlyMap<string, string>;
}

class Build {
  readonly dropped = new Map<string, string>();
  /** The headers and the glue, preprocessed. */
  private code = "";
  private parsed: [code: string, bodies: Bodies] | undefined;
  /** Clang's message for each of the headers' functions that does not compile. */
  private readonly broken = new Map<string, string>();
  private readonly objects = new Map<string, string>();

  constructor(
    private readonly clang: Clang,
    private readonly options: CompileOptions,
    private readonly dialect: Dialect,
    private linked: readonly Linked[],
  ) {}

  async run(): Promise<Uint8Array> {
    const { clang, options } = this;
    const sources: string[] = [];
    for (const source of options.sources) {
      sources.push(clang.temporary("o"));
      outputOf(
        await clang.cc(
          ["-c", ...CODE_FLAGS, ...this.sourceFlags(), resolve(source), "-o", sources.at(-1) as string],
          true,
        ),
      );
    }
    let missing = await this.link([await this.headerObject(), ...sources], []);
    if (missing instanceof Uint8Array) return missing;

    // What the headers declare and nothing defines is left to the libraries.
    const absent = new Set(missing);
    const isAbsent = ({ symbol, glue }: Linked): boolean => absent.has(glue?.target ?? symbol);
    for (const value of this.linked.filter(isAbsent))
      if (!options.canImport || value.glue) this.dropped.set(value.name, "declared, and defined nowhere");
    if (this.linked.some(isAbsent)) {
      this.linked = this.linked.filter((value) => !isAbsent(value));
      missing = await this.link([await this.headerObject(), ...sources], []);
      if (missing instanceof Uint8Array) return missing;
    }
    const lacks = (symbols: readonly string[], remedy: string): BindError =>
      new BindError(
        `The C code uses ${symbols.slice(0, 10).join(", ")}${symbols.length > 10 ? " and more" : ""}, ${remedy}`,
      );
    if (!options.canImport)
      throw lacks(
        missing,
        "which nothing defines. Add a file with --source, a library with -l, or the -D that turns the header's implementation on.",
      );

    const imports = this.importsOf(this.bodies().tree, missing);
    const variables = new Map(imports.filter((one) => one.isVariable).map(({ name, symbol }) => [name, symbol]));
    const result = await this.link([await this.headerObject(variables), ...sources], imports, this.needsOf(imports));
    if (result instanceof Uint8Array) return result;
    throw lacks(result, "and only a function in the headers can use a variable of another library.");
  }

  private sourceFlags(): string[] {
    return [`-ffile-prefix-map=${process.cwd()}/=`, ...this.clang.sourceFlags()];
  }

  private bodies(): Bodies {
    if (this.parsed?.[0] !== this.code)
      this.parsed = [this.code, new Bodies(this.code, parse(this.code, this.dialect))];
    return this.parsed[1];
  }

  /** Compiles the headers with the glue, and drops what does not compile. `variables` are those that it imports. */
  private async headerObject(variables: ReadonlyMap<string, string> = new Map()): Promise<string> {
    const { clang, options, broken } = this;
    for (;;) {
      const glued = this.linked.filter(({ glue }) => glue);
      const lines = glued.map(
        ({ glue, symbol }) => `${glue?.definition} void *const ${addressName(symbol)} = (void *)&(${glue?.target});\n`,
      );
      using file = await clang.write("c", `${clang.includes}${STRICT}#line 1 "${GLUE_FILE}"\n${lines.join("")}`);
      const defines = options.implementation.map((define) => `-D${define}`);
      const preprocessed = await clang.cc(["-E", ...CODE_FLAGS, ...this.sourceFlags(), ...defines, file.path], true);
      this.code = preprocessed.stdout;
      const slots = [...variables.values()].map((symbol) => `extern void *${slotName(symbol)};\n`).join("");
      const edit = (body: string, name: string): string => (broken.has(name) ? "{}" : throughSlots(body, variables));
      const isPlain = variables.size + broken.size === 0;
      const result = preprocessed.failed
        ? preprocessed
        : await this.objectOf(isPlain ? this.code : slots + this.bodies().edited(edit));
      if (typeof result === "string") return result;

      const failed = new Map(
        [...errorsIn(GLUE_FILE, result)].flatMap(([index, [message]]) =>
          glued[index] ? [[glued[index], message]] : [],
        ),
      );
      if (failed.size === 0 && (options.compile || preprocessed.failed || !(await this.findBroken()))) outputOf(result);
      for (const value of broken.size > 0 ? glued : []) {
        const culprit = [...this.bodies().reachedFrom(value.glue?.target ?? "")].find((name) => broken.has(name));
        if (culprit !== undefined) failed.set(value, broken.get(culprit));
      }
      for (const [{ name }, message] of failed) this.dropped.set(name, `does not compile (${message})`);
      this.linked = this.linked.filter((value) => !failed.has(value));
    }
  }

  /** Returns the path of the object, or what clang says. */
  private async objectOf(code: string): Promise<string | Output> {
    const { clang, objects } = this;
    const object = objects.get(code) ?? clang.temporary("o");
    if (objects.has(code)) return object;
    // `zig cc` cannot compile a .i file for a version of glibc.
    using input = await clang.write("c", code);
    const output = await clang.cc(
      ["-c", ...CODE_FLAGS, ...clang.languageFlags(), "-undef", input.path, "-o", object],
      true,
    );
    if (!output.failed) objects.set(code, object);
    return output.failed ? output : object;
  }

  /** Notes the headers' functions that do not compile, by giving each body a line of its own. Returns whether there are new ones. */
  private async findBroken(): Promise<boolean> {
    const [bodies, known] = [this.bodies(), this.broken.size];
    const result = await this.objectOf(
      bodies.edited((body, name, index) => {
        const line = this.broken.has(name) ? "{}" : new Cursor(body).tokens.join(" ");
        return `\n# ${index + 1} "${BODIES_FILE}"\n${line}\n# 1 "${MAIN_FILE}"\n`;
      }),
    );
    for (const [index, [message = ""]] of typeof result === "string" ? [] : errorsIn(BODIES_FILE, result))
      this.broken.set(bodies.functions[index]?.name ?? "", message);
    return this.broken.size > known;
  }

  /** Returns the library, or the symbols that nothing defines. */
  private async link(
    objects: readonly string[],
    imports: readonly Import[],
    needs = new Map<string, string[]>(),
  ): Promise<Uint8Array | string[]> {
    const { clang, options } = this;
    const { platform } = clang;
    using table = await clang.write("c", tableSource(platform, this.linked, imports, needs));
    const path = `${clang.temporary("out")}/${options.name}`;
    await Bun.write(path, "");
    const isMac = platform.startsWith("darwin");
    const flags = isMac ? ["-install_name", options.name] : platform === "win32-x64" ? [] : ["-Wl,-z,defs"];
    const output = await clang.cc(["-shared", "-s", ...CODE_FLAGS, ...flags, table.path, ...objects, "-o", path], true);
    const missing = Array.from(output.stderr.matchAll(UNDEFINED), ([, symbol = ""]) =>
      isMac ? symbol.slice(1) : symbol,
    );
    if (missing.length > 0) return [...new Set(missing)].sort();
    outputOf(output);
    return readFileSync(path);
  }

  private importsOf(tree: Tree, symbols: readonly string[]): Import[] {
    const prefix = this.clang.platform.startsWith("darwin") ? /^_/ : /^$/;
    const labelled = [...tree.symbols.values()].flat().filter(({ label }) => label !== undefined);
    const names = new Map(labelled.map(({ name, label = "" }) => [label.replace(prefix, ""), name]));
    return symbols.map((symbol) => {
      const name = names.get(symbol) ?? symbol;
      const type = tree.symbols.get(name)?.[0]?.type;
      return { name, symbol, isVariable: type !== undefined && !isFunction(type) };
    });
  }

  /** Returns the imports that each piece of glue can reach, so that one which is missing fails only that. "" is for all. */
  private needsOf(imports: readonly Import[]): Map<string, string[]> {
    const symbols = new Map(imports.map(({ name, symbol }) => [name, symbol]));
    const needs = new Map<string, string[]>();
    for (const { symbol, glue } of this.options.compile ? [] : this.linked) {
      const reached = [...this.bodies().reachedFrom(glue?.target ?? "")];
      needs.set(
        symbol,
        reached.flatMap((name) => symbols.get(name) ?? []),
      );
    }
    const claimed = new Set([...needs.values()].flat());
    return needs.set(
      "",
      [...symbols.values()].filter((symbol) => !claimed.has(symbol)),
    );
  }
}

/** Throws `BindError` if the C does not compile or link. */
export async function compileLibrary(clang: Clang, model: Model, options: CompileOptions): Promise<Compiled> {
  const all = model.values.filter(
    (value): value is Linked => "symbol" in value && (options.compile || value.glue !== undefined),
  );
  // Two names may stand for one symbol.
  const linked = [...new Map(all.map((value) => [value.symbol, value])).values()];
  if (linked.length === 0) return { bytes: undefined, dropped: new Map() };
  const build = new Build(clang, options, model.dialect, linked);
  const bytes = await build.run();
  const reasons = new Map(linked.map(({ name, symbol }) => [symbol, build.dropped.get(name)]));
  return {
    bytes,
    dropped: new Map(
      all.flatMap(({ name, symbol }) => (reasons.get(symbol) ? [[name, reasons.get(symbol) as string]] : [])),
    ),
  };
}

/** Returns a model that lists these values, and those that stand for them, as not bound. */
export function without(model: Model, dropped: ReadonlyMap<string, string>): Model {
  const reasons = new Map(dropped);
  for (const value of model.values)
    if (value.kind === "alias" && reasons.has(value.target))
      reasons.set(value.name, reasons.get(value.target) as string);
  const omissions = model.values.flatMap(({ name }) =>
    reasons.has(name) ? { name, reason: reasons.get(name) as string } : [],
  );
  return {
    ...model,
    values: model.values.filter(({ name }) => !reasons.has(name)),
    omissions: [...model.omissions, ...omissions],
  };
}
