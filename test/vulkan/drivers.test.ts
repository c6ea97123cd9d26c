// Runs the fixtures that need a real driver, on each one.

import { expect, test } from "bun:test";
import { runFile, runSnippet } from "../support/process.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { describeFixture } from "./cases.ts";

for (const { name, env } of DRIVERS) {
  await describeFixture(name, "driver.fixture.ts", { env, leaks: 2 });
  await describeFixture(`${name}, lifetimes`, "lifetimes.fixture.ts", { env, leaks: 1 });
  await describeFixture(`${name}, omissions`, "omissions.fixture.ts", { env });
  await describeFixture(`${name}, mistakes`, "mistakes.fixture.ts", { env });
  await describeFixture(`${name}, debug mode`, "debug.fixture.ts", { env: { ...env, OFFHEAP_DEBUG: "1" } });
  await describeFixture(`${name}, validation`, "validation.fixture.ts", { env });
  await describeFixture(`${name}, out of memory`, "out-of-memory.fixture.ts", {
    env: { ...env, NODEVICE_SELECT: "1" },
  });

  test(`${name}: the debug mode lists the objects that are left at exit, with where they were made`, async () => {
    const { exitCode, stderr } = await runFile("test/vulkan/leaky.fixture.ts", { env: { ...env, OFFHEAP_DEBUG: "1" } });
    expect([exitCode, stderr.replace(/\(?\S*[/\\](leaky\S*?):\d+\)?$/gm, "$1")]).toEqual([
      0,
      `[offheap] Leaked 3 Vulkan objects at exit:
  2 VkFence handles, made
    at leaky.fixture.ts:7
  1 VkEvent handle, made
    at leaky.fixture.ts:8
`,
    ]);
  }, 300_000);

  test(`${name}: validation prints a readable message by default, and needs its layer`, async () => {
    const source = `import * as vk from "offheap/vulkan";
      using instance = vk.createValidatedInstance();
      instance.enumeratePhysicalDevices()[0].getPhysicalDeviceSparseImageFormatProperties(9, 1, 1, 0, 0);`;
    const [present, absent] = await Promise.all([
      runSnippet(source, { env }),
      runSnippet(source, { env: { ...env, VK_LAYER_PATH: import.meta.dir } }),
    ]);
    expect([present.exitCode, absent.exitCode]).toEqual([0, 1]);
    expect(present.stderr).toMatch(/^Vulkan error VUID-\w+-usage-requiredbitmask\n {2}\S/);
    expect(absent.stderr).toContain("VK_ERROR_LAYER_NOT_PRESENT. Install the layer");
  }, 300_000);
}
