// Submissions: their command buffers and fences, their promises, and what must outlive them.

import { MemoryMisuseError, wrongType } from "../native/errors.ts";
import type { VkDependencyInfoInit, VkSubmitInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { AFTER_EVERYTHING, Commands, fullBarrier } from "./commands.ts";
import { blame, callSite } from "./internals.ts";

export type Recorder = (cmd: vk.VkCommandBuffer) => unknown;

/** What keeps the host's and the device's views of memory alike, where the hardware does not. */
export interface Caches {
  flushAll(): void;
  invalidateAll(): void;
}

interface Slot {
  readonly cmd: Commands;
  readonly fence: vk.VkFence;
}

interface Submission extends Slot, PromiseWithResolvers<void> {
  /** These run once the device is done with it. */
  readonly after: (() => void)[];
  /** Where the program made it, if validation throws. */
  readonly site: Error | undefined;
  /** The first error of a recorder inside its own, or of its commands as they ran. */
  failure: { readonly error: unknown } | undefined;
}

const TO_HOST: VkDependencyInfoInit = {
  pMemoryBarriers: [
    { ...AFTER_EVERYTHING, dstStageMask: vk.VK_PIPELINE_STAGE_2_HOST_BIT, dstAccessMask: vk.VK_ACCESS_2_HOST_READ_BIT },
  ],
};

export function checkRecorder(record: unknown): void {
  if (typeof record !== "function") throw wrongType("The recorder", "a function", record);
}

export function runRecorder(record: Recorder, cmd: Commands): void {
  const result = record(cmd);
  if (result instanceof Promise) {
    // Its next command throws too, and one error is enough.
    result.catch(() => {});
    throw new TypeError("A recorder cannot be async or return a promise: its commands are submitted when it returns.");
  }
  if (cmd.$targets) throw new TypeError("A recorder returned with its pass still open. Call end(), or use `using`.");
}

export class Queue {
  readonly handle: vk.VkQueue;
  readonly #device: vk.VkDevice;
  readonly #caches: Caches;
  readonly #pool: vk.VkCommandPool;
  readonly #isStrict: boolean;
  readonly #idle: Slot[] = [];
  /** Oldest first, which is the order in which they end. */
  readonly #pending: Submission[] = [];
  /** Outermost first: a recorder may itself submit. */
  readonly #recording: Submission[] = [];
  #isPolling = false;

  constructor(device: vk.VkDevice, queueFamilyIndex: number, caches: Caches, isStrict: boolean) {
    this.#device = device;
    this.#caches = caches;
    this.#isStrict = isStrict;
    this.handle = device.getDeviceQueue(queueFamilyIndex, 0);
    const flags = vk.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT | vk.VK_COMMAND_POOL_CREATE_TRANSIENT_BIT;
    this.#pool = device.createCommandPool({ flags, queueFamilyIndex });
  }

  /**
   * Makes a submission of its own, which runs before any that is still being recorded. Throws if recording or submitting
   * fails. The promise rejects if the device is lost, or if validation finds a mistake as the commands run.
   */
  submit(record: Recorder, semaphores?: VkSubmitInfoInit, site = this.site()): Promise<void> {
    const { cmd, fence } = this.#takeSlot();
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    const submission: Submission = { cmd, fence, after: [], site, failure: undefined, promise, resolve, reject };
    try {
      this.#record(submission, record);
      this.#caches.flushAll();
      this.handle.queueSubmit({ ...semaphores, pCommandBuffers: [cmd] }, fence);
    } catch (error) {
      // Not used again, since a recorder that was async still has it.
      this.#device.freeCommandBuffers(this.#pool, [cmd]);
      this.#device.destroyFence(fence);
      // What joined it has this promise. The caller reports the error, so they need not.
      promise.catch(() => {});
      reject(error);
      for (const action of submission.after) this.afterUse(action);
      throw error;
    }
    this.#pending.push(submission);
    if (!this.#isPolling) void this.#poll();
    return promise;
  }

  /** For commands that set up a new object, which nothing waits for. A lost device also fails what uses the object. */
  prepare(record: Recorder): void {
    this.submit(record).catch(() => {});
  }

  /** Like `submit`, but inside a recorder it joins that one's commands, unless they are in a render pass. */
  inOrder(record: Recorder): Promise<void> {
    const outer = this.#recording.at(-1);
    if (outer === undefined || outer.cmd.$isInPass) return this.submit(record);
    try {
      fullBarrier(outer.cmd);
      runRecorder(record, outer.cmd);
      fullBarrier(outer.cmd);
    } catch (error) {
      // Commands cannot be taken back, so the whole submission fails.
      outer.failure ??= { error };
    }
    return outer.promise;
  }

  /** Turns what `action` throws into a rejection. An async function would hide `inOrder`'s promise inside a new one. */
  promised<Result>(action: () => Promise<Result>): Promise<Result> {
    try {
      return action();
    } catch (error) {
      return Promise.reject(this.blamed(error));
    }
  }

  /** Where the program is now, if validation may have to say so later. */
  site(): Error | undefined {
    return this.#isStrict ? callSite() : undefined;
  }

  /** If validation throws, the helpers' own errors start at the program's line too. */
  blamed(error: unknown): unknown {
    return this.#isStrict ? blame(error) : error;
  }

  /** Takes an error of the validation layer if it is about commands that have been submitted, whose promise gets it. */
  takeError(error: vk.VulkanError, handles: readonly bigint[]): boolean {
    if (!error.command?.startsWith("vkCmd")) return false;
    const submission = this.#pending.find(({ cmd }) => handles.includes(BigInt(cmd.address)));
    if (submission) submission.failure ??= { error: blame(error, submission.site) };
    return submission !== undefined;
  }

  /** Runs `action` when every command that has been recorded so far is done, which may be now. */
  afterUse(action: () => void): void {
    const last = this.#recording[0] ?? this.#pending.at(-1);
    if (last === undefined) action();
    else last.after.push(action);
  }

  /** For a recorder: runs `action` when its own submission is done, or has failed. */
  afterThis(action: () => void): void {
    this.#recording.at(-1)?.after.push(action);
  }

  get isRecording(): boolean {
    return this.#recording.length > 0;
  }

  get isIdle(): boolean {
    return this.#recording.length + this.#pending.length === 0;
  }

  /** Blocks until the device has done all that was submitted. */
  finish(): void {
    if (this.isRecording) throw new MemoryMisuseError("A GPU or a swapchain cannot be freed from inside a recorder.");
    // What runs after a submission may submit again.
    do {
      // A lost device fails here, and again in `retire`, which tells those who wait.
      vk.vkDeviceWaitIdle(this.#device);
    } while (this.#retire() && this.#pending.length > 0);
  }

  destroy(): void {
    for (const { fence } of this.#idle.splice(0)) this.#device.destroyFence(fence);
    this.#device.destroyCommandPool(this.#pool);
  }

  #takeSlot(): Slot {
    // A loop that never awaits gets its slots back here. Inside a recorder, what `defer` runs would join its commands.
    if (this.#idle.length === 0 && !this.isRecording) this.#retire();
    const slot = this.#idle.pop();
    if (slot) {
      this.#device.resetFences([slot.fence]);
      return slot;
    }
    const [{ address }] = this.#device.allocateCommandBuffers({ commandPool: this.#pool, commandBufferCount: 1 });
    return { cmd: new Commands(address, this.#device), fence: this.#device.createFence({}) };
  }

  #record(submission: Submission, record: Recorder): void {
    const { cmd } = submission;
    cmd.$isInPass = false;
    cmd.beginCommandBuffer({ flags: vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT });
    fullBarrier(cmd);
    this.#recording.push(submission);
    cmd.$isOpen = true;
    try {
      runRecorder(record, cmd);
    } finally {
      cmd.$isOpen = false;
      this.#recording.pop();
    }
    if (submission.failure) throw submission.failure.error;
    cmd.pipelineBarrier2(TO_HOST);
    cmd.endCommandBuffer();
  }

  /** Settles the submissions that are done, and returns whether there were any. */
  #retire(): boolean {
    let hasRetired = false;
    for (let oldest = this.#pending[0]; oldest; oldest = this.#pending[0]) {
      const { cmd, fence, after } = oldest;
      try {
        if (this.#device.getFenceStatus(fence) !== vk.VK_SUCCESS) break;
        this.#caches.invalidateAll();
        if (oldest.failure) throw oldest.failure.error;
        oldest.resolve();
      } catch (error) {
        oldest.reject(error);
      }
      hasRetired = true;
      this.#pending.shift();
      this.#idle.push({ cmd, fence });
      for (const action of after) action();
    }
    return hasRetired;
  }

  /** Only the oldest fence is watched, so a thousand submissions cost no more to wait for than one. */
  async #poll(): Promise<void> {
    this.#isPolling = true;
    try {
      for (let oldest = this.#pending[0]; oldest; oldest = this.#pending[0]) {
        // A lost device fails again in `retire`, where it has a promise to reject.
        await this.#device.waitForFencesAsync([oldest.fence], true, Infinity).catch((error: unknown) => {
          if ((error as vk.VulkanError).result === vk.VK_ERROR_VALIDATION_FAILED) oldest.failure ??= { error };
        });
        this.#retire();
      }
    } finally {
      this.#isPolling = false;
    }
  }
}
