// Which commands make and destroy objects, and the hook that tells a device's table and watchers of it.

import { memGetUInt, memGetULong } from "../memory/access.ts";
import { hex } from "../native/errors.ts";
import type { Dispatch } from "./dispatch.ts";
import type { DispatchableHandle } from "./handles.ts";
import type { Hook } from "./signature.ts";
import { type Parameter, parameterNamed, type Signature } from "./signature.ts";

const HANDLE_BYTES = 8;

/** The kinds that are made in batches. When one fails, the others may exist. */
export const DESTROYERS: Record<string, string> = {
  VkPipeline: "vkDestroyPipeline",
  VkShaderEXT: "vkDestroyShaderEXT",
};

/** Names an object, for tables and messages. */
export function keyOf(kind: string, handle: bigint): string {
  return `${kind} ${hex(handle)}`;
}

export function dispatchOf(values: unknown[]): Dispatch {
  return (values[0] as DispatchableHandle).$dispatch;
}

/** The C name of the handles that a parameter holds, if it does. */
export function kindOf({ type }: Parameter): string | undefined {
  return type.handle ?? type.dispatchable;
}

/** Returns the number of elements behind a pointer parameter, from what C was given. */
export function lengthIn(signature: Signature, { index, count = 1, member }: Parameter, natives: unknown[]): number {
  if (!natives[index]) return 0;
  if (typeof count === "number") return count;
  const source = parameterNamed(signature, count);
  const native = Number(natives[source.index]);
  if (member !== undefined) return Reflect.get(source.type, `n${member}`)(native);
  return source.role === "total" ? memGetUInt(native) : native;
}

/** Returns the handles in a parameter that are not NULL, from what C was given. */
export function handlesIn(signature: Signature, parameter: Parameter, natives: unknown[]): bigint[] {
  const native = natives[parameter.index] as number;
  const length = parameter.isPointer ? lengthIn(signature, parameter, natives) : 0;
  const handles = parameter.isPointer
    ? Array.from({ length }, (_, index) => memGetULong(native + index * HANDLE_BYTES))
    : [BigInt(native)];
  return handles.filter((handle) => handle !== 0n);
}

/** Returns the parameter that holds what a command destroys. */
export function destroyedBy({ name, parameters }: Signature): Parameter | undefined {
  return /^vk(Destroy|Free|ReleasePerformanceConfiguration)/.test(name) ? parameters.findLast(kindOf) : undefined;
}

/** How many calls the validation layer has been told to stop. */
export const refusals = { count: 0 };

/** A command with no result does not say that the layer stopped it, and its objects then live on. */
export function unlessRefused({ before, after }: Hook): Hook {
  let count = 0;
  return {
    before(values, natives) {
      before?.(values, natives);
      count = refusals.count;
    },
    after(values, natives) {
      if (count === refusals.count) after?.(values, natives);
    },
  };
}

function watchedBy(signature: Signature): Parameter | undefined {
  const isReset = signature.name === "vkResetFences" || signature.name === "vkResetDescriptorPool";
  return isReset ? signature.parameters.findLast(kindOf) : destroyedBy(signature);
}

/** The table has facts of these kinds even when nothing watches the device. */
const NOTED_KINDS = ["VkDeviceMemory", "VkCommandBuffer", "VkCommandPool", "VkDescriptorPool", "VkRenderPass"];

export function isWatched(signature: Signature, dispatch: Dispatch): boolean {
  if (dispatch.watchers !== null) return watchedBy(signature) !== undefined;
  const destroyed = destroyedBy(signature);
  return destroyed !== undefined && NOTED_KINDS.includes(kindOf(destroyed) as string);
}

/** `signature` is one that `isWatched`. */
export function watchersHook(signature: Signature): Hook {
  const parameter = watchedBy(signature) as Parameter;
  const kind = kindOf(parameter) as string;
  const isEnding = destroyedBy(signature) !== undefined;
  return unlessRefused({
    before(values, natives) {
      for (const handle of handlesIn(signature, parameter, natives)) {
        if (isEnding) dispatchOf(values).checkDestroyable(kind, handle);
        for (const watcher of dispatchOf(values).watchers ?? []) watcher.changing?.(kind, handle, isEnding);
      }
    },
    after(values, natives) {
      for (const handle of handlesIn(signature, parameter, natives)) {
        const object = dispatchOf(values).objects.find(kind, handle);
        if (isEnding) object?.destroy();
        else if (kind === "VkDescriptorPool") object?.endChildren();
      }
    },
  });
}

const STAGES = ["before", "after", "failed"] as const;

export function inTurn(given: (Hook | undefined)[]): Hook | undefined {
  const hooks = given.filter((hook) => hook !== undefined);
  if (hooks.length <= 1) return hooks[0];
  const stages = STAGES.filter((stage) => hooks.some((hook) => stage in hook));
  const run = (stage: (typeof STAGES)[number]) => (values: unknown[], natives: unknown[], result: number) => {
    for (const hook of hooks) (hook[stage] as ((...args: unknown[]) => void) | undefined)?.(values, natives, result);
  };
  return Object.fromEntries(stages.map((stage) => [stage, run(stage)]));
}
