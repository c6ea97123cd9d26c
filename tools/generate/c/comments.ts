// Finds the comment that documents a declaration, in the header's own text.

import { existsSync, readFileSync } from "node:fs";
import type { Source } from "./unit.ts";

interface Comment {
  text: string;
  readonly first: number;
  last: number;
  /** Whether code stands before it on its first line. */
  readonly trails: boolean;
}

const LITERAL_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\*[\s\S]*?\*\/|\/\/.*)|\n/g;

/** A line such as `EXPORT` or `DEPRECATED(2)`, which the preprocessor may have removed from a declaration's start. */
const DECORATION = /^\s*[A-Z_][A-Z_\d]*(\(.*\))?\s*$/;

class HeaderComments {
  private readonly lines: string[];
  private readonly byFirst = new Map<number, Comment>();
  private readonly byLast = new Map<number, Comment>();

  constructor(source: string) {
    this.lines = ["", ...source.split("\n")];
    const comments: Comment[] = [];
    let line = 1;
    for (const { 0: match, 1: text, index } of source.matchAll(LITERAL_OR_COMMENT)) {
      const first = line;
      line += match.split("\n").length - 1;
      if (text === undefined) continue;
      const trails = source.slice(source.lastIndexOf("\n", index) + 1, index).trim() !== "";
      const previous = comments.at(-1);
      const isRun = text.startsWith("//") && previous?.text.startsWith("//") && !previous.trails && !trails;
      if (isRun && previous?.last === first - 1)
        Object.assign(previous, { text: `${previous.text}\n${text}`, last: line });
      else comments.push({ text, first, last: line, trails });
    }
    for (const comment of comments) {
      this.byFirst.set(comment.first, comment);
      this.byLast.set(comment.last, comment);
    }
  }

  find({ line: first, lastLine: last, isFunction }: Source): string | undefined {
    while (DECORATION.test(this.lines[first - 1] ?? "") && !this.byLast.has(first - 1)) first--;
    while (this.lines[last]?.endsWith("\\")) last++;
    const [above, beside, below] = [this.byLast.get(first - 1), this.byFirst.get(last), this.byFirst.get(last + 1)];
    if (beside?.trails) return beside.text;
    if (above && !above.trails && /(\*\/|\/\/.*)\s*$/.test(this.lines[above.last] as string)) return above.text;
    // As in zlib.h, where the description follows the function. Below a constant, a comment is about the whole group.
    return isFunction && below && !below.trails && this.lines[below.last + 1]?.trim() === "" ? below.text : undefined;
  }
}

/** Returns a comment's lines, without the marks and the margin. */
function linesOf(comment: string): string[] {
  const isBlock = comment.startsWith("/*");
  const body = isBlock ? comment.replace(/^\/\*+[!<]*|\*+\/$/g, "") : comment.replace(/^\/\/+[!<]*/gm, "");
  const [head = "", ...tail] = body.replaceAll("\t", "    ").split("\n");
  const starred = isBlock && tail.every((line) => /^\s*(\*|$)/.test(line));
  const rest = tail.map((line) => (starred ? line.replace(/^\s*\*+/, "") : line).trimEnd());
  const margin = Math.min(...rest.filter(Boolean).map((line) => line.search(/\S/)));
  const text = [head.trim(), ...rest.map((line) => line.slice(margin))].join("\n").trim();
  return /[\p{L}\d]/u.test(text) ? text.split("\n") : [];
}

/** Returns a function that gives the documentation of a declaration. */
export function commentFinder(): (source: Source) => string[] {
  const headers = new Map<string, HeaderComments>();
  return (source) => {
    const { file } = source;
    // `#line` can name a file that is not there.
    const read = (): string => (existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r", "") : "");
    const header = headers.get(file) ?? new HeaderComments(read());
    headers.set(file, header);
    return linesOf(header.find(source) ?? "");
  };
}
