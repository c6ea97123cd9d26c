// Emits a callback type for each function pointer type.

import type { FunctionType, Model, Type } from "../model.ts";
import { UnknownConstruct } from "../xml.ts";
import { typeImports } from "./static-types.ts";

/** Returns a type's name in a callback signature, and its TypeScript type as an argument and as a result. */
function describe(type: Type): [name: string, argument: string, result: string] {
  if (type.kind === "void") return ["void", "never", "unknown"];
  if (type.kind === "bool32") return ["u32", "number", "R.Verdict"];
  if (type.kind === "enum") return ["i32", `N.${type.name}`, "number"];
  if (type.kind === "flags" && !type.wide) return ["u32", `N.${type.name}`, "number"];
  if (type.kind === "scalar") return [type.scalar, type.scalar === "u64" ? "bigint" : "number", "number"];
  if (type.kind === "pointer" && type.target.kind === "char") return ["cstring", "string | null", "never"];
  if (["pointer", "function", "dispatchable"].includes(type.kind)) return ["ptr", "R.Pointer", "R.PointerValue"];
  throw new UnknownConstruct(`A callback has a value of the kind ${type.kind}.`);
}

function callbackText(
  { name: pointerName, parameters, returns }: FunctionType,
  namedTypes: Model["namedTypes"],
): string {
  const name = pointerName.replace(/^PFN_vk/, "Vk");
  const declared = parameters.map((parameter) => `${parameter.name}: ${describe(parameter.type)[1]}`);
  const args = parameters.map((parameter) => `"${describe(parameter.type)[0]}"`);
  return [
    `export type ${name}I = (${declared.join(", ")}) => ${describe(returns)[2]};`,
    // A handle may have the same name, and one module must export both meanings.
    ...(namedTypes.has(name) ? [`export type ${name} = N.${name};`] : []),
    `/** Makes a \`${pointerName}\`. */`,
    `export const ${name}: R.CallbackType<${name}I> = callbackType("${name}", { args: [${args.join(", ")}], returns: "${describe(returns)[0]}" });`,
  ].join("\n");
}

export function emitCallbacks({ functionTypes, namedTypes }: Model): string {
  const body = functionTypes.map((type) => callbackText(type, namedTypes)).join("\n");
  return `import { callbackType } from "../callbacks.ts";\n${typeImports(body)}\n${body}`;
}
