// Runs examples/qsort.ts.

import { expect, test } from "bun:test";
import { outputOf, runFile } from "../support/process.ts";

test("the qsort example parses and sorts its defaults", async () => {
  expect(outputOf(await runFile("examples/qsort.ts"))).toBe("-40 °C\n2.5 kg\n16 KiB\n1000 m\n");
});

test("the qsort example sorts many arguments", async () => {
  const args = Array.from({ length: 500 }, (_, index) => `${(index * 37) % 500}m`);
  const sorted = args.map((_, index) => `${index} m\n`).join("");
  expect(outputOf(await runFile("examples/qsort.ts", { args }))).toBe(sorted);
});
