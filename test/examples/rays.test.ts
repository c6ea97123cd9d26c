// Runs examples/rays.ts, on the lavapipe that has ray queries, and compares its picture with rays traced on the CPU.

import { expect, test } from "bun:test";
import { BOXES, extent, LAMP } from "../../examples/rays/world.ts";
import { EXAMPLE_TIMEOUT_MS, readPicture, runValidated, temporaryFile } from "../support/examples.ts";
import { DRIVERS } from "../support/vulkan.ts";

const [EYE, ZOOM, BACKGROUND] = [[0, 6, 7], 2.2, [20, 20, 31]];

/** Returns the nearest box along a ray, how far it is, and the axis of the face that the ray meets. */
function trace(start: number[], way: number[]) {
  const hits = BOXES.flatMap((box) => {
    const ends = (side: number): number[] =>
      way.map((step, axis) => (box.center[axis] + side * (step < 0 ? -1 : 1) * box.size[axis] - start[axis]) / step);
    const [far, near] = [Math.min(...ends(1)), Math.max(...ends(-1))];
    return near > 0 && near <= far ? [{ box, near, axis: ends(-1).indexOf(near) }] : [];
  });
  return hits.sort((a, b) => a.near - b.near)[0];
}

function colorAt(column: number, row: number): [color: number[], isShadowed: boolean] {
  const [x, y] = [column + 0.5 - extent.width / 2, extent.height / 2 - row - 0.5].map(
    (it) => (2 * it) / extent.height / ZOOM,
  );
  const way = [x, 0.8 * y - 0.6, -0.6 * y - 0.8];
  const hit = trace(EYE, way);
  if (!hit) return [BACKGROUND, false];
  const place = EYE.map((start, axis) => start + way[axis] * (hit.near - 0.001));
  const toLamp = LAMP.map((lamp, axis) => lamp - place[axis]);
  const facing = Math.max((-Math.sign(way[hit.axis]) * toLamp[hit.axis]) / Math.hypot(...toLamp), 0);
  const isShadowed = facing > 0 && trace(place, toLamp) !== undefined;
  return [hit.box.tint.map((paint) => 255 * paint * (0.25 + (isShadowed ? 0 : 0.75 * facing))), isShadowed];
}

test(
  "all but the pixels on an edge are right, those in shadow among them",
  async () => {
    using file = temporaryFile("rays.png");
    await runValidated("examples/rays.ts", { env: DRIVERS[0].env, args: [file.path] });
    const picture = readPicture(file.path);
    let [wrong, shadowed] = [0, 0];
    for (let y = 0; y < extent.height; y += 2) {
      for (let x = 0; x < extent.width; x += 2) {
        const [color, isShadowed] = colorAt(x, y);
        shadowed += Number(isShadowed);
        wrong += Number(picture.at(x, y).some((level, channel) => Math.abs(level - color[channel]) > 2));
      }
    }
    expect(shadowed).toBeGreaterThan(2000);
    expect(wrong).toBeLessThan(30);
  },
  EXAMPLE_TIMEOUT_MS,
);
