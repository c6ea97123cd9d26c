// The self-test's calls and callbacks, against the functions of zig/call/samples.c.

import {
  defineCallback,
  defineFunction,
  defineStruct,
  type FunctionDeclaration,
  nmemFree,
  out,
} from "../../../src/index.ts";
import { libraryPath } from "../../../src/native/library.ts";
import { check } from "./events.ts";

type Type = NonNullable<FunctionDeclaration["returns"]>;

/** The table has values of many types, so its functions are called without theirs. */
interface Sample {
  (...args: unknown[]): unknown;
  async(...args: unknown[]): Promise<unknown>;
  variadic(...types: string[]): Sample;
}

const library = libraryPath();

function record(name: string, type: "u8" | "i32" | "i64" | "f32" | "f64", value: object): [string, Type, object] {
  return [name, defineStruct(name, Object.fromEntries(Object.keys(value).map((key) => [key, type]))), value];
}

const VALUES: [name: string, type: Type, value: unknown][] = [
  ["i8", "i8", -100],
  ["u16", "u16", 65_000],
  ["i32", "i32", -2_000_000_000],
  ["u64", "u64", 2n ** 64n - 5n],
  ["long", "long", -7n],
  ["f32", "f32", 1.5],
  ["f64", "f64", Math.PI],
  ["ptr", "ptr", 2 ** 46 + 8],
  ["cstring", "cstring", "grüß"],
  record("Odd", "u8", { a: 1, b: 2, c: 255 }),
  record("Word", "i32", { a: -1, b: 2 }),
  record("Words", "i64", { a: -1n, b: 2n ** 40n }),
  record("Floats", "f32", { a: 0.5, b: -1.5, c: 2.5 }),
  record("Doubles", "f64", { a: 0.1, b: 0.2, c: 0.3, d: 0.4 }),
  ["Mixed", defineStruct("Mixed", { a: "f64", b: "i32" }), { a: 0.1, b: -3 }],
  record("Large", "i64", { a: 1n, b: -2n, c: 3n }),
];

const MANY = [...Array(8).fill(["i32", "f64"]).flat(), "i8", "i16", "f32", "i8", "i32"];
const POSITIONS = MANY.map((_, index) => index + 1);

function sample(name: string, declaration: object): Sample {
  return defineFunction(library, `offheap_sample_${name}`, declaration as FunctionDeclaration) as unknown as Sample;
}

function signatureOf(type: Type): object {
  return { args: ["i32", "f64", type, "i32"], returns: type };
}

/** Copies a struct's members, so that it compares with the literal that it came from. */
function plain(value: unknown, like: unknown): unknown {
  if (typeof like !== "object") return value;
  return Object.fromEntries(Object.keys(like as object).map((key) => [key, Reflect.get(value as object, key)]));
}

/** Checks that C calls a function with the right arguments, and gets its result. */
async function callBackEach(call: (back: Sample, ...args: unknown[]) => unknown): Promise<void> {
  for (const [name, type, value] of VALUES) {
    await check(`a callback with ${name}`, [7, 0.5, value, 9, value], async () => {
      const Callback = defineCallback(`Of${name}`, signatureOf(type) as never);
      const seen: unknown[] = [];
      function callback(first: number, second: number, given: unknown, last: number): unknown {
        seen.push(first, second, plain(given, value), last);
        return value;
      }
      const result = await call(sample(`${name}_back`, { args: [Callback, type], returns: type }), callback, value);
      return [...seen, plain(result, value)];
    });
  }
}

export async function calls(): Promise<void> {
  for (const [name, type, value] of VALUES) {
    await check(`a call with ${name}`, [value], () => {
      const echo = sample(name, signatureOf(type));
      // Often enough for the call to be compiled, by offheap and then by the JIT.
      const results = Array.from({ length: 3000 }, () => plain(echo(7, 0.5, value, 9), value));
      return [results.find((result) => !Bun.deepEquals(result, value)) ?? results[0]];
    });
  }
  await check("arguments on the stack", MANY.length, () =>
    sample("many", { args: MANY, returns: "i32" })(...POSITIONS),
  );
  await check("a variadic call", 8.5, () => {
    const sum = sample("variadic", { args: ["i32"], returns: "f64", variadic: true });
    return sum.variadic("i32", "f64", "i32", "f64")(2, 2, 0.5, 3, 2.5);
  });
  await check("an output and errno", [33, 33], () => sample("errno", { args: ["i32", out("i32")], errno: true })(33));
}

export async function callbacks(): Promise<void> {
  await callBackEach((back, ...args) => back(...args));
  const Many = defineCallback("Many", { args: MANY, returns: "i32" });
  const back = sample("many_back", { args: [Many], returns: "i32" });
  await check("a callback with arguments on the stack", POSITIONS, () => {
    const seen: number[] = [];
    back((...args: number[]) => seen.push(...args));
    return seen;
  });
  await check("a callback that throws", "SyntaxError", () =>
    Promise.try(back, () => JSON.parse("{")).catch((error: Error) => error.name),
  );
}

export async function threads(): Promise<void> {
  await check("async calls at once", POSITIONS, () => {
    const echo = sample("i32", signatureOf("i32"));
    return Promise.all(POSITIONS.map((value) => echo.async(7, 0.5, value, 9)));
  });
  await check("errno of another thread", [34, 34], () =>
    sample("errno", { args: ["i32", out("i32")], errno: true }).async(34),
  );
  // An async call runs on another thread, so that is where C calls back from.
  await callBackEach((back, ...args) => back.async(...args));
  await check("a Worker", "from a Worker", async () => {
    const worker = new Worker(`${import.meta.dir}/worker.ts`);
    const { promise, resolve, reject } = Promise.withResolvers<number>();
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
    const address = await promise;
    const text = sample("cstring", signatureOf("cstring"))(7, 0.5, address, 9);
    nmemFree(address);
    return text;
  });
}
