// `npm run test:windows`: packs the tarball, and tests it with Bun for Windows under Wine.
// Arguments go to `bun test` under Wine in place of the usual files. `--package` runs only the tests of an install.

import { mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileFor } from "../../test/support/c.ts";
import { startDisplay } from "../../test/support/test-tools.ts";
import { FOLDERS, LEFT_OUT } from "../../test/windows/selection.ts";
import { DONE_VARIABLE } from "../setup/clone/need.ts";
import { STEP_NAMES } from "../setup/clone/steps.ts";
import { runVisibly } from "../setup/command.ts";
import { cacheDirectory, type Environment, ROOT, VULKAN_SDK } from "../setup/paths.ts";
import { ZIG_TARGETS } from "../setup/pins.ts";
import { exitOnFailure, progress, SetupError } from "../setup/report.ts";
import { discard } from "../setup/staging.mjs";
import { provideVma } from "../setup/vma.ts";
import { serveCompiler } from "./compiler.ts";
import { pack, unpackWithTests } from "./package.ts";
import { provideWine, type Wine } from "./wine.ts";

/** Starting a process takes several times as long under Wine. */
const TIMEOUT = "--timeout=180000";

function usualFiles(): string[] {
  const files = FOLDERS.flatMap((folder) => [...new Bun.Glob(`test/${folder}/**/*.{test,win32}.ts`).scanSync(ROOT)]);
  return files.filter((file) => typeof LEFT_OUT[file] !== "string").map((file) => `./${file}`);
}

/** Lists what cannot apply, and returns the option that leaves out the single tests among it. */
function leaveOut(): string {
  const titles: string[] = [];
  for (const [file, entry] of Object.entries(LEFT_OUT)) {
    if (typeof entry === "string") progress(`left out: ${file}. ${entry}`);
    for (const [title, reason] of typeof entry === "string" ? [] : Object.entries(entry)) {
      progress(`left out: ${file}, "${title}". ${reason}`);
      titles.push(title.replace(" > ", " ").replace(/[^\w ]/g, "."));
    }
  }
  return `--test-name-pattern=^(?!.*(${titles.join("|")}))`;
}

/** Builds layered-loader.c into `folder`, and returns the variables that make tests use it. */
async function layeredLoader(folder: string): Promise<Environment> {
  const source = readFileSync(join(import.meta.dir, "layered-loader.c"), "utf8");
  const flags = ["-shared", "-I", join(VULKAN_SDK, "include")];
  const path = join(folder, "layered-loader.dll");
  writeFileSync(path, await compileFor(ZIG_TARGETS["win32-x64"], source, flags));
  return {
    OFFHEAP_VULKAN_LIBRARY_NAME: `Z:${path}`,
    // The layer is on for instances that did not ask for it too, and must say nothing to them.
    VK_KHRONOS_VALIDATION_DEBUG_ACTION: "VK_DBG_LAYER_ACTION_IGNORE",
    // Wine drops the struct in which `throwOnError` asks for this.
    VK_KHRONOS_VALIDATION_ENABLE_MESSAGE_LIMIT: "false",
  };
}

async function testUnpacked(wine: Wine, tarball: string, folder: string, files: string[]): Promise<number> {
  const cwd = join(folder, "offheap");
  await unpackWithTests(tarball, cwd);
  using compiler = serveCompiler(wine.env.WINEPREFIX as string);
  // Wine has Win32 surfaces only on a display.
  await using display = await startDisplay();
  const env = {
    ...process.env,
    ...wine.env,
    ...display.env,
    ...(await layeredLoader(folder)),
    // The set-up does not run on Windows, so the tests there must find it done.
    [DONE_VARIABLE]: STEP_NAMES.join(),
    OFFHEAP_TEST_COMPILER: compiler.url,
  };
  return await runVisibly([...wine.command, wine.bun, "test", TIMEOUT, leaveOut(), ...files], { cwd, env });
}

function testInstalled(tarball: string): Promise<number> {
  const env = { ...process.env, OFFHEAP_TEST_TARBALL: tarball };
  return runVisibly([process.execPath, "test", TIMEOUT, "./test/windows/package.wine.ts"], { cwd: ROOT, env });
}

await exitOnFailure(async () => {
  const [cache, args] = [cacheDirectory(), process.argv.slice(2)];
  const wine = await provideWine(cache);
  await provideVma(cache, "win32-x64");
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "offheap-windows-")));
  using _ = { [Symbol.dispose]: () => discard(folder) };
  const tarball = await pack(cache, folder);
  const codes =
    args[0] === "--package"
      ? []
      : [await testUnpacked(wine, tarball, folder, args.length > 0 ? args : usualFiles().sort())];
  if (args.length === 0 || args[0] === "--package") codes.push(await testInstalled(tarball));
  if (codes.some((code) => code !== 0)) throw new SetupError("tests failed under Wine");
  progress("all tests passed under Wine");
});
