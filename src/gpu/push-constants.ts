// Turns a literal, or a struct, into a shader's push constants. Where they differ, it would read other numbers in silence.

import type { AnyStructClass } from "../index.ts";
import { withArticle, wrongType } from "../native/errors.ts";
import { type DescribedClass, describeClass } from "./internals.ts";
import type { Limits } from "./limits.ts";
import { isLiteral } from "./resource.ts";
import { type Block, extentOf, type Member, type PlacedScalar, scalarsOf } from "./spir-v/types.ts";
import type { Store } from "./stores.ts";

const REMEDY = 'Give it the same members, and { layout: "std430" }.';
/** No device has this many bytes of push constants, so the rest of a longer array changes no answer. */
const ARRAY_LENGTH_MAX = 2 ** 13;

function checkOffsets({ name, size, members }: DescribedClass, block: Block): void {
  const [own, offsets] = [members, block.members].map((all) => all.map(({ offset }) => offset)) as [number[], number[]];
  // With another number of members, the struct may be the same bytes under other names, as x and y are for a vec2.
  if (own.length === offsets.length ? Bun.deepEquals(own, offsets) : offsets.every((at) => at < size)) return;
  throw new TypeError(
    `The shader's push constants are at the offsets ${offsets.join(", ")}, but ${name} has its members at ${own.join(", ")}. ${REMEDY}`,
  );
}

/** Smaller parts pass, since a shader may unpack them from a word. So does an address that it reads as two words. */
function supplies({ form, offset, size }: PlacedScalar, wanted: PlacedScalar): boolean {
  if (size < Math.min(wanted.size, 4)) return true;
  if (wanted.form !== "float") return form !== "float";
  return form === "float" && offset === wanted.offset && size === wanted.size;
}

function checkScalars(type: DescribedClass, block: Block): void {
  const given = scalarsOf(type, ARRAY_LENGTH_MAX);
  for (const wanted of scalarsOf(block, ARRAY_LENGTH_MAX)) {
    const { offset, size, form } = wanted;
    const found = given.filter((it) => it.offset <= offset && offset < it.offset + it.size);
    const isInside = offset + size <= type.size;
    if (isInside && (found.length === 0 || found.some((it) => supplies(it, wanted)))) continue;
    const member = type.members.findLast((it) => it.offset <= offset)?.name;
    const actual = isInside
      ? `${type.name}.${member} has ${found[0]?.name} there`
      : `${type.name} has ${type.size} bytes`;
    throw new TypeError(
      `The shader's push constants have ${form === "float" ? "a float" : "an integer"} of ${size} bytes at the offset ${offset}, but ${actual}. ${REMEDY}`,
    );
  }
}

/** The stages of a pipeline share one range of bytes, so each member must mean the same to all that have it. */
export function mergeConstants(blocks: readonly (Block | undefined)[]): Block | undefined {
  const [first, ...others] = blocks.filter((block) => block !== undefined);
  if (first === undefined || others.length === 0) return first;
  const members = [...first.members];
  const overlap = (a: Member, b: Member): boolean =>
    a.offset < b.offset + extentOf(b.type) && b.offset < a.offset + extentOf(a.type);
  for (const member of others.flatMap((block) => block.members)) {
    const rival = members.find((known) => (member.name !== "" && known.name === member.name) || overlap(known, member));
    if (rival === undefined) members.push(member);
    else if (!Bun.deepEquals(rival, member))
      throw new TypeError(
        `The shaders disagree about their push constants: ${rival.name} at the offset ${rival.offset}, and ${member.name} at ${member.offset}. Declare the same block in both.`,
      );
  }
  return { ...first, members: members.sort((a, b) => a.offset - b.offset) };
}

function classStore(Class: AnyStructClass, bytes: Uint8Array): Store {
  const struct = new Class(bytes);
  return (_view, _at, value) => {
    if (value === undefined) throw wrongType("The constants", withArticle(Class.name), value);
    bytes.fill(0);
    struct.assign(value as never);
  };
}

function literalStore(block: Block | undefined): Store {
  if (block === undefined) {
    return (_view, _at, value) => {
      const isNothing = value === undefined || (isLiteral(value) && Object.keys(value).length === 0);
      if (!isNothing) throw wrongType("The constants", "left out, as the shader has none", value);
    };
  }
  if (block.members.some(({ name }) => name === ""))
    throw new TypeError("The shader has push constants with no names. Give their struct class as `constants`.");
  const { storeOf }: typeof import("./stores.ts") = require("./stores.ts");
  return storeOf(block, "constants");
}

export class PushConstants {
  /** What `take` has written. It is empty if there are none. */
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  readonly #store: Store;

  constructor(block: Block | undefined, Class: AnyStructClass | undefined, limits: Limits) {
    const type = Class === undefined ? undefined : describeClass(Class, "The option constants");
    const size = type?.size ?? (block ? Math.ceil(extentOf(block) / 4) * 4 : 0);
    limits.check("maxPushConstantsSize", size, "The size of the push constants");
    if (type && (size === 0 || size % 4 !== 0))
      throw new RangeError(`Push constants take a multiple of 4 bytes, but ${type.name} has ${size}.`);
    if (type && block) {
      checkOffsets(type, block);
      checkScalars(type, block);
    }
    this.#view = new DataView(new ArrayBuffer(size));
    this.bytes = new Uint8Array(this.#view.buffer);
    this.#store = Class ? classStore(Class, this.bytes) : literalStore(block);
  }

  /** Checks a value, and writes it to `bytes`. */
  take(value: unknown): void {
    this.#store(this.#view, 0, value);
  }
}
