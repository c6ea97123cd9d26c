// Runs offheap's own glslang, a WebAssembly module, in this thread. zig/glslang/compile.cpp is the other side.

import { readFile } from "../../native/files.ts";
import { INCLUDE_EXTENSION, type Shader } from "./compiler.ts";
import { shaderError } from "./error.ts";

const { dirname, resolve } = process.getBuiltinModule("node:path");

interface Glslang {
  readonly memory: WebAssembly.Memory;
  _initialize(): void;
  allocate(size: number): number;
  release(block: number): void;
  compile(name: number, text: number, preamble: number, extension: number, minor: number, debug: number): void;
}

interface Job {
  readonly shader: Shader;
  /** The folder of each include that is being read, the outermost first. */
  readonly openFolders: string[];
  messages: string;
  code?: Uint32Array<ArrayBuffer>;
}

/** WASI's error for a file that is not open. The C library asks about its standard streams, and is given none. */
const BAD_FILE = 8;

/** It is kept, because it spends most of its first run on the tables of GLSL's built-in functions. */
let loaded: Glslang | undefined;
let job: Job;

/** Returns a block of the module's memory with this text and a terminator. */
function put(glslang: Glslang, text: string): number {
  const bytes = Buffer.from(`${text}\0`);
  const block = glslang.allocate(bytes.length) >>> 0;
  if (block === 0) throw new RangeError("Out of memory");
  new Uint8Array(glslang.memory.buffer).set(bytes, block);
  return block;
}

function textAt({ memory }: Glslang, address: number): string {
  const rest = Buffer.from(memory.buffer, address >>> 0);
  return rest.toString("utf8", 0, rest.indexOf(0));
}

/** Looks beside the files that led here, the nearest first, and then in the shader's folders. All were read before. */
function findInclude({ shader, openFolders }: Job, name: string, depth: number): string | undefined {
  openFolders.length = depth - 1;
  for (const folder of [...openFolders.toReversed(), ...shader.folders]) {
    const path = resolve(folder, name);
    const text = shader.includes.get(path);
    if (typeof text !== "string") continue;
    openFolders.push(dirname(path));
    return `${path}\0${text.replace(/^\uFEFF/, "")}`;
  }
  return undefined;
}

function load(path: string): Glslang {
  const module = new WebAssembly.Module(new Uint8Array(readFile(path)));
  const host = {
    include(name: number, depth: number): number {
      const found = findInclude(job, textAt(glslang, name), depth);
      return found === undefined ? 0 : put(glslang, found);
    },
    report(messages: number): void {
      job.messages = textAt(glslang, messages);
    },
    deliver(words: number, count: number): void {
      job.code = new Uint32Array(glslang.memory.buffer, words >>> 0, count).slice();
    },
  };
  // The environment is empty, and the counts that would say so are zero already.
  const wasi = new Proxy({}, { get: (_, name: string) => () => (name.startsWith("environ") ? 0 : BAD_FILE) });
  const glslang = new WebAssembly.Instance(module, { host, wasi_snapshot_preview1: wasi }).exports as never as Glslang;
  glslang._initialize();
  return glslang;
}

/** glslang knows `#include` only as an extension. */
function preambleOf({ flags, text }: Shader): string {
  const macros = flags.filter((flag) => flag.startsWith("-D")).map((flag) => flag.slice(2).replace("=", " "));
  const extension = /#\s*include/.test(text) ? `${INCLUDE_EXTENSION}\n` : "";
  return extension + macros.map((macro) => `#define ${macro}\n`).join("");
}

/** Compiles with the module at `path`. Throws ShaderError if the shader has a mistake. */
export function runBuiltIn(path: string, shader: Shader): Uint32Array<ArrayBuffer> {
  const glslang = loaded ?? load(path);
  // After a trap its memory is in no known state, so it is kept only if it returns.
  loaded = undefined;
  job = { shader, openFolders: [], messages: "" };
  try {
    // The validation layer cannot show the last line of a text.
    const texts = [shader.name, `${shader.text}\n\n`, preambleOf(shader), shader.extension];
    const blocks = texts.map((text) => put(glslang, text)) as [number, number, number, number];
    glslang.compile(...blocks, Number(shader.target.at(-1)), Number(shader.flags.includes("-g")));
    for (const block of blocks) glslang.release(block);
  } catch (cause) {
    const remedy = "It may be nested too deeply. Otherwise try another compiler: put glslang or glslc on PATH.";
    throw new Error(`offheap's shader compiler crashed on ${shader.name}. ${remedy}`, { cause });
  }
  loaded = glslang;
  if (job.code) return job.code;
  throw shaderError(shader, (file) => file, job.messages);
}
