// The objects that stand for what the program owns: pointers, structs, buffers and typed arrays with `free` and `release`.

import type { Pointer } from "bun:ffi";
import type { TypedArray, TypedArrayClass } from "../../ctype/scalars.ts";
import { Owner } from "../../lifetime/owner.ts";
import { CheckedPointer } from "../../memory/checked-pointer.ts";
import type { NativeView } from "../../memory/native-view.ts";
import { Origin, type Settings } from "../../memory/origin.ts";
import { Region } from "../../memory/region.ts";
import { defineMembers, Subclasses } from "../../memory/subclasses.ts";
import { MemoryMisuseError } from "../../native/errors.ts";
import { shim } from "../../native/library.ts";
import { newConstructors } from "../../struct/records.ts";
import type { InstanceClass } from "../../struct/shape.ts";
import type { Owning } from "./marks.ts";

/** A region of this origin is freed when it ends, unless it has been given up. */
export class OwnedOrigin extends Origin {
  constructor(
    /** That of its type. */
    readonly name: string,
    /** The address of the C function that frees it, or 0. */
    readonly freeAddress: number,
    settings: Settings,
  ) {
    // C's memory may go on past the type's end, and other views of it may be made.
    super("belongs to a C library", "unknown", { ...settings, free: () => {} });
  }
}

export interface Holder extends Owning {
  readonly $owner: Region & { readonly origin: OwnedOrigin };
}

/** The regions that are ending without being freed. */
export const givenUp: Set<Region> = new Set();

/** The regions of the owned structs that lie in memory of the collector's, since C gave them by value or filled them. */
export const inCollected: WeakSet<Region> = new WeakSet();

export function isOwned(value: unknown): value is Holder {
  const owner = (value as Partial<Holder> | null | undefined)?.$owner;
  return owner?.origin instanceof OwnedOrigin && owner.holder === value;
}

/** Ends these, and frees only what lies within them. */
export function giveUp(regions: readonly Region[]): void {
  for (const region of regions) givenUp.add(region);
  try {
    for (const region of regions) region.end();
  } finally {
    for (const region of regions) givenUp.delete(region);
  }
}

function liveRegion({ $owner: region }: Holder): Region {
  if (region.ended || region.holder === null) throw region.freedError("This pointer");
  return region;
}

/** Ends the pointer alone. Its region stays, so that what is within it still ends with what it was within. */
function leaveEmpty(region: Region): void {
  const aside = new Owner();
  region.bequeath(aside, () => true);
  givenUp.add(region);
  region.renew();
  givenUp.delete(region);
  region.holder = null;
  aside.bequeath(region, () => true);
}

const OWNING = {
  free(this: Holder): void {
    liveRegion(this).end();
  },

  release(this: Holder): Pointer {
    const region = liveRegion(this);
    region.checkUnused();
    if (region.mayBePinned()) throw new MemoryMisuseError("An asynchronous operation is still using this memory.");
    // The address must outlast the object.
    if (inCollected.has(region)) shim.counted_hold(region.base);
    if (region.isTied) leaveEmpty(region);
    else giveUp([region]);
    return region.address as Pointer;
  },

  [Symbol.dispose](this: Holder): void {
    if (this.$owner.holder !== null) this.$owner.end();
  },
};

export class OwnedPointer extends CheckedPointer {
  static override readonly name: string = "OwnedPointer";
}

defineMembers(OwnedPointer.prototype, OWNING);

const viewPrototypes = new WeakMap<object, object>();

function viewPrototype(plain: object): object {
  const prototype = Object.create(plain);
  defineMembers(prototype, OWNING);
  defineMembers(prototype, {
    get $owner(): Region {
      return (this as unknown as NativeView).$region;
    },
  });
  // A member that is called `release` gets a `$`, as one that is called `free` has.
  if ("release" in plain)
    Object.defineProperty(prototype, "release$", {
      get(): unknown {
        return Reflect.get(plain, "release", this);
      },
      set(value: unknown): void {
        Reflect.set(plain, "release", value, this);
      },
    });
  viewPrototypes.set(plain, prototype);
  return prototype;
}

/** Returns a constructor that makes the same structs as another, with `free` and `release`. */
export function owningClass(Plain: InstanceClass): InstanceClass {
  const [Instance] = newConstructors();
  Instance.prototype = viewPrototypes.get(Plain.prototype) ?? viewPrototype(Plain.prototype);
  return Instance;
}

const arrayClasses = new Subclasses(OWNING, {
  get $owner(): Region {
    return Region.find((this as unknown as TypedArray).buffer) as Region;
  },

  get address(): number {
    return liveRegion(this as unknown as Holder).address;
  },
});

/** Returns a new view with `free` and `release`. */
export function asOwning(view: object): object {
  if (!ArrayBuffer.isView(view)) {
    const plain = Object.getPrototypeOf(view);
    return Object.setPrototypeOf(view, viewPrototypes.get(plain) ?? viewPrototype(plain));
  }
  const Owned = arrayClasses.of(view.constructor as TypedArrayClass);
  return new Owned(view.buffer as ArrayBuffer, 0, (view as TypedArray).length);
}
