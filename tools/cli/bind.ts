// `offheap bind`: writes a module from C headers.

import { statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import type { BindingConfig } from "../../src/bind/index.ts";
import type { Platform } from "../../src/native/platform.ts";
import { type Binding, bindHeaders, readModel } from "../generate/c/bind.ts";
import { type CompilerFlags, noFlags, takeFlag } from "../generate/c/flags.ts";
import { pathFrom } from "../generate/c/linking.ts";
import { type BindingOptions, PLATFORMS, type Rules } from "../generate/c/options.ts";
import { suggestConfig } from "../generate/c/rules/suggest.ts";
import { isInside } from "../generate/c/toolchain.ts";
import { WITHOUT_INLINE } from "../generate/c/values.ts";
import { replaceFile } from "../setup/files.ts";
import { cacheDirectory } from "../setup/paths.ts";
import { messageOf, progress } from "../setup/report.ts";
import { provideZig } from "../setup/zig.ts";
import { loadConfig } from "./bind-config.ts";

const USAGE = "Usage: offheap bind HEADER... --library NAME -o FILE.ts [OPTION]...";

const HELP = `${USAGE}
       offheap bind --config FILE.bind.ts
Writes a TypeScript module with the functions, types and constants of C headers, for every platform. A header is a path,
or a name as in #include <zlib.h>. The first run gets Zig, which reads and compiles C, into the cache (OFFHEAP_CACHE_DIR).

  --config FILE        Take everything from a config, whose rules also say what a header does not: outputs, lengths,
                       owners and errors.
  --suggest            Print a config to start from, with guessed rules. It writes no file.

  -l, --library NAME   A plain name (z), a file name or a path. A symbol is looked for in each, in order.
  -L DIR               Also look for libraries in DIR, and in DIR/PLATFORM. Those in the project ship with it.
  --pkg-config NAME    Take the flags and libraries of a package.
  --loader             Find functions through the module's useLoader(getProcAddress), as OpenGL needs.
  -o, --output FILE    Where to write the module. Without it, to standard output.

  -I DIR, -D NAME[=VALUE], -U NAME, -isystem DIR, -include FILE, -std=c23, -fshort-enums, -pthread ...
                       As for a C compiler.
  --only REGEX         Bind only the names that match, and the types that they need.
  --import MODULE      Use the types that MODULE exports, such as offheap/vulkan or another binding.
  --no-comments        Leave out the headers' comments.

  --inline             Also compile and bind inline functions, and macros whose types can be worked out.
  --macro NAME=TYPE    Compile and bind a macro as a function of that type, such as 'SQUARE=double (double)'.
  --compile            Build the library itself from the headers, with -D X_IMPLEMENTATION.
  --source FILE.c      Build it from this file too. It implies --compile.
  --targets A,B | all  The platforms to compile for. The default is this one.

  --target PLATFORM    Take the TypeScript types from that platform's headers, and not from this one's.
  --assume A,B | all   Where the headers cannot be read, use the same declarations in place of refusing to load.

The platforms are ${PLATFORMS.join(", ")}.`;

const OPTIONS = {
  config: { type: "string" },
  suggest: { type: "boolean" },
  output: { type: "string", short: "o" },
  "pkg-config": { type: "string", multiple: true },
  loader: { type: "boolean" },
  only: { type: "string" },
  import: { type: "string", multiple: true },
  "no-comments": { type: "boolean" },
  inline: { type: "boolean" },
  macro: { type: "string", multiple: true },
  compile: { type: "boolean" },
  source: { type: "string", multiple: true },
  targets: { type: "string", multiple: true },
  target: { type: "string" },
  assume: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
} as const;

const LONG_FORMS: Record<string, string> = { "--library": "-l", "--include": "-I", "--define": "-D" };

type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

/** Returns the command's own arguments, and the compiler's. */
function parse(args: readonly string[]): [Arguments, CompilerFlags] {
  const words = args.flatMap((word) => {
    const [, name = "", value] = /^(--\w+)(?:=(.*))?$/s.exec(word) ?? [];
    return LONG_FORMS[name] ? [LONG_FORMS[name], ...(value === undefined ? [] : [value])] : word;
  });
  const [own, flags] = [[] as string[], noFlags()];
  try {
    for (let at = 0; at < words.length; ) {
      const taken = own.includes("--") ? 0 : takeFlag(words.slice(at, at + 2), flags);
      if (taken === 0) own.push(words[at] as string);
      at += taken || 1;
    }
    return [parseArgs({ args: own, options: OPTIONS, allowPositionals: true }), flags];
  } catch (error) {
    throw new Error(`${messageOf(error).split(/\.(\s|$)/)[0]}. ${USAGE}`);
  }
}

function listOf(given: string | readonly string[] = []): string[] {
  return [given].flat();
}

function platformsOf(lists: string | readonly string[] | undefined): Platform[] | undefined {
  if (lists === undefined) return undefined;
  const names = listOf(lists)
    .flatMap((list) => list.split(","))
    .flatMap((name) => (name === "all" ? PLATFORMS : name));
  const unknown = names.find((name) => !PLATFORMS.includes(name as Platform));
  if (unknown !== undefined) throw new Error(`Unknown target "${unknown}". The targets are ${PLATFORMS.join(", ")}.`);
  return names as Platform[];
}

function macroOf(text: string): [string, string] {
  const [, name, type] = /^\s*([^=\s]+)\s*=(.+)/s.exec(text) ?? [];
  if (name && type) return [name, type.trim()];
  throw new Error(`--macro takes a name and a function's type, as in 'SQUARE=int (int)', but got "${text}".`);
}

/** Returns the config that says the same as the arguments, without the keys that say nothing. */
function configOf({ values, positionals }: Arguments, flags: CompilerFlags): BindingConfig {
  const { output, only, inline, compile, targets, loader, target, assume } = values;
  const all = {
    ...{ headers: positionals, ...flags, pkgConfig: values["pkg-config"], output, only, import: values.import, inline },
    ...{ macros: values.macro && Object.fromEntries(values.macro.map(macroOf)), compile, sources: values.source },
    ...{ targets, loader, target, assume, comments: values["no-comments"] && false },
  };
  const given = Object.entries(all).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return Object.fromEntries(given) as unknown as BindingConfig;
}

/** Throws if a config cannot work, before anything is downloaded or written. */
function optionsOf(config: BindingConfig, rules: Rules | undefined): BindingOptions {
  const { output, target, only, loader, inline, macros, compile, comments } = config;
  const [headers, sources, include, libraries] = [config.headers, config.sources, config.include, config.libraries].map(
    listOf,
  ) as [string[], string[], string[], string[]];
  const [flags, pkgConfig] = [listOf(config.flags), listOf(config.pkgConfig)];
  const usage = (key: string): string => (rules ? `The config needs ${key}.` : USAGE);
  if (process.platform === "win32")
    throw new Error("offheap bind runs on Linux, macOS and WSL. Its modules load here too.");
  if (headers.length === 0 || headers.includes("")) throw new Error(`No header was named. ${usage("headers")}`);
  const compiles = compile || sources.length > 0 || inline || Object.keys(macros ?? {}).length > 0;
  if (libraries.length + pkgConfig.length === 0 && !(compiles || loader || flags.some((flag) => flag.startsWith("-l"))))
    throw new Error(`--library is missing. ${usage("libraries")}`);
  if (output !== undefined && !/\.[cm]?ts$/.test(output))
    throw new Error(`The output is TypeScript, so its name must end in .ts, but it is "${output}".`);
  if (compiles && output === undefined)
    throw new Error(`What is compiled goes beside the module, so name that with ${rules ? "output" : "-o"}.`);
  if (config.targets && !compiles)
    throw new Error("--targets needs something to compile: add --inline, --macro or --compile.");
  const absent = include.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (absent !== undefined) throw new Error(`-I ${absent} is not a folder.`);
  const wrong = sources.find((file) => !file.endsWith(".c") || !statSync(file, { throwIfNoEntry: false })?.isFile());
  if (wrong !== undefined) throw new Error(`--source ${wrong} is not a C file.`);
  if ((target as string) === "all" || target?.includes(","))
    throw new Error("--target takes one platform. To compile for several, use --targets.");
  const folder = resolve(dirname(output ?? "."));
  return {
    ...{
      headers,
      libraries,
      include,
      flags,
      pkgConfig,
      sources,
      output,
      inline,
      macros,
      compile,
      loader,
      comments,
      rules,
    },
    libraryFolders: listOf(config.libraryFolders),
    define: listOf(config.define),
    // With the flag g or y, a pattern would remember where it last matched.
    only:
      only === undefined ? undefined : new RegExp(only, only instanceof RegExp ? only.flags.replace(/[gy]/g, "") : ""),
    // A module that is named by its path is imported by its path from the new module.
    import: listOf(config.import).map((module) =>
      /^\.\.?[\\/]/.test(module) || isAbsolute(module) ? pathFrom(folder, module) : module,
    ),
    targets: platformsOf(config.targets),
    target: platformsOf(target)?.[0],
    assume: platformsOf(config.assume),
  };
}

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''").replace(/\s/g, " ")}'`;
}

/** Writes an argument for a shell, with a path in the project from the current folder, and one in the home folder from that. */
function shown(word: string, before: string | undefined): string {
  const [, flag = "", path = ""] =
    /^(-[ILlFo]|-i[a-z]+|--(?:library|include|output|source|import)=)?(\/.*)/s.exec(word) ?? [];
  const roots = [process.cwd(), homedir()].map((root) =>
    root !== sep && path && isInside(root, path) ? root : undefined,
  );
  if (before === "--only" || roots.every((root) => root === undefined)) return quoted(word);
  if (roots[0] === undefined) return `${flag}"$HOME"/${quoted(relative(homedir(), path))}`;
  // These take a name that has no slash for something else than a path.
  const needsSlash = /^(-l|--library|--import)=?$/.test(flag || (before ?? ""));
  return quoted(flag + (needsSlash ? pathFrom(".", path) : relative(".", path) || "."));
}

function headingOf(args: readonly string[], { output }: BindingOptions): string {
  const steps = relative(dirname(output ?? "."), ".");
  const where = output === undefined || steps === "" ? "" : ` in the folder ${steps.replaceAll(sep, "/")}/ from here,`;
  const command = args.map((word, index) => shown(word, args[index - 1])).join(" ");
  return `// @generated by this command. Run it again${where} in place of editing the file.\n// bunx offheap bind ${command}`;
}

function summaryOf({ counts, omissions, refused, libraries, files, notes }: Binding, options: BindingOptions): string {
  const amounts = Object.entries(counts).map(([noun, number]) => `${number} ${noun}${number === 1 ? "" : "s"}`);
  const lines = [`Bound ${amounts.join(", ")}.`, ...notes];
  if (omissions.length > 0) lines.push("Not bound, or not in full (the module's end lists them all):");
  for (const [reason, group] of Map.groupBy(omissions, ({ reason }) => reason)) {
    const names = group.slice(0, 3).map(({ name }) => name);
    lines.push(`  ${reason}: ${names.join(", ")}${group.length > 3 ? ` and ${group.length - 3} more` : ""}`);
  }
  if (omissions.some(({ reason }) => WITHOUT_INLINE.includes(reason)))
    lines.push("--inline binds inline functions and macros.");
  if (options.loader && counts.function === 0)
    lines.push("OpenGL's headers declare their functions with -D GL_GLEXT_PROTOTYPES.");
  if (refused.size > 0)
    lines.push(
      `It refuses to load on ${[...refused.keys()].join(", ")}, and says why at its top. --assume overrules that.`,
    );
  for (const path of files.keys()) lines.push(`Compiled ${relative(".", path)}, which the module needs.`);
  for (const { name, folder } of libraries.filter(({ name, folder }) => folder || isAbsolute(name)))
    lines.push(
      `It loads ${folder ? `${name} from ${folder}` : name}, which another machine may lack. A plain name is looked for on each.`,
    );
  return lines.join("\n");
}

export async function bind(args: string[]): Promise<void> {
  const [parsed, flags] = parse(args);
  if (parsed.values.help) return console.log(HELP);
  const { config: path, suggest } = parsed.values;
  const given = configOf(parsed, flags);
  if (path !== undefined && (suggest || Object.keys(given).length > 0))
    throw new Error("--config takes no other argument. Each flag has a key in the config.");
  const [config, rules] = path === undefined ? [given] : await loadConfig(path);
  const stem = basename(listOf(config.headers)[0] ?? "", ".h");
  const options = optionsOf(suggest ? { output: `${stem}.ts`, ...config } : config, rules);
  const { only, output } = options;
  if (path !== undefined && output !== undefined && resolve(output) === resolve(basename(path)))
    throw new Error(`The output would replace the config, ${output}.`);
  const heading = headingOf(path === undefined ? args : ["--config", basename(path)], options);
  const context = { zig: await provideZig(cacheDirectory()), heading, runtime: "offheap", report: progress };
  if (suggest)
    return void (await Bun.write(Bun.stdout, suggestConfig(await readModel(options, context), { ...config, output })));
  const binding = await bindHeaders(options, context);
  if (binding.omissions.length === 0 && Object.values(binding.counts).every((count) => count === 0))
    throw new Error(only ? `No name in the headers matches ${only}.` : "The headers declare nothing to bind.");
  for (const [path, bytes] of binding.files) replaceFile(path, bytes, 0o755);
  if (output === undefined) await Bun.write(Bun.stdout, binding.text);
  else replaceFile(resolve(output), binding.text);
  process.stderr.write(`${summaryOf(binding, options)}\n`);
}
