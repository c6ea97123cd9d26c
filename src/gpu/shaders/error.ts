// A compiler's complaints as an exception.

import type { Shader } from "./compiler.ts";

export interface ShaderDiagnostic {
  /** A path, or `"shader"` for source that was given as text. */
  readonly file: string;
  /** From 1. It is 0 for an error of the whole shader, such as a missing `main`. */
  readonly line: number;
  readonly message: string;
}

/** A shader does not compile. The message has each error's file and line, and the text of that line. */
export class ShaderError extends Error {
  static override readonly name = "ShaderError";
  override name = "ShaderError";

  constructor(
    message: string,
    readonly diagnostics: readonly ShaderDiagnostic[],
  ) {
    super(message);
  }
}

/** Gives the program's own name for a file that the compiler names. */
export type Naming = (file: string) => string;

/** glslang writes `ERROR: FILE:LINE: …`, and glslc `FILE:LINE: error: …`. Either may leave out the place. */
const DIAGNOSTICS = [
  /^ERROR: (?:(?<file>.+?):(?<line>\d+): )?(?<message>.*)/,
  /^(?:(?<file>.+?):(?<line>\d+)|.+?): error: (?<message>.*)/,
];
const SUMMARY = /compilation (errors|terminated)/;

/** Returns the error for what a compiler printed. */
export function shaderError(shader: Shader, nameOf: Naming, output: string): Error {
  const found = output.split(/\r?\n/).flatMap((text): ShaderDiagnostic[] => {
    const { file, line = 0, message } = DIAGNOSTICS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
    if (message === undefined || SUMMARY.test(message)) return [];
    return [{ file: file === undefined ? shader.name : nameOf(file), line: Number(line), message: message.trim() }];
  });
  if (found.length === 0) return new Error(`The shader compiler failed on ${shader.name}.\n${output.trim()}`);
  // After an error in the text, glslang also misses `main`.
  const diagnostics = found.some(({ line }) => line > 0) ? found.filter(({ line }) => line > 0) : found;
  const lines = diagnostics.map(({ file, line, message }) => {
    const text = (file === shader.name ? shader.text : shader.includes.get(file))?.split("\n")[line - 1];
    return text === undefined ? `${file}: ${message}` : `${file}:${line}: ${message}\n    ${text.trim()}`;
  });
  return new ShaderError(lines.join("\n"), diagnostics);
}
