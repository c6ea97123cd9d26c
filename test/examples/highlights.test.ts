// Runs examples/highlights.ts on each driver, and compares its numbers and picture with the same job on the CPU.

import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extent, paintPicture, RADIUS } from "../../examples/highlights/picture.ts";
import { ROOT } from "../../tools/setup/paths.ts";
import { EXAMPLE_TIMEOUT_MS, readPicture, runValidated, temporaryFile } from "../support/examples.ts";
import { DRIVERS } from "../support/vulkan.ts";

const { width, height } = extent;

function blur(texels: Uint8Array, stepX: number, stepY: number): Uint8Array {
  const within = (value: number, size: number): number => Math.min(Math.max(value, 0), size - 1);
  return texels.map((_, at) => {
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    let sum = 0;
    for (let away = -RADIUS; away <= RADIUS; away++)
      sum += texels[(within(y + stepY * away, height) * width + within(x + stepX * away, width)) * 4 + (at & 3)];
    return sum / (2 * RADIUS + 1);
  });
}

const picture = blur(blur(paintPicture(), 1, 0), 0, 1);
const list = Uint32Array.from({ length: width * height }, (_, at) => at).filter((at) => picture[at * 4] / 255 > 0.9);
for (const at of list) picture.fill(255, at * 4, at * 4 + 4);

test.each(DRIVERS)(
  "the blur, the list and the marks are exactly right, and are timed, on $name",
  async ({ env }) => {
    using file = temporaryFile("highlights.png");
    const result = JSON.parse(await runValidated("examples/highlights.ts", { env, args: [file.path] }));
    const sums = { picture: Bun.hash.crc32(picture), list: Bun.hash.crc32(list) };
    expect(result).toMatchObject({ bright: list.length, sums });
    expect(list.length).toBeGreaterThan(1000);
    expect([result.milliseconds.blur > 0, result.milliseconds.list > 0]).toEqual([true, true]);
    const last = (width * height - 1) * 4;
    expect(readPicture(file.path).at(width - 1, height - 1)).toEqual([...picture.subarray(last, last + 3)]);
  },
  EXAMPLE_TIMEOUT_MS,
);

test("it is no longer than the same in WebGPU, with or without the shaders", () => {
  function linesIn(pattern: string): number {
    const texts = [...new Bun.Glob(pattern).scanSync(ROOT)].map((path) => readFileSync(join(ROOT, path), "utf8"));
    return texts.join("").split("\n").length;
  }
  const [ours, theirs] = ["examples", "bench/support/webgpu"].map((folder) => linesIn(`${folder}/highlights.ts`));
  expect(ours).toBeLessThanOrEqual(theirs);
  expect(ours + linesIn("examples/highlights/*.{comp,glsl}")).toBeLessThanOrEqual(
    theirs + linesIn("bench/support/webgpu/*.wgsl"),
  );
});
