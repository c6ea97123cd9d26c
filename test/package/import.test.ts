// What importing an entry point does: little in the right place, and a clear refusal in the wrong one.

import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { engines } from "../../package.json";
import { ROOT } from "../../tools/setup/paths.ts";
import { outputOf, runSnippet } from "../support/process.ts";
import { ENTRY_POINTS, sourceOf } from "./names.ts";

/** Returns every module that is imported along with an entry point. What a `require` loads later is not among them. */
function eagerImports(entryPoint: string): Set<string> {
  const transpiler = new Bun.Transpiler({ loader: "ts" });
  const found = new Set([sourceOf(entryPoint)]);
  for (const file of found) {
    if (!isAbsolute(file)) continue;
    for (const { kind, path } of transpiler.scanImports(readFileSync(file))) {
      if (kind === "import-statement") found.add(path.startsWith(".") ? join(dirname(file), path) : path);
    }
  }
  return found;
}

describe.each(ENTRY_POINTS)("%s", (entryPoint) => {
  async function messageAfter(change: string): Promise<string> {
    return outputOf(
      await runSnippet(`${change}; import("${entryPoint}").catch((error) => console.log(error.message));`),
    );
  }

  test("loads no shim", async () => {
    const source = `console.log(Object.keys(await import("${entryPoint}")).length > 0);`;
    expect(outputOf(await runSnippet(source, { env: { OFFHEAP_LIBRARY_PATH: "/absent.so" } }))).toBe("true\n");
  });

  test("imports no module of Node.js and nothing of the set-up", async () => {
    const outside = [...eagerImports(entryPoint)].filter((path) => !path.startsWith(join(ROOT, "src/")));
    expect(outside).toEqual(["bun:ffi"]);
  });

  test.each([
    ["platform", "freebsd", `freebsd-${process.arch}`],
    ["arch", "riscv64", `${process.platform}-riscv64`],
  ])("refuses the %s %s", async (property, value, system) => {
    expect(await messageAfter(`Object.defineProperty(process, "${property}", { value: "${value}" })`)).toBe(
      `offheap runs on Linux and macOS, on x64 and arm64, and on Windows on x64, and this is ${system}.\n`,
    );
  });

  test("refuses an older Bun", async () => {
    expect(await messageAfter('process.versions.bun = "1.3.14"')).toBe(
      `offheap needs Bun ${engines.bun.slice(2)} or later, and this is 1.3.14. Run \`bun upgrade\`.\n`,
    );
  });
});
