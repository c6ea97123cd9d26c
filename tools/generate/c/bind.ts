// From headers to the text of a module, and the libraries that are compiled for it.

import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { hostPlatform, type Platform, shimName } from "../../../src/native/platform.ts";
import { Clang, type Input } from "./clang.ts";
import { type Compiled, compileLibrary, without } from "./compile.ts";
import { type Declarations, emitDeclarations } from "./emit.ts";
import { type CompilerFlags, flagsOf } from "./flags.ts";
import { readHeaders } from "./header.ts";
import { Imports } from "./imports.ts";
import { describeLibraries, pathFrom } from "./linking.ts";
import { likeTarget, merge } from "./merge.ts";
import type { Model } from "./model.ts";
import { type Frame, moduleText, type Parts } from "./module.ts";
import { BindError, type BindingOptions, PLATFORMS } from "./options.ts";
import { exportOf, helpersOf } from "./rules/helpers.ts";
import { type Ruling, resolveRules } from "./rules/resolve.ts";
import { aliasesOf } from "./spell.ts";
import { Toolchain } from "./toolchain.ts";

/** Each platform that is being read holds its headers in memory, so a binding with many names is read for one at a time. */
const AT_ONCE_MAX = 3;
const MANY_STATEMENTS = 12_000;

/** Such a definition makes a single header define its functions, as `STB_IMAGE_IMPLEMENTATION` and `SOKOL_IMPL` do. */
const IMPLEMENTATION = /^\w*(IMPLEMENTATION|(\b|_)IMPL)(=|$)/;

export interface Context extends Frame {
  readonly zig: string;
  /** Is told of each step that may take long. */
  readonly report?: ((step: string) => void) | undefined;
}

export interface Binding extends Pick<Parts, "omissions" | "counts" | "refused" | "libraries"> {
  readonly text: string;
  /** What the rules passed over. */
  readonly notes: readonly string[];
  /** The compiled libraries, by the paths where the module expects them. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** What the target's headers gave, and what follows from it for every platform. */
interface Usual extends Declarations, Pick<Model, "isLibc">, Pick<Compiled, "dropped"> {
  readonly signBits: readonly number[];
}

/** Runs `work` for each item, a few at a time. It waits for all, so that none outlives the first failure. */
async function forEach<Item>(
  items: readonly Item[],
  atOnce: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const rest = items.values();
  const workers = Array.from({ length: atOnce }, async () => {
    for (const item of rest) await work(item);
  });
  for (const outcome of await Promise.allSettled(workers)) if (outcome.status === "rejected") throw outcome.reason;
}

/** Returns clang's first message, without the folders of this machine. */
function reasonOf({ message }: BindError): string {
  return (/^.*\berror: .*/m.exec(message)?.[0] ?? message).replace(
    /\/\S*\/|(fatal )?error: |^offheap bind:[\d:]+ /g,
    "",
  );
}

class Binder {
  readonly files = new Map<string, Uint8Array>();
  readonly compiled: Partial<Record<Platform, string>> = {};
  readonly folder: string;
  readonly target: Platform;
  readonly targets: readonly Platform[];
  readonly modules: ReadonlyMap<string, string>;
  private readonly options: BindingOptions & { readonly compile: boolean };
  private input: Input;
  private ruling: Ruling | undefined;
  private readonly implementation: readonly string[];

  constructor(
    options: BindingOptions,
    private readonly flags: CompilerFlags,
    private readonly toolchain: Toolchain,
    private readonly context: Context,
  ) {
    this.options = { ...options, compile: options.compile === true || (options.sources?.length ?? 0) > 0 };
    this.folder = resolve(dirname(options.output ?? "."));
    this.target = options.target ?? hostPlatform();
    this.targets = options.targets ?? [this.target];
    const files = (options.rules ? helpersOf(options.rules) : []).flatMap((helper) => exportOf(helper)?.[0] ?? []);
    this.modules = aliasesOf([...(options.import ?? []), ...files]);
    // The module has the header's interface, and not all that its implementation declares for itself.
    this.implementation = flags.define.filter((define) => this.options.compile && IMPLEMENTATION.test(define));
    const define = flags.define.filter((one) => !this.implementation.includes(one));
    // As GCC does, it leaves the system's folders in their place. Before Zig's, they would hide each platform's libc.
    const system = toolchain.systemFolders(this.target).filter((folder) => folder.startsWith("/usr/include"));
    const include = flags.include.filter((folder) => !system.includes(resolve(folder)));
    this.input = { ...flags, define, include, headers: options.headers, target: this.target };
  }

  imports(): Promise<Imports> {
    return Imports.load(this.options.import ?? [], this.folder);
  }

  read(platform: Platform, imports: Imports, input = this.input): Promise<Model> {
    return readHeaders(new Clang(this.toolchain, platform, input), imports, this.options);
  }

  /** Headers that are not valid in clang's own choice of C may be in C23. */
  async readTarget(imports: Imports): Promise<Model> {
    try {
      return await this.read(this.target, imports);
    } catch (error) {
      const isInCode = error instanceof BindError && / error: (?!.*file not found)/.test(error.message);
      if (!isInCode || this.input.flags.some((flag) => /^-(std=|ansi)/.test(flag))) throw error;
      this.input = { ...this.input, flags: [...this.input.flags, "-std=gnu23"] };
      return await this.read(this.target, imports).catch(() => Promise.reject(error));
    }
  }

  async compile(platform: Platform, model: Model): Promise<Compiled["dropped"]> {
    const { options, flags } = this;
    const stem = basename(options.output ?? "module").replace(/\.[cm]?ts$/, "");
    // Windows knows a library by its file's name, and a module often has that of the library itself.
    const name = shimName(platform).replace("offheap", () => `${stem}-bound`);
    if (options.compile || model.values.some((value) => "glue" in value && value.glue))
      this.context.report?.(`compiling for ${platform}`);
    const { bytes, dropped } = await compileLibrary(new Clang(this.toolchain, platform, this.input), model, {
      name,
      compile: options.compile,
      sources: options.sources ?? [],
      implementation: this.implementation,
      canImport: flags.libraries.length > 0 || options.loader === true,
    }).catch((error: unknown) => {
      throw error instanceof BindError && platform !== this.target
        ? new BindError(`For ${platform}:\n${error.message}`)
        : error;
    });
    const path = join(this.folder, `${stem}.native`, platform, name);
    if (bytes) this.files.set(path, bytes);
    if (bytes) this.compiled[platform] = pathFrom(this.folder, path);
    return dropped;
  }

  /** `usual` is what the target gave, unless this is the target. */
  private emit(model: Model, dropped: Compiled["dropped"], signBits: readonly number[], usual?: Usual): Declarations {
    const { modules, options } = this;
    const isPreferred = (local: string): boolean =>
      usual?.statements.has(local) === true && !usual.statements.get(local)?.synonymOf;
    const comments = usual === undefined && options.comments !== false;
    return emitDeclarations(without(model, dropped), {
      modules,
      signBits,
      isPreferred,
      comments,
      compile: options.compile,
      ruling: this.ruling,
    });
  }

  private async bindTarget(imports: Imports): Promise<Usual> {
    const model = await this.readTarget(imports);
    this.ruling = this.options.rules && resolveRules(model, this.options.rules);
    const signBits = [
      ...new Set(
        model.values.flatMap((value) => (value.kind === "constant" && value.isSignBits ? Number(value.value) : [])),
      ),
    ];
    const dropped = this.targets.includes(this.target)
      ? await this.compile(this.target, model)
      : new Map<string, string>();
    return {
      ...this.emit(model, dropped, signBits),
      dropped,
      signBits,
      isLibc: model.isLibc,
    };
  }

  /** Returns the platform's declarations, or why its headers cannot be read. */
  private async bindOther(platform: Platform, imports: Imports, usual: Usual): Promise<Declarations | string> {
    const isCompiled = this.targets.includes(platform);
    let model: Model;
    try {
      model = await this.read(platform, imports);
    } catch (error) {
      if (!(error instanceof BindError)) throw error;
      if (isCompiled) throw new BindError(`For ${platform}:\n${error.message}`);
      return this.options.assume?.includes(platform) ? usual : reasonOf(error);
    }
    const dropped = isCompiled ? await this.compile(platform, model) : usual.dropped;
    const hasShortLong = [this.target, platform].includes("win32-x64");
    return likeTarget(this.emit(model, dropped, usual.signBits, usual), usual, hasShortLong);
  }

  async run(): Promise<Binding> {
    const { options, target, modules } = this;
    const imports = await this.imports();
    const usual = await this.bindTarget(imports);
    const read = new Map<Platform, Declarations | string>([[target, usual]]);
    const others = PLATFORMS.filter((platform) => platform !== target);
    const isLarge = usual.statements.size > MANY_STATEMENTS;
    await forEach(others, isLarge ? 1 : Math.min(availableParallelism(), AT_ONCE_MAX), async (platform) => {
      // Left to itself, the collector lets the heap grow to several times what one platform needs.
      if (isLarge) Bun.gc(true);
      read.set(platform, await this.bindOther(platform, imports, usual));
    });

    const outcomes = [target, ...others].map((platform) => [platform, read.get(platform)] as const);
    const all = new Map(outcomes.filter((entry): entry is [Platform, Declarations] => typeof entry[1] === "object"));
    const compiled = PLATFORMS.flatMap((platform) =>
      this.compiled[platform] ? [[platform, this.compiled[platform]]] : [],
    );
    const parts: Parts = {
      ...merge(all, usual.isLibc, options.comments ?? true),
      modules,
      libraries: describeLibraries(this.flags, this.folder, target),
      compiled: compiled.length > 0 ? Object.fromEntries(compiled) : undefined,
      loader: options.loader ?? false,
      refused: new Map(outcomes.filter((entry): entry is [Platform, string] => typeof entry[1] === "string")),
    };
    return { ...parts, text: moduleText(parts, this.context), files: this.files, notes: this.ruling?.notes ?? [] };
  }
}

async function withBinder<Result>(
  options: BindingOptions,
  context: Context,
  work: (binder: Binder) => Promise<Result>,
): Promise<Result> {
  const flags = await flagsOf(options);
  const scratch = mkdtempSync(join(tmpdir(), "offheap-bind-"));
  try {
    return await work(new Binder(options, flags, await Toolchain.open(context.zig, scratch), context));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Writes no file. Throws `BindError` with clang's message if the headers are missing or are not valid C. */
export function bindHeaders(options: BindingOptions, context: Context): Promise<Binding> {
  return withBinder(options, context, (binder) => binder.run());
}

/** Returns what the headers declare for the target alone. */
export function readModel(options: BindingOptions, context: Context): Promise<Model> {
  return withBinder(options, context, async (binder) => binder.readTarget(await binder.imports()));
}
