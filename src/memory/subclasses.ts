// Gives a typed array more members through a subclass, because a property on each array would slow its element access.

import type { TypedArrayClass } from "../ctype/scalars.ts";

/** Adds the members as a class would, so that none is enumerable. */
export function defineMembers(prototype: object, members: object): void {
  for (const key of Reflect.ownKeys(members))
    Object.defineProperty(prototype, key, { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false });
}

/** For each built-in class, one of the same name with these members. */
export class Subclasses {
  readonly #made = new Map<TypedArrayClass, TypedArrayClass>();
  readonly #members: readonly object[];

  constructor(...members: object[]) {
    this.#members = members;
  }

  of(View: TypedArrayClass): TypedArrayClass {
    return this.#made.get(View) ?? this.#make(View);
  }

  #make(View: TypedArrayClass): TypedArrayClass {
    class Subclass extends (View as unknown as typeof Uint8Array) {}
    // With that constructor, `subarray`, `slice` and `map` give plain arrays, which own nothing.
    for (const members of [...this.#members, { constructor: View }]) defineMembers(Subclass.prototype, members);
    Object.defineProperty(Subclass, "name", { value: View.prototype.constructor.name });
    this.#made.set(View, Subclass);
    return Subclass;
  }
}
