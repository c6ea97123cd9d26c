// The `offheap` command's help, report and errors.

import { expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { engines, version } from "../../package.json";
import { type Environment, SHIM, VULKAN_SDK } from "../../tools/setup/paths.ts";
import { type Outcome, outputOf, runCommand, runFile } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";

setDefaultTimeout(120_000);

function offheap(args: string[], env: Environment = {}): Promise<Outcome> {
  return runFile("bin/offheap.mjs", { args, env: { ...DRIVERS[0]?.env, ...env } });
}

test.each(["bind", "build", "doctor", "histogram", "selftest", "setup"])(
  "%s is in the help, and has its own",
  async (command) => {
    expect(outputOf(await offheap(["--help"]))).toContain(`\n  ${command} `);
    expect(outputOf(await offheap([command, "--help"]))).toStartWith(`Usage: offheap ${command}`);
  },
);

test("--version prints the version", async () => {
  expect(outputOf(await offheap(["--version"]))).toBe(`${version}\n`);
});

test.each([
  [["biuld"], /^Unknown command "biuld"/],
  [["build", "--force"], /^Unknown argument "--force"\. Usage: offheap build \[--target PLATFORM]$/],
  [["build", "--target", "win64"], /^Unknown target "win64"\. The targets are .*win32-x64\.$/],
  [["setup", "glwf"], /^Unknown part "glwf"\. Usage: offheap setup \[driver\|/],
  [["doctor", "now"], /^Unknown argument "now"/],
  [["histogram", "absent"], /^Cannot read absent/],
])("%j gives one line and a failure", async (args, line) => {
  const { exitCode, stdout, stderr } = await offheap(args);
  expect([exitCode, stdout, ...stderr.split("\n")]).toEqual([1, "", expect.stringMatching(line), ""]);
});

test("Node.js gets one line", async () => {
  const stderr = `offheap needs Bun ${engines.bun.slice(2)} or later, not Node.js. Run \`bunx offheap\`.\n`;
  expect(await runCommand(["node", "bin/offheap.mjs"])).toEqual({ exitCode: 1, stdout: "", stderr });
});

test("the doctor lists what it finds", async () => {
  const report = outputOf(await offheap(["doctor"]));
  expect(report).toContain(SHIM);
  expect(report).toMatch(
    /^jemalloc +5\.\d.*\nloader +Vulkan 1\.\d.*\ndevices +llvmpipe.*CPU\n +Only the CPU.*\nlayers +VK_LAYER_KHRONOS_val/m,
  );
  expect(report).toMatch(/^validation +a validated instance was created$/m);
});

test("the doctor sees that a listed layer does not load", async () => {
  // conda-forge's own manifest names a bare library, as Homebrew's does.
  const env = { VK_LAYER_PATH: join(VULKAN_SDK, "share/vulkan/explicit_layer.d"), LD_LIBRARY_PATH: undefined };
  expect(outputOf(await offheap(["doctor"], env))).toMatch(
    /^validation +MISSING: The layer is listed, but does not load.*\n +Run .*`bunx offheap setup validation`/m,
  );
});

test.each([
  ["shim", { OFFHEAP_LIBRARY_PATH: "/absent.so" }, "unset OFFHEAP_LIBRARY_PATH"],
  [
    "loader",
    { OFFHEAP_VULKAN_LIBRARY_NAME: "absent.so" },
    "Only offheap/vulkan needs it.*^layers +Unknown.*setup validation",
  ],
  ["devices", { VK_DRIVER_FILES: "/absent.json" }, "Install your GPU's driver"],
])("the doctor says what to do with no %s", async (part, env, fix) => {
  const { exitCode, stdout } = await offheap(["doctor"], env);
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(new RegExp(`^${part} +MISSING: .*${fix}`, "ms"))]);
});
