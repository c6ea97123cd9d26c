// The memory that offheap costs a whole process. Each program runs afresh many times.

import { join } from "node:path";
import { type Row, scaled } from "../measure.ts";
import { FOLDER, run, script } from "../support/programs.ts";

const RUNS = 7;

/** Replaces objects in a ring of `live` of them. */
function garbage(live: number): string {
  return `const kept = new Array(${live});
for (let index = 0; index < 6e6; index++) kept[index % kept.length] = { index, list: new Array(24).fill(index) };`;
}

const USE = `import { memAlloc, memFree, memPutInt, stackPush } from "offheap";
{ using stack = stackPush(); memPutInt(stack.nmalloc(4), 1); memFree(memAlloc(64)); }`;

/** The program reports its own peak, because a child's `maxRSS` starts from its parent's on Linux. */
const REPORT = `const status = process.platform === "linux" ? require("node:fs").readFileSync("/proc/self/status", "utf8") : "";
console.log(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);`;

/** Returns each program's median peak, in megabytes. */
async function peaksOf(...programs: string[]): Promise<number[]> {
  const peaks: number[] = [];
  for (const program of programs) {
    await Bun.write(join(FOLDER, "peak.ts"), `${program}\n${REPORT}`);
    const runs = Float64Array.from({ length: scaled(RUNS) }, () => Number(run(script("peak.ts")).output)).sort();
    peaks.push(((runs[runs.length >> 1] as number) * 1024) / 1e6);
  }
  return peaks;
}

async function row(what: string, alone: string, added: string): Promise<Row> {
  const [without = 0, value = 0] = await peaksOf(alone, `${added}\n${alone}`);
  return { name: `peak memory: ${what}`, unit: "MB", value, reference: { name: "without offheap", value: without } };
}

async function peaks(): Promise<Row[]> {
  return [
    await row("importing offheap/vulkan", "", 'import "offheap/vulkan";'),
    await row("much garbage, 20,000 live objects", garbage(20_000), USE),
    await row("much garbage, 400,000 live objects", garbage(400_000), USE),
  ];
}

export const COSTS = { "peak memory": peaks };
