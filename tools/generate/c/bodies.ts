// Reads and edits the bodies of the functions in preprocessed C.

import { slotName } from "./table.ts";
import { Cursor } from "./tokens.ts";
import { isFunction, type Span, type Tree } from "./tree.ts";

export class Bodies {
  /** In the order of the code. */
  readonly functions: readonly { readonly name: string; readonly body: Span }[];
  private readonly mentions = new Map<string, string[]>();

  constructor(
    private readonly code: string,
    readonly tree: Tree,
  ) {
    const defined = [...tree.symbols.values()]
      .flat()
      .flatMap(({ name, type, body }) => (body && isFunction(type) ? { name, body } : []));
    this.functions = defined.sort((a, b) => a.body.start - b.body.start);
  }

  /** Returns a function or variable, and all others that its body or initializer may lead to. */
  reachedFrom(start: string): Set<string> {
    const reached = new Set([start]);
    for (const name of reached) for (const other of this.mentionedBy(name)) reached.add(other);
    return reached;
  }

  /** Returns the code with what `edit` makes of each function's body. */
  edited(edit: (body: string, name: string, index: number) => string): string {
    const { code, functions } = this;
    const parts = functions.map(
      ({ name, body }, index) =>
        code.slice(functions[index - 1]?.body.end ?? 0, body.start) +
        edit(code.slice(body.start, body.end), name, index),
    );
    return parts.join("") + code.slice(functions.at(-1)?.body.end ?? 0);
  }

  private mentionedBy(name: string): string[] {
    let words = this.mentions.get(name);
    if (words !== undefined) return words;
    const bodies = (this.tree.symbols.get(name) ?? []).flatMap(({ body }) => body ?? []);
    const tokens = new Set(bodies.flatMap(({ start, end }) => new Cursor(this.code.slice(start, end)).tokens));
    words = [...tokens].filter((word) => this.tree.symbols.has(word));
    this.mentions.set(name, words);
    return words;
  }
}

/** Makes a body reach some variables through the addresses that the module gives. `variables` has their symbols. */
export function throughSlots(body: string, variables: ReadonlyMap<string, string>): string {
  const { tokens, offsets } = new Cursor(body);
  let [text, done] = ["", 0];
  for (const [index, token] of tokens.entries()) {
    if (!variables.has(token) || /^(\.|->|struct|union|enum)$/.test(tokens[index - 1] ?? "")) continue;
    text += `${body.slice(done, offsets[index])}(*(__typeof__(${token}) *)${slotName(variables.get(token) as string)})`;
    done = (offsets[index] as number) + token.length;
  }
  return text + body.slice(done);
}
