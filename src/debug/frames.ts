// Reports on a debug stack's frames: one that is popped by another function than pushed it, or never.

import { counted, here, isOwn, section, traceOf, warn } from "./trace.ts";

/** The logs that have an open frame. */
const unbalanced = new Set<FrameLog>();

/** Each pair of a push and a pop is reported once. */
const reported = new Set<string>();

let watchesExit = false;

function reportOpenFrames(): void {
  for (const log of unbalanced) log.reportOpen();
}

/** Where each open frame of one stack was pushed. */
export class FrameLog {
  readonly #pushes: Error[] = [];

  pushed(): void {
    if (!watchesExit) process.on("exit", reportOpenFrames);
    watchesExit = true;
    this.#pushes.push(here());
    unbalanced.add(this);
  }

  popped(): void {
    this.#pushes.pop();
    if (this.#pushes.length === 0) unbalanced.delete(this);
  }

  /** Warns if the caller, which is about to pop, is not the function that pushed. */
  checkPopper(): void {
    const site = this.#pushes.at(-1);
    if (site === undefined) return;
    const [push, pop] = [traceOf(site), traceOf(here())];
    if (push[0]?.functionName === pop[0]?.functionName && push[0]?.fileName === pop[0]?.fileName) return;
    // `return stack.pop()` is a tail call, which leaves the trace of the pushing function's caller.
    if (`${push[1]}` === `${pop[0]}` || push.every(isOwn) || pop.every(isOwn)) return;
    const pair = `${push[0]} ${pop[0]}`;
    if (reported.has(pair)) return;
    reported.add(pair);
    warn(
      `A stack frame was pushed and popped in different functions.${section("Pushed", push)}${section("Popped", pop)}`,
    );
  }

  reportOpen(): void {
    const sites = Map.groupBy(this.#pushes, traceOf);
    const sections = [...sites].map(([trace, { length }]) => section(`${counted(length, "frame")}, pushed`, trace));
    warn(`A stack has ${counted(this.#pushes.length, "frame")} still open at exit:${sections.join("")}`);
  }
}
