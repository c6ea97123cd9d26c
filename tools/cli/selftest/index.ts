// `offheap selftest`: runs each part in a process of its own, so that a crash hides nothing else, and prints the report.

import { cpus, release } from "node:os";
import { version } from "../../../package.json";
import { hostPlatform } from "../../../src/native/platform.ts";
import { print } from "../report.ts";
import { type Event, MARK } from "./events.ts";

const PARTS = ["calls", "callbacks", "threads", "memory", "vulkan"];
const PART_SECONDS_MAX = 45;
/** Of what a failed part printed, the start has the cause. */
const OUTPUT_LINES_MAX = 12;

interface Outcome {
  readonly events: Event[];
  /** How the process ended, if not as it should. */
  readonly accident: string | undefined;
  readonly output: string[];
}

async function runPart(args: string[]): Promise<Outcome> {
  const child = Bun.spawn([process.execPath, `${import.meta.dir}/part.ts`, ...args], {
    // A build would outlast the time limit. Bun would send a report of a crash to its makers.
    env: { ...process.env, OFFHEAP_NO_BUILD: "1", NO_COLOR: "1", BUN_ENABLE_CRASH_REPORTING: "0" },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let accident: string | undefined;
  const limit = setTimeout(() => {
    accident = `it did not end in ${PART_SECONDS_MAX} s`;
    child.kill("SIGKILL");
  }, PART_SECONDS_MAX * 1000);
  const [stdout, stderr, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
  clearTimeout(limit);
  const lines = `${stdout}\n${stderr}`.split(/\r?\n/).filter((line) => line.trim());
  const events = lines.flatMap((line): Event[] => (line.startsWith(MARK) ? [JSON.parse(line.slice(MARK.length))] : []));
  if (code !== 0 || events.at(-1)?.kind !== "end")
    accident ??= `the process ended with ${child.signalCode ?? `exit code ${code}`}`;
  return { events, accident, output: lines.filter((line) => !line.startsWith(MARK)) };
}

/** Prints a part's lines, and returns whether it passed. */
function report(label: string, { events, accident, output }: Outcome): boolean {
  const textsOf = (kind: Event["kind"]): string[] => events.filter((it) => it.kind === kind).map((it) => it.text);
  const last = events.at(-1);
  const failures = textsOf("failed");
  if (accident) failures.push(last?.kind === "started" ? `${last.text}: ${accident}` : accident);
  const passed = textsOf("passed").length;
  print(label, [
    ...textsOf("note"),
    ...(passed > 0 ? [`${passed} passed`] : []),
    ...failures.flatMap((failure) => `FAILED ${failure}`.split("\n")),
    ...(failures.length > 0 ? output.slice(0, OUTPUT_LINES_MAX).map((line) => `| ${line}`) : []),
  ]);
  return failures.length === 0;
}

export async function selftest(): Promise<void> {
  print("offheap", [`${version} on Bun ${Bun.version_with_sha}, ${hostPlatform()}`]);
  print("system", [`${release()}, ${cpus()[0]?.model.trim() ?? "an unknown processor"}`]);
  const settings = Object.keys(process.env).filter((name) => /^(OFFHEAP_(?!SOURCE$)|VK_|MVK_|JE_MALLOC)/.test(name));
  // Only the names: the values are often paths, which a public report should not have.
  if (settings.length > 0) print("variables", [settings.sort().join(" ")]);
  const [parts, failed] = [PARTS.map((name) => [name]), [] as string[]];
  for (const part of parts) {
    const [label, outcome] = [part.join(" "), await runPart(part)];
    if (!report(label, outcome)) failed.push(label);
    for (const { kind, text } of outcome.events) if (kind === "device") parts.push(["device", text]);
  }
  print("result", [failed.length === 0 ? "passed" : `FAILED: ${failed.join(", ")}`]);
  if (failed.length > 0) process.exitCode = 1;
}
