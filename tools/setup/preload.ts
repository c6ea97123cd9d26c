// Runs the whole set-up before `bun test`, so that tests never see a missing or stale shim. bunfig.toml names it.

import { exitOnFailure } from "./report.ts";
import { setUp } from "./steps.ts";

await exitOnFailure(setUp);
