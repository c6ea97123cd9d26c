// Regions that no ArrayBuffer covers: those beyond Bun's 4 GiB limit, and empty ones, which may lie at NULL.

import type { Scalar, TypedArray } from "../ctype/scalars.ts";
import { Origin } from "../memory/origin.ts";
import { checkViewSize, Region, regionAt, VIEW_BYTES_MAX } from "../memory/region.ts";
import { rawWindow } from "../memory/windows.ts";

/** Typed arrays share pieces that start at multiples of this, or of the next power of two that holds the array. */
const PIECE_STEP_MIN = 2 ** 20;

/** The views of a region that end with it, by their ranges, so that asking again for one adds nothing. */
const dependents = new WeakMap<Region, Map<string, Region>>();

/** Wraps memory that lives only as long as `parent` does. */
export function dependentRegion(parent: Region, address: number, size: number, wrap = claimedRegion): Region {
  let known = dependents.get(parent);
  if (known === undefined) {
    known = new Map();
    dependents.set(parent, known);
    // A frame's region begins again after each pop.
    parent.onEnd(() => dependents.delete(parent));
  }
  const key = `${address}+${size}`;
  const region = known.get(key) ?? parent.adopt(wrap(address, size, originWithin(parent.origin, parent)));
  known.set(key, region);
  return region;
}

/** Returns an origin with no `free`, which keeps alive what the collector may own: the parent, and an automatic arena. */
export function originWithin(model: Origin, parent: Region): Origin {
  const origin = new Origin(model.description, model.lifetime, { kept: [parent, model] });
  origin.stack = parent.origin.stack;
  return origin;
}

class RawRegion extends Region {
  constructor(address: number, size: number, origin: Origin) {
    super(rawWindow(address), address, address, size, origin);
  }

  /** A piece is two steps long, so every range of up to one step lies in one, and their number stays bounded. */
  override typed<View extends TypedArray>(scalar: Scalar<View>, offset: number, length: number): View {
    if (this.live().size === 0) return new scalar.View(new ArrayBuffer(0), 0, 0);
    const size = checkViewSize(length * scalar.size);
    const step = Math.max(PIECE_STEP_MIN, 2 ** Math.ceil(Math.log2(size)));
    const isShared = 2 * step <= VIEW_BYTES_MAX;
    const start = isShared ? offset - (offset % step) : offset;
    const pieceSize = isShared ? Math.min(2 * step, this.size - start) : size;
    return dependentRegion(this, this.base + start, pieceSize, Region.unopened).typed(scalar, offset - start, length);
  }
}

/** Wraps native memory of any size. */
export function anyRegionAt(address: number, size: number, origin: Origin): Region {
  return size > VIEW_BYTES_MAX ? new RawRegion(address, size, origin) : regionAt(address, size, origin);
}

/**
 * The collector counts a view's length as heap. A length that is only claimed, often as "no limit", gets no view above
 * this size.
 */
const CLAIMED_VIEW_BYTES_MAX = 2 ** 26;

/** Wraps memory whose size is the caller's word. */
export function claimedRegion(address: number, size: number, origin: Origin): Region {
  const isRaw = size === 0 || size > CLAIMED_VIEW_BYTES_MAX;
  return isRaw ? new RawRegion(address, size, origin) : regionAt(address, size, origin);
}
