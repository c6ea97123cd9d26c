#!/usr/bin/env bun
// The `offheap` command. Plain JavaScript, so that it can say in one line what is wrong under any runtime.

try {
  if (!process.versions.bun) throw new Error("offheap needs Bun 1.4.0 or later, not Node.js. Run `bunx offheap`.");
  // The command imports files of src/ beside the entry points, and must get one copy of each.
  process.env.OFFHEAP_SOURCE = "1";
  await import("../src/native/platform.ts");
  const { run } = await import("../tools/cli/main.ts");
  await run(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
