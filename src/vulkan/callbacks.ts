// Vulkan's callback types. zig/vulkan/callbacks.zig has their routes.

import { defer } from "../call/backend/state.ts";
import { callbackTypeOf } from "../call/callback/type.ts";
import { callbackMaker } from "../call/load.ts";
import type { CallbackSignature, CallbackType } from "../call/types.ts";
import type { FunctionType, PointerType } from "../ctype/types.ts";
import { type PointerValue, pointerValueAddress } from "../memory/address.ts";
import { hex } from "../native/errors.ts";
import { shim } from "../native/library.ts";
import { VULKAN_ROUTES } from "../native/symbols.ts";

const ROUTE_OF: Record<string, (typeof VULKAN_ROUTES)[number]> = {
  VkAllocationFunction: "allocation",
  VkReallocationFunction: "reallocation",
  VkFreeFunction: "free",
  VkInternalAllocationNotification: "notification",
  VkInternalFreeNotification: "notification",
  VkDebugUtilsMessengerCallbackEXT: "debugUtils",
  VkDebugReportCallbackEXT: "notification",
  VkDeviceMemoryReportCallbackEXT: "memoryReport",
};

type AnyFunction = (...args: unknown[]) => unknown;

/** The route keeps such an address from the driver. The alignment is the last argument but one of both functions. */
function checkingAlignment(name: string, allocate: AnyFunction): AnyFunction {
  const label = `The result of ${name}`;
  return (...args) => {
    const address = pointerValueAddress(allocate(...args) as PointerValue, label);
    const alignment = Number(args.at(-2));
    if (address % alignment === 0 || address === 0) return address;
    defer(new RangeError(`${name} returned ${hex(address)}, which is not aligned to ${alignment}.`));
    return address;
  };
}

function returningBool32(fn: AnyFunction): AnyFunction {
  return (...args) => {
    const result = fn(...args) ?? false;
    return typeof result === "boolean" ? Number(result) : result;
  };
}

export function callbackType<Fn>(name: string, signature: CallbackSignature): CallbackType<Fn> {
  const plain = callbackTypeOf(name, signature) as CallbackType<Fn>;
  const kind = ROUTE_OF[name];
  // The other types are entry points of a driver, which the loader calls on the thread of the command.
  if (kind === undefined) return plain;
  return {
    ...plain,
    create(given, options) {
      const { create, checkFunction, behaviourOf } = callbackMaker;
      const { onError } = behaviourOf(name, options);
      if (options?.thread !== undefined || options?.timeout !== undefined || onError === "unwind") {
        throw new TypeError(
          `${name}.create takes only the option onError, as a function: a driver's thread never waits for a callback.`,
        );
      }
      const adapt = (fn: AnyFunction): AnyFunction => {
        if (signature.returns === "ptr") return checkingAlignment(name, fn);
        return signature.returns === "u32" ? returningBool32(fn) : fn;
      };
      return create((plain.$type as PointerType).target as FunctionType, adapt(checkFunction(name, given)), {
        route: shim.vulkan_route(VULKAN_ROUTES.indexOf(kind)),
        onError: onError && ((error) => (signature.returns === "u32" ? returningBool32(onError) : onError)(error)),
        // Whatever made the call, an error that left the callback would make Bun skip the frees that follow.
        report: defer,
      });
    },
  };
}
