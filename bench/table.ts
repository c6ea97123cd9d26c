// Turns measurements into rows, judges them, and writes them as Markdown tables.

import limits from "./limits.json";
import { PEERS, type Peer, type Row, type Workload } from "./measure.ts";

/** A row has become slower than in another checkout when its figure has grown by this factor. */
const SLOWER = 1.1;
/** By a row's name. A limit applies to the ratio in a row that has a reference, and otherwise to the value. */
const LIMITS: Partial<Record<string, number>> = limits;

export function rowOf(workload: Workload, times: Record<keyof Workload["loops"], number>): Row {
  const { name, against = "C", loops } = workload;
  const peers = (Object.keys(PEERS) as Peer[])
    .filter((peer) => peer in loops)
    .map((peer) => ({ name: PEERS[peer], value: times[peer] }));
  const reference = { name: against, value: times.reference };
  return { name, unit: "ns", value: times.offheap, reference, ffi: times.ffi, peers };
}

export function figure(value: number | undefined, unit: string): string {
  if (value === undefined) return "";
  const size = Math.abs(value);
  const digits = size >= 100 ? Math.round(value).toLocaleString("en-US") : value.toFixed(size >= 10 ? 1 : 2);
  return unit === "x" ? `${digits}x` : `${digits} ${unit}`;
}

export function judged({ value, reference }: Row): number {
  return reference ? value / reference.value : value;
}

export function isMissed(row: Row): boolean {
  const limit = LIMITS[row.name];
  return limit !== undefined && !(row.atLeast ? judged(row) >= limit : judged(row) <= limit);
}

function required(row: Row): string {
  return row.name in LIMITS ? `${isMissed(row) ? "MISSED " : ""}${row.atLeast ? "≥" : "≤"} ${LIMITS[row.name]}` : "";
}

/** Compares ratios where there are any, since they move less between two processes than times do. */
function change(row: Row, before: Row | undefined): string {
  if (!before) return "";
  const factor = judged(row) / judged(before);
  const isWorse = row.atLeast ? factor < 1 / SLOWER : factor > SLOWER;
  return `${figure(judged(before), row.reference ? "x" : row.unit)}; now ${factor.toFixed(2)} of it${isWorse ? " WORSE" : ""}`;
}

export function tableOf(rows: readonly Row[], { targets, before }: { targets: boolean; before?: Row[] }): string {
  const columns: Record<string, (row: Row) => string> = {
    Workload: ({ name }) => name,
    offheap: ({ value, unit }) => (unit === "x" ? "" : figure(value, unit)),
    Reference: ({ reference, unit }) => (reference ? `${reference.name}: ${figure(reference.value, unit)}` : ""),
    Ratio: (row) => (row.reference || row.unit === "x" ? figure(judged(row), "x") : ""),
    ...(targets && { Limit: required }),
    ...(before && {
      Before: (row: Row) =>
        change(
          row,
          before.find(({ name }) => name === row.name),
        ),
    }),
    "bun:ffi": ({ ffi, unit }) => figure(ffi, unit),
    Peers: ({ peers = [], unit }) => peers.map(({ name, value }) => `${name}: ${figure(value, unit)}`).join(", "),
  };
  const cells = Object.entries(columns)
    .map(([title, cell]) => [title, ...rows.map(cell)])
    .filter((column) => column.slice(1).some(Boolean))
    .map((column, index) => {
      const width = Math.max(...column.map(({ length }) => length));
      const padded = column.map((cell) => (index === 0 ? cell.padEnd(width) : cell.padStart(width)));
      return padded.toSpliced(1, 0, (index === 0 ? "" : ":").padStart(width, "-"));
    });
  const lineAt = (_: unknown, line: number): string => `| ${cells.map((column) => column[line]).join(" | ")} |`;
  return Array.from({ length: rows.length + 2 }, lineAt).join("\n");
}

/** Whole programs, and the rest. */
export function groupsOf(rows: readonly Row[]): [Row[], Row[]] {
  return [rows.filter((row) => row.isProgram), rows.filter((row) => !row.isProgram)];
}
