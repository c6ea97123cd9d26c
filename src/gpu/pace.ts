// Keeps frames to a display's rate with a timer, where the driver's own wait for the display might never end.

export class Pace {
  readonly #intervalMs: number;
  #due = 0;

  constructor(framesPerSecond: number) {
    this.#intervalMs = 1000 / framesPerSecond;
  }

  /** Resolves when the next frame is due. A timer's lateness is made up for, and a long pause is not. */
  next(): Promise<void> | undefined {
    const now = performance.now();
    this.#due = Math.max(this.#due + this.#intervalMs, now);
    return this.#due > now ? Bun.sleep(this.#due - now) : undefined;
  }
}
