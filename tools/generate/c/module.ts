// Writes the text of a module around its statements: imports, libraries, and the list of what is not bound.

import type { Platform } from "../../../src/native/platform.ts";
import { arrayOf, assignment, type Code, callOf, format, lineComment, list, objectOf } from "./format.ts";
import type { Files, Library } from "./linking.ts";
import type { Merged } from "./merge.ts";
import { PLATFORMS } from "./options.ts";
import { CONSTANT, LIBRARY, OPTIONAL, VOCABULARY } from "./spell.ts";

const TYPE_WORDS = /^[A-Z][a-z]/;

export interface Frame {
  /** The comment that opens the file. */
  readonly heading: string;
  /** The specifier of `offheap`. */
  readonly runtime: string;
  /** A module whose export `library` finds the library, in place of the options' own. */
  readonly libraryModule?: string | undefined;
}

export interface Parts extends Merged {
  /** The alias of each imported module. */
  readonly modules: ReadonlyMap<string, string>;
  readonly libraries: readonly Library[];
  readonly compiled: Files | undefined;
  readonly loader: boolean;
  /** The platforms on which it must not load, each with the reason. */
  readonly refused: ReadonlyMap<Platform, string>;
}

/** One-line statements stand together, and a blank line sets each longer one apart. */
function joinStatements(statements: readonly string[]): string {
  const isApart = (index: number): boolean => `${statements[index - 1]}${statements[index]}`.includes("\n");
  return statements.map((text, index) => (index > 0 && isApart(index) ? `\n${text}` : text)).join("\n");
}

function platformCheck(refused: Parts["refused"]): string {
  const platforms = PLATFORMS.filter((platform) => !refused.has(platform)).map((platform) => `"${platform}"`);
  const reasons = [...refused].map(([platform, reason]) => `${lineComment(`Not for ${platform}: ${reason}`, "  ")}\n`);
  return reasons.join("") + format(["checkPlatform(import.meta.file, ", arrayOf(platforms), ");"]);
}

function filesOf(files: Files | undefined): Code | undefined {
  const keyOf = (platform: string): string => (platform.includes("-") ? `"${platform}"` : platform);
  return (
    files &&
    objectOf(Object.fromEntries(Object.entries(files).map(([key, file]) => [keyOf(key), JSON.stringify(file)])))
  );
}

/**
 * The bundler embeds a file that is required by a literal path. It lets one in a `try` be missing, and with `--compile` it
 * drops the branches of other systems and processors.
 */
function embedding(all: readonly Files[]): Code | undefined {
  const branches = all.flatMap(Object.entries).map(([platform, file]) => {
    const [system, processor] = platform.split("-");
    const path = JSON.stringify(file);
    const tests = [
      `process.platform === "${system}"`,
      processor && `process.arch === "${processor}"`,
      `file === ${path}`,
    ];
    const [condition, result] = [`      if (${tests.filter(Boolean).join(" && ")})`, `return require(${path});`];
    return `${condition}${condition.length + result.length < 120 ? " " : "\n        "}${result}\n`;
  });
  return branches.length > 0
    ? `(file) => {\n    try {\n${branches.join("")}    } catch {}\n    return undefined;\n  }`
    : undefined;
}

function linking({ libraries, compiled, loader }: Parts): string {
  const items = libraries.map(({ name, soname, folder, files }): Code => {
    const [given, ...others] = [name, soname, folder].map((text) => text && JSON.stringify(text));
    const isPlain = files === undefined && !others.some(Boolean);
    return isPlain
      ? (given as string)
      : objectOf({ name: given, soname: others[0], folder: others[1], files: filesOf(files) });
  });
  const embedded = embedding([...libraries.map(({ files }) => files), compiled].filter((files) => files !== undefined));
  const options = objectOf({
    libraries: items.length > 0 ? arrayOf(items) : undefined,
    loader: loader ? "true" : undefined,
    compiled: filesOf(compiled),
    root: embedded && "import.meta.dir",
    embedded,
  });
  const doc =
    "/** Sets the function that gives the address of each of this module's functions. Call it before any of them. */";
  const exported = loader ? `\n\n${doc}\nexport const useLoader = ${LIBRARY}.useLoader;\n` : "";
  return assignment(`const ${LIBRARY}`, callOf("linkLibraries", options)) + exported;
}

export function moduleText(parts: Parts, { heading, runtime, libraryModule }: Frame): string {
  const { words, refused } = parts;
  const isLinked = libraryModule === undefined && (words.has(LIBRARY) || parts.loader);
  const needs = (word: string): boolean =>
    word === "linkLibraries" ? isLinked : word === "checkPlatform" ? refused.size > 0 : words.has(word);
  const imported = VOCABULARY.filter(needs)
    .sort(new Intl.Collator("en").compare)
    .map((word) => ({ code: word.replace(TYPE_WORDS, "type $&") }));
  const imports = [
    imported.length > 0 && format(["import ", list("{}", imported), ` from "${runtime}";`]),
    ...[...parts.modules].map(
      ([module, alias]) => words.has(alias) && `import * as ${alias} from ${JSON.stringify(module)};`,
    ),
    libraryModule && `import { library as ${LIBRARY} } from "${libraryModule}";`,
  ];
  const shared = [
    isLinked && linking(parts),
    words.has(OPTIONAL) && `const ${OPTIONAL} = { optional: true } as const;`,
    words.has(CONSTANT) && `const ${CONSTANT} = { optional: true, constant: true } as const;`,
  ];
  const notes = [...Map.groupBy(parts.omissions, ({ reason }) => reason)].map(([reason, group]) =>
    lineComment(`- ${reason}: ${group.map(({ name }) => name).join(", ")}`, "  "),
  );
  const sections = [
    heading,
    imports.filter(Boolean).join("\n"),
    refused.size > 0 && platformCheck(refused),
    shared.filter(Boolean).join("\n").trimEnd(),
    joinStatements(parts.statements) || "export {};",
    notes.length > 0 && `// Not bound, or not in full:\n${notes.join("\n")}`,
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
