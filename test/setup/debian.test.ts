// The distribution's packages that the tests use: what is downloaded, how it is made to run, and when it is left out.

import { beforeEach, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { provideWeston } from "../../tools/setup/clone/test-compositor.ts";
import { provideDebianLavapipe, provideSwiftShader } from "../../tools/setup/clone/test-drivers.ts";
import { provideXTools } from "../../tools/setup/clone/test-tools.ts";
import { failureOf, useSandbox } from "./sandbox.ts";

const sandbox = useSandbox();
const etc = (): string => join(sandbox.root, "etc");

/** Puts on PATH an apt-get for which the system lacks libextra, and a dpkg that unpacks `files` from any package. */
function archive(files: Record<string, string>): void {
  for (const [name, content] of Object.entries(files)) sandbox.write(`content/${name}`, content);
  sandbox.program(
    "apt-get",
    `shift 3
    case $1 in
      install) [ "$2" = --simulate ] && echo "Inst libextra (1.0)" && echo "Conf libother (1.0)" ;;
      download) shift; for name; do echo "$name" > "$name.deb"; done ;;
    esac`,
  );
  sandbox.program("dpkg", `cp -R "${sandbox.root}/content/." "$3"; cp "$2" "$3"`);
}

beforeEach(() => {
  delete process.env.CI;
  sandbox.write("etc/os-release", "ID=debian\n");
  sandbox.write("etc/apt/sources.list", "deb http://mirror.invalid/debian stable main");
});

test("Debian's lavapipe comes with the dependencies that the system lacks, and a manifest that finds it", async () => {
  archive({
    "usr/lib/cpu/libvulkan_lvp.so": "driver",
    "usr/share/vulkan/icd.d/lvp_icd.cpu.json": '{ "ICD": { "library_path": "/usr/lib/cpu/libvulkan_lvp.so" } }',
  });
  const { driver = "" } = (await provideDebianLavapipe(sandbox.cache, etc())) ?? {};
  expect(readFileSync((await Bun.file(driver).json()).ICD.library_path, "utf8")).toBe("driver");
  const unpacked = readdirSync(join(driver, "..")).filter((file) => file.endsWith(".deb"));
  expect(unpacked.sort()).toEqual(["libextra.deb", "libvulkan1.deb", "mesa-vulkan-drivers.deb"]);
  expect(sandbox.stored()).toHaveLength(1);
});

test("on Debian, a failed download of its lavapipe is an error and leaves nothing", async () => {
  sandbox.program("apt-get", 'echo "E: Hash Sum mismatch" >&2; exit 100');
  expect(await failureOf(provideDebianLavapipe(sandbox.cache, etc()))).toContain("Hash Sum mismatch");
  expect(sandbox.stored()).toEqual([]);
});

test.each([
  ["Debian's lavapipe", provideDebianLavapipe],
  ["SwiftShader", provideSwiftShader],
  ["Wayland", provideWeston],
])("on another system, %s is left out with a notice, but never in CI", async (name, provide) => {
  sandbox.write("etc/os-release", "ID=ubuntu\nID_LIKE=debian\n");
  expect(await provide(sandbox.cache, etc())).toBeUndefined();
  expect(sandbox.progress).toEqual([expect.stringContaining(`leave out ${name}`)]);
  process.env.CI = "true";
  expect(await failureOf(provide(sandbox.cache, etc()))).toStartWith("CI must run on Debian");
});

test("Xvfb and xdotool come from PATH when both are there", async () => {
  const own = { xvfb: [sandbox.program("Xvfb", ":")], xdotool: [sandbox.program("xdotool", ":")] };
  expect(await provideXTools(sandbox.cache, etc())).toEqual(own);
});

test("the unpacked Xvfb has its folder for xkbcomp emptied, and nothing else changed", async () => {
  archive({ "usr/bin/Xvfb": "a\0/usr/bin/other\0/usr/bin\0z", "usr/lib/cpu/libxdo.so.3": "" });
  const tools = await provideXTools(sandbox.cache, etc());
  const bin = tools?.xvfb.find((word) => word.startsWith("PATH="))?.slice("PATH=".length);
  expect(readFileSync(`${bin}/Xvfb`, "utf8")).toBe("a\0/usr/bin/other\0\0usr/bin\0z");
});

test("an Xvfb that cannot be moved is a notice, and in CI an error", async () => {
  archive({ "usr/bin/Xvfb": "another build" });
  expect(await provideXTools(sandbox.cache, etc())).toBeUndefined();
  expect(sandbox.progress.at(-1)).toEndWith("need both on PATH.\n");
  process.env.CI = "true";
  expect(await failureOf(provideXTools(sandbox.cache, etc()))).toContain("cannot be made to run from another folder");
});
