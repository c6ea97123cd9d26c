// Gathers all that decides a shader's SPIR-V, and compiles it unless the cache has the result for exactly that.
// A shader that is cached needs none of the code that runs a compiler, and only one with includes needs node:path.

import { refuseOptions } from "../../ctype/checks.ts";
import { wrongType } from "../../native/errors.ts";
import { exists, readFile } from "../../native/files.ts";
import { cacheDirectory } from "../../native/installed.ts";
import { findCompiler, type Shader } from "./compiler.ts";
import type { ShaderOptions } from "./index.ts";
import { SHADER_FILE, STAGE_EXTENSIONS } from "./stages.ts";

const INCLUDE = /^\s*#\s*include\s*["<]([^">\n]+)/gm;
/** A cached file ends with a hash of its SPIR-V, so that a damaged one never reaches a driver. */
const CHECKSUM_BYTES = 8;

const paths = (): typeof import("node:path") => process.getBuiltinModule("node:path");
const files = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");

function extensionOf(stage: ShaderOptions["stage"], file: string | undefined): string {
  if (stage !== undefined && Object.hasOwn(STAGE_EXTENSIONS, stage)) return STAGE_EXTENSIONS[stage];
  const fromName = stage === undefined ? SHADER_FILE.exec(file ?? "")?.[1]?.toLowerCase() : undefined;
  if (fromName) return fromName;
  throw wrongType("The shader's stage", `one of ${Object.keys(STAGE_EXTENSIONS).join(", ")}`, stage);
}

function defineFlags(defines: NonNullable<ShaderOptions["defines"]>): string[] {
  return Object.entries(defines).flatMap(([name, value]) => {
    if (!/^[A-Za-z_]\w*$/.test(name)) throw wrongType("A macro's name", "an identifier", name);
    if (typeof value === "boolean") return value ? [`-D${name}=1`] : [];
    if (typeof value === "string" ? !/[\n\r\0]/.test(value) : Number.isFinite(value)) return [`-D${name}=${value}`];
    throw wrongType(`The macro ${name}`, "one line of text, a finite number or a boolean", value);
  });
}

function textAt(path: string): string | null {
  return files().existsSync(path) && files().statSync(path).isFile() ? readFile(path).toString() : null;
}

/**
 * Reads every file that a directive could mean, in any folder that a compiler might search and whatever `#if`
 * surrounds it. One too many costs at most a compilation, where one too few would give a stale shader.
 */
function readIncludes(text: string, folders: readonly string[]): Map<string, string | null> {
  const found = new Map<string, string | null>();
  function visit(text: string, folders: readonly string[]): void {
    for (const [, name = ""] of text.matchAll(INCLUDE)) {
      for (const path of folders.map((folder) => paths().resolve(folder, name))) {
        if (found.has(path)) continue;
        const content = textAt(path);
        found.set(path, content);
        if (content) visit(content, [paths().dirname(path), ...folders]);
      }
    }
  }
  visit(text, folders);
  return found;
}

/** Checks the arguments of `compileShader`, and reads the files that they name. */
export function prepare(source: string | URL, options: ShaderOptions): Shader {
  const { stage, defines = {}, includes = [], target = "vulkan1.2", debug = true, ...unknown } = options;
  refuseOptions(unknown, "compileShader", "stage, defines, includes, target or debug");
  if (typeof debug !== "boolean") throw wrongType("The option debug", "a boolean", debug);
  if (!(source instanceof URL) && (typeof source !== "string" || /^\S+\.\w+$/.test(source))) {
    throw wrongType("The shader", "GLSL text, or a file's URL such as `Bun.pathToFileURL(path)`", source);
  }
  if (!/^vulkan1\.[0-4]$/.test(target)) throw wrongType("The target", '"vulkan1.0" to "vulkan1.4"', target);
  if (!Array.isArray(includes)) throw wrongType("The option includes", "an array of folders", includes);
  const file = source instanceof URL ? Bun.fileURLToPath(source) : undefined;
  const extension = extensionOf(stage, file);
  const text = (file ? readFile(file).toString() : String(source)).replace(/^\uFEFF/, "");
  const folders = [
    ...(file ? [file.replace(/[/\\][^/\\]*$/, "") || "/"] : []),
    ...includes.map((folder) => paths().resolve(folder)),
  ];
  const flags = [...defineFlags(defines), ...(debug ? ["-g"] : [])];
  return { name: file ?? "shader", text, extension, target, flags, folders, includes: readIncludes(text, folders) };
}

function readCached(path: string): Uint32Array<ArrayBuffer> | undefined {
  try {
    if (!exists(path)) return undefined;
    const { buffer, length } = new Uint8Array(readFile(path));
    const code = new Uint32Array(buffer.slice(0, -CHECKSUM_BYTES));
    return new DataView(buffer).getBigUint64(length - CHECKSUM_BYTES, true) === Bun.hash.wyhash(code)
      ? code
      : undefined;
  } catch {
    // It is cut short, or another user's.
    return undefined;
  }
}

function writeCached(path: string, code: Uint32Array): void {
  const fs = files();
  try {
    fs.mkdirSync(paths().dirname(path), { recursive: true });
    fs.rmSync(path, { force: true });
    fs.writeFileSync(
      path,
      Buffer.concat([code, BigUint64Array.of(Bun.hash.wyhash(code))].map((it) => new Uint8Array(it.buffer))),
    );
  } catch {
    // With a read-only or full cache, each start compiles again.
  }
}

export function compile(shader: Shader): Uint32Array<ArrayBuffer> {
  const compiler = findCompiler();
  const { size, lastModified } = Bun.file(compiler);
  const key = JSON.stringify([compiler, size, lastModified, { ...shader, includes: [...shader.includes] }]);
  const path = `${cacheDirectory()}/spir-v/${Bun.hash.wyhash(key).toString(16)}-${key.length.toString(16)}`;
  const cached = readCached(path);
  if (cached) return cached;
  const code = compiler.endsWith(".wasm")
    ? (require("./built-in.ts") as typeof import("./built-in.ts")).runBuiltIn(compiler, shader)
    : (require("./run.ts") as typeof import("./run.ts")).runCompiler(compiler, shader);
  // An include that was saved while the compiler ran would leave its new code under the old key.
  if ([...shader.includes].every(([file, text]) => textAt(file) === text)) writeCached(path, code);
  return code;
}
