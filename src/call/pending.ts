// A call that runs on another thread: the memory for its copies, and its hold on the memory that it was given.

import type { Owner } from "../lifetime/owner.ts";
import { addressOf, byteSizeOf, isMemory, regionOf } from "../memory/address.ts";
import { CheckedPointer } from "../memory/checked-pointer.ts";
import { collectedRegion, RegionPlacer } from "../memory/collected.ts";
import type { Region } from "../memory/region.ts";
import { Addressed, Target, walkTargets } from "../memory/targets.ts";
import { peekWord } from "../memory/words.ts";
import { MemoryMisuseError } from "../native/errors.ts";
import { acceptJournal, undoWrite } from "../struct/changes.ts";
import type { CallPlan } from "./backend/plan.ts";
import { startCall } from "./backend/pool.ts";
import type { Failure } from "./backend/state.ts";
import { Callback } from "./callback/callback.ts";
import { Output } from "./outputs.ts";

export class PendingCall extends RegionPlacer {
  readonly $isBorrowing = true;
  /** The copies, with the argument that each was made for. */
  readonly #copies: Region[] = [];
  readonly #used = new Set<Owner>();
  /** The bytes that have been looked through, by their address. */
  readonly #seen = new Map<number, number>();
  /** The program's own buffers, which nothing can stop it from transferring, and the offset at which each must end. */
  readonly #transferable: [region: Region, end: number, label: string][] = [];
  readonly #objects: unknown[] = [];
  readonly #temporaries: Callback[] = [];

  #failure: Failure | undefined;

  constructor(protected readonly name: string) {
    super();
  }

  protected newRegion(size: number, alignment: number): Region {
    const region = collectedRegion(size, alignment);
    this.#copies.push(region);
    return region;
  }

  /** Frees a callback when the call ends. */
  own(callback: Callback | undefined): Callback | undefined {
    if (callback !== undefined) this.#temporaries.push(callback);
    return callback;
  }

  /** Keeps an argument, and all that it is known to point at, from being freed or collected until the call ends. */
  hold(value: unknown, label: string): void {
    if (value instanceof Output) {
      this.#use(value.region, value.region.address, value.region.size, label);
    } else if (isMemory(value)) {
      const address = addressOf(value, label);
      this.#use(regionOf(value, address), address, byteSizeOf(value, label), label);
    }
    this.#keep(value);
  }

  /** Makes the call. `finish` reads its results while the memory is still held. */
  start(plan: CallPlan, address: number, frame: number, finish: () => unknown): Promise<unknown> {
    for (const copy of this.#copies) this.#use(copy, copy.address, copy.size, `An argument of ${this.name}`);
    const { promise, resolve, reject } = Promise.withResolvers();
    startCall(plan, address, frame, (failure) => {
      this.#failure = failure;
      try {
        this.#checkUntransferred();
        const result = finish();
        if (failure === undefined) resolve(result);
        else reject(failure.error);
      } catch (error) {
        reject(failure === undefined ? error : failure.error);
      } finally {
        this.#release();
      }
    });
    acceptJournal();
    return promise;
  }

  /** Throws the first error of the call's callbacks, for a `finish` that must know. */
  settle(): void {
    if (this.#failure !== undefined) throw this.#failure.error;
  }

  /** Ends a call that could not start. */
  refuse(error: unknown): Promise<never> {
    undoWrite(this, 0);
    this.#release();
    return Promise.reject(error);
  }

  #borrow(owner: Owner): void {
    if (!this.#used.has(owner)) owner.borrow();
    this.#used.add(owner);
  }

  #keep(value: unknown): void {
    if (value instanceof Callback) this.#borrow(value.$owner);
    if (value instanceof CheckedPointer && value.$owner.epoch === value.$epoch) {
      if ((value.$owner as Region).origin?.stack !== undefined) throw onStack(`An argument of ${this.name}`, true);
      this.#borrow(value.$owner);
    }
    this.#objects.push(value);
  }

  #checkUntransferred(): void {
    for (const [region, end, label] of this.#transferable) {
      if (region.reaches(end)) continue;
      throw new MemoryMisuseError(
        `${label} was transferred or shrunk during an async call, so C may have used freed memory. Await the call first.`,
      );
    }
  }

  /** Holds a range, and returns false if that has been done already. */
  #holdRange(region: Region, address: number, size: number, label: string, isNested: boolean): boolean {
    if ((this.#seen.get(address) ?? -1) >= size && this.#used.has(region)) return false;
    this.#seen.set(address, size);
    if (region.origin.stack !== undefined) throw onStack(label, isNested);
    this.#borrow(region);
    if (region.buffer !== undefined) this.#transferable.push([region, address + size - region.address, label]);
    return true;
  }

  #use(region: Region, address: number, size: number, label: string): void {
    if (!this.#holdRange(region, address, size, label, false)) return;
    walkTargets(region, address - region.base, size, (kept, owner, slot) => {
      if (!(kept instanceof Target)) return void this.#keep(kept instanceof Addressed ? kept.object : kept);
      const isCurrent = kept.isLive && kept.covers(peekWord(owner.open().view, slot));
      return isCurrent && this.#holdRange(kept.region, kept.address, kept.size, label, true) ? kept : undefined;
    });
  }

  #release(): void {
    for (const owner of this.#used) owner.giveBack();
    this.#used.clear();
    for (const callback of this.#temporaries.splice(0)) callback.free();
  }
}

function onStack(label: string, isNested: boolean): MemoryMisuseError {
  return new MemoryMisuseError(
    `${label} ${isNested ? "points at" : "is"} stack memory, which could be popped before an async call ends. Use the heap, an Arena or a literal.`,
  );
}
