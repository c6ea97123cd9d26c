// Finds what macros expand to, and refuses those whose expansion would take too much.

import { grouped } from "../../../src/native/errors.ts";
import type { Clang } from "./clang.ts";
import { Unbindable } from "./model.ts";
import { endOfGroup, isBalanced, splitAtCommas, tokensOf } from "./tokens.ts";
import { PARTS_MAX } from "./tree.ts";
import type { Macro, Unit } from "./unit.ts";

export interface Expansion {
  /** The definition that holds at the end of the headers. */
  readonly macro: Macro;
  /** For a function-like macro they have its parameters as `parameterName` gives them, if they were asked for. */
  readonly tokens: readonly string[] | Unbindable;
}

export const NOT_CONSTANT = "not a constant number or string";

const MARK = "__offheap_expansion";
const PARAMETER = "__offheap_p";

/** Macros whose value says where or when they are used. Each is marked, so that what uses it is no constant. */
const CIRCUMSTANCE = "__offheap_at";
const CIRCUMSTANCES = "LINE FILE FILE_NAME BASE_FILE INCLUDE_LEVEL COUNTER DATE TIME TIMESTAMP".split(" ");

const PLACE = /^(__(func|FUNCTION|PRETTY_FUNCTION)__|__builtin_(LINE|COLUMN|FILE|FILE_NAME|FUNCTION))$/;

/** Gives a 64-bit constant a type that has 64 bits everywhere, in place of `long`. */
const WIDE_CONSTANTS = `#undef INT64_C\n#undef UINT64_C\n#define INT64_C(n) n##LL\n#define UINT64_C(n) n##ULL\n`;

export function parameterName(index: number): string {
  return `${PARAMETER}${index}_`;
}

export function isParameter(token: string | undefined): boolean {
  return /^__offheap_p\d+_$/.test(token ?? "");
}

/** Whether a token has a parameter in it without being one, as it does after `#` or `##`. */
export function isMadeOfParameter(token: string): boolean {
  return token.includes(PARAMETER) && !isParameter(token);
}

/** The tokens of an expansion: those of its own, and then how often it has each argument. */
type Size = number[];

/** Estimates expansions without making them. One that could swallow the text after it has no finite size. */
class Sizes {
  private readonly known = new Map<Macro, Size>();

  constructor(private readonly unit: Unit) {}

  of(macro: Macro): Size {
    let size = this.known.get(macro);
    if (size !== undefined) return size;
    // A macro is not expanded inside itself.
    this.known.set(macro, [1, ...(macro.parameters ?? []).map(() => 1)]);
    const tokens = tokensOf(macro.body);
    const parameters = (macro.parameters ?? []).map((name) =>
      name.replace(/^\.\.\.$/, "__VA_ARGS__").replace("...", ""),
    );
    size = isBalanced(tokens) ? this.measure(tokens, parameters) : [Number.NaN];
    this.known.set(macro, size);
    return size;
  }

  private measure(tokens: readonly string[], parameters: readonly string[]): Size {
    const total: Size = [0, ...parameters.map(() => 0)];
    const add = (size: Size, times: number): void => {
      for (const [index, count] of size.entries()) total[index] = (total[index] as number) + count * times;
    };
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as string;
      const macro = parameters.includes(token) ? undefined : this.calledAt(token, tokens[at + 1]);
      if (macro === undefined) {
        (total[parameters.indexOf(token) + 1] as number)++;
        continue;
      }
      const [own = 0, ...uses] = this.of(macro);
      add([own], 1);
      if (macro.parameters === undefined) continue;
      const end = endOfGroup(tokens, at + 1);
      const args = splitAtCommas(tokens.slice(tokens.indexOf("(", at) + 1, end - 1));
      for (const [index, argument] of args.entries())
        add(this.measure(argument, parameters), uses[index] ?? uses.at(-1) ?? 0);
      at = end - 1;
    }
    return total;
  }

  /** Returns the macro that a token stands for, through any that is only another name for a function-like one. */
  private calledAt(token: string, next: string | undefined): Macro | undefined {
    const macro = this.unit.macros.get(token)?.at(-1);
    const named = macro && !macro.parameters ? this.unit.macros.get(macro.body)?.at(-1) : undefined;
    if (next === "(") return named?.parameters ? named : macro;
    return macro?.parameters ? undefined : macro;
  }
}

function problemOf(sizes: Sizes, macro: Macro): Unbindable | undefined {
  const size = sizes.of(macro).reduce((sum, count) => sum + count);
  if (Number.isNaN(size)) return new Unbindable(NOT_CONSTANT);
  return size > PARTS_MAX ? new Unbindable(`expands to more than ${grouped(PARTS_MAX)} tokens, the limit`) : undefined;
}

function checked({ parameters }: Macro, tokens: readonly string[]): Expansion["tokens"] {
  const isPlaced = !parameters && tokens.some((token) => token.includes(CIRCUMSTANCE) || PLACE.test(token));
  if (isPlaced || !isBalanced(tokens)) return new Unbindable(NOT_CONSTANT);
  return parameters ? tokens.map((token) => token.replace(CIRCUMSTANCE, "")) : tokens;
}

/**
 * Returns those of `names` that are macros at the end of the headers. A function-like one is expanded only if `isCalled`
 * says so.
 */
export async function expandMacros(
  clang: Clang,
  unit: Unit,
  names: readonly string[],
  isCalled: (name: string) => boolean,
): Promise<Map<string, Expansion>> {
  if (names.length === 0) return new Map();
  const sizes = new Sizes(unit);
  // In the order of the headers, so that a long chain needs no deep recursion.
  const problems = names.map((name) =>
    unit.macros
      .get(name)
      ?.map((macro) => problemOf(sizes, macro))
      .find(Boolean),
  );
  const requests = names.map((name, index) => {
    const parameters = unit.macros.get(name)?.findLast((macro) => macro.parameters)?.parameters;
    const fixed = parameters?.filter((parameter) => !parameter.endsWith("..."));
    const call = fixed && isCalled(name) ? `${name}(${fixed.map((_, at) => parameterName(at)).join(", ")})` : "";
    return `#ifdef ${name}\n${MARK} ${index} ${problems[index] ? "" : `${name} ${MARK} ${index} ${call}`}\n#endif\n`;
  });
  const spoilers = CIRCUMSTANCES.map((name) => `#undef __${name}__\n#define __${name}__ ${CIRCUMSTANCE}__${name}__\n`);
  // It may fail, since a macro can hold `_Pragma("GCC error")`. The other macros are still expanded.
  const { stdout } = await clang.preprocess(["-P"], spoilers.join("") + WIDE_CONSTANTS + requests.join(""));
  const answers = stdout
    .split(MARK)
    .slice(1)
    .map((text) => tokensOf(text.replace(/^\s*#pragma.*/gm, "")));
  const expansions = new Map<string, Expansion>();
  for (const [index, [alone, called] = []] of Map.groupBy(answers, ([index]) => Number(index))) {
    const [name, problem] = [names[index] as string, problems[index]];
    const definitions = unit.macros.get(name) ?? [];
    const isFunctionLike = problem
      ? definitions.at(-1)?.parameters !== undefined
      : alone?.length === 2 && alone[1] === name;
    const macro =
      definitions.findLast(({ parameters }) => (parameters !== undefined) === isFunctionLike) ?? definitions.at(-1);
    const tokens = (macro?.parameters ? called : alone)?.slice(1) ?? [];
    if (macro) expansions.set(name, { macro, tokens: problem ?? checked(macro, tokens) });
  }
  return expansions;
}
