// Shaders that are rewritten for the validation layer must still be valid, as SPIRV-Tools judges.

import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileShader } from "offheap/gpu";
import { guarded } from "../../src/gpu/spir-v/guard.ts";
import { Module } from "../../src/gpu/spir-v/module.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { VULKAN_SDK } from "../../tools/setup/paths.ts";
import { temporaryFile } from "../support/examples.ts";
import { outputOf, runCommand } from "../support/process.ts";

await need("sdk");

const DATA = `struct Item { vec2 at; mat3 turn; uint next; };
  layout(binding = 0) buffer Data { uint count; Item items[]; };
  layout(binding = 1) uniform Limits { uint most; vec4 tints[4]; };`;
const SAMPLING = "layout(binding = 2) uniform texture2D image; layout(binding = 3) uniform sampler soft;";
const LOOP = "vec4 sum = vec4(0); for (uint at = 0; at < count; at++) sum += tints[at];";

const SHADERS = [
  [
    "compute",
    "",
    "for (uint at = 0; at < count && items[at].next > most || at == count; at += items[at].next) items[at] = items[0];",
  ],
  ["compute", "", "do { if (items[count].next == 1) continue; atomicAdd(count, 1); } while (count < most);"],
  ["compute", "", "while (true) { switch (count) { case 1: count++; case 2: if (most > 1) break; default: return; } }"],
  [
    "compute",
    "",
    "for (uint at = gl_NumWorkGroups.y; at < most; at++) for (uint to = 0; to < count; to++) items[to].turn *= items[at].turn;",
  ],
  [
    "compute",
    `#extension GL_EXT_buffer_reference : require
    layout(buffer_reference) buffer Link; layout(buffer_reference) buffer Link { Link next; uint value; };
    layout(push_constant) uniform P { Link first; };`,
    "for (Link link = first; link.value > 0; link = link.next) link.value--;",
  ],
  ["vertex", "", `${LOOP} gl_Position = sum;`],
  ["vertex", "", `${LOOP} gl_Position = sum * gl_VertexIndex;`],
  [
    "fragment",
    `${SAMPLING} layout(location = 0) out vec4 pixel;`,
    `${LOOP} pixel = texture(sampler2D(image, soft), sum.xy) * most;`,
  ],
  ["fragment", "layout(location = 0) out vec4 pixel;", `${LOOP} if (gl_FragCoord.x > most) discard; pixel = sum;`],
] as const;

function tool(name: string, ...args: string[]): Promise<string> {
  return runCommand([join(VULKAN_SDK, "bin", name), ...args]).then(outputOf);
}

test.each(["vulkan1.1", "vulkan1.3"] as const)(
  "guarded shaders for %s are valid, optimized first or not",
  async (target) => {
    using file = temporaryFile("shader.spv");
    for (const [stage, head, body] of SHADERS) {
      const plain = compileShader(`#version 450\n${head}\n${DATA}\nvoid main() { ${body} }`, { stage, target });
      writeFileSync(file.path, plain);
      await tool("spirv-opt", "-O", file.path, "-o", file.path);
      for (const code of [plain, new Uint32Array(new Uint8Array(readFileSync(file.path)).buffer)]) {
        const result = guarded(new Module(code), stage);
        // An optimizer moves accesses into a loop's header, which cannot be split.
        if (code !== plain && result === undefined) continue;
        expect([body, result?.length > code.length]).toEqual([body, true]);
        writeFileSync(file.path, result);
        await tool("spirv-val", "--target-env", target, file.path);
      }
    }
  },
  60_000,
);

test("a shader that cannot be split is left unchecked", () => {
  const body = `${LOOP} gl_Position = textureLod(sampler2D(image, soft), items[0].at, 0);`;
  const code = compileShader(`#version 450\n${SAMPLING}\n${DATA}\nvoid main() { ${body} }`, { stage: "vertex" });
  expect(guarded(new Module(code), "vertex")).toBeUndefined();
});
