// Writes measured figures into the manual, between its pairs of `<!-- bench: NAME -->` and `<!-- /bench -->`.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../tools/setup/paths.ts";
import type { Row } from "./measure.ts";
import { groupsOf, judged, tableOf } from "./table.ts";

/** The README's rows, and what it calls them. */
const HEADLINES = {
  programs: {
    "the README's zlib call": "The zlib call above",
    "an SQLite tool on a bound module, 10 rows": "An SQLite tool on a bound module, 10 rows",
    "the SQLite tool, 400,000 rows": "The same tool, 400,000 rows",
    "the libgit2 example, 300 commits": "A log of 300 commits with patches, by libgit2",
    "the README's kernel": "The kernel above",
    "the README's kernel, beside C": "The same kernel",
  },
  loops: {
    "call: scalars only": "A call with three numbers",
    "call: two small structs by value, one back": "A call with two structs by value, and one back",
    "call: a callback on the owning thread": "A callback",
    "frame, descriptor pool info, from a literal": "Filling a struct and its list from a literal",
    "one of 2,000 draws, short form": "A Vulkan draw, with a bind and push constants",
  },
};

function headline(rows: readonly Row[], titles: Record<string, string>): string {
  const chosen = Object.entries(titles).map(([name, title]) => {
    const row = rows.find((row) => row.name === name);
    if (!row) throw new Error(`The README shows the row "${name}", which is gone.`);
    const peers = row.peers?.filter((peer) => peer.name === "C" || peer.name === "koffi") ?? [];
    return { ...row, name: title, ffi: undefined, peers };
  });
  return tableOf(chosen, { targets: false });
}

function fill(file: string, parts: Record<string, string>): void {
  let text = readFileSync(join(ROOT, file), "utf8");
  for (const [name, part] of Object.entries(parts)) {
    const place = new RegExp(`(?<=<!-- bench: ${name} -->)[^]*?(?=<!-- /bench -->)`);
    if (!place.test(text)) throw new Error(`${file} has no place for "${name}".`);
    text = text.replace(place, () => `\n\n${part}\n\n`);
  }
  writeFileSync(join(ROOT, file), text);
}

/** Takes each row from the run in which it was in the middle, and returns those. */
export function publish(machine: string, runs: readonly Row[][]): Row[] {
  const rows = (runs[0] ?? []).map(({ name }) => {
    const tries = runs.flat().filter((row) => row.name === name);
    return tries.sort((left, right) => judged(left) - judged(right))[tries.length >> 1] as Row;
  });
  const [programs = "", loops = ""] = groupsOf(rows).map((group) => tableOf(group, { targets: true }));
  fill("docs/performance.md", { machine: `Measured on: ${machine}.`, programs, loops });
  fill("README.md", { programs: headline(rows, HEADLINES.programs), loops: headline(rows, HEADLINES.loops) });
  return rows;
}
