// Runs the clang inside Zig, for one platform.

import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { grouped } from "../../../src/native/errors.ts";
import type { Platform } from "../../../src/native/platform.ts";
import { zigEnvironment } from "../../setup/paths.ts";
import type { CompilerFlags } from "./flags.ts";
import { BindError } from "./options.ts";
import { LITERAL } from "./tokens.ts";
import { includeName, type Toolchain } from "./toolchain.ts";

/** The name that the file which includes the headers has in clang's output. */
export const MAIN_FILE = "offheap bind";

/** Macros can double their text at each level. All of windows.h comes to a tenth of this, and its lines to far less. */
const OUTPUT_BYTES_MAX = 2 ** 26;
const LINE_BYTES_MAX = 2 ** 21;

/** `zig cc` runs clang in a process of its own, which only the system can stop in time. Its limit counts 512 bytes as 1. */
const LIMITED = ["/bin/sh", "-c", `ulimit -c 0; ulimit -f ${OUTPUT_BYTES_MAX / 512}; exec "$@"`, "sh"];

/** The flags that mean something to code which has been preprocessed. */
const LANGUAGE_FLAG = /^-(std=|ansi|[fm])/;

export interface Input extends Pick<CompilerFlags, "include" | "define" | "flags"> {
  readonly headers: readonly string[];
  /** The platform for whose processor the `-m` flags are. */
  readonly target: Platform;
}

export interface Output {
  readonly failed: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** A literal may hold bytes that are not UTF-8. Escapes keep them. */
function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const escaped = (literal: string): string =>
    literal.replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
  return Buffer.from(bytes.toString("latin1").replace(LITERAL, escaped), "latin1").toString();
}

let files = 0;

export class Clang {
  constructor(
    readonly toolchain: Toolchain,
    readonly platform: Platform,
    readonly input: Input,
  ) {}

  /** The text that includes the headers. */
  get includes(): string {
    return `#line 1 "${MAIN_FILE}"\n${this.input.headers.map((header) => `#include ${this.spell(header)}\n`).join("")}`;
  }

  /** Preprocesses the headers, followed by `text`. */
  async preprocess(flags: readonly string[], text = ""): Promise<Output> {
    using file = await this.write("c", this.includes + text);
    return await this.cc(["-E", ...flags, ...this.sourceFlags(), file.path], false);
  }

  /** Has clang's front end read preprocessed text. */
  async analyze(code: string, flags: readonly string[]): Promise<Output> {
    const target = this.toolchain.target(this.platform, true).replace(/(?<=gnu)\.[\d.]+$|\.win10|(?<=macos)\./, "");
    using file = await this.write("i", code);
    return await this.run([
      // Without -fno-builtin, `strlen` gets the compiler's own type, in which size_t has lost its name.
      ...["clang", `--target=${target}`, "-Wno-everything", "-undef", "-fno-builtin", "-fbracket-depth=4096"],
      ...["-fno-spell-checking", "-fno-color-diagnostics", "-ferror-limit=0"],
      ...[...this.languageFlags(), ...flags, file.path],
    ]);
  }

  /** Runs `zig cc`. `isForCode` is true if the result is to run. */
  cc(args: readonly string[], isForCode: boolean): Promise<Output> {
    const target = this.toolchain.target(this.platform, isForCode);
    return this.run(["cc", "-target", target, "-fno-sanitize=undefined", "-fno-crash-diagnostics", "-w", ...args]);
  }

  languageFlags(): string[] {
    return this.ownFlags().filter((flag) => LANGUAGE_FLAG.test(flag));
  }

  /** All the flags for text that has not been preprocessed. */
  sourceFlags(): string[] {
    const [roots, others] = this.fallbackFolders();
    return [
      ...this.input.include.flatMap((folder) => ["-I", resolve(folder)]),
      ...this.input.define.map((define) => `-D${define}`),
      ...this.ownFlags(),
      ...roots.flatMap((folder) => ["-idirafter", folder]),
      ...this.toolchain.searchFlags(this.platform),
      ...others.flatMap((folder) => ["-idirafter", folder]),
    ];
  }

  /** Writes a temporary file, which `using` removes. */
  async write(extension: string, content: string): Promise<Disposable & { readonly path: string }> {
    const path = this.temporary(extension);
    await Bun.write(path, content);
    return { path, [Symbol.dispose]: () => rmSync(path, { force: true }) };
  }

  temporary(extension: string): string {
    return join(this.toolchain.scratch, `${this.platform}-${files++}.${extension}`);
  }

  private ownFlags(): string[] {
    const isSameProcessor = this.platform.split("-")[1] === this.input.target.split("-")[1];
    return this.input.flags.filter((flag) => isSameProcessor || !/^-m(?!(no-)?ms-bitfields)/.test(flag));
  }

  /**
   * Each platform has its own libc, so a header of that goes by its name. Any other is the same file everywhere, even if
   * Zig has one of that name, as it has zlib.h for macOS and GL/gl.h for Windows.
   */
  private spell(header: string): string {
    const { toolchain, input } = this;
    const system = toolchain.systemFolders(input.target);
    const named = input.flags.filter((_, index) => input.flags[index - 1] === "-isystem");
    const inEnvironment = ["CPATH", "C_INCLUDE_PATH"].flatMap((name) => process.env[name]?.split(delimiter) ?? []);
    const chosen = [...input.include, ...named, ...inEnvironment].filter(Boolean);
    const name = isFile(header) ? includeName(resolve(header), system) : header;
    const isChosen = name !== undefined && chosen.some((folder) => isFile(join(folder, name)));
    if (name !== undefined && !isChosen && toolchain.isLibc(name)) return `<${name}>`;
    const path = isFile(header) ? header : !isChosen && system.map((folder) => join(folder, header)).find(isFile);
    return path ? `"${resolve(path)}"` : `<${header}>`;
  }

  /** Searched after libc. The folders around a header spare the user most `-I` options. */
  private fallbackFolders(): [roots: string[], others: string[]] {
    const system = this.toolchain.systemFolders(this.platform);
    const paths = this.input.headers.map((header) => this.spell(header)).filter((text) => text.startsWith('"'));
    const around = paths.map((text) => dirname(text.slice(1, -1))).flatMap((folder) => [folder, dirname(folder)]);
    const roots = around.filter((folder) => /[\\/]include$/.test(folder) && !system.includes(folder));
    return [[...new Set(roots)], [...new Set([...system, ...around])].filter((folder) => existsSync(folder))];
  }

  private async run(args: readonly string[]): Promise<Output> {
    // For linking, the global cache keeps each platform's C runtime, which takes up to a minute to build.
    const { scratch } = this.toolchain;
    const own = args.includes("-shared") ? {} : { ZIG_GLOBAL_CACHE_DIR: scratch };
    const env = { ...zigEnvironment(), ...own, ZIG_LOCAL_CACHE_DIR: scratch };
    // Clang writes its messages a few bytes at a time, which a pipe would pass on one by one.
    using output = await this.write("txt", "");
    using messages = await this.write("txt", "");
    const isPreprocessing = args.includes("-E");
    const command = [...(isPreprocessing ? LIMITED : []), this.toolchain.zig, ...args];
    const child = Bun.spawn(command, { env, stdio: ["ignore", Bun.file(output.path), Bun.file(messages.path)] });
    const failed = (await child.exited) !== 0;
    const [stdout, stderr] = [readFileSync(output.path), readFileSync(messages.path, "utf8")];
    if (isPreprocessing) checkExpansion(stdout);
    if (child.signalCode) throw new BindError(`clang was ended by ${child.signalCode}.\n${stderr}`.trim());
    return { failed, stdout: decode(stdout), stderr };
  }
}

function checkExpansion(text: Buffer): void {
  const refuse = (subject: string, limit: number): never => {
    throw new BindError(`${subject} to more than ${grouped(limit)} bytes, which is the limit.`);
  };
  for (let start = 0; start + LINE_BYTES_MAX < text.length; ) {
    const end = text.lastIndexOf("\n", start + LINE_BYTES_MAX);
    start = end < start ? refuse("A line of the headers expands", LINE_BYTES_MAX) : end + 1;
  }
  if (text.length >= OUTPUT_BYTES_MAX) refuse("The headers expand", OUTPUT_BYTES_MAX);
}

/** Returns what a run printed, or throws clang's messages. */
export function outputOf({ failed, stdout, stderr }: Output): string {
  if (failed) throw new BindError(stderr.trim().split("\n").slice(0, 60).join("\n"));
  return stdout;
}

/** Returns the messages of the errors on the lines that follow `# 1 "file"`, by the line's index. */
export function errorsIn(file: string, { stderr }: Output): Map<number, string[]> {
  const errors = new Map<number, string[]>();
  for (const [, line, message = ""] of stderr.matchAll(
    new RegExp(`^${file}:(\\d+):\\d+: (?:fatal )?error: (.*)`, "gm"),
  ))
    errors.set(Number(line) - 1, [...(errors.get(Number(line) - 1) ?? []), message]);
  return errors;
}
