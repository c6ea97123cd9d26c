// `bun run bench [--json] [PATTERN]`: measures offheap beside C and its peers. A pattern picks what to run by name.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { framesCost, shortFormCost } from "./costs/frames.ts";
import { bufferCost, liveBlocksCost, workersCost } from "./costs/heap.ts";
import { longTextCost } from "./costs/long-text.ts";
import { garbageCost, importCost } from "./costs/processes.ts";
import { type Cost, timeContests, type Workload } from "./measure.ts";
import { printCosts, printRows, type Row } from "./table.ts";
import { warmUp } from "./warm.ts";
import { MEMORY_WORKLOADS } from "./workloads/memory.ts";
import { deviceName } from "./workloads/scene.ts";
import { BY_SETTERS, FROM_LITERAL } from "./workloads/structs.ts";
import { TEXT_WORKLOADS } from "./workloads/text.ts";
import { VULKAN_WORKLOADS } from "./workloads/vulkan.ts";

const WORKLOADS = [
  ...MEMORY_WORKLOADS.toSpliced(2, 0, BY_SETTERS, FROM_LITERAL),
  ...TEXT_WORKLOADS,
  ...VULKAN_WORKLOADS,
];
const COSTS = {
  bufferCost,
  shortFormCost,
  framesCost,
  longTextCost,
  liveBlocksCost,
  workersCost,
  importCost,
  garbageCost,
};

async function rowsOf(workloads: Workload[]): Promise<Row[]> {
  return (await timeContests(workloads)).map((nanoseconds, index) => {
    const { name, target } = workloads[index] as Workload;
    return { name, nanoseconds, ratio: nanoseconds.offheap / nanoseconds.c, target };
  });
}

function leadOverPeer(rows: Row[], { name }: Workload, how: string, limit: number): Cost[] {
  const { structs, offheap } = rows.find((row) => row.name === name)?.nanoseconds ?? {};
  return structs && offheap
    ? [{ name: `bun-ffi-structs / offheap, ${how}`, value: structs / offheap, unit: "x", limit, atLeast: true }]
    : [];
}

const { values, positionals } = parseArgs({ options: { json: { type: "boolean" } }, allowPositionals: true });
const pattern = new RegExp(positionals[0] ?? "", "i");
const machine = `${cpus()[0]?.model}, ${navigator.hardwareConcurrency} cores, Bun ${Bun.version}, ${deviceName}`;

function isChosen(name: string): boolean {
  if (pattern.test(name) && process.stderr.isTTY) console.error(`Measuring: ${name}`);
  return pattern.test(name);
}

warmUp();
const rows = await rowsOf(WORKLOADS.filter(({ name }) => isChosen(name)));
const costs = [
  ...leadOverPeer(rows, BY_SETTERS, "by setters", 30),
  ...leadOverPeer(rows, FROM_LITERAL, "from a literal", 10),
];
for (const [name, measure] of Object.entries(COSTS)) if (isChosen(name)) costs.push(...(await measure()));

if (values.json) {
  console.log(JSON.stringify({ machine, workloads: rows, costs }));
} else {
  console.log(`${machine}\n`);
  if (rows.length > 0) printRows(rows);
  if (costs.length > 0) printCosts(costs);
}
