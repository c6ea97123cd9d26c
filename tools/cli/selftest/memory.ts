// The self-test's memory: the heap, the stack and jemalloc's controls.

import { memAddress, memAlloc, memFree, memGetInt, memRealloc, stackPush } from "../../../src/index.ts";
import { JemallocArena, je_mallocx, MALLOCX_ALIGN, mallctl, stats } from "../../../src/jemalloc/index.ts";
import { check, tell } from "./events.ts";

const LARGE = 16 * 2 ** 20;

export async function memory(): Promise<void> {
  tell("note", `jemalloc ${mallctl("version").split("-")[0]}, pages of ${mallctl("arenas.page")} bytes`);
  await check("a block keeps its bytes as it grows, and ends when freed", [0, 42, LARGE, 0], () => {
    const small = memAlloc(100).fill(42);
    const large = memRealloc(small, LARGE);
    const seen = [small.length, large[99], large.length];
    memFree(large);
    return [...seen, large.length];
  });
  await check("the stack", -5, () => {
    using stack = stackPush();
    return memGetInt(memAddress(stack.ints(1, -5), 1));
  });
  await check("an aligned block", 0, () => {
    using block = je_mallocx(100, MALLOCX_ALIGN(65_536));
    return block && memAddress(block) % 65_536;
  });
  await check("statistics", true, () => {
    using block = je_mallocx(LARGE);
    return block !== null && stats().allocated >= LARGE;
  });
  await check("an arena gives zeros again after a reset", [0, -1], () => {
    using arena = JemallocArena.create();
    const used = arena.calloc(LARGE).fill(1);
    arena.reset();
    return [used.length, arena.calloc(LARGE).indexOf(1)];
  });
}
