// Plays examples/sprites.ts on each driver, in an X server of the test's own.

import { describe, expect, test } from "bun:test";
import { EXAMPLE_TIMEOUT_MS, type Picture, readPicture, runValidated, temporaryFile } from "../support/examples.ts";
import { runFile } from "../support/process.ts";
import { startDisplay, TOOLS } from "../support/test-tools.ts";
import { DRIVERS } from "../support/vulkan.ts";

const EXAMPLE = "examples/sprites.ts";
const NIGHT = [4, 4, 13];
const HULL = [0x40, 0xd8, 0xff];

/** The columns of the pixels that pass `accept`, as shares of the width. */
function columnsWhere(
  { width, height, at }: Picture,
  accept: (color: number[], x: number, y: number) => boolean,
): number[] {
  const columns: number[] = [];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (accept(at(x, y), x, y)) columns.push(x / width);
  return columns;
}

function columnsOf(picture: Picture, wanted: number[]): number[] {
  return columnsWhere(picture, (color) => Bun.deepEquals(color, wanted));
}

function shipColumn(picture: Picture): number {
  const columns = columnsOf(picture, HULL);
  expect(columns.length).toBeGreaterThan(50);
  return columns.reduce((sum, column) => sum + column) / columns.length;
}

describe.each(DRIVERS)("on $name", (driver) => {
  test(
    "--frames draws a textured galaxy that moves",
    async () => {
      await using display = await startDisplay();
      const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
      async function pictureAfter(frames: number): Promise<Picture> {
        using file = temporaryFile("sprites.png");
        const args = ["--frames", `${frames}`, "--screenshot", file.path];
        expect(await runValidated(EXAMPLE, { env, args })).toBe(`${frames} frames, score 0\n`);
        return readPicture(file.path);
      }
      const [first, later] = [await pictureAfter(1), await pictureAfter(20)];
      expect([later.width, later.height]).toEqual([960, 540]);
      expect(shipColumn(later)).toBeCloseTo(0.5, 1);
      // Without the texture's outlines the ship would be a square of 54 by 54 pixels.
      expect(columnsOf(later, HULL).length).toBeLessThan(500);
      expect(columnsOf(later, NIGHT).length).toBeGreaterThan(50_000);
      expect(columnsWhere(later, (color) => Math.max(...color) > 128).length).toBeGreaterThan(20_000);
      const moved = columnsWhere(later, (color, x, y) => Math.abs(color[2] - first.at(x, y)[2]) > 64);
      expect(moved.length).toBeGreaterThan(10_000);
    },
    EXAMPLE_TIMEOUT_MS,
  );

  test(
    "the window follows resizes and keys, and shows its frame rate",
    async () => {
      await using display = await startDisplay();
      using file = temporaryFile("sprites.png");
      const env = { ...driver.env, ...display.env, GLFW_LIBRARY: TOOLS.glfw };
      const run = runValidated(EXAMPLE, { env, args: ["--screenshot", file.path] });
      const ended = run.then((output) => Promise.reject(new Error(`The game ended early.\n${output}`)));
      /** Waits for a window whose title matches, and returns its id. */
      const titled = (pattern: string): Promise<string> =>
        Promise.race([display.xdotool("search", "--sync", "--name", pattern), ended]);

      const window = await titled("fps");
      expect(await display.xdotool("getwindowname", window)).toMatch(/^8000 sprites \| 960x540 \| \d+ fps \| score 0$/);
      for (const [width, height] of [
        ["1100", "600"],
        ["640", "400"],
      ]) {
        await display.xdotool("windowsize", window, width, height);
        await titled(`${width}x${height}`);
      }
      await display.xdotool("windowfocus", "--sync", window, "key", "p");
      await titled("paused");
      await display.xdotool("key", "p", "keydown", "Right");
      await titled("score [1-9]");
      await display.xdotool("keyup", "Right", "key", "Escape");

      expect(await run).toMatch(/^\d+ frames, score [1-9]\d*\n$/);
      const picture = readPicture(file.path);
      expect([picture.width, picture.height]).toEqual([640, 400]);
      expect(shipColumn(picture)).toBeGreaterThan(0.55);
    },
    EXAMPLE_TIMEOUT_MS,
  );
});

test.each([
  ["without GLFW", { GLFW_LIBRARY: "/missing/libglfw" }, [], /^Cannot load \/missing\/libglfw\. Install GLFW .*\n$/],
  ["without a display", { GLFW_LIBRARY: TOOLS.glfw }, [], /^Cannot open a window \(.+\)\.\n$/],
  ["with --frames 0", {}, ["--frames", "0"], /^--frames takes a whole number above 0, not "0"\.\n$/],
])(
  "the sprites example says one line %s",
  async (_, variables, args, message) => {
    const env = {
      ...DRIVERS[0].env,
      DISPLAY: undefined,
      WAYLAND_DISPLAY: undefined,
      // Wayland would otherwise find the user's desktop by its default name.
      XDG_RUNTIME_DIR: "/missing",
      ...variables,
    };
    expect(await runFile(EXAMPLE, { env, args })).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  },
  EXAMPLE_TIMEOUT_MS,
);
