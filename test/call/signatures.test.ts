// Random signatures against a C compiler: calls, async calls and callbacks, on the fastest path and on libffi.
// OFFHEAP_TEST_SIGNATURES sets how many there are.

import { expect, test } from "bun:test";
import { dirname, join } from "node:path";
import { SEED } from "../memory/support.ts";
import { compileC } from "../support/c.ts";
import { FROM_SOURCE, outputOf, runFile } from "../support/process.ts";
import { randomSignatures } from "./signatures/shapes.ts";
import { librarySource, sourceOf } from "./signatures/source.ts";

const COUNT = Number(process.env.OFFHEAP_TEST_SIGNATURES ?? 300);
const BATCH = Math.min(COUNT, 1000);
const TIMEOUT_MS = 600_000;

/** A few are beyond the compiler itself, and arm64 refuses a record of nothing but `f16`. */
const EXCUSED_SHARE_MAX = process.arch === "arm64" ? 0.03 : 0.005;

const firstIds = Array.from({ length: Math.ceil(COUNT / BATCH) }, (_, index) => index * BATCH);

test.each(firstIds)(
  `${BATCH} random signatures from number %d match the C compiler`,
  async (firstId) => {
    const signatures = await randomSignatures(SEED + firstId, BATCH);
    const text = JSON.stringify(signatures);
    for (const feature of ['"isUnion":true', '"width"', '"length"', '"pack"', '"fixedCount"', '"shape":{'])
      expect(text).toContain(feature);
    expect(Math.max(...signatures.map(({ args }) => args.length))).toBeGreaterThan(20);

    // Only optimized code relies on the caller to have widened a small integer.
    using library = await compileC(librarySource(signatures, firstId), [
      "-shared",
      "-w",
      firstId === 0 ? "-O1" : "-O0",
    ]);
    const file = join(dirname(library.path), "signatures.json");
    await Bun.write(file, text);
    for (const OFFHEAP_FORCE_LIBFFI of ["0", "1"]) {
      const options = { args: [library.path, file, `${firstId}`], env: { ...FROM_SOURCE, OFFHEAP_FORCE_LIBFFI } };
      const outcome = await runFile("test/call/signatures/run.ts", options);
      const at = Number(await Bun.file(`${file}.at`).text());
      const stderr = `${outcome.stderr}\n${sourceOf(signatures[at], firstId + at)}`;
      const { passed, excused, failures } = JSON.parse(outputOf({ ...outcome, stderr }));
      expect([OFFHEAP_FORCE_LIBFFI, failures.slice(0, 3), passed + excused]).toEqual([OFFHEAP_FORCE_LIBFFI, [], BATCH]);
      expect(excused).toBeLessThanOrEqual(BATCH * EXCUSED_SHARE_MAX);
    }
  },
  TIMEOUT_MS,
);
