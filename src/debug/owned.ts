// Where each owned pointer was made and ended, and the report of those that never end.

import type { Tracked } from "../memory/debug-slot.ts";
import { counted, here, madeSections, section, traceOf, warn } from "./trace.ts";

const live = new Set<{ readonly noun: string; readonly made: Error }>();
let watchesExit = false;

function reportLive(): void {
  if (live.size > 0) warn(`Leaked ${counted(live.size, "owned pointer")} at exit:${madeSections(live)}`);
}

export function trackOwned(noun: string): Tracked {
  if (!watchesExit) process.on("exit", reportLive);
  watchesExit = true;
  const entry = { noun, made: here() };
  let ended = entry.made;
  live.add(entry);
  return {
    end(): void {
      live.delete(entry);
      ended = here();
    },
    history: () => section("Made", traceOf(entry.made)) + section("Ended", traceOf(ended)),
  };
}
