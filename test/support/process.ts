// Runs code in a Bun subprocess, for tests that need a fresh process or could crash this one.

import { ROOT } from "../../tools/setup/paths.ts";

export interface Outcome {
  /** Null if a signal ended the process. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: Record<string, string | undefined>;
  readonly args?: readonly string[];
  /** The default is the project's root. */
  readonly cwd?: string;
}

/** Bun for Windows says this of each package.json under Wine, and then reads the file by its full path. */
const WINE_NOISE = /^Internal error: directory mismatch for directory .*\n/gm;

/** Runs any program, and waits for it. */
export async function runCommand(
  command: readonly string[],
  { env, args = [], cwd = ROOT }: RunOptions = {},
): Promise<Outcome> {
  const child = Bun.spawn([...command, ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: "1", OFFHEAP_SOURCE: undefined, ...env },
    stdout: "pipe",
    stderr: "pipe",
  });
  const [stdout, stderr] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
  return { exitCode: child.exitCode, stdout, stderr: stderr.replace(WINE_NOISE, "") };
}

/** For a program that imports files of src/ beside the entry points. */
export const FROM_SOURCE = { OFFHEAP_SOURCE: "1" };

/** Runs a file, given by its path from the project's root. */
export function runFile(path: string, options?: RunOptions): Promise<Outcome> {
  return runCommand([process.execPath, path], options);
}

/** Runs a TypeScript module's text, which may import from "offheap". */
export function runSnippet(source: string, options?: RunOptions): Promise<Outcome> {
  return runCommand([process.execPath, "--eval", source], options);
}

/** Returns the output of a process that succeeded, and throws its error output otherwise. */
export function outputOf({ exitCode, stdout, stderr }: Outcome): string {
  if (exitCode !== 0) throw new Error(`The process ended with ${exitCode ?? "a signal"}.\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a module's text, and parses what it prints as JSON. */
export async function snippetJson<Result = unknown>(source: string, options?: RunOptions): Promise<Result> {
  return JSON.parse(outputOf(await runSnippet(source, options)));
}
