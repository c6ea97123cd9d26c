// Waits as promises. The event loop polls them, so any number of them need no thread, none stands behind another, and
// the driver is never inside a wait when its fence, swapchain or device is destroyed.

import { checkU64 } from "../ctype/checks.ts";
import { MemoryMisuseError } from "../native/errors.ts";
import type { Dispatch } from "./dispatch.ts";
import { VK_TIMEOUT } from "./generated/constants.ts";
import { VkPresentWait2InfoKHR, VkSemaphoreWaitInfo } from "./generated/structs.ts";
import type { VkDevice } from "./handles.ts";

/** A timer takes a millisecond, so a wait that is younger than this is polled on every turn of the event loop. */
const EAGER_MILLISECONDS = 0.5;
/** After that, the pause between polls is this part of the wait's age, up to the limit. */
const PAUSE_PER_AGE = 1 / 16;
const PAUSE_MILLISECONDS_MAX = 8;
const NANOSECONDS_PER_MILLISECOND = 1e6;

type Blocking = "waitForFences" | `waitSemaphores${"" | "KHR"}` | `waitForPresent${"" | "2"}KHR`;

/** Each takes what its blocking form does, and copies it. Destroying what it still waits for rejects the promise. */
export type Waits = {
  [Name in Blocking as `${Name}Async`]: (...args: Parameters<VkDevice[Name]>) => Promise<ReturnType<VkDevice[Name]>>;
};

interface Subject {
  readonly kind: string;
  readonly handles: ArrayLike<bigint> & { includes(handle: bigint): boolean };
  /** Calls the blocking form with a timeout of 0. */
  poll(): number;
}

interface Wait extends Subject, PromiseWithResolvers<number> {
  readonly device: Dispatch;
  readonly start: number;
  readonly deadline: number;
  /** When to poll it next. */
  due: number;
}

const pending = new Set<Wait>();
let timer: ReturnType<typeof setTimeout> | undefined;
let isEager = false;

/** Polls a wait, and settles it if it is over. */
function advance(wait: Wait, now: number): void {
  try {
    const result = wait.poll();
    const age = now - wait.start;
    const pause = age < EAGER_MILLISECONDS ? 0 : Math.min(age * PAUSE_PER_AGE, PAUSE_MILLISECONDS_MAX);
    wait.due = Math.min(now + pause, wait.deadline);
    if (result === VK_TIMEOUT && now < wait.deadline) return;
    wait.resolve(result);
  } catch (error) {
    wait.reject(error);
  }
  pending.delete(wait);
}

function sweepSoon(): void {
  if (isEager) return;
  isEager = true;
  setImmediate(() => {
    isEager = false;
    sweep();
  });
}

function sweep(): void {
  clearTimeout(timer);
  const now = performance.now();
  let next = Infinity;
  for (const wait of pending) {
    if (wait.due <= now) advance(wait, now);
    if (pending.has(wait)) next = Math.min(next, wait.due);
  }
  if (next <= now) sweepSoon();
  else if (next < Infinity) timer = setTimeout(sweep, next - now);
}

/** Gives waits a last look at what is about to change. Those for an object that is `ending` can then never end. */
function lastLook(device: Dispatch, concerns: (wait: Wait) => boolean, ending: string | undefined): void {
  for (const wait of pending) {
    if (wait.device !== device || !concerns(wait)) continue;
    advance(wait, performance.now());
    if (ending && pending.delete(wait))
      wait.reject(new MemoryMisuseError(`A ${ending} was destroyed while a promise was waiting on it.`));
  }
}

function watch(device: Dispatch): void {
  device.known.hasWaits = true;
  device.contents.onEnd(() => lastLook(device, () => true, "VkDevice"));
  device.watch({
    changing: (kind, handle, isEnding) =>
      lastLook(device, (wait) => wait.kind === kind && wait.handles.includes(handle), isEnding ? kind : undefined),
  });
}

/** `first` is the result of a poll with the caller's own arguments, which has checked them for `copy`. */
function waitFor({ $dispatch }: VkDevice, first: number, timeout: unknown, copy: () => Subject): Promise<number> {
  const nanoseconds = timeout === Infinity ? timeout : Number(checkU64(timeout as bigint, "The timeout"));
  if (first !== VK_TIMEOUT || nanoseconds === 0) return Promise.resolve(first);
  if (!$dispatch.known.hasWaits) watch($dispatch);
  const start = performance.now();
  const deadline = start + nanoseconds / NANOSECONDS_PER_MILLISECOND;
  const wait = { ...copy(), ...Promise.withResolvers<number>(), device: $dispatch, start, deadline, due: start };
  pending.add(wait);
  sweepSoon();
  return wait.promise;
}

function words(values: unknown): BigUint64Array {
  return BigUint64Array.from(values as Iterable<bigint | number>, BigInt);
}

function semaphoreWait(method: `waitSemaphores${"" | "KHR"}`): Waits["waitSemaphoresAsync"] {
  return async function (this: VkDevice, pWaitInfo, timeout) {
    return waitFor(this, this[method](pWaitInfo, 0), timeout, () => {
      const info = VkSemaphoreWaitInfo.create(pWaitInfo);
      const handles = words(info.pSemaphores);
      const copy = VkSemaphoreWaitInfo.create({
        flags: info.flags,
        pSemaphores: handles,
        pValues: words(info.pValues),
      });
      return { kind: "VkSemaphore", handles, poll: () => this[method](copy, 0) };
    });
  };
}

export const WAITS: Waits & ThisType<VkDevice> = {
  async waitForFencesAsync(pFences, waitAll, timeout) {
    return waitFor(this, this.waitForFences(pFences, waitAll, 0), timeout, () => {
      const handles = words(pFences);
      return { kind: "VkFence", handles, poll: () => this.waitForFences(handles, waitAll, 0) };
    });
  },
  waitSemaphoresAsync: semaphoreWait("waitSemaphores"),
  waitSemaphoresKHRAsync: semaphoreWait("waitSemaphoresKHR"),
  async waitForPresentKHRAsync(swapchain, presentId, timeout) {
    const poll = (): number => this.waitForPresentKHR(swapchain, presentId, 0);
    return waitFor(this, poll(), timeout, () => ({ kind: "VkSwapchainKHR", handles: [BigInt(swapchain)], poll }));
  },
  async waitForPresent2KHRAsync(swapchain, pPresentWait2Info) {
    const info = VkPresentWait2InfoKHR.create(pPresentWait2Info);
    const { timeout } = info;
    info.timeout = 0;
    const poll = (): number => this.waitForPresent2KHR(swapchain, info);
    return waitFor(this, poll(), timeout, () => ({ kind: "VkSwapchainKHR", handles: [BigInt(swapchain)], poll }));
  },
};
