// What C can reach during a call: that copies last for it, that nothing dead is among it, and that neither costs much.
// Memory and counts are measured, never time.

import { describe, expect, test } from "bun:test";
import { WITH_DEBUG, WITHOUT_DEBUG } from "../debug/support.ts";
import { IS_WINDOWS, LIBC } from "../support/libc.ts";
import { compileLibrary, programsWith } from "./support.ts";

const { printed } = programsWith(`
  const { defineCallback, defineFunction, defineStruct, inout, pointer } = offheap;
  const declare = (name, args, returns = "i32") => defineFunction(${JSON.stringify(await compileLibrary("reach.c"))}, name, { args, returns });
  const Action = defineCallback("Action", {});
  const Aligned = defineStruct("Aligned", { value: "i32" }, { align: 32 });
  const Link = defineStruct("Link", { next: pointer(() => Link, { optional: true }), data: "ptr", action: Action });
  const [countAfter, valueAfter] = [declare("count_after", ["cstring", "i32", Action, "i32"], "usize"), declare("value_after", [pointer(Aligned), Action])];
  const [length, take] = [declare("length", ["cstring"], "usize"), declare("nothing", [pointer(Link)])];
  const scribble = () => {
    Bun.gc(true);
    for (const size of [48, 300_001]) for (let count = 0; count < 40; count++) offheap.memSet(offheap.PointerBuffer.allocateDirect(size >> 3), 0x55);
  };
  const dead = (make = (init) => Link.create(init)) => {
    const data = offheap.memAlloc(8), link = make({ data });
    offheap.memFree(data);
    return link;
  };
  const listTo = (last, count, make = (init) => Link.create(init)) => (count === 1 ? last : listTo(make({ next: last }), count - 1, make));
  const refusal = (action) => thrown(action)?.replace(/:.*/, "") ?? "C ran"`);

describe.each(["interpret", "compile"])("with OFFHEAP_RECIPES=%s", (OFFHEAP_RECIPES) => {
  const env = { ...WITHOUT_DEBUG, OFFHEAP_RECIPES };

  test("a large or over-aligned copy outlasts the calls that a callback makes", async () => {
    const body = `const meddle = () => { length("x"); length("y".repeat(300_000)); valueAfter({ value: 1 }, () => {}); scribble(); };
      print(countAfter("a".repeat(300_000), 97, meddle, 2), valueAfter({ value: 7 }, meddle));`;
    expect(await printed(body, { env })).toEqual([300_000, 7]);
  });

  test("calls under a main loop each release their own copies and targets", async () => {
    const body = `const text = "y".repeat(300_000), sizes = [];
      let calls = 0;
      countAfter("title", 0, () => {
        length(text);
        take({ data: new Uint8Array(300_000) });
        if (++calls % 1000 === 0) { Bun.gc(true); sizes.push(require("bun:jsc").heapStats().heapSize); }
      }, 2000);
      print(Math.max(...sizes) < 50e6);`;
    expect(await printed(body, { env })).toEqual([true]);
  });

  test("a pointer to freed memory is refused, however its struct is given", async () => {
    const body = `using arena = offheap.Arena.ofConfined(), stack = offheap.stackPush();
      const makers = [undefined, (init) => Link.calloc(init), (init) => Link.calloc(arena, init), (init) => Link.calloc(stack, init)];
      const answer = defineCallback("Answer", { returns: pointer(Link) });
      const forms = [
        (link) => declare("nothing", [inout(Link)])(link),
        (link) => declare("nothing", [inout(pointer(Link))])(link),
        (link) => declare("nothing", [Link])({ next: link }),
        (link) => declare("nothing", [pointer(pointer(Link))])([link]),
        (link) => declare("nothing", ["ptr"])(link),
        (link) => take([link]),
        (link) => take({ next: link }),
        (link) => take([{ next: { next: link } }]),
        (link) => { using callback = answer.create(() => link); answer.at(callback.address)(); },
        (link, make) => take(listTo(link, 4, make)),
        (link, make) => take(listTo(link, 60, make)),
      ];
      print(...new Set(makers.flatMap((make) => forms.map((form, index) => {
        const outcome = refusal(() => form(dead(make), make));
        return outcome === "MemoryMisuseError" ? outcome : outcome + " " + index;
      }))));`;
    expect(await printed(body, { env })).toEqual(["MemoryMisuseError"]);
  });

  test("so are a freed callback in a struct, and a popped typed array in a literal", async () => {
    const body = `const action = Action.create(() => {}), link = Link.create({ action });
      action.free();
      const popped = offheap.stackPush().mallocInt(4);
      offheap.stackPop();
      const uses = [() => take(link), () => take({ next: link }), () => take({ data: popped }), () => Link.create({ data: popped })];
      print(...uses.map(refusal), take(link.assign({ action: null })));`;
    expect(await printed(body, { env })).toEqual([...Array(4).fill("MemoryMisuseError"), 1]);
  });

  test("any name will do for a function or a parameter", async () => {
    const body = `const names = ["PendingCall", "pending", "class", "a b", "__proto__", "result$", "größe", "\\"\\n"];
      const abs = (name) => defineFunction(${JSON.stringify(LIBC)}, name, { symbol: "abs", args: ["i32"], returns: "i32", names: [name] });
      const results = await Promise.all(["2abs", ...names].flatMap((name) => [abs(name)(-3), abs(name).async(-3)]));
      print(...new Set(results), abs("2abs").name);`;
    expect(await printed(body, { env })).toEqual([3, "2abs"]);
  });

  test("(size_t)-1 and its neighbours read as negative numbers", async () => {
    const body = `const failure = declare("failure", ["i32"], "usize"), Size = defineStruct("Size", { size: "usize" });
      print(failure(1), failure(2), await failure.async(1), Size.create({ size: 2n ** 64n - 1n }).size, refusal(() => Size.create({ size: -1 })));`;
    expect(await printed(body, { env })).toEqual([-1, -2, -1, -1, "RangeError"]);
  });
});

test("the debug mode follows a list to its end, and the default mode stops after 64 more pointers", async () => {
  const body = "print(...[65, 66, 3000].map((count) => refusal(() => take(listTo(dead(), count)))));";
  expect(await printed(body, { env: WITHOUT_DEBUG })).toEqual(["MemoryMisuseError", "C ran", "C ran"]);
  expect(await printed(body, { env: WITH_DEBUG })).toEqual(Array(3).fill("MemoryMisuseError"));
});

test("structs that lead back to their own buffer are each looked at once", async () => {
  const body = `const COUNT = 5000, children = Link.createBuffer(COUNT), parent = Link.create({ next: children });
    for (const child of children) child.next = parent;
    // Each look at a pointer reads the table that has it.
    let looks = 0;
    const { get } = Map.prototype;
    Map.prototype.get = function (key) { looks++; return get.call(this, key); };
    const counted = (action) => { looks = 0; action(); return looks / COUNT; };
    print(counted(() => take(children)), counted(() => { for (const child of children) take(child); }));`;
  const [whole, loop] = (await printed(body, { env: WITHOUT_DEBUG })) as number[];
  expect(whole).toBeWithin(1, 10);
  expect(loop).toBeWithin(1, 300);
});

test("function pointers of one type make no code beyond the first 256", async () => {
  const body = `const Echo = defineCallback("Echo", { args: ["i32"], returns: "i32" }), Table = defineStruct("Table", { echo: Echo });
    const tables = Array.from({ length: 600 }, (_, index) => Table.create({ echo: Echo.create((value) => value + index) }));
    const pass = () => tables.every((table, index) => table.echo(1) === index + 1);
    for (let round = 0; round < 40; round++) pass();
    let made = 0;
    globalThis.Function = new Proxy(Function, { construct: (Real, args) => (made++, new Real(...args)) });
    const last = tables[599].echo;
    print(pass(), made, tables[0].echo === tables[0].echo, await last.async(1), Echo.at(last.address)(2), refusal(() => last()));`;
  expect(await printed(body)).toEqual([true, 0, true, 600, 601, "TypeError"]);
});

test("large heap structs add little to the heap that the collector paces itself by", async () => {
  const body = `const sizes = [4096, 20_000].map((size) => {
      const Page = defineStruct("Page", { id: "u32", ratio: "f64", name: "cstring", bytes: offheap.array("u8", size - 24) });
      const pages = Array.from({ length: 2e8 / size }, (_, id) => Object.assign(Page.malloc(), { id }));
      const last = pages.at(-1).assign({ ratio: 0.5, name: "größe", bytes: [1, 2] });
      Bun.gc(true);
      const isSmall = require("bun:jsc").heapStats().heapSize < 70e6;
      const result = [isSmall, pages.every((page, id) => page.id === id), last.ratio, last.name, last.bytes[1]];
      for (const page of pages) page.free();
      return [...result, refusal(() => last.id)];
    });
    print(...sizes);`;
  const expected = [true, true, 0.5, "größe", 2, "MemoryMisuseError"];
  expect(await printed(body, { env: WITHOUT_DEBUG })).toEqual([expected, expected]);
});

test("a result that is copied to a buffer keeps no block of the others alive", async () => {
  const body = `const Quotient = defineStruct("div_t", { quot: "i32", rem: "i32" });
    const div = defineFunction(${JSON.stringify(LIBC)}, "div", { args: ["i32", "i32"], returns: Quotient });
    const kept = Quotient.createBuffer(2000), size = () => (Bun.gc(true), require("bun:jsc").heapStats().heapSize);
    const fill = (count) => { for (let index = 0; index < count; index++) { const result = div(index, 1000); if (index % 1000 === 0) kept.get(index / 1000).assign(result); } };
    fill(100_000);
    const before = size();
    fill(2_000_000);
    print(kept.get(1999).quot, (size() - before) / 2000 < 1000);`;
  expect(await printed(body)).toEqual([1999, true]);
});

test.if(!IS_WINDOWS)("a variable that the executable has its own copy of is the live one", async () => {
  const body = `const libc = offheap.defineLibrary("c", { setenv: { args: ["cstring", "cstring", "i32"] }, tzset: {} });
    const variable = (name, type) => offheap.defineVariable(libc, name, type).value;
    libc.setenv("TZ", "ABC+3DEF", 1);
    libc.tzset();
    const entries = [];
    for (let at = variable("environ", "ptr"); offheap.memGetAddress(at) !== 0; at += 8) entries.push(offheap.memUTF8(offheap.memGetAddress(at)));
    print(Number(variable("timezone", "long")), variable("tzname", offheap.array("cstring", 2)), entries.includes("TZ=ABC+3DEF"));`;
  expect(await printed(body)).toEqual([3 * 3600, ["ABC", "DEF"], true]);
});
