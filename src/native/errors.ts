// The error classes, and the wording of values in messages.

// A class that users meet states its `name`, because a minifier renames it, and messages and `console.log` print it.

/** The heap or a stack has no room for a request. */
export class OutOfMemoryError extends Error {
  static override readonly name: string = "OutOfMemoryError";

  override name = "OutOfMemoryError";
}

/** The program broke a rule of ownership: a wrong free, a use after free, or an unbalanced pop. */
export class MemoryMisuseError extends Error {
  static override readonly name: string = "MemoryMisuseError";

  override name = "MemoryMisuseError";
}

/** A C function has returned what its `failsIf` calls a failure. */
export class CallError extends Error {
  static override readonly name: string = "CallError";

  override name = "CallError";
  /** It is there if the function is declared with `errno`. */
  declare readonly errno?: number;

  constructor(
    message: string,
    readonly functionName: string,
    /** What the function returned. NULL and false are 0. */
    readonly code: number,
  ) {
    super(message);
  }
}

/** Writes a whole number with thousands separators. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function hex(address: number | bigint): string {
  return `0x${address.toString(16)}`;
}

/** Puts "a" or "an" before the name of a type. */
export function withArticle(name: string): string {
  return `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
}

/** Names a rejected value briefly. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return withArticle(value.constructor?.name ?? "Object");
}

/** What each error is about: the label of a member or an argument. */
const subjects = new WeakMap<object, string>();

export function about<Thrown extends Error>(label: string, error: Thrown): Thrown {
  subjects.set(error, label);
  return error;
}

/** For an error that has left a callback: to the calls around that, it is the program's own. */
export function disown(thrown: unknown): void {
  subjects.delete(thrown as object);
}

/** Returns undefined for anything that the program has thrown itself. */
export function subjectOf(thrown: unknown): string | undefined {
  return subjects.get(thrown as object);
}

export function wrongType(label: string, expected: string, value: unknown, Class = TypeError): TypeError {
  return about(label, new Class(`${label} must be ${expected}, but is ${describe(value)}.`));
}

/** A number that is out of range is a `RangeError`, and anything else a `TypeError`. */
export function wrongNumber(
  label: string,
  expected: string,
  value: unknown,
  isNumber = typeof value === "number",
): Error {
  return wrongType(label, expected, value, isNumber ? RangeError : TypeError);
}

/** `problem` completes a sentence that starts with the label. */
export function outOfRange(label: string, problem: string): RangeError {
  return about(label, new RangeError(`${label} ${problem}`));
}

export function outOfMemory(source: string, size: number | bigint, options?: ErrorOptions): OutOfMemoryError {
  return new OutOfMemoryError(`Out of memory: ${source} could not supply ${grouped(size)} bytes.`, options);
}

export function freedError(label: string): MemoryMisuseError {
  return about(label, new MemoryMisuseError(`${label} has been freed, so it can no longer be used.`));
}
