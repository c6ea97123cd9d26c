// Runs a recipe's steps as they are. It is the plain statement of what compiled code must do.

import { type ChoiceNode, formsOf, type Node, type VariableNode } from "./steps.ts";

/** The recipe that is running. */
export interface Running {
  /** The number of its variables that have a slot. */
  slotCount: number;
  /** Whether it is about to be compiled, so that the forms of its values matter. */
  readonly isWarm: boolean;
}

export function store(variable: VariableNode, value: unknown, frame: unknown[], recipe: Running): unknown {
  if (variable.slot < 0) variable.slot = recipe.slotCount++;
  frame[variable.slot] = value;
  return value;
}

/** Notes the form of a choice's subject. Returns whether that form is new. */
export function noteForm(node: ChoiceNode, frame: unknown[], recipe: Running): boolean {
  const before = node.seen;
  for (const [index, { test }] of formsOf(node).entries())
    if (interpret(test.node, frame, recipe)) node.seen |= 1 << index;
  return node.seen !== before;
}

function valuesOf(operands: readonly Node[], frame: unknown[], recipe: Running): never[] {
  const values = [];
  for (let index = 0; index < operands.length; index++) values.push(interpret(operands[index] as Node, frame, recipe));
  return values as never[];
}

/**
 * Every recipe shares the operators, so the JIT makes their results doubles. An offset in that form would reach compiled
 * code in a struct, and spoil it: see `asInteger`.
 */
function inBestForm(value: unknown): unknown {
  return typeof value === "number" && Object.is(value | 0, value) ? value | 0 : value;
}

export function interpret(node: Node, frame: unknown[], recipe: Running): unknown {
  switch (node.kind) {
    case "variable":
      return node.slot < 0 ? undefined : frame[node.slot];
    case "constant":
      return node.value;
    case "apply":
      return inBestForm(node.run.apply(undefined, valuesOf(node.operands, frame, recipe)));
    case "set":
      return store(node.variable, interpret(node.value, frame, recipe), frame, recipe);
    case "when":
      return interpret(interpret(node.test, frame, recipe) ? node.yes : node.no, frame, recipe);
    case "or else":
      return interpret(node.value, frame, recipe) ?? interpret(node.fallback, frame, recipe);
    case "block": {
      let last: unknown;
      for (let index = 0; index < node.nodes.length; index++)
        last = interpret(node.nodes[index] as Node, frame, recipe);
      return last;
    }
    case "choice":
      if (recipe.isWarm) noteForm(node, frame, recipe);
      return interpret(node.general, frame, recipe);
    case "invoke":
      return node.callee.run.apply(undefined, valuesOf(node.operands, frame, recipe));
    case "each":
      for (let index = 0; index < (interpret(node.count, frame, recipe) as number); index++) {
        store(node.index, index, frame, recipe);
        interpret(node.body, frame, recipe);
      }
      return undefined;
    case "rescue":
      try {
        return interpret(node.body, frame, recipe);
      } catch (error) {
        store(node.error, error, frame, recipe);
        return interpret(node.handler, frame, recipe);
      }
    case "finally":
      try {
        return interpret(node.body, frame, recipe);
      } finally {
        interpret(node.last, frame, recipe);
      }
    case "throw":
      throw interpret(node.error, frame, recipe);
    case "later":
      return () => interpret(node.body, frame, recipe);
  }
}
