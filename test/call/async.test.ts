// Calls on the thread pool. The gate of threads.c holds a call in C for as long as a test needs.

import { describe, expect, test } from "bun:test";
import { compileLibrary, programsWith } from "./support.ts";

const { printed, outcome } = programsWith(`
  const { Arena, defineStruct, lengthOf, memAlloc, memCalloc, memFree, out, pointer, stackPush } = offheap;
  const Step = offheap.defineCallback("Step", { args: ["i32", "cstring"], returns: "i32" });
  const Parcel = defineStruct("Parcel", { name: "cstring", bytes: pointer("u8", { count: "count" }), count: "i32" });
  const c = offheap.defineLibrary(${JSON.stringify(await compileLibrary("threads.c"))}, {
    set_gate: { args: ["bool"] },
    arrived: { returns: "i32" },
    departed: { returns: "i32" },
    pass_gate: { args: ["i32"], returns: "i32" },
    increment_late: { args: ["ptr", lengthOf(0, "i32")], returns: "i32" },
    increment_first_late: { args: [pointer("ptr")], returns: "i32" },
    open_parcel_late: { args: [pointer(Parcel)], returns: "i32" },
    open_parcel_copy_late: { args: [Parcel], returns: "i32" },
    run_steps: { args: [Step, "i32"], returns: "i32" },
    run_steps_late: { args: [Step, "i32"], returns: "i32" },
    fail_with: { args: ["i32", out("i32")], returns: "i32", errno: true },
  });
  const scribble = () => {
    for (let round = 0; round < 3; round++) {
      Bun.gc(true);
      for (let index = 0; index < 4000; index++) offheap.memAddress(new Uint8Array(8 << (index % 11)).fill(0xee));
    }
  }`);

const misuse = (words: RegExp) => expect.stringMatching(new RegExp(`^MemoryMisuseError: .*${words.source}`));

test("the event loop runs during a call, which alone keeps the process alive", async () => {
  const result = await printed(`
    let ticks = 0;
    setInterval(() => c.set_gate(++ticks >= 20), 1).unref();
    c.pass_gate.async(5).then((value) => print(value, ticks >= 20));`);
  expect(result).toEqual([5, true]);
});

test("each of many calls gets its own outputs and errno", async () => {
  const result = await printed(`
    const all = await Promise.all(Array.from({ length: 5000 }, (_, index) => c.fail_with.async(index)));
    print(all.filter((outputs, index) => outputs.join() !== [-1, 2 * index, index].join()).length, all[21]);`);
  expect(result).toEqual([0, [-1, 42, 21]]);
});

test("no more calls run at once than ASYNC_THREADS allows, and the rest wait", async () => {
  const result = await printed(
    `const calls = [1, 2, 3, 4, 5, 6, 7].map((value) => c.pass_gate.async(value));
     await until(() => c.arrived() >= 3);
     await Bun.sleep(50);
     const running = c.arrived();
     c.set_gate(true);
     print(running, await Promise.all(calls), thrown(() => offheap.Configuration.ASYNC_THREADS.set(4)) !== undefined);`,
    { env: { OFFHEAP_ASYNC_THREADS: "3" } },
  );
  expect(result).toEqual([3, [1, 2, 3, 4, 5, 6, 7], true]);
});

test("a chain of calls that are always done in time starves no timer", async () => {
  const result = await printed(`
    c.set_gate(true);
    let [calls, hasTicked] = [0, false];
    await c.pass_gate.async(0);
    setTimeout(() => (hasTicked = true), 1);
    for (; !hasTicked; calls++) {
      const call = c.pass_gate.async(0);
      Bun.sleepSync(5);
      await call;
    }
    print(calls < 5);`);
  expect(result).toEqual([true]);
});

test("a bad argument or a missing symbol rejects the promise, and holds nothing", async () => {
  const result = await printed(`
    const bytes = memAlloc(4), absent = offheap.defineFunction("c", "absent", { args: ["ptr"] });
    const half = offheap.defineFunction("c", "memset", { args: ["ptr", "i32", "usize"] });
    const calls = [half.async(bytes, 0.5, 4), c.pass_gate.async(), c.open_parcel_late.async({ count: 0.5 }), absent.async(bytes)];
    print(await Promise.all(calls.map((call) => rejection(() => call))), thrown(() => memFree(bytes)), c.arrived());`);
  const errors = [
    /^RangeError.*memset/,
    /^TypeError: pass_gate takes 1/,
    /open_parcel_late.*Parcel\.count/,
    /no symbol absent/,
  ];
  expect(result).toEqual([errors.map((error) => expect.stringMatching(error)), null, 0]);
});

describe("memory", () => {
  test("strings, literals and plain arrays are copied, and outlast later calls", async () => {
    const result = await printed(`
      const calls = [c.open_parcel_late, c.open_parcel_copy_late].flatMap((open) =>
        [1, 2, 3].map((count) => {
          const literal = { name: "n".repeat(count), bytes: [count, count] }, call = open.async(literal);
          literal.bytes.fill(0);
          return call;
        }));
      scribble();
      c.set_gate(true);
      print(c.open_parcel_late({ name: "something else", bytes: [9] }), await Promise.all(calls));`);
    expect(result).toEqual([14_009, [1002, 2004, 3006, 1002, 2004, 3006]]);
  });

  test("what only a call refers to is not collected", async () => {
    const result = await printed(`
      const ones = (count) => new Uint8Array(count).fill(1);
      const calls = [16, 512, 4096].flatMap((count) => [
        c.increment_late.async(ones(count)),
        c.open_parcel_late.async({ name: "", bytes: ones(count) }),
        c.open_parcel_late.async(Parcel.create({ name: "", bytes: ones(count) })),
        c.open_parcel_copy_late.async(Parcel.create({ name: "", bytes: ones(count) })),
      ]);
      await Bun.sleep(1);
      scribble();
      c.set_gate(true);
      print(await Promise.all(calls));`);
    expect(result).toEqual([[16, 512, 4096].flatMap((count) => Array(4).fill(count))]);
  });

  test.each([
    ["a heap buffer", "memCalloc(4)", "c.increment_late.async(owner)", "memFree(owner)"],
    [
      "a buffer that would move",
      "memCalloc(4)",
      "c.increment_late.async(owner)",
      "memFree(offheap.memRealloc(owner, 1e6))",
    ],
    ["a part of a buffer", "memCalloc(4)", "c.increment_late.async(owner.subarray(2))", "memFree(owner)"],
    ["a heap struct", 'Parcel.calloc({ name: "", bytes: [0] })', "c.open_parcel_late.async(owner)", "owner.free()"],
    ["an arena's segment", "Arena.ofConfined()", "c.increment_late.async(owner.allocate(4))", "owner.close()"],
    [
      "what a literal points at",
      "memCalloc(4)",
      'c.open_parcel_late.async({ name: "", bytes: owner })',
      "memFree(owner)",
    ],
    ...["open_parcel_late", "open_parcel_copy_late"].map((open) => [
      `what a struct points at, in ${open},`,
      "memCalloc(4)",
      `c.${open}.async(Parcel.create({ name: "", bytes: owner }))`,
      "memFree(owner)",
    ]),
    ["a buffer in a plain array", "memCalloc(4)", "c.increment_first_late.async([owner])", "memFree(owner)"],
    ["a callback", "Step.create(() => 0)", "c.run_steps_late.async(owner, 1)", "owner.free()"],
  ])("%s cannot be freed until its calls have ended", async (_, make, call, free) => {
    const result = await printed(`
      const owner = ${make}, calls = [${call}, ${call}];
      const during = thrown(() => ${free});
      c.set_gate(true);
      const between = await Promise.race(calls).then(() => calls.some((call) => Bun.peek.status(call) === "pending") && thrown(() => ${free}));
      await Promise.all(calls);
      print(during, between !== undefined, thrown(() => ${free}));`);
    expect(result).toEqual([misuse(/async/), true, null]);
  });

  test("the transfer of an ordinary buffer rejects the call, and that of a heap buffer does no harm", async () => {
    const result = await printed(`
      const buffers = [new Uint8Array(4096), memAlloc(4096)], address = offheap.memAddress(buffers[1]);
      const calls = buffers.map((bytes) => c.increment_late.async(bytes.fill(1)));
      // Keeping what it was transferred to keeps C's writes harmless.
      globalThis.moved = buffers.map((bytes) => bytes.buffer.transfer());
      c.set_gate(true);
      print(await rejection(() => calls[0]), await calls[1]);
      offheap.nmemFree(address);`);
    expect(result).toEqual([misuse(/increment_late's argument 1 was transferred/), 4096]);
  });

  test("stack memory is refused, and a frame may be popped under a call that has none", async () => {
    const result = await printed(`
      using own = offheap.MemoryStack.create(256);
      const stack = stackPush();
      const refused = [
        c.increment_late.async(stack.calloc(4)),
        c.increment_late.async(stack.calloc(4).subarray(1)),
        c.increment_late.async(own.calloc(4)),
        c.open_parcel_late.async(Parcel.calloc(stack, { name: "", bytes: [1] })),
        c.open_parcel_late.async({ name: "", bytes: stack.calloc(4) }),
        c.open_parcel_late.async(Parcel.create({ name: "", bytes: stack.calloc(4) })),
        c.open_parcel_copy_late.async(Parcel.calloc(stack, { name: "", bytes: [1] })),
      ].map((call) => rejection(() => call));
      const call = c.open_parcel_late.async({ name: "abc", bytes: [1, 2] });
      stack.pop();
      stack.push().malloc(4096).fill(0xee);
      stack.pop();
      c.set_gate(true);
      print(await Promise.all(refused), await call);`);
    expect(result).toEqual([Array(7).fill(misuse(/stack/)), 3003]);
  });
});

describe("callbacks", () => {
  test("a plain function lasts until the call ends, and may make calls of its own", async () => {
    const result = await printed(`
      const check = offheap.leakCheck();
      const call = c.run_steps_late.async((index, text) => c.run_steps(() => 1, index) + text.length, 4);
      scribble();
      c.set_gate(true);
      print(await call, thrown(() => check[Symbol.dispose]()));`);
    expect(result).toEqual([30, null]);
  });

  test("a throw rejects its own call with the first error, once the later callbacks have run", async () => {
    const result = await printed(`
      let calls = 0;
      const failing = c.run_steps.async((index) => { calls++; throw new Error("at " + index); }, 5);
      const working = c.run_steps.async(() => 1, 5);
      print(await rejection(() => failing), calls, await working);`);
    expect(result).toEqual(["Error: at 0", 5, 5]);
  });

  test("queued calls have all run when the promise resolves", async () => {
    const result = await printed(`
      let calls = 0;
      using step = Step.create(() => ++calls, { thread: "queue" });
      print(await c.run_steps.async(step, 3000), calls);`);
    expect(result).toEqual([0, 3000]);
  });

  test("a call of a freed callback rejects each call that made one", async () => {
    const result = await printed(`
      const step = Step.create(() => 1), { address } = step;
      step.free();
      print(await Promise.all([1, 2].map(() => rejection(() => c.run_steps.async(address, 1000)))));`);
    expect(result).toEqual([Array(2).fill(misuse(/Step after it was freed/))]);
  });

  test("it rejects a call that also ends while another's callback is running", async () => {
    const result = await printed(`
      const step = Step.create(() => 1), { address } = step;
      step.free();
      const late = rejection(() => c.run_steps_late.async(address, 1));
      await c.run_steps.async(() => (c.set_gate(true), Bun.sleepSync(300), 0), 1);
      print(await late);`);
    expect(result).toEqual([misuse(/Step after it was freed/)]);
  });
});

describe("ends", () => {
  test("a Worker stays alive for its own call", async () => {
    const result = await printed(`
      const worker = startWorker("c.pass_gate.async(9).then((value) => postMessage(value));");
      await until(() => c.arrived() === 1);
      await Bun.sleep(20);
      c.set_gate(true);
      print((await event(worker, "message")).data);`);
    expect(result).toEqual([9]);
  });

  test("a Worker whose call borrows nothing ends at once, and the pool goes on", async () => {
    const result = await printed(`
      const worker = startWorker("c.pass_gate.async(1);");
      await until(() => c.arrived() === 1);
      worker.terminate();
      await event(worker, "close");
      c.set_gate(true);
      print(await c.pass_gate.async(2));`);
    expect(result).toEqual([2]);
  });

  test.each([
    ["is terminated", "postMessage(0);", "worker.terminate();"],
    ["exits", "postMessage(0); process.exit(0);", ""],
    ["throws", 'postMessage(0); throw new Error("no");', ""],
  ])("a Worker that %s keeps its memory until its running calls end", async (_, inside, outside) => {
    const result = await printed(
      `const worker = startWorker(\`
         c.increment_late.async(new Uint8Array(64 << 20));
         c.run_steps_late.async(() => 1, 1000);
         for (let index = 0; index < 20; index++) c.increment_late.async(new Uint8Array(8));
         await until(() => c.arrived() === 2);
         ${inside}\`);
       worker.onerror = () => {};
       const closed = event(worker, "close");
       await event(worker, "message");
       ${outside}
       await Bun.sleep(200);
       c.set_gate(true);
       await closed;
       print(c.arrived() === c.departed(), await c.pass_gate.async(2));`,
      { env: { OFFHEAP_ASYNC_THREADS: "2" } },
    );
    expect(result).toEqual([true, 2]);
  });

  test.each([
    ["its own call", "c.increment_late.async(new Uint8Array(8));"],
    ["a call that is calling back", "c.run_steps.async(() => 1, 2e9); c.pass_gate.async(0);"],
    ["a Worker's call", 'startWorker("c.increment_late.async(new Uint8Array(8));");'],
  ])("process.exit does not wait for %s", async (_, start) => {
    const ended = await outcome(`${start} await until(() => c.arrived() === 1); process.exit(7);`);
    expect(ended).toEqual({ exitCode: 7, stdout: "", stderr: "" });
  });
});
