// A brief run of the fuzzer in each mode. docs/contributing.md says how to run it for longer.

import { expect, test } from "bun:test";
import { runFile } from "../support/process.ts";
import { WITH_DEBUG, WITHOUT_DEBUG } from "./support.ts";

test.each([
  [false, WITHOUT_DEBUG],
  [true, WITH_DEBUG],
])(
  "random valid and invalid calls agree with the model, with debug %p",
  async (debug, env) => {
    const { exitCode, stdout, stderr } = await runFile("test/debug/fuzz/main.ts", { env, args: ["--rounds", "25"] });
    // It holds frames across turns of the event loop, which earns one warning.
    expect([stderr, exitCode]).toEqual([expect.stringMatching(/^\[offheap\] .*await.*\n$/), 0]);
    expect(JSON.parse(stdout)).toMatchObject({ debug, steps: 50_000 });
    expect(JSON.parse(stdout).refused).toBeGreaterThan(5000);
    expect(JSON.parse(stdout).awaited).toBeGreaterThan(300);
  },
  120_000,
);
