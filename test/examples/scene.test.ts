// Runs examples/scene.ts on each driver, in an X server of the test's own.

import { describe, expect, test } from "bun:test";
import { EXAMPLE_TIMEOUT_MS, readPicture, runValidated, temporaryFile } from "../support/examples.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";

const EXAMPLE = "examples/scene.ts";
const [WIDTH, HEIGHT] = [960, 540];
const SKY = [0.3, 0.55, 1.2];
const SUN_HEIGHT = 0.7 / Math.hypot(0.6, 0.7, 0.39);
const floor = (sun: number): number[] =>
  [0.5, 0.6, 0.45].map((paint, channel) => paint * ([0.16, 0.2, 0.3][channel] + [2.2, 2, 1.6][channel] * sun));

/** What the last pass and the sRGB window make of some light. */
function shown(light: number[], x: number, y: number): number[] {
  const vignette = 1 - ((x + 0.5) / WIDTH - 0.5) ** 2 - ((y + 0.5) / HEIGHT - 0.5) ** 2;
  return light.map((level) => 255 * (1.055 * (((1.2 * level) / (1 + 1.2 * level)) * vignette) ** (1 / 2.4) - 0.055));
}

describe.each(DRIVERS)("on $name", (driver) => {
  test(
    "the picture has the sky, the sun, a shadow, smoothed edges and the texture",
    async () => {
      await using display = await startDisplay();
      using file = temporaryFile("scene.png");
      const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
      await runValidated(EXAMPLE, { env, args: ["--frames", "3", "--screenshot", file.path] });
      const { at } = readPicture(file.path);
      const shows = (light: number[], x: number, y: number): boolean =>
        shown(light, x, y).every((level, channel) => Math.abs(level - at(x, y)[channel]) < 2);
      const [lit, shade] = [floor(SUN_HEIGHT), floor(0)];
      expect([shows(SKY, 480, 60), shows(SKY, 2, 2), shows(lit, 480, 450), shows(shade, 590, 315)]).toEqual([
        true,
        true,
        true,
        true,
      ]);

      // Along the floor's slanted edge, pixels have one, two and three of their four samples on it.
      const quarters = new Set<number>();
      for (let x = 20; x < 120; x++) {
        for (let y = 240; y < 300; y++) {
          const mixed = (count: number) => SKY.map((sky, channel) => sky + ((lit[channel] - sky) * count) / 4);
          quarters.add([0, 1, 2, 3, 4].findIndex((count) => shows(mixed(count), x, y)));
        }
      }
      expect([...quarters].sort()).toEqual([0, 1, 2, 3, 4]);

      // The large crate's face is flat and evenly lit, so only its planks can vary it.
      const reds = Array.from({ length: 100 }, (_, index) => at(398 + index, 262)[0]);
      expect(Math.max(...reds) - Math.min(...reds)).toBeGreaterThan(40);
      expect(at(450, 262)[0]).toBeGreaterThan(at(450, 262)[2] + 50);
    },
    EXAMPLE_TIMEOUT_MS,
  );

  test(
    "the camera follows keys and the mouse, the targets follow the window, and the title has the frame's time",
    async () => {
      await using display = await startDisplay();
      using file = temporaryFile("scene.png");
      const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
      const run = runValidated(EXAMPLE, { env, args: ["--screenshot", file.path] });
      const ended = run.then(() => Promise.reject(new Error("The scene ended early.")));
      const titled = (pattern: string) => Promise.race([display.xdotool("search", "--sync", "--name", pattern), ended]);

      const window = await titled("^Scene . [0-9.]+ ms . camera 0.0 3.5 8.0 0.0$");
      await display.xdotool("windowsize", window, "320", "200", "windowfocus", "--sync", window, "keydown", "s");
      await titled("camera 0.0 3.5 (9|[1-9][0-9]+)[.]");
      await display.xdotool("keyup", "s", "mousemove", "20", "100", "click", "4");
      await titled("camera 0.0 4.0 ");
      await display.xdotool("mousedown", "1", "mousemove", "270", "100");
      await titled(" 1.0$");
      await display.xdotool("key", "Escape");
      await run;
      const { width, height, at } = readPicture(file.path);
      expect([width, height]).toEqual([320, 200]);
      expect(at(160, 5)[2]).toBeGreaterThan(at(160, 5)[0] + 40);
    },
    EXAMPLE_TIMEOUT_MS,
  );
});
