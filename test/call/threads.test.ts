// Callbacks that C calls from threads of its own.

import { expect, test } from "bun:test";
import { compileLibrary, programsWith } from "./support.ts";

const { printed, outcome } = programsWith(`
  import { dlopen } from "bun:ffi";
  const Step = offheap.defineCallback("Step", { args: ["i32", "cstring"], returns: "i32" });
  const c = dlopen(${JSON.stringify(await compileLibrary("threads.c"))}, {
    run_steps: { args: ["ptr", "i32"], returns: "i32" },
    start: { args: ["ptr", "i32"], returns: "ptr" },
    is_done: { args: ["ptr"], returns: "i32" },
    join: { args: ["ptr"], returns: "i32" },
  }).symbols;
  const finished = async (caller) => { await until(() => c.is_done(caller)); return c.join(caller); }`);

test("each of several threads waits for its own results", async () => {
  const result = await printed(`
    let wrong = 0;
    using step = Step.create((index, text) => { wrong += text !== "step " + index; return index; });
    print(await Promise.all([100, 200, 300, 400].map((count) => finished(c.start(step.address, count)))), wrong);`);
  expect(result).toEqual([[4950, 19_900, 44_850, 79_800], 0]);
});

test("a call wakes an event loop that has nothing to do for an hour", async () => {
  const result = await printed(`
    const timer = setTimeout(() => {}, 3_600_000);
    const step = Step.create((index) => { if (index === 20) { clearTimeout(timer); print(index); } return 0; }, { timeout: Infinity });
    c.start(step.address, 21);`);
  expect(result).toEqual([20]);
});

test("a queued call gets 0 at once, and runs later, in order, with a copy of its string", async () => {
  const result = await printed(`
    const seen = [];
    using step = Step.create((index, text) => seen.push(text), { thread: "queue" });
    const [sum, early] = [c.join(c.start(step.address, 5000)), seen.length];
    await until(() => seen.length === 5000);
    print(sum, early, seen.every((text, index) => text === "step " + index), c.run_steps(step.address, 1));`);
  expect(result).toEqual([0, 0, true, 5001]);
});

test("queued calls are not lost when the callback is freed or the program ends", async () => {
  const result = await printed(`
    const counts = [0, 0];
    const [freed, kept] = counts.map((_, which) => Step.create(() => counts[which]++, { thread: "queue" }));
    [c.start(freed.address, 100_000), c.start(kept.address, 100_000)].forEach((caller) => c.join(caller));
    freed.free();
    const atFree = [...counts];
    process.on("exit", () => print(atFree, counts));`);
  expect(result).toEqual([
    [100_000, 0],
    [100_000, 100_000],
  ]);
});

test("a callback that frees itself gets no more of its queued calls", async () => {
  const result = await printed(`
    let calls = 0;
    const step = Step.create(() => { if (++calls === 3) step.free(); return 0; }, { thread: "queue" });
    c.join(c.start(step.address, 10));
    process.on("exit", () => print(calls));`);
  expect(result).toEqual([3]);
});

/** Slow enough that another call has arrived by the time it returns. */
const SLOW = "() => { calls++; for (const end = performance.now() + 0.05; performance.now() < end; ); return 0; }";

test("threads that never stop calling starve no timer, and let the program end", async () => {
  const result = await printed(`
    let calls = 0;
    const step = Step.create(${SLOW});
    for (let index = 0; index < 4; index++) c.start(step.address, 2e9);
    await until(() => calls > 100);
    print(calls < 5000);`);
  expect(result).toEqual([true]);
});

test("timers run while a long queue is worked off", async () => {
  const result = await printed(`
    let calls = 0;
    c.join(c.start(Step.create(${SLOW}, { thread: "queue" }).address, 5000));
    await until(() => calls > 0);
    const atFirstTimer = calls;
    await until(() => calls === 5000);
    print(atFirstTimer < 5000);`);
  expect(result).toEqual([true]);
});

test("a thread that is being joined gives up, and the owner is told once, by name, why", async () => {
  const { stdout, stderr, exitCode } = await outcome(`
    let calls = 0;
    using step = Step.create(() => ++calls, { timeout: 50 });
    // Only the first of each thread's calls waits, or this would take hours.
    const sums = [c.join(c.start(step.address, 100_000))];
    await Bun.sleep(1);
    sums.push(c.join(c.start(step.address, 100_000)));
    await Bun.sleep(1);
    const lateCalls = calls;
    while ((await finished(c.start(step.address, 1))) === 0);
    print(sums, lateCalls);`);
  expect([exitCode, JSON.parse(stdout)]).toEqual([0, [[0, 0], 0]]);
  expect(stderr).toMatch(/^\[offheap\] A thread called the callback Step, waited 50 ms .* join .*\n$/);
});

test("a function that waits for its own caller does not hang", async () => {
  const { stdout, stderr, exitCode } = await outcome(`
    let caller, sum;
    const step = Step.create(() => { step.free(); sum = c.join(caller); return 7; }, { timeout: 200 });
    // On a busy machine, the thread may give up before the function has started.
    while (sum === undefined) {
      caller = c.start(step.address, 1);
      await until(() => sum !== undefined || c.is_done(caller));
    }
    print(sum);`);
  expect([exitCode, JSON.parse(stdout)]).toEqual([0, [0]]);
  expect(stderr).toMatch(/callback Step, waited 200 ms/);
});

test("onError answers for a throw, and without it the thread gets 0 and the error is uncaught", async () => {
  const result = await printed(`
    const uncaught = [];
    process.on("uncaughtException", (error) => uncaught.push(error.message));
    const oddFails = (index) => { if (index % 2) throw new Error("odd " + index); return 1; };
    const sums = [];
    for (const onError of [() => 100, () => {}, undefined, () => { throw new Error("again"); }, () => 0.5]) {
      using step = Step.create(oddFails, { onError });
      sums.push(await finished(c.start(step.address, 3)));
    }
    print(sums, uncaught);`);
  expect(result).toEqual([
    [102, 2, 2, 2, 2],
    ["odd 1", "again", expect.stringContaining("The result of Step")],
  ]);
});

test.each(["wait", "queue"])(
  "a freed callback (%s) gives another thread 0, and its owner one warning",
  async (thread) => {
    const { stdout, stderr, exitCode } = await outcome(`
    const step = Step.create(() => 1, { thread: "${thread}" }), { address } = step;
    step.free();
    print(c.join(c.start(address, 1000)), await finished(c.start(address, 1000)));`);
    expect([exitCode, JSON.parse(stdout)]).toEqual([0, [0, 0]]);
    expect(stderr).toMatch(/^\[offheap\] C called a callback of the type Step after it was freed.*\n$/);
  },
);

test("20,000 callbacks can be live, and each is its own", async () => {
  const result = await printed(`
    const steps = Array.from({ length: 20_000 }, (_, index) => Step.create(() => index));
    const wrong = steps.filter((step, index) => c.run_steps(step.address, 1) !== index).length;
    print(wrong, await finished(c.start(steps.at(-1).address, 1)));`);
  expect(result).toEqual([0, 19_999]);
});

test("a freed callback's address is used again only after 4,096 more, so their number stays bounded", async () => {
  const result = await printed(`
    const addresses = Array.from({ length: 20_000 }, (_, index) => {
      using step = Step.create(() => index);
      if (c.run_steps(step.address, 1) !== index) throw new Error("another function ran");
      return step.address;
    });
    print(addresses.indexOf(addresses[0], 1), new Set(addresses).size);`);
  expect(result).toEqual([4097, 4097]);
});

test("a Worker's callback runs in that Worker, and gives 0 once it has ended", async () => {
  const result = await printed(`
    const worker = startWorker(\`
      setInterval(() => {}, 1000);
      postMessage(Step.create(() => (Bun.isMainThread ? 1 : 2), { timeout: Infinity }).address);\`);
    const { data: address } = await event(worker, "message");
    const sums = [c.run_steps(address, 10), await finished(c.start(address, 10))];
    worker.terminate();
    await event(worker, "close");
    await until(() => c.run_steps(address, 1) === 0);
    print(sums, await finished(c.start(address, 10)));`);
  expect(result).toEqual([[20, 20], 0]);
});

test("a Worker that ends by itself first runs its queued calls", async () => {
  const result = await printed(`
    const worker = startWorker(\`
      const step = Step.create((index) => { if (index === 999) postMessage(index); return 0; }, { thread: "queue" });
      c.join(c.start(step.address, 1000));\`);
    print((await event(worker, "message")).data);`);
  expect(result).toEqual([999]);
});

test.each([
  ["is terminated in the callback", "postMessage(0); for (;;);", "worker.terminate()"],
  ["is terminated between calls", "if (index === 50) postMessage(0);", "worker.terminate()"],
  ["exits in the callback", "postMessage(0); process.exit(0);", ""],
  ["throws in the callback", 'postMessage(0); throw new Error("no");', ""],
])("waiting threads are let go when the Worker %s", async (_, inside, outside) => {
  const result = await printed(`
    let sum = 0;
    for (let round = 0; round < 5; round++) {
      const worker = startWorker(\`
        setInterval(() => {}, 1000);
        postMessage(Step.create((index) => { ${inside} return 0; }, { timeout: Infinity }).address);\`);
      worker.onerror = () => {};
      const { data: address } = await event(worker, "message");
      const callers = [1, 2, 3].map(() => c.start(address, 20_000));
      ${outside && `await event(worker, "message"); ${outside};`}
      for (const caller of callers) sum += await finished(caller);
    }
    print(sum);`);
  expect(result).toEqual([0]);
});

test.each([
  ["while threads wait", "c.start(Step.create(() => 0, { timeout: Infinity }).address, 2e9); process.exit(7);"],
  ["in a call from another thread", "c.start(Step.create(() => process.exit(7)).address, 2e9); await Bun.sleep(1e6);"],
  ["in a call on this thread", "c.run_steps(Step.create(() => process.exit(7)).address, 2);"],
  [
    "while a Worker is being called",
    `const worker = startWorker("setInterval(() => {}, 1000); postMessage(Step.create(() => 1).address);");
     c.start((await event(worker, "message")).data, 2e9); await Bun.sleep(5); process.exit(7);`,
  ],
])("process.exit works %s", async (_, body) => {
  expect(await outcome(body)).toEqual({ exitCode: 7, stdout: "", stderr: "" });
});

test("a call that a thread waits for goes ahead of a backlog of queued ones", async () => {
  const result = await printed(`
    let [queued, before] = [0, -1];
    using backlog = Step.create(() => queued++, { thread: "queue" });
    using awaited = Step.create(() => { before = queued; return 7; });
    c.join(c.start(backlog.address, 200_000));
    const caller = c.start(awaited.address, 1);
    Bun.sleepSync(200);
    print(await finished(caller), before);`);
  expect(result).toEqual([7, 0]);
});

test("freeing a queued callback runs its own calls, and leaves the others in their order", async () => {
  const result = await printed(`
    const order = [];
    const steps = Array.from({ length: 3000 }, (_, index) => Step.create(() => order.push(index), { thread: "queue" }));
    for (const step of steps) c.join(c.start(step.address, 1));
    for (const index of [2999, 1500, 0]) steps[index].free();
    const early = [...order];
    await until(() => order.length === 3000);
    print(early, order.slice(3).every((index, at, rest) => at === 0 || index > rest[at - 1]));`);
  expect(result).toEqual([[2999, 1500, 0], true]);
});
