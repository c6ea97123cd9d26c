// Draws in a window and reads the pixels back, passes an event through the queue, and waits for a timer's thread.

import { deepStrictEqual as equal, ok } from "node:assert";
import * as sdl from "./sdl3.ts";

function check(succeeded: unknown): void {
  ok(succeeded, sdl.SDL_GetError() ?? "");
}

check(sdl.SDL_SetHint(sdl.SDL_HINT_VIDEO_DRIVER, "dummy"));
check(sdl.SDL_Init(sdl.SDL_INIT_VIDEO));
const window = sdl.SDL_CreateWindow("Ünïcode", 64, 48, sdl.SDL_WINDOW_HIDDEN);
const renderer = sdl.SDL_CreateRenderer(window, sdl.SDL_SOFTWARE_RENDERER);
check(renderer);
equal(sdl.SDL_GetWindowTitle(window), "Ünïcode");

sdl.SDL_SetRenderDrawColor(renderer, 0, 0, 255, sdl.SDL_ALPHA_OPAQUE);
sdl.SDL_RenderClear(renderer);
sdl.SDL_SetRenderDrawColor(renderer, 255, 128, 0, sdl.SDL_ALPHA_OPAQUE);
check(sdl.SDL_RenderFillRect(renderer, { x: 10, y: 10, w: 20, h: 20 }));
const surface = sdl.SDL_RenderReadPixels(renderer, null);
equal([surface?.w, surface?.h], [64, 48]);
function pixel(x: number, y: number): number[] {
  const color = new Uint8Array(3);
  check(sdl.SDL_ReadSurfacePixel(surface, x, y, color, color.subarray(1), color.subarray(2), null));
  return [...color];
}
equal([...pixel(15, 15), ...pixel(40, 15)], [255, 128, 0, 0, 0, 255]);
sdl.SDL_DestroySurface(surface);

check(sdl.SDL_PushEvent(sdl.SDL_Event.create({ key: { type: sdl.SDL_EVENT_KEY_DOWN, key: sdl.SDLK_A, down: true } })));
const event = sdl.SDL_Event.create();
const keys = [];
while (sdl.SDL_PollEvent(event))
  if (event.type === sdl.SDL_EVENT_KEY_DOWN) keys.push([sdl.SDL_GetKeyName(event.key.key), event.key.down]);
equal(keys, [["A", true]]);

const fired = Promise.withResolvers<number>();
using onTimer = sdl.SDL_TimerCallback.create((_, _id, interval) => {
  fired.resolve(interval);
  return 0;
});
const keepAlive = setInterval(() => {}, 1000);
check(sdl.SDL_AddTimer(5, onTimer, null));
equal(await fired.promise, 5);
clearInterval(keepAlive);
await sdl.SDL_Delay.async(1);

sdl.SDL_DestroyRenderer(renderer);
sdl.SDL_DestroyWindow(window);
sdl.SDL_Quit();
console.log("done");
