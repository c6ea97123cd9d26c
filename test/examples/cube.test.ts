// Runs a copy of examples/cube.ts under `bun --hot` on each driver, and looks at the screen of its X server.

import { expect, test } from "bun:test";
import * as fs from "node:fs";
import { join } from "node:path";
import { BUILD, ROOT } from "../../tools/setup/paths.ts";
import { EXAMPLE_TIMEOUT_MS, type Picture, readScreen, startValidated } from "../support/examples.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";

const BACKGROUND = [20, 20, 31];
/** Halfway between the two colours of the checks. */
const AVERAGE = [240, 184, 136];
/** Paints the faces that look at the viewer with the smallest mipmap, and those that must be hidden red. */
const PROBE = "pixel = normal.z > 0 ? textureLod(checks, uv, 8) : vec4(1, 0, 0, 1);";

interface Cube {
  /** Of the pixels that are not background. */
  readonly colors: number[][];
  readonly middle: number;
}

function isNear(color: number[], wanted: number[]): boolean {
  return color.every((level, channel) => Math.abs(level - wanted[channel]) <= 2);
}

/** Returns undefined unless the background fills the corners of a window of this size. */
function findCube(screen: Picture, width: number, height: number): Cube | undefined {
  if (![screen.at(0, 0), screen.at(width - 1, height - 1)].every((color) => isNear(color, BACKGROUND)))
    return undefined;
  const [colors, columns] = [[] as number[][], [] as number[]];
  for (let y = 0; y < height; y += 4) {
    for (let x = 0; x < width; x += 4) {
      if (isNear(screen.at(x, y), BACKGROUND)) continue;
      colors.push(screen.at(x, y));
      columns.push(x);
    }
  }
  return colors.length > 2000
    ? { colors, middle: columns.reduce((a, b) => a + b) / columns.length / width }
    : undefined;
}

test("the cube has at most 50 lines", () => {
  expect(fs.readFileSync(join(ROOT, "examples/cube.ts"), "utf8").split("\n").length).toBeLessThanOrEqual(50);
});

test.each(DRIVERS)(
  "the cube spins, follows its window, and takes a new shader after a wrong one, on $name",
  async (driver) => {
    // "offheap" resolves only inside the project.
    const folder = fs.mkdtempSync(join(BUILD, "cube-"));
    using cleanup = new DisposableStack();
    cleanup.defer(() => fs.rmSync(folder, { recursive: true }));
    for (const name of ["cube.ts", "cube"])
      fs.cpSync(join(ROOT, "examples", name), join(folder, name), { recursive: true });
    await using display = await startDisplay(["-fbdir", folder]);
    const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
    await using cube = startValidated(["--hot", "--no-clear-screen", join(folder, "cube.ts")], env);

    async function until(width: number, height: number, accept: (cube: Cube) => boolean): Promise<Cube> {
      for (; cube.process.exitCode === null && !cube.process.signalCode; await Bun.sleep(50)) {
        const found = findCube(readScreen(folder), width, height);
        if (found && accept(found)) return found;
      }
      throw new Error(`The cube ended early.\n${(await cube.finish()).stderr}`);
    }
    const share = ({ colors }: Cube, accept: (color: number[]) => boolean): number =>
      colors.filter(accept).length / colors.length;
    const isCheckered = (found: Cube): boolean =>
      share(found, ([red, , blue]) => red > 5 * blue) > 0.35 && share(found, ([red, , blue]) => red === blue) > 0.35;

    const first = await until(800, 600, isCheckered);
    await until(800, 600, ({ colors }) => Math.abs(colors.length - first.colors.length) > 200);
    const window = await display.xdotool("search", "--name", "^Cube$");
    await display.xdotool("windowsize", window, "1200", "500");
    await until(1200, 500, (found) => isCheckered(found) && Math.abs(found.middle - 0.5) < 0.03);

    const path = join(folder, "cube/cube.frag");
    const source = fs.readFileSync(path, "utf8");
    fs.writeFileSync(path, source.replace("* light", "* dark"));
    await cube.errors.until(/cube\.frag:14: 'dark' : undeclared identifier/);
    const kept = await until(1200, 500, isCheckered);
    await until(1200, 500, (found) => isCheckered(found) && Math.abs(found.colors.length - kept.colors.length) > 200);
    fs.writeFileSync(path, source.replace(/pixel = .*/, PROBE));
    await until(1200, 500, (found) => share(found, (color) => isNear(color, AVERAGE)) === 1);
    expect(await display.xdotool("search", "--name", "^Cube$")).toBe(window);

    cube.process.kill();
    expect((await cube.finish()).stderr).not.toMatch(/^Vulkan /m);
  },
  EXAMPLE_TIMEOUT_MS,
);
