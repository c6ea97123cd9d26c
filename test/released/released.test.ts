// Programs that were written for a release keep working: its manual's code and its examples, taken from the history,
// type-check and run against this tree. So does a module that a release's `offheap bind` wrote.

import { afterAll, describe, expect, setDefaultTimeout, test } from "bun:test";
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import { WITHOUT_DEBUG } from "../debug/support.ts";
import { runIn } from "../package/project.ts";
import { compileC } from "../support/c.ts";
import { readPicture, runValidated, startValidated } from "../support/examples.ts";
import { bindModules, pagesIn, testBlocks } from "../support/manual.ts";
import { outputOf, runCommand, runFile } from "../support/process.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS, type Driver } from "../support/vulkan.ts";

setDefaultTimeout(300_000);

const { env } = DRIVERS[0] as Driver;

/** Returns a folder with a release's files, or undefined in a copy that has no history. */
async function checkOut(release: string): Promise<string | undefined> {
  const isKnown = async (): Promise<boolean> =>
    (await runCommand(["git", "cat-file", "-e", `${release}^{commit}`])).exitCode === 0;
  if (!existsSync(join(ROOT, ".git")) || !(await isKnown())) {
    test.skip(`the programs of ${release} need a clone with its history`, () => {});
    return undefined;
  }
  const folder = mkdtempSync(join(BUILD, "released-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const archive = join(folder, "release.tar");
  outputOf(await runCommand(["git", "archive", "-o", archive, release, "README.md", "docs", "examples"]));
  outputOf(await runCommand(["tar", "-xf", archive, "-C", folder]));
  await bindModules(pagesIn(folder), folder);
  return folder;
}

function testExamples(folder: string): void {
  const example = (name: string): string => join(folder, "examples", `${name}.ts`);
  const license = readFileSync(join(ROOT, "LICENSE"));

  test("qsort sorts", async () => {
    expect(outputOf(await runFile(example("qsort")))).toBe("-40 °C\n2.5 kg\n16 KiB\n1000 m\n");
  });

  test("zlib round-trips a file and frees every block", async () => {
    const output = outputOf(await runFile(example("zlib"), { args: ["LICENSE"] }));
    expect(output).toContain(Bun.CryptoHasher.hash("sha256", license, "hex"));
    expect(output).toMatch(/allocated ([1-9]\d*) blocks and freed \1\n/);
  });

  test("fragmentation prints its figures", async () => {
    const { exitCode, stdout, stderr } = await runFile(example("fragmentation"), { env: WITHOUT_DEBUG });
    expect({ exitCode, stdout, stderr }).toEqual({ exitCode: 0, stdout: expect.stringMatching(/\d/), stderr: "" });
  });

  test("histogram counts a file's bytes", async () => {
    const report = JSON.parse(outputOf(await runFile(example("histogram"), { env, args: ["LICENSE", "--json"] })));
    const counts = Array.from({ length: 256 }, (_, value) => license.filter((byte) => byte === value).length);
    expect(Object.values(report)).toContainEqual(counts);
  });

  test("info describes the device", async () => {
    expect(await runValidated(example("info"), { env })).toMatch(/Device 0: llvmpipe.*maxImageDimension2D +\d/s);
  });

  test("triangle draws", async () => {
    const path = join(folder, "triangle.png");
    await runValidated(example("triangle"), { env, args: [path] });
    const { at } = readPicture(path);
    expect(at(0, 0)).toEqual([20, 20, 31]);
    expect(at(256, 80)[0]).toBeGreaterThan(200);
  });

  test("sprites plays", async () => {
    await using display = await startDisplay();
    const options = { env: { ...env, ...display.env, GLFW_LIBRARY: TOOLS.glfw }, args: ["--frames", "5"] };
    expect(await runValidated(example("sprites"), options)).toBe("5 frames, score 0\n");
  });
}

function testSecondRelease(folder: string, release: string): void {
  test("the server answers", async () => {
    await using server = startValidated([join(folder, "examples/server.ts")], { ...env, PORT: "0" });
    const url = (await server.output.until(/^Listening on http:\/\/127\.0\.0\.1:/)).split(" ")[2];
    expect(await (await fetch(`${url}?from=27&count=3`)).json()).toEqual([111, 18, 18]);
    server.process.kill("SIGINT");
    expect(await server.finish()).toEqual({ exitCode: 0, stderr: "" });
  });

  test("the cube draws a frame", async () => {
    const path = join(folder, "examples/cube-frame.ts");
    const text = readFileSync(join(folder, "examples/cube.ts"), "utf8");
    await Bun.write(path, text.replace("while (window.poll())", 'if (window.poll() && !console.log("frame"))'));
    await using display = await startDisplay();
    expect(await runValidated(path, { env: { ...env, ...display.env, GLFW_LIBRARY: TOOLS.glfw } })).toBe("frame\n");
    rmSync(path);
  });

  test("a bound module of format 1 type-checks and runs", async () => {
    const job = mkdtempSync(join(folder, "format-1-"));
    for (const name of ["hard.h", "hard.c", "hard.job.ts"])
      await Bun.write(
        join(job, name),
        outputOf(await runCommand(["git", "show", `${release}:test/bind/jobs/${name}`])),
      );
    copyFileSync(join(import.meta.dir, "generated/format-1.ts"), join(job, "hard.ts"));
    using library = await compileC(readFileSync(join(job, "hard.c"), "utf8"), ["-shared", "-fPIC", "-w", "-I", job]);
    copyFileSync(library.path, join(job, "libhard.so"));
    await Bun.write(
      join(job, "tsconfig.json"),
      JSON.stringify({ extends: join(ROOT, "tsconfig.json"), include: ["*.ts"] }),
    );
    expect(outputOf(await runIn(job, [process.execPath, join(ROOT, "node_modules/.bin/tsc")]))).toBe("");
    expect(outputOf(await runIn(job, [process.execPath, "hard.job.ts"]))).toBe("done\n");
  });
}

for (const release of ["5da5539", "8985df8"]) {
  const folder = await checkOut(release);
  if (folder === undefined) continue;
  describe(`the manual of ${release}`, () => testBlocks(pagesIn(folder), folder, ["examples"]));
  describe(`the examples of ${release}`, () => testExamples(folder));
  if (release === "8985df8") describe(`what ${release} added`, () => testSecondRelease(folder, release));
}
