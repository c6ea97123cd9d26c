// Makes a shader safe for the validation layer to add its checks to, on lavapipe from Mesa 25 on.
//
// That driver runs the rest of a loop's last round with no invocation active. The layer's checks then follow a null
// pointer, and a correct program crashes. The driver does skip an `if` that no invocation enters, and the layer puts
// each check just before its access. So every access to a buffer gets an `if` whose condition is always true.

import { type Stage, StorageClass } from "./interface.ts";
import { Decoration, HEADER_WORDS, type Instruction, type Module, Op } from "./module.ts";

const Body = {
  ...{ undef: 1, line: 8, capability: 17, load: 61, store: 62, copyMemory: 63, sampledImage: 86, notEqual: 171 },
  ...{ floatNotEqual: 183, atomicLoad: 227, atomicStore: 228, atomicXor: 242, phi: 245, loopMerge: 246 },
  ...{ selectionMerge: 247, label: 248, branch: 249, branchConditional: 250 },
};
const FLOAT_ATOMICS = [5614, 5615, 6035];
/** The instructions whose result can be a pointer. */
const POINTER_MAKERS = [55, 57, 59, 61, 65, 66, 67, 81, 83, 120, 124, 169, 245];
/** With these, a shader may load numbers of 8 or 16 bits that no `OpPhi` can carry. */
const NARROW_STORAGE = [4433, 4434, 4448, 4449];
const BUFFERS = [StorageClass.uniform, StorageClass.storageBuffer, StorageClass.physical];

/** An input of each stage, which no compiler can know, and whose first number never has the bits `NEVER`. */
const INPUTS = {
  compute: { builtIn: 24, scalar: [Op.typeInt, 32, 0], length: 3 },
  vertex: { builtIn: 42, scalar: [Op.typeInt, 32, 1], length: 1 },
  fragment: { builtIn: 15, scalar: [Op.typeFloat, 32], length: 4 },
};
const NEVER = 0xf149f2ca;
const BOUND = 3;

type Words = number[];

class Rewriter {
  /** What comes before the first function, and the rest. */
  readonly head: Words[] = [];
  readonly body: Words[] = [];
  #bound: number;

  constructor(code: Uint32Array) {
    this.#bound = code[BOUND] as number;
    for (let at = HEADER_WORDS; at < code.length; at += (code[at] as number) >>> 16) {
      const words = [(code[at] as number) & 0xffff, ...code.subarray(at + 1, at + ((code[at] as number) >>> 16))];
      (this.body.length > 0 || words[0] === Op.function ? this.body : this.head).push(words);
    }
  }

  newId(): number {
    return this.#bound++;
  }

  /** A type must not be declared twice. */
  type([opcode = 0, ...operands]: Words): number {
    const found = this.head.find((words) => words[0] === opcode && Bun.deepEquals(words.slice(2), operands));
    if (!found) this.head.push([opcode, this.newId(), ...operands]);
    return (found ?? (this.head.at(-1) as Words))[1] as number;
  }

  value(opcode: number, type: number, ...operands: Words): number {
    const id = this.newId();
    this.head.push([opcode, type, id, ...operands]);
    return id;
  }

  code(header: Uint32Array, body: Words[]): Uint32Array {
    const words = [...this.head, ...body].flatMap((all) => all.with(0, (all.length << 16) | (all[0] as number)));
    return Uint32Array.from([...header.with(BOUND, this.#bound), ...words]);
  }
}

/** Returns what gives the instructions of a test that always passes. The last of them has its result. */
function alwaysTrue(rewriter: Rewriter, module: Module, stage: Stage): () => Words[] {
  const { builtIn, scalar: own, length } = INPUTS[stage];
  let [, pointer, variable] =
    module.all(Op.variable).find(([, , id]) => module.decoration(id, Decoration.builtIn) === builtIn) ?? [];
  let scalar = rewriter.type(own);
  let whole = length > 1 ? rewriter.type([Op.typeVector, scalar, length]) : scalar;
  if (pointer === undefined || variable === undefined) {
    pointer = rewriter.type([Op.typePointer, StorageClass.input, whole]);
    variable = rewriter.value(Op.variable, pointer, StorageClass.input);
    const firstDecoration = rewriter.head.findIndex(([opcode]) => opcode === Op.decorate);
    rewriter.head.splice(firstDecoration, 0, [Op.decorate, variable, Decoration.builtIn, builtIn]);
  } else {
    whole = module.get(pointer)[3];
    scalar = length > 1 ? module.get(whole)[2] : whole;
  }
  const entry = rewriter.head.find(([opcode]) => opcode === Op.entryPoint) as Words;
  if (!entry.includes(variable, 5)) entry.push(variable);
  const [bool, never] = [rewriter.type([Op.typeBool]), rewriter.value(Op.constant, scalar, NEVER)];
  return () => {
    const [loaded, first, result] = [rewriter.newId(), rewriter.newId(), rewriter.newId()];
    return [
      [Body.load, whole, loaded, variable],
      ...(length > 1 ? [[Op.compositeExtract, scalar, first, loaded, 0]] : []),
      [stage === "fragment" ? Body.floatNotEqual : Body.notEqual, bool, result, length > 1 ? first : loaded, never],
    ];
  };
}

/** Returns the pointers that an instruction goes through, and whether it has a result. */
function accessOf([opcode, first, second, third]: Instruction): [pointers: number[], hasResult: boolean] {
  if (opcode === Body.store || opcode === Body.atomicStore) return [[first], false];
  if (opcode === Body.copyMemory) return [[first, second], false];
  const isAtomic = (opcode >= Body.atomicLoad && opcode <= Body.atomicXor) || FLOAT_ATOMICS.includes(opcode);
  return [opcode === Body.load || isAtomic ? [third] : [], true];
}

/** Returns undefined if an access lies where its block cannot be split. */
function guardBody(rewriter: Rewriter, module: Module, test: () => Words[]): Words[] | undefined {
  const types = new Set(
    module.all(Op.typePointer).flatMap(([, id, storage]) => (BUFFERS.includes(storage) ? [id] : [])),
  );
  const makesPointer = ([opcode = 0, type = 0]: Words): boolean => POINTER_MAKERS.includes(opcode) && types.has(type);
  const pointers = new Set([...rewriter.head, ...rewriter.body].filter(makesPointer).map((words) => words[2]));
  /** The last part of each block, which is what an `OpPhi` after it must name. */
  const ends = new Map<number, number>();
  const phis = rewriter.body.filter(([opcode]) => opcode === Body.phi);
  const body: Words[] = [];
  let [block, line, unused] = [0, [] as Words[], [] as number[]];
  for (const words of rewriter.body) {
    const [opcode, first, second] = words as Instruction;
    if (opcode === Body.label) [block, line] = [first, []];
    if (opcode === Body.line) line = [words];
    // A sampled image must be used in the block that makes it.
    unused = opcode === Body.sampledImage ? [...unused, second] : unused.filter((id) => words[3] !== id);
    if (opcode === Body.loopMerge && ends.has(block)) return undefined;
    const [used, hasResult] = accessOf(words as Instruction);
    if (!used.some((id) => pointers.has(id))) {
      body.push(words);
      continue;
    }
    if (unused.length > 0) return undefined;
    const [condition, inside, after, result] = [test(), rewriter.newId(), rewriter.newId(), rewriter.newId()];
    const isTrue = condition.at(-1)?.[2] as number;
    body.push(...condition, [Body.selectionMerge, after, 2], [Body.branchConditional, isTrue, inside, after]);
    body.push([Body.label, inside], ...line, hasResult ? words.with(2, result) : words, [Body.branch, after]);
    body.push([Body.label, after]);
    if (hasResult)
      body.push([Body.phi, first, second, result, inside, rewriter.value(Body.undef, first), ends.get(block) ?? block]);
    body.push(...line);
    ends.set(block, after);
  }
  for (const phi of phis)
    for (let at = 4; at < phi.length; at += 2) phi[at] = ends.get(phi[at] as number) ?? (phi[at] as number);
  return body;
}

/** Returns code that the layer may check, or undefined if this cannot make it so. */
export function guarded(module: Module, stage: Stage): Uint32Array | undefined {
  const rewriter = new Rewriter(module.code);
  if (!rewriter.body.some(([opcode]) => opcode === Body.loopMerge)) return module.code;
  const isNarrow = module.all(Body.capability).some(([, capability]) => NARROW_STORAGE.includes(capability));
  // The layer checks the index into an array of images too, and those accesses are not guarded.
  const hasImageArray = module.all(Op.variable).some(([, pointer, , storage]) => {
    const [opcode] = storage === StorageClass.uniformConstant ? module.get(module.get(pointer)[3]) : [];
    return opcode === Op.typeArray || opcode === Op.typeRuntimeArray;
  });
  if (isNarrow || hasImageArray || module.all(Op.entryPoint).length > 1) return undefined;
  if (module.all(Op.decorate).length === 0) return module.code;
  const body = guardBody(rewriter, module, alwaysTrue(rewriter, module, stage));
  return body && rewriter.code(module.code.slice(0, HEADER_WORDS), body);
}
