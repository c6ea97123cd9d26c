// The option `watch`: compiles a pipeline's shaders again when their files are saved.

import { BUNDLED } from "../../native/files.ts";
import type { Module } from "../spir-v/module.ts";
import { compile, prepare } from "./compile.ts";
import { type Origin, origins } from "./index.ts";
import { SHADER_FILE } from "./stages.ts";

const START_MS = 100;

/** A shader's code, and its file if it has one. */
export interface Watched {
  readonly code: Uint32Array;
  readonly origin: Origin | undefined;
}

/** An imported shader has its file in its debug information. A bundle's have none, and there nothing is watched. */
export function originsOf(modules: readonly Module[]): Watched[] {
  const all = modules.map(({ code, file = "" }): Watched => {
    const imported = SHADER_FILE.test(file) ? { url: Bun.pathToFileURL(file), options: {} } : undefined;
    return { code, origin: origins.get(code) ?? imported };
  });
  if (BUNDLED || all.some(({ origin }) => origin)) return all;
  throw new TypeError("The option watch needs a shader from a file: its URL, or an import of it.");
}

/** Calls `rebuild` with new code after a save. If that throws, or a shader does not compile, it prints why. */
export function watchShaders(
  shaders: readonly Watched[],
  title: string,
  rebuild: (codes: Uint32Array[]) => void,
): Disposable {
  let current = shaders.map(({ code }) => code);
  let watcher: Disposable | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** A save may add an include, so the files are found again each time. */
  function look(): void {
    const { SETTLE_MS, watchFiles }: typeof import("./watch.ts") = require("./watch.ts");
    const prepared = shaders.map(({ origin }) => origin && prepare(origin.url, origin.options));
    watcher?.[Symbol.dispose]();
    watcher = watchFiles(
      prepared.flatMap((shader) => (shader ? [shader.name, ...shader.includes.keys()] : [])),
      () => later(SETTLE_MS),
    );
    const codes = current.map((code, index) => (prepared[index] ? compile(prepared[index]) : code));
    if (Bun.deepEquals(codes, current)) return;
    rebuild(codes);
    current = codes;
  }

  function later(milliseconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        look();
      } catch (error) {
        console.error(`${(error as Error).message}\nT${title.slice(1)} keeps its last good shaders.`);
      }
    }, milliseconds).unref();
  }

  // The program's start does not wait for this, and the first look finds any save that came before it.
  if (shaders.some(({ origin }) => origin)) later(START_MS);
  return {
    [Symbol.dispose](): void {
      clearTimeout(timer);
      watcher?.[Symbol.dispose]();
    },
  };
}
