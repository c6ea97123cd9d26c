// Runs the system's glslang, or shaderc's glslc.

import { HEADER_WORDS, Op, textOf } from "../spir-v/module.ts";
import { INCLUDE_EXTENSION, type Shader } from "./compiler.ts";
import { type Naming, shaderError } from "./error.ts";

const fs = process.getBuiltinModule("node:fs");
const { tmpdir } = process.getBuiltinModule("node:os");
const { basename, dirname, join, resolve } = process.getBuiltinModule("node:path");

const ADDED_LINES = new RegExp(`\\n${INCLUDE_EXTENSION}\\n#line \\d+`);
/** The word of each instruction at which its text starts. */
const TEXT_STARTS = { [Op.string]: 2, [Op.source]: 4 };

/** glslang knows `#include` only as an extension, which must follow `#version`. `#line` keeps the lines' numbers. */
function allowIncludes(text: string): string {
  return text.replace(/^[ \t]*#[ \t]*version\b.*/m, (version, offset: number) => {
    const next = text.slice(0, offset).split("\n").length + 1;
    return `${version}\n${INCLUDE_EXTENSION}\n#line ${next}`;
  });
}

/** Edits the files' names and texts in the debug information. */
function withTexts(code: Uint32Array, edit: (text: string, opcode: number) => string): Uint32Array<ArrayBuffer> {
  const words = [code.subarray(0, HEADER_WORDS)];
  for (let at = HEADER_WORDS, length = 1; length > 0 && at < code.length; at += length) {
    const opcode = (code[at] as number) & 0xffff;
    length = opcode === Op.function ? code.length - at : (code[at] as number) >>> 16;
    const [instruction, start = length] = [code.subarray(at, at + length), TEXT_STARTS[opcode]];
    const text = textOf(instruction.subarray(start));
    const edited = text && edit(text, opcode);
    const bytes = new TextEncoder().encode(edited);
    const copy = edited === text ? instruction : new Uint32Array(start + 1 + (bytes.length >> 2));
    if (copy !== instruction) {
      copy.set([(copy.length << 16) | opcode, ...instruction.subarray(1, start)]);
      new Uint8Array(copy.buffer).set(bytes, start * 4);
    }
    words.push(copy);
  }
  const parts = words.map((it) => new Uint8Array(it.buffer, it.byteOffset, it.byteLength));
  return new Uint32Array(new Uint8Array(Buffer.concat(parts)).buffer);
}

/**
 * Neither compiler takes a byte order mark in an include. If one has it, they read copies of the includes, in the same
 * tree of folders. Returns the folders to search, and the original of each copy.
 */
function withoutMarks({ folders, includes }: Shader, root: string): [readonly string[], Map<string, string>] {
  const originals = new Map<string, string>();
  if (![...includes.values()].some((text) => text?.startsWith("\uFEFF"))) return [folders, originals];
  const copyOf = (path: string): string => join(root, "copies", path.replace(/^(\w):/, "$1"));
  for (const folder of folders) fs.mkdirSync(copyOf(folder), { recursive: true });
  for (const [path, text] of includes) {
    if (text === null) continue;
    fs.mkdirSync(dirname(copyOf(path)), { recursive: true });
    fs.writeFileSync(copyOf(path), text.replace(/^\uFEFF/, ""));
    originals.set(copyOf(path), path);
  }
  return [folders.map(copyOf), originals];
}

export function runCompiler(compiler: string, shader: Shader): Uint32Array<ArrayBuffer> {
  // The folder has nothing else in it, so `#include` finds only what the flags lead to.
  const folder = fs.mkdtempSync(join(tmpdir(), "offheap-shader-"));
  try {
    const [input, output] = [join(folder, `${basename(folder)}.${shader.extension}`), join(folder, "output.spv")];
    const isGlslc = basename(compiler).includes("glslc");
    // The validation layer cannot show the last line of a text.
    fs.writeFileSync(input, `${isGlslc || shader.includes.size === 0 ? shader.text : allowIncludes(shader.text)}\n\n`);
    const [folders, originals] = withoutMarks(shader, folder);
    const nameOf: Naming = (file) =>
      basename(file) === basename(input) ? shader.name : (originals.get(resolve(file)) ?? resolve(file));
    const target = isGlslc ? [`--target-env=${shader.target}`] : ["--target-env", shader.target];
    const flags = [...target, ...shader.flags, ...folders.map((it) => `-I${it}`)];
    const run = Bun.spawnSync([compiler, ...flags, "-o", output, input], { cwd: folder });
    if (!run.success) throw shaderError(shader, nameOf, `${run.stdout}${run.stderr}`);
    const code = new Uint32Array(new Uint8Array(fs.readFileSync(output)).buffer);
    // Whoever shows a line is to find the program's own file and text, and not the temporary ones.
    return withTexts(code, (text, opcode) => {
      if (opcode === Op.source) return text.replace(ADDED_LINES, "");
      return text.includes(basename(folder)) ? nameOf(text) : text;
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
