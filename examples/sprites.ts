// A game prototype in a GLFW window. The arrows or WASD fly the ship, P pauses and Escape quits.
// Usage: bun examples/sprites.ts [--frames N] [--screenshot FILE] [--validate]
// --frames quits after N frames of a sixtieth of a second each, and --screenshot saves the last frame as a PNG.

import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { stackPush } from "offheap";
import { VK_IMAGE_LAYOUT_PRESENT_SRC_KHR } from "offheap/vulkan";
import { openGpu } from "./shared/gpu.ts";
import { openInstance } from "./shared/instance.ts";
import { recordScreenshot } from "./shared/screenshot.ts";
import * as game from "./sprites/game.ts";
import { createRenderer } from "./sprites/renderer.ts";
import { openScreen } from "./sprites/swapchain.ts";
import { Key, openWindow } from "./sprites/window.ts";

/** After a stall, the game goes on from where it was. */
const STEP_SECONDS_MAX = 0.05;
const TITLE_SECONDS = 0.5;

function main(): void {
  const { values } = parseArgs({
    options: {
      frames: { type: "string" },
      screenshot: { type: "string" },
      validate: { type: "boolean", default: false },
    },
  });
  if (values.frames !== undefined && !/^[1-9]\d*$/.test(values.frames)) {
    throw new Error(`--frames takes a whole number above 0, not "${values.frames}".`);
  }

  let paused = false;
  let quit = false;
  using cleanup = new DisposableStack();
  const window = openWindow(cleanup, { width: 960, height: 540 }, (key) => {
    if (key === Key.P) paused = !paused;
    if (key === Key.escape) quit = true;
  });
  const instance = openInstance(cleanup, values.validate, window.extensions());
  const surface = window.createSurface(instance);
  const gpu = openGpu(cleanup, instance, surface);
  const screen = openScreen(gpu, window, surface);
  const draw = createRenderer(gpu, screen.format);
  const held = (...keys: number[]): number => Number(keys.some((key) => window.keys.has(key)));

  let frames = 0;
  let time = performance.now() / 1000;
  let titled = { frames, time };
  let toPng: (() => Uint8Array) | undefined;
  try {
    while (!quit) {
      frames++;
      if (!window.poll() || frames === Number(values.frames)) quit = true;
      const now = performance.now() / 1000;
      const seconds = values.frames ? 1 / 60 : Math.min(now - time, STEP_SECONDS_MAX);
      time = now;

      const { width, height } = window.size();
      const thrustX = held(Key.right, Key.D) - held(Key.left, Key.A);
      const thrustY = held(Key.down, Key.S) - held(Key.up, Key.W);
      if (!paused) game.update(seconds, thrustX, thrustY, width / height);

      using stack = stackPush();
      const sprites = game.placeSprites(stack);
      screen.show((target) => {
        draw(target, sprites);
        if (quit && values.screenshot) toPng = recordScreenshot(gpu, target, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
      });

      if (time - titled.time >= TITLE_SECONDS) {
        const fps = Math.round((frames - titled.frames) / (time - titled.time));
        const state = paused ? "paused" : `score ${game.score}`;
        window.setTitle(`${sprites.length} sprites | ${width}x${height} | ${fps} fps | ${state}`);
        titled = { frames, time };
      }
    }
  } finally {
    gpu.device.deviceWaitIdle();
  }
  if (values.screenshot && toPng) writeFileSync(values.screenshot, toPng());
  console.log(`${frames} frames, score ${game.score}`);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
