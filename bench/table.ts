// Prints the results as Markdown tables.

import type { Cost, Workload } from "./measure.ts";

export interface Row {
  readonly name: string;
  readonly nanoseconds: Partial<Record<keyof Workload["loops"], number>>;
  /** offheap's time as a multiple of C's. */
  readonly ratio: number;
  readonly target: number;
}

function figure(value: number | undefined): string {
  if (value === undefined) return "";
  return Math.abs(value) >= 100
    ? Math.round(value).toLocaleString("en-US")
    : value.toFixed(Math.abs(value) >= 10 ? 1 : 2);
}

function printTable(lines: string[][]): void {
  const widths = (lines[0] as string[]).map((_, column) => Math.max(...lines.map((line) => line[column]?.length ?? 0)));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  for (const line of lines.toSpliced(1, 0, rule)) {
    const cells = line.map((cell, column) =>
      column === 0 ? cell.padEnd(widths[0] as number) : cell.padStart(widths[column] as number),
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

export function printRows(rows: Row[]): void {
  printTable([
    ["Workload (ns)", "C", "offheap", "x C", "target", "bun:ffi", "bun-ffi-structs", "koffi"],
    ...rows.map(({ name, nanoseconds: { c, offheap, ffi, structs, koffi }, ratio, target }) => [
      name,
      ...[c, offheap, ratio].map(figure),
      `${ratio > target ? "missed " : ""}${target}`,
      ...[ffi, structs, koffi].map(figure),
    ]),
  ]);
}

function targetOf({ value, limit, atLeast }: Cost): string {
  if (limit === undefined) return "";
  return `${(atLeast ? value < limit : value > limit) ? "missed " : ""}${atLeast ? "≥" : "≤"} ${Number(limit.toFixed(2))}`;
}

export function printCosts(costs: Cost[]): void {
  printTable([
    ["Figure", "value", "target"],
    ...costs.map((cost) => [cost.name, `${figure(cost.value)} ${cost.unit}`, targetOf(cost)]),
  ]);
}
