// Lets `leakCheck` see what must be freed and is not memory.

export type ResourceKind = "callback" | "global reference" | `Vk${string} handle` | `owned ${string}`;

export interface WatchedStack {
  getFrameIndex(): number;
}

export interface ResourceWatcher {
  began(resource: unknown, kind: ResourceKind): void;
  ended(resource: unknown): void;
  /** A frame is about to be opened. */
  pushing(stack: WatchedStack): void;
}

/** There is a watcher only while a check is open. */
export const resources: { watcher: ResourceWatcher | undefined } = { watcher: undefined };
