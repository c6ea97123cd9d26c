// Runs the set-up steps named on the command line, or all of them. bootstrap.mjs starts this under the pinned Bun.

import { exitOnFailure } from "./report.ts";
import { setUp } from "./steps.ts";

await exitOnFailure(() => setUp(process.argv.slice(2)));
