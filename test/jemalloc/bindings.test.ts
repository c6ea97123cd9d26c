// The je_ and nje_ functions, the flags, the library and the messages.

import { CFunction, type Pointer } from "bun:ffi";
import { describe, expect, test } from "bun:test";
import { constants } from "node:os";
import {
  MemoryMisuseError,
  memAddress,
  memAlloc,
  memByteBuffer,
  memFree,
  memGetByte,
  memPutByte,
  memUTF8,
  PointerBuffer,
  stackPush,
} from "offheap";
import * as entry from "offheap/jemalloc";
import {
  Functions,
  getLibrary,
  JEmalloc,
  JemallocTcache,
  MallocMessageCallback,
  mallctl,
  statsText,
} from "offheap/jemalloc";
import { isDebug } from "../debug/support.ts";
import { runSnippet, snippetJson } from "../support/process.ts";

const je = JEmalloc;
const { MALLOCX_ALIGN, MALLOCX_ARENA, MALLOCX_LG_ALIGN, MALLOCX_TCACHE, MALLOCX_TCACHE_NONE, MALLOCX_ZERO } = je;
const { EINVAL, ENOENT, ENOMEM, EPERM } = constants.errno;
const IMPOSSIBLE = 2 ** 52;

function must<Value>(value: Value | null): Value {
  if (value === null) throw new Error("The allocation failed.");
  return value;
}

/** Returns the bytes that this thread allocated in `work` and did not free. */
function growth(work: () => void): number {
  const live = (): number => mallctl("thread.allocated") - mallctl("thread.deallocated");
  const before = live();
  work();
  return live() - before;
}

test("the namespace and the named exports agree, and cover every C function", () => {
  for (const [name, value] of Object.entries(JEmalloc)) expect(Reflect.get(entry, name)).toBe(value);
  for (const [name, address] of Object.entries(Functions)) {
    expect([typeof Reflect.get(je, `je_${name}`), typeof Reflect.get(je, `nje_${name}`)]).toEqual([
      "function",
      "function",
    ]);
    expect(address).toBe(getLibrary().getFunctionAddress(`je_${name}`));
    expect(address).toBeGreaterThan(0);
  }
  expect<number>(getLibrary().getFunctionAddress("je_missing")).toBe(0);
  expect(CFunction({ ptr: Functions.nallocx, args: ["usize", "i32"], returns: "usize" })(100, 0)).toBe(112n);
});

test("the flags have C's values, and refuse what does not fit", () => {
  const flags = [
    MALLOCX_ZERO,
    MALLOCX_TCACHE_NONE,
    MALLOCX_TCACHE(-1),
    MALLOCX_TCACHE(3),
    MALLOCX_ARENA(2),
    MALLOCX_ALIGN(2 ** 40),
    MALLOCX_LG_ALIGN(5),
  ];
  expect(flags).toEqual([0x40, 0x100, 0x100, 0x500, 0x300000, 40, 5]);
  expect([je.MALLCTL_ARENAS_ALL, je.MALLCTL_ARENAS_DESTROYED]).toEqual([4096, 4097]);
  for (const macro of [MALLOCX_ALIGN, MALLOCX_LG_ALIGN, MALLOCX_TCACHE, MALLOCX_ARENA]) {
    for (const bad of [-2, 0.5, 4095, Number.NaN, Infinity]) expect(() => macro(bad)).toThrow(RangeError);
  }
});

describe("buffers", () => {
  test("each way to allocate pairs with each way to free", () => {
    const allocators = [
      (size: number) => je.je_malloc(size),
      (size: number) => je.je_calloc(size, 1),
      (size: number) => je.je_aligned_alloc(1, size),
      (size: number) => je.je_realloc(null, size),
      (size: number) => je.je_rallocx(null, size, MALLOCX_ARENA(0)),
      (size: number) => je.je_mallocx(size, MALLOCX_ALIGN(4096)),
      memAlloc,
    ];
    const frees = [
      je.je_free,
      je.je_dallocx,
      je.je_sdallocx,
      memFree,
      (buffer: Disposable) => buffer[Symbol.dispose](),
    ];
    for (const size of [1, 100, 20_000]) {
      for (const allocate of allocators) {
        for (const free of frees) {
          const leaked = growth(() => {
            const buffer = must(allocate(size)).fill(1);
            expect([buffer.length, je.je_sallocx(buffer) >= size]).toEqual([size, true]);
            expect(je.je_malloc_usable_size(buffer)).toBe(je.je_sallocx(buffer));
            free(buffer);
            expect(buffer.length).toBe(0);
            expect(() => je.je_free(buffer)).toThrow("already been freed");
          });
          // The debug allocator holds its freed blocks back for a while.
          if (!isDebug || allocate !== memAlloc) expect(leaked).toBe(0);
        }
      }
    }
  });

  test("alignment and zeroing hold at every size", () => {
    for (let shift = 0; shift <= 16; shift++) {
      for (const size of [1, 50, 5000, 100_000]) {
        const flags = MALLOCX_LG_ALIGN(shift) | MALLOCX_ZERO;
        using buffer = must(je.je_mallocx(size, flags));
        expect([memAddress(buffer) % 2 ** shift, buffer.some(Boolean)]).toEqual([0, false]);
        expect(je.je_sallocx(buffer)).toBe(je.je_nallocx(size, flags));
        buffer.fill(0xff);
      }
      using aligned = must(je.je_aligned_alloc(2 ** shift, 2 ** shift));
      expect(memAddress(aligned) % 2 ** shift).toBe(0);
    }
  });

  test("a resize keeps the contents and empties the old buffer", () => {
    const first = must(je.je_calloc(4, 2)).fill(7);
    const second = must(je.je_rallocx(first, 50_000, MALLOCX_ZERO));
    expect([first.length, second.length, second[7], second.at(-1)]).toEqual([0, 50_000, 7, 0]);
    expect(je.je_xallocx(second, 20_000)).toBeGreaterThanOrEqual(50_000);
    expect(je.je_xallocx(second, 50_000, 100_000)).toBe(je.je_sallocx(second));
    expect(je.je_xallocx(second, IMPOSSIBLE)).toBe(je.je_sallocx(second));
    using empty = must(je.je_realloc(second, 0));
    expect([second.length, empty.length, je.je_sallocx(empty)]).toEqual([0, 0, 8]);
  });

  test("failure is null, and leaves the old block valid", () => {
    using buffer = must(je.je_malloc(8)).fill(3);
    const results = [
      je.je_malloc(IMPOSSIBLE),
      je.je_calloc(IMPOSSIBLE, 1),
      je.je_aligned_alloc(8, IMPOSSIBLE),
      je.je_mallocx(1, MALLOCX_LG_ALIGN(63)),
      je.je_realloc(buffer, IMPOSSIBLE),
      je.je_rallocx(buffer, 1, MALLOCX_LG_ALIGN(62)),
    ];
    expect([results.filter(Boolean), buffer[7], je.je_malloc_usable_size(null)]).toEqual([[], 3, 0]);
    expect(growth(() => expect(() => je.je_malloc(2 ** 32 + 1)).toThrow("Bun's limit"))).toBe(0);
  });

  test("what C leaves undefined throws", () => {
    using buffer = must(je.je_malloc(64));
    const closed = JemallocTcache.create();
    const closedFlags = closed.flags;
    closed.close();
    for (const flags of [MALLOCX_ARENA(4000), MALLOCX_TCACHE(4000), closedFlags, 0x80, 0.5]) {
      const uses = [
        () => je.je_mallocx(8, flags),
        () => je.je_rallocx(buffer, 8, flags),
        () => je.je_xallocx(buffer, 8, 0, flags),
        () => je.je_sallocx(buffer, flags),
        () => je.je_nallocx(8, flags),
        () => je.je_dallocx(buffer, flags),
        () => je.je_sdallocx(buffer, flags),
      ];
      for (const use of uses) expect(use).toThrow(RangeError);
    }
    for (const size of [0, -1, 0.5, Number.NaN]) {
      for (const use of [je.je_mallocx, je.je_nallocx]) expect(() => use(size)).toThrow(RangeError);
      for (const use of [je.je_rallocx, je.je_xallocx]) expect(() => use(buffer, size)).toThrow(RangeError);
    }
    expect(() => je.je_aligned_alloc(24, 48)).toThrow("power of two");
    expect(() => je.je_aligned_alloc(16, 24)).toThrow("multiple of the alignment");
    expect(() => je.je_dallocx(null as never)).toThrow(TypeError);
    expect(buffer.length).toBe(64);
  });

  test("only whole blocks are freed, measured or resized", () => {
    using stack = stackPush();
    using block = must(je.je_malloc(64));
    const ordinary = new Uint8Array(64);
    const views = [block.subarray(16), memByteBuffer(memAddress(block, 16), 8), memByteBuffer(memAddress(ordinary), 8)];
    for (const memory of [...views, ordinary, stack.malloc(8)]) {
      for (const use of [je.je_free, je.je_sallocx, je.je_malloc_usable_size]) {
        expect(() => use(memory)).toThrow(MemoryMisuseError);
      }
      expect(() => je.je_realloc(memory, 8)).toThrow(MemoryMisuseError);
    }
    using heap = memAlloc(8);
    expect(() => je.je_realloc(heap, 16)).toThrow("memRealloc");
    je.je_free(null);
    expect(growth(() => je.je_free(PointerBuffer.create(je.nje_malloc(16), 2)))).toBe(0);
  });

  test("posix_memalign returns C's codes", () => {
    const result = PointerBuffer.allocateDirect(1);
    const codes = [
      je.je_posix_memalign(result, 4, 8),
      je.je_posix_memalign(result, 8, IMPOSSIBLE),
      je.je_posix_memalign(result, 256, 8),
    ];
    expect([codes, result.get(0) % 256]).toEqual([[EINVAL, ENOMEM, 0], 0]);
    je.nje_free(result.get(0));
    expect(() => je.je_posix_memalign(PointerBuffer.allocateDirect(0), 8, 8)).toThrow(RangeError);
  });
});

test("the raw functions work on addresses, beyond 4 GiB too", () => {
  const leaked = growth(() => {
    const block = je.nje_rallocx(je.nje_realloc(je.nje_calloc(2, 4), 16), 100, MALLOCX_ZERO);
    expect([memGetByte(block + 99), je.nje_sallocx(block, 0), je.nje_xallocx(block, 100, 0, 0)]).toEqual([0, 112, 112]);
    je.nje_sdallocx(block, 100, 0);
    je.nje_dallocx(je.nje_aligned_alloc(64, 64), 0);
    const vast = je.nje_mallocx(5 * 2 ** 30, 0);
    memPutByte(vast + 2 ** 32, 1);
    expect(je.nje_malloc_usable_size(vast)).toBe(je.nje_nallocx(5 * 2 ** 30, 0));
    je.nje_free(vast);
    const result = PointerBuffer.allocateDirect(1);
    expect(je.nje_posix_memalign(result.address, 8, 8)).toBe(0);
    je.nje_free(result.get(0));
  });
  expect<unknown>([leaked, je.nje_malloc(IMPOSSIBLE)]).toEqual([0, 0]);
  for (const bad of [Number.NaN, -1, 0.5]) expect(() => je.nje_malloc(bad)).toThrow(RangeError);
  expect(() => je.nje_dallocx(0, 0)).toThrow("NULL");
});

describe("mallctl on buffers", () => {
  test("by name and by MIB, checked and raw", () => {
    using stack = stackPush();
    const [size, sizeLength, mib, length] = [
      stack.mallocPointer(1),
      stack.pointers(8),
      stack.mallocPointer(4),
      stack.pointers(4),
    ];
    const name = stack.UTF8("arenas.bin.1.size");
    const read = (code: number): number[] => [code, size.get(0)];
    expect(read(je.je_mallctl(name, size, sizeLength, null))).toEqual([0, 16]);
    expect(
      read(je.nje_mallctl(memAddress(stack.UTF8("arenas.bin.2.size")), size.address, sizeLength.address, 0, 0)),
    ).toEqual([0, 32]);
    expect(je.nje_mallctlnametomib(memAddress(name), mib.address, length.address)).toBe(0);
    const raw = [...mib];
    expect([je.je_mallctlnametomib("arenas.bin.1.size", mib.put(0, 0), length), [...mib]]).toEqual([0, raw]);
    expect(read(je.je_mallctlbymib(mib.put(2, 3), size, sizeLength, null))).toEqual([0, 48]);
    expect(read(je.nje_mallctlbymib(mib.put(2, 4).address, 4, size.address, sizeLength.address, 0, 0))).toEqual([
      0, 64,
    ]);
    expect([je.je_mallctlnametomib(name, mib, length.put(0, 2)), length.get(0)]).toEqual([0, 2]);
    expect([je.je_mallctl("missing"), je.je_mallctl("arenas.bin"), je.je_mallctl("version", null, null, size)]).toEqual(
      [ENOENT, ENOENT, EPERM],
    );
  });

  test("a length beyond its buffer throws", () => {
    using stack = stackPush();
    expect(() => je.je_mallctl("epoch", stack.malloc(4), stack.pointers(8))).toThrow(RangeError);
    expect(() => je.je_mallctl("epoch", stack.malloc(8), null)).toThrow(TypeError);
    expect(() => je.je_mallctlnametomib("epoch", stack.mallocPointer(1), stack.pointers(2))).toThrow(RangeError);
    expect(() => je.je_mallctl("epoch\0")).toThrow(TypeError);
  });

  test("requests that would crash jemalloc get an errno", async () => {
    const codes = await snippetJson(`
      import { stackPush } from "offheap";
      import { je_mallctl, je_mallctlbymib } from "offheap/jemalloc";
      using stack = stackPush();
      console.log(JSON.stringify([
        je_mallctl("tcache.create"),
        je_mallctl("arenas.create"),
        je_mallctl("tcache.destroy", null, null, stack.ints(7)),
        je_mallctl("arena.0.extent_hooks", null, null, stack.pointers(0)),
        je_mallctl("prof.prefix"),
        je_mallctlbymib(stack.pointers(0, 0, 0)),
        je_mallctl("a.b.c.d.e.f.g.h.i"),
      ]));`);
    expect(codes).toEqual([EINVAL, EINVAL, EINVAL, EINVAL, EINVAL, ENOENT, ENOENT]);
  });
});

describe("messages", () => {
  test("statistics print as text and as JSON", () => {
    expect(statsText()).toMatch(
      /^___ Begin jemalloc statistics ___\nVersion: "5\.3\.0.*End jemalloc statistics ---\n$/s,
    );
    expect(JSON.parse(statsText("J")).jemalloc.stats.allocated).toBeGreaterThan(0);
    expect(statsText("gmdablxeh")).not.toContain("Version");
  });

  test("a report goes to a callback, or to je_malloc_message", () => {
    const contexts: Pointer[] = [];
    const callback = MallocMessageCallback.create(
      (context, text) => text.includes("Allocated") && contexts.push(context),
    );
    using options = memUTF8("gmdablxeh");
    je.je_malloc_stats_print(callback, 42, options);
    je.nje_malloc_stats_print(callback.address, 43, memAddress(options));
    je.je_malloc_message().put(0, callback);
    je.je_malloc_stats_print(null, 44, options);
    callback.free();
    expect<unknown>([contexts, je.je_malloc_message().get(0)]).toEqual([[42, 43, 44], 0]);
    expect(() => je.je_malloc_message().free()).toThrow(MemoryMisuseError);
    expect(() => je.je_malloc_stats_print(options as never)).toThrow(TypeError);
    expect(() => je.je_malloc_stats_print(() => JSON.parse("{"))).toThrow(SyntaxError);
  });

  test("a message from another thread, or at exit, goes to standard error", async () => {
    const source = `
      import { je_malloc_message, MallocMessageCallback } from "offheap/jemalloc";
      je_malloc_message().put(0, MallocMessageCallback.create(() => console.log("called")));
      const code = 'import { je_malloc_stats_print } from "${import.meta.resolve("offheap/jemalloc")}"; je_malloc_stats_print(null, 0, "gmdablxeh");';
      const worker = new Worker(URL.createObjectURL(new Blob([code])));
      await new Promise((resolve) => worker.addEventListener("close", resolve));`;
    const env = { OFFHEAP_JEMALLOC_CONF: "stats_print:true,stats_print_opts:gmdablxeh" };
    const { exitCode, stdout, stderr } = await runSnippet(source, { env });
    expect([exitCode, stdout, stderr.match(/Begin jemalloc/g)?.length]).toEqual([0, "", 2]);
  });
});
