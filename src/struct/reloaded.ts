// After a `bun --hot` reload the program defines its structs again. A class that is the same as an earlier one becomes
// another name for it, so that new code takes the structs that the program has kept, and old code the new ones.

import { isSameType } from "../ctype/compare.ts";
import type { RecordType } from "../ctype/types.ts";
import { hasReloaded, IS_HOT } from "../native/hot.ts";
import type { Shell } from "./kinds.ts";

interface Finished {
  readonly shell: Shell;
  readonly statics: object;
}

const byName = new Map<string, Finished[]>();

export function noteClass(shell: Shell, statics: object): void {
  if (IS_HOT) byName.set(shell.name, [{ shell, statics }, ...(byName.get(shell.name) ?? [])]);
}

function findEarlier(type: RecordType): Finished | undefined {
  try {
    return byName.get(type.name)?.find(({ shell }) => isSameType(type, shell.$type));
  } catch {
    // A pointer's target is not defined yet.
    return undefined;
  }
}

/** If there is such an earlier class, gives `shell` its prototype and returns its statics. */
export function staticsOfEarlier(shell: Shell, type: RecordType): object | undefined {
  const earlier = hasReloaded() ? findEarlier(type) : undefined;
  if (earlier === undefined) return undefined;
  const { prototype } = earlier.shell;
  // The program may already have added methods to the new prototype, or extended it.
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(shell.prototype));
  Object.setPrototypeOf(shell.prototype, prototype);
  shell.prototype = prototype;
  return earlier.statics;
}
