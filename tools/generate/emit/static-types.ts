// The TypeScript types for a type of the model: what it reads as and what it takes.
// `R` is src/vulkan/types.ts, `N` the named types and `S` the struct types.

import type { PointerType, ScalarName, Type } from "../model.ts";
import { UnknownConstruct } from "../xml.ts";

/** The scalar that holds a type, if one does. */
function scalarOf(type: Type): ScalarName | undefined {
  if (type.kind === "scalar") return type.scalar;
  if (type.kind === "flags") return type.wide ? "u64" : "u32";
  return ({ enum: "i32", bool32: "u32", handle: "u64" } as Partial<Record<Type["kind"], ScalarName>>)[type.kind];
}

function isAddress({ target, length }: PointerType): boolean {
  return target.kind === "opaque" || (target.kind === "void" && length === undefined);
}

export function isSingleStruct({ target, length }: PointerType): boolean {
  return target.kind === "struct" && length === undefined;
}

export function readType(type: Type): string {
  switch (type.kind) {
    case "void":
      return "void";
    case "bool32":
      return "boolean";
    case "char":
      return "number";
    case "scalar":
      return type.scalar.endsWith("64") && type.scalar !== "f64" ? "bigint" : "number";
    case "enum":
    case "flags":
    case "handle":
      return `N.${type.name}`;
    case "dispatchable":
    case "function":
      return "R.Pointer";
    case "struct":
      return `S.${type.name}`;
    case "array":
      return readManyType(type.item);
    case "pointer":
      if (isAddress(type)) return "R.Pointer";
      return `${isSingleStruct(type) ? readType(type.target) : readManyType(type.target)} | null`;
    case "opaque":
      throw new UnknownConstruct("An opaque type is used by value.");
  }
}

function readManyType(item: Type): string {
  const scalar = scalarOf(item);
  if (scalar !== undefined) return `R.ArrayOf<"${scalar}">`;
  if (item.kind === "char") return "string";
  if (item.kind === "void") return "Uint8Array";
  if (item.kind === "struct") return `R.StructBuffer<S.${item.name}>`;
  if (item.kind === "array") return `${readType(item)}[]`;
  return item.kind === "pointer" && item.target.kind === "char" ? "string[]" : "R.PointerBuffer";
}

export function writeType(type: Type): string {
  switch (type.kind) {
    case "bool32":
      return "R.Bool32";
    case "scalar":
      return scalarOf(type) === "usize" || readType(type) === "bigint" ? "bigint | number" : "number";
    case "flags":
      return type.wide ? `N.${type.name} | number` : readType(type);
    case "handle":
      return `R.HandleValue<N.${type.name}>`;
    case "dispatchable":
      return `R.${type.name} | number | null`;
    case "function":
      return "R.Callback | number | null";
    case "struct":
      return `S.${type.name} | S.${type.name}Init`;
    case "array":
      return writeManyType(type.item);
    case "pointer":
      if (isAddress(type)) return "R.PointerValue";
      if (type.length?.kind === "sibling" && type.length.unit === 4)
        return "readonly number[] | R.Memory | number | null";
      return `${isSingleStruct(type) ? writeType(type.target) : writeManyType(type.target, true)} | number | null`;
    default:
      return readType(type);
  }
}

/** The types of memory that hold an array of `item`, which a driver can write to. */
export function memoryType(item: Type): string {
  const scalar = scalarOf(item);
  if (scalar !== undefined) return `R.MemoryOf<"${scalar}">`;
  if (item.kind === "char") return "Uint8Array";
  if (item.kind === "void") return "R.Memory";
  if (item.kind === "struct") return `R.StructBuffer<S.${item.name}>`;
  return item.kind === "dispatchable" ? 'R.MemoryOf<"u64">' : "R.PointerBuffer";
}

export function writeManyType(item: Type, orOneStruct = false): string {
  if (item.kind === "char") return "string | Uint8Array";
  if (item.kind === "void") return "R.Memory";
  const isRequired = item.kind === "dispatchable" || (item.kind === "pointer" && !item.optional);
  // The registry gives no length for the inner arrays of an array of pointers.
  const isNested = item.kind === "pointer" && item.target.kind === "struct";
  const one = isNested ? `${writeManyType(item.target, true)} | number | null` : writeType(item);
  const list = `readonly (${isRequired ? one.replace(/ \| null$/, "") : one})[]`;
  if (item.kind === "array") return list;
  return `${list} | ${memoryType(item)}${orOneStruct && item.kind === "struct" ? ` | ${writeType(item)}` : ""}`;
}

/** Writes the imports that a body's `R.`, `N.` and `S.` need. */
export function typeImports(body: string): string {
  const modules = { R: "../types.ts", N: "./named-types.ts", S: "./struct-types.ts" };
  return Object.entries(modules)
    .filter(([prefix]) => new RegExp(`\\b${prefix}\\.\\w`).test(body))
    .map(([prefix, path]) => `import type * as ${prefix} from "${path}";\n`)
    .join("");
}
