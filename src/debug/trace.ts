// Stack traces of the program's own code, and the wording that reports share.

import { writeSync } from "node:fs";
import type { StackTraceElement } from "../memory/report.ts";
import { grouped } from "../native/errors.ts";

/** It includes offheap's own frames, of which a nested literal can have dozens. */
const CAPTURED_FRAMES_MAX = 64;

/** `name (file:line:column)`, or the place alone. */
const FRAME = /^(?:async )?(?:(.*?) \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

/** What stands for the file of a built-in function. Bun 1.4.0 has the second. */
const ENGINE_FILES = ["native", "unknown"];

export type Trace = readonly StackTraceElement[];

class Frame implements StackTraceElement {
  constructor(
    readonly functionName: string,
    readonly fileName: string,
    readonly lineNumber: number,
    readonly columnNumber: number,
  ) {
    Object.freeze(this);
  }

  toString(): string {
    const place = `${this.fileName}:${this.lineNumber}:${this.columnNumber}`;
    return this.functionName ? `${this.functionName} (${place})` : place;
  }
}

/** Reads frames, one on each line, and passes over other lines. */
export function parseTrace(text: string): StackTraceElement[] {
  return text.split("\n").flatMap((line) => {
    const match = FRAME.exec(line.replace(/^\s+at /, ""));
    if (match === null) return [];
    const [file = "", row, column] = match.slice(match[2] === undefined ? 5 : 2);
    const name = match[1] === "<anonymous>" ? "" : (match[1] ?? "");
    return [new Frame(name, file, Number(row), Number(column))];
  });
}

/** Notes the current calls. That is cheap until `traceOf` asks for their text. */
export function here(frames: number = CAPTURED_FRAMES_MAX): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = frames;
  const site = new Error();
  Error.stackTraceLimit = limit;
  return site;
}

/** The folder of offheap's sources as traces name it. A bundle with no source map has none, and shows all frames. */
const OWN_FOLDER = /^(.*[/\\])debug[/\\]trace\.ts$/.exec(parseTrace(String(here().stack))[0]?.fileName ?? "")?.[1];

export function isOwn({ fileName }: StackTraceElement): boolean {
  return (OWN_FOLDER !== undefined && fileName.startsWith(OWN_FOLDER)) || /^(file:\/+)?offheap:/.test(fileName);
}

const traces = new Map<string, Trace>();

/** Returns the program's frames, as the same array for the same calls. If tail calls left none, it returns ours. */
export function traceOf(site: Error): Trace {
  const text = String(site.stack);
  let trace = traces.get(text);
  if (trace === undefined) {
    const frames = parseTrace(text).filter(({ fileName }) => !ENGINE_FILES.includes(fileName));
    trace = frames.every(isOwn) ? frames : frames.filter((frame) => !isOwn(frame));
    traces.set(text, trace);
  }
  return trace;
}

/** Whether there were more calls than a trace holds. */
export function isCutShort(site: Error): boolean {
  // The hidden frames of built-in functions count towards the limit too.
  return String(site.stack).split("\n").length > CAPTURED_FRAMES_MAX / 2;
}

/** Writes a heading, and under it the frames of a trace. */
export function section(heading: string, trace: Trace): string {
  if (trace.length === 0) return `\n  ${heading} with no trace`;
  return `\n  ${heading}${trace.map((frame) => `\n    at ${frame}`).join("")}`;
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Writes how many things of each kind were made at each place. */
export function madeSections(things: Iterable<{ readonly noun: string; readonly made: Error }>): string {
  const sections = [...Map.groupBy(things, ({ noun }) => noun)].flatMap(([noun, alike]) =>
    [...Map.groupBy(alike, ({ made }) => traceOf(made))].map(([trace, { length }]) =>
      section(`${counted(length, noun)}, made`, trace),
    ),
  );
  return sections.join("");
}

/** Describes a write to a guard byte, at an offset from the start of the memory. */
export function outOfBounds(kind: string, size: number, offset: number): string {
  const [mistake, side] = offset < 0 ? ["underrun", "before its start"] : ["overrun", "past its end"];
  return `A ${kind} of ${counted(size, "byte")} was ${mistake}: something wrote ${side}, at offset ${grouped(offset)}.`;
}

/** Prints at once, because a Worker's console may not be flushed when it ends. */
export function warn(text: string): void {
  writeSync(2, `[offheap] ${text}\n`);
}

const warned = new Set<string>();

export function warnHere(text: string): void {
  const whole = text + section("Called", traceOf(here()).slice(0, 1));
  if (!warned.has(whole)) warn(whole);
  warned.add(whole);
}
