// Leaving C from a callback: `unwinds`, `thenCall`, and the jump across JavaScript that neither makes.

import { describe, expect, test } from "bun:test";
import { compileLibrary, programsWith } from "./support.ts";

const { printed, outcome } = programsWith(`
  const { defineCallback, thenCall } = offheap;
  const c = (name, args, returns, more) =>
    offheap.defineFunction(${JSON.stringify(await compileLibrary("rules.c"))}, name, { args, returns, ...more });
  const Step = defineCallback("Step", { args: ["i32"], returns: "i32" });
  const [run, plainRun] = [{ unwinds: true }, {}].map((more) => c("run", [Step, "i32"], "i32", more));
  const [passed, add, jump] = [c("take_passed", [], "i32"), c("add", ["i32", "i32"], "i32"), c("jump", [])];
  const protect = c("protect", [Step, "i32"], "i32");
  const failing = Step.create((index) => { if (index === 2) throw new RangeError("two"); return 1; }, { onError: "unwind" });`);

describe.each(["0", "1"])("with OFFHEAP_FORCE_LIBFFI=%s", (OFFHEAP_FORCE_LIBFFI) => {
  const options = { env: { OFFHEAP_FORCE_LIBFFI } };

  test("a callback's error leaves C at once, 100,000 times", async () => {
    const body = `let caught = 0;
      for (let round = 0; round < 100_000; round++) try { run(failing, 5); } catch (error) { caught += error.message === "two"; }
      Bun.gc(true); print(caught, passed(), run(failing, 2))`;
    expect(await printed(body, options)).toEqual([100_000, 200_000, 2]);
  });

  test("it leaves only the innermost call, and an async one on its own thread", async () => {
    const body = `const outer = Step.create((index) => (index < 3 ? thrown(() => run(failing, 5)).length : run(failing, 5)), { onError: "unwind" });
      print(run(outer, 3), passed(), thrown(() => run(outer, 9)), passed(), await rejection(() => run.async(failing, 5)), passed(), await run.async(failing, 2))`;
    expect(await printed(body, options)).toEqual([45, 9, "RangeError: two", 11, "RangeError: two", 2, 2]);
  });
});

test("under a call with no unwinds, C goes on, and a warning says why", async () => {
  const { stdout, stderr } = await outcome(`const outer = Step.create(() => plainRun(failing, 5));
    print(thrown(() => run(outer, 1)), passed(), await rejection(() => plainRun.async(failing, 5)), passed())`);
  expect(JSON.parse(stdout)).toEqual(["RangeError: two", 6, "RangeError: two", 5]);
  expect(stderr).toMatch(
    /^\[offheap\] A callback of the type Step has onError: "unwind", but .* unwinds: true.*: two\r?\n$/,
  );
});

test("thenCall gives C's result, on any thread, and may jump", async () => {
  const body = `const adding = (index) => thenCall(add, index, 10), recovering = Step.create(() => { throw 0; }, { onError: () => thenCall(jump) });
    print(plainRun(adding, 3), await plainRun.async(adding, 3), protect(() => thenCall(jump), 100_000),
      await protect.async(() => thenCall(jump), 10), protect(recovering, 3))`;
  expect(await printed(body)).toEqual([33, 33, 100_000, 10, 3]);
});

test("thenCall's copies last while its function runs, even if that enters the same callback", async () => {
  const body = `const Between = defineCallback("Between", {}), later = c("length_later", ["cstring", Between], "i32");
    let depth = 0;
    const between = Between.create(() => { if (++depth < 4) plainRun(step, 1); for (let round = 0; round < 3; round++) { Bun.gc(true); Array.from({ length: 50 }, () => offheap.PointerBuffer.allocateDirect(12_500)); } });
    const step = Step.create(() => thenCall(later, "x".repeat(100_000), between));
    print(plainRun(step, 1))`;
  expect(await printed(body)).toEqual([100_000]);
});

test("a wrong thenCall is the callback's error", async () => {
  const body = `print(...[() => thenCall(add, 1), () => thenCall(add, 1, "2"), () => thenCall(() => 1), () => thenCall(c("greeting", [], "ptr")),
    () => thenCall(plainRun, () => 1, 1)].map((step) => thrown(() => plainRun(step, 1))), thrown(() => Step.create(() => 0, { onError: "unwind", thread: "queue" })))`;
  const texts = [
    "takes 2 arguments",
    "argument 2",
    "a declared C function",
    "another type",
    "a plain function",
    "does not wait",
  ];
  expect(await printed(body)).toEqual(texts.map((text) => expect.stringMatching(RegExp(`^TypeError: .*${text}`))));
});

test.each([
  ["when the call returns", "protect(() => { console.log('in'); jump(); }, 1)"],
  ["before the next callback", "protect(() => { console.log('in'); jump(); }, 1000)"],
  ["under another callback", "plainRun(() => protect(() => { console.log('in'); jump(); }, 1), 5)"],
])("a jump across JavaScript ends the process %s", async (_, call) => {
  const { exitCode, stdout, stderr } = await outcome(`${call}; console.log("after")`);
  expect([exitCode, stdout.trim()]).toEqual([70, "in"]);
  expect(stderr).toMatch(/^\[offheap\] C jumped out of a callback.*thenCall/s);
});
