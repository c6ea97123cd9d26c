// Compiles the shaders of the main job, the self-test and the benchmark to TypeScript, so that they need no compiler.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { ROOT, VULKAN_SDK } from "../setup/paths.ts";
import { generatedHeader } from "./bindings.ts";

const WORDS_PER_LINE = 10;

function compileShader(path: string): Uint32Array {
  const folder = mkdtempSync(join(tmpdir(), "offheap-shader-"));
  try {
    const output = join(folder, "shader.spv");
    const run = Bun.spawnSync([join(VULKAN_SDK, "bin/glslang"), "-V", "-g0", "-o", output, join(ROOT, path)]);
    if (!run.success) throw new Error(`${path} does not compile:\n${run.stdout}${run.stderr}`);
    return new Uint32Array(new Uint8Array(readFileSync(output)).buffer);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function moduleText(path: string): string {
  const words = Array.from(compileShader(path), (word) => `0x${word.toString(16)},`);
  const lines = Array.from(
    { length: Math.ceil(words.length / WORDS_PER_LINE) },
    (_, line) => `  ${words.slice(line * WORDS_PER_LINE, (line + 1) * WORDS_PER_LINE).join(" ")}`,
  );
  return `${generatedHeader(basename(path))}export default new Uint32Array([\n${lines.join("\n")}\n]);\n`;
}

/** Returns a module for each shader, in a `generated` folder beside it. */
export function generateShaders(): Map<string, string> {
  const shaders = ["examples/histogram", "tools/cli/selftest", "bench"].flatMap((folder) => [
    ...new Bun.Glob(`${folder}/**/*.{comp,vert,frag}`).scanSync(ROOT),
  ]);
  return new Map(
    shaders.sort().map((path) => [join(dirname(path), "generated", `${basename(path)}.ts`), moduleText(path)]),
  );
}
