// A function that is a list of steps: interpreted from its first use, and compiled once it is hot.

import { subjectOf, wrongType } from "../native/errors.ts";
import { compile } from "./compile.ts";
import { interpret, noteForm, type Running, store } from "./interpret.ts";
import {
  blockOf,
  type Callee,
  type ChoiceNode,
  FIRST_FREE_SLOT,
  type Node,
  type Step,
  type Steps,
  type VariableNode,
  variable,
} from "./steps.ts";

/** Compiling a recipe takes about as long as this many runs in the interpreter. */
const HOT_RUNS = 32;

/** Compiled code looks at one in this many of the values that it has no form for. A prime keeps it out of step with a loop. */
const MISSES_PER_LOOK = 61;

/** The interpreter calls itself for each step within a step, which must not push the program's line out of a trace. */
const INTERPRETER_FRAMES = 30;

function chosenHotRuns(choice: string | undefined): number {
  if (!choice) return HOT_RUNS;
  if (choice === "interpret" || choice === "compile") return choice === "compile" ? 0 : Infinity;
  throw wrongType("OFFHEAP_RECIPES", '"interpret" or "compile"', choice);
}

/** The runs after which the recipes that are made from now on are compiled. At 0, every form is compiled at once. */
export const tiers: { hotRuns: number } = { hotRuns: chosenHotRuns(process.env.OFFHEAP_RECIPES) };

export type AnyFunction = (...args: never[]) => unknown;

type Variables<Args> = { [Index in keyof Args]-?: Step<Args[Index]> };

export class Recipe<Fn extends AnyFunction = AnyFunction> implements Callee, Running {
  /** The function, in the tier that it has reached. One that was read earlier stays right. */
  declare run: Fn;
  declare readonly name: string;
  declare slotCount: number;
  /** Is told of each compilation. */
  declare onCompiled: (() => void) | undefined;
  readonly #hotRuns = tiers.hotRuns;
  readonly #parameters: readonly Step[];
  readonly #write: () => Steps;
  #body: Node | undefined;
  #runs = 0;
  #isEager = false;
  #tier: "interpreted" | "compiling" | "partial" | "whole" = "interpreted";

  /** `write` is called at the first run, and gives the steps, whose last one gives the function's result. */
  constructor(name: string, parameters: readonly Step[], write: () => Steps) {
    const recipe = this;
    this.run = function (this: unknown, ...args: unknown[]): unknown {
      return recipe.#interpret(this, args);
    } as unknown as Fn;
    this.name = name;
    this.slotCount = FIRST_FREE_SLOT;
    this.onCompiled = undefined;
    this.#parameters = parameters;
    this.#write = write;
  }

  get isWarm(): boolean {
    return 2 * this.#runs > this.#hotRuns;
  }

  /** Returns its code, and compiles that now if there is none. */
  compiled(): Fn {
    if (this.#tier === "interpreted") this.#compile();
    return this.run;
  }

  /** Has it compiled with its caller even if it has never run, which makes the call shorter. */
  eager(): this {
    this.#isEager = true;
    return this;
  }

  settled(): Fn | undefined {
    if (this.#runs > 0 || this.#isEager) this.compiled();
    return this.#tier === "whole" ? this.run : undefined;
  }

  #steps(): Node {
    this.#body ??= blockOf(this.#write());
    return this.#body;
  }

  #interpret(self: unknown, args: unknown[]): unknown {
    if (this.#tier !== "interpreted" || this.#runs >= this.#hotRuns) return Reflect.apply(this.compiled(), self, args);
    const body = this.#steps();
    const frame = [self, args.length];
    const parameters = this.#parameters;
    for (let index = 0; index < parameters.length; index++)
      store((parameters[index] as Step).node as VariableNode, args[index], frame, this);
    this.#runs++;
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = limit && limit + INTERPRETER_FRAMES;
    try {
      return interpret(body, frame, this);
    } catch (error) {
      // The trace of a refused value starts where it was given.
      if (subjectOf(error) !== undefined) Error.captureStackTrace(error as Error, this.#interpret);
      throw error;
    } finally {
      Error.stackTraceLimit = limit;
    }
  }

  #compile(): void {
    const before = this.#tier;
    let isWhole = true;
    const watcherOf = (choice: ChoiceNode): ((value: unknown) => void) => {
      isWhole = false;
      return this.#watcherOf(choice);
    };
    // A recipe may invoke itself.
    this.#tier = "compiling";
    try {
      const parameters = this.#parameters.map(({ node }) => node);
      const request = { name: this.name, parameters, body: this.#steps() };
      this.run = compile({ ...request, watcherOf: this.#hotRuns === 0 ? undefined : watcherOf });
      this.#tier = isWhole ? "whole" : "partial";
    } catch (error) {
      this.#tier = before;
      throw error;
    }
    this.onCompiled?.();
  }

  /** Returns what compiles the recipe again when a form that was left out turns up. */
  #watcherOf(choice: ChoiceNode): (value: unknown) => void {
    let misses = 0;
    const watch = (value: unknown): void => {
      if (misses++ % MISSES_PER_LOOK !== 0) return;
      const frame: unknown[] = [];
      store(choice.subject, value, frame, this);
      if (noteForm(choice, frame, this)) this.#compile();
    };
    return watch;
  }
}

/** Makes a recipe from the names of its parameters, with spaces between them, and what writes its steps. */
export function recipe<Fn extends AnyFunction>(
  name: string,
  names: string,
  write: (...parameters: Variables<Parameters<Fn>>) => Steps,
): Recipe<Fn> {
  const parameters = names === "" ? [] : names.split(" ").map(variable);
  return new Recipe(name, parameters, () => write(...(parameters as Variables<Parameters<Fn>>)));
}

/**
 * Makes recipes the methods of `target`. They start on `inherited`, which is in its chain of prototypes, and each one's
 * code is added to the target itself: the JIT takes a property for a constant only if it has never been replaced.
 */
export function installRecipes(target: object, inherited: object, recipes: Record<PropertyKey, Recipe>): void {
  for (const key of Reflect.ownKeys(recipes)) {
    const method = recipes[key] as Recipe;
    Reflect.set(inherited, key, method.run);
    method.onCompiled = () => {
      if (!Object.hasOwn(target, key))
        Reflect.defineProperty(target, key, { value: method.run, writable: true, configurable: true });
    };
  }
}
