// A brief run of the fuzzer in each mode. docs/debugging.md says how to run it for longer.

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
    expect([stderr, exitCode]).toEqual(["", 0]);
    expect(JSON.parse(stdout)).toMatchObject({ debug, steps: 50_000 });
    expect(JSON.parse(stdout).refused).toBeGreaterThan(10_000);
  },
  120_000,
);
