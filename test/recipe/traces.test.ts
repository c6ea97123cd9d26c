// An error's trace has the program's own line, however deep the interpreter was when it was thrown.

import { expect, test } from "bun:test";
import { snippetJson } from "../support/process.ts";

const PROGRAM = `import * as o from "offheap";
  const A = o.defineStruct("A", { x: "i32" }), B = o.defineStruct("B", { a: o.pointer(A) }), C = o.defineStruct("C", { b: o.pointer(B) });
  const Compare = o.defineCallback("Compare", { args: ["ptr", "ptr"], returns: "i32" });
  const c = o.defineLibrary("c", { strlen: { args: [o.pointer(C)], returns: "i32" }, qsort: { args: ["ptr", "usize", "usize", Compare] } });
  const cases = {
    nested() { c.strlen({ b: { a: { x: 1.5 } } }); },
    deep() { c.strlen({ b: { a: { get x() { return null.x; } } } }); },
    inner() { c.strlen(); },
  };
  const place = (action) => { try { action(); } catch ({ stack }) { return stack.split("\\n").findIndex((line) => / at (nested|deep|inner) /.test(line)); } };
  const sorting = () => c.qsort(new Int32Array(2), 2, 4, cases.inner);
  console.log(JSON.stringify([place(cases.nested), place(sorting), place(cases.deep) > 0, Error.stackTraceLimit]));`;

test("a refused value's trace starts at the program's line, in a callback too, and any other reaches it", async () => {
  expect(await snippetJson(PROGRAM, { env: { OFFHEAP_RECIPES: "interpret" } })).toEqual([1, 1, true, 10]);
});
