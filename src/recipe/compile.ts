// Turns a recipe's steps into a JavaScript function. Set OFFHEAP_PRINT_CODE=1 to see each one on standard error.
//
// The JIT leaves out a call that has never run only if the call's result is used, and it is not a tail call. A value
// that reaches a call which stays is allocated on every path. So each result here goes to a variable.

import { FALSE, TRUE } from "./operators.ts";
import { ARGUMENT_COUNT, blockOf, type ChoiceNode, formsOf, NOTHING, type Node, SELF } from "./steps.ts";

export interface Request {
  readonly name: string;
  readonly parameters: readonly Node[];
  readonly body: Node;
  /** Returns what is to be told of the values of a choice that has forms left out. Without it, none is left out. */
  readonly watcherOf: ((choice: ChoiceNode) => (value: unknown) => unknown) | undefined;
}

let evaluations = 0;

/**
 * Evaluates a function's body, in which the keys of `scope` are parameters. Each text gets a number, because the engine
 * shares the code of one that it has just seen, and then takes the scope of neither for constant.
 */
function evaluate<Result>(body: string, scope: ReadonlyMap<unknown, string> = new Map()): Result {
  return new Function(...scope.values(), `"use strict"; /* ${evaluations++} */ ${body}`)(...scope.keys());
}

/** Evaluates an expression afresh. The JIT learns each function that it makes apart from the other copies, unlike closures. */
export function ownCopy<Value>(text: string): Value {
  return evaluate(`return ${text};`);
}

function identifier(hint: string): string {
  return hint.replace(/\W+/g, "_").replace(/^(?=\d|$)/, "_");
}

function hintOf(value: object): string {
  if (typeof value === "function") return value.name || "helper";
  const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? "object";
  return name.charAt(0).toLowerCase() + name.slice(1);
}

class Unit {
  /** The name of each value that is passed by reference. */
  readonly scope = new Map<unknown, string>();
  readonly variables = new Map<unknown, string>();
  private readonly uses = new Map<string, number>();

  constructor(private readonly watcherOf: Request["watcherOf"]) {}

  /** Every name has a `$`, so none is a keyword or hides a global. */
  private nameIn(names: Map<unknown, string>, key: unknown, hint: string): string {
    const known = names.get(key);
    if (known !== undefined) return known;
    const stem = identifier(hint);
    const count = (this.uses.get(stem) ?? 0) + 1;
    const name = `${stem}$${count > 1 ? count : ""}`;
    this.uses.set(stem, count);
    names.set(key, name);
    return name;
  }

  private constant(value: unknown, hint?: string): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `(${value}n)`;
    if (typeof value === "number") return value < 0 ? `(${value})` : String(value);
    return Object(value) === value ? this.nameIn(this.scope, value, hint ?? hintOf(value as object)) : String(value);
  }

  private get result(): string {
    return this.nameIn(this.variables, this, "result");
  }

  expression(node: Node): string {
    const each = (nodes: readonly Node[]): string[] => nodes.map((part) => this.expression(part));
    switch (node.kind) {
      case "variable":
        return node === SELF.node || node === ARGUMENT_COUNT.node
          ? node.name
          : this.nameIn(this.variables, node, node.name);
      case "constant":
        return this.constant(node.value);
      case "apply":
        return node.text?.(...each(node.operands)) ?? `${this.constant(node.run)}(${each(node.operands).join(", ")})`;
      case "invoke": {
        const { callee, operands } = node;
        const code = callee.settled();
        return `${this.constant(code ?? callee, callee.name)}${code ? "" : ".run"}(${each(operands).join(", ")})`;
      }
      case "set":
        return `(${this.expression(node.variable)} = ${this.expression(node.value)})`;
      case "block":
        return `(${each(node.nodes).join(", ")})`;
      case "when":
        if (node.no === FALSE.node) return `(${each([node.test, node.yes]).join(" && ")})`;
        if (node.yes === TRUE.node) return `(${each([node.test, node.no]).join(" || ")})`;
        return `(${this.expression(node.test)} ? ${each([node.yes, node.no]).join(" : ")})`;
      case "or else":
        return `(${each([node.value, node.fallback]).join(" ?? ")})`;
      case "later":
        return `() => {\n${this.statement(node.body, true, "  ")}}`;
      default:
        throw new TypeError(`A step of the kind ${node.kind} gives no operand.`);
    }
  }

  /** Returns lines. With `returns`, they return what the step gives. */
  statement(node: Node, returns: boolean, indent: string): string {
    const inner = (part: Node, gives = returns): string => `{\n${this.statement(part, gives, `${indent}  `)}${indent}}`;
    switch (node.kind) {
      case "block":
        return node.nodes
          .map((part, index) => this.statement(part, returns && index === node.nodes.length - 1, indent))
          .join("");
      case "when": {
        const no = node.no === NOTHING.node ? "" : ` else ${inner(node.no)}`;
        return `${indent}if (${this.expression(node.test)}) ${inner(node.yes)}${no}\n`;
      }
      case "each": {
        const [index, count] = [this.expression(node.index), this.expression(node.count)];
        return `${indent}for (${index} = 0; ${index} < ${count}; ${index}++) ${inner(node.body, false)}\n`;
      }
      case "rescue":
        return `${indent}try ${inner(node.body)} catch (${this.expression(node.error)}) ${inner(node.handler)}\n`;
      case "finally":
        return `${indent}try ${inner(node.body)} finally ${inner(node.last, false)}\n`;
      case "throw":
        return `${indent}throw ${this.expression(node.error)};\n`;
      case "choice":
        return this.statement(this.chosen(node), returns, indent);
      default: {
        if (node === NOTHING.node) return "";
        const text = this.expression(node);
        if (node.kind !== "apply" && node.kind !== "invoke") return `${indent}${returns ? "return " : ""}${text};\n`;
        return `${indent}${this.result} = ${text};${returns ? ` return ${this.result};` : ""}\n`;
      }
    }
  }

  /** Returns a choice as a chain of tests for the forms that are compiled. */
  private chosen(node: ChoiceNode): Node {
    const { watcherOf } = this;
    const all = formsOf(node);
    const forms = all.filter((_, index) => watcherOf === undefined || node.seen & (1 << index));
    let chain = node.general;
    if (watcherOf !== undefined && forms.length < all.length) {
      const watching: Node = { kind: "apply", run: watcherOf(node), text: undefined, operands: [node.subject] };
      chain = { kind: "block", nodes: [watching, chain] };
    }
    for (const { test, provided, steps } of forms.toReversed()) {
      const both: Node = provided ? { kind: "when", test: test.node, yes: provided.node, no: FALSE.node } : test.node;
      chain = { kind: "when", test: both, yes: blockOf(steps()), no: chain };
    }
    return chain;
  }
}

export function compile<Fn>({ name, parameters, body, watcherOf }: Request): Fn {
  const unit = new Unit(watcherOf);
  const names = parameters.map((parameter) => unit.expression(parameter));
  const lines = unit.statement(body, true, "  ");
  const locals = [...unit.variables.values()].slice(names.length);
  const key = JSON.stringify(name);
  // A `let` would cost a store for each variable, which counts against the size that the JIT inlines.
  const declarations = locals.length > 0 ? `  var ${locals.join(", ")};\n` : "";
  const code = `return { ${key}(${names.join(", ")}) {\n${declarations}${lines}} }[${key}];`;
  const source = `${code}\n//# sourceURL=offheap:${identifier(name)}`;
  if (process.env.OFFHEAP_PRINT_CODE === "1") console.error(`${source}\n`);
  return evaluate(source, unit.scope);
}
