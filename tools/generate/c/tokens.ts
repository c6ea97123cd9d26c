// Splits C text into tokens.

const STRING = String.raw`(?:u8|[uUL])?"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const CHARACTER = String.raw`(?:u8|[uUL])?'[^'\\\n]*(?:\\.[^'\\\n]*)*'`;
const NUMBER = String.raw`\.?\d(?:[eEpP][+-]|'\w|[\w.])*`;
const WORD = String.raw`[\w$\u0080-\uffff]+`;
const OPERATOR = String.raw`\.\.\.|->|<<=?|>>=?|\+\+|--|&&|\|\||##|::|[-+*/%&|^=!<>]=|\S`;
const ANY = [STRING, CHARACTER, NUMBER, WORD, OPERATOR].join("|");

const TOKEN = new RegExp(ANY, "g");
const TOKEN_OR_DIRECTIVE = new RegExp(`^[ \\t]*(#.*)|${ANY}`, "gm");
const IDENTIFIER = /^[A-Za-z_$\u0080-\uffff][^"']*$/;

export const LITERAL: RegExp = new RegExp(`${STRING}|${CHARACTER}`, "g");

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

export function isIdentifier(token: string | undefined): token is string {
  return token !== undefined && IDENTIFIER.test(token);
}

export function isOpener(token: string | undefined): boolean {
  return token === "(" || token === "[" || token === "{";
}

export function isCloser(token: string | undefined): boolean {
  return token === ")" || token === "]" || token === "}";
}

/** For text on one line, in which a `#` is a token. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** Whether every bracket has its partner and every literal its end, so that the text cannot derail what follows it. */
export function isBalanced(tokens: readonly string[]): boolean {
  const expected: (string | undefined)[] = [];
  for (const token of tokens) {
    if (isOpener(token)) expected.push(CLOSERS.get(token));
    else if (token === '"' || token === "'" || (isCloser(token) && expected.pop() !== token)) return false;
  }
  return expected.length === 0;
}

/** Returns the index after the bracket that closes the one at `start`. */
export function endOfGroup(tokens: readonly string[], start: number): number {
  let [at, depth] = [start, 0];
  do {
    if (isOpener(tokens[at])) depth++;
    else if (isCloser(tokens[at])) depth--;
  } while (++at < tokens.length && depth > 0);
  return at;
}

/** Splits at the commas that are in no brackets. */
export function splitAtCommas(tokens: readonly string[]): string[][] {
  const parts: string[][] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at = isOpener(tokens[at]) ? endOfGroup(tokens, at) : at + 1) {
    if (tokens[at] !== ",") continue;
    parts.push(tokens.slice(start, at));
    start = at + 1;
  }
  return [...parts, tokens.slice(start)];
}

/** A place in the tokens of preprocessed code, which leaves out its line markers and pragmas. */
export class Cursor {
  readonly tokens: string[] = [];
  /** Where each token starts in the code. */
  readonly offsets: number[] = [];
  readonly pragmas: { readonly text: string; readonly offset: number }[] = [];
  at = 0;

  constructor(code: string) {
    for (const { 0: token, 1: directive, index } of code.matchAll(TOKEN_OR_DIRECTIVE)) {
      if (directive?.startsWith("#pragma")) this.pragmas.push({ text: directive, offset: index });
      if (directive !== undefined) continue;
      this.tokens.push(token);
      this.offsets.push(index);
    }
  }

  /** It is "" at the end. */
  peek(ahead = 0): string {
    return this.tokens[this.at + ahead] ?? "";
  }

  get offset(): number {
    return this.offsets[this.at] ?? this.offsets.at(-1) ?? 0;
  }

  take(): string {
    if (this.at >= this.tokens.length) throw new SyntaxError("the text ends too early");
    return this.tokens[this.at++] as string;
  }

  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.at++;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw new SyntaxError(`"${this.peek()}" stands where "${token}" should`);
  }

  /** Takes a bracket and all up to its partner, and returns what is between them. */
  group(): string[] {
    if (!isOpener(this.peek())) this.expect("(");
    const start = this.at;
    this.at = endOfGroup(this.tokens, start);
    return this.tokens.slice(start + 1, this.at - 1);
  }

  /** Takes an expression, up to one of `ends` that is in no brackets. */
  until(...ends: string[]): string[] {
    const start = this.at;
    while (this.peek() !== "" && !ends.includes(this.peek()))
      this.at = isOpener(this.peek()) ? endOfGroup(this.tokens, this.at) : this.at + 1;
    return this.tokens.slice(start, this.at);
  }
}
