// Owners, lengths and failures in hand-written declarations. Each program runs in a subprocess, since a fault would crash.

import { describe, expect, test } from "bun:test";
import { compileLibrary, programsWith } from "./support.ts";

const programs = programsWith(`
  const { array, borrowed, consumed, defineCallback, defineStruct, inout, leakCheck, lengthOf, memberPointer, opaque, out, owned, pointer } = offheap;
  const library = ${JSON.stringify(await compileLibrary("rules.c"))};
  const c = (name, args, returns, more) => offheap.defineFunction(library, name, { args, returns, ...more });
  const Node = defineStruct("Node", { id: "i32", release: "i32", next: pointer(() => Node, { optional: true }) });
  const Text = defineStruct("Text", { bytes: pointer("char", { count: "size", terminated: false }), size: "usize" });
  const [Handle, View] = [pointer(opaque("Node"), { optional: true }), pointer(Node, { optional: true })];
  const [log, release] = [c("take_log", [], "cstring"), c("release", ["ptr"])];
  /** The library's functions, for nodes of one form. */
  const nodes = (T, free = c("node_free", [T], "i32", { failsIf: "negative" })) => ({
    free,
    make: c("node_new", ["i32"], owned(T, free)),
    child: c("node_child", ["ptr", "i32"], owned(T, free, { within: "parent" }), { names: ["parent"] }),
    id: c("node_id", [T], "i32"),
    slowly: c("node_id_slowly", [T], "i32"),
    append: c("node_append", [T, consumed(T)]),
    next: c("node_next", [T], borrowed(T, { within: "node" }), { names: ["node"] }),
  });`);

const { outcome } = programs;
/** These programs leave things to the end of their process, which the debug mode would report. */
const printed = (body: string) => programs.printed(body, { env: { OFFHEAP_DEBUG: undefined } });

const freed = expect.stringMatching(/^MemoryMisuseError: .*, a Node \*, has been freed/);
const misuse = (text: string) => expect.stringMatching(new RegExp(`^MemoryMisuseError: .*${text}`));
const typeError = (text: string) => expect.stringMatching(new RegExp(`^TypeError: .*${text}`));

describe.each(["Handle", "View"])("an owned %s", (form) => {
  const run = (body: string) => printed(`const T = ${form}, n = nodes(T); ${body}`);

  test("passes as its pointer, is freed once, and then throws, cold and hot", async () => {
    const body = `const node = n.make(1); let sum = 0;
      for (let round = 0; round < 1000; round++) sum += n.id(node);
      { using other = n.make(2); }
      node.free(); node[Symbol.dispose]();
      print(sum, log(), n.make(-1), ...[() => n.id(node), () => node.address, () => node.free(), () => node.release()].map(thrown))`;
    expect(await run(body)).toEqual([1000, "21", null, freed, freed, freed, freed]);
  });

  test("ends when its free function is called, even one that was hot before the rule was known", async () => {
    const body = `const free = c("node_free", [T], "i32"), raw = c("node_new", ["i32"], "ptr");
      for (let round = 0; round < 100; round++) free(raw(0));
      const again = c("node_free", ["ptr"]); again(raw(0)); await free.async(raw(0)); log();
      const own = nodes(T, free), [one, two, three] = [1, 2, 3].map((id) => own.make(id));
      own.child(one, 4); free(one); await free.async(two); again(three);
      for (const node of [one, two, three]) node[Symbol.dispose]();
      print(log(), thrown(() => free(one)))`;
    expect(await run(body)).toEqual(["4123", freed]);
  });

  test("ends what is within it first, unless it is released", async () => {
    const body = `const parent = n.make(1), first = n.child(parent, 2); n.child(first, 3); n.child(parent, 4);
      parent.free();
      const order = log(), other = n.make(5), child = n.child(other, 6), address = other.release();
      print(order, thrown(() => n.id(first)), log(), n.id(address), n.id(child), thrown(() => n.id(other)))`;
    expect(await run(body)).toEqual(["4321", freed, "", 5, 6, freed]);
  });

  test("may be within several, or a long chain, and a release leaves the rest of a chain whole", async () => {
    const body = `const both = c("node_child", ["ptr", "i32", "ptr"], owned(T, n.free, { within: ["one", "other"] }), { names: ["one", "id", "other"] });
      const [one, other] = [n.make(1), n.make(2)]; both(one, 3, other); both(one, 4, new Uint8Array(1)); other.free(); one.free();
      const top = n.make(5), middle = n.child(top, 6); n.child(middle, 7); middle.release(); middle[Symbol.dispose]();
      const before = log(), refusal = thrown(() => n.id(middle)); top.free();
      const after = log(), first = n.make(8); let last = first;
      for (let link = 0; link < 100_000; link++) last = n.child(last, 0);
      first.free(); print(before, refusal, after, thrown(() => n.id(last)))`;
    expect(await run(body)).toEqual(["3241", freed, "75", freed]);
  });

  test("is not taken over twice in one call", async () => {
    const body = `const node = n.make(1); print(thrown(() => c("node_append", [consumed(T), consumed(T)])(node, node)), n.id(node))`;
    expect(await run(body)).toEqual([misuse("twice"), 1]);
  });

  test("may be within offheap's own memory, but not within a copy", async () => {
    const body = `{ using stack = offheap.stackPush(); n.child(Node.calloc(stack), 1); }
      { using block = offheap.memAlloc(8); n.child(block, 2); }
      const child = c("node_child", ["cstring", "i32"], owned(T, n.free, { within: "text" }), { names: ["text"] });
      print(log(), thrown(() => child("text", 3)))`;
    expect(await run(body)).toEqual(["12", typeError("node_child's text must be memory that lasts")]);
  });

  test("that C takes over ends without being freed, and only once the call is certain", async () => {
    const body = `const [head, tail] = [n.make(1), n.make(2)], inner = n.child(tail, 3);
      const refusals = [() => n.append("head", tail), () => n.append(inner, tail), () => n.append(head, Node.create())].map(thrown);
      const before = [n.id(tail), log()];
      n.append(head, tail);
      const next = n.next(head), id = n.id(next), twice = thrown(() => n.append(head, next));
      head.free();
      print(...refusals, ...before, thrown(() => n.id(tail)), id, twice, thrown(() => n.id(next)), log())`;
    const notOwned = misuse("is no owned pointer");
    const refusals = [typeError("argument 1"), misuse("lies within what this call takes over"), notOwned];
    expect(await run(body)).toEqual([...refusals, 2, "", freed, 2, notOwned, misuse("something that has ended"), "31"]);
  });

  test("cannot end while an async call uses it or what is within it", async () => {
    const body = `const parent = n.make(1), child = await n.child.async(parent, 2), pending = n.slowly.async(child);
      const refusals = [() => parent.free(), () => child.release(), () => n.free(child)].map(thrown);
      print(...refusals, await pending, parent.free(), log())`;
    expect(await run(body)).toEqual([...Array(3).fill(misuse("still using")), 2, null, "21"]);
  });

  test("is refused in a struct once it has ended", async () => {
    const body = `const Holder = defineStruct("Holder", { node: T }), node = n.make(1), holder = Holder.create({ node });
      node.free(); print(thrown(() => c("node_id", [pointer(Holder)], "i32")(holder)))`;
    expect(await run(body)).toEqual([misuse("holds a pointer to")]);
  });

  test("is freed through a T **", async () => {
    const body = `const clear = c("node_clear", [pointer(T)]), own = nodes(T, clear), list = [own.make(3)];
      own.make(1).free(); clear(own.make(2)); clear(list);
      print(log(), list, thrown(() => c("node_new", ["i32"], owned(T, c("add", ["i32", "i32"])))(1)))`;
    expect(await run(body)).toEqual([
      "123",
      [null],
      typeError("cannot be freed by add, which has no parameter for Node"),
    ]);
  });

  test("is freed if the call that made it throws", async () => {
    const body = `const message = (code, id, status, node) => [code, id, status, n.id(node)].join();
      const open = c("node_open", ["i32", "i32", out(owned(T, n.free))], "i32", { failsIf: "nonzero", message });
      const after = c("node_after", [defineCallback("Visit", {}), "i32"], owned(T, n.free)), fail = () => { throw new Error("no"); };
      print(n.id(open(1, 0)), thrown(() => open(2, 9)), await rejection(() => open.async(3, 8)),
        thrown(() => after(fail, 4)), await rejection(() => after.async(fail, 5)), log())`;
    expect(await run(body)).toEqual([1, "CallError: 9,2,9,2", "CallError: 8,3,8,3", "Error: no", "Error: no", "2345"]);
  });

  test("has one owner after an inout, and passes to and from callbacks", async () => {
    const body = `const old = n.make(1), grown = c("node_grow", [inout(owned(T, n.free))], "void", { bare: true })(old);
      let given, made;
      c("node_give", [defineCallback("Take", { args: [owned(T, n.free)] }), "i32"])((node) => { given = node; }, 3);
      const id = c("node_ask", [defineCallback("Make", { returns: consumed(T) })], "i32")(() => (made = n.make(4)));
      grown.free(); given.free();
      print(thrown(() => n.id(old)), id, thrown(() => made.free()), log())`;
    expect(await run(body)).toEqual([freed, 4, freed, "23"]);
  });

  test("is found by leakCheck, and the debug mode says where it was made and ended", async () => {
    const body = `const leak = thrown(function leaking() { using _ = leakCheck(); n.make(1); n.make(2).free(); n.make(3).release(); });
      const node = n.make(4); node.free(); print(leak, thrown(() => n.id(node)))`;
    const { stdout, stderr } = await outcome(`const n = nodes(${form}); ${body}`, { env: { OFFHEAP_DEBUG: "1" } });
    expect(stderr).toMatch(
      /^\[offheap\] Leaked 1 owned pointer at exit:\n {2}1 owned Node pointer, made\n {4}at leaking/,
    );
    expect(JSON.parse(stdout)).toEqual([
      misuse("Leaked 1 owned Node pointer:"),
      expect.stringMatching(/has been freed.*\n {2}Made\n {4}at .*Ended\n {4}at /s),
    ]);
  });
});

test("a function that frees is given the parent that it asks for", async () => {
  const body = `const Tree = pointer(opaque("Tree")), parent = c("node_new", ["i32"], owned(Tree, release))(1);
    const free = c("node_free_in", [Tree, Handle]), child = c("node_child", [Tree, "i32"], owned(Handle, free, { within: "tree" }), { names: ["tree"] });
    free(parent, child(parent, 2)); child(parent, 3); parent.free();
    print(log(), thrown(() => nodes(Handle).id(c("node_new", ["i32"], owned(Tree, release))(1))))`;
  expect(await printed(body)).toEqual(["12130", typeError("must be a Node, but is a Tree")]);
});

test("an owned view reads and writes until its end, and keeps a member called release", async () => {
  const body = `const node = nodes(View).make(1); node.release$ = 5; const json = node.toJSON(); node.free();
    print(json, node instanceof Node, thrown(() => { node.id = 2; }))`;
  expect(await printed(body)).toEqual([{ id: 1, release: 5, next: null }, true, freed]);
});

test("owned arrays, strings and structs by value", async () => {
  const body = `const doubles = c("doubles", ["usize"], owned(pointer("f64", { count: "n" }), release), { names: ["n"] });
    const values = doubles(8), part = values.subarray(4), was = [values.length, values instanceof Float64Array, "free" in part];
    release(values);
    const fill = c("text_fill", [out(owned(Text, c("text_dispose", [pointer(Text)]))), "i32"], "i32", { failsIf: "nonzero" });
    const drop = c("text_drop", [Text]), made = c("text_new", [], owned(Text, drop)), texts = [];
    { using one = fill(0), two = made(), three = made(); texts.push(one.bytes, two.bytes); drop(three); }
    let address; c("greeting", [], owned("ptr", (given) => { address = given; }))().free();
    print(was, part.length, c("greeting", [], owned("cstring", release))(), texts, offheap.memUTF8(address), log())`;
  expect(await printed(body)).toEqual([[8, true, false], 0, "hello", ["hell", "hello"], "hello", "00000"]);
});

test("a function that frees refuses a part of what is owned, and ends what another function would free", async () => {
  const body = `const n = nodes(Handle), head = n.make(1); n.append(head, n.make(2));
    const values = c("doubles", ["usize"], owned(pointer("f64", { count: 4 }), release))(4);
    const refusals = [() => n.free(n.next(head)), () => release(values.subarray(0))].map(thrown);
    release(head); head[Symbol.dispose](); print(...refusals, log())`;
  expect(await printed(body)).toEqual([misuse("no owned pointer"), misuse("no owned pointer"), "0"]);
});

test("an owned struct by value outlives its release, may start from a literal, and is freed only if C has filled it", async () => {
  const body = `const dispose = c("text_dispose", [pointer(Text)]), Visit = defineCallback("Visit", {});
    const address = c("text_new", [], owned(Text, dispose))().release();
    const kept = c("node_touch", [inout(owned(Text, () => {}))], "void", { bare: true })({ bytes: "x".repeat(5000) });
    for (let round = 0; round < 20; round++) { Bun.gc(true); for (let more = 0; more < 1000; more++) Text.create({ bytes: "y".repeat(more * 10) }); }
    const fill = c("text_fill_after", [out(owned(Text, dispose)), "i32", Visit], "i32", { failsIf: "nonzero" });
    const texts = [Text.create(address).bytes, kept.bytes.slice(0, 2)];
    print(texts, thrown(() => fill(1, () => {})), log(), thrown(() => fill(0, () => { throw new Error("no"); })), log())`;
  expect(await printed(body)).toEqual([["hello", "xx"], expect.stringMatching(/^CallError/), "", "Error: no", "0"]);
});

test("a failure with a negative length frees its output, and text within measured bytes ends with them", async () => {
  const body = `const open = c("node_open", ["i32", "i32", out(owned(pointer("u8", { count: "return" }), release))], "i32", { failsIf: "negative" });
    const skip = c("text_skip", ["cstring", lengthOf(0, "i32"), "i32"], "cstring", { bare: true }), bytes = Buffer.from("abcdef").subarray(0, 3);
    print(thrown(() => open(1, -1)), log(), skip(bytes, 1), skip(bytes, 3), skip("abc", 1), skip(null, 0))`;
  expect(await printed(body)).toEqual(["CallError: node_open failed with -1.", "0", "bc", "", "bc", null]);
});

test("what is borrowed again and again adds nothing to its parent", async () => {
  const body = `const n = nodes(View), head = n.make(1); n.append(head, n.make(2));
    const regions = new Set(Array.from({ length: 1000 }, () => n.next(head).$region)); print(regions.size)`;
  expect(await printed(body)).toEqual([1]);
});

test("lengths, from C and to it", async () => {
  const body = `const sized = (count) => pointer("char", { count, terminated: false });
    let shown; c("text_show", [defineCallback("Show", { args: [sized("n"), "i32"], names: ["text", "n"] })])((...all) => { shown = all; });
    const sum = c("byte_sum", ["cstring", lengthOf(0, "usize")], "i32"), room = new Int32Array(5);
    for (let round = 0; round < 100; round++) sum("abc");
    const dot = c("dot", [pointer("i32"), pointer("i32"), lengthOf([0, 1], "i32")], "i32");
    print(
      c("text_get", [out("usize", { hidden: true })], sized("size"), { names: ["size"] })(),
      c("text_out", [out(sized("return"))], "i32", { failsIf: "negative" })(),
      [...c("text_get", [out("usize")], pointer("u8", { terminated: true }))()[0]],
      shown, sum("\\x01\\0\\x02"), Text.create({ bytes: "a\\0ü" }).toJSON(),
      c("squares", [pointer("i32"), inout(lengthOf(0, "usize"))], "void", { bare: true })(room), [...room],
      [...c("squares", [out(array("i32", 0, { count: "n" })), inout("usize")], "void", { names: ["values", "n"] })(9)[0]],
      dot([1, 2], [3, 4]), thrown(() => dot([1], [3, 4])))`;
  expect(await printed(body)).toEqual([
    ...["a\0b", "a\0bc", [97], ["a\0b", 3], 3, { bytes: "a\0ü", size: 4 }],
    ...[3, [0, 1, 4, 0, 0], [0, 1, 4], 11, expect.stringMatching(/^RangeError: .* share one length/)],
  ]);
});

test("failsIf throws CallError, with the text of message", async () => {
  const body = `const echo = (failsIf, more) => c("echo", ["i32"], "i32", { failsIf, ...more });
    const fields = (action) => { try { return action(); } catch (e) { return [e instanceof offheap.CallError, e.functionName, e.code, e.errno, e.message, e.cause]; } };
    const described = echo("negative", { message: c("describe_code", ["i32"], "cstring") });
    print([echo("negative"), echo("nonzero"), echo("zero"), echo({ unless: [1] })].map((f) => [-1, 0, 1].map((code) => thrown(() => f(code)) !== undefined)),
      described(3), fields(() => described(-2)), thrown(() => described(-3)), fields(() => echo("zero", { errno: true })(0)), echo("zero", { errno: true })(1),
      fields(() => c("node_new", ["i32"], "ptr", { failsIf: "null", message() { throw "why"; } })(-1)))`;
  const [T, F] = [true, false];
  expect(await printed(body)).toEqual([
    [
      [T, F, F],
      [T, F, T],
      [F, T, F],
      [T, T, F],
    ],
    3,
    [true, "echo", -2, null, "the second failure", null],
    "CallError: echo failed with -3.",
    [true, "echo", 0, 34, "echo failed with 0, and errno is 34.", null],
    1,
    [true, "node_new", 0, null, "node_new returned NULL.", "why"],
  ]);
});

test.each([
  ['["i32"], owned("i32", release)', "is no pointer or struct"],
  ["[owned(Handle, release)]", "goes to C, so it cannot be owned"],
  ["[], consumed(Handle)", "comes from C"],
  ['[Handle], borrowed(Handle, { within: "other" })', "but the parameters are argument 1"],
  ['["i32"], borrowed(Handle, { within: "argument 1" })', "must be a pointer that lasts"],
  ['[Handle], borrowed("cstring", { within: "argument 1" })', "is a copy"],
  ['["f32"], pointer("u8", { count: "argument 1" })', "must be an integer"],
  ['[out(array("u8", 0, { count: "argument 2" })), out("i32")]', "must be known before the call"],
  ['[], "u32", { failsIf: "negative" }', "no signed integer"],
  ['[], "i32", { failsIf: "null" }', "no pointer"],
  ['[], "i32", { failsIf: "bad" }', "The failsIf of f must be"],
  ['[], "i32", { message: release }', "no failsIf"],
  ["[pointer(owned(Handle, release))]", "cannot be owned, consumed or within"],
  ['[pointer("i32", { terminated: true })]', "terminated may be"],
])("the declaration %s is refused", async (declaration, text) => {
  expect(await printed(`print(thrown(() => c("f", ${declaration})))`)).toEqual([typeError(text)]);
});

test("every kind of write through a const pointer throws", async () => {
  const body = `const Id = defineStruct("Id", { id: "i32" }), constant = (T) => c("node_fixed", [], pointer(T, { constant: true }))();
    const Wide = defineStruct("Wide", { inner: Id, name: array("char", 4), next: pointer(Id, { constant: true }) });
    const Numbers = defineStruct("Numbers", { values: array("i32", 2) }), [wide, numbers] = [constant(Wide), constant(Numbers)];
    const own = Id.create(); for (let round = 0; round < 100000; round++) own.id = round;
    const writes = [() => { wide.inner.id = 1; }, () => { wide.next.id = 1; }, () => { wide.name = "ü"; }, () => { wide.next = null; },
      () => { wide.inner = own; }, () => wide.assign({ inner: {} }), () => offheap.memSet(wide, 0), () => offheap.memCopy(own, wide),
      () => { numbers.values = Int32Array.of(1, 2); }, () => { numbers.values = [1]; },
      () => { offheap.defineVariable(library, "fixed", Node, { readonly: true }).value.id = 1; }];
    print([...new Set(writes.map(thrown))], wide.next.id, Id.create(wide.inner).assign({ id: 8 }).id)`;
  expect(await printed(body)).toEqual([[misuse("const in C")], 7, 8]);
});

test("a plain array gets back what C has changed, and nothing else", async () => {
  const body = `const bump = c("bump", [pointer("f32")]), values = [0.1, 0], kept = [0, 0], later = [0, 0], list = [null], node = Node.create();
    for (let round = 0; round < 100; round++) bump(values);
    bump(Object.freeze([0, 0])); c("bump", [pointer("f32", { constant: true })])(kept);
    const pending = c("bump_slowly", [pointer("i32")]).async(later); later[0] = 5; await pending;
    c("node_open", ["i32", "i32", pointer(View)])(3, 0, list); c("node_touch", [View])([node]);
    print(values, kept, later, list[0].id, node.id)`;
  expect(await printed(body)).toEqual([[0.1, 100], [0, 0], [5, 1], 3, 1]);
});

test("the debug mode says once that C wrote to a literal, and that using frees nothing of C's", async () => {
  const body = `const [touch, id, make] = [c("node_touch", [View]), c("node_id", [View], "i32"), c("node_new", ["i32"], View)];
    for (let round = 0; round < 100; round++) { touch({ id: 1 }); id({ id: 1 }); using node = make(1); using own = Node.calloc(); }`;
  const { stderr } = await outcome(body, { env: { OFFHEAP_DEBUG: "1" } });
  expect(stderr.match(/^\[offheap\].*/gm)).toEqual([
    expect.stringContaining("C wrote to a copy of node_touch's argument 1"),
    expect.stringContaining("`using` does not free this Node"),
  ]);
  expect((await outcome(body, { env: { OFFHEAP_DEBUG: undefined } })).stderr).toBe("");
});

test("memberPointer is typed, and lives as long as its struct", async () => {
  const body = `const node = Node.calloc(), [next, id] = [memberPointer(node, "next"), memberPointer(node, "id")];
    const open = c("node_open", ["i32", "i32", pointer(View)]); open(3, 0, next); c("node_touch", [pointer("i32")])(id);
    const found = [node.next.id, node.id, next.address - node.address], wrong = [() => open(3, 0, id), () => c("bump", [pointer("f32")])(id),
      () => open(3, 0, memberPointer(Text.create(), "bytes")), () => memberPointer(node, "absent")].map(thrown);
    node.free(); print(found, ...wrong, thrown(() => open(3, 0, next)))`;
  expect(await printed(body)).toEqual([
    [3, 1, 8],
    ...[
      "type Node \\*\\*, but is i32 \\*",
      "type f32 \\*, but is i32",
      "but is char \\*\\*",
      "has no member absent",
    ].map(typeError),
    misuse("has been freed"),
  ]);
});
