// Reads the declarations of a SPIR-V module: its names, decorations, constants and types.

import { wrongType } from "../../native/errors.ts";
import type { Scalar, ShaderType } from "./types.ts";

/** An instruction's opcode, and then its operands. */
export type Instruction = [opcode: number, number, number, number, number, number, number, number, number];

/** The values of specialization constants, by their `constant_id`. */
export type Specialized = ReadonlyMap<number, number>;

const MAGIC = 0x07230203;
export const HEADER_WORDS = 5;

export const Op = {
  ...{ source: 3, name: 5, memberName: 6, string: 7, entryPoint: 15, executionMode: 16, executionModeId: 331 },
  ...{ typeVoid: 19, typeBool: 20, typeInt: 21, typeFloat: 22, typeVector: 23, typeMatrix: 24, typeImage: 25 },
  ...{ typeSampler: 26, typeSampledImage: 27, typeArray: 28, typeRuntimeArray: 29, typeStruct: 30, typePointer: 32 },
  ...{ constantTrue: 41, constantFalse: 42, constant: 43, constantComposite: 44, specConstantTrue: 48 },
  ...{ specConstantFalse: 49, specConstant: 50, specConstantComposite: 51, specConstantOp: 52 },
  ...{ function: 54, variable: 59, decorate: 71, memberDecorate: 72, compositeExtract: 81, typeAcceleration: 5341 },
};

export const Decoration = {
  ...{ specId: 1, block: 2, bufferBlock: 3, rowMajor: 4, arrayStride: 6, matrixStride: 7, builtIn: 11 },
  ...{ location: 30, binding: 33, descriptorSet: 34, offset: 35 },
};

type Operation = (a: number, b: number, c: number) => number;

/** What a size may be computed with, by opcode. Any other operation gives NaN, and so a size that is not checked. */
const OPERATIONS: Record<number, Operation | undefined> = {
  113: (a) => a,
  114: (a) => a,
  126: (a) => -a,
  128: (a, b) => a + b,
  130: (a, b) => a - b,
  132: (a, b) => a * b,
  134: (a, b) => Math.trunc(a / b),
  135: (a, b) => Math.trunc(a / b),
  137: (a, b) => a % b,
  138: (a, b) => a % b,
  139: (a, b) => ((a % b) + b) % b,
  164: (a, b) => Number(a === b),
  165: (a, b) => Number(a !== b),
  166: (a, b) => a | b,
  167: (a, b) => a & b,
  168: (a) => Number(!a),
  169: (a, b, c) => (a ? b : c),
  170: (a, b) => Number(a === b),
  171: (a, b) => Number(a !== b),
  172: (a, b) => Number(a > b),
  173: (a, b) => Number(a > b),
  174: (a, b) => Number(a >= b),
  175: (a, b) => Number(a >= b),
  176: (a, b) => Number(a < b),
  177: (a, b) => Number(a < b),
  178: (a, b) => Number(a <= b),
  179: (a, b) => Number(a <= b),
  194: (a, b) => a >>> b,
  195: (a, b) => a >> b,
  196: (a, b) => a * 2 ** b,
  197: (a, b) => a | b,
  198: (a, b) => a ^ b,
  199: (a, b) => a & b,
  200: (a) => ~a,
};

/** Reads the string that starts at the first of some words. */
export function textOf(words: ArrayLike<number>): string {
  const bytes = new Uint8Array(Uint32Array.from(words).buffer);
  return new TextDecoder().decode(bytes.subarray(0, Math.max(bytes.indexOf(0), 0)));
}

export class Module {
  readonly code: Uint32Array;
  readonly #byOpcode = new Map<number, Instruction[]>();
  readonly #byId = new Map<number, Instruction>();
  /** The key is an id, or a member as `"id.index"`. */
  readonly #names = new Map<number | string, number[]>();
  readonly #decorations = new Map<string, number>();

  constructor(code: Uint32Array) {
    if (!(code instanceof Uint32Array) || code[0] !== MAGIC)
      throw wrongType("A shader", "a Uint32Array of SPIR-V, from compileShader or an import, or a file's URL", code);
    this.code = code;
    let isDeclaring = true;
    for (let at = HEADER_WORDS; at < code.length; ) {
      const length = (code[at] as number) >>> 16;
      const opcode = (code[at] as number) & 0xffff;
      if (length === 0 || at + length > code.length) throw new TypeError(`The SPIR-V is damaged at word ${at}.`);
      isDeclaring &&= opcode !== Op.function;
      // The source's text is long, and only its file is wanted.
      const end = at + (opcode === Op.source ? Math.min(length, 4) : length);
      if (isDeclaring) this.#add([opcode, ...code.subarray(at + 1, end)] as Instruction);
      at += length;
    }
  }

  all(opcode: number): readonly Instruction[] {
    return this.#byOpcode.get(opcode) ?? [];
  }

  /** Returns the instruction that defines a type, a constant or a string. */
  get(id: number): Instruction {
    const found = this.#byId.get(id);
    if (found) return found;
    throw new TypeError(`The SPIR-V is damaged: nothing defines its id ${id}.`);
  }

  /** Of an id, or of a member as `"id.index"`. It is empty if there is none. */
  nameOf(target: number | string): string {
    return textOf(this.#names.get(target) ?? []);
  }

  /** A decoration that has no value gives 0. */
  decoration(target: number | string, kind: number): number | undefined {
    return this.#decorations.get(`${target} ${kind}`);
  }

  /** The file that it was compiled from, if it has debug information. */
  get file(): string | undefined {
    const id = this.all(Op.source)[0]?.[3];
    return id === undefined ? undefined : textOf(this.get(id).slice(2));
  }

  /** Returns the value of an integer constant, or with an `index` of that part of a vector. */
  valueOf(id: number, specialized: Specialized, index = 0): number {
    const [opcode, type, , first, ...rest] = this.#byId.get(id) ?? [];
    const given = specialized.get(this.decoration(id, Decoration.specId) ?? -1);
    const part = (at: number | undefined): number => (at === undefined ? 0 : this.valueOf(at, specialized));
    if (opcode === Op.constantTrue || opcode === Op.specConstantTrue) return given ?? 1;
    if (opcode === Op.constantFalse || opcode === Op.specConstantFalse) return given ?? 0;
    if (opcode === Op.constantComposite || opcode === Op.specConstantComposite) return part([first, ...rest][index]);
    if (first === undefined || type === undefined) return Number.NaN;
    if (opcode === Op.constant || opcode === Op.specConstant) return given ?? (this.get(type)[3] ? first | 0 : first);
    if (opcode !== Op.specConstantOp) return Number.NaN;
    if (first === Op.compositeExtract) return this.valueOf(rest[0] as number, specialized, rest[1]);
    const operands = [part(rest[0]), part(rest[1]), part(rest[2])] as const;
    return operands.some(Number.isNaN) ? Number.NaN : (OPERATIONS[first]?.(...operands) ?? Number.NaN);
  }

  /** A matrix's layout is a decoration of the `member` that it is in. */
  typeOf(id: number, specialized: Specialized, member = ""): ShaderType {
    const [opcode, , ...operands] = this.get(id);
    const [first, second, , isArrayed, isMultisampled, sampled, format] = operands;
    const inner = (): ShaderType => this.typeOf(first, specialized, member);
    switch (opcode) {
      case Op.typeBool:
        return { kind: "scalar", name: "bool", form: "bool", size: 4 };
      case Op.typeInt:
        return {
          kind: "scalar",
          name: (second ? "i" : "u") + first,
          form: second ? "signed" : "unsigned",
          size: first / 8,
        };
      case Op.typeFloat:
        return { kind: "scalar", name: `f${first}`, form: "float", size: first / 8 };
      case Op.typePointer:
        return { kind: "scalar", name: "u64", form: "unsigned", size: 8 };
      case Op.typeVector:
        return { kind: "vector", item: inner() as Scalar, length: second };
      case Op.typeMatrix: {
        const { item, length: rows } = inner() as ShaderType & { kind: "vector" };
        const stride = this.decoration(member, Decoration.matrixStride) ?? rows * item.size;
        const isRowMajor = this.decoration(member, Decoration.rowMajor) !== undefined;
        const [columnStride, rowStride] = isRowMajor ? [item.size, stride] : [stride, item.size];
        return { kind: "matrix", item, columns: second, rows, columnStride, rowStride };
      }
      case Op.typeArray:
      case Op.typeRuntimeArray: {
        const length = opcode === Op.typeArray ? this.#lengthOf(second, specialized) : 0;
        return { kind: "array", item: inner(), length, stride: this.decoration(id, Decoration.arrayStride) ?? 0 };
      }
      case Op.typeStruct: {
        const members = operands.map((type, index) => {
          const key = `${id}.${index}`;
          const offset = this.decoration(key, Decoration.offset) ?? 0;
          return { name: this.nameOf(key), offset, type: this.typeOf(type, specialized, key) };
        });
        return { kind: "struct", name: this.nameOf(id), members };
      }
      case Op.typeImage: {
        const flags = { isArrayed: !!isArrayed, isMultisampled: !!isMultisampled, isStorage: sampled === 2 };
        return { kind: "image", image: { dim: second, format, form: (inner() as Scalar).form, ...flags } };
      }
      case Op.typeSampledImage:
        return { ...inner(), kind: "combined" };
      case Op.typeSampler:
        return { kind: "sampler" };
      default:
        return { kind: opcode === Op.typeAcceleration ? "acceleration" : "other" };
    }
  }

  #lengthOf(id: number, specialized: Specialized): number {
    const length = this.valueOf(id, specialized);
    if (length < 1) throw new RangeError(`The shader's specialization gives an array the length ${length}.`);
    return Number.isFinite(length) ? length : 1;
  }

  #add(instruction: Instruction): void {
    const [opcode, first, second, third, fourth] = instruction;
    if (opcode === Op.name) this.#names.set(first, instruction.slice(2));
    else if (opcode === Op.memberName) this.#names.set(`${first}.${second}`, instruction.slice(3));
    else if (opcode === Op.decorate) this.#decorations.set(`${first} ${second}`, third ?? 0);
    else if (opcode === Op.memberDecorate) this.#decorations.set(`${first}.${second} ${third}`, fourth ?? 0);
    else if (opcode >= Op.constantTrue && opcode <= Op.specConstantOp) this.#byId.set(second, instruction);
    else if (definesFirstOperand(opcode)) this.#byId.set(first, instruction);
    if (!this.#byOpcode.get(opcode)?.push(instruction)) this.#byOpcode.set(opcode, [instruction]);
  }
}

/** A string, or a type: one of the core's, an acceleration structure, or a cooperative matrix or a ray query. */
function definesFirstOperand(opcode: number): boolean {
  const isCoreType = opcode >= Op.typeVoid && opcode <= Op.typePointer;
  return isCoreType || [Op.string, Op.typeAcceleration, 4456, 4472].includes(opcode);
}
