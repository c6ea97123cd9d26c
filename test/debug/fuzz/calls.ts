// The fuzzer's calls into C: nested through callbacks, with arguments that do not fit the scratch memory.

import assert from "node:assert/strict";
import * as o from "offheap";
import { type Model, Note } from "./model.ts";

const Aligned = o.defineStruct("Aligned", { id: "u32", text: "cstring" }, { align: 64 });
const Visit = o.defineCallback("Visit", { args: ["cstring", o.pointer(Aligned), o.pointer(Note), "ptr"] });

/** What each call in progress does while C holds its arguments. */
const actions: (() => void)[] = [];
const Raw = o.defineCallback("Raw", { args: ["ptr", "ptr", "ptr", "ptr"] });
const received: number[][] = [];

// A callback's address stands in for a C function. It gets only addresses, so it reads the copies after the inner calls.
const visit = Visit.at(
  Raw.create((...addresses) => {
    received.push(addresses);
    actions.at(-1)?.();
  }).address,
);

const LARGE = "large ".repeat(20_000);
const DEPTH_MAX = 4;

export function callNested(model: Model, depth = 0): void {
  const { random } = model;
  const [text, id] = [(random.oneIn(30) ? LARGE : "") + random.text(), random.below(1000)];
  const values = Array.from({ length: random.oneIn(200) ? 70_000 : 1 + random.below(4) }, (_, index) => id + index);
  const bytes = random.bytes(8);
  actions.push(() => {
    const [textAt, alignedAt, noteAt, bytesAt] = received.pop() as [number, number, number, number];
    for (let count = depth < DEPTH_MAX ? random.below(3) : 0; count > 0; count--) callNested(model, depth + 1);
    if (random.oneIn(4)) model.refuses(() => visit(text, { id, text }, { values: [-1] }, null), RangeError);
    if (random.oneIn(3000)) Bun.gc(true);
    assert.equal(o.memUTF8(textAt), text);
    assert.equal(alignedAt % Aligned.ALIGNOF, 0);
    assert.deepEqual(Aligned.create(alignedAt).toJSON(), { id, text });
    assert.equal(Note.create(noteAt).values?.join(), values.join());
    assert.equal(o.memByteBuffer(bytesAt, 8).join(), bytes.join());
  });
  try {
    visit(text, { id, text }, random.oneIn(2) ? { values } : [{ id, values }], bytes.slice());
  } finally {
    actions.pop();
  }
}
