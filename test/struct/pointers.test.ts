// Pointer members: what they take and read as, their counts, validation and display.

import { describe, expect, test } from "bun:test";
import {
  defineCallback,
  defineStruct,
  MemoryMisuseError,
  memAddress,
  memAllocInt,
  memFree,
  memPutLong,
  memUTF8,
  pointer,
  stackPush,
} from "offheap";
import { FIRST_MARKER } from "../../src/ctype/checks.ts";
import { failOnLeaks } from "../debug/support.ts";
import { runSnippet } from "../support/process.ts";

failOnLeaks();

const Item = defineStruct("Item", { id: "u32", name: pointer("char") });
const List = defineStruct("List", { count: "u8", items: pointer(Item, { count: "count" }) });
const Pair = defineStruct("Pair", {
  count: "u32",
  left: pointer("i32", { count: "count" }),
  right: pointer("f32", { count: "count", optional: true }),
});

describe("a counted pointer", () => {
  test("takes a literal, an array, a struct, a buffer or null, and sets its count", () => {
    using stack = stackPush();
    const list = List.calloc(stack);
    const values = [
      [{ id: 1 }, 1],
      [[{}, {}, Item.create()], 3],
      [[], 0],
      [Item.calloc(stack), 1],
      [Item.calloc(4, stack), 4],
      [Item.createBuffer(2), 2],
      [null, 0],
    ] as const;
    for (const [items, count] of values) {
      const fresh = List.calloc(stack, { items });
      Reflect.set(list, "items", items);
      expect([list.count, list.items?.length ?? 0, fresh.count]).toEqual([count, count, count]);
    }
  });

  test("points at memory and does not copy it, and leaves the count of a raw address", () => {
    const left = Int32Array.of(1, 2, 3);
    const pair = Pair.create({ left });
    left[0] = 9;
    expect(pair.left).toEqual(left);
    expect(pair.assign({ left: memAddress(left, 1), count: 2 }).left).toEqual(Int32Array.of(2, 3));
    expect(pair.assign({ left: memAddress(left) }).count).toBe(2);
  });

  test("is unchanged by a wrong value, as is the stack", () => {
    using stack = stackPush();
    const list = List.calloc(stack, { items: [{ name: "kept" }] });
    const tooMany = Item.calloc(256, stack);
    const before = stack.getPointer();
    for (const items of [
      tooMany,
      [{ name: "a" }, { id: -1 }],
      Pair.create(),
      new Uint8Array(16),
      "text",
      FIRST_MARKER - 1,
      undefined,
    ]) {
      expect(() => Reflect.set(list, "items", items)).toThrow(/List\.|Item\./);
    }
    expect(() => list.assign({ count: 2, items: [{}] })).toThrow("List.count is 2, but items makes it 1");
    expect([stack.getPointer(), list.toJSON()]).toEqual([before, { count: 1, items: [{ id: 0, name: "kept" }] }]);
  });

  test("refuses a count that reaches past its target", () => {
    const bytes = new Uint8Array(64);
    for (const left of [new Int32Array(2), new Int32Array(bytes.buffer, 56)]) {
      const pair = new Pair(bytes).assign({ left });
      pair.count = 3;
      expect(() => pair.left).toThrow("Pair.left points at 8 bytes, but its count says 12.");
    }
  });

  test("counts the bytes of any memory for void, and of text for char", () => {
    const Blob = defineStruct("Blob", {
      size: "usize",
      data: pointer("void", { count: "size" }),
      length: "i64",
      text: pointer("char", { count: "length" }),
      argc: "i32",
      argv: pointer("cstring", { count: "argc" }),
    });
    for (const data of [
      new Float64Array(2),
      new DataView(new ArrayBuffer(16)),
      new SharedArrayBuffer(16),
      Item.create(),
    ]) {
      const blob = Blob.create({ data });
      expect([blob.size, memAddress(blob.data as Uint8Array)]).toEqual([16, memAddress(data)]);
    }
    expect(Blob.create({ text: "é!", argv: ["a", null] }).toJSON()).toMatchObject({
      length: 3,
      text: "é!",
      argc: 2,
      argv: ["a", null],
    });
  });
});

describe("arrays that share a count", () => {
  test("must agree, in a literal and through setters", () => {
    expect(() => Pair.create({ left: [1], right: [1, 2] })).toThrow(/share count/);
    using pair = Pair.malloc();
    pair.left = Int32Array.of(1, 2);
    expect(() => Reflect.set(pair, "right", [1])).toThrow(/share count/);
    pair.right = Float32Array.of(3, 4);
    expect(() => pair.assign({ left: [1, 2, 3] })).toThrow(/share count/);
    expect(pair.toJSON()).toEqual({ count: 2, left: [1, 2], right: [3, 4] });
    expect(pair.assign({ left: [5], right: [6] }).count).toBe(1);
  });

  test("keep the count while it means something", () => {
    const pair = Pair.create({ left: [1, 2], right: [3, 4] });
    expect(pair.assign({ left: null }).count).toBe(2);
    expect(pair.assign({ right: null }).count).toBe(2);
    expect(pair.assign({ left: [1, 2, 3] }).assign({ left: null }).count).toBe(0);
  });
});

test("a pointer with no count member needs at least its fixed length", () => {
  const Out = defineStruct("Out", { one: pointer("u32"), four: pointer("u8", { count: 4 }), item: pointer(Item) });
  const out = Out.create({ one: [7], four: new Uint8Array(9), item: { id: 3 } });
  for (const init of [{ one: [] }, { four: [1, 2, 3] }, { item: Item.createBuffer(0) }])
    expect(() => out.assign(init)).toThrow(RangeError);
  expect([out.one?.[0], out.four?.length, out.item?.id]).toEqual([7, 4, 3]);
});

test("a C string is text, or bytes with a terminator", () => {
  using text = memUTF8("bytes");
  const item = Item.create();
  for (const name of [text, memAddress(text), "bytes"]) expect(item.assign({ name }).name).toBe("bytes");
  for (const name of [text.subarray(0, 5), new Uint8Array(0), [104], "a\0b"])
    expect(() => item.assign({ name })).toThrow(RangeError);
  expect([item.name, item.assign({ name: "" }).name, item.assign({ name: null }).name]).toEqual(["bytes", "", null]);
});

test("a void pointer takes a callback, and a typed one does not", () => {
  using callback = defineCallback("Nothing", { args: [] }).create(() => {});
  expect(defineStruct("Hook", { run: "ptr" }).create({ run: callback }).run).toBe(callback.address);
  expect(() => List.create({ items: callback as never })).toThrow(TypeError);
});

test("a freed target cannot be stored or read", () => {
  const left = memAllocInt(2);
  const pair = Pair.create({ left });
  memFree(left);
  expect(() => pair.left).toThrow("The target of Pair.left has been freed");
  expect(() => Reflect.set(pair, "left", left)).toThrow(MemoryMisuseError);
  expect(pair.count).toBe(2);
  expect(Bun.inspect(pair)).toMatch(/left: 0x/);
});

test("validate finds a required NULL, also in what is pointed at", () => {
  const lists = List.createBuffer(2);
  lists.get(1).assign({ items: [{ name: "a" }, {}] });
  List.validate(lists.address);
  expect(() => List.validate(lists.address, 2)).toThrow("Item.name is NULL, but it is required.");
  const pair = Pair.create({ count: 1 });
  expect(() => Pair.validate(pair.address)).toThrow("Pair.left is NULL, but count is not 0.");
  Pair.validate(pair.assign({ left: [1] }).address);
});

test("a word above 2^53 is not read as a number, but is validated, copied and shown", () => {
  const Token = defineStruct("Token", { data: "ptr", size: "usize" });
  const token = Token.create({ size: 2n ** 63n });
  memPutLong(token.address, FIRST_MARKER - 1);
  Token.validate(token.address);
  for (const read of [() => token.data, () => token.size, () => Token.nsize(token.address)])
    expect(read).toThrow(/2\^53/);
  expect(Token.create(token).toJSON()).toEqual({
    data: String(2n ** 64n + BigInt(FIRST_MARKER - 1)),
    size: "9223372036854775808",
  });
});

test("logging follows our own pointers, and neither garbage nor cycles", async () => {
  const { stdout, exitCode } = await runSnippet(`
    import { array, defineStruct, memSet, pointer } from "offheap";
    const Node = defineStruct("Node", { name: "cstring", next: pointer(() => Node), tags: array("cstring", 2) });
    const garbage = Node.malloc();
    memSet(garbage, 0x11);
    const node = Node.create({ name: "loop" });
    node.next = node;
    Node.validate(node.address);
    console.log(garbage, node, node.toJSON().next === node.address);`);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/name: 0x1111111111111111.*name: .loop.* true\n$/s);
});
