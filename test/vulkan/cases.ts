// Tests that could crash or hang run as a script, which reports each case to the test file that started it.

import { describe, expect, test } from "bun:test";
import { type RunOptions, runCommand } from "../support/process.ts";
import { isLeftOut } from "../windows/selection.ts";

const MARK = "case ";

/** Long enough for a crowded machine. Only a hang reaches it. */
const HANG_SECONDS = 600;

/** An address at which nothing is mapped. */
export const GARBAGE = 0x1555_dead_0000;

/** In a fixture: runs one case. */
export async function it(name: string, run: () => unknown): Promise<void> {
  if (isLeftOut(name)) return;
  try {
    await run();
    console.log(MARK + JSON.stringify([name, ""]));
  } catch (error) {
    console.log(MARK + JSON.stringify([name, Bun.inspect(error)]));
  }
}

interface FixtureOptions extends RunOptions {
  /** How many Vulkan objects its cases leave on purpose, which the debug mode reports at exit. */
  readonly leaks?: number;
}

function expectedErrors({ leaks }: FixtureOptions = {}): string {
  if (leaks === undefined || process.env.OFFHEAP_DEBUG !== "1") return "";
  return expect.stringMatching(new RegExp(`^\\[offheap] Leaked ${leaks} Vulkan objects? at exit:\\n(  .*\\n)+$`));
}

/** In a test file: runs a fixture, and makes a test of each of its cases and of how it ended. */
export async function describeFixture(title: string, file: string, options?: FixtureOptions): Promise<void> {
  if (isLeftOut(`test/vulkan/${file}`)) return;
  const command = ["timeout", `${HANG_SECONDS}`, process.execPath, `${import.meta.dir}/${file}`];
  const { exitCode, stdout, stderr } = await runCommand(
    process.platform !== "win32" && Bun.which("timeout") ? command : command.slice(2),
    options,
  );
  const lines = stdout.split("\n").filter((line) => line !== "");
  const cases = lines.filter((line) => line.startsWith(MARK)).map((line) => JSON.parse(line.slice(MARK.length)));
  describe(title, () => {
    for (const [name, error] of cases as [string, string][]) test(name, () => expect(error).toBe(""));
    test("runs to its end, and prints nothing else", () => {
      const other = lines.filter((line) => !line.startsWith(MARK));
      expect({ exitCode, stderr, other }).toEqual({ exitCode: 0, stderr: expectedErrors(options), other: [] });
      expect(cases.length).toBeGreaterThan(0);
    });
  });
}
