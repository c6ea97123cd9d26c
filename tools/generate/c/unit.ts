// The headers after preprocessing: their code, where each line came from, their macros, and what includes what.

import { resolve } from "node:path";
import { type Clang, MAIN_FILE, outputOf } from "./clang.ts";
import type { Dialect, Span } from "./tree.ts";

/** A line of a header. Places compare by `offset`, their position in the unit's code. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly offset: number;
}

/** Where something is declared. */
export interface Source extends Place {
  readonly lastLine: number;
  readonly isFunction?: boolean;
}

export interface Macro {
  readonly name: string;
  /** Of a function-like macro. */
  readonly parameters: readonly string[] | undefined;
  readonly body: string;
  readonly place: Place;
}

export interface Include {
  readonly from: string;
  readonly file: string;
  /** What stands between the quotes or angle brackets. */
  readonly name: string;
  readonly quoted: boolean;
}

export interface Unit {
  /** C with no macros, and no directives but line markers and pragmas. */
  readonly code: string;
  /** Every definition of each macro. Any may hold at the end, since the text does not show `pop_macro`. */
  readonly macros: ReadonlyMap<string, readonly Macro[]>;
  readonly includes: readonly Include[];
  readonly dialect: Dialect;
  sourceOf(span: Span): Source;
}

type Directive = Omit<Include, "file"> & { file?: string };

const C17 = 201710;

const MARKER = /^# (\d+) "(.*)"( 1)?/;
const DEFINE = /^#define ([^\s(]+)(?:\(([^)]*)\))? ?(.*)/;
const UNDEFINE = /^#undef (\S+)/;
const INCLUDE = /^#(?:include|include_next|import) ([<"])([^>"]*)/;

/** Returns the name of a file, as a line marker has it between its quotes. */
function unescaped(text: string): string {
  const decode = (_: string, octal?: string, letter = ""): string =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : letter;
  return Buffer.from(
    Buffer.from(text)
      .toString("latin1")
      .replace(/\\(?:([0-7]{1,3})|(.))/g, decode),
    "latin1",
  ).toString();
}

function fileOf(marked: string): string {
  return marked === MAIN_FILE || marked.startsWith("<") ? marked : resolve(unescaped(marked));
}

export async function readUnit(clang: Clang): Promise<Unit> {
  const text = outputOf(await clang.preprocess(["-dD", "-dI"]));
  const lines: string[] = [];
  const places: Place[] = [];
  const macros = new Map<string, Macro[]>();
  const directives: Directive[] = [];
  let [file, line, offset] = [MAIN_FILE, 1, 0];

  for (const content of text.split(/\r?\n/)) {
    const place = { file, line: line++, offset };
    const forms = content.startsWith("#") ? [MARKER, DEFINE, UNDEFINE, INCLUDE] : [];
    const [marker, define, undefine, include] = forms.map((form) => form.exec(content));
    if (marker) {
      [file, line] = [fileOf(marker[2] as string), Number(marker[1])];
      const last = directives.at(-1);
      if (marker[3] && last) last.file ??= file;
    } else if (define) {
      const [, name = "", list, body = ""] = define;
      const parameters = list === undefined ? undefined : (list.match(/[^\s,]+/g) ?? []);
      if (!macros.has(name)) macros.set(name, []);
      macros.get(name)?.push({ name, parameters, body: body.trim(), place });
    } else if (include) {
      directives.push({ from: file, name: include[2] as string, quoted: include[1] === '"' });
    }
    const kept = define || undefine || include ? "" : content;
    lines.push(kept);
    places.push(place);
    offset += kept.length + 1;
  }

  const version = Number.parseInt(macros.get("__STDC_VERSION__")?.[0]?.body ?? "", 10);
  return {
    code: lines.join("\n"),
    macros,
    includes: includesOf(directives),
    dialect: { isC23: version > C17, isMicrosoft: clang.input.flags.includes("-fms-extensions") },
    sourceOf: ({ start, end }) => ({ ...lineAt(places, start), offset: start, lastLine: lineAt(places, end).line }),
  };
}

/** A file with an include guard is entered once, and later directives only name it. */
function includesOf(directives: readonly Directive[]): Include[] {
  const entered = new Set(directives.flatMap(({ file }) => file ?? []));
  const byName = new Map(directives.toReversed().flatMap(({ name, file }) => (file ? [[name, file]] : [])));
  return directives.flatMap((include) => {
    const beside = resolve(include.from, "..", include.name);
    const file =
      include.file ??
      (include.quoted && entered.has(beside) ? beside : byName.get(include.name)) ??
      entered.values().find((path) => path.endsWith(`/${include.name}`));
    return file === undefined ? [] : [{ ...include, file }];
  });
}

function lineAt(places: readonly Place[], offset: number): Place {
  let [low, high] = [0, places.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((places[middle] as Place).offset <= offset) low = middle;
    else high = middle - 1;
  }
  return places[low] as Place;
}
