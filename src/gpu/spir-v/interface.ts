// What a shader must be given, and what it needs of the device. A driver takes all of it on trust.

import { Decoration, type Instruction, type Module, Op, type Specialized, textOf } from "./module.ts";
import { type Block, packedSizeOf, type Scalar, type ShaderType } from "./types.ts";

export type Stage = "vertex" | "fragment" | "compute";

/** A variable with a binding. */
export interface Declared {
  /** A block's instance name, or else the block's own. */
  readonly name: string;
  readonly set: number;
  readonly binding: number;
  /** Of one element. */
  readonly type: ShaderType;
  /** Undefined unless it is an array, and 0 if the shader leaves it open. */
  readonly length: number | undefined;
  readonly isStorage: boolean;
}

/** An input or an output of a stage. */
export interface Varying {
  readonly name: string;
  readonly location: number;
  readonly type: ShaderType;
}

export interface ShaderInterface {
  readonly resources: readonly Declared[];
  readonly constants: Block | undefined;
  readonly inputs: readonly Varying[];
  readonly outputs: readonly Varying[];
  /** Empty unless it is a compute shader. */
  readonly workgroupSize: readonly number[];
  readonly sharedBytes: number;
}

export interface SpecializationConstant {
  readonly id: number;
  readonly name: string;
  readonly type: Scalar;
}

const MODELS = { vertex: 0, fragment: 4, compute: 5 };
export const StorageClass = {
  uniformConstant: 0,
  input: 1,
  uniform: 2,
  output: 3,
  workgroup: 4,
  pushConstant: 9,
  storageBuffer: 12,
  physical: 5349,
};
const Mode = { localSize: 17, localSizeId: 38 };
const WORKGROUP_SIZE = 25;
/** An entry point's opcode, model and id, and the two words of "main". */
const BEFORE_INTERFACE = 5;

export function specializationConstantsOf(module: Module): SpecializationConstant[] {
  const all = [Op.specConstant, Op.specConstantTrue, Op.specConstantFalse].flatMap((opcode) => module.all(opcode));
  return all.flatMap(([, type, result]) => {
    const id = module.decoration(result, Decoration.specId);
    return id === undefined
      ? []
      : [{ id, name: module.nameOf(result), type: module.typeOf(type, new Map()) as Scalar }];
  });
}

/** A constant that is the built-in `WorkgroupSize` overrules the entry point's mode. */
function workgroupSizeOf(module: Module, main: number, specialized: Specialized): number[] {
  const builtIn = [...module.all(Op.specConstantComposite), ...module.all(Op.constantComposite)].find(
    ([, , id]) => module.decoration(id, Decoration.builtIn) === WORKGROUP_SIZE,
  );
  const mode = (opcode: number, kind: number): Instruction | undefined =>
    module.all(opcode).find(([, entry, found]) => entry === main && found === kind);
  const ids = builtIn ?? mode(Op.executionModeId, Mode.localSizeId);
  return (
    ids?.slice(3).map((id) => module.valueOf(id, specialized)) ?? mode(Op.executionMode, Mode.localSize)?.slice(3) ?? []
  );
}

function declared(module: Module, id: number, storage: number, typeId: number, type: ShaderType): Declared {
  const isArray = type.kind === "array";
  const item = isArray ? type.item : type;
  const isOldStorage =
    module.decoration(isArray ? module.get(typeId)[2] : typeId, Decoration.bufferBlock) !== undefined;
  return {
    name: module.nameOf(id) || (item.kind === "struct" ? item.name : ""),
    set: module.decoration(id, Decoration.descriptorSet) ?? 0,
    binding: module.decoration(id, Decoration.binding) as number,
    type: item,
    length: isArray ? type.length : undefined,
    isStorage: storage === StorageClass.storageBuffer || isOldStorage,
  };
}

/** Returns undefined if the module has no entry point `main` of that stage. */
export function interfaceOf(module: Module, stage: Stage, specialized: Specialized): ShaderInterface | undefined {
  const main = module
    .all(Op.entryPoint)
    .find((entry) => entry[1] === MODELS[stage] && textOf(entry.slice(3)) === "main");
  if (!main) return undefined;
  const [resources, inputs, outputs] = [[] as Declared[], [] as Varying[], [] as Varying[]];
  let [constants, sharedBytes] = [undefined as Block | undefined, 0];
  for (const [, pointer, id, storage] of module.all(Op.variable)) {
    const typeId = module.get(pointer)[3];
    const type = (): ShaderType => module.typeOf(typeId, specialized);
    const location = module.decoration(id, Decoration.location);
    if (module.decoration(id, Decoration.binding) !== undefined) {
      resources.push(declared(module, id, storage, typeId, type()));
    } else if (storage === StorageClass.pushConstant) {
      constants = type() as Block;
    } else if (storage === StorageClass.workgroup) {
      // Shared blocks all lie over the same memory.
      const [size, isAlias] = [packedSizeOf(type()), module.decoration(typeId, Decoration.block) !== undefined];
      sharedBytes = isAlias ? Math.max(sharedBytes, size) : sharedBytes + size;
    } else if (location !== undefined && main.includes(id, BEFORE_INTERFACE)) {
      (storage === StorageClass.input ? inputs : outputs).push({ name: module.nameOf(id), location, type: type() });
    }
  }
  const workgroupSize = stage === "compute" ? workgroupSizeOf(module, main[2], specialized) : [];
  return { resources, constants, inputs, outputs, workgroupSize, sharedBytes };
}
