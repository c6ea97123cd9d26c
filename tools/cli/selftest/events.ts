// How a part of the self-test tells its progress to the process that started it.

import { writeSync } from "node:fs";
import { messageOf } from "../../setup/report.ts";

export const MARK = "selftest ";

export interface Event {
  /** A `device` has the index of one to test next. */
  readonly kind: "started" | "passed" | "failed" | "note" | "device" | "end";
  readonly text: string;
}

/** It is written at once, since the next call may crash, and on a new line, since a driver may print too. */
export function tell(kind: Event["kind"], text = ""): void {
  writeSync(1, `\n${MARK}${JSON.stringify({ kind, text })}\n`);
}

function shown(value: unknown): string {
  return Bun.inspect(value, { compact: true });
}

/** Passes if `run` gives `expected`. */
export async function check(name: string, expected: unknown, run: () => unknown): Promise<void> {
  tell("started", name);
  try {
    const actual = await run();
    if (Bun.deepEquals(actual, expected)) tell("passed", name);
    else tell("failed", `${name}: got ${shown(actual)}, and not ${shown(expected)}`);
  } catch (error) {
    tell("failed", `${name}: ${messageOf(error)}`);
  }
}
