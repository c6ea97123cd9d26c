// The non-dispatchable handles of each instance and device: which are alive, which were destroyed, and where.

import { counted, here, madeSections, section, traceOf, warn } from "../../debug/trace.ts";
import { type ResourceKind, resources } from "../../lifetime/watch.ts";
import { MemoryMisuseError } from "../../native/errors.ts";
import type { Dispatch } from "../dispatch.ts";
import { keyOf } from "../objects.ts";
import type { VulkanObject } from "../table.ts";

/** Each keeps two stack traces, so a device forgets the oldest. */
const DESTROYED_MAX = 10_000;

const INSTANCE_KINDS = ["VkSurfaceKHR", "VkDebugReportCallbackEXT", "VkDebugUtilsMessengerEXT"];

/** These also arrive inside structs, and last as long as their instance. */
const UNTRACKED_KINDS = ["VkDisplayKHR", "VkDisplayModeKHR"];

function nounOf(kind: string): ResourceKind {
  return `${kind} handle` as ResourceKind;
}

/** What the program has still to destroy. It outlasts its device, whose end destroys none of it. */
const owed = new Set<VulkanObject>();

function reportOwed(): void {
  const things = Array.from(owed, ({ kind, facts }) => ({ noun: nounOf(kind), made: facts.made as Error }));
  if (owed.size > 0) warn(`Leaked ${counted(owed.size, "Vulkan object")} at exit:${madeSections(things)}`);
}

process.on("exit", reportOwed);

function release(object: VulkanObject): void {
  if (owed.delete(object)) resources.watcher?.ended(object);
}

/** Whether we see every object of a kind come and go. If not, a handle may be another's by now. */
function sees(dispatch: Dispatch, kind: string): boolean {
  return !UNTRACKED_KINDS.includes(kind) && !dispatch.hasLent(kind);
}

function instanceOf(dispatch: Dispatch): Dispatch {
  return dispatch.parent ? instanceOf(dispatch.parent) : dispatch;
}

/** Returns what has the objects of a kind, as seen from the dispatch of any command that takes or makes one. */
function holderOf(dispatch: Dispatch, kind: string): Dispatch {
  const holder = INSTANCE_KINDS.includes(kind) ? instanceOf(dispatch) : dispatch;
  if (holder.known.endings !== undefined) return holder;
  holder.known.endings = new Map();
  holder.watch({
    lent() {
      for (const object of holder.objects.all()) if (!sees(holder, object.kind)) release(object);
    },
  });
  return holder;
}

function howEnded({ endedWithParent, parent }: VulkanObject): string {
  if (!endedWithParent) return "destroyed";
  return parent?.kind === "VkDescriptorPool"
    ? "freed when its pool was reset or destroyed"
    : `destroyed with its ${parent?.kind}`;
}

export type Parent = readonly [kind: string, handle: bigint];

/** With no `parent`, the program owes its destruction, unless it is `unsure` that the object exists. */
export function noteMade(dispatch: Dispatch, kind: string, handle: bigint, parent?: Parent, unsure = false): void {
  const holder = holderOf(dispatch, kind);
  if (!sees(holder, kind)) return;
  const {
    objects,
    known: { endings = new Map() },
  } = holder;
  const within = parent && objects.obtain(...parent);
  // A swapchain gives the same images each time it is asked.
  if (kind === "VkImage" && within && objects.find(kind, handle)?.parent === within) return;
  const made = here();
  const object = objects.note(kind, handle, "made", made);
  endings.delete(keyOf(kind, handle));
  object.onEnd(() => {
    release(object);
    endings.set(keyOf(kind, handle), { made, destroyed: here(), how: howEnded(object) });
    if (endings.size > DESTROYED_MAX) endings.delete(endings.keys().next().value);
  });
  if (within) object.within(within);
  if (within || unsure) return;
  owed.add(object);
  resources.watcher?.began(object, nounOf(kind));
}

/** Throws for a handle that is known to be destroyed or of another kind. One that was never seen passes. */
export function checkHandle(dispatch: Dispatch, kind: string, handle: bigint, label: string): void {
  const holder = holderOf(dispatch, kind);
  const seenIn = ({ objects }: Dispatch): VulkanObject[] =>
    objects.withHandle(handle).filter(({ facts }) => facts.made);
  if (handle === 0n || !sees(holder, kind) || seenIn(holder).some((object) => object.kind === kind)) return;
  const [other] = [dispatch, instanceOf(dispatch)].flatMap(seenIn);
  const made = (title: string): string => section(title, traceOf(other?.facts.made as Error));
  const ending = holder.known.endings?.get(keyOf(kind, handle));
  if (ending) {
    const sites = section("Made", traceOf(ending.made)) + section("Destroyed", traceOf(ending.destroyed));
    const reuse = other ? made(`The handle now belongs to a ${other.kind}, made`) : "";
    throw new MemoryMisuseError(`${label} is ${keyOf(kind, handle)}, which was already ${ending.how}.${sites}${reuse}`);
  }
  if (other)
    throw new MemoryMisuseError(`${label} must be a ${kind}, but is ${keyOf(other.kind, handle)}.${made("Made")}`);
}
