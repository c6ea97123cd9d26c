// Runs other programs, and takes them along when this process is told to stop.

import { basename } from "node:path";
import type { Subprocess } from "bun";
import type { Environment } from "./paths.ts";
import { SetupError } from "./report.ts";

export interface CommandOptions {
  cwd?: string;
  env?: Environment;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The path of `program` on the current PATH, or null. */
export function findProgram(program: string): string | null {
  return Bun.which(program, { PATH: process.env.PATH ?? "" });
}

/** Runs `command` with its output on the terminal, and returns its exit code. */
export function runVisibly(command: string[], options: CommandOptions = {}): Promise<number> {
  return supervise(Bun.spawn(command, { env: process.env, ...options, stdio: ["inherit", "inherit", "inherit"] }));
}

/** Runs `command` with all its output on stderr, and returns its exit code. */
export function runOnStderr(command: string[], options: CommandOptions = {}): Promise<number> {
  return supervise(Bun.spawn(command, { env: process.env, ...options, stdio: ["ignore", 2, 2] }));
}

/** Runs `command` quietly and returns its stdout. Throws a one-line SetupError when it is absent or fails. */
export async function capture(
  [program, ...args]: [string, ...string[]],
  options: CommandOptions = {},
): Promise<string> {
  const path = findProgram(program);
  if (!path) throw new SetupError(`${program} is not installed`);
  const child = Bun.spawn([path, ...args], { env: process.env, ...options, stdio: ["ignore", "pipe", "pipe"] });
  const [code, stdout, stderr] = await Promise.all([supervise(child), child.stdout.text(), child.stderr.text()]);
  if (code === 0) return stdout;
  throw new SetupError(`${basename(program)} failed: ${complaint(stderr.trim() || stdout) ?? `exit code ${code}`}`);
}

/** The line of a failed program's output that most likely names the cause. */
function complaint(output: string): string | undefined {
  const lines = output.split("\n").map((line) => line.trim());
  return lines.find((line) => /^E:|error|critical|cannot/i.test(line)) ?? lines.findLast(Boolean);
}

async function supervise(child: Subprocess): Promise<number> {
  let received: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals): void => {
    received = signal;
    child.kill(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  const code = await child.exited;
  for (const signal of STOP_SIGNALS) process.off(signal, forward);
  // Without this, an interrupted download would look like a failed one, and the next source would be tried.
  if (received) process.kill(process.pid, received);
  return code;
}
