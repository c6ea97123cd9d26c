// Asks clang for the types and values of expressions, and for layouts, by adding declarations to the headers.
// A question has no answer until `run` has been called, so its asker starts again after that.

import type { Layout } from "../../../src/ctype/layout.ts";
import { type Clang, errorsIn, type Output, outputOf } from "./clang.ts";
import { BindError } from "./options.ts";
import { parseType } from "./parser.ts";
import { GIVEN_TAG, type Tag, type Tree, type Written } from "./tree.ts";
import type { Unit } from "./unit.ts";

const PROBE = "__offheap_probe";
const PROBES_FILE = "__offheap_questions";

/** Clang takes these for warnings. Each would make a macro's function do something else than it seems to. */
export const STRICT: string = ["implicit-function-declaration", "int-conversion", "incompatible-pointer-types"]
  .map((warning) => `#pragma clang diagnostic error "-W${warning}"\n`)
  .concat('#pragma clang diagnostic ignored "-Wincompatible-pointer-types-discards-qualifiers"\n')
  .join("");

/** No expression has this type, and the error that says so names the type that it has, with its typedefs. */
const NO_TYPE = "struct __offheap_none";
const TYPE_ERROR =
  /^controlling expression type '(.*?)'(?: \(aka '(.*)'\))?(?: \(vector of.*\))? not compatible with any/;

const VALUE_FLAGS = ["-S", "-emit-llvm", "-Xclang", "-disable-llvm-passes"];
const LAYOUT_FLAGS = ["-Xclang", "-fdump-record-layouts", "-Xclang", "-fdump-record-layouts-simple"];
const LAYOUT = /^Type: (.*)\s+Layout: <ASTRecordLayout\s+Size:(\d+)[^>]*?Alignment:(\d+)[^>]*?FieldOffsets: \[(.*)\]/gm;
const GLOBAL = /^@(\S+) = .*?\b(?:global|constant) (.*), align \d+$/gm;

export type ClangLayout = Pick<Layout, "size" | "alignment" | "bitOffsets">;

/** The low 64 bits of an integer or pointer, or the bytes of a string with its terminator. */
export type Constant = bigint | Buffer | "wide string";

/** Leaves out the functions' bodies, and gives a tag to each type that has none. An unnamed member gets a line number. */
function probedCode(code: string, tree: Tree): string {
  type Edit = [start: number, end: number, text: string];
  const tags = [...tree.tags.values()].filter(({ hasName }) => !hasName);
  const edits = tags.map(({ isUnnamedMember, span: { start }, nameOffset, key }): Edit => {
    return isUnnamedMember ? [start, start, `\n# ${start} "${GIVEN_TAG}"\n`] : [nameOffset, nameOffset, ` ${key} `];
  });
  for (const declarations of tree.symbols.values())
    for (const { type, body } of declarations)
      if (body && type.kind === "function") edits.push([body.start, body.end, "{}"]);
  edits.sort(([a], [b]) => a - b);
  const parts = edits.map(([start, , text], index) => code.slice(edits[index - 1]?.[1] ?? 0, start) + text);
  return parts.join("") + code.slice(edits.at(-1)?.[1] ?? 0);
}

function keyInLayout(type: string): string {
  const line = new RegExp(`${GIVEN_TAG}:(\\d+):\\d+\\)$`).exec(type)?.[1];
  return line === undefined ? type.replace(/.*[ :]/, "") : GIVEN_TAG + line;
}

/** Reads the initializer of a global in LLVM's text. */
function constantOf(text: string, globals: ReadonlyMap<string, string>): Constant | undefined {
  const [, number] = /^i64 (-?\d+)$/.exec(text) ?? /^ptr inttoptr \(i64 (-?\d+) to ptr\)$/.exec(text) ?? [];
  if (number !== undefined || text === "ptr null") return BigInt.asUintN(64, BigInt(number ?? 0));
  const string = globals.get(/^ptr @(\.str[.\d]*)$/.exec(text)?.[1] ?? "") ?? "";
  const [, length, width, bytes] = /^\[(\d+) x i(\d+)\] (?:c"(.*)")?/.exec(string) ?? [];
  if (width !== "8") return width === undefined ? undefined : "wide string";
  const decode = (_: string, hex?: string): string => (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "\\");
  return bytes === undefined
    ? Buffer.alloc(Number(length))
    : Buffer.from(bytes.replace(/\\(?:\\|(\w\w))/g, decode), "latin1");
}

export class Prober {
  /** How many questions have been asked that had no answer yet. */
  unanswered = 0;
  private readonly code: string;
  private isChecked = false;
  /** By the key of a tag. */
  private readonly layouts = new Map<string, ClangLayout>();
  /** By the text of the question. A string is clang's objection. */
  private readonly types = new Map<string, Written | string>();
  private readonly values = new Map<string, Constant | undefined>();
  private typeQuestions = new Set<string>();
  private valueQuestions = new Set<string>();

  constructor(
    private readonly clang: Clang,
    private readonly unit: Unit,
    private readonly tree: Tree,
  ) {
    this.code = probedCode(unit.code, tree);
  }

  /** The type of an expression's value, in a function that has `parameters`, or why it has none. */
  typeOf(expression: string, parameters = "void"): Written | string {
    const question = `(${parameters}) { _Generic((${expression}), ${NO_TYPE}: 0); }`;
    if (!this.types.has(question)) this.ask(this.typeQuestions, question);
    return this.types.get(question) ?? "";
  }

  /** The low 64 bits of a constant integer. */
  bitsOf(expression: string): bigint | undefined {
    if (/^(0|[1-9]\d{0,8})$/.test(expression)) return BigInt(expression);
    return this.value(`unsigned long long @ = (unsigned long long)(${expression});`) as bigint | undefined;
  }

  pointerOf(expression: string): Constant | undefined {
    return this.value(`const void *@ = (const void *)(${expression});`);
  }

  /** That of an unnamed member comes with the layout of the struct around it. */
  layoutOf({ key, keyword, isUnnamedMember }: Tag): ClangLayout | undefined {
    if (!isUnnamedMember) this.bitsOf(`sizeof(${keyword} ${key})`);
    return this.layouts.get(key);
  }

  /** Answers the questions about types. Throws `BindError` if the headers are not valid C. */
  async runTypes(): Promise<void> {
    const questions = [...this.typeQuestions];
    this.typeQuestions = new Set();
    if (questions.length === 0) return;
    const lines = questions.map((question, index) => `void ${PROBE}${index}${question}`);
    const errors = errorsIn(PROBES_FILE, await this.analyze(lines, ["-fsyntax-only"]));
    for (const [index, question] of questions.entries()) {
      const [message = "clang has no answer", ...others] = errors.get(index) ?? [];
      const [, sugared = "", plain = sugared] = TYPE_ERROR.exec(message) ?? [];
      const type = parseType((sugared.includes("typeof") ? plain : sugared).replace("nullptr_t", "void *"), this.tree);
      this.types.set(question, sugared === "" ? message : (others[0] ?? type ?? `its type is ${sugared}`));
    }
  }

  /** Answers every question, and returns whether there was one. */
  async run(): Promise<boolean> {
    const hadQuestions = this.typeQuestions.size + this.valueQuestions.size > 0;
    await this.runTypes();
    let questions = [...this.valueQuestions];
    this.valueQuestions = new Set();
    for (const question of questions) this.values.set(question, undefined);
    // Clang writes no code if there is an error, so it is asked again without the questions that have one.
    while (questions.length > 0 || !this.isChecked) {
      const lines = questions.map((question, index) => question.replace("@", PROBE + index));
      using code = await this.clang.write("ll", "");
      const output = await this.analyze(lines, [...VALUE_FLAGS, "-o", code.path, ...LAYOUT_FLAGS]);
      const errors = errorsIn(PROBES_FILE, output);
      if (errors.size === 0) this.readValues(outputOf(output), await Bun.file(code.path).text(), questions);
      questions = errors.size === 0 ? [] : questions.filter((_, index) => !errors.has(index));
    }
    return hadQuestions;
  }

  private ask(questions: Set<string>, question: string): void {
    questions.add(question);
    this.unanswered++;
  }

  private value(question: string): Constant | undefined {
    if (!this.values.has(question)) this.ask(this.valueQuestions, question);
    return this.values.get(question);
  }

  private readValues(dump: string, code: string, questions: readonly string[]): void {
    for (const [, type = "", size, alignment, offsets = ""] of dump.matchAll(LAYOUT)) {
      const bitOffsets = offsets.match(/\d+/g)?.map(Number) ?? [];
      this.layouts.set(keyInLayout(type), { size: Number(size) / 8, alignment: Number(alignment) / 8, bitOffsets });
    }
    const globals = new Map(Array.from(code.matchAll(GLOBAL), ([, name = "", value = ""]) => [name, value]));
    for (const [index, question] of questions.entries())
      this.values.set(question, constantOf(globals.get(PROBE + index) ?? "", globals));
  }

  private async analyze(lines: readonly string[], flags: readonly string[]): Promise<Output> {
    const text = `${this.code}\n${NO_TYPE} { int a; };\n${STRICT}# 1 "${PROBES_FILE}"\n${lines.join("\n")}\n`;
    const output = await this.clang.analyze(text, [...flags, "-fno-caret-diagnostics"]);
    if (!this.isChecked && new RegExp(`^(?!${PROBES_FILE}:).*\\berror: `, "m").test(output.stderr)) {
      // The code as it was written gives the right lines.
      outputOf(await this.clang.analyze(this.unit.code, ["-fsyntax-only"]));
      throw new BindError(`Cannot read the headers' types: ${/^.*\berror: .*/m.exec(output.stderr)?.[0]}`);
    }
    this.isChecked = true;
    return output;
  }
}
