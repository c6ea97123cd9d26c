// Runs every check: lint, formatting, types, the Zig tests and the Bun tests. One failure does not stop the rest.
// Arguments go to `bun test` alone, and leave out its further runs: in the debug mode, and in each tier alone.
// With `--lint`, only the checks that run none of the project's code are made.
// With `--oldest-bun`, only the tests that rest most on Bun are run, with the oldest that offheap supports.

import { join } from "node:path";
import { hostPlatform } from "../src/native/platform.ts";
import { provideBun } from "./setup/clone/bun.ts";
import { need } from "./setup/clone/need.ts";
import { OLDEST_BUN } from "./setup/clone/pins.ts";
import { STEP_NAMES } from "./setup/clone/steps.ts";
import { runVisibly } from "./setup/command.ts";
import { cacheDirectory, ROOT, ZIG, zigEnvironment } from "./setup/paths.ts";
import { exitOnFailure, progress, SetupError } from "./setup/report.ts";
import { zigOptions } from "./setup/shim.ts";

/** Run by Bun rather than by their `#!` line, which asks for Node. */
function packageTool(name: string): string[] {
  return [process.execPath, join(ROOT, "node_modules/.bin", name)];
}

/** Bun allows a test five seconds, which a subprocess on a busy machine can exceed. */
const bunTest = (bun: string, args: string[]): string[] => [bun, "test", "--timeout=60000", ...args];
const inTest = (...names: string[]): string[] => names.map((name) => `./test/${name}`);

type Checks = Record<string, string[]>;

const LINT: Checks = {
  biome: [...packageTool("biome"), "ci", "--error-on-warnings", "."],
  "zig fmt": [ZIG, "fmt", "--check", "build.zig", "zig"],
  tsc: packageTool("tsc"),
};

async function allChecks(args: string[]): Promise<Checks> {
  const checks: Checks = {
    ...LINT,
    // The same options as the set-up passes, so that Zig reuses the jemalloc it compiled for the shim.
    "zig build test": [ZIG, "build", "test", ...(await zigOptions(cacheDirectory(), hostPlatform()))],
    "bun test": bunTest(process.execPath, args),
  };
  if (args.length > 0) return checks;
  await need(...STEP_NAMES);
  const again = bunTest(process.execPath, inTest("memory", "stack", "struct", "segment", "call", "vulkan", "examples"));
  const inTier = (tier: string): string[] => [
    "env",
    `OFFHEAP_RECIPES=${tier}`,
    ...bunTest(process.execPath, inTest("struct", "segment", "call", "vulkan")),
  ];
  return {
    ...checks,
    "bun test in the debug mode": ["env", "OFFHEAP_DEBUG=1", ...again],
    "bun test with the interpreter alone": inTier("interpret"),
    "bun test with the compiler alone": inTier("compile"),
  };
}

async function oldestBunChecks(args: string[]): Promise<Checks> {
  if (hostPlatform() !== OLDEST_BUN.system)
    throw new SetupError(`the oldest Bun is pinned only for ${OLDEST_BUN.system}.`);
  const short = inTest(
    "native",
    "lifetime",
    "memory",
    "stack",
    "recipe",
    "struct",
    "segment",
    "call",
    "examples/histogram.test.ts",
  );
  const bun = await provideBun(cacheDirectory(), OLDEST_BUN);
  return { [`bun test with Bun ${OLDEST_BUN.version}`]: bunTest(bun, args.length > 0 ? args : short) };
}

async function chosenChecks(args: string[]): Promise<Checks> {
  if (args[0] === "--lint") return LINT;
  return args[0] === "--oldest-bun" ? oldestBunChecks(args.slice(1)) : allChecks(args);
}

await exitOnFailure(async () => {
  const failed: string[] = [];
  for (const [name, command] of Object.entries(await chosenChecks(process.argv.slice(2)))) {
    progress(name);
    // On macOS only Zig is kept from Xcode: the tests need its git and its headers.
    const env = { ...zigEnvironment(), ...(command[0] !== ZIG && { DEVELOPER_DIR: process.env.DEVELOPER_DIR }) };
    if ((await runVisibly(command, { cwd: ROOT, env })) !== 0) failed.push(name);
  }
  if (failed.length > 0) throw new SetupError(`failed: ${failed.join(", ")}`);
  progress("all checks passed");
});
