// A folder in which tests run `offheap bind`, and then check and run what it wrote.

import { afterAll, setDefaultTimeout } from "bun:test";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { BUILD, type Environment, ROOT } from "../../tools/setup/paths.ts";
import { runIn } from "../package/project.ts";
import { compileC } from "../support/c.ts";
import { type Outcome, outputOf } from "../support/process.ts";

export const COMMAND: string = join(ROOT, "bin/offheap.mjs");

/** What a job prints when all is well. */
export const DONE = { exitCode: 0, stdout: "done\n", stderr: "" };

/** A cast, or anything else that would get a job past the compiler. */
export const EVASION = /^(?!import ).*\bas\b|\bany\b|@ts-|[\w)\]]!(?!=)/m;

export class Project {
  /** "offheap" resolves only inside the checkout. */
  readonly folder: string = mkdtempSync(join(BUILD, "bind-"));
  private readonly others: string[] = [];

  /** Call it at the top of a test file. The folder is removed after the file's tests. */
  constructor() {
    setDefaultTimeout(300_000);
    afterAll(() => {
      for (const folder of [this.folder, ...this.others]) rmSync(folder, { recursive: true });
    });
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  /** Copies a file of jobs/, which imports the modules that are written here. */
  addJob(name: string): void {
    copyFileSync(join(import.meta.dir, "jobs", name), this.path(name));
  }

  bun(args: readonly string[], env?: Environment): Promise<Outcome> {
    return runIn(this.folder, [process.execPath, ...args], env);
  }

  bind(...args: string[]): Promise<Outcome> {
    return this.bindWith({}, ...args);
  }

  bindWith(env: Environment, ...args: string[]): Promise<Outcome> {
    return this.bun([COMMAND, "bind", ...args], env);
  }

  /** Compiles a library into the folder. */
  async addLibrary(name: string, source: string, ...flags: string[]): Promise<void> {
    using library = await compileC(source, ["-shared", "-w", "-I", this.folder, ...flags]);
    mkdirSync(dirname(this.path(name)), { recursive: true });
    copyFileSync(library.path, this.path(name));
  }

  /** Returns what an expression is, in which `m` is a module of the folder. An error gives its message. */
  async evaluate(module: string, expression: string, env?: Environment): Promise<unknown> {
    const show = `(_, value) => typeof value === "bigint" ? value + "n" : ArrayBuffer.isView(value) ? [...value] : value`;
    const program = `import * as m from "./${module}";
      const attempt = (f) => { try { return f(); } catch (error) { return error.message; } };
      console.log(JSON.stringify(attempt(() => ${expression}), ${show}));`;
    return JSON.parse(outputOf(await this.bun(["--eval", program], env)));
  }

  /** Makes a single executable of a program, in a folder of its own outside the checkout. */
  async executableOf(program: string): Promise<string> {
    const folder = mkdtempSync(join(tmpdir(), "offheap-shipped-"));
    this.others.push(folder);
    outputOf(await this.bun(["build", "--compile", program, "--outfile", join(folder, "program")]));
    return join(folder, "program");
  }

  /** Binds a header with this text, and returns the module's. */
  async moduleOf(header: string, ...args: string[]): Promise<string> {
    const name = `h${Bun.hash(header).toString(16)}.h`;
    this.write(name, header);
    return outputOf(await this.bind(name, "--library", "c", ...args));
  }

  /** Returns the compiler's complaints, with the project's strict options. */
  async typeCheck(...include: string[]): Promise<string> {
    this.write("tsconfig.json", JSON.stringify({ extends: join(ROOT, "tsconfig.json"), include, exclude: [] }));
    const { stdout, stderr, exitCode } = await this.bun([join(ROOT, "node_modules/.bin/tsc"), "-p", "."]);
    return exitCode === 0 ? "" : `${stdout}${stderr} (exit ${exitCode})`;
  }
}

/** Returns the names that a module lists as not bound, by the reason. */
export function omissionsIn(module: string): Record<string, string[]> {
  const list = module.split("// Not bound, or not in full:")[1] ?? "";
  const entries = list.replaceAll("\n//   ", " ").matchAll(/^\/\/ - (.*): (.*)/gm);
  return Object.fromEntries(Array.from(entries, ([, reason, names = ""]) => [reason, names.split(", ")]));
}
