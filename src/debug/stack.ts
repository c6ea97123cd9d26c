// The debug stack: a subclass of MemoryStack or SegmentStack in which each allocation is guarded and ends at its pop.

import type { Pointer } from "bun:ffi";
import type { ElementType, TypedArray } from "../memory/elements.ts";
import type { Region } from "../memory/region.ts";
import type { BufferStack } from "../stack/buffer-stack.ts";
import type { StackMemory } from "../stack/core.ts";
import { FrameLog } from "./frames.ts";
import { GUARD_BYTES, StackAllocation } from "./stack-allocation.ts";

/** The live allocations of one stack, from the highest address down. */
class Allocations {
  readonly list: StackAllocation[] = [];
  #damage: Error | undefined;

  /** Ends the latest allocations, for as long as they pass the test. */
  endWhile(test: (allocation: StackAllocation) => boolean): void {
    for (let last = this.list.at(-1); last !== undefined && test(last); last = this.list.at(-1)) {
      // The latest is checked first, because an overrun runs upwards through the guards of the earlier ones.
      this.#damage ??= last.damage();
      this.list.pop()?.end();
    }
  }

  /** Follows a move of the pointer. What lies below it has ended, and what lies above it is the program's. */
  moveTo(pointer: number): void {
    this.endWhile(({ place }) => place.offset < pointer);
    const last = this.list.at(-1);
    if (last === undefined) return;
    if (last.place.offset > pointer) this.dropFloor(last);
    else if (last.floor === pointer) last.layFloor();
  }

  /** Gives up the guard below an allocation, while that memory is put to use. */
  dropFloor(allocation: StackAllocation): void {
    this.#damage ??= allocation.damage();
    allocation.floor = allocation.place.offset;
  }

  /** Throws the first damage that was found since the last call. */
  throwDamage(): void {
    const damage = this.#damage;
    this.#damage = undefined;
    if (damage !== undefined) throw damage;
  }
}

/**
 * `$region` is that of the latest allocation, as the `Allocator` protocol has it. The base class takes it for the whole
 * stack, so each method that it uses there first puts that back.
 */
function defineDebugClass(Plain: typeof BufferStack): typeof BufferStack {
  return class extends Plain {
    declare $region: Region;
    readonly #memory: StackMemory;
    readonly #allocations = new Allocations();
    readonly #frames = new FrameLog();

    constructor(memory: StackMemory) {
      super(memory);
      this.#memory = memory;
    }

    #whole(): Region {
      this.$region = this.#memory.region;
      return this.$region;
    }

    override $reserve(size: number, alignment: number): number {
      const whole = this.#whole();
      const top = this.getPointer();
      const last = this.#allocations.list.at(-1);
      const ceiling = last?.place.offset === top ? last.floor : top;
      const padded = top - ceiling + GUARD_BYTES + size;
      // A request that fits only without guards still succeeds.
      const isGuarded = padded + ((whole.base + top - padded) & (alignment - 1)) <= top;
      const offset = super.$reserve(isGuarded ? padded : size, alignment);
      if (!isGuarded && last !== undefined) this.#allocations.dropFloor(last);
      const place = { offset, size, ceiling: isGuarded ? ceiling : top, depth: this.getFrameIndex() };
      const allocation = new StackAllocation(this, whole, place);
      this.#allocations.list.push(allocation);
      this.$region = allocation.region;
      return 0;
    }

    protected override view<View extends TypedArray>(type: ElementType<View>, offset: number, length: number): View {
      return this.$region.typed(type, offset, length);
    }

    override push(): this {
      super.push();
      this.#frames.pushed();
      return this;
    }

    override pop(): this {
      this.#frames.checkPopper();
      return super.pop();
    }

    override $leave(): void {
      const depth = this.getFrameIndex();
      this.#whole();
      this.#allocations.endWhile(({ place }) => place.depth >= depth);
      super.$leave();
      this.#frames.popped();
      this.#allocations.moveTo(this.getPointer());
      // Frames that were closed out of order are popped next, and an error now would leave them open.
      if (!this.$top.abandoned) this.#allocations.throwDamage();
    }

    override $close(frame: this["$top"]): void {
      this.#whole();
      super.$close(frame);
    }

    override $rewind(mark: number): void {
      this.#whole();
      super.$rewind(mark);
      this.#allocations.moveTo(this.getPointer());
    }

    override setPointer(pointer: number): void {
      this.#whole();
      super.setPointer(pointer);
      this.#allocations.moveTo(pointer);
    }

    override free(): void {
      this.#whole();
      if (this.#memory.owned && this.getFrameIndex() === 0) {
        for (const { region } of this.#allocations.list) region.close();
        this.#allocations.endWhile(() => true);
      }
      super.free();
      this.#allocations.throwDamage();
    }

    override $lose(): void {
      this.#whole();
      super.$lose();
      for (const allocation of this.#allocations.list.splice(0)) allocation.end();
    }

    override getAddress(): Pointer {
      return this.#memory.region.addressAt(0);
    }

    override getSize(): number {
      return this.#memory.region.size;
    }

    override getPointerAddress(): Pointer {
      return this.#memory.region.addressAt(this.getPointer());
    }
  };
}

const classes = new Map<unknown, typeof BufferStack>();

/** A `SegmentStack` has all that the subclass overrides but `view`, which it never calls. */
export function debugStackClass<Class>(plain: Class): Class {
  const Plain = plain as typeof BufferStack;
  if (!classes.has(Plain)) {
    classes.set(Plain, Object.defineProperty(defineDebugClass(Plain), "name", { value: Plain.name }));
  }
  return classes.get(Plain) as Class;
}
