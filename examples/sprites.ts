// A game prototype in a window. The arrows or WASD fly the ship, P pauses and Escape quits.
// Usage: bun examples/sprites.ts [--frames N] [--screenshot FILE] [--validate]
// --frames quits after N frames of a sixtieth of a second each, and --screenshot saves the last frame as a PNG.

import { parseArgs } from "node:util";
import { type GpuBuffer, openGpu, openWindow } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { ATLAS_SIZE, paintAtlas } from "./sprites/atlas.ts";
import * as game from "./sprites/game.ts";

/** After a stall, the game goes on from where it was. */
const STEP_SECONDS_MAX = 0.05;
const RGBA = vk.VK_FORMAT_R8G8B8A8_UNORM;

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { frames: text, screenshot: text, validate: { type: "boolean" } } });
  if (!/^[1-9]\d*$/.test(values.frames ?? "1"))
    throw new Error(`--frames takes a whole number above 0, not "${values.frames}".`);

  using window = openWindow({ title: "Sprites" });
  using gpu = openGpu({ window, validation: values.validate && "strict" });
  using swapchain = gpu.createSwapchain(window);
  const atlas = gpu.createImage({ format: RGBA, extent: ATLAS_SIZE, usage: vk.VK_IMAGE_USAGE_SAMPLED_BIT });
  await atlas.write(paintAtlas());
  const pipeline = gpu.createPipeline({
    vertex: new URL("sprites/sprite.vert", import.meta.url),
    fragment: new URL("sprites/sprite.frag", import.meta.url),
    input: [{ struct: game.Sprite, perInstance: true, formats: { color: RGBA } }],
    colors: [swapchain.format],
    topology: "triangle-strip",
    blend: "premultiplied",
  });
  const bindings = pipeline.bindings({ atlas: [atlas, gpu.createSampler()] });
  // The game writes one frame's sprites while the device reads another's.
  const info = { size: game.SPRITE_COUNT * game.Sprite.SIZEOF, usage: vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT };
  const buffers = Array.from({ length: swapchain.framesInFlight }, () => gpu.createBuffer(info, { access: "upload" }));

  const held = (...codes: string[]): number => Number(codes.some((code) => window.keys.has(code)));
  let [paused, frames, time] = [false, 0, performance.now() / 1000];
  let titled = { frames, time };
  while (window.poll() && !window.pressed.has("Escape") && frames !== Number(values.frames)) {
    if (window.pressed.has("KeyP")) paused = !paused;
    await swapchain.present((cmd, frame) => {
      const [{ width, height }, sprites] = [frame.extent, buffers[frame.index] as GpuBuffer];
      const seconds = values.frames ? 1 / 60 : Math.min(performance.now() / 1000 - time, STEP_SECONDS_MAX);
      time = performance.now() / 1000;
      const thrustX = held("ArrowRight", "KeyD") - held("ArrowLeft", "KeyA");
      const thrustY = held("ArrowDown", "KeyS") - held("ArrowUp", "KeyW");
      if (!paused) game.update(seconds, thrustX, thrustY, width / height);
      game.placeSprites(new game.Sprite.Buffer(sprites.bytes));

      using _pass = gpu.beginPass(cmd, { colors: [frame], clear: [0.015, 0.015, 0.05, 1] });
      pipeline.bind(cmd, bindings, { scale: [height / width, 1] });
      cmd.bindVertexBuffers(0, [sprites.handle], [0]);
      cmd.draw(4, game.SPRITE_COUNT, 0, 0);
      frames++;

      if (time - titled.time < 0.5) return;
      const fps = Math.round((frames - titled.frames) / (time - titled.time));
      const state = paused ? "paused" : `score ${game.score}`;
      window.title = `${game.SPRITE_COUNT} sprites | ${width}x${height} | ${fps} fps | ${state}`;
      titled = { frames, time };
    });
  }
  if (values.screenshot) await Bun.write(values.screenshot, await swapchain.screenshot());
  console.log(`${frames} frames, score ${game.score}`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
