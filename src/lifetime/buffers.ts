// Empties the ArrayBuffers that a program was given over memory which is ending.
//
// Bun pins a buffer while it reads or writes it in the background. `transfer` then copies and does not detach, which is
// the only way to learn of the pin, and there is no way back once a buffer has been detached.

/** Returns false if the buffer is pinned. */
export function detach(buffer: ArrayBuffer): boolean {
  if (!buffer.detached) buffer.transfer(0);
  return buffer.detached;
}

/** Bun protects from the collector each array that it pins, along with other objects, such as every pending timer. */
function protectedBuffers(): Set<unknown> {
  const objects: unknown[] = (process.getBuiltinModule("bun:jsc") as typeof import("bun:jsc")).getProtectedObjects();
  const buffers = new Set<unknown>();
  for (const object of objects) {
    if (ArrayBuffer.isView(object)) buffers.add(object.buffer);
    else if (object instanceof ArrayBuffer) buffers.add(object);
  }
  return buffers;
}

export function mayBePinned(buffers: readonly ArrayBuffer[]): boolean {
  if (buffers.length === 0) return false;
  const suspects = protectedBuffers();
  return buffers.some((buffer) => suspects.has(buffer));
}

/** Detaches all of the buffers, or returns false and detaches none: those that may be pinned are tried first. */
export function detachAll(buffers: readonly ArrayBuffer[]): boolean {
  if (buffers.length <= 1) return buffers[0] === undefined || detach(buffers[0]);
  const suspects = protectedBuffers();
  return buffers.filter((buffer) => suspects.has(buffer)).every(detach) && buffers.every(detach);
}
