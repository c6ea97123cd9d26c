// The fuzzer's calls that must succeed, unless a stack is full.

import assert from "node:assert/strict";
import * as o from "offheap";
import { FAMILIES, offheap } from "../../memory/support.ts";
import { type Frame, type Home, type Item, isBlock, isFrame, type Model, Note, Pair, type Viewable } from "./model.ts";

export type Operation = (model: Model) => void;

/** More than the alignment and the guards of a few allocations can take. */
const SLACK_BYTES = 160;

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

/** Runs an allocation on the top frame of a stack. If the stack is full, it must throw and change nothing. */
function onStack(model: Model, size: number, alignment: number, allocate: (frame: Frame) => void): void {
  const stack = model.random.pick(model.stacks);
  const frame = model.framesOf(stack).at(-1);
  if (frame === undefined) return;
  const free = stack.getPointer();
  try {
    allocate(frame);
    assert.ok(stack.getPointer() <= free - size);
  } catch (error) {
    if (!(error instanceof o.OutOfMemoryError) || size + alignment <= free) throw error;
    assert.equal(stack.getPointer(), free);
    model.refused++;
  }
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

function noteOf({ random }: Model): { id: number; text: string; values: number[] } {
  const values = Array.from({ length: random.below(5) }, () => random.below(2 ** 32));
  return { id: random.below(2 ** 32), text: random.text(), values };
}

function allocateNote(model: Model): void {
  const expected = noteOf(model);
  const add = (memory: Viewable, home: Home): void =>
    void model.live.push({ memory, home, address: o.memAddress(memory), expected });
  const arena = model.arenas.at(-1);
  model.random.pick([
    () => add(Note.calloc(expected), "heap"),
    () => add(Note.create(expected), "collected"),
    () => arena && add(Note.calloc(arena, expected), arena),
    () => onStack(model, Note.SIZEOF, SLACK_BYTES, (frame) => add(Note.calloc(frame.stack, expected), frame)),
  ])();
}

function changeNote(model: Model, item: Item): void {
  if (isFrame(item.home) && item.home.stack.getPointer() < SLACK_BYTES) return;
  const expected = noteOf(model);
  const note = item.memory as InstanceType<typeof Note>;
  // Only the pointer keeps this array alive.
  if (model.random.oneIn(2)) Object.assign(note, { ...expected, values: Uint32Array.from(expected.values) });
  else note.assign(expected);
  item.expected = expected;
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
  model.end((other) => other === item, model.random.oneIn(2) ? dispose : () => o.memFree(item.memory));
  dispose();
}

function reallocate(model: Model): void {
  const item = pickBlock(model);
  if (item?.home !== "heap" || !ArrayBuffer.isView(item.memory)) return;
  const [old, count] = [item.memory as Uint8Array, model.random.count()];
  const size = count * old.BYTES_PER_ELEMENT;
  let resized = old;
  model.end(
    (other) => other === item,
    () => {
      resized = o.memRealloc(old, count);
    },
  );
  const kept = (item.expected as Uint8Array).subarray(0, size);
  assert.equal(Buffer.compare(o.memByteBuffer(resized).subarray(0, kept.length), kept), 0);
  model.add(resized, "heap", size, old.BYTES_PER_ELEMENT, false);
}

export function closeArena(model: Model): void {
  const [arena] = model.arenas.splice(model.random.below(model.arenas.length), 1);
  if (arena === undefined) return;
  model.end(
    ({ home }) => home === arena,
    () => arena.close(),
  );
  model.refuses(() => arena.allocate(1), o.MemoryMisuseError);
}

/** One function makes both calls, or the debug mode would report them. */
function move(stack: Frame["stack"], way: "push" | "pop"): void {
  stack[way]();
}

function push(model: Model): void {
  const stack = model.random.pick(model.stacks);
  const pointer = stack.getPointer();
  move(stack, "push");
  model.framesOf(stack).push({ stack, pointer, close: stack[Symbol.dispose].bind(stack), abandoned: false });
}

/** Pops the top frame, and those under it that were closed out of order. */
export function pop(model: Model, stack: Frame["stack"] = model.random.pick(model.stacks)): void {
  const frames = model.framesOf(stack);
  if (frames.length === 0) {
    model.refuses(() => move(stack, "pop"), o.MemoryMisuseError);
    return;
  }
  const popped = frames.splice(frames.slice(0, -1).findLastIndex(({ abandoned }) => !abandoned) + 1);
  const close = model.random.oneIn(2) ? () => move(stack, "pop") : (popped.at(-1) as Frame).close;
  model.end(({ home }) => popped.includes(home as Frame), close);
  assert.equal(stack.getPointer(), popped[0]?.pointer);
}

function forgetCollected(model: Model): void {
  model.live = model.live.filter(({ home }) => home !== "collected" || model.random.oneIn(2));
}

/** An operation that is listed more often runs more often. */
export const VALID: readonly Operation[] = [
  ...[allocateOnHeap, allocateOnStack, write, free].flatMap((operation) => Array<Operation>(3).fill(operation)),
  ...[push, pop, allocateNote].flatMap((operation) => [operation, operation]),
  allocateInArena,
  reallocate,
  (model) => model.random.oneIn(6) && closeArena(model),
  (model) => model.random.oneIn(6) && forgetCollected(model),
];
