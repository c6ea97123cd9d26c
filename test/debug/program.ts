// Runs a test's TypeScript as a file of its own, so that reports can be checked against its lines.

import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD } from "../../tools/setup/paths.ts";
import { type Outcome, type RunOptions, runFile } from "../support/process.ts";
import { WITH_DEBUG } from "./support.ts";

/** The interface leaves no line in the JavaScript, so only a source-mapped position is right. */
const PRELUDE = `import * as o from "offheap";
interface Erased {
  member: number;
}
const print = (...values: unknown[]) => console.log(values.join(" "));
const attempt = (call: () => unknown) => { try { call(); print("no error"); } catch (error) { print(error); } };
`;

/** A temporary folder inside the project, where "offheap" resolves. */
export function scratchFolder(): Disposable & { path: string } {
  const path = realpathSync(mkdtempSync(join(BUILD, "debug-")));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true }) };
}

/**
 * Runs code that has `o`, `print` and `attempt`, by default in the debug mode. In the output, a place on a line that
 * ends in `// name` becomes `<name>`, a frame on any other line of the program is dropped, and addresses become `0x`.
 */
export async function runProgram(source: string, options: RunOptions = { env: WITH_DEBUG }): Promise<Outcome> {
  using folder = scratchFolder();
  const path = join(folder.path, "program.ts");
  const lines = (PRELUDE + source).split("\n");
  writeFileSync(path, lines.join("\n"));
  const { exitCode, stdout, stderr } = await runFile(path, options);
  const place = new RegExp(`${RegExp.escape(path)}:(\\d+):\\d+`, "g");
  const named = (text: string): string =>
    text
      .replace(place, (_, line) => `<${/\/\/ (\w+)$/.exec(lines[line - 1] ?? "")?.[1] ?? ""}>`)
      .replace(/^ +at .*<>\)?\n/gm, "")
      .replace(/0x[\da-f]+/g, "0x");
  return { exitCode, stdout: named(stdout), stderr: named(stderr) };
}

/** The outcome of a program that ends well and prints these lines. */
export function printing(stdout: readonly string[], stderr: readonly string[] = []): Outcome {
  const text = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");
  return { exitCode: 0, stdout: text(stdout), stderr: text(stderr) };
}
