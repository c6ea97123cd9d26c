// The short form: a method for each command on its handle, made on first use from the command's signature.

import { isRecord } from "../ctype/types.ts";
import { get, isOmitted, method, orElse, peek } from "../recipe/operators.ts";
import { Recipe } from "../recipe/recipe.ts";
import { call, SELF, type Step, variable, when } from "../recipe/steps.ts";
import { mapRange } from "./device-memory.ts";
import type { Command } from "./dispatch.ts";
import { check } from "./errors.ts";
import type { GlobalMethods } from "./generated/methods.ts";
import { COMMANDS } from "./generated/signatures.ts";
import type { VkMemoryMapInfo } from "./generated/structs.ts";
import { type DispatchableHandle, globalMethods, HANDLE_CLASSES } from "./handles.ts";
import { link } from "./link.ts";
import { methodName } from "./naming.ts";
import { type CommandEntry, isSupplied, type Parameter, type Signature, signatureOf } from "./signature.ts";

type Method = (this: DispatchableHandle, ...args: unknown[]) => unknown;
type Wide = bigint | number;

/** The method's parameters: the inputs, then the output structs that a caller may supply, then the allocator. */
function declaredParameters({ parameters, owner }: Signature): Parameter[] {
  const rest = parameters.slice(owner ? 1 : 0);
  return [
    ...rest.filter(({ role }) => role === "value" || role === "input" || role === "inout" || role === "buffer"),
    ...rest.filter(({ role, ctype }) => (role === "output" || role === "list") && isRecord(ctype)),
    ...rest.filter(({ role }) => role === "allocator"),
  ];
}

function methodRecipe(signature: Signature, index: number): Recipe<Method> {
  const { name, owner, parameters, returnsResult } = signature;
  const values = new Map(declaredParameters(signature).map((parameter) => [parameter, variable(parameter.name)]));
  const passed = parameters.flatMap((parameter): Step[] => {
    const [{ role, optional }, value] = [parameter, values.get(parameter)];
    if (value === undefined) return owner && parameter.index === 0 ? [SELF] : [];
    if (role === "allocator" && owner)
      return [when(isOmitted(value), get(get(SELF.as<DispatchableHandle>(), "$dispatch"), "allocator"), value)];
    return [role === "inout" || (role === "value" && optional) ? orElse(value, 0) : value];
  });
  // The form that supplies the outputs has the second half of a handle's table.
  const hasOutputs = parameters.some(isSupplied);
  const slot = hasOutputs ? COMMANDS.length + index : index;
  const command = owner ? orElse(peek(peek(SELF, "$calls"), slot), call(link, SELF, slot)) : call(link, null, slot);
  const calling = method(command.as<Command>(), "run", ...passed);
  return new Recipe(methodName(name), [...values.values()], () =>
    returnsResult && !hasOutputs ? call(check, calling) : calling,
  );
}

/** Mapping gives bytes, not an address. */
const MAPPINGS: Record<string, (map: Method) => Method> = {
  vkMapMemory: (map) =>
    function (memory, offset, size, flags) {
      return mapRange(
        this.$dispatch,
        memory as Wide,
        offset as Wide,
        size as Wide,
        () => map.call(this, memory, offset, size, flags) as number,
      );
    },
  vkMapMemory2: (map) =>
    function (info) {
      const { memory = 0, offset = 0, size = 0 } = (info ?? {}) as Partial<VkMemoryMapInfo>;
      return mapRange(this.$dispatch, memory, offset, size, () => map.call(this, info) as number);
    },
};

/** Returns a command's method, which makes its recipe at its first call. `onCompiled` gets the code that may replace it. */
function methodAt(index: number, onCompiled: (method: Method) => void): Method {
  let method: Method | undefined;
  return function (...args) {
    if (method === undefined) {
      const signature = signatureOf(COMMANDS[index] as CommandEntry);
      const [recipe, mapping] = [methodRecipe(signature, index), MAPPINGS[signature.aliasOf ?? signature.name]];
      if (mapping === undefined) recipe.onCompiled = () => onCompiled(recipe.run);
      method = mapping?.(recipe.run) ?? recipe.run;
    }
    return method.apply(this, args);
  };
}

/** Gives each handle class its methods. Each is replaced by its code once it is hot, unless the program has replaced it. */
export function installMethods(): void {
  for (let index = 0; index < COMMANDS.length; index++) {
    const entry = COMMANDS[index] as CommandEntry;
    const [name, owner] = [methodName(entry[0]), entry[1]];
    const target = (owner === null ? globalMethods : HANDLE_CLASSES[owner].prototype) as unknown as Record<
      string,
      Method
    >;
    const value = methodAt(index, (code) => {
      if (target[name] === value) target[name] = code;
    });
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

function globalMethod<Name extends keyof GlobalMethods>(name: Name): GlobalMethods[Name] {
  return ((...args: unknown[]) => Reflect.apply(globalMethods[name], undefined, args)) as GlobalMethods[Name];
}

/** Creates an instance. The allocator becomes the default for all that is made from it. `using` destroys it. */
export const createInstance = globalMethod("createInstance");

/** Returns the highest API version that the loader supports. */
export const enumerateInstanceVersion = globalMethod("enumerateInstanceVersion");

/** Returns the layers that are installed. */
export const enumerateInstanceLayerProperties = globalMethod("enumerateInstanceLayerProperties");

/** Returns the instance extensions of the drivers, or of the named layer. */
export const enumerateInstanceExtensionProperties = globalMethod("enumerateInstanceExtensionProperties");
