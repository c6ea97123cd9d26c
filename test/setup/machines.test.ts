// The set-up with no conda, and on a simulated Mac.

import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { installed } from "../../src/native/installed.ts";
import { homebrewDrivers } from "../../src/native/os/homebrew.ts";
import { libraryFiles } from "../../src/native/os/library-names.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { PARTS } from "../../tools/setup/parts/index.ts";
import { systemCommand } from "../../tools/setup/parts/packages.ts";
import { LAYER_LIBRARY, LAYER_MANIFEST } from "../../tools/setup/parts/sdk.ts";
import { type Environment, zigEnvironment } from "../../tools/setup/paths.ts";
import { pretendPlatform } from "../support/platform.ts";
import { type Outcome, outputOf, runFile } from "../support/process.ts";
import { TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";
import { useSandbox } from "./sandbox.ts";

await need("vma");

const sandbox = useSandbox();

function setup(env: Environment): Promise<Outcome> {
  const own = { PATH: process.env.PATH, OFFHEAP_CACHE_DIR: sandbox.cache };
  return runFile("bin/offheap.mjs", { args: ["setup"], env: { ...DRIVERS[0]?.env, ...own, ...env } });
}

test("what the system has is skipped, so that needs no conda", async () => {
  expect(outputOf(await setup({ GLFW_LIBRARY: TOOLS.glfw })).split("\n")).toEqual([
    ...["driver", "shaders", "validation", "glfw"].map((name) => expect.stringMatching(`^${name} +not needed`)),
    expect.stringMatching(/^vma .*offheap-vma/),
    "",
  ]);
});

test("it goes on after a failure, and ends with the system's command for what failed", async () => {
  sandbox.program("apt-get", "exit 1");
  const { exitCode, stdout } = await setup({ VK_LAYER_PATH: sandbox.root, GLFW_LIBRARY: "/absent.so" });
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/^validation +MISSING\nglfw +MISSING\nvma +\//m)]);
  expect(stdout).toEndWith("\n  sudo apt install vulkan-validationlayers libglfw3\n");
});

test.each([
  ["linux", "pacman", "sudo pacman -S glslang vulkan-validation-layers"],
  ["linux", "other", undefined],
  ["darwin", "other", "brew install glslang vulkan-loader vulkan-validationlayers"],
  ["win32", "other", "winget install KhronosGroup.VulkanSDK"],
] as const)("the command on %s with %s", (platform, program, command) => {
  sandbox.program(program, "exit 1");
  using _ = pretendPlatform(platform);
  expect(systemCommand("shaders", "validation")).toBe(command);
});

test("on macOS, Zig is kept from Xcode's SDK", () => {
  const sdkOn = (platform: NodeJS.Platform): string | undefined => {
    using _ = pretendPlatform(platform);
    return zigEnvironment({ DEVELOPER_DIR: "/Xcode" }).DEVELOPER_DIR;
  };
  expect([sdkOn("darwin"), sdkOn("linux")]).toEqual(["/dev/null", "/Xcode"]);
});

test("on macOS, Homebrew's MoltenVK is found, and its layer gets a manifest with a full path", async () => {
  process.env.HOMEBREW_PREFIX = join(sandbox.root, "brew");
  const driver = sandbox.write("brew/etc/vulkan/icd.d/MoltenVK_icd.json", "{}");
  const library = sandbox.write(`brew/${LAYER_LIBRARY}`, "code");
  sandbox.write(`brew/share/vulkan/explicit_layer.d/${LAYER_MANIFEST}`, '{ "layer": { "library_path": "bare" } }');
  using _ = pretendPlatform("darwin");
  expect(homebrewDrivers()).toEqual([driver]);
  const manifest = await PARTS.validation(sandbox.cache);
  expect(installed("validation")).toEqual({ manifest, library });
  expect(JSON.parse(readFileSync(manifest, "utf8"))).toEqual({ layer: { library_path: library } });
});

test("on macOS, OpenSSL's names never lead to Apple's stubs, and a framework is found by its path", () => {
  process.env.HOMEBREW_PREFIX = join(sandbox.root, "brew");
  const crypto = sandbox.write("brew/opt/openssl/lib/libcrypto.dylib", "code");
  using _ = pretendPlatform("darwin");
  const dylibs = (name: string): string[] => [...libraryFiles(name)].filter((file) => file.endsWith(".dylib"));
  expect(["crypto", "libcrypto.dylib", "ssl"].map(dylibs)).toEqual([[crypto], [crypto], []]);
  expect([...libraryFiles("CoreFoundation")]).toContain(
    "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation",
  );
});
