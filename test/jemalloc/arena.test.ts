// JemallocArena, arenas made with mallctl, and explicit thread caches.

import { expect, test } from "bun:test";
import {
  defineStruct,
  MemoryMisuseError,
  MemorySegment,
  memAddress,
  memAlloc,
  memFree,
  OutOfMemoryError,
  ValueLayout,
} from "offheap";
import {
  JemallocArena,
  JemallocTcache,
  je_dallocx,
  je_free,
  je_mallocx,
  je_realloc,
  MALLCTL_ARENAS_DESTROYED,
  MALLOCX_ARENA,
  mallctl,
  nje_mallocx,
} from "offheap/jemalloc";

const MIB = 2 ** 20;
const Enemy = defineStruct("Enemy", { health: "u32", name: "cstring" });

test.each(["reset", "close"] as const)("%s ends everything in the arena", (end) => {
  using arena = JemallocArena.create();
  const buffers = [arena.malloc(100), arena.calloc(4096, 100), je_mallocx(100, arena.flags) as Uint8Array];
  const [segment, enemy] = [arena.allocate(ValueLayout.F32, 4), Enemy.calloc(arena, { name: "orc" })];
  const vast = arena.allocate(5 * 2 ** 30);
  let cleaned = 0;
  MemorySegment.NULL.reinterpret(arena, () => cleaned++);
  nje_mallocx(8, arena.flags);
  expect([memAddress(buffers[1] as Uint8Array) % 4096, enemy.name, vast.get(ValueLayout.U8, 2 ** 32)]).toEqual([
    0,
    "orc",
    0,
  ]);
  expect(mallctl("arenas.lookup", enemy)).toBe(arena.index);
  expect(() => memFree(buffers[0])).toThrow("belongs to a JemallocArena");
  expect(() => je_free(buffers[0])).toThrow("belongs to a JemallocArena");

  arena[end]();
  expect([buffers.map(({ length }) => length), cleaned]).toEqual([[0, 0, 0], 1]);
  for (const use of [() => segment.get(ValueLayout.F32, 0), () => enemy.health, () => vast.fill(0)]) {
    expect(use).toThrow(MemoryMisuseError);
  }
  expect(arena.scope().isAlive()).toBe(end === "reset");
});

test("after a reset the arena is empty, and gives zeroed memory again", () => {
  using arena = JemallocArena.create();
  for (let round = 0; round < 3; round++) {
    const blocks = [arena.calloc(100), arena.allocate(100).asByteBuffer(), arena.calloc(0)];
    expect(blocks.some((block) => block.some(Boolean))).toBe(false);
    for (const block of blocks) block.fill(0xff);
    expect(arena.stats()).toMatchObject({ index: arena.index, threads: 0, allocated: 232 });
    expect(arena.stats().sizeClasses.at(-1)).toMatchObject({
      size: 112,
      kind: "small",
      count: 2,
      allocations: 2 * round + 2,
    });
    arena.reset();
    expect(arena.stats().allocated).toBe(0);
  }
});

test("a closed arena cannot touch the one that took its index", () => {
  const closed = JemallocArena.create();
  const { index } = closed;
  closed.close();
  using successor = JemallocArena.create();
  const bytes = je_mallocx(8, successor.flags);
  for (const method of ["reset", "close", "purge", "decay", "stats"] as const) {
    expect(() => closed[method]()).toThrow(MemoryMisuseError);
  }
  for (const use of [() => closed.malloc(1), () => closed.flags, () => closed.dirtyDecayMs])
    expect(use).toThrow(MemoryMisuseError);
  closed[Symbol.dispose]();
  expect([successor.index, bytes?.length]).toEqual([index, 8]);
  expect(mallctl(`arena.${MALLCTL_ARENAS_DESTROYED}.initialized`)).toBe(true);
  for (const action of ["reset", "destroy"] as const)
    expect(() => mallctl(`arena.${index}.${action}`)).toThrow("belongs to");
  expect(() => mallctl("thread.arena", index)).toThrow("belongs to");
});

test("decay settings decide when pages go, and purge sends them now", () => {
  using arena = JemallocArena.create({ dirtyDecayMs: -1, muzzyDecayMs: 5 });
  expect([arena.dirtyDecayMs, arena.muzzyDecayMs]).toEqual([-1, 5]);
  const dirtyAfterUse = (): number => {
    arena.malloc(4 * MIB).fill(1);
    arena.reset();
    arena.decay();
    return arena.stats().dirty;
  };
  expect(dirtyAfterUse()).toBeGreaterThanOrEqual(4 * MIB);
  arena.purge();
  expect(arena.stats()).toMatchObject({ dirty: 0, muzzy: 0 });
  arena.dirtyDecayMs = 0;
  expect(dirtyAfterUse()).toBe(0);
});

test("bad input changes nothing", () => {
  using arena = JemallocArena.create();
  const count = mallctl("arenas.narenas");
  for (const options of [{ dirtyDecayMs: -2 }, { decay: 1 }, { extentHooks: {} }, { extentHooks: 0 }, null]) {
    expect(() => JemallocArena.create(options as never)).toThrow();
  }
  expect(() => arena.malloc(-1)).toThrow(RangeError);
  expect(() => arena.malloc(3, 8)).toThrow(RangeError);
  expect(() => arena.malloc(2 ** 33)).toThrow("Bun's limit");
  expect(() => arena.allocate(2 ** 52)).toThrow(OutOfMemoryError);
  expect(() => Enemy.calloc(arena, { name: "orc", health: -1 })).toThrow(RangeError);
  expect([arena.stats().allocated, mallctl("arenas.narenas")]).toEqual([0, count]);
});

test("an arena's blocks never reach memAlloc through the thread's cache", () => {
  const index = mallctl("arenas.create");
  const allocate = (): Uint8Array => je_mallocx(48, MALLOCX_ARENA(index)) as Uint8Array;
  mallctl("thread.tcache.flush");
  const kept = allocate();
  for (const free of [je_free, je_dallocx, memFree, (block: Uint8Array) => je_free(je_realloc(block, 5000))]) {
    free(allocate());
    using next = memAlloc(48);
    expect(mallctl("arenas.lookup", next)).not.toBe(index);
  }
  mallctl(`arena.${index}.destroy`);
  expect(kept.length).toBe(0);
  expect(allocate).toThrow(`There is no arena ${index}`);
});

test("an explicit cache holds blocks until it is flushed, closed, or its arena is reset", () => {
  using arena = JemallocArena.create();
  using tcache = JemallocTcache.create();
  const flags = MALLOCX_ARENA(arena.index) | tcache.flags;
  for (const release of [() => tcache.flush(), () => arena.reset(), () => tcache.close()]) {
    je_dallocx(je_mallocx(64, flags) as Uint8Array, flags);
    expect(arena.stats().allocated).toBeGreaterThan(0);
    release();
    expect(arena.stats().allocated).toBe(0);
  }
  for (const use of [() => tcache.id, () => tcache.flush(), () => tcache.close()])
    expect(use).toThrow(MemoryMisuseError);
});
