// Runs examples/info.ts on each driver, and compares all that it prints with vulkaninfo's report.

import { expect, test } from "bun:test";
import { EXAMPLE_TIMEOUT_MS, runValidated, temporaryFile } from "../support/examples.ts";
import { outputOf, runCommand } from "../support/process.ts";
import { TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";

type Section = Record<string, string>;

function parseSections(output: string): Record<string, Section> {
  const blocks = output.split("\n\n").filter((block) => block.startsWith("  "));
  return Object.fromEntries(
    blocks.map((block) => {
      const [title, ...rows] = block.trim().split(/\n +/);
      return [title, Object.fromEntries(rows.map((row) => row.split(/(?<=^\S+) +/)))];
    }),
  );
}

/** Writes vulkaninfo's values as the example does. It gives flags as an array of names. */
function asText(values: object): Section {
  const text = (value: unknown): string =>
    Array.isArray(value) && typeof value[0] === "string" ? value.join(" | ") : String(value);
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, text(value)]));
}

test.each(DRIVERS)(
  "the info example agrees with vulkaninfo on $name",
  async ({ env }) => {
    using report = temporaryFile("report.json");
    const headless = { ...env, DISPLAY: undefined, WAYLAND_DISPLAY: undefined, XDG_RUNTIME_DIR: undefined };
    outputOf(await runCommand([TOOLS.vulkaninfo, "--json", "-o", report.path], { env: headless }));
    const { properties, features, extensions } = (await Bun.file(report.path).json()).capabilities.device;
    const { deviceName, deviceType, apiVersion, vendorID, deviceID, limits } = properties.VkPhysicalDeviceProperties;
    const minor = (apiVersion >> 12) & 0x3ff;
    const chain = Array.from({ length: minor }, (_, index) => `VkPhysicalDeviceVulkan1${index + 1}Features`);

    const output = await runValidated("examples/info.ts", { env });
    expect(output.match(/^Device .*/gm)).toEqual([`Device 0: ${deviceName}`]);
    expect(parseSections(output)).toEqual({
      Properties: {
        deviceType,
        apiVersion: `1.${minor}.${apiVersion & 0xfff}`,
        vendorID: `0x${vendorID.toString(16)}`,
        deviceID: `0x${deviceID.toString(16)}`,
      },
      VkPhysicalDeviceLimits: asText(limits),
      ...Object.fromEntries(["VkPhysicalDeviceFeatures", ...chain].map((name) => [name, asText(features[name])])),
      Extensions: asText(extensions),
    });
  },
  EXAMPLE_TIMEOUT_MS,
);
