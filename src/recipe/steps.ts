// The steps that recipes are written in. A step is plain data, which interpret.ts runs and compile.ts turns into code.

export interface VariableNode {
  readonly kind: "variable";
  readonly name: string;
  /** Its place in the interpreter's frame, which it gets when it is first set. */
  slot: number;
}

/** A quicker way to do a step's work for one form of value. Only compiled code takes it, and only if it has been seen. */
export interface Form {
  /** Tells the form from the subject alone, with no effect. */
  readonly test: Step<boolean>;
  /** A further condition, which may use any variable. */
  readonly provided?: Step<boolean> | undefined;
  readonly steps: () => Steps;
}

export interface ChoiceNode {
  readonly kind: "choice";
  readonly subject: VariableNode;
  readonly general: Node;
  readonly describe: () => readonly (Form | false)[];
  forms: readonly Form[] | undefined;
  /** A bit for each form that has been seen. */
  seen: number;
}

/** What a step needs of another recipe. */
export interface Callee {
  readonly name: string;
  readonly run: (...args: never[]) => unknown;
  /** Returns its code, if that is compiled, or is worth compiling, and will not change again. */
  settled(): object | undefined;
}

export type Node =
  | { readonly kind: "constant"; readonly value: unknown }
  | VariableNode
  | { readonly kind: "set"; readonly variable: VariableNode; readonly value: Node }
  | { readonly kind: "apply"; readonly run: Helper; readonly text: Text | undefined; readonly operands: Node[] }
  | { readonly kind: "invoke"; readonly callee: Callee; readonly operands: Node[] }
  | { readonly kind: "block"; readonly nodes: readonly Node[] }
  | { readonly kind: "when"; readonly test: Node; readonly yes: Node; readonly no: Node }
  | { readonly kind: "or else"; readonly value: Node; readonly fallback: Node }
  | { readonly kind: "each"; readonly index: VariableNode; readonly count: Node; readonly body: Node }
  | { readonly kind: "rescue"; readonly body: Node; readonly error: VariableNode; readonly handler: Node }
  | { readonly kind: "finally"; readonly body: Node; readonly last: Node }
  | { readonly kind: "throw"; readonly error: Node }
  | { readonly kind: "later"; readonly body: Node }
  | ChoiceNode;

type Helper = (...args: never[]) => unknown;

/** Writes an operator as an expression, from those of its operands. */
type Text = (...operands: string[]) => string;

/** A piece of work that gives a `Value`. It is done once for each place where it is used. */
export class Step<Value = unknown> {
  declare readonly node: Node;
  declare readonly gives: Value;

  constructor(node: Node) {
    this.node = node;
  }

  /** States what an earlier test has shown. */
  as<Known>(): Step<Known> {
    return this as unknown as Step<Known>;
  }
}

export type Operand<Value> = Step<Value> | Value;
export type Operands<Args extends readonly unknown[]> = { [Index in keyof Args]: Operand<Args[Index]> };

/** Steps in order, which give what the last one does. `false` and `undefined` stand for none. */
export type Steps = Step | false | undefined | readonly Steps[];

export function nodeOf(operand: unknown): Node {
  return operand instanceof Step ? operand.node : { kind: "constant", value: operand };
}

export function constant<const Value>(value: Value): Step<Value> {
  return new Step(nodeOf(value));
}

export const NOTHING: Step<undefined> = constant(undefined);

function collect(steps: Steps, nodes: Node[]): Node[] {
  if (steps instanceof Step) nodes.push(steps.node);
  else if (steps) for (const part of steps) collect(part, nodes);
  return nodes;
}

export function blockOf(steps: Steps): Node {
  const nodes = collect(steps, []);
  return nodes.length > 1 ? { kind: "block", nodes } : (nodes[0] ?? NOTHING.node);
}

export function block(steps: Steps): Step {
  return new Step(blockOf(steps));
}

/** The name is only a hint for printed code: any text will do, and two variables may share one. */
export function variable<Value = unknown>(name: string): Step<Value> {
  return new Step({ kind: "variable", name, slot: -1 });
}

/** What every frame starts with: the function's `this`, and the number of its arguments. */
export const SELF: Step = new Step({ kind: "variable", name: "this", slot: 0 });
export const ARGUMENT_COUNT: Step<number> = new Step({ kind: "variable", name: "arguments.length", slot: 1 });
export const FIRST_FREE_SLOT = 2;

export function set<Value>(target: Step<Value>, value: Operand<NoInfer<Value>>): Step<Value> {
  return new Step({ kind: "set", variable: target.node as VariableNode, value: nodeOf(value) });
}

/** Calls a helper, which compiled code gets by reference. */
export function call<Args extends unknown[], Result>(
  helper: (...args: Args) => Result,
  ...operands: Operands<NoInfer<Args>>
): Step<Result> {
  return operate(helper as Helper, undefined, operands);
}

/** An operation that compiled code does in place: `text` must mean what `run` does. */
export function operate<Result>(run: Helper, text: Text | undefined, operands: readonly unknown[]): Step<Result> {
  return new Step({ kind: "apply", run, text, operands: operands.map(nodeOf) });
}

/** Runs another recipe, in whichever tier it has reached. */
export function invoke<Args extends unknown[], Result>(
  callee: Callee & { readonly run: (...args: Args) => Result },
  ...operands: Operands<NoInfer<Args>>
): Step<Result> {
  return new Step({ kind: "invoke", callee, operands: operands.map(nodeOf) });
}

export function when<Value = unknown>(test: Step<boolean>, yes: Steps, no?: Steps): Step<Value> {
  return new Step({ kind: "when", test: test.node, yes: blockOf(yes), no: blockOf(no) });
}

export function each(count: Operand<number>, body: (index: Step<number>) => Steps): Step<undefined> {
  const index = variable<number>("index");
  return new Step({
    kind: "each",
    index: index.node as VariableNode,
    count: nodeOf(count),
    body: blockOf(body(index)),
  });
}

export function rescue(body: Steps, handler: (error: Step) => Steps): Step {
  const error = variable("error");
  const caught = error.node as VariableNode;
  return new Step({ kind: "rescue", body: blockOf(body), error: caught, handler: blockOf(handler(error)) });
}

/** Does `last` after `body`, even if that throws. */
export function always(body: Steps, last: Steps): Step {
  return new Step({ kind: "finally", body: blockOf(body), last: blockOf(last) });
}

export function fail(error: Step): Step<never> {
  return new Step({ kind: "throw", error: error.node });
}

/** Gives a function that does the steps, with this run's variables. */
export function later(body: Steps): Step<() => unknown> {
  return new Step({ kind: "later", body: blockOf(body) });
}

/** Does `general`, which takes any value of the variable `subject`. Each form must have the same effect and errors. */
export function choice(subject: Step, general: Steps, describe: ChoiceNode["describe"]): Step {
  const node = subject.node as VariableNode;
  return new Step({ kind: "choice", subject: node, general: blockOf(general), describe, forms: undefined, seen: 0 });
}

export function formsOf(node: ChoiceNode): readonly Form[] {
  node.forms ??= node.describe().filter((form) => form !== false);
  return node.forms;
}
