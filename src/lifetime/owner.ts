// The one lifetime. Stack frames, heap blocks, arenas, mappings and Vulkan's parents are each an owner, which knows
// whether it has ended, what ends with it, what it keeps alive, and whether a pending call is using it.

import { MemoryMisuseError } from "../native/errors.ts";
import { detach, detachAll, mayBePinned } from "./buffers.ts";
import { Slots } from "./slots.ts";

const ENDED = -1;
const EPOCH_MASK = 0x7fffffff;
const FIRST_SWEEP = 16;
const NO_BUFFERS: readonly ArrayBuffer[] = [];

/** What most owners never need, and so make on demand. */
class Ties {
  /** Oldest first. One that has ended stays until the next sweep, so that a child needs no link to its parents. */
  declare children: Owner[] | undefined;
  declare sweepAt: number;
  /** The ArrayBuffers that the program may hold. */
  declare buffers: ArrayBuffer[] | undefined;
  /** What the pointers in its memory point at. */
  declare kept: Slots<object> | undefined;
  /** The number of pending calls. */
  declare uses: number;

  constructor() {
    this.children = undefined;
    this.sweepAt = FIRST_SWEEP;
    this.buffers = undefined;
    this.kept = undefined;
    this.uses = 0;
  }
}

export class Owner {
  // Fields are declared and then assigned, because a field initializer would first store `undefined`,
  // after which the JIT no longer trusts a field's type.

  /** Changes when the owner ends. What lives in it notes the epoch, and compares it at each use. */
  declare epoch: number;
  declare protected ties: Ties | undefined;

  constructor() {
    this.epoch = 0;
    this.ties = undefined;
  }

  get ended(): boolean {
    return this.epoch === ENDED;
  }

  /** False while nothing ends with it, is kept by it or is using it. */
  get isTied(): boolean {
    return this.ties !== undefined;
  }

  /** What the pointers in its memory point at, if one has ever needed keeping. */
  get kept(): Slots<object> | undefined {
    return this.ties?.kept;
  }

  startKeeping(): Slots<object> {
    const ties = this.tie();
    ties.kept ??= new Slots();
    return ties.kept;
  }

  /** Lets go of all its ties, and ends none of them. */
  untie(): void {
    this.ties = undefined;
  }

  /** Keeps it from ending until `giveBack`, for a pending call. */
  borrow(): void {
    this.tie().uses++;
  }

  giveBack(): void {
    if (this.ties !== undefined) this.ties.uses--;
  }

  /** Whether Bun may be reading or writing one of its buffers. */
  mayBePinned(): boolean {
    return mayBePinned(this.ties?.buffers ?? NO_BUFFERS);
  }

  /** Makes some of its children end with `heir`, and no longer with this. */
  bequeath(heir: Owner, test: (child: Owner) => boolean): void {
    const { ties } = this;
    if (ties?.children === undefined) return;
    for (const child of ties.children.filter(test)) heir.adopt(child);
    ties.children = ties.children.filter((child) => !test(child));
  }

  protected tie(): Ties {
    this.ties ??= new Ties();
    return this.ties;
  }

  /** Makes `child` end when this does, unless it has ended by then. It may have other parents. */
  adopt<Child extends Owner>(child: Child): Child {
    const ties = this.tie();
    if (ties.children === undefined) {
      ties.children = [child];
    } else if (ties.children.push(child) > ties.sweepAt) {
      ties.children = ties.children.filter(({ ended }) => !ended);
      ties.sweepAt = Math.max(FIRST_SWEEP, 2 * ties.children.length);
    }
    return child;
  }

  /** Runs `action` once this has ended. */
  onEnd(action: () => void): Cleanup {
    return this.adopt(new Cleanup(action));
  }

  /**
   * Ends this owner and its descendants, and then releases each, the latest first. If any is in use, it throws
   * `MemoryMisuseError` and nothing has changed. If a release throws, the others still run.
   */
  end(): void {
    const { ties } = this;
    if (ties?.children !== undefined) {
      Owner.finish(isSimple(ties) ? [ties.children[0] as Owner, this] : this.prepare());
    } else if (this.epoch !== ENDED) {
      if (ties !== undefined && (ties.uses > 0 || !detachAll(ties.buffers ?? NO_BUFFERS))) throw inUse();
      this.epoch = ENDED;
      this.ties = undefined;
      this.release();
    }
  }

  /** All that `end` does for an owner with no ties and nothing to release. It is short enough to inline. */
  endUntied(): void {
    this.epoch = ENDED;
  }

  /** Does the part of `end` that can refuse, for an owner that must still be live for a few steps more. */
  prepareToEnd(): void {
    this.prepare();
  }

  /** Throws if a pending call is using this owner or a descendant. */
  checkUnused(): void {
    Owner.checkUnused(this.family());
  }

  /** Whether `other` is this owner, or would end with it. */
  includes(other: Owner): boolean {
    return this.family().includes(other);
  }

  /** Ends an owner whose memory is gone already, so that refusing would not help. */
  abandon(): void {
    const family = this.family();
    for (const { ties } of family) ties?.buffers?.forEach(detach);
    Owner.finish(family);
  }

  /** Ends all that has lived in this owner, and begins again. A frame does so at each pop, in place of a new object. */
  renew(): void {
    const next = (this.epoch + 1) & EPOCH_MASK;
    try {
      if (this.ties !== undefined) this.abandon();
    } finally {
      this.epoch = next;
    }
  }

  /** `renew` for an owner with no ties. */
  renewUntied(): void {
    this.epoch = (this.epoch + 1) & EPOCH_MASK;
  }

  /** Gives back what the owner stands for. It runs once, when the whole family has ended. */
  release(): void {}

  /**
   * Returns the live members of its family, in the order of their release. One that has two parents may be listed twice.
   * It does not recurse, since each node of a long list may be within the last.
   */
  private family(): Owner[] {
    const [members, rest]: [Owner[], Owner[]] = [[], [this]];
    for (let member = rest.pop(); member !== undefined; member = rest.pop()) {
      if (member.epoch === ENDED) continue;
      members.push(member);
      const children = member.ties?.children;
      if (children !== undefined)
        for (let index = children.length - 1; index >= 0; index--) rest.push(children[index] as Owner);
    }
    return members.reverse();
  }

  private prepare(): Owner[] {
    const family = this.family();
    Owner.checkUnused(family);
    let buffers: ArrayBuffer[] | undefined;
    for (const { ties } of family) {
      if (ties?.buffers === undefined) continue;
      buffers ??= [];
      for (const buffer of ties.buffers) if (buffer !== undefined) buffers.push(buffer);
    }
    if (buffers !== undefined && !detachAll(buffers)) throw inUse();
    return family;
  }

  private static checkUnused(family: readonly Owner[]): void {
    for (const { ties } of family) if (ties !== undefined && ties.uses > 0) throw inUse();
  }

  private static finish(family: Owner[]): void {
    let count = 0;
    for (const member of family) {
      if (member.epoch !== ENDED) family[count++] = member;
      member.epoch = ENDED;
      member.ties = undefined;
    }
    let errors: unknown[] | undefined;
    for (let index = 0; index < count; index++) {
      try {
        (family[index] as Owner).release();
      } catch (error) {
        errors = [...(errors ?? []), error];
      }
    }
    if (errors === undefined) return;
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} cleanups threw.`);
  }
}

/** An action that runs when its parent ends. */
export class Cleanup extends Owner {
  #action: (() => void) | undefined;

  constructor(action: () => void) {
    super();
    this.#action = action;
  }

  cancel(): void {
    this.#action = undefined;
    this.end();
  }

  override release(): void {
    const action = this.#action;
    this.#action = undefined;
    action?.();
  }
}

/** True if all that is tied to an owner is one child with no ties, as with a small arena. Nothing can then refuse. */
function isSimple({ children = [], buffers, uses }: Ties): boolean {
  return children.length === 1 && children[0]?.isTied === false && buffers === undefined && uses === 0;
}

function inUse(): MemoryMisuseError {
  return new MemoryMisuseError("An asynchronous operation is still using this memory. Await it before the free.");
}
