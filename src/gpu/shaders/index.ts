// `compileShader`. The code that does the work, and the modules of Node.js that it needs, load on the first call.

import type { ShaderStage } from "./stages.ts";

export interface ShaderOptions {
  /** For a file, the default comes from its extension, such as `.comp`. */
  readonly stage?: ShaderStage | undefined;
  /** Macros. `true` defines one as 1, and `false` leaves it undefined. */
  readonly defines?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** The folders that `#include` searches, after that of the file which has the directive. */
  readonly includes?: readonly string[] | undefined;
  /** The oldest Vulkan that is to run the result. The default is `"vulkan1.2"`. */
  readonly target?: `vulkan1.${0 | 1 | 2 | 3 | 4}` | undefined;
  /** False leaves out the shader's text and line numbers, with which validation and debuggers show a line. */
  readonly debug?: boolean | undefined;
}

/** SPIR-V, or the URL of a file of GLSL. */
export type ShaderSource = Uint32Array | URL;

export interface Origin {
  readonly url: URL;
  readonly options: ShaderOptions;
}

/** How each result was compiled from a file, so that `watch` can do the same again. */
export const origins: WeakMap<Uint32Array, Origin> = new WeakMap();

/**
 * Compiles GLSL, given as text or as a file's URL, to SPIR-V with the entry point `main`. It blocks while the
 * compiler runs, unless the cache has the result. Throws `ShaderError` if the shader has a mistake.
 */
export function compileShader(source: string | URL, options: ShaderOptions = {}): Uint32Array<ArrayBuffer> {
  const { compile, prepare }: typeof import("./compile.ts") = require("./compile.ts");
  const code = compile(prepare(source, options));
  if (source instanceof URL) origins.set(code, { url: source, options: { ...options } });
  return code;
}

export function codeOf(source: ShaderSource): Uint32Array {
  return source instanceof URL ? compileShader(source) : source;
}
