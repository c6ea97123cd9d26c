// Takes a C compiler's flags as its users and pkg-config write them.

import { capture } from "../../setup/command.ts";
import { messageOf } from "../../setup/report.ts";
import { BindError, type BindingOptions } from "./options.ts";

/** Their value is joined to them, or is the next word. */
const WITH_VALUE = /^(-[IDULlF]|-(?:isystem|iquote|idirafter|include|imacros|iframework|framework|isysroot))(.*)/s;
const ALONE = /^(-(std=|[fmOgW])\S*|-(pthread|ansi|w|pedantic\S*|pipe|rdynamic))$/;

/** They are about warnings or about linking a program. `-mwindows` is one of those. */
const WITHOUT_EFFECT = /^-(W|w$|pedantic|pipe|rdynamic|mwindows|mconsole|fPI[CE]|fpi[ce])/;

export interface CompilerFlags {
  readonly include: string[];
  readonly define: string[];
  readonly libraries: string[];
  readonly libraryFolders: string[];
  readonly flags: string[];
}

export function noFlags(): CompilerFlags {
  return { include: [], define: [], libraries: [], libraryFolders: [], flags: [] };
}

function add(into: CompilerFlags, flag: string, value: string): void {
  if (flag === "-I") into.include.push(value);
  else if (flag === "-L") into.libraryFolders.push(value);
  else if (flag === "-l" || flag === "-framework") into.libraries.push(value.replace(/^:/, ""));
  else if (flag === "-U") into.flags.push(flag + value);
  else if (flag !== "-D") into.flags.push(flag, value);
  else {
    // `flags` follow the definitions, so an earlier -U would undo this one.
    const undone = into.flags.indexOf(`-U${value.replace(/[=(].*/s, "")}`);
    if (undone >= 0) into.flags.splice(undone, 1);
    into.define.push(value);
  }
}

/** Adds the compiler's flag at the start of `words`, and returns how many words it has: 0 if it is none. */
export function takeFlag([word = "", next]: readonly string[], into: CompilerFlags): number {
  const [, flag, joined] = WITH_VALUE.exec(word) ?? [];
  if (flag !== undefined && !(flag === "-framework" && joined)) {
    const value = joined || next;
    if (!value || (!joined && value.startsWith("-"))) throw new BindError(`${flag} needs a value.`);
    add(into, flag, value);
    return joined ? 1 : 2;
  }
  if (!ALONE.test(word)) return 0;
  const [, folder] = /^-Wl,(?:-rpath|-R)[,=](.+)/.exec(word) ?? [];
  if (folder !== undefined) into.libraryFolders.push(folder);
  else if (word.startsWith("-Wp,")) takeFlag(word.split(",").slice(1), into);
  else if (!WITHOUT_EFFECT.test(word)) into.flags.push(word);
  return 1;
}

/** Splits as a shell does. pkg-config puts a backslash before a space or a quote. */
function wordsOf(text: string): string[] {
  const words = text.match(/(?:\\.|"[^"]*"|'[^']*'|[^\s\\])+/gs) ?? [];
  return words.map((word) => word.replace(/\\(.)|"([^"]*)"|'([^']*)'/gs, "$1$2$3"));
}

async function askPkgConfig(packages: readonly string[]): Promise<string[]> {
  const program = process.env.PKG_CONFIG || "pkg-config";
  const names = packages.flatMap((name) => name.split(","));
  try {
    return wordsOf(await capture([program, "--cflags", "--libs", "--", ...names]));
  } catch (error) {
    const remedy = "Install the development package, or add the folder of its .pc file to PKG_CONFIG_PATH.";
    const isAbsent = messageOf(error).endsWith("is not installed");
    throw new BindError(
      `Cannot get the flags of ${names.join(", ")}: ${messageOf(error)}${isAbsent ? "." : `\n${remedy}`}`,
    );
  }
}

/** Returns all the flags: the options' own, and then those of their pkg-config packages. */
export async function flagsOf(options: BindingOptions): Promise<CompilerFlags> {
  const { include = [], define = [], libraries = [], libraryFolders = [], flags = [], pkgConfig = [] } = options;
  const all: CompilerFlags = {
    include: [...include],
    define: [...define],
    libraries: [...libraries],
    libraryFolders: [...libraryFolders],
    flags: [],
  };
  const words = [...flags, ...(pkgConfig.length > 0 ? await askPkgConfig(pkgConfig) : [])];
  for (let at = 0; at < words.length; ) {
    const taken = takeFlag(words.slice(at, at + 2), all);
    const word = words[at] as string;
    if (taken === 0 && /\.(so(\.\d+)*|dylib|dll)$/.test(word)) all.libraries.push(word);
    else if (taken === 0 && at < flags.length) throw new BindError(`Unknown flag "${word}".`);
    at += taken || 1;
  }
  return { ...all, libraries: [...new Set(all.libraries)], libraryFolders: [...new Set(all.libraryFolders)] };
}
