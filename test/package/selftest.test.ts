// `offheap selftest`: it passes on each driver, and reports a wrong result, a crash and a machine with no Vulkan.

import { expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import type { Environment } from "../../tools/setup/paths.ts";
import { type Outcome, outputOf, runFile } from "../support/process.ts";
import { DRIVERS, swiftShader } from "../support/vulkan.ts";

await need("vma");
setDefaultTimeout(120_000);

function selftest(env: Environment): Promise<Outcome> {
  return runFile("bin/offheap.mjs", { args: ["selftest"], env: { ...env, OFFHEAP_SHADER_COMPILER: "absent" } });
}

const NATIVE_PARTS = /^calls +19 passed\ncallbacks +18 passed\nthreads +19 passed\nmemory +jemalloc.*\n +5 passed$/m;

test.each([...DRIVERS, ...(await swiftShader())])(
  "it passes on $name, with no shader compiler and nothing for validation to say",
  async ({ env }) => {
    const validated = {
      VK_INSTANCE_LAYERS: "VK_LAYER_KHRONOS_validation",
      VK_KHRONOS_VALIDATION_DEBUG_ACTION: "VK_DBG_LAYER_ACTION_BREAK",
    };
    const report = outputOf(await selftest({ ...env, ...validated }));
    expect(report).toMatch(NATIVE_PARTS);
    expect(report).toMatch(/0: (llvmpipe|SwiftShader).*on the CPU\ndevice 0 +\1.*\n +3 passed\nresult +passed\n$/);
  },
);

test("a crash and a wrong result are named, and hide no other part", async () => {
  const preload = `--preload=${join(import.meta.dir, "selftest-faults.ts")}`;
  const { exitCode, stdout } = await selftest({ ...DRIVERS[0]?.env, BUN_OPTIONS: preload });
  expect(stdout).toMatch(/^threads +18 passed\n +FAILED a Worker: the process ended with SIGKILL\n +\| last words$/m);
  expect(stdout).toMatch(/^ +2 passed\n +FAILED a draw's first and last pixel: got \[ 0, 255, .*, and not \[ 2, 1, /m);
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/5 passed.*result +FAILED: threads, device 0\n$/s)]);
});

test("with no driver, it says that Vulkan was not tested", async () => {
  const report = outputOf(await selftest({ ...DRIVERS[0]?.env, VK_DRIVER_FILES: "/absent.json" }));
  expect(report).toMatch(NATIVE_PARTS);
  expect(report).toMatch(/NOT TESTED: There is no driver.*\nresult +passed\n$/);
});
