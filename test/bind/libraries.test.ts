// Five real libraries, each bound from its own headers and given a job.

import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { ZIG, zigEnvironment } from "../../tools/setup/paths.ts";
import { LIBRARIES } from "../support/libraries.ts";
import { outputOf, runCommand } from "../support/process.ts";
import { EVASION, Project } from "./support.ts";

const project = new Project();

/** The functions that a 64-bit ELF file defines and exports. */
function exportedFunctions(path: string): string[] {
  const file = readFileSync(path);
  const word = (at: number): number => Number(file.readBigUInt64LE(at));
  const sections = Array.from({ length: file.readUInt16LE(60) }, (_, index) => word(40) + 64 * index);
  const [DYNSYM, FUNC] = [11, 2];
  const table = sections.find((at) => file.readUInt32LE(at + 4) === DYNSYM) as number;
  const strings = word((sections[file.readUInt32LE(table + 40)] as number) + 24);
  return Array.from({ length: word(table + 32) / 24 }, (_, index) => word(table + 24) + 24 * index)
    .filter((at) => (file.readUInt8(at + 4) & 15) === FUNC && file.readUInt16LE(at + 6) !== 0)
    .map((at) => strings + file.readUInt32LE(at))
    .map((start) => file.toString("latin1", start, file.indexOf(0, start)));
}

/** Counts by the text of the headers, so that it shares nothing with the generator. */
async function declaredFunctions(name: keyof typeof LIBRARIES): Promise<string[]> {
  const { path, header, include } = LIBRARIES[name];
  const command = [ZIG, "cc", "-E", "-P", "-I", include, "-xc", header];
  const text = outputOf(await runCommand(command, { env: zigEnvironment() }));
  const statements = text.split(";").filter((statement) => !statement.includes("va_list"));
  const called = new Set(statements.flatMap((statement) => statement.match(/\w+(?=\s*\)?\s*\()/g) ?? []));
  return exportedFunctions(path).filter((symbol) => called.has(symbol));
}

describe.each([
  ["sqlite", 250],
  ["sdl3", 1200],
  ["chipmunk", 300],
  ["clang", 300],
  ["zlib", 75],
] as const)("%s", async (name, fewest) => {
  const { path, header } = LIBRARIES[name];
  const job = `${name}.job.ts`;
  project.addJob(job);
  outputOf(await project.bind(header, "--library", path, "-o", `${name}.ts`));

  test("every function that it exports and declares is bound, apart from those with a va_list", async () => {
    const declared = await declaredFunctions(name);
    const module = await import(project.path(`${name}.ts`));
    expect(declared.length).toBeGreaterThan(fewest);
    expect(declared.filter((symbol) => !(module[symbol]?.address > 0))).toEqual([]);
  });

  test("the module and its job pass the compiler, with no cast", async () => {
    expect(project.read(job)).not.toMatch(EVASION);
    expect(await project.typeCheck(job)).toBe("");
  });

  test.each(["0", "1"])("it does its job, with OFFHEAP_DEBUG=%s", async (OFFHEAP_DEBUG) => {
    // Chipmunk prints a greeting of its own.
    const stdout = expect.stringMatching(/^done$/m);
    expect(await project.bun([job], { OFFHEAP_DEBUG })).toEqual({ exitCode: 0, stdout, stderr: "" });
  });
});
