// `bun run bench [OPTION]... [PATTERN]`: measures offheap beside C and its peers. Each file in workloads/ is a `Suite`.

import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { benchmarkOn } from "./checkout.ts";
import { type Row, type Suite, settings, timeContests } from "./measure.ts";
import { publish } from "./publish.ts";
import { groupsOf, isMissed, rowOf, tableOf } from "./table.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    /** A third of the rounds. */
    quick: { type: "boolean" },
    /** Prints the names that the pattern matches, and runs nothing. */
    list: { type: "boolean" },
    json: { type: "boolean" },
    /** Runs everything three times, and writes the figures into the manual. */
    write: { type: "boolean" },
    /** Leaves out the limits. Otherwise a row that misses its limit makes the exit code 1. */
    "no-targets": { type: "boolean" },
    /** A checkout that is set up: the same rows run on its offheap too. */
    against: { type: "string" },
    // The benchmark gives these two to its own subprocesses.
    "idle-driver": { type: "boolean" },
    "other-checkout": { type: "boolean" },
  },
});
const source = positionals[0] ?? "";
const pattern = new RegExp(source, "i");
settings.quick = options.quick ?? false;
settings.idleDriver = options["idle-driver"] ?? false;

/** An older checkout may lack an export or a flag that a row uses. That must not cost the run its other rows. */
async function unlessLacking<Result>(name: string, action: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!options["other-checkout"]) throw error;
    console.error(`Not run on the other checkout: ${name}. ${String(error).trim().split("\n").at(-1)}`);
    return undefined;
  }
}

async function loadSuites(): Promise<Suite[]> {
  const folder = join(import.meta.dir, "workloads");
  const suites: Suite[] = [];
  for (const file of readdirSync(folder).sort()) {
    const suite = file.endsWith(".ts") && (await unlessLacking(file, () => import(join(folder, file))));
    if (suite) suites.push(suite);
  }
  return suites;
}

function rowsFrom(script: string, flag: keyof typeof options): Row[] {
  const flags = [flag, "json", "no-targets", ...(["quick", "other-checkout"] as const).filter((name) => options[name])];
  const command = [process.execPath, script, ...flags.map((name) => `--${name}`), "--", source];
  const run = Bun.spawnSync(command, { stderr: "inherit" });
  if (!run.success) throw new Error(`${command.join(" ")} failed.`);
  return JSON.parse(run.stdout.toString()).rows;
}

function rowsOn(checkout: string): Row[] {
  using benchmark = benchmarkOn(checkout);
  return rowsFrom(benchmark.path, "other-checkout");
}

const suites = await loadSuites();
const workloads = suites.flatMap(({ WORKLOADS = [] }) => WORKLOADS).filter(({ name }) => pattern.test(name));
const costs = suites
  .flatMap(({ COSTS = {} }) => Object.entries(COSTS))
  .filter(([name]) => pattern.test(name) && !settings.idleDriver);
const names = [...workloads.map(({ name }) => name), ...costs.map(([name]) => name)];

async function measureAll(): Promise<Row[]> {
  const here = workloads.filter(({ onIdleDriver = false }) => onIdleDriver === settings.idleDriver);
  if (here.length + costs.length > 0) (await import("./support/warm.ts")).warmUp();
  const times = await timeContests(here);
  const rows = here.map((workload, index) => rowOf(workload, times[index] as (typeof times)[0]));
  if (!settings.idleDriver && here.length < workloads.length) rows.push(...rowsFrom(import.meta.path, "idle-driver"));
  rows.sort((left, right) => names.indexOf(left.name) - names.indexOf(right.name));
  for (const [name, measure] of costs) rows.push(...((await unlessLacking(name, measure)) ?? []));
  return rows;
}

if (names.length === 0 && !options["other-checkout"]) {
  console.error(`No row matches ${pattern}. --list prints their names.`);
  process.exitCode = 1;
} else if (options.write && (source || options.quick)) {
  console.error("--write needs a whole run: give it no pattern and no --quick.");
  process.exitCode = 1;
} else if (options.list) {
  console.log(names.join("\n"));
} else {
  const { device } = await import("./support/scene.ts");
  const { deviceName } = device.physicalDevice.getPhysicalDeviceProperties();
  const machine = `${cpus()[0]?.model}, ${navigator.hardwareConcurrency} cores, Bun ${Bun.version}, ${deviceName}`;
  const runs = options.write ? [1, 2, 3].map(() => rowsFrom(import.meta.path, "json")) : [await measureAll()];
  const rows = options.write ? publish(machine, runs) : runs.flat();
  const before = options.against ? { before: rowsOn(options.against) } : {};
  const targets = !options["no-targets"];
  if (targets && rows.some(isMissed)) process.exitCode = 1;
  if (options.json) {
    console.log(JSON.stringify({ machine, rows, ...before }));
  } else {
    const tables = groupsOf(rows).filter(({ length }) => length > 0);
    console.log([machine, ...tables.map((group) => tableOf(group, { targets, ...before }))].join("\n\n"));
  }
}
