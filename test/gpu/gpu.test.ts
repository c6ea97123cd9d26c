// Runs the fixtures of offheap/gpu on each driver.

import { join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import { VULKAN_SDK } from "../../tools/setup/paths.ts";
import { compileC } from "../support/c.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS, swiftShader } from "../support/vulkan.ts";
import { describeFixture } from "../vulkan/cases.ts";

await need("vma");

{
  const source = await Bun.file(join(import.meta.dir, "non-coherent.c")).text();
  using nonCoherent = await compileC(source, ["-shared", "-idirafter", join(VULKAN_SDK, "include")]);
  await using display = await startDisplay();
  for (const driver of DRIVERS) {
    const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
    for (const name of [
      "device",
      "memory",
      "kernel",
      "pipeline",
      "bindings",
      "drawing",
      "strict",
      "window",
      "machines",
    ])
      await describeFixture(`${driver.name}, ${name}`, `../gpu/${name}.fixture.ts`, { env });
    const loaders = {
      OFFHEAP_VULKAN_LIBRARY_NAME: nonCoherent.path,
      REAL_LOADER: driver.env.OFFHEAP_VULKAN_LIBRARY_NAME,
    };
    await describeFixture(driver.name, "../gpu/non-coherent.fixture.ts", { env: { ...env, ...loaders } });
  }
  // Those that assume nothing of lavapipe's features and limits.
  for (const driver of await swiftShader()) {
    const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
    for (const name of ["memory", "kernel", "pipeline", "drawing", "window"])
      await describeFixture(`${driver.name}, ${name}`, `../gpu/${name}.fixture.ts`, { env });
  }
}
