// The fuzzer's calls that must succeed, unless a stack is full.

import assert from "node:assert/strict";
import * as o from "offheap";
import { FAMILIES, offheap } from "../../memory/support.ts";
import { callNested } from "./calls.ts";
import { holdAcrossAwait, onStack, pop, push, yieldTurn } from "./frames.ts";
import { type Item, isBlock, type Model, type Operation, Pair } from "./model.ts";
import { allocateNote, changeNote, copyNote } from "./notes.ts";

const Link = o.defineStruct("Link", { pair: o.pointer(Pair) });

function allocateOnHeap(model: Model): void {
  const { random } = model;
  const [count, alignment, zeroed] = [random.count(), random.alignment(), random.oneIn(2)];
  const [name, View] = random.pick(FAMILIES);
  const form = zeroed ? "Calloc" : "Alloc";
  random.pick([
    () => model.add(offheap[`mem${form}`](count), "heap", count, 1, zeroed),
    () => model.add(offheap[`mem${form}${name}`](count), "heap", count * View.BYTES_PER_ELEMENT, 2, zeroed),
    () => model.add(offheap[`mem${form}Pointer`](count), "heap", count * 8, 8, zeroed),
    () => model.add(o.memAlignedAlloc(alignment, count), "aligned", count, alignment, false),
    () => model.add(Pair.calloc(), "heap", 8, 4, true),
    () => model.add(zeroed ? Pair.calloc(count) : Pair.malloc(count), "heap", count * 8, 4, zeroed),
    () => model.add(new Uint8Array(count + 1), "collected", count + 1, 1, true),
    () => model.add(Pair.createBuffer(count), "collected", count * 8, 4, true),
  ])();
}

function allocateOnStack(model: Model): void {
  const { random } = model;
  const [count, alignment, zeroed] = [random.count(), random.alignment(), random.oneIn(2)];
  const [name, { BYTES_PER_ELEMENT: unit }] = random.pick(FAMILIES);
  const form = zeroed ? "calloc" : "malloc";
  onStack(model, count * unit, Math.max(alignment, 8), (frame) => {
    const { stack } = frame;
    const size = count * unit;
    if (stack instanceof o.SegmentStack) {
      model.add(stack[zeroed ? "calloc" : "allocate"](size, alignment), frame, size, alignment, zeroed);
    } else if (random.oneIn(3)) {
      model.add(stack[form](alignment, size), frame, size, alignment, zeroed);
    } else if (unit === 8 && random.oneIn(2)) {
      model.add(random.oneIn(2) ? stack[`${form}Pointer`](count) : Pair[form](count, stack), frame, size, 4, zeroed);
    } else {
      model.add(stack[`${form}${name}`](count), frame, size, unit, zeroed);
    }
  });
}

function allocateInArena(model: Model): void {
  const { random, arenas } = model;
  if (arenas.length === 0 || random.oneIn(10)) arenas.push(o.Arena.ofConfined());
  const [arena, count, alignment] = [random.pick(arenas), random.count(), random.alignment()];
  if (random.oneIn(3)) model.add(Pair.calloc(count, arena), arena, count * 8, 4, true);
  else model.add(arena.allocate(count * 5, alignment), arena, count * 5, alignment, true);
}

function write(model: Model): void {
  const { random } = model;
  if (model.live.length === 0) return;
  const [target, source] = [random.pick(model.live), random.pick(model.live)];
  const { memory, expected } = target;
  if (!(expected instanceof Uint8Array)) {
    changeNote(model, target);
  } else if (random.oneIn(3)) {
    o.memSet(memory, expected.fill(random.below(256))[0] ?? 0);
  } else if (expected.length >= 4 && random.oneIn(2)) {
    const [offset, value] = [random.below(expected.length - 3), random.below(2 ** 32)];
    o.MemorySegment.ofBuffer(memory).set(o.ValueLayout.U32, offset, value);
    new DataView(expected.buffer).setUint32(offset, value, true);
  } else if (source.expected instanceof Uint8Array && source.expected.length > expected.length) {
    model.refuses(() => o.memCopy(source.memory, memory), RangeError);
  } else if (source.expected instanceof Uint8Array) {
    o.memCopy(source.memory, memory);
    expected.set(source.expected);
  }
}

export function pickBlock(model: Model): Item | undefined {
  return model.random.pick(model.live.filter(isBlock));
}

function free(model: Model): void {
  const item = pickBlock(model);
  if (item === undefined) return;
  const dispose = (): void => (item.memory as unknown as Disposable)[Symbol.dispose]();
  model.retire((other) => other === item);
  if (model.random.oneIn(2)) dispose();
  else o.memFree(item.memory);
  dispose();
}

function reallocate(model: Model): void {
  const item = pickBlock(model);
  if (item?.home !== "heap" || !ArrayBuffer.isView(item.memory)) return;
  const [old, count] = [item.memory as Uint8Array, model.random.count()];
  const size = count * old.BYTES_PER_ELEMENT;
  model.retire((other) => other === item);
  const resized = o.memRealloc(old, count);
  const kept = (item.expected as Uint8Array).subarray(0, size);
  assert.equal(Buffer.compare(o.memByteBuffer(resized).subarray(0, kept.length), kept), 0);
  model.add(resized, "heap", size, old.BYTES_PER_ELEMENT, false);
}

export function closeArena(model: Model): void {
  const [arena] = model.arenas.splice(model.random.below(model.arenas.length), 1);
  if (arena === undefined) return;
  model.retire(({ home }) => home === arena);
  arena.close();
  model.refuses(() => arena.allocate(1), o.MemoryMisuseError);
}

/** Makes a view of an item, or a pointer to it, and keeps only that. */
function derive(model: Model): void {
  const item = model.random.pick(model.live);
  if (!(item?.expected instanceof Uint8Array) || item.expected.length < Pair.SIZEOF) return;
  const { memory } = item;
  const [pair, segment] = [new Pair(memory), o.MemorySegment.ofBuffer(memory).asSlice(0, Pair.SIZEOF)];
  const inSegment = segment.get(Pair, 0);
  const link = model.random.oneIn(2) ? Link.create({ pair }) : Link.create(Link.create({ pair: inSegment }));
  const readers = [() => pair.low, () => segment.get(o.ValueLayout.U32, 0), () => inSegment.low, () => link.pair?.low];
  item.readers = [...(item.readers ?? []).slice(-2), model.random.pick(readers)];
}

function forgetCollected(model: Model): void {
  model.live = model.live.filter(({ home }) => home !== "collected" || model.random.oneIn(2));
}

/** An operation that is listed more often runs more often. */
export const VALID: readonly Operation[] = [
  ...[allocateOnHeap, allocateOnStack, write, free].flatMap((operation) => Array<Operation>(3).fill(operation)),
  ...[push, pop, allocateNote, copyNote, derive].flatMap((operation) => [operation, operation]),
  (model) => model.random.oneIn(3) && pop(model),
  allocateInArena,
  reallocate,
  (model) => model.random.oneIn(4) && callNested(model),
  (model) => model.random.oneIn(3) && holdAcrossAwait(model),
  (model) => model.random.oneIn(20) && yieldTurn(model),
  (model) => model.random.oneIn(6) && closeArena(model),
  (model) => model.random.oneIn(6) && forgetCollected(model),
];
