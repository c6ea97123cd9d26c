// One depth of one stack. It is made once, and used again for every frame there.

import type { Item, Placement } from "../memory/origin.ts";
import type { Region } from "../memory/region.ts";

/** What a frame's closer needs of its stack. */
interface Closing {
  [Symbol.dispose]: unknown;
  $leave(frame: Frame): void;
  $close(frame: Frame): void;
  $closeWithoutFrame(): void;
}

export type Closer = (this: Closing) => void;

function closeWithoutFrame(this: Closing): void {
  this.$closeWithoutFrame();
}

const ENTRY = 3;

export class Frame {
  declare readonly parent: Frame;
  declare readonly depth: number;
  /** What is allocated in this frame lives in it. Each pop renews it. */
  declare readonly region: Region;
  declare readonly outerRegion: Region;
  /** Closes this frame and no other. `using` fetches it at the declaration, and so notices a close out of order. */
  declare closer: Closer;
  declare readonly outerCloser: Closer;
  /** The closer while a pop has only to restore the pointer, and null while it has more to do. */
  declare quickCloser: Closer | null;
  declare child: Frame | null;
  /** The child while a push has only to save the pointer, and null while it has more to do. */
  declare quickChild: Frame | null;
  /** The stack pointer to restore. */
  declare saved: number;
  /** It was closed out of order, and is popped as soon as the frames above it are. */
  declare abandoned: boolean;
  /** The offset, item and count of each placement, from the highest offset down. They are those of `placedEpoch`. */
  declare private placed: (number | Item)[] | null;
  declare private placedLength: number;
  declare private placedEpoch: number;

  /** With no parent, this stands for the state in which no frame is open. */
  constructor(parent: Frame | null, region: Region) {
    this.parent = parent ?? this;
    this.depth = parent === null ? 0 : parent.depth + 1;
    this.region = region;
    this.outerRegion = this.parent.region;
    this.closer = closeWithoutFrame;
    this.outerCloser = this.parent.closer;
    this.quickCloser = null;
    this.child = null;
    this.quickChild = null;
    this.saved = 0;
    this.abandoned = false;
    this.placed = null;
    this.placedLength = 0;
    this.placedEpoch = 0;
  }

  /** Precedes the first push. Many created stacks have none. */
  makeCloser(): void {
    const frame = this;
    this.closer = function () {
      if (this[Symbol.dispose] === frame.quickCloser && !frame.region.isTied) this.$leave(frame);
      else this.$close(frame);
    };
    this.quickCloser = this.closer;
  }

  notePlacement(offset: number, item: Item, count: number): void {
    const epoch = this.region.epoch;
    const length = this.placedEpoch === epoch ? this.placedLength : 0;
    this.placed ??= [];
    const placed = this.placed;
    // What a placement points at lies below it, and has been noted first.
    let index = length;
    if (index > 0 && (placed[index - ENTRY] as number) < offset) index = this.makeRoom(placed, length, offset);
    placed[index] = offset;
    placed[index + 1] = item;
    placed[index + 2] = count;
    this.placedLength = length + ENTRY;
    this.placedEpoch = epoch;
  }

  private makeRoom(placed: (number | Item)[], length: number, offset: number): number {
    let index = length;
    while (index > 0 && (placed[index - ENTRY] as number) < offset) index -= ENTRY;
    while (placed.length < length + ENTRY) placed.push(0);
    for (let from = length - 1; from >= index; from--) placed[from + ENTRY] = placed[from] as number | Item;
    return index;
  }

  /** Forgets the placements below an offset, whose memory has been given back. */
  forgetPlacements(offset: number): void {
    while (this.placedLength > 0 && (this.placed?.[this.placedLength - ENTRY] as number) < offset)
      this.placedLength -= ENTRY;
  }

  placementAt(offset: number): Placement | undefined {
    const { placed, region } = this;
    if (placed === null || this.placedEpoch !== region.epoch) return undefined;
    let [low, high] = [0, this.placedLength / ENTRY];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((placed[middle * ENTRY] as number) > offset) low = middle + 1;
      else high = middle;
    }
    if (low * ENTRY === this.placedLength) return undefined;
    const [start, item, count] = placed.slice(low * ENTRY, (low + 1) * ENTRY) as [number, Item, number];
    return offset < start + count * item.size ? { address: region.base + start, item, count } : undefined;
  }
}
