// Lays out TypeScript expressions within the line width, as a formatter would.

const WIDTH = 120;
const INDENT = "  ";

/** Text, pieces that follow each other, or a list that is on one line if it fits and has a line for each item if not. */
export type Code = string | readonly Code[] | List | Arrow;

/** A function with no parameters, whose body goes on the next line if it does not fit. */
interface Arrow {
  readonly body: Code;
  readonly returns?: string | undefined;
}

interface List {
  readonly brackets: "[]" | "{}" | "()";
  readonly items: readonly Item[];
  readonly isBroken: boolean;
}

export interface Item {
  readonly code: Code;
  readonly comment?: readonly string[];
}

export function list(brackets: List["brackets"], items: readonly Item[], isBroken = false): Code {
  return { brackets, items, isBroken: isBroken || items.some(({ comment }) => comment?.length) };
}

export function arrayOf(items: readonly Code[]): Code {
  return list(
    "[]",
    items.map((code) => ({ code })),
  );
}

/** A call. Where only its last argument needs several lines, the others stay on the first. */
export function callOf(callee: string, ...args: readonly Code[]): Code {
  const items = args.map((code) => ({ code }));
  return [callee, list("()", items)];
}

/** An object literal, without the properties that are undefined. */
export function objectOf(properties: Record<string, Code | undefined>, isBroken = false): Code {
  const given = Object.entries(properties).filter((entry): entry is [string, Code] => entry[1] !== undefined);
  const items = given.map(([key, value]) => ({ code: [`${key}: `, value] }));
  return list("{}", items, isBroken);
}

export function docComment(lines: readonly string[], indent = ""): string {
  const safe = lines.map((line) => line.replaceAll("*/", "*\\/"));
  if (safe.length <= 1) return safe.map((line) => `${indent}/** ${line} */\n`).join("");
  return `${indent}/**\n${safe.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join("")}${indent} */\n`;
}

function headOf({ returns }: Arrow): string {
  return returns === undefined ? "() =>" : `(): ${returns} =>`;
}

/** Returns the code on one line. A list that may not be on one line gives a line break. */
function flat(code: Code): string {
  if (typeof code === "string") return code;
  if ("body" in code) return `${headOf(code)} ${flat(code.body)}`;
  if (!("items" in code)) return code.map(flat).join("");
  if (code.isBroken) return "\n";
  const space = code.brackets === "{}" && code.items.length > 0 ? " " : "";
  return `${code.brackets[0]}${space}${code.items.map((item) => flat(item.code)).join(", ")}${space}${code.brackets[1]}`;
}

/** Returns a text that is the same for code that differs only in its comments. */
export function essenceOf(code: Code): string {
  if (typeof code === "string") return code;
  if ("body" in code) return `() => ${essenceOf(code.body)}`;
  if (!("items" in code)) return code.map(essenceOf).join("");
  return `${code.brackets[0]}${code.items.map((item) => essenceOf(item.code)).join(", ")}${code.brackets[1]}`;
}

/** Appends code to `text`. `after` is what must still fit on the code's last line. */
function append(text: string, code: Code, indent: string, after: string): string {
  if (typeof code === "string") return text + code;
  if ("body" in code) {
    const [line, inner] = [text.slice(text.lastIndexOf("\n") + 1) + flat(code), indent + INDENT];
    const fits = !line.includes("\n") && line.length + after.length <= WIDTH;
    return fits ? text + flat(code) : append(`${text}${headOf(code)}\n${inner}`, code.body, inner, after);
  }
  if (!("items" in code)) {
    const rest = (index: number): string => flat(code.slice(index + 1)) + after;
    return code.reduce<string>((done, part, index) => append(done, part, indent, rest(index)), text);
  }
  const line = flat(code);
  const column = text.length - text.lastIndexOf("\n") - 1;
  if (code.items.length === 0 || (!line.includes("\n") && column + line.length + after.length <= WIDTH))
    return text + line;
  const hugged = code.brackets === "()" && hug(text.slice(text.length - column), code.items, indent, `)${after}`);
  if (hugged) return text + hugged;
  const inner = indent + INDENT;
  const items = code.items.map(
    ({ code, comment = [] }) => docComment(comment, inner) + append(inner, code, inner, ","),
  );
  return `${text}${code.brackets[0]}\n${items.join(",\n")},\n${indent}${code.brackets[1]}`;
}

/** Returns a call's arguments with only the last one broken, unless the line that has `start` would be too long. */
function hug(start: string, items: readonly Item[], indent: string, after: string): string | undefined {
  const leading = items.slice(0, -1).map(({ code }) => `${flat(code)}, `);
  const last = (items.at(-1) as Item).code;
  if (typeof last === "string" || leading.some((text) => text.includes("\n") || text.includes("=>"))) return undefined;
  const text = append(`${start}(${leading.join("")}`, last, indent, after);
  return text.includes("\n") && text.indexOf("\n") <= WIDTH ? `${text.slice(start.length)})` : undefined;
}

export function format(code: Code): string {
  return append("", code, "", "");
}

/** A value that cannot be broken goes on the next line, if the statement is too long for one. */
export function assignment(target: string, value: Code): string {
  const text = format([`${target} = `, value, ";"]);
  return typeof value === "string" && text.length > WIDTH ? `${target} =\n${INDENT}${value};` : text;
}

/** Returns `//` lines that hold a text. Lines after the first start with `hang`. */
export function lineComment(text: string, hang = ""): string {
  const lines = ["//"];
  for (const word of text.split(" ")) {
    const last = lines.at(-1) as string;
    if (last.length + word.length < WIDTH || last === "//") lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`// ${hang}${word}`);
  }
  return lines.join("\n");
}
