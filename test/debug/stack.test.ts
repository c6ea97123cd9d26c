// The debug stack: what ends at a pop, its guards, and its reports on frames.

import { describe, expect, test } from "bun:test";
import { printing, runProgram } from "./program.ts";

const POINT = `const Point = o.defineStruct("Point", { x: "i32", name: "cstring" });`;
const ENDED = [
  "MemoryMisuseError: This memory has been freed with its stack frame, so it can no longer be used.",
  ...["  Allocated", "    at <allocation>"],
];

describe.each(["o.stackGet()", "o.MemoryStack.create(new Uint8Array(512))", "o.SegmentStack.stackGet()"])(
  "%s",
  (stack) => {
    test("a pop poisons its frame and ends its structs, and leaves the outer frame", async () => {
      const outcome = await runProgram(`${POINT}
      using outer = ${stack}.push();
      const kept = Point.calloc(outer, { x: 1, name: "kept" });
      const point = Point.calloc(outer.push(), { x: 2 }); // allocation
      const { address } = point;
      outer.pop();
      print(o.memGetUInt(address).toString(16), kept.x, kept.name);
      for (const use of [() => point.x, () => (point.x = 1), () => point.address, () => point.assign({ x: 3 })]) attempt(use);`);
      expect(outcome).toEqual(printing(["dddddddd 1 kept", ...ENDED, ...ENDED, ...ENDED, ...ENDED]));
    });

    test.each([
      [0, 17, "overrun: something wrote past its end, at offset 16"],
      [-1, 1, "underrun: something wrote before its start, at offset -1"],
    ])("a native write at %d of %d bytes throws at the pop, which still happens", async (offset, size, problem) => {
      const outcome = await runProgram(`${POINT}
      const stack = ${stack};
      attempt(() => {
        using frame = stack.push();
        Point.calloc(frame);
        const { address } = Point.calloc(frame); // allocation
        o.memSet(address + ${offset}, 0, ${size});
        Point.calloc(frame);
      });
      print(stack.getFrameIndex(), stack.getSize() - stack.getPointer());`);
      const report = [`MemoryMisuseError: A stack allocation of 16 bytes was ${problem}.`, "  Allocated"];
      expect(outcome).toEqual(printing([...report, "    at <allocation>", "0 0"]));
    });
  },
);

test("buffers are emptied, and pointer buffers and segments throw", async () => {
  const outcome = await runProgram(`
    const [stack, segments] = [o.stackPush(), o.SegmentStack.stackPush()];
    const [pointers, segment] = [stack.mallocPointer(1), segments.allocate(8)]; // allocation
    const views = [stack.malloc(8).subarray(1), stack.floats(1, 2), stack.UTF8("text"), segment.asByteBuffer()];
    stack.pop();
    segments.pop();
    print(...views.map((view) => view.length));
    for (const use of [() => pointers.get(0), () => segment.get(o.ValueLayout.U8, 0), () => segment.fill(0)]) attempt(use);`);
  expect(outcome).toEqual(printing(["0 0 0 0", ...ENDED, ...ENDED, ...ENDED]));
});

test("a popped buffer names its allocation, directly and through a pointer to it", async () => {
  const outcome = await runProgram(`${POINT}
    const point = Point.create();
    const name = o.stackPush().UTF8("text"); // allocation
    point.name = name;
    o.stackPop();
    for (const use of [() => o.memAddress(name), () => point.name]) attempt(use);`);
  const ended = (label: string) => ENDED.map((line) => line.replace("This memory", label));
  expect(outcome).toEqual(printing([...ended("The buffer"), ...ended("The target of Point.name")]));
});

test("setPointer ends what it releases, and memory that it takes is the program's", async () => {
  const outcome = await runProgram(`
    using stack = o.stackPush();
    const kept = stack.ints(1);
    const mark = stack.getPointer();
    const released = stack.ints(2);
    stack.setPointer(mark);
    stack.setPointer(mark - 32);
    o.memSet(stack.getPointerAddress(), 0, 32);
    print(kept.length, released.length);`);
  expect(outcome).toEqual(printing(["1 0"]));
});

test("a created stack checks what lies outside its frames when it is freed", async () => {
  const { stdout, stderr } = await runProgram(`
    const stack = o.MemoryStack.create(64);
    o.memPutLong(stack.nmalloc(4), 0);
    attempt(() => stack.free());`);
  expect([stdout, stderr]).toEqual([expect.stringContaining("of 4 bytes was overrun"), ""]);
});

test("a push and a pop in different functions are reported once", async () => {
  const outcome = await runProgram(`
    function begin() {
      o.stackPush(); // push
    }
    function end() {
      o.stackPop(); // pop
    }
    for (const _ of [1, 2]) { begin(); end(); }`);
  const heading = "[offheap] A stack frame was pushed and popped in different functions.";
  expect(outcome).toEqual(
    printing([], [heading, "  Pushed", "    at begin (<push>)", "  Popped", "    at end (<pop>)"]),
  );
});

test("balanced code is not reported: tail calls, an await, and `using` of a helper's frame", async () => {
  const outcome = await runProgram(`
    function tail() { o.stackPush(); return o.stackPop(); }
    function open() { const stack = o.stackPush(); stack.ints(1); return stack; }
    async function waits() { o.stackPush(); await Bun.sleep(0); o.stackGet().close(); }
    class Method { run() { o.stackPush(); try { this.none(); } catch {} finally { o.stackPop(); } } }
    for (let count = 0; count < 20_000; count++) { tail(); using _ = open(); new Method().run(); }
    await waits();
    await (async () => { o.stackPush(); await Bun.sleep(0); o.stackPop(); })();
    await new Promise((resolve) => setTimeout(() => { resolve(o.stackPush()); return o.stackPop(); }));
    o.stackPush(); await Bun.sleep(0); o.stackPop();`);
  expect(outcome).toEqual(printing([]));
}, 60_000);

test("frames that are open at exit are reported, for a Worker too", async () => {
  const outcome = await runProgram(`
    if (Bun.isMainThread) {
      await new Promise((resolve) => new Worker(import.meta.path).addEventListener("close", resolve));
      for (const _ of [1, 2]) o.stackPush(); // main
    } else {
      o.SegmentStack.stackPush(); // worker
    }`);
  expect(outcome).toEqual(
    printing(
      [],
      [
        ...["[offheap] A stack has 1 frame still open at exit:", "  1 frame, pushed", "    at <worker>"],
        ...["[offheap] A stack has 2 frames still open at exit:", "  2 frames, pushed", "    at <main>"],
      ],
    ),
  );
});
