// A JavaScript function with a C address. It is apart from what makes one, so that naming the class loads nothing.

import type { Pointer } from "bun:ffi";
import type { FunctionType } from "../../ctype/types.ts";
import type { Owner } from "../../lifetime/owner.ts";
import { freedError, MemoryMisuseError } from "../../native/errors.ts";

/** What a callback asks of the table that holds its function. Ending it frees the function pointer. */
export interface Registration extends Owner {
  readonly type: FunctionType;
  readonly address: Pointer;
  /** Stays false after the end while the calls that other threads had made before it are run. */
  readonly isFreed: boolean;
  free(): void;
}

/** A JavaScript function with a C address, which any thread may call. It lives until it is freed, whatever the collector does. */
export class Callback implements Disposable {
  /** Messages print it, and a minifier would change it. */
  static readonly name = "Callback";
  readonly #registration: Registration;

  constructor(registration: Registration) {
    this.#registration = registration;
  }

  /** The C function pointer. Throws `MemoryMisuseError` once the callback is freed. */
  get address(): Pointer {
    return this.$liveAddress("This callback");
  }

  /**
   * Frees the function pointer, which C must not call again. Calls that other threads have already made run first.
   * Throws `MemoryMisuseError` for a second free, and while an async call that was given the callback is pending.
   */
  free(): void {
    if (this.#registration.isFreed) throw new MemoryMisuseError("This callback has already been freed.");
    this.#registration.free();
  }

  [Symbol.dispose](): void {
    if (!this.#registration.isFreed) this.free();
  }

  $liveAddress(label: string): Pointer {
    return this.$live(label).address;
  }

  get $owner(): Owner {
    return this.#registration;
  }

  $live(label: string): Registration {
    const registration = this.#registration;
    if (registration.isFreed) throw freedError(`${label}, of the type ${registration.type.name},`);
    return registration;
  }
}
