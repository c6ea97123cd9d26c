// Runs whole processes, and makes what they need.

import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { BUILD } from "../../tools/setup/paths.ts";
import type { Row } from "../measure.ts";
import { scaled } from "../measure.ts";

/** From here "offheap" is the one being measured, which `--against` changes. */
export const FOLDER: string = join(import.meta.dir, "../../build/bench");
export const PACKAGE: string = dirname(Bun.resolveSync("offheap/package.json", import.meta.dir));
fs.mkdirSync(FOLDER, { recursive: true });

export interface Program {
  readonly command: readonly string[];
  readonly env?: Record<string, string | undefined>;
}

export function script(path: string, ...args: string[]): Program {
  return { command: [process.execPath, path, ...args] };
}

export function run({ command, env = {} }: Program): { output: string; milliseconds: number } {
  const start = performance.now();
  const { success, stdout, stderr } = Bun.spawnSync([...command], { cwd: FOLDER, env: { ...process.env, ...env } });
  const milliseconds = performance.now() - start;
  if (!success) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return { output: stdout.toString().trim(), milliseconds };
}

/** Writes a module for one of the tests' libraries into `FOLDER`. Returns the library's path and the time that took. */
export async function bind(name: "sdl3" | "chipmunk" | "sqlite", file = `${name}.ts`): Promise<[string, number]> {
  const { header, path } = (await import("../../test/support/libraries.ts")).LIBRARIES[name];
  const { milliseconds } = run(script(join(PACKAGE, "bin/offheap.mjs"), "bind", header, "--library", path, "-o", file));
  return [path, milliseconds];
}

/** C and Dawn know only the system's Vulkan, so they are shown the one that a checkout falls back on. */
export function vulkanEnvironment(): Record<string, string | undefined> {
  const path = join(BUILD, "vulkan.json");
  if (!fs.existsSync(path)) return {};
  const { loader, driver } = JSON.parse(fs.readFileSync(path, "utf8"));
  const LD_LIBRARY_PATH = [dirname(loader), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return { VK_DRIVER_FILES: process.env.VK_DRIVER_FILES ?? driver, LD_LIBRARY_PATH };
}

/**
 * Runs the programs in turn, and returns a row for `ours` beside each of the others, with each one's shortest time.
 * All must print the same. A first run of each, which fills its caches, does not count.
 */
export function race(
  name: string,
  ours: Program,
  others: Record<string, Program>,
  { runs = 41, resultOf = (output: string): string => output } = {},
): Row[] {
  const programs = [ours, ...Object.values(others)];
  const results = new Set(programs.map((program) => resultOf(run(program).output)));
  if (results.size > 1) throw new Error(`${name}: the programs print ${[...results].join(" and ")}.`);
  const rounds = Array.from({ length: scaled(runs) }, () => programs.map((program) => run(program).milliseconds));
  const shortest = (index: number): number => Math.min(...rounds.map((round) => round[index] as number));
  return Object.keys(others).map((other, index) => ({
    name: index === 0 ? name : `${name}, beside ${other}`,
    isProgram: true,
    unit: "ms",
    value: shortest(0),
    reference: { name: other, value: shortest(index + 1) },
  }));
}
