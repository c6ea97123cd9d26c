// The types of a shader. A struct class is described by the same ones, so that the two can be compared.

export interface Scalar {
  readonly kind: "scalar";
  /** For messages. */
  readonly name: string;
  /** In a block, a `bool` and a buffer reference are unsigned. */
  readonly form: "float" | "signed" | "unsigned" | "bool";
  readonly size: number;
}

export interface Vector {
  readonly kind: "vector";
  readonly item: Scalar;
  readonly length: number;
}

export interface Matrix {
  readonly kind: "matrix";
  readonly item: Scalar;
  readonly columns: number;
  readonly rows: number;
  readonly columnStride: number;
  readonly rowStride: number;
}

export interface List {
  readonly kind: "array";
  readonly item: ShaderType;
  /** 0 if the shader leaves it open. */
  readonly length: number;
  readonly stride: number;
}

export interface Member {
  readonly name: string;
  readonly offset: number;
  readonly type: ShaderType;
}

export interface Block {
  readonly kind: "struct";
  readonly name: string;
  readonly members: readonly Member[];
}

/** What a shader asks of an image. */
export interface ImageShape {
  /** SPIR-V's `Dim` and `Image Format`. */
  readonly dim: number;
  readonly format: number;
  readonly isArrayed: boolean;
  readonly isMultisampled: boolean;
  readonly isStorage: boolean;
  readonly form: Scalar["form"];
}

export interface Opaque {
  readonly kind: "sampler" | "image" | "combined" | "acceleration" | "other";
  readonly image?: ImageShape | undefined;
}

export type ShaderType = Scalar | Vector | Matrix | List | Block | Opaque;

export interface PlacedScalar extends Scalar {
  readonly offset: number;
}

/** Returns where each number of a vector or matrix is, column by column. */
export function placesOf(type: Vector | Matrix): number[] {
  if (type.kind === "vector") return Array.from({ length: type.length }, (_, index) => index * type.item.size);
  const { columns, rows, columnStride, rowStride } = type;
  return Array.from(
    { length: columns * rows },
    (_, index) => Math.floor(index / rows) * columnStride + (index % rows) * rowStride,
  );
}

/** Lists the numbers of a type in the order of their declaration, with at most `lengthMax` elements of each array. */
export function scalarsOf(type: ShaderType, lengthMax: number, offset = 0): PlacedScalar[] {
  switch (type.kind) {
    case "scalar":
      return [{ ...type, offset }];
    case "vector":
    case "matrix":
      return placesOf(type).map((place) => ({ ...type.item, offset: offset + place }));
    case "array":
      return Array.from({ length: Math.min(type.length, lengthMax) }, (_, index) =>
        scalarsOf(type.item, lengthMax, offset + index * type.stride),
      ).flat();
    case "struct":
      return type.members.flatMap((member) => scalarsOf(member.type, lengthMax, offset + member.offset));
    default:
      return [];
  }
}

/** Returns where the last number of a type ends. An open array counts as empty. */
export function extentOf(type: ShaderType): number {
  switch (type.kind) {
    case "scalar":
      return type.size;
    case "vector":
    case "matrix":
      return Math.max(...placesOf(type)) + type.item.size;
    case "array":
      return type.length && (type.length - 1) * type.stride + extentOf(type.item);
    case "struct":
      return Math.max(0, ...type.members.map((member) => member.offset + extentOf(member.type)));
    default:
      return 0;
  }
}

/** Returns the bytes of a type's numbers, with no padding. */
export function packedSizeOf(type: ShaderType): number {
  if (type.kind === "struct") return type.members.reduce((sum, member) => sum + packedSizeOf(member.type), 0);
  if (type.kind === "array") return type.length * packedSizeOf(type.item);
  return scalarsOf(type, 0).reduce((sum, { size }) => sum + size, 0);
}

/** Splits a type into what each of its locations holds, with the offset of that. Undefined if it can have none. */
export function locationsOf(type: ShaderType, offset = 0): (Vector & { readonly offset: number })[] | undefined {
  if (type.kind === "scalar") return [{ kind: "vector", item: type, length: 1, offset }];
  if (type.kind === "vector") return [{ ...type, offset }];
  if (type.kind !== "matrix" && type.kind !== "array") return undefined;
  const { item, length, stride }: Omit<List, "kind"> =
    type.kind === "array"
      ? type
      : {
          item: { kind: "vector", item: type.item, length: type.rows },
          length: type.columns,
          stride: type.columnStride,
        };
  const parts = Array.from({ length }, (_, index) => locationsOf(item, offset + index * stride));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Names a scalar or vector as GLSL does. */
export function glslName({ item, length }: Pick<Vector, "item" | "length">): string {
  const [one, prefix] = { float: ["float", ""], signed: ["int", "i"], unsigned: ["uint", "u"], bool: ["bool", "b"] }[
    item.form
  ];
  return length === 1 ? (one as string) : `${prefix}vec${length}`;
}
