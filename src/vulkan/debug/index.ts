// The debug mode's hook around a command. Only that mode loads this folder.

import type { Struct } from "../../struct/base.ts";
import { hasContents, visitParameter } from "../contents.ts";
import { loader } from "../dispatch.ts";
import { PARENTS } from "../generated/contents.ts";
import { VkDescriptorSetAllocateInfo, VkPipelineBinaryHandlesInfoKHR } from "../generated/structs.ts";
import { DESTROYERS, dispatchOf, handlesIn } from "../objects.ts";
import type { Hook } from "../signature.ts";
import { deferralOf, isSupplied, type Signature } from "../signature.ts";
import { checkHandle, noteMade, type Parent } from "./objects.ts";

/** Its chain starts with the create info of any pipeline, which the registry does not say. */
const WRAPPER = "VkPipelineCreateInfoKHR";

/** Throws for a struct that extends neither the head nor another of the links. */
function checkChain(head: Struct, links: readonly Struct[], command: string): void {
  const names = [head, ...links].map(({ constructor: { name } }) => name);
  for (const name of names.slice(names[0] === WRAPPER ? 2 : 1)) {
    const parents = PARENTS[name] ?? [];
    if (parents.some((parent) => names.includes(parent))) continue;
    const hint =
      name === "VkApplicationInfo"
        ? "That is what an sType of 0 means, so its sType may be unset."
        : `It extends ${parents.join(", ") || "nothing"}.`;
    throw new TypeError(`In ${command}, ${names[0]}'s chain has a ${name}, which does not extend it. ${hint}`);
  }
}

/** What the objects of a command end with, from C's second argument. */
const PARENT_OF: Readonly<Record<string, ((native: never) => Parent) | undefined>> = {
  vkAllocateDescriptorSets: (info) => ["VkDescriptorPool", VkDescriptorSetAllocateInfo.ndescriptorPool(info)],
  vkGetSwapchainImagesKHR: (swapchain) => ["VkSwapchainKHR", BigInt(swapchain)],
};

function noteBinaries(values: unknown[], natives: unknown[]): void {
  const kind = "VkPipelineBinaryKHR";
  for (const handle of VkPipelineBinaryHandlesInfoKHR.create(natives.at(-1) as number).pPipelineBinaries ?? [])
    if (handle !== 0n) noteMade(dispatchOf(values), kind, handle);
}

function making(signature: Signature): Hook {
  if (signature.name === "vkCreatePipelineBinariesKHR") return { after: noteBinaries };
  const output = signature.parameters.find((parameter) => isSupplied(parameter) && parameter.type.handle);
  const kind = output?.type.handle;
  if (output === undefined || kind === undefined) return {};
  const deferral = deferralOf(signature);
  const note = (unsure: boolean) => (values: unknown[], natives: unknown[]) => {
    const dispatch = dispatchOf(values);
    // A deferred operation writes its handles later, unseen.
    if (deferral && natives[deferral.index]) return dispatch.lend([kind]);
    const parent = PARENT_OF[signature.name]?.(natives[1] as never);
    for (const handle of handlesIn(signature, output, natives)) noteMade(dispatch, kind, handle, parent, unsure);
  };
  return kind in DESTROYERS ? { after: note(false), failed: note(true) } : { after: note(false) };
}

export function debugHook(signature: Signature): Hook | undefined {
  const checked = signature.parameters.filter(hasContents);
  const hook = making(signature);
  if (checked.length === 0) return hook.after && hook;
  return {
    ...hook,
    before(values, natives) {
      const dispatch = signature.owner ? dispatchOf(values) : loader;
      for (const parameter of checked) {
        visitParameter(signature, parameter, natives, dispatch, {
          handle: (kind, handle, label) => checkHandle(dispatch, kind, handle, label),
          chain: (head, links) => checkChain(head, links, signature.name),
        });
      }
    },
  };
}
