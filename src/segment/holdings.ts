// What an arena holds, in the order it was acquired, so that all of it or the latest part can be released.

import type { Region } from "../memory/region.ts";

type Release = () => void;

export class Holdings {
  readonly #regions: Region[] = [];
  readonly #releases: (Release | undefined)[] = [];

  get count(): number {
    return this.#regions.length;
  }

  /** Holds a region. `release` frees its memory. */
  add(region: Region, release: Release | undefined): Region {
    this.#regions.push(region);
    this.#releases.push(release);
    return region;
  }

  regionsFrom(count: number): Region[] {
    return this.#regions.slice(count);
  }

  /**
   * Releases all but the first `count`, the latest first. If a release throws, the rest still run. If Bun is using a
   * region in the background, no memory is freed, and a later call can finish the work.
   */
  releaseFrom(count: number): void {
    for (const region of this.regionsFrom(count)) region.close();
    this.#regions.length = count;
    const errors: unknown[] = [];
    for (const release of this.#releases.splice(count).reverse()) {
      try {
        release?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} of an arena's cleanups threw.`);
    if (errors.length === 1) throw errors[0];
  }
}
